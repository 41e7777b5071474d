//! A case is a program together with the sets of operand values to run it on.
//!
//! Compiling is what costs, so one program is run on many values. They are kept apart from the program, and
//! so the oracle can hide them from a compiler, or show them as constants.

mod arrays;
mod source;

use crate::forms::Breach;
use crate::run::Runner;
use crate::tree::{Expr, Op, Program, Role, Statement, SymbolId, Unit};
use crate::types::Type;
use crate::value::Value;

/// A program whose operands are variables that start with given values. It defines none of them but arrays.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Case {
    /// The program.
    pub program: Program,
    /// Variables of the main program that get their values from a set. An array stands here once for each of its
    /// elements, in array element order.
    pub operands: Vec<SymbolId>,
    /// One or more sets, each with a value for every operand.
    pub sets: Vec<Vec<Value>>,
    /// Sets that are known to expose a forbidden rewrite, each with the rule that the rewrite breaks.
    pub exposing: Vec<(usize, Breach)>,
}

impl Case {
    /// The most scalar operands of one type that a case may have.
    pub const OPERANDS_PER_TYPE: usize = 8;
    /// The longest string that may be an operand.
    pub const OPERAND_LENGTH: usize = 40;

    /// A case that runs the program exactly as it is.
    pub fn new(program: Program) -> Case {
        Case { program, operands: Vec::new(), sets: vec![Vec::new()], exposing: Vec::new() }
    }

    /// Whether another operand with this value fits, and can be written as a line of text.
    pub fn has_room_for(&self, value: &Value) -> bool {
        let symbols = self.operands.iter().map(|id| &self.program.main.symbols[id.0]);
        let alike = symbols.filter(|symbol| symbol.ty == value.ty() && !symbol.is_array()).count();
        let plain = |text: &[u8]| {
            text.len() <= Case::OPERAND_LENGTH && text.iter().all(|byte| byte.is_ascii() && !b"\0\n\r".contains(byte))
        };
        alike < Case::OPERANDS_PER_TYPE && value.text().is_none_or(plain)
    }

    /// Makes an operand of each variable that a straight-line program defines once, with a constant.
    pub fn lifted(program: Program) -> Case {
        let mut case = Case::new(program);
        if !case.program.is_straight_line() {
            return case;
        }
        for id in (0..case.program.main.symbols.len()).map(SymbolId) {
            let Some((value, definition)) =
                constant_definition(&case.program, id).filter(|(value, _)| case.has_room_for(value))
            else {
                continue;
            };
            match (definition, &mut case.program.main.symbols[id.0].role) {
                (Some(index), _) => drop(case.program.main.body.remove(index)),
                (None, Role::Variable { initial, .. }) => initial.clear(),
                (None, _) => {}
            }
            case.operands.push(id);
            case.sets[0].push(value);
        }
        if case.program.has_arrays() {
            case.lift_arrays();
        }
        case
    }

    /// Whether the operand at this position is a constant in the form that mixes constants and variables.
    pub fn is_constant_when_mixed(position: usize) -> bool {
        position.is_multiple_of(2)
    }

    /// Whether a constant may stand wherever this operand does. For an array, that is a named one.
    pub fn can_fold(&self, operand: SymbolId) -> bool {
        if self.program.main.symbols[operand.0].is_array() {
            return !self.may_change(operand);
        }
        let is_parent = |node: &Expr| {
            matches!(node.op(), Op::Substring { .. } | Op::ComplexPart { .. }) && node.symbol() == Some(operand)
        };
        !matches!(self.program.main.symbols[operand.0].ty, Type::Character | Type::Complex(_))
            || !self.program.main.expressions().into_iter().flat_map(Expr::nodes).any(is_parent)
    }

    /// This case with one set only, and without the operands and subprograms that it does not use.
    pub fn narrowed(&self, set: usize) -> Case {
        let used = self.program.main.used();
        let (operands, values) =
            self.operands.iter().copied().zip(self.sets[set].iter().cloned()).filter(|(id, _)| used[id.0]).unzip();
        Case { program: self.program.without_unused_subprograms(), operands, sets: vec![values], exposing: Vec::new() }
    }
}

/// The value of a variable that has exactly one definition, a constant; and the statement, unless DATA.
fn constant_definition(program: &Program, id: SymbolId) -> Option<(Value, Option<usize>)> {
    let main = &program.main;
    let symbol = &main.symbols[id.0];
    let Role::Variable { dimensions, initial, .. } = &symbol.role else { return None };
    if !dimensions.is_empty()
        || main.commons.iter().any(|block| block.1.contains(&id))
        || may_be_defined_by_call(program, id)
    {
        return None;
    }
    let assigns = |statement: &Statement| statement.does(|parts| parts.target().and_then(Expr::symbol) == Some(id));
    let definitions: Vec<usize> = (0..main.body.len()).filter(|&index| assigns(&main.body[index])).collect();
    match (initial.as_slice(), definitions.as_slice()) {
        ([(_, value)], []) => Some((value.clone(), None)),
        ([], [index]) => {
            let (target, value) = main.body[*index].parts().assignment?;
            let is_literal =
                value.nodes().all(|node| matches!(node.op(), Op::Constant(_) | Op::Unary(_) | Op::Parentheses));
            // A conversion is part of what the case tests, so it stays in the program.
            let converts = value.ty() != target.ty() || value.length(program.scope()) != target.length(program.scope());
            let value = Runner::constant(program.scope(), value)
                .ok()
                .filter(|_| is_literal && !converts && target.operands().is_empty())?;
            Some((value, Some(*index)))
        }
        _ => None,
    }
}

fn may_be_defined_by_call(program: &Program, id: SymbolId) -> bool {
    let passes = |name: &str, arguments: &[Expr]| {
        arguments.iter().enumerate().any(|(position, argument)| {
            !matches!(argument.op(), Op::Call(_))
                && argument.symbol() == Some(id)
                && program.subprogram(name).is_some_and(|unit| may_define(unit, position))
        })
    };
    let main = &program.main;
    main.parts().filter_map(|parts| parts.call).any(|(name, arguments)| passes(name, arguments))
        || main.expressions().into_iter().flat_map(Expr::nodes).any(
            |node| matches!(node.op(), Op::Call(function) if passes(&main.symbols[function.0].name, node.operands())),
        )
}

/// Whether a subprogram assigns to a dummy argument, or might hand it on.
fn may_define(unit: &Unit, position: usize) -> bool {
    unit.parts().any(|parts| {
        parts.call.is_some()
            || parts.target().is_some_and(|target| target.symbol() == unit.dummies.get(position).copied())
            || parts.expressions().any(|expression| unit.calls_external(expression))
    })
}
