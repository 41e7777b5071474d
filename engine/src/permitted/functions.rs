//! The results of intrinsic functions, and of powers whose exponent is not an integer.
//!
//! A function's range over its arguments' ranges covers their conditioning; its budget is added to that.

use super::interval::Interval;
use super::rectangle::Rectangle;
use super::semantics::{Range, Ranges, Tier, unbounded};
use crate::diagnostic::Result;
use crate::intrinsic::Function;
use crate::number::Real;
use crate::number::elementary::{self, Elementary};
use crate::run::machine::Semantics;
use crate::tree::Expr;
use crate::types::{Precision, Type};

/// The budget of SQRT and of the absolute value of a complex, in units in the last place.
const ROOT_ULPS: f64 = 2.0;
/// The budget of the other real functions, and of a real power.
const REAL_ULPS: f64 = 4.0;
/// The budget of a complex function, measured against the absolute value of its result.
const COMPLEX_ULPS: f64 = 6.0;

/// The library of one precision.
struct Library<'a> {
    ranges: &'a mut Ranges,
    precision: Precision,
}

pub(super) fn intrinsic(
    ranges: &mut Ranges,
    reference: &Expr,
    function: Function,
    arguments: &[Range],
) -> Result<Range> {
    let (from, to) = (reference.operand_type(), reference.ty());
    let Some(precision) = from.precision().filter(|_| !matches!(function, Function::Convert | Function::Cmplx)) else {
        return conversion(ranges, function, arguments, from, to);
    };
    let argument = |index: usize| arguments[index].rectangle().at_least(precision);
    let has_excess = ranges.has_excess(reference, false);
    let precision = if function == Function::Dprod { to.precision().unwrap_or(precision) } else { precision };
    let mut library = Library { ranges, precision };
    let (z, x) = (argument(0), argument(0).re);
    let result: Rectangle = match function {
        Function::Aimag => return Ok(Range::Floating(z.im.into())),
        Function::Conjg => return Ok(Range::Floating(Rectangle { re: z.re, im: -z.im })),
        Function::Abs if from.is_complex() => {
            return library.complex_abs(z).and_then(|size| library.ranges.result(size.into(), precision));
        }
        Function::Abs => return Ok(Range::Floating(x.abs().into())),
        Function::Aint => Interval::new(x.low.truncate(), x.high.truncate()).into(),
        Function::Nearest => library.nearest(x).into(),
        Function::Mod => library.remainder(x, argument(1).re)?.into(),
        Function::Sign => if library.ranges.choose_negative(argument(1).re) { -x.abs() } else { x.abs() }.into(),
        Function::Dim => {
            library.once_rounded(x, -argument(1).re, false, has_excess).clipped(Real::ZERO, f64::INFINITY.into()).into()
        }
        Function::Dprod => library.once_rounded(x, argument(1).re, true, has_excess).into(),
        Function::Max | Function::Min => {
            let pick = if function == Function::Max { Real::max } else { Real::min };
            (1..arguments.len())
                .map(|index| argument(index).re)
                .fold(x, |best, next| Interval::new(pick(best.low, next.low), pick(best.high, next.high)))
                .into()
        }
        Function::Atan2 => library.angle(x, argument(1).re).map(|angle| library.budget(angle, REAL_ULPS))?.into(),
        Function::Elementary(function) if from.is_complex() => library.complex(function, z)?,
        Function::Elementary(function) => library.real(function, x)?.into(),
        _ => return Err(unbounded()),
    };
    let result =
        if from.is_complex() { result.map(Interval::with_either_zero) } else { result.re.with_either_zero().into() };
    let result = ranges.result(result, precision)?;
    if to.is_integer() { ranges.convert(result, from, to) } else { Ok(result) }
}

/// INT, REAL, DBLE and CMPLX; and AMAX0 and AMIN0, which choose among integers and then convert.
fn conversion(ranges: &mut Ranges, function: Function, arguments: &[Range], from: Type, to: Type) -> Result<Range> {
    match (function, arguments, from) {
        (Function::Max | Function::Min, _, Type::Integer(width)) => {
            let pick = if function == Function::Max { i64::max } else { i64::min };
            let (low, high) = arguments
                .iter()
                .map(Range::integers)
                .reduce(|a, b| (pick(a.0, b.0), pick(a.1, b.1)))
                .ok_or_else(unbounded)?;
            let best = ranges.whole_numbers(width, low.into(), high.into())?;
            ranges.convert(best, from, to)
        }
        (_, [re, im], _) => {
            let mut part = |part: &Range| ranges.convert(part.clone(), from, to).map(|part| part.rectangle().re);
            Ok(Range::Floating(Rectangle { re: part(re)?, im: part(im)? }))
        }
        _ => ranges.convert(arguments[0].clone(), from, to),
    }
}

pub(super) fn power(ranges: &mut Ranges, power: &Expr, base: Range, exponent: Range) -> Result<Range> {
    let ty = power.ty();
    let precision = ty.precision().ok_or_else(unbounded)?;
    let mut operand = |range: Range, index: usize| {
        ranges.convert(range, power.operands()[index].ty(), ty).map(|range| range.rectangle().at_least(precision))
    };
    let (base, exponent) = (operand(base, 0)?, operand(exponent, 1)?);
    let mut library = Library { ranges, precision };
    let result = if ty.is_complex() {
        library.complex_power(base, exponent)?.map(Interval::with_either_zero)
    } else {
        library.real_power(base.re, exponent.re)?.with_either_zero().into()
    };
    ranges.result(result, precision)
}

impl Library<'_> {
    /// The error that a budget allows on a result of this size. One unit is at most two roundings.
    fn error(&mut self, size: Real, ulps: f64) -> Real {
        size * self.ranges.relative_error(self.precision, 2.0 * ulps)
            + self.ranges.underflow_error(self.precision) * ulps.min(COMPLEX_ULPS).into()
    }

    /// Widens a real result, but not across zero.
    fn budget(&mut self, exact: Interval, ulps: f64) -> Interval {
        if exact.is_zero() {
            return exact;
        }
        let infinity = Real::from(f64::INFINITY);
        let (low, high) = (self.error(exact.low.abs(), ulps), self.error(exact.high.abs(), ulps));
        let widened = Interval::point(exact.low).widened(low).hull(Interval::point(exact.high).widened(high));
        widened.clipped(
            if exact.low >= Real::ZERO { Real::ZERO } else { -infinity },
            if exact.high <= Real::ZERO { Real::ZERO } else { infinity },
        )
    }

    fn normwise(&mut self, exact: Rectangle, ulps: f64) -> Rectangle {
        let error = self.error(exact.magnitude(), ulps);
        exact.map(|side| side.widened(error))
    }

    fn once_rounded(&mut self, a: Interval, b: Interval, is_product: bool, has_excess: bool) -> Interval {
        let precision = self.precision;
        let operate = |a: Real, b: Real| {
            if is_product {
                a.convert(precision) * b.convert(precision)
            } else {
                a.convert(precision) + b.convert(precision)
            }
        };
        if has_excess || self.ranges.tier == Tier::HalfDigits {
            let exact = if is_product { a.at_least(precision) * b } else { a + b };
            return self.budget(exact, 0.5);
        }
        let corners = [(a.low, b.low), (a.low, b.high), (a.high, b.low), (a.high, b.high)]
            .map(|(a, b)| Interval::point(operate(a, b)));
        corners.into_iter().fold(corners[0], Interval::hull)
    }

    /// The nearest whole number, and what Table 5's formula `int(a+.5)` gives in the type.
    fn nearest(&mut self, x: Interval) -> Interval {
        let by_formula = |end: Real| {
            let end = end.convert(self.precision);
            Interval::point((end + if end < Real::ZERO { -Real::HALF } else { Real::HALF }).truncate())
        };
        let exact = Interval::new(x.low.round(), x.high.round());
        let both = exact.hull(by_formula(x.low)).hull(by_formula(x.high));
        // The formula's `int` may be an integer of the processor, which overflows.
        self.ranges.is_fragile |= x.magnitude().exponent() >= 31;
        both
    }

    /// The exact remainder, and Table 5's formula `a-int(a/p)*p` in any of its forms.
    fn remainder(&mut self, a: Interval, p: Interval) -> Result<Interval> {
        let quotient = a.divided_by(p).ok_or_else(unbounded)?;
        self.ranges.is_fragile |= quotient.magnitude().exponent() >= 31;
        let quotient = self.budget(quotient, 1.0);
        let (first, last) = (quotient.low.truncate(), quotient.high.truncate());
        let error = self.error(a.magnitude(), 1.5);
        if (last - first).partial_cmp(&Real::ONE).is_none_or(|order| order.is_gt()) {
            return Ok(p.hull(-p).widened(error));
        }
        let whole = if self.ranges.choose(1 + usize::from(first != last)) == 0 { first } else { last };
        Ok(if whole.is_zero() { a } else { (a - Interval::point(whole) * p).widened(error) })
    }

    /// The part of an argument's range that lies in a domain. A form that leaves it could give anything.
    fn within(&mut self, x: Interval, low: Real, high: Real) -> Interval {
        self.ranges.is_open |= x.low < low || x.high > high;
        x.clipped(low, high)
    }

    fn real(&mut self, function: Elementary, x: Interval) -> Result<Interval> {
        use Elementary::*;
        let x = match function {
            Sqrt | Log | Log10 => self.within(x, Real::ZERO, f64::INFINITY.into()),
            Asin | Acos => self.within(x, -Real::ONE, Real::ONE),
            // Reducing a large argument with a rounded pi is poor, but not wrong.
            Sin | Cos | Tan if self.ranges.tier == Tier::HalfDigits => {
                x.widened(x.magnitude() * Real::power_of_two(Precision::Double, 2 - self.precision.digits()))
            }
            _ => x,
        };
        if matches!(function, Sinh | Cosh | Tanh) {
            self.note_exponential(x);
        }
        let image = x.at_least(self.precision).image(function).ok_or_else(unbounded)?;
        let image =
            if matches!(function, Sqrt | Exp | Acos) { image.clipped(Real::ZERO, f64::INFINITY.into()) } else { image };
        Ok(self.budget(image, if function == Sqrt { ROOT_ULPS } else { REAL_ULPS }))
    }

    /// Notes a textbook formula whose EXP of this argument would leave the range.
    fn note_exponential(&mut self, x: Interval) {
        self.ranges.is_fragile |=
            x.magnitude().to_f64() > f64::from(-self.precision.min_exponent()) * std::f64::consts::LN_2;
    }

    /// Notes a textbook formula whose squares of these parts would leave the range, the smaller one included.
    fn note_squares(&mut self, z: Rectangle) {
        let (least, most) = z.exponents();
        self.ranges.is_fragile |=
            !z.is_zero() && 2 * most.max(-least) >= (-self.precision.min_exponent() - self.precision.digits()).into();
    }

    fn complex_abs(&mut self, z: Rectangle) -> Result<Interval> {
        self.note_squares(z);
        Ok(self.budget(z.abs(), ROOT_ULPS))
    }

    /// The angles of the points (x, y). On the negative real axis, the path chooses a side of the cut.
    fn angle(&mut self, y: Interval, x: Interval) -> Result<Interval> {
        if x.contains(Real::ZERO) && y.contains(Real::ZERO) {
            return Err(unbounded());
        }
        let precision =
            [x.low, x.high, y.low, y.high].into_iter().map(Real::precision).fold(self.precision, Precision::max);
        let (x, y) = (x.at_least(precision), y.at_least(precision));
        if x.low > Real::ZERO {
            return Ok(if y.is_zero() { y } else { y.at_corners(x, elementary::atan2) });
        }
        let is_below = self.ranges.choose_negative(y);
        let upper = if is_below { -y } else { y }
            .clipped(Real::ZERO, f64::INFINITY.into())
            .at_least(precision)
            .at_corners(x, elementary::atan2);
        Ok(if is_below { -upper } else { upper })
    }

    fn complex(&mut self, function: Elementary, z: Rectangle) -> Result<Rectangle> {
        use Elementary::*;
        let precision = self.precision;
        let of = |function: Elementary, x: Interval| x.at_least(precision).image(function).ok_or_else(unbounded);
        let polar = |size: Interval, angle: Interval| {
            Ok::<_, crate::Diagnostic>(Rectangle { re: size * of(Cos, angle)?, im: size * of(Sin, angle)? })
        };
        let exact = match function {
            Sqrt if z.contains_zero() => {
                let size = of(Sqrt, z.abs())?;
                Rectangle { re: size, im: size.hull(-size) }
            }
            Sqrt => {
                self.note_squares(z);
                polar(of(Sqrt, z.abs())?, self.angle(z.im, z.re)?.scaled(-1))?
            }
            Log => {
                self.note_squares(z);
                // The usual formula takes the logarithm of a rounded length.
                let length = self.budget(z.abs(), ROOT_ULPS);
                Rectangle { re: of(Log, length)?, im: self.angle(z.im, z.re)? }
            }
            Exp => {
                self.note_exponential(z.re);
                polar(of(Exp, z.re)?, z.im)?
            }
            _ => {
                self.note_exponential(z.im);
                let (sin, cos, sinh, cosh) = (of(Sin, z.re)?, of(Cos, z.re)?, of(Sinh, z.im)?, of(Cosh, z.im)?);
                if function == Sin {
                    Rectangle { re: sin * cosh, im: cos * sinh }
                } else {
                    Rectangle { re: cos * cosh, im: -(sin * sinh) }
                }
            }
        };
        Ok(self.normwise(exact, COMPLEX_ULPS))
    }

    /// By a library function, by `EXP(y*LOG(x))`, or by multiplication if `y` is whole.
    fn real_power(&mut self, x: Interval, y: Interval) -> Result<Interval> {
        let x = self.within(x, Real::ZERO, f64::INFINITY.into()).at_least(self.precision);
        self.ranges.is_open |= x.low.is_zero() && y.low <= Real::ZERO;
        if x.is_zero() {
            return Ok(x);
        }
        let exact = x.at_corners(y, elementary::power).clipped(Real::ZERO, f64::INFINITY.into());
        let size = if x.low.is_zero() { Interval::point(x.high) } else { x };
        let logarithm = size.image(Elementary::Log).ok_or_else(unbounded)? * y;
        self.note_exponential(logarithm);
        let is_whole =
            y.low.truncate() != y.high.truncate() || y.low.truncate() == y.low || y.high.truncate() == y.high;
        let multiplications = if is_whole { y.magnitude().to_f64().min(1024.0) } else { 0.0 };
        Ok(self.budget(exact, REAL_ULPS + 2.0 * logarithm.magnitude().to_f64() + multiplications))
    }

    /// The defining formula of 6.1.4, with each step's own error.
    fn complex_power(&mut self, z: Rectangle, w: Rectangle) -> Result<Rectangle> {
        let logarithm = self.complex(Elementary::Log, z)?;
        let product = self.normwise(w * logarithm, 2.0);
        self.complex(Elementary::Exp, product)
    }
}
