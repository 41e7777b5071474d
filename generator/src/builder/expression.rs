//! Grows an expression from its root down.
//!
//! Each node is given a type and a number of operators to spend. It draws a production of that type, and shares the
//! remaining operators among the operands. So every tree is well typed, and its size is settled beforehand.
//!
//! An *echo* is an operand that copies the one to its left: as it is, negated, or with one operand changed. Echoes
//! give `X-X`, `P.AND..NOT.P` and `A*B+A*C`, which optimisers look for and independent draws would hardly ever make.

use super::precedence::Slot;
use super::{Builder, Built};
use crate::catalogue::Production;
use crate::choices::{Odds, Percent};
use crate::values::Sort;
use fortsmith_engine::{Expr, Op, Type, Unary};
use std::slice;

/// How often an exponent with no operators is a small, round number. Compilers have special code for those, and
/// most other exponents overflow.
const ROUND_EXPONENT: Percent = 85;

/// How many productions are drawn in search of one that needs no parentheses.
const TRIES_TO_STAY_FLAT: usize = 4;

#[derive(Clone, Copy)]
enum Echo {
    Negated,
    Same,
    OneOperandChanged,
}

const ECHOES: [(Echo, Odds); 3] = [(Echo::Negated, 1), (Echo::Same, 1), (Echo::OneOperandChanged, 4)];

impl<'a> Builder<'a, '_> {
    /// An expression of this type with about this many operators.
    pub(crate) fn expression(&mut self, ty: Type, operators: usize) -> Built {
        self.expression_in(None, ty, operators)
    }

    /// An expression for a slot in an operation, or for none if it stands alone.
    fn expression_in(&mut self, slot: Option<Slot<'_>>, ty: Type, operators: usize) -> Built {
        if operators == 0 {
            let is_round = slot.is_some_and(Slot::is_exponent) && self.choices.percent(ROUND_EXPONENT);
            return self.operand(ty, is_round.then_some(Sort::Identity));
        }
        let production = self.production_for(slot, ty);
        // Two signs in a row are a pattern worth testing, but a tower of them is not: the second gets a bare operand.
        let is_second_sign =
            slot.is_some_and(|slot| is_unary(slot.parent)) && production.is_some_and(|own| is_unary(&own.op));
        let built = self.compound(production, ty, if is_second_sign { 1 } else { operators });
        let built = self.perhaps_in_parentheses(built);
        self.earlier.push(built.clone());
        built
    }

    /// Draws a production. A compiler may regroup only what has no parentheses (6.6.3), so as often as the policy
    /// asks, one that would need them in this slot is drawn again.
    fn production_for(&mut self, slot: Option<Slot<'_>>, ty: Type) -> Option<&'a Production> {
        let tries = if self.choices.percent(self.policy.flat) { TRIES_TO_STAY_FLAT } else { 1 };
        let mut production = self.policy.production(self.catalogue, ty, self.choices)?;
        for _ in 1..tries {
            if slot.is_none_or(|slot| slot.takes_without_parentheses(&production.op)) {
                break;
            }
            production = self.policy.production(self.catalogue, ty, self.choices)?;
        }
        Some(production)
    }

    /// Something that holds operators: now and then a shape or a reference, and otherwise the production.
    fn compound(&mut self, production: Option<&Production>, ty: Type, operators: usize) -> Built {
        if ty.is_arithmetic()
            && self.choices.percent(self.policy.shapes)
            && let Some(shape) = self.shape(ty, operators)
        {
            return shape;
        }
        if let Some(reference) = self.reference_around(ty, operators) {
            return reference;
        }
        match production {
            Some(production) => self.operation(production, operators),
            None => self.operand(ty, None),
        }
    }

    fn perhaps_in_parentheses(&mut self, built: Built) -> Built {
        if self.choices.percent(self.policy.parentheses) {
            self.apply(Op::Parentheses, slice::from_ref(&built)).unwrap_or(built)
        } else {
            built
        }
    }

    /// The production on new operands. It counts as one of the operators, and they share the rest.
    fn operation(&mut self, production: &Production, operators: usize) -> Built {
        let production = &*self.arranged(production);
        let mut operands = self.operands_for(production, operators - 1);
        self.settle_counts(&production.op, &mut operands);
        self.repaired(production, operands)
    }

    /// A reference to an intrinsic subroutine that defines the variable, if the dialect has one for its type.
    pub(crate) fn intrinsic_call(&mut self, variable: &Built, operators: usize) -> Option<Built> {
        let calls: Vec<&Production> = self.catalogue.calls.iter().filter(|call| call.result == variable.ty()).collect();
        let production = *calls.get(self.choices.below(calls.len()))?;
        let production = &*self.arranged(production);
        let Op::Intrinsic(subroutine) = production.op else { return None };
        let mut operands = self.operands_for(production, operators);
        operands[subroutine.defined_operand()?] = variable.clone();
        self.settle_counts(&production.op, &mut operands);
        self.apply(production.op.clone(), &operands)
    }

    /// New operands of the production's types, which share the operators.
    fn operands_for(&mut self, production: &Production, mut unspent: usize) -> Vec<Built> {
        let echo_chance = self.policy.echo + if production.result.is_logical() { self.policy.like_sides } else { 0 };
        let mut operands: Vec<Built> = Vec::new();
        for (position, &ty) in production.operands.iter().enumerate() {
            let is_last = position + 1 == production.operands.len();
            let share = if is_last { unspent } else { self.share_of(unspent) };
            unspent -= share;
            let echo = match operands.last() {
                Some(left) if left.ty() == ty && self.choices.percent(echo_chance) => self.echo(left),
                Some(_) | None => None,
            };
            let slot = Slot { parent: &production.op, position };
            operands.push(echo.unwrap_or_else(|| self.expression_in(Some(slot), ty, share)));
        }
        operands
    }

    /// How many of the operators one operand gets. All or none makes a chain, and a random part makes a bushy tree.
    fn share_of(&mut self, operators: usize) -> usize {
        let (all, none, part) = (operators, 0, self.choices.below(operators + 1));
        self.choices.by_odds(&[(all, 2), (none, 1), (part, 2)])
    }

    fn echo(&mut self, original: &Built) -> Option<Built> {
        let root = original.expression.unwrapped();
        match self.choices.by_odds(&ECHOES) {
            Echo::Negated => {
                let negation = if root.ty().is_logical() { Unary::Not } else { Unary::Negate };
                self.apply(Op::Unary(negation), slice::from_ref(original))
            }
            Echo::Same => Some(original.clone()),
            Echo::OneOperandChanged if root.operands().is_empty() => Some(original.clone()),
            Echo::OneOperandChanged => self.with_one_operand_changed(root),
        }
    }

    fn with_one_operand_changed(&mut self, root: &Expr) -> Option<Built> {
        let mut operands: Vec<Built> =
            root.operands().iter().map(|operand| self.recall(operand)).collect::<Option<_>>()?;
        let changed = self.choices.below(operands.len());
        operands[changed] = self.operand(operands[changed].ty(), None);
        self.apply(root.op().clone(), &operands)
    }

    /// An expression with its value. A tree does not hold its nodes' values, so they are sought in what was built.
    fn recall(&self, expression: &Expr) -> Option<Built> {
        let mut known = self.earlier.iter().chain(&self.subjects);
        known.find(|built| built.expression.unwrapped() == expression.unwrapped()).cloned()
    }
}

fn is_unary(op: &Op) -> bool {
    matches!(op, Op::Unary(_))
}
