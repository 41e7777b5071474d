//! Steps that change extents.
//!
//! Arrays that must conform have equal extents. So a step maps every extent of a case by one function, be it that of
//! an array, a section, a loop or a SHAPE, and they conform again.

use super::Step;
use super::operations::{editing, rounds};
use super::ranks::is_only_shown;
use super::subscripts::{Part, Run, parts, set_parts};
use crate::triage::arrays::draft::Draft;
use crate::triage::arrays::sites::{Site, Usage};
use crate::triage::arrays::sketch::{Node, Sketch};
use crate::triage::arrays::values;
use fortsmith_engine::{Op, SymbolId, Type};
use std::collections::BTreeSet;

/// An array with fewer elements is a special case to a compiler, and would lead a reduction to other faults.
const LEAST: usize = 2;

type Map<'m> = &'m dyn Fn(usize) -> usize;

/// Steps that leave nothing empty, so that what stays empty is needed.
pub(super) fn filling() -> Vec<Step> {
    let fill = |extent: usize| if extent == 0 { LEAST } else { extent };
    vec![
        Step::new(("give elements to empty arrays", 0, 0), move |draft| resized(draft, &fill, false)),
        Step::new(("give a character to empty strings", 0, 0), |draft| with_lengths(draft, &|length| length.max(1))),
        Step::new(("make every mask true", 0, 0), with_true_masks),
    ]
}

/// The step that makes all extents equal, but for those that are zero. One dimension can then stand for another, so
/// that a DIM can go which only the shapes held in place.
pub(super) fn levelling() -> Step {
    let level = |extent: usize| if extent == 0 { 0 } else { LEAST };
    Step::new(("make every extent the same", 0, 0), move |draft| resized(draft, &level, false))
}

/// Steps that each drop one value of a constructor.
pub(super) fn shortening(draft: &Draft) -> Vec<Step> {
    let mut steps = Vec::new();
    for Site { node, .. } in draft.sites() {
        let controls = match node.op {
            Op::Constructor(_) => 0,
            Op::ImpliedDo { step } => 3 + usize::from(step),
            _ => continue,
        };
        for value in node.operands[controls..].iter().map(|value| value.id) {
            steps.push(editing("drop a value of a constructor", node.id, value, move |_, node| {
                (node.operands.len() > controls + 1).then(|| node.operands.retain(|own| own.id != value))
            }));
        }
    }
    steps
}

/// Steps that make arrays and strings shorter.
pub(super) fn smaller(draft: &Draft) -> Vec<Step> {
    let mut steps = Vec::new();
    for (most, is_last) in [(LEAST, false), (LEAST, true), (3, false), (4, false), (usize::MAX, false)] {
        let edit = move |draft: &Draft| resized(draft, &|extent| extent.min(most), is_last);
        steps.push(Step::new(("cut every extent down", most, usize::from(is_last)), edit));
    }
    for most in [1, 2] {
        let edit = move |draft: &Draft| with_lengths(draft, &|length| length.min(most));
        steps.push(Step::new(("cut every string down", most, 0), edit));
    }
    let values = draft.sites().into_iter().filter_map(|site| draft.value(site.node));
    let extents: BTreeSet<usize> = values.flat_map(|value| value.shape().to_vec()).collect();
    for old in extents.into_iter().rev().filter(|&extent| extent > LEAST) {
        let news = BTreeSet::from([old.div_ceil(2), old - old.div_ceil(4)]);
        for (new, is_last) in news.into_iter().flat_map(|new| [(new, false), (new, true)]) {
            let edit = move |draft: &Draft| resized(draft, &|own| if own == old { new } else { own }, is_last);
            let name = if is_last { "cut the start off one extent" } else { "cut the end off one extent" };
            steps.push(Step::new((name, old, new), edit));
        }
    }
    steps
}

fn with_lengths(draft: &Draft, map: Map<'_>) -> Option<Sketch> {
    let mut sketch = draft.sketch.clone();
    for name in sketch.names.iter_mut().filter(|name| name.value.ty() == Type::Character) {
        let (old, length) = (&name.value, map(name.value.length()));
        name.value = match old.length() {
            0 => values::plain(old.ty(), length, old.shape(), 0)?,
            _ => {
                let elements = old.elements().iter().map(|element| element.clone().fitted(length)).collect();
                fortsmith_engine::Array::new(old.ty(), length, old.shape().to_vec(), elements)?
            }
        };
    }
    sketch.change_nodes(&mut |node| {
        if let Op::Constructor(Some((Type::Character, length))) = &mut node.op {
            *length = map(*length);
        }
    });
    Some(sketch)
}

/// A mask that chooses nothing makes an empty array of a full one.
fn with_true_masks(draft: &Draft) -> Option<Sketch> {
    let mut sketch = draft.sketch.clone();
    let is_empty = |node: &Node| draft.value(node).is_some_and(|value| value.elements().is_empty());
    for site in draft.sites().into_iter().filter(|site| site.usage == Usage::Mask && site.parent.is_some_and(is_empty))
    {
        let Op::Name(symbol) = site.node.op else { continue };
        let mask = &mut sketch.names[symbol.0].value;
        *mask = values::with_elements(mask, vec![values::counted(mask.ty(), 1, 0); mask.elements().len()])?;
    }
    Some(sketch)
}

/// The case with every extent mapped. Arrays keep their first elements, or their last.
fn resized(draft: &Draft, map: Map<'_>, keeps_last: bool) -> Option<Sketch> {
    let mut sketch = draft.sketch.clone();
    for symbol in draft.data().into_iter().filter(|symbol| draft.sketch.names[symbol.0].has_shape()) {
        resize_array(draft, &mut sketch, symbol, map, keeps_last)?;
    }
    for Site { node, parent, usage, .. } in draft.sites() {
        let is_argument = parent.is_some_and(Node::is_array_function);
        if is_argument && matches!(usage, Usage::Control("shape" | "ncopies" | "size")) {
            let Some(old) = draft.numbers(node) else { continue };
            let new: Vec<usize> = old.into_iter().map(|number| map(number.try_into().unwrap_or(0))).collect();
            let numbers: Vec<i64> = new.iter().map(|&extent| extent as i64).collect();
            let control = draft.renumbered(&mut sketch, node, &numbers)?;
            sketch.replace(node.id, control);
            if usage == Usage::Control("shape") {
                supply(&mut sketch, parent?, new.into_iter().try_fold(1, usize::checked_mul)?);
            }
        } else if node.index().is_some() && draft.free_indices(node).is_empty() {
            resize_loop(draft, &mut sketch, node, map)?;
        } else if matches!(node.op, Op::Constructor(_)) && node.operands.iter().all(|own| is_scalar(draft, own)) {
            let count = map(node.operands.len());
            sketch.change_nodes(&mut |own| own.operands.truncate(if own.id == node.id { count } else { usize::MAX }));
        }
    }
    Some(sketch)
}

fn is_scalar(draft: &Draft, node: &Node) -> bool {
    node.index().is_none() && draft.expression(node).rank() == 0
}

/// Gives enough elements to the first argument of a function that has a SHAPE to fill, and nothing to pad it with.
fn supply(sketch: &mut Sketch, function: &Node, count: usize) {
    let Op::Name(source) = function.operands[0].op else { return };
    let name = &mut sketch.names[source.0];
    let is_short = name.has_value() && name.value.elements().len() < count && function.argument("PAD").is_none();
    if let Some(value) = values::reshaped(&name.value, &[count]).filter(|_| is_short) {
        (name.value, name.lower_bounds) = (value, vec![1]);
    }
}

fn resize_loop(draft: &Draft, sketch: &mut Sketch, control: &Node, map: Map<'_>) -> Option<()> {
    let count = rounds(draft, control)?.count();
    let has_step = control.op == Op::ImpliedDo { step: true };
    let first = draft.numbers(&control.operands[1])?.pop()?;
    let step = if has_step { draft.numbers(&control.operands[3])?.pop()? } else { 1 };
    draft.with_rounds(sketch, control, first, first.checked_add(step.checked_mul(map(count) as i64 - 1)?)?)
}

/// An array that is used only in parts gets just the room that they need.
fn resize_array(draft: &Draft, sketch: &mut Sketch, symbol: SymbolId, map: Map<'_>, keeps_last: bool) -> Option<()> {
    let (name, references) = (&draft.sketch.names[symbol.0], draft.references(symbol));
    let is_whole = references.iter().any(|site| matches!(site.node.op, Op::Name(_)) && !is_only_shown(draft, site));
    let mut all: Vec<(&Node, Vec<Part>)> = references.iter().map(|site| (site.node, parts(site.node))).collect();
    all.retain(|reference| !reference.1.is_empty());
    let mut shape = Vec::new();
    for (dimension, (&old, &lower)) in name.value.shape().iter().zip(&name.lower_bounds).enumerate() {
        let bounds = (lower, lower.checked_add(old as i64 - 1)?);
        let choices = all.iter().map(|reference| Choice::of(draft, &reference.1[dimension], bounds, map));
        let Some(choices) = choices.collect::<Option<Vec<Choice>>>() else {
            // A subscript follows a loop, and stays as it is.
            shape.push(if is_whole { map(old) } else { old.max(map(old)) });
            continue;
        };
        let room = choices.iter().map(|choice| choice.offset + choice.span()).max();
        let extent = room.filter(|_| !is_whole).map_or(map(old), |room| room.max(map(old).min(LEAST)));
        let bounds = (lower, lower.checked_add(extent as i64 - 1)?);
        for (reference, choice) in all.iter_mut().zip(choices) {
            reference.1[dimension] = choice.written(draft, sketch, &reference.1[dimension], bounds)?;
        }
        shape.push(extent);
    }
    sketch.names[symbol.0].value = values::corner(&name.value, &shape, keeps_last)?;
    for (reference, parts) in all {
        let mut node = reference.clone();
        set_parts(&mut node, parts);
        sketch.replace(node.id, node);
    }
    Some(())
}

/// The elements that a subscript is to choose, packed near the lower bound.
struct Choice {
    /// 1 if it did not start at the lower bound, so that two parts that were apart stay so.
    offset: usize,
    /// Each element's distance from the lowest that is chosen.
    places: Vec<usize>,
    /// That of a triplet.
    stride: i64,
}

impl Choice {
    fn of(draft: &Draft, part: &Part, bounds: (i64, i64), map: Map<'_>) -> Option<Choice> {
        let (lowest, places, stride) = match part {
            Part::Index(index) => {
                let mut numbers = draft.numbers(index)?;
                let count = if is_scalar(draft, index) { 1 } else { map(numbers.len()) };
                numbers.extend((0..count as i64).map(|place| bounds.0.saturating_add(place)));
                numbers.truncate(count);
                let distinct: BTreeSet<i64> = numbers.iter().copied().collect();
                let places = numbers.iter().map(|number| distinct.range(..number).count()).collect();
                (distinct.first().copied(), places, 0)
            }
            Part::Triplet { .. } => {
                let Run { first, stride, count } = draft.run(part, bounds)?;
                let lowest = (count > 0).then(|| first.min(first + stride * (count as i64 - 1)));
                let stride = stride.clamp(-2, 2);
                (lowest, (0..map(count)).map(|place| place * stride.unsigned_abs() as usize).collect(), stride)
            }
        };
        Some(Choice { offset: usize::from(lowest.is_some_and(|lowest| lowest > bounds.0)), places, stride })
    }

    fn span(&self) -> usize {
        self.places.iter().max().map_or(0, |highest| highest + 1)
    }

    fn written(&self, draft: &Draft, sketch: &mut Sketch, old: &Part, bounds: (i64, i64)) -> Option<Part> {
        let spare = (bounds.1 - bounds.0 + 1 - self.span() as i64).max(0);
        let lowest = bounds.0.checked_add(spare.min(self.offset as i64))?;
        let numbers = self.places.iter().map(|&place| lowest.checked_add(place as i64));
        let numbers: Vec<i64> = numbers.collect::<Option<_>>()?;
        if let Part::Index(index) = old {
            return Some(Part::Index(draft.renumbered(sketch, index, &numbers)?));
        }
        let first = if self.stride > 0 { numbers.first() } else { numbers.last() }.copied().unwrap_or(lowest);
        draft.triplet(sketch, old, Run { first, stride: self.stride, count: numbers.len() }, bounds)
    }
}
