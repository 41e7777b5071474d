//! The causes that need no reduction under one compiler: those on record, and those that the run has found.

use super::arrays::SYMPTOMS;
use super::cause::Cause;
use super::reduce::Witness;
use crate::cases::arrays::has_arrays;
use crate::record::Kind;
use std::collections::BTreeSet;

/// Causes by their names, which is all that an expectations file has of them.
#[derive(Default)]
pub(super) struct Known {
    on_record: BTreeSet<String>,
    found: BTreeSet<String>,
    /// A user's file is reduced in full whatever is known, since an expectation says which cause each file shows.
    are_cases_generated: bool,
}

impl Known {
    pub(super) fn new(on_record: BTreeSet<String>, found: BTreeSet<String>, are_cases_generated: bool) -> Known {
        Known { on_record, found, are_cases_generated }
    }

    /// The same causes, to keep their names but cut no reduction short.
    pub(super) fn for_naming(&self) -> Known {
        Known::new(self.on_record.clone(), self.found.clone(), false)
    }

    /// Whether a generated hit with this cause needs no more work.
    pub(super) fn recognises(&self, name: &str) -> bool {
        self.are_cases_generated && self.has(name)
    }

    /// Whether a witness has such a cause.
    pub(super) fn is_familiar(&self, witness: &Witness) -> bool {
        self.names().next().is_some() && self.recognises(&self.cause_of(witness).name)
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.on_record.contains(name) || self.found.contains(name)
    }

    /// Whether somebody has looked at this cause already, and the run only meets it again by chance.
    pub(super) fn is_old_news(&self, name: &str) -> bool {
        self.are_cases_generated && self.on_record.contains(name)
    }

    /// The kind and the words of each cause that it recognises.
    pub(super) fn names(&self) -> impl Iterator<Item = (Kind, &str)> {
        let names = self.on_record.union(&self.found).filter(|_| self.are_cases_generated);
        names.filter_map(|name| Kind::split(name))
    }

    pub(super) fn learn(&mut self, cause: &Cause) {
        self.found.insert(cause.name.clone());
    }

    /// The cause of a witness. A known one keeps its name, so that no expectation stops matching when the rules that join
    /// causes improve.
    pub(super) fn cause_of(&self, witness: &Witness) -> Cause {
        let mut cause = Cause::of(witness);
        if !self.has(&cause.name) {
            cause.broaden();
        }
        if !self.has(&cause.name)
            && has_arrays(&witness.case)
            && let Some(name) = self.under_another_symptom(&cause.name)
        {
            cause.name = name;
        }
        cause
    }

    /// A program that reads beside an array prints garbage on one day and dies on the next, and that is one bug.
    fn under_another_symptom(&self, name: &str) -> Option<String> {
        let (_, words) = Kind::split(name).filter(|(kind, _)| SYMPTOMS.contains(kind))?;
        SYMPTOMS.iter().map(|kind| format!("{}-{words}", kind.name())).find(|name| self.found.contains(name))
    }
}
