//! Counted loops, with the stores, reductions and conditions that a vectoriser has to get right.
//!
//! The last value of the loop's variable is mostly an operand. So one compilation meets trip counts on both sides of
//! the vector widths, and with them the code for a whole vector, for what is left over, and for too few trips.

use super::builder::{Builder, Built, Declared, Purpose};
use super::data::{Data, integer};
use super::lanes::Nest;
use super::sections::Side;
use super::want::Want;
use crate::choices::{Odds, Percent};
use fortsmith_engine::{Arithmetic, Binary, Connective, Doubt, Expr, Intrinsic, Op, Statement, Type};

/// The most trips. A register holds from 2 to 64 elements, by their size and its own.
pub(super) const SPANS: [(i64, Odds); 14] = [
    (3, 1),
    (4, 1),
    (5, 1),
    (7, 2),
    (8, 2),
    (9, 4),
    (15, 2),
    (16, 3),
    (17, 6),
    (31, 2),
    (32, 2),
    (33, 5),
    (64, 1),
    (67, 2),
];
const STEPS: [(i64, Odds); 5] = [(1, 45), (-1, 6), (2, 3), (3, 1), (-2, 1)];
const STATEMENTS: [(usize, Odds); 3] = [(1, 10), (2, 6), (3, 2)];
const OPERATIONS: [(usize, Odds); 4] = [(0, 1), (1, 12), (2, 8), (3, 3)];
const OPERATIONS_IN_CONDITION: [(usize, Odds); 3] = [(0, 1), (1, 10), (2, 3)];

const CONSTANT_TRIPS: Percent = 15;
const OUTER_LOOP: Percent = 15;
/// How often a further store goes to an array that the loop stores to already.
const SAME_TARGET: Percent = 30;

/// What a statement of the body does.
#[derive(Clone, Copy)]
enum Deed {
    /// `V(I) = e`
    Store,
    /// `S = S+e`, `S = MAX(S,e)` and the like.
    Reduce,
    /// `S = e`, which later statements may read, and the next trip too.
    Keep,
    /// `IF (c) s`
    Guard,
    /// `IF (c) THEN; s; ELSE; s; END IF`
    Branch,
    /// `IF (c) CYCLE` or `IF (c) EXIT`
    Leave,
}

/// The first three are the assignments, which alone stand under a condition.
const DEEDS: [(Deed, Odds); 6] =
    [(Deed::Store, 20), (Deed::Reduce, 8), (Deed::Keep, 3), (Deed::Guard, 5), (Deed::Branch, 3), (Deed::Leave, 2)];
const ASSIGNMENTS: usize = 3;

impl Builder<'_, '_> {
    /// Adds a loop or a nest of two, and gives the items to print: what it stores, and the variable's last value.
    pub(super) fn counted_loop(&mut self) -> Option<Vec<Expr>> {
        // In some operand sets a condition never holds, or the loop makes no trip.
        self.edge = Some(Doubt::NotExecuted);
        let outer = self.choices.percent(OUTER_LOOP).then(|| (self.loop_variable(), self.choices.between(2, 3)));
        let variable = self.loop_variable();
        let low = self.choices.pick(&[1, 1, 1, 0, 2]);
        let span = self.choices.by_odds(&SPANS).min(if outer.is_some() { 33 } else { i64::MAX });
        let limits = self.limits(variable.ty(), (low, low + span - 1))?;
        self.nest = Some(Nest::new(variable.clone(), (low, low + span - 1), outer.clone()));
        let count = self.choices.by_odds(&STATEMENTS);
        let body: Option<Vec<Statement>> = (0..count).map(|_| self.deed(&DEEDS)).collect();
        self.nest = None;
        let mut statement = Statement::counted(self.scope().control(variable.clone(), limits).ok()?, body?).ok()?;
        if let Some((outer, trips)) = outer {
            let control = self.scope().control(outer, vec![self.number(1), self.number(trips)]).ok()?;
            statement = Statement::counted(control, vec![statement]).ok()?;
        }
        self.case.program.main.body.push(statement);
        let stored = self.targets.iter().map(|target| self.scope().name(target.id).ok());
        stored.chain([Some(variable)]).collect::<Option<Vec<Expr>>>().filter(|items| items.len() > 1)
    }

    fn loop_variable(&mut self) -> Expr {
        let ty = self.perhaps_other_kind(self.catalogue.dialect.integer());
        let id = self.declare_variable(Purpose::Index, ty, 1, Vec::new()).id;
        self.scope().name(id).expect("a variable is an expression")
    }

    /// The first value, the last and any step, of a loop that stays within this range.
    fn limits(&mut self, ty: Type, (low, high): (i64, i64)) -> Option<Vec<Expr>> {
        let top = if self.choices.percent(CONSTANT_TRIPS) {
            self.number(high)
        } else {
            let value = integer(ty, high)?.into();
            let id = self.variable(Purpose::Scalar, &value, Data::Trips(low, high), Vec::new())?.id;
            self.scope().name(id).ok()?
        };
        Some(match self.choices.by_odds(&STEPS) {
            1 => vec![self.number(low), top],
            step @ 2.. => vec![self.number(low), top, self.number(step)],
            step => vec![top, self.number(low), self.number(step)],
        })
    }

    fn deed(&mut self, deeds: &[(Deed, Odds)]) -> Option<Statement> {
        let assignments = &DEEDS[..ASSIGNMENTS];
        match self.choices.by_odds(deeds) {
            Deed::Store => self.store(),
            Deed::Reduce => self.accumulation(),
            Deed::Keep => {
                let target = self.scalar_target()?;
                let value = self.in_each_trip(target.ty())?;
                self.assignment_in_loop(&target, &value)
            }
            // A condition is built last, so that it can be about the targets.
            Deed::Guard => {
                let then = self.deed(assignments)?;
                Statement::conditional(self.condition()?, then).ok()
            }
            Deed::Branch => {
                let (then, otherwise) = (self.deed(assignments)?, self.deed(assignments)?);
                let then = Statement::branch(Some(self.condition()?), vec![then]).ok()?;
                Statement::block_if(vec![then, Statement::branch(None, vec![otherwise]).ok()?]).ok()
            }
            Deed::Leave => {
                let jump = if self.choices.toss() { Statement::exit() } else { Statement::cycle() };
                Statement::conditional(self.condition()?, jump).ok()
            }
        }
    }

    fn store(&mut self) -> Option<Statement> {
        let arrays: Vec<Declared> = self.targets.iter().filter(|own| !own.bounds.is_empty()).cloned().collect();
        let target = if !arrays.is_empty() && self.choices.percent(SAME_TARGET) {
            let array = self.choices.pick(&arrays);
            self.old_lane(&array)?
        } else {
            let want = Want::scalar(self.type_that(|_| true)?).with_data(Data::Small);
            self.new_lane(&want, Side::Written)?
        };
        let ty = self.perhaps_convertible(target.ty());
        let value = self.in_each_trip(ty)?;
        self.assignment_in_loop(&target, &value)
    }

    fn accumulation(&mut self) -> Option<Statement> {
        let total = self.scalar_target()?;
        let ty = total.ty();
        let term = self.in_each_trip(ty)?;
        let named = |name: &str| Intrinsic::named(name).map(Op::Intrinsic);
        let [add, subtract] = [Arithmetic::Add, Arithmetic::Subtract].map(|own| Op::Binary(Binary::Arithmetic(own)));
        let operations: Vec<Op> = match ty {
            Type::Logical(_) => [Connective::And, Connective::Or, Connective::Neqv]
                .map(|connective| Op::Binary(Binary::Connective(connective)))
                .to_vec(),
            Type::Integer(_) => {
                let others = ["MAX", "MIN", "IAND", "IOR", "IEOR"].into_iter().filter_map(named);
                [add.clone(), add, subtract].into_iter().chain(others).collect()
            }
            Type::Real(_) => [add, subtract].into_iter().chain(["MAX", "MIN"].into_iter().filter_map(named)).collect(),
            Type::Complex(_) | Type::Character => vec![add, subtract],
        };
        let operation = self.choices.pick(&operations);
        let value = self.apply(operation, &[total.clone(), term])?;
        self.assignment_in_loop(&total, &value)
    }

    fn scalar_target(&mut self) -> Option<Built> {
        let want = Want::scalar(self.type_that(|_| true)?).with_data(Data::Small);
        let id = self.new_array(&want, Vec::new(), Side::Written)?.id;
        self.named(id)
    }

    /// An expression with an element for each trip.
    fn in_each_trip(&mut self, ty: Type) -> Option<Built> {
        let (want, operations) = (Want::new(ty, &[self.nest.as_ref()?.span()]), self.choices.by_odds(&OPERATIONS));
        self.expression(&want, operations)
    }

    fn condition(&mut self) -> Option<Expr> {
        let want = Want::new(self.catalogue.dialect.logical(), &[self.nest.as_ref()?.span()]);
        let operations = self.choices.by_odds(&OPERATIONS_IN_CONDITION);
        let condition = self.expression(&want, operations)?;
        self.in_one_trip(&condition)
    }

    fn assignment_in_loop(&self, target: &Built, value: &Built) -> Option<Statement> {
        Statement::assign(self.scope(), self.in_one_trip(target)?, self.in_one_trip(value)?).ok()
    }
}
