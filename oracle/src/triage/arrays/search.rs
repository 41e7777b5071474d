//! Takes the [`steps`] that keep a fault, with as few compilations as it can.
//!
//! In a round, several steps are each tried alone. The first that keeps the fault is taken, and the others that did are
//! *promising*. The next round supposes that they keep it together too: it checks that, and at the same time tries
//! further steps from there. A step that has failed is not tried again until nothing else is left.
//!
//! A candidate that stops the compiler spoils the source that it is in. So a refusal or a crash is reduced one
//! candidate at a time, and without linking.

use super::draft::Draft;
use super::steps::{self, Key, Step};
use super::traits::Traits;
use crate::cases::arrays::has_arrays;
use crate::common::Result;
use crate::compiler::Patience;
use crate::judge::{Fault, Reference};
use crate::record::Kind;
use crate::triage::known::Known;
use crate::triage::message::telling;
use crate::triage::reduce::{Reducer, Witness};
use fortsmith_engine::{Case, Program, SourceForm};
use std::collections::HashMap;

/// Candidates of one case in one round. Starting and linking cost as much as compiling five to twenty.
const PER_ROUND: usize = 12;
/// With fewer candidates than this, a round takes some of the next stage too.
const FEW: usize = 5;
/// Nearly every reduction ends before this many candidates. One that creeps leaves its case larger than need be.
const MOST_TRIES: usize = 200;
/// The same for tidying, for which the cause does not wait.
const MOST_TRIES_TO_TIDY: usize = 40;
/// Each candidate that hangs costs a time limit.
const MOST_HANGS: usize = 12;
/// How often the steps that have failed are tried again, on the case that others have changed since. Candidates that go
/// one at a time cost more, and get one such pass.
const LATER_PASSES: usize = 2;

#[derive(Clone, Copy, PartialEq)]
enum Goal {
    Reduce,
    /// Only the values and the extents change, and the cause must not.
    Tidy,
}

/// How candidates are shown to the compiler.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    /// Many in one program.
    Together,
    /// One is compiled, and not linked.
    Unlinked,
    /// One is compiled, linked and run.
    Alone(Patience),
}

struct Search {
    goal: Goal,
    way: Way,
    /// The smallest case yet that shows the fault.
    witness: Witness,
    /// `None` if the case cannot be edited.
    draft: Option<Draft>,
    promising: Vec<Step>,
    /// For each step that has failed, the number of moves that had been made by then.
    failed: HashMap<Key, usize>,
    moves: usize,
    passes: usize,
    tries: usize,
    /// The offset of the element that was last seen to be wrong.
    element: usize,
}

#[derive(Default)]
struct Round {
    /// The case after the promising steps. The candidates are made from it, if there is one.
    supposed: Option<Draft>,
    candidates: Vec<(Step, Draft)>,
}

/// An array of the wrong shape gives wrong values to what uses it, and a program that reads beside an array may get
/// anything or die. So these are symptoms of one another.
pub(in crate::triage) const SYMPTOMS: [Kind; 4] = [Kind::WrongValue, Kind::WrongShape, Kind::WrongType, Kind::RunCrash];

/// Whether `found` may stand for `original` in a reduction. A compiler's complaint must stay the same.
pub(in crate::triage) fn is_alike(original: &Fault, found: &Fault) -> bool {
    match (original.kind, found.kind) {
        (Kind::Inaccurate, Kind::WrongValue) | (Kind::WrongValue, Kind::ForbiddenRewrite) => true,
        (original, found) if SYMPTOMS.contains(&original) => SYMPTOMS.contains(&found),
        _ => original.kind == found.kind && telling(original) == telling(found),
    }
}

/// Reduces each witness as far as it goes, or until its cause is a known one. Says whether its fault showed outside its
/// batch.
pub(in crate::triage) fn shrink(
    reducer: &mut Reducer<'_>,
    witnesses: Vec<Witness>,
    known: &Known,
) -> Result<Vec<(Witness, bool)>> {
    let mut searches: Vec<Search> =
        witnesses.into_iter().map(|witness| Search::new(reducer, witness, Goal::Reduce)).collect::<Result<_>>()?;
    run(reducer, &mut searches, known)?;
    let mut reduced = Vec::new();
    for Search { witness, way, moves, .. } in searches {
        // A hang has been seen by itself already, and a case that shrank has failed again.
        let is_sure = moves > 0 || witness.fault.kind.is_hang() || way == Way::Unlinked;
        let repeats = is_sure || reducer.faults(&[&witness.case], Patience::Full)?.remove(0).is_some();
        reduced.push((witness, repeats));
    }
    Ok(reduced)
}

/// Makes the extents and the values of a reduced case as plain as the fault allows.
pub(in crate::triage) fn tidy(reducer: &mut Reducer<'_>, witness: Witness) -> Result<Witness> {
    let mut searches = [Search::new(reducer, witness, Goal::Tidy)?];
    run(reducer, &mut searches, &Known::default())?;
    let [search] = searches;
    Ok(search.witness)
}

fn run(reducer: &mut Reducer<'_>, searches: &mut [Search], known: &Known) -> Result<()> {
    let mut open: Vec<&mut Search> = searches.iter_mut().collect();
    while !open.is_empty() {
        open.retain(|search| !known.is_familiar(&search.witness));
        let rounds = open.into_iter().filter_map(|search| Some((search.next_round()?, search)));
        let (rounds, searches): (Vec<Round>, Vec<&mut Search>) = rounds.unzip();
        // This fills the reducer's memory, from which each search then takes its own.
        let shared = rounds.iter().zip(&searches).filter(|(_, search)| search.way == Way::Together);
        reducer.faults(&shared.flat_map(|(round, _)| round.cases()).collect::<Vec<&Case>>(), Patience::Full)?;
        open = searches;
        for (search, round) in open.iter_mut().zip(rounds) {
            let faults = match search.way {
                Way::Together => reducer.faults(&round.cases(), Patience::Full)?,
                Way::Alone(patience) => reducer.faults(&round.cases(), patience)?,
                Way::Unlinked => {
                    round.cases().into_iter().map(|own| reducer.build_fault(own)).collect::<Result<_>>()?
                }
            };
            search.learn(round, faults);
        }
    }
    Ok(())
}

impl Round {
    fn cases(&self) -> Vec<&Case> {
        self.supposed.iter().chain(self.candidates.iter().map(|candidate| &candidate.1)).map(|own| &own.case).collect()
    }
}

impl Search {
    fn new(reducer: &mut Reducer<'_>, witness: Witness, goal: Goal) -> Result<Search> {
        let kind = witness.fault.kind;
        let way = match kind {
            // A short wait would take a slow crash for a hang, so only hangs are reduced with one.
            _ if kind.is_hang() => Way::Alone(Patience::Short),
            _ if !kind.stops_the_build() => Way::Together,
            _ if reducer.build_fault(&witness.case)?.is_some_and(|own| is_alike(&witness.fault, &own)) => Way::Unlinked,
            // The linker may be what complains.
            _ => Way::Alone(Patience::Full),
        };
        let draft = Draft::of(&witness.case);
        let item = draft.as_ref().and_then(|draft| faulty_item(draft, &witness));
        let promising = item.filter(|_| goal == Goal::Reduce).map(steps::slice).into_iter().collect();
        let (failed, element) = (HashMap::new(), wrong_element(&witness).unwrap_or(0));
        Ok(Search { goal, way, witness, draft, promising, failed, moves: 0, passes: 0, tries: 0, element })
    }

    /// `None` when the search is over.
    fn next_round(&mut self) -> Option<Round> {
        let most = match self.goal {
            _ if self.witness.fault.kind.is_hang() => MOST_HANGS,
            Goal::Reduce => MOST_TRIES,
            Goal::Tidy => MOST_TRIES_TO_TIDY,
        };
        // The reducer of scalar cases goes on from here, unless the compiler's message has named the cause.
        let is_scalar = !has_arrays(&self.witness.case) && telling(&self.witness.fault).is_none();
        if self.tries >= most || is_scalar {
            return None;
        }
        let (draft, promising) = (self.draft.as_ref()?, std::mem::take(&mut self.promising));
        let supposed = steps::take_all(draft, &promising).filter(|supposed| self.admits(draft, supposed));
        let count = if self.way == Way::Together { PER_ROUND } else { usize::from(supposed.is_none()) };
        let candidates = self.candidates(supposed.as_ref().unwrap_or(draft), count);
        if supposed.is_some() || !candidates.is_empty() {
            return Some(Round { supposed, candidates });
        }
        self.failed.retain(|_, moves| *moves == self.moves);
        self.passes += 1;
        let most = if self.way == Way::Together { LATER_PASSES } else { 1 };
        (self.passes <= most && self.goal == Goal::Reduce).then_some(())?;
        self.next_round()
    }

    fn candidates(&self, from: &Draft, count: usize) -> Vec<(Step, Draft)> {
        let stages = match self.goal {
            Goal::Reduce => steps::reducing(from, self.element),
            Goal::Tidy => steps::tidying(from),
        };
        let mut candidates = Vec::new();
        for stage in stages {
            if candidates.len() >= FEW.min(count) {
                break;
            }
            let untried = stage.into_iter().filter(|step| !self.failed.contains_key(&step.key));
            let taken = untried.filter_map(|step| step.take(from).map(|draft| (step, draft)));
            let room = count - candidates.len();
            candidates.extend(taken.filter(|candidate| self.admits(from, &candidate.1)).take(room));
        }
        candidates
    }

    /// Whether a candidate is worth a compilation.
    fn admits(&self, old: &Draft, new: &Draft) -> bool {
        let is_tidier = || {
            let keeps_cause = || telling(&self.witness.fault).is_some() || Traits::of(new) == Traits::of(old);
            super::names::clutter(new) < super::names::clutter(old) && keeps_cause()
        };
        // A compiler that cannot even pass a variable fails every case, so that is tried last.
        let is_idle = || new.sketch.body.len() == 1 && new.size() == 1 && !new.case.operands.is_empty();
        (self.goal == Goal::Reduce || is_tidier()) && (self.passes > 0 || !is_idle()) && reads_back(new)
    }

    fn learn(&mut self, round: Round, faults: Vec<Option<Fault>>) {
        self.tries += faults.len();
        let original = self.witness.fault.clone();
        let keeps_kind = |fault: &Fault| self.goal == Goal::Reduce || fault.kind == original.kind;
        let kept =
            faults.into_iter().map(|fault| fault.filter(|fault| is_alike(&original, fault) && keeps_kind(fault)));
        let mut kept = kept.collect::<Vec<Option<Fault>>>().into_iter();
        let mut is_on_firm_ground = true;
        if let Some(supposed) = round.supposed {
            match kept.next().flatten() {
                Some(fault) => self.move_to("take the promising steps", supposed, fault),
                None => is_on_firm_ground = false,
            }
        }
        let (moves, mut has_moved) = (self.moves, false);
        for ((step, draft), fault) in round.candidates.into_iter().zip(kept) {
            match fault {
                Some(_) if has_moved => self.promising.push(step),
                Some(fault) => {
                    self.move_to(step.key.0, draft, fault);
                    has_moved = true;
                }
                None => {
                    tracing::debug!("passed over `{}` ({})", draft.case.summary(), step.key.0);
                    self.failed.extend(is_on_firm_ground.then_some((step.key, moves)));
                }
            }
        }
    }

    fn move_to(&mut self, step: &str, draft: Draft, fault: Fault) {
        tracing::info!("reduction step to `{}` ({step}), which shows {}", draft.case.summary(), fault.kind.name());
        self.witness = Witness { case: draft.case.clone(), fault };
        self.element = wrong_element(&self.witness).unwrap_or(0);
        self.draft = Some(draft);
        self.moves += 1;
    }
}

/// Some rules are about declarations and constant expressions, and only the reader knows them. To break one would be to
/// accuse a compiler that refuses it.
pub(super) fn reads_back(draft: &Draft) -> bool {
    Program::parse(&draft.case.source(0), SourceForm::Fixed, draft.sketch.dialect).is_ok()
}

/// The id, in a draft of a witness's case, of the printed item that is wrong.
pub(super) fn faulty_item(draft: &Draft, Witness { case, fault }: &Witness) -> Option<super::sketch::Id> {
    let reference = Reference::new(case).ok()?;
    let outcome = &reference.outcomes[0];
    let expression = match &fault.array {
        Some(array) => outcome.arrays.get(array.index)?.expression,
        None => outcome.printed.get(fault.item?)?.expression,
    };
    let mut items = case.program.main.parts().filter_map(|parts| parts.printed).flatten();
    Some(draft.sketch.items().get(items.position(|item| std::ptr::eq(item, expression))?)?.id)
}

pub(super) fn wrong_element(Witness { case, fault }: &Witness) -> Option<usize> {
    let (item, array) = (fault.item?, fault.array.as_ref()?.index);
    item.checked_sub(Reference::new(case).ok()?.outcomes[0].arrays.get(array)?.elements.start)
}
