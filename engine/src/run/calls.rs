//! References to statement functions, external functions and subroutines (15.4, 15.5, 15.9).

use super::effects::{Access, Mark};
use super::machine::{Machine, Semantics};
use super::storage::{Cell, overlap};
use crate::array::Grid;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::limits;
use crate::tree::{Bound, Expr, Op, Role, Symbol, SymbolId, UnitKind};
use crate::types::Type;
use std::ops::Range;

/// The storage of an actual argument.
struct Actual {
    ty: Type,
    cells: Range<usize>,
    /// Where the array ends, if the argument is an array or part of one.
    array_end: usize,
    /// The length of one element.
    length: usize,
    is_definable: bool,
    /// If it is a part of a complex, whether that is the imaginary one.
    part: Option<bool>,
    span: Span,
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(super) fn call_function(&mut self, id: SymbolId, reference: &'p Expr) -> Result<S::Datum> {
        let symbol = self.symbol(id);
        let length = symbol.length.unwrap_or(1);
        if let Role::StatementFunction { dummies, body } = &symbol.role {
            return self.call_statement_function(dummies, body, reference, length);
        }
        let temporaries = self.cells.len();
        let actuals = self.in_order(reference.operands(), Machine::actual)?;
        let result = self.temporary(length)?;
        let start = self.effects.mark();
        let callee = self.slot(id).callee;
        self.enter(callee, &actuals, Some(result.clone()), temporaries)?;
        let datum = self
            .fetch(result, reference.ty())
            .map_err(|_| Diagnostic::new("15.5.1", format!("the function {} returned without a value", symbol.name)))?;
        self.cells.truncate(temporaries);
        self.effects.note_call(start, reference, &datum);
        Ok(datum)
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

    pub(super) fn call_subroutine(&mut self, callee: Option<usize>, arguments: &'p [Expr], start: Mark) -> Result<()> {
        let temporaries = self.cells.len();
        let actuals = self.in_order(arguments, Machine::actual)?;
        actuals.iter().for_each(|actual| self.effects.record(Access::Read, &actual.cells, actual.span));
        // The bans of 6.6 are on functions; the subroutine itself may define what it is given.
        self.check_effects(start)?;
        self.enter(callee, &actuals, None, temporaries)?;
        self.cells.truncate(temporaries);
        Ok(())
    }

    /// A variable is passed as itself; any other expression, `(X)` included, as a value (15.9.2).
    fn actual(&mut self, argument: &'p Expr) -> Result<Actual> {
        let span = argument.span();
        crate::tree::check_actual_argument(argument)?;
        if let Some(id) = argument.symbol().filter(|_| self.is_variable(argument)) {
            let cells = self.locate(argument)?;
            self.check_not_being_defined(argument, &cells)?;
            let slot = self.slot(id);
            let length = if matches!(argument.op(), Op::Name(_)) { slot.length } else { cells.len() };
            let is_definable = slot.is_definable && self.symbol(id).role != Role::StatementDummy;
            let part = self.part_named(argument);
            let actual =
                Actual { ty: argument.ty(), array_end: slot.cells.end, cells, length, is_definable, part, span };
            if self.active.len() == 1
                && length <= actual.cells.len()
                && let Ok(datum) = self.fetch_variable(argument, actual.cells.start..actual.cells.start + length)
            {
                self.semantics.observe(argument, &datum);
            }
            return Ok(actual);
        }
        let Grid { length, elements, .. } = self.evaluate_array(argument)?;
        let cells = self.temporary(length * elements.len())?;
        for (offset, datum) in elements.into_iter().enumerate() {
            self.put(cells.start + offset * length..cells.start + (offset + 1) * length, argument.ty(), datum)?;
        }
        Ok(Actual { ty: argument.ty(), array_end: cells.end, cells, length, is_definable: false, part: None, span })
    }

    fn temporary(&mut self, length: usize) -> Result<Range<usize>> {
        let start = self.cells.len();
        if start + length > 2 * limits::STORAGE_CELLS {
            return Err(Diagnostic::unsupported(format!(
                "the arguments of the calls under way hold more than {} characters",
                limits::STORAGE_CELLS
            )));
        }
        self.spend(length as u64 / 8)?;
        self.cells.resize(start + length, Cell::Undefined);
        Ok(start..start + length)
    }

    /// Associates the arguments, and runs the subprogram.
    fn enter(
        &mut self,
        callee: Option<usize>,
        actuals: &[Actual],
        result: Option<Range<usize>>,
        temporaries: usize,
    ) -> Result<()> {
        let index = callee.ok_or_else(|| Diagnostic::new("15.2.2", "the subprogram is not part of this program"))?;
        let unit = self.layout.units[index];
        if self.active.contains(&index) {
            let message = format!("{} may not refer to itself, directly or through another subprogram", unit.name);
            return Err(self
                .dialect
                .outgrown(&format!("recursion in {}", unit.name), Diagnostic::new("15.2", message)));
        }
        let start = self.effects.mark();
        for (&dummy, actual) in unit.dummies.iter().zip(actuals) {
            let symbol = &unit.symbols[dummy.0];
            // The reader has checked this, but a tree that was built or reduced has not been read.
            if actual.ty != symbol.ty {
                let message =
                    format!("the argument {} of {} is {}, not {}", symbol.name, unit.name, symbol.ty, actual.ty);
                return Err(Diagnostic::new("15.9.3", message).at(actual.span));
            }
            let slot = &mut self.layout.slots[index][dummy.0];
            slot.length = symbol.length.unwrap_or(actual.length);
            (slot.is_definable, slot.part) = (actual.is_definable, actual.part);
            slot.cells =
                actual.cells.start..if symbol.is_array() { actual.array_end } else { actual.cells.start + slot.length };
            if !symbol.is_array() && slot.length > actual.length.min(actual.cells.len()) {
                return Err(shorter_than_dummy().at(actual.span));
            }
            self.effects.record(Access::Pass, &slot.cells, actual.span);
        }
        if let (UnitKind::Function(id), Some(cells)) = (unit.kind, result) {
            let slot = &mut self.layout.slots[index][id.0];
            (slot.length, slot.cells) = (cells.len(), cells);
        }
        self.active.push(index);
        self.entries[index] += 1;
        self.layout.release(index, Symbol::is_allocatable);
        self.spend(1 + self.layout.transient[index].len() as u64 / 8)?;
        unit.dummies.iter().try_for_each(|&dummy| self.size_dummy_array(dummy))?;
        limits::recurse(|| self.execute_body())?;
        self.doubt_unsaved();
        self.active.pop();
        let transient = self.layout.transient[index].clone();
        self.effects.leave(start, |cells| overlap(cells, &transient) || cells.start >= temporaries);
        self.cells[transient].fill(Cell::Undefined);
        Ok(())
    }

    /// Evaluates the bounds of a dummy array (5.5.1), which may not outgrow its actual argument (15.9.3.3).
    fn size_dummy_array(&mut self, dummy: SymbolId) -> Result<()> {
        let symbol = self.symbol(dummy);
        if !symbol.is_array() {
            return Ok(());
        }
        let mut bound = |bound: &'p Bound| match bound {
            Bound::Fixed(number) => Ok(*number),
            Bound::Adjustable(expression) => self.integer(expression),
            Bound::Assumed => Ok(i64::MAX),
        };
        let bounds = symbol
            .dimensions()
            .iter()
            .map(|dimension| Ok((bound(&dimension.lower)?, bound(&dimension.upper)?)))
            .collect::<Result<Vec<(i64, i64)>>>()?;
        let unit = self.unit();
        let slot = &mut self.layout.slots[unit][dummy.0];
        if bounds.last().is_some_and(|last| last.1 != i64::MAX) {
            let elements = bounds.iter().fold(1_i128, |elements, &(lower, upper)| {
                elements.saturating_mul((i128::from(upper) - i128::from(lower) + 1).max(0))
            });
            let size = elements.saturating_mul(slot.length as i128);
            if (elements == 0 && !self.dialect.holds_fortran_2018()) || size > slot.cells.len() as i128 {
                let message = format!("the dummy array {} is empty, or larger than its actual argument", symbol.name);
                let breach = Diagnostic::new("15.9.3.3", message);
                return Err(if elements == 0 {
                    self.dialect.outgrown("an array of size zero", breach)
                } else {
                    breach
                });
            }
            slot.cells.end = slot.cells.start + size as usize;
        }
        slot.bounds = bounds;
        Ok(())
    }

    /// No subprogram may define an expression that it was given, nor storage that it, or one of those that
    /// called it, knows by two names.
    pub(super) fn check_definable(&mut self, target: &Expr, cells: &Range<usize>) -> Result<()> {
        let Some(id) = target.symbol().filter(|_| self.active.len() > 1) else { return Ok(()) };
        let name = &self.symbol(id).name;
        if !self.slot(id).is_definable {
            return Err(Diagnostic::new(
                "15.9.3.2",
                format!("{name} stands for a constant or an expression, so it may not be defined"),
            )
            .at(target.span()));
        }
        let mut work = 0;
        for &index in &self.active {
            let (unit, slots) = (self.layout.units[index], &self.layout.slots[index]);
            let sharing = unit.dummies.iter().filter(|dummy| overlap(&slots[dummy.0].cells, cells));
            let mut names = sharing.map(|dummy| unit.symbols[dummy.0].name.as_str());
            work += unit.dummies.len() as u64;
            let Some(first) = names.next() else { continue };
            if let Some(second) = names.next().or_else(|| self.layout.common_name(index, cells)) {
                let message =
                    format!("{name} may not be defined: in {}, {first} shares its storage with {second}", unit.name);
                return Err(self.conflict(cells, Diagnostic::new("15.9.3.6", message).at(target.span())));
            }
            work += if cells.start < self.layout.common { self.layout.units.len() as u64 } else { 0 };
        }
        self.spend(work)
    }
}

fn shorter_than_dummy() -> Diagnostic {
    Diagnostic::new("15.9.3.1", "the actual argument is shorter than the dummy argument")
}
