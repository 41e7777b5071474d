//! Sums of products in which no order of the operations rounds anything, and which therefore have one result.
//!
//! Every factor is a whole multiple of a power of two, its *unit*. A product of some factors is a multiple of the
//! product of their units, and a sum of some terms is a multiple of the least of theirs. So if the sizes of all the terms
//! add up to fewer of that unit than the significand can count, every partial result is a number of the format.

use super::terms::{Factor, Term};
use crate::number::{Complex, Real};
use crate::range::{Interval, Rectangle};
use crate::types::Precision;

/// The binary exponents of a term's factors may add up to this. It keeps every partial product far inside the range of
/// any format, and of the `f64` in which sizes are added up here.
const MOST_REACH: f64 = 100.0;

/// The one result of a sum of products of single values. `None` if some order might round.
pub(super) fn value(terms: &[Term], precision: Precision) -> Option<Rectangle> {
    let factors = || terms.iter().flat_map(|term| &term.factors);
    factors().all(|factor| factor.is_plain() && factor.reach == 1 && factor.base.is_point()).then_some(())?;
    // Operands of a weaker type may meet each other first.
    let digits = factors().filter_map(|factor| factor.ty.precision()).fold(precision, Precision::min).digits();
    let (mut least_unit, mut total) = (0_i32, 0.0_f64);
    for term in terms {
        let (mut unit, mut size, mut reach) = (0, 1.0, 0.0);
        for (own_unit, own_size) in term.factors.iter().filter_map(measure) {
            (unit, size, reach) = (unit + own_unit.min(0), size * own_size.max(1.0), reach + own_size.log2().abs());
            (reach <= MOST_REACH).then_some(())?;
        }
        (least_unit, total) = (least_unit.min(unit), total + size);
    }
    (total.log2() - f64::from(least_unit) < f64::from(digits - 1)).then_some(())?;
    let point =
        |factor: &Factor| Complex::new(factor.base.re.low.convert(precision), factor.base.im.low.convert(precision));
    let signed = |term: &Term| {
        let product = term.factors.iter().map(point).reduce(|product, factor| product * factor)?;
        Some(if term.is_negated { -product } else { product })
    };
    let sum = terms.iter().map(signed).reduce(|sum, term| Some(sum? + term?))??;
    Some(Rectangle { re: Interval::point(sum.re), im: Interval::point(sum.im) })
}

/// The binary exponent of a factor's unit, and a bound on its size. `None` for zero.
fn measure(factor: &Factor) -> Option<(i32, f64)> {
    let parts = [factor.base.re.low, factor.base.im.low].into_iter().filter(|part| !part.is_zero());
    let unit = parts.clone().map(unit_of).min()?;
    Some((unit, parts.map(|part| part.abs().to_f64()).sum()))
}

/// The exponent of the lowest bit that is set.
fn unit_of(real: Real) -> i32 {
    let last_place = real.exponent() - (Precision::Quad.digits() - 1);
    last_place + real.convert(Precision::Quad).scale(-last_place).to_integer().trailing_zeros() as i32
}
