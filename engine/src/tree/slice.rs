//! A slice is the part of a program that one printed item depends on.

use super::expr::Expr;
use super::program::{Program, Role, Statement, Symbol, SymbolId, Unit};
use crate::types::Type;

impl Program {
    /// The program that prints only this item, which is part of the main program's statement `statement`.
    ///
    /// `None` if it is not an item of that statement, or if a subprogram that it needs prints too.
    pub fn slice(&self, statement: usize, item: &Expr) -> Option<Program> {
        let (before, last) = (self.main.body.get(..statement)?, self.main.body.get(statement)?);
        let Statement::Print(items) = last.action() else { return None };
        let item = items.iter().position(|own| std::ptr::eq(own, item))?;
        let mut main = Unit {
            body: Vec::new(),
            symbols: self.main.symbols.clone(),
            commons: self.main.commons.clone(),
            ..Unit::default()
        };
        let mut kept = vec![guarded(last, Statement::Print(vec![items[item].clone()]))];
        let mut needed = vec![false; main.symbols.len()];
        let mut calls = self.need(&kept[0], &mut needed);
        let earlier_items = guarded(last, Statement::Print(items[..item].to_vec()));
        for statement in before.iter().chain([&earlier_items]).rev() {
            let has_effects = matches!(statement.action(), Statement::Call(..))
                || statement.expressions().into_iter().any(|expression| self.main.calls_external(expression));
            let matters = match statement.action() {
                // A subprogram may define what it is given, what is in COMMON, and what it saves.
                _ if has_effects && (calls || self.touches(statement, &needed)) => true,
                Statement::Assign(target, _) => target.symbol().is_some_and(|symbol| needed[symbol.0]),
                Statement::Return => true,
                _ => false,
            };
            if !matters {
                continue;
            }
            calls |= self.need(statement, &mut needed);
            if let (Statement::Assign(target, _), false) = (statement, calls)
                && let (crate::Op::Name(symbol), false) = (target.op(), self.reads_its_target(statement))
            {
                needed[symbol.0] = false;
            }
            match statement.action() {
                Statement::Print(items) => kept.extend(
                    items
                        .iter()
                        .rev()
                        .filter(|item| self.main.calls_external(item))
                        .map(|item| discard(self, &mut main, statement, item))
                        .collect::<Option<Vec<_>>>()?,
                ),
                _ => kept.push(statement.clone()),
            }
        }
        kept.reverse();
        main.body = kept;
        let slice =
            Program { dialect: self.dialect, main, subprograms: self.subprograms.clone() }.without_unused_subprograms();
        (!slice.subprograms.iter().any(|unit| unit.prints())).then_some(slice)
    }

    /// This program without the subprograms that it cannot reach.
    pub(super) fn without_unused_subprograms(&self) -> Program {
        let mut reached: Vec<&str> = self.main.callees();
        let mut next = 0;
        while let Some(name) = reached.get(next) {
            let callees = self.subprogram(name).map(|unit| unit.callees()).unwrap_or_default();
            for callee in callees {
                if !reached.contains(&callee) {
                    reached.push(callee);
                }
            }
            next += 1;
        }
        let subprograms =
            self.subprograms.iter().filter(|unit| reached.contains(&unit.name.as_str())).cloned().collect();
        Program { dialect: self.dialect, main: self.main.clone(), subprograms }
    }

    fn mentions(&self, expressions: Vec<&Expr>) -> Vec<bool> {
        self.main.closure(expressions.into_iter().flat_map(Expr::nodes).filter_map(Expr::symbol).collect())
    }

    /// Marks what a statement mentions, and says whether it calls a subprogram.
    fn need(&self, statement: &Statement, needed: &mut [bool]) -> bool {
        let mentioned = self.mentions(statement.expressions());
        let calls = matches!(statement.action(), Statement::Call(..))
            || mentioned.iter().zip(&self.main.symbols).any(|(used, symbol)| *used && symbol.role == Role::External);
        needed.iter_mut().zip(mentioned).for_each(|(needed, mentioned)| *needed |= mentioned);
        if calls {
            self.common_members().for_each(|member| needed[member.0] = true);
        }
        calls
    }

    fn touches(&self, statement: &Statement, needed: &[bool]) -> bool {
        self.common_members().any(|member| needed[member.0])
            || self
                .mentions(statement.expressions())
                .iter()
                .zip(needed)
                .any(|(mentioned, needed)| *mentioned && *needed)
    }

    fn reads_its_target(&self, assignment: &Statement) -> bool {
        matches!(assignment, Statement::Assign(target, value) if target.symbol().is_some_and(|symbol| self.mentions(vec![value])[symbol.0]))
    }

    fn common_members(&self) -> impl Iterator<Item = SymbolId> {
        self.main.commons.iter().flat_map(|block| block.1.iter().copied())
    }
}

impl Unit {
    /// Whether it has a PRINT statement.
    pub fn prints(&self) -> bool {
        self.body.iter().any(|statement| matches!(statement.action(), Statement::Print(_)))
    }

    /// The names of the subprograms that this unit refers to.
    pub fn callees(&self) -> Vec<&str> {
        let functions = self
            .symbols
            .iter()
            .zip(self.used())
            .filter(|(symbol, used)| *used && symbol.role == Role::External)
            .map(|(symbol, _)| symbol.name.as_str());
        let subroutines = self.body.iter().filter_map(|statement| match statement.action() {
            Statement::Call(name, _) => Some(name.as_str()),
            _ => None,
        });
        functions.chain(subroutines).collect()
    }

    /// A name of the form `stem` and a number that the unit does not have yet.
    pub fn fresh_name(&self, stem: &str) -> String {
        let candidates = (1..).map(|number| format!("{stem}{number}"));
        candidates
            .into_iter()
            .find(|name| self.symbols.iter().all(|symbol| symbol.name != *name))
            .expect("a unit has finitely many names")
    }
}

/// `action` under the same condition as `statement`, if that has one.
fn guarded(statement: &Statement, action: Statement) -> Statement {
    match statement {
        Statement::If(condition, _) => Statement::If(condition.clone(), Box::new(action)),
        _ => action,
    }
}

/// Evaluates a printed item for its side effects alone.
fn discard(program: &Program, main: &mut Unit, statement: &Statement, item: &Expr) -> Option<Statement> {
    let length = if item.ty() == Type::Character { item.length(program.scope())? } else { 1 };
    let scratch = main.declare(Symbol::variable(main.fresh_name("W"), item.ty(), length));
    Some(guarded(statement, Statement::Assign(main.scope(program.dialect).name(scratch).ok()?, item.clone())))
}
