//! The values of operands.
//!
//! Random bits would be a poor test: nearly every real would be huge or tiny, and no integer would be 0 or 1. So a
//! value is drawn as one of a few [`Sort`]s, each aimed at a different kind of fault, or [`near`] another value.

mod character;
mod count;
mod integer;
mod landmarks;
mod near;
mod real;

use crate::choices::{Choices, Percent};
use fortsmith_engine::{Complex, Precision, Real, Type, Value};

pub(crate) use character::length;
pub(crate) use count::{count, reachable};
pub(crate) use landmarks::landmarks;
pub(crate) use near::near;

/// What a value is drawn for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sort {
    /// Of moderate size and, if it is floating, mostly with all its digits in use, so that rounding shows.
    Ordinary,
    /// A small constant that optimisers have identities for: 0, 1, -1, 2, a half, a power of two.
    Identity,
    /// At or beside a limit of the type, or a point where a conversion or a function changes its behaviour.
    Edge,
    /// Positive, not whole if it is floating, and so small that any function takes it. It serves in repairs.
    Tame,
}

/// How often an ordinary number, or one at an edge, is negative. It is under half because more operations are
/// prohibited on negative numbers.
const NEGATIVE: Percent = 40;

/// Where a complex number lies in the plane.
#[derive(Clone, Copy)]
enum Locus {
    Anywhere,
    /// The axes hold the branch cuts of SQRT, LOG and powers.
    RealAxis,
    ImaginaryAxis,
    /// The usual formula for a quotient changes its form where both parts have the same magnitude.
    Diagonal,
}

/// A value of this type and sort. `length` matters only for a string.
pub(crate) fn draw(choices: &mut Choices<'_>, ty: Type, length: usize, sort: Sort) -> Value {
    match ty {
        Type::Integer(width) => Value::Integer(width, integer::draw(choices, width, sort)),
        Type::Real(precision) => Value::Real(real::draw(choices, precision, sort)),
        Type::Complex(precision) => Value::Complex(complex(choices, precision, sort)),
        Type::Logical(width) => Value::Logical(width, choices.toss()),
        Type::Character => character::string(choices, length, sort),
    }
}

/// A power of two other than 1, and mostly a small one. `None` for a type that has none.
pub(crate) fn power_of_two(choices: &mut Choices<'_>, ty: Type) -> Option<Value> {
    let greatest = if let Type::Integer(width) = ty { i64::from(width.largest().ilog2()) } else { 30 };
    let limit = choices.by_odds(&[(4, 3), (greatest, 1)]);
    let exponent = choices.between(1, limit);
    match ty {
        Type::Integer(width) => Some(Value::Integer(width, 1 << exponent)),
        Type::Real(precision) | Type::Complex(precision) => {
            let exponent = choices.by_odds(&[(exponent, 2), (-exponent, 1)]);
            Value::Real(Real::power_of_two(precision, exponent as i32)).convert(ty).ok()
        }
        Type::Logical(_) | Type::Character => None,
    }
}

fn complex(choices: &mut Choices<'_>, precision: Precision, sort: Sort) -> Complex {
    let re = real::draw(choices, precision, sort);
    let im = real::draw(choices, precision, sort);
    let zero = Real::from_integer(precision, 0);
    let further_odds_of_anywhere = match sort {
        Sort::Edge | Sort::Identity => 1,
        Sort::Ordinary | Sort::Tame => 11,
    };
    let locus = choices.by_odds(&[
        (Locus::Anywhere, 1),
        (Locus::RealAxis, 2),
        (Locus::ImaginaryAxis, 1),
        (Locus::Diagonal, 1),
        (Locus::Anywhere, further_odds_of_anywhere),
    ]);
    match locus {
        Locus::Anywhere => Complex::new(re, im),
        // A tame value stays off the branch cuts.
        Locus::RealAxis | Locus::ImaginaryAxis if sort == Sort::Tame => Complex::new(re, im),
        Locus::RealAxis => Complex::new(re, zero),
        Locus::ImaginaryAxis => Complex::new(zero, im),
        Locus::Diagonal => Complex::new(re, if choices.toss() { -re } else { re }),
    }
}
