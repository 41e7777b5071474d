//! A short way through the statements that loops spend their time in.
//!
//! It knows default numbers and truth values in ordinary storage, and the commonest operations on them. At anything
//! else, a fault or an edge of the range included, it gives up with nothing changed, and the machine evaluates the
//! expression as it does any other. So it holds no rule and no message of its own.

use super::effects::Access;
use super::machine::{Machine, Semantics};
use super::memory::Cell;
use crate::intrinsic::Class;
use crate::number::{Method, Real};
use crate::operator::{Arithmetic, Binary, Unary};
use crate::tree::{Expr, Op, Role, SymbolId};
use crate::types::{Precision, Type};
use crate::value::Value;

/// The shortcut recurses without a look at the stack, so it leaves deeper expressions alone.
const MOST_LEVELS: usize = 24;

/// A value without its kind, which the node has. It needs no clone and no drop.
#[derive(Clone, Copy)]
enum Plain {
    Integer(i64),
    /// A single precision number is held widened, which is exact.
    Real(f64),
    Truth(bool),
}

impl Plain {
    #[inline]
    fn of(value: &Value) -> Option<Plain> {
        match value {
            Value::Integer(_, number) => Some(Plain::Integer(*number)),
            Value::Real(real) if real.precision() != Precision::Quad => Some(Plain::Real(real.to_f64())),
            Value::Logical(_, truth) => Some(Plain::Truth(*truth)),
            Value::Real(_) | Value::Complex(_) | Value::Character(_) => None,
        }
    }

    #[inline]
    fn typed(self, ty: Type) -> Option<Value> {
        match (self, ty) {
            (Plain::Integer(number), Type::Integer(width)) => Some(Value::Integer(width, number)),
            (Plain::Real(real), Type::Real(Precision::Single)) => Some(Value::Real(Real::from(real as f32))),
            (Plain::Real(real), Type::Real(Precision::Double)) => Some(Value::Real(Real::from(real))),
            (Plain::Truth(truth), Type::Logical(width)) => Some(Value::Logical(width, truth)),
            _ => None,
        }
    }

    #[inline(always)]
    fn to_bits(self) -> u64 {
        match self {
            Plain::Integer(number) => number as u64,
            Plain::Real(real) => real.to_bits(),
            Plain::Truth(truth) => truth.into(),
        }
    }

    #[inline(always)]
    fn from_bits(bits: u64, ty: Type) -> Option<Plain> {
        match ty {
            Type::Integer(_) => Some(Plain::Integer(bits as i64)),
            Type::Real(_) => Some(Plain::Real(f64::from_bits(bits))),
            Type::Logical(_) => Some(Plain::Truth(bits != 0)),
            Type::Complex(_) | Type::Character => None,
        }
    }

    /// Converts, or rounds what was computed in double precision. Nothing comes back from an edge of the range.
    #[inline(always)]
    fn fitted(self, ty: Type) -> Option<Plain> {
        let (fitted, fits) = match (self, ty) {
            (Plain::Integer(number), Type::Integer(width)) => (self, number.unsigned_abs() <= width.largest() as u64),
            (Plain::Integer(number), Type::Real(Precision::Single)) => (Plain::Real((number as f32).into()), true),
            (Plain::Integer(number), Type::Real(Precision::Double)) => (Plain::Real(number as f64), true),
            (Plain::Real(real), Type::Real(Precision::Single)) => {
                let single = real as f32;
                (Plain::Real(single.into()), single.is_normal() || real == 0.0)
            }
            (Plain::Real(real), Type::Real(Precision::Double)) => (self, real.is_normal() || real == 0.0),
            (Plain::Truth(_), Type::Logical(_)) => (self, true),
            _ => return None,
        };
        fits.then_some(fitted)
    }
}

/// Double precision has more than twice the digits of single, so to round its sum, product or quotient of two single
/// precision numbers gives what single precision gives.
#[inline(always)]
fn arithmetic(operator: Arithmetic, left: Plain, right: Plain) -> Option<Plain> {
    match (left, right) {
        (Plain::Integer(left), Plain::Integer(right)) => match operator {
            Arithmetic::Add => left.checked_add(right),
            Arithmetic::Subtract => left.checked_sub(right),
            Arithmetic::Multiply => left.checked_mul(right),
            Arithmetic::Divide => left.checked_div(right),
            Arithmetic::Power => None,
        }
        .map(Plain::Integer),
        (Plain::Real(left), Plain::Real(right)) => {
            let unless_underflowed = |result: f64| (result != 0.0 || left == 0.0 || right == 0.0).then_some(result);
            match operator {
                Arithmetic::Add => Some(left + right),
                Arithmetic::Subtract => Some(left - right),
                Arithmetic::Multiply => unless_underflowed(left * right),
                Arithmetic::Divide => unless_underflowed(left / right),
                Arithmetic::Power => None,
            }
            .map(Plain::Real)
        }
        _ => None,
    }
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// Whether nothing is being watched that the shortcut would pass over.
    #[inline]
    fn may_take_shortcut(&self, expression: &Expr) -> bool {
        self.semantics.is_plain()
            && expression.depth() <= MOST_LEVELS
            && self.elements.is_empty()
            && self.concurrent.is_empty()
    }

    /// The value of an expression that stands by itself in its statement.
    #[inline]
    pub(super) fn value_by_shortcut(&mut self, expression: &Expr) -> Option<Value> {
        self.try_shortcut(expression, |machine| machine.plain(expression)?.typed(expression.ty()))
    }

    /// Executes an assignment, and says whether it did.
    #[inline]
    pub(super) fn assigns_by_shortcut(&mut self, target: &Expr, value: &Expr) -> bool {
        let assign = |machine: &mut Self| {
            let (id, cell) = machine.plain_cell(target)?;
            let is_free = machine.slot(id).is_definable
                && machine.hazards.is_empty()
                && !machine.counting.contains(&cell)
                && !machine.latitude.skips_side_effects;
            let stored = machine.plain(value).filter(|_| is_free)?.fitted(target.ty())?.typed(target.ty())?;
            machine.effects.record(Access::Write, &(cell..cell + 1), target.span());
            machine.set(cell, Cell::Number(stored.into()));
            Some(())
        };
        target.depth() <= MOST_LEVELS && self.try_shortcut(value, assign).is_some()
    }

    /// The reads of a failed attempt stay in the log of effects, where the machine is about to put them again.
    #[inline]
    fn try_shortcut<T>(&mut self, expression: &Expr, attempt: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        if !self.may_take_shortcut(expression) || self.steps > self.most_steps {
            return None;
        }
        let steps = self.steps;
        let outcome = attempt(self);
        if outcome.is_none() {
            self.steps = steps;
        }
        outcome
    }

    #[inline(always)]
    fn plain(&mut self, expression: &Expr) -> Option<Plain> {
        Plain::from_bits(self.bits(expression)?, expression.ty())
    }

    /// The recursion passes bare bits, which come back in a register. A [`Plain`] would go through memory, and that
    /// doubles the time.
    fn bits(&mut self, expression: &Expr) -> Option<u64> {
        self.computed(expression).map(Plain::to_bits)
    }

    #[inline(always)]
    fn computed(&mut self, expression: &Expr) -> Option<Plain> {
        self.steps += 1;
        let ty = expression.ty();
        match (expression.op(), expression.operands()) {
            (Op::Constant(constant), _) => Plain::of(constant.value())?.fitted(ty),
            (Op::Name(id), _) if let Role::Constant { value, .. } = &self.symbol(*id).role => Plain::of(value),
            (Op::Name(_) | Op::Element(_), _) => {
                let (_, cell) = self.plain_cell(expression)?;
                let Cell::Number(datum) = &self.cells[cell] else { return None };
                let plain = S::as_value(datum).filter(|value| value.ty() == ty).and_then(Plain::of);
                self.effects.record(Access::Read, &(cell..cell + 1), expression.span());
                plain
            }
            (Op::Parentheses | Op::Unary(Unary::Identity), [inner]) => self.plain(inner)?.fitted(ty),
            (Op::Unary(operator), [operand]) => match (operator, self.plain(operand)?.fitted(ty)?) {
                (Unary::Negate, Plain::Integer(number)) => Some(Plain::Integer(-number)),
                (Unary::Negate, Plain::Real(real)) => Some(Plain::Real(-real)),
                (Unary::Not, Plain::Truth(truth)) => Some(Plain::Truth(!truth)),
                _ => None,
            },
            (Op::Binary(Binary::Arithmetic(Arithmetic::Power)), [_, _]) => self.applied(expression),
            (Op::Binary(operator), [left, right]) => {
                let common = if matches!(operator, Binary::Relation(_)) { expression.operand_type() } else { ty };
                let (left, right) = (self.plain(left)?.fitted(common)?, self.plain(right)?.fitted(common)?);
                match (*operator, left, right) {
                    (Binary::Arithmetic(operator), ..) => arithmetic(operator, left, right)?.fitted(ty),
                    (Binary::Relation(relation), Plain::Integer(left), Plain::Integer(right)) => {
                        Some(Plain::Truth(relation.holds(left.cmp(&right))))
                    }
                    (Binary::Relation(relation), Plain::Real(left), Plain::Real(right)) => {
                        Some(Plain::Truth(relation.holds(left.partial_cmp(&right)?)))
                    }
                    (Binary::Connective(connective), Plain::Truth(left), Plain::Truth(right)) => {
                        Some(Plain::Truth(connective.on_truths(left, right)))
                    }
                    _ => None,
                }
            }
            (Op::Intrinsic(intrinsic), operands)
                if intrinsic.class() == Class::Elemental
                    && !(0..operands.len()).any(|index| intrinsic.inquires(index)) =>
            {
                self.applied(expression)
            }
            _ => None,
        }
    }

    /// Leaves the operation at the root to its one definition.
    #[inline(never)]
    fn applied(&mut self, expression: &Expr) -> Option<Plain> {
        self.spend_on_library(expression).ok()?;
        let mut value_of = |operand: &Expr| self.plain(operand)?.typed(operand.ty());
        let apply = |values: &[Value]| {
            let value = expression.apply_by(Method::Strict, values).ok()?;
            Plain::of(&value).filter(|_| !expression.is_at_edge(values, &value))
        };
        match expression.operands() {
            [only] => apply(&[value_of(only)?]),
            [first, second] => apply(&[value_of(first)?, value_of(second)?]),
            _ => None,
        }
    }

    /// The cell of a scalar variable or an element, if it holds one whole number and shares no storage by bytes.
    #[inline(always)]
    fn plain_cell(&mut self, variable: &Expr) -> Option<(SymbolId, usize)> {
        let (Op::Name(id) | Op::Element(id)) = *variable.op() else { return None };
        let place = self.place_of(id);
        let slot = &self.layout.slots[place];
        let is_plain = slot.is_ready
            && slot.part.is_none()
            && slot.bounds.len() == variable.operands().len()
            && variable.ty() != Type::Character;
        let mut cell = is_plain.then_some(slot.first)?;
        for (dimension, subscript) in variable.operands().iter().enumerate() {
            let Plain::Integer(subscript) = self.plain(subscript)? else { return None };
            let slot = &self.layout.slots[place];
            let (lower, upper) = slot.bounds[dimension];
            let distance = (lower..=upper).contains(&subscript).then_some(subscript.checked_sub(lower)?)?;
            cell = cell.checked_add_signed(isize::try_from(distance).ok()?.checked_mul(slot.strides[dimension])?)?;
        }
        (cell >= self.layout.overlaid && cell < self.layout.slots[place].cells.end).then_some((id, cell))
    }
}
