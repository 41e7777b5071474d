//! Sorts hits by cause, reducing as few of them as it can.

use super::cause::Cause;
use super::confirm::Confirmer;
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
pub(super) const INACCURACIES: usize = 3;

/// Where each hit has gone.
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
    pub(super) hits: Vec<Hit>,
}

impl Sorted {
    /// Adds other hits of the same batch. An array case may have been reduced to a scalar cause.
    pub(super) fn join(&mut self, other: Sorted) {
        for group in other.groups {
            match self.groups.iter_mut().find(|known| known.cause.name == group.cause.name) {
                Some(known) => known.hits.extend(group.hits),
                None => self.groups.push(group),
            }
        }
        self.unconfirmed.extend(other.unconfirmed);
        self.left.extend(other.left);
    }
}

impl Group {
    /// Takes a hit that has not been reduced.
    fn take(&mut self, hit: Hit, reason: &str) {
        tracing::debug!("put `{}` down to {}: {reason}", hit.case.summary(), self.cause.name);
        self.hits.push(hit);
    }
}

pub(super) fn group(reducer: &mut Reducer<'_>, confirmer: &mut Confirmer<'_>, hits: Vec<Hit>) -> Result<Sorted> {
    let mut pending: Vec<(Witness, Hit)> = hits
        .into_iter()
        .map(|hit| (Witness { case: candidates::focused(&hit.case, hit.fault.item), fault: hit.fault.clone() }, hit))
        .collect();
    pending.sort_by_cached_key(|(witness, _)| candidates::size(&witness.case));
    let (mut groups, mut unconfirmed, mut inaccuracies): (Vec<Group>, Vec<Hit>, usize) = Default::default();
    for _ in 0..WAVES {
        // One hit of each shape goes into the wave, since the others may well be explained by it.
        let mut shapes: Vec<String> = Vec::new();
        let is_chosen = |(witness, hit): &mut (Witness, Hit)| {
            let (shape, is_minor) =
                (Cause::of(witness).name, hit.fault.kind == Kind::Inaccurate && hit.origin.is_none());
            let is_chosen =
                shapes.len() < WAVE && !shapes.contains(&shape) && (!is_minor || inaccuracies < INACCURACIES);
            inaccuracies += usize::from(is_chosen && is_minor);
            shapes.extend(is_chosen.then_some(shape));
            is_chosen
        };
        let (witnesses, wave): (Vec<Witness>, Vec<Hit>) = pending.extract_if(.., is_chosen).unzip();
        if wave.is_empty() {
            break;
        }
        for ((witness, is_repeatable), hit) in reducer.shrink(witnesses)?.into_iter().zip(wave) {
            if !is_repeatable && !confirmer.shows_again(&hit)? {
                unconfirmed.push(hit);
                continue;
            }
            let cause = if is_repeatable { Cause::of(&witness) } else { Cause::needing_neighbours(&witness) };
            tracing::info!(
                "reduced `{}` to `{}`, whose cause is {}",
                hit.case.summary(),
                witness.case.summary(),
                cause.name
            );
            match groups.iter_mut().find(|group| group.cause.name == cause.name) {
                Some(group) => group.hits.push(hit),
                None => groups.push(Group { cause, witness, hits: vec![hit] }),
            }
        }
        // Once a source has been compiled again, all its hits can be looked for at no cost.
        let gone = pending.extract_if(.., |(_, hit)| confirmer.known(hit) == Some(false));
        unconfirmed.extend(gone.map(|entry| entry.1));
        pending = explain(reducer, &mut groups, pending)?;
    }
    Ok(Sorted { groups, unconfirmed, left: pending.into_iter().map(|entry| entry.1).collect() })
}

/// Gives each hit to a known cause if the hit passes without it. The rest go on with the causes cut out.
fn explain(
    reducer: &mut Reducer<'_>,
    groups: &mut [Group],
    pending: Vec<(Witness, Hit)>,
) -> Result<Vec<(Witness, Hit)>> {
    let (mut left, mut tried) = (Vec::new(), Vec::new());
    for (witness, hit) in pending {
        let suspects: Vec<usize> =
            (0..groups.len()).filter(|&index| groups[index].cause.may_explain(&witness)).collect();
        let cut = |case: &Case| {
            suspects
                .iter()
                .filter_map(|&index| groups[index].cause.root.as_ref())
                .try_fold(case.clone(), |case, root| candidates::without(&case, root))
        };
        // Some causes cannot be cut out: a rewrite, a whole statement. A hang is too slow to try.
        let is_worth_trying = witness.fault.kind != Kind::Inaccurate && !witness.fault.kind.is_hang();
        match (
            suspects.first(),
            is_worth_trying.then(|| cut(&witness.case)).flatten().filter(|case| *case != witness.case),
        ) {
            (None, _) => left.push((witness, hit)),
            (Some(&index), None) => groups[index].take(hit, "it holds that cause, which cannot be cut out"),
            (Some(&index), Some(cut)) => tried.push((index, cut, witness, hit)),
        }
    }
    // Each is tried whole too. One that fails only in its batch would pass whatever was cut out of it.
    let cases: Vec<&Case> = tried.iter().flat_map(|(_, cut, whole, _)| [cut, &whole.case]).collect();
    let mut faults = reducer.faults(&cases, Patience::Full)?.into_iter();
    for (index, cut, whole, hit) in tried {
        let (without, with) = (faults.next().flatten(), faults.next().flatten());
        match without.filter(|fault| reduce::is_alike(&hit.fault, fault)) {
            Some(fault) => left.push((Witness { case: cut, fault }, hit)),
            None if with.is_none() => left.push((whole, hit)),
            None => groups[index].take(hit, "it passes once that cause is cut out"),
        }
    }
    Ok(left)
}
