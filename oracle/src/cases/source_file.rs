//! A Fortran file as it is saved, and the choice of a dialect for one that names none.
//!
//! A compiler reads bytes, so the length of a string, and the column of all that follows it, depend on the encoding.
//! That is why the text does not travel without it.

use super::directives::Directives;
use super::file::CaseFile;
use super::includes::Origins;
use crate::common::Result;
use crate::common::text::{self, Saving};
use fortsmith_engine::{Diagnostic, Dialect, Parsed, Runner, SourceForm, Span};
use std::path::Path;

/// The dialects that a file is tried in, from the narrowest.
const LADDER: [Dialect; 3] = [Dialect::F77, Dialect::F2018, Dialect::GNU];

/// How far a whole program is run to find its dialect. Few faults of a run depend on the dialect, and the program is
/// about to be run again.
const TRIAL_OPERATIONS: u64 = 2_000_000;

/// A user's Fortran file: its text, and how that is saved.
#[derive(Clone, Debug)]
pub struct SourceFile {
    pub(super) name: String,
    pub(super) text: String,
    pub(super) saving: Saving,
    pub(super) origins: Origins,
}

/// The dialect that a file is in, by its own account.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Choice {
    /// The dialect.
    pub dialect: Dialect,
    /// If no comment names it and it is not the default: a line that tells the user so, and why.
    pub note: Option<String>,
}

impl SourceFile {
    /// Reads a file in any of the encodings that [`read_text`](crate::read_text) takes.
    pub fn read(path: &Path) -> Result<SourceFile> {
        let (text, saving) = text::read_saved(path)?;
        let (text, origins) = Origins::expand(path, &text)?;
        Ok(SourceFile { name: path.display().to_string(), text, saving, origins })
    }

    /// A text that is in no file, and so includes none.
    pub(super) fn of_text(name: &str, text: String, saving: Saving) -> SourceFile {
        SourceFile { name: name.to_owned(), origins: Origins::of(name, &text), text, saving }
    }

    /// The file and the line at which a span of its text starts. That is another file if it was included.
    pub fn place(&self, span: Span) -> (&str, usize) {
        self.origins.place(span.start as usize)
    }

    /// A diagnostic with the line that it is about, from whichever file has that.
    pub fn render(&self, diagnostic: &Diagnostic, colour: bool) -> String {
        self.origins.render(diagnostic, colour)
    }

    /// The path that it was read from.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its text, with line feeds, and with that of each file that it includes in the place of the INCLUDE line.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The program, with each string as the bytes that the file has for it.
    pub fn parse(&self, form: SourceForm, dialect: Dialect) -> fortsmith_engine::Result<Parsed> {
        Parsed::read_saved(&self.text, form, self.saving.encoding, dialect)
    }

    /// The dialect that a comment names, or else the first of `f77`, `f2018` and `gnu` in which the file is valid.
    ///
    /// A file with an `invalid:` comment is meant to break a rule, and stays in the default. One that is valid in
    /// none is given the dialect whose complaint is of most use: the last that gets past what stopped the one before.
    pub fn dialect(&self, form: SourceForm) -> Result<Choice> {
        let named = CaseFile::dialect_of(&self.name, &self.text, form)?;
        let mut choice = Choice { dialect: named.unwrap_or(LADDER[0]), note: None };
        if named.is_some() || Directives::of(&self.text, form).invalid.is_some() {
            return Ok(choice);
        }
        let mut obstacle = self.first_fault(form, choice.dialect);
        for &wider in &LADDER[1..] {
            let Some(fault) = &obstacle else { break };
            let next = self.first_fault(form, wider);
            let is_the_same =
                |next: &Diagnostic| next.span() == fault.span() && next.clause().is_some() == fault.clause().is_some();
            if !next.as_ref().is_some_and(is_the_same) {
                let line = self.place(fault.span()).1;
                let relation = if fault.clause().is_some() { "is not" } else { "goes beyond" };
                let why = format!("line {line} {relation} {}: {}", choice.dialect, fault.message());
                choice =
                    Choice { dialect: wider, note: Some(format!("{} is read as {wider}, since {why}", self.name)) };
                obstacle = next;
            }
        }
        Ok(choice)
    }

    /// Whether the engine reads and runs the whole text in this dialect.
    pub fn is_valid(&self, form: SourceForm, dialect: Dialect) -> bool {
        self.first_fault(form, dialect).is_none()
    }

    /// The first thing in the text that the engine refuses, in reading it or in running it.
    fn first_fault(&self, form: SourceForm, dialect: Dialect) -> Option<Diagnostic> {
        let Parsed { program, refused, .. } = match self.parse(form, dialect) {
            Ok(parsed) => parsed,
            Err(fault) => return Some(fault),
        };
        let most = if program.is_whole() { TRIAL_OPERATIONS } else { u64::MAX };
        let (printed, end) = Runner::new(&program).limited_to(most).run_past_faults(&[], &[]);
        let met = printed
            .into_iter()
            .filter_map(|item| item.value.err())
            .chain(end.err().filter(|error| !error.is_endless() || !program.is_whole()));
        refused.into_iter().map(|refused| refused.1).chain(met).min_by_key(Diagnostic::span)
    }
}
