//! Storage that names of different types or shapes share (17.1.2).
//!
//! A run keeps one cell for each number. That will not do where a complex lies over two reals, so the common blocks
//! that units lay out differently, and all that EQUIVALENCE joins, are *overlaid*: they have one cell for each byte.

use super::program::{Program, Unit};
use super::symbol::{Symbol, SymbolId};
use crate::types::Type;
use std::collections::{BTreeMap, BTreeSet};

/// Variables that EQUIVALENCE joins, each with the byte at which it starts. The least of those is zero.
pub(crate) type Equivalence = Vec<(SymbolId, usize)>;

impl Symbol {
    /// The bytes that a variable of constant size takes.
    pub(crate) fn bytes(&self) -> usize {
        self.cells().saturating_mul(self.ty.bytes())
    }
}

/// The names of the common blocks that are overlaid.
pub(crate) fn overlaid_blocks(program: &Program) -> BTreeSet<&str> {
    let (mut overlaid, mut longest) = (BTreeSet::new(), BTreeMap::<&str, Vec<(Type, usize)>>::new());
    for unit in program.all_units() {
        let joined: BTreeSet<SymbolId> = unit.equivalences.iter().flatten().map(|member| member.0).collect();
        for (name, members) in &unit.commons {
            let (own, known) = (runs(unit, members), longest.entry(name).or_default());
            if members.iter().any(|member| joined.contains(member)) || !(starts(&own, known) || starts(known, &own)) {
                overlaid.insert(name.as_str());
            } else if starts(known, &own) {
                *known = own;
            }
        }
    }
    overlaid
}

/// Each stretch of a block that has one type, with its number of cells.
fn runs(unit: &Unit, members: &[SymbolId]) -> Vec<(Type, usize)> {
    let symbols: Vec<&Symbol> = members.iter().map(|id| &unit.symbols[id.0]).filter(|own| own.cells() > 0).collect();
    symbols.chunk_by(|a, b| a.ty == b.ty).map(|run| (run[0].ty, run.iter().map(|own| own.cells()).sum())).collect()
}

/// Whether one layout is the start of another.
fn starts(shorter: &[(Type, usize)], longer: &[(Type, usize)]) -> bool {
    let Some(((ty, cells), before)) = shorter.split_last() else { return true };
    longer.starts_with(before) && longer.get(before.len()).is_some_and(|own| own.0 == *ty && own.1 >= *cells)
}
