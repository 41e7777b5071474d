//! The index of an implied DO or a FORALL (F2018 19.4).
//!
//! Each is a symbol of its own, which hides the unit's name while it is in scope and takes nothing from it but a type.
//! The tree has no place for a type beside an index, so one whose type is not that of its name is renamed at the end
//! of the unit. A type statement can then declare it, when the program is written out.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::syntax::{Node, Syntax};
use crate::tree::{Role, Symbol, SymbolId};
use crate::types::Type;
use std::collections::BTreeSet;

const SCOPE: &str = "F2018 19.4";

/// The indexes of one unit.
#[derive(Clone, Debug, Default)]
pub(super) struct Indexes {
    /// Those in scope, from the outermost.
    pub(super) in_scope: Vec<SymbolId>,
    all: Vec<Index>,
    /// No type statement can follow.
    pub(super) are_types_settled: bool,
    /// A type is being read that stands within a statement, where a length may be any expression.
    pub(super) is_in_type_spec: bool,
}

#[derive(Clone, Debug)]
struct Index {
    id: SymbolId,
    span: Span,
    /// Its type stands beside it.
    is_typed: bool,
}

impl Names {
    pub(super) fn index_named(&self, name: &str) -> Option<SymbolId> {
        self.indexes.in_scope.iter().copied().find(|id| self.unit.symbols[id.0].name == name)
    }

    /// The indexes that `read` declares go out of scope when it ends, whether or not it fails.
    pub(super) fn in_scope_of_indexes<T>(&mut self, read: impl FnOnce(&mut Names) -> Result<T>) -> Result<T> {
        let outer = self.indexes.in_scope.len();
        let result = read(self);
        self.indexes.in_scope.truncate(outer);
        result
    }

    /// Brings an index into scope, with the type that stands beside it, if any.
    pub(super) fn declare_index(&mut self, index: &Node, own: Option<Type>, clause: &'static str) -> Result<SymbolId> {
        let (Syntax::Name(name), span) = (&index.syntax, index.span) else { unreachable!("an index is a name") };
        if self.index_named(name).is_some() {
            return Err(Diagnostic::new(SCOPE, format!("{name} is already an index here")).at(span));
        }
        if own.is_none() {
            self.bring_in(name, span, false)?;
        }
        let is_declared = self.attributes.get(name).is_some_and(|attributes| attributes.declared.is_some());
        let ty = match own.map_or_else(|| self.type_of(name, span).map(|(ty, _)| ty), Ok) {
            Ok(ty) if ty.is_integer() => ty,
            // A later statement may yet make it an integer, and the end of the unit will tell.
            _ if own.is_none() && !is_declared && !self.indexes.are_types_settled => {
                self.liberties.note_ambiguity("an index that is given its type only in a later statement", span);
                self.dialect.integer()
            }
            Ok(ty) => return Err(not_an_integer(name, ty, clause).at(span)),
            Err(error) => return Err(error),
        };
        self.check_length_of(name, span)?;
        let id = self.unit.declare(Symbol::new(name.clone(), ty, 1, Role::Index));
        self.indexes.in_scope.push(id);
        // The name may have another meaning by the end of the unit. A program with a BLOCK is not written out.
        self.indexes.all.extend(self.scopes.is_empty().then_some(Index { id, span, is_typed: own.is_some() }));
        Ok(id)
    }

    /// At the end of the unit, checks each index against what its name turned out to be.
    pub(super) fn settle_indexes(&mut self) -> Result<()> {
        let own_names = self.unit.symbols.iter().map(|symbol| &symbol.name);
        let taken: BTreeSet<String> =
            own_names.chain(self.attributes.keys()).chain([&self.unit.name]).cloned().collect();
        let mut fresh = (1..).map(|number| format!("I{number}")).filter(|name| !taken.contains(name));
        for Index { id, span, is_typed } in std::mem::take(&mut self.indexes.all) {
            let Symbol { name, ty, .. } = &self.unit.symbols[id.0];
            let is_free = self.is_at_most_a_scalar_variable(name) && !self.imports.has(name);
            let outer = self.type_of(name, span).map(|(outer, _)| outer);
            if is_free && outer == Ok(*ty) {
                continue;
            }
            if is_typed {
                // The standard allows it of a FORALL construct, and is of two minds about the others.
                if !is_free {
                    self.liberties.note_ambiguity("an index that hides something other than a scalar variable", span);
                }
                self.unit.symbols[id.0].name = fresh.next().expect("there is no last number");
                continue;
            }
            let error = match outer? {
                _ if !is_free => {
                    Diagnostic::new(SCOPE, format!("the index {name} may share its name only with a scalar variable"))
                }
                outer if outer.is_integer() => Diagnostic::lacking("giving a kind to a name after its use as an index"),
                outer => not_an_integer(name, outer, SCOPE),
            };
            return Err(error.at(span));
        }
        Ok(())
    }
}

fn not_an_integer(name: &str, ty: Type, clause: &'static str) -> Diagnostic {
    Diagnostic::new(clause, format!("the index {name} must be an integer, not {ty}"))
}
