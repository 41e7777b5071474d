//! The statements around an expression. A compiler treats an expression differently in each context.

use crate::builder::{Builder, Built};
use crate::catalogue::Catalogue;
use crate::choices::Choices;
use crate::operands::assigned;
use crate::policy::Policy;
use crate::{sets, values};
use fortsmith_engine::{Case, Expr, Op, Statement, Type, Value};

#[derive(Clone, Copy, PartialEq)]
enum Context {
    /// `PRINT *, e`
    Printed,
    /// `V = e`, with conversion, padding or truncation.
    Assigned,
    /// `IF (e) K = 1`
    Condition,
    /// `V = e1`, and then an expression about `V`.
    Chained,
    /// `CALL S(V, e, ...)`, where `S` changes `V` before it reads `e`, an expression about `V` (15.9.2).
    Argument,
    /// `V(i:j) = e`
    IntoSubstring,
}

const CONTEXTS: [Context; 6] = [
    Context::Printed,
    Context::Assigned,
    Context::Condition,
    Context::Chained,
    Context::Argument,
    Context::IntoSubstring,
];

pub(crate) fn case(catalogue: &Catalogue, policy: &Policy, choices: &mut Choices<'_>) -> Case {
    // A context can add a prohibition of its own, such as an assignment that overflows. Then the
    // next attempt prints its expression bare, and the last is a lone variable, which is always valid.
    for attempt in 0.. {
        let mut builder = Builder::new(catalogue, policy, choices);
        let ty = catalogue.types[builder.choices.weighted(&policy.result_types)];
        let operators = 1 + builder.choices.below(policy.most_operators);
        let context =
            if attempt == 0 { CONTEXTS[builder.choices.weighted(&policy.contexts)] } else { Context::Printed };
        let item = if attempt < 4 {
            builder.in_context(context, ty, operators)
        } else {
            Some(builder.variable(Value::whole(ty, 1)).expression)
        };
        if let Some(case) = item.and_then(|item| builder.finish(item)) {
            return case;
        }
    }
    unreachable!("the attempts do not end")
}

impl Builder<'_, '_> {
    /// Ends the program by printing the item, and adds operand sets. `None` if the program is not valid.
    pub(crate) fn finish(mut self, item: Expr) -> Option<Case> {
        self.case.program.main.body.push(Statement::Print(vec![item]));
        let mut case = self.case.narrowed(0);
        // The order of the operands decides which are constants in the mixed form.
        let turn = self.choices.below(case.operands.len());
        case.operands.rotate_left(turn);
        case.sets[0].rotate_left(turn);
        sets::fill(case, self.policy, self.choices)
    }

    /// Adds the context's statements, and gives the item to print.
    fn in_context(&mut self, context: Context, ty: Type, operators: usize) -> Option<Expr> {
        match context {
            Context::Condition if ty.is_logical() => {
                let integer = self.catalogue.dialect.integer();
                let condition = self.expression(ty, operators).expression;
                let flag = self.assign_new(self.literal(Value::whole(integer, 0))?, integer, 1)?.expression;
                let then =
                    Statement::assign(self.scope(), flag.clone(), self.literal(Value::whole(integer, 1))?.expression)
                        .ok()?;
                self.case.program.main.body.push(Statement::conditional(condition, then).ok()?);
                Some(flag)
            }
            Context::Assigned => {
                let from = if ty.is_arithmetic() { self.arithmetic_type() } else { ty };
                let (value, length) = (self.expression(from, operators - 1), values::length(self.choices));
                self.assign_new(value, ty, length).map(|variable| variable.expression)
            }
            Context::Chained => {
                let first = self.choices.below(operators);
                let (value, length) = (self.expression(ty, first), values::length(self.choices));
                self.subjects = vec![self.assign_new(value, ty, length)?];
                Some(self.expression(ty, operators - first).expression)
            }
            Context::Argument => self.as_argument(ty, operators.min(3)),
            Context::IntoSubstring if ty == Type::Character => {
                let (start, length) = (self.operand(ty, None), 1 + values::length(self.choices));
                let variable = self.assign_new(start, ty, length)?;
                let target = self.substring(variable.clone(), 0, false)?.expression;
                // Another part of the same variable is allowed on the right, if the two do not overlap.
                self.subjects = self
                    .choices
                    .percent(30)
                    .then(|| self.substring(variable.clone(), 0, false))
                    .flatten()
                    .into_iter()
                    .collect();
                let value = self.expression(ty, operators - 1).expression;
                self.push_assignment(target, value).map(|()| variable.expression)
            }
            _ => Some(self.expression(ty, operators).expression),
        }
    }

    fn as_argument(&mut self, ty: Type, operators: usize) -> Option<Expr> {
        let start = self.operand(ty, None);
        let length = start.value.length();
        let variable = self.assign_new(start, ty, length)?;
        self.subjects = vec![variable.clone()];
        let part = self.choices.percent(30).then(|| self.substring(variable.clone(), 0, false)).flatten();
        self.subjects.extend(part);
        let operators = self.choices.below(operators + 1);
        let mut argument = self.expression(ty, operators).expression;
        if matches!(argument.op(), Op::Name(_) | Op::Substring { .. }) {
            argument = self.scope().build(Op::Parentheses, vec![argument]).ok()?;
        }
        let replacement = self.value(ty, None);
        let replacement = self.variable(replacement).expression;
        let result = self.declare("V", ty, length, None);
        let result = self.scope().name(result).ok()?;
        let subroutine = self.catalogue.subroutine(ty);
        self.case.program.subprograms.push(subroutine.clone());
        self.case.program.main.body.push(Statement::Call(
            subroutine.name.clone(),
            vec![variable.expression, argument, replacement, result.clone()],
        ));
        Some(result)
    }

    /// Assigns to a new variable, and gives that variable.
    fn assign_new(&mut self, value: Built, ty: Type, length: usize) -> Option<Built> {
        let id = self.declare("V", ty, length, None);
        let variable = self.named(id, assigned(&value.value, ty, length)?);
        self.push_assignment(variable.expression.clone(), value.expression).map(|()| variable)
    }

    fn push_assignment(&mut self, target: Expr, value: Expr) -> Option<()> {
        let statement = Statement::assign(self.scope(), target, value).ok()?;
        self.case.program.main.body.push(statement);
        Some(())
    }
}
