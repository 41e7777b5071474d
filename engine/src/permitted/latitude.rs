//! Programs whose output the standard leaves to the processor, in ways that no range of values describes.
//!
//! These tests read only the program's text. The run then finds which of its values they reach.

use crate::dialect::Extension;
use crate::operator::Binary;
use crate::run::latitude::Latitude;
use crate::tree::Statement;
use crate::tree::{Expr, Op, Parts, Program, Role, SymbolId, Unit, UnitKind};
use std::collections::BTreeSet;

/// Which stores a run of the program must put in doubt.
pub(super) fn of_values(program: &Program) -> Latitude {
    let unsaved = program.units().map(|unit| forgotten_on_return(program, unit)).collect();
    Latitude { skips_side_effects: may_skip_a_side_effect(program), unsaved }
}

/// Whether a condition can decide which results are printed.
pub(super) fn has_conditional_output(program: &Program) -> bool {
    let subprograms_print = program.subprograms.iter().any(|unit| unit.prints());
    let decides_output = |parts: Parts<'_>| {
        parts.printed.is_some_and(|items| !items.is_empty())
            || parts.transfers_control
            || (parts.call.is_some() && subprograms_print)
    };
    let mut guarded = program.units().flat_map(Unit::parts).flat_map(|parts| parts.inner);
    program.is_whole() || guarded.any(|statement| statement.does(decides_output))
}

/// Functions may be evaluated in any order, or not at all (6.6.1, 6.6.2). If they print, nothing says
/// which printed item is which. The same goes for the trips of a DO CONCURRENT (F2018 11.1.7.5).
pub(super) fn may_print_in_any_order(program: &Program) -> bool {
    let mut functions = program.subprograms.iter().filter(|unit| unit.kind != UnitKind::Subroutine);
    let prints = |first: &Unit| {
        let (mut pending, mut seen) = (vec![first], BTreeSet::new());
        while let Some(unit) = pending.pop() {
            // A dummy procedure may be any at all.
            if unit.prints() || unit.dummy_procedures().next().is_some() {
                return true;
            }
            pending.extend(
                unit.callees()
                    .into_iter()
                    .filter(|name| seen.insert(*name))
                    .filter_map(|name| program.subprogram(name))
                    .map(AsRef::as_ref),
            );
        }
        false
    };
    let prints_concurrently = |statement: &Statement| {
        matches!(statement, Statement::Do(own, _) if own.is_concurrent)
            && statement.does(|parts| parts.printed.is_some())
    };
    program.units().flat_map(|unit| &unit.body).flat_map(Statement::walk).any(prints_concurrently)
        || (program.subprograms.iter().any(|unit| unit.prints()) && functions.any(|unit| prints(unit)))
}

/// The run knows when one operand of an arithmetic or logical operator makes the other needless. Beneath anything
/// else there is no end to the ways of knowing a value without a call: `ABS(F(X)).LT.0.0` (6.6.1).
fn may_skip_a_side_effect(program: &Program) -> bool {
    let is_opaque = |unit: &Unit, node: &Expr| match node.op() {
        Op::Call(id) => unit.symbols[id.0].role != Role::External,
        Op::Intrinsic(_)
        | Op::Substring { .. }
        | Op::Binary(Binary::Relation(_))
        | Op::Section(..)
        | Op::Constructor(_)
        | Op::ImpliedDo { .. } => true,
        Op::Binary(Binary::Arithmetic(_) | Binary::Connective(_) | Binary::Concatenate)
        | Op::Unary(_)
        | Op::Parentheses
        | Op::Element(_)
        | Op::ComplexPart { .. }
        | Op::Name(_)
        | Op::Association(_)
        | Op::Constant(_) => false,
    };
    let hides_a_call = |unit: &Unit| {
        // With no element to compute, or none that a mask selects, a processor may evaluate nothing (F2018 10.1.7).
        let may_skip_it = |parts: Parts<'_>| {
            let has_array = parts.call.is_none() && parts.expressions().any(|own| own.rank() > 0);
            has_array && parts.expressions().any(|own| unit.calls_external(own))
        };
        if unit.parts().any(may_skip_it) {
            return true;
        }
        let mut pending = unit.expressions();
        while let Some(node) = pending.pop() {
            match is_opaque(unit, node) {
                true if unit.calls_external(node) => return true,
                true => {}
                false => pending.extend(node.operands()),
            }
        }
        false
    };
    let has_side_effect =
        |unit: &Unit| !unit.prefixes.is_pure && (has_call(unit) || assigned(unit).any(|id| unit.outlasts_a_call(id)));
    program.subprograms.iter().any(|unit| unit.kind != UnitKind::Subroutine && has_side_effect(unit))
        && program.units().any(hides_a_call)
}

/// Without SAVE, a variable whose initial value was changed becomes undefined at RETURN, and so does a named
/// common block that the main program lacks (15.8.4, 15.9.4). The run keeps both, as most compilers do. In Fortran 2018
/// an initial value implies SAVE (F2018 8.4).
fn forgotten_on_return(program: &Program, unit: &Unit) -> Vec<SymbolId> {
    if unit.kind == UnitKind::Main {
        return Vec::new();
    }
    let lasting =
        || program.modules.iter().map(AsRef::as_ref).chain([&program.main]).flat_map(|unit: &Unit| &unit.commons);
    let is_foreign = |block: &str| !block.is_empty() && lasting().all(|own| own.0 != block);
    let in_blocks = unit.commons.iter().filter(|block| is_foreign(&block.0)).flat_map(|block| block.1.iter().copied());
    let implies_save = program.dialect.has(Extension::Fortran2018);
    let is_unsaved = |id: &SymbolId| {
        !implies_save
            && matches!(&unit.symbols[id.0].role, Role::Variable { initial, saved: false, .. } if !initial.is_empty())
    };
    in_blocks.chain(assigned(unit).filter(is_unsaved)).collect::<BTreeSet<SymbolId>>().into_iter().collect()
}

fn has_call(unit: &Unit) -> bool {
    unit.parts().any(|parts| parts.call.is_some())
}

fn assigned(unit: &Unit) -> impl Iterator<Item = SymbolId> {
    let defined = unit
        .parts()
        .flat_map(|parts| parts.target().into_iter().chain(parts.controls.iter().map(|own| &own.operands()[0])));
    defined.filter_map(Expr::symbol)
}
