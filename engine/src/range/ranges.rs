//! The state of one run over ranges: how much each rounding may err, and which path is being followed.
//!
//! Where a range leaves a discrete outcome open (a comparison, a sign, a branch cut, a subscript), the run makes
//! a *choice*, and is repeated for every other one. Each sequence of choices is a *path*. Following outcomes apart
//! keeps the values between them out of the permitted results.

use super::{Interval, Processor, Range, Rectangle, Taint};
use crate::diagnostic::{Diagnostic, Result};
use crate::doubt::Doubt;
use crate::number::{Complex, Real};
use crate::operator::Relation;
use crate::types::{Precision, Type, Width};
use crate::value::Value;
use std::cmp::Ordering;

/// The error that a rough processor may make in reading a decimal constant, in units in the last place.
const CONSTANT_ULPS: f64 = 4.0;

/// How much error each rounded operation may make.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tier {
    /// That of correct rounding, or of a library function's budget.
    Permitted,
    /// Anything that keeps the leading half of the digits. An operation that rounds nothing still has one result.
    HalfDigits,
}

/// The state of a run over ranges.
pub(crate) struct Ranges {
    pub(crate) processor: Processor,
    pub(crate) tier: Tier,
    /// The compiler sees the operands as constants.
    pub(crate) is_folded: bool,
    /// The program is judged by Fortran 2018, which asks less of some functions than FORTRAN 77 did.
    pub(crate) is_fortran_2018: bool,
    /// What is being computed goes into a sum of an array's elements, which a processor may fuse it with.
    pub(crate) is_fusing: bool,
    /// That of the value being computed.
    pub(crate) taint: Taint,
    /// That of whatever has decided a condition, a subscript or a string on this path. It reaches every result.
    pub(crate) steering: Taint,
    /// That of any value on any path, whether or not it reaches a result.
    pub(crate) anywhere: Taint,
    /// Some value on some path is subnormal, or underflows.
    pub(crate) meets_underflow: bool,
    /// Why this path ended early, if that is more than a prohibited operation.
    pub(crate) failure: Option<Doubt>,
    /// How many subnormal operands this path has taken both ways.
    pub(super) flushes: usize,
    pub(crate) choices: Choices,
    /// A sum of products that no form rounds has one result even if it is no element of an array expression.
    pub(crate) is_in_loops: bool,
}

/// The choices of one path, or of one outcome of a statement.
#[derive(Default)]
pub(crate) struct Choices {
    /// For each, the one taken and how many there were.
    made: Vec<(usize, usize)>,
    next: usize,
}

impl Choices {
    /// Moves to the next combination; false once all have been taken.
    pub(crate) fn advance(&mut self) -> bool {
        self.next = 0;
        while let Some((taken, count)) = self.made.pop() {
            if taken + 1 < count {
                self.made.push((taken + 1, count));
                return true;
            }
        }
        false
    }
}

/// The path cannot go on: a value may be prohibited, or cannot be bounded.
pub(crate) fn unbounded() -> Diagnostic {
    Diagnostic::new("6.6.4", "an allowed form has no bound")
}

impl Ranges {
    pub(crate) fn new(processor: Processor, tier: Tier, is_folded: bool) -> Ranges {
        Ranges {
            processor,
            tier,
            is_folded,
            is_fortran_2018: false,
            is_fusing: false,
            taint: Taint::default(),
            steering: Taint::default(),
            anywhere: Taint::default(),
            meets_underflow: false,
            failure: None,
            flushes: 0,
            choices: Choices::default(),
            is_in_loops: false,
        }
    }

    /// Notes, if the condition holds, that some allowed form of the value being computed could give anything.
    pub(crate) fn open_if(&mut self, holds: bool, doubt: Doubt) {
        if holds {
            self.raise(Taint::open(doubt));
        }
    }

    /// Notes, if the condition holds, that a textbook formula for the value being computed leaves the range.
    pub(crate) fn fragile_if(&mut self, holds: bool) {
        self.raise(Taint { is_fragile: holds, ..Taint::default() });
    }

    /// Notes, if the condition holds, that the value being computed may be an infinity or a NaN.
    pub(crate) fn not_finite_if(&mut self, holds: bool, doubt: Doubt) {
        self.raise(Taint { unless_finite: holds.then_some(doubt), ..Taint::default() });
    }

    fn raise(&mut self, taint: Taint) {
        self.taint.join(taint);
        self.anywhere.join(taint);
    }

    /// Ends the path, for this reason.
    pub(crate) fn give_up(&mut self, doubt: Doubt) -> Diagnostic {
        self.failure = Some(doubt);
        unbounded()
    }

    /// One of `count` outcomes; the other paths take the rest.
    pub(crate) fn choose(&mut self, count: usize) -> usize {
        let Choices { made, next } = &mut self.choices;
        if count <= 1 {
            return 0;
        }
        if *next == made.len() {
            made.push((0, count));
        }
        *next += 1;
        made[*next - 1].0
    }

    /// Moves to the next combination of choices; false once all have been taken.
    pub(crate) fn take_next_path(&mut self) -> bool {
        (self.flushes, self.failure, self.steering) = (0, None, Taint::default());
        self.choices.advance()
    }

    /// Whether a number in this range counts as negative. A zero that may have either sign may or may not.
    ///
    /// A zero that is surely negative does, on a processor that tells the two apart. A folder sees `-0.0`, which is
    /// a computed zero.
    pub(crate) fn choose_negative(&mut self, range: Interval) -> bool {
        let is_surely_signed = self.processor.signs_zero && !self.is_folded && range.low.has_minus_sign();
        range.high < Real::ZERO
            || (is_surely_signed && range.high.has_minus_sign())
            || (range.low.has_minus_sign() && self.choose(2) == 1)
    }

    /// The relative error after this many roundings. One rounding errs by at most `2**-digits`.
    pub(crate) fn relative_error(&mut self, precision: Precision, roundings: f64) -> Real {
        let linear = roundings * Real::power_of_two(Precision::Double, -precision.digits()).to_f64();
        self.open_if(linear > 0.25, Doubt::TooWide);
        let half_digits = Real::power_of_two(Precision::Double, -(precision.digits() + 1) / 2).to_f64();
        // For n*u up to 1/4, (1+u)**n - 1 and 1/(1-u)**n - 1 are below n*u*(1+2*n*u).
        (linear * (1.0 + 2.0 * linear)
            + if self.tier == Tier::HalfDigits && roundings > 0.0 { half_digits } else { 0.0 })
        .into()
    }

    /// Makes a floating-point result of a range, and notes whether it strays to the ends of its format.
    pub(crate) fn result(&mut self, area: Rectangle, precision: Precision) -> Result<Range> {
        for side in [area.re, area.im] {
            // A range that a loop has widened to both sides of zero says nothing of where the values really lie.
            let doubt = if self.is_in_loops && side.contains(Real::ZERO) { Doubt::TooWide } else { Doubt::OutOfRange };
            if !side.is_finite() {
                return Err(self.give_up(doubt));
            }
            self.open_if(side.magnitude() > Real::largest(precision), doubt);
            self.meets_underflow |= side.is_subnormal(precision);
        }
        Ok(Range::Floating(area))
    }

    pub(crate) fn whole_numbers(&mut self, width: Width, low: i128, high: i128) -> Result<Range> {
        // The most negative integer has no negation, and later standards leave it out of the model.
        let largest = i128::from(width.largest());
        self.open_if(low < -largest || high > largest, Doubt::IntegerOverflow);
        let (low, high) = (low.max(-largest - 1), high.min(largest));
        match low.cmp(&high) {
            Ordering::Less => Ok(Range::Integers(width, low as i64, high as i64)),
            Ordering::Equal => Ok(Range::Exact(Value::Integer(width, low as i64))),
            Ordering::Greater => Err(self.give_up(Doubt::IntegerOverflow)),
        }
    }

    /// One rounding to a format, which a processor with excess precision may leave out.
    pub(crate) fn round(&mut self, side: Interval, precision: Precision, has_excess: bool) -> Interval {
        let rounded = side.rounded(precision);
        let is_exact = side.is_point() && rounded.low == side.low;
        let rounded = if rounded.low.is_zero() && !is_exact { rounded.with_either_zero() } else { rounded };
        match self.tier {
            _ if is_exact => side,
            Tier::Permitted if has_excess => rounded.hull(side),
            Tier::Permitted => rounded,
            Tier::HalfDigits => {
                side.widened(side.magnitude() * self.relative_error(precision, 1.0) + self.underflow_error(precision))
            }
        }
    }

    /// A decimal constant, with the user's digits if they are not those that the engine would write.
    ///
    /// One that its type holds exactly has one value. Any other is an approximation (4.4): a folder with excess
    /// precision does not round it to its type, and a rough one may miss by a few units in the last place.
    pub(crate) fn literal(&mut self, value: &Value, written: Option<&str>) -> Range {
        let (Range::Floating(area), Some(precision)) = (value.clone().into(), value.ty().precision()) else {
            return value.clone().into();
        };
        let roundings = match self.tier {
            Tier::HalfDigits => 2.0 * CONSTANT_ULPS,
            Tier::Permitted if self.processor.excess_in_constants => 1.0,
            Tier::Permitted => 0.0,
        };
        let slack = Real::from(roundings) * Real::power_of_two(Precision::Double, -precision.digits());
        let mut digits = written.into_iter().flat_map(|text| text.trim_matches(['(', ')']).split(','));
        let mut side = |side: Interval| {
            let is_exact = slack.is_zero() || side.low.convert(precision).is_exactly(digits.next());
            if is_exact { side } else { side.widened(side.magnitude() * slack) }
        };
        let area = Rectangle { re: side(area.re), im: side(area.im) };
        self.result(area, precision).unwrap_or(Range::Floating(area))
    }

    /// Which way a comparison of a difference with zero may go.
    pub(crate) fn compare(&mut self, relation: Relation, may_be: [bool; 3], ty: Type) -> Range {
        let orders =
            [Ordering::Less, Ordering::Equal, Ordering::Greater].into_iter().zip(may_be).filter(|(_, may_be)| *may_be);
        let (mut can_hold, mut can_fail) = (false, false);
        orders.for_each(|(order, _)| if relation.holds(order) { can_hold = true } else { can_fail = true });
        Range::Exact(Value::whole(ty, (can_hold && (!can_fail || self.choose(2) == 0)).into()))
    }

    /// Converts as assignment does.
    pub(crate) fn convert(&mut self, range: Range, from: Type, to: Type) -> Result<Range> {
        let has_excess = self.processor.has_excess();
        match (range, to) {
            (range, _) if from == to => Ok(range),
            (Range::Wholes(side), _) => self.convert(Range::Floating(side.into()), from, to),
            (Range::Floating(area), Type::Integer(width)) => {
                self.whole_numbers(width, area.re.low.to_integer(), area.re.high.to_integer())
            }
            (Range::Integers(_, low, high), Type::Integer(width)) => self.whole_numbers(width, low.into(), high.into()),
            (range, Type::Real(precision) | Type::Complex(precision)) if from != Type::Character => {
                let area = if to.is_complex() { range.rectangle() } else { range.rectangle().re.into() };
                let narrows = from.precision().is_none_or(|from| from > precision);
                let mut side = |side: Interval| if narrows { self.round(side, precision, has_excess) } else { side };
                let area = Rectangle { re: side(area.re), im: side(area.im) };
                self.result(area, precision)
            }
            (Range::Floating(area), Type::Logical(_)) => {
                let whole = self.whole_numbers(Width::Eight, area.re.low.to_integer(), area.re.high.to_integer())?;
                Ok(self.settle(whole)?.convert(to)?.into())
            }
            (range, _) => Ok(self.settle(range)?.convert(to)?.into()),
        }
    }

    /// One definite value for an integer, a truth value or a string.
    pub(crate) fn settle(&mut self, range: Range) -> Result<Value> {
        match range {
            Range::Exact(value) => Ok(value),
            Range::Integers(width, low, high) if high.abs_diff(low) < 16 => {
                Ok(Value::Integer(width, low + self.choose((high - low + 1) as usize) as i64))
            }
            _ => Err(self.give_up(Doubt::TooWide)),
        }
    }

    /// One definite value of any type, as it would lie in storage. A zero may lie there with either sign.
    pub(crate) fn one_value(&mut self, range: Range, ty: Type) -> Result<Value> {
        let Some(precision) = ty.precision() else { return self.settle(range) };
        let mut part = |side: Interval| match side.rounded(precision) {
            stored if !stored.is_point() => Err(self.give_up(Doubt::TooWide)),
            stored if stored.is_zero() && self.choose(2) == 1 => Ok(-stored.low.convert(precision)),
            stored => Ok(stored.low.convert(precision)),
        };
        let area = range.rectangle();
        let re = part(area.re)?;
        Ok(if ty.is_complex() { Value::Complex(Complex::new(re, part(area.im)?)) } else { Value::Real(re) })
    }

    /// The range that holds only this computed value, which may be in doubt.
    pub(crate) fn only(&mut self, value: Value, doubt: Option<Doubt>) -> Result<Range> {
        self.raise(doubt.map(Taint::open).unwrap_or_default());
        self.open_if(value.text().is_some_and(|text| !text.is_ascii()), Doubt::Characters);
        match (value.ty().precision(), Range::from(value)) {
            (Some(precision), range) => self.result(range.rectangle(), precision),
            (None, range) => Ok(range),
        }
    }

    /// The range of a value that the source or the operand set gives.
    pub(crate) fn given(&mut self, value: &Value) -> Range {
        match (value.clone().into(), value.ty().precision()) {
            _ if self.is_folded => self.literal(value, None),
            (Range::Floating(area), Some(precision)) => self.result(area, precision).unwrap_or(Range::Floating(area)),
            (range, _) => {
                self.open_if(value.is_most_negative(), Doubt::IntegerOverflow);
                range
            }
        }
    }
}
