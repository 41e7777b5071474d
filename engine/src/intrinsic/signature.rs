//! The names of a function, what its arguments may be, and the type of its result (15.3.1, 15.3.2).
//!
//! Types are named as the standard names them, since their sizes are the dialect's to choose.

use super::definition::Actuals;
use crate::dialect::{Dialect, Extension};
use crate::promotion::by_kind;
use crate::types::Type;

/// One name of a function.
pub(super) struct Name {
    pub(super) text: &'static str,
    /// A specific name narrows the first argument to this type.
    pub(super) only_for: Option<Takes>,
    pub(super) gives: Gives,
    /// What a dialect needs in order to have the name; `None` for the standard's names.
    pub(super) extension: Option<Extension>,
    /// In Fortran 2018 an optional argument gives the kind of the result.
    pub(super) takes_kind: bool,
    /// Its vendor takes no arrays under this name, though the function works on one element at a time.
    pub(super) takes_only_scalars: bool,
}

/// One dummy argument.
pub(super) struct Argument {
    /// Its name in the later standards.
    pub(super) keyword: &'static str,
    /// The types that it may have.
    pub(super) takes: &'static [Takes],
    pub(super) presence: Presence,
    /// Only its type, length, shape and bounds matter, so it need not have a value.
    pub(super) is_inquired: bool,
    /// The ranks that it may have, in a function that takes arrays as wholes.
    pub(super) ranks: Ranks,
    /// It is an integer that such a function's shape rule reads.
    pub(super) is_control: bool,
    /// It must be a variable or a constant, or a part of one.
    pub(super) is_data_object: bool,
    /// It comes after KIND, which is otherwise the last argument.
    pub(super) follows_kind: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Ranks {
    Any,
    Scalar,
    Array,
    Vector,
    Matrix,
    VectorOrMatrix,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Presence {
    Required,
    Optional,
    /// The function has a second form without it, in which each later argument stands one place earlier.
    Overloaded,
    /// It is optional in Fortran 2018, and FORTRAN 77 has the function without it.
    Later,
    /// It is required, and any number more may follow it.
    Repeated,
}

/// A type, or family of types, that an argument may have.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Takes {
    Integer,
    Real,
    Double,
    Complex,
    DoubleComplex,
    Character,
    AnyInteger,
    AnyReal,
    AnyComplex,
    AnyLogical,
    /// The type of the first argument, size and all.
    Same,
    /// The type of the first argument, in any kind.
    SameButForKind,
    /// Any number if the first argument is a number, and otherwise its type in any kind.
    Matching,
    /// Any of these.
    Or(&'static [Takes]),
    /// These types, in the dialects that have an extension.
    With(Extension, &'static [Takes]),
}

/// The type of a result.
#[derive(Clone, Copy)]
pub(super) enum Gives {
    Integer,
    Real,
    Double,
    Complex,
    DoubleComplex,
    Logical,
    /// A string, with the rule that gives its length where that is known before the program runs.
    Character(fn(Actuals<'_>) -> Option<usize>),
    /// A numeric type whose size no option changes.
    Exactly(Type),
    /// The type of the first argument, and its length.
    Same,
    /// The type of the first argument, and the length of the longest.
    Longest,
    /// The type of the second argument, and its length.
    Second,
    /// That type, or the type of its parts if it is complex.
    Part,
    /// REAL, unless the dialect keeps the precision of a complex argument.
    RealPart,
    /// A complex as precise as the more precise of two arguments; COMPLEX if both are integers.
    ComplexOfBoth,
    /// The type of the product of two arguments, or of their conjunction.
    Product,
}

pub(super) const NUMBER: &[Takes] = &[Takes::AnyInteger, Takes::AnyReal, Takes::AnyComplex];
pub(super) const ORDERED: &[Takes] = &[Takes::AnyInteger, Takes::AnyReal];
pub(super) const FLOATING: &[Takes] = &[Takes::AnyReal, Takes::AnyComplex];
pub(super) const REAL: &[Takes] = &[Takes::AnyReal];
pub(super) const STRING: &[Takes] = &[Takes::Character];
pub(super) const SAME: &[Takes] = &[Takes::Same];
pub(super) const MATCHING: &[Takes] = &[Takes::Matching];
pub(super) const INTEGER: &[Takes] = &[Takes::AnyInteger];
pub(super) const LOGICAL: &[Takes] = &[Takes::AnyLogical];
pub(super) const ANY: &[Takes] = &[Takes::Or(NUMBER), Takes::AnyLogical, Takes::Character];
/// As [`SAME`], but that gfortran takes any kind, and converts all the arguments to the widest.
pub(super) const ALIKE: &[Takes] = &[Takes::Same, Takes::With(Extension::MixedKinds, &[Takes::SameButForKind])];

/// A name that takes all that the function takes.
pub(super) const fn generic(text: &'static str, gives: Gives) -> Name {
    Name { text, only_for: None, gives, extension: None, takes_kind: false, takes_only_scalars: false }
}

/// A name for arguments of one type.
pub(super) const fn specific(text: &'static str, takes: Takes, gives: Gives) -> Name {
    Name { only_for: Some(takes), ..generic(text, gives) }
}

pub(super) const fn required(keyword: &'static str, takes: &'static [Takes]) -> Argument {
    Argument {
        keyword,
        takes,
        presence: Presence::Required,
        is_inquired: false,
        ranks: Ranks::Any,
        is_control: false,
        is_data_object: false,
        follows_kind: false,
    }
}

pub(super) const fn optional(keyword: &'static str, takes: &'static [Takes]) -> Argument {
    Argument { presence: Presence::Optional, ..required(keyword, takes) }
}

/// An argument of which only the type and the length matter.
pub(super) const fn inquired(keyword: &'static str, takes: &'static [Takes]) -> Argument {
    Argument { is_inquired: true, ..required(keyword, takes) }
}

/// A generic name that Fortran 2018 has and FORTRAN 77 lacks.
pub(super) const fn later(text: &'static str, gives: Gives) -> Name {
    generic(text, gives).with(Extension::Fortran2018)
}

impl Name {
    /// This name, in the dialects that have an extension and in no others.
    pub(super) const fn with(self, extension: Extension) -> Name {
        Name { extension: Some(extension), ..self }
    }

    /// This name, with a KIND argument. That is no operand: it only chooses the result's type.
    pub(super) const fn with_kind(self) -> Name {
        Name { takes_kind: true, ..self }
    }

    /// This name, for scalar arguments alone.
    pub(super) const fn for_scalars(self) -> Name {
        Name { takes_only_scalars: true, ..self }
    }
}

impl Argument {
    pub(super) const fn of(self, ranks: Ranks) -> Argument {
        Argument { ranks, ..self }
    }

    pub(super) const fn control(self) -> Argument {
        Argument { is_control: true, ..self }
    }

    pub(super) fn is_optional(&self) -> bool {
        match self.presence {
            Presence::Optional | Presence::Overloaded | Presence::Later => true,
            Presence::Required | Presence::Repeated => false,
        }
    }

    pub(super) fn admits(&self, dialect: Dialect, first: Type, ty: Type) -> bool {
        self.takes.iter().any(|takes| takes.admits(dialect, first, ty))
    }
}

impl Takes {
    /// Whether an argument may have type `ty`, when the first argument has type `first`.
    pub(super) fn admits(self, dialect: Dialect, first: Type, ty: Type) -> bool {
        match self {
            Takes::Integer => ty == dialect.integer(),
            Takes::Real => ty == dialect.real(),
            Takes::Double => ty == dialect.double(),
            Takes::Complex => ty == dialect.complex(),
            Takes::DoubleComplex => ty == dialect.double_complex(),
            Takes::Character => ty == Type::Character,
            Takes::AnyInteger => ty.is_integer(),
            Takes::AnyReal => matches!(ty, Type::Real(_)),
            Takes::AnyComplex => ty.is_complex(),
            Takes::AnyLogical => ty.is_logical(),
            Takes::Same => ty == first,
            Takes::SameButForKind => ty.keyword() == first.keyword(),
            Takes::Matching => ty.keyword() == first.keyword() || (ty.is_arithmetic() && first.is_arithmetic()),
            Takes::Or(types) => types.iter().any(|takes| takes.admits(dialect, first, ty)),
            Takes::With(extension, types) => {
                dialect.has(extension) && types.iter().any(|takes| takes.admits(dialect, first, ty))
            }
        }
    }
}

impl Gives {
    pub(super) fn resolve(self, dialect: Dialect, first: Type, second: Type) -> Type {
        let part = first.precision().map_or(first, Type::Real);
        match self {
            Gives::Integer => dialect.integer(),
            Gives::RealPart if first.is_complex() && dialect.has(Extension::RealKeepsPrecision) => part,
            Gives::Real | Gives::RealPart => dialect.real(),
            Gives::Double => dialect.double(),
            Gives::Complex => dialect.complex(),
            Gives::DoubleComplex => dialect.double_complex(),
            Gives::Logical => dialect.logical(),
            Gives::Character(_) => Type::Character,
            Gives::Exactly(ty) => ty,
            Gives::Same | Gives::Longest => first,
            Gives::Second => second,
            Gives::Part => part,
            Gives::Product => by_kind(first, second),
            Gives::ComplexOfBoth => first.precision().max(second.precision()).map_or(dialect.complex(), Type::Complex),
        }
    }
}
