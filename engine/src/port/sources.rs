//! The statements of a file in order, with each INCLUDE line replaced by those of its file.

use super::statements::Reader;
use super::{Difference, Include, Place, Source, Survey};
use crate::diagnostic::{Diagnostic, Span};
use crate::dialect::Dialect;
use crate::line_index::LineIndex;
use crate::syntax::{self, Cursor, Kind, Line, SourceForm};
use std::borrow::Cow;
use std::cell::OnceCell;

/// Levels of INCLUDE.
const NESTING: usize = 64;
/// INCLUDE lines followed from one file. Nested files can double the work with each level.
const INCLUSIONS: usize = 50_000;
/// Quotes in one file that open no string.
const STRAY_QUOTES: usize = 50;

type Stop = (Place, Diagnostic);

pub(super) struct Walk<'a, 'i> {
    reader: Reader,
    form: SourceForm,
    include: &'a mut Include<'i>,
    /// The identity and name of each file that is being read, outermost first.
    open: Vec<(String, String)>,
    inclusions: usize,
    survey: Survey,
}

impl<'a, 'i> Walk<'a, 'i> {
    pub(super) fn new(from: Dialect, to: Dialect, form: SourceForm, include: &'a mut Include<'i>) -> Walk<'a, 'i> {
        let reader = Reader::new(from, to);
        Walk { reader, form, include, open: Vec::new(), inclusions: 0, survey: Survey::default() }
    }

    pub(super) fn run(mut self, source: Source) -> Survey {
        let error = self.file(&source).err();
        Survey { error, ..self.survey }
    }

    fn file(&mut self, source: &Source) -> Result<(), Stop> {
        let places = Places { source, lines: OnceCell::new() };
        let (text, directives) = without_directives(&source.text);
        if directives > 0 {
            self.reader.expect_hidden_declarations();
            self.survey.statements += directives;
            self.survey.passed_over += directives;
        }
        let lines =
            statements(text, self.form, self.reader.dialect()).map_err(|error| (places.of(error.span()), error))?;
        self.open.push((source.identity.clone(), source.name.clone()));
        let mut doubts_form = false;
        for line in &lines {
            self.survey.statements += 1;
            self.survey.warnings.extend(line.warning().map(|warning| (places.of(warning.span()), warning)));
            let opening = Cursor::new(line, Dialect::F77).opening();
            if let Some(name) = opening.rest.included_name().filter(|_| opening.kind == Kind::Include) {
                let stop = |message| (places.of(line.span()), Diagnostic::unsupported(message));
                let included = self.find(source, &name).map_err(stop)?;
                self.file(&included)?;
                continue;
            }
            let (findings, is_understood) = self.reader.statement(line);
            self.survey.passed_over += usize::from(!is_understood);
            self.survey.places_passed_over.extend((!is_understood).then(|| places.of(line.span())));
            let of_form = line.warning_of_form().filter(|_| !std::mem::replace(&mut doubts_form, true));
            self.survey.warnings.extend(of_form.map(|warning| (places.of(warning.span()), warning)));
            self.survey.differences.extend(findings.into_iter().map(|finding| {
                let written = source.text.get(finding.span.start as usize..finding.span.end as usize);
                Difference {
                    place: places.of(finding.span),
                    expression: written.filter(|text| !text.contains('\n')).map_or(finding.text, str::to_owned),
                    change: finding.change,
                    example: finding.example,
                    spelling: finding.spelling,
                    advice: finding.advice,
                }
            }));
        }
        self.open.pop();
        Ok(())
    }

    fn find(&mut self, including: &Source, name: &str) -> Result<Source, String> {
        let included = (self.include)(including, name)?;
        if let Some(first) = self.open.iter().position(|open| open.0 == included.identity) {
            let cycle: Vec<&str> = self.open[first..].iter().map(|open| open.1.as_str()).collect();
            return Err(format!("{0} includes itself: {1} -> {0}", cycle[0], cycle.join(" -> ")));
        }
        self.inclusions += 1;
        if self.open.len() > NESTING || self.inclusions > INCLUSIONS {
            return Err(format!("INCLUDE lines are nested over {NESTING} deep, or number over {INCLUSIONS}"));
        }
        Ok(included)
    }
}

struct Places<'s> {
    source: &'s Source,
    /// Most files have nothing to place.
    lines: OnceCell<LineIndex>,
}

impl Places<'_> {
    fn of(&self, span: Span) -> Place {
        let (text, offset) = (&self.source.text, span.start as usize);
        let lines = self.lines.get_or_init(|| LineIndex::new(text));
        let line = lines.line_of(offset);
        let column = text[lines.start_of(line).unwrap_or(0)..text.floor_char_boundary(offset)].chars().count() + 1;
        Place { file: self.source.name.clone(), line, column }
    }
}

/// The text with each preprocessor line made a comment of the same length, and how many there were.
fn without_directives(text: &str) -> (Cow<'_, str>, usize) {
    let count = text.match_indices('#').filter(|&(at, _)| at == 0 || text.as_bytes()[at - 1] == b'\n').count();
    if count == 0 {
        return (text.into(), 0);
    }
    let mut is_continued = false;
    let comment = |line: &str| {
        let is_directive = line.starts_with('#') || is_continued;
        is_continued = is_directive && line.trim_end().ends_with('\\');
        let code = line.trim_end_matches('\n');
        if is_directive { "!".repeat(code.len()) + &line[code.len()..] } else { line.to_owned() }
    };
    (text.split_inclusive('\n').map(comment).collect(), count)
}

/// A quote that never closes, as in `FORMAT(1X5HDON'T)`, costs its statement and not the file.
fn statements(mut text: Cow<'_, str>, form: SourceForm, dialect: Dialect) -> Result<Vec<Line>, Diagnostic> {
    for _ in 0..STRAY_QUOTES {
        let error = match syntax::statements(&text, form, dialect) {
            Err(error) if error.clause() == Some("4.8.1") => error,
            result => return result,
        };
        let quote = error.span().start as usize..error.span().start as usize + 1;
        if !matches!(text.get(quote.clone()), Some("'" | "\"")) {
            return Err(error);
        }
        text.to_mut().replace_range(quote, "?");
    }
    syntax::statements(&text, form, dialect)
}
