//! A run's record as text for a terminal.

use crate::columns::write;
use crate::outcome::plain;
use fortsmith_oracle::record::{CompilerRecord, Finding, Severity, Summary};
use std::collections::BTreeMap;
use std::io::{Result, Write};
use std::path::Path;

/// Whose fault a finding is.
#[derive(Clone, Copy, PartialEq)]
enum Group {
    Violation,
    Disputable,
    Waived,
    Differs,
    Inaccurate,
}

const GROUPS: [(Group, &str); 5] = [
    (Group::Violation, "Violations"),
    (Group::Disputable, "Disputable: a vendor could fairly argue against these"),
    (Group::Waived, "Waived: the command gives up conformance, so these are not the vendor's bugs"),
    (Group::Differs, "Differences from a dialect that the compiler does not claim"),
    (Group::Inaccurate, "Inaccurate results (the standard sets no accuracy)"),
];

impl Group {
    fn of(summary: &Summary, finding: &Finding) -> Group {
        match finding.verdict {
            Severity::Violation if is_waived(summary, finding) => Group::Waived,
            Severity::Violation if finding.dispute().is_some() => Group::Disputable,
            Severity::Violation => Group::Violation,
            Severity::Differs => Group::Differs,
            _ => Group::Inaccurate,
        }
    }
}

pub fn summary(out: &mut dyn Write, summary: &Summary, folder: &Path, shows_invalid: bool) -> Result<()> {
    verdicts(out, &summary.compilers)?;
    for identity in summary.compilers.iter().map(|record| &record.identity) {
        identity
            .notes
            .iter()
            .try_for_each(|note| writeln!(out, "{}", plain(&format!("{}: {note}", identity.command))))?;
    }
    if summary.dropped > 0 {
        writeln!(out, "Cases that could not be prepared, and reached no compiler: {}. -v says why.", summary.dropped)?;
    }
    if shows_invalid {
        error_behaviour(out, &summary.compilers)?;
    }
    crate::differences::write(out, summary)?;
    doubts(out, summary)?;
    let bugs = summary.bugs();
    for (group, heading) in GROUPS {
        let causes: Vec<&[&Finding]> =
            bugs.iter().filter(|bug| Group::of(summary, bug[0]) == group).map(Vec::as_slice).collect();
        if !causes.is_empty() {
            writeln!(out, "\n{heading}: {}", causes.len())?;
        }
        if group == Group::Inaccurate {
            let row =
                |alike: &&[&Finding]| vec![alike[0].expression.clone(), outcome(alike[0]), commands(summary, alike)];
            write(out, "  ", &causes.iter().map(row).collect::<Vec<_>>(), &[])?;
        } else {
            causes.iter().try_for_each(|alike| cause(out, summary, alike, folder))?;
        }
    }
    summary.stale_expectations.iter().try_for_each(|stale| writeln!(out, "\nUnexpected pass: {}", plain(stale)))
}

/// All that the run could not decide: results with their reasons, faults that did not show again, and files.
pub fn doubts(out: &mut dyn Write, summary: &Summary) -> Result<()> {
    summary.doubt().iter().try_for_each(|doubt| writeln!(out, "\nTake care: {}.", plain(doubt)))?;
    let reasons = summary.reasons();
    if !reasons.is_empty() {
        writeln!(out, "\nUndecided results, by reason (-v lists each):")?;
    }
    for (name, reason) in reasons {
        writeln!(
            out,
            "  {}",
            plain(&format!("{} {name}: {}\n      {}", reason.count, reason.description, reason.example))
        )?;
    }
    for record in &summary.compilers {
        let command = plain(&record.identity.command);
        record
            .needs()
            .iter()
            .try_for_each(|needs| writeln!(out, "\nResults not judged, since {command} lacks: {}.", plain(needs)))?;
    }
    for record in summary.compilers.iter().filter(|record| record.unconfirmed > 0) {
        let (command, count) = (plain(&record.identity.command), record.unconfirmed);
        writeln!(
            out,
            "\nUnconfirmed faults under {command}: {count}. They did not show a second time; -v lists them."
        )?;
    }
    for record in summary.compilers.iter().filter(|record| record.unreduced > 0) {
        let (command, count) = (plain(&record.identity.command), record.unreduced);
        writeln!(out, "\nFaults under {command} that are in no finding, since their batches had too many: {count}.")?;
    }
    if !summary.unjudged.is_empty() {
        writeln!(out, "\nFiles not judged: {}", summary.unjudged.len())?;
    }
    let line = |(name, reason): (&String, &String)| plain(&format!("{name}: {}", reason.replace('\n', "\n      ")));
    summary.unjudged.iter().try_for_each(|file| writeln!(out, "  {}", line(file)))
}

fn is_waived(summary: &Summary, finding: &Finding) -> bool {
    let mut identities = summary.compilers.iter().map(|record| &record.identity);
    identities.any(|identity| identity.command == finding.compiler && identity.waiver.is_some())
}

fn verdicts(out: &mut dyn Write, compilers: &[CompilerRecord]) -> Result<()> {
    type Column = (&'static str, fn(&CompilerRecord) -> u64);
    let always: [Column; 7] = [
        ("expressions", |record| record.expressions),
        ("results", |record| record.results),
        ("exact", |record| record.verdicts.exact),
        ("permitted", |record| record.verdicts.permitted),
        ("inaccurate", |record| record.verdicts.inaccurate),
        ("violation", |record| record.verdicts.violation),
        ("undecided", |record| record.verdicts.undecided),
    ];
    let rare: [Column; 4] = [
        ("unconfirmed", |record| record.unconfirmed),
        ("differs", |record| record.verdicts.differs),
        ("unsupported", |record| record.unsupported),
        ("set aside", |record| record.set_aside),
    ];
    let columns: Vec<Column> = always
        .into_iter()
        .chain(rare.into_iter().filter(|column| compilers.iter().any(|record| column.1(record) > 0)))
        .collect();
    let heading = std::iter::once("compiler").chain(columns.iter().map(|column| column.0)).map(str::to_owned).collect();
    let row = |record: &CompilerRecord| {
        std::iter::once(record.identity.command.clone())
            .chain(columns.iter().map(|column| column.1(record).to_string()))
            .collect()
    };
    write(
        out,
        "",
        &std::iter::once(heading).chain(compilers.iter().map(row)).collect::<Vec<Vec<String>>>(),
        &(1..=columns.len()).collect::<Vec<_>>(),
    )?;
    match compilers.iter().map(|record| record.could_catch.values().sum::<u64>()).min() {
        Some(least @ 1..) => {
            writeln!(out, "At least {least} results of each compiler could have caught a forbidden rewrite.")
        }
        _ => Ok(()),
    }
}

/// By rule and compiler, what became of invalid cases.
fn error_behaviour(out: &mut dyn Write, compilers: &[CompilerRecord]) -> Result<()> {
    let mut rows: BTreeMap<(&str, &str, &str), Vec<Vec<String>>> = BTreeMap::new();
    for (column, record) in compilers
        .iter()
        .enumerate()
        .flat_map(|(column, compiler)| compiler.invalid.iter().map(move |record| (column, record)))
    {
        let value = record.value.as_ref().map(|value| format!(" ({})", clipped(value))).unwrap_or_default();
        rows.entry((&record.clause, &record.rule, &record.form)).or_insert_with(|| vec![Vec::new(); compilers.len()])
            [column]
            .push(format!("{}{value}", record.behaviour));
    }
    if rows.is_empty() {
        return Ok(());
    }
    writeln!(out, "\nError behaviour (a compiler need not diagnose an invalid program)")?;
    let heading = ["clause", "rule", "form"]
        .map(str::to_owned)
        .into_iter()
        .chain(compilers.iter().map(|record| record.identity.command.clone()))
        .collect();
    let body = rows.into_iter().map(|((clause, rule, form), cells)| {
        [clause, rule, form].map(str::to_owned).into_iter().chain(cells.iter().map(|cell| cell.join(", "))).collect()
    });
    write(out, "  ", &std::iter::once(heading).chain(body).collect::<Vec<Vec<String>>>(), &[])
}

/// What an invalid program printed, with a mark if it is cut. There is room for any one number of default kind.
fn clipped(text: &str) -> String {
    const ROOM: usize = 26;
    text.char_indices().nth(ROOM).map_or(text.to_owned(), |(end, _)| format!("{}...", &text[..end]))
}

fn cause(out: &mut dyn Write, summary: &Summary, alike: &[&Finding], folder: &Path) -> Result<()> {
    let first = alike.iter().find(|finding| finding.known.is_none()).unwrap_or(&alike[0]);
    let age = if first.known.is_some() { "known" } else { "new" };
    let mut lines = vec![
        fortsmith_reports::title(first),
        format!("{}, clause {} ({age}): {}", first.kind.name(), first.clause, first.expression),
        outcome(first),
        format!("under {}", commands(summary, alike)),
    ];
    lines.extend(
        (!first.evidence.right_under.is_empty())
            .then(|| format!("right under {}", first.evidence.right_under.join(", "))),
    );
    let blame = &first.evidence.blame;
    lines.extend(
        blame.flags_in_words().filter(|_| !blame.needs.is_empty()).map(|words| format!("brought on by {words}")),
    );
    lines.extend(blame.releases_in_words());
    const NAMED: usize = 5;
    let mut files: Vec<String> = first.cases.iter().take(NAMED).cloned().collect();
    files.extend((first.cases.len() > NAMED).then(|| format!("and {} more", first.cases.len() - NAMED)));
    lines.extend((!files.is_empty()).then(|| format!("in {}", files.join(", "))));
    lines.extend(first.dispute().map(|dispute| format!("disputable: {dispute}")));
    lines.extend(first.note().map(|note| format!("note: {note}")));
    lines.extend(first.known.as_ref().and_then(|known| known.link.clone()));
    // A compact report has no such file.
    lines.extend(
        Some(folder.join(&first.reproducer)).filter(|path| path.exists()).map(|path| path.display().to_string()),
    );
    writeln!(out, "  {}", plain(&lines.join("\n      ")))
}

/// The operands, and what came of them.
pub fn outcome(finding: &Finding) -> String {
    let evidence = &finding.evidence;
    let what = evidence.difference().unwrap_or_default();
    let detail = evidence
        .detail
        .lines()
        .find(|line| line.to_lowercase().contains("error"))
        .or(evidence.detail.lines().next())
        .unwrap_or_default()
        .trim();
    let operands =
        if evidence.operands.is_empty() { String::new() } else { format!("with {}: ", evidence.operands.join(" ")) };
    format!("{operands}{what}{}{detail}", if what.is_empty() || detail.is_empty() { "" } else { "; " })
}

/// Each command once, with its number of results. A review may have joined several findings of one.
fn commands(summary: &Summary, alike: &[&Finding]) -> String {
    let mut totals: Vec<(&Finding, u64)> = Vec::new();
    for &finding in alike {
        match totals.iter_mut().find(|total| total.0.compiler == finding.compiler) {
            Some(total) => total.1 = total.1.saturating_add(finding.count),
            None => totals.push((finding, finding.count)),
        }
    }
    let one = |(finding, count): (&Finding, u64)| {
        format!("{} ({count}{})", finding.compiler, if is_waived(summary, finding) { ", waived" } else { "" })
    };
    totals.into_iter().map(one).collect::<Vec<_>>().join(", ")
}
