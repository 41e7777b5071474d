//! Checks that the units of a program agree with each other: in the types of functions, and in their arguments.
//!
//! Which procedure a dummy one stands for is known only to the run, which checks those references itself.

use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Dialect;
use crate::tree::{Association, Expr, Intent, Op, Program, Role, Symbol, SymbolId, Unit, UnitKind};
use crate::types::Type;
use std::collections::{BTreeMap, BTreeSet};

const CLAUSE: &str = "15.9.3";

pub(super) fn check(program: &Program) -> Result<()> {
    let subprograms: BTreeMap<&str, &Unit> =
        program.subprograms.iter().map(|unit| (unit.name.as_str(), unit.as_ref())).collect();
    let find = |name: &str, what: &str| {
        subprograms.get(name).copied().ok_or_else(|| Diagnostic::new("15.2.2", format!("{name} is not {what}")))
    };
    for unit in program.units() {
        let dummies: BTreeSet<&str> = unit.dummy_procedures().map(|id| unit.symbols[id.0].callee()).collect();
        for node in unit.expressions().into_iter().flat_map(Expr::nodes) {
            if let Op::Call(id) = node.op()
                && let symbol @ Symbol { role: Role::External, .. } = &unit.symbols[id.0]
                && !dummies.contains(symbol.callee())
            {
                let callee = find(symbol.callee(), "an array, an intrinsic function or a function of this program");
                let checked = callee.and_then(|callee| {
                    check_result(symbol, callee)
                        .and_then(|()| check_arguments(program.dialect, unit, node.operands(), callee))
                });
                checked.map_err(|error| error.at(node.span()))?;
            }
        }
        for (name, arguments) in unit.parts().filter_map(|parts| parts.call).filter(|call| !dummies.contains(call.0)) {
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
    // An interface may give as an expression what the function gives as a constant.
    let has_other_length =
        result.length.is_some_and(|length| Some(length) != reference.length) && !reference.has_interface();
    if result.ty != reference.ty || has_other_length {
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
            CLAUSE,
            format!("{name} takes {} arguments, not {}", callee.dummies.len(), arguments.len()),
        ));
    }
    let check = |(argument, dummy): (&Expr, &SymbolId)| {
        check_argument(dialect, caller, argument, (callee, &callee.symbols[dummy.0]))
            .map_err(|error| error.at(argument.span()))
    };
    arguments.iter().zip(&callee.dummies).try_for_each(check)
}

fn check_argument(dialect: Dialect, caller: &Unit, argument: &Expr, (callee, dummy): (&Unit, &Symbol)) -> Result<()> {
    let breach = |rule: &str| Diagnostic::new(CLAUSE, format!("the argument {} of {} {rule}", dummy.name, callee.name));
    match (argument.op(), dummy.role == Role::External) {
        (Op::Association(Association::Absent), _) if dummy.traits.is_optional => return Ok(()),
        (Op::Association(Association::Absent), _) => return Err(breach("is not optional")),
        (Op::Association(Association::Procedure(_)), true) => return Ok(()),
        // A dummy that a unit only passes on need not be declared a procedure in FORTRAN 77 as compilers take it.
        (Op::Association(Association::Procedure(_)), false) => {
            return Err(dialect.outgrown_by_vendor(
                "a procedure passed to a dummy that is not declared one",
                breach("is not a procedure"),
            ));
        }
        (_, true) => return Err(breach("is a procedure")),
        (_, false) => {}
    }
    if argument.ty() != dummy.ty {
        return Err(breach(&format!("is {}, not {}", dummy.ty, argument.ty())));
    }
    let named = argument
        .symbol()
        .filter(|_| !matches!(argument.op(), Op::Call(_) | Op::Association(_)))
        .map(|id| &caller.symbols[id.0]);
    let is_variable = named.is_some_and(|own| matches!(own.role, Role::Variable { .. } | Role::Allocatable { .. }));
    if matches!(dummy.traits.intent, Some(Intent::Out | Intent::InOut))
        && (!is_variable || named.is_some_and(|own| own.traits.intent == Some(Intent::In)))
    {
        let message = format!("{} may define this argument, so it must be a variable that may be defined", callee.name);
        return Err(Diagnostic::new(CLAUSE, message).in_2018(super::intent::CLAUSE));
    }
    if dummy.is_allocatable() && !(matches!(argument.op(), Op::Name(_)) && named.is_some_and(Symbol::is_allocatable)) {
        return Err(breach("is allocatable"));
    }
    if dummy.is_allocatable() || dummy.traits.has_assumed_shape {
        return if dummy.rank() == argument.rank() {
            Ok(())
        } else {
            Err(breach(&format!("has rank {}, not {}", dummy.rank(), argument.rank())))
        };
    }
    match (dummy.is_array(), argument.rank() > 0) {
        (false, true) if !callee.prefixes.is_elemental => Err(breach("is not an array")),
        (true, false) if named.is_some_and(|own| matches!(own.role, Role::ArrayConstant { .. })) => {
            // Compilers take it for a constant by itself, and the standard does not clearly say otherwise.
            Err(Diagnostic::lacking("an element of a constant passed to an array"))
        }
        // An element stands for the rest of its array as well (15.9.3.3).
        (true, false) if named.is_some_and(Symbol::is_array) && !matches!(argument.op(), Op::ComplexPart { .. }) => {
            Ok(())
        }
        // In Fortran 2018 so does any string, for its own characters (F2018 15.5.2.11).
        (true, false) if dummy.ty == Type::Character && dialect.holds_fortran_2018() => Ok(()),
        (true, false) => Err(breach("is an array")),
        (false, _) | (true, true) => Ok(()),
    }
}
