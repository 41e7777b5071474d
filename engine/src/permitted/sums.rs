//! The results of a floating-point region: a sum of products that a processor may regroup freely.
//!
//! Whatever the form, each term passes through a bounded number of roundings. So every form gives the
//! exact sum plus, for each term, its magnitude times the error of that many roundings.

use super::exact;
use super::semantics::{has_excess, operand};
use super::terms::{Factor, Term, partial_exponents};
use crate::diagnostic::Result;
use crate::doubt::Doubt;
use crate::intrinsic::Algebra;
use crate::number::Real;
use crate::operator::{Arithmetic, Relation};
use crate::range::{Interval, Range, Ranges, Rectangle, Tier, unbounded};
use crate::region;
use crate::run::machine::Machine;
use crate::tree::{Expr, Op};
use crate::types::{Precision, Type};

pub(super) fn evaluate<'p>(machine: &mut Machine<'p, Ranges>, root: &'p Expr) -> Result<Range> {
    let precision = root.ty().precision().ok_or_else(unbounded)?;
    let terms = operands_of(machine, root, precision)?;
    let ranges = &mut machine.semantics;
    let has_excess =
        has_excess(ranges, root, terms.iter().flat_map(|term| &term.factors).all(|factor| factor.base.is_point()));
    let area = match exact_in_array(ranges, root, &terms, precision)
        .or_else(|| one_rounding(ranges, &terms, precision, has_excess))
    {
        Some(area) => area,
        None => bound(ranges, &terms, root.ty())?,
    };
    result(ranges, area, root.ty())
}

/// The range of a computed value, whose zeros may have either sign.
pub(super) fn result(ranges: &mut Ranges, area: Rectangle, ty: Type) -> Result<Range> {
    let area = if ty.is_complex() { area.map(Interval::with_either_zero) } else { area.re.with_either_zero().into() };
    ranges.result(area, ty.precision().ok_or_else(unbounded)?)
}

/// The one result of an element that no form rounds. An array has many elements, and if each had a range, a mask or
/// a location that depends on them would have more outcomes than can be followed. The trips of a loop are as many.
fn exact_in_array(ranges: &mut Ranges, node: &Expr, terms: &[Term], precision: Precision) -> Option<Rectangle> {
    let area = (node.rank() > 0 || ranges.is_in_loops).then(|| exact::value(terms, precision)).flatten()?;
    check_integer_range(ranges, terms);
    Some(area)
}

/// A comparison may be evaluated as any equivalent one (6.6.6), so its two sides form one region.
pub(super) fn compare<'p>(
    machine: &mut Machine<'p, Ranges>,
    comparison: &'p Expr,
    relation: Relation,
) -> Result<Range> {
    let common = comparison.operand_type();
    let precision = common.precision().ok_or_else(unbounded)?;
    let mut terms = operands_of(machine, &comparison.operands()[0], precision)?;
    terms.extend(
        operands_of(machine, &comparison.operands()[1], precision)?
            .into_iter()
            .map(|term| Term { is_negated: !term.is_negated, ..term }),
    );
    let ranges = &mut machine.semantics;
    let (left, right) = match terms.as_slice() {
        [left, right] if left.is_bare() && right.is_bare() => {
            // Comparing an integer exactly is equivalent to converting it first.
            let mut side = |term: &Term| term.converted(ranges, precision, true);
            (side(left), -side(right))
        }
        _ => {
            let exact = exact_in_array(ranges, comparison, &terms, precision);
            (exact.map_or_else(|| bound(ranges, &terms, common), Ok)?, Interval::point(Real::ZERO).into())
        }
    };
    if terms.iter().any(|term| !term.is_bare() || term.factors[0].reach > 1) {
        // Factors may move to the other side as divisors.
        let (least, most) = partial_exponents(terms.iter().flat_map(|term| &term.factors));
        ranges.open_if(most.max(-least) >= (-precision.min_exponent()).into(), Doubt::OutOfRange);
    }
    Ok(outcome(ranges, relation, [left, right], common, comparison.ty()))
}

/// The truth, in the type `ty`, of a relation between two numbers of the type `common`.
pub(super) fn outcome(
    ranges: &mut Ranges,
    relation: Relation,
    [left, right]: [Rectangle; 2],
    common: Type,
    ty: Type,
) -> Range {
    // The comparison may be done by a difference, which such a processor flushes if it is small.
    let flushed = common.precision().filter(|_| ranges.processor.flushes_subnormals);
    let blur = flushed.map_or(Real::ZERO, |precision| ranges.underflow_error(precision));
    let may_be_equal = left.re.widened(blur).meets(right.re) && left.im.widened(blur).meets(right.im);
    let differs_in_im = left.im.low < right.im.high || left.im.high > right.im.low;
    ranges.compare(
        relation,
        [left.re.low < right.re.high || differs_in_im, may_be_equal, left.re.high > right.re.low],
        ty,
    )
}

fn operands_of<'p>(machine: &mut Machine<'p, Ranges>, root: &'p Expr, precision: Precision) -> Result<Vec<Term>> {
    let mut factor = |factor: &region::Factor<'p>| {
        let expression = factor.expression;
        let is_power = expression.arithmetic() == Some(Arithmetic::Power) && expression.ty().precision().is_some();
        let (base, exponent) = match expression.operands() {
            [base, exponent] if is_power && exponent.ty().precision().is_none() => {
                let (base, exponent) = (operand(machine, base)?, operand(machine, exponent)?);
                (base, Some(Range::Exact(machine.semantics.settle(exponent)?).integers().0))
            }
            _ => (operand(machine, expression)?, None),
        };
        let is_root = matches!(expression.op(), Op::Intrinsic(intrinsic) if intrinsic.algebra() == Algebra::SquareRoot);
        let reach = if is_root || (is_power && exponent.is_none()) { 2 } else { 1 };
        Ok(Factor {
            base: base.rectangle().at_least(precision),
            ty: expression.ty(),
            exponent,
            is_divisor: factor.is_divisor,
            reach,
        })
    };
    region::terms(root)
        .iter()
        .map(|term| {
            Ok(Term {
                is_negated: term.is_negated,
                factors: term.factors.iter().map(&mut factor).collect::<Result<_>>()?,
            })
        })
        .collect()
}

/// A sign change, one sum or one real product has no other form, so it has just the rounded result.
fn one_rounding(ranges: &mut Ranges, terms: &[Term], precision: Precision, has_excess: bool) -> Option<Rectangle> {
    let is_strict = !has_excess && ranges.tier == Tier::Permitted;
    let in_type = |real: Real| real.convert(precision);
    match terms {
        [only] if only.is_bare() && only.factors[0].ty.precision() == Some(precision) => {
            Some(only.converted(ranges, precision, has_excess))
        }
        [left, right] if is_strict && left.is_bare() && right.is_bare() => {
            let (a, b) = (left.converted(ranges, precision, false), right.converted(ranges, precision, false));
            let sum = |a: Interval, b: Interval| {
                Interval::new(in_type(a.low) + in_type(b.low), in_type(a.high) + in_type(b.high))
            };
            Some(Rectangle { re: sum(a.re, b.re), im: sum(a.im, b.im) })
        }
        [Term { is_negated, factors }]
            if is_strict
                && factors.len() == 2
                && factors.iter().all(|factor| factor.is_plain() && factor.reach == 1 && !factor.ty.is_complex()) =>
        {
            let (a, b) = (factors[0].base.re, factors[1].base.re);
            let products = [(a.low, b.low), (a.low, b.high), (a.high, b.low), (a.high, b.high)]
                .map(|(a, b)| Interval::point(in_type(a) * in_type(b)));
            let product = products.into_iter().reduce(Interval::hull)?;
            ranges.meets_underflow |=
                product.contains(Real::ZERO) && !a.contains(Real::ZERO) && !b.contains(Real::ZERO);
            Some(if *is_negated { -product } else { product }.into())
        }
        _ => None,
    }
}

pub(super) fn bound(ranges: &mut Ranges, terms: &[Term], ty: Type) -> Result<Rectangle> {
    let precision = ty.precision().ok_or_else(unbounded)?;
    let weakest = weakest_precision(terms, precision);
    let additions = terms.len() as f64 - 1.0;
    let zero = Interval::point(Real::ZERO);
    let (mut sum, mut error_re, mut error_im, mut total) = (Rectangle::from(zero), Real::ZERO, Real::ZERO, Real::ZERO);
    for term in terms {
        let is_weak = term.factors.iter().any(|factor| factor.ty.precision().is_none_or(|own| own < precision));
        let own = if is_weak { weakest } else { precision };
        let product = term.product()?;
        // A power of two can be raised exactly, but a rough processor need not know that.
        let fewest = if ranges.tier == Tier::HalfDigits && !term.is_bare() { 1.0 } else { 0.0 };
        let relative = ranges.relative_error(own, (term.roundings(own, ty) + additions).max(fewest));
        // A sum that is subnormal is exact, unless it is flushed.
        let flushing = if ranges.processor.flushes_subnormals && terms.len() > 1 {
            ranges.underflow_error(own)
        } else {
            Real::ZERO
        };
        let underflow = term.check_range(ranges, own, ty, terms.len()) + flushing;
        let mixes_parts = term
            .factors
            .iter()
            .filter(|factor| factor.ty.is_complex())
            .map(|factor| if factor.is_plain() { 1 } else { 2 })
            .sum::<u32>()
            > 1;
        let size = |side: Interval| if mixes_parts { product.magnitude() } else { side.magnitude() };
        let error = |side: Interval| if size(side).is_zero() { Real::ZERO } else { size(side) * relative + underflow };
        (error_re, error_im) = (error_re + error(product.re), error_im + error(product.im));
        total = total + product.re.magnitude().max(product.im.magnitude());
        ranges.open_if(terms.len() > 2 && total > Real::largest(own), Doubt::OutOfRange);
        sum = sum + product;
    }
    check_integer_range(ranges, terms);
    // The error sums were themselves rounded.
    let margin = Real::from(1.0 + 1e-9);
    let widened = Rectangle { re: sum.re.widened(error_re * margin), im: sum.im.widened(error_im * margin) };
    // No rounding changes the sign of a real product.
    let infinity = Real::from(f64::INFINITY);
    Ok(match terms {
        [only]
            if !ty.is_complex()
                && let Some(is_negative) = only.sign() =>
        {
            if is_negative {
                widened.re.clipped(-infinity, Real::ZERO)
            } else {
                widened.re.clipped(Real::ZERO, infinity)
            }
            .into()
        }
        _ => widened,
    })
}

/// The precision in which operands of the weaker types may meet each other first, as in `D+R+I`.
fn weakest_precision(terms: &[Term], precision: Precision) -> Precision {
    let weak = || {
        terms
            .iter()
            .flat_map(|term| &term.factors)
            .filter(|factor| factor.ty.precision().is_none_or(|own| own < precision))
    };
    // One weak operand alone is still rounded in its own type as a reciprocal (`D/5.0` as `0.2*D`), as a
    // power, or beside a common factor (`D*R+D` as `D*(R+1)`).
    let can_meet = weak().count() > 1
        || weak().any(|factor| !factor.is_plain())
        || (terms.len() > 1 && terms.iter().any(|term| !term.is_bare()));
    weak().filter_map(|factor| factor.ty.precision()).min().filter(|_| can_meet).unwrap_or(precision)
}

/// Integer operands may be combined with each other first, and that may overflow.
fn check_integer_range(ranges: &mut Ranges, terms: &[Term]) {
    let widths = terms
        .iter()
        .flat_map(|term| &term.factors)
        .filter_map(|factor| if let Type::Integer(width) = factor.ty { Some(width) } else { None });
    let Some(width) = widths.clone().min().filter(|_| widths.count() > 1) else { return };
    let integer_part = |term: &Term| {
        term.factors
            .iter()
            .filter(|factor| factor.ty.is_integer())
            .map(|factor| factor.base.magnitude().to_f64().max(1.0))
            .product::<f64>()
    };
    ranges.open_if(terms.iter().map(integer_part).sum::<f64>() > width.largest() as f64, Doubt::IntegerOverflow);
}
