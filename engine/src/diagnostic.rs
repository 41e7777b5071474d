//! A diagnostic says why a text has no value: which rule it breaks, where, and what to write instead.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use std::fmt;

/// The result of anything that reads or runs Fortran.
pub type Result<T, E = Diagnostic> = std::result::Result<T, E>;

/// Why a text has no value.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic(Box<Parts>);

#[derive(Clone, Debug, PartialEq)]
struct Parts {
    clause: Option<&'static str>,
    /// The clause of Fortran 2018, where the table of counterparts is too coarse to give it.
    later_clause: Option<&'static str>,
    message: String,
    span: Span,
    help: Option<String>,
    is_malformed: bool,
    /// The run was given up for its length.
    is_endless: bool,
    /// Something that was needed had no value.
    lacks_a_value: bool,
}

/// A range of bytes in the source. Empty for a tree that was built, not parsed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    /// The first byte.
    pub start: u32,
    /// One past the last byte.
    pub end: u32,
}

impl Span {
    pub(crate) fn new(start: usize, end: usize) -> Span {
        Span { start: start as u32, end: end as u32 }
    }

    pub(crate) fn to(self, other: Span) -> Span {
        Span { start: self.start, end: other.end }
    }

    /// The line and column of the first byte, counted from 1.
    pub fn position(self, source: &str) -> (usize, usize) {
        let before = &source[..source.floor_char_boundary(self.start as usize)];
        let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
        (before.bytes().filter(|&byte| byte == b'\n').count() + 1, before[line_start..].chars().count() + 1)
    }
}

impl Diagnostic {
    /// The text breaks a clause of the standard.
    pub(crate) fn new(clause: &'static str, message: impl Into<String>) -> Diagnostic {
        Diagnostic(Box::new(Parts {
            clause: Some(clause),
            later_clause: None,
            message: message.into(),
            span: Span::default(),
            help: None,
            is_malformed: false,
            is_endless: false,
            lacks_a_value: false,
        }))
    }

    /// The text may be valid Fortran, but is beyond what the engine reads.
    pub(crate) fn unsupported(message: impl Into<String>) -> Diagnostic {
        Diagnostic(Box::new(Parts {
            clause: None,
            later_clause: None,
            message: message.into(),
            span: Span::default(),
            help: None,
            is_malformed: false,
            is_endless: false,
            lacks_a_value: false,
        }))
    }

    /// The text uses a part of Fortran that the engine lacks, and that has this name.
    pub(crate) fn lacking(feature: &str) -> Diagnostic {
        Diagnostic::unsupported(format!("{feature} is not supported"))
    }

    /// Places the diagnostic, unless a more precise place is known already.
    pub(crate) fn at(mut self, span: Span) -> Diagnostic {
        if self.0.span == Span::default() {
            self.0.span = span;
        }
        self
    }

    /// The diagnostic with this advice in place of any other.
    pub fn with_help(mut self, help: impl Into<String>) -> Diagnostic {
        self.0.help = Some(help.into());
        self
    }

    /// Says where Fortran 2018 has the rule, for a clause of FORTRAN 77 whose rules it has scattered.
    pub(crate) fn in_2018(mut self, clause: &'static str) -> Diagnostic {
        self.0.later_clause = self.0.clause.and(Some(clause));
        self
    }

    /// Cites Fortran 2018 in place of FORTRAN 77, if `is_wanted`.
    pub(crate) fn citing_2018_if(mut self, is_wanted: bool) -> Diagnostic {
        if is_wanted {
            self.0.clause = self.0.later_clause.or(self.0.clause.map(crate::citation::in_2018));
        }
        self
    }

    pub(crate) fn malformed(mut self) -> Diagnostic {
        self.0.is_malformed = true;
        self
    }

    /// The run met a limit on its length.
    pub(crate) fn endless(message: String) -> Diagnostic {
        let mut error =
            Diagnostic::unsupported(message).with_help("it may never end; if it does, try it with smaller sizes");
        error.0.is_endless = true;
        error
    }

    /// The same diagnostic, known to be about something that has no value.
    pub(crate) fn for_want_of_a_value(mut self) -> Diagnostic {
        self.0.lacks_a_value = true;
        self
    }

    /// The diagnostic for an argument of which only the shape or the length was asked. A processor need not evaluate
    /// that (F2018 10.1.7), but the engine has to.
    pub(crate) fn within_an_inquiry(self) -> Diagnostic {
        if self.0.lacks_a_value {
            Diagnostic::lacking("an inquiry about an expression that has no value").at(self.span())
        } else {
            self
        }
    }

    /// Whether a run was given up for its length, as it would be in any dialect.
    pub fn is_endless(&self) -> bool {
        self.0.is_endless
    }

    /// The same diagnostic, for a text in which its cause lies elsewhere.
    pub fn moved_to(mut self, span: Span) -> Diagnostic {
        self.0.span = span;
        self
    }

    /// Whether the text is not Fortran at all, as opposed to Fortran that breaks a rule.
    pub fn is_malformed(&self) -> bool {
        self.0.is_malformed
    }

    /// The clause that the text breaks; `None` when the text is only beyond the engine or its limits.
    pub fn clause(&self) -> Option<&'static str> {
        self.0.clause
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The legal spelling, or the option that settles the matter.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// Where in the source.
    pub fn span(&self) -> Span {
        self.0.span
    }

    /// The diagnostic with its source line and a mark under the span.
    pub fn render(&self, source: &str, path: Option<&str>, colour: bool) -> String {
        let start = source.floor_char_boundary(self.0.span.start as usize);
        let end = source.ceil_char_boundary(self.0.span.end as usize).max(start);
        // Only the lines around the span are handed over, so that the cost does not grow with the file.
        let from = source[..start].rfind('\n').map_or(0, |newline| newline + 1);
        let to = source[end..].find('\n').map_or(source.len(), |newline| end + newline);
        let mut group = annotate_snippets::Group::with_title(Level::ERROR.primary_title(self.to_string()));
        let (line, column) = self.0.span.position(source);
        if to - from <= 4_000 {
            let snippet = Snippet::source(&source[from..to]).line_start(line).path(path);
            group = group.element(snippet.annotation(AnnotationKind::Primary.span(start - from..end - from)));
        } else {
            group = group
                .element(annotate_snippets::Origin::path(path.unwrap_or("expression")).line(line).char_column(column));
        }
        if let Some(help) = self.help() {
            group = group.element(Level::HELP.message(help));
        }
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&[group])
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.clause {
            Some(clause) => write!(formatter, "{} (clause {clause})", self.0.message),
            None => formatter.write_str(&self.0.message),
        }
    }
}

impl std::error::Error for Diagnostic {}
