//! Tables of what the judge says of a program's last printed value.
//!
//! A program is written without its last END. The words `uncertain u` in it define a variable whose strict value is 0.0,
//! and which an allowed order of its terms makes 1.0. So `U > 0.5` is a condition that may go either way.

use crate::check::{evaluate, rows};
use fortsmith_engine::{Case, Dialect, Judge, Printed, Processor, Program, Runner, SourceForm, Value};

/// Stands for the statements that define `U`.
const UNCERTAIN: (&str, &str) = ("uncertain u", "big = 1e10; one = 1; u = big+one-big");

pub fn case_of(dialect: Dialect, source: &str) -> Result<Case, String> {
    let source = source.replace(UNCERTAIN.0, UNCERTAIN.1) + "\nend";
    Program::parse(&source, SourceForm::Free, dialect).map(Case::new).map_err(|error| error.to_string())
}

fn printed_by(case: &Case) -> Result<Vec<Printed<'_>>, String> {
    Runner::new(&case.program).run(&[], &[]).map(|outcome| outcome.printed).map_err(|error| error.to_string())
}

fn expect(actual: String, expected: &str) -> Result<(), String> {
    if actual == expected { Ok(()) } else { Err(actual) }
}

/// Each row is `PROGRAM -> OBSERVED => VERDICT`, with the name of the reason in place of `Undecided`.
#[track_caller]
pub fn verdicts_under(dialect: Dialect, processor: Processor, table: &str) {
    rows(table, |input, expected| {
        let (source, observed) = input.split_once(" -> ").unwrap();
        let observed = match observed {
            "-Infinity" => Value::Real(f32::NEG_INFINITY.into()),
            constant => evaluate(dialect, constant).unwrap(),
        };
        let case = case_of(dialect, source)?;
        let printed = printed_by(&case)?;
        let last = printed.len() - 1;
        let decision = Judge::new(&case, &printed, last).decide(&[], &printed[last].value, &observed, processor, false);
        expect(decision.map_or_else(|doubt| doubt.name().to_owned(), |verdict| format!("{verdict:?}")), expected)
    });
}

/// The same, in Fortran 2018 and for a processor with no properties.
#[track_caller]
pub fn verdicts(table: &str) {
    verdicts_under(Dialect::F2018, Processor::default(), table);
}

/// Each row is `PROGRAM => RANGES`, such as `0..2 | 7`, in the order of their text, and then any `, but REASON`. A
/// reason alone says that the ranges do not matter.
#[track_caller]
pub fn permitted(table: &str) {
    rows(table, |source, expected| {
        let case = case_of(Dialect::F2018, source)?;
        let printed = printed_by(&case)?;
        let judge = Judge::new(&case, &printed, printed.len() - 1);
        let show = |value: &Value| Dialect::F2018.show(value).replace("-0.0", "0.0");
        let range = |(low, high): &(Value, Value)| match low == high {
            true => show(low),
            false => format!("{}..{}", show(low), show(high)),
        };
        let mut ranges: Vec<String> = judge.permitted(&[], Processor::default(), false).iter().map(range).collect();
        ranges.sort();
        match judge.doubt(&[], Processor::default(), false).map(|doubt| doubt.name()) {
            Some(reason) if reason == expected => Ok(()),
            Some(reason) => expect(format!("{}, but {reason}", ranges.join(" | ")), expected),
            None => expect(ranges.join(" | "), expected),
        }
    });
}

/// Each row is `PROGRAM => REASON`: why a compiler may refuse it or crash in it and not be accused, or else `none`.
#[track_caller]
pub fn excuses(dialect: Dialect, table: &str) {
    rows(table, |source, expected| {
        let case = case_of(dialect, source)?;
        let edge = Runner::new(&case.program).run(&[], &[]).map_err(|error| error.to_string())?.edge;
        let excuse = edge.or_else(|| Judge::fragility(&case, &[], Processor::default()));
        expect(excuse.map_or("none", |doubt| doubt.name()).to_owned(), expected)
    });
}

/// A processor that evaluates strictly conforms, so the run over ranges must come to hold each strict value. This is
/// asked of every row of the tables of values, up to so many values in each.
pub fn strict_values_are_permitted(case: &Case) -> Result<(), String> {
    const MOST_VALUES: usize = 12;
    let values = case.sets.first().map_or(&[][..], Vec::as_slice);
    let printed = Runner::new(&case.program).run(&case.operands, values).map_err(|error| error.to_string())?.printed;
    for (item, Printed { value, .. }) in printed.iter().enumerate().take(MOST_VALUES) {
        let judge = Judge::new(case, &printed, item);
        let ranges = judge.permitted(values, Processor::default(), false);
        if !ranges.iter().any(|range| lies_in(value, range))
            && judge.doubt(values, Processor::default(), false).is_none()
        {
            return Err(format!("the strict value {value:?} is outside the permitted {ranges:?}"));
        }
    }
    Ok(())
}

fn lies_in(value: &Value, (low, high): &(Value, Value)) -> bool {
    let mut parts = value.parts().zip(low.parts().zip(high.parts()));
    match (value.ty().precision(), value.integer()) {
        (Some(_), _) => parts.all(|(part, (low, high))| low <= part && part <= high),
        (None, Some(_)) => (low.integer()..=high.integer()).contains(&value.integer()),
        (None, None) => value == low,
    }
}
