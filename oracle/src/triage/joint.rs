//! The finding for a crash that several cases cause together, and none by itself.

use super::confirm::Confirmer;
use super::evidence::{self, Shown};
use super::{Triage, reproducer};
use crate::common::Result;
use crate::compiler::{Compiler, Failure};
use crate::emit::Entry;
use crate::judge::{Fault, Reference};
use crate::observe::Joint;
use crate::record::{Finding, Kind};

/// A crash that needs more cases than this is likelier a limit of size, which the standard allows (1.3.2).
const MOST_CASES: usize = 8;
/// A conforming program is to be executed as the standard says.
const CLAUSE: &str = "1.4";

impl Triage<'_> {
    /// `None` if it cannot be held against the compiler.
    pub(crate) fn on_joint(
        &self,
        compiler: &Compiler,
        joint: &Joint,
        entries: &[Entry<'_>],
    ) -> Result<Option<Finding>> {
        let _in_triage = tracing::info_span!("triage").entered();
        let kind = match joint.failure {
            None => Kind::RunCrash,
            Some(Failure::Crash) if !joint.messages.to_lowercase().contains("memory") => Kind::CompilerCrash,
            // A refusal of cases that are each taken may as well be the fault of the way in which they were joined.
            Some(_) => return Ok(None),
        };
        let fault = Fault::new(kind, &joint.messages);
        let company = Confirmer::new(compiler, entries).company(&joint.setting, None, joint.run);
        let clause = company.entries[0].case.program.dialect.cite(CLAUSE);
        let shown = reproducer::among_neighbours(compiler, &company, &fault, clause)?;
        let Some((reproducer, kept)) = shown.filter(|shown| shown.1.len() <= MOST_CASES) else { return Ok(None) };
        let cases: Vec<_> = kept.iter().map(|&place| company.entries[place].case.narrowed(joint.run)).collect();
        let references: Vec<Reference<'_>> = cases.iter().filter_map(|case| Reference::new(case).ok()).collect();
        let is_excused =
            |reference: &Reference<'_>| kind == Kind::RunCrash && reference.fragility(compiler, 0).is_some();
        let Some(reference) = references.last().filter(|_| !references.iter().any(is_excused)) else { return Ok(None) };
        let dialect = reference.case.program.dialect;
        let severity = super::severity(compiler, dialect, kind);
        let mut found = super::finding(
            compiler,
            format!("{}-among-neighbours", kind.name()),
            severity,
            kind,
            compiler.takes_free_form(dialect),
        );
        (found.clause, found.count) = (clause.to_owned(), 1);
        evidence::fill(&mut found, self.batch, &Shown { compiler, reference, fault: &fault }, Some(reproducer));
        found.expression = cases.iter().map(|case| case.summary()).collect::<Vec<String>>().join(" with ");
        Ok(Some(found))
    }
}
