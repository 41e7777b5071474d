//! Which arithmetic operations can be operands of which without parentheses (6.1.2).
//!
//! The engine adds parentheses wherever they are needed, so nothing here affects a case's validity. The builder asks
//! only so that it can avoid them, and leave the compiler free to regroup.

use fortsmith_engine::{Arithmetic, Binary, Op, Unary};
use std::cmp::Ordering;

/// The place of one operand in an operation.
#[derive(Clone, Copy)]
pub(super) struct Slot<'a> {
    pub(super) parent: &'a Op,
    /// Counted from 0, at the left.
    pub(super) position: usize,
}

/// The precedence of an arithmetic operator, lowest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    /// `+` and `-`, with one operand or two.
    Sum,
    /// `*` and `/`
    Product,
    /// `**`
    Power,
}

impl Slot<'_> {
    pub(super) fn is_exponent(self) -> bool {
        *self.parent == Op::Binary(Arithmetic::Power.into()) && !self.is_left()
    }

    /// Whether this operation can stand here as it is. Only arithmetic within arithmetic is ever refused.
    pub(super) fn takes_without_parentheses(self, op: &Op) -> bool {
        let (Some(inner), Some(outer)) = (Precedence::of(op), Precedence::of(self.parent)) else { return true };
        match inner.cmp(&outer) {
            Ordering::Greater => true,
            Ordering::Equal => self.is_grouped_first(outer),
            Ordering::Less => false,
        }
    }

    /// Whether a run of operators of the parent's precedence is grouped from this side.
    fn is_grouped_first(self, precedence: Precedence) -> bool {
        let follows_a_sign = matches!(self.parent, Op::Unary(_));
        match precedence {
            // `A**B**C` is `A**(B**C)`.
            Precedence::Power => !self.is_left(),
            // `A-B-C` is `(A-B)-C`. A sign takes only a term: `-A+B` is `(-A)+B`.
            Precedence::Sum | Precedence::Product => self.is_left() && !follows_a_sign,
        }
    }

    fn is_left(self) -> bool {
        self.position == 0
    }
}

impl Precedence {
    /// `None` for anything but an arithmetic operator.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn of(op: &Op) -> Option<Precedence> {
        match op {
            Op::Unary(operator) => match operator {
                Unary::Identity | Unary::Negate => Some(Precedence::Sum),
                Unary::Not => None,
            },
            Op::Binary(operator) => match operator {
                Binary::Arithmetic(Arithmetic::Add | Arithmetic::Subtract) => Some(Precedence::Sum),
                Binary::Arithmetic(Arithmetic::Multiply | Arithmetic::Divide) => Some(Precedence::Product),
                Binary::Arithmetic(Arithmetic::Power) => Some(Precedence::Power),
                Binary::Concatenate | Binary::Relation(_) | Binary::Connective(_) => None,
            },
            Op::Constant(_)
            | Op::Name(_)
            | Op::Element(_)
            | Op::Substring { .. }
            | Op::Parentheses
            | Op::ComplexPart { .. }
            | Op::Intrinsic(_)
            | Op::Section(..)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. }
            | Op::Association(_)
            | Op::Call(_) => None,
            _ => None,
        }
    }
}
