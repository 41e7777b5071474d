//! The end of a unit, when all its declarations are known and what they leave unsaid can be checked.

use super::heading::Heading;
use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::tree::{Role, SymbolId, Traits};

impl Names {
    /// Gives the unit its result, its dummies and its shared storage, and checks what was declared but never used.
    pub(super) fn finish(&mut self, heading: Option<&Heading>) -> Result<()> {
        heading.map_or(Ok(()), |heading| heading.settle_result(self))?;
        let own = self.attributes.iter().filter(|(_, attributes)| !attributes.is_associated);
        let own: Vec<(String, Span)> = own.map(|(name, attributes)| (name.clone(), attributes.span)).collect();
        own.iter().try_for_each(|(name, span)| {
            self.check_allocatable(name, &self.attributes[name]).map_err(|error| error.at(*span))
        })?;
        self.check_imports()?;
        self.check_classes()?;
        let dummies = heading.map_or(&[][..], |heading| &heading.dummies);
        self.unit.dummies = dummies.iter().map(|(name, span)| self.dummy(name, *span)).collect::<Result<_>>()?;
        self.place_blocks()?;
        self.place_equivalences()?;
        for (name, span) in &own {
            let attributes = &self.attributes[name];
            // Any variable of a module may be wanted by a later unit.
            let is_offered = self.has_no_statements
                && attributes.declared.is_some()
                && !attributes.is_external
                && !attributes.is_intrinsic;
            if !attributes.extents.is_empty() || is_offered {
                self.variable(name, *span)?;
            }
        }
        self.check_bounds()?;
        self.settle_indexes()?;
        own.iter().try_for_each(|(name, span)| self.settle(name).map_err(|error| error.at(*span)))
    }

    fn dummy(&mut self, name: &str, span: Span) -> Result<SymbolId> {
        let is_procedure = self.attributes[name].is_external || self.association.procedures.contains_key(name);
        if is_procedure { self.dummy_procedure(name, span) } else { self.variable(name, span) }
    }

    /// Gives a name's symbol what the statements after its first use have said, and counts its storage.
    pub(super) fn settle(&mut self, name: &str) -> Result<()> {
        let (attributes, traits) = (&self.attributes[name], self.traits_of(name));
        let Some(symbol) = attributes.symbol.map(|id| &mut self.unit.symbols[id.0]) else { return Ok(()) };
        let is_passed = attributes.is_dummy || attributes.is_result;
        let saves_it = (self.saves_all && !traits.is_in_block) || attributes.is_saved || self.has_no_statements;
        let is_saved = saves_it && !is_passed && !attributes.is_in_common && !symbol.is_automatic();
        if attributes.is_saved && symbol.is_automatic() {
            return Err(Diagnostic::new("8.9", format!("{name} has a size that varies, so it cannot be saved")));
        }
        let Traits { intent, is_optional, is_value, is_target, is_protected, .. } = traits;
        let is_kept = is_saved && symbol.is_allocatable();
        symbol.traits = Traits {
            intent,
            is_optional,
            is_value,
            is_target,
            is_protected,
            is_saved: is_kept,
            ..symbol.traits.clone()
        };
        if !is_passed {
            self.size.add_storage(symbol)?;
        }
        if let Role::Variable { saved, initial, .. } = &mut symbol.role {
            *saved = is_saved;
            initial.sort_by_key(|entry| entry.0);
            if initial.windows(2).any(|pair| pair[0].0 == pair[1].0) {
                let breach = Diagnostic::new("9.1", format!("{name} is given an initial value twice"));
                return Err(self.dialect.outgrown_by_vendor("a second initial value for one entity", breach));
            }
        }
        Ok(())
    }
}
