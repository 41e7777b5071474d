//! Functions of integers and reals that need no series: truncation, signs, remainders and extremes.
//!
//! Integer arguments have one result, so the bounds here are asked only about floating-point references.

use super::Function;
use super::definition::*;
use super::signature::*;
use crate::diagnostic::Result;
use crate::dialect::Extension::{DoubleComplexIntrinsics, Fortran2018};
use crate::doubt::Doubt;
use crate::number::Real;
use crate::number::elementary::{self, Elementary};
use crate::operator::Relation;
use crate::range::{Interval, ROOT_ULPS, Range, Tier, unbounded};
use crate::types::{Precision, Type};
use crate::value::Value;

pub(super) const FAMILY: &[Definition] = &[
    Definition {
        function: Function::Aint,
        names: &[generic("AINT", Gives::Same).with_kind(), specific("DINT", Takes::Double, Gives::Double)],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[required("A", REAL)],
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: |call| Ok(Value::Real(call.real(0).truncate())),
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::Exact(|call| {
            whole_result(call, Interval::new(call.real(0).low.truncate(), call.real(0).high.truncate()))
        }),
        algebra: Algebra::Truncation,
        group: None,
    },
    Definition {
        function: Function::Nearest,
        names: &[
            generic("ANINT", Gives::Same).with_kind(),
            specific("DNINT", Takes::Double, Gives::Double),
            generic("NINT", Gives::Integer).with_kind(),
            specific("IDNINT", Takes::Double, Gives::Integer),
        ],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[required("A", REAL)],
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: nearest,
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::Exact(nearest_range),
        algebra: Algebra::Opaque,
        group: None,
    },
    Definition {
        function: Function::Abs,
        names: &[
            generic("ABS", Gives::Part),
            specific("IABS", Takes::Integer, Gives::Integer),
            specific("DABS", Takes::Double, Gives::Double),
            specific("CABS", Takes::Complex, Gives::Real),
            specific("CDABS", Takes::DoubleComplex, Gives::Double).with(DoubleComplexIntrinsics),
            specific("ZABS", Takes::DoubleComplex, Gives::Double).with(DoubleComplexIntrinsics),
        ],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[required("A", NUMBER)],
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: abs,
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::BudgetedIfComplex(abs_range),
        algebra: Algebra::Opaque,
        group: None,
    },
    Definition {
        function: Function::Mod,
        names: &[
            generic("MOD", Gives::Same),
            specific("AMOD", Takes::Real, Gives::Real),
            specific("DMOD", Takes::Double, Gives::Double),
        ],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[required("A", ORDERED), required("P", ALIKE)],
        restriction: unrestricted,
        domain: Domain::Where(|call| call.undefined_when(call.arguments[1].is_zero(), "its second argument is zero")),
        value: remainder,
        underflows: never_underflows,
        is_settled_by: settles_remainder,
        bound: Bound::Arithmetic(remainder_range),
        algebra: Algebra::Remainder,
        group: None,
    },
    Definition {
        function: Function::Sign,
        names: &[
            generic("SIGN", Gives::Same),
            specific("ISIGN", Takes::Integer, Gives::Integer),
            specific("DSIGN", Takes::Double, Gives::Double),
        ],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[
            required("A", ORDERED),
            required("B", &[Takes::Same, Takes::With(Fortran2018, &[Takes::SameButForKind])]),
        ],
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: sign,
        underflows: never_underflows,
        is_settled_by: |position, value| position == 0 && value.is_zero(),
        bound: Bound::Exact(sign_range),
        algebra: Algebra::Opaque,
        group: None,
    },
    Definition {
        function: Function::Dim,
        names: &[
            generic("DIM", Gives::Same),
            specific("IDIM", Takes::Integer, Gives::Integer),
            specific("DDIM", Takes::Double, Gives::Double),
        ],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[required("X", ORDERED), required("Y", ALIKE)],
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: positive_difference,
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::Arithmetic(positive_difference_range),
        algebra: Algebra::Opaque,
        group: None,
    },
    Definition {
        function: Function::Dprod,
        names: &[generic("DPROD", Gives::Double)],
        clause: "15.10",
        class: Class::Elemental,
        arguments: &[required("X", &[Takes::Real]), required("Y", SAME)],
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: double_product,
        underflows: underflows_unless_an_argument_is_zero,
        is_settled_by: |_, value| value.is_zero(),
        bound: Bound::Arithmetic(double_product_range),
        algebra: Algebra::Opaque,
        group: None,
    },
    Definition {
        function: Function::Max,
        names: &[
            generic("MAX", Gives::Longest),
            specific("MAX0", Takes::Integer, Gives::Integer),
            specific("AMAX1", Takes::Real, Gives::Real),
            specific("DMAX1", Takes::Double, Gives::Double),
            specific("AMAX0", Takes::Integer, Gives::Real),
            specific("MAX1", Takes::Real, Gives::Integer),
        ],
        clause: "15.10",
        class: Class::Elemental,
        arguments: CANDIDATES,
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: |call| Ok(extreme(call, Relation::Gt)),
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::Exact(|call| extreme_range(call, i64::max, Real::max)),
        algebra: Algebra::Symmetric,
        group: Some("max"),
    },
    Definition {
        function: Function::Min,
        names: &[
            generic("MIN", Gives::Longest),
            specific("MIN0", Takes::Integer, Gives::Integer),
            specific("AMIN1", Takes::Real, Gives::Real),
            specific("DMIN1", Takes::Double, Gives::Double),
            specific("AMIN0", Takes::Integer, Gives::Real),
            specific("MIN1", Takes::Real, Gives::Integer),
        ],
        clause: "15.10",
        class: Class::Elemental,
        arguments: CANDIDATES,
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: |call| Ok(extreme(call, Relation::Lt)),
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::Exact(|call| extreme_range(call, i64::min, Real::min)),
        algebra: Algebra::Symmetric,
        group: Some("min"),
    },
];

/// The arguments of MAX and MIN.
const CANDIDATES: &[Argument] = &[
    required("A1", &[Takes::Or(ORDERED), Takes::With(Fortran2018, STRING)]),
    Argument { presence: Presence::Repeated, ..required("A2", ALIKE) },
];

/// The result of a function that gives one of the whole numbers in a range.
pub(super) fn whole_result(call: &mut RangeCall<'_>, mut range: Interval) -> Result<Range> {
    // A KIND argument may ask for fewer digits than the whole number has.
    if let Type::Real(precision) = call.result
        && call.result < call.from
    {
        range = call.ranges.round(range, precision, call.ranges.processor.has_excess());
    }
    let result = call.real_result(range)?;
    Ok(if call.result.is_integer() { result } else { Range::Wholes(result.rectangle().re) })
}

/// Table 5's formula for the nearest whole number, `int(a+.5)`, evaluated in the type.
fn nearest_by_formula(a: Real) -> Real {
    (a + if a < Real::ZERO { -Real::HALF } else { Real::HALF }).truncate()
}

fn nearest(call: &Call<'_>) -> Result<Value> {
    let a = call.real(0);
    Ok(Value::Real(if call.method.uses_formulas() && !call.is_2018 { nearest_by_formula(a) } else { a.round() }))
}

/// The nearest whole number, and what the formula gives. Fortran 2018 has no formula.
fn nearest_range(call: &mut RangeCall<'_>) -> Result<Range> {
    let (a, precision) = (call.real(0), call.library()?.precision);
    if call.is_2018 {
        return whole_result(call, Interval::new(a.low.round(), a.high.round()));
    }
    let by_formula = |end: Real| Interval::point(nearest_by_formula(end.convert(precision)));
    // The formula's `int` may be an integer of the processor, which overflows.
    call.ranges.fragile_if(a.magnitude().exponent() >= 31);
    whole_result(call, Interval::new(a.low.round(), a.high.round()).hull(by_formula(a.low)).hull(by_formula(a.high)))
}

fn abs(call: &Call<'_>) -> Result<Value> {
    match &call.arguments[0] {
        Value::Integer(_, a) => call.whole(i128::from(*a).abs()),
        Value::Complex(z) if call.method.uses_formulas() => Ok(Value::Real(Elementary::Sqrt.of(z.norm_sqr()))),
        Value::Complex(z) => Ok(Value::Real(elementary::hypot(z.re, z.im))),
        _ => Ok(Value::Real(call.real(0).abs())),
    }
}

/// An absolute value is never a negative zero, so this does not go through `real_result`.
fn abs_range(call: &mut RangeCall<'_>) -> Result<Range> {
    let z = call.complex(0);
    if !call.from.is_complex() {
        return Ok(Range::Floating(z.re.abs().into()));
    }
    let mut library = call.library()?;
    let is_extreme = library.squares_leave_range(z);
    library.ranges.not_finite_if(is_extreme, Doubt::Formula);
    let mut length = library.budget(z.abs(), ROOT_ULPS);
    // Squares that underflow give anything from zero to a length that was rounded up among the subnormal numbers.
    if is_extreme && library.ranges.tier == Tier::HalfDigits && length.low < Real::ONE {
        length = Interval::new(Real::ZERO, length.high + length.high);
    }
    library.ranges.result(length.into(), library.precision)
}

fn remainder(call: &Call<'_>) -> Result<Value> {
    if let [Value::Integer(_, a), Value::Integer(_, p)] = call.arguments {
        return call.whole(i128::from(*a) % i128::from(*p));
    }
    let (a, p) = (call.real(0), call.real(1));
    Ok(Value::Real(if call.method.uses_formulas() { a - (a / p).truncate() * p } else { a % p }))
}

/// Nothing is left of zero, nor of an integer that is divided by one.
pub(super) fn settles_remainder(position: usize, value: &Value) -> bool {
    if position == 0 { value.is_zero() } else { value.integer().is_some_and(|divisor| divisor.unsigned_abs() == 1) }
}

/// The exact remainder, and what Table 5's formula `a-int(a/p)*p` gives in any of its forms.
fn remainder_range(call: &mut RangeCall<'_>) -> Result<Range> {
    let (a, p, precision) = (call.real(0), call.real(1), call.library()?.precision);
    let quotient = a.divided_by(p).ok_or_else(unbounded)?;
    // The formula's `int` may be an integer of the processor, which overflows.
    call.ranges.fragile_if(quotient.magnitude().exponent() >= 31);
    // With excess precision the formula is done in a format that is not known, unless binary64 makes it exact.
    let room = Precision::Double.digits() - precision.digits();
    let has_known_format = !call.ranges.processor.has_excess() || (room > 0 && quotient.magnitude().exponent() < room);
    if a.is_point() && p.is_point() && has_known_format {
        let outcomes = remainders(a.low.convert(precision), p.low.convert(precision), call.ranges.tier);
        let outcome = outcomes[call.ranges.choose(outcomes.len())];
        return call.real_result(Interval::point(outcome));
    }
    let mut library = call.library()?;
    let quotient = library.budget(quotient, 1.0);
    let (first, last) = (quotient.low.truncate(), quotient.high.truncate());
    let error = library.error(a.magnitude(), 1.5);
    if (last - first).partial_cmp(&Real::ONE).is_none_or(|order| order.is_gt()) {
        return call.real_result(p.hull(-p).widened(error));
    }
    let whole = if call.ranges.choose(1 + usize::from(first != last)) == 0 { first } else { last };
    call.real_result(if whole.is_zero() { a } else { (a - Interval::point(whole) * p).widened(error) })
}

/// The remainder of two numbers, and each other value that the formula can give. Nothing between them is permitted.
fn remainders(a: Real, p: Real, tier: Tier) -> Vec<Real> {
    distinct(std::iter::once(a % p).chain(remainders_by_formula(a, p, Real::truncate, tier)))
}

/// What `a-whole(a/p)*p` gives in each of its forms.
pub(super) fn remainders_by_formula(
    a: Real,
    p: Real,
    to_whole: fn(Real) -> Real,
    tier: Tier,
) -> impl Iterator<Item = Real> {
    [a / p, a * (Real::ONE / p)].into_iter().flat_map(move |quotient| {
        let whole = to_whole(quotient);
        // The product may be rounded, or fused with the difference.
        let forms = [a - whole * p, (-whole).mul_add(p, a)];
        // The same with `p` factored out, which no careful library does.
        let rough = (tier == Tier::HalfDigits).then(|| (quotient - whole) * p);
        forms.into_iter().chain(rough)
    })
}

/// Each finite outcome once, since each costs a path.
pub(super) fn distinct(outcomes: impl Iterator<Item = Real>) -> Vec<Real> {
    let mut found = Vec::new();
    for outcome in outcomes {
        if outcome.is_finite() && !found.contains(&outcome) {
            found.push(outcome);
        }
    }
    found
}

fn sign(call: &Call<'_>) -> Result<Value> {
    if let [Value::Integer(_, a), Value::Integer(_, b)] = call.arguments {
        return call.whole(i128::from(*a).abs() * if *b < 0 { -1 } else { 1 });
    }
    let size = call.real(0).abs();
    let is_negative = if call.is_2018 { call.real(1).has_minus_sign() } else { call.real(1) < Real::ZERO };
    Ok(Value::Real(if is_negative { -size } else { size }))
}

fn sign_range(call: &mut RangeCall<'_>) -> Result<Range> {
    let (size, b) = (call.real(0).abs(), call.real(1));
    let is_negative = call.ranges.choose_negative(b);
    call.real_result(if is_negative { -size } else { size })
}

fn positive_difference(call: &Call<'_>) -> Result<Value> {
    if let [Value::Integer(_, x), Value::Integer(_, y)] = call.arguments {
        return call.whole((i128::from(*x) - i128::from(*y)).max(0));
    }
    let (x, y) = (call.real(0), call.real(1));
    Ok(Value::Real(if x > y { x - y } else { Real::ZERO }))
}

fn positive_difference_range(call: &mut RangeCall<'_>) -> Result<Range> {
    let (x, y) = (call.real(0), call.real(1));
    let difference = call.library()?.rounded_sum(x, -y);
    call.real_result(difference.not_negative())
}

fn double_product(call: &Call<'_>) -> Result<Value> {
    let x = call.real(0);
    Ok(Value::Real(x.convert(call.result.precision().unwrap_or(x.precision())) * call.real(1)))
}

fn double_product_range(call: &mut RangeCall<'_>) -> Result<Range> {
    let (x, y) = (call.real(0), call.real(1));
    let narrow = call.from.precision();
    let mut library = call.library()?;
    let mut product = library.rounded_product(x, y);
    // Fortran 2018 only recommends double precision here, so a product of the arguments' kind is no worse than inaccurate.
    let ranges = library.ranges;
    if let Some(narrow) = narrow.filter(|_| ranges.is_fortran_2018 && ranges.tier == Tier::HalfDigits) {
        ranges.open_if(product.magnitude() > Real::largest(narrow), Doubt::OutOfRange);
        let error = product.magnitude() * Real::power_of_two(Precision::Double, 1 - narrow.digits());
        product = product.widened(error + ranges.underflow_error(narrow));
    }
    call.real_result(product)
}

/// The first argument that no other beats. A string is padded to the length of the longest.
fn extreme(call: &Call<'_>, beats: Relation) -> Value {
    let (first, rest) = (&call.arguments[0], &call.arguments[1..]);
    let best = rest.iter().fold(first, |best, next| if beats.between(next, best) { next } else { best });
    best.clone().fitted(call.arguments.iter().map(Value::length).max().unwrap_or(0))
}

/// An extreme is monotonic in each argument, so the ends of its range are the extremes of their ends.
fn extreme_range(
    call: &mut RangeCall<'_>,
    of_integers: fn(i64, i64) -> i64,
    of_reals: fn(Real, Real) -> Real,
) -> Result<Range> {
    // AMAX0 and AMIN0 choose among integers, and then convert.
    if let Type::Integer(width) = call.from {
        let ends = call.arguments.iter().map(Range::integers);
        let (low, high) = ends.reduce(|a, b| (of_integers(a.0, b.0), of_integers(a.1, b.1))).ok_or_else(unbounded)?;
        let best = call.ranges.whole_numbers(width, low.into(), high.into())?;
        return call.ranges.convert(best, call.from, call.result);
    }
    let others = (1..call.arguments.len()).map(|position| call.real(position));
    let best = others.fold(call.real(0), |a, b| Interval::new(of_reals(a.low, b.low), of_reals(a.high, b.high)));
    call.real_result(best)
}
