//! The names that a unit has from its host, or from a module earlier in its file.
//!
//! A name is borrowed when an expression first needs it, and only if its lender has declared its type. One that is
//! renamed, or that the unit may have declared in a statement that was not read, stays uncertain.

use super::unit::{Unit, words};
use crate::limits;
use crate::syntax::{Cursor, Node, Syntax};
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

/// Borrowing follows a chain of modules on the thread's own stack, and tries each path through them.
const MOST_LENDERS_ASKED: usize = 200;

pub(super) type Shared = Rc<RefCell<Unit>>;

#[derive(Default)]
pub(super) struct Lenders {
    host: Option<Shared>,
    /// Each module, with the names after ONLY if there is one.
    modules: Vec<(Shared, Option<BTreeSet<String>>)>,
    /// Names that are the unit's own if it says no more of them than this: `SAVE X`.
    own: BTreeSet<String>,
}

impl Lenders {
    pub(super) fn within(host: Option<Shared>) -> Lenders {
        Lenders { host, ..Lenders::default() }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.host.is_none() && self.modules.is_empty()
    }

    pub(super) fn keep_from_host(&mut self, text: &[u8]) {
        self.own.extend(words(text).filter(|_| self.host.is_some()));
    }
}

impl Unit {
    /// `list` is what follows the module's name in a USE statement.
    pub(super) fn use_module(&mut self, module: Shared, list: &mut Cursor<'_>) {
        let only = list.eat(",ONLY:").then(|| words(list.rest()).collect());
        let renames = list.rest().split(|&byte| byte == b',').filter(|entry| entry.contains(&b'>'));
        renames.for_each(|entry| self.doubt(entry));
        self.lenders.modules.push((module, only));
    }

    pub(super) fn borrow_for(&mut self, node: &Node) {
        if self.lenders.is_empty() {
            return;
        }
        if let Syntax::Name(name) | Syntax::Reference(name) | Syntax::Section(name, _) = &node.syntax {
            self.borrow(name);
        }
        node.operands.iter().for_each(|operand| limits::recurse(|| self.borrow_for(operand)));
    }

    /// Borrows what a declaration uses for its kinds, lengths and bounds, which stands in parentheses.
    pub(super) fn borrow_for_declaration(&mut self, rest: &Cursor<'_>) {
        if !self.lenders.is_empty() {
            let mut inner = rest.rest().to_vec();
            rest.outermost().for_each(|(distance, _)| inner[distance] = b' ');
            words(&inner).filter(|word| word != "KIND" && word != "LEN").for_each(|word| self.borrow(&word));
        }
    }

    pub(super) fn borrow(&mut self, name: &str) {
        let mut budget = MOST_LENDERS_ASKED;
        self.borrow_within(name, &mut budget);
    }

    fn borrow_within(&mut self, name: &str, budget: &mut usize) {
        if self.from.has_met(name) || self.is_doubtful(name) {
            return;
        }
        let offers = |(module, only): &&(Shared, Option<BTreeSet<String>>)| {
            only.as_ref().is_none_or(|only| only.contains(name)) && module.borrow().from.is_public(name)
        };
        let modules: Vec<Shared> = self.lenders.modules.iter().filter(offers).map(|own| own.0.clone()).collect();
        let is_hidden = self.has_hidden_declarations || self.lenders.own.contains(name);
        let mut host = self.lenders.host.clone().filter(|_| !is_hidden);
        for module in modules {
            if self.borrow_from(&module, name, budget) {
                return;
            }
            // The module may have the name in a way that was not read.
            host.take_if(|_| !module.borrow().has_no_trace_of(name));
        }
        host.iter().for_each(|host| _ = self.borrow_from(host, name, budget));
    }

    /// Whether the name now has the lender's meaning.
    fn borrow_from(&mut self, lender: &Shared, name: &str, budget: &mut usize) -> bool {
        let Some(left) = budget.checked_sub(1) else { return false };
        *budget = left;
        let mut lender = lender.borrow_mut();
        lender.borrow_within(name, budget);
        if !lender.knows_type(name) || !lender.from.has_declared_type(name) {
            return false;
        }
        if self.from.borrow(&mut lender.from, name).and(self.to.borrow(&mut lender.to, name)).is_err() {
            self.doubt(name.as_bytes());
        }
        true
    }

    fn has_no_trace_of(&self, name: &str) -> bool {
        !self.has_hidden_declarations && self.lenders.is_empty() && !self.from.has_met(name) && !self.is_doubtful(name)
    }
}
