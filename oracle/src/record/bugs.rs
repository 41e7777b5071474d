//! Gathers findings into bugs. One cause under several commands is one bug, unless the evidence says otherwise.
//!
//! A cause is only a name. Two compilers may be wrong about the same operation in ways that have nothing in common, and
//! a maintainer who is shown the other's case would rightly say that it works. And one bug may have several causes, which
//! only a reader can tell: so a review's titles have the last word.

use super::{Finding, Identity, Severity, Summary};

impl Summary {
    /// The findings, in their order, gathered into those that are one bug. No list is empty, and the findings of each
    /// have one verdict, and one cause unless a review has joined them.
    pub fn bugs(&self) -> Vec<Vec<&Finding>> {
        let mut bugs: Vec<Vec<&Finding>> = Vec::new();
        for finding in &self.findings {
            match bugs.iter_mut().find(|bug| bug.iter().all(|other| self.are_one_bug(finding, other))) {
                Some(bug) => bug.push(finding),
                None => bugs.push(vec![finding]),
            }
        }
        bugs
    }

    fn are_one_bug(&self, one: &Finding, other: &Finding) -> bool {
        let titles = one.reading.as_ref().zip(other.reading.as_ref()).map(|(one, other)| (&one.title, &other.title));
        let are_named_alike = titles.map_or(one.cause == other.cause, |(one, other)| one == other);
        if !are_named_alike || (one.verdict, one.dispute().is_some()) != (other.verdict, other.dispute().is_some()) {
            return false;
        }
        let (first, second) = (self.identity_of(one), self.identity_of(other));
        let is_waived = |identity: Option<&Identity>| identity.is_some_and(|identity| identity.waiver.is_some());
        if is_waived(first) != is_waived(second) {
            return false;
        }
        if titles.is_some() {
            return true;
        }
        let spares = |finding: &Finding, other: &Finding| finding.evidence.right_under.contains(&other.compiler);
        let is_one_vendor = first.map(|identity| &identity.name) == second.map(|identity| &identity.name);
        let are_apart = match is_one_vendor {
            // Each library is a little off on other values, which says nothing.
            _ if one.verdict == Severity::Inaccurate => false,
            // One level of optimisation may show a fault on values on which another does not.
            true => (spares(one, other) && spares(other, one)) || one.evidence.blame.contradicts(&other.evidence.blame),
            false => spares(one, other) || spares(other, one),
        };
        !are_apart
    }

    pub(crate) fn identity_of(&self, finding: &Finding) -> Option<&Identity> {
        self.compilers.iter().map(|record| &record.identity).find(|identity| identity.command == finding.compiler)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::CompilerRecord;

    /// Each finding is given as its command, the commands that get its case right, and its blame.
    fn bugs(findings: [(&str, &[&str], &[&str]); 2]) -> usize {
        let mut summary = Summary::default();
        let owned = |words: &[&str]| words.iter().map(|word| word.to_string()).collect();
        for (command, right_under, needs) in findings {
            let name = command.split(' ').next().unwrap().to_owned();
            let identity = Identity { command: command.into(), name, ..Identity::default() };
            summary.compilers.push(CompilerRecord { identity, ..CompilerRecord::default() });
            let mut finding = Finding { compiler: command.into(), cause: "one".into(), ..Finding::default() };
            (finding.evidence.right_under, finding.evidence.blame.needs) = (owned(right_under), owned(needs));
            summary.findings.push(finding);
        }
        summary.bugs().len()
    }

    #[test]
    fn one_cause_is_two_bugs_only_on_evidence() {
        assert_eq!(bugs([("f2c", &[], &[]), ("flang", &[], &["-O1", "GVNPass"])]), 1);
        assert_eq!(bugs([("f2c", &["flang"], &[]), ("flang", &[], &[])]), 2);
        assert_eq!(bugs([("gfortran -O0", &[], &[]), ("gfortran -O2", &["gfortran -O0"], &["-O1"])]), 1);
        assert_eq!(bugs([("gfortran -O0", &["gfortran -O2"], &[]), ("gfortran -O2", &["gfortran -O0"], &[])]), 2);
        assert_eq!(bugs([("gfortran -O2", &[], &["-O1", "-fa"]), ("gfortran -O3", &[], &["-O1", "-fb"])]), 2);
        assert_eq!(bugs([("gfortran -O2", &[], &["-fa"]), ("gfortran -O3", &[], &["-fb", "-fa"])]), 1);
    }
}
