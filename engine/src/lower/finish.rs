//! The end of a unit, when all its declarations are known and what they leave unsaid can be checked.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::tree::{Role, SymbolId, UnitKind};

impl Names {
    /// Gives the unit its dummies and common blocks, and checks what was declared but never used.
    pub(super) fn finish(&mut self, dummies: &[(String, Span)]) -> Result<()> {
        self.check_no_dummy_procedure(dummies)?;
        self.check_allocatables()?;
        self.check_imports()?;
        self.check_classes()?;
        self.unit.dummies = dummies.iter().map(|(name, span)| self.variable(name, *span)).collect::<Result<_>>()?;
        self.place_blocks()?;
        for (name, span) in self
            .attributes
            .iter()
            .filter(|(_, attributes)| !attributes.extents.is_empty())
            .map(|(name, attributes)| (name.clone(), attributes.span))
            .collect::<Vec<_>>()
        {
            self.variable(&name, span)?;
        }
        self.check_bounds()?;
        self.settle_indexes()?;
        for (index, symbol) in self.unit.symbols.iter_mut().enumerate() {
            let Some(attributes) = self.attributes.get(&symbol.name).filter(|_| symbol.role != Role::Index) else {
                continue;
            };
            let is_result = self.unit.kind == UnitKind::Function(SymbolId(index));
            let is_passed = attributes.is_dummy || is_result;
            if !is_passed {
                self.size.add_storage(symbol).map_err(|error| error.at(attributes.span))?;
            }
            if let Role::Variable { saved, initial, .. } = &mut symbol.role {
                *saved = (self.saves_all || attributes.is_saved) && !is_passed && !attributes.is_in_common;
                initial.sort_by_key(|entry| entry.0);
                if initial.windows(2).any(|pair| pair[0].0 == pair[1].0) {
                    let breach = Diagnostic::new("9.1", format!("{} is given an initial value twice", symbol.name));
                    return Err(self
                        .dialect
                        .outgrown_by_vendor("a second initial value for one entity", breach.at(attributes.span)));
                }
            }
        }
        self.note_intents();
        Ok(())
    }
}
