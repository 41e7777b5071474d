//! How easy an array case is to read, and the names that help.

use super::draft::Draft;
use super::sites::Site;
use fortsmith_engine::{Case, Expr, Op, Role, Statement, Symbol, SymbolId, Type, Unit, UnitKind};
use std::sync::Arc;

/// How hard the values of a case are to read. Each character counts, and the first digits and letters count least.
pub(super) fn clutter(draft: &Draft) -> usize {
    let (sketch, used) = (&draft.sketch, draft.sketch.used());
    let weight = |byte: u8| match byte {
        b'1'..=b'9' | b'a'..=b'l' => 2,
        _ => 3,
    };
    let names = sketch.names.iter().zip(used).filter(|(_, is_used)| *is_used);
    let values = names.flat_map(|(name, _)| name.value.elements());
    let spelled: usize = values.map(|value| sketch.dialect.spell(value).bytes().map(weight).sum::<usize>()).sum();
    // A length counts even if no value has it, as in an empty array or a constructor's type.
    let length = |site: &Site<'_>| draft.expression(site.node).length(draft.case.program.scope()).unwrap_or(0);
    spelled + draft.size() + draft.sites().iter().map(length).sum::<usize>()
}

/// The case with short names that suit their uses: `A` and `B` for arrays, `L` for a mask, `I` for a loop.
pub(in crate::triage) fn renamed(case: &Case) -> Case {
    let (mut renamed, main) = (with_short_procedure_name(case), &case.program.main);
    let mut taken: Vec<String> = renamed.program.subprograms.iter().map(|unit| unit.name.clone()).collect();
    let in_order = main.expressions().into_iter().flat_map(Expr::nodes).filter_map(Expr::symbol);
    let controls = main.expressions().into_iter().filter(|own| matches!(own.op(), Op::ImpliedDo { .. }));
    let counters: Vec<SymbolId> = controls.filter_map(|control| control.operands()[0].symbol()).collect();
    let mut is_open = main.used();
    for id in in_order.chain((0..main.symbols.len()).map(SymbolId)) {
        if !std::mem::take(&mut is_open[id.0]) || main.symbols[id.0].role == Role::External {
            continue;
        }
        let letters = if counters.contains(&id) { "IJK" } else { letters(&main.symbols[id.0]) };
        let numbered = (1..).map(|number| format!("{}{number}", &letters[..1]));
        let name = letters.chars().map(String::from).chain(numbered).find(|name| !taken.contains(name));
        taken.extend(name.clone());
        renamed.program.main.symbols[id.0].name = name.unwrap_or_default();
    }
    // A generated block has a long random name. One that no subprogram shares can have any.
    if case.program.subprograms.is_empty() {
        (1..).zip(&mut renamed.program.main.commons).for_each(|(number, block)| block.0 = format!("BLOCK{number}"));
    }
    renamed
}

/// A generated procedure has a long random name. The only one of a program can have any.
fn with_short_procedure_name(case: &Case) -> Case {
    const LONGEST_KEPT: usize = 12;
    let mut renamed = case.clone();
    let [old] = case.program.subprograms.as_slice() else { return renamed };
    let is_free = |symbol: &Symbol| !["FUN", "SUB"].contains(&symbol.name.as_str());
    let is_plain = case.program.units().all(|unit| unit.commons.is_empty() && unit.symbols.iter().all(is_free));
    if old.name.len() <= LONGEST_KEPT || !is_plain || !old.callees().is_empty() {
        return renamed;
    }
    let mut unit = Unit::clone(old);
    unit.name = if unit.kind == UnitKind::Subroutine { "SUB" } else { "FUN" }.to_owned();
    if let UnitKind::Function(result) = unit.kind {
        unit.symbols[result.0].name.clone_from(&unit.name);
    }
    let (unit, main) = (Arc::new(unit), &mut renamed.program.main);
    for symbol in main.symbols.iter_mut().filter(|symbol| symbol.name == old.name && symbol.has_interface()) {
        *symbol = Symbol::with_interface_of(&unit).unwrap_or(symbol.clone());
    }
    for statement in &mut main.body {
        if let Statement::Call(name, _) = statement {
            name.clone_from(&unit.name);
        }
    }
    let is_renamed_everywhere = main.callees().iter().all(|&name| name == unit.name);
    renamed.program.subprograms = vec![unit];
    if is_renamed_everywhere { renamed } else { case.clone() }
}

fn letters(symbol: &Symbol) -> &'static str {
    match symbol.ty {
        _ if symbol.role == Role::Index => "IJK",
        Type::Logical(_) => "LPQ",
        _ if symbol.rank() > 0 => "ABCDEFGH",
        Type::Integer(_) => "NM",
        Type::Real(_) => "XY",
        Type::Complex(_) => "ZW",
        Type::Character => "STU",
    }
}
