//! Steps that lower ranks.
//!
//! Arrays that must conform have one rank, so all those of the highest rank lose a dimension together. What else has
//! to follow depends on the function: a DIM, or an argument with one dimension fewer. The few ways are tried in turn
//! until the engine takes one, so that nothing here needs to know any function's rules.

use super::Step;
use super::operations::editing;
use super::subscripts::{Part, literal, parts, set_parts};
use crate::triage::arrays::draft::Draft;
use crate::triage::arrays::sites::{Site, Usage};
use crate::triage::arrays::sketch::{Form, Node, Sketch};
use crate::triage::arrays::values;
use crate::triage::reproducer::item;
use fortsmith_engine::{Op, SymbolId};
use std::collections::BTreeSet;

/// The step that keeps one element of each array.
pub(super) fn to_scalars(element: usize) -> Step {
    Step::new(("keep one element of each array", 0, 0), move |draft| {
        let mut sketch = draft.sketch.clone();
        for name in sketch.names.iter_mut().filter(|name| name.has_shape()) {
            (name.value, name.lower_bounds) = (values::element(&name.value, element), Vec::new());
        }
        Some(sketch)
    })
}

/// Steps for the whole case.
pub(super) fn wholesale() -> Vec<Step> {
    let down_to = |rank: usize| {
        Step::new(("lower every rank", rank, 0), move |draft| {
            let mut lowered = lower(draft, rank)?;
            while let Some(lower) = lower(&lowered, rank) {
                lowered = lower;
            }
            Some(lowered.sketch)
        })
    };
    vec![Step::new(("make a vector of each array", 0, 0), flattened), down_to(1), down_to(2)]
}

/// Steps for one dimension, or one array.
pub(super) fn singly(draft: &Draft, element: usize) -> Vec<Step> {
    let (mut steps, rank) = (Vec::new(), highest_rank(draft));
    for dimension in (0..rank).filter(|_| rank > 1) {
        // The wrong element may lie in any plane. A result of a lower rank has its subscripts in other places.
        for plane in std::iter::once(0).chain(subscripts_of(draft, element)).collect::<BTreeSet<usize>>() {
            let edit = move |draft: &Draft| Some(without_dimension(draft, (dimension, plane))?.sketch);
            let key = ("drop a dimension of the arrays that conform", rank, dimension + rank * plane);
            steps.push(Step::new(key, edit));
        }
    }
    for symbol in draft.data() {
        let rank = draft.sketch.names[symbol.0].value.rank();
        for dimension in (0..rank).rev().filter(|_| rank > 1) {
            steps.push(Step::new(("drop a dimension of one array", symbol.0, dimension), move |draft| {
                let mut sketch = draft.sketch.clone();
                (sketch.names[symbol.0].value.rank() == rank).then_some(())?;
                drop_dimension(&mut sketch, symbol, (dimension, 0))?;
                Some(sketch)
            }));
        }
    }
    for Site { node, usage, .. } in draft.sites() {
        let is_array = draft.sketch.name_at(node).is_some_and(|name| name.has_value() && name.value.rank() > 0);
        if is_array && usage == Usage::Data {
            steps.push(editing("put a scalar in the place of an array", node.id, 0, move |sketch, node| {
                let name = sketch.name_at(node)?.clone();
                let form = if name.is_constant() { Form::Literal } else { Form::Operand };
                *node = sketch.leaf(form, values::element(&name.value, element));
                Some(())
            }));
        }
    }
    steps
}

/// The place in each dimension, counted from 0, of the element at this offset in the last item.
fn subscripts_of(draft: &Draft, offset: usize) -> Vec<usize> {
    let last = draft.sketch.items().last().and_then(|last| draft.any_value(last));
    last.iter().flat_map(|last| item::subscripts(last.shape(), offset)).map(|subscript| subscript - 1).collect()
}

/// The step that transposes every matrix and makes each DIM of 2 a DIM of 1, which a later step may then leave out.
pub(super) fn transposing() -> Step {
    Step::new(("work along the first dimension", 0, 0), |draft| {
        let mut dims = draft.sites();
        dims.retain(|site| site.usage == Usage::Control("dim") && site.parent.is_some_and(Node::is_array_function));
        let is_two = |site: &Site<'_>| draft.numbers(site.node).is_some_and(|numbers| numbers == [2]);
        (highest_rank(draft) == 2 && !dims.is_empty() && dims.iter().all(is_two)).then_some(())?;
        let mut sketch = draft.sketch.clone();
        for name in sketch.names.iter_mut().filter(|name| name.has_shape() && name.value.rank() == 2) {
            name.value = values::transposed(&name.value)?;
            name.lower_bounds.reverse();
        }
        for Site { node, .. } in dims {
            let first = draft.renumbered(&mut sketch, node, &[1])?;
            sketch.replace(node.id, first);
        }
        Some(sketch)
    })
}

fn highest_rank(draft: &Draft) -> usize {
    let sites = draft.sites();
    let computed = sites.iter().filter(|site| !is_only_shown(draft, site) && site.usage != Usage::Loop);
    computed.map(|site| draft.expression(site.node).rank()).max().unwrap_or(0)
}

/// Whether this is a whole array that is printed, and is otherwise used in parts. It need conform with nothing.
pub(super) fn is_only_shown(draft: &Draft, site: &Site<'_>) -> bool {
    let is_used_in_parts = |symbol| draft.references(symbol).iter().any(|other| !other.node.operands.is_empty());
    site.usage == Usage::Item && matches!(site.node.op, Op::Name(symbol) if is_used_in_parts(symbol))
}

/// The case with one dimension fewer, unless its highest rank is `least`.
fn lower(draft: &Draft, least: usize) -> Option<Draft> {
    let rank = Some(highest_rank(draft)).filter(|&rank| rank > least)?;
    // A dimension of extent 1 holds no value that would be lost, and an empty one is likely to matter.
    let sites = draft.sites();
    let model = sites.iter().find(|site| draft.expression(site.node).rank() == rank)?;
    let shape = draft.any_value(model.node).map_or(vec![1; rank], |value| value.shape().to_vec());
    let mut dimensions: Vec<usize> = (0..rank).rev().collect();
    dimensions.sort_by_key(|&dimension| (shape[dimension] == 0, shape[dimension]));
    let lowered = dimensions.into_iter().filter_map(|dimension| without_dimension(draft, (dimension, 0)));
    lowered.into_iter().find(|lowered| highest_rank(lowered) < rank)
}

/// Keeps one plane of a dimension. Both are counted from 0.
fn without_dimension(draft: &Draft, (dimension, plane): (usize, usize)) -> Option<Draft> {
    let rank = Some(highest_rank(draft)).filter(|&rank| rank > 1 && dimension < rank)?;
    // An array of one rank less lacks the dimension DIM, so its own that matches is this one or the one before.
    let of_lesser = [None, Some(dimension).filter(|&own| own < rank - 1), dimension.checked_sub(1)];
    of_lesser.into_iter().find_map(|lesser| {
        let mut sketch = draft.sketch.clone();
        drop_from_rank(draft, &mut sketch, rank, (dimension, plane))?;
        if let Some(lesser) = lesser {
            drop_from_rank(draft, &mut sketch, rank - 1, (lesser, plane))?;
        }
        follow_with_controls(draft, &mut sketch, rank, dimension)?;
        Draft::new(sketch)
    })
}

/// Drops a dimension of every whole array and every section of this rank.
fn drop_from_rank(draft: &Draft, sketch: &mut Sketch, rank: usize, (dimension, plane): (usize, usize)) -> Option<()> {
    let mut sites = draft.sites();
    sites.retain(|site| site.node.symbol().is_some() && !site.usage.is_control() && !is_only_shown(draft, site));
    sites.retain(|site| draft.expression(site.node).rank() == rank);
    let wholes = sites.iter().filter(|site| matches!(site.node.op, Op::Name(_)));
    let mut wholes: Vec<SymbolId> = wholes.filter_map(|site| site.node.symbol()).collect();
    wholes.sort();
    wholes.dedup();
    for &symbol in &wholes {
        drop_dimension(sketch, symbol, (dimension, plane))?;
    }
    for Site { node, .. } in sites.iter().filter(|site| site.node.symbol().is_some_and(|own| !wholes.contains(&own))) {
        let (mut parts, mut section) = (parts(node), (*node).clone());
        let has_extent = |place: &usize| match &parts[*place] {
            Part::Index(index) => draft.expression(index).rank() > 0,
            Part::Triplet { .. } => true,
        };
        let place = (0..parts.len()).filter(has_extent).nth(dimension)?;
        parts[place] = Part::Index(literal(sketch, draft.bounds(node, place)?.0)?);
        set_parts(&mut section, parts);
        sketch.replace(node.id, section);
    }
    Some(())
}

/// Drops a dimension of one array, and its subscript from each reference.
fn drop_dimension(sketch: &mut Sketch, symbol: SymbolId, (dimension, plane): (usize, usize)) -> Option<()> {
    let name = &mut sketch.names[symbol.0];
    name.value = values::without_dimension(&name.value, dimension, plane)?;
    name.lower_bounds.remove(dimension);
    sketch.change_nodes(&mut |node| {
        let mut parts = parts(node);
        if node.symbol() == Some(symbol) && dimension < parts.len() {
            parts.remove(dimension);
            set_parts(node, parts);
        }
    });
    Some(())
}

/// Makes each DIM, SHAPE and ORDER follow the loss of a dimension.
fn follow_with_controls(draft: &Draft, sketch: &mut Sketch, rank: usize, dimension: usize) -> Option<()> {
    let lost = dimension as i64 + 1;
    let closed_up = |number: i64| if number > lost || number == rank as i64 { number - 1 } else { number };
    for Site { node, parent, usage, .. } in draft.sites() {
        let Some(parent) = parent.filter(|parent| parent.is_array_function() && usage.is_control()) else { continue };
        let Some(mut numbers) = draft.numbers(node) else { continue };
        let has_the_rank = [parent, &parent.operands[0]].iter().any(|part| draft.expression(part).rank() == rank);
        match usage {
            Usage::Control("dim") if has_the_rank => {}
            Usage::Control("order") if numbers.len() == rank => numbers.retain(|&number| number != lost),
            Usage::Control("shape") if numbers.len() == rank => drop(numbers.remove(dimension)),
            _ => continue,
        }
        if usage != Usage::Control("shape") {
            numbers = numbers.into_iter().map(closed_up).collect();
        }
        let new = draft.renumbered(sketch, node, &numbers)?;
        sketch.replace(node.id, new);
    }
    Some(())
}

/// Unlike the loss of a dimension, this keeps every value, for a fault that needs one of them.
fn flattened(draft: &Draft) -> Option<Sketch> {
    let mut sketch = draft.sketch.clone();
    for name in sketch.names.iter_mut().filter(|name| name.value.rank() > 1) {
        name.value = values::reshaped(&name.value, &[name.value.elements().len()])?;
        name.lower_bounds.truncate(1);
    }
    for Site { node, .. } in draft.sites().into_iter().filter(|site| site.usage == Usage::Control("dim")) {
        let first = draft.renumbered(&mut sketch, node, &[1])?;
        sketch.replace(node.id, first);
    }
    Some(sketch)
}
