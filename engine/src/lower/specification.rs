//! Specification statements (section 8): sends each kind to its reader, and reads DIMENSION and SAVE.

use super::attributes::Shared;
use super::bounds::extents;

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::syntax::{Cursor, Kind, Opening, Specification};

impl Names {
    /// Reads the statement if it is a specification or DATA statement.
    pub(super) fn specification(&mut self, cursor: &mut Cursor<'_>) -> Result<bool> {
        let Opening { kind: Kind::Specification(kind), is_named: false, rest, name } = cursor.opening() else {
            return Ok(false);
        };
        self.check_keyword(&rest, cursor.position())?;
        *cursor = rest;
        self.check_may_declare(kind, name)?;
        match kind {
            Specification::Type => {
                let declared = self.type_specifier(cursor, true)?.ok_or_else(|| cursor.unexpected("a type", "8.4"))?;
                self.type_statement(cursor, declared)?;
            }
            Specification::Implicit => self.implicit_statement(cursor)?,
            Specification::Dimension => {
                if self.dialect.has(Extension::Fortran2018) {
                    cursor.eat("::");
                }
                cursor.list(|cursor| {
                    if !cursor.sees_name_and("(") {
                        return Err(cursor.unexpected("an array and its dimensions", "8.1"));
                    }
                    self.declarator(cursor)
                })?;
            }
            Specification::Parameter => {
                cursor.list(|cursor| {
                    let (name, span) = cursor.name()?;
                    cursor.expect("=", "8.6")?;
                    self.parameter(name, span, &cursor.expression()?)
                })?;
                cursor.expect(")", "8.6")?;
            }
            Specification::Common => self.common(cursor)?,
            Specification::Data => self.data(cursor)?,
            Specification::External => {
                cursor.eat("::");
                cursor.list(Cursor::name)?.into_iter().try_for_each(|(name, span)| self.external(name, span))?;
            }
            Specification::Intrinsic => {
                cursor.eat("::");
                cursor.list(Cursor::name)?.into_iter().try_for_each(|(name, span)| self.intrinsic(name, span))?;
            }
            Specification::Save => self.save(cursor)?,
            Specification::Use => self.use_statement(cursor)?,
            Specification::Equivalence => self.equivalence_statement(cursor)?,
            Specification::Access => self.access_statement(cursor, name == "PUBLIC")?,
            Specification::Procedure => self.procedure_statement(cursor)?,
            Specification::Import => {
                // A list only narrows what may be used, and a valid program uses no more.
                self.association.imports_host = true;
                cursor.skip_to(usize::MAX);
            }
            Specification::Optional => {
                self.attribute_statement(cursor, &Shared { is_optional: true, ..Shared::default() })?
            }
            Specification::Value => {
                self.attribute_statement(cursor, &Shared { is_value: true, ..Shared::default() })?
            }
            Specification::Protected => {
                self.attribute_statement(cursor, &Shared { is_protected: true, ..Shared::default() })?
            }
            Specification::Contiguous => self.attribute_statement(cursor, &Shared::default())?,
            Specification::Intent => {
                let intent = Some(super::intent::read(cursor)?);
                self.attribute_statement(cursor, &Shared { intent, ..Shared::default() })?;
            }
            Specification::Allocatable => {
                self.attribute_statement(cursor, &Shared { is_allocatable: true, ..Shared::default() })?;
            }
            Specification::Target => {
                self.attribute_statement(cursor, &Shared { is_target: true, ..Shared::default() })?;
            }
            Specification::Volatile => {
                self.attribute_statement(cursor, &Shared { is_volatile: true, ..Shared::default() })?;
            }
        }
        cursor.finish("8")?;
        Ok(true)
    }

    /// A name, and its dimensions if it has them.
    pub(super) fn declarator(&mut self, cursor: &mut Cursor<'_>) -> Result<(String, Span)> {
        let (name, span) = cursor.name()?;
        self.declare_locally(name, span)?;
        if cursor.eat("(") {
            self.give_extents(name, span, extents(cursor)?)?;
        }
        Ok((name.to_owned(), span))
    }

    fn save(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        if cursor.at_end() {
            if std::mem::replace(&mut self.saves_all, true) {
                self.tolerate("8.9", SAVED_TWICE, cursor.span_from(0))?;
            }
            return Ok(());
        }
        cursor.eat("::");
        let entry = |cursor: &mut Cursor<'_>| {
            let is_block = cursor.eat("/");
            let (name, span) = cursor.name()?;
            if is_block {
                cursor.expect("/", "8.9").and_then(|()| self.save_block(name, span))
            } else {
                self.save_name(name, span)
            }
        };
        cursor.list(entry).map(drop)
    }

    pub(super) fn save_name(&mut self, name: &str, span: Span) -> Result<()> {
        let attributes = self.attributes_of(name, span);
        if attributes.is_dummy {
            return Err(Diagnostic::new("8.9", format!("the dummy argument {name} cannot be saved")).at(span));
        }
        if std::mem::replace(&mut attributes.is_saved, true) { self.tolerate("8.9", SAVED_TWICE, span) } else { Ok(()) }
    }
}

pub(super) const SAVED_TWICE: &str = "nothing may be saved twice, and SAVE without a list saves everything";
