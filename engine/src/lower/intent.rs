//! The INTENT attribute of Fortran 90, which `::` declarations bring with them.
//!
//! The tree has no intents, so a run cannot enforce them. What a compiler can see to be wrong is refused here, and
//! what only a run could settle is noted as a doubt.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result};
use crate::syntax::Cursor;
use crate::tree::{Expr, Op, Role, SymbolId, Unit};
use std::collections::{BTreeMap, BTreeSet};

const CLAUSE: &str = "F2018 8.5.10";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Intent {
    In,
    Out,
    InOut,
}

impl Intent {
    /// Reads what follows INTENT and its opening parenthesis.
    pub(super) fn read(cursor: &mut Cursor<'_>) -> Result<Intent> {
        let intents = [("IN)", Intent::In), ("OUT)", Intent::Out), ("INOUT)", Intent::InOut)];
        let found = intents.into_iter().find(|(text, _)| cursor.eat(text));
        found.map(|(_, intent)| intent).ok_or_else(|| cursor.unexpected("IN, OUT or INOUT", "8.4"))
    }
}

impl Names {
    fn intent_of(&self, id: SymbolId) -> Option<Intent> {
        let symbol = &self.unit.symbols[id.0];
        self.attributes.get(&symbol.name).filter(|_| symbol.role != Role::Index)?.intent
    }

    /// The positions of the dummy arguments that have INTENT(OUT) or INTENT(INOUT).
    pub(super) fn outputs(&self) -> Vec<usize> {
        let is_output =
            |position: &usize| self.intent_of(self.unit.dummies[*position]).is_some_and(|own| own != Intent::In);
        (0..self.unit.dummies.len()).filter(is_output).collect()
    }

    /// Checks the target of an assignment.
    pub(super) fn check_intent(&self, target: &Expr) -> Result<()> {
        match target.symbol().filter(|&id| self.intent_of(id) == Some(Intent::In)) {
            Some(id) => {
                let message = format!("{} has INTENT(IN), so it may not be defined", self.unit.symbols[id.0].name);
                Err(Diagnostic::new("15.9.3", message).in_2018(CLAUSE).at(target.span()))
            }
            None => Ok(()),
        }
    }

    /// At the end of a unit, notes where a compiler may trust an intent that the program does not keep.
    pub(super) fn note_intents(&mut self) {
        if self.unit.dummies.iter().all(|&id| self.intent_of(id).is_none()) {
            return;
        }
        let passed_on = self.input_passed_on().map(Expr::span);
        if let Some(span) = passed_on {
            self.liberties.note_ambiguity("an INTENT(IN) argument is passed to a procedure that may define it", span);
        }
        if let Some(id) = self.output_left_undefined() {
            let span = self.attributes[&self.unit.symbols[id.0].name].span;
            let what = "an INTENT(OUT) argument loses its value on entry, and may be used before it has another";
            self.liberties.note_ambiguity(what, span);
        }
    }

    fn input_passed_on(&self) -> Option<&Expr> {
        let is_external =
            |node: &&Expr| matches!(node.op(), Op::Call(id) if self.unit.symbols[id.0].role == Role::External);
        let of_functions = self.unit.expressions().into_iter().flat_map(Expr::nodes).filter(is_external);
        let of_calls = self.unit.parts().filter_map(|parts| parts.call).flat_map(|call| call.1);
        let mut arguments = of_calls.chain(of_functions.flat_map(Expr::operands));
        arguments.find(|argument| argument.symbol().is_some_and(|id| self.intent_of(id) == Some(Intent::In)))
    }

    /// An INTENT(OUT) dummy that is not surely assigned, whole, before it is used and before the unit returns.
    fn output_left_undefined(&self) -> Option<SymbolId> {
        let mut undefined: BTreeSet<SymbolId> =
            self.unit.dummies.iter().copied().filter(|&id| self.intent_of(id) == Some(Intent::Out)).collect();
        for statement in self.unit.body.iter().take_while(|statement| !statement.does(|parts| parts.transfers_control))
        {
            let whole_target = statement.parts().target().filter(|target| matches!(target.op(), Op::Name(_)));
            let operands = statement.expressions().into_iter().skip(whole_target.iter().len());
            let used = operands.flat_map(Expr::nodes).filter_map(Expr::symbol).find(|id| undefined.contains(id));
            if used.is_some() {
                return used;
            }
            whole_target.and_then(Expr::symbol).map(|id| undefined.remove(&id));
        }
        undefined.first().copied()
    }
}

/// Refuses an actual argument that is no variable, where the subprogram has these [`Names::outputs`]. That is invalid
/// even if the subprogram never defines it.
pub(super) fn check_outputs(caller: &Unit, outputs: &BTreeMap<String, Vec<usize>>) -> Result<()> {
    let nodes = caller.expressions().into_iter().flat_map(Expr::nodes);
    let references = nodes.filter_map(|node| match node.op() {
        Op::Call(id) if caller.symbols[id.0].role == Role::External => {
            Some((&*caller.symbols[id.0].name, node.operands()))
        }
        _ => None,
    });
    let is_variable = |argument: &Expr| {
        argument
            .symbol()
            .is_some_and(|id| matches!(caller.symbols[id.0].role, Role::Variable { .. } | Role::Allocatable { .. }))
    };
    for (name, arguments) in references.chain(caller.parts().filter_map(|parts| parts.call)) {
        let mut defined = outputs.get(name).into_iter().flatten().filter_map(|&position| arguments.get(position));
        if let Some(argument) = defined.find(|argument| !is_variable(argument)) {
            let message = format!("{name} may define this argument, so it must be a variable");
            return Err(Diagnostic::new("15.9.3", message).in_2018(CLAUSE).at(argument.span()));
        }
    }
    Ok(())
}
