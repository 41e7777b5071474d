//! A slice is the part of a program that one result depends on.
//!
//! The judge runs slices, so that doubt about one result does not spread to the others, and the oracle compiles
//! them, so that each item of a user's file is also tried by itself. The slice is found backwards from the result,
//! keeping each statement that may define something that is needed.

use super::expr::{Expr, Op};
use super::program::{Program, Unit};
use super::statement::{Parts, ResultId, Statement, StatementId};
use super::symbol::{Role, Symbol, SymbolId};
use crate::types::Type;

impl Program {
    /// The program that prints only this item, which is part of the main program's statement `statement`.
    ///
    /// `None` if it is not an item of that statement, or if a subprogram that it needs prints too.
    pub fn slice(&self, statement: usize, item: &Expr) -> Option<Program> {
        let mut inside = StatementId::at(statement).onwards().zip(self.main.body.get(statement)?.walk());
        let result = inside.find_map(|(id, statement)| {
            let position = statement.parts().printed?.iter().position(|own| std::ptr::eq(own, item))?;
            Some(ResultId::new(id, position))
        });
        self.slice_for(result?)
    }

    /// The program that prints only this result.
    ///
    /// `None` if a subprogram prints it, if a subprogram that it needs prints too, or if the program is not
    /// straight-line.
    pub fn slice_for(&self, result: ResultId) -> Option<Program> {
        let index = Some(result.statement.outermost()).filter(|_| result.unit == 0 && self.is_straight_line())?;
        let (before, last) = (self.main.body.get(..index)?, self.main.body.get(index)?);
        let (_, print) = StatementId::at(index).onwards().zip(last.walk()).find(|(id, _)| *id == result.statement)?;
        let (earlier_items, rest) = print.parts().printed?.split_at_checked(result.item as usize)?;
        let mut main =
            Unit { symbols: self.main.symbols.clone(), commons: self.main.commons.clone(), ..Unit::default() };
        let mut kept = vec![printing(last, rest.get(..1)?)];
        let mut needed = vec![false; main.symbols.len()];
        let mut calls = self.need(&kept[0], &mut needed);
        let has_effects = |expression: &Expr| self.main.calls_external(expression);
        let earlier_items = earlier_items.iter().any(has_effects).then(|| printing(last, earlier_items));
        // The earlier items need a copy of the statement's conditions, which would then have their effects twice.
        if earlier_items.is_some() && last.does(|parts| parts.condition.is_some_and(has_effects)) {
            return None;
        }
        for statement in before.iter().chain(&earlier_items).rev() {
            if !self.matters(statement, &needed, calls) {
                continue;
            }
            calls |= self.need(statement, &mut needed);
            // What was there before an unconditional assignment is lost, unless a subprogram can see it. An allocatable
            // variable may keep its bounds.
            if let Some(Op::Name(symbol)) = statement.parts().target().map(Expr::op)
                && !calls
                && !self.main.symbols[symbol.0].is_allocatable()
                && !self.reads_its_target(statement)
            {
                needed[symbol.0] = false;
            }
            kept.extend(self.without_output(statement, &mut main)?);
        }
        kept.reverse();
        main.body = kept;
        let slice = self.with_main(main).without_unused_subprograms();
        (!slice.subprograms.iter().any(|unit| unit.prints())).then_some(slice)
    }

    /// The last result that the main program's text prints. In a slice it is the only one.
    pub(crate) fn last_result(&self) -> Option<ResultId> {
        let results = self
            .main
            .statements()
            .filter_map(|(id, statement)| Some(ResultId::new(id, statement.parts().printed?.len().checked_sub(1)?)));
        results.last()
    }

    /// Whether a statement can affect the `needed` symbols. `calls` says that a later one calls a subprogram.
    fn matters(&self, statement: &Statement, needed: &[bool], calls: bool) -> bool {
        let has_effects = statement.does(|parts| parts.call.is_some())
            || statement.expressions().into_iter().any(|expression| self.main.calls_external(expression));
        let defines_a_need =
            |parts: Parts<'_>| parts.target().and_then(Expr::symbol).is_some_and(|symbol| needed[symbol.0]);
        // A subprogram may define what it is given, what is in COMMON, and what it saves.
        (has_effects && (calls || self.touches(statement, needed)))
            || statement.does(|parts| parts.transfers_control || defines_a_need(parts))
    }

    /// Statements, last first, that have this one's effects and print nothing. They may declare names in `main`.
    fn without_output(&self, statement: &Statement, main: &mut Unit) -> Option<Vec<Statement>> {
        match statement {
            Statement::Print(items) => {
                let with_effects = items.iter().rev().filter(|item| self.main.calls_external(item));
                with_effects.map(|item| self.discarding(item, main)).collect()
            }
            Statement::If(condition, then) => {
                let guard = |action: Statement| Statement::If(condition.clone(), Box::new(action));
                let actions = self.without_output(then, main)?;
                // The condition may have effects of its own.
                if actions.is_empty() && self.main.calls_external(condition) {
                    return Some(vec![self.discarding(condition, main)?]);
                }
                // A second copy of such a condition would have them twice.
                if actions.len() > 1 && self.main.calls_external(condition) {
                    return None;
                }
                Some(actions.into_iter().map(guard).collect())
            }
            Statement::Assign(..)
            | Statement::Call(..)
            | Statement::Return
            | Statement::Where(..)
            | Statement::Elsewhere(..)
            | Statement::Forall(..)
            | Statement::Action(_) => Some(vec![statement.clone()]),
            Statement::Do(..)
            | Statement::Choice(..)
            | Statement::Branch(..)
            | Statement::Block(..)
            | Statement::Label(_)
            | Statement::Jump(_) => None,
        }
    }

    /// Evaluates a printed item for its side effects alone.
    fn discarding(&self, item: &Expr, main: &mut Unit) -> Option<Statement> {
        (item.rank() == 0).then_some(())?;
        let length = if item.ty() == Type::Character { item.length(self.scope())? } else { 1 };
        let scratch = main.declare(Symbol::variable(main.fresh_name("W"), item.ty(), length));
        Some(Statement::Assign(main.scope(self.dialect).name(scratch).ok()?, item.clone()))
    }

    /// This program without the subprograms that it cannot reach.
    pub(crate) fn without_unused_subprograms(&self) -> Program {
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
        let subprograms = self
            .subprograms
            .iter()
            .filter(|unit| self.is_whole() || reached.contains(&unit.name.as_str()))
            .cloned()
            .collect();
        Program { subprograms, ..self.with_main(self.main.clone()) }
    }

    fn mentions(&self, expressions: Vec<&Expr>) -> Vec<bool> {
        self.main.closure(expressions.into_iter().flat_map(Expr::nodes).filter_map(Expr::symbol).collect())
    }

    /// Marks what a statement mentions, and says whether it calls a subprogram.
    fn need(&self, statement: &Statement, needed: &mut [bool]) -> bool {
        let mentioned = self.mentions(statement.expressions());
        let calls = statement.does(|parts| parts.call.is_some())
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

    fn reads_its_target(&self, statement: &Statement) -> bool {
        statement
            .parts()
            .assignment
            .is_some_and(|(target, value)| target.symbol().is_some_and(|symbol| self.mentions(vec![value])[symbol.0]))
    }

    fn common_members(&self) -> impl Iterator<Item = SymbolId> {
        self.main.commons.iter().flat_map(|block| block.1.iter().copied())
    }
}

impl Unit {
    /// Whether it has a PRINT statement.
    pub fn prints(&self) -> bool {
        self.parts().any(|parts| parts.printed.is_some())
    }

    /// The names of the subprograms that this unit refers to.
    pub fn callees(&self) -> Vec<&str> {
        let functions = self
            .symbols
            .iter()
            .zip(self.used())
            .filter(|(symbol, used)| *used && symbol.role == Role::External)
            .map(|(symbol, _)| symbol.callee());
        let subroutines = self.parts().filter_map(|parts| parts.call).map(|(name, _)| name);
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

/// A statement that holds a PRINT, with these items in it and under the same conditions.
fn printing(statement: &Statement, items: &[Expr]) -> Statement {
    match statement {
        Statement::If(condition, then) => Statement::If(condition.clone(), Box::new(printing(then, items))),
        Statement::Print(_) => Statement::Print(items.to_vec()),
        Statement::Assign(..)
        | Statement::Call(..)
        | Statement::Return
        | Statement::Where(..)
        | Statement::Elsewhere(..)
        | Statement::Forall(..)
        | Statement::Action(_)
        | Statement::Do(..)
        | Statement::Choice(..)
        | Statement::Branch(..)
        | Statement::Block(..)
        | Statement::Label(_)
        | Statement::Jump(_) => statement.clone(),
    }
}
