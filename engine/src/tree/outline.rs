//! What sort of program a tree is.
//!
//! A *straight-line* program runs each statement of a unit at most once for each call, and its units share nothing but
//! arguments and plain common blocks. Only such a program can be sliced. Any other that was read from a file is a
//! *whole program*: the tree leaves out too much of its text, such as its modules' interfaces and its formats, to be
//! written out again, so it keeps the text.

use super::action::{Ending, Verb};
use super::expr::{Expr, Op};
use super::program::{Program, Unit, UnitKind};
use super::statement::Statement;
use super::symbol::{Role, Symbol, SymbolId};
use super::traits::{Prefixes, Traits};
use crate::types::Type;

impl Program {
    /// Whether it has no loop, block, jump or ALLOCATE, and no procedure or storage beyond those of plain FORTRAN 77.
    pub fn is_straight_line(&self) -> bool {
        self.text.is_none()
            && self.modules.is_empty()
            && self.units().all(Unit::is_straight_line)
            && super::overlay::overlaid_blocks(self).is_empty()
    }

    /// Whether it was read from a text, is not straight-line, and so can be given to a compiler only as that text.
    pub fn is_whole(&self) -> bool {
        self.text.is_some()
    }

    /// Whether any unit has a DO or a label, and so may execute a statement again.
    pub fn has_loops(&self) -> bool {
        let mut statements = self.units().flat_map(|unit| unit.body.iter().flat_map(Statement::walk));
        statements.any(|statement| matches!(statement, Statement::Do(..) | Statement::Label(_)))
    }
}

impl Unit {
    fn is_straight_line(&self) -> bool {
        let has_plain_result = match self.kind {
            UnitKind::Function(result) => self.symbols[result.0].name == self.name,
            UnitKind::Main | UnitKind::Subroutine => !self.name.contains("::"),
        };
        has_plain_result
            && self.prefixes == Prefixes::default()
            && self.equivalences.is_empty()
            && !self.needs_interface()
            && self.symbols.iter().enumerate().all(|(index, symbol)| self.is_plain(SymbolId(index), symbol))
            && self.body.iter().flat_map(Statement::walk).all(|statement| self.runs_straight_on(statement))
    }

    fn is_plain(&self, id: SymbolId, symbol: &Symbol) -> bool {
        let is_passed = || self.dummies.contains(&id) || self.kind == UnitKind::Function(id);
        let is_usual = match symbol.role {
            Role::External => !is_passed(),
            Role::Allocatable { rank } => rank > 0 || (symbol.ty == Type::Character && symbol.length.is_none()),
            _ => !symbol.is_automatic() || is_passed(),
        };
        // An intent or a TARGET attribute can be left out of a valid program, and no value changes.
        is_usual
            && symbol.traits
                == Traits { intent: symbol.traits.intent, is_target: symbol.traits.is_target, ..Traits::default() }
    }

    fn runs_straight_on(&self, statement: &Statement) -> bool {
        match statement {
            Statement::Action(action) => {
                let is_constant = |code: &Expr| code.operands().is_empty();
                action.verb == Verb::Stop(Ending::Stop)
                    && self.kind == UnitKind::Main
                    && action.operands.iter().all(is_constant)
            }
            Statement::Do(..)
            | Statement::Choice(..)
            | Statement::Branch(..)
            | Statement::Block(..)
            | Statement::Label(_)
            | Statement::Jump(_) => false,
            Statement::Assign(..)
            | Statement::If(..)
            | Statement::Call(..)
            | Statement::Print(_)
            | Statement::Return
            | Statement::Where(..)
            | Statement::Elsewhere(..)
            | Statement::Forall(..) => {
                let mut nodes = statement.parts().expressions().flat_map(Expr::nodes);
                !nodes.any(|node| matches!(node.op(), Op::Association(_)))
            }
        }
    }
}
