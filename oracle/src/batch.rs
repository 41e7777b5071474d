//! One batch: the unit of work that is compiled together, judged, and recorded as a whole.

use crate::assess::{Mark, Reference};
use crate::compiler::{Compiler, Patience};
use crate::emit::{Entry, Packing};
use crate::error::Result;
use crate::form::{self, Form, Formed};
use crate::observe::{self, Observation};
use crate::record::{CompilerRecord, Kind, Summary};
use crate::tally::{self, Tally};
use crate::triage::{self, Hit, Pattern, Triage};
use fortsmith_engine::Case;

/// Where a campaign's cases come from.
pub trait Source: Sync {
    /// Batch number `index`, or `None` past the last. It must depend on the index alone.
    fn batch(&self, index: u64) -> Option<Batch>;
}

/// Cases that are compiled together.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Batch {
    /// Valid cases.
    pub subjects: Vec<Subject>,
    /// Programs that break a rule.
    pub invalid: Vec<InvalidCase>,
}

/// A valid case, and where it came from.
#[derive(Clone, Debug)]
pub struct Subject {
    pub(crate) case: Case,
    /// The case file.
    pub(crate) origin: Option<String>,
    /// Clauses that its file says it is about.
    pub(crate) clauses: Vec<String>,
    /// It is a whole file, to compile in one form only. Its items are subjects of their own too.
    pub(crate) is_as_written: bool,
    /// How many expressions it adds to the count.
    pub(crate) expressions: u64,
}

impl From<Case> for Subject {
    fn from(case: Case) -> Subject {
        Subject { case, origin: None, clauses: Vec::new(), is_as_written: false, expressions: 1 }
    }
}

/// A program that breaks a rule, and so has no right value.
#[derive(Clone, Debug)]
pub struct InvalidCase {
    pub(crate) rule: String,
    pub(crate) clause: String,
    pub(crate) form: &'static str,
    pub(crate) source: String,
    pub(crate) is_free_form: bool,
    pub(crate) origin: Option<String>,
}

impl InvalidCase {
    /// A fixed-form program. `is_folded` says that the compiler meets the fault among constants.
    pub fn new(rule: &str, clause: &str, is_folded: bool, source: String) -> InvalidCase {
        let form = if is_folded { Form::Folded } else { Form::Runtime }.name();
        InvalidCase {
            rule: rule.to_owned(),
            clause: clause.to_owned(),
            form,
            source,
            is_free_form: false,
            origin: None,
        }
    }
}

/// A subject, with all that does not depend on the compiler.
pub(crate) struct Prepared<'b> {
    pub(crate) subject: &'b Subject,
    pub(crate) reference: Reference<'b>,
    pub(crate) forms: Vec<Formed<'b>>,
    pub(crate) clauses: Vec<&'b str>,
}

impl<'b> Prepared<'b> {
    fn new(subject: &'b Subject) -> Option<Prepared<'b>> {
        let Subject { case, is_as_written, .. } = subject;
        Some(Prepared {
            subject,
            reference: Reference::new(case)?,
            forms: form::forms(case, *is_as_written),
            clauses: tally::clauses(subject),
        })
    }
}

/// Judges every compiler on a batch.
pub(crate) fn judge(batch: &Batch, triage: &Triage<'_>) -> Result<Summary> {
    let prepared: Vec<Prepared<'_>> = batch.subjects.iter().filter_map(Prepared::new).collect();
    let mut summary = Summary { coverage: tally::coverage(&prepared), ..Summary::default() };
    for compiler in triage.compilers {
        let mut part = judge_one(compiler, &prepared, triage)?;
        for case in &batch.invalid {
            let (record, finding) = crate::invalid::observe(compiler, case, triage.batch)?;
            part.compilers[0].add_invalid(record);
            part.merge(Summary { findings: finding.into_iter().collect(), ..Summary::default() });
        }
        summary.merge(part);
    }
    Ok(summary)
}

fn judge_one<'b>(compiler: &'b Compiler, prepared: &[Prepared<'b>], triage: &Triage<'_>) -> Result<Summary> {
    let mut tally = Tally::new(compiler, prepared.iter().map(|one| one.subject.expressions).sum());
    let mut summary = Summary::default();
    let all = prepared.iter().flat_map(|one| one.forms.iter().map(move |formed| (one, formed)));
    // Each hang costs many time limits, so generated cases like one that hung are not tried again.
    let hangs = triage.hangs_of(compiler);
    let (aside, mut pending): (Vec<_>, Vec<_>) = all.partition(|&(one, formed)| {
        one.subject.origin.is_none() && hangs.iter().any(|pattern| pattern.is_in(&formed.case))
    });
    aside.into_iter().for_each(|(one, formed)| drop(tally.count(one, formed, &Observation::Deferred)));
    // Only neighbours with equally many sets can form a chain.
    pending.sort_by_key(|(_, formed)| (formed.form == Form::Written, formed.sets.len()));
    let mut rounds = vec![(pending, 6)];
    while let Some((pending, retries)) = rounds.pop() {
        let entries: Vec<Entry<'_>> = pending
            .iter()
            .map(|(_, formed)| Entry { keeps_names: formed.form == Form::Written, ..Entry::whole(&formed.case) })
            .collect();
        let observations = observe::observe_packed(compiler, &entries, Patience::Full, Packing::Chained)?;
        let (mut hits, mut deferred): (Vec<Hit>, Vec<_>) = (Vec::new(), Vec::new());
        for (position, (&(one, formed), observation)) in pending.iter().zip(&observations).enumerate() {
            match observation {
                Observation::Deferred if retries > 0 => deferred.push((one, formed)),
                _ => hits.extend(hits_of(one, formed, position, tally.count(one, formed, observation))),
            }
        }
        let report = triage.findings(compiler, hits, &entries)?;
        tally.correct(&report);
        summary.merge(Summary { findings: report.findings, ..Summary::default() });
        // What resembles a failure goes last, with no retry, so that it cannot hold up the rest.
        let (alike, others): (Vec<_>, Vec<_>) = deferred
            .into_iter()
            .partition(|(_, formed)| report.obstacles.iter().any(|pattern: &Pattern| pattern.is_in(&formed.case)));
        rounds.extend([(alike, 0), (others, retries - 1)].into_iter().filter(|round| !round.0.is_empty()));
    }
    let record: CompilerRecord = tally.finish();
    summary.compilers = vec![record];
    Ok(summary)
}

/// One hit for each kind of fault of each item, on the first set that shows it.
fn hits_of(one: &Prepared<'_>, formed: &Formed<'_>, position: usize, faults: Vec<(usize, usize, Mark)>) -> Vec<Hit> {
    let mut hits: Vec<(usize, Hit)> = Vec::new();
    for (run, item, mark) in faults {
        let Mark::Faulty(fault) = mark else { continue };
        // Only a value belongs to one item; anything else is the whole program's.
        let item = if fault.observed.is_some() && fault.kind != Kind::ExtraEvaluation { item } else { usize::MAX };
        match hits.iter_mut().find(|(known, hit)| *known == item && hit.fault.kind == fault.kind) {
            Some((_, hit)) => hit.count += 1,
            None => hits.push((
                item,
                triage::Hit {
                    case: formed.case.narrowed(run),
                    fault,
                    count: 1,
                    origin: one.subject.origin.clone(),
                    entry: (position, run),
                    item,
                },
            )),
        }
    }
    hits.into_iter().map(|entry| entry.1).collect()
}
