//! Evaluation over ranges.
//!
//! Where a range leaves a discrete outcome open (a comparison, a sign, a branch cut, a subscript), the
//! semantics asks for a choice, and the program is run again for every other one.

use super::interval::Interval;
use super::judge::Processor;
use super::rectangle::Rectangle;
use super::{functions, sums};
use crate::diagnostic::{Diagnostic, Result};
use crate::number::Real;
use crate::region;
use crate::run::machine::{Machine, Semantics};
use crate::tree::{Arithmetic, Binary, Expr, Op, Program, Relation, SymbolId, Unary};
use crate::types::{Precision, Type, Width};
use crate::value::Value;
use std::cmp::Ordering;

/// The values that a node may have on one path.
#[derive(Clone, Debug)]
pub(super) enum Range {
    /// One integer, truth value or string.
    Exact(Value),
    /// More than one integer.
    Integers(Width, i64, i64),
    Floating(Rectangle),
}

/// How much error each rounded operation may make.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Tier {
    /// That of correct rounding, or of a library function's budget.
    Permitted,
    /// Anything that keeps the leading half of the digits.
    HalfDigits,
}

pub(super) struct Ranges {
    pub(super) processor: Processor,
    pub(super) tier: Tier,
    /// The compiler sees the operands as constants.
    pub(super) is_folded: bool,
    /// Some allowed form leaves the processor's range, or a function's domain, and could give anything.
    pub(super) is_open: bool,
    /// A textbook formula leaves the range on the way, or a subnormal number takes part.
    pub(super) is_fragile: bool,
    /// Each choice of this path: the one taken, and how many there were.
    choices: Vec<(usize, usize)>,
    next_choice: usize,
}

/// What the runs on all paths found.
#[derive(Debug, Default)]
pub(super) struct Survey {
    /// For each path that ended, the range of each printed item.
    pub(super) paths: Vec<Vec<Range>>,
    /// The most calls of each subprogram on any path.
    pub(super) most_calls: Vec<u32>,
    pub(super) is_open: bool,
    pub(super) is_fragile: bool,
}

/// Beyond this many paths the survey gives up, and is open.
const MOST_PATHS: usize = 64;

impl Survey {
    pub(super) fn of(
        program: &Program,
        operands: &[SymbolId],
        values: &[Value],
        processor: Processor,
        tier: Tier,
        is_folded: bool,
    ) -> Survey {
        let ranges = Ranges {
            processor,
            tier,
            is_folded,
            is_open: false,
            is_fragile: false,
            choices: Vec::new(),
            next_choice: 0,
        };
        let mut machine = Machine::new(program, ranges);
        let mut survey = Survey { most_calls: vec![0; program.subprograms.len()], ..Survey::default() };
        for path in 1.. {
            let end = machine.run(operands, values);
            let count = machine.printed.len();
            let items: Vec<Range> = machine.printed.drain(..).map_while(|item| item.datum.ok()).collect();
            survey.is_open |= end.is_err() || machine.left_ascii || items.len() < count || path == MOST_PATHS;
            survey.paths.push(items);
            survey
                .most_calls
                .iter_mut()
                .zip(&machine.entries[1..])
                .for_each(|(most, calls)| *most = (*most).max(*calls));
            if path == MOST_PATHS || !machine.semantics.take_next_path() {
                break;
            }
        }
        survey.is_open |= machine.semantics.is_open;
        survey.is_fragile = machine.semantics.is_fragile;
        survey
    }

    pub(super) fn ranges(&self, item: usize) -> impl Iterator<Item = &Range> {
        self.paths.iter().filter_map(move |path| path.get(item))
    }

    pub(super) fn holds(&self, item: usize, value: &Value) -> bool {
        self.ranges(item).any(|range| range.contains(value))
    }
}

impl From<Value> for Range {
    fn from(value: Value) -> Range {
        match value {
            Value::Real(real) => Range::Floating(Interval::point(real).into()),
            Value::Complex(z) => Range::Floating(Rectangle { re: Interval::point(z.re), im: Interval::point(z.im) }),
            other => Range::Exact(other),
        }
    }
}

impl Range {
    pub(super) fn contains(&self, value: &Value) -> bool {
        match (self, value) {
            (Range::Exact(exact), _) => exact == value,
            (Range::Integers(_, low, high), Value::Integer(_, number)) => (low..=high).contains(&number),
            (Range::Floating(area), Value::Real(_) | Value::Complex(_)) => {
                value.parts().zip([area.re, area.im]).all(|(part, side)| side.contains(part))
            }
            _ => false,
        }
    }

    /// The range as numbers; a logical operand of a dialect's arithmetic counts as 0 or 1.
    pub(super) fn rectangle(&self) -> Rectangle {
        match (self, self.integers()) {
            (Range::Floating(area), _) => *area,
            (_, (low, high)) => Interval::of_integers(low, high).into(),
        }
    }

    pub(super) fn integers(&self) -> (i64, i64) {
        match self {
            Range::Integers(_, low, high) => (*low, *high),
            Range::Exact(Value::Integer(_, number)) => (*number, *number),
            Range::Exact(value) => (value.is_true().into(), value.is_true().into()),
            Range::Floating(_) => (0, 0),
        }
    }
}

/// The path cannot go on: a value may be prohibited, or cannot be bounded.
pub(super) fn unbounded() -> Diagnostic {
    Diagnostic::new("6.6.4", "an allowed form has no bound")
}

impl Ranges {
    /// One of `count` outcomes; the other paths take the rest.
    pub(super) fn choose(&mut self, count: usize) -> usize {
        if count > 1 && self.next_choice == self.choices.len() {
            self.choices.push((0, count));
        }
        self.next_choice += usize::from(count > 1);
        if count > 1 { self.choices[self.next_choice - 1].0 } else { 0 }
    }

    fn take_next_path(&mut self) -> bool {
        self.next_choice = 0;
        while let Some((taken, count)) = self.choices.pop() {
            if taken + 1 < count {
                self.choices.push((taken + 1, count));
                return true;
            }
        }
        false
    }

    /// Whether a number in this range counts as negative. A negative zero may or may not.
    pub(super) fn choose_negative(&mut self, range: Interval) -> bool {
        range.high < Real::ZERO || (range.low.has_minus_sign() && self.choose(2) == 1)
    }

    /// The relative error after this many roundings. One rounding errs by at most `2**-digits`.
    pub(super) fn relative_error(&mut self, precision: Precision, roundings: f64) -> Real {
        let linear = roundings * Real::power_of_two(Precision::Double, -precision.digits()).to_f64();
        self.is_open |= linear > 0.25;
        let half_digits = Real::power_of_two(Precision::Double, -(precision.digits() + 1) / 2).to_f64();
        // For n*u up to 1/4, (1+u)**n - 1 and 1/(1-u)**n - 1 are below n*u*(1+2*n*u).
        (linear * (1.0 + 2.0 * linear)
            + if self.tier == Tier::HalfDigits && roundings > 0.0 { half_digits } else { 0.0 })
        .into()
    }

    /// The absolute error of an operation whose result is too small to be normal.
    pub(super) fn underflow_error(&self, precision: Precision) -> Real {
        let is_coarse = self.processor.flushes_subnormals || self.tier == Tier::HalfDigits;
        Real::power_of_two(precision, precision.min_exponent() - if is_coarse { 0 } else { precision.digits() - 1 })
    }

    /// Whether this node's result, or an operand, may be held with more digits than its type has.
    pub(super) fn has_excess(&self, expression: &Expr, are_points: bool) -> bool {
        let any = |test: fn(&Expr) -> bool| expression.nodes().any(test);
        let Processor { excess_in_arithmetic, excess_in_library, excess_in_constants, .. } = self.processor;
        excess_in_arithmetic
            || (excess_in_library
                && (!are_points
                    || any(|node| {
                        matches!(node.op(), Op::Intrinsic(_) | Op::Call(_))
                            || node.arithmetic() == Some(Arithmetic::Power)
                    })))
            || (excess_in_constants
                && (self.is_folded || !are_points || any(|node| matches!(node.op(), Op::Constant(_)))))
    }

    /// Makes a floating-point result of a range, and notes whether it strays to the ends of its format.
    pub(super) fn result(&mut self, area: Rectangle, precision: Precision) -> Result<Range> {
        for side in [area.re, area.im] {
            if !side.is_finite() {
                return Err(unbounded());
            }
            let size = side.magnitude();
            self.is_open |= size > Real::largest(precision);
            if !size.is_zero() && size.exponent() < precision.min_exponent() {
                self.is_fragile = true;
                self.is_open |= self.processor.flushes_subnormals;
            }
        }
        Ok(Range::Floating(area))
    }

    pub(super) fn whole_numbers(&mut self, width: Width, low: i128, high: i128) -> Result<Range> {
        // The most negative integer has no negation, and later standards leave it out of the model.
        let largest = i128::from(width.largest());
        self.is_open |= low < -largest || high > largest;
        let (low, high) = (low.max(-largest - 1), high.min(largest));
        match low.cmp(&high) {
            Ordering::Less => Ok(Range::Integers(width, low as i64, high as i64)),
            Ordering::Equal => Ok(Range::Exact(Value::Integer(width, low as i64))),
            Ordering::Greater => Err(unbounded()),
        }
    }

    /// One rounding to a format, which a processor with excess precision may leave out.
    pub(super) fn round(&mut self, side: Interval, precision: Precision, has_excess: bool) -> Interval {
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

    /// A decimal constant, which a folder with excess precision does not round to its type.
    fn literal(&mut self, value: &Value) -> Range {
        let (Range::Floating(area), Some(precision)) = (value.clone().into(), value.ty().precision()) else {
            return value.clone().into();
        };
        let is_short = |real: Real| real.abs().exponent() < 12 && real.scale(10).truncate() == real.scale(10);
        let slack = if self.processor.excess_in_constants { self.relative_error(precision, 1.0) } else { Real::ZERO };
        let area = area.map(|side| if is_short(side.low) { side } else { side.widened(side.magnitude() * slack) });
        self.result(area, precision).unwrap_or(Range::Floating(area))
    }

    /// Which way a comparison of a difference with zero may go.
    pub(super) fn compare(&mut self, relation: Relation, may_be: [bool; 3], ty: Type) -> Range {
        let orders =
            [Ordering::Less, Ordering::Equal, Ordering::Greater].into_iter().zip(may_be).filter(|(_, may_be)| *may_be);
        let (mut can_hold, mut can_fail) = (false, false);
        orders.for_each(|(order, _)| if relation.holds(order) { can_hold = true } else { can_fail = true });
        Range::Exact(Value::whole(ty, (can_hold && (!can_fail || self.choose(2) == 0)).into()))
    }
}

impl<'p> Semantics<'p> for Ranges {
    type Datum = Range;

    fn operate(machine: &mut Machine<'p, Self>, expression: &'p Expr) -> Result<Range> {
        let (ty, operands) = (expression.ty(), expression.operands());
        let is_floating = ty.precision().is_some() || operands.iter().any(|operand| operand.ty().precision().is_some());
        match expression.op() {
            Op::Constant(constant) => Ok(machine.semantics.literal(constant.value())),
            Op::Parentheses => machine.evaluate(&operands[0]),
            Op::Intrinsic(intrinsic) if is_floating => {
                let arguments = machine.in_order(operands, Machine::evaluate)?;
                functions::intrinsic(&mut machine.semantics, expression, intrinsic.function(), &arguments)
            }
            Op::Binary(Binary::Relation(relation)) if is_floating => sums::compare(machine, expression, *relation),
            _ if is_floating && (region::is_inner(expression) || operands[1].ty().precision().is_none()) => {
                sums::evaluate(machine, expression)
            }
            _ if is_floating => {
                let [base, exponent] = [machine.evaluate(&operands[0])?, machine.evaluate(&operands[1])?];
                functions::power(&mut machine.semantics, expression, base, exponent)
            }
            _ => {
                let operands = machine.in_order(operands, Machine::evaluate)?;
                discrete(&mut machine.semantics, expression, operands)
            }
        }
    }

    fn named_constant(machine: &mut Machine<'p, Self>, definition: &'p Expr, value: &Value) -> Result<Range> {
        let range = machine.evaluate(definition)?;
        match value.text() {
            Some(text) => Ok(machine.semantics.settle(range)?.fitted(text.len()).into()),
            None => machine.semantics.convert(range, definition.ty(), value.ty()),
        }
    }

    fn convert(&mut self, range: Range, from: Type, to: Type) -> Result<Range> {
        let has_excess = self.processor.has_excess();
        match (range, to) {
            (range, _) if from == to => Ok(range),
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

    fn settle(&mut self, range: Range) -> Result<Value> {
        match range {
            Range::Exact(value) => Ok(value),
            Range::Integers(width, low, high) if high.abs_diff(low) < 16 => {
                Ok(Value::Integer(width, low + self.choose((high - low + 1) as usize) as i64))
            }
            _ => Err(unbounded()),
        }
    }

    fn given(&mut self, value: &Value) -> Range {
        match (value.clone().into(), value.ty().precision()) {
            _ if self.is_folded => self.literal(value),
            (Range::Floating(area), Some(precision)) => self.result(area, precision).unwrap_or(Range::Floating(area)),
            (range, _) => {
                self.is_open |= matches!(value, Value::Integer(width, number) if *number < -width.largest());
                range
            }
        }
    }
}

/// An operation on integers, truth values or strings. It has one result for each set of operand values.
fn discrete(ranges: &mut Ranges, expression: &Expr, operands: Vec<Range>) -> Result<Range> {
    let ends = |index: usize| {
        let (low, high) = operands[index].integers();
        (i128::from(low), i128::from(high))
    };
    let is_wide = operands.iter().any(|operand| matches!(operand, Range::Integers(..)));
    match (expression.op(), expression.operand_type()) {
        (Op::Binary(Binary::Relation(relation)), Type::Integer(width)) => {
            let (least, most) = (ends(0).0 - ends(1).1, ends(0).1 - ends(1).0);
            // 6.6.6 lets a processor compare the difference with zero, and the difference may overflow.
            ranges.is_open |= least.abs().max(most.abs()) > width.largest().into();
            Ok(ranges.compare(*relation, [least < 0, least <= 0 && 0 <= most, most > 0], expression.ty()))
        }
        (Op::Unary(Unary::Negate), Type::Integer(width)) if is_wide => {
            ranges.whole_numbers(width, -ends(0).1, -ends(0).0)
        }
        (Op::Binary(Binary::Arithmetic(operator)), Type::Integer(width))
            if is_wide && *operator != Arithmetic::Power =>
        {
            let ((a, b), (c, d)) = (ends(0), ends(1));
            let corners = [(a, c), (a, d), (b, c), (b, d)].map(|(x, y)| match operator {
                Arithmetic::Add => Some(x + y),
                Arithmetic::Subtract => Some(x - y),
                Arithmetic::Multiply => Some(x * y),
                _ => (c > 0 || d < 0).then(|| x / y),
            });
            let (low, high) = corners
                .iter()
                .min()
                .copied()
                .flatten()
                .zip(corners.iter().max().copied().flatten())
                .ok_or_else(unbounded)?;
            ranges.whole_numbers(width, low, high)
        }
        _ => {
            let values = operands.into_iter().map(|operand| ranges.settle(operand)).collect::<Result<Vec<Value>>>()?;
            let value = expression.apply(&values)?;
            ranges.is_open |= expression.is_at_edge(&values, &value);
            Ok(value.into())
        }
    }
}
