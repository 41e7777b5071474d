//! WHERE, as a statement and as a construct (F2018 10.2.3).
//!
//! The targets are declared before the masks, so a mask can be about them. The body then changes what the mask was
//! computed from, and a compiler that computes the mask again, or too late, is caught.

use super::builder::{Builder, Built};
use super::data::Data;
use super::sections::Side;
use super::want::{Binding, Want};
use crate::choices::{Odds, Percent};
use fortsmith_engine::{Arithmetic, Binary, Expr, Intrinsic, Op, Relation, Statement, Type};

/// How often a WHERE has more than one assignment in it.
const CONSTRUCT: Percent = 45;
/// Of a construct: how often its first block has a second statement, and how often each kind of ELSEWHERE follows.
const SECOND_STATEMENT: Percent = 45;
const MASKED_ELSEWHERE: Percent = 35;
const PLAIN_ELSEWHERE: Percent = 55;
/// How often a statement in a construct is another WHERE, and how deep they go.
const NESTED: Percent = 20;
const DEEPEST: usize = 2;
/// How often a later assignment is to the first one's variable.
const SAME_VARIABLE: Percent = 65;
/// How often the mask is what keeps an operation from being prohibited.
const PROTECTS: Percent = 8;

const MASK_OPERATIONS: [(usize, Odds); 3] = [(0, 9), (1, 9), (2, 1)];

/// An elemental operation that is prohibited on some values of its last operand, and the comparison of that operand
/// with zero that admits only the others.
#[derive(Clone, Copy)]
enum Hazard {
    Division,
    /// A function of two arguments, which takes any second one but zero.
    Remainder(&'static str),
    /// A function of one real argument, which takes any positive one.
    OfPositive(&'static str),
}

const HAZARDS: [(Hazard, Odds); 5] = [
    (Hazard::Division, 4),
    (Hazard::Remainder("MOD"), 1),
    (Hazard::Remainder("MODULO"), 1),
    (Hazard::OfPositive("SQRT"), 1),
    (Hazard::OfPositive("LOG"), 1),
];

impl Builder<'_, '_> {
    /// A WHERE whose first target is new.
    pub(super) fn masked(&mut self, want: &Want, operations: usize) -> Option<Statement> {
        let target = self.new_target(want)?;
        self.masked_into(target, operations, 0)
    }

    /// A WHERE whose first assignment is to this target. `depth` is the number of constructs around it.
    pub(super) fn masked_into(&mut self, target: Built, operations: usize, depth: usize) -> Option<Statement> {
        let want = Want::new(target.ty(), target.shape());
        if want.ty.is_arithmetic()
            && self.choices.percent(PROTECTS)
            && let Some(statement) = self.attempt(|builder| builder.protected(&target, operations - 1))
        {
            return Some(statement);
        }
        let mask = self.mask(&want.shape)?;
        let mut body = vec![self.assignment(target.clone(), operations)?];
        if self.choices.percent(CONSTRUCT) {
            if self.choices.percent(SECOND_STATEMENT) {
                body.push(self.further_statement(&target, depth)?);
            }
            if self.choices.percent(MASKED_ELSEWHERE) {
                let mask = self.mask(&want.shape)?;
                body.push(Statement::elsewhere(Some(mask), vec![self.further_statement(&target, depth)?]).ok()?);
            }
            if body.len() == 1 || self.choices.percent(PLAIN_ELSEWHERE) {
                body.push(Statement::elsewhere(None, vec![self.further_statement(&target, depth)?]).ok()?);
            }
        }
        Statement::masked(mask, body).ok()
    }

    /// A mask of any kind, or the condition of a FORALL if the shape is a scalar's.
    pub(super) fn mask(&mut self, shape: &[usize]) -> Option<Expr> {
        let operations = self.choices.by_odds(&MASK_OPERATIONS);
        let logical = self.catalogue.dialect.logical();
        // Only a mask of the default kind can be a comparison.
        let ty = if operations == 0 { self.perhaps_other_kind(logical) } else { logical };
        Some(self.expression(&Want::new(ty, shape), operations)?.expression)
    }

    /// A small statement of a construct after its first.
    fn further_statement(&mut self, first: &Built, depth: usize) -> Option<Statement> {
        // Within a FORALL the first target is the one that is known to depend on every index.
        let target = if !self.indices.is_empty() {
            first.clone()
        } else if self.choices.percent(SAME_VARIABLE) {
            self.attempt(|builder| builder.beside(first)).unwrap_or_else(|| first.clone())
        } else {
            let ty = self.type_that(|_| true)?;
            self.new_target(&Want::new(ty, first.shape()))?
        };
        let operations = self.choices.below(3);
        if depth < DEEPEST && self.choices.percent(NESTED) {
            self.masked_into(target, operations.max(1), depth + 1)
        } else {
            self.assignment(target, operations)
        }
    }

    /// Half the time, another section of this target's variable, with the same shape.
    fn beside(&mut self, target: &Built) -> Option<Built> {
        let id = target.expression.symbol().filter(|_| self.choices.toss())?;
        let variable = self.targets.iter().find(|variable| variable.id == id)?.clone();
        let picks = self.picks_in(&variable, target.shape())?;
        self.section(&variable, &picks, Side::Written)
    }

    /// `WHERE (D/=0) T = e/D` or the like. An elemental operation is done only where the mask is true (F2018
    /// 10.2.3.2), so this one is never evaluated as a whole.
    fn protected(&mut self, target: &Built, operations: usize) -> Option<Statement> {
        let (ty, shape) = (target.ty(), target.shape());
        let hazard = self.choices.by_odds(&HAZARDS);
        let bounds = self.bounds(shape);
        let want = Want::new(ty, shape).with_data(Data::WithZeros).with_binding(Some(Binding::Variable));
        let last = self.new_array(&want, bounds, Side::Read)?;
        let last = self.named(last.id)?;
        let function = |name| Intrinsic::named(name).map(Op::Intrinsic);
        let (op, relation) = match hazard {
            Hazard::Division => (Op::Binary(Arithmetic::Divide.into()), Relation::Ne),
            Hazard::Remainder(name) => (function(name)?, Relation::Ne),
            Hazard::OfPositive(name) => (function(name).filter(|_| matches!(ty, Type::Real(_)))?, Relation::Gt),
        };
        let operands = match hazard {
            Hazard::OfPositive(_) => vec![last.clone()],
            Hazard::Division | Hazard::Remainder(_) => {
                vec![self.expression(&Want::new(ty, shape), operations)?, last.clone()]
            }
        };
        let value = self.node(op, &operands)?;
        let mask = self.node(Op::Binary(Binary::Relation(relation)), &[last, self.literal(ty, 0)?])?;
        Statement::masked(mask, vec![Statement::assign(self.scope(), target.expression.clone(), value).ok()?]).ok()
    }
}
