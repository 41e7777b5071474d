//! How compilers differ within their rights: rewrites, error behaviour, extensions and accuracy.

use super::findings::{Cause, Class, extension};
use crate::clauses;
use crate::text::{count, number, share, total, words};
use fortsmith_oracle::record::{CompilerRecord, InvalidRecord, Sighting, Summary};
use serde::Serialize;
use std::collections::BTreeSet;

/// The distances in ulps that a record tells apart.
const BUCKETS: [&str; 6] = ["0", "1", "2", "3–4", "5–16", "over 16"];

#[derive(Serialize)]
pub struct Tables<'a> {
    rewrites: Vec<Row<Option<&'a Sighting>>>,
    could_catch: Vec<Row<u64>>,
    invalid: Vec<Row<Vec<&'a InvalidRecord>>>,
    dialects: Vec<Row<Extension<'a>>>,
    ulps: Vec<Row<Option<Histogram>>>,
}

/// A row with a cell for each compiler command.
#[derive(Serialize)]
struct Row<T> {
    name: String,
    note: String,
    cells: Vec<T>,
}

/// What one command did with one dialect.
#[derive(Serialize)]
struct Extension<'a> {
    was_run: bool,
    findings: Vec<(Class, &'a str, &'a str)>,
}

#[derive(Serialize)]
struct Histogram {
    /// The height of each bucket's bar, of 24. A bucket that is not empty always shows.
    bars: [u8; 6],
    worst: String,
    exact: String,
    description: String,
}

impl<'a> Tables<'a> {
    pub fn new(summary: &'a Summary, causes: &[Cause<'a>]) -> Tables<'a> {
        let records = summary.compilers.as_slice();
        let invalid = |record: &'a InvalidRecord| (clauses::order(&record.clause), &record.rule, &record.form);
        Tables {
            rewrites: rows(
                records,
                |record| record.rewrites.keys(),
                |name| rewrite(name),
                |record, name| record.rewrites.get(*name),
            ),
            could_catch: rows(
                records,
                |record| record.could_catch.keys(),
                |name| (words(name), String::new()),
                |record, name| record.could_catch.get(*name).copied().unwrap_or(0),
            ),
            invalid: rows(
                records,
                |record| record.invalid.iter().map(invalid),
                |((_, clause), rule, form)| (words(rule), format!("Clause {clause}, {form}")),
                |record, (_, rule, form)| {
                    record.invalid.iter().filter(|own| own.rule == **rule && own.form == **form).collect()
                },
            ),
            dialects: dialects(summary, causes),
            ulps: rows(
                records,
                |record| record.ulps.keys(),
                |name| {
                    let (function, ty) = name.split_once(' ').unwrap_or((name, ""));
                    (function.to_owned(), ty.to_owned())
                },
                |record, name| record.ulps.get(*name).and_then(Histogram::new),
            ),
        }
    }
}

/// A row for each key that any command has.
fn rows<'a, Key: Ord, Keys: Iterator<Item = Key>, T>(
    records: &'a [CompilerRecord],
    keys: impl Fn(&'a CompilerRecord) -> Keys,
    heading: impl Fn(&Key) -> (String, String),
    cell: impl Fn(&'a CompilerRecord, &Key) -> T,
) -> Vec<Row<T>> {
    let row = |key: Key| {
        let (name, note) = heading(&key);
        Row { name, note, cells: records.iter().map(|record| cell(record, &key)).collect() }
    };
    records.iter().flat_map(keys).collect::<BTreeSet<Key>>().into_iter().map(row).collect()
}

fn rewrite(name: &str) -> (String, String) {
    let note = match name {
        "bound" => return ("Within the error bound".to_owned(), "No single form was found".to_owned()),
        "commutation" => "X+Y as Y+X",
        "regrouping" => "X+Y+Z as X+(Y+Z)",
        "factoring" => "X*Y-X*Z as X*(Y-Z)",
        "reciprocal" => "A/B as A*(1.0/B)",
        "fused-multiply-add" => "A*B+C with one rounding",
        "repeated-multiplication" => "X**3 as X*X*X",
        "defining-formula" => "The standard's formula, evaluated in the type",
        "comparison" => "Another, equivalent comparison",
        "omitted-call" => "A function whose value is not needed",
        _ => "",
    };
    (words(name), note.to_owned())
}

/// Case files name their own dialects, so a finding can have one that no run's plan has.
fn dialects<'a>(summary: &'a Summary, causes: &[Cause<'a>]) -> Vec<Row<Extension<'a>>> {
    let entries = || causes.iter().flat_map(|cause| &cause.entries);
    let planned = summary.runs.iter().filter_map(|run| extension(&run.plan.dialect));
    let names: BTreeSet<&str> = planned.chain(entries().filter_map(|entry| entry.dialect)).collect();
    let row = |name: &str| {
        let cell = |(column, record): (usize, &CompilerRecord)| Extension {
            was_run: summary
                .runs
                .iter()
                .filter(|run| run.plan.dialect == name)
                .flat_map(|run| &run.plan.compilers)
                .any(|(command, version)| *command == record.identity.command && *version == record.identity.version),
            findings: entries()
                .filter(|entry| entry.column == Some(column) && entry.dialect == Some(name))
                .map(|entry| (entry.class, entry.finding.id.as_str(), entry.finding.expression.as_str()))
                .collect(),
        };
        Row {
            name: name.to_owned(),
            note: String::new(),
            cells: summary.compilers.iter().enumerate().map(cell).collect(),
        }
    };
    names.into_iter().map(row).collect()
}

impl Histogram {
    fn new(counts: &[u64; 6]) -> Option<Histogram> {
        let all = total(*counts);
        let filled = || BUCKETS.iter().zip(counts).filter(|bucket| *bucket.1 > 0);
        let unit = |bucket: &str| if bucket == "1" { "ulp" } else { "ulps" };
        let (worst, _) = filled().next_back()?;
        let parts = filled().map(|(bucket, results)| format!("{} at {bucket} {}", number(*results), unit(bucket)));
        Some(Histogram {
            bars: counts
                .map(|count| if count == 0 { 0 } else { (3.0 + 21.0 * count as f64 / all as f64).round() as u8 }),
            worst: format!("{worst} {}", unit(worst)),
            exact: format!("{} of {} exact", share(counts[0], all), number(all)),
            description: format!("{}: {}", count(all, "result"), parts.collect::<Vec<_>>().join(", ")),
        })
    }
}
