//! What each operation gives when the machine runs over ranges.
//!
//! This only sorts the nodes: a floating-point region goes to [`sums`], a real or complex power to [`powers`], an
//! intrinsic to its own definition, and the rest have one result for each choice of operands.

use super::{powers, sums};
use crate::diagnostic::Result;
use crate::doubt::Doubt;
use crate::operator::{Arithmetic, Binary, Unary};
use crate::range::{Choices, Processor, Range, Ranges, Rectangle, Taint, unbounded};
use crate::run::machine::{Machine, Semantics};
use crate::tree::{Expr, Op};
use crate::types::Type;
use crate::value::Value;

/// The values that a node may have, and what is in doubt about them.
#[derive(Clone, Debug)]
pub(crate) struct Datum {
    pub(super) range: Range,
    pub(super) taint: Taint,
}

impl From<Value> for Datum {
    fn from(value: Value) -> Datum {
        Datum { range: value.into(), taint: Taint::default() }
    }
}

impl<'p> Semantics<'p> for Ranges {
    type Datum = Datum;

    const RECOMPUTES_CONSTANTS: bool = true;
    const JOINS: bool = true;

    fn set_choices_aside(&mut self) -> Choices {
        std::mem::take(&mut self.choices)
    }

    fn take_next_outcome(&mut self) -> bool {
        self.choices.advance()
    }

    fn take_choices_back(&mut self, choices: Choices) {
        self.choices = choices;
    }

    fn hull(one: Datum, other: &Datum) -> Option<Datum> {
        let range = match (&one.range, &other.range) {
            (Range::Exact(a), Range::Exact(b)) if a == b => one.range,
            (Range::Exact(Value::Integer(width, _)) | Range::Integers(width, ..), _) => {
                let ((a, b), (c, d)) = (one.range.integers(), other.range.integers());
                Range::Integers(*width, a.min(c), b.max(d))
            }
            (Range::Floating(_) | Range::Wholes(_), _) => {
                let (a, b) = (one.range.rectangle(), other.range.rectangle());
                Range::Floating(Rectangle { re: a.re.hull(b.re), im: a.im.hull(b.im) })
            }
            (Range::Exact(_), _) => return None,
        };
        let mut taint = one.taint;
        taint.join(other.taint);
        Some(Datum { range, taint })
    }

    fn operate(machine: &mut Machine<'p, Self>, expression: &'p Expr) -> Result<Datum> {
        let outer = std::mem::take(&mut machine.semantics.taint);
        let range = range_of(machine, expression);
        let taint = std::mem::replace(&mut machine.semantics.taint, outer);
        Ok(Datum { range: range?, taint })
    }

    fn named_constant(machine: &mut Machine<'p, Self>, definition: &'p Expr, value: &Value) -> Result<Datum> {
        let datum = machine.evaluate(definition)?;
        match value.text() {
            Some(text) => Ok(Semantics::settle(&mut machine.semantics, datum)?.fitted(text.len()).into()),
            None => Semantics::convert(&mut machine.semantics, datum, definition.ty(), value.ty()),
        }
    }

    fn convert(&mut self, datum: Datum, from: Type, to: Type) -> Result<Datum> {
        if from == to {
            return Ok(datum);
        }
        let outer = std::mem::replace(&mut self.taint, datum.taint.spread());
        let range = self.as_used(datum.range, from);
        let range = Ranges::convert(self, range, from, to);
        let taint = std::mem::replace(&mut self.taint, outer);
        Ok(Datum { range: range?, taint })
    }

    /// The machine settles what decides a condition, a subscript or a string. Doubt about that could have sent the
    /// run another way, or stored a value elsewhere, so it is no longer the doubt of one value.
    fn settle(&mut self, datum: Datum) -> Result<Value> {
        self.steering.join(datum.taint);
        Ranges::settle(self, datum.range)
    }

    fn part(datum: &Datum, imaginary: bool) -> Datum {
        let Rectangle { re, im } = datum.range.rectangle();
        Datum { range: Range::Floating(if imaginary { im } else { re }.into()), taint: datum.taint }
    }

    fn from_parts([re, im]: [Datum; 2]) -> Datum {
        let mut taint = re.taint;
        taint.join(im.taint);
        Datum { range: Range::Floating(Rectangle { re: re.range.rectangle().re, im: im.range.rectangle().re }), taint }
    }

    fn doubt(&mut self, datum: Option<&mut Datum>, doubt: Doubt) {
        // The characters of a string carry no taint of their own.
        datum.map_or(&mut self.steering, |datum| &mut datum.taint).join(Taint::open(doubt));
    }

    fn given(&mut self, value: &Value) -> Datum {
        let outer = std::mem::take(&mut self.taint);
        let range = Ranges::given(self, value);
        Datum { range, taint: std::mem::replace(&mut self.taint, outer) }
    }
}

/// Evaluates an operand of the value being computed, which takes on its taint.
pub(super) fn operand<'p>(machine: &mut Machine<'p, Ranges>, expression: &'p Expr) -> Result<Range> {
    let Datum { range, taint } = machine.evaluate(expression)?;
    machine.semantics.taint.join(taint.spread());
    Ok(machine.semantics.as_used(range, expression.ty()))
}

fn range_of<'p>(machine: &mut Machine<'p, Ranges>, expression: &'p Expr) -> Result<Range> {
    let (ty, operands) = (expression.ty(), expression.operands());
    let is_floating = ty.precision().is_some() || operands.iter().any(|operand| operand.ty().precision().is_some());
    match expression.op() {
        Op::Constant(constant) => Ok(machine.semantics.literal(constant.value(), constant.written())),
        Op::Parentheses => operand(machine, &operands[0]),
        Op::Intrinsic(intrinsic) if is_floating || intrinsic.depends_on_processor() => {
            let arguments = machine.arguments(expression, operand)?;
            let types: Vec<Type> = operands.iter().map(Expr::ty).collect();
            intrinsic.range(&mut machine.semantics, expression.is_2018(), &arguments, &types, ty)
        }
        Op::Binary(Binary::Relation(relation)) if is_floating => sums::compare(machine, expression, *relation),
        Op::Binary(Binary::Arithmetic(Arithmetic::Power)) if operands[1].ty().precision().is_some() => {
            let [base, exponent] = [operand(machine, &operands[0])?, operand(machine, &operands[1])?];
            powers::power(&mut machine.semantics, expression, base, exponent)
        }
        Op::Unary(_) | Op::Binary(Binary::Arithmetic(_)) if is_floating => sums::evaluate(machine, expression),
        Op::Unary(_)
        | Op::Binary(Binary::Arithmetic(_) | Binary::Relation(_) | Binary::Connective(_) | Binary::Concatenate)
        | Op::Intrinsic(_) => {
            let operands = machine.arguments(expression, operand)?;
            discrete(&mut machine.semantics, expression, operands)
        }
        Op::Name(_)
        | Op::Element(_)
        | Op::Substring { .. }
        | Op::ComplexPart { .. }
        | Op::Call(_)
        | Op::Association(_)
        | Op::Section(..)
        | Op::Constructor(_)
        | Op::ImpliedDo { .. } => {
            unreachable!("the machine evaluates whatever depends on storage, and arrays as wholes")
        }
    }
}

/// Whether this node's result, or an operand, may be held with more digits than its type has.
pub(super) fn has_excess(ranges: &Ranges, expression: &Expr, are_points: bool) -> bool {
    let any = |test: fn(&Expr) -> bool| expression.nodes().any(test);
    let Processor { excess_in_arithmetic, excess_in_library, excess_in_constants, .. } = ranges.processor;
    excess_in_arithmetic
        || ranges.is_fusing
        || (excess_in_library
            && (!are_points
                || any(|node| {
                    matches!(node.op(), Op::Intrinsic(_) | Op::Call(_)) || node.arithmetic() == Some(Arithmetic::Power)
                })))
        || (excess_in_constants
            && (ranges.is_folded || !are_points || any(|node| matches!(node.op(), Op::Constant(_)))))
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
            ranges.open_if(least.abs().max(most.abs()) > width.largest().into(), Doubt::IntegerOverflow);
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
                Arithmetic::Power => None,
                Arithmetic::Divide => (c > 0 || d < 0).then(|| x / y),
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
            let leaves_model = values.iter().chain([&value]).any(Value::is_most_negative) && !expression.is_bitwise();
            let overflows = leaves_model || defining_power_overflows(expression, &values);
            ranges.open_if(overflows, Doubt::IntegerOverflow);
            Ok(value.into())
        }
    }
}

/// An integer to a negative power is defined as `1/(I**ABS(J))` (6.1.5), whose divisor may overflow.
fn defining_power_overflows(expression: &Expr, operands: &[Value]) -> bool {
    let (Some(Arithmetic::Power), Type::Integer(width), [base, Value::Integer(_, exponent @ ..0)]) =
        (expression.arithmetic(), expression.ty(), operands)
    else {
        return false;
    };
    let base = base.integer().unwrap_or(1).unsigned_abs();
    let power = u32::try_from(exponent.unsigned_abs()).ok().and_then(|exponent| base.checked_pow(exponent));
    base > 1 && power.is_none_or(|power| power > width.largest().unsigned_abs())
}
