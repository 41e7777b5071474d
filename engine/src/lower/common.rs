//! COMMON statements (8.3), and the rules on the common blocks of one unit. `globals` compares those of several.

use super::names::Names;
use super::specification::SAVED_TWICE;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::syntax::Cursor;
use crate::tree::{Role, SymbolId, UnitKind};
use crate::types::Type;
use std::collections::BTreeMap;

/// The common blocks of a unit, as its statements give them.
#[derive(Clone, Debug, Default)]
pub(super) struct Blocks {
    /// In the order of their first appearance, which is that of the unit's `commons`.
    pub(super) list: Vec<Block>,
    places: BTreeMap<String, usize>,
    /// The blocks that SAVE statements name.
    pub(super) saved: BTreeMap<String, Span>,
}

#[derive(Clone, Debug)]
pub(super) struct Block {
    /// Empty for blank common.
    pub(super) name: String,
    pub(super) span: Span,
    members: Vec<(String, Span)>,
}

impl Names {
    /// Reads what follows COMMON.
    pub(super) fn common(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        let mut block = ("", cursor.here());
        loop {
            if cursor.eat("/") {
                block = if cursor.sees("/") { ("", cursor.here()) } else { cursor.name()? };
                cursor.expect("/", "8.3")?;
            }
            let (name, span) = self.declarator(cursor)?;
            if std::mem::replace(&mut self.attributes_of(&name, span).is_in_common, true) && !self.is_lenient {
                return Err(Diagnostic::new("8.3", format!("{name} cannot be in COMMON here")).at(span));
            }
            let Blocks { list, places, .. } = &mut self.blocks;
            let place = *places.entry(block.0.to_owned()).or_insert_with(|| {
                list.push(Block { name: block.0.to_owned(), span: block.1, members: Vec::new() });
                list.len() - 1
            });
            list[place].members.push((name, span));
            if !cursor.eat(",") && !cursor.sees("/") {
                return Ok(());
            }
        }
    }

    /// `/name/` in a SAVE statement.
    pub(super) fn save_block(&mut self, name: &str, span: Span) -> Result<()> {
        if self.blocks.saved.insert(name.to_owned(), span).is_some() {
            self.tolerate("8.9", SAVED_TWICE, span)
        } else {
            Ok(())
        }
    }

    /// At the end of the unit, gives it its blocks.
    pub(super) fn place_blocks(&mut self) -> Result<()> {
        for Block { name, span, members } in self.blocks.list.clone() {
            self.check_block_name(&name, span)?;
            let ids = members.iter().map(|(name, span)| self.member(name, *span)).collect::<Result<Vec<_>>>()?;
            let strings = ids.iter().filter(|id| self.unit.symbols[id.0].ty == Type::Character).count();
            // Fortran 90 allows it, and the meaning is plain.
            if strings != 0 && strings != ids.len() {
                self.liberties.note_later("a common block that holds both characters and other types", span);
            }
            self.unit.commons.push((name, ids));
        }
        let absent = self.blocks.saved.iter().find(|(name, _)| !self.blocks.places.contains_key(*name));
        match absent.map(|(_, &span)| span) {
            Some(span) => self.tolerate("8.9", "SAVE may name only a common block of its own unit", span),
            None => Ok(()),
        }
    }

    fn member(&mut self, name: &str, span: Span) -> Result<SymbolId> {
        let id = self.variable(name, span)?;
        match &self.unit.symbols[id.0].role {
            _ if self.unit.symbols[id.0].is_automatic() => {
                return Err(Diagnostic::new("8.3", format!("{name} cannot be in COMMON here")).at(span));
            }
            Role::Variable { initial, .. } if initial.is_empty() || self.has_no_statements => {}
            Role::Variable { .. } => {
                self.tolerate("9.2", "only BLOCK DATA may give an initial value to an entity in common", span)?;
            }
            _ => return Err(Diagnostic::new("8.3", format!("{name} cannot be in COMMON here")).at(span)),
        }
        Ok(id)
    }

    /// A block may share its name with a variable or a statement function, and with nothing else (18.2.1).
    fn check_block_name(&mut self, name: &str, span: Span) -> Result<()> {
        self.check_length_of(name, span)?;
        let breach = |what: &str| {
            Diagnostic::new("18.2.1", format!("{name} cannot name both a common block and {what}")).at(span)
        };
        if self.imported(name, span)?.is_some() {
            return Err(breach("a constant"));
        }
        let Some(attributes) = self.attributes.get(name) else { return Ok(()) };
        match attributes.symbol {
            _ if attributes.is_intrinsic => self.tolerate(
                "18.2.1",
                "a common block may not have the name of an intrinsic function of its unit",
                span,
            ),
            Some(id) if self.unit.kind == UnitKind::Function(id) => Err(breach("the function")),
            Some(id) if matches!(self.unit.symbols[id.0].role, Role::Constant { .. } | Role::ArrayConstant { .. }) => {
                Err(self.dialect.outgrown_by_vendor("a common block with the name of a constant", breach("a constant")))
            }
            _ => Ok(()),
        }
    }
}
