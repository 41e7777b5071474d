//! `report.md`: the bugs of the latest releases, the findings and the matrices, for a CI job's summary.

pub mod escape;

use crate::text::{count, number};
use crate::view::baseline::{Comparison, Status};
use crate::view::findings::{Cause, Entry};
use crate::view::latest::Latest;
use crate::view::matrix::{Block, Cell, Row, State};
use crate::view::releases::Mark;
use crate::view::{Group, Report};
use escape::{cell, code, prose};

/// GitHub refuses a job summary above 1 MiB, and nobody reads a longer list there.
const LONGEST_LIST: usize = 200;

pub fn render(report: &Report<'_>) -> String {
    let mut blocks = vec![format!("# fortsmith: {}", report.headline), report.extent.clone()];
    blocks.extend(report.notices.iter().map(|notice| format!("> {}", prose(notice))));
    if report.latest.iter().any(|one| one.total > 0) {
        blocks.extend(["## In the latest releases".to_owned(), prose(&report.reading)]);
        blocks.extend(report.latest.iter().flat_map(latest));
    }
    blocks.extend(["## Commands".to_owned(), answer(report)]);
    blocks.extend(report.comparison.iter().flat_map(comparison));
    blocks.extend(report.groups.iter().flat_map(|one| group(one, report.is_compact)));
    blocks.push("## Features and clauses".to_owned());
    blocks.extend(report.feature_blocks.iter().chain(&report.clause_blocks).flat_map(|block| matrix(report, block)));
    blocks.push("## Method".to_owned());
    blocks.push(list(report.method.runs.iter().map(|run| {
        let (kind, dialect, release) = (code(run.kind), code(run.dialect), prose(run.fortsmith));
        format!("{kind} in dialect {dialect}: {}; {}; fortsmith {release}", run.cases, run.time)
    })));
    blocks.push(list(report.growth.cells.iter().map(|cells| {
        let (tried, total) = (number(cells.tried), number(cells.total));
        format!("Tried {tried} of {total} {} in dialect {} ({})", prose(cells.name), code(cells.dialect), cells.share)
    })));
    blocks
        .push(list(report.method.withdrawn.iter().map(|(id, why)| format!("Withdrawn: {}. {}", code(id), prose(why)))));
    blocks.push(format!("Not tested:\n\n{}", list(report.method.not_tested.iter().map(|gap| prose(gap)))));
    blocks.push("`index.html` has the evidence for each finding.".to_owned());
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n\n") + "\n"
}

fn latest(latest: &Latest<'_>) -> Vec<String> {
    let mut blocks = vec![format!("### {}: {}", prose(&latest.name), latest.answer)];
    for symptom in &latest.symptoms {
        let bugs = symptom.bugs.iter().map(|bug| {
            let (title, statement) = (prose(&bug.title), bug.phrase.written(code));
            format!("{title}\n  - {statement}\n  - {}", prose(&Mark::listed(&bug.marks)))
        });
        blocks.extend([format!("**{}**", symptom.heading), list(bugs)]);
    }
    blocks
}

fn answer(report: &Report<'_>) -> String {
    let rows = report.columns.iter().map(|column| {
        let answer = if column.state == "violating" { format!("**{}**", column.answer) } else { column.answer.clone() };
        vec![
            cell(&column.label),
            cell(&column.identity.release),
            answer,
            column.rest.clone(),
            prose(&column.undecided_share),
        ]
    });
    table(["Command", "Release", "Answer", "Counts", "Undecided"].map(str::to_owned).to_vec(), rows)
}

fn comparison(comparison: &Comparison<'_>) -> Vec<String> {
    let mut blocks = vec!["## Since the baseline".to_owned()];
    blocks.extend(comparison.caveat.map(prose));
    for pair in &comparison.pairs {
        let [before, now] =
            [pair.before, pair.now].map(|one| format!("{} {}", code(&one.command), prose(&one.release)));
        blocks.push(format!("From {before} to {now}: **{}**", pair.tally));
        blocks.push(list(pair.changes.iter().filter(|change| change.status != Status::Unchanged).map(|change| {
            let (class, clause) = (change.class.name(), prose(change.clause));
            format!("**{}**: {} ({class}, clause {clause})", change.label, change.phrase.written(code))
        })));
    }
    for (side, commands) in [("this report", &comparison.only_now), ("the baseline", &comparison.only_before)] {
        let commands: Vec<String> = commands.iter().map(|command| code(command)).collect();
        blocks.extend(
            (!commands.is_empty()).then(|| format!("Only in {side}, so not compared: {}", commands.join(", "))),
        );
    }
    blocks
}

fn group(group: &Group<'_>, is_compact: bool) -> [String; 3] {
    let causes = group.causes.iter().filter_map(|one| cause(one, is_compact));
    [format!("## {}", group.heading), group.meaning.to_owned(), list(causes)]
}

fn cause(cause: &Cause<'_>, is_compact: bool) -> Option<String> {
    let first = cause.entries.first()?;
    let commands = cause.entries.iter().map(|entry| {
        let age = if entry.finding.known.is_some() { "known" } else { "new" };
        format!("{} ({age}, {})", code(&entry.finding.compiler), count(entry.finding.count, "result"))
    });
    let lines = [
        Some(prose(&first.title)),
        Some(first.phrase.written(code)),
        Some(format!("Clause {}: {}", prose(first.clause.number), first.clause.title)),
        first.dialect.map(|dialect| format!("Dialect {}", code(dialect))),
        Some(format!("Under {}", commands.collect::<Vec<_>>().join(", "))),
        first.brought_on_by.as_deref().map(|flags| format!("Brought on by {}", prose(flags))),
        (cause.marks.len() > 1).then(|| format!("Releases: {}", prose(&Mark::listed(&cause.marks)))),
        first.finding.reading.as_ref().and_then(|reading| reading.reason.as_deref()).map(prose),
        first.dispute.map(|dispute| format!("Disputable: {}", prose(dispute))),
        first.note.map(|note| format!("Note: {}", prose(note))),
        reproducer(first, is_compact),
    ];
    Some(lines.into_iter().flatten().collect::<Vec<_>>().join("\n  - "))
}

fn reproducer(entry: &Entry<'_>, is_compact: bool) -> Option<String> {
    let source = Some(&entry.finding.evidence.source).filter(|source| !source.is_empty())?;
    if !is_compact {
        return Some(format!("Reproducer: `findings/{}/{}`", entry.finding.id, entry.file));
    }
    let program = escape::block("fortran", source).replace('\n', "\n    ");
    (entry.is_for_vendor && !entry.is_source_long).then(|| format!("`{}`:\n    {program}", entry.file))
}

/// Only the rows with a finding are in the table. The others that were exercised are named after it.
fn matrix(report: &Report<'_>, block: &Block<'_>) -> Vec<String> {
    let shown = |cell: &Cell<'_>| match cell.state {
        State::Untested => cell.state.name(),
        State::Violating => format!("**{}**", count(cell.count, "bug")),
        _ => format!("{} {}", number(cell.count), cell.state.name()),
    };
    let rows = block.faulty.iter().map(|row| {
        let name = format!("{} {}", prose(row.key), row.clause.map_or("", |clause| clause.title));
        [name.trim_end().to_owned()].into_iter().chain(row.cells.iter().map(shown)).collect()
    });
    let heading = [String::new()].into_iter().chain(report.columns.iter().map(|column| cell(&column.label)));
    let has = |row: &Row<'_>, is_meant: fn(State) -> bool| row.cells.iter().any(|cell| is_meant(cell.state));
    let exercised = block.sound.iter().filter(|row| has(row, |state| state != State::Untested));
    let (sound, unjudged): (Vec<_>, Vec<_>) = exercised.partition(|row| has(row, |state| state == State::Conforming));
    let named = |what: &str, rows: Vec<&Row<'_>>| {
        let names: Vec<String> = rows.into_iter().map(|row| code(row.key)).collect();
        (!names.is_empty()).then(|| format!("{what}: {}", names.join(", ")))
    };
    let parts = [
        Some(format!("### {}", block.heading)),
        (!block.faulty.is_empty()).then(|| table(heading.collect(), rows)),
        named("No finding", sound),
        named("Only unsupported or undecided", unjudged),
    ];
    parts.into_iter().flatten().collect()
}

fn table(heading: Vec<String>, rows: impl Iterator<Item = Vec<String>>) -> String {
    let rule = vec!["---".to_owned(); heading.len()];
    let lines = [heading, rule].into_iter().chain(rows).map(|row| format!("| {} |", row.join(" | ")));
    lines.collect::<Vec<_>>().join("\n")
}

fn list(mut items: impl Iterator<Item = String>) -> String {
    let mut lines: Vec<String> = items.by_ref().take(LONGEST_LIST).map(|item| format!("- {item}")).collect();
    let more = items.count();
    lines.extend((more > 0).then(|| format!("- and {more} more, in `index.html`")));
    lines.join("\n")
}
