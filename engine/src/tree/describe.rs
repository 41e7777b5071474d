//! What operations and statements are called, and which clause gives each its meaning.
//!
//! Other crates count, group and cite operations, but cannot match on [`Op`] or [`Statement`] without a catch-all
//! arm. So the words are chosen here, where a new variant does not compile until it has its own.
//!
//! A *group* holds the operations that a compiler is likely to implement with the same code: REAL and DOUBLE
//! PRECISION are one class, as are the four order relations. Groups are part of the ids of stored findings, so
//! they must not change.

use super::expr::{Expr, Op, Scope};
use super::statement::Statement;
use super::symbol::{Role, SymbolId};
use super::traits::Association;
use crate::operator::{Arithmetic, Binary, Connective, Relation, Unary};
use crate::types::Type;

impl Expr {
    /// The clause that gives the operation at the root its value.
    pub fn clause(&self) -> &'static str {
        let types = || self.operands().iter().map(Expr::ty).collect::<Vec<Type>>();
        match self.op() {
            Op::Intrinsic(intrinsic)
                if self.cites_2018() || (self.is_2018() && intrinsic.is_in_later_form(&types())) =>
            {
                intrinsic.later_clause()
            }
            _ => self.cite(self.first_clause()),
        }
    }

    /// A clause of FORTRAN 77, as this node's dialect numbers it.
    pub(crate) fn cite(&self, clause: &'static str) -> &'static str {
        if self.cites_2018() { crate::citation::in_2018(clause) } else { clause }
    }

    /// The clause of the first standard that has the operation.
    fn first_clause(&self) -> &'static str {
        match self.op() {
            Op::Constant(_) => "4.2",
            Op::Name(_) => "6.1.2.1",
            Op::Element(_) => "5.4",
            Op::Substring { .. } => "5.7",
            Op::ComplexPart { .. } => "F2018 9.4.4",
            Op::Section(..) => "F2018 9.5.3",
            Op::Constructor(_) | Op::ImpliedDo { .. } => "F2018 7.8",
            Op::Call(_) => "15.2",
            Op::Association(Association::IsAllocated(_)) => "F2018 16.9 ALLOCATED",
            Op::Association(_) => "F2018 15.5.2",
            Op::Intrinsic(intrinsic) => intrinsic.clause(),
            Op::Parentheses => "6.6.3",
            Op::Unary(Unary::Not) | Op::Binary(Binary::Connective(_)) => "6.4.3",
            Op::Unary(_) => "6.1.1",
            Op::Binary(Binary::Arithmetic(Arithmetic::Divide)) if self.ty().is_integer() => "6.1.5",
            Op::Binary(Binary::Arithmetic(_)) => "6.1.4",
            Op::Binary(Binary::Concatenate) => "6.2.1",
            Op::Binary(Binary::Relation(_)) if self.operand_type() == Type::Character => "6.3.5",
            Op::Binary(Binary::Relation(_)) => "6.3.3",
        }
    }
}

impl Scope<'_> {
    /// The operation at the root, as people call it: `**`, `AMOD`, `substring`. `None` if it computes nothing.
    pub fn operation_name(self, node: &Expr) -> Option<&'static str> {
        Some(match node.op() {
            Op::Constant(_) | Op::Name(_) | Op::Parentheses => return None,
            Op::Unary(operator) => operator.symbol(),
            Op::Binary(operator) => operator.symbol(),
            Op::Intrinsic(intrinsic) => intrinsic.name(),
            Op::Element(_) => "array element",
            Op::Section(..) => "array section",
            Op::Constructor(_) => "array constructor",
            Op::ImpliedDo { .. } => "implied DO",
            Op::Substring { .. } => "substring",
            Op::ComplexPart { imaginary: false } => "%RE",
            Op::ComplexPart { imaginary: true } => "%IM",
            Op::Call(id) if self.is_external(*id) => "external function",
            Op::Call(_) => "statement function",
            Op::Association(Association::IsAllocated(_)) => "ALLOCATED",
            Op::Association(Association::IsPresent(_)) => "PRESENT",
            Op::Association(Association::Absent | Association::Procedure(_)) => return None,
        })
    }

    /// The group of the operation at the root, in lower case with hyphens: `ordering-real`, `substring`.
    pub fn operation_group(self, node: &Expr) -> Option<String> {
        let with_class = |word: &str| format!("{word}-{}", node.operand_type().keyword()).to_lowercase();
        Some(match node.op() {
            Op::Constant(_) | Op::Name(_) | Op::Parentheses => return None,
            Op::Unary(Unary::Identity) => with_class("plus"),
            Op::Unary(Unary::Negate) => with_class("negate"),
            Op::Unary(Unary::Not) => with_class("not"),
            Op::Binary(Binary::Arithmetic(operator)) => with_class(match operator {
                Arithmetic::Add => "add",
                Arithmetic::Subtract => "subtract",
                Arithmetic::Multiply => "multiply",
                Arithmetic::Divide => "divide",
                // A floating-point base is multiplied out for an integer exponent, and goes to a library otherwise.
                Arithmetic::Power if !node.ty().is_integer() && node.operands()[1].ty().is_integer() => "ipower",
                Arithmetic::Power => "power",
            }),
            Op::Binary(Binary::Concatenate) => "concatenate".to_owned(),
            Op::Binary(Binary::Relation(relation)) => with_class(match relation {
                Relation::Eq | Relation::Ne => "equality",
                Relation::Lt | Relation::Le | Relation::Gt | Relation::Ge => "ordering",
            }),
            Op::Binary(Binary::Connective(connective)) => with_class(match connective {
                Connective::And => "and",
                Connective::Or => "or",
                Connective::Eqv => "eqv",
                Connective::Neqv => "neqv",
                Connective::Xor => "xor",
            }),
            Op::Intrinsic(intrinsic) => {
                let generic = || intrinsic.generic(self.dialect, node.operand_type()).name();
                with_class(&intrinsic.group().unwrap_or_else(generic).replace('_', "-"))
            }
            Op::Element(_) => "element".to_owned(),
            Op::Section(..) => "section".to_owned(),
            Op::Constructor(_) => "constructor".to_owned(),
            Op::ImpliedDo { .. } => "implied-do".to_owned(),
            Op::Substring { .. } => "substring".to_owned(),
            Op::ComplexPart { .. } => "complex-part".to_owned(),
            Op::Call(id) if self.is_external(*id) => "function".to_owned(),
            Op::Call(_) => "statementfunction".to_owned(),
            Op::Association(_) => "association".to_owned(),
        })
    }

    fn is_external(self, id: SymbolId) -> bool {
        self.symbols.get(id.0).is_some_and(|symbol| symbol.role == Role::External)
    }
}

impl Statement {
    /// The clause that says what the statement does with its expressions, if it does more than print them.
    pub fn clause(&self) -> Option<&'static str> {
        let clause = match self {
            Statement::Assign(_, call) if call.defined_argument().is_some() => Some(call.clause()),
            Statement::If(..) => Some("11.5"),
            Statement::Where(..) | Statement::Elsewhere(..) => Some(super::WHERE),
            Statement::Forall(..) => Some(super::FORALL),
            Statement::Assign(target, _) if target.rank() > 0 => Some("F2018 10.2.1"),
            Statement::Call(..) => Some("15.9.2"),
            Statement::Assign(target, _) if target.ty() == Type::Character => Some("10.4"),
            Statement::Assign(target, _) if target.ty().is_logical() => Some("10.2"),
            Statement::Assign(..) => Some("10.1"),
            Statement::Do(..) => Some("11.10"),
            Statement::Choice(Some(_), _) => Some("F2018 11.1.9"),
            Statement::Branch(guard, _) if guard.condition.is_some() => Some("11.6"),
            Statement::Jump(jump) if jump.selector.is_some() => Some("11.2"),
            Statement::Action(action) if !action.operands.is_empty() => Some(action.clause()),
            Statement::Print(_)
            | Statement::Return
            | Statement::Choice(None, _)
            | Statement::Branch(..)
            | Statement::Block(..)
            | Statement::Label(_)
            | Statement::Jump(_)
            | Statement::Action(_) => None,
        }?;
        Some(self.parts().expressions().next().map_or(clause, |expression| expression.cite(clause)))
    }

    /// The group of what the statement does with a value. `None` if it at most copies one.
    pub fn operation_group(&self) -> Option<String> {
        match self {
            Statement::If(..) => Some("if".to_owned()),
            Statement::Where(..) | Statement::Elsewhere(..) => Some("where".to_owned()),
            Statement::Forall(..) => Some("forall".to_owned()),
            // A string is passed with a hidden length, by code of its own.
            Statement::Call(_, arguments) if arguments.iter().any(|argument| argument.ty() == Type::Character) => {
                Some("character-argument".to_owned())
            }
            Statement::Call(..) => Some("argument".to_owned()),
            Statement::Assign(target, value) if target.ty() != value.ty() || target.ty() == Type::Character => {
                Some(format!("assign-{}", target.ty().keyword().to_lowercase()))
            }
            // Even a copy of an array is a loop, and may need a temporary.
            Statement::Assign(target, _) if target.rank() > 0 => Some("assign-array".to_owned()),
            Statement::Do(..) => Some("do".to_owned()),
            Statement::Choice(selector, _) => Some(if selector.is_some() { "select" } else { "if" }.to_owned()),
            Statement::Jump(jump) if jump.is_exit() => Some("exit".to_owned()),
            Statement::Jump(jump) => Some(if jump.is_cycle() { "cycle" } else { "goto" }.to_owned()),
            Statement::Assign(..)
            | Statement::Print(_)
            | Statement::Return
            | Statement::Branch(..)
            | Statement::Block(..)
            | Statement::Label(_)
            | Statement::Action(_) => None,
        }
    }
}
