//! IMPLICIT statements (8.5), and IMPLICIT NONE.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::syntax::Cursor;
use crate::tree::Role;

/// What the IMPLICIT statements of a unit have said so far.
#[derive(Clone, Debug, Default)]
pub(super) struct Letters {
    is_given: [bool; 26],
    /// IMPLICIT NONE has taken away the implied types.
    is_none: bool,
    has_none_statement: bool,
    /// IMPLICIT NONE (EXTERNAL) has been seen.
    pub(super) needs_external: bool,
}

impl Names {
    /// Reads what follows IMPLICIT.
    pub(super) fn implicit_statement(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        let (start, span) = (cursor.position(), cursor.span_of_rest());
        let before = self.implicit;
        if cursor.eat("NONE") {
            self.check_keyword(cursor, start)?;
            self.implicit_none(cursor, span)?;
        } else if self.letters.is_none && !self.is_lenient {
            return Err(not_alone());
        } else {
            cursor.list(|cursor| self.implicit_entry(cursor))?;
        }
        if self.implicit == before || self.is_lenient { Ok(()) } else { self.check_types_unchanged(span) }
    }

    /// Reads what follows IMPLICIT NONE. With no list, or an empty one, it speaks of types alone (F2018 8.7).
    fn implicit_none(&mut self, cursor: &mut Cursor<'_>, span: Span) -> Result<()> {
        if cursor.sees("(") && !self.dialect.has(Extension::Fortran2018) {
            return Err(Diagnostic::lacking("IMPLICIT NONE with a list").at(span));
        }
        let words = if cursor.eat("(") { cursor.closed_list("F2018 8.7", Cursor::name)? } else { Vec::new() };
        let words: Vec<&str> = words.into_iter().map(|(word, _)| word).collect();
        let (of_types, of_externals) = match words[..] {
            [] | ["TYPE"] => (true, false),
            ["EXTERNAL"] => (false, true),
            ["TYPE", "EXTERNAL"] | ["EXTERNAL", "TYPE"] => (true, true),
            _ => return Err(Diagnostic::new("F2018 8.7", "IMPLICIT NONE may list TYPE and EXTERNAL, each once")),
        };
        let is_second = std::mem::replace(&mut self.letters.has_none_statement, true);
        if (is_second || (of_types && self.letters.is_given.contains(&true))) && !self.is_lenient {
            return Err(not_alone());
        }
        if of_types {
            (self.implicit, self.letters.is_none) = ([None; 26], true);
        }
        self.letters.needs_external = of_externals;
        let what = "IMPLICIT NONE in fixed form, or after PARAMETER";
        if !self.unit.symbols.is_empty() {
            self.liberties.note_extension(what, span);
        } else if !cursor.is_free_form() {
            self.liberties.note_later(what, span);
        }
        Ok(())
    }

    /// A constant that took its type from its first letter must keep it (8.6).
    fn check_types_unchanged(&self, span: Span) -> Result<()> {
        for symbol in self.unit.symbols.iter().filter(|symbol| symbol.role != Role::Index) {
            let ty = self.type_of(&symbol.name, span).ok().map(|(ty, length)| (ty, length.known()));
            if ty != Some((symbol.ty, symbol.length)) {
                let message = format!("IMPLICIT would change the type of {}, which is already in use", symbol.name);
                return Err(Diagnostic::new("8.6", message));
            }
        }
        Ok(())
    }

    fn implicit_entry(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        if let Some(word) = ["TYPE", "CLASS", "UNDEFINED", "AUTOMATIC", "STATIC"].iter().find(|word| cursor.sees(word))
        {
            return Err(Diagnostic::lacking(&format!("IMPLICIT {word}")).at(cursor.here()));
        }
        let takes_selector = self.dialect.has(Extension::Fortran2018) && sees_selector(cursor);
        let declared =
            self.type_specifier(cursor, takes_selector)?.ok_or_else(|| cursor.unexpected("a type", "8.5"))?;
        let mut ahead = cursor.clone();
        if ahead.parenthesised().is_some() && ahead.sees("(") {
            return Err(Diagnostic::lacking("a kind or a length in parentheses in IMPLICIT").at(cursor.here()));
        }
        cursor.expect("(", "8.5")?;
        let range = |cursor: &mut Cursor<'_>| {
            let start = cursor.position();
            let first = letter(cursor)?;
            let last = if cursor.eat("-") { letter(cursor)? } else { first };
            if first > last {
                return Err(Diagnostic::new("8.5", "the letters of a range must be in order").at(cursor.here()));
            }
            if self.letters.is_given[first..=last].contains(&true) && !self.is_lenient {
                return Err(Diagnostic::new("8.5", "a letter is given a type twice").at(cursor.span_from(start)));
            }
            self.letters.is_given[first..=last].fill(true);
            self.implicit[first..=last].fill(Some(declared));
            Ok(())
        };
        cursor.list(range)?;
        cursor.expect(")", "8.5")
    }
}

/// Whether the type that starts here has parentheses of its own, before those that hold the letters.
fn sees_selector(cursor: &Cursor<'_>) -> bool {
    let mut ahead = cursor.clone();
    ahead.type_keyword().is_some() && ahead.parenthesised().is_some() && ahead.sees("(")
}

fn not_alone() -> Diagnostic {
    Diagnostic::new("8.5", "IMPLICIT NONE must be the only IMPLICIT statement of its unit")
}

/// A letter, by its place in the alphabet.
fn letter(cursor: &mut Cursor<'_>) -> Result<usize> {
    match cursor.name()? {
        (name, _) if name.len() == 1 => Ok(usize::from(name.as_bytes()[0] - b'A')),
        (_, span) => Err(Diagnostic::new("8.5", "IMPLICIT lists single letters").at(span)),
    }
}
