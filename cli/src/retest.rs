//! `fortsmith retest`

use crate::arguments::Retest;
use crate::outcome::{Result, Status, plain};
use crate::report::Draft;
use crate::{columns, run};
use fortsmith_engine::Dialect;
use fortsmith_oracle::record::{Finding, Identity, Outcome, Severity, Summary};
use std::io::Write;

const OUTCOMES: [(&str, Outcome); 4] = [
    ("fail as described", Outcome::Fails),
    ("pass", Outcome::Passes),
    ("fail in another way", Outcome::FailsOtherwise),
    ("unsupported", Outcome::Unsupported),
];

pub fn run(arguments: &Retest, out: &mut dyn Write) -> Result {
    let mut draft = Draft::read(&arguments.report)?;
    let config = run::config(arguments.config.as_deref())?;
    let commands = arguments.compilers.iter().map(|text| config.command(text.trim()));
    // Only a compiler that is probed for Fortran 2018 has its heap filled, which some of those reproducers need.
    let is_later = draft.summary.findings.iter().any(|finding| finding.reproducer_name().ends_with(".f90"));
    let dialect = if is_later { Dialect::F2018 } else { Dialect::F77 };
    let compilers = run::probed(&commands.collect::<fortsmith_oracle::Result<Vec<_>>>()?, dialect)?;
    draft.summary.retest(&compilers, run::jobs(arguments.jobs))?;
    let page = draft.write()?;
    let identities: Vec<&Identity> = compilers.iter().map(|compiler| compiler.identity()).collect();
    counts(out, &draft.summary, &identities)?;
    let bugs = draft.summary.bugs();
    identities.iter().try_for_each(|identity| titles(out, &bugs, identity))?;
    writeln!(out, "\nReport: {}", page.display())?;
    let shows = |finding: &Finding| identities.iter().any(|identity| has(finding, identity, Outcome::Fails));
    Ok(if draft.summary.failures(false).any(shows) { Status::Wrong } else { Status::Clean })
}

fn has(finding: &Finding, identity: &Identity, outcome: Outcome) -> bool {
    finding.trial_under(identity).is_some_and(|trial| trial.outcome == outcome)
}

fn counts(out: &mut dyn Write, summary: &Summary, identities: &[&Identity]) -> std::io::Result<()> {
    let heading = ["reproducers under"].into_iter().chain(OUTCOMES.map(|column| column.0)).map(str::to_owned).collect();
    let row = |identity: &&Identity| {
        let count = |outcome| summary.findings.iter().filter(|finding| has(finding, identity, outcome)).count();
        [identity.command.clone()].into_iter().chain(OUTCOMES.map(|column| count(column.1).to_string())).collect()
    };
    let rows: Vec<Vec<String>> = [heading].into_iter().chain(identities.iter().map(row)).collect();
    columns::write(out, "", &rows, &[1, 2, 3, 4])
}

/// The title of each violation that a compiler shows.
fn titles(out: &mut dyn Write, bugs: &[Vec<&Finding>], identity: &Identity) -> std::io::Result<()> {
    let shows = |one: &&Finding| one.verdict == Severity::Violation && has(one, identity, Outcome::Fails);
    let shown: Vec<&Finding> = bugs.iter().filter_map(|bug| bug.iter().copied().find(shows)).collect();
    if !shown.is_empty() {
        writeln!(out, "\nUnder {}:", plain(&identity.command))?;
    }
    shown.into_iter().try_for_each(|finding| {
        let doubt = if finding.dispute().is_some() { " (disputable)" } else { "" };
        writeln!(out, "  {}{doubt}", plain(&fortsmith_reports::title(finding)))
    })
}
