//! Which expressions are constant expressions (6.7, F2018 10.1.12).

use super::expr::{Expr, Op, Scope};
use super::subscript::Loop;
use super::symbol::{Role, Symbol, SymbolId};
use super::typing::is_inquiry;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::{Dialect, Extension};
use crate::number::Method;
use crate::operator::{Arithmetic, Binary};
use crate::types::Type;
use crate::value::Value;

/// Checks that an expression is a constant expression.
pub(crate) fn check_constant(scope: Scope<'_>, expression: &Expr) -> Result<()> {
    let clause = match expression.ty() {
        Type::Character => "6.2.3",
        Type::Logical(_) => "6.4.4",
        _ => "6.1.3",
    };
    let mut pending = vec![expression];
    while let Some(node) = pending.pop() {
        check_root(scope, node, clause).map_err(|error| error.at(node.span()))?;
        for (index, operand) in node.operands().iter().enumerate().rev() {
            if !is_only_asked_about(scope, node, index) {
                pending.push(operand);
            } else if node.transformation().is_some() {
                check_known_shape(scope, operand).map_err(|error| error.at(operand.span()))?;
            } else if operand.ty() == Type::Character && depends_on_length(node) {
                pending.extend(sources_of_length(scope, operand, clause)?);
            }
        }
    }
    Ok(())
}

fn check_root(scope: Scope<'_>, node: &Expr, clause: &'static str) -> Result<()> {
    let extension = |what: &str| scope.dialect.require(Extension::WideConstantExpressions, clause, || refusal(what));
    let breach = |what: &str| Err(Diagnostic::new(clause, refusal(what)));
    match node.op() {
        Op::Name(symbol) if !is_constant(scope.symbol(*symbol)?) => breach("a variable"),
        Op::Element(symbol) if !is_constant(scope.symbol(*symbol)?) => breach("an array element"),
        Op::Section(symbol, _) if !is_constant(scope.symbol(*symbol)?) => breach("a section of a variable"),
        Op::Substring { .. } if !scope.dialect.has(Extension::Fortran2018) => breach("a substring"),
        Op::Call(_) | Op::Association(_) => breach("a function reference"),
        Op::Intrinsic(_) => extension("a function reference, not even to an intrinsic"),
        Op::Binary(Binary::Arithmetic(Arithmetic::Power)) if !node.operands()[1].ty().is_integer() => {
            extension("an exponent that is not an integer")
        }
        Op::Constant(_)
        | Op::Name(_)
        | Op::Element(_)
        | Op::Section(..)
        | Op::Constructor(_)
        | Op::ImpliedDo { .. }
        | Op::Substring { .. }
        | Op::ComplexPart { .. }
        | Op::Parentheses
        | Op::Unary(_)
        | Op::Binary(_) => Ok(()),
    }
}

/// The index of an implied DO is as constant as its limits, which are checked where they stand.
fn is_constant(symbol: &Symbol) -> bool {
    matches!(symbol.role, Role::Constant { .. } | Role::ArrayConstant { .. } | Role::Index)
}

/// Checks an array that a constant expression asks about. If only some of its bounds are constants, the answer may
/// still be one, so that is not called a breach.
fn check_known_shape(scope: Scope<'_>, array: &Expr) -> Result<()> {
    let is_plain = |operand: &Expr| crate::limits::recurse(|| check_constant(scope, operand)).is_ok();
    let has_fixed_bounds = |id: SymbolId| scope.symbols[id.0].fixed_bounds().is_some();
    let is_fixed = array.symbol().is_some_and(has_fixed_bounds) && array.operands().iter().all(is_plain);
    if is_fixed || is_plain(array) {
        return Ok(());
    }
    Err(Diagnostic::lacking("a constant expression that asks about an array whose shape is not plainly constant"))
}

fn refusal(what: &str) -> String {
    format!("a constant expression may not hold {what}")
}

/// Whether the operand at this index need not be constant. The standard grants that to a variable that an inquiry
/// function asks about. gfortran grants it to whatever is not evaluated: `KIND(X+1)`, and the MOLD of TRANSFER.
fn is_only_asked_about(scope: Scope<'_>, node: &Expr, index: usize) -> bool {
    let operand = &node.operands()[index];
    let is_designator = operand.symbol().is_some() && !matches!(operand.op(), Op::Call(_));
    // A function of arrays is an inquiry if it is its first argument that it only asks about.
    let is_inquiry = is_inquiry(node.op()) || (node.transformation().is_some() && node.inquires(0));
    scope.dialect.has(Extension::Fortran2018)
        && node.inquires(index)
        && (!scope.dialect.is_standard() || (is_designator && is_inquiry))
}

/// Whether the length of a string that a function asks about can change its value: that of LEN, but not of KIND.
pub(crate) fn depends_on_length(node: &Expr) -> bool {
    let (Op::Intrinsic(intrinsic), [_]) = (node.op(), node.operands()) else { return true };
    let value = |text: &[u8]| intrinsic.apply(Method::Strict, true, &[Value::Character(text.into())], node.ty()).ok();
    value(b"A") != value(b"AA")
}

/// What must be constant if the length of a string is to be.
fn sources_of_length<'e>(scope: Scope<'_>, string: &'e Expr, clause: &'static str) -> Result<Vec<&'e Expr>> {
    let (mut sources, mut pending) = (Vec::new(), vec![string]);
    while let Some(node) = pending.pop() {
        match node.op() {
            Op::Parentheses | Op::Binary(_) => pending.extend(node.operands()),
            Op::Substring { last, .. } => {
                sources.extend(&node.operands()[1..]);
                pending.extend(node.operands().first().filter(|_| !last));
            }
            _ if node.length(scope).is_some() => {}
            Op::Name(_) | Op::Element(_) | Op::Section(..) | Op::Call(_) => {
                return Err(Diagnostic::new(clause, refusal("a length that is assumed")).at(node.span()));
            }
            Op::Constant(_)
            | Op::Intrinsic(_)
            | Op::Unary(_)
            | Op::ComplexPart { .. }
            | Op::Association(_)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. } => sources.push(node),
        }
    }
    Ok(sources)
}

impl Expr {
    /// Whether this is a constant expression of its dialect's standard (6.7, F2018 10.1.12), if `is_constant` names
    /// are constants. A vendor need not fold its own intrinsics.
    pub fn is_constant(&self, is_constant: &dyn Fn(SymbolId) -> bool) -> bool {
        let is_index = |name: &Expr| self.nodes().filter_map(Loop::of).any(|own| own.index == name);
        self.nodes().all(|node| match node.op() {
            Op::Name(symbol) => is_constant(*symbol) || is_index(node),
            Op::Element(symbol) | Op::Section(symbol, _) => node.is_2018() && is_constant(*symbol),
            Op::Constructor(_) | Op::ImpliedDo { .. } => true,
            Op::Binary(Binary::Arithmetic(Arithmetic::Power)) => node.is_2018() || node.operands()[1].ty().is_integer(),
            Op::Constant(_) | Op::Parentheses | Op::Unary(_) | Op::Binary(_) => true,
            Op::Substring { .. } | Op::ComplexPart { .. } => node.is_2018(),
            Op::Intrinsic(intrinsic) => node.is_2018() && intrinsic.is_in(Dialect::F2018),
            Op::Call(_) | Op::Association(_) => false,
        })
    }
}
