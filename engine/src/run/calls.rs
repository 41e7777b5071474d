//! References to statement functions, functions and subroutines (15.4, 15.5, 15.9, F2018 15.5).

use super::arguments::{Actual, shorter_than_dummy};
use super::effects::{Access, Mark};
use super::frames::Frame;
use super::machine::{Machine, Semantics};
use super::memory::{Cell, HEAP};
use super::slot::{Slot, overlap};
use crate::array::Grid;
use crate::diagnostic::{Diagnostic, Result};
use crate::limits;
use crate::tree::{Expr, Role, SymbolId, Unit, UnitKind};
use crate::types::Type;

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// The value of a scalar function, or one element of the value of an elemental one.
    pub(super) fn call_function(&mut self, id: SymbolId, reference: &'p Expr) -> Result<S::Datum> {
        let symbol = self.symbol(id);
        if let Role::StatementFunction { dummies, body } = &symbol.role {
            return self.call_statement_function(dummies, body, reference, symbol.length.unwrap_or(1));
        }
        let datum = self.function_value(id, reference)?.elements.pop();
        let datum =
            datum.ok_or_else(|| Diagnostic::new("15.5.2", format!("the value of {} is not a scalar", symbol.name)))?;
        self.effects.note_value(reference, &datum);
        Ok(datum)
    }

    /// The value of a function of any rank.
    pub(super) fn function_value(&mut self, id: SymbolId, reference: &'p Expr) -> Result<Grid<S::Datum>> {
        let (symbol, top) = (self.symbol(id), self.cells.top());
        self.check_is_present(id)?;
        let actuals = self.in_order(reference.operands(), Machine::actual)?;
        let start = self.effects.mark();
        // The elements that are given to the expression around the reference mean nothing within the function.
        let outer = std::mem::take(&mut self.elements);
        let value = self.enter(self.slot(id).callee, actuals, (top, symbol.length));
        self.elements = outer;
        self.cells.truncate(top);
        let rank = if reference.is_elemental_call() { 0 } else { reference.rank() };
        let value = value?.filter(|value| value.ty == reference.ty() && value.shape.len() == rank);
        self.effects.note_call(start, reference);
        value.ok_or_else(|| {
            Diagnostic::new("15.5.2", format!("{} does not stand for a function of this type", symbol.name))
        })
    }

    fn call_statement_function(
        &mut self,
        dummies: &[SymbolId],
        body: &'p Expr,
        reference: &'p Expr,
        length: usize,
    ) -> Result<S::Datum> {
        let arguments = self.in_order(reference.operands(), |machine, argument| {
            let start = machine.effects.mark();
            Ok((machine.evaluate(argument)?, start..machine.effects.mark()))
        })?;
        for (&dummy, (datum, marks)) in dummies.iter().zip(arguments) {
            let (cells, ty) = (self.slot(dummy).cells.clone(), self.symbol(dummy).ty);
            if ty == Type::Character
                && self.semantics.settle(datum.clone())?.text().is_some_and(|text| text.len() < cells.len())
            {
                return Err(shorter_than_dummy());
            }
            if marks.start != marks.end && !body.nodes().any(|node| node.symbol() == Some(dummy)) {
                self.need_not_evaluate(marks);
            }
            self.put(cells, ty, datum)?;
        }
        let datum = self.evaluate(body)?;
        match reference.ty() {
            Type::Character => Ok(self.semantics.settle(datum)?.fitted(length).into()),
            ty => self.semantics.convert(datum, body.ty(), ty),
        }
    }

    pub(super) fn call_subroutine(&mut self, name: &str, arguments: &'p [Expr], start: Mark) -> Result<()> {
        let (unit, top) = (self.layout.units[self.unit()], self.cells.top());
        let mut dummies = self.layout.plans[self.unit()].dummy_procedures.iter().copied();
        let callee = match dummies.find(|id| unit.symbols[id.0].callee() == name) {
            Some(dummy) => self.check_is_present(dummy).map(|()| self.slot(dummy).callee)?,
            None => self.layout.by_name.get(name).copied(),
        };
        if callee.is_some_and(|index| self.layout.units[index].kind != UnitKind::Subroutine) {
            return Err(Diagnostic::new(
                "15.6.2",
                format!("{name} stands for a function, so it cannot be called with CALL"),
            ));
        }
        let actuals = self.in_order(arguments, Machine::actual)?;
        // The bans of 6.6 are on functions; the subroutine itself may define what it is given.
        actuals.iter().for_each(|actual| self.effects.record(Access::Read, &actual.slot.cells, actual.span));
        self.check_effects(start)?;
        match callee.filter(|&index| self.layout.units[index].prefixes.is_elemental) {
            Some(_) => self.call_for_each_element(callee, &actuals)?,
            None => self.enter(callee, actuals, (top, None)).map(drop)?,
        }
        self.cells.truncate(top);
        Ok(())
    }

    /// An elemental subroutine is called once for each element, in array element order (F2018 15.8.3).
    fn call_for_each_element(&mut self, callee: Option<usize>, actuals: &[Actual]) -> Result<()> {
        let mut arrays = actuals.iter().filter(|actual| actual.slot.is_ready && !actual.slot.bounds.is_empty());
        let first = arrays.next().map(|first| &first.slot);
        for other in arrays {
            super::arrays::conform(&first.map(Slot::shape).unwrap_or_default(), &other.slot.shape(), "F2018 15.8")
                .map_err(|error| error.at(other.span))?;
        }
        let top = self.cells.top();
        for place in 0..first.map_or(1, Slot::size) {
            self.enter(callee, actuals.iter().map(|actual| actual.element(place)).collect(), (top, None))?;
            self.cells.truncate(top);
        }
        Ok(())
    }

    /// Runs a subprogram, and gives its value if it is a function. The cells from `top` on were taken for this call,
    /// and `length` is the one that the caller declares for the value.
    fn enter(
        &mut self,
        callee: Option<usize>,
        actuals: Vec<Actual>,
        (top, length): (usize, Option<usize>),
    ) -> Result<Option<Grid<S::Datum>>> {
        let index = callee.ok_or_else(|| Diagnostic::new("15.2.2", "the subprogram is not part of this program"))?;
        let (unit, is_under_way) = (self.layout.units[index], self.frames.instances[index] > 0);
        self.check_may_enter(unit, is_under_way)?;
        self.spend(4 + self.layout.plans[index].transient.len() as u64 / 8)?;
        let outer = is_under_way.then(|| self.take_new_storage(index)).transpose()?;
        let frame = Frame { unit: index, top, mark: self.effects.mark(), condensed: 0, lent: Vec::new() };
        self.frames.push(frame, unit.kind != UnitKind::Subroutine);
        self.entries[index] = self.entries[index].saturating_add(1);
        let (hazards, counting, mut copies) = (self.hazards.len(), self.counting.len(), Vec::new());
        let value = limits::recurse(|| {
            self.associate(&actuals, length, &mut copies)?;
            self.execute_block(&unit.body)?;
            self.doubt_unsaved();
            self.result_of(unit)
        });
        // A fault may be passed over, and then the run goes on. So all is put back whether or not there was one.
        self.hazards.truncate(hazards);
        self.counting.truncate(counting);
        let copied = self.copy_out(&copies);
        let moved = self.allocations_to_give_back(&actuals);
        self.leave(index, outer);
        moved.into_iter().for_each(|(place, slot)| self.layout.slots[place].take_allocation(slot));
        copied.and(value)
    }

    fn check_may_enter(&self, unit: &Unit, is_under_way: bool) -> Result<()> {
        if is_under_way && !unit.prefixes.is_recursive {
            let breach = Diagnostic::new(
                "15.2",
                format!("{} may not refer to itself, directly or through another subprogram", unit.name),
            );
            return Err(self
                .dialect
                .outgrown(&format!("recursion in {}, which is not declared RECURSIVE,", unit.name), breach));
        }
        if self.frames.calls.len() == limits::CALL_DEPTH {
            return Err(Diagnostic::endless(format!("more than {} calls are under way", limits::CALL_DEPTH)));
        }
        Ok(())
    }

    /// Gives a procedure that is already under way another set of variables. Gives back the slots of the outer call.
    fn take_new_storage(&mut self, index: usize) -> Result<Vec<Slot>> {
        let (unit, plan) = (self.layout.units[index], &self.layout.plans[index]);
        let start = self.cells.push(plan.transient.len())?.start;
        let slots = &mut self.layout.slots[plan.base..plan.base + unit.symbols.len()];
        let outer = slots.to_vec();
        let mut next = start;
        for id in &plan.locals {
            let slot = &mut slots[id.0];
            (slot.first, slot.cells) = (next, next..next + slot.cells.len());
            next = slot.cells.end;
        }
        for (symbol, slot) in unit.symbols.iter().zip(slots) {
            slot.is_ready &= !symbol.is_allocatable() || symbol.traits.is_saved;
        }
        self.steps += unit.symbols.len() as u64;
        Ok(outer)
    }

    fn result_of(&mut self, unit: &'p Unit) -> Result<Option<Grid<S::Datum>>> {
        let UnitKind::Function(id) = unit.kind else { return Ok(None) };
        let name = unit.name.rsplit("::").next().unwrap_or_default();
        let without_value =
            || Diagnostic::new("15.5.1", format!("the function {name} returned without a value")).for_want_of_a_value();
        let (ty, slot) = (unit.symbols[id.0].ty, self.slot(id));
        let (length, size, shape, first) = (slot.length, slot.size(), slot.shape(), slot.first);
        if !slot.is_ready {
            return Err(without_value());
        }
        self.spend(size as u64)?;
        let starts = (0..size).map(|place| first + place * length);
        let elements = starts
            .map(|start| self.fetch(start..start + length, ty).map_err(|_| without_value()))
            .collect::<Result<_>>()?;
        Ok(Some(Grid { ty, length, shape, elements }))
    }

    /// Ends the innermost call. `outer` holds the slots of an earlier call of the same procedure, if one is under way.
    fn leave(&mut self, index: usize, outer: Option<Vec<Slot>>) {
        let mut freed = Vec::new();
        for place in 0..self.layout.plans[index].allocatables.len() {
            freed.extend(self.deallocate(self.layout.plans[index].allocatables[place]));
        }
        let is_watched = self.frames.outermost_function().is_some();
        let (frame, unit, plan) = (self.frames.pop(), self.layout.units[index], &self.layout.plans[index]);
        if is_watched {
            let is_own = |cells: &_| overlap(cells, &plan.transient) || freed.iter().any(|own| overlap(cells, own));
            self.effects.leave(frame.mark, |cells| is_own(cells) || (frame.top..HEAP).contains(&cells.start));
        }
        let Some(outer) = outer else { return self.cells[plan.transient.clone()].fill(Cell::Undefined) };
        for ((symbol, slot), old) in unit.symbols.iter().zip(&mut self.layout.slots[plan.base..]).zip(outer) {
            // What is saved, and a constant that has been stored meanwhile, belong to all the calls.
            if !symbol.traits.is_saved && !matches!(symbol.role, Role::ArrayConstant { .. }) {
                *slot = old;
            }
        }
    }
}
