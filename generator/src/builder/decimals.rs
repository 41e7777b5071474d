//! Real constants with more digits than their type holds.
//!
//! A program may write as many digits as it likes (4.4.1). A compiler that gathers them in an integer overflows it, and
//! one that rounds twice goes wrong just beside a tie. The shortest digits that name a number try neither.

use super::{Builder, Built};
use fortsmith_engine::{Environment, Op, Real, Unary, Value};

/// Two numbers of this many digits can be added in 128 bits.
const MOST_DIGITS: usize = 36;

/// Fewer would not always tell two neighbours of double precision apart.
const FEWEST_DIGITS: usize = 18;

impl Builder<'_, '_> {
    /// A long constant for this number or for its neighbour: its own digits, or those of a point next to the tie
    /// between the two. `None` unless the value is a REAL or a DOUBLE PRECISION other than zero.
    pub(super) fn long_constant(&mut self, value: &Value) -> Option<Built> {
        let dialect = self.catalogue.dialect;
        let Value::Real(real) = *value else { return None };
        let letter = [(dialect.real(), 'E'), (dialect.double(), 'D')].into_iter().find(|own| own.0 == value.ty())?.1;
        let ((own, exponent), (next, next_exponent)) = (decimal(real.abs())?, decimal(real.abs().next_up())?);
        let is_beside_the_tie = exponent == next_exponent && self.choices.toss();
        let number = if is_beside_the_tie { own.midpoint(next) } else { own };
        let dropped = self.choices.below(MOST_DIGITS - FEWEST_DIGITS + 1) as u32;
        // To cut digits off gives a point below, and to add one in the last place a point above.
        let digits = (number / 10_u128.pow(dropped) + u128::from(self.choices.toss())).to_string();
        let (first, rest) = digits.split_at(1);
        let expression = Environment::new(dialect).expression(&format!("{first}.{rest}{letter}{exponent}")).ok()?;
        let Op::Constant(constant) = expression.op() else { return None };
        let magnitude = Built { value: constant.value().clone(), expression };
        (magnitude.ty() == value.ty()).then_some(())?;
        if real.has_minus_sign() { self.apply(Op::Unary(Unary::Negate), &[magnitude]) } else { Some(magnitude) }
    }
}

/// The leading digits of a positive number, and the power of ten of the first. `None` near the ends of its range, where
/// rounding could leave it.
fn decimal(real: Real) -> Option<(u128, i32)> {
    let exponents = real.precision().min_exponent() + 2..real.precision().max_exponent() - 2;
    (real.is_finite() && !real.is_zero() && exponents.contains(&real.exponent())).then_some(())?;
    let text = format!("{:.*E}", MOST_DIGITS - 1, real.to_f64());
    let (digits, exponent) = text.split_once('E')?;
    Some((digits.replace('.', "").parse().ok()?, exponent.parse().ok()?))
}
