//! Where each variable lives, as far as that is known before the run.
//!
//! Every variable of constant size has a fixed address, even in a procedure. A call that finds its procedure already
//! under way takes new storage for itself, and so does each automatic or allocatable variable.

use super::address::Address;
use super::slot::Slot;
use crate::tree::{self, Program, Role, Statement, StatementId, Symbol, SymbolId, Unit, UnitKind};
use crate::types::Type;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::Range;
use std::sync::OnceLock;

pub(super) struct Layout<'p> {
    /// The main program, the subprograms, and then the modules.
    pub(super) units: Vec<&'p Unit>,
    pub(super) by_name: HashMap<&'p str, usize>,
    pub(super) plans: Vec<Plan>,
    /// Those of each unit's symbols in turn.
    pub(super) slots: Vec<Slot>,
    /// For each of them, the one that counts: its own, or that of its home.
    pub(super) homes: Vec<usize>,
    /// The cells of overlaid storage, which come first.
    pub(super) overlaid: usize,
    /// The end of the common blocks, which come next.
    pub(super) common: usize,
    pub(super) size: usize,
    ids: OnceLock<HashMap<Address, StatementId>>,
}

/// What is known beforehand of one unit.
#[derive(Default)]
pub(super) struct Plan {
    /// The place of its first slot.
    pub(super) base: usize,
    /// The cells that become undefined when it returns (17.3).
    pub(super) transient: Range<usize>,
    /// The variables that lie there.
    pub(super) locals: Vec<SymbolId>,
    /// The dummy arrays, automatic variables and strings whose sizes are worked out on entry, in that order.
    pub(super) sized: Vec<SymbolId>,
    /// The allocatable variables that its return deallocates.
    pub(super) allocatables: Vec<SymbolId>,
    /// The variables that it has from a host or a module.
    pub(super) associated: Vec<SymbolId>,
    pub(super) dummy_procedures: Vec<SymbolId>,
    /// The block that each label stands in, and its place there.
    pub(super) labels: BTreeMap<u32, (Address, usize)>,
    /// The slots of the members of the common blocks that it has, or that the units which it refers to have.
    commons: OnceLock<Vec<(usize, SymbolId)>>,
}

impl<'p> Layout<'p> {
    pub(super) fn of(program: &'p Program) -> Layout<'p> {
        let units: Vec<&Unit> = program.all_units().collect();
        let by_name = units.iter().enumerate().skip(1).map(|(index, unit)| (unit.name.as_str(), index)).collect();
        let (plans, slots, homes) = (Vec::new(), Vec::new(), Vec::new());
        let mut layout =
            Layout { units, by_name, plans, slots, homes, overlaid: 0, common: 0, size: 0, ids: OnceLock::new() };
        let mut starts = layout.place_shared(&tree::overlaid_blocks(program));
        for (index, shared) in starts.iter_mut().enumerate() {
            layout.place(layout.units[index], shared);
        }
        let symbols = layout.units.iter().flat_map(|unit| &unit.symbols).enumerate();
        let home = |(place, symbol): (usize, &Symbol)| {
            let Some(home) = &symbol.traits.home else { return place };
            let unit = layout.by_name.get(&*home.unit).copied().filter(|_| !home.unit.is_empty());
            layout.plans[unit.unwrap_or(0)].base + home.symbol.0
        };
        layout.homes = symbols.map(home).collect();
        layout
    }

    /// The cells from one element of an array to the next, if they follow one another from this address.
    pub(super) fn step(&self, address: usize, ty: Type, length: usize) -> usize {
        if address < self.overlaid { length * ty.bytes() } else { length }
    }

    pub(super) fn id_of(&self, unit: usize, statement: &Statement) -> StatementId {
        // The usual program prints only from its outermost statements, and then needs no table.
        if let Some(index) = self.units[unit].body.element_offset(statement) {
            return StatementId::at(index);
        }
        let all =
            || self.units.iter().flat_map(|unit| unit.statements()).map(|(id, own)| (Address::of(own), id)).collect();
        self.ids.get_or_init(all)[&Address::of(statement)]
    }

    /// The members of the common blocks of a unit and of those that it refers to, each with its own unit.
    pub(super) fn common_members(&self, unit: usize) -> &[(usize, SymbolId)] {
        self.plans[unit].commons.get_or_init(|| {
            let (mut members, mut pending, mut seen) = (Vec::new(), vec![unit], BTreeSet::from([unit]));
            while let Some(index) = pending.pop() {
                let unit = self.units[index];
                members.extend(unit.commons.iter().flat_map(|block| &block.1).map(|&member| (index, member)));
                pending.extend(
                    unit.callees()
                        .iter()
                        .filter_map(|name| self.by_name.get(name))
                        .filter(|&&callee| seen.insert(callee)),
                );
            }
            members
        })
    }

    fn allocate(&mut self, size: usize) -> usize {
        self.size += size;
        self.size - size
    }

    /// For each unit, where each variable starts that is in a common block or in an EQUIVALENCE.
    fn place_shared(&mut self, overlaid: &BTreeSet<&str>) -> Vec<BTreeMap<SymbolId, usize>> {
        /// A common block by its name, or a set of equivalent variables by its unit and its place there.
        #[derive(PartialEq, Eq, PartialOrd, Ord)]
        enum Area<'p> {
            Set(usize, usize),
            Overlaid(&'p str),
            Plain(&'p str),
        }
        let mut areas: BTreeMap<Area<'p>, Vec<(usize, SymbolId, Range<usize>)>> = BTreeMap::new();
        for (index, &unit) in self.units.iter().enumerate() {
            let mut in_common = BTreeMap::new();
            for (name, members) in &unit.commons {
                let is_overlaid = overlaid.contains(name.as_str());
                let area = areas.entry(if is_overlaid { Area::Overlaid(name) } else { Area::Plain(name) }).or_default();
                let mut start = 0;
                for &id in members {
                    let end = start + if is_overlaid { unit.symbols[id.0].bytes() } else { unit.symbols[id.0].cells() };
                    area.push((index, id, start..end));
                    in_common.insert(id, (name, std::mem::replace(&mut start, end)));
                }
            }
            for (place, set) in unit.equivalences.iter().enumerate() {
                let anchor = set
                    .iter()
                    .find_map(|(id, own)| in_common.get(id).map(|(name, start)| (Area::Overlaid(name), start - own)));
                let (area, start) = anchor.unwrap_or((Area::Set(index, place), 0));
                let placed =
                    set.iter().map(|&(id, own)| (index, id, start + own..start + own + unit.symbols[id.0].bytes()));
                areas.entry(area).or_default().extend(placed);
            }
        }
        let mut starts = vec![BTreeMap::new(); self.units.len()];
        for (area, members) in areas {
            let start = self.allocate(members.iter().map(|member| member.2.end).max().unwrap_or(0));
            for (unit, id, own) in members {
                starts[unit].insert(id, start + own.start);
            }
            if !matches!(area, Area::Plain(_)) {
                self.overlaid = self.size;
            }
        }
        self.common = self.size;
        starts
    }

    fn place(&mut self, unit: &Unit, starts: &mut BTreeMap<SymbolId, usize>) {
        let mut plan =
            Plan { base: self.slots.len(), dummy_procedures: unit.dummy_procedures().collect(), ..Plan::default() };
        let dummies: BTreeSet<SymbolId> = unit.dummies.iter().copied().collect();
        let mut lasting = Vec::new();
        for (id, symbol) in (0..).map(SymbolId).zip(&unit.symbols) {
            let traits = &symbol.traits;
            let is_dummy = dummies.contains(&id);
            match &symbol.role {
                Role::Variable { .. } | Role::Allocatable { .. } if traits.home.is_some() => plan.associated.push(id),
                _ if traits.is_bound || starts.contains_key(&id) => {}
                Role::Allocatable { .. } if !is_dummy && !traits.is_saved && !traits.is_in_block => {
                    plan.allocatables.push(id)
                }
                Role::Variable { .. } if is_dummy => plan.sized.push(id),
                Role::Variable { .. } if symbol.is_automatic() => {
                    plan.sized.extend((!traits.is_in_block).then_some(id))
                }
                Role::Variable { initial, saved, .. } if *saved || !initial.is_empty() => lasting.push(id),
                Role::ArrayConstant { .. } => lasting.push(id),
                Role::Variable { .. } | Role::StatementDummy | Role::Index => plan.locals.push(id),
                Role::Allocatable { .. } | Role::Constant { .. } | Role::StatementFunction { .. } | Role::External => {}
            }
        }
        let shared = std::mem::take(starts);
        let mut own = vec![0; unit.symbols.len()];
        shared.into_iter().for_each(|(id, start)| own[id.0] = start);
        lasting.into_iter().for_each(|id| own[id.0] = self.allocate(unit.symbols[id.0].cells()));
        let start = self.size;
        plan.locals.iter().for_each(|id| own[id.0] = self.allocate(unit.symbols[id.0].cells()));
        plan.transient = start..self.size;
        for (symbol, start) in unit.symbols.iter().zip(own) {
            let length = symbol.length.unwrap_or(0);
            let slot = Slot::contiguous(
                start,
                length,
                self.step(start, symbol.ty, length),
                symbol.fixed_bounds().unwrap_or_default(),
            );
            self.slots.push(Slot {
                is_definable: !matches!(symbol.role, Role::ArrayConstant { .. }),
                callee: (symbol.role == Role::External).then(|| self.by_name.get(symbol.callee()).copied()).flatten(),
                ..slot
            });
        }
        let blocks = unit.parts().map(|parts| parts.inner).chain([unit.body.as_slice()]);
        for (block, (place, statement)) in
            blocks.flat_map(|block| std::iter::repeat(block).zip(block.iter().enumerate()))
        {
            if let Statement::Label(label) = statement {
                plan.labels.insert(*label, (Address::of(block), place));
            }
        }
        self.plans.push(plan);
    }

    /// The cells of the subprograms' own variables, which a compiler may put on its stack.
    pub(super) fn stack_cells(&self) -> usize {
        let subprograms = self.units.iter().zip(&self.plans).filter(|(unit, _)| unit.kind != UnitKind::Main);
        subprograms.map(|(_, plan)| plan.transient.len()).sum()
    }
}
