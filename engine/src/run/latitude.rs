//! Stores that a processor need not make, and values that it need not keep.
//!
//! The run makes and keeps them all, as most compilers do, and puts just those values in doubt. So a result that does
//! not depend on one is judged as sharply as in any other program.

use super::machine::{Machine, Semantics};
use super::memory::{Cell, HEAP};
use crate::doubt::Doubt;
use crate::tree::{Expr, SymbolId, UnitKind};
use std::ops::Range;

/// What to put in doubt. It is found from the program's text, before the run.
#[derive(Default)]
pub(crate) struct Latitude {
    /// Any function reference may be left out, and its side effects with it (6.6.1).
    pub(crate) skips_side_effects: bool,
    /// For each unit, the variables that may become undefined when it returns (15.8.4).
    pub(crate) unsaved: Vec<Vec<SymbolId>>,
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// Puts in doubt what an assignment has just stored, if it is a side effect of a function.
    #[inline]
    pub(super) fn doubt_side_effect(&mut self, target: &Expr, cells: Range<usize>) {
        // What lies above the outermost function's first temporary ends with that function.
        let is_shared = self.latitude.skips_side_effects
            && self.frames.outermost_function().is_some_and(|top| !(top..HEAP).contains(&cells.start));
        let Some(id) = is_shared.then(|| target.symbol()).flatten() else { return };
        let unit = self.layout.units[self.unit()];
        if unit.outlasts_a_call(id) && unit.kind != UnitKind::Function(id) {
            self.doubt_cells(cells, Doubt::SkippableSideEffect);
        }
    }

    /// Puts in doubt what the unit that is about to return may forget.
    pub(super) fn doubt_unsaved(&mut self) {
        for id in self.latitude.unsaved.get(self.unit()).cloned().unwrap_or_default() {
            self.doubt_cells(self.slot(id).cells.clone(), Doubt::UnsavedValue);
        }
    }

    fn doubt_cells(&mut self, cells: Range<usize>, doubt: Doubt) {
        self.steps += cells.len() as u64 / 8;
        for cell in &mut self.cells[cells] {
            match cell {
                Cell::Number(datum) | Cell::Half { datum, .. } | Cell::Leading(_, datum) => {
                    self.semantics.doubt(Some(datum), doubt)
                }
                Cell::Character(_) => self.semantics.doubt(None, doubt),
                Cell::Undefined | Cell::MaybeSkipped | Cell::Following => {}
            }
        }
    }
}
