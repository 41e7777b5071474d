//! Steps that take an operation out of a loop, trips from a DO, and then the elements that no trip reaches.
//!
//! A fault of a vectoriser needs some least number of trips. So trips go a part of the way at a time, where those
//! for extents go to two or three at once.

use super::Step;
use super::operations::rounds;
use crate::triage::arrays::draft::Draft;
use crate::triage::arrays::sites::Usage;
use crate::triage::arrays::sketch::{Form, Id, Node, Sketch, Verb};
use crate::triage::arrays::values;
use fortsmith_engine::{Array, SymbolId, Value};

/// Each trip costs the engine a run for each operand.
const MOST_TRIPS: usize = 128;

/// Steps that print one operation of a loop for all its trips at once, with an array of each operand's values.
///
/// A fault of the operation itself may need the values of any one trip. If it stays, the loop plays no part in its cause,
/// and the element that is wrong says which trip it was.
pub(super) fn over_all_trips(draft: &Draft) -> Vec<Step> {
    let mut sites = draft.sites();
    sites.retain(|site| {
        let (node, expression) = (site.node, draft.expression(site.node));
        let is_operation = node.symbol().is_none() && !node.operands.is_empty() && expression.is_elementwise();
        site.usage == Usage::Data && is_operation && expression.rank() == 0 && !draft.free_indices(node).is_empty()
    });
    let step = |id: Id| Step::new(("print an operation for every trip", id, 0), move |draft| on_arrays(draft, id));
    sites.iter().map(|site| step(site.node.id)).collect()
}

fn on_arrays(draft: &Draft, id: Id) -> Option<Sketch> {
    let (node, mut sketch) = (draft.site(id)?.node, draft.sketch.clone());
    let index = *draft.free_indices(node).first()?;
    let control = draft.sites().into_iter().find(|site| site.node.index() == Some(index))?.node;
    let counter = |number: i64| values::numbers_like(&sketch.names[index.0].value, &[number]);
    let trips: Vec<Array> = rounds(draft, control)?.take(MOST_TRIPS).map(counter).collect::<Option<_>>()?;
    let mut operands = Vec::new();
    for operand in &node.operands {
        let first = draft.value(operand)?;
        let in_trip =
            |trip: &Array| draft.value_with(operand, Some((index, &trip.elements()[0])))?.elements().first().cloned();
        let value = match draft.free_indices(operand).contains(&index) {
            true => {
                let elements: Vec<Value> = trips.iter().map(in_trip).collect::<Option<_>>()?;
                Array::new(first.ty(), first.length(), vec![elements.len()], elements)?
            }
            false => first,
        };
        let is_constant = draft.is_constant(operand) && value.rank() == 0;
        operands.push(sketch.leaf(if is_constant { Form::Literal } else { Form::Operand }, value));
    }
    sketch.body = vec![sketch.line(Verb::Print, vec![Node { id, op: node.op.clone(), operands }])];
    sketch.commons.clear();
    Some(sketch)
}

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
