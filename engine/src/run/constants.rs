//! The values of constant expressions, which are needed while a program is still being read.

use super::inquiry::stand_in;
use super::strict::Runner;
use super::strings::substring;
use crate::array::Array;
use crate::diagnostic::{Diagnostic, Result};
use crate::limits;
use crate::tree::{self, Expr, Op, Program, Role, Scope, Statement, Symbol, SymbolId};
use crate::types::Type;
use crate::value::Value;
use std::collections::BTreeSet;

impl Runner<'_> {
    /// The value of an expression whose only names are named constants, and variables that are inquired about.
    pub(crate) fn constant(scope: Scope<'_>, expression: &Expr) -> Result<Value> {
        if expression.rank() > 0 {
            return Err(Diagnostic::new("F2018 10.1.12", "a scalar is needed here, not an array").at(expression.span()));
        }
        // A run copies each array that it uses, and a DATA list may ask for every element of one in turn.
        let is_plain = |node: &Expr| {
            let role = node.symbol().and_then(|id| scope.symbols.get(id.0)).map(|symbol| &symbol.role);
            node.rank() == 0
                && node.transformation().is_none()
                && !matches!(role, Some(Role::Allocatable { .. } | Role::Index))
        };
        if scope.dialect.holds_fortran_2018() && expression.has_arrays(scope) && !expression.nodes().all(is_plain) {
            return Ok(Runner::constant_array(scope, expression)?.elements()[0].clone());
        }
        Runner::without_arrays(scope, expression)
    }

    /// As [`Runner::constant`], for an expression of any rank. Arrays need storage, so it is run as a program that has
    /// only the names that it uses.
    pub(crate) fn constant_array(scope: Scope<'_>, expression: &Expr) -> Result<Array> {
        let mut program = Program::new(scope.dialect);
        let used: BTreeSet<SymbolId> = expression.nodes().filter_map(Expr::symbol).collect();
        let unused = Symbol::new("", Type::Character, 0, Role::StatementDummy);
        program.main.symbols = vec![unused; used.last().map_or(0, |last| last.0 + 1)];
        for id in used {
            program.main.symbols[id.0] = scope.symbol(id)?.clone();
        }
        program.main.body = vec![Statement::Print(vec![expression.clone()])];
        Ok(Runner::new(&program).run(&[], &[])?.last_item())
    }

    fn without_arrays(scope: Scope<'_>, expression: &Expr) -> Result<Value> {
        if let Op::Name(id) = expression.op()
            && let Role::Constant { value, .. } = &scope.symbol(*id)?.role
        {
            return Ok(value.clone());
        }
        let value = |(index, operand): (usize, &Expr)| {
            if !expression.inquires(index) {
                return Runner::without_arrays(scope, operand);
            }
            let needs_length = operand.ty() == Type::Character && tree::depends_on_length(expression);
            Ok(stand_in(operand.ty(), if needs_length { length(scope, operand)? } else { 1 }))
        };
        let operands: Vec<Value> =
            limits::recurse(|| expression.operands().iter().enumerate().map(value).collect::<Result<_>>())?;
        if let Op::Element(id) = expression.op() {
            // A run says what is wrong with a subscript.
            let by_a_run = || Ok(Runner::constant_array(scope, expression)?.elements()[0].clone());
            return element(scope.symbol(*id)?, &operands).map_or_else(by_a_run, Ok);
        }
        expression.apply(&operands).map_err(|error| error.at(expression.span()))
    }
}

/// The element of a named constant, if the subscripts are integers within its bounds.
fn element(array: &Symbol, subscripts: &[Value]) -> Option<Value> {
    let Role::ArrayConstant { value, .. } = &array.role else { return None };
    let mut offset = 0_usize;
    for ((subscript, (lower, upper)), &extent) in subscripts.iter().zip(array.fixed_bounds()?).zip(value.shape()).rev()
    {
        let subscript = subscript.integer().filter(|own| (lower..=upper).contains(own))?;
        offset = offset.checked_mul(extent)?.checked_add(subscript.abs_diff(lower) as usize)?;
    }
    value.elements().get(offset).cloned()
}

/// The length of a string whose length is constant, though its characters need not be.
fn length(scope: Scope<'_>, string: &Expr) -> Result<usize> {
    let operands = string.operands();
    match string.op() {
        Op::Parentheses | Op::Binary(_) => {
            let sum = limits::recurse(|| operands.iter().map(|operand| length(scope, operand)).sum::<Result<usize>>());
            super::strings::checked_length(sum?)
        }
        Op::Substring { first, last } => {
            let bound = |bound: &Expr| Ok(Runner::constant(scope, bound)?.integer().unwrap_or_default());
            let bounds = limits::recurse(|| operands[1..].iter().map(bound).collect::<Result<Vec<i64>>>())?;
            // A parent of assumed length comes here only with its last bound written, which is then all that matters.
            let parent = operands[0].length(scope).unwrap_or(limits::STRING_LENGTH);
            let positions = substring([*first, *last], &bounds, parent, true);
            positions.map(|positions| positions.len()).map_err(|error| error.at(string.span()))
        }
        _ => string.length(scope).map_or_else(|| Ok(Runner::constant(scope, string)?.length()), Ok),
    }
}
