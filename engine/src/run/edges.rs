//! Operations that touch an edge of the processor's range, where a compiler may refuse a program in good faith.

use crate::doubt::Doubt;
use crate::number::{Real, complex};
use crate::operator::{Arithmetic, Binary};
use crate::tree::{Expr, Op};
use crate::types::{Precision, Type};
use crate::value::Value;

impl Expr {
    /// Whether the operation underflowed to zero, gave the one integer that has no negation, or left ASCII.
    pub fn is_at_edge(&self, operands: &[Value], result: &Value) -> bool {
        if !result.parts().any(Real::is_zero) {
            return (result.is_most_negative() && !self.is_bitwise())
                || (matches!(self.op(), Op::Intrinsic(_)) && result.text().is_some_and(|text| !text.is_ascii()));
        }
        let none_is_zero = |values: &[Value]| values.iter().all(|value| !value.is_zero());
        match self.op() {
            // The defining formula takes the logarithm of the base.
            Op::Binary(Binary::Arithmetic(Arithmetic::Power))
                if self.ty().is_complex() && !operands[1].ty().is_integer() =>
            {
                result.is_zero()
            }
            Op::Binary(Binary::Arithmetic(Arithmetic::Multiply | Arithmetic::Divide | Arithmetic::Power)) => {
                result.is_zero() && none_is_zero(operands)
            }
            Op::Intrinsic(intrinsic) => intrinsic.underflows(operands, result),
            // A sum or a difference that is too small to be normal is exact, and the rest compute no number.
            Op::Binary(
                Binary::Arithmetic(Arithmetic::Add | Arithmetic::Subtract)
                | Binary::Concatenate
                | Binary::Relation(_)
                | Binary::Connective(_),
            )
            | Op::Unary(_)
            | Op::Parentheses
            | Op::Constant(_)
            | Op::Name(_)
            | Op::Element(_)
            | Op::Substring { .. }
            | Op::ComplexPart { .. }
            | Op::Section(..)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. }
            | Op::Association(_)
            | Op::Call(_) => false,
        }
    }

    /// Whether the operation works on patterns of bits, or only passes one on.
    pub(crate) fn is_bitwise(&self) -> bool {
        matches!(self.unwrapped().op(), Op::Intrinsic(intrinsic) if intrinsic.is_bitwise())
    }

    /// Whether one part of a complex product, quotient or power is zero only because it underflowed.
    pub(super) fn loses_a_part(&self, operands: &[Value], result: &Value) -> bool {
        let (Value::Complex(result), Some(operator), [left, right]) = (result, self.arithmetic(), operands) else {
            return false;
        };
        let precision = result.re.precision();
        if !result.re.is_zero() && !result.im.is_zero() {
            return false;
        }
        // Binary128 has no wider format in which to see the part, so any operand that is far from one is suspect.
        if precision == Precision::Quad {
            let is_extreme = |part: Real| !part.is_zero() && part.exponent().abs() > precision.max_exponent() / 8;
            return operands.iter().flat_map(Value::parts).any(is_extreme);
        }
        let [Ok(Value::Complex(z)), Ok(Value::Complex(w))] =
            [left, right].map(|operand| operand.convert(Type::Complex(Precision::Quad)))
        else {
            return false;
        };
        let wide = match (operator, right.integer()) {
            (Arithmetic::Add | Arithmetic::Subtract, _) => return false,
            (Arithmetic::Multiply, _) => complex::multiply(z, w),
            (Arithmetic::Divide, _) => complex::divide(z, w),
            (Arithmetic::Power, _) if left.is_zero() => return false,
            (Arithmetic::Power, Some(exponent)) => complex::integer_power(z, exponent),
            (Arithmetic::Power, None) => complex::power(z, w),
        };
        [wide.re, wide.im].into_iter().any(|part| !part.is_zero() && part.exponent() < precision.min_exponent())
    }
}

/// Which edge a result is at, given that it is at one.
pub(super) fn doubt(result: &Value) -> Doubt {
    match result {
        Value::Integer(..) | Value::Logical(..) => Doubt::IntegerOverflow,
        Value::Real(_) | Value::Complex(_) => Doubt::Underflow,
        Value::Character(_) => Doubt::Characters,
    }
}

/// Whether a conversion turned a number into zero.
pub(super) fn vanishes(from: &Value, to: &Value) -> bool {
    from.parts().zip(to.parts()).any(|(from, to)| to.is_zero() && !from.is_zero())
}
