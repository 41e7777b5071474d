//! Further operand sets for a case. An *operand set* is one value for each of the case's operands.
//!
//! Compiling is what costs time, so each expression is run on many sets. Values drawn afresh would seldom all be
//! valid together. So a candidate is a change to a set that is known to be valid, and the engine runs the case on it
//! to see whether it still is.
//!
//! Last come sets that *expose* a forbidden rewrite: those on which a compiler that made it would be caught.

use crate::choices::{Choices, Odds, Percent};
use crate::policy::Policy;
use crate::values::{self, Sort};
use fortsmith_engine::rewrite::Breach;
use fortsmith_engine::{Case, Exposure, Runner, SymbolId, Value};
use std::ops::RangeInclusive;

/// The search by changes ends with this many sets, or after this many candidates.
const ENOUGH_SETS: usize = 56;
const MOST_CANDIDATES: usize = 100;

/// Each try at exposing a forbidden form costs a judgement, so only the first few forms get any.
const MOST_FORBIDDEN_FORMS: usize = 4;
/// For each forbidden form: how many of the case's sets are tried, and then how many new ones.
const EXPOSURE_TRIES: usize = 5;

/// In a case's mixed form, some operands are constants with their values from the first set, so that form can use
/// only the sets that agree with the first on them. This is how often a candidate is made to agree.
const KEEPS_CONSTANTS: Percent = 35;
/// The settings for how likely each operand is to change: all do, most do, or only the one that must.
const CHANGE_RATES: [Percent; 3] = [100, 60, 0];
/// How often a candidate seeks the edges whatever the policy says, and how many of its new values then lie there.
const SEEKS_EDGES: Percent = 25;
const EDGES_WHEN_SOUGHT: Percent = 80;
/// How often a new value is made from another operand's.
const NEAR_ANOTHER: Percent = 22;
/// How often one that is not is made from a constant of the case, if it has any.
const NEAR_A_LANDMARK: Percent = 25;
const SORTS_AWAY_FROM_EDGES: [(Sort, Odds); 2] = [(Sort::Ordinary, 3), (Sort::Identity, 1)];

/// An operand that serves as a count or a position, and the range that it has on the first set.
pub(crate) type Count = (SymbolId, RangeInclusive<i64>);

/// Adds sets to a case that has one. `None` if the case is not valid on that one.
pub(crate) fn fill(mut case: Case, counts: &[Count], policy: &Policy, choices: &mut Choices<'_>) -> Option<Case> {
    let mut search =
        Search { runner: Runner::new(&case.program), operands: &case.operands, sets: Vec::new(), results: Vec::new() };
    let first_result = search.result(&case.sets[0])?;
    search.keep(case.sets[0].clone(), first_result);
    if !case.operands.is_empty() {
        let range_of = |id: &SymbolId| counts.iter().find(|count| count.0 == *id).map(|count| &count.1);
        let bearings = Bearings {
            ranges: case.operands.iter().map(range_of).collect(),
            landmarks: values::landmarks(&case),
            policy,
        };
        search.add_changed_sets(&bearings, choices);
    }
    case.exposing = search.expose(&Exposure::new(&case.program), choices);
    case.sets = search.sets;
    Some(case)
}

/// What guides the choice of a case's new values.
struct Bearings<'c> {
    /// There is one for each operand that is a count.
    ranges: Vec<Option<&'c RangeInclusive<i64>>>,
    landmarks: Vec<Value>,
    policy: &'c Policy,
}

/// The valid sets found so far for one case.
struct Search<'c> {
    runner: Runner<'c>,
    operands: &'c [SymbolId],
    sets: Vec<Vec<Value>>,
    /// The strict result on each set.
    results: Vec<Value>,
}

impl Search<'_> {
    /// The strict result. `None` if an operation is prohibited on this set, or meets a limit of the processor.
    fn result(&mut self, set: &[Value]) -> Option<Value> {
        let mut outcome = self.runner.run(self.operands, set).ok().filter(|outcome| !outcome.at_edge)?;
        outcome.printed.pop().map(|item| item.value)
    }

    /// Adds a set, and gives its number.
    fn keep(&mut self, set: Vec<Value>, result: Value) -> usize {
        self.sets.push(set);
        self.results.push(result);
        self.sets.len() - 1
    }

    fn add_changed_sets(&mut self, bearings: &Bearings<'_>, choices: &mut Choices<'_>) {
        for _ in 0..MOST_CANDIDATES {
            let candidate = candidate(&self.sets, bearings, choices);
            if !self.sets.contains(&candidate)
                && let Some(result) = self.result(&candidate)
            {
                self.keep(candidate, result);
            }
            if self.sets.len() == ENOUGH_SETS {
                break;
            }
        }
    }

    /// The number of a set that exposes each forbidden form, with the rule that the form breaks. A form for which
    /// none is found is left out: it may well give the same result on all values.
    fn expose(&mut self, exposure: &Exposure<'_>, choices: &mut Choices<'_>) -> Vec<(usize, Breach)> {
        let mut exposing = Vec::new();
        for (form, breach) in exposure.breaches().enumerate().take(MOST_FORBIDDEN_FORMS) {
            if let Some(set) = self.set_that_exposes(exposure, form, choices)
                && !exposing.contains(&(set, breach))
            {
                exposing.push((set, breach));
            }
        }
        exposing
    }

    /// One of the first sets or, failing that, a new one.
    fn set_that_exposes(&mut self, exposure: &Exposure<'_>, form: usize, choices: &mut Choices<'_>) -> Option<usize> {
        let operands = self.operands;
        let exposes = |set: &[Value], result: &Value| exposure.exposes(form, operands, set, result);
        let mut first_sets = self.sets.iter().zip(&self.results).take(EXPOSURE_TRIES);
        if let Some(known) = first_sets.position(|(set, result)| exposes(set, result)) {
            return Some(known);
        }
        for _ in 0..EXPOSURE_TRIES {
            // Ordinary values serve best: rounding shows when all digits are in use, and truncation on small integers.
            let set: Vec<Value> = self.sets[0].iter().map(|old| redrawn(old, Sort::Ordinary, choices)).collect();
            if let Some(result) = self.result(&set).filter(|result| exposes(&set, result)) {
                return Some(self.keep(set, result));
            }
        }
        None
    }
}

/// One of the sets, with some of its values changed.
fn candidate(sets: &[Vec<Value>], bearings: &Bearings<'_>, choices: &mut Choices<'_>) -> Vec<Value> {
    let Bearings { ranges, landmarks, policy } = bearings;
    let count = sets[0].len();
    let keeps_constants = count > 1 && choices.percent(KEEPS_CONSTANTS);
    let mut set = if keeps_constants { sets[0].clone() } else { choices.pick(sets) };
    let change_rate = choices.pick(&CHANGE_RATES);
    let surely_changed = choices.below(count);
    // That operand may be one of the constants, so the next one is chosen with it.
    let is_sure =
        |position| position == surely_changed || (keeps_constants && position == (surely_changed + 1) % count);
    let edges = if choices.percent(SEEKS_EDGES) { EDGES_WHEN_SOUGHT } else { policy.edges };
    for position in 0..count {
        let is_chosen = is_sure(position) || choices.percent(change_rate);
        let is_fixed = keeps_constants && Case::is_constant_when_mixed(position);
        if is_chosen && !is_fixed {
            set[position] = match (&set[position], ranges[position]) {
                (Value::Integer(width, _), Some(range)) => Value::Integer(*width, values::count(choices, range)),
                _ => new_value(&set, position, landmarks, edges, choices),
            };
        }
    }
    set
}

fn new_value(set: &[Value], position: usize, landmarks: &[Value], edges: Percent, choices: &mut Choices<'_>) -> Value {
    let (old, another) = (&set[position], &set[choices.below(set.len())]);
    let model = match choices.percent(NEAR_ANOTHER) {
        true => Some(another),
        false if !landmarks.is_empty() && choices.percent(NEAR_A_LANDMARK) => {
            landmarks.get(choices.below(landmarks.len()))
        }
        false => None,
    };
    let near = model.and_then(|model| values::near(choices, old, model));
    let sort = if choices.percent(edges) { Sort::Edge } else { choices.by_odds(&SORTS_AWAY_FROM_EDGES) };
    near.unwrap_or_else(|| redrawn(old, sort, choices))
}

/// A value of the same type and length as the old one.
fn redrawn(old: &Value, sort: Sort, choices: &mut Choices<'_>) -> Value {
    values::draw(choices, old.ty(), old.length(), sort)
}
