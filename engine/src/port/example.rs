//! The search for operand values on which two dialects give one expression different results.
//!
//! Each variable, array element and function reference is an operand of its own, known by its text.

use super::Example;
use crate::diagnostic::{Diagnostic, Result};
use crate::limits;
use crate::number::{Complex, Real};
use crate::tree::{Expr, Op, Role, Scope};
use crate::types::{Precision, Type, Width};
use crate::value::Value;

/// An expression, and the names and dialect that typed it.
pub(super) type Typed<'a> = (Scope<'a>, &'a Expr);

/// What a search found.
pub(super) enum Evidence {
    /// Values on which the results differ.
    Differ(Example),
    /// The results were equal wherever both existed; here is one such place.
    Agree(Example),
    /// Nowhere did both results exist. Perhaps the first did.
    Lacking(Option<Example>),
}

/// Small numbers first, since they make the plainest examples; then ones that round or overflow.
#[rustfmt::skip]
const NUMBERS: [&str; 20] = [
    "2", "1", "3", "5", "7", "4", "-3", "0", "0.1", "16777217", "0.3", "1.1", "0.7", "-0.9", "100", "999", "30001",
    "16777216", "1000000007", "9007199254740993",
];
const SMALL_NUMBERS: usize = 8;
/// Operations evaluated in one search, roughly.
const EFFORT: usize = 4_000;

impl Evidence {
    pub(super) fn example(self) -> Option<Example> {
        match self {
            Evidence::Differ(example) | Evidence::Agree(example) => Some(example),
            Evidence::Lacking(example) => example,
        }
    }
}

pub(super) fn search(from: Typed<'_>, to: Typed<'_>) -> Evidence {
    let (mut agreeing, mut one_sided) = (None, None);
    for operands in trials(from) {
        let Ok(value) = evaluate(from, &operands) else { continue };
        let example = Example { to: evaluate(to, &operands), from: value, operands };
        match &example.to {
            Ok(value) if !are_equal(&example.from, value) => return Evidence::Differ(example),
            Ok(_) => agreeing.get_or_insert(example),
            Err(_) => one_sided.get_or_insert(example),
        };
    }
    match (agreeing, one_sided) {
        // A narrower type shows in an overflow. Another order of evaluation is the processor's right (6.6.4).
        (_, Some(example)) if from.1.ty() != to.1.ty() && !from.1.ty().is_logical() => Evidence::Differ(example),
        (Some(example), _) => Evidence::Agree(example),
        (None, example) => Evidence::Lacking(example),
    }
}

/// An example of an expression that the second dialect refuses, after any conversion by an assignment.
pub(super) fn refused(from: Typed<'_>, converted: Option<Type>, error: &Diagnostic) -> Option<Example> {
    trials(from).find_map(|operands| {
        let value = evaluate(from, &operands).ok()?.convert(converted.unwrap_or(from.1.ty())).ok()?;
        Some(Example { operands, from: value, to: Err(error.clone()) })
    })
}

/// Whether two values are the same number, truth or string, whatever their sizes.
pub(super) fn are_equal(a: &Value, b: &Value) -> bool {
    let wide = |value: &Value| value.convert(Type::Complex(Precision::Quad)).ok();
    if a.ty() == b.ty() { a == b } else { wide(a) == wide(b) }
}

fn trials((scope, expression): Typed<'_>) -> impl Iterator<Item = Vec<(String, Value)>> {
    let (mut operands, mut nearby) = (Vec::<(String, Type)>::new(), Vec::new());
    let mut pending = vec![expression];
    while let Some(node) = pending.pop() {
        if let Some(value) = constant(scope, node) {
            // A comparison with a constant turns at the constant and at its neighbours.
            let whole = value.convert(Type::Integer(Width::Eight)).ok().and_then(|whole| whole.integer());
            nearby.extend(
                whole
                    .into_iter()
                    .flat_map(|whole| [whole.saturating_add(1), whole.saturating_sub(1)])
                    .map(|whole| whole.to_string()),
            );
            nearby.extend(value.parts().next().map(|real| real.spell('E')));
        } else if !is_operand(node) {
            pending.extend(node.operands().iter().rev());
        } else if let operand = (scope.spell(node), node.ty())
            && !operands.contains(&operand)
        {
            operands.push(operand);
        }
    }
    let numbers: Vec<String> = NUMBERS.into_iter().map(str::to_owned).chain(nearby).collect();
    let count = if operands.is_empty() { 1 } else { (EFFORT / expression.nodes().count()).clamp(12, 400) };
    let mut state = 1_u64;
    (0..count).map(move |trial| {
        let mut choice = |position: usize| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            match trial {
                0..SMALL_NUMBERS => (trial + position) % SMALL_NUMBERS,
                // One number for all puts a comparison on its edge.
                _ if trial < numbers.len() => trial,
                _ => (state >> 33) as usize % numbers.len(),
            }
        };
        let value = |(position, (name, ty)): (usize, &(String, Type))| {
            let index = choice(position);
            (name.clone(), value_of(*ty, &numbers[index], index))
        };
        operands.iter().enumerate().map(value).collect()
    })
}

/// The number in a type, or another that stands in for it.
fn value_of(ty: Type, number: &str, index: usize) -> Value {
    let real = |precision| Real::parse(precision, number).filter(|real| real.is_finite());
    let value = match ty {
        Type::Integer(width) => {
            let whole = number.parse().unwrap_or(index as i64);
            Some(Value::Integer(width, whole.clamp(-width.largest(), width.largest())))
        }
        Type::Real(precision) => real(precision).map(Value::Real),
        Type::Complex(precision) => {
            real(precision).map(|re| Value::Complex(Complex::new(re, Real::from_integer(precision, 0))))
        }
        Type::Logical(width) => Some(Value::Logical(width, index.is_multiple_of(2))),
        Type::Character => Some(Value::Character([b"ABC"[index % 3]].into())),
    };
    value.unwrap_or_else(|| Value::whole(ty, 1))
}

fn evaluate((scope, node): Typed<'_>, operands: &[(String, Value)]) -> Result<Value> {
    if let Some(value) = constant(scope, node) {
        return Ok(value.clone());
    }
    if is_operand(node) {
        let text = scope.spell(node);
        let operand = operands.iter().find(|operand| operand.0 == text);
        return operand.ok_or_else(|| Diagnostic::new("6.6", format!("{text} is undefined")))?.1.convert(node.ty());
    }
    let values = node.operands().iter().map(|operand| limits::recurse(|| evaluate((scope, operand), operands)));
    node.apply(&values.collect::<Result<Vec<Value>>>()?)
}

fn constant<'a>(scope: Scope<'a>, node: &'a Expr) -> Option<&'a Value> {
    match node.op() {
        Op::Constant(constant) => Some(constant.value()),
        Op::Name(id) if let Role::Constant { value, .. } = &scope.symbols.get(id.0)?.role => Some(value),
        _ => None,
    }
}

/// A function of strings counts as an operand, so that `LEN(S)` is not held to the length of a trial string.
fn is_operand(node: &Expr) -> bool {
    node.symbol().is_some() || (matches!(node.op(), Op::Intrinsic(_)) && node.operand_type() == Type::Character)
}
