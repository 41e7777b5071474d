//! WHERE (F2018 10.2.3) and FORALL (F2018 10.2.4).
//!
//! A *lane* is one active combination of the indices of the FORALLs around a statement, with the control mask of the
//! WHEREs around it. Each statement is worked out in every lane before it takes effect in any.

use super::conform;
use crate::array::{self, Grid};
use crate::diagnostic::{Diagnostic, Result};
use crate::limits;
use crate::run::machine::{Machine, Semantics};
use crate::tree::{self, Expr, Loop, Statement};

#[derive(Clone, Default)]
struct Lane<'p> {
    indices: Vec<(&'p Expr, i64)>,
    mask: Option<Grid<bool>>,
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// Executes a WHERE or a FORALL that stands in no other.
    pub(in crate::run) fn execute_masked(&mut self, statement: &'p Statement) -> Result<()> {
        self.in_lanes(statement, &[Lane::default()])
    }

    fn in_lanes(&mut self, statement: &'p Statement, lanes: &[Lane<'p>]) -> Result<()> {
        match statement {
            Statement::Assign(target, value) => self.assign_in_lanes(target, value, lanes),
            Statement::Where(mask, body) => {
                let (chosen, mut pending) = self.divide(mask, lanes)?;
                for statement in body {
                    let Statement::Elsewhere(mask, part) = statement else {
                        limits::recurse(|| self.in_lanes(statement, &chosen))?;
                        continue;
                    };
                    let own;
                    (own, pending) = match mask {
                        Some(mask) => self.divide(mask, &pending)?,
                        None => (pending, Vec::new()),
                    };
                    self.each_in_lanes(part, &own)?;
                }
                Ok(())
            }
            Statement::Forall(controls, mask, body) => {
                let lanes = self.combinations(controls, mask.as_ref(), lanes)?;
                if lanes.is_empty() {
                    return statement.expressions().into_iter().try_for_each(|own| self.try_unexecuted(own));
                }
                self.each_in_lanes(body, &lanes)
            }
            Statement::Elsewhere(..)
            | Statement::If(..)
            | Statement::Call(..)
            | Statement::Print(_)
            | Statement::Return
            | Statement::Do(..)
            | Statement::Choice(..)
            | Statement::Branch(..)
            | Statement::Block(..)
            | Statement::Label(_)
            | Statement::Jump(_)
            | Statement::Action(_) => Err(Diagnostic::new(tree::WHERE, "the statement may not stand here")),
        }
    }

    fn each_in_lanes(&mut self, body: &'p [Statement], lanes: &[Lane<'p>]) -> Result<()> {
        limits::recurse(|| body.iter().try_for_each(|statement| self.in_lanes(statement, lanes)))
    }

    fn assign_in_lanes(&mut self, target: &'p Expr, value: &'p Expr, lanes: &[Lane<'p>]) -> Result<()> {
        let is_whole_allocatable = self.is_whole_allocatable(target);
        let start = self.effects.mark();
        let mut stores = Vec::with_capacity(lanes.len());
        for lane in lanes {
            self.enter_lane(lane)?;
            let data = self.assigned_data(value, lane.mask.as_ref())?;
            if is_whole_allocatable {
                self.check_no_reallocation(target, &data, lane.mask.is_some())?;
            }
            stores.push(self.store_of(target, data, lane.mask.as_ref()).map_err(|error| error.at(value.span()))?);
        }
        self.make(target, stores)?;
        self.check_effects(start)
    }

    /// A masked assignment needs the shape that the variable has. The standard does not say that it keeps a deferred
    /// length too, nor what a FORALL does, and compilers differ.
    fn check_no_reallocation(&mut self, target: &'p Expr, data: &Grid<S::Datum>, is_masked: bool) -> Result<()> {
        let id = target.symbol().expect("the target is a name");
        let slot = self.slot(id);
        let keeps_length = self.symbol(id).length.is_some() || slot.length == data.length || !slot.is_ready;
        if is_masked && keeps_length {
            return Ok(());
        }
        Err(Diagnostic::lacking("an assignment within WHERE or FORALL that may allocate its variable")
            .at(target.span()))
    }

    fn enter_lane(&mut self, lane: &Lane<'p>) -> Result<()> {
        self.spend(1 + lane.indices.len() as u64)?;
        lane.indices.iter().try_for_each(|&(index, number)| self.set_index(index, number))
    }

    /// The lanes with the elements for which a mask is true, and with those for which it is false. It is evaluated
    /// under each lane's own mask.
    fn divide(&mut self, mask: &'p Expr, lanes: &[Lane<'p>]) -> Result<(Vec<Lane<'p>>, Vec<Lane<'p>>)> {
        let start = self.effects.mark();
        let (mut chosen, mut rest) = (Vec::new(), Vec::new());
        for lane in lanes {
            self.enter_lane(lane)?;
            let data = self.elementwise(mask, lane.mask.as_ref()).map_err(|error| error.at(mask.span()))?;
            let truths = data.try_map(|datum| Ok(self.semantics.settle(datum)?.is_true()))?;
            let outer = lane.mask.clone().unwrap_or_else(|| truths.clone().map(|_| true));
            conform(&outer.shape, &truths.shape, tree::WHERE)?;
            for (wanted, lanes) in [(true, &mut chosen), (false, &mut rest)] {
                let mut truths = truths.elements.iter();
                let mask = outer.clone().map(|is_active| is_active && truths.next() == Some(&wanted));
                lanes.push(Lane { indices: lane.indices.clone(), mask: Some(mask) });
            }
        }
        self.check_effects(start).map(|()| (chosen, rest))
    }

    /// The values of the indices of a DO CONCURRENT, for each of its trips.
    pub(in crate::run) fn active_indices(
        &mut self,
        controls: &'p [Expr],
        mask: Option<&'p Expr>,
    ) -> Result<Vec<Vec<(&'p Expr, i64)>>> {
        Ok(self.combinations(controls, mask, &[Lane::default()])?.into_iter().map(|lane| lane.indices).collect())
    }

    /// The lanes within a FORALL.
    fn combinations(
        &mut self,
        controls: &'p [Expr],
        mask: Option<&'p Expr>,
        outer: &[Lane<'p>],
    ) -> Result<Vec<Lane<'p>>> {
        let mut active = Vec::new();
        for lane in outer {
            self.enter_lane(lane)?;
            let mut lanes = vec![lane.clone()];
            for control in controls.iter().filter_map(Loop::of) {
                let sequence = self.sequence(&control)?;
                let count = array::size_of(&[lanes.len(), sequence.count()], 1)?;
                array::size_of(&[active.len() + count], 1)?;
                self.spend(count as u64 * controls.len() as u64)?;
                let with = |lane: &Lane<'p>, place: usize| Lane {
                    indices: [lane.indices.as_slice(), &[(control.index, sequence.at(place))]].concat(),
                    mask: None,
                };
                lanes =
                    (0..sequence.count()).flat_map(|place| lanes.iter().map(move |lane| with(lane, place))).collect();
            }
            for lane in lanes {
                self.enter_lane(&lane)?;
                if mask.map_or(Ok(true), |mask| self.value(mask).map(|truth| truth.is_true()))? {
                    active.push(lane);
                }
            }
        }
        Ok(active)
    }
}
