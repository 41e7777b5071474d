//! Further operand sets for an array case.
//!
//! A candidate is a valid set with new values for some operands, each drawn as its [`Data`] says. New data seldom makes
//! a case invalid, and a new bound or DIM mostly does, so only some candidates touch those. The engine runs the case on
//! each candidate, and so decides.

use super::data::Data;
use crate::choices::{Choices, Odds, Percent, Stream};
use fortsmith_engine::{Case, Doubt, Runner, SymbolId, Value};

/// The search ends with this many sets, or after this many candidates.
const ENOUGH_SETS: usize = 10;
const MOST_CANDIDATES: usize = 24;

/// How likely each operand is to change: one that is data, and one that steers the case.
#[derive(Clone, Copy)]
struct Change {
    data: Percent,
    controls: Percent,
}

const CHANGES: [(Change, Odds); 4] = [
    (Change { data: 100, controls: 0 }, 3),
    (Change { data: 100, controls: 100 }, 2),
    (Change { data: 100, controls: 35 }, 3),
    // Some data steers too, as a mask of PACK does. Then only a candidate that leaves it alone is valid.
    (Change { data: 40, controls: 15 }, 2),
];

/// Adds sets to a case that has one. `None` if the case is not valid on that one. No set touches an edge of the
/// processor's range, but for the one that is meant.
pub(super) fn fill(
    mut case: Case,
    data: &[(SymbolId, Data)],
    edge: Option<Doubt>,
    choices: &mut Choices<'_>,
) -> Option<Case> {
    let mut sets = std::mem::take(&mut case.sets);
    let mut runner = Runner::new(&case.program);
    let mut is_valid = |set: &[Value]| {
        runner.run(&case.operands, set).is_ok_and(|outcome| outcome.edge.is_none() || outcome.edge == edge)
    };
    if !is_valid(&sets[0]) {
        return None;
    }
    // A candidate may need thousands of bytes, so each has its own.
    let seed = choices.bits();
    for number in 0..MOST_CANDIDATES {
        if sets.len() == ENOUGH_SETS || case.operands.is_empty() {
            break;
        }
        let bytes = Stream::ArraySet.bytes(seed, number as u64);
        let set = candidate(&case.operands, &sets, data, &mut Choices::new(&bytes));
        if !sets.contains(&set) && is_valid(&set) {
            sets.push(set);
        }
    }
    drop(runner);
    case.sets = sets;
    Some(case)
}

fn candidate(
    operands: &[SymbolId],
    sets: &[Vec<Value>],
    data: &[(SymbolId, Data)],
    choices: &mut Choices<'_>,
) -> Vec<Value> {
    let mut set = choices.pick(sets);
    let change = choices.by_odds(&CHANGES);
    let step = choices.pick(&[-1, 1]);
    let mut start = 0;
    // An array stands among the operands once for each element.
    for elements in operands.chunk_by(|a, b| a == b) {
        let own = data.iter().find(|(id, _)| *id == elements[0]).map_or(Data::Fixed, |&(_, own)| own);
        if choices.percent(if own.is_delicate() { change.controls } else { change.data }) {
            own.redraw(choices, &mut set[start..start + elements.len()], step);
        }
        start += elements.len();
    }
    set
}
