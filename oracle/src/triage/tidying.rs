//! Makes a reduced case easy to read: plain values and short names.
//!
//! A maintainer sees at once what is special about `I=-2`, and not about `I=-1873452`. Values are tidied only after
//! the operations are reduced, and only once for each finding, since they play no part in a cause.

use super::arrays;
use super::candidates::{MOST_NODES, with_program};
use crate::cases::arrays::has_arrays;
use fortsmith_engine::{Case, Complex, Expr, Op, Real, Role, SymbolId, Type, Value};

/// How hard a case's operands and constants are to read: their lengths, with `0`, `1` and `A` counting less.
pub(super) fn clutter(case: &Case) -> usize {
    let spelled = |value: &Value| {
        case.program.dialect.spell(value).bytes().map(|byte| if b"01A".contains(&byte) { 2 } else { 3 }).sum::<usize>()
    };
    let constants = case
        .program
        .main
        .expressions()
        .into_iter()
        .flat_map(Expr::nodes)
        .filter_map(|node| if let Op::Constant(constant) = node.op() { Some(constant.value()) } else { None });
    case.sets[0].iter().chain(constants).map(spelled).sum()
}

/// Candidates in which one operand or constant has a plainer value.
pub(super) fn plainer(case: &Case) -> Vec<Case> {
    let mut cases = Vec::new();
    for (position, (id, value)) in case.operands.iter().zip(&case.sets[0]).enumerate() {
        cases.extend(plainer_values(value).into_iter().map(|plain| {
            let mut changed = case.clone();
            changed.program.main.symbols[id.0].length = Some(plain.length());
            changed.sets[0][position] = plain;
            changed
        }));
    }
    for node in case.program.main.expressions().into_iter().flat_map(Expr::nodes).take(MOST_NODES) {
        let Op::Constant(constant) = node.op() else { continue };
        let literals =
            plainer_values(constant.value()).into_iter().filter_map(|plain| case.program.scope().literal(&plain));
        let replaced =
            |literal: Expr| case.program.rewritten(&mut |part| std::ptr::eq(part, node).then(|| literal.clone())).ok();
        cases.extend(literals.filter_map(replaced).map(|program| with_program(case, program)));
    }
    cases
}

/// The simplest values of the type, and then this one with fewer digits or characters.
fn plainer_values(value: &Value) -> Vec<Value> {
    let reals = |real: Real| {
        let rounded = [0, 1, 3].map(|digits| format!("{:.digits$E}", real.to_f64()));
        let power = format!(
            "{}1E{}",
            if real.has_minus_sign() { "-" } else { "" },
            rounded[0].rsplit('E').next().unwrap_or("0")
        );
        let texts = ["0", "1", "2", "-1", "3", "0.5", "0.1", "1E10", "1E30", &power]
            .into_iter()
            .chain(rounded.iter().map(String::as_str));
        texts
            .filter_map(|text| Real::parse(real.precision(), text))
            .filter(|plain| plain.is_finite())
            .collect::<Vec<Real>>()
    };
    match value {
        Value::Integer(width, number) => {
            let round = [1, 2].map(|digits| {
                10_i64.pow(number.unsigned_abs().checked_ilog10().unwrap_or(0).saturating_sub(digits - 1))
            });
            let nearby = round
                .into_iter()
                .flat_map(|unit| [number / unit * unit, (number / unit + number.signum()).saturating_mul(unit)]);
            [0, 1, 2, -1, 3, -2, number / 2, number / 10]
                .into_iter()
                .chain(nearby)
                .filter(|plain| plain.unsigned_abs() <= width.largest() as u64)
                .map(|plain| Value::Integer(*width, plain))
                .collect()
        }
        Value::Real(real) => reals(*real).into_iter().map(Value::Real).collect(),
        Value::Complex(z) => reals(z.re)
            .into_iter()
            .map(|re| Complex::new(re, z.im))
            .chain(reals(z.im).into_iter().map(|im| Complex::new(z.re, im)))
            .map(Value::Complex)
            .collect(),
        Value::Logical(..) => Vec::new(),
        Value::Character(text) if text.is_empty() => Vec::new(),
        Value::Character(text) => {
            let cuts = [
                &text[..1],
                &text[text.len() - 1..],
                &text[..text.len().div_ceil(2)],
                &text[1..],
                &text[..text.len() - 1],
            ]
            .map(<[u8]>::to_vec);
            let lettered = (0..text.len().min(8)).map(|index| [&text[..index], b"A", &text[index + 1..]].concat());
            cuts.into_iter()
                .chain(lettered)
                .filter(|plain| !plain.is_empty())
                .map(|plain| Value::Character(plain.into()))
                .collect()
        }
    }
}

/// The case with short names that suit their types: `I` and `J`, `X` and `Y`.
pub(super) fn renamed(case: &Case) -> Case {
    if has_arrays(case) {
        return arrays::renamed(case);
    }
    let mut renamed = case.clone();
    let (dialect, main) = (case.program.dialect, &case.program.main);
    let mut taken: Vec<String> = case.program.subprograms.iter().map(|unit| unit.name.clone()).collect();
    let in_order = main
        .expressions()
        .into_iter()
        .flat_map(Expr::nodes)
        .filter_map(Expr::symbol)
        .chain((0..main.symbols.len()).map(SymbolId));
    let (mut done, used) = (vec![false; main.symbols.len()], main.used());
    for id in in_order.filter(|id| {
        used[id.0] && main.symbols[id.0].role != Role::External && !std::mem::replace(&mut done[id.0], true)
    }) {
        let ty = main.symbols[id.0].ty;
        let letters = match ty {
            Type::Integer(_) => "IJKMN",
            _ if ty == dialect.real() => "XYABH",
            Type::Real(_) => "DEFG",
            Type::Complex(_) => "ZWV",
            Type::Logical(_) => "LPQ",
            Type::Character => "CSTU",
        };
        let mut names =
            letters.chars().map(String::from).chain((1..).map(|number| format!("{}{number}", &letters[..1])));
        let name = names.find(|name| !taken.contains(name)).unwrap_or_default();
        taken.push(name.clone());
        renamed.program.main.symbols[id.0].name = name;
    }
    renamed
}
