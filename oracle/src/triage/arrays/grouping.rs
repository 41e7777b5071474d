//! Sorts the hits of array cases by cause, reducing as few of them as it can.

use super::cutting::{focused, without};
use super::draft::Draft;
use super::search::{self, is_alike};
use super::traits::Traits;
use crate::cases::arrays::has_arrays;
use crate::common::Result;
use crate::compiler::Patience;

use crate::triage::Hit;
use crate::triage::grouping::{self, Group, Sorted, Sorter, Suspect};
use crate::triage::message::telling;
use crate::triage::recognise::failing_alike;
use crate::triage::reduce::{Reducer, Witness};
use fortsmith_engine::Case;
use std::collections::BTreeMap;

/// Waves in one batch. It bounds the time that a very faulty compiler costs; what is left is counted as unreduced.
const WAVES: usize = 24;

pub(in crate::triage) fn group(mut sorter: Sorter<'_, '_>, hits: Vec<Hit>) -> Result<Sorted> {
    let (told, untold): (Vec<Suspect>, Vec<Suspect>) =
        suspects(hits).into_iter().partition(|suspect| telling(&suspect.witness.fault).is_some());
    let (mut pending, mut inaccuracies) = (sorter.strangers(untold)?, 0);
    for _ in 0..WAVES {
        // The forms of one case have the same operations, and are likely to show one bug.
        let operations = |witness: &Witness| Draft::of(&witness.case).map(|draft| Traits::of(&draft).operations);
        let wave = grouping::next_wave(&mut pending, &mut inaccuracies, operations);
        if wave.is_empty() {
            break;
        }
        let witnesses = wave.iter().map(|suspect| suspect.witness.clone()).collect();
        let mut reduced = search::shrink(sorter.reducer, witnesses, sorter.known)?;
        for (witness, _) in reduced.iter_mut().filter(|(witness, _)| !has_arrays(&witness.case)) {
            *witness = sorter.reducer.shrink(vec![witness.clone()], sorter.known)?.remove(0).0;
        }
        pending.extend(sorter.file(wave, reduced)?);
        sorter.drop_unconfirmed(&mut pending);
        pending = explain(sorter.reducer, &mut sorter.sorted.groups, pending)?;
    }
    let mut sorted = sorter.finish(pending);
    // A message names its cause at once. Such a case is reduced only in the batch that describes its finding.
    for Suspect { witness, hits } in told {
        grouping::add(&mut sorted.groups, Group { cause: super::cause(&witness), witness, is_reduced: false, hits });
    }
    Ok(sorted)
}

/// The smallest come first.
fn suspects(hits: Vec<Hit>) -> Vec<Suspect> {
    let mut by_item: BTreeMap<_, Suspect> = BTreeMap::new();
    for hit in hits {
        let item = hit.fault.array.as_ref().map_or(Err(hit.fault.item), |array| Ok(array.index));
        let new =
            || Suspect { witness: Witness { case: hit.case.clone(), fault: hit.fault.clone() }, hits: Vec::new() };
        by_item.entry((hit.entry.0, hit.fault.kind, item)).or_insert_with(new).hits.push(hit);
    }
    let mut suspects: Vec<Suspect> = by_item.into_values().collect();
    suspects.sort_by_cached_key(|suspect| Draft::of(&suspect.witness.case).map_or(usize::MAX, |draft| draft.size()));
    suspects
}

/// Gives each suspect to a cause of this batch if it passes without that. The rest go on with the causes cut out.
fn explain(reducer: &mut Reducer<'_>, groups: &mut [Group], pending: Vec<Suspect>) -> Result<Vec<Suspect>> {
    let known: Vec<Option<Traits>> =
        groups.iter().map(|group| Some(Traits::of(&Draft::of(&group.witness.case)?))).collect();
    let (mut left, mut tried) = (Vec::new(), Vec::new());
    for suspect in pending {
        let Some(whole) = focused(&suspect.witness) else {
            left.push(suspect);
            continue;
        };
        let (own, fault) = (Traits::of(&whole), &suspect.witness.fault);
        let may_explain = |index: usize| {
            known[index].as_ref().filter(|its| is_alike(fault, &groups[index].witness.fault) && its.are_in(&own))
        };
        let causes: Vec<(usize, &Traits)> =
            (0..groups.len()).filter_map(|index| Some((index, may_explain(index)?))).collect();
        match (causes.first(), without(&whole, &causes.iter().map(|cause| cause.1).collect::<Vec<&Traits>>())) {
            (Some(&(index, _)), _) if !fault.kind.is_worth_telling_apart() => {
                groups[index].take(suspect, "it holds that cause")
            }
            (Some(&(index, _)), Some(cut)) => tried.push((index, cut.case, whole.case, suspect)),
            _ => left.push(suspect),
        }
    }
    // Each is tried whole too. One that fails only in its batch would pass whatever was cut out of it.
    let runs = tried.iter().filter(|entry| !entry.3.witness.fault.kind.stops_the_build());
    reducer.faults(&runs.flat_map(|(_, cut, whole, _)| [cut, whole]).collect::<Vec<&Case>>(), Patience::Full)?;
    for (index, cut, whole, suspect) in tried {
        if let Some(witness) = failing_alike(reducer, &suspect.witness, cut)? {
            left.push(Suspect { witness, ..suspect });
        } else if failing_alike(reducer, &suspect.witness, whole)?.is_some() {
            groups[index].take(suspect, "it passes once that cause is cut out");
        } else {
            left.push(suspect);
        }
    }
    Ok(left)
}
