//! Sorts hits by cause, reducing as few of them as it can.

use super::cause::Cause;
use super::confirm::Confirmer;
use super::known::Known;
use super::recognise::{self, Match};
use super::reduce::{self, Reducer, Witness};
use super::{Hit, candidates};
use crate::common::Result;
use crate::compiler::Patience;
use crate::record::Kind;
use fortsmith_engine::Case;

/// Hits reduced at one time. They share compilations, but the more there are, the more turn out to be one bug.
const WAVE: usize = 6;
/// Waves in one batch. It bounds the time that a very faulty compiler costs; what is left is counted as unreduced.
const WAVES: usize = 12;
/// Inaccuracies are common and fail nothing, so a batch reduces only this many.
const INACCURACIES: usize = 3;

/// Where each hit has gone.
#[derive(Default)]
pub(super) struct Sorted {
    pub(super) groups: Vec<Group>,
    /// They did not show a second time.
    pub(super) unconfirmed: Vec<Hit>,
    /// The batch had had its waves.
    pub(super) left: Vec<Hit>,
}

/// A cause, its smallest case, and its hits; the first of them is the one that was reduced to that case.
pub(super) struct Group {
    pub(super) cause: Cause,
    pub(super) witness: Witness,
    /// False if its cause was known before the case was as small as it goes.
    pub(super) is_reduced: bool,
    pub(super) hits: Vec<Hit>,
}

/// The hits of one printed item of one entry, whose cause is not known yet.
pub(super) struct Suspect {
    /// The case of the first, or what is left of it with some causes cut out.
    pub(super) witness: Witness,
    pub(super) hits: Vec<Hit>,
}

/// Adds a group to a list, or its hits to the one there that has its cause.
pub(super) fn add(groups: &mut Vec<Group>, group: Group) {
    match groups.iter_mut().find(|known| known.cause.name == group.cause.name) {
        Some(known) => known.hits.extend(group.hits),
        None => groups.push(group),
    }
}

impl Sorted {
    /// Adds other hits of the same batch. An array case may have been reduced to a scalar cause.
    pub(super) fn join(&mut self, other: Sorted) {
        other.groups.into_iter().for_each(|group| add(&mut self.groups, group));
        self.unconfirmed.extend(other.unconfirmed);
        self.left.extend(other.left);
    }
}

/// Sorts the hits of one batch under one compiler, wave by wave.
pub(super) struct Sorter<'s, 'a> {
    pub(super) reducer: &'s mut Reducer<'a>,
    pub(super) confirmer: &'s mut Confirmer<'a>,
    pub(super) known: &'s mut Known,
    /// Its groups are the causes that were new in this batch.
    pub(super) sorted: Sorted,
    /// The groups of known causes. They explain no other hit: whatever they could explain has been put to the stricter
    /// tests of [`recognise`], and is something else.
    recognised: Vec<Group>,
}

impl<'s, 'a> Sorter<'s, 'a> {
    pub(super) fn new(
        reducer: &'s mut Reducer<'a>,
        confirmer: &'s mut Confirmer<'a>,
        known: &'s mut Known,
    ) -> Sorter<'s, 'a> {
        Sorter { reducer, confirmer, known, sorted: Sorted::default(), recognised: Vec::new() }
    }

    /// The suspects that no known cause explains.
    pub(super) fn strangers(&mut self, suspects: Vec<Suspect>) -> Result<Vec<Suspect>> {
        recognise::recognise(self.reducer, self.known, suspects, &mut self.recognised)
    }

    /// Files a wave by what each of its cases was reduced to, and whether that showed outside its batch.
    ///
    /// Gives the suspects that came to a known cause, and still fail without it.
    pub(super) fn file(&mut self, wave: Vec<Suspect>, reduced: Vec<(Witness, bool)>) -> Result<Vec<Suspect>> {
        let mut matches = Vec::new();
        for (suspect, (witness, is_repeatable)) in wave.into_iter().zip(reduced) {
            if !is_repeatable && !self.confirmer.shows_again(&suspect.hits[0])? {
                self.sorted.unconfirmed.extend(suspect.hits);
                continue;
            }
            let cause = if is_repeatable { self.known.cause_of(&witness) } else { Cause::needing_neighbours(&witness) };
            let (from, to) = (suspect.hits[0].case.summary(), witness.case.summary());
            tracing::info!("reduced `{from}` to `{to}`, whose cause is {}", cause.name);
            if is_repeatable && self.known.recognises(&cause.name) {
                matches.push(Match { suspect, part: witness });
            } else {
                self.known.learn(&cause);
                add(&mut self.sorted.groups, Group { cause, witness, is_reduced: true, hits: suspect.hits });
            }
        }

        recognise::settle(self.reducer, self.known, matches, &mut self.recognised)
    }

    /// Once a source has been compiled again, all its hits can be looked for at no cost.
    pub(super) fn drop_unconfirmed(&mut self, pending: &mut Vec<Suspect>) {
        let gone = pending.extract_if(.., |suspect| self.confirmer.known(&suspect.hits[0]) == Some(false));
        self.sorted.unconfirmed.extend(gone.flat_map(|suspect| suspect.hits));
    }

    /// `left` are the suspects for which no wave was left.
    pub(super) fn finish(mut self, left: Vec<Suspect>) -> Sorted {
        let left = left.into_iter().flat_map(|suspect| suspect.hits).collect();
        self.sorted.join(Sorted { groups: self.recognised, left, ..Sorted::default() });
        self.sorted
    }
}

impl Group {
    /// Takes hits that have not been reduced.
    pub(super) fn take(&mut self, suspect: Suspect, reason: &str) {
        tracing::debug!("put `{}` down to {}: {reason}", suspect.hits[0].case.summary(), self.cause.name);
        self.hits.extend(suspect.hits);
    }
}

pub(super) fn group(mut sorter: Sorter<'_, '_>, hits: Vec<Hit>) -> Result<Sorted> {
    let suspect = |hit: Hit| {
        let witness = Witness { case: candidates::focused(&hit.case, hit.fault.item), fault: hit.fault.clone() };
        Suspect { witness, hits: vec![hit] }
    };
    let mut pending: Vec<Suspect> = hits.into_iter().map(suspect).collect();
    pending.sort_by_cached_key(|suspect| candidates::size(&suspect.witness.case));
    pending = sorter.strangers(pending)?;
    let mut inaccuracies = 0;
    for _ in 0..WAVES {
        let wave = next_wave(&mut pending, &mut inaccuracies, |witness| Cause::of(witness).name);
        if wave.is_empty() {
            break;
        }
        let witnesses = wave.iter().map(|suspect| suspect.witness.clone()).collect();
        let reduced = sorter.reducer.shrink(witnesses, sorter.known)?;
        pending.extend(sorter.file(wave, reduced)?);
        sorter.drop_unconfirmed(&mut pending);
        pending = explain(sorter.reducer, &mut sorter.sorted.groups, pending)?;
    }
    Ok(sorter.finish(pending))
}

/// Takes one suspect of each shape, since the others may well be explained by it.
pub(super) fn next_wave<Shape: PartialEq>(
    pending: &mut Vec<Suspect>,
    inaccuracies: &mut usize,
    shape_of: fn(&Witness) -> Shape,
) -> Vec<Suspect> {
    let mut shapes = Vec::new();
    let is_chosen = |suspect: &mut Suspect| {
        let is_minor = suspect.witness.fault.kind == Kind::Inaccurate && suspect.hits[0].origin.is_none();
        if shapes.len() == WAVE || (is_minor && *inaccuracies == INACCURACIES) {
            return false;
        }
        let shape = shape_of(&suspect.witness);
        let is_new = !shapes.contains(&shape);
        *inaccuracies += usize::from(is_new && is_minor);
        shapes.extend(is_new.then_some(shape));
        is_new
    };
    pending.extract_if(.., is_chosen).collect()
}

/// Gives each suspect to a cause of this batch if it passes without that. The rest go on with the causes cut out.
fn explain(reducer: &mut Reducer<'_>, groups: &mut [Group], pending: Vec<Suspect>) -> Result<Vec<Suspect>> {
    let (mut left, mut tried) = (Vec::new(), Vec::new());
    for suspect in pending {
        let witness = &suspect.witness;
        let causes: Vec<usize> = (0..groups.len()).filter(|&index| groups[index].cause.may_explain(witness)).collect();
        let cut_out = |case: Case, &index: &usize| groups[index].cause.cut_out_of(&case).unwrap_or(case);
        let cut =
            witness.fault.kind.is_worth_telling_apart().then(|| causes.iter().fold(witness.case.clone(), cut_out));
        match (causes.first(), cut.filter(|case| *case != witness.case)) {
            (None, _) => left.push(suspect),
            (Some(&index), None) => groups[index].take(suspect, "it holds that cause, which cannot be cut out"),
            (Some(&index), Some(cut)) => tried.push((index, cut, suspect)),
        }
    }
    // Each is tried whole too. One that fails only in its batch would pass whatever was cut out of it.
    let cases: Vec<&Case> = tried.iter().flat_map(|(_, cut, whole)| [cut, &whole.witness.case]).collect();
    let mut faults = reducer.faults(&cases, Patience::Full)?.into_iter();
    for (index, cut, suspect) in tried {
        let (without, with) = (faults.next().flatten(), faults.next().flatten());
        match without.filter(|fault| reduce::is_alike(&suspect.hits[0].fault, fault)) {
            Some(fault) => left.push(Suspect { witness: Witness { case: cut, fault }, ..suspect }),
            None if with.is_none() => left.push(suspect),
            None => groups[index].take(suspect, "it passes once that cause is cut out"),
        }
    }
    Ok(left)
}
