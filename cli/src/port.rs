//! `fortsmith port`

use crate::arguments::Port;
use crate::outcome::{self, Result, Status};
use fortsmith_engine::port::{self, Change, Difference, Place, Source};
use fortsmith_engine::{Diagnostic, Dialect, Value};
use serde_json::{Map, json};
use std::collections::HashSet;
use std::io::{ErrorKind, Write};
use std::path::Path;

pub fn run(arguments: &Port, out: &mut dyn Write) -> Result {
    let (mut status, mut files, mut statements, mut passed_over) = (Status::Clean, 0, 0, 0);
    // Many units may include one file.
    let (mut listed, mut told) = (HashSet::new(), HashSet::new());
    for path in &crate::files::find(&arguments.files)? {
        let source = match read(path) {
            Ok(source) => source,
            Err(message) => {
                status = Status::Unable;
                out.flush()?;
                outcome::tell(&outcome::plain(&format!("error: {message}")));
                continue;
            }
        };
        let mut include = |including: &Source, name: &str| included(arguments, including, name);
        let survey = port::survey(arguments.from, arguments.to, source, arguments.layout.form_of(path), &mut include);
        for difference in &survey.differences {
            let text = if arguments.json {
                object(arguments, difference).to_string()
            } else {
                paragraph(arguments, difference)
            };
            if listed.insert((difference.place.clone(), headline(arguments, difference))) {
                status = status.max(Status::Wrong);
                match writeln!(out, "{text}") {
                    // A reader that has gone must not turn differences into none.
                    Err(error) if error.kind() == ErrorKind::BrokenPipe => return Ok(status),
                    written => written?,
                }
            }
        }
        let warnings = survey.warnings.iter().map(|warning| complaint("warning", warning));
        let notes = survey.places_passed_over.chunk_by(|one, next| one.file == next.file).map(lines_passed_over);
        for message in warnings.chain(notes).chain(survey.error.iter().map(|error| complaint("error", error))) {
            if told.insert(message.clone()) {
                out.flush()?;
                outcome::tell(&message);
            }
        }
        if survey.error.is_some() {
            status = Status::Unable;
        }
        files += usize::from(survey.error.is_none());
        statements += survey.statements;
        passed_over += survey.passed_over;
    }
    let summary = format!(
        "{} in {}; {} passed over, of {statements}",
        counted(listed.len(), "difference"),
        counted(files, "file"),
        counted(passed_over, "statement"),
    );
    if arguments.json {
        out.flush()?;
        outcome::tell(&summary);
    } else {
        writeln!(out, "{summary}")?;
    }
    Ok(status)
}

fn read(path: &Path) -> std::result::Result<Source, String> {
    let text = fortsmith_oracle::read_text(path).map_err(|error| error.to_string())?;
    let identity = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    Ok(Source { name: path.display().to_string(), identity: identity.display().to_string(), text })
}

/// Looks beside the including file, and then in each folder given with `-I`.
fn included(arguments: &Port, including: &Source, name: &str) -> std::result::Result<Source, String> {
    let folders =
        Path::new(&including.name).parent().into_iter().chain(arguments.include_folders.iter().map(AsRef::as_ref));
    let path = folders.map(|folder| folder.join(name)).find(|path| path.is_file());
    read(&path.ok_or_else(|| format!("cannot find the INCLUDE file '{name}'; give its folder with -I"))?)
}

fn complaint(level: &str, (place, diagnostic): &(Place, Diagnostic)) -> String {
    let help = diagnostic.help().map(|help| format!("\n  help: {help}")).unwrap_or_default();
    outcome::plain(&format!("{level}: {place}: {diagnostic}{help}"))
}

/// A note on some places in one file. Lines that follow one another are given as a range.
fn lines_passed_over(places: &[Place]) -> String {
    let range = |run: &[Place]| match (run[0].line, run[run.len() - 1].line) {
        (first, last) if first == last => first.to_string(),
        (first, last) => format!("{first}-{last}"),
    };
    let runs = places.chunk_by(|one, next| (one.line..=one.line + 1).contains(&next.line));
    let noun = if places.iter().all(|place| place.line == places[0].line) { "line" } else { "lines" };
    let ranges: Vec<String> = runs.map(range).collect();
    outcome::plain(&format!("note: {}: passed over {noun} {}", places[0].file, ranges.join(", ")))
}

fn headline(arguments: &Port, difference: &Difference) -> String {
    let (source, target) = (arguments.from, arguments.to);
    match &difference.change {
        Change::Rejected(error) => format!("is rejected by {target}: {error}"),
        Change::Type { from, to } => format!("changes type: {from} in {source}, {to} in {target}"),
        Change::Grouping { from, to } => format!("changes grouping: {from} in {source}, {to} in {target}"),
    }
}

fn paragraph(arguments: &Port, difference: &Difference) -> String {
    let mut text = format!("{}: {} {}", difference.place, difference.expression, headline(arguments, difference));
    if let Some(example) = &difference.example {
        let (from, to) = (arguments.from, arguments.to);
        let operands: Vec<String> =
            example.operands.iter().map(|(name, value)| format!("{name}={}", from.show(value))).collect();
        let given = if operands.is_empty() { String::new() } else { format!("with {}, ", operands.join(" ")) };
        let typed =
            |dialect: Dialect, value: &Value| format!("{dialect} gives {} {}", value.type_name(), dialect.show(value));
        let second = match (&example.to, &difference.change) {
            (Ok(value), _) => format!(" and {}", typed(to, value)),
            (Err(_), Change::Rejected(_)) => String::new(),
            (Err(error), _) => format!(" and {to} has no value: {error}"),
        };
        text += &format!("\n  {given}{}{second}", typed(from, &example.from));
    }
    text.extend(difference.spelling.iter().map(|spelling| format!("\n  write {spelling}")));
    text.extend(difference.advice.iter().map(|advice| format!("\n  help: {advice}")));
    outcome::plain(&text)
}

fn object(arguments: &Port, difference: &Difference) -> serde_json::Value {
    let (kind, mut from, mut to) = match &difference.change {
        Change::Rejected(error) => ("rejected", json!({}), json!({"error": crate::eval::error_json(error)})),
        Change::Type { .. } => ("type", json!({}), json!({})),
        Change::Grouping { from, to } => ("grouping", json!({"grouping": from}), json!({"grouping": to})),
    };
    let mut operands = Map::new();
    if let Some(example) = &difference.example {
        let result = |side: &mut serde_json::Value, dialect: Dialect, value: &Value| {
            side["type"] = value.type_name().into();
            side["value"] = dialect.show(value).into();
        };
        operands.extend(example.operands.iter().map(|(name, value)| (name.clone(), arguments.from.show(value).into())));
        result(&mut from, arguments.from, &example.from);
        match &example.to {
            Ok(value) => result(&mut to, arguments.to, value),
            Err(error) => to["error"] = crate::eval::error_json(error),
        }
    }
    let Place { file, line, column } = &difference.place;
    json!({
        "file": file, "line": line, "column": column, "expression": difference.expression, "kind": kind,
        "message": headline(arguments, difference), "operands": operands, "from": from, "to": to,
        "spelling": difference.spelling, "help": difference.advice,
    })
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
