//! The items of users' files that differ, as text for a terminal.

use crate::outcome::plain;
use fortsmith_oracle::record::{Difference, Parting, Summary};
use std::io::{Result, Write};

/// A folder may hold thousands of files, and the findings must stay on the screen.
const MOST_ITEMS: usize = 30;

pub fn write(out: &mut dyn Write, summary: &Summary) -> Result<()> {
    if !summary.differences.is_empty() {
        writeln!(out, "\nItems that differ from the strict value:")?;
    }
    summary.differences.iter().take(MOST_ITEMS).try_for_each(|difference| item(out, difference))?;
    if let Some(more @ 1..) = summary.differences.len().checked_sub(MOST_ITEMS) {
        writeln!(out, "  and {more} more, in summary.json")?;
    }
    summary.partings.iter().take(MOST_ITEMS).try_for_each(|own| parting(out, own))
}

fn item(
    out: &mut dyn Write,
    Difference { file, line, expression, turn, count, strict, is_at_run_time, given, .. }: &Difference,
) -> Result<()> {
    let which = match (turn, count) {
        (1, 1) => String::new(),
        (_, 1) => format!(", its value number {turn}"),
        _ => format!(", its value number {turn}, the first of {count} that differ"),
    };
    let when = if *is_at_run_time { ", when its operands are not known before the run" } else { "" };
    writeln!(out, "  {}", plain(&format!("{file}:{line}: {expression}{which}{when}")))?;
    let mut rows = vec![vec!["strict".to_owned(), strict.clone()]];
    for own in given {
        let verdict =
            if own.reason.is_empty() { own.verdict.clone() } else { format!("{}: {}", own.verdict, own.reason) };
        rows.push(vec![own.compiler.clone(), own.value.clone(), verdict]);
    }
    crate::columns::write(out, "      ", &rows, &[])
}

fn parting(
    out: &mut dyn Write,
    Parting { file, line, statement, turn, values, is_faithful, .. }: &Parting,
) -> Result<()> {
    let how = if values.is_empty() {
        "store the same up to this statement, and then go different ways"
    } else {
        "first part at this statement"
    };
    let when = if *turn > 1 { format!(", in its execution number {turn}") } else { String::new() };
    writeln!(out, "\n{}", plain(&format!("The compilers {how}{when}:\n  {file}:{line}: {statement}")))?;
    let rows: Vec<Vec<String>> = values.iter().map(|(compiler, value)| vec![compiler.clone(), value.clone()]).collect();
    crate::columns::write(out, "      ", &rows, &[])?;
    if !is_faithful {
        writeln!(
            out,
            "      Watching the assignments changed the program's results, so unwatched they may part elsewhere."
        )?;
    }
    Ok(())
}
