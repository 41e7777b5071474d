//! Explicit interfaces (F2018 15.4): interface blocks, PROCEDURE statements, and those of contained procedures.

use super::association::{Association, Procedures};
use super::heading::Heading;
use super::modules::entity_name;
use super::names::Names;
use super::structure;
use super::unit::Reading;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::syntax::{Block, Cursor, Kind, Line, Specification};
use crate::tree::{Characteristics, Interface};
use std::sync::Arc;

const CLAUSE: &str = "F2018 15.4.3";

impl Reading {
    /// Reads the lines from INTERFACE to END INTERFACE.
    pub(super) fn interface_block(&mut self, names: &mut Names, lines: &[Line]) -> Result<()> {
        let dialect = names.dialect;
        let opening = |line| Cursor::new(line, dialect).opening();
        let [first, inner @ .., last] = lines else { return Err(no_end()) };
        if opening(last).kind != Kind::Closes(Block::Interface) {
            return Err(no_end());
        }
        if names.is_in_block() {
            return Err(Diagnostic::lacking("an interface block within a BLOCK"));
        }
        let mut header = opening(first).rest;
        let generic = (!header.at_end()).then(|| entity_name(&mut header)).transpose()?.map(|(name, _)| name);
        if let Some(generic) = &generic {
            names.association.procedures.entry(generic.clone()).or_default().is_generic = true;
        }
        let mut inner = inner;
        while let Some(line) = inner.first() {
            let (mut statement, length) = (opening(line), &mut 1);
            if statement.kind == Kind::Specification(Specification::Procedure) {
                let generic = generic
                    .as_ref()
                    .ok_or_else(|| Diagnostic::new(CLAUSE, "only a generic interface lists procedures"))?;
                statement.rest.eat("PROCEDURE");
                statement.rest.eat("::");
                let listed = statement.rest.list(entity_name)?.into_iter();
                names.association.listed.extend(listed.map(|(name, span)| (generic.clone(), name, span)));
            } else {
                let body = structure::first_unit(inner, dialect, 0)?;
                *length = body.all.len();
                let (heading, interface) = self.interface_body(names, &body)?;
                names.declare_procedure(&heading.name, heading.span, interface)?;
                names.association.listed.extend(generic.clone().map(|generic| (generic, heading.name, heading.span)));
            }
            inner = &inner[*length..];
        }
        Ok(())
    }

    fn interface_body(&mut self, host: &mut Names, body: &structure::Lines<'_>) -> Result<(Heading, Arc<Interface>)> {
        if host.depth() == crate::limits::NESTING {
            return Err(Diagnostic::unsupported(format!(
                "the interfaces are more than {} levels deep",
                crate::limits::NESTING
            )));
        }
        self.within(host, |reading, host| {
            let mut unit = reading.declarations(body, Association::of_interface(host))?;
            let is_sound = unit.rest.is_empty() && body.contained.is_empty() && body.end.is_some();
            let breach = || {
                Diagnostic::new(CLAUSE, "an interface body is a heading, declarations and END").at(body.all[0].span())
            };
            let heading = unit.heading.take().filter(|_| is_sound).ok_or_else(breach);
            let read = heading.and_then(|heading| unit.names.interface(&heading).map(|interface| (heading, interface)));
            Ok((unit.names.take_host(), read))
        })?
    }
}

fn no_end() -> Diagnostic {
    Diagnostic::new(CLAUSE, "the interface block has no END INTERFACE")
}

impl Names {
    /// How many units lie around this one.
    fn depth(&self) -> usize {
        std::iter::successors(self.association.host.as_deref(), |host| host.association.host.as_deref()).count()
    }

    /// The interface of this procedure, whose declarations have been read.
    pub(super) fn interface(&self, heading: &Heading) -> Result<Arc<Interface>> {
        let of = |(name, span): &(String, Span)| {
            let attributes = &self.attributes[name];
            let is_procedure = attributes.is_external || self.association.procedures.contains_key(name);
            // A dummy that has no type may yet turn out to be a subroutine.
            let declared = match self.type_of(name, *span) {
                Err(error) if attributes.is_result => return Err(error),
                declared => declared.ok().filter(|_| !is_procedure),
            };
            Ok(Characteristics {
                name: name.clone(),
                ty: declared.map(|(ty, _)| ty),
                length: declared.and_then(|(_, length)| length.known()),
                rank: attributes.extents.len(),
                is_optional: attributes.is_optional,
            })
        };
        Ok(Arc::new(Interface {
            unit: self.qualified_name(),
            prefixes: self.unit.prefixes,
            dummies: heading.dummies.iter().map(of).collect::<Result<_>>()?,
            result: heading.result.as_ref().map(of).transpose()?,
            definition: None,
        }))
    }

    pub(super) fn declare_procedure(&mut self, name: &str, span: Span, interface: Arc<Interface>) -> Result<()> {
        let has_other_meaning =
            self.attributes.get(name).is_some_and(|own| own.declared.is_some() || !own.extents.is_empty());
        let known = self.association.procedures.entry(name.to_owned()).or_default();
        // A generic name may also be that of one of its specifics.
        if has_other_meaning || (!known.is_generic && !known.specifics.is_empty()) {
            return Err(Diagnostic::new("F2018 19.3.1", format!("{name} already has another meaning here")).at(span));
        }
        known.specifics.push(interface);
        Ok(())
    }

    /// Gives each generic name the specifics that its blocks list.
    pub(super) fn settle_generics(&mut self) -> Result<()> {
        for (generic, name, span) in std::mem::take(&mut self.association.listed) {
            let is_its_own = |specific: &Arc<Interface>| specific.unit.rsplit("::").next() == Some(&name);
            let found = self.procedures_named(&name).and_then(|own| match own.is_generic {
                true => own.specifics.into_iter().find(is_its_own),
                false => own.specifics.into_iter().next(),
            });
            let specific =
                found.ok_or_else(|| Diagnostic::new(CLAUSE, format!("{name} has no explicit interface")).at(span))?;
            let known = &mut self.association.procedures.entry(generic).or_default().specifics;
            known.extend(Some(specific).filter(|specific| !known.contains(specific)));
        }
        Ok(())
    }

    /// Reads what follows PROCEDURE in a specification part (F2018 15.4.3.6).
    pub(super) fn procedure_statement(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        cursor.expect("(", CLAUSE)?;
        let model = cursor.sees_name_and(")").then(|| self.procedures_named(cursor.clone().name().ok()?.0)).flatten();
        let declared = match &model {
            Some(_) => cursor.name().map(|_| None)?,
            None => self.type_specifier(cursor, true)?,
        };
        if model.is_none() && declared.is_none() && !cursor.sees(")") {
            return Err(Diagnostic::lacking("an interface that is not declared earlier, or is an intrinsic's,")
                .at(cursor.here()));
        }
        cursor.expect(")", CLAUSE)?;
        let is_optional = cursor.eat(",OPTIONAL");
        if cursor.eat(",") {
            let (attribute, span) = cursor.name()?;
            return Err(Diagnostic::lacking(&format!("the {attribute} attribute of a procedure")).at(span));
        }
        cursor.eat("::");
        for (name, span) in cursor.list(Cursor::name)? {
            self.attributes_of(name, span).is_optional |= is_optional;
            match model.as_ref().and_then(|Procedures { specifics, .. }| specifics.first()) {
                Some(model) => {
                    self.declare_procedure(
                        name,
                        span,
                        Arc::new(Interface { unit: name.to_owned(), ..Interface::clone(model) }),
                    )?;
                }
                None => {
                    declared.map_or(Ok(()), |declared| self.give_type(name, span, declared))?;
                    self.external(name, span)?;
                }
            }
        }
        Ok(())
    }
}
