//! `fortsmith rewrite`

use crate::arguments::{GUARD, Rewrite};
use crate::eval;
use crate::outcome::{self, Result, Status};
use fortsmith_engine::rewrite::{self, Counterexample, Decision, Refusal};
use fortsmith_engine::{Dialect, Environment, Expr};
use serde_json::json;
use std::io::Write;

pub fn run(arguments: &Rewrite, out: &mut dyn Write) -> Result {
    let dialect = arguments.language.dialect.unwrap_or_default();
    let words: Vec<&str> = arguments.words.iter().map(|word| word.trim_start_matches(GUARD)).collect();
    let (mut names, texts) = eval::bind(dialect, &words)?;
    let mut expressions = Vec::new();
    for text in &texts {
        match names.expression(text) {
            Ok(expression) => expressions.push(expression),
            Err(error) if arguments.json => {
                return Ok(writeln!(out, "{}", json!({"expression": text, "error": eval::error_json(&error)}))
                    .map(|()| Status::Unable)?);
            }
            Err(error) => return Err(error.render(text, None, false).into()),
        }
    }
    match expressions.as_slice() {
        [expression] => list(&names, expression, arguments.json, out),
        [from, to] => decide(&names, from, to, arguments.json, out),
        _ => Err("give one expression, or two".to_owned().into()),
    }
}

fn decide(names: &Environment, from: &Expr, to: &Expr, is_json: bool, out: &mut dyn Write) -> Result {
    let (scope, decision) = (names.scope(), rewrite::decide(names, from, to));
    let (from, to) = (scope.spell(from), scope.spell(to));
    let (verdict, clause, kind, reason, example) = match &decision {
        Decision::Allowed { clause } => {
            ("allowed", clause, None, "the two are equivalent, and the parentheses are intact", None)
        }
        Decision::Unknown { clause } => (
            "unknown",
            clause,
            None,
            "neither a proof of equivalence nor values that tell the two apart were found",
            None,
        ),
        Decision::Forbidden { clause, refusal, counterexample } => {
            let (kind, reason) = match refusal {
                Refusal::DifferentValue => ("different-value", "the two have different mathematical values"),
                Refusal::BrokenParentheses if counterexample.is_none() => (
                    "broken-parentheses",
                    "it breaks the integrity of parentheses, though no operand values can show that",
                ),
                Refusal::BrokenParentheses => ("broken-parentheses", "it breaks the integrity of parentheses"),
                Refusal::Undefined => ("undefined", "the alternative has no value where the original has one"),
                Refusal::ExtraReference => ("extra-reference", "the alternative refers to a function more often"),
                _ => ("different-type", "the alternative's type cannot hold the original's values"),
            };
            ("forbidden", clause, Some(kind), reason, counterexample.as_ref())
        }
    };
    if is_json {
        let example = example.map(|example| example_json(scope.dialect, example));
        writeln!(
            out,
            "{}",
            json!({"verdict": verdict, "clause": clause, "from": from, "to": to, "kind": kind, "reason": reason, "counterexample": example})
        )?;
    } else {
        writeln!(out, "{verdict} (clause {clause}): {reason}")?;
        if let Some(example) = example {
            let operands: Vec<String> =
                example.operands.iter().map(|(name, value)| format!("{name}={}", scope.dialect.show(value))).collect();
            let alternative = example
                .alternative
                .as_ref()
                .map_or("has no value: it overflows or is prohibited".to_owned(), |value| {
                    format!("is {}", scope.dialect.show(value))
                });
            writeln!(
                out,
                "  with {}",
                if operands.is_empty() { "no operands".to_owned() } else { operands.join(" ") }
            )?;
            crate::columns::write(
                out,
                "  ",
                &[vec![from, format!("is {}", scope.dialect.show(&example.original))], vec![to, alternative]],
                &[],
            )?;
        }
    }
    Ok(if verdict == "forbidden" { Status::Wrong } else { Status::Clean })
}

fn example_json(dialect: Dialect, example: &Counterexample) -> serde_json::Value {
    let operands: serde_json::Map<_, _> =
        example.operands.iter().map(|(name, value)| (name.clone(), dialect.show(value).into())).collect();
    json!({"operands": operands, "from": dialect.show(&example.original), "to": example.alternative.as_ref().map(|value| dialect.show(value))})
}

fn list(names: &Environment, expression: &Expr, is_json: bool, out: &mut dyn Write) -> Result {
    let scope = names.scope();
    let value = |form: &Expr| {
        let case = names.case(form.clone()).ok()?;
        Some(eval::show(scope.dialect, &case.evaluate(0, 0, form).ok()?.0))
    };
    let alternatives = rewrite::alternatives(scope, expression);
    let forms = std::iter::once(("original", expression))
        .chain(alternatives.iter().map(|alternative| (alternative.liberty.name(), &alternative.expression)));
    let rows: Vec<(String, &str, Option<String>)> =
        forms.map(|(how, form)| (scope.spell(form), how, value(form))).collect();
    if is_json {
        rows.iter()
            .try_for_each(|(form, how, value)| writeln!(out, "{}", json!({"form": form, "by": how, "value": value})))?;
    } else {
        crate::columns::write(
            out,
            "",
            &rows
                .into_iter()
                .map(|(form, how, value)| vec![outcome::plain(&form), how.to_owned(), value.unwrap_or_default()])
                .collect::<Vec<_>>(),
            &[],
        )?;
    }
    Ok(Status::Clean)
}
