//! How much of a run was not decided, and why.
//!
//! "No violations" means little if the judge gave up on many results. So above one share the headline says so, and
//! above another a campaign has not done its job.

use super::{CompilerRecord, Summary};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// Generated cases leave about one result in 3,000 undecided, so this share means that something is amiss.
const NOTABLE_SHARE: f64 = 0.02;
const MOST_SHARE: f64 = 0.10;

/// One reason for which results were undecided.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reason {
    /// How many results.
    pub count: u64,
    /// The reason, as a clause of a sentence.
    pub description: String,
    /// The shortest instance.
    pub example: String,
}

impl Reason {
    pub(crate) fn merge(&mut self, other: Reason) {
        self.count = self.count.saturating_add(other.count);
        if super::merge::is_better(&other.example, &self.example) {
            (self.description, self.example) = (other.description, other.example);
        }
    }
}

impl CompilerRecord {
    /// The share, from 0 to 1, of its results that were undecided or showed a fault that could not be confirmed.
    fn open_share(&self) -> f64 {
        let open = self.verdicts.undecided.saturating_add(self.unconfirmed);
        open as f64 / self.results.saturating_add(self.unconfirmed).max(1) as f64
    }
}

impl Summary {
    /// The reasons for undecided results under all the compiler commands, by name, the commonest first.
    pub fn reasons(&self) -> Vec<(&str, Reason)> {
        let mut all: BTreeMap<&str, Reason> = BTreeMap::new();
        for (name, reason) in self.compilers.iter().flat_map(|record| &record.reasons) {
            all.entry(name).or_default().merge(reason.clone());
        }
        let mut sorted: Vec<(&str, Reason)> = all.into_iter().collect();
        sorted.sort_by_key(|(_, reason)| Reverse(reason.count));
        sorted
    }

    /// What a headline must add if more than 2% of any command's results were not decided: the share, and the
    /// commonest reasons. It is a clause of a sentence.
    pub fn doubt(&self) -> Option<String> {
        const NAMED: usize = 2;
        let worst = self.most_open().filter(|record| record.open_share() > NOTABLE_SHARE)?;
        let mut reasons: Vec<(u64, &str)> =
            worst.reasons.values().map(|reason| (reason.count, reason.description.as_str())).collect();
        reasons.extend((worst.unconfirmed > 0).then_some((worst.unconfirmed, "a fault did not show a second time")));
        reasons.sort_by_key(|reason| Reverse(reason.0));
        let commonest: Vec<&str> = reasons.iter().take(NAMED).map(|reason| reason.1).collect();
        let under = if self.compilers.len() > 1 { format!(" under {}", worst.identity.command) } else { String::new() };
        // A record of an earlier release has no reasons.
        let because = if commonest.is_empty() { String::new() } else { format!(": {}", commonest.join("; ")) };
        Some(format!("{:.1}% of the results{under} were undecided{because}", 100.0 * worst.open_share()))
    }

    /// Whether it is a campaign in which more than 10% of some command's results were not decided.
    ///
    /// A user's own files are exempt: one doubtful line may well be the whole point of a short file.
    pub fn is_inconclusive(&self) -> bool {
        self.runs.iter().any(|run| run.plan.seed.is_some())
            && self.most_open().is_some_and(|record| record.open_share() > MOST_SHARE)
    }

    /// Says that a type which every compiler must have could not be judged, if that is so.
    pub fn broken_type(&self) -> Option<String> {
        let mut identities = self.compilers.iter().map(|record| &record.identity);
        let broken = identities.find(|identity| !identity.broken_types.is_empty())?;
        Some(format!("{} fails on the support code for {}", broken.command, broken.broken_types.join(" and ")))
    }

    fn most_open(&self) -> Option<&CompilerRecord> {
        self.compilers.iter().rev().max_by(|a, b| a.open_share().total_cmp(&b.open_share()))
    }
}
