//! Blanks in free form, where they may not lie inside a token and must part a keyword from a name.
//!
//! The parser reads both forms with the blanks taken out, so it would take `PRI NT *, 2* *3`. Compilers do not.
//! The rule is Fortran 90's; the clause that is cited is the one that says how a statement is written.

use super::cursor::Cursor;
use super::statement::{Kind, Specification};
use super::tokens::{Class, Token, is_in_name};
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::Extension;

/// The first words of the keywords that may be written as one word or as two.
const FIRST_WORDS: [&[u8]; 8] = [b"DOUBLE", b"ELSE", b"END", b"GO", b"SELECT", b"ERROR", b"BLOCK", b"ENDBLOCK"];

impl Cursor<'_> {
    /// Checks the constants and operators of the whole statement.
    pub(crate) fn check_blanks(&self) -> Result<()> {
        if self.line.after_blank.is_empty() || self.opening().kind == Kind::Format {
            return Ok(());
        }
        let is_split = |token: &Token<'_>| {
            token.class != Class::String && token.range.clone().skip(1).any(|at| self.line.has_blank_before(at))
        };
        let whole = Cursor::new(self.line, self.dialect);
        let outermost: Vec<usize> = whole.outermost().filter(|&(_, byte)| byte == b':').map(|(at, _)| at).collect();
        // The two slashes of blank common are two tokens.
        let is_common = self.opening().kind == Kind::Specification(Specification::Common);
        // So are the two colons of `A(1: :2)`. Those of a type within parentheses are checked where they are read.
        let is_enclosed = |token: &Token<'_>| {
            let start = token.range.start;
            self.dialect.has(Extension::Fortran2018) && outermost.binary_search(&start).is_err()
        };
        let is_two =
            |token: &Token<'_>| (token.text == b"//" && is_common) || (token.text == b"::" && is_enclosed(token));
        match self.line.tokens().into_iter().find(|token| is_split(token) && !is_two(token)) {
            Some(token) => Err(breach("allows no blank inside a constant or an operator").at(token.span)),
            None => Ok(()),
        }
    }

    /// Whether, in free form, something stands here with no blank before it.
    pub(crate) fn touches_previous(&self) -> bool {
        self.line.is_free && !self.at_end() && !self.line.has_blank_before(self.at)
    }

    /// Checks the keyword that runs from `start` up to here.
    pub(crate) fn check_keyword(&self, start: usize) -> Result<()> {
        let (line, text) = (self.line, &self.line.text);
        let is_within_word =
            |at: usize| at > start && is_in_name(text[at - 1]) && text.get(at).is_some_and(|&byte| is_in_name(byte));
        let is_split =
            |at: usize| is_within_word(at) && line.has_blank_before(at) && !FIRST_WORDS.contains(&&text[start..at]);
        if (start..self.at).any(is_split) {
            return Err(breach("allows no blank inside a keyword").at(self.span_from(start)));
        }
        if line.is_free && is_within_word(self.at) && !line.has_blank_before(self.at) {
            return Err(breach("needs a blank after this keyword").at(self.span_from(start)));
        }
        Ok(())
    }
}

pub(super) fn breach(rule: &str) -> Diagnostic {
    Diagnostic::new("3.3", format!("the free form of Fortran 90 {rule}")).malformed()
}
