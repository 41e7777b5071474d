//! Type statements (8.4), with the `::` declarations that free-form files use, and the types and lengths that FUNCTION
//! and IMPLICIT statements write in the same way.

use super::attributes::Shared;
use super::bounds::extents;
use super::names::{Declared, Names};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::{Dialect, Extension};
use crate::limits;
use crate::syntax::{Cursor, Node, TypeKeyword, of_kind};
use crate::tree::Expr;
use crate::types::{Type, Width};

/// The length of a string, as it is declared.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Length {
    Known(usize),
    /// `*`: that of an actual argument, or of a constant's value.
    Assumed,
    /// `:`: that of the value which was last assigned (F2018 7.2).
    Deferred,
    /// An expression that is no constant, by its place in the unit's list of those.
    Varying(usize),
}

impl Length {
    /// The length where none is written, which every other type has too.
    pub(super) const ONE: Length = Length::Known(1);

    pub(super) fn known(self) -> Option<usize> {
        match self {
            Length::Known(length) => Some(length),
            Length::Assumed | Length::Deferred | Length::Varying(_) => None,
        }
    }
}

/// A length as it is written.
enum Written {
    Expression(Node),
    Sign(Length),
}

impl Names {
    /// A type keyword with its size or length, if one stands here.
    pub(super) fn type_specifier(&mut self, cursor: &mut Cursor<'_>, takes_selector: bool) -> Result<Option<Declared>> {
        let (start, dialect) = (cursor.position(), self.dialect);
        let Some(keyword) = cursor.type_keyword() else { return Ok(None) };
        self.check_keyword(cursor, start)?;
        let ty = match keyword {
            TypeKeyword::Integer => dialect.integer(),
            TypeKeyword::Real => dialect.real(),
            TypeKeyword::DoublePrecision => dialect.double(),
            TypeKeyword::Complex => dialect.complex(),
            TypeKeyword::Logical => dialect.logical(),
            TypeKeyword::Character => Type::Character,
            TypeKeyword::DoubleComplex => dialect.double_complex(),
            TypeKeyword::Byte => Type::Integer(Width::One),
        };
        let located = |error: Diagnostic, cursor: &Cursor<'_>| error.at(cursor.span_from(start));
        if matches!(keyword, TypeKeyword::DoubleComplex | TypeKeyword::Byte) {
            dialect
                .require(Extension::SizedTypes, "8.4.1", || {
                    format!("{ty} is not a type of {}", dialect.standard_title())
                })
                .map_err(|error| located(error, cursor))?;
        }
        let has_one_size =
            matches!(keyword, TypeKeyword::DoublePrecision | TypeKeyword::DoubleComplex | TypeKeyword::Byte);
        if has_one_size && (cursor.sees("*") || (takes_selector && cursor.sees("("))) {
            return Err(located(Diagnostic::new("8.4.1", "this type takes no size and no kind"), cursor));
        }
        let declared = if takes_selector && cursor.eat("(") {
            self.selector(cursor, ty)
        } else {
            self.sized(cursor, (ty, Length::ONE))
        };
        declared.map(Some).map_err(|error| located(error, cursor))
    }

    /// `(LEN=5)` or `(KIND=8)`, after the opening parenthesis.
    fn selector(&mut self, cursor: &mut Cursor<'_>, ty: Type) -> Result<Declared> {
        if ty == Type::Character {
            if !cursor.is_free_form() {
                self.liberties.note_later("a length in parentheses without * in fixed form", cursor.here());
            }
            if self.dialect.has(Extension::Fortran2018) {
                return self.character_selector(cursor).map(|length| (ty, length));
            }
            cursor.eat("LEN=");
            return self.closed_length(cursor).map(|length| (ty, length));
        }
        cursor.eat("KIND=");
        let kind = self.integer_constant(&cursor.expression()?, "8.4.1")?;
        cursor.expect(")", "8.4.1")?;
        self.dialect.require(Extension::KindSuffix, "8.4.1", || "a type has no kind".into())?;
        of_kind(ty, kind).map(|ty| (ty, Length::ONE))
    }

    /// The length from a selector that may hold a length, a kind, or both (F2018 7.4.4.2).
    fn character_selector(&mut self, cursor: &mut Cursor<'_>) -> Result<Length> {
        const CLAUSE: &str = "F2018 7.4.4.2";
        let length = if cursor.eat("KIND=") {
            self.character_kind(cursor)?;
            if cursor.eat(",LEN=") { self.length(written_length(cursor)?)? } else { Length::ONE }
        } else {
            let has_keyword = cursor.eat("LEN=");
            let length = self.length(written_length(cursor)?)?;
            if cursor.eat(",") {
                if !cursor.eat("KIND=") && has_keyword {
                    return Err(cursor.unexpected("`KIND=`", CLAUSE));
                }
                self.character_kind(cursor)?;
            }
            length
        };
        cursor.expect(")", CLAUSE).map(|()| length)
    }

    fn character_kind(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        of_kind(Type::Character, self.integer_constant(&cursor.expression()?, "8.4.1")?).map(drop)
    }

    /// Applies `*size` or `*length`, if one stands here.
    pub(super) fn sized(&mut self, cursor: &mut Cursor<'_>, (ty, length): Declared) -> Result<Declared> {
        let start = cursor.position();
        if !cursor.eat("*") {
            return Ok((ty, length));
        }
        if ty == Type::Character && cursor.eat("(") {
            return self.closed_length(cursor).map(|length| (ty, length));
        }
        let size = cursor.digits().ok_or_else(|| cursor.unexpected("a length", "8.4.2"))?;
        let declared = match ty {
            Type::Character => checked_length(self.dialect, size).map(|length| (ty, Length::Known(length))),
            _ => self
                .dialect
                .require(Extension::SizedTypes, "8.4.1", || {
                    format!("{}*{size} is not a type of {}", ty.keyword(), self.dialect.standard_title())
                })
                .and_then(|()| resized(ty, size)),
        };
        declared.map_err(|error| error.at(cursor.span_from(start)))
    }

    /// A length or `*`, and the closing parenthesis.
    fn closed_length(&mut self, cursor: &mut Cursor<'_>) -> Result<Length> {
        let check_no_kind = |cursor: &Cursor<'_>| {
            let has_kind = (cursor.sees("KIND=") || cursor.sees(",")) && !cursor.dialect().has(Extension::Fortran2018);
            if has_kind { Err(Diagnostic::lacking("a kind of CHARACTER").at(cursor.here())) } else { Ok(()) }
        };
        check_no_kind(cursor)?;
        let written = written_length(cursor)?;
        check_no_kind(cursor)?;
        cursor.expect(")", "8.4.2")?;
        self.length(written)
    }

    /// The value of a length. One that is negative counts as zero (F2018 7.4.4.2).
    fn length(&mut self, written: Written) -> Result<Length> {
        let node = match written {
            Written::Expression(node) => node,
            Written::Sign(length) => return Ok(length),
        };
        if self.dialect.has(Extension::Fortran2018)
            && (self.sizes_may_vary() || self.indexes.is_in_type_spec)
            && self.may_vary(&node)?
        {
            self.lengths.push(node);
            return Ok(Length::Varying(self.lengths.len() - 1));
        }
        let length = self.integer_constant(&node, "8.4.2")?;
        checked_length(self.dialect, usize::try_from(length).unwrap_or(0))
            .map(Length::Known)
            .map_err(|error| error.at(node.span))
    }

    /// The expression of a length that is no constant. It is typed only now, since the heading of a function gives its
    /// length before the dummies have their types.
    pub(super) fn varying_length(&mut self, length: Length) -> Result<Option<Expr>> {
        let Length::Varying(place) = length else { return Ok(None) };
        if self.is_lenient {
            return Ok(None);
        }
        // A length that names its own string must come to an end.
        let node = self.lengths[place].clone();
        if self.lengths[place].keyword.replace(String::new()).is_some() {
            return Err(Diagnostic::new("F2018 10.1.11", "a length may not depend on itself").at(node.span));
        }
        let length = limits::recurse(|| self.scalar(&node, "8.4.2"));
        self.lengths[place].keyword = None;
        let length = length?;
        if !length.ty().is_integer() {
            return Err(Diagnostic::new("8.4.2", "a length must be an integer").at(node.span));
        }
        Ok(Some(length))
    }

    pub(super) fn type_statement(&mut self, cursor: &mut Cursor<'_>, declared: Declared) -> Result<()> {
        let has_colons = cursor.outermost().any(|(_, byte)| byte == b':');
        let shared = if has_colons { Shared::read(cursor)? } else { Shared::default() };
        if !has_colons && declared.0 == Type::Character {
            let has_length = cursor.position() > "CHARACTER".len();
            if cursor.eat(",") && !has_length {
                return Err(Diagnostic::new("8.4.2", "a comma may follow CHARACTER only after a length"));
            }
        }
        cursor.list(|cursor| self.entity(cursor, declared, &shared)).map(drop)
    }

    /// One name of a type statement, with its own dimensions, length and initial value.
    fn entity(&mut self, cursor: &mut Cursor<'_>, declared: Declared, shared: &Shared) -> Result<()> {
        let (name, span) = cursor.name()?;
        let is_size_first = cursor.sees("*");
        let declared = self.sized(cursor, declared)?;
        let has_extents = cursor.eat("(");
        let own_extents = if has_extents { extents(cursor)? } else { shared.extents.clone() };
        let is_size_last = cursor.sees("*");
        let declared = self.sized(cursor, declared)?;
        if is_size_first && (has_extents || is_size_last) {
            self.tolerate("8.4.2", "a length comes once, after the dimensions", span)?;
        }
        if (is_size_first || is_size_last) && declared.0 != Type::Character {
            self.liberties.note_extension("a size after a name that is not of type character", span);
        }
        self.declare_locally(name, span)?;
        self.give_type(name, span, declared)?;
        self.give_extents(name, span, own_extents)?;
        self.give_attributes(name, span, shared)?;
        match cursor.peek() {
            Some(b'=' | b'/') if self.is_lenient => self.pass_initial_value(name, span, shared.is_constant, cursor),
            Some(b'=') if !shared.has_colons => {
                Err(Diagnostic::new("8.4", "a type statement gives a value with = only after ::").at(cursor.here()))
            }
            Some(b'=') if cursor.eat("=") && shared.is_constant => self.parameter(name, span, &cursor.expression()?),
            Some(b'=') => self.initialise(name, span, &cursor.expression()?),
            _ if shared.is_constant => {
                Err(Diagnostic::new("8.6", format!("the constant {name} has no value")).at(span))
            }
            Some(b'/') => {
                self.dialect
                    .require(Extension::SizedTypes, "8.4", || "a type statement gives no initial values".into())
                    .map_err(|error| error.at(cursor.here()))?;
                if shared.has_colons {
                    self.liberties.note_extension("values between slashes in a declaration with ::", span);
                }
                self.initialise_from_list(name, span, cursor)
            }
            _ => Ok(()),
        }
    }

    pub(super) fn give_type(&mut self, name: &str, span: Span, declared: Declared) -> Result<()> {
        let implied = self.type_of(name, span).ok();
        let conflicts = self.known(name).is_some_and(|id| {
            (self.unit.symbols[id.0].ty, self.unit.symbols[id.0].length) != (declared.0, declared.1.known())
        });
        if self.attributes_of(name, span).declared.replace(declared).is_some() || conflicts {
            return Err(Diagnostic::new("8.4", format!("{name} already has a type")).at(span));
        }
        if self.known(name).is_some() {
            self.liberties.note_extension("a type statement that comes after a use of its name", span);
        } else if self.attributes_of(name, span).is_in_bound && implied != Some(declared) {
            self.tolerate("5.1.1.1", "a name must have its type before it is used in a dimension bound", span)?;
        }
        Ok(())
    }
}

fn written_length(cursor: &mut Cursor<'_>) -> Result<Written> {
    if cursor.sees(":") && !cursor.dialect().has(Extension::Fortran2018) {
        Err(Diagnostic::lacking("a deferred length").at(cursor.here()))
    } else if cursor.eat(":") {
        Ok(Written::Sign(Length::Deferred))
    } else if cursor.eat("*") {
        Ok(Written::Sign(Length::Assumed))
    } else {
        cursor.expression().map(Written::Expression)
    }
}

fn resized(ty: Type, bytes: usize) -> Result<Declared> {
    ty.resized(bytes)
        .map(|ty| (ty, Length::ONE))
        .ok_or_else(|| Diagnostic::unsupported(format!("{}*{bytes} is not supported", ty.keyword())))
}

fn checked_length(dialect: Dialect, length: usize) -> Result<usize> {
    match length {
        0 if !dialect.has(Extension::Fortran2018) => {
            Err(Diagnostic::new("8.4.2", "a length must be greater than zero"))
        }
        0..=limits::STRING_LENGTH => Ok(length),
        _ => Err(Diagnostic::unsupported(format!("the string is longer than {} characters", limits::STRING_LENGTH))),
    }
}
