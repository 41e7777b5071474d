//! Joins the outcomes of a statement whose course depends on rounding.
//!
//! Elsewhere each outcome of a comparison is followed to the end of the program, as a path of its own. In a loop that
//! would double the paths at every trip. So a statement that only stores, such as `IF (X.GT.BIG) BIG = X`, is run once
//! for each of its own outcomes, and each variable is then given a range that holds what any of them left in it.

use super::address::Address;
use super::control::Flow;
use super::machine::{Machine, Semantics};
use super::memory::Cell;
use crate::diagnostic::Result;
use crate::tree::{Expr, Op, Statement};
use std::collections::BTreeMap;

/// With more outcomes than this, a statement is followed along separate paths.
const MOST_OUTCOMES: usize = 16;

/// What one outcome left in each cell that it defined.
type Stores<Datum> = BTreeMap<usize, Cell<Datum>>;

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(super) fn may_join(&mut self, statement: &'p Statement) -> bool {
        if !self.has_loops || self.journal.is_some() {
            return false;
        }
        let unit = self.layout.units[self.unit()];
        let only_stores = |own: &Statement| {
            let is_plain = match own {
                Statement::Assign(target, _) => {
                    !matches!(target.op(), Op::Name(id) if unit.symbols[id.0].is_allocatable())
                }
                _ => matches!(own, Statement::If(..) | Statement::Choice(..) | Statement::Branch(..)),
            };
            is_plain
                && !own
                    .parts()
                    .expressions()
                    .any(|expression: &Expr| unit.calls_external(expression) || uses_constant_array(unit, expression))
        };
        *self.joinable.entry(Address::of(statement)).or_insert_with(|| statement.walk().all(only_stores))
    }

    pub(super) fn execute_joined(&mut self, statement: &'p Statement) -> Result<Flow> {
        let (outer, mut outcomes) = (self.semantics.set_choices_aside(), Vec::new());
        let is_complete = loop {
            self.journal = Some(Vec::new());
            let end = self.execute(statement);
            let (journal, has_more) = (self.journal.take().unwrap_or_default(), self.semantics.take_next_outcome());
            if !has_more && outcomes.is_empty() {
                self.semantics.take_choices_back(outer);
                return end;
            }
            outcomes.push(self.take_back(journal));
            if end.is_err() || !has_more || outcomes.len() == MOST_OUTCOMES {
                break end.is_ok() && !has_more;
            }
        };
        self.semantics.take_choices_back(outer);
        match self.joined(&outcomes).filter(|_| is_complete) {
            Some(stores) => stores.into_iter().for_each(|(address, cell)| self.cells[address] = cell),
            None => return self.execute(statement),
        }
        Ok(Flow::Next)
    }

    fn take_back(&mut self, journal: Vec<(usize, Cell<S::Datum>)>) -> Stores<S::Datum> {
        let stores = journal.iter().map(|&(address, _)| (address, self.cells[address].clone())).collect();
        journal.into_iter().rev().for_each(|(address, old)| self.cells[address] = old);
        stores
    }

    /// `None` if some variable has no range that holds all its outcomes: a string, a truth value, or one that an outcome
    /// leaves undefined.
    fn joined(&self, outcomes: &[Stores<S::Datum>]) -> Option<Stores<S::Datum>> {
        let join = |address: usize| {
            let mut data = outcomes.iter().map(|stores| match stores.get(&address).unwrap_or(&self.cells[address]) {
                Cell::Number(datum) => Some(datum),
                _ => None,
            });
            let first = data.next()??.clone();
            Some((address, Cell::Number(data.try_fold(first, |hull, datum| S::hull(hull, datum?))?)))
        };
        outcomes.iter().flat_map(BTreeMap::keys).copied().map(join).collect()
    }
}

/// Such an array is stored when it is first used, which must not be taken back.
fn uses_constant_array(unit: &crate::tree::Unit, expression: &Expr) -> bool {
    expression
        .nodes()
        .filter_map(Expr::symbol)
        .any(|id| matches!(unit.symbols[id.0].role, crate::tree::Role::ArrayConstant { .. }))
}
