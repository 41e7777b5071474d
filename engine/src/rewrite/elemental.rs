//! Rewrites of expressions that use arrays.
//!
//! An elemental operation gives each element as the scalar operation would (F2018 10.1.4). So two elemental expressions
//! of one shape stand to each other as their scalar forms do, and a counterexample holds with its value in every
//! element. The rules and the search know nothing of subscripts or of functions of whole arrays.

use crate::lower::Environment;
use crate::tree::{Expr, Op};

pub(super) fn uses_arrays(expression: &Expr) -> bool {
    expression.nodes().any(|node| node.rank() > 0 || matches!(node.op(), Op::Element(_)))
}

/// The names and the two expressions with a scalar for each array, if that settles how the two are related.
pub(super) fn scalar_forms(names: &Environment, from: &Expr, to: &Expr) -> Option<(Environment, [Expr; 2])> {
    // With no element there is no counterexample, whatever the scalar forms may be.
    let has_elements = from.known_size().is_some_and(|size| size > 0);
    if !has_elements || from.shape() != to.shape() || !is_elemental(from) || !is_elemental(to) {
        return None;
    }
    let names = names.with_first_elements();
    let [from, to] = [from, to].map(|expression| expression.rewritten(names.scope(), &mut |_| None).ok());
    Some((names, [from?, to?]))
}

fn is_elemental(expression: &Expr) -> bool {
    expression.nodes().all(|node| match node.operands().iter().any(|operand| operand.rank() > 0) {
        true => node.is_elementwise(),
        false => matches!(node.op(), Op::Name(_)) || (node.rank() == 0 && !matches!(node.op(), Op::Element(_))),
    })
}
