//! Steps that take trips from a DO, and then the elements that no trip reaches.
//!
//! A fault of a vectoriser needs some least number of trips. So these steps go a part of the way at a time, where those
//! for extents go to two or three at once.

use super::Step;
use super::operations::rounds;
use crate::triage::arrays::draft::Draft;
use crate::triage::arrays::sketch::{Id, Sketch, Verb};
use fortsmith_engine::{Array, SymbolId};

/// Steps that drop the last trips of a loop or its first: half of them, a quarter, and so on down to one.
pub(super) fn fewer_trips(draft: &Draft) -> Vec<Step> {
    let mut steps = Vec::new();
    for control in draft.sketch.lines().into_iter().filter(|line| line.verb == Verb::Do).flat_map(|line| &line.nodes) {
        let (id, trips) = (control.id, rounds(draft, control).map_or(0, Iterator::count));
        for dropped in std::iter::successors(Some(trips / 2), |count| Some(count / 2)).take_while(|&count| count > 0) {
            let kept = trips - dropped;
            steps.push(Step::new(("keep the first trips", id, kept), move |draft| with_trips(draft, id, 0, kept)));
            steps.push(Step::new(("keep the last trips", id, kept), move |draft| with_trips(draft, id, dropped, kept)));
        }
    }
    steps
}

fn with_trips(draft: &Draft, control: Id, skipped: usize, kept: usize) -> Option<Sketch> {
    let control = draft.site(control)?.node;
    let numbers: Vec<i64> = rounds(draft, control)?.collect();
    let (first, last) = (*numbers.get(skipped)?, *numbers.get(skipped + kept - 1)?);
    let mut sketch = draft.sketch.clone();
    draft.with_rounds(&mut sketch, control, first, last)?;
    Some(sketch)
}

/// Steps that cut a vector down to what the loops use of it.
pub(super) fn shorter_arrays(draft: &Draft) -> Vec<Step> {
    let has_loops = !draft.sketch.loop_variables().is_empty();
    let is_vector = |symbol: &SymbolId| has_loops && draft.sketch.names[symbol.0].value.rank() == 1;
    let step = |symbol: SymbolId| {
        let size = draft.sketch.names[symbol.0].value.elements().len();
        Step::new(("drop the elements that no trip reaches", symbol.0, size), move |draft| trimmed(draft, symbol))
    };
    draft.data().into_iter().filter(is_vector).map(step).collect()
}

/// The engine knows which elements are reached: it refuses a case that lacks one.
fn trimmed(draft: &Draft, symbol: SymbolId) -> Option<Sketch> {
    let name = Some(&draft.sketch.names[symbol.0]).filter(|name| name.has_value())?;
    let elements = name.value.elements();
    let with = |start: usize, end: usize| {
        let (mut sketch, kept) = (draft.sketch.clone(), elements.get(start..end)?.to_vec());
        sketch.names[symbol.0].value = Array::new(name.value.ty(), name.value.length(), vec![kept.len()], kept)?;
        sketch.names[symbol.0].lower_bounds = vec![name.lower_bounds.first()? + start as i64];
        Some(sketch)
    };
    let is_valid = |start: usize, end: usize| with(start, end).and_then(Draft::new).is_some();
    let places: Vec<usize> = (1..elements.len()).collect();
    let end = 1 + places.partition_point(|&end| !is_valid(0, end));
    with(places[..end - 1].partition_point(|&start| is_valid(start, end)), end)
}
