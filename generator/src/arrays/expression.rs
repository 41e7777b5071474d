//! The choice of what stands at the root of an expression.

use super::builder::{Builder, Built};
use super::policy::Operation;
use super::want::Want;
use crate::choices::Percent;
use fortsmith_engine::Op;

/// After this many operations that could not give what was wanted, an operand stands in.
const ATTEMPTS: usize = 5;

/// How often a scalar comes from an array function whatever was drawn. Scalar cases test the other operations.
const SCALAR_FROM_ARRAYS: Percent = 60;

/// Parentheses around an operand are this many times rarer than around an operation. There are more operands.
const RARER_AROUND_OPERANDS: Percent = 3;

impl Builder<'_, '_> {
    /// An expression with about this many operations. `None` if the case has no room even for an operand.
    pub(super) fn expression(&mut self, want: &Want, operations: usize) -> Option<Built> {
        let attempts = if operations == 0 { 0 } else { ATTEMPTS };
        let operation = (0..attempts).find_map(|_| {
            self.attempt(|builder| builder.operation(want, operations - 1).filter(|built| want.accepts(&built.value)))
        });
        let (built, parentheses) = match operation {
            Some(built) => (built, self.policy.parentheses),
            None => (self.operand(want)?, self.policy.parentheses / RARER_AROUND_OPERANDS),
        };
        if self.choices.perhaps(parentheses) { self.apply(Op::Parentheses, &[built]) } else { Some(built) }
    }

    /// An operation, with `inner` more among its operands.
    fn operation(&mut self, want: &Want, inner: usize) -> Option<Built> {
        let operation = if self.nest.is_some() {
            Operation::Elemental
        } else if want.rank() == 0 && self.choices.percent(SCALAR_FROM_ARRAYS) {
            Operation::Function
        } else {
            self.choices.by_odds(&self.policy.operations)
        };
        match operation {
            Operation::Elemental => self.elemental(want, inner),
            Operation::Function => self.function(want, inner),
            Operation::Constructor => self.constructor(want, inner),
        }
    }

    /// Deals out operations among this many operands.
    pub(super) fn shares(&mut self, operations: usize, operands: usize) -> Vec<usize> {
        let mut shares = vec![0; operands];
        for _ in 0..operations {
            if let Some(share) = shares.get_mut(self.choices.below(operands)) {
                *share += 1;
            }
        }
        shares
    }
}
