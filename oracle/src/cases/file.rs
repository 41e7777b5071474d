//! Case files: ordinary Fortran programs, each of whose printed items is a result to check.
//!
//! A file is judged whole, and each item is also sliced out and judged by itself. The first shows what the user's
//! program meets; the second lets one item be tried in every form, and keeps one fault from hiding the others. A
//! program with loops or later procedures cannot be sliced or written afresh, and is judged in its own text alone.

use super::directives::{Directives, FORMAT, leading_clause};
use super::source::{Batch, InvalidCase, Subject};
use super::{Saved, SourceFile};
use crate::common::text;
use crate::common::{Error, Result};
use fortsmith_engine::{Case, Diagnostic, Dialect, Environment, Outcome, Parsed, Runner, SourceForm, Type, Value};
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

/// One case file, read and checked against the engine.
#[derive(Clone, Debug)]
pub struct CaseFile {
    name: String,
    dialect: Dialect,
    clauses: Vec<String>,
    notes: Vec<String>,
    pub(super) batch: Batch,
}

impl CaseFile {
    /// Reads a file. Without a form, its extension decides; without a dialect, [`SourceFile::dialect`] does.
    pub fn read(path: &Path, form: Option<SourceForm>, dialect: Option<Dialect>) -> Result<CaseFile> {
        let form = form.or(CaseFile::form_of(path)).unwrap_or(SourceForm::Fixed);
        CaseFile::saved(&SourceFile::read(path)?, form, dialect)
    }

    /// As [`CaseFile::parse`], for a user's file. Compilers get its own bytes too.
    pub fn saved(file: &SourceFile, form: SourceForm, dialect: Option<Dialect>) -> Result<CaseFile> {
        let own = file.dialect(form)?.dialect;
        CaseFile::new(file, form, (own, dialect.unwrap_or(own)), true)
    }

    /// The dialect that a file's comments name, if they do. Comments of a later format are an error.
    pub fn dialect_of(name: &str, source: &str, form: SourceForm) -> Result<Option<Dialect>> {
        let parse = |(line, text): (usize, &str)| {
            text.parse().map_err(|message| Error::content(Path::new(name), format!("line {line}: {message}")))
        };
        let directives = Directives::of(source, form);
        if let Some((line, format)) = directives.format.filter(|entry| entry.1 > FORMAT) {
            let message = format!("line {line}: {}", text::newer_format(format, FORMAT));
            return Err(Error::content(Path::new(name), message));
        }
        directives.dialect.map(parse).transpose()
    }

    /// Reads a case from text, and checks the engine against the values that it expects.
    ///
    /// A dialect given here wins over the file's own. Expected values are checked only in the file's own.
    pub fn parse(name: &str, source: &str, form: SourceForm, dialect: Option<Dialect>) -> Result<CaseFile> {
        let own = CaseFile::dialect_of(name, source, form)?.unwrap_or_default();
        let file = SourceFile::of_text(name, source.to_owned(), Default::default());
        CaseFile::new(&file, form, (own, dialect.unwrap_or(own)), false)
    }

    fn new(
        given: &SourceFile,
        form: SourceForm,
        (own, dialect): (Dialect, Dialect),
        is_saved: bool,
    ) -> Result<CaseFile> {
        let (name, source) = (given.name(), given.text());
        let mut directives = Directives::of(source, form);
        let is_meant_to_be_invalid = directives.invalid.is_some();
        if dialect != own {
            (directives.expected, directives.invalid) = (Vec::new(), None);
        }
        let render = |diagnostic: &Diagnostic| given.render(diagnostic, false);
        let mut file = CaseFile {
            name: name.to_owned(),
            dialect,
            clauses: directives.clauses.clone(),
            notes: Vec::new(),
            batch: Batch::default(),
        };
        let mut faults = match given.parse(form, dialect) {
            Ok(parsed) => {
                file.notes
                    .extend(parsed.warnings.iter().map(|warning| render(warning).replacen("error", "warning", 1)));
                let saved = match (is_saved || parsed.program.is_whole())
                    .then(|| Saved::new(given, form, &parsed))
                    .transpose()
                {
                    Ok(saved) => saved,
                    Err(reason) if parsed.program.is_whole() => {
                        return Err(Error::content(Path::new(name), format!("it cannot be compiled, since {reason}")));
                    }
                    Err(reason) => {
                        file.notes
                            .push(format!("warning: {name} is compiled only as written out afresh, since {reason}"));
                        None
                    }
                };
                file.add_program(parsed, saved.map(Arc::new), &directives)?
            }
            Err(fault) => vec![fault],
        };
        faults.sort_by_key(Diagnostic::span);
        if let Some(unreadable) = faults
            .iter()
            .find(|fault| fault.clause().is_none() || (fault.is_malformed() && directives.invalid.is_none()))
        {
            return Err(Error::Case(render(unreadable)));
        }
        let clause = faults.first().and_then(Diagnostic::clause);
        let (expected_clause, rule) = directives.invalid.and_then(|(_, text)| leading_clause(text)).unzip();
        let (expected_clause, rule) = (expected_clause.as_deref(), rule.filter(|rule| !rule.is_empty()));
        match directives.invalid {
            Some((line, _)) if clause != expected_clause => {
                let found = faults
                    .first()
                    .map_or("the engine finds it valid".to_owned(), |fault| format!("the engine says: {fault}"));
                return Err(file.mismatch(
                    line,
                    &format!(
                        "the case is marked invalid by clause {}, but {found}",
                        expected_clause.unwrap_or_default()
                    ),
                ));
            }
            None => file.notes.extend(faults.first().map(|fault| render(fault).replacen("error", "invalid case", 1))),
            Some(_) => {}
        }
        if let Some(fault) = faults.first().filter(|_| !is_meant_to_be_invalid) {
            let line = given.place(fault.span()).1;
            let reason = format!("it is invalid in {dialect}, and no `invalid:` comment says so. Line {line}: {fault}");
            file.batch.unjudged.insert(name.to_owned(), reason);
        }
        if let Some(clause) = clause {
            let (rule, is_free_form) = (rule.unwrap_or(name).trim(), form == SourceForm::Free);
            let (rule, form) = ["folded", "runtime"]
                .into_iter()
                .find_map(|form| Some((rule.strip_suffix(form)?.strip_suffix(' ')?, form)))
                .unwrap_or((rule, "written"));
            file.batch.invalid.push(InvalidCase {
                rule: rule.to_owned(),
                clause: clause.to_owned(),
                form,
                source: source.to_owned(),
                is_free_form,
                origin: Some(name.to_owned()),
            });
        }
        Ok(file)
    }

    /// Adds the program as it is written, and each of its items by itself. Gives the rules that it breaks.
    fn add_program(
        &mut self,
        parsed: Parsed,
        saved: Option<Arc<Saved>>,
        directives: &Directives<'_>,
    ) -> Result<Vec<Diagnostic>> {
        let program = parsed.program;
        let mut runner = Runner::new(&program);
        let (printed, end) = runner.run_past_faults(&[], &[]);
        // Each item, with its values among those printed. An array has any number of them.
        let (mut items, mut next) = (Vec::new(), 0);
        let scalars = |places: Range<usize>| places.map(|place| (printed[place].id, place..place + 1));
        for array in runner.arrays() {
            items.extend(scalars(next..array.elements.start).chain([(array.id, array.elements.clone())]));
            next = array.elements.end;
        }
        items.extend(scalars(next..printed.len()));
        let faults: Vec<Diagnostic> = parsed
            .refused
            .into_iter()
            .map(|refused| refused.1)
            .chain(printed.iter().filter_map(|item| item.value.clone().err()))
            .chain(end.err())
            .collect();
        let values: Vec<&Value> = printed.iter().filter_map(|item| item.value.as_ref().ok()).collect();
        if let Some(&(line, _)) =
            directives.expected.first().filter(|_| faults.is_empty() && directives.expected.len() != values.len())
        {
            return Err(self.mismatch(
                line,
                &format!("{} values are expected, but the program prints {}", directives.expected.len(), values.len()),
            ));
        }
        if let (Some(fault), Some(&(line, _)), None) = (faults.first(), directives.expected.first(), directives.invalid)
        {
            return Err(self.mismatch(line, &format!("values are expected, but the engine says: {fault}")));
        }
        directives
            .expected
            .iter()
            .zip(&values)
            .try_for_each(|(&(line, expected), value)| self.check_value(line, expected, value))?;
        let (name, clauses) = (self.name.clone(), self.clauses.clone());
        let subject = |case: Case, is_as_written: bool, expressions: usize| Subject {
            case,
            origin: Some(name.clone()),
            clauses: clauses.clone(),
            is_as_written,
            keeps_its_operands: false,
            saved: saved.clone().filter(|_| is_as_written),
            expressions: expressions as u64,
        };
        if program.is_whole() {
            // How it ends is one more result, and the only one of a program that checks itself.
            self.batch
                .subjects
                .extend(faults.is_empty().then(|| subject(Case::new(program.clone()), true, items.len() + 1)));
            return Ok(faults);
        }
        let mut subjects: Vec<Subject> = (faults.is_empty() && !items.is_empty())
            .then(|| subject(Case::new(program.clone()), true, items.len()))
            .into_iter()
            .collect();
        for (id, places) in items {
            let own: Option<Vec<&Value>> = printed[places].iter().map(|item| item.value.as_ref().ok()).collect();
            // An item with no value is among the faults, and one that a subprogram prints has no slice.
            let (Some(own), Some(slice)) = (own, program.slice_for(id)) else {
                tracing::debug!("{}: an item is not tried by itself, since it has no value or no slice", self.name);
                continue;
            };
            let case = Case::lifted(slice).narrowed(0);
            let outcome = Runner::new(&case.program).run(&case.operands, &case.sets[0]);
            let ends_alike = |outcome: Outcome<'_>| {
                outcome.printed.iter().map(|item| &item.value).rev().take(own.len()).eq(own.iter().copied().rev())
            };
            if outcome.is_ok_and(ends_alike) {
                subjects.push(subject(case, false, usize::from(!faults.is_empty())));
            } else {
                tracing::info!("{}: dropped `{}`, which by itself has another value", self.name, case.summary());
                self.batch.dropped += 1;
            }
        }
        self.batch.subjects = subjects;
        Ok(faults)
    }

    fn check_value(&self, line: usize, expected: &str, value: &Value) -> Result<()> {
        let (ty, constant) = expected
            .split_once([' ', '\t'])
            .ok_or_else(|| self.mismatch(line, "write `expect: TYPE CONSTANT`, as in `expect: REAL*4 1.5`"))?;
        let mut names = Environment::new(Dialect::GNU.with_sizes_of(self.dialect));
        // An integer of any size is written as plain digits.
        let read = match (constant.trim().parse::<i64>(), value.ty()) {
            (Ok(number), Type::Integer(width)) => Value::Integer(width, number),
            _ => names
                .evaluate(constant)
                .map_err(|error| self.mismatch(line, &format!("the expected value is not a constant: {error}")))?,
        };
        let read = if read.ty().is_logical() && value.ty().is_logical() {
            read.convert(value.ty()).unwrap_or(read)
        } else {
            read
        };
        if ty.eq_ignore_ascii_case(&value.type_name()) && read == *value {
            return Ok(());
        }
        Err(self.mismatch(
            line,
            &format!("{expected} is expected, but the engine gives {} {}", value.type_name(), self.dialect.show(value)),
        ))
    }

    fn mismatch(&self, line: usize, message: &str) -> Error {
        Error::content(Path::new(&self.name), format!("line {line}: {message}"))
    }

    /// The name that it was read under.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The dialect that it was read in.
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// The clauses that its comments name.
    pub fn clauses(&self) -> &[String] {
        &self.clauses
    }

    /// Whether it breaks a rule, and so has no right value.
    pub fn is_invalid(&self) -> bool {
        !self.batch.invalid.is_empty()
    }

    /// Diagnostics that the user should see: ignored text, and a broken rule that no comment announces.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}
