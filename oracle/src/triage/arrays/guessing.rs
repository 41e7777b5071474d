//! Guesses which small part of an array case shows a known cause.
//!
//! A guess is a reduction that asks no compiler. It takes each step that brings the case nearer to a known name and
//! loses none of that name's words, until the case has just that name. The guess may lose the fault on the way, and the
//! case is then reduced as any other.

use super::cutting::focused;
use super::draft::Draft;
use super::search::{self, is_alike};
use super::steps::{self, Key};
use super::traits::Traits;
use crate::cases::arrays::has_arrays;
use crate::judge::Fault;
use crate::record::Kind;
use crate::triage::cause::Cause;
use crate::triage::known::Known;
use crate::triage::reduce::Witness;
use fortsmith_engine::Case;
use std::collections::{BTreeSet, HashSet};

/// Each guess is one more entry with arrays to compile.
const MOST_GUESSES: usize = 3;
/// How many known names a case is led toward. Each try takes about as long as compiling one entry.
const MOST_NAMES: usize = 8;
/// How many steps are tried on the way to one name.
const MOST_TRIES: usize = 300;
/// Words that a case may come to have by a step: they stand for any type or operation, or say how its data are given.
const LOOSE_WORDS: [&str; 7] = ["with", "integer", "array", "expression", "parentheses", "folded", "constant"];

/// Parts of a witness's case, each of which has a known cause if it fails.
pub(in crate::triage) fn guesses(known: &Known, witness: &Witness) -> Vec<Case> {
    let is_possible = |kind: Kind| is_alike(&witness.fault, &Fault::new(kind, ""));
    let names: BTreeSet<&str> = known.names().filter(|name| is_possible(name.0)).map(|name| name.1).collect();
    let Some(whole) = focused(witness).filter(|_| !names.is_empty()) else { return Vec::new() };
    let own = name_of(&whole);
    let mut names: Vec<&str> = names.into_iter().filter(|name| holds(&own, name)).collect();
    // A name of many words is the least likely to be held by chance.
    names.sort_by_key(|name| std::cmp::Reverse(words(name).len()));
    let element = search::wrong_element(witness).unwrap_or(0);
    let guesses = names.into_iter().take(MOST_NAMES).filter_map(|name| led_to(name, &whole, element));
    guesses.take(MOST_GUESSES).collect()
}

/// `None` if no steps lead to that name.
fn led_to(name: &str, whole: &Draft, element: usize) -> Option<Case> {
    let (mut current, mut refused): (Option<Draft>, HashSet<Key>) = (None, HashSet::new());
    let (wanted, mut tries) = (words(name), 0..MOST_TRIES);
    let distance = |other: &str| words(other).symmetric_difference(&wanted).count();
    loop {
        let from = current.as_ref().unwrap_or(whole);
        let own = name_of(from);
        if own == name {
            return search::reads_back(from).then(|| from.case.clone());
        }
        let stages = steps::reducing(from, element).into_iter().enumerate();
        let mut steps = stages.flat_map(|(stage, steps)| steps.into_iter().map(move |step| (stage, step)));
        current = Some(steps.find_map(|(stage, step)| {
            (!refused.contains(&step.key)).then(|| tries.next())??;
            let is_nearer = |new: &Draft| {
                let other = name_of(new);
                // A step that may change values is taken only if the name calls for it.
                let is_harmless = stage < steps::STAGES_THAT_KEEP_VALUES && new.size() < from.size();
                holds(&other, name) && (is_harmless || distance(&other) < distance(&own))
            };
            let new = step.take(from).filter(is_nearer);
            refused.extend((new.is_none() && stage < steps::STAGES_THAT_KEEP_VALUES).then_some(step.key));
            new
        })?);
    }
}

/// The name that a case would have as a cause, without a kind.
fn name_of(draft: &Draft) -> String {
    if has_arrays(&draft.case) {
        return Traits::of(draft).words().join("-");
    }
    let name = Cause::of(&Witness { case: draft.case.clone(), fault: Fault::new(Kind::WrongValue, "") }).name;
    Kind::split(&name).map_or("", |parts| parts.1).to_owned()
}

fn words(name: &str) -> BTreeSet<&str> {
    name.split('-').collect()
}

/// Whether a case with the name `own` has all that the other name needs.
fn holds(own: &str, other: &str) -> bool {
    let has_constants = |name: &str| name.ends_with("folded") || name.ends_with("with-constant");
    let own_words = words(own);
    words(other).iter().all(|word| own_words.contains(word) || LOOSE_WORDS.contains(word))
        && (has_constants(own) || !has_constants(other))
}
