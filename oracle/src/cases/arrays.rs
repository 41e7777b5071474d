//! The arrays of a case: which of its operands they are, and how they become constants.

use fortsmith_engine::{Array, Case, Expr, Op, Program, Role, SymbolId};
use std::ops::Range;

/// The constants of a larger array might not fit the 255 continuation lines of a statement (F2018 6.3.3.5).
const MOST_NAMED: usize = 128;
/// A constructor is written out at each reference, and a statement may have many.
const MOST_LITERAL: usize = 24;

/// Whether a case needs the routines that load and observe arrays.
pub(crate) fn has_arrays(case: &Case) -> bool {
    case.program.dialect.holds_fortran_2018()
        && (case.program.has_arrays() || case.operands.iter().any(|&id| is_array(case, id)))
}

pub(crate) fn is_array(case: &Case, id: SymbolId) -> bool {
    case.program.main.symbols[id.0].rank() > 0
}

/// Each operand once, with the places of its values in a set.
pub(crate) fn operands(case: &Case) -> impl Iterator<Item = (SymbolId, Range<usize>)> {
    case.operands.chunk_by(|a, b| a == b).scan(0, |end: &mut usize, elements| {
        let start = std::mem::replace(end, *end + elements.len());
        Some((elements[0], start..*end))
    })
}

/// Whether an operand of this many elements can be written as a named constant.
pub(super) fn fits_a_statement(elements: usize) -> bool {
    elements <= MOST_NAMED
}

/// The array operands that `is_chosen` picks, with the values of the first set.
pub(super) fn values(case: &Case, is_chosen: &dyn Fn(SymbolId) -> bool) -> Vec<(SymbolId, Array)> {
    let mut values = case.operand_values(0);
    values.retain(|(id, value)| value.rank() > 0 && is_chosen(*id));
    values
}

/// The arrays with no elements that could be constants. Having no values to hide, they are never operands.
pub(super) fn empty(case: &Case) -> Vec<(SymbolId, Array)> {
    let main = &case.program.main;
    let value = |id: SymbolId| {
        let symbol = &main.symbols[id.0];
        let shape = symbol.shape().filter(|shape| shape.contains(&0))?;
        let is_own_variable =
            matches!(symbol.role, Role::Variable { .. }) && !main.commons.iter().any(|block| block.1.contains(&id));
        (is_own_variable && case.can_fold(id)).then_some(())?;
        Some((id, Array::new(symbol.ty, symbol.length?, shape, Vec::new())?))
    };
    let used = main.used();
    (0..used.len()).filter(|&id| used[id]).map(SymbolId).filter_map(value).collect()
}

/// The program in which these arrays are named constants, with the bounds that they had.
pub(super) fn named(program: &Program, arrays: &[(SymbolId, Array)]) -> Option<Program> {
    let mut named = program.clone();
    for (id, value) in arrays {
        let dimensions = program.main.symbols[id.0].dimensions().to_vec();
        let definition = program.scope().array_literal(value)?;
        named.main.symbols[id.0].role = Role::ArrayConstant { dimensions, definition, value: value.clone() };
    }
    Some(named)
}

/// The constructor that may stand for a reference to a whole array. Its lower bounds are 1, so there is none if the
/// array has others and the program could tell. Nor has a constructor a part such as `%RE`.
pub(super) fn literal(program: &Program, id: SymbolId, value: &Array) -> Option<Expr> {
    let main = &program.main;
    let starts_at_one = main.symbols[id.0].fixed_bounds()?.iter().all(|bounds| bounds.0 == 1);
    let asks_for_a_bound = |node: &Expr| matches!(node.op(), Op::Intrinsic(own) if own.name().ends_with("BOUND"));
    let has_node = |test: &dyn Fn(&Expr) -> bool| main.expressions().into_iter().flat_map(Expr::nodes).any(test);
    let takes_bounds = || main.symbols.iter().any(|symbol| matches!(symbol.role, Role::Allocatable { .. }));
    let is_alike = starts_at_one || !(has_node(&asks_for_a_bound) || takes_bounds());
    let takes_a_part = |node: &Expr| matches!(node.op(), Op::ComplexPart { .. }) && node.symbol() == Some(id);
    (is_alike && !has_node(&takes_a_part) && value.elements().len() <= MOST_LITERAL)
        .then(|| program.scope().array_literal(value))?
}
