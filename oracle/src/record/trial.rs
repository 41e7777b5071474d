//! A *trial*: what a finding's reproducer did when it was built and run under one compiler command.

use super::{Finding, Identity};
use serde::{Deserialize, Serialize};

/// One build and run of a reproducer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trial {
    /// The compiler command.
    pub compiler: String,
    /// The compiler's own line about its version.
    pub version: String,
    /// What came of it.
    pub outcome: Outcome,
    /// The shell commands that were followed. Empty if the program passed.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub command: String,
    /// What the compiler and the program wrote, and how they ended. Empty if the program passed.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub output: String,
}

/// What a reproducer does under a compiler command.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    /// It fails in the way that the finding describes.
    Fails,
    /// It fails in another way, which says nothing about the finding.
    FailsOtherwise,
    /// The compiler lacks something that it needs.
    Unsupported,
    /// The compiler gets it right.
    Passes,
}

impl Outcome {
    pub(crate) fn of_failure(is_as_described: bool) -> Outcome {
        if is_as_described { Outcome::Fails } else { Outcome::FailsOtherwise }
    }
}

impl Trial {
    /// Whether it was made with this command, in this version.
    fn is_under(&self, identity: &Identity) -> bool {
        (&self.compiler, &self.version) == (&identity.command, &identity.version)
    }
}

impl Finding {
    /// The trial of its reproducer under a compiler, if there has been one.
    pub fn trial_under(&self, identity: &Identity) -> Option<&Trial> {
        self.evidence.trials.iter().find(|trial| trial.is_under(identity))
    }

    /// Whether a compiler has this fault: by a trial, or else by what its run saw. `None` if neither says.
    pub fn outcome_under(&self, identity: &Identity) -> Option<Outcome> {
        let (evidence, command) = (&self.evidence, &identity.command);
        match self.trial_under(identity) {
            Some(trial) => Some(trial.outcome),
            None if *command == self.compiler => (evidence.version == identity.version).then_some(Outcome::Fails),
            None if evidence.wrong_under.contains(command) => Some(Outcome::Fails),
            None => evidence.right_under.contains(command).then_some(Outcome::Passes),
        }
    }

    /// Keeps a trial in the place of an earlier one under its compiler, and lets it correct the lists of commands.
    pub(crate) fn add_trial(&mut self, trial: Trial) {
        let evidence = &mut self.evidence;
        evidence.trials.retain(|earlier| (&earlier.compiler, &earlier.version) != (&trial.compiler, &trial.version));
        if trial.compiler != self.compiler {
            for (list, outcome) in
                [(&mut evidence.right_under, Outcome::Passes), (&mut evidence.wrong_under, Outcome::Fails)]
            {
                list.retain(|command| *command != trial.compiler);
                list.extend((trial.outcome == outcome).then(|| trial.compiler.clone()));
            }
        }
        evidence.trials.push(trial);
    }
}
