//! Which releases of its compiler have a finding.
//!
//! Only a vendor's own releases are compared. Another vendor's compiler may fail on the same program for a reason of
//! its own, and then needs a finding of its own.

use fortsmith_oracle::record::{Finding, Identity, Outcome, Summary};
use serde::Serialize;

/// What one release does with a bug.
#[derive(Clone, Serialize)]
pub struct Mark {
    /// `gfortran 16.2.0`, with the machine if that is not the one of the vendor's first command.
    pub release: String,
    /// `wrong`, `right`, `fails in another way`, `lacks a facility` or `not tried`.
    pub said: &'static str,
    /// The style that goes with that.
    pub state: &'static str,
}

/// The commands that may share a bug with this one, with their places in the summary. It is one of them.
pub fn peers<'a>(summary: &'a Summary, own: &'a Identity) -> impl Iterator<Item = (usize, &'a Identity)> + Clone {
    // Compilers without a profile have nothing in common but the name that says so.
    let is_same_vendor = move |other: &Identity| other.name == own.name && (own.name != "other" || other == own);
    let identities = summary.compilers.iter().map(|record| &record.identity).enumerate();
    identities.filter(move |(_, other)| is_same_vendor(other) && other.waiver.is_some() == own.waiver.is_some())
}

/// Whether the record has no later release of this compiler.
pub fn is_latest(summary: &Summary, own: &Identity) -> bool {
    peers(summary, own).all(|(_, other)| other.release_numbers() <= own.release_numbers())
}

/// The newest command under which a trial has shown the finding, if that is newer than its own.
pub fn newest_with_trial<'a>(summary: &'a Summary, finding: &Finding, own: &'a Identity) -> Option<&'a Identity> {
    let fails = |other: &&Identity| finding.trial_under(other).is_some_and(|trial| trial.outcome == Outcome::Fails);
    peers(summary, own)
        .map(|peer| peer.1)
        .filter(fails)
        .filter(|other| other.release_numbers() > own.release_numbers())
        .max_by_key(|one| one.release_numbers())
}

/// A mark for each release of the compilers of these findings, the newest first. One that fails any of them is wrong.
pub fn marks(summary: &Summary, findings: &[(&Finding, &Identity)]) -> Vec<Mark> {
    let mut outcomes: Vec<(String, Option<Outcome>)> = Vec::new();
    for &(finding, own) in findings {
        let mut all: Vec<&Identity> = peers(summary, own).map(|peer| peer.1).collect();
        let usual = all.first().map(|first| machine(first));
        all.sort_by_key(|identity| std::cmp::Reverse(identity.release_numbers()));
        for identity in all {
            let place = Some(machine(identity)).filter(|own| Some(*own) != usual);
            let place = place.map(|own| format!(" on {own}")).unwrap_or_default();
            let (release, outcome) = (format!("{}{place}", name(identity)), finding.outcome_under(identity));
            match outcomes.iter_mut().find(|known| known.0 == release) {
                Some(known) => known.1 = known.1.into_iter().chain(outcome).min(),
                None => outcomes.push((release, outcome)),
            }
        }
    }
    outcomes.into_iter().map(|(release, outcome)| Mark::new(release, outcome)).collect()
}

/// `gfortran 16.2.0`.
pub fn name(identity: &Identity) -> String {
    let compiler = if identity.name == "other" { &identity.command } else { &identity.name };
    format!("{compiler} {}", identity.release).trim_end().to_owned()
}

fn machine(identity: &Identity) -> &str {
    identity.target.split('-').next().unwrap_or_default()
}

impl Mark {
    fn new(release: String, outcome: Option<Outcome>) -> Mark {
        let (said, state) = match outcome {
            Some(Outcome::Fails) => ("wrong", "violating"),
            Some(Outcome::Passes) => ("right", "conforming"),
            Some(Outcome::Unsupported) => ("lacks a facility", "unsupported"),
            Some(_) => ("fails in another way", "undecided"),
            None => ("not tried", "untested"),
        };
        Mark { release, said, state }
    }

    /// `gfortran 16.2.0: wrong; gfortran 12.2.0: right`.
    pub fn listed(marks: &[Mark]) -> String {
        marks.iter().map(|mark| format!("{}: {}", mark.release, mark.said)).collect::<Vec<_>>().join("; ")
    }
}
