//! The outline of the first statement of a program unit, in any Fortran.
//!
//! It is found by shape alone, with no type worked out. So the names of a file's subprograms are known even when a
//! heading has a type that the dialect lacks, or a prefix or suffix that the engine lacks.

use super::cursor::Cursor;
use super::tokens::is_in_name;
use crate::dialect::Extension;

const PREFIXES: [&str; 6] = ["RECURSIVE", "NON_RECURSIVE", "PURE", "IMPURE", "SIMPLE", "ELEMENTAL"];
const SUFFIXES: [&str; 2] = ["RESULT", "BIND"];

/// What a heading says, apart from its types and dummy arguments.
pub(crate) struct Outline<'a> {
    /// PROGRAM, FUNCTION, SUBROUTINE, MODULE or BLOCKDATA.
    pub(crate) keyword: &'static str,
    pub(crate) name: &'a str,
    /// A part of it that the engine lacks.
    pub(super) lacking: Option<String>,
}

impl<'a> Cursor<'a> {
    /// The outline of the statement, if it has the shape of a heading.
    pub(crate) fn outline(&self) -> Option<Outline<'a>> {
        if self.sees_assignment() {
            return None;
        }
        if let Some(outline) = self.outline_without_statements() {
            return Some(outline);
        }
        let mut rest = self.clone();
        let mut prefix = rest.prefixes();
        let is_separate =
            prefix.is_some() && (rest.sees("MODULESUBROUTINE") || rest.sees("MODULEFUNCTION")) && rest.eat("MODULE");
        let is_typed = rest.type_keyword().is_some();
        if is_typed {
            rest.skip_size();
            prefix = prefix.or(rest.prefixes());
        }
        let keyword = ["FUNCTION", "SUBROUTINE", "PROGRAM"].into_iter().find(|keyword| rest.eat(keyword))?;
        let is_one_word = rest.line.is_free && !rest.line.has_blank_before(rest.at);
        let name = rest.name().ok()?.0;
        if rest.sees("*") {
            rest.skip_size();
        }
        let dummies = rest.parenthesised();
        let suffix = SUFFIXES.into_iter().find(|suffix| rest.sees(suffix));
        // `REAL FUNCTIONS(10)` and `REAL FUNCTIONAL` are type statements.
        let has_dummies = dummies.is_some_and(are_names) && (rest.at_end() || suffix.is_some());
        if is_typed && (keyword != "FUNCTION" || is_one_word || !has_dummies) {
            return None;
        }
        let has_alternate_return = keyword == "SUBROUTINE" && dummies.is_some_and(|list| list.contains(&b'*'));
        let is_later = self.dialect.has(Extension::Fortran2018);
        let is_bound = suffix.is_some() && rest.rest().windows(5).any(|word| word == b"BIND(");
        let lacking =
            (prefix.filter(|&prefix| !is_later || prefix == "SIMPLE").map(|prefix| format!("the {prefix} prefix")))
                .or(is_separate.then(|| "the MODULE prefix".to_owned()))
                .or(is_bound.then(|| "the BIND suffix".to_owned()))
                .or(suffix.filter(|_| !is_later).map(|suffix| format!("the {suffix} suffix")))
                .or(has_alternate_return.then(|| "an alternate return".to_owned()));
        Some(Outline { keyword, name, lacking })
    }

    fn outline_without_statements(&self) -> Option<Outline<'a>> {
        let mut rest = self.clone();
        let keyword = ["MODULE", "BLOCKDATA"].into_iter().find(|keyword| rest.eat(keyword))?;
        let name = if keyword == "BLOCKDATA" && rest.at_end() { "" } else { rest.name().ok()?.0 };
        // Fixed form has no blank to tell `MODULE PROCEDURE F` from a module of that name.
        let is_in_interface = !self.line.is_free && keyword == "MODULE" && name.starts_with("PROCEDURE");
        let lacking = (keyword == "MODULE" && !self.dialect.has(Extension::Fortran2018))
            .then(|| "the MODULE statement".to_owned());
        (rest.at_end() && !is_in_interface).then_some(Outline { keyword, name, lacking })
    }

    /// Steps over any prefixes, and gives the first.
    fn prefixes(&mut self) -> Option<&'static str> {
        let mut next = || PREFIXES.into_iter().find(|prefix| self.eat(prefix));
        let first = next();
        while next().is_some() {}
        first
    }

    /// Steps over `*8`, `*(N)` or `(KIND=8)`.
    pub(super) fn skip_size(&mut self) {
        if !self.eat("*") || self.digits().is_none() {
            self.parenthesised();
        }
    }

    /// Steps over parentheses, if they open here and close, and gives what they hold.
    pub(crate) fn parenthesised(&mut self) -> Option<&'a [u8]> {
        let rest = self.rest().strip_prefix(b"(")?;
        let (mut depth, mut quote) = (1, None);
        let length = rest.iter().position(|&byte| {
            match (quote, byte) {
                (Some(open), _) => quote = (byte != open).then_some(open),
                (None, b'\'' | b'"') => quote = Some(byte),
                (None, b'(') => depth += 1,
                (None, b')') => depth -= 1,
                (None, _) => {}
            }
            depth == 0
        })?;
        self.at += length + 2;
        Some(&rest[..length])
    }
}

fn are_names(list: &[u8]) -> bool {
    let is_name =
        |word: &[u8]| word.first().is_some_and(u8::is_ascii_alphabetic) && word.iter().copied().all(is_in_name);
    list.is_empty() || list.split(|&byte| byte == b',').all(is_name)
}
