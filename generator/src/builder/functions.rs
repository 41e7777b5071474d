//! References to statement functions (15.4) and to external functions (15.5).
//!
//! A compiler usually expands a statement function in line. That goes wrong if it forgets to convert the result, or
//! evaluates an argument once for each use of the dummy. An external function here does next to nothing, and the
//! oracle counts its calls, which is how an evaluation too many is seen.

use super::{Builder, Built, Purpose};
use crate::catalogue::{FUNCTION_LENGTH, FUNCTIONS_PER_TYPE};
use crate::choices::Percent;
use crate::policy::Kind;
use crate::values::Sort;
use fortsmith_engine::{Expr, Op, Role, Symbol, SymbolId, Type, Unit, Value};
use std::mem;
use std::sync::Arc;

/// How often a statement function whose body has operators takes a second argument.
const SECOND_ARGUMENT: Percent = 50;
/// How often the type of an arithmetic body is drawn afresh, so that the result is converted.
const CONVERTED_BODY: Percent = 20;
/// How often a plain argument is passed through an external function, for each unit of the policy's odds of those.
const CALLED_ARGUMENT_PER_ODDS: Percent = 4;

impl Builder<'_, '_> {
    /// A reference to a new statement function. Its body and its first argument share the operators. `None` inside
    /// the body of another, whose dummy arguments the new one could not see.
    pub(super) fn statement_function(&mut self, ty: Type, sort: Option<Sort>, operators: usize) -> Option<Built> {
        if self.is_in_statement_function {
            return None;
        }
        let in_body = self.choices.below(operators + 1);
        let mut arguments = vec![match operators - in_body {
            0 => self.plain_argument(ty, sort)?,
            in_argument => self.expression(ty, in_argument),
        }];
        if in_body > 0 && self.choices.percent(SECOND_ARGUMENT) {
            let second = self.choices.by_odds(&[(ty, 2), (self.catalogue.dialect.integer(), 1)]);
            arguments.push(self.plain_argument(second, None)?);
        }
        let dummies: Vec<SymbolId> = arguments.iter().map(|actual| self.dummy_for(actual)).collect::<Option<_>>()?;
        let body = self.body(ty, &dummies, &arguments, in_body);
        let length = if in_body > 0 { self.string_length() } else { body.value.length() };
        let value = body.value_when_assigned(ty, length)?;
        let role = Role::StatementFunction { dummies, body: body.expression };
        let id = self.declare(Purpose::StatementFunction, ty, length, role);
        let arguments = arguments.into_iter().map(|argument| argument.expression).collect();
        Some(Built { expression: self.scope().build(Op::Call(id), arguments).ok()?, value })
    }

    /// A variable, or now and then a call that returns one.
    fn plain_argument(&mut self, ty: Type, sort: Option<Sort>) -> Option<Built> {
        let variable = self.new_variable(ty, sort);
        self.perhaps_through_call(variable, CALLED_ARGUMENT_PER_ODDS)
    }

    /// Declares a dummy argument like this actual one. `None` for a string whose length is not constant.
    fn dummy_for(&mut self, actual: &Built) -> Option<SymbolId> {
        let length = if actual.ty() == Type::Character { actual.expression.length(self.scope())? } else { 1 };
        Some(self.declare(Purpose::Dummy, actual.ty(), length, Role::StatementDummy))
    }

    /// The body of a statement function: an expression about its dummies or, with no operators, just the first.
    fn body(&mut self, ty: Type, dummies: &[SymbolId], arguments: &[Built], operators: usize) -> Built {
        let subjects =
            dummies.iter().zip(arguments).map(|(&id, actual)| self.named(id, actual.value.clone())).collect();
        // The dummies mean nothing outside the body, so what is built inside must not be used again there.
        let outer_subjects = mem::replace(&mut self.subjects, subjects);
        let outer_earlier = mem::take(&mut self.earlier);
        self.is_in_statement_function = true;
        let ty = if ty.is_arithmetic() && self.choices.percent(CONVERTED_BODY) { self.arithmetic_type() } else { ty };
        let body = if operators > 0 { self.expression(ty, operators) } else { self.subjects[0].clone() };
        self.is_in_statement_function = false;
        self.subjects = outer_subjects;
        self.earlier = outer_earlier;
        body
    }

    /// A reference to an external function, with the operators in its argument.
    pub(super) fn external_function(&mut self, ty: Type, sort: Option<Sort>, operators: usize) -> Option<Built> {
        let argument = if operators > 0 { self.expression(ty, operators) } else { self.new_variable(ty, sort) };
        self.through_call(argument)
    }

    /// The operand, or a call that returns it. The more a policy favours external functions, the likelier the call.
    pub(super) fn perhaps_through_call(&mut self, operand: Built, chance_per_odds: Percent) -> Option<Built> {
        let chance = chance_per_odds * self.policy.odds_of(Kind::ExternalFunction);
        if self.choices.percent(chance) { self.through_call(operand) } else { Some(operand) }
    }

    /// A reference to a function that returns this argument; a string comes back cut or padded.
    fn through_call(&mut self, argument: Built) -> Option<Built> {
        let ty = argument.ty();
        let function = self.catalogue.function(ty, self.choices.below(FUNCTIONS_PER_TYPE));
        let value = argument.value_when_assigned(ty, FUNCTION_LENGTH)?;
        self.call(function, vec![argument.expression], value)
    }

    /// A reference to a function that gives the variable's value, and defines the variable as `new`.
    pub(crate) fn exchange(&mut self, variable: &Built, new: &Built) -> Option<Built> {
        let function = self.catalogue.exchanging_function(variable.ty());
        let value = variable.value_when_assigned(variable.ty(), FUNCTION_LENGTH)?;
        self.call(function, vec![variable.expression.clone(), new.expression.clone()], value)
    }

    /// A reference to an external function that gives this value on these arguments.
    pub(super) fn call(&mut self, function: &Arc<Unit>, arguments: Vec<Expr>, value: Value) -> Option<Built> {
        let id = self.external_name(function, value.ty());
        Some(Built { expression: self.scope().build(Op::Call(id), arguments).ok()?, value })
    }

    /// The main program's name for a function. At its first use, the function is added to the program.
    fn external_name(&mut self, function: &Arc<Unit>, ty: Type) -> SymbolId {
        let program = &mut self.case.program;
        if let Some(known) = program.main.symbols.iter().position(|symbol| symbol.name == function.name) {
            return SymbolId(known);
        }
        program.subprograms.push(function.clone());
        program.main.declare(Symbol::new(&function.name, ty, FUNCTION_LENGTH, Role::External))
    }
}
