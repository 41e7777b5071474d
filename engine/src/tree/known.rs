//! The values of plain integer constant expressions, which settle extents while a tree is being built.
//!
//! This is not all of F2018 10.1.12: evaluation in general needs a run, and a run needs a tree. What is not known here
//! is simply found out later.

use super::expr::{Expr, Op, Scope};
use super::symbol::Role;
use crate::limits;
use crate::operator::{Arithmetic, Binary, Unary};
use crate::value::Value;

/// Shapes and orders have at most seven elements, so no longer list is worth knowing.
const LONGEST: usize = limits::RANK;
/// Each node asks again about those beneath it, so the depth is bounded to keep the time linear.
const DEEPEST: usize = 12;

impl Expr {
    /// The value of an integer scalar, if it is plainly a constant.
    pub(crate) fn known_integer(&self, scope: Scope<'_>) -> Option<i64> {
        self.known_integers(scope).filter(|_| self.rank() == 0)?.pop()
    }

    /// The elements of a short integer array or scalar, if they are plainly constants.
    pub(super) fn known_integers(&self, scope: Scope<'_>) -> Option<Vec<i64>> {
        known(scope, self, DEEPEST)
    }
}

fn known(scope: Scope<'_>, node: &Expr, depth: usize) -> Option<Vec<i64>> {
    (node.ty().is_integer() && node.known_size()? <= LONGEST).then_some(())?;
    let operand = |operand: &Expr| known(scope, operand, depth.checked_sub(1)?);
    let integers = |values: &[Value]| values.iter().map(Value::integer).collect::<Option<Vec<i64>>>();
    match (node.op(), node.operands()) {
        (Op::Constant(constant), _) => Some(vec![constant.value().integer()?]),
        (Op::Name(id), _) => match &scope.symbols.get(id.0)?.role {
            Role::Constant { value, .. } => Some(vec![value.integer()?]),
            Role::ArrayConstant { value, .. } => integers(value.elements()),
            _ => None,
        },
        (Op::Element(id), [subscript]) => {
            let symbol = scope.symbols.get(id.0)?;
            let Role::ArrayConstant { value, .. } = &symbol.role else { return None };
            let offset = operand(subscript)?.pop()?.checked_sub(symbol.fixed_bounds()?.first()?.0)?;
            Some(vec![value.elements().get(usize::try_from(offset).ok()?)?.integer()?])
        }
        (Op::Parentheses | Op::Unary(Unary::Identity), [inner]) => operand(inner),
        (Op::Unary(Unary::Negate), [inner]) => operand(inner)?.into_iter().map(i64::checked_neg).collect(),
        (Op::Binary(Binary::Arithmetic(operator)), [left, right]) if node.rank() == 0 => {
            Some(vec![arithmetic(*operator, operand(left)?.pop()?, operand(right)?.pop()?)?])
        }
        (Op::Constructor(_), values) => Some(values.iter().map(operand).collect::<Option<Vec<_>>>()?.concat()),
        (Op::Intrinsic(intrinsic), [array, rest @ ..]) => {
            let whole = |extent: &Option<usize>| i64::try_from((*extent)?).ok();
            match (intrinsic.name(), rest) {
                ("RANK", []) => Some(vec![array.rank() as i64]),
                ("SHAPE", []) => array.shape().iter().map(whole).collect(),
                ("SIZE", []) => Some(vec![whole(&array.known_size())?]),
                ("SIZE", [dim]) => {
                    let place = usize::try_from(operand(dim)?.pop()?.checked_sub(1)?).ok()?;
                    Some(vec![whole(array.shape().get(place)?)?])
                }
                _ => None,
            }
        }
        _ => None,
    }
}

fn arithmetic(operator: Arithmetic, left: i64, right: i64) -> Option<i64> {
    match operator {
        Arithmetic::Add => left.checked_add(right),
        Arithmetic::Subtract => left.checked_sub(right),
        Arithmetic::Multiply => left.checked_mul(right),
        Arithmetic::Divide => left.checked_div(right),
        Arithmetic::Power => left.checked_pow(right.try_into().ok()?),
    }
}
