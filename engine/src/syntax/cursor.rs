//! A position in one statement.
//!
//! Fortran has no reserved words and ignores blanks, so there is no token stream: the parser asks the
//! cursor for what it expects.

use super::lines::Line;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::{Dialect, Extension};

#[derive(Clone)]
pub(crate) struct Cursor<'a> {
    pub(super) line: &'a Line,
    pub(super) at: usize,
    pub(super) dialect: Dialect,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(line: &'a Line, dialect: Dialect) -> Cursor<'a> {
        Cursor { line, at: 0, dialect }
    }

    pub(crate) fn dialect(&self) -> Dialect {
        self.dialect
    }

    pub(crate) fn rest(&self) -> &'a [u8] {
        &self.line.text[self.at..]
    }

    pub(crate) fn peek(&self) -> Option<u8> {
        self.rest().first().copied()
    }

    pub(crate) fn at_end(&self) -> bool {
        self.rest().is_empty()
    }

    pub(crate) fn sees(&self, word: &str) -> bool {
        self.rest().starts_with(word.as_bytes())
    }

    pub(crate) fn eat(&mut self, word: &str) -> bool {
        let found = self.sees(word);
        if found {
            self.at += word.len();
        }
        found
    }

    pub(crate) fn expect(&mut self, word: &str, clause: &'static str) -> Result<()> {
        if self.eat(word) { Ok(()) } else { Err(self.unexpected(&format!("`{word}`"), clause)) }
    }

    pub(crate) fn finish(&self, clause: &'static str) -> Result<()> {
        if self.at_end() { Ok(()) } else { Err(self.unexpected("the end of the statement", clause)) }
    }

    /// The characters that pass a test. In free form a blank ends them.
    pub(super) fn take_while(&mut self, test: impl Fn(u8) -> bool) -> &'a str {
        let start = self.at;
        while self.peek().is_some_and(&test)
            && (self.at == start || self.line.after_blank.binary_search(&(self.at as u32)).is_err())
        {
            self.at += 1;
        }
        std::str::from_utf8(&self.line.text[start..self.at]).unwrap_or_default()
    }

    /// An unsigned integer, saturating.
    pub(crate) fn digits(&mut self) -> Option<usize> {
        Some(self.take_while(|byte| byte.is_ascii_digit()))
            .filter(|digits| !digits.is_empty())
            .map(|digits| digits.parse().unwrap_or(usize::MAX))
    }

    /// A symbolic name (2.2). Long names and underscores are accepted, as every compiler does.
    pub(crate) fn name(&mut self) -> Result<(&'a str, Span)> {
        let start = self.at;
        if !self.peek().is_some_and(|byte| byte.is_ascii_alphabetic()) {
            return Err(self.unexpected("a name", "2.2"));
        }
        let name = self.take_while(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        Ok((name, self.span_from(start)))
    }

    /// Whether a name stands here, and this text after it.
    pub(crate) fn sees_name_and(&self, text: &str) -> bool {
        let mut ahead = self.clone();
        self.peek().is_some_and(|byte| byte.is_ascii_alphabetic()) && ahead.name().is_ok() && ahead.sees(text)
    }

    /// Items separated by commas; at least one.
    pub(crate) fn list<T>(&mut self, mut item: impl FnMut(&mut Cursor<'a>) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(",") {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Items separated by commas up to a closing parenthesis, which is consumed; perhaps none.
    pub(crate) fn closed_list<T>(
        &mut self,
        clause: &'static str,
        item: impl FnMut(&mut Cursor<'a>) -> Result<T>,
    ) -> Result<Vec<T>> {
        let items = if self.sees(")") { Vec::new() } else { self.list(item)? };
        self.expect(")", clause)?;
        Ok(items)
    }

    /// The rest of the statement outside parentheses, brackets and strings, each character with its distance.
    pub(crate) fn outermost(&self) -> impl Iterator<Item = (usize, u8)> + use<'a> {
        let (mut depth, mut quote) = (0_isize, None);
        self.rest().iter().copied().enumerate().filter(move |&(_, byte)| {
            match (quote, byte) {
                (Some(open), _) if byte == open => quote = None,
                (Some(_), _) => {}
                (None, b'\'' | b'"') => quote = Some(byte),
                (None, b'(' | b'[') => depth += 1,
                (None, b')' | b']') => depth -= 1,
                (None, _) => return depth == 0,
            }
            false
        })
    }

    /// Whether the rest of the statement is an assignment or a statement function, whatever it starts with.
    pub(crate) fn sees_assignment(&self) -> bool {
        let Some((equals, _)) = self.outermost().find(|&(_, byte)| byte == b'=') else { return false };
        let name = self.rest().iter().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_').count();
        let has_blank =
            self.line.after_blank.iter().any(|&index| (self.at + 1..self.at + name).contains(&(index as usize)));
        let is_part = self.dialect.has(Extension::Fortran2018)
            && matches!(self.rest()[..equals], [.., b'%', b'R', b'E'] | [.., b'%', b'I', b'M']);
        let end = if is_part { equals - "%RE".len() } else { equals };
        name > 0
            && !has_blank
            && self.outermost().all(|(distance, byte)| byte != b',' && (distance < name || distance >= end))
    }

    /// Whether the source has a blank just before this position.
    pub(crate) fn follows_blank(&self) -> bool {
        self.at > 0 && self.line.offsets.get(self.at).is_some_and(|&here| here > self.line.offsets[self.at - 1] + 1)
    }

    /// Whether the statement is in free form, and so is meant for a compiler of Fortran 90 or later.
    pub(crate) fn is_free_form(&self) -> bool {
        self.line.is_free
    }

    pub(crate) fn is_continued(&self) -> bool {
        self.line.is_continued
    }

    pub(crate) fn position(&self) -> usize {
        self.at
    }

    pub(crate) fn skip_character_or_string(&mut self) {
        let length = match self.rest() {
            [quote @ (b'\'' | b'"'), rest @ ..] => rest.iter().take_while(|&byte| byte != quote).count() + 2,
            _ => 1,
        };
        self.skip_to(self.at + length);
    }

    pub(crate) fn skip_to(&mut self, position: usize) {
        self.at = position.min(self.line.text.len());
    }

    pub(crate) fn span_from(&self, start: usize) -> Span {
        match self.line.offsets.get(start..self.at) {
            Some([first, .., last]) => Span { start: *first, end: last + 1 },
            Some([only]) => Span { start: *only, end: only + 1 },
            _ => self.here(),
        }
    }

    /// From here to the end of the statement.
    pub(crate) fn span_of_rest(&self) -> Span {
        Cursor { at: self.line.text.len(), ..self.clone() }.span_from(self.at)
    }

    pub(crate) fn here(&self) -> Span {
        let end = self.line.span().end;
        self.line.offsets.get(self.at).map_or(Span { start: end, end }, |&start| Span { start, end: start + 1 })
    }

    pub(crate) fn unexpected(&self, expected: &str, clause: &'static str) -> Diagnostic {
        let found = self.rest().utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
        let lookalike = |what: &str, plain: &str| {
            Diagnostic::new("3.1", format!("{what} is not in the Fortran character set"))
                .with_help(format!("write {plain}"))
        };
        match found {
            Some('\u{2018}' | '\u{2019}' | '\u{201C}' | '\u{201D}' | '\u{B4}' | '`') => {
                lookalike("a typographic quote", "the apostrophe '")
            }
            Some('\u{2212}' | '\u{2010}'..='\u{2015}') => lookalike("a typographic minus sign or dash", "the hyphen -"),
            Some('\u{D7}' | '\u{2217}') => lookalike("a typographic multiplication sign", "*"),
            Some('\u{A0}' | '\u{2009}' | '\u{202F}') => lookalike("a non-breaking or thin space", "a plain blank"),
            Some('^') => lookalike("^", "** for a power"),
            Some(character) => Diagnostic::new(
                clause,
                format!(
                    "expected {expected}, but found `{}`",
                    if character == '\'' { "'".into() } else { character.escape_debug().to_string() }
                ),
            ),
            None => Diagnostic::new(clause, format!("expected {expected}, but the text ends")),
        }
        .at(self.here())
        .malformed()
    }
}
