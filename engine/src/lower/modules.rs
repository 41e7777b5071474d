//! USE of a module of the file, and what a module offers (F2018 14.2).

use super::association::{Entity, Exports};
use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::syntax::Cursor;
use crate::tree::Home;
use std::sync::Arc;

const CLAUSE: &str = "F2018 14.2.2";

impl Names {
    /// Reads what follows the name of one of the file's modules.
    pub(super) fn use_module(&mut self, (module, exports): (&str, &Exports), cursor: &mut Cursor<'_>) -> Result<()> {
        let is_only = cursor.eat(",ONLY:");
        let has_list = if is_only { !cursor.at_end() } else { cursor.eat(",") };
        let entry = |cursor: &mut Cursor<'_>| {
            let local = entity_name(cursor)?;
            let (name, span) = if cursor.eat("=>") { entity_name(cursor)? } else { local.clone() };
            let breach =
                || Diagnostic::new(CLAUSE, format!("the module {module} offers nothing named {name}")).at(span);
            Ok((local.0, exports.get(&name).ok_or_else(breach)?.clone(), name.clone()))
        };
        let listed = if has_list { cursor.list(entry)? } else { Vec::new() };
        self.size.add_nodes(if is_only || self.is_lenient { 0 } else { exports.len() / 16 })?;
        for (name, entity) in exports.iter().filter(|_| !is_only) {
            if listed.iter().all(|renamed| renamed.2 != *name) {
                self.add_used(name.clone(), entity.clone());
            }
        }
        listed.into_iter().for_each(|(local, entity, _)| self.add_used(local, entity));
        Ok(())
    }

    fn add_used(&mut self, name: String, entity: Entity) {
        let known = self.association.used.entry(name).or_insert_with(|| entity.clone());
        match (&mut *known, entity) {
            (Entity::Data(known, _), Entity::Data(new, _)) if *known == new => {}
            (Entity::Intrinsic(known), Entity::Intrinsic(new)) if *known == new => {}
            (Entity::Procedure(known), Entity::Procedure(new)) if known.specifics == new.specifics => {}
            (Entity::Procedure(known), Entity::Procedure(mut new)) if known.is_generic && new.is_generic => {
                new.specifics.retain(|specific| !known.specifics.contains(specific));
                known.specifics.append(&mut new.specifics);
            }
            _ => *known = Entity::Ambiguous,
        }
    }

    /// Reads what follows PUBLIC or PRIVATE.
    pub(super) fn access_statement(&mut self, cursor: &mut Cursor<'_>, is_public: bool) -> Result<()> {
        cursor.eat("::");
        let names = if cursor.at_end() { vec![(String::new(), cursor.here())] } else { cursor.list(entity_name)? };
        names.into_iter().try_for_each(|(name, span)| self.give_access(&name, span, is_public))
    }

    pub(super) fn give_access(&mut self, name: &str, span: Span, is_public: bool) -> Result<()> {
        if !self.has_no_statements && !self.is_lenient {
            return Err(Diagnostic::new("F2018 8.5.2", "PUBLIC and PRIVATE stand only in a module").at(span));
        }
        self.association.access.insert(name.to_owned(), is_public);
        Ok(())
    }

    /// What this module offers, once it has been read.
    pub(super) fn exports(&mut self) -> Result<Exports> {
        let mut exports = self.association.used.clone();
        exports.extend(self.imports.all().map(|(name, own)| (name, Entity::Intrinsic(own))));
        let (symbols, unit) = (Arc::new(self.unit.symbols.clone()), self.home_name());
        for (name, attributes) in self.attributes.iter().filter(|(_, attributes)| !attributes.is_associated) {
            if attributes.is_external && !self.is_lenient {
                return Err(Diagnostic::lacking("the EXTERNAL attribute in a module").at(attributes.span));
            }
            if let Some(symbol) = attributes.symbol {
                exports.insert(name.clone(), Entity::Data(Home { unit: unit.clone(), symbol }, symbols.clone()));
            }
        }
        let procedures =
            self.association.procedures.keys().filter_map(|name| Some((name, self.procedures_named(name)?)));
        exports.extend(procedures.map(|(name, procedures)| (name.clone(), Entity::Procedure(procedures))));
        let access = &self.association.access;
        exports.retain(|name, _| *access.get(name).or(access.get("")).unwrap_or(&true));
        Ok(exports)
    }
}

/// A name in the list of a USE, PUBLIC, PRIVATE or INTERFACE statement.
pub(super) fn entity_name(cursor: &mut Cursor<'_>) -> Result<(String, Span)> {
    let (name, span) = cursor.name()?;
    if cursor.sees("(") {
        return Err(Diagnostic::lacking("a defined operator, assignment or output").at(span));
    }
    Ok((name.to_owned(), span))
}
