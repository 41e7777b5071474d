//! The value of each intrinsic function (Table 5), and the restrictions of 15.10.1.

use super::operations::{Method, compare};
use crate::diagnostic::{Diagnostic, Result};
use crate::intrinsic::{Function, Intrinsic};
use crate::number::elementary::{self, Elementary};
use crate::number::{Complex, Real, complex};
use crate::tree::Relation;
use crate::types::{Type, Width};
use crate::value::Value;

pub(super) fn apply(method: Method, intrinsic: &Intrinsic, arguments: &[Value], ty: Type) -> Result<Value> {
    use Value::{Character, Complex as Z, Integer, Real as R};
    let name = intrinsic.name();
    let restricted = |what: &str| Err(Diagnostic::new("15.10.1", format!("{name} is undefined when {what}")));
    let out_of_range =
        || Diagnostic::new("15.3.3", format!("overflow: the result of {name} is outside the range of {ty}"));
    let whole =
        |number: i128| i64::try_from(number).map(|number| Integer(Width::Eight, number)).map_err(|_| out_of_range());
    let by_formula = matches!(method, Method::Textbook | Method::Smith);
    let value = match (intrinsic.function(), arguments) {
        (Function::Convert | Function::Cmplx, [a]) => a.clone(),
        (Function::Cmplx, [a, b]) => {
            let part = |value: &Value| {
                value.convert(ty).map(|value| value.parts().next().unwrap_or(Real::ZERO)).map_err(|_| out_of_range())
            };
            Z(Complex::new(part(a)?, part(b)?))
        }
        (Function::Ichar, [Character(text)]) => match **text {
            [code] => whole(code.into())?,
            _ => return Err(Diagnostic::new("15.10", "the argument of ICHAR must have length one")),
        },
        (Function::Char, [Integer(_, code)]) => match u8::try_from(*code) {
            Ok(code) => Character([code].into()),
            Err(_) => {
                return Err(Diagnostic::new(
                    "15.10",
                    format!("the argument of CHAR is {code}, outside the collating sequence 0 to 255"),
                ));
            }
        },
        (Function::Aint, [R(a)]) => R(a.truncate()),
        (Function::Nearest, [R(a)]) if by_formula => {
            R((*a + if *a < Real::ZERO { -Real::HALF } else { Real::HALF }).truncate())
        }
        (Function::Nearest, [R(a)]) => R(a.round()),
        (Function::Abs, [Integer(_, a)]) => whole(i128::from(*a).abs())?,
        (Function::Abs, [R(a)]) => R(a.abs()),
        (Function::Abs, [Z(z)]) if by_formula => R(Elementary::Sqrt.of(z.norm_sqr())),
        (Function::Abs, [Z(z)]) => R(elementary::hypot(z.re, z.im)),
        (Function::Mod, [_, b]) if b.is_zero() => return restricted("its second argument is zero"),
        (Function::Mod, [Integer(_, a), Integer(_, b)]) => whole(i128::from(*a) % i128::from(*b))?,
        (Function::Mod, [R(a), R(b)]) if by_formula => R(*a - (*a / *b).truncate() * *b),
        (Function::Mod, [R(a), R(b)]) => R(*a % *b),
        (Function::Sign, [Integer(_, a), Integer(_, b)]) => whole(i128::from(*a).abs() * if *b < 0 { -1 } else { 1 })?,
        (Function::Sign, [R(a), R(b)]) => R(if *b < Real::ZERO { -a.abs() } else { a.abs() }),
        (Function::Dim, [Integer(_, a), Integer(_, b)]) => whole((i128::from(*a) - i128::from(*b)).max(0))?,
        (Function::Dim, [R(a), R(b)]) => R(if a > b { *a - *b } else { Real::ZERO }),
        (Function::Dprod, [R(a), R(b)]) => R(a.convert(ty.precision().unwrap_or(a.precision())) * *b),
        (function @ (Function::Max | Function::Min), [first, rest @ ..]) => {
            let beats = if function == Function::Max { Relation::Gt } else { Relation::Lt };
            rest.iter().fold(first, |best, next| if compare(beats, next, best) { next } else { best }).clone()
        }
        (Function::Len, [Character(text)]) => whole(text.len() as i128)?,
        (Function::Index, [Character(text), Character(sought)]) => whole(
            text.windows(sought.len().max(1))
                .position(|window| window == &**sought)
                .map_or(0, |index| index as i128 + 1),
        )?,
        (Function::Aimag, [Z(z)]) => R(z.im),
        (Function::Conjg, [Z(z)]) => Z(z.conj()),
        (Function::Atan2, [a, b]) if a.is_zero() && b.is_zero() => return restricted("both its arguments are zero"),
        (Function::Atan2, [R(y), R(x)]) => R(elementary::atan2(*y, *x)),
        (Function::Elementary(Elementary::Sqrt), [R(a)]) if *a < Real::ZERO => {
            return restricted("its argument is negative");
        }
        (Function::Elementary(Elementary::Log | Elementary::Log10), [R(a)]) if *a <= Real::ZERO => {
            return restricted("its argument is not positive");
        }
        (Function::Elementary(Elementary::Log), [a]) if a.is_zero() => return restricted("its argument is zero"),
        (Function::Elementary(Elementary::Asin | Elementary::Acos), [R(a)]) if a.abs() > Real::ONE => {
            return restricted("the magnitude of its argument exceeds one");
        }
        (Function::Elementary(function), [R(a)]) => R(function.of(*a)),
        (Function::Elementary(function), [Z(z)]) if let Some(result) = complex::function(function, *z) => Z(result),
        (Function::Lexical(relation), [a, b]) => Value::whole(ty, compare(relation, a, b).into()),
        _ => unreachable!("Table 5 admits no other arguments for {name}"),
    };
    value.convert(ty).ok().filter(Value::is_finite).ok_or_else(out_of_range)
}
