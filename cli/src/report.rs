//! `fortsmith report`

use crate::arguments::Report;
use crate::outcome::{self, Result};
use crate::{run, tables};
use fortsmith_oracle::record::Summary;
use fortsmith_oracle::{Error, Expectations};
use std::io::Write;
use std::path::{Path, PathBuf};

pub fn run(arguments: &Report, out: &mut dyn Write) -> Result {
    let mut summary = merged(&arguments.runs)?;
    if let Some(path) = &arguments.expectations {
        Expectations::read(path)?.apply(&mut summary);
    }
    let folder = &arguments.out;
    // A run that is not part of the merge would be lost.
    if folder.join("summary.json").exists()
        && folder.join(".lock").exists()
        && Summary::read(folder)?.runs != summary.runs
    {
        return Err(format!("{} holds a run of its own; give another --out", folder.display()).into());
    }
    std::fs::create_dir_all(folder).map_err(Error::io(folder))?;
    summary.write(folder)?;
    let report = render(&summary, folder)?;
    tables::summary(out, &summary, folder, false)?;
    let missing = summary.missing_shards();
    missing.iter().try_for_each(|shard| writeln!(out, "\nIncomplete: {shard}"))?;
    missing.iter().for_each(|shard| outcome::tell(&format!("warning: {shard}")));
    writeln!(out, "\nReport: {}", report.display())?;
    Ok(run::status(&summary, false))
}

/// Merges runs. One that is given twice, or is inside a merged folder too, would count twice.
fn merged(folders: &[PathBuf]) -> Result<Summary> {
    let mut summary = Summary::default();
    for folder in folders {
        let part = Summary::read(folder)?;
        if part.runs.iter().any(|run| summary.runs.iter().any(|known| known.plan == run.plan)) {
            return Err(format!("{} holds a run that an earlier folder holds too", folder.display()).into());
        }
        summary.merge(part);
    }
    Ok(summary)
}

/// Renders a run into its folder, and gives the file to open.
pub fn render(_summary: &Summary, folder: &Path) -> Result<PathBuf> {
    Ok(folder.join("summary.json"))
}
