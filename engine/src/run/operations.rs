//! The value of each operator (6.1.4, 6.2.1, 6.3, 6.4.3), and the operations that 6.6 prohibits.

use super::parts::part_of_value;
use super::strings::{checked_length, substring};
use crate::diagnostic::{Diagnostic, Result};
use crate::number::{Complex, Method, Real, complex, elementary};
use crate::operator::{Arithmetic, Binary, Unary};
use crate::tree::{Expr, Op};
use crate::types::{Type, Width};
use crate::value::Value;
use std::cmp::Ordering;

impl Expr {
    /// The strict value of the operation at the root, given the values of its operands.
    ///
    /// References to variables and to functions other than intrinsics need a [`crate::Runner`].
    pub fn apply(&self, operands: &[Value]) -> Result<Value> {
        let fits = operands.len() == self.operands().len()
            && operands.iter().zip(self.operands()).all(|(value, operand)| value.ty() == operand.ty());
        if fits {
            self.apply_by(Method::Strict, operands).map_err(|error| error.citing_2018_if(self.cites_2018()))
        } else {
            Err(Diagnostic::unsupported("the values do not fit the operands"))
        }
    }

    pub(crate) fn apply_by(&self, method: Method, operands: &[Value]) -> Result<Value> {
        let ty = self.ty();
        let value = match (self.op(), operands) {
            (Op::Constant(constant), _) => constant.value().clone(),
            (Op::Parentheses, [inner]) => inner.clone(),
            (Op::Unary(operator), [operand]) => unary(*operator, operand.convert(ty)?)?,
            (Op::Binary(Binary::Arithmetic(Arithmetic::Power)), [base, exponent]) => {
                power(method, base.convert(ty)?, exponent)?
            }
            (Op::Binary(Binary::Arithmetic(operator)), [left, right]) => {
                arithmetic(method, *operator, convert(left, ty)?.as_ref(), convert(right, ty)?.as_ref())?
            }
            (Op::Binary(Binary::Concatenate), [Value::Character(left), Value::Character(right)]) => {
                checked_length(left.len() + right.len())?;
                Value::Character(left.iter().chain(right.iter()).copied().collect())
            }
            (Op::Binary(Binary::Relation(relation)), [left, right]) => {
                let common = self.operand_type();
                Value::whole(ty, relation.between(&left.convert(common)?, &right.convert(common)?).into())
            }
            (Op::Binary(Binary::Connective(connective)), [left, right]) => {
                match (left.convert(ty)?, right.convert(ty)?) {
                    (Value::Integer(width, left), Value::Integer(_, right)) => {
                        Value::Integer(width, connective.on_bits(left, right))
                    }
                    (left, right) => Value::whole(ty, connective.on_truths(left.is_true(), right.is_true()).into()),
                }
            }
            (Op::Intrinsic(intrinsic), _) => return intrinsic.apply(method, self.is_2018(), operands, ty),
            // Only Fortran 2018 has substrings of values that lie in no variable.
            (Op::Substring { first, last }, [Value::Character(text), bounds @ ..]) if self.is_2018() => {
                let bounds: Vec<i64> = bounds.iter().filter_map(Value::integer).collect();
                Value::Character(text[substring([*first, *last], &bounds, text.len(), true)?].into())
            }
            (Op::ComplexPart { imaginary }, [complex]) => part_of_value(complex, *imaginary),
            (Op::Constructor(_) | Op::ImpliedDo { .. }, _) => {
                return Err(Diagnostic::unsupported("an array has no single value"));
            }
            (
                Op::Name(_)
                | Op::Element(_)
                | Op::Section(..)
                | Op::Substring { .. }
                | Op::Call(_)
                | Op::Association(_),
                _,
            ) => {
                return Err(Diagnostic::new("6.6", "the operand is undefined").in_2018("F2018 9.2"));
            }
            (Op::ComplexPart { .. } | Op::Parentheses | Op::Unary(_) | Op::Binary(_), _) => {
                unreachable!("the values fit the operands")
            }
        };
        if value.is_finite() { Ok(value) } else { Err(overflow(ty)) }
    }
}

/// Borrows where there is nothing to convert, which is nearly always.
fn convert(value: &Value, to: Type) -> Result<std::borrow::Cow<'_, Value>> {
    Ok(if value.ty() == to { std::borrow::Cow::Borrowed(value) } else { std::borrow::Cow::Owned(value.convert(to)?) })
}

fn overflow(ty: Type) -> Diagnostic {
    Diagnostic::new("6.6", format!("overflow: the result is outside the range of {ty}"))
}

fn integer(width: Width, exact: Option<i128>) -> Result<Value> {
    exact
        .filter(|&number| width.holds(number))
        .map(|number| Value::Integer(width, number as i64))
        .ok_or_else(|| overflow(Type::Integer(width)))
}

fn unary(operator: Unary, operand: Value) -> Result<Value> {
    Ok(match (operator, operand) {
        (Unary::Negate, Value::Integer(width, number)) => integer(width, Some(-i128::from(number)))?,
        (Unary::Negate, Value::Real(real)) => Value::Real(-real),
        (Unary::Negate, Value::Complex(z)) => Value::Complex(-z),
        (Unary::Not, Value::Logical(width, truth)) => Value::Logical(width, !truth),
        (Unary::Not, Value::Integer(width, bits)) => Value::Integer(width, !bits),
        (Unary::Identity, operand) => operand,
        (Unary::Negate | Unary::Not, _) => unreachable!("the type rules admit no other operand"),
    })
}

pub(super) fn arithmetic(method: Method, operator: Arithmetic, left: &Value, right: &Value) -> Result<Value> {
    fn by_formula<T: num_traits::Num>(operator: Arithmetic, left: T, right: T) -> T {
        match operator {
            Arithmetic::Add => left + right,
            Arithmetic::Subtract => left - right,
            Arithmetic::Multiply => left * right,
            Arithmetic::Divide => left / right,
            Arithmetic::Power => unreachable!("a power has a function of its own"),
        }
    }
    if operator == Arithmetic::Divide && right.is_zero() {
        return Err(Diagnostic::new("6.6", "division by zero is prohibited"));
    }
    match (left, right) {
        // Rust's division truncates towards zero, as 6.1.5 demands.
        (Value::Integer(width, left), Value::Integer(_, right)) => {
            integer(*width, Some(by_formula(operator, i128::from(*left), i128::from(*right))))
        }
        (Value::Real(left), Value::Real(right)) => Ok(Value::Real(by_formula(operator, *left, *right))),
        (Value::Complex(z), Value::Complex(w)) => Ok(Value::Complex(match (operator, method) {
            (Arithmetic::Multiply, Method::Strict | Method::Fused) => complex::multiply(*z, *w),
            (Arithmetic::Divide, Method::Strict | Method::Fused) => complex::divide(*z, *w),
            (Arithmetic::Divide, Method::Smith) => smith(*z, *w),
            _ => by_formula(operator, *z, *w),
        })),
        _ => unreachable!("the type rules convert both operands to one arithmetic type"),
    }
}

fn smith(z: Complex, w: Complex) -> Complex {
    if w.re.abs() < w.im.abs() {
        let ratio = w.re / w.im;
        Complex::new(z.re * ratio + z.im, z.im * ratio - z.re) / (w.re * ratio + w.im)
    } else {
        let ratio = w.im / w.re;
        Complex::new(z.im * ratio + z.re, z.im - z.re * ratio) / (w.im * ratio + w.re)
    }
}

fn power(method: Method, base: Value, exponent: &Value) -> Result<Value> {
    let ty = base.ty();
    let whole = match exponent {
        Value::Logical(_, truth) => Some((*truth).into()),
        _ => exponent.integer(),
    };
    let exponent = if whole.is_some() { exponent.clone() } else { exponent.convert(ty)? };
    if base.is_zero() {
        return match whole.map(|number| number.cmp(&0)).or_else(|| exponent.parts().next()?.partial_cmp(&Real::ZERO)) {
            Some(Ordering::Greater) => Ok(base),
            _ if exponent.is_zero() || whole == Some(0) => {
                Err(Diagnostic::new("6.6", "zero to the power zero is prohibited"))
            }
            _ if ty.is_complex() && whole.is_none() => {
                Err(Diagnostic::new("6.6", "zero to a power whose real part is not positive is prohibited"))
            }
            _ => Err(Diagnostic::new("6.6", "zero to a negative power is prohibited")),
        };
    }
    let by_multiplication = method.uses_formulas();
    Ok(match (base, whole, exponent) {
        (Value::Integer(width, base), Some(exponent), _) => integer(width, integer_power(base, exponent))?,
        (Value::Real(base), Some(exponent), _) if by_multiplication => {
            Value::Real(multiplied_out(Real::ONE.convert(base.precision()), base, exponent))
        }
        (Value::Real(base), Some(exponent), _) => Value::Real(elementary::integer_power(base, exponent)),
        (Value::Complex(z), Some(exponent), _) if by_multiplication => Value::Complex(multiplied_out(
            complex::convert(Complex::new(Real::ONE, Real::ZERO), z.re.precision()),
            z,
            exponent,
        )),
        (Value::Complex(z), Some(exponent), _) => Value::Complex(complex::integer_power(z, exponent)),
        (Value::Real(base), ..) if base < Real::ZERO => {
            return Err(Diagnostic::new("6.6", "a negative value to a real or double precision power is prohibited")
                .with_help("a negative value may be raised to an integer power"));
        }
        (Value::Real(base), _, Value::Real(exponent)) => Value::Real(elementary::power(base, exponent)),
        (Value::Complex(z), _, Value::Complex(w)) => {
            Value::Complex(if by_multiplication { complex::exp(w * complex::log(z)) } else { complex::power(z, w) })
        }
        _ => unreachable!("Table 3 converts the exponent to the base's type, unless it is an integer"),
    })
}

fn multiplied_out<T: num_traits::Num + Copy>(one: T, base: T, exponent: i64) -> T {
    let product = complex::by_squaring(one, base, exponent.unsigned_abs());
    if exponent < 0 { one / product } else { product }
}

/// `base**exponent` for a base other than zero. A negative exponent means `1/(base**ABS(exponent))`.
fn integer_power(base: i64, exponent: i64) -> Option<i128> {
    match base {
        1 => Some(1),
        -1 => Some(if exponent % 2 == 0 { 1 } else { -1 }),
        _ if exponent < 0 => Some(0),
        _ => i128::from(base).checked_pow(exponent.try_into().ok()?),
    }
}
