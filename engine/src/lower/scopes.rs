//! The names that a BLOCK (F2018 11.1.4) or an ASSOCIATE (F2018 11.1.3) has for itself.
//!
//! They are symbols of the unit like any others. While the construct is open each takes the place of the outer name in
//! the table of attributes, and at its end the outer one comes back.

use super::bounds::Extent;
use super::names::{Attributes, Names};
use super::types::Length;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::syntax::{Cursor, Specification};
use crate::tree::{Binding, Bound, Dimension, Expr, Locals, Op, Role, Symbol, SymbolId, Traits};
use std::collections::BTreeMap;

/// One construct's own names.
#[derive(Clone, Debug, Default)]
pub(super) struct Inner {
    /// Each name, with what it meant outside.
    hidden: BTreeMap<String, Option<Attributes>>,
    /// It is a BLOCK, and no executable statement of it has been read.
    is_declaring: bool,
    locals: Locals,
}

impl Names {
    pub(super) fn is_in_block(&self) -> bool {
        !self.scopes.is_empty()
    }

    pub(super) fn is_declaring_in_block(&self) -> bool {
        self.scopes.last().is_some_and(|inner| inner.is_declaring)
    }

    pub(super) fn is_local_to_block(&self, name: &str) -> bool {
        self.scopes.iter().any(|inner| inner.hidden.contains_key(name))
    }

    /// Makes way for a declaration of a name, which hides any that it has outside.
    pub(super) fn declare_locally(&mut self, name: &str, span: Span) -> Result<()> {
        match self.scopes.last_mut() {
            Some(inner) if !inner.hidden.contains_key(name) => {
                inner.hidden.insert(name.to_owned(), self.attributes.remove(name));
                self.attributes_of(name, span);
            }
            None if self.attributes.get(name).is_some_and(|own| own.is_associated)
                && !self.association.used.contains_key(name) =>
            {
                return Err(Diagnostic::lacking(
                    "declaring a name that an earlier declaration has taken from the host",
                )
                .at(span));
            }
            Some(_) | None => {}
        }
        Ok(())
    }

    pub(super) fn check_may_declare(&self, kind: Specification, statement: &str) -> Result<()> {
        use Specification::*;
        match kind {
            _ if !self.is_declaring_in_block() => Ok(()),
            Implicit | Common | Equivalence | Intent | Optional | Value => {
                Err(Diagnostic::new("F2018 11.1.4", format!("a BLOCK has no {statement} statement")))
            }
            Use | Import | Procedure => Err(Diagnostic::lacking(&format!("{statement} within a BLOCK"))),
            Type | Dimension | Parameter | Data | External | Intrinsic | Save | Allocatable | Target | Volatile
            | Contiguous | Protected | Access => Ok(()),
        }
    }

    pub(super) fn open_block(&mut self) {
        self.scopes.push(Inner { is_declaring: true, ..Inner::default() });
    }

    /// Gives a BLOCK's variables their symbols, before any inner construct can hide a name in their bounds.
    pub(super) fn end_declarations_of_block(&mut self) -> Result<()> {
        let Some(inner) = self.scopes.last_mut().filter(|inner| inner.is_declaring) else { return Ok(()) };
        inner.is_declaring = false;
        for name in inner.hidden.keys().cloned().collect::<Vec<String>>() {
            let own = &self.attributes[&name];
            if !own.extents.is_empty() || own.declared.is_some_and(|(_, length)| length.known().is_none()) {
                self.variable(&name, own.span)?;
            }
        }
        Ok(())
    }

    /// Reads the list of an ASSOCIATE, after its opening parenthesis, and brings its names into scope.
    pub(super) fn open_associate(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        let list = cursor.closed_list("F2018 11.1.3", |cursor| {
            let (name, span) = cursor.name()?;
            cursor.expect("=>", "F2018 11.1.3")?;
            Ok((name.to_owned(), span, self.value(&cursor.expression()?)?, Binding::Alias))
        })?;
        self.open_bindings(list)
    }

    /// Opens a scope in which each name is bound to its selector.
    pub(super) fn open_bindings(&mut self, list: Vec<(String, Span, Expr, Binding)>) -> Result<()> {
        let mut inner = Inner::default();
        for (name, span, selector, binding) in list {
            if inner.hidden.contains_key(&name) {
                self.attributes.extend(inner.hidden.into_iter().filter_map(|(name, outer)| Some((name, outer?))));
                return Err(Diagnostic::new("F2018 19.4", format!("{name} is named twice")).at(span));
            }
            let id = self.bound_symbol(&name, &selector, binding);
            let declared = Some((selector.ty(), self.unit.symbols[id.0].length.map_or(Length::Assumed, Length::Known)));
            let extents = vec![Extent::SETTLED; selector.rank()];
            let own =
                Attributes { declared, extents, symbol: Some(id), is_associated: true, span, ..Attributes::default() };
            inner.hidden.insert(name.clone(), self.attributes.insert(name, own));
            inner.locals.bound.push((id, binding));
            inner.locals.selectors.push(selector);
        }
        self.scopes.push(inner);
        Ok(())
    }

    fn bound_symbol(&mut self, name: &str, selector: &Expr, binding: Binding) -> SymbolId {
        let parent =
            selector.symbol().filter(|_| !matches!(selector.op(), Op::Call(_))).map(|id| &self.unit.symbols[id.0]);
        let intent = parent.and_then(|own| own.traits.intent).filter(|_| binding == Binding::Alias);
        let dimensions = vec![Dimension { lower: Bound::Assumed, upper: Bound::Assumed }; selector.rank()];
        let symbol = Symbol {
            length: if selector.ty() == crate::types::Type::Character {
                selector.length(self.scope())
            } else {
                Some(1)
            },
            traits: Traits { intent, has_assumed_shape: true, is_bound: true, ..Traits::default() },
            ..Symbol::new(name, selector.ty(), 1, Role::Variable { dimensions, initial: Vec::new(), saved: false })
        };
        self.unit.declare(symbol)
    }

    /// Ends the innermost scope. The outer names come back even if one of its own breaks a rule.
    pub(super) fn close_scope(&mut self) -> Result<Locals> {
        let names: Vec<String> =
            self.scopes.last().map(|inner| inner.hidden.keys().cloned().collect()).unwrap_or_default();
        let mut checked = self.end_declarations_of_block();
        let mut declared = Vec::new();
        for name in &names {
            let own = self.attributes[name].clone();
            if !own.is_associated {
                let sound = self.check_allocatable(name, &own).and_then(|()| self.check_class(name, &own));
                checked = checked.and(sound.and_then(|()| self.settle(name)).map_err(|error| error.at(own.span)));
                declared.extend(own.symbol);
            }
        }
        let Inner { hidden, locals, .. } = self.scopes.pop().unwrap_or_default();
        for (name, outer) in hidden {
            self.attributes.remove(&name);
            self.attributes.extend(outer.map(|outer| (name, outer)));
        }
        // A variable comes after those in its bounds, and the run gives them storage in that order.
        declared.sort_unstable();
        checked.map(|()| Locals { declared, ..locals })
    }

    /// A variable that the text does not name, for a value that one statement needs more than once.
    pub(super) fn hidden_variable(&mut self, ty: crate::types::Type) -> Result<Expr> {
        let id = self.unit.declare(Symbol::variable(format!("_{}", self.unit.symbols.len()), ty, 1));
        self.scope().name(id)
    }
}
