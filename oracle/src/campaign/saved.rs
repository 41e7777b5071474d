//! Takes the users' files of one batch through the stages, each in its own text.

use crate::cases::Subject;
use crate::cases::form::{Form, Formed};
use crate::common::Result;
use crate::compiler::{Compiler, Failure};
use crate::judge::{self, Fault, Mark, Prepared, Tally, Undecided};
use crate::observe::{self, Observation};
use crate::record::{Finding, Kind, Summary};
use crate::triage::{self, Hit, Triage};
use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::collections::HashMap;

const LIKELIER_CULPRIT: &str = "Every compiler of the run rejects the file, so the file is the likelier culprit: it \
                                may break a rule that fortsmith does not check.";

/// What the compilers did with each file as it is saved.
///
/// They are all asked before any is judged, since a refusal weighs less when it is unanimous.
pub(super) struct SavedFiles<'a> {
    compilers: &'a [Compiler],
    /// By the file's name, an observation for each compiler.
    observations: BTreeMap<&'a str, Vec<Observation>>,
    /// The files that are left undecided because every compiler rejects them, with what one of those said.
    suspects: RefCell<BTreeMap<String, String>>,
    /// For each item that was tried by itself with operands that no compiler could see, an observation for each
    /// compiler.
    unseen: RefCell<HashMap<*const Subject, Vec<Observation>>>,
}

impl<'a> SavedFiles<'a> {
    pub(super) fn observe(compilers: &'a [Compiler], prepared: &[Prepared<'a>]) -> Result<SavedFiles<'a>> {
        let mut observations = BTreeMap::new();
        for one in prepared {
            if let (Some(saved), Some(name)) = (&one.subject.saved, &one.subject.origin) {
                let outcome = &one.reference.outcomes[0];
                let all = compilers
                    .iter()
                    .map(|compiler| observe::saved::observe(compiler, saved, one.reference.case, outcome));
                observations.insert(name.as_str(), all.collect::<Result<Vec<Observation>>>()?);
            }
        }
        Ok(SavedFiles { compilers, observations, suspects: RefCell::default(), unseen: RefCell::default() })
    }

    fn is_refused_by_all(&self, name: &str) -> bool {
        let is_refusal = |observation: &Observation| matches!(observation, Observation::Failed(Failure::Rejection, _));
        self.observations.get(name).is_some_and(|all| all.iter().all(is_refusal))
    }

    /// Counts a file's results in its own text, and gives a finding for a fault that only that text shows.
    ///
    /// `twin` is what came of the same program written afresh, and `hits` are its faults. A fault that both show is
    /// counted with the twin's hit, which can be reduced further. A whole program has no twin.
    pub(super) fn judge(
        &self,
        (compiler, triage): (&Compiler, &Triage<'_>),
        tally: &mut Tally<'a>,
        one: &Prepared<'a>,
        (twin, hits): (Option<&Observation>, &mut [Hit]),
    ) -> Result<Option<Finding>> {
        let (Some(saved), Some(name)) = (&one.subject.saved, &one.subject.origin) else { return Ok(None) };
        let place = self.compilers.iter().position(|known| std::ptr::eq(known, compiler)).unwrap_or(0);
        let observation = match twin {
            Some(twin @ (Observation::Failed(Failure::Unsupported, _) | Observation::Deferred)) => twin,
            _ => &self.observations[name.as_str()][place],
        };
        let is_suspect = self.is_refused_by_all(name) && !hits.iter().any(|hit| hit.fault.kind == Kind::RejectsValid);
        let excuse = |mark: Mark| {
            let mark = judge::excused(mark, compiler, saved, is_suspect);
            if let (Mark::Undecided(Undecided::RefusedByAll), Observation::Failed(_, messages)) = (&mark, observation) {
                self.suspects.borrow_mut().entry(name.clone()).or_insert_with(|| messages.clone());
            }
            mark
        };
        let formed = Formed { form: Form::Saved, case: Cow::Borrowed(one.reference.case), sets: vec![0] };
        let mut own: Vec<(Fault, u64)> = Vec::new();
        for (_, fault, count) in tally.count(one, &formed, observation, &excuse) {
            match hits.iter_mut().find(|hit| accounts_for(&hit.fault, &fault)) {
                Some(hit) => hit.count += count,
                None => own.push((fault, count)),
            }
        }
        let Some(worst) = own.iter().map(|own| &own.0).min_by_key(|fault| fault.kind) else { return Ok(None) };
        let Some(mut found) = triage.as_saved(compiler, saved, one.reference.case, worst)? else {
            let severity = |fault: &Fault| triage::severity(compiler, one.reference.case.program.dialect, fault.kind);
            tally.correct(&own.iter().map(|(fault, count)| (severity(fault), *count)).collect::<Vec<_>>(), 0);
            return Ok(None);
        };
        (found.count, found.cases) = (own.iter().map(|own| own.1).sum(), [name.clone()].into());
        Ok(Some(found))
    }

    /// Keeps what came of an item of a user's file by itself. In its own text a compiler often folds it, and the same
    /// statement in a program that reads its data gives what is kept here.
    pub(super) fn note(&self, subject: &Subject, form: Form, observation: &Observation) {
        if form == Form::Runtime && subject.origin.is_some() {
            self.unseen.borrow_mut().entry(subject).or_default().push(observation.clone());
        }
    }

    /// Puts in the record each item that differs, and where the compilers first part.
    pub(super) fn explain(&self, prepared: &[Prepared<'a>], summary: &mut Summary) -> Result<()> {
        for one in prepared {
            let (Some(saved), Some(name)) = (&one.subject.saved, &one.subject.origin) else { continue };
            let observations = &self.observations[name.as_str()];
            let mut differences = judge::differences(&one.reference, saved, self.compilers, observations, Form::Saved);
            for item in prepared.iter().filter(|item| item.subject.origin == one.subject.origin) {
                let Some(observations) = self.unseen.borrow_mut().remove(&std::ptr::from_ref(item.subject)) else {
                    continue;
                };
                for own in judge::differences(&item.reference, saved, self.compilers, &observations, Form::Runtime) {
                    if !differences.iter().any(|known| (known.line, &known.expression) == (own.line, &own.expression)) {
                        differences.push(own);
                    }
                }
            }
            summary.differences.append(&mut differences);
            summary.partings.extend(triage::parting(&one.reference, saved, self.compilers, observations)?);
        }
        Ok(())
    }

    /// Says in the record where the file is a likelier culprit than the compilers.
    pub(super) fn point_at_culprits(self, summary: &mut Summary) {
        for finding in summary.findings.iter_mut().filter(|finding| finding.kind == Kind::RejectsValid) {
            if !finding.cases.is_empty() && finding.cases.iter().all(|name| self.is_refused_by_all(name)) {
                finding.add_caveat(LIKELIER_CULPRIT);
            }
        }
        let note = |(name, messages): (String, String)| (name, format!("{LIKELIER_CULPRIT}\n{messages}"));
        summary.unjudged.extend(self.suspects.into_inner().into_iter().map(note));
    }
}

/// Whether a fault of the program written afresh makes one in the user's own text no news.
fn accounts_for(twin: &Fault, own: &Fault) -> bool {
    match twin.kind {
        Kind::ExtraEvaluation => false,
        Kind::Inaccurate => (own.kind, own.place()) == (twin.kind, twin.place()),
        // A twin that did not run to its end says nothing of any one item, but it has to be mended first.
        _ => twin.place().is_none() || twin.place() == own.place(),
    }
}
