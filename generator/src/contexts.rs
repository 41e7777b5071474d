//! A whole random case: an expression in a *context*, which is the statements around it.
//!
//! A compiler makes different code for the same expression as an output item, as the value of an assignment, as a
//! condition and as an argument. Whatever the context, the case ends by printing one item that shows its effect, so
//! the oracle treats all cases alike.

use crate::builder::{Builder, Built, Purpose};
use crate::catalogue::Catalogue;
use crate::choices::{Choices, Percent};
use crate::policy::{Context, Policy};
use crate::values;
use fortsmith_engine::{Case, Expr, Op, Statement, Type, Value};

/// After this many attempts at an expression, a case is a lone variable.
const ATTEMPTS_WITH_OPERATORS: usize = 4;

/// A compiler can mistake an argument for a variable only if it simplifies to one, so arguments are kept small.
const MOST_OPERATORS_IN_ARGUMENT: usize = 3;

/// How often a substring of the variable that is about to change is a subject of the expression.
const SUBSTRING_AS_SUBJECT: Percent = 30;

/// How often MVBITS moves bits within one variable.
const MOVES_WITHIN: Percent = 25;

/// A valid case, with its operand sets.
pub(crate) fn case(catalogue: &Catalogue, policy: &Policy, choices: &mut Choices<'_>) -> Case {
    // A context can add a prohibition of its own, such as an assignment that overflows. So only the first attempt
    // has one, the next few print their expression bare, and the last is a lone variable, which is always valid.
    for attempt in 0.. {
        let ty = choices.by_odds(&policy.result_types);
        let operators = 1 + choices.below(policy.most_operators);
        let context = if attempt == 0 { choices.by_odds(&policy.contexts) } else { Context::Printed };
        let mut builder = Builder::new(catalogue, policy, choices);
        let item = if attempt < ATTEMPTS_WITH_OPERATORS {
            in_context(&mut builder, context, ty, operators)
        } else {
            Some(builder.variable(Value::whole(ty, 1)).expression)
        };
        if let Some(case) = item.and_then(|item| builder.finish(item)) {
            return case;
        }
    }
    unreachable!("the attempts do not end")
}

/// Adds the context's statements, and gives the item to print. `None` if they would not be valid.
fn in_context(builder: &mut Builder<'_, '_>, context: Context, ty: Type, operators: usize) -> Option<Expr> {
    match context {
        Context::Assigned => assigned(builder, ty, operators),
        Context::Chained => chained(builder, ty, operators),
        Context::Argument => as_argument(builder, ty, operators),
        Context::IntoElement => into_element(builder, ty, operators),
        Context::SideEffect => after_side_effect(builder, ty, operators),
        Context::Condition if ty.is_logical() => as_condition(builder, ty, operators),
        Context::IntoSubstring if ty == Type::Character => into_substring(builder, operators),
        Context::IntoPart if ty.is_complex() => into_part(builder, ty, operators),
        Context::IntrinsicCall if ty.is_integer() => by_intrinsic_call(builder, ty, operators),
        // A context that does not suit the type gives way to printing.
        Context::Printed | Context::Condition | Context::IntoSubstring | Context::IntoPart | Context::IntrinsicCall => {
            Some(builder.expression(ty, operators).expression)
        }
    }
}

/// `V = e`, and gives `V`. The assignment converts, pads or truncates (10.1, 10.4), and so counts as an operator.
fn assigned(builder: &mut Builder<'_, '_>, ty: Type, operators: usize) -> Option<Expr> {
    let from = if ty.is_arithmetic() { builder.arithmetic_type() } else { builder.perhaps_other_kind(ty) };
    let value = builder.expression(from, operators - 1);
    let length = builder.string_length();
    Some(assign_to_new_variable(builder, value, ty, length)?.expression)
}

/// `V = e1`, and gives an expression about `V`. An optimiser carries `e1` into it, and must keep the assignment's
/// effect on the value.
fn chained(builder: &mut Builder<'_, '_>, ty: Type, operators: usize) -> Option<Expr> {
    let in_first = builder.choices.below(operators);
    let value = builder.expression(ty, in_first);
    let length = builder.string_length();
    builder.subjects = vec![assign_to_new_variable(builder, value, ty, length)?];
    Some(builder.expression(ty, operators - in_first).expression)
}

/// `K = 0` and `IF (e) K = 1`, and gives `K`. A condition becomes jumps, where a printed one becomes a value.
fn as_condition(builder: &mut Builder<'_, '_>, ty: Type, operators: usize) -> Option<Expr> {
    let integer = builder.catalogue.dialect.integer();
    let condition = builder.expression(ty, operators).expression;
    let zero = builder.literal(Value::whole(integer, 0))?;
    let one = builder.literal(Value::whole(integer, 1))?;
    let flag = assign_to_new_variable(builder, zero, integer, 1)?.expression;
    let raise_flag = Statement::assign(builder.scope(), flag.clone(), one.expression).ok()?;
    builder.case.program.main.body.push(Statement::conditional(condition, raise_flag).ok()?);
    Some(flag)
}

/// `V = a` and `V(i:j) = e`, and gives all of `V`, so that a write beside the substring shows.
fn into_substring(builder: &mut Builder<'_, '_>, operators: usize) -> Option<Expr> {
    let start = builder.operand(Type::Character, None);
    let length = 1 + values::length(builder.choices);
    let variable = assign_to_new_variable(builder, start, Type::Character, length)?;
    let target = builder.plain_substring(&variable)?.expression;
    // Another part of the same variable is allowed on the right, if the two do not overlap (10.4).
    builder.subjects = perhaps_substring(builder, &variable).into_iter().collect();
    let value = builder.expression(Type::Character, operators - 1).expression;
    builder.assign(target, value)?;
    Some(variable.expression)
}

/// `A(i) = e1`, and gives an expression about the elements of `A`.
fn into_element(builder: &mut Builder<'_, '_>, ty: Type, operators: usize) -> Option<Expr> {
    let in_store = builder.choices.below(operators);
    builder.store_to_element(ty, in_store)?;
    Some(builder.expression(ty, operators - in_store).expression)
}

/// `V = a` and `R = F(V,e)`, and gives an expression about `V` and `R`. The function gives the old `V` and sets `V = e`.
/// It is the whole of its expression, so that no processor may leave it out (6.6.1).
fn after_side_effect(builder: &mut Builder<'_, '_>, ty: Type, operators: usize) -> Option<Expr> {
    let (start, in_argument) = (builder.operand(ty, None), builder.choices.below(operators));
    let (length, new) = (start.value.length(), builder.expression(ty, in_argument));
    let variable = assign_to_new_variable(builder, start, ty, length)?;
    let call = builder.exchange(&variable, &new)?;
    let old = assign_to_new_variable(builder, call, ty, length)?;
    builder.subjects = vec![Built { value: new.value_when_assigned(ty, length)?, ..variable }, old];
    Some(builder.expression(ty, operators - in_argument).expression)
}

/// `V = a` and `V%RE = e` or `V%IM = e`, and gives all of `V`, so that a write to the other part shows.
fn into_part(builder: &mut Builder<'_, '_>, ty: Type, operators: usize) -> Option<Expr> {
    let start = builder.operand(ty, None);
    let variable = assign_to_new_variable(builder, start, ty, 1)?;
    let target = builder.complex_part(&variable)?.expression;
    builder.subjects = vec![builder.complex_part(&variable)?, variable.clone()];
    let from = if builder.choices.toss() { target.ty() } else { builder.arithmetic_type() };
    let value = builder.expression(from, operators - 1).expression;
    builder.assign(target, value)?;
    Some(variable.expression)
}

/// `V = a` and `CALL MVBITS(e,i,n,V,j)`, and gives `V`. Only FROM may be `V` too (F2018 16.9 MVBITS), so the other
/// arguments are not about it.
fn by_intrinsic_call(builder: &mut Builder<'_, '_>, ty: Type, operators: usize) -> Option<Expr> {
    let start = builder.operand(ty, None);
    let variable = assign_to_new_variable(builder, start, ty, 1)?;
    let mut call = builder.intrinsic_call(&variable, operators - 1)?.expression;
    if builder.choices.percent(MOVES_WITHIN) {
        call = call.replaced(builder.scope(), &call.operands()[0], &variable.expression).ok()?;
    }
    builder.assign(variable.expression.clone(), call)?;
    Some(variable.expression)
}

/// `V = a` and `CALL S(V,e,N,R)`, and gives `R`. The subroutine sets `V = N` before it copies `e` to `R`. Since `e`
/// is evaluated before the call (15.9.2), `R` must come from the old `V`.
fn as_argument(builder: &mut Builder<'_, '_>, ty: Type, operators: usize) -> Option<Expr> {
    let start = builder.operand(ty, None);
    let length = start.value.length();
    let variable = assign_to_new_variable(builder, start, ty, length)?;
    let argument = argument_about(builder, &variable, operators)?;
    let new_value = builder.new_variable(ty, None).expression;
    let result = builder.declare_variable(Purpose::Assigned, ty, length);
    let result = builder.scope().name(result).ok()?;
    let subroutine = builder.catalogue.subroutine(ty);
    let call = Statement::Call(subroutine.name.clone(), vec![variable.expression, argument, new_value, result.clone()]);
    builder.case.program.subprograms.push(subroutine.clone());
    builder.case.program.main.body.push(call);
    Some(result)
}

/// An expression about the variable that is passed as a value, and does not share its storage.
fn argument_about(builder: &mut Builder<'_, '_>, variable: &Built, operators: usize) -> Option<Expr> {
    builder.subjects = vec![variable.clone()];
    let substring = perhaps_substring(builder, variable);
    builder.subjects.extend(substring);
    let operators = builder.choices.below(operators.min(MOST_OPERATORS_IN_ARGUMENT) + 1);
    let argument = builder.expression(variable.ty(), operators).expression;
    if may_share_storage(argument.op()) {
        builder.scope().build(Op::Parentheses, vec![argument]).ok()
    } else {
        Some(argument)
    }
}

/// Whether an actual argument with this root may be the scalar variable that changes, or a part of it. The
/// subroutine would then not be allowed to change it (15.9.3.6).
#[deny(clippy::wildcard_enum_match_arm)]
fn may_share_storage(op: &Op) -> bool {
    match op {
        Op::Name(_) | Op::Substring { .. } | Op::ComplexPart { .. } => true,
        Op::Constant(_)
        | Op::Element(_)
        | Op::Parentheses
        | Op::Unary(_)
        | Op::Binary(_)
        | Op::Intrinsic(_)
        | Op::Section(..)
        | Op::Constructor(_)
        | Op::ImpliedDo { .. }
        | Op::Association(_)
        | Op::Call(_) => false,
        _ => false,
    }
}

fn perhaps_substring(builder: &mut Builder<'_, '_>, variable: &Built) -> Option<Built> {
    if builder.choices.percent(SUBSTRING_AS_SUBJECT) { builder.plain_substring(variable) } else { None }
}

/// Adds an assignment to a new variable of this type and length, and gives that variable.
pub(crate) fn assign_to_new_variable(
    builder: &mut Builder<'_, '_>,
    value: Built,
    ty: Type,
    length: usize,
) -> Option<Built> {
    let id = builder.declare_variable(Purpose::Assigned, ty, length);
    let variable = builder.named(id, value.value_when_assigned(ty, length)?);
    builder.assign(variable.expression.clone(), value.expression)?;
    Some(variable)
}
