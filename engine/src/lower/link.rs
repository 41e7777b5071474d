//! Checks that the units of a program agree with each other: in the types of functions, and in their arguments.

use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Dialect;
use crate::tree::{Expr, Op, Program, Role, Symbol, Unit, UnitKind};
use crate::types::Type;
use std::collections::BTreeMap;

pub(super) fn check(program: &Program) -> Result<()> {
    let subprograms: BTreeMap<&str, &Unit> =
        program.subprograms.iter().map(|unit| (unit.name.as_str(), unit.as_ref())).collect();
    let find = |name: &str, what: &str| {
        subprograms.get(name).copied().ok_or_else(|| Diagnostic::new("15.2.2", format!("{name} is not {what}")))
    };
    for unit in program.units() {
        for node in unit.expressions().into_iter().flat_map(Expr::nodes) {
            if let Op::Call(id) = node.op()
                && let symbol @ Symbol { role: Role::External, .. } = &unit.symbols[id.0]
            {
                let callee = find(&symbol.name, "an array, an intrinsic function or a function of this program");
                callee
                    .and_then(|callee| {
                        check_result(symbol, callee)
                            .and_then(|()| check_arguments(program.dialect, unit, node.operands(), callee))
                    })
                    .map_err(|error| error.at(node.span()))?;
            }
        }
        for (name, arguments) in unit.parts().filter_map(|parts| parts.call) {
            let callee = find(name, "a subroutine of this program").and_then(|callee| match callee.kind {
                UnitKind::Subroutine => check_arguments(program.dialect, unit, arguments, callee),
                _ => Err(Diagnostic::new("15.6.2", format!("{name} is a function, so it cannot be called with CALL"))),
            });
            callee.map_err(|error| error.at(arguments.first().map_or(Span::default(), Expr::span)))?;
        }
    }
    Ok(())
}

fn check_result(reference: &Symbol, callee: &Unit) -> Result<()> {
    let UnitKind::Function(result) = callee.kind else {
        return Err(Diagnostic::new("15.5.2", format!("{} is a subroutine, not a function", callee.name)));
    };
    let result = &callee.symbols[result.0];
    if result.ty != reference.ty || result.length.is_some_and(|length| Some(length) != reference.length) {
        return Err(Diagnostic::new(
            "15.5.2",
            format!("the type or length of {} here is not that of the function", callee.name),
        ));
    }
    Ok(())
}

fn check_arguments(dialect: Dialect, caller: &Unit, arguments: &[Expr], callee: &Unit) -> Result<()> {
    let name = &callee.name;
    if arguments.len() != callee.dummies.len() {
        return Err(Diagnostic::new(
            "15.9.3",
            format!("{name} takes {} arguments, not {}", callee.dummies.len(), arguments.len()),
        ));
    }
    for (argument, dummy) in arguments.iter().zip(&callee.dummies) {
        let dummy = &callee.symbols[dummy.0];
        let is_array = argument.rank() > 0;
        // An element stands for the rest of its array as well (15.9.3.3).
        let is_element = !matches!(argument.op(), Op::Call(_) | Op::ComplexPart { .. })
            && argument.symbol().is_some_and(|id| caller.symbols[id.0].rank() > 0);
        if argument.ty() != dummy.ty {
            return Err(Diagnostic::new(
                "15.9.3",
                format!("the argument {} of {name} is {}, not {}", dummy.name, dummy.ty, argument.ty()),
            )
            .at(argument.span()));
        }
        let is_constant =
            argument.symbol().is_some_and(|id| matches!(caller.symbols[id.0].role, Role::ArrayConstant { .. }));
        if dummy.is_array() && !is_array && is_constant {
            // Compilers take it for a constant by itself, and the standard does not clearly say otherwise.
            return Err(Diagnostic::lacking("an element of a constant passed to an array").at(argument.span()));
        }
        if (dummy.is_array() && !is_array && !is_element) || (!dummy.is_array() && is_array) {
            let not = if dummy.is_array() { "" } else { "not " };
            let message = format!("the argument {} of {name} is {not}an array", dummy.name);
            let breach = Diagnostic::new("15.9.3", message).at(argument.span());
            let is_string = dummy.is_array() && dummy.ty == Type::Character;
            return Err(if is_string { dialect.outgrown("a string passed to an array", breach) } else { breach });
        }
    }
    Ok(())
}
