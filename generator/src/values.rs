//! Operand values: ordinary ones, those that identities hold for, and those at the edges of each type.

use crate::choices::Choices;
use fortsmith_engine::{Complex, Precision, Real, Type, Value, Width};

/// What sort of value to draw.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sort {
    /// Moderate, and with all its digits in use if it is floating.
    Ordinary,
    /// 0, 1, -1, 2, a half, a power of two or another small constant.
    Identity,
    Edge,
    /// Positive, not whole if it is floating, and so small that any function takes it.
    Tame,
}

pub(crate) fn draw(choices: &mut Choices<'_>, ty: Type, length: usize, sort: Sort) -> Value {
    match ty {
        Type::Integer(width) => Value::Integer(width, integer(choices, width, sort)),
        Type::Real(precision) => Value::Real(real(choices, precision, sort)),
        Type::Complex(precision) => {
            let (re, im, zero) =
                (real(choices, precision, sort), real(choices, precision, sort), Real::from_integer(precision, 0));
            // The axes hold the branch cuts, and the diagonals divide the formulas for a quotient.
            Value::Complex(match choices.below(if matches!(sort, Sort::Edge | Sort::Identity) { 6 } else { 16 }) {
                1 | 2 if sort != Sort::Tame => Complex::new(re, zero),
                3 if sort != Sort::Tame => Complex::new(zero, im),
                4 => Complex::new(re, if choices.percent(50) { -re } else { re }),
                _ => Complex::new(re, im),
            })
        }
        Type::Logical(width) => Value::Logical(width, choices.percent(50)),
        Type::Character => string(choices, length, sort),
    }
}

/// A value of the same type and length as `like` that equals `other`, or nearly does, or is its negation.
pub(crate) fn near(choices: &mut Choices<'_>, like: &Value, other: &Value) -> Option<Value> {
    if let (Some(own), Some(text)) = (like.text(), other.text()) {
        let mut text = text
            .iter()
            .copied()
            .skip(choices.pick(&[0, 0, 0, 1]))
            .chain(std::iter::repeat(b' '))
            .take(own.len())
            .collect::<Vec<u8>>();
        if choices.percent(50) {
            text[own.len() - 1 - choices.below(own.len().min(3))] = character(choices, Sort::Edge);
        }
        return Some(Value::Character(text.into()));
    }
    let how = choices.below(5);
    let nudge = |real: Real| [real, real, -real, real.next_up(), real.next_down()][how];
    let value =
        match other.convert(like.ty()).ok().filter(|_| like.ty().is_arithmetic() && other.ty().is_arithmetic())? {
            Value::Integer(width, number) => Value::Integer(
                width,
                [number, number, number.saturating_neg(), number.saturating_add(1), number.saturating_sub(1)][how]
                    .clamp(-width.largest(), width.largest()),
            ),
            Value::Real(real) => Value::Real(nudge(real)),
            Value::Complex(z) => Value::Complex(Complex::new(z.re, nudge(z.im))),
            other => other,
        };
    value.parts().all(Real::is_finite).then_some(value)
}

fn integer(choices: &mut Choices<'_>, width: Width, sort: Sort) -> i64 {
    let largest = width.largest();
    let bits = 8 * width as i64 - 1;
    let magnitude = match sort {
        Sort::Tame => return choices.between(1, 3),
        Sort::Identity => return choices.pick(&[1, 2, 0, -1, 2, 1, -1, -2, 3, 4, -3, -4, 8, -8, 16, 5, 7, 10, 32, 64]),
        Sort::Ordinary => match choices.below(8) {
            0..=4 => choices.between(0, 9),
            5 | 6 => choices.between(0, 127),
            _ => choices.between(0, 50_000),
        },
        Sort::Edge => match choices.below(8) {
            0 => choices.between(0, 2),
            1 => largest - choices.between(0, 2),
            2 | 3 => (1 << choices.between(1, bits - 1)) + choices.between(-1, 1),
            4 => choices.pick(&[1 << 24, 1 << 53, largest.isqrt(), bits, 2 * bits]) + choices.between(-2, 3),
            5 => (choices.bits() >> 1) as i64 & largest,
            _ => ((choices.bits() >> 1) as i64 & largest) >> choices.between(0, bits - 1),
        },
    };
    magnitude.min(largest) * if choices.percent(40) { -1 } else { 1 }
}

fn real(choices: &mut Choices<'_>, precision: Precision, sort: Sort) -> Real {
    let whole = |number: i64| Real::from_integer(precision, number);
    let two_to = |exponent: i64| Real::power_of_two(precision, exponent as i32);
    let (digits, most, least) =
        (i64::from(precision.digits()), i64::from(precision.max_exponent()), i64::from(precision.min_exponent()));
    let full = |choices: &mut Choices<'_>, exponent: i64| {
        let fraction = (u128::from(choices.bits()) | if digits > 64 { u128::from(choices.bits()) << 64 } else { 0 })
            & ((1 << (digits - 1)) - 1);
        Real::from_bits(precision, whole(1).to_bits() | fraction) * two_to(exponent)
    };
    let magnitude = match sort {
        Sort::Tame => return whole(choices.between(1, 9)) / whole(10),
        Sort::Identity => {
            return whole(choices.pick(&[4, 8, 0, -4, 2, 4, 8, -8, -2, 12, 16, 1, 6, 32, 40, 20])) / whole(4);
        }
        Sort::Ordinary => match choices.below(8) {
            0 => whole(choices.between(0, 12)),
            1 => whole(choices.between(1, 200)) / whole(choices.pick(&[10, 4, 100])),
            kind => {
                let exponent = if kind == 2 { choices.between(-digits, digits) } else { choices.between(-3, 5) };
                full(choices, exponent)
            }
        },
        Sort::Edge => {
            let landmark = match choices.below(12) {
                0 => whole(0),
                1 => whole(1),
                2 | 3 => whole(choices.pick(&[0, 0, 1, 2, 3, 4, 100])) + two_to(-1),
                4 => {
                    two_to(choices.pick(&[23, 24, 31, 52, 53, 63, digits - 1, digits, 15, 7]))
                        + whole(choices.between(-2, 2)) / whole(2)
                }
                // Halfway between two numbers of a narrower format.
                5 => {
                    (whole(1) + two_to(-choices.pick(&[24, 53])) * whole(choices.pick(&[1, 3])))
                        * two_to(choices.between(-2, 30))
                }
                6 => Real::from(std::f64::consts::FRAC_PI_4).convert(precision) * whole(choices.between(1, 8)),
                7 => choices.pick(&[
                    Real::largest(precision),
                    two_to(most),
                    two_to(most / 2 + 1),
                    two_to(least),
                    two_to(least / 2),
                    two_to(least - digits + 1),
                ]),
                8 => two_to(choices.between(-digits - 2, digits + 2)),
                kind => {
                    let exponent =
                        if kind == 9 { choices.between(least - digits + 1, most) } else { choices.between(-40, 40) };
                    full(choices, exponent)
                }
            };
            let neighbour = choices.pick(&[landmark, landmark, landmark.next_up(), landmark.next_down()]);
            if neighbour.is_finite() && (!landmark.is_zero() || choices.percent(20)) {
                neighbour.abs()
            } else {
                landmark
            }
        }
    };
    if choices.percent(40) { -magnitude } else { magnitude }
}

fn string(choices: &mut Choices<'_>, length: usize, sort: Sort) -> Value {
    let blanks = if choices.percent(30) { choices.below(length + 1) } else { 0 };
    Value::Character(
        (0..length).map(|index| if index + blanks >= length { b' ' } else { character(choices, sort) }).collect(),
    )
}

/// Few letters, so that strings share prefixes; at the edges, the blank's neighbours on both sides.
fn character(choices: &mut Choices<'_>, sort: Sort) -> u8 {
    match sort {
        Sort::Edge => choices.pick(b"A \x1f!\t~0aZ'\x01B"),
        Sort::Identity => choices.pick(b"AB A!'0z"),
        _ => choices.pick(b"ABABAC 9"),
    }
}

pub(crate) fn length(choices: &mut Choices<'_>) -> usize {
    choices.pick(&[1, 2, 3, 1, 2, 4, 5, 8, 3, 9, 17])
}
