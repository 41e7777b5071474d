//! A value is a datum with its type.

use crate::diagnostic::{Diagnostic, Result};
use crate::number::{Complex, Real, complex};
use crate::types::{Type, Width};
use std::sync::Arc;

/// A datum. Two values are equal when their types agree and they are the same number, truth or
/// string; the sign of a zero is ignored (4.1.3).
#[derive(Clone, Debug)]
pub enum Value {
    /// An integer.
    Integer(Width, i64),
    /// A real or double precision number.
    Real(Real),
    /// A complex number.
    Complex(Complex),
    /// A truth value.
    Logical(Width, bool),
    /// A string, one byte to a character.
    Character(Arc<[u8]>),
}

impl PartialEq for Value {
    fn eq(&self, other: &Value) -> bool {
        self.ty() == other.ty()
            && match (self, other) {
                (Value::Integer(_, a), Value::Integer(_, b)) => a == b,
                (Value::Real(a), Value::Real(b)) => a == b,
                (Value::Complex(a), Value::Complex(b)) => a == b,
                (Value::Logical(_, a), Value::Logical(_, b)) => a == b,
                (Value::Character(a), Value::Character(b)) => a == b,
                _ => false,
            }
    }
}

impl Value {
    /// A whole number in an arithmetic type; its truth or its digits in the others.
    pub fn whole(ty: Type, number: i8) -> Value {
        match ty {
            Type::Integer(width) => Value::Integer(width, number.into()),
            Type::Real(precision) => Value::Real(Real::from_integer(precision, number.into())),
            Type::Complex(precision) => Value::Complex(Complex::new(
                Real::from_integer(precision, number.into()),
                Real::from_integer(precision, 0),
            )),
            Type::Logical(width) => Value::Logical(width, number != 0),
            Type::Character => Value::Character(number.to_string().as_bytes().into()),
        }
    }

    /// The type.
    pub fn ty(&self) -> Type {
        match self {
            Value::Integer(width, _) => Type::Integer(*width),
            Value::Real(real) => Type::Real(real.precision()),
            Value::Complex(z) => Type::Complex(z.re.precision()),
            Value::Logical(width, _) => Type::Logical(*width),
            Value::Character(_) => Type::Character,
        }
    }

    /// The type with its size or length: `REAL*4`, `CHARACTER*5`.
    pub fn type_name(&self) -> String {
        match self {
            Value::Character(text) => format!("CHARACTER*{}", text.len()),
            _ => self.ty().to_string(),
        }
    }

    /// The number, if this is an integer.
    pub fn integer(&self) -> Option<i64> {
        match self {
            Value::Integer(_, number) => Some(*number),
            _ => None,
        }
    }

    /// The characters, if this is a string.
    pub fn text(&self) -> Option<&[u8]> {
        match self {
            Value::Character(text) => Some(text),
            _ => None,
        }
    }

    /// The length that a variable needs to hold this: that of a string, and 1 for anything else.
    pub fn length(&self) -> usize {
        self.text().map_or(1, <[u8]>::len)
    }

    /// The floating-point numbers in this value: one for a real, two for a complex, otherwise none.
    pub fn parts(&self) -> impl Iterator<Item = Real> + use<> {
        match self {
            Value::Real(real) => [Some(*real), None],
            Value::Complex(z) => [Some(z.re), Some(z.im)],
            _ => [None, None],
        }
        .into_iter()
        .flatten()
    }

    /// True for an arithmetic zero.
    pub fn is_zero(&self) -> bool {
        match self {
            Value::Integer(_, number) => *number == 0,
            Value::Real(real) => real.is_zero(),
            Value::Complex(z) => complex::is_zero(*z),
            _ => false,
        }
    }

    /// This value as SELECT CASE compares it: a string, or an integer of the widest kind, which a truth value is too.
    pub(crate) fn as_case(&self) -> Value {
        if self.text().is_some() { self.clone() } else { Value::Integer(Width::Eight, self.whole_part() as i64) }
    }

    pub(crate) fn is_true(&self) -> bool {
        matches!(self, Value::Logical(_, true))
    }

    /// True for the one integer that has no negation.
    pub(crate) fn is_most_negative(&self) -> bool {
        matches!(self, Value::Integer(width, number) if *number < -width.largest())
    }

    pub(crate) fn is_finite(&self) -> bool {
        self.parts().all(Real::is_finite)
    }

    /// The value that assignment to a variable of type `to` stores (10.1, Table 4).
    ///
    /// Conversions that only some dialects allow are here too; the type rules decide which are reached.
    pub fn convert(&self, to: Type) -> Result<Value> {
        let real_part = |precision| match self {
            Value::Integer(_, number) => Real::from_integer(precision, *number),
            Value::Logical(_, truth) => Real::from_integer(precision, (*truth).into()),
            _ => self.parts().next().unwrap_or(Real::ZERO).convert(precision),
        };
        let converted = match (self, to) {
            _ if self.ty() == to => return Ok(self.clone()),
            (Value::Character(text), _) => Some(Value::from_characters(text, to)),
            (_, Type::Character) => None,
            (Value::Logical(_, truth), Type::Logical(width)) => Some(Value::Logical(width, *truth)),
            (_, Type::Logical(width)) => Some(Value::Logical(width, self.whole_part() != 0)),
            (_, Type::Integer(width)) => Some(self.whole_part())
                .filter(|&whole| width.holds(whole))
                .map(|whole| Value::Integer(width, whole as i64)),
            (_, Type::Real(precision)) => Some(Value::Real(real_part(precision))),
            (Value::Complex(z), Type::Complex(precision)) => Some(Value::Complex(complex::convert(*z, precision))),
            (_, Type::Complex(precision)) => {
                Some(Value::Complex(Complex::new(real_part(precision), Real::ZERO.convert(precision))))
            }
        };
        converted.filter(Value::is_finite).ok_or_else(|| {
            Diagnostic::new("15.3.3", format!("overflow: the value is outside the range of {to}"))
                .in_2018("F2018 10.2.1")
        })
    }

    fn whole_part(&self) -> i128 {
        match self {
            Value::Integer(_, number) => (*number).into(),
            Value::Logical(_, truth) => (*truth).into(),
            _ => self.parts().next().map_or(0, Real::to_integer),
        }
    }

    /// The datum whose storage holds these characters, padded with blanks, on a little-endian machine.
    fn from_characters(text: &[u8], ty: Type) -> Value {
        let mut storage = text.to_vec();
        storage.resize(ty.bytes(), b' ');
        Value::from_bytes(ty, &storage)
    }

    /// The datum with this little-endian storage, which has the type's size. Any bit makes a logical true.
    pub fn from_bytes(ty: Type, bytes: &[u8]) -> Value {
        let bits = |bytes: &[u8]| bytes.iter().rev().fold(0_u128, |bits, &byte| bits << 8 | u128::from(byte));
        match ty {
            Type::Integer(width) => {
                let unused = 64 - 8 * width as u32;
                Value::Integer(width, (bits(bytes) as i64) << unused >> unused)
            }
            Type::Real(precision) => Value::Real(Real::from_bits(precision, bits(bytes))),
            Type::Complex(precision) => {
                let (re, im) = bytes.split_at(bytes.len() / 2);
                Value::Complex(Complex::new(Real::from_bits(precision, bits(re)), Real::from_bits(precision, bits(im))))
            }
            Type::Logical(width) => Value::Logical(width, bits(bytes) != 0),
            Type::Character => Value::Character(bytes.into()),
        }
    }

    /// The little-endian storage of this datum.
    pub fn to_bytes(&self) -> Vec<u8> {
        match self {
            Value::Character(text) => text.to_vec(),
            Value::Integer(width, _) | Value::Logical(width, _) => {
                self.whole_part().to_le_bytes()[..*width as usize].to_vec()
            }
            _ => self
                .parts()
                .flat_map(|part| part.to_bits().to_le_bytes().into_iter().take(part.precision() as usize))
                .collect(),
        }
    }

    /// A string cut or padded with blanks to a length (10.4). Other values are unchanged.
    pub fn fitted(self, length: usize) -> Value {
        match self {
            Value::Character(text) if text.len() != length => {
                Value::Character(text.iter().copied().chain(std::iter::repeat(b' ')).take(length).collect())
            }
            other => other,
        }
    }
}
