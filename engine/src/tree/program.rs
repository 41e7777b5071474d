//! Programs and their units.
//!
//! A unit owns its names and its statements. Users' files and generated cases are both held this way, so that
//! everything after the reader treats them alike.

use super::expr::{Expr, Op, Scope};
use super::overlay::Equivalence;
use super::statement::{Parts, Statement, StatementId};
use super::symbol::{Role, Symbol, SymbolId};
use super::traits::Prefixes;
use super::traits::Traits;
use crate::diagnostic::Result;
use crate::dialect::Dialect;
use crate::types::Type;
use std::sync::Arc;

/// A main program and the subprograms that it may call.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Program {
    /// The dialect that typed it.
    pub dialect: Dialect,
    /// The main program.
    pub main: Unit,
    /// Functions and subroutines. Cases share them, so that a batch compiles each once.
    pub subprograms: Vec<Arc<Unit>>,
    /// Modules and BLOCK DATA units, which have names and initial values but no statements.
    pub(crate) modules: Vec<Arc<Unit>>,
    /// The text of a whole program.
    pub(crate) text: Option<Arc<str>>,
}

/// A program unit (2.4).
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Unit {
    /// The name; empty for a main program without one.
    pub name: String,
    /// Main program, function or subroutine.
    pub kind: UnitKind,
    /// Every name. A named constant or statement function comes after those that it uses.
    pub symbols: Vec<Symbol>,
    /// The dummy arguments, in order.
    pub dummies: Vec<SymbolId>,
    /// Common blocks and their members. Blank common has an empty name.
    pub commons: Vec<(String, Vec<SymbolId>)>,
    /// The executable statements.
    pub body: Vec<Statement>,
    pub(crate) prefixes: Prefixes,
    pub(crate) equivalences: Vec<Equivalence>,
}

/// What a program unit is.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum UnitKind {
    /// The main program.
    #[default]
    Main,
    /// A function, with the variable that holds its value.
    Function(SymbolId),
    /// A subroutine.
    Subroutine,
}

impl Program {
    /// A program with no names and no statements.
    pub fn new(dialect: Dialect) -> Program {
        Program { dialect, main: Unit::default(), subprograms: Vec::new(), modules: Vec::new(), text: None }
    }

    /// The scope of the main program.
    pub fn scope(&self) -> Scope<'_> {
        self.main.scope(self.dialect)
    }

    /// The main program and then each subprogram.
    pub fn units(&self) -> impl Iterator<Item = &Unit> {
        std::iter::once(&self.main).chain(self.subprograms.iter().map(Arc::as_ref))
    }

    /// As [`Program::units`], and then those that have no statements.
    pub(crate) fn all_units(&self) -> impl Iterator<Item = &Unit> {
        self.units().chain(self.modules.iter().map(Arc::as_ref))
    }

    /// This program with another main program.
    pub(crate) fn with_main(&self, main: Unit) -> Program {
        Program {
            dialect: self.dialect,
            main,
            subprograms: self.subprograms.clone(),
            modules: self.modules.clone(),
            text: self.text.clone(),
        }
    }

    /// Whether it needs the rules for arrays: it computes with arrays as wholes, or has an allocatable variable.
    /// Elements, and whole arrays that are only passed to subprograms, do not count. A loop that was built does, since
    /// it is there to work through arrays.
    pub fn has_arrays(&self) -> bool {
        let has_them = |unit: &Unit| {
            let is_array = |item: &Expr| item.rank() > 0;
            let is_passed_whole =
                |parts: Parts<'_>, item: &Expr| parts.call.is_some() && matches!(item.op(), Op::Name(_));
            let uses_whole =
                |parts: Parts<'_>| parts.expressions().any(|item| is_array(item) && !is_passed_whole(parts, item));
            unit.parts().any(uses_whole)
                || unit.expressions().iter().any(|own| own.has_arrays(unit.scope(self.dialect)))
        };
        self.dialect.holds_fortran_2018() && (self.units().any(has_them) || (!self.is_whole() && self.has_loops()))
    }

    /// Whether it stores characters in a number, as vendors allow. The engine's value for that is a little-endian one.
    pub fn stores_characters_in_numbers(&self) -> bool {
        let is_packed = |ty: Type, value: &Expr| ty != Type::Character && value.ty() == Type::Character;
        let is_defined_so = |symbol: &Symbol| {
            symbol.is_given_characters || symbol.expressions().any(|definition| is_packed(symbol.ty, definition))
        };
        self.units().any(|unit| {
            let mut assignments = unit.parts().filter_map(|parts| parts.assignment);
            unit.symbols.iter().any(is_defined_so) || assignments.any(|(target, value)| is_packed(target.ty(), value))
        })
    }

    /// The subprogram with this name.
    pub fn subprogram(&self, name: &str) -> Option<&Arc<Unit>> {
        self.subprograms.iter().find(|unit| unit.name == name)
    }

    /// A copy in which `change` may replace any node of the main program's statements and definitions.
    pub fn rewritten(&self, change: &mut dyn FnMut(&Expr) -> Option<Expr>) -> Result<Program> {
        self.rewritten_in(self.scope(), change)
    }

    /// As [`Program::rewritten`], in a scope that has this program's names and perhaps more after them.
    pub fn rewritten_in(&self, scope: Scope<'_>, change: &mut dyn FnMut(&Expr) -> Option<Expr>) -> Result<Program> {
        let main = Unit {
            name: self.main.name.clone(),
            symbols: scope.symbols.to_vec(),
            commons: self.main.commons.clone(),
            equivalences: self.main.equivalences.clone(),
            ..Unit::default()
        };
        let mut copy = self.with_main(main);
        copy.main.body =
            self.main.body.iter().map(|statement| statement.rewritten(scope, change)).collect::<Result<_>>()?;
        for (old, new) in self.main.symbols.iter().zip(&mut copy.main.symbols) {
            if let (Role::StatementFunction { body: old, .. }, Role::StatementFunction { body, .. }) =
                (&old.role, &mut new.role)
            {
                *body = old.rewritten(scope, change)?;
                super::check_assignment(self.dialect, new.ty, body)?;
            }
        }
        Ok(copy)
    }
}

impl Unit {
    /// A function that returns its one argument. `length` is that of a string result.
    pub fn identity(dialect: Dialect, name: &str, ty: Type, length: usize) -> Unit {
        let mut unit = Unit { name: name.to_owned(), ..Unit::default() };
        let mut argument = Symbol::variable(dialect.letter(ty), ty, 1);
        argument.length.take_if(|_| ty == Type::Character);
        let (argument, result) = (unit.declare(argument), unit.declare(Symbol::variable(name, ty, length)));
        let variable = |id: SymbolId| unit.scope(dialect).name(id).expect("a variable is an expression");
        let body = vec![Statement::Assign(variable(result), variable(argument))];
        Unit { kind: UnitKind::Function(result), dummies: vec![argument], body, ..unit }
    }

    /// The scope of this unit.
    pub fn scope(&self, dialect: Dialect) -> Scope<'_> {
        Scope { dialect, symbols: &self.symbols }
    }

    /// Adds a name.
    pub fn declare(&mut self, symbol: Symbol) -> SymbolId {
        self.symbols.push(symbol);
        SymbolId(self.symbols.len() - 1)
    }

    /// Every statement with its id, in source order, those inside others included.
    pub fn statements(&self) -> impl Iterator<Item = (StatementId, &Statement)> {
        self.body
            .iter()
            .enumerate()
            .flat_map(|(index, outermost)| StatementId::at(index).onwards().zip(outermost.walk()))
    }

    /// What each statement does, those inside others included.
    pub fn parts(&self) -> impl Iterator<Item = Parts<'_>> {
        self.body.iter().flat_map(Statement::walk).map(Statement::parts)
    }

    /// Which symbols the statements use, directly or through definitions; COMMON and dummies count.
    pub fn used(&self) -> Vec<bool> {
        let mut pending: Vec<SymbolId> =
            self.body.iter().flat_map(Statement::expressions).flat_map(Expr::nodes).filter_map(Expr::symbol).collect();
        pending.extend(self.dummies.iter().chain(self.commons.iter().flat_map(|block| &block.1)));
        if let UnitKind::Function(result) = self.kind {
            pending.push(result);
        }
        self.closure(pending)
    }

    /// Marks these symbols and all that their definitions use.
    pub(super) fn closure(&self, mut pending: Vec<SymbolId>) -> Vec<bool> {
        let mut used = vec![false; self.symbols.len()];
        while let Some(id) = pending.pop() {
            if std::mem::replace(&mut used[id.0], true) {
                continue;
            }
            let symbol = &self.symbols[id.0];
            pending.extend(symbol.expressions().flat_map(Expr::nodes).filter_map(Expr::symbol));
            if let Role::StatementFunction { dummies, .. } = &symbol.role {
                pending.extend(dummies);
            }
        }
        used
    }

    /// The expressions of the statements, and of the definitions that they use.
    pub fn expressions(&self) -> Vec<&Expr> {
        let used = self.used();
        let definitions =
            self.symbols.iter().zip(used).filter(|(_, used)| *used).flat_map(|(symbol, _)| symbol.expressions());
        definitions.chain(self.body.iter().flat_map(Statement::expressions)).collect()
    }

    /// Whether what is stored in this variable is still there after the unit returns.
    pub(crate) fn outlasts_a_call(&self, id: SymbolId) -> bool {
        let is_static =
            matches!(&self.symbols[id.0].role, Role::Variable { initial, saved, .. } if *saved || !initial.is_empty());
        let Traits { home, is_saved, .. } = &self.symbols[id.0].traits;
        is_static
            || home.is_some()
            || *is_saved
            || self.dummies.contains(&id)
            || self.commons.iter().any(|block| block.1.contains(&id))
    }

    /// Whether an expression refers to an external function, directly or through a statement function.
    pub fn calls_external(&self, expression: &Expr) -> bool {
        let called = expression
            .nodes()
            .filter(|node| matches!(node.op(), Op::Call(_)))
            .filter_map(Expr::symbol)
            .collect::<Vec<_>>();
        !called.is_empty()
            && self
                .closure(called)
                .iter()
                .zip(&self.symbols)
                .any(|(used, symbol)| *used && symbol.role == Role::External)
    }
}
