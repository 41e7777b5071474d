//! The results of the sums and comparisons that the functions of arrays make.
//!
//! The standard asks only for an approximation of a sum or a product, so each is bounded as a region, in which the
//! terms may meet in any order. Where no order rounds anything, it has one result.

use super::semantics::Datum;
use super::terms::{Factor, Term};
use super::{exact, sums};
use crate::diagnostic::Result;
use crate::doubt::Doubt;
use crate::number::Real;
use crate::number::elementary::Elementary;
use crate::operator::Relation;
use crate::range::{Interval, Library, ROOT_ULPS, Range, Ranges, Rectangle, Taint, unbounded};
use crate::run::{Reductions, Typed};
use crate::types::{Precision, Type};
use crate::value::Value;

/// What each element adds to the budget of NORM2. A library that scales as it goes rounds a quotient, its square, a
/// product and a sum for each, and the root halves that.
const NORM_ULPS_EACH: f64 = 2.0;

impl Reductions<Datum> for Ranges {
    fn stored(&mut self, (datum, ty): &Typed<Datum>) -> Result<Value> {
        self.steering.join(datum.taint.spread());
        self.one_value(datum.range.clone(), *ty)
    }

    fn holds(&mut self, relation: Relation, sides: [&Typed<Datum>; 2], common: Type) -> Result<bool> {
        let Datum { range, taint } = self.computing(|ranges| {
            let mut side = |side: &Typed<Datum>| {
                let own = ranges.used(side);
                // Comparing an integer exactly is equivalent to converting it first.
                let (exact, converted) = (own.rectangle(), ranges.convert(own, side.1, common)?.rectangle());
                Result::Ok(Rectangle { re: exact.re.hull(converted.re), im: exact.im.hull(converted.im) })
            };
            let (left, right) = (side(sides[0])?, side(sides[1])?);
            Ok(sums::outcome(ranges, relation, [left, right], common, Type::Logical(crate::types::Width::Four)))
        })?;
        self.steering.join(taint);
        Ok(self.settle(range)?.is_true())
    }

    fn extreme(&mut self, elements: &[&Typed<Datum>], is_greatest: bool) -> Result<Datum> {
        let choose = if is_greatest { Real::max } else { Real::min };
        self.computing(|ranges| {
            let sides = elements.iter().map(|element| ranges.used(element).rectangle().re);
            let side = sides.reduce(|a, b| Interval::new(choose(a.low, b.low), choose(a.high, b.high)));
            // Of two zeros with different signs, either may be taken.
            Ok(Range::Floating(side.ok_or_else(unbounded)?.with_either_zero().into()))
        })
    }

    /// Whether the most negative integer, or an infinity, is a number that it supports is for the processor to say.
    fn limit(&mut self, ty: Type, is_negative: bool) -> Datum {
        match ty {
            Type::Integer(width) if is_negative => {
                Datum { range: Range::Integers(width, -width.largest() - 1, -width.largest()), taint: Taint::default() }
            }
            Type::Integer(width) => Value::Integer(width, width.largest()).into(),
            _ => {
                let largest = Real::largest(ty.precision().unwrap_or(Precision::Single));
                let taint = Taint { unless_finite: Some(Doubt::NoElements), ..Taint::default() };
                Datum { range: Value::Real(if is_negative { -largest } else { largest }).into(), taint }
            }
        }
    }

    fn conjugate(datum: &Datum) -> Datum {
        let Rectangle { re, im } = datum.range.rectangle();
        Datum { range: Range::Floating(Rectangle { re, im: -im }), taint: datum.taint }
    }

    fn sum_of_products(&mut self, terms: &[Vec<&Typed<Datum>>], ty: Type) -> Result<Datum> {
        let precision = ty.precision().ok_or_else(unbounded)?;
        self.computing(|ranges| {
            let mut factor = |element: &&Typed<Datum>| {
                let base = ranges.used(element).rectangle().at_least(precision);
                Factor { base, ty: element.1, exponent: None, is_divisor: false, reach: 1 }
            };
            let term = |factors: &Vec<&Typed<Datum>>| Term {
                is_negated: false,
                factors: factors.iter().map(&mut factor).collect(),
            };
            let terms: Vec<Term> = terms.iter().map(term).collect();
            let area = exact::value(&terms, precision).map_or_else(|| sums::bound(ranges, &terms, ty), Ok)?;
            sums::result(ranges, area, ty)
        })
    }

    fn norm(&mut self, elements: &[&Typed<Datum>], ty: Type) -> Result<Datum> {
        let precision = ty.precision().ok_or_else(unbounded)?;
        self.computing(|ranges| {
            let sizes: Vec<Interval> = elements.iter().map(|own| ranges.used(own).rectangle().re.abs()).collect();
            let largest = sizes.iter().map(|size| size.high).fold(Real::ZERO, Real::max);
            let scale = if largest.is_zero() { 0 } else { largest.exponent() };
            let scaled = sizes.iter().map(|size| size.at_least(Precision::Quad).scaled(-scale));
            let squares = scaled.fold(Interval::point(Real::ZERO), |sum, size| sum + size * size);
            let root = squares.not_negative().image(Elementary::Sqrt).ok_or_else(unbounded)?.scaled(scale);
            // The standard only recommends that the squares be kept in range, so a plain formula is just poor.
            let reach = 2 * scale.abs() + sizes.len().max(1).ilog2() as i32 + precision.digits();
            ranges.fragile_if(reach >= precision.max_exponent());
            let mut library = Library { ranges, precision };
            let side = library.budget(root, ROOT_ULPS + NORM_ULPS_EACH * sizes.len() as f64);
            library.real_result(side)
        })
    }

    fn in_doubt(&mut self, mut datum: Datum, doubt: Doubt) -> Datum {
        datum.taint.join(Taint::open(doubt));
        self.anywhere.join(Taint::open(doubt));
        datum
    }

    fn set_fusing(&mut self, is_fusing: bool) -> bool {
        std::mem::replace(&mut self.is_fusing, is_fusing)
    }
}

impl Ranges {
    /// Computes one value, which gets the taint that arises meanwhile.
    fn computing(&mut self, compute: impl FnOnce(&mut Ranges) -> Result<Range>) -> Result<Datum> {
        let outer = std::mem::take(&mut self.taint);
        let range = compute(self);
        let taint = std::mem::replace(&mut self.taint, outer);
        Ok(Datum { range: range?, taint })
    }

    /// An element as an operand of the value being computed, which takes on its taint.
    fn used(&mut self, (datum, ty): &Typed<Datum>) -> Range {
        self.taint.join(datum.taint.spread());
        self.as_used(datum.range.clone(), *ty)
    }
}
