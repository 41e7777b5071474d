//! Joins the causes that are one bug, by trying a reduced case with the *siblings* of its operations and types.
//!
//! One piece of a compiler compares strings for all the relations, and one parser reads `-X**N` for all the types. So a
//! fault there would have a name for each. If the fault stays when a plainer sibling takes an operation's place, the case
//! with that sibling names the cause. If it goes, the operation matters, and keeps its own name.

use super::candidates::{MOST_NODES, with_program};
use super::cause::nodes;
use super::features;
use fortsmith_engine::{Binary, Case, Expr, Op, Program, Real, Relation, Type, Value};

/// The functions that compare strings, and the operator that each is on a processor whose characters are ASCII.
const LEXICAL: [(&str, Relation); 4] =
    [("LLT", Relation::Lt), ("LLE", Relation::Le), ("LGT", Relation::Gt), ("LGE", Relation::Ge)];
/// Each function, and a plainer one that a compiler is likely to treat in the same code.
const FUNCTIONS: [(&str, &str); 9] = [
    ("MIN", "MAX"),
    ("BGT", "BGE"),
    ("BLE", "BGE"),
    ("BLT", "BGE"),
    ("IBSET", "IBCLR"),
    ("DSHIFTR", "DSHIFTL"),
    ("MASKR", "MASKL"),
    ("SHIFTR", "SHIFTL"),
    ("VERIFY", "SCAN"),
];
/// Operands for a case whose own values mean nothing as integers. No two give the same sum, product or power.
const SMALL_NUMBERS: [i8; 4] = [3, 2, 4, 7];

/// How far a case is from its plainest sibling. Every candidate that is tried lowers it, so the search ends.
pub(super) fn distance(case: &Case) -> usize {
    let (program, dialect) = (&case.program, case.program.dialect);
    let of_node = |node: &Expr| {
        let is_plain_type = [dialect.integer(), dialect.logical(), Type::Character].contains(&node.ty());
        usize::from(!in_its_place(program, node).is_empty()) + usize::from(!is_plain_type)
    };
    nodes(program).map(of_node).sum()
}

/// The cases in which one operation, or the types, give way to plainer ones.
pub(super) fn plainer(case: &Case) -> Vec<Case> {
    let mut cases = Vec::new();
    for node in nodes(&case.program).take(MOST_NODES) {
        let replaced = |new: Expr| case.program.rewritten(&mut |own| std::ptr::eq(own, node).then(|| new.clone())).ok();
        let programs = in_its_place(&case.program, node).into_iter().filter_map(replaced);
        cases.extend(programs.map(|program| with_program(case, program)));
    }
    // A subprogram is not retyped, so its arguments could not be.
    if case.program.subprograms.is_empty() {
        cases.extend(at_the_edges_of_default_integers(case));
        cases.extend(in_integers(case));
    }
    cases
}

/// The name of a function's plainer sibling, if it has one.
pub(super) fn plainer_function(name: &str) -> Option<&'static str> {
    FUNCTIONS.iter().find(|pair| pair.0.eq_ignore_ascii_case(name)).map(|pair| pair.1)
}

/// Whether one of these first words of groups of operations is the other, or the plainer sibling of the other.
pub(super) fn may_become(own: &str, plainer: &str) -> bool {
    own == plainer
        || [("equality", "ordering"), ("ipower", "power")].contains(&(own, plainer))
        || plainer_function(own).is_some_and(|name| name.eq_ignore_ascii_case(plainer))
}

/// The plainer siblings of a node's operation, on its operands.
fn in_its_place(program: &Program, node: &Expr) -> Vec<Expr> {
    let (scope, operands) = (program.scope(), || node.operands().to_vec());
    let related = |relation: Relation| scope.build(Op::Binary(Binary::Relation(relation)), operands()).ok();
    match node.op() {
        // Whoever takes unequal things for equal, or the reverse, is also wrong about one of the two orders.
        Op::Binary(Binary::Relation(Relation::Eq | Relation::Ne)) => {
            [Relation::Lt, Relation::Gt].into_iter().filter_map(related).collect()
        }
        Op::Intrinsic(own) => {
            let name = own.generic(program.dialect, node.operand_type()).name();
            let operator = LEXICAL.iter().find(|pair| pair.0 == name).and_then(|pair| related(pair.1));
            let function = plainer_function(name).and_then(|plainer| scope.intrinsic(plainer, operands()).ok());
            operator.into_iter().chain(function).collect()
        }
        _ => Vec::new(),
    }
}

/// The case in default integers, where a value at an edge of another kind moves to the same edge of the default kind.
///
/// `IBITS(I,0,64)` is special for a kind of 64 bits just as `IBITS(I,0,32)` is for one of 32.
fn at_the_edges_of_default_integers(case: &Case) -> Option<Case> {
    let default = case.program.dialect.integer();
    let is_other = |ty: &Type| ty.is_integer() && *ty != default;
    let mut types = case.sets[0].iter().map(Value::ty).chain(nodes(&case.program).map(Expr::ty));
    let (Type::Integer(from), Type::Integer(to)) = (types.find(is_other)?, default) else { return None };
    let edges = |largest: i64| {
        let bits = i64::from(largest.count_ones()) + 1;
        [bits, bits - 1, largest, largest - 1]
    };
    let moved = |number: i64| {
        let place = edges(from.largest()).iter().position(|&edge| edge == number.saturating_abs())?;
        Some(Value::Integer(to, number.signum() * edges(to.largest())[place]))
    };
    let mut edged = case.clone();
    for value in &mut edged.sets[0] {
        if let Some(new) = value.integer().and_then(moved) {
            *value = new;
        }
    }
    features::retyped(&edged, &|_, ty| if ty.is_integer() { default } else { ty })
}

/// The case with integers for all its numbers: as near to its own as they go, and then small ones with the same signs.
fn in_integers(case: &Case) -> Vec<Case> {
    let integer = case.program.dialect.integer();
    let Some(near) = features::retyped(case, &|_, ty| if ty.is_arithmetic() { integer } else { ty }) else {
        return Vec::new();
    };
    let mut small = near.clone();
    let numbers = small.sets[0].iter_mut().zip(&case.sets[0]).filter(|(value, _)| value.ty() == integer);
    for ((value, own), number) in numbers.zip(SMALL_NUMBERS) {
        let is_negative = own.integer().map_or(own.parts().any(Real::has_minus_sign), |own| own < 0);
        *value = Value::whole(integer, if is_negative { -number } else { number });
    }
    vec![near, small]
}
