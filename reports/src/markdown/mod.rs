//! `report.md`: the answer, the findings and the matrix, for a CI job's summary.

pub mod escape;

use crate::text::{count, number};
use crate::view::baseline::{Comparison, Status};
use crate::view::findings::Cause;
use crate::view::matrix::{Cell, State};
use crate::view::{Group, Report};
use escape::{cell, code, prose};

/// GitHub refuses a job summary above 1 MiB, and nobody reads a longer list there.
const LONGEST_LIST: usize = 50;

pub fn render(report: &Report<'_>) -> String {
    let mut blocks = vec![format!("# fortsmith: {}", report.headline), report.extent.clone()];
    blocks.extend(report.notices.iter().map(|notice| format!("> {}", prose(notice))));
    blocks.push(answer(report));
    blocks.extend(report.comparison.iter().flat_map(comparison));
    blocks.extend(report.groups.iter().flat_map(group));
    blocks.extend(["## Clauses".to_owned(), matrix(report), "## Method".to_owned()]);
    blocks.push(list(report.method.runs.iter().map(|run| {
        let (kind, dialect, release) = (code(run.kind), code(run.dialect), prose(run.fortsmith));
        format!("{kind} in dialect {dialect}: {}; {}; fortsmith {release}", run.cases, run.time)
    })));
    blocks.push(list(report.growth.cells.iter().map(|cells| {
        let (tried, total) = (number(cells.tried), number(cells.total));
        format!("Tried {tried} of {total} {} in dialect {} ({})", prose(cells.name), code(cells.dialect), cells.share)
    })));
    blocks.push(format!("Not tested:\n\n{}", list(report.method.not_tested.iter().map(|gap| prose(gap)))));
    blocks.push("`index.html` has the evidence for each finding.".to_owned());
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n\n") + "\n"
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

fn group(group: &Group<'_>) -> [String; 3] {
    [format!("## {}", group.heading), group.meaning.to_owned(), list(group.causes.iter().filter_map(cause))]
}

fn cause(cause: &Cause<'_>) -> Option<String> {
    let first = cause.entries.first()?;
    let commands = cause.entries.iter().map(|entry| {
        let age = if entry.finding.known.is_some() { "known" } else { "new" };
        format!("{} ({age}, {})", code(&entry.finding.compiler), count(entry.finding.count, "result"))
    });
    let evidence = &first.finding.evidence;
    let lines = [
        Some(first.phrase.written(code)),
        Some(format!("Clause {}: {}", prose(first.clause.number), first.clause.title)),
        first.dialect.map(|dialect| format!("Dialect {}", code(dialect))),
        Some(format!("Under {}", commands.collect::<Vec<_>>().join(", "))),
        first.brought_on_by.as_deref().map(|flags| format!("Brought on by {}", prose(flags))),
        first.releases.as_deref().map(|releases| format!("Releases: {}", prose(releases))),
        evidence.caveat.as_deref().map(|caveat| format!("Note: {}", prose(caveat))),
        (!evidence.source.is_empty()).then(|| format!("Reproducer: `findings/{}/{}`", first.finding.id, first.file)),
    ];
    Some(lines.into_iter().flatten().collect::<Vec<_>>().join("\n  - "))
}

fn matrix(report: &Report<'_>) -> String {
    let shown = |cell: &Cell<'_>| match cell.state {
        State::Untested => cell.state.name(),
        State::Violating => format!("**{} {}**", number(cell.count), cell.state.name()),
        _ => format!("{} {}", number(cell.count), cell.state.name()),
    };
    let rows =
        report.matrix.iter().filter(|row| row.cells.iter().any(|cell| cell.state != State::Untested)).map(|row| {
            let clause = format!("{} {}", prose(row.clause.number), row.clause.title);
            [clause].into_iter().chain(row.cells.iter().map(shown)).collect()
        });
    table(
        ["Clause".to_owned()].into_iter().chain(report.columns.iter().map(|column| cell(&column.label))).collect(),
        rows,
    )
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
