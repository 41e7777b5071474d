//! From the faulty results of a batch to one finding for each cause.
//!
//! A *hit* is a faulty result. Reducing one costs many compilations and one bug gives hundreds, so only a few are
//! reduced, together, in a *wave* ([`reduce`]). A reduced case is a *witness*, and names the *cause* ([`cause`]).
//! The other hits are then tried with that cause cut out: one that now passes is explained by it, and one that
//! still fails shows another fault, and goes into the next wave. A hit that shows only in its batch is looked for there
//! once more ([`confirm`]).
//!
//! Cases that hold [`arrays`] go the same way, with steps and words of their own.
//!
//! None of this depends on other batches, so findings do not depend on jobs or shards. Only the [`evidence`] is
//! skipped once an earlier batch has recorded it.

mod arrays;
mod candidates;
mod cause;
mod confirm;
mod definitions;
mod evidence;
mod features;
mod grouping;
mod invalid;
mod joint;
mod message;
mod parting;
mod reduce;
mod reproducer;
mod saved;
mod subset;
mod tidying;

pub(crate) use cause::Pattern;
pub(crate) use invalid::on_invalid;
pub(crate) use parting::parting;

use crate::cases::arrays::has_arrays;
use crate::common::Result;
use crate::common::text;
use crate::compiler::Compiler;
use crate::emit::Entry;
use crate::judge::Fault;
use crate::observe::Setting;
use crate::record::{Finding, Kind, Severity, reproducer_name};
use confirm::Confirmer;
use fortsmith_engine::{Case, Dialect};
use grouping::{Group, Sorted};
use reduce::{Reducer, Witness};
use std::cell::Cell;
use std::sync::Mutex;
use std::time::{Duration, Instant};

/// A faulty result, standing for all of its kind in one entry.
#[derive(Clone)]
pub(crate) struct Hit {
    /// The entry's case, with the one set that showed the fault.
    pub(crate) case: Case,
    pub(crate) fault: Fault,
    pub(crate) count: u64,
    pub(crate) origin: Option<String>,
    /// The entry's place in its batch, and the set.
    pub(crate) entry: (usize, usize),
    /// The source in which it showed.
    pub(crate) setting: Setting,
}

pub(crate) struct Triage<'a> {
    pub(crate) compilers: &'a [Compiler],
    pub(crate) batch: u64,
    /// Whether an earlier batch has recorded evidence for the finding with this id.
    pub(crate) is_described: &'a (dyn Fn(&str) -> bool + Sync),
    /// What has hung each compiler command so far in this run.
    pub(crate) hangs: &'a Mutex<Vec<(String, Pattern)>>,
    /// The time spent on this batch's hits.
    pub(crate) time: Cell<Duration>,
}

#[derive(Default)]
pub(crate) struct Report {
    pub(crate) findings: Vec<Finding>,
    /// Faults that did not show a second time.
    pub(crate) unconfirmed: Vec<(Severity, u64)>,
    pub(crate) unreduced: u64,
    /// Causes that stop a whole batch.
    pub(crate) obstacles: Vec<Pattern>,
}

impl<'a> Triage<'a> {
    fn others(&self, compiler: &Compiler) -> impl Iterator<Item = &'a Compiler> {
        self.compilers.iter().filter(move |other| !std::ptr::eq(*other, compiler))
    }

    pub(crate) fn hangs_of(&self, compiler: &Compiler) -> Vec<Pattern> {
        let hangs = self.hangs.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        hangs.iter().filter(|hang| hang.0 == compiler.identity().command).map(|hang| hang.1.clone()).collect()
    }

    pub(crate) fn findings(&self, compiler: &Compiler, hits: Vec<Hit>, entries: &[Entry<'_>]) -> Result<Report> {
        let (mut report, started) = (Report::default(), Instant::now());
        let (mut reducer, mut confirmer) = (Reducer::new(compiler), Confirmer::new(compiler, entries));
        let named = |cause: &str, witness: &Witness| {
            let (dialect, kind) = (witness.case.program.dialect, witness.fault.kind);
            let severity = severity(compiler, dialect, kind);
            finding(compiler, cause.to_owned(), severity, kind, compiler.takes_free_form(dialect))
        };
        let is_new = |cause: &str, witness: &Witness| !(self.is_described)(&named(cause, witness).id);
        let (with_arrays, scalar) = hits.into_iter().partition(|hit| has_arrays(&hit.case));
        let mut sorted = grouping::group(&mut reducer, &mut confirmer, scalar)?;
        sorted.join(arrays::group((&mut reducer, &mut confirmer), with_arrays, &is_new)?);
        let Sorted { groups, mut unconfirmed, left } = sorted;
        report.unreduced = left.iter().filter(|hit| hit.fault.kind != Kind::Inaccurate).map(|hit| hit.count).sum();
        left.iter()
            .for_each(|hit| tracing::info!("left `{}` unreduced: the batch has had its waves", hit.case.summary()));
        for Group { cause, witness, hits } in groups {
            let (mut found, kind) = (named(&cause.name, &witness), witness.fault.kind);
            (found.clause, found.count) = (cause.clause.to_owned(), hits.iter().map(|hit| hit.count).sum());
            found.cases = hits.iter().filter_map(|hit| hit.origin.clone()).collect();
            if !(self.is_described)(&found.id)
                && !evidence::describe(self, (&mut reducer, &mut confirmer), (&witness, &hits[0]), &mut found)?
            {
                unconfirmed.extend(hits);
                continue;
            }
            if found.kind.is_hang() {
                self.hangs
                    .lock()
                    .unwrap_or_else(std::sync::PoisonError::into_inner)
                    .push((found.compiler.clone(), cause.pattern.clone()));
            }
            // Whether such a case was reduced depends on other batches, so nothing in this one may follow from it.
            let is_told = has_arrays(&hits[0].case) && arrays::is_named_by_its_message(&witness);
            report.obstacles.extend(((kind.stops_the_build() || kind.is_hang()) && !is_told).then_some(cause.pattern));
            report.findings.push(found);
        }
        for Hit { case, fault, count, .. } in unconfirmed {
            tracing::info!("unconfirmed: `{}` showed {} once, and not again", case.summary(), fault.kind.name());
            report.unconfirmed.push((severity(compiler, case.program.dialect, fault.kind), count));
        }
        self.time.set(self.time.get() + started.elapsed());
        Ok(report)
    }
}

pub(crate) fn severity(compiler: &Compiler, dialect: Dialect, kind: Kind) -> Severity {
    match kind {
        Kind::Inaccurate => Severity::Inaccurate,
        _ if compiler.claims(dialect) => Severity::Violation,
        _ => Severity::Differs,
    }
}

/// A finding with its names, and nothing else yet.
fn finding(compiler: &Compiler, cause: String, verdict: Severity, kind: Kind, is_free_form: bool) -> Finding {
    let command = compiler.identity().command.clone();
    let id = format!("{cause}-{}", text::digest(&format!("{command} {}", verdict.name())));
    Finding {
        reproducer: format!("findings/{id}/{}", reproducer_name(is_free_form)),
        id,
        cause,
        verdict,
        kind,
        compiler: command,
        ..Finding::default()
    }
}
