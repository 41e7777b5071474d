//! What may not be defined: an expression that was passed, the variable of an active DO, storage that a procedure
//! knows by two names (15.9.3.6, F2018 15.5.2.13), and what another trip of a DO CONCURRENT uses.
//!
//! Two names for one storage do no harm until it is defined. So each such place is noted on entry as a *hazard*, and a
//! store looks only at those.

use super::arguments::Copied;
use super::effects::Access;
use super::machine::{Machine, Semantics};
use super::memory::{Cell, HEAP};
use super::slot::{Slot, overlap};
use crate::diagnostic::{Diagnostic, Result};
use crate::tree::{self, Expr, Intent, Symbol, SymbolId};
use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

/// A variable of a host or a module is compared with the arguments of this many calls, from the innermost. With all of
/// them, a deep recursion would take time in the square of its depth.
const NEAREST_CALLS: usize = 16;

/// Cells that have two names in a unit that is under way.
#[derive(Clone)]
pub(super) struct Hazard<'p> {
    cells: Range<usize>,
    unit: &'p str,
    names: [&'p str; 2],
    /// It is a breach to define them by either name. Otherwise that depends on what else is done, which is not
    /// followed.
    is_certain: bool,
}

/// Which trips of one DO CONCURRENT have used each cell.
pub(super) struct Trips {
    pub(super) current: usize,
    /// The cells from here on are each trip's own.
    top: usize,
    uses: HashMap<usize, Uses>,
}

#[derive(Default)]
struct Uses {
    /// The last trip that defined it, and whether another did too.
    writer: Option<(usize, bool)>,
    /// The first trip that read it without having defined it.
    reader: Option<usize>,
}

impl Trips {
    pub(super) fn above(top: usize) -> Trips {
        Trips { current: 0, top, uses: HashMap::new() }
    }
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    #[inline]
    pub(super) fn check_definable(&mut self, target: &Expr, cells: &Range<usize>) -> Result<()> {
        let is_definable = target.symbol().is_none_or(|id| self.slot(id).is_definable);
        if is_definable && self.hazards.is_empty() && !self.counting.contains(&cells.start) {
            return Ok(());
        }
        self.check_each_ban(target, cells).map_err(|error| error.at(target.span()))
    }

    fn check_each_ban(&mut self, target: &Expr, cells: &Range<usize>) -> Result<()> {
        let Some(id) = target.symbol() else { return Ok(()) };
        let Symbol { name, traits, .. } = self.symbol(id);
        if !self.slot(id).is_definable {
            let what = if traits.is_bound || traits.intent == Some(Intent::In) || self.dialect.holds_fortran_2018() {
                "a constant, an expression or an INTENT(IN) argument"
            } else {
                "a constant or an expression"
            };
            return Err(Diagnostic::new("15.9.3.2", format!("{name} stands for {what}, so it may not be defined")));
        }
        if !cells.is_empty() && self.counting.contains(&cells.start) {
            return Err(tree::redefined());
        }
        self.spend(self.hazards.len() as u64 / 4)?;
        let Some(Hazard { unit, names: [first, second], is_certain, .. }) =
            self.hazards.iter().find(|own| overlap(&own.cells, cells))
        else {
            return Ok(());
        };
        let state = format!("in {unit}, {first} shares its storage with {second}");
        Err(match is_certain {
            true => self.conflict(cells, Diagnostic::new("15.9.3.6", format!("{name} may not be defined: {state}"))),
            false => Diagnostic::lacking(&format!("defining {name} while, {state},")),
        })
    }

    /// On entry to a subprogram, once its dummies have their sizes.
    pub(super) fn note_hazards(&mut self, copies: &[Copied]) -> Result<()> {
        let (index, unit) = (self.unit(), self.layout.units[self.unit()]);
        let top = self.frames.calls.last().map_or(0, |frame| frame.top);
        // A dummy that was copied counts as the section that it was copied from.
        let storage = |id: SymbolId| {
            copies.iter().find(|copy| copy.first == self.slot(id).first).map_or(self.slot(id), |copy| &copy.original)
        };
        let is_shared =
            |slot: &Slot| slot.is_ready && !slot.cells.is_empty() && !(top..HEAP).contains(&slot.cells.start);
        let mut dummies: Vec<(&'p Symbol, &Slot)> = unit
            .dummies
            .iter()
            .map(|&id| (&unit.symbols[id.0], storage(id)))
            .filter(|own| own.0.role != tree::Role::External && is_shared(own.1))
            .collect();
        let (mut found, mut work) = (Vec::new(), 0);
        let mut note = |(first, one): (&'p Symbol, &Slot), (second, other): (&'p Symbol, &Slot), is_certain: bool| {
            let is_certain = is_certain && !(first.traits.is_target && second.traits.is_target);
            let shared = self.shared_cells((first, one), (second, other), &mut work);
            found.extend(shared.into_iter().map(|cells| Hazard {
                cells,
                unit: &unit.name,
                names: [&first.name, &second.name],
                is_certain,
            }));
        };
        for (place, &dummy) in dummies.iter().enumerate() {
            dummies[place + 1..].iter().for_each(|&other| note(dummy, other, true));
            for &(owner, id) in
                if dummy.1.cells.start < self.layout.common { self.layout.common_members(index) } else { &[] }
            {
                let member =
                    (&self.layout.units[owner].symbols[id.0], &self.layout.slots[self.layout.plans[owner].base + id.0]);
                note(dummy, member, !self.dialect.holds_fortran_2018());
            }
        }
        for &id in &self.layout.plans[index].associated {
            let (symbol, slot) = (&unit.symbols[id.0], self.slot(id));
            if slot.is_ready {
                dummies.iter().for_each(|&dummy| note(dummy, (symbol, slot), false));
                found_outside(self, id).into_iter().for_each(|lent| note((symbol, &lent), (symbol, slot), false));
            }
        }
        let lent = dummies
            .drain(..)
            .map(|own| own.1)
            .filter(|slot| slot.is_contiguous(slot.length))
            .map(|slot| slot.cells.clone())
            .collect();
        self.hazards.append(&mut found);
        self.frames.calls.last_mut().expect("a call is under way").lent = lent;
        self.spend(work)?;
        copies.iter().try_for_each(|copy| self.carry_hazards_to(copy))
    }

    /// The cells that two variables have in common.
    fn shared_cells(&self, one: (&Symbol, &Slot), other: (&Symbol, &Slot), work: &mut u64) -> Vec<Range<usize>> {
        let (a, b) = (one.1, other.1);
        if !overlap(&a.cells, &b.cells) || a.part.zip(b.part).is_some_and(|(a, b)| a != b) {
            return Vec::new();
        }
        let is_solid = |(symbol, slot): (&Symbol, &Slot)| {
            slot.bounds.is_empty()
                || symbol.is_assumed_size()
                || slot.is_contiguous(self.layout.step(slot.first, symbol.ty, slot.length))
        };
        let mut elements = |slot: &Slot| {
            *work += slot.size() as u64;
            (0..slot.size())
                .map(|place| slot.element(place))
                .map(|start| start..start + slot.length)
                .collect::<Vec<Range<usize>>>()
        };
        match (is_solid(one), is_solid(other)) {
            (true, true) => std::iter::once(a.cells.start.max(b.cells.start)..a.cells.end.min(b.cells.end)).collect(),
            (true, false) => elements(b).into_iter().filter(|own| overlap(own, &a.cells)).collect(),
            (false, true) => elements(a).into_iter().filter(|own| overlap(own, &b.cells)).collect(),
            (false, false) => {
                let taken: BTreeSet<usize> = elements(a).into_iter().flatten().collect();
                elements(b).into_iter().filter(|own| taken.range(own.clone()).next().is_some()).collect()
            }
        }
    }

    /// What may not be defined in an array may not be defined in its copy.
    fn carry_hazards_to(&mut self, Copied { original, first, .. }: &Copied) -> Result<()> {
        let near: Vec<Hazard<'p>> =
            self.hazards.iter().filter(|own| overlap(&own.cells, &original.cells)).cloned().collect();
        self.spend((near.len() * original.size()) as u64)?;
        for place in (0..original.size()).filter(|_| !near.is_empty()) {
            let (own, copy) = (original.element(place), first + place * original.length);
            let hazard = near.iter().find(|hazard| overlap(&hazard.cells, &(own..own + original.length)));
            self.hazards.extend(hazard.map(|hazard| Hazard { cells: copy..copy + original.length, ..hazard.clone() }));
        }
        Ok(())
    }

    /// A trip of a DO CONCURRENT may use a variable only if it has defined it, or no other trip does (F2018 11.1.7.5).
    pub(super) fn check_independent(&mut self, access: Access, cells: &Range<usize>) -> Result<()> {
        for Trips { current, top, uses } in &mut self.concurrent {
            for cell in cells.clone().filter(|cell| !(*top..HEAP).contains(cell)) {
                let Uses { writer, reader } = uses.entry(cell).or_default();
                let is_others = writer.is_some_and(|(trip, _)| trip != *current);
                if (access == Access::Read && is_others)
                    || (access == Access::Write && reader.is_some_and(|trip| trip != *current))
                {
                    let message = "one trip of the DO CONCURRENT uses this variable, and another defines it";
                    return Err(Diagnostic::new("F2018 11.1.7.5", message));
                }
                match access {
                    Access::Write => {
                        *writer = Some((*current, is_others || writer.is_some_and(|(_, is_shared)| is_shared)))
                    }
                    Access::Read if writer.is_none() => *reader = reader.or(Some(*current)),
                    Access::Read | Access::Pass => {}
                }
            }
        }
        self.spend(4 * cells.len() as u64)
    }

    /// What more than one trip has defined becomes undefined when the loop ends.
    pub(super) fn end_trips(&mut self, trips: Trips) {
        for (cell, _) in trips.uses.into_iter().filter(|(_, uses)| uses.writer.is_some_and(|(_, is_shared)| is_shared))
        {
            self.cells[cell] = Cell::Undefined;
        }
    }
}

/// The storage that callers have passed on since a variable of a host or a module came to be, and that is part of it.
fn found_outside<'p, S: Semantics<'p>>(machine: &Machine<'p, S>, id: SymbolId) -> Vec<Slot> {
    let home = machine.symbol(id).traits.home.as_ref().map_or("", |home| &*home.unit);
    let callers = machine.frames.calls.iter().rev().skip(1).take(NEAREST_CALLS);
    let lent = callers.take_while(|frame| machine.layout.units[frame.unit].name != home).flat_map(|frame| &frame.lent);
    lent.filter(|cells| overlap(cells, &machine.slot(id).cells))
        .map(|cells| Slot::contiguous(cells.start, cells.len(), 1, Vec::new()))
        .collect()
}
