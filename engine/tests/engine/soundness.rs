//! The judge never accuses a processor that uses only the freedoms of 6.6.4 and 6.6.6.
//!
//! The rewriter here is independent of the engine's. It works on its own tree, in which grouping is
//! free and written parentheses are opaque, and prints every operation in parentheses.

use crate::check::{evaluate, with_bindings};
use crate::random::{Choices, choices, for_all};
use crate::verdicts::Subject;
use fortsmith_engine::{Dialect, Expr, Op, Processor, Scope, Unary, Verdict};
use std::cell::Cell;

#[derive(Clone, Debug, PartialEq)]
enum Form {
    Leaf(String),
    /// Written parentheses, which have no name, or a function reference.
    Entity(&'static str, Vec<Form>),
    Operation(Box<Form>, &'static str, Box<Form>),
}
use Form::{Entity, Leaf, Operation};

fn join(left: &Form, operator: &'static str, right: &Form) -> Form {
    Operation(Box::new(left.clone()), operator, Box::new(right.clone()))
}

fn leaf(text: &str) -> Form {
    Leaf(text.to_owned())
}

impl Form {
    fn of(scope: Scope<'_>, expression: &Expr) -> Form {
        let operands: Vec<Form> = expression.operands().iter().map(|operand| Form::of(scope, operand)).collect();
        match expression.op() {
            Op::Binary(operator) => join(&operands[0], operator.symbol(), &operands[1]),
            Op::Unary(Unary::Negate) => join(&leaf("0"), "-", &operands[0]),
            Op::Parentheses => Entity("", operands),
            Op::Intrinsic(intrinsic) => Entity(intrinsic.name(), operands),
            _ => Leaf(scope.spell(expression)),
        }
    }

    fn text(&self) -> String {
        match self {
            Leaf(text) => text.clone(),
            Entity(name, operands) => format!("{name}({})", Vec::from_iter(operands.iter().map(Form::text)).join(",")),
            Operation(left, operator, right) => format!("({}{operator}{})", left.text(), right.text()),
        }
    }

    fn is_integer(&self) -> bool {
        match self {
            Leaf(text) => text.starts_with(['I', 'J']) || text.parse::<i32>().is_ok(),
            Entity(name, operands) => ["INT", "NINT"].contains(name) || operands[0].is_integer(),
            Operation(left, _, right) => left.is_integer() && right.is_integer(),
        }
    }

    /// The operands and the operator, unless this is an integer division, which no rule may open.
    fn parts(&self) -> Option<(&Form, &'static str, &Form)> {
        match self {
            Operation(_, "/", _) if self.is_integer() => None,
            Operation(left, operator, right) => Some((left, operator, right)),
            _ => None,
        }
    }

    /// The forms that differ from this one by one rule at the root.
    fn neighbours(&self) -> Vec<Form> {
        let Some((x, operator, y)) = self.parts() else { return Vec::new() };
        let sign = |a: &str, b: &str| if a == b { "+" } else { "-" };
        let mirrored = |relation| match relation {
            ".LT." => ".GT.",
            ".GT." => ".LT.",
            ".LE." => ".GE.",
            ".GE." => ".LE.",
            symmetric => symmetric,
        };
        let mut forms = match operator {
            "+" | "*" => vec![join(y, operator, x)],
            "-" => vec![join(&join(&leaf("0"), "-", y), "+", x)],
            "/" if !y.is_integer() => vec![join(x, "*", &join(&leaf("1"), "/", y))],
            "/" => Vec::new(),
            "**" => match y.text().as_str() {
                "2" => vec![join(x, "*", x)],
                "3" => vec![join(&join(x, "*", x), "*", x)],
                "5" => vec![join(&join(x, "**", &leaf("2")), "*", &join(x, "**", &leaf("3")))],
                "((0-2))" if !x.is_integer() => vec![join(&leaf("1"), "/", &join(x, "*", x))],
                _ => Vec::new(),
            },
            _ => vec![join(y, mirrored(operator), x), join(&join(y, "-", x), mirrored(operator), &leaf("0"))],
        };
        forms.extend(match (x.parts(), operator) {
            (Some((a, inner @ ("+" | "-"), b)), "+" | "-") => Some(join(a, inner, &join(b, sign(inner, operator), y))),
            (Some((a, "*", b)), "*") => Some(join(a, "*", &join(b, "*", y))),
            (Some((a, "*", b)), "/") if !(b.is_integer() && y.is_integer()) => Some(join(a, "*", &join(b, "/", y))),
            (Some((a, "/", b)), "/") => Some(join(a, "/", &join(b, "*", y))),
            (Some((a, "/", b)), "*") => Some(join(&join(a, "*", y), "/", b)),
            (Some((a, inner @ ("+" | "-"), b)), _) if operator.starts_with('.') => {
                Some(join(a, operator, &join(y, sign(inner, "-"), b)))
            }
            _ => None,
        });
        forms.extend(match (x.parts(), operator, y.parts()) {
            (Some((a, "*", b)), "+" | "-", Some((c, "*", d))) if a == c => Some(join(a, "*", &join(b, operator, d))),
            (Some((a, "/", b)), "+" | "-", Some((c, "/", d))) if b == d => Some(join(&join(a, operator, c), "/", b)),
            (_, "+" | "-", Some((c, inner @ ("+" | "-"), d))) => {
                Some(join(&join(x, operator, c), sign(operator, inner), d))
            }
            _ => None,
        });
        forms
    }

    /// Applies a rule at about half the nodes.
    fn rewritten(&self, choices: &mut Choices) -> Form {
        let form = match self {
            Leaf(_) => return self.clone(),
            Entity(name, operands) => Entity(name, operands.iter().map(|form| form.rewritten(choices)).collect()),
            Operation(left, "**", right) => join(&left.rewritten(choices), "**", right),
            Operation(left, operator, right) => join(&left.rewritten(choices), operator, &right.rewritten(choices)),
        };
        let neighbours = form.neighbours();
        if neighbours.is_empty() || choices.below(2) == 0 { form } else { choices.pick(&neighbours) }
    }
}

/// A sum of products over these names, with parentheses and functions down to `depth`.
fn sum(choices: &mut Choices, names: &[&str], depth: u32) -> String {
    let mut text = String::from(choices.pick(&["", "", "", "-"]));
    for term in 0..2 + choices.below(2) {
        text += if term == 0 { "" } else { choices.pick(&["+", "-"]) };
        for factor in 0..1 + choices.below(3) {
            text += if factor == 0 { "" } else { choices.pick(&["*", "*", "/"]) };
            text += &match choices.below(12) {
                0 => choices.pick(names).to_owned() + choices.pick(&["**2", "**3", "**5", "**(-2)"]),
                1 if depth > 0 => format!("({})", sum(choices, names, depth - 1)),
                2 if depth > 0 && !names.contains(&"Z") => {
                    let function = choices.pick(&["ABS", "INT", "NINT", "SIN", "EXP", "SQRT", "ATAN"]);
                    format!("{function}(A+{})", sum(choices, names, depth - 1).trim_start_matches('-'))
                }
                _ => choices.pick(names).to_owned(),
            };
        }
    }
    text
}

const ORDINARY: &[&str] = &["1.1", "-0.7", "3.3", "0.1", "-12.9", "1.0", "250.3"];
const CANCELLING: &[&str] = &["4097.", "-4097.", "4096.9995", "1.", "1.0000001", "-0.99999994", "1E8", "-1E8", "0."];
const EXTREME: &[&str] = &["1E38", "-3E37", "1E19", "1E-19", "-2E-38", "1E-42", "1.5", "7E-24", "1E10", "0."];

fn bindings(choices: &mut Choices, values: &[&str]) -> String {
    let [a, b, c, d, e, re, im] = [(); 7].map(|()| choices.pick(values));
    let [i, j] = [(); 2].map(|()| choices.pick(&[3, -7, 2, 1, 4097, 16777217]));
    format!("; A={a}; B={b}; C={c}; D={d}/3D0; DOUBLE PRECISION E={e}; Z=({re},{im}); W=({im},{b}); I={i}; J={j}")
}

fn check(values: &[&str]) {
    const NAMES: [&[&str]; 5] =
        [&["A", "B", "C"], &["D", "E"], &["A", "B", "I", "J"], &["D", "A", "B", "I"], &["Z", "W", "A", "I"]];
    let permitted = Cell::new(0);
    for_all(250, choices(600), |mut choices| {
        let (names, bindings) = (choices.pick(&NAMES), bindings(&mut choices, values));
        let mut text = sum(&mut choices, names, 1);
        if choices.below(4) == 0 {
            let relations = [".EQ.", ".NE.", ".LT.", ".LE.", ".GT.", ".GE."];
            text += choices.pick(&relations[..if names.contains(&"Z") { 2 } else { 6 }]);
            text += &sum(&mut choices, names, 0);
        }
        let input = format!("{text}{bindings}");
        let Some(subject) = Subject::new(&input) else { return };
        let mut environment = with_bindings(Dialect::F77, &input).unwrap().1;
        let tree = environment.expression(&text).unwrap();
        let mut form = Form::of(environment.scope(), &tree);
        for _ in 0..4 {
            form = form.rewritten(&mut choices);
            let observed = match evaluate(Dialect::F77, &format!("{}{bindings}", form.text())) {
                Ok(observed) => observed,
                Err(error) if matches!(error.clause(), Some("6.6" | "15.3.3" | "15.10.1")) => continue,
                Err(error) => panic!("{}: {error}", form.text()),
            };
            match subject.verdict(&observed, Processor::default()) {
                Verdict::Permitted => permitted.set(permitted.get() + 1),
                Verdict::Exact | Verdict::Undecided => {}
                verdict => panic!("{input}\n as {}\n gives {}: {verdict:?}", form.text(), Dialect::F77.show(&observed)),
            }
        }
    });
    assert!(permitted.get() >= 10, "only {} rewritten forms changed the result", permitted.get());
}

#[test]
fn allowed_forms_are_permitted_on_ordinary_values() {
    check(ORDINARY);
}

#[test]
fn allowed_forms_are_permitted_on_cancelling_values() {
    check(CANCELLING);
}

#[test]
fn allowed_forms_are_permitted_on_extreme_values() {
    check(EXTREME);
}
