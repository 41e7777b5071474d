//! What changed since a baseline.
//!
//! A finding's id holds its command, which two versions of a compiler need not share. So commands are paired by
//! compiler name and options, and findings by cause.

use super::findings::{Class, column_of, extension};
use super::phrase::Phrase;
use crate::clauses;
use fortsmith_oracle::record::{CompilerRecord, Finding, Identity, Run, Summary};
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Serialize)]
pub struct Comparison<'a> {
    pub pairs: Vec<Pair<'a>>,
    /// Commands that the baseline has no counterpart of.
    pub only_now: Vec<&'a str>,
    /// The baseline's commands that nothing was compared with.
    pub only_before: Vec<&'a str>,
    /// Something to weigh before believing a change.
    pub caveat: Option<&'static str>,
}

/// A command and its counterpart in the baseline.
#[derive(Serialize)]
pub struct Pair<'a> {
    pub before: &'a Identity,
    pub now: &'a Identity,
    /// `1 new, 2 fixed, 0 unchanged`.
    pub tally: String,
    pub changes: Vec<Change<'a>>,
}

#[derive(Serialize)]
pub struct Change<'a> {
    pub status: Status,
    pub label: &'static str,
    pub class: Class,
    pub clause: &'a str,
    pub phrase: Phrase,
    /// The finding in this report, if it still occurs.
    pub id: Option<&'a str>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    New,
    Fixed,
    /// It was not seen, but nothing exercised its clause or its dialect.
    Untested,
    Unchanged,
}

impl Status {
    fn label(self) -> &'static str {
        match self {
            Status::New => "new",
            Status::Fixed => "fixed",
            Status::Untested => "not retested",
            Status::Unchanged => "unchanged",
        }
    }
}

impl<'a> Comparison<'a> {
    pub fn new(summary: &'a Summary, baseline: &'a Summary) -> Comparison<'a> {
        let (mut pairs, mut only_now) = (Vec::new(), Vec::new());
        for (column, record) in summary.compilers.iter().enumerate() {
            match counterpart(baseline, &record.identity) {
                Some((old_column, before)) => {
                    let changes = changes(summary, record, &by_cause(summary, column), &by_cause(baseline, old_column));
                    pairs.push(Pair { before, now: &record.identity, tally: tally(&changes), changes });
                }
                None => only_now.push(record.identity.command.as_str()),
            }
        }
        let only_before = baseline.compilers.iter().map(|record| &record.identity);
        let only_before = only_before.filter(|identity| pairs.iter().all(|pair| pair.before != *identity));
        let only_before = only_before.map(|identity| identity.command.as_str()).collect();
        let is_unlike = |pair: &Pair<'_>| cases(summary, pair.now) != cases(baseline, pair.before);
        let caveat = pairs.iter().any(is_unlike).then_some(
            "The two sides did not run the same cases, so a rare finding can look new or fixed by chance. \
             Run its reproducer to be sure.",
        );
        Comparison { pairs, only_now, only_before, caveat }
    }
}

/// Among the commands with this name and these options: the same command, else the same target, else the newest.
fn counterpart<'a>(baseline: &'a Summary, now: &Identity) -> Option<(usize, &'a Identity)> {
    let identities = baseline.compilers.iter().map(|record| &record.identity).enumerate();
    identities.filter(|(_, old)| old.name == now.name && old.options == now.options).max_by_key(|(_, old)| {
        (old.command == now.command, old.target == now.target, old.release == now.release, clauses::order(&old.release))
    })
}

fn by_cause(summary: &Summary, column: usize) -> BTreeMap<&str, &Finding> {
    let own = summary.findings.iter().filter(|finding| column_of(summary, finding) == Some(column));
    own.map(|finding| (finding.cause.as_str(), finding)).collect()
}

fn changes<'a>(
    summary: &Summary,
    record: &CompilerRecord,
    now: &BTreeMap<&str, &'a Finding>,
    before: &BTreeMap<&str, &'a Finding>,
) -> Vec<Change<'a>> {
    let was_retested = |finding: &Finding| {
        let ran = |dialect| summary.runs.iter().any(|run| run.plan.dialect == dialect || !run.plan.cases.is_empty());
        record.clauses.get(&finding.clause).is_some_and(|clause| clause.conforming > 0)
            && extension(&finding.evidence.dialect).is_none_or(ran)
    };
    let change = |status: Status, finding: &'a Finding| Change {
        status,
        label: status.label(),
        class: Class::of(finding, Some(&record.identity)),
        clause: &finding.clause,
        phrase: Phrase::of(finding),
        id: matches!(status, Status::New | Status::Unchanged).then_some(&finding.id),
    };
    let present = now.iter().map(|(cause, finding)| {
        change(if before.contains_key(cause) { Status::Unchanged } else { Status::New }, finding)
    });
    let gone = before
        .iter()
        .filter(|(cause, _)| !now.contains_key(*cause))
        .map(|(_, finding)| change(if was_retested(finding) { Status::Fixed } else { Status::Untested }, finding));
    let mut changes: Vec<Change<'a>> = present.chain(gone).collect();
    changes.sort_by_key(|change| (change.status, change.class));
    changes
}

fn tally(changes: &[Change<'_>]) -> String {
    let part = |status: Status| {
        let count = changes.iter().filter(|change| change.status == status).count();
        (count > 0 || status != Status::Untested).then(|| format!("{count} {}", status.label()))
    };
    let parts = [Status::New, Status::Fixed, Status::Untested, Status::Unchanged].into_iter().filter_map(part);
    parts.collect::<Vec<_>>().join(", ")
}

/// What settles the cases that a command was given. A run that ends by the clock has only its batches to show.
fn cases<'a>(summary: &'a Summary, identity: &Identity) -> BTreeSet<impl Ord + use<'a>> {
    let runs = summary.runs.iter().filter(|run| run.plan.compilers.iter().any(|entry| entry.0 == identity.command));
    runs.map(|Run { plan, batches, .. }| {
        (&plan.kind, &plan.fortsmith, &plan.dialect, plan.seed, plan.count, plan.shard, &plan.cases, batches)
    })
    .collect()
}
