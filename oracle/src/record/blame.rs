//! What brings a finding on: which flags or which pass, and which releases of its compiler.

use serde::{Deserialize, Serialize};

/// What was found out by building a finding's reproducer in other ways.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Blame {
    /// The fewest flags that bring the fault on at `-O0`; empty if none is needed. A level of optimisation comes
    /// first if no flags can stand for it, and [`Blame::pass`] comes last.
    #[serde(default, rename = "blame")]
    pub needs: Vec<String>,
    /// Whether `needs` is known. It is not if no reproducer shows the fault under other flags, and was not before release 0.6.
    #[serde(default, rename = "blame_sought")]
    pub is_sought: bool,
    /// The first pass of the optimiser after which the fault shows.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pass: Option<String>,
    /// If a level alone brings it on: the fewest flags that take it away again.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub cure: Vec<String>,
    /// Of the run's releases of this compiler, if it has several: the last one before [`Blame::first_wrong`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub last_right: Option<String>,
    /// The first from which all are wrong, up to this one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub first_wrong: Option<String>,
    /// The first after this one that is right.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub first_right_again: Option<String>,
}

impl Blame {
    /// What brings the fault on, in words. `None` if that is not known.
    pub fn flags_in_words(&self) -> Option<String> {
        let flags = self.flags().join(" ");
        self.is_sought.then(|| match &self.pass {
            Some(pass) => format!("{flags}, from the pass {pass} on"),
            None if flags.is_empty() => "no optimisation; it shows at -O0".to_owned(),
            None if !self.cure.is_empty() => format!("{flags}; it goes away with {}", self.cure.join(" ")),
            None if self.needs_a_level() => flags,
            None => format!("{flags}, even at -O0"),
        })
    }

    /// Which of the run's releases have the fault, in words. `None` if the run has only one.
    pub fn releases_in_words(&self) -> Option<String> {
        let first = self.first_wrong.as_ref()?;
        let start = match &self.last_right {
            Some(right) => format!("right in {right}, first wrong in {first}"),
            None => format!("wrong in {first}, with no earlier release seen to be right"),
        };
        Some(match &self.first_right_again {
            Some(right) => format!("{start}; right again in {right}"),
            None => format!("{start}; no later release was seen to be right"),
        })
    }

    fn flags(&self) -> Vec<&str> {
        self.needs.iter().filter(|&need| Some(need) != self.pass.as_ref()).map(String::as_str).collect()
    }

    fn needs_a_level(&self) -> bool {
        self.needs.iter().any(|need| need.starts_with("-O"))
    }

    /// Whether two findings of one compiler lie in different parts of it.
    ///
    /// A bare level says too little: a fault in the front end may need one only to have its garbage left in a register.
    pub(super) fn contradicts(&self, other: &Blame) -> bool {
        let parts = |blame: &Blame| -> Vec<String> {
            blame.needs.iter().filter(|need| !need.starts_with("-O")).cloned().collect()
        };
        let (own, others) = (parts(self), parts(other));
        !own.is_empty() && !others.is_empty() && own.iter().all(|part| !others.contains(part))
    }
}
