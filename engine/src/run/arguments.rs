//! Actual arguments, and how dummy arguments come to stand for them (15.9.3, F2018 15.5.2).

use super::effects::Access;
use super::machine::{Machine, Semantics};
use super::slot::Slot;
use crate::array::{self, Grid};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::limits;
use crate::tree::{Association, Bound, Expr, Intent, Op, Role, Symbol, SymbolId, UnitKind};
use crate::types::Type;

/// What an actual argument, or the selector of an ASSOCIATE, gives.
#[derive(Clone)]
pub(super) struct Actual {
    /// `None` for a procedure, and for an argument that is left out.
    ty: Option<Type>,
    pub(super) slot: Slot,
    /// Where its array ends, if it is a part of a contiguous one; and otherwise where it ends itself.
    sequence_end: usize,
    /// The place of the slot, if it is a whole allocatable variable.
    allocatable: Option<usize>,
    pub(super) span: Span,
}

/// An array that was copied because its dummy needs its elements to follow one another.
pub(super) struct Copied {
    pub(super) original: Slot,
    pub(super) first: usize,
    ty: Type,
    is_copied_back: bool,
    span: Span,
}

impl Actual {
    /// The argument of one call of an elemental subroutine.
    pub(super) fn element(&self, place: usize) -> Actual {
        if self.slot.bounds.is_empty() || !self.slot.is_ready {
            return self.clone();
        }
        let own = Slot::contiguous(self.slot.element(place), self.slot.length, self.slot.length, Vec::new());
        Actual { slot: Slot { is_definable: self.slot.is_definable, part: self.slot.part, ..own }, ..*self }
    }
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// A variable is passed as itself; any other expression, `(X)` included, as a value (15.9.2).
    pub(super) fn actual(&mut self, argument: &'p Expr) -> Result<Actual> {
        let bare = |ty: Option<Type>, slot: Slot| Actual {
            ty,
            sequence_end: slot.cells.end,
            slot,
            allocatable: None,
            span: argument.span(),
        };
        let is_one_element =
            self.given_element(argument).is_some() || (argument.rank() > 0 && !self.elements.is_empty());
        let ty = Some(argument.ty());
        match *argument.op() {
            Op::Association(Association::Absent) => Ok(bare(None, Slot { is_absent: true, ..Slot::default() })),
            Op::Association(Association::Procedure(id)) => {
                self.check_may_be_passed(id).map(|()| bare(None, self.slot(id).clone()))
            }
            _ if is_one_element => {
                let datum = self.evaluate(argument)?;
                let element = self.scalar(datum, argument.ty())?;
                Ok(bare(ty, self.stored(element)?))
            }
            Op::Name(id) if self.is_variable(argument) => {
                let symbol = self.symbol(id);
                // Whether it must be present, or allocated, depends on the dummy.
                if matches!(symbol.role, Role::ArrayConstant { .. }) {
                    self.prepare(id)?;
                }
                let slot = Slot {
                    is_definable: self.slot(id).is_definable && symbol.role != Role::StatementDummy,
                    ..self.slot(id).clone()
                };
                self.note_passed(argument, &slot)?;
                Ok(Actual { allocatable: symbol.is_allocatable().then(|| self.place_of(id)), ..bare(ty, slot) })
            }
            _ if let Some(id) =
                argument.symbol().filter(|_| self.is_variable(argument) && !has_vector_subscript(argument)) =>
            {
                let own = self.placement(argument)?.into_slot();
                let whole = self.slot(id);
                let slot = Slot { is_definable: whole.is_definable, part: self.part_named(argument), ..own };
                let is_sequence = argument.rank() == 0
                    && whole.is_contiguous(self.layout.step(whole.first, argument.ty(), whole.length));
                let sequence_end = if is_sequence { whole.cells.end } else { slot.cells.end };
                self.note_passed(argument, &slot)?;
                Ok(Actual { sequence_end, ..bare(ty, slot) })
            }
            _ => {
                let value = self.evaluate_array(argument)?;
                Ok(bare(ty, self.stored(value)?))
            }
        }
    }

    /// An internal procedure keeps the call of its host in which it was passed, and the run knows only the latest.
    fn check_may_be_passed(&self, procedure: SymbolId) -> Result<()> {
        let name = self.slot(procedure).callee.map_or("", |index| &self.layout.units[index].name);
        let host = name.rsplit_once("::").and_then(|(host, _)| self.layout.by_name.get(host));
        if host.is_some_and(|&host| self.layout.units[host].prefixes.is_recursive) {
            return Err(Diagnostic::lacking("an internal procedure of a recursive one, as an argument,"));
        }
        Ok(())
    }

    fn note_passed(&mut self, variable: &'p Expr, slot: &Slot) -> Result<()> {
        self.check_not_being_defined(variable, &slot.cells)?;
        let is_shown = self.frames.is_in_main() && slot.is_ready && slot.length <= slot.cells.len();
        if is_shown && let Ok(datum) = self.read(slot.first..slot.first + slot.length, variable.ty(), slot.part) {
            self.semantics.observe(variable, &datum);
        }
        Ok(())
    }

    /// Puts a value in new storage, which may not be defined again.
    fn stored(&mut self, Grid { ty, length, shape, elements }: Grid<S::Datum>) -> Result<Slot> {
        let slot = self.temporary(length, shape.iter().map(|&extent| (1, extent as i64)).collect())?;
        for (place, datum) in elements.into_iter().enumerate() {
            self.put(slot.first + place * length..slot.first + (place + 1) * length, ty, datum)?;
        }
        Ok(Slot { is_definable: false, ..slot })
    }

    /// New storage that lasts until the call, or the BLOCK, ends.
    pub(super) fn temporary(&mut self, length: usize, bounds: Vec<(i64, i64)>) -> Result<Slot> {
        let slot = Slot::contiguous(self.cells.top(), length, length, bounds);
        if !slot.bounds.is_empty() {
            array::size_of(&slot.shape(), length)?;
        }
        self.spend(slot.cells.len() as u64 / 8)?;
        self.cells.push(slot.cells.len()).map(|_| slot)
    }

    /// A new variable with the bounds of one that is there, and with its value if that is wanted.
    pub(super) fn duplicate(&mut self, original: &Slot, ty: Type, has_value: bool) -> Result<Slot> {
        let copy = self.temporary(original.length, original.bounds.clone())?;
        for place in (0..original.size()).filter(|_| has_value) {
            self.copy(
                (original.element(place), original.part),
                (copy.first + place * copy.length, None),
                ty,
                copy.length,
            )?;
        }
        Ok(copy)
    }

    /// On entry to a subprogram: gives its dummies their arguments, and then its variables their sizes. `length` is
    /// the one that the caller declares for a function's value.
    pub(super) fn associate(
        &mut self,
        actuals: &[Actual],
        length: Option<usize>,
        copies: &mut Vec<Copied>,
    ) -> Result<()> {
        let (index, unit) = (self.unit(), self.layout.units[self.unit()]);
        // The reader has checked this, but a tree that was built has not been read, and it cannot see through a dummy.
        if actuals.len() != unit.dummies.len() {
            return Err(Diagnostic::new(
                "15.9.3",
                format!("{} takes {} arguments, not {}", unit.name, unit.dummies.len(), actuals.len()),
            ));
        }
        for (&dummy, actual) in unit.dummies.iter().zip(actuals) {
            *self.slot_mut(dummy) =
                self.bound_to(&unit.symbols[dummy.0], actual, copies).map_err(|error| error.at(actual.span))?;
        }
        for place in 0..self.layout.plans[index].sized.len() {
            let id = self.layout.plans[index].sized[place];
            match unit.dummies.iter().position(|dummy| *dummy == id) {
                Some(position) => self.size_dummy(id).map_err(|error| error.at(actuals[position].span))?,
                None => self.give_storage(id, length.filter(|_| unit.kind == UnitKind::Function(id)))?,
            }
        }
        self.spend((unit.dummies.len() * unit.dummies.len()) as u64 / 64)?;
        self.note_hazards(copies)?;
        for (&dummy, actual) in unit.dummies.iter().zip(actuals) {
            let cells = self.slot(dummy).cells.clone();
            self.effects.record(Access::Pass, &cells, actual.span);
            if unit.symbols[dummy.0].traits.intent == Some(Intent::Out) {
                self.take_value_from(dummy, actual.span)?;
            }
        }
        Ok(())
    }

    /// The slot of a dummy, before its own bounds and length are applied.
    fn bound_to(&mut self, dummy: &Symbol, actual: &Actual, copies: &mut Vec<Copied>) -> Result<Slot> {
        let (traits, given) = (&dummy.traits, &actual.slot);
        let breach = |rule: &str| {
            Diagnostic::new(
                "15.9.3",
                format!("the argument {} of {} {rule}", dummy.name, self.layout.units[self.unit()].name),
            )
        };
        // A variable that is not allocated counts as absent (F2018 15.5.2.12).
        if given.is_absent || (!given.is_ready && !dummy.is_allocatable()) {
            let state = if given.is_absent { "is not present" } else { "is not allocated" };
            return if traits.is_optional {
                Ok(Slot { is_absent: true, ..Slot::default() })
            } else {
                Err(breach(state))
            };
        }
        match (actual.ty, dummy.role == Role::External) {
            (None, true) => return Ok(given.clone()),
            (Some(ty), false) if ty == dummy.ty => {}
            (Some(ty), false) => return Err(breach(&format!("is {}, not {ty}", dummy.ty))),
            (None, false) | (Some(_), true) => return Err(breach("is a procedure on one side of the call only")),
        }
        let takes_shape = dummy.is_allocatable() || traits.has_assumed_shape || !dummy.is_array();
        let rank = if given.is_ready { given.bounds.len() } else { dummy.rank() };
        if (takes_shape && rank != dummy.rank()) || (dummy.is_allocatable() && actual.allocatable.is_none()) {
            return Err(breach("does not have the rank, or the ALLOCATABLE attribute, of its actual argument"));
        }
        let is_definable = given.is_definable && traits.intent != Some(Intent::In);
        if traits.is_value {
            let copy = self.duplicate(given, dummy.ty, true)?;
            return Ok(Slot { is_definable: traits.intent != Some(Intent::In), ..copy });
        }
        if takes_shape {
            return Ok(Slot { is_definable, ..given.clone() });
        }
        if given.is_contiguous(self.layout.step(given.first, dummy.ty, given.length)) {
            return Ok(Slot {
                is_definable,
                cells: given.first..actual.sequence_end.max(given.first),
                ..given.clone()
            });
        }
        let copy = self.duplicate(given, dummy.ty, true)?;
        copies.push(Copied {
            original: given.clone(),
            first: copy.first,
            ty: dummy.ty,
            is_copied_back: is_definable,
            span: actual.span,
        });
        Ok(Slot { is_definable, ..copy })
    }

    /// Applies a dummy's own length and bounds (5.5.1), which may not outgrow its actual argument (15.9.3).
    fn size_dummy(&mut self, dummy: SymbolId) -> Result<()> {
        let symbol = self.symbol(dummy);
        if self.slot(dummy).is_absent || (!symbol.is_array() && symbol.ty != Type::Character) {
            return Ok(());
        }
        let (length, bounds) = (self.declared_length(symbol)?, self.declared_bounds(symbol)?);
        let (dialect, step) = (self.dialect, self.layout.step(self.slot(dummy).first, symbol.ty, 1));
        let slot = self.slot_mut(dummy);
        let length = length.unwrap_or(slot.length);
        if symbol.traits.has_assumed_shape {
            slot.rebase(bounds.iter().map(|bounds| bounds.0));
            let message = "an array of assumed shape must have the length of its actual argument";
            return if length == slot.length { Ok(()) } else { Err(Diagnostic::new("F2018 15.5.2", message)) };
        }
        if !symbol.is_array() && length > slot.length {
            return Err(shorter_than_dummy());
        }
        let own = Slot::contiguous(slot.first, length, length * step, bounds);
        let is_empty = own.size() == 0 && !dialect.holds_fortran_2018();
        if !symbol.is_assumed_size() && (is_empty || own.cells.end > slot.cells.end) {
            return Err(Diagnostic::new(
                "15.9.3.3",
                format!("the dummy array {} is empty, or larger than its actual argument", symbol.name),
            ));
        }
        let cells = if symbol.is_assumed_size() { slot.cells.clone() } else { own.cells.clone() };
        *slot = Slot { cells, is_definable: slot.is_definable, ..own };
        Ok(())
    }

    /// Gives an automatic variable its storage. `length` is that of a function's value, where the caller declares it.
    pub(super) fn give_storage(&mut self, id: SymbolId, length: Option<usize>) -> Result<()> {
        let symbol = self.symbol(id);
        let (length, bounds) = (self.declared_length(symbol)?.or(length).unwrap_or(0), self.declared_bounds(symbol)?);
        *self.slot_mut(id) = self.temporary(length, bounds)?;
        Ok(())
    }

    /// `None` if it is assumed or deferred.
    pub(super) fn declared_length(&mut self, symbol: &'p Symbol) -> Result<Option<usize>> {
        let Some(length) = &symbol.traits.length else { return Ok(symbol.length) };
        // An allocatable keeps the length that it had on entry, and is asked for it later.
        if symbol.is_allocatable() && !self.stays_the_same(length) {
            return Err(Diagnostic::lacking("an allocatable string whose declared length may change after entry"));
        }
        let length = usize::try_from(self.integer(length)?).unwrap_or(0);
        super::strings::checked_length(length).map(Some)
    }

    /// Whether a specification expression has one value for as long as its unit runs.
    fn stays_the_same(&self, expression: &Expr) -> bool {
        let is_fixed = |symbol: &Symbol| {
            !symbol.is_allocatable()
                && (symbol.traits.intent == Some(Intent::In)
                    || matches!(symbol.role, Role::Constant { .. } | Role::ArrayConstant { .. }))
        };
        match expression.symbol().map(|id| self.symbol(id)) {
            Some(symbol) if !is_fixed(symbol) => false,
            _ => (expression.operands().iter().enumerate()).all(|(index, own)| {
                let asks_about_it = expression.inquires(index)
                    && matches!(own.op(), Op::Name(id) if !self.symbol(*id).is_allocatable());
                asks_about_it || limits::recurse(|| self.stays_the_same(own))
            }),
        }
    }

    fn declared_bounds(&mut self, symbol: &'p Symbol) -> Result<Vec<(i64, i64)>> {
        let mut bound = |bound: &'p Bound| match bound {
            Bound::Fixed(number) => Ok(*number),
            Bound::Adjustable(expression) => self.integer(expression),
            Bound::Assumed => Ok(i64::MAX),
        };
        symbol.dimensions().iter().map(|dimension| Ok((bound(&dimension.lower)?, bound(&dimension.upper)?))).collect()
    }

    /// An INTENT(OUT) dummy becomes undefined on entry, or is deallocated (F2018 8.5.10).
    fn take_value_from(&mut self, dummy: SymbolId, span: Span) -> Result<()> {
        let (symbol, slot) = (self.symbol(dummy), self.slot(dummy).clone());
        // An array of assumed size would reach to the end of its actual argument, which no compiler acts on.
        if !slot.is_ready || symbol.is_assumed_size() {
            return Ok(());
        }
        self.effects.record(Access::Write, &slot.cells, span);
        if symbol.is_allocatable() {
            self.deallocate(dummy);
            return Ok(());
        }
        (0..slot.size())
            .map(|place| slot.element(place))
            .for_each(|start| self.undefine(start..start + slot.length, slot.part));
        self.spend(slot.size() as u64)
    }

    /// On return, gives the elements of each copy back to the array that it was taken from.
    pub(super) fn copy_out(&mut self, copies: &[Copied]) -> Result<()> {
        let start = self.frames.calls.last().map_or(0, |frame| frame.mark);
        for Copied { original, first, ty, span, .. } in copies.iter().filter(|copy| copy.is_copied_back) {
            if self.effects.has_written(start, &(*first..first + original.size() * original.length)) {
                self.effects.record(Access::Write, &original.cells, *span);
            }
            for place in 0..original.size() {
                self.copy(
                    (first + place * original.length, None),
                    (original.element(place), original.part),
                    *ty,
                    original.length,
                )?;
            }
        }
        Ok(())
    }

    /// What each allocatable dummy has become, with the place of the slot that it was given.
    pub(super) fn allocations_to_give_back(&self, actuals: &[Actual]) -> Vec<(usize, Slot)> {
        let dummies = self.layout.units[self.unit()].dummies.iter().zip(actuals);
        let allocatable =
            dummies.filter(|(dummy, _)| self.symbol(**dummy).is_allocatable() && self.slot(**dummy).is_definable);
        allocatable.filter_map(|(&dummy, actual)| Some((actual.allocatable?, self.slot(dummy).clone()))).collect()
    }

    /// Any use of an optional argument but PRESENT, or passing it on, needs it to be there (F2018 15.5.2.12).
    pub(super) fn check_is_present(&self, id: SymbolId) -> Result<()> {
        let Symbol { name, traits, .. } = self.symbol(id);
        match (self.slot(id).is_absent, traits.is_forwarded) {
            (false, _) => Ok(()),
            (true, true) => Err(Diagnostic::lacking(&format!(
                "the absent {name} as the argument of an intrinsic or elemental function"
            ))),
            (true, false) => Err(Diagnostic::new("F2018 15.5.2.12", format!("{name} is not present"))),
        }
    }
}

/// Such a section is passed as a value (F2018 15.5.2.4).
fn has_vector_subscript(variable: &Expr) -> bool {
    let has_parent = matches!(variable.op(), Op::Substring { .. } | Op::ComplexPart { .. });
    let section = if has_parent { &variable.operands()[0] } else { variable };
    section.operands().iter().any(|operand| operand.rank() > 0)
}

pub(super) fn shorter_than_dummy() -> Diagnostic {
    Diagnostic::new("15.9.3.1", "the actual argument is shorter than the dummy argument")
}
