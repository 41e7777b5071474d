//! Tables of cases. Each line is `input => expected`, and a failure lists every line that is wrong.
//!
//! An expected result is one of:
//! - `REAL*4 1.5`: a type and a value. A decimal stands for the nearest number of that type.
//! - `clause 6.6`, or `clause 6.6: words`: a refusal that cites the clause, with these words in its
//!   message or its help.
//! - `invalid: words`: a refusal that cites some clause, for a rule that the dialects number differently.
//! - `unsupported: words`: a refusal that cites no clause.
//!
//! The items that a program prints are separated by ` | `. Each value must also be one that the judge permits.

use crate::judged::strict_values_are_permitted;
use fortsmith_engine::{Case, Dialect, Environment, Program, Real, Result, Runner, SourceForm, Value};

/// Checks expressions under `f77`. An input is an expression and then its bindings: `I/J; I=7; J=2`.
#[track_caller]
pub fn expressions(table: &str) {
    expressions_in("f77", table);
}

/// Checks expressions under a dialect with its options.
#[track_caller]
pub fn expressions_in(dialect: &str, table: &str) {
    let dialect = dialect.parse().unwrap();
    rows(table, |input, expected| {
        let value = evaluate(dialect, input);
        compare(value.clone().map(|value| vec![value]), expected)?;
        let case = with_bindings(dialect, input).and_then(|(text, mut names)| {
            let expression = names.expression(text)?;
            names.case(expression)
        });
        value.and(case).map_or(Ok(()), |case| strict_values_are_permitted(&case))
    });
}

/// Checks free-form programs under `f77`. An input is a main program without its END statement.
#[track_caller]
pub fn programs(table: &str) {
    programs_in("f77", "", table);
}

/// Checks free-form programs that share some subprograms.
#[track_caller]
pub fn programs_in(dialect: &str, subprograms: &str, table: &str) {
    let dialect = dialect.parse().unwrap();
    rows(table, |input, expected| {
        let source = format!("{input}\nEND\n{subprograms}");
        let values = run(&source, SourceForm::Free, dialect);
        compare(values.clone(), expected)?;
        let program = values.and_then(|_| Program::parse(&source, SourceForm::Free, dialect));
        program.map_or(Ok(()), |program| strict_values_are_permitted(&Case::new(program)))
    });
}

/// Checks programs of `f2018` in which a number stands for a default integer: `1 2` for `INTEGER*4 1 | INTEGER*4 2`.
#[track_caller]
pub fn integers(table: &str) {
    let row = |line: &str| {
        let (source, expected) = line.rsplit_once(" => ").unwrap();
        let items = expected.split(' ').map(|word| word.parse::<i32>().map(|number| format!("INTEGER*4 {number}")));
        let items = items.collect::<Result<Vec<_>, _>>().map_or(expected.to_owned(), |items| items.join(" | "));
        format!("{source} => {items}\n")
    };
    programs_in("f2018", "", &table.lines().map(row).collect::<String>());
}

/// Checks one whole source file under `f77`.
#[track_caller]
pub fn file(form: SourceForm, source: &str, expected: &str) {
    if let Err(actual) = compare(run(source, form, Dialect::F77), expected) {
        panic!("{source:.400}\n  expected {expected}\n  but got  {actual}");
    }
}

/// Gives each row to `check`, which returns what it found if that is not what the row expects.
#[track_caller]
pub fn rows(table: &str, check: impl Fn(&str, &str) -> Result<(), String>) {
    let lines: Vec<&str> = table.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    assert!(!lines.is_empty(), "the table is empty");
    let failure = |line: &&str| {
        let (input, expected) = line.split_once(" => ").expect("a row has an arrow");
        let actual = check(input.trim(), expected).err()?;
        Some(format!("{:.300} => {expected}\n    but got {actual:.300}", input.trim()))
    };
    let failures: Vec<String> = lines.iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "{} of {} rows fail:\n{}", failures.len(), lines.len(), failures.join("\n"));
}

/// Splits `TEXT; BINDING; BINDING` into the text and the names that it may use.
pub fn with_bindings(dialect: Dialect, input: &str) -> Result<(&str, Environment)> {
    let (text, bindings) = input.split_once("; ").unwrap_or((input, ""));
    let mut names = Environment::new(dialect);
    bindings.split("; ").filter(|binding| !binding.is_empty()).try_for_each(|binding| names.bind(binding))?;
    Ok((text, names))
}

/// The strict value of `EXPRESSION; BINDING; BINDING`.
pub fn evaluate(dialect: Dialect, input: &str) -> Result<Value> {
    let (expression, mut names) = with_bindings(dialect, input)?;
    names.evaluate(expression)
}

/// The values that a source file prints.
pub fn run(source: &str, form: SourceForm, dialect: Dialect) -> Result<Vec<Value>> {
    let program = Program::parse(source, form, dialect)?;
    Ok(Runner::new(&program).run(&[], &[])?.printed.into_iter().map(|item| item.value).collect())
}

fn compare(actual: Result<Vec<Value>>, expected: &str) -> Result<(), String> {
    let (agrees, shown) = match actual {
        Ok(values) => {
            let items: Vec<&str> = expected.split(" | ").collect();
            let shown: Vec<String> =
                values.iter().map(|value| format!("{} {}", value.type_name(), Dialect::GNU.show(value))).collect();
            let agrees = items.len() == values.len() && values.iter().zip(items).all(|(value, item)| is(value, item));
            (agrees, shown.join(" | "))
        }
        Err(error) => {
            let kind = error.clause().map_or("unsupported".to_owned(), |clause| format!("clause {clause}"));
            let text = format!("{} {}", error.message(), error.help().unwrap_or_default());
            let (expected_kind, words) = expected.split_once(": ").unwrap_or((expected, ""));
            let is_of_kind = kind == expected_kind || (expected_kind == "invalid" && error.clause().is_some());
            (is_of_kind && text.contains(words), format!("{kind}: {text}"))
        }
    };
    if agrees { Ok(()) } else { Err(shown) }
}

fn is(value: &Value, expected: &str) -> bool {
    let Some((ty, constant)) = expected.split_once(' ') else { return false };
    ty == value.type_name()
        && match value.ty().precision() {
            Some(precision) => {
                let parts = constant.trim_matches(['(', ')']).split(',');
                parts.map(|part| Real::parse(precision, part)).eq(value.parts().map(Some))
            }
            None => Dialect::F77.show(value) == constant,
        }
}
