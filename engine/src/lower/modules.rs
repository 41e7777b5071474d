//! USE of a module of the file, and what a module offers (F2018 14.2).

use super::association::{Entity, Exports};
use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::syntax::Cursor;
use crate::tree::Home;
use std::collections::BTreeSet;
use std::sync::Arc;

const CLAUSE: &str = "F2018 14.2.2";

/// A USE statement.
#[derive(Clone, Debug)]
pub(super) struct Use {
    exports: Arc<Exports>,
    is_only: bool,
    /// Each local name, what it stands for, and the module's name for that.
    listed: Vec<(String, Entity, String)>,
}

impl Names {
    /// Reads what follows the name of one of the file's modules.
    pub(super) fn use_module(
        &mut self,
        (module, exports): (&str, &Arc<Exports>),
        cursor: &mut Cursor<'_>,
    ) -> Result<()> {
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
        let renames = listed.iter().any(|(local, _, name)| local != name);
        self.association.uses.push(Use { exports: exports.clone(), is_only, listed });
        // A name that one statement renames is hidden from the module's other statements too, even earlier ones.
        let first = if renames { 0 } else { self.association.uses.len() - 1 };
        if renames {
            self.association.used.clear();
        }
        let uses = std::mem::take(&mut self.association.uses);
        let applied = uses[first..].iter().try_for_each(|own| self.apply_use(own, &uses));
        self.association.uses = uses;
        applied
    }

    fn apply_use(&mut self, Use { exports, is_only, listed }: &Use, all: &[Use]) -> Result<()> {
        let of_module = all.iter().filter(|other| Arc::ptr_eq(&other.exports, exports)).flat_map(|other| &other.listed);
        let renamed: BTreeSet<&String> = of_module.filter(|own| own.0 != own.2).map(|own| &own.2).collect();
        let taken = if *is_only { 0 } else { exports.len() };
        self.size.add_nodes(if self.is_lenient { 0 } else { (taken + all.len() + listed.len()) / 16 })?;
        for (name, entity) in exports.iter().take(taken).filter(|own| !renamed.contains(own.0)) {
            self.add_used(name.clone(), entity.clone());
        }
        listed.iter().for_each(|(local, entity, _)| self.add_used(local.clone(), entity.clone()));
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
            if (attributes.is_external || attributes.is_in_intrinsic_statement) && !self.is_lenient {
                return Err(Diagnostic::lacking("the EXTERNAL or INTRINSIC attribute in a module").at(attributes.span));
            }
            if let Some(symbol) = attributes.symbol {
                exports.insert(name.clone(), Entity::Data(Home { unit: unit.clone(), symbol }, symbols.clone()));
            }
        }
        let procedures =
            self.association.procedures.keys().filter_map(|name| Some((name, self.procedures_named(name)?)));
        exports.extend(procedures.map(|(name, procedures)| (name.clone(), Entity::Procedure(procedures))));
        let access = &self.association.access;
        let is_undeclared = |name: &&String| !name.is_empty() && !exports.contains_key(*name);
        if let Some(name) = access.keys().filter(|name| access[*name]).find(is_undeclared).filter(|_| !self.is_lenient)
        {
            return Err(Diagnostic::lacking(&format!("{name}, which only a PUBLIC statement declares,")));
        }
        exports.retain(|name, _| self.association.is_public(name));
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
