//! Sorts the hits of array cases by cause, reducing as few of them as it can.

use super::draft::Draft;
use super::search::{self, is_alike};
use super::sketch::Node;
use super::steps;
use super::traits::{Operation, Traits};
use crate::cases::arrays::has_arrays;
use crate::common::Result;
use crate::compiler::Patience;
use crate::judge::Fault;
use crate::record::Kind;
use crate::triage::Hit;
use crate::triage::cause::Cause;
use crate::triage::confirm::Confirmer;
use crate::triage::grouping::{Group, INACCURACIES, Sorted};
use crate::triage::message::telling;
use crate::triage::reduce::{Reducer, Witness};
use fortsmith_engine::Case;
use std::collections::BTreeMap;

/// Hits reduced at one time. They share compilations, but the more there are, the more turn out to be one bug.
const WAVE: usize = 6;
/// Waves in one batch. It bounds the time that a very faulty compiler costs; what is left is counted as unreduced.
const WAVES: usize = 24;

/// The hits of one printed item of one entry.
struct Suspect {
    /// The case of the first, or what is left of it with some causes cut out.
    witness: Witness,
    hits: Vec<Hit>,
}

/// `needs_a_witness` says whether the finding with a cause's name and kind has yet to be described.
pub(in crate::triage) fn group(
    (reducer, confirmer): (&mut Reducer<'_>, &mut Confirmer<'_>),
    hits: Vec<Hit>,
    needs_a_witness: &dyn Fn(&str, &Witness) -> bool,
) -> Result<Sorted> {
    let (told, mut pending): (Vec<Suspect>, Vec<Suspect>) =
        suspects(hits).into_iter().partition(|suspect| telling(&suspect.witness.fault).is_some());
    let mut sorted = Sorted { groups: Vec::new(), unconfirmed: Vec::new(), left: Vec::new() };
    let mut inaccuracies = 0;
    for _ in 0..WAVES {
        let wave = next_wave(&mut pending, &mut inaccuracies);
        if wave.is_empty() {
            break;
        }
        reduce((reducer, confirmer), wave, &mut sorted)?;
        // Once a source has been compiled again, all its hits can be looked for at no cost.
        let gone = pending.extract_if(.., |suspect| confirmer.known(&suspect.hits[0]) == Some(false));
        sorted.unconfirmed.extend(gone.flat_map(|suspect| suspect.hits));
        pending = explain(reducer, &mut sorted.groups, pending)?;
    }
    sorted.left = pending.into_iter().flat_map(|suspect| suspect.hits).collect();
    // These come last and explain nothing, since whether they are reduced depends on other batches.
    sorted.groups.extend(by_message(reducer, told, needs_a_witness)?);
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

/// One group for each message. Only a finding that is new has a case reduced.
fn by_message(
    reducer: &mut Reducer<'_>,
    suspects: Vec<Suspect>,
    needs_a_witness: &dyn Fn(&str, &Witness) -> bool,
) -> Result<Vec<Group>> {
    let mut groups: Vec<Group> = Vec::new();
    for Suspect { mut witness, hits } in suspects {
        let name = super::cause(&witness).name;
        if let Some(group) = groups.iter_mut().find(|group| group.cause.name == name) {
            tracing::debug!("put `{}` down to {name}: the compiler says the same of it", witness.case.summary());
            group.hits.extend(hits);
            continue;
        }
        if needs_a_witness(&name, &witness) {
            witness = search::shrink(reducer, vec![witness])?.remove(0).0;
            tracing::info!(
                "reduced `{}` to `{}`, whose cause is {name}",
                hits[0].case.summary(),
                witness.case.summary()
            );
        }
        groups.push(Group { cause: super::cause(&witness), witness, hits });
    }
    Ok(groups)
}

/// Takes suspects that have no operations in common, since the forms of one case are likely to show one bug.
fn next_wave(pending: &mut Vec<Suspect>, inaccuracies: &mut usize) -> Vec<Suspect> {
    let mut chosen = Vec::new();
    let is_chosen = |suspect: &mut Suspect| {
        let is_minor = suspect.witness.fault.kind == Kind::Inaccurate && suspect.hits[0].origin.is_none();
        if chosen.len() == WAVE || (is_minor && *inaccuracies == INACCURACIES) {
            return false;
        }
        let operations = Draft::of(&suspect.witness.case).map(|draft| Traits::of(&draft).operations);
        let is_new = !chosen.contains(&operations);
        *inaccuracies += usize::from(is_new && is_minor);
        chosen.extend(is_new.then_some(operations));
        is_new
    };
    pending.extract_if(.., is_chosen).collect()
}

fn reduce(
    (reducer, confirmer): (&mut Reducer<'_>, &mut Confirmer<'_>),
    wave: Vec<Suspect>,
    sorted: &mut Sorted,
) -> Result<()> {
    let (witnesses, all_hits): (Vec<Witness>, Vec<Vec<Hit>>) =
        wave.into_iter().map(|suspect| (suspect.witness, suspect.hits)).unzip();
    for ((mut witness, is_repeatable), hits) in search::shrink(reducer, witnesses)?.into_iter().zip(all_hits) {
        if !is_repeatable && !confirmer.shows_again(&hits[0])? {
            sorted.unconfirmed.extend(hits);
            continue;
        }
        if !has_arrays(&witness.case) {
            witness = reducer.shrink(vec![witness])?.remove(0).0;
        }
        let cause = if is_repeatable { Cause::of(&witness) } else { Cause::needing_neighbours(&witness) };
        let (from, to) = (hits[0].case.summary(), witness.case.summary());
        tracing::info!("reduced `{from}` to `{to}`, whose cause is {}", cause.name);
        match sorted.groups.iter_mut().find(|group| group.cause.name == cause.name) {
            Some(group) => group.hits.extend(hits),
            None => sorted.groups.push(Group { cause, witness, hits }),
        }
    }
    Ok(())
}

/// Gives each suspect to a known cause if it passes without it. The rest go on with the causes cut out.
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
        // An inaccuracy fails nothing, and a hang is too slow to try.
        let is_worth_trying = fault.kind != Kind::Inaccurate && !fault.kind.is_hang();
        match (causes.first(), without(&whole, &causes)) {
            (Some(&(index, _)), _) if !is_worth_trying => groups[index].hits.extend(suspect.hits),
            (Some(&(index, _)), Some(cut)) => tried.push((index, cut.case, whole.case, suspect)),
            _ => left.push(suspect),
        }
    }
    // Each is tried whole too. One that fails only in its batch would pass whatever was cut out of it.
    let runs = tried.iter().filter(|entry| !entry.3.witness.fault.kind.stops_the_build());
    reducer.faults(&runs.flat_map(|(_, cut, whole, _)| [cut, whole]).collect::<Vec<&Case>>(), Patience::Full)?;
    for (index, cut, whole, suspect) in tried {
        let original = &suspect.witness.fault;
        if let Some(fault) = fault_like(reducer, original, &cut)? {
            left.push(Suspect { witness: Witness { case: cut, fault }, ..suspect });
        } else if fault_like(reducer, original, &whole)?.is_some() {
            tracing::debug!("put `{}` down to {}: it passes without that", whole.summary(), groups[index].cause.name);
            groups[index].hits.extend(suspect.hits);
        } else {
            left.push(suspect);
        }
    }
    Ok(left)
}

fn fault_like(reducer: &mut Reducer<'_>, original: &Fault, case: &Case) -> Result<Option<Fault>> {
    let fault = match original.kind.stops_the_build() {
        true => reducer.build_fault(case)?,
        false => reducer.faults(&[case], Patience::Full)?.remove(0),
    };
    Ok(fault.filter(|fault| is_alike(original, fault)))
}

/// The case without the items that another suspect answers for.
fn focused(witness: &Witness) -> Option<Draft> {
    let draft = Draft::of(&witness.case)?;
    let item = search::faulty_item(&draft, witness);
    Some(item.and_then(|item| steps::only_item(item).take(&draft)).unwrap_or(draft))
}

/// The case without what the causes need most: an operation, or else all its statements. `None` if nothing can go.
fn without(whole: &Draft, causes: &[(usize, &Traits)]) -> Option<Draft> {
    let needs_a_statement = causes.iter().any(|cause| cause.1.needs_a_statement());
    let printing = needs_a_statement.then(|| steps::printing_instead(whole)).flatten();
    let from = printing.as_ref().unwrap_or(whole);
    let is_root = |node: &Node| {
        let mut roots = causes.iter().filter_map(|cause| cause.1.root.as_ref());
        Operation::at(from, node).is_some_and(|own| roots.any(|root| root.covers(&own)))
    };
    steps::cut_out(from, &is_root).or(printing)
}
