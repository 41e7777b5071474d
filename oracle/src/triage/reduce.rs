//! Shrinks failing cases, by trying smaller candidates and moving to the smallest that still fails.
//!
//! Starting a compiler costs far more than one more case in its source. So in each *round* the candidates of all
//! the witnesses go to the compiler together, and no candidate is ever compiled twice.

use super::cause::Cause;
use super::known::Known;
use super::{arrays, candidates, siblings, tidying};
use crate::cases::arrays::has_arrays;
use crate::common::Result;
use crate::compiler::{Compiler, Patience};
use crate::emit::Entry;
use crate::judge::{Fault, Mark, Reference};
use crate::observe::{self, Observation};
use crate::record::Kind;
use fortsmith_engine::{Case, Exposure};
use std::collections::{HashMap, HashSet};

/// A case with one set, and what is wrong with it.
#[derive(Clone)]
pub(super) struct Witness {
    pub(super) case: Case,
    pub(super) fault: Fault,
}

pub(super) struct Reducer<'a> {
    pub(super) compiler: &'a Compiler,
    /// The faults of each case that has been tried.
    tried: HashMap<String, Option<Fault>>,
    /// The same for each case that has only been compiled.
    built: HashMap<String, Option<Fault>>,
}

/// New candidates for one case in one round, smallest first.
const PER_ROUND: usize = 24;
/// Nearly every reduction ends in ten rounds. This stops one that creeps, and leaves its case larger than need be.
const MOST_ROUNDS: usize = 60;

/// How often candidates are compiled when the failures of others have deferred them. After that they count as passing.
const ATTEMPTS: usize = 4;

/// Whether `found` may stand for `original` in a reduction.
pub(super) fn is_alike(original: &Fault, found: &Fault) -> bool {
    // A wrong type or a rewrite deep inside shows outside as a wrong value, or as a crash.
    // A wrong substring bound shows as a wrong length.
    let has_wrong_length =
        original.kind == Kind::WrongType && original.observed.as_ref().is_some_and(|value| value.text().is_some());
    let is_symptom = (has_wrong_length || matches!(original.kind, Kind::WrongValue | Kind::RunCrash))
        && matches!(found.kind, Kind::WrongValue | Kind::WrongType | Kind::ForbiddenRewrite);
    is_symptom || original.kind == found.kind
}

/// Whether the original was a wrong value in disguise: one that other operands made look small, or one that only
/// happened to equal a forbidden form's, since it survives in a case that has no such form.
fn unmasks(original: &Fault, case: &Case, found: &Fault) -> bool {
    found.kind == Kind::WrongValue
        && match original.kind {
            Kind::ForbiddenRewrite => Exposure::new(&case.program).breaches().len() == 0,
            kind => kind == Kind::Inaccurate,
        }
}

/// What a case is to the compiler: its text, which variables are hidden from it, and its context, which is its name.
fn key(case: &Case) -> String {
    let case = tidying::renamed(case);
    format!("{}{}{}", case.program.main.name, case.operands.len(), case.source(0))
}

/// The fault that a compiler shows on a case with one set, if it shows one.
fn fault_of(compiler: &Compiler, reference: &Reference<'_>, observation: &Observation) -> Option<Fault> {
    reference.marks(compiler, observation, 0, 0, false).filter_map(Mark::fault).min_by_key(|fault| fault.kind)
}

impl<'a> Reducer<'a> {
    pub(super) fn new(compiler: &'a Compiler) -> Reducer<'a> {
        Reducer { compiler, tried: HashMap::new(), built: HashMap::new() }
    }

    /// The fault of each case. One that is not valid has none.
    pub(super) fn faults(&mut self, cases: &[&Case], patience: Patience) -> Result<Vec<Option<Fault>>> {
        let keys: Vec<String> = cases.iter().map(|case| key(case)).collect();
        let mut seen = HashSet::new();
        let new = cases.iter().zip(&keys).filter(|(_, key)| !self.tried.contains_key(*key) && seen.insert(*key));
        let mut pending: Vec<(Reference<'_>, &String)> =
            new.filter_map(|(case, key)| Some((Reference::new(case).ok()?, key))).collect();
        for _ in 0..ATTEMPTS {
            let observations = observe::observe(
                self.compiler,
                &pending.iter().map(|entry| Entry::whole(entry.0.case)).collect::<Vec<_>>(),
                patience,
            )?;
            let mut deferred = Vec::new();
            for ((reference, key), observation) in pending.into_iter().zip(observations) {
                match observation {
                    Observation::Deferred => deferred.push((reference, key)),
                    _ => drop(self.tried.insert(key.clone(), fault_of(self.compiler, &reference, &observation))),
                }
            }
            pending = deferred;
        }
        Ok(keys.into_iter().map(|key| self.tried.entry(key).or_default().clone()).collect())
    }

    /// The fault that a case shows when it is compiled by itself, and neither linked nor run.
    pub(super) fn build_fault(&mut self, case: &Case) -> Result<Option<Fault>> {
        let key = key(case);
        if let Some(known) = self.built.get(&key) {
            return Ok(known.clone());
        }
        let Ok(reference) = Reference::new(case) else { return Ok(None) };
        let failure = observe::builds(self.compiler, &Entry::whole(case), Patience::Full)?;
        let observation = failure.map(|(failure, messages)| Observation::Failed(failure, messages));
        let fault = observation.and_then(|observation| fault_of(self.compiler, &reference, &observation));
        self.built.insert(key, fault.clone());
        Ok(fault)
    }

    /// Reduces each witness as far as it goes, or until its cause is a known one. Says whether its fault showed outside
    /// its batch.
    pub(super) fn shrink(&mut self, witnesses: Vec<Witness>, known: &Known) -> Result<Vec<(Witness, bool)>> {
        let originals: Vec<Case> = witnesses.iter().map(|witness| witness.case.clone()).collect();
        let is_familiar = |witness: &Witness| known.is_familiar(witness);
        let reduced = self.descend(witnesses, candidates::smaller, candidates::size, &is_familiar)?;
        let is_named = |witness: &Witness| {
            !witness.fault.kind.is_worth_telling_apart() || known.has(&known.cause_of(witness).name)
        };
        let joined = self.descend(reduced, siblings::plainer, siblings::distance, &is_named)?;
        // A sibling may do without more. For any other case, all that this would try is in the memory.
        let reduced = self.descend(joined, candidates::smaller, candidates::size, &is_named)?;
        // A hang has been seen by itself already, and a case that shrank has failed again.
        let is_sure =
            |(witness, original): &(&Witness, &Case)| witness.fault.kind.is_hang() || witness.case != **original;
        self.faults(
            &reduced.iter().zip(&originals).filter(|pair| !is_sure(pair)).map(|pair| pair.1).collect::<Vec<_>>(),
            Patience::Full,
        )?;
        let repeats: Vec<bool> =
            reduced.iter().zip(&originals).map(|pair| is_sure(&pair) || self.tried[&key(pair.1)].is_some()).collect();
        Ok(reduced.into_iter().zip(repeats).collect())
    }

    /// Makes the values of a reduced case as plain as the fault allows.
    pub(super) fn tidy(&mut self, witness: Witness) -> Result<Witness> {
        if witness.fault.kind.is_hang() {
            return Ok(witness);
        }
        if has_arrays(&witness.case) {
            return arrays::tidy(self, witness);
        }
        let cause = Cause::of(&witness).name;
        let tidied = self.descend(vec![witness.clone()], tidying::plainer, tidying::clutter, &|_| false)?.remove(0);
        Ok(if Cause::of(&tidied).name == cause { tidied } else { witness })
    }

    /// Moves each witness to its least candidate that still fails, until none does or it `is_done`.
    fn descend<Size: Ord>(
        &mut self,
        mut witnesses: Vec<Witness>,
        propose: fn(&Case) -> Vec<Case>,
        size: fn(&Case) -> Size,
        is_done: &dyn Fn(&Witness) -> bool,
    ) -> Result<Vec<Witness>> {
        let queue_for = |witness: &Witness| {
            let (own, mut seen) = (size(&witness.case), HashSet::new());
            let proposed = if is_done(witness) { Vec::new() } else { propose(&witness.case) };
            let mut queue: Vec<(Size, Case)> =
                proposed.into_iter().map(|case| (size(&case), case)).filter(|entry| entry.0 < own).collect();
            queue.sort_by(|a, b| a.0.cmp(&b.0));
            let prints =
                |case: &Case| Reference::new(case).is_ok_and(|reference| !reference.outcomes[0].printed.is_empty());
            queue.into_iter().map(|entry| entry.1).filter(move |case| prints(case) && seen.insert(key(case)))
        };
        // A short wait would take a slow crash for a hang, so only hangs are reduced with one.
        let patience =
            if witnesses.iter().any(|witness| witness.fault.kind.is_hang()) { Patience::Short } else { Patience::Full };
        let are_unlinked: Vec<bool> = witnesses.iter().map(|own| self.crashes_unlinked(own)).collect::<Result<_>>()?;
        let mut queues: Vec<_> = witnesses.iter().map(queue_for).collect();
        for _ in 0..MOST_ROUNDS {
            // Each candidate that hangs costs a time limit, so those go one at a time.
            let count = |witness: &Witness| {
                if witness.fault.kind.is_hang() { 1 } else { PER_ROUND }
            };
            let rounds: Vec<Vec<Case>> = queues
                .iter_mut()
                .zip(&witnesses)
                .map(|(queue, witness)| queue.take(count(witness)).collect())
                .collect();
            if rounds.iter().all(Vec::is_empty) {
                break;
            }
            let shared = rounds.iter().zip(&are_unlinked).filter(|(_, is_unlinked)| !**is_unlinked);
            self.faults(&shared.flat_map(|(round, _)| round).collect::<Vec<&Case>>(), patience)?;
            for (index, round) in rounds.into_iter().enumerate() {
                if let Some(smaller) = self.first_failing(&witnesses[index].fault, round, are_unlinked[index])? {
                    queues[index] = queue_for(&smaller);
                    witnesses[index] = smaller;
                }
            }
        }
        Ok(witnesses)
    }

    /// Whether a witness crashes the compiler before the link. Its candidates then go one at a time, since those that
    /// crash would spoil a shared source, and each would have to be found by halving.
    fn crashes_unlinked(&mut self, Witness { case, fault }: &Witness) -> Result<bool> {
        Ok(fault.kind == Kind::CompilerCrash && self.build_fault(case)?.is_some_and(|own| own.kind == fault.kind))
    }

    /// The first candidate that keeps a fault. Unless they go unlinked, all have been tried already.
    fn first_failing(&mut self, original: &Fault, round: Vec<Case>, is_unlinked: bool) -> Result<Option<Witness>> {
        for case in round {
            let fault = if is_unlinked { self.build_fault(&case)? } else { self.tried[&key(&case)].clone() };
            let kind = fault.as_ref().map_or("no fault", |fault| fault.kind.name());
            match fault.filter(|fault| is_alike(original, fault) || unmasks(original, &case, fault)) {
                Some(fault) => {
                    tracing::info!("reduction step to `{}`, which shows {kind}", case.summary());
                    return Ok(Some(Witness { case, fault }));
                }
                None => tracing::debug!("passed over `{}`, which shows {kind}", case.summary()),
            }
        }
        Ok(None)
    }
}
