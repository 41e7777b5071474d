//! Subscripts one dimension at a time, and the steps that make them plainer.

use super::Step;
use super::operations::rounds;
use crate::triage::arrays::draft::Draft;
use crate::triage::arrays::sites::{Site, written};
use crate::triage::arrays::sketch::{Form, Id, Node, Sketch};
use crate::triage::arrays::values;
use fortsmith_engine::{Array, Op, Subscript, SymbolId, Value, limits};

/// What a reference writes for one dimension.
#[derive(Clone)]
pub(super) enum Part {
    /// A scalar, or a vector.
    Index(Node),
    Triplet {
        first: Option<Node>,
        last: Option<Node>,
        stride: Option<Node>,
    },
}

/// The elements that a triplet chooses.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub(super) first: i64,
    pub(super) stride: i64,
    pub(super) count: usize,
}

/// The parts of an element or a section. Anything else has none.
pub(super) fn parts(node: &Node) -> Vec<Part> {
    let subscripts = match &node.op {
        Op::Element(_) => return node.operands.iter().cloned().map(Part::Index).collect(),
        Op::Section(_, subscripts) => subscripts,
        _ => return Vec::new(),
    };
    let mut start = 0;
    let part = |subscript: &Subscript| {
        let mut own = node.operands[start..].iter().cloned();
        start += written(subscript);
        let Subscript::Triplet { first, last, stride } = *subscript else { return own.next().map(Part::Index) };
        let [first, last, stride] = [first, last, stride].map(|is_written| is_written.then(|| own.next()).flatten());
        Some(Part::Triplet { first, last, stride })
    };
    subscripts.iter().filter_map(part).collect()
}

/// Gives an element or a section other parts. With none, it is the name alone.
pub(super) fn set_parts(node: &mut Node, parts: Vec<Part>) {
    let Some(symbol) = node.symbol() else { return };
    let mut subscripts = Vec::new();
    node.operands.clear();
    for part in parts {
        match part {
            Part::Index(index) => {
                subscripts.push(Subscript::Index);
                node.operands.push(index);
            }
            Part::Triplet { first, last, stride } => {
                let [has_first, has_last, has_stride] = [&first, &last, &stride].map(Option::is_some);
                subscripts.push(Subscript::Triplet { first: has_first, last: has_last, stride: has_stride });
                node.operands.extend([first, last, stride].into_iter().flatten());
            }
        }
    }
    node.op = if subscripts.is_empty() { Op::Name(symbol) } else { Op::Section(symbol, subscripts.into()) };
}

impl Draft {
    /// The values of an integer expression, unless they change with a loop.
    pub(super) fn numbers(&self, node: &Node) -> Option<Vec<i64>> {
        values::integers(&self.value(node).filter(|_| self.free_indices(node).is_empty())?)
    }

    /// The bounds of one dimension of the array that a reference names.
    pub(super) fn bounds(&self, reference: &Node, dimension: usize) -> Option<(i64, i64)> {
        let (value, lower_bounds) = self.state(reference.symbol()?, self.before(reference))?;
        let lower = *lower_bounds.get(dimension)?;
        Some((lower, lower.checked_add(value.shape()[dimension] as i64 - 1)?))
    }

    /// What a triplet chooses from a dimension with these bounds.
    pub(super) fn run(&self, part: &Part, (lower, upper): (i64, i64)) -> Option<Run> {
        let Part::Triplet { first, last, stride } = part else { return None };
        let number =
            |node: &Option<Node>, usual: i64| node.as_ref().map_or(Some(usual), |node| self.numbers(node)?.pop());
        let (first, last, stride) = (number(first, lower)?, number(last, upper)?, number(stride, 1)?);
        let count = (i128::from(last) - i128::from(first) + i128::from(stride)).checked_div(stride.into())?;
        // A statement that is never executed may hold any bounds.
        let count = usize::try_from(count.max(0)).ok().filter(|&count| count <= limits::ARRAY_ELEMENTS)?;
        Some(Run { first, stride, count })
    }

    /// A leaf with other numbers than a control has, that is as much a constant as that.
    pub(super) fn renumbered(&self, sketch: &mut Sketch, old: &Node, numbers: &[i64]) -> Option<Node> {
        let value = self.value(old)?;
        if values::integers(&value)? == numbers {
            return Some(old.clone());
        }
        let form = if self.is_constant(old) { Form::Literal } else { Form::Operand };
        Some(sketch.leaf(form, values::numbers_like(&value, numbers)?))
    }

    /// A triplet for a run, written as an old one is wherever it can be.
    pub(super) fn triplet(&self, sketch: &mut Sketch, old: &Part, run: Run, bounds: (i64, i64)) -> Option<Part> {
        let end = run.first.checked_add(run.stride.checked_mul(run.count as i64 - 1)?)?;
        let none = (&None, &None, &None);
        let (first, last, stride) =
            if let Part::Triplet { first, last, stride } = old { (first, last, stride) } else { none };
        let mut bound = |old: &Option<Node>, number: i64, usual: i64| match old {
            Some(old) => self.renumbered(sketch, old, &[number]).map(Some),
            None if number == usual => Some(None),
            None => literal(sketch, number).map(Some),
        };
        let (first, last) = (bound(first, run.first, bounds.0)?, bound(last, end, bounds.1)?);
        Some(Part::Triplet { first, last, stride: bound(stride, run.stride, 1)? })
    }

    /// The loop's control, with its variable running through other numbers.
    pub(super) fn with_rounds(&self, sketch: &mut Sketch, control: &Node, first: i64, last: i64) -> Option<()> {
        for (bound, number) in control.operands[1..].iter().zip([first, last]) {
            let new = self.renumbered(sketch, bound, &[number])?;
            sketch.replace(bound.id, new);
        }
        Some(())
    }
}

pub(super) fn literal(sketch: &mut Sketch, number: i64) -> Option<Node> {
    let model = Array::from(Value::whole(sketch.dialect.integer(), 0));
    Some(sketch.leaf(Form::Literal, values::numbers_like(&model, &[number])?))
}

/// Steps that each make an array just what its first section is, and put it in the place of all its sections. Unlike a
/// cut, this keeps the two sides of an assignment in one variable.
pub(super) fn wholes(draft: &Draft) -> Vec<Step> {
    let whole = |symbol: SymbolId| {
        Step::new(("put the whole array in the place of its sections", symbol.0, 0), move |draft| {
            let mut sections = draft.references(symbol);
            sections.retain(|site| matches!(site.node.op, Op::Section(..)) && draft.expression(site.node).rank() > 0);
            let (mut sketch, value) = (draft.sketch.clone(), draft.any_value(sections.first()?.node)?);
            let name = Some(&mut sketch.names[symbol.0]).filter(|name| name.has_shape())?;
            (name.lower_bounds, name.value) = (vec![1; value.rank()], value);
            for Site { node, .. } in sections {
                sketch.replace(node.id, Node { id: node.id, op: Op::Name(symbol), operands: Vec::new() });
            }
            Some(sketch)
        })
    };
    draft.data().into_iter().map(whole).collect()
}

/// Steps that each choose as many elements as a stride or a vector subscript did, but side by side.
pub(super) fn strides(draft: &Draft) -> Vec<Step> {
    let mut steps = Vec::new();
    for Site { node, .. } in draft.sites() {
        let id = node.id;
        for (dimension, part) in parts(node).into_iter().enumerate() {
            let is_plain = match part {
                Part::Index(index) => draft.expression(&index).rank() == 0,
                Part::Triplet { stride, .. } => stride.is_none(),
            };
            let edit = move |draft: &Draft| side_by_side(draft, id, dimension);
            steps.extend((!is_plain).then(|| Step::new(("choose elements side by side", id, dimension), edit)));
        }
        if let Op::ImpliedDo { step: true } = node.op {
            steps.push(Step::new(("drop the step of a loop", id, 0), move |draft| without_step(draft, id)));
        }
    }
    steps
}

fn side_by_side(draft: &Draft, id: Id, dimension: usize) -> Option<Sketch> {
    let (mut sketch, mut node) = (draft.sketch.clone(), draft.site(id)?.node.clone());
    let (mut parts, bounds) = (parts(&node), draft.bounds(&node, dimension)?);
    let part = parts.get_mut(dimension)?;
    let (count, lowest) = match &*part {
        Part::Index(vector) if draft.expression(vector).rank() == 1 => (draft.numbers(vector)?.len(), bounds.0),
        Part::Triplet { stride: Some(_), .. } => {
            let Run { first, stride, count } = draft.run(part, bounds)?;
            (count, if stride > 0 && count > 0 { first } else { bounds.0 })
        }
        _ => return None,
    };
    if let Part::Triplet { stride, .. } = part {
        *stride = None;
    }
    // A vector subscript may choose more elements than there are.
    let name = &mut sketch.names[node.symbol()?.0];
    if name.has_shape() && name.value.shape()[dimension] < count {
        let mut shape = name.value.shape().to_vec();
        shape[dimension] = count;
        name.value = values::corner(&name.value, &shape, false)?;
    }
    *part = draft.triplet(&mut sketch, part, Run { first: lowest, stride: 1, count }, bounds)?;
    set_parts(&mut node, parts);
    sketch.replace(id, node);
    Some(sketch)
}

fn without_step(draft: &Draft, id: Id) -> Option<Sketch> {
    let control = Some(draft.site(id)?.node).filter(|node| node.op == Op::ImpliedDo { step: true })?;
    let (mut sketch, numbers) = (draft.sketch.clone(), rounds(draft, control)?.collect::<Vec<i64>>());
    let first = numbers.iter().copied().min().unwrap_or(1);
    draft.with_rounds(&mut sketch, control, first, first.checked_add(numbers.len() as i64 - 1)?)?;
    sketch.change_nodes(&mut |node| {
        if node.id == id {
            node.op = Op::ImpliedDo { step: false };
            node.operands.remove(3);
        }
    });
    Some(sketch)
}

/// Steps that each make the lower bounds of one array 1, and move its subscripts along.
pub(super) fn lower_bounds(draft: &Draft) -> Vec<Step> {
    let is_offset = |symbol: &SymbolId| draft.sketch.names[symbol.0].lower_bounds.iter().any(|&lower| lower != 1);
    let offset: Vec<SymbolId> = (0..draft.sketch.names.len()).map(SymbolId).filter(is_offset).collect();
    let step = |symbols: Vec<SymbolId>| {
        Step::new(("make lower bounds 1", symbols[0].0, symbols.len()), move |draft| rebased(draft, &symbols))
    };
    // Arrays that share the variable of a loop as their subscript can only move together.
    let all = (offset.len() > 1).then(|| step(offset.clone()));
    all.into_iter().chain(offset.iter().map(|&symbol| step(vec![symbol]))).collect()
}

fn rebased(draft: &Draft, symbols: &[SymbolId]) -> Option<Sketch> {
    let (mut sketch, sites) = (draft.sketch.clone(), draft.sites());
    for &symbol in symbols {
        let lower_bounds = &draft.sketch.names[symbol.0].lower_bounds;
        sketch.names[symbol.0].lower_bounds.fill(1);
        for (part, lower) in
            draft.references(symbol).iter().flat_map(|site| parts(site.node).into_iter().zip(lower_bounds))
        {
            let moved = |number: i64| number.checked_sub(*lower)?.checked_add(1);
            let subscripts = match part {
                Part::Index(index) => vec![index],
                Part::Triplet { first, last, .. } => first.into_iter().chain(last).collect(),
            };
            for subscript in subscripts.iter().filter(|_| *lower != 1) {
                if let Some(numbers) = draft.numbers(subscript) {
                    let numbers: Vec<i64> = numbers.into_iter().map(moved).collect::<Option<_>>()?;
                    let new = draft.renumbered(&mut sketch, subscript, &numbers)?;
                    sketch.replace(subscript.id, new);
                    continue;
                }
                // The subscript follows a loop, so the loop moves instead.
                let index = *draft.free_indices(subscript).first()?;
                let control = sites.iter().find(|site| site.node.index() == Some(index))?.node;
                let [first, last] = [1, 2].map(|place| moved(draft.numbers(&control.operands[place])?.pop()?));
                draft.with_rounds(&mut sketch, control, first?, last?)?;
            }
        }
    }
    Some(sketch)
}
