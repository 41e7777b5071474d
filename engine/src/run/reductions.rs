//! The strict values of the sums and comparisons that the functions of arrays make: in array element order, with each
//! operation rounded once.

use super::arrays::{Reductions, Typed};
use super::operations::arithmetic;
use super::strict::Strict;
use crate::diagnostic::{Diagnostic, Result};
use crate::doubt::Doubt;
use crate::number::elementary::Elementary;
use crate::number::{Method, Real};
use crate::operator::{Arithmetic, Relation};
use crate::types::{Precision, Type};
use crate::value::Value;

impl Reductions<Value> for Strict<'_> {
    fn stored(&mut self, element: &Typed<Value>) -> Result<Value> {
        Ok(element.0.clone())
    }

    fn holds(&mut self, relation: Relation, [left, right]: [&Typed<Value>; 2], common: Type) -> Result<bool> {
        Ok(relation.between(&left.0.convert(common)?, &right.0.convert(common)?))
    }

    fn extreme(&mut self, elements: &[&Typed<Value>], is_greatest: bool) -> Result<Value> {
        let reals = elements.iter().flat_map(|element| element.0.parts());
        Ok(Value::Real(reals.reduce(if is_greatest { Real::max } else { Real::min }).unwrap_or(Real::ZERO)))
    }

    fn limit(&mut self, ty: Type, is_negative: bool) -> Value {
        match ty {
            Type::Integer(width) => {
                Value::Integer(width, if is_negative { -width.largest() - 1 } else { width.largest() })
            }
            _ => {
                let largest = Real::largest(ty.precision().unwrap_or(Precision::Single));
                Value::Real(if is_negative { -largest } else { largest })
            }
        }
    }

    fn conjugate(value: &Value) -> Value {
        if let Value::Complex(z) = value { Value::Complex(z.conj()) } else { value.clone() }
    }

    fn sum_of_products(&mut self, terms: &[Vec<&Typed<Value>>], ty: Type) -> Result<Value> {
        let mut sum = Value::whole(ty, 0);
        for factors in terms {
            let mut product = factors[0].0.convert(ty)?;
            for factor in &factors[1..] {
                let had_no_zero = !product.is_zero() && !factor.0.is_zero();
                product = self.step(Arithmetic::Multiply, &product, &factor.0.convert(ty)?)?;
                if had_no_zero && product.is_zero() {
                    self.edge.get_or_insert(Doubt::Underflow);
                }
            }
            sum = self.step(Arithmetic::Add, &sum, &product)?;
        }
        Ok(sum)
    }

    /// The standard asks that the result be computed without undue overflow or underflow, so the squares are scaled.
    fn norm(&mut self, elements: &[&Typed<Value>], ty: Type) -> Result<Value> {
        let reals = || elements.iter().flat_map(|element| element.0.parts()).filter(|real| !real.is_zero());
        let Some(scale) = reals().map(Real::exponent).max() else { return Ok(Value::whole(ty, 0)) };
        let scaled = reals().map(|real| real.convert(Precision::Quad).scale(-scale));
        let squares = scaled.fold(Real::from_integer(Precision::Quad, 0), |sum, real| sum + real * real);
        let root = Elementary::Sqrt.of(squares).scale(scale);
        Value::Real(root).convert(ty).map_err(|_| overflow(ty))
    }

    /// Only an overflow on the way is a reason to refuse a program. Any other doubt is about the value alone.
    fn in_doubt(&mut self, value: Value, doubt: Doubt) -> Value {
        if doubt == Doubt::IntegerOverflow {
            self.edge.get_or_insert(doubt);
        }
        value
    }
}

impl Strict<'_> {
    fn step(&mut self, operator: Arithmetic, left: &Value, right: &Value) -> Result<Value> {
        let value = arithmetic(Method::Strict, operator, left, right)?;
        if let Some(underflows) = &mut self.underflows {
            underflows.is_subnormal |= value.parts().any(Real::is_subnormal);
        }
        if value.is_finite() { Ok(value) } else { Err(overflow(value.ty())) }
    }
}

fn overflow(ty: Type) -> Diagnostic {
    Diagnostic::new("F2018 16.9.1", format!("overflow: the result, or a partial one, is outside the range of {ty}"))
}
