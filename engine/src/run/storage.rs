//! Where each variable lives. FORTRAN 77 has no recursion, so every address is known before the run, but those
//! of allocatable variables.

use crate::tree::{Program, Role, Symbol, SymbolId, Unit, UnitKind};
use std::collections::{HashMap, HashSet};
use std::ops::Range;

/// One array element, variable or character.
#[derive(Clone, Debug)]
pub(super) enum Cell<Datum> {
    Undefined,
    /// Defined by a function that a processor need not have called (6.6.1).
    MaybeSkipped,
    Number(Datum),
    /// A complex of which one part is defined.
    Half {
        imaginary: bool,
        datum: Datum,
    },
    Character(u8),
}

/// The storage of one symbol. That of a dummy argument is set at each call.
#[derive(Clone, Debug, Default)]
pub(super) struct Slot {
    pub(super) cells: Range<usize>,
    /// Cells in one element.
    pub(super) length: usize,
    pub(super) bounds: Vec<(i64, i64)>,
    /// False for a dummy argument that stands for an expression (15.9.3.2).
    pub(super) is_definable: bool,
    /// For a dummy argument that stands for a part of a complex, whether that is the imaginary one.
    pub(super) part: Option<bool>,
    /// False for an allocatable variable that is not allocated, and for a constant array that is not stored yet.
    pub(super) is_ready: bool,
    /// For an external function, the index of its unit.
    pub(super) callee: Option<usize>,
}

pub(super) struct Layout<'p> {
    pub(super) units: Vec<&'p Unit>,
    pub(super) by_name: HashMap<&'p str, usize>,
    pub(super) slots: Vec<Vec<Slot>>,
    /// For each unit, the cells that become undefined when it returns (17.3).
    pub(super) transient: Vec<Range<usize>>,
    /// The cells of the common blocks, which come first.
    pub(super) common: usize,
    pub(super) size: usize,
}

impl<'p> Layout<'p> {
    pub(super) fn new(units: Vec<&'p Unit>) -> Layout<'p> {
        let by_name = units.iter().enumerate().skip(1).map(|(index, unit)| (unit.name.as_str(), index)).collect();
        let mut layout = Layout { units, by_name, slots: Vec::new(), transient: Vec::new(), common: 0, size: 0 };
        let mut blocks: Vec<(&str, usize)> = Vec::new();
        for (block, members, unit) in
            layout.units.iter().flat_map(|unit| unit.commons.iter().map(move |(block, members)| (block, members, unit)))
        {
            let size = members.iter().map(|member| unit.symbols[member.0].cells()).sum();
            match blocks.iter_mut().find(|known| known.0 == block) {
                Some(known) => known.1 = known.1.max(size),
                None => blocks.push((block, size)),
            }
        }
        let starts: Vec<(&str, usize)> =
            blocks.into_iter().map(|(block, size)| (block, layout.allocate(size).start)).collect();
        layout.common = layout.size;
        for index in 0..layout.units.len() {
            layout.place(layout.units[index], &starts);
        }
        layout
    }

    pub(super) fn of(program: &'p Program) -> Layout<'p> {
        Layout::new(program.units().collect())
    }

    /// A member of a common block that overlaps these cells, in this unit or in one that it refers to.
    pub(super) fn common_name(&self, unit: usize, cells: &Range<usize>) -> Option<&'p str> {
        let (mut pending, mut seen) = (vec![unit], HashSet::from([unit]));
        while let Some(index) = pending.pop().filter(|_| cells.start < self.common) {
            let unit = self.units[index];
            let mut members = unit.commons.iter().flat_map(|block| &block.1);
            if let Some(member) = members.find(|member| overlap(&self.slots[index][member.0].cells, cells)) {
                return Some(&unit.symbols[member.0].name);
            }
            pending.extend(
                unit.callees().iter().filter_map(|name| self.by_name.get(name)).filter(|&&callee| seen.insert(callee)),
            );
        }
        None
    }

    /// Takes their storage from those of a unit's allocatable variables and constant arrays that pass a test.
    pub(super) fn release(&mut self, unit: usize, test: impl Fn(&Symbol) -> bool) {
        for (symbol, slot) in self.units[unit].symbols.iter().zip(&mut self.slots[unit]) {
            slot.is_ready &=
                !(matches!(symbol.role, Role::Allocatable { .. } | Role::ArrayConstant { .. }) && test(symbol));
        }
    }

    fn allocate(&mut self, size: usize) -> Range<usize> {
        self.size += size;
        self.size - size..self.size
    }

    fn place(&mut self, unit: &Unit, blocks: &[(&str, usize)]) {
        let slot = |symbol: &Symbol| Slot {
            cells: 0..0,
            length: symbol.length.unwrap_or(0),
            bounds: symbol.fixed_bounds().unwrap_or_default(),
            is_definable: !matches!(symbol.role, Role::ArrayConstant { .. }),
            is_ready: true,
            part: None,
            callee: (symbol.role == Role::External).then(|| self.by_name.get(symbol.name.as_str()).copied()).flatten(),
        };
        let mut slots: Vec<Slot> = unit.symbols.iter().map(slot).collect();
        for (block, members) in &unit.commons {
            let mut next = blocks.iter().find(|known| known.0 == block).map_or(0, |known| known.1);
            for member in members {
                slots[member.0].cells = next..next + unit.symbols[member.0].cells();
                next = slots[member.0].cells.end;
            }
        }
        let mut start = self.size;
        for wants_lasting in [true, false] {
            start = self.size;
            for (index, symbol) in unit.symbols.iter().enumerate() {
                let is_lasting = match &symbol.role {
                    Role::Variable { initial, saved, .. } => *saved || !initial.is_empty(),
                    Role::ArrayConstant { .. } => true,
                    Role::StatementDummy | Role::Index => false,
                    _ => continue,
                };
                let is_passed =
                    unit.dummies.contains(&SymbolId(index)) || unit.kind == UnitKind::Function(SymbolId(index));
                if is_lasting == wants_lasting && !is_passed && slots[index].cells.is_empty() {
                    slots[index].cells = self.allocate(symbol.cells());
                }
            }
        }
        self.transient.push(start..self.size);
        self.slots.push(slots);
    }
}

/// Whether two ranges share a cell, which a string of length zero never does.
pub(super) fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start.max(b.start) < a.end.min(b.end)
}
