//! Builds the expressions of one case, and evaluates each node as it is made.
//!
//! Most large expressions drawn blindly would divide by zero or overflow somewhere. Since the [`Builder`] knows the
//! value of everything that it has built, it sees a prohibited operation at once, and can mend that one place
//! instead of starting again.
//!
//! A method that gives an `Option` is an attempt. `None` means that the operation would be prohibited on the values
//! drawn, or cannot be written in the dialect, and the caller then falls back on something plainer. Whatever a
//! failed attempt declared is dropped when the case is finished.
//!
//! This file holds the builder's state and its smallest steps. The other files add to it, and call one another as
//! the grammar's rules do: an expression has operands, and a subscript or an argument is an expression again.

mod arguments;
mod decimals;
mod elements;
mod expression;
mod functions;
mod operands;
mod precedence;
mod repair;
mod shapes;
mod stores;

use crate::catalogue::Catalogue;
use crate::choices::Choices;
use crate::policy::Policy;
use crate::sets::{self, Count};
use crate::values;
use fortsmith_engine::{Case, Expr, Intrinsic, Op, Program, Role, Scope, Statement, Symbol, SymbolId, Type, Value};

pub(crate) use arguments::with_keywords;

/// Concatenating a string with itself doubles it, so the length of a result needs a limit.
const LONGEST_STRING: usize = 100;

/// A case under construction, with one operand set.
pub(crate) struct Builder<'a, 'bytes> {
    pub(crate) catalogue: &'a Catalogue,
    policy: &'a Policy,
    pub(crate) choices: &'a mut Choices<'bytes>,
    pub(crate) case: Case,
    /// What has been built and may be used again, which gives a compiler common subexpressions to find.
    earlier: Vec<Built>,
    /// A *subject* is an operand that the expression is meant to be about, and so uses more often than any other:
    /// a statement function's dummy argument, or a variable that the statement before has assigned.
    pub(crate) subjects: Vec<Built>,
    is_in_statement_function: bool,
    /// The operands that serve as counts, so that the other operand sets can keep to their ranges too.
    counts: Vec<Count>,
}

/// An expression, and its value on the first operand set.
#[derive(Clone)]
pub(crate) struct Built {
    pub(crate) expression: Expr,
    pub(crate) value: Value,
}

/// What a name is for. It shows in the name, for those who read a case.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    Operand,
    Assigned,
    NamedConstant,
    Array,
    StatementFunction,
    Dummy,
}

impl<'a, 'bytes> Builder<'a, 'bytes> {
    pub(crate) fn new(catalogue: &'a Catalogue, policy: &'a Policy, choices: &'a mut Choices<'bytes>) -> Self {
        Builder {
            catalogue,
            policy,
            choices,
            case: Case::new(Program::new(catalogue.dialect)),
            earlier: Vec::new(),
            subjects: Vec::new(),
            is_in_statement_function: false,
            counts: Vec::new(),
        }
    }

    /// Ends the program by printing the item, and adds operand sets. `None` if the program is not valid.
    pub(crate) fn finish(mut self, item: Expr) -> Option<Case> {
        self.case.program.main.body.push(Statement::Print(vec![item]));
        let mut case = self.case.narrowed(0);
        // An operand's position decides whether it is a constant in the form that mixes constants and variables.
        // Unless they were turned round, the first that was built would always be one.
        let turn = self.choices.below(case.operands.len());
        case.operands.rotate_left(turn);
        case.sets[0].rotate_left(turn);
        sets::fill(case, &self.counts, self.policy, self.choices)
    }

    /// Adds an assignment to the program. `None` if the types do not allow it.
    pub(crate) fn assign(&mut self, target: Expr, value: Expr) -> Option<()> {
        let statement = Statement::assign(self.scope(), target, value).ok()?;
        self.case.program.main.body.push(statement);
        Some(())
    }

    pub(crate) fn scope(&self) -> Scope<'_> {
        self.case.program.scope()
    }

    /// The operation on these operands, if it is allowed and stays clear of the processor's limits.
    pub(crate) fn apply(&self, op: Op, operands: &[Built]) -> Option<Built> {
        let expressions = operands.iter().map(|operand| operand.expression.clone()).collect();
        let values: Vec<Value> = operands.iter().map(|operand| operand.value.clone()).collect();
        let expression = self.scope().build(op, expressions).ok()?;
        let value = expression.apply(&values).ok()?;
        let is_usable = !expression.is_at_edge(&values, &value) && value.length() <= LONGEST_STRING;
        is_usable.then_some(Built { expression, value })
    }

    fn intrinsic(&self, name: &str, arguments: &[Built]) -> Option<Built> {
        self.apply(Op::Intrinsic(Intrinsic::named(name)?), arguments)
    }

    /// The value as a constant, if the dialect can write one.
    pub(crate) fn literal(&self, value: Value) -> Option<Built> {
        Some(Built { expression: self.scope().literal(&value)?, value })
    }

    /// A reference to a variable or a named constant that has this value.
    pub(crate) fn named(&self, id: SymbolId, value: Value) -> Built {
        Built { expression: self.scope().name(id).expect("a variable or a named constant is an expression"), value }
    }

    /// Adds a variable with no initial value.
    pub(crate) fn declare_variable(&mut self, purpose: Purpose, ty: Type, length: usize) -> SymbolId {
        let name = self.next_name(purpose, ty);
        self.case.program.main.declare(Symbol::variable(name, ty, length))
    }

    fn declare(&mut self, purpose: Purpose, ty: Type, length: usize, role: Role) -> SymbolId {
        let name = self.next_name(purpose, ty);
        self.case.program.main.declare(Symbol::new(name, ty, length, role))
    }

    /// The type's letter, the purpose's letter, and a number that no other name has.
    fn next_name(&self, purpose: Purpose, ty: Type) -> String {
        let letter = match purpose {
            Purpose::Operand => "",
            Purpose::Assigned => "V",
            Purpose::NamedConstant => "P",
            Purpose::Array => "A",
            Purpose::StatementFunction => "S",
            Purpose::Dummy => "D",
        };
        format!("{}{letter}{}", self.catalogue.dialect.letter(ty), self.case.program.main.symbols.len() + 1)
    }

    /// The type or, as often as the policy asks, any kind of it.
    pub(crate) fn perhaps_other_kind(&mut self, ty: Type) -> Type {
        if !self.choices.perhaps(self.policy.later.other_kinds) {
            return ty;
        }
        let kinds: Vec<Type> =
            self.catalogue.types.iter().copied().filter(|own| own.keyword() == ty.keyword()).collect();
        self.choices.pick(&kinds)
    }

    /// A length for a new string.
    pub(crate) fn string_length(&mut self) -> usize {
        if self.choices.perhaps(self.policy.later.empty_strings) { 0 } else { values::length(self.choices) }
    }

    /// One of the dialect's arithmetic types, whether or not the policy keeps it.
    pub(crate) fn arithmetic_type(&mut self) -> Type {
        let types: Vec<Type> = self.catalogue.types.iter().copied().filter(|ty| ty.is_arithmetic()).collect();
        self.choices.pick(&types)
    }
}

impl Built {
    pub(crate) fn ty(&self) -> Type {
        self.expression.ty()
    }

    /// What a variable of this type and length holds after this is assigned to it. `None` if it does not fit.
    pub(crate) fn value_when_assigned(&self, ty: Type, length: usize) -> Option<Value> {
        self.value.convert(ty).ok().map(|converted| converted.fitted(length))
    }
}
