//! Steps that leave fewer statements, or plainer ones.

use super::Step;
use super::operations::fix_index;
use crate::triage::arrays::draft::Draft;
use crate::triage::arrays::sketch::{Form, Id, Line, Node, Sketch, Verb};
use fortsmith_engine::{Op, Statement, SymbolId};

impl Sketch {
    /// The printed items, in source order.
    pub(in crate::triage::arrays) fn items(&self) -> Vec<&Node> {
        self.lines().into_iter().filter(|line| line.verb == Verb::Print).flat_map(|line| &line.nodes).collect()
    }
}

/// Steps that keep one printed item.
pub(super) fn items(draft: &Draft) -> Vec<Step> {
    let items = draft.sketch.items();
    let (slices, others): (Vec<Step>, Vec<Step>) =
        items.iter().map(|item| (slice(item.id), only_item(item.id))).unzip();
    [slices, others].concat()
}

/// Keeps every statement that prints nothing, since one may write where it should not.
pub(in crate::triage::arrays) fn only_item(item: Id) -> Step {
    Step::new(("print only one item", item, 0), move |draft| with_only(draft, item))
}

/// Keeps only what the item may depend on.
pub(in crate::triage::arrays) fn slice(item: Id) -> Step {
    Step::new(("keep only what one item needs", item, 0), move |draft| {
        let mut sketch = with_only(draft, item)?;
        let mut needed: Vec<SymbolId> = Vec::new();
        let mut kept: Vec<Line> = Vec::new();
        for line in std::mem::take(&mut sketch.body).into_iter().rev() {
            let nodes = line.all_nodes();
            let may_call = line.walk().iter().any(|line| matches!(line.verb, Verb::Call(_)))
                || nodes.iter().any(|node| matches!(node.op, Op::Call(_)));
            if nodes.iter().any(|node| node.id == item)
                || (may_call && !kept.is_empty())
                || line.targets().iter().any(|target| needed.contains(target))
                || nodes.iter().filter_map(|node| node.index()).any(|index| needed.contains(&index))
            {
                needed.extend(nodes.iter().filter_map(|node| node.symbol()));
                kept.insert(0, line);
            }
        }
        sketch.body = kept;
        Some(sketch)
    })
}

fn with_only(draft: &Draft, item: Id) -> Option<Sketch> {
    fn prune(block: &mut Vec<Line>, item: Id) {
        block.retain_mut(|line| {
            prune(&mut line.inner, item);
            if line.verb == Verb::Print {
                line.nodes.retain(|node| node.id == item);
            }
            match line.verb {
                Verb::Print => !line.nodes.is_empty(),
                Verb::If => !line.inner.is_empty(),
                Verb::Fixed(ref statement) => matches!(**statement, Statement::Jump(_)),
                Verb::Elsewhere | Verb::Choice | Verb::Branch => true,
                Verb::Assign | Verb::Call(_) | Verb::Where | Verb::Forall | Verb::Do => !line.nodes.is_empty(),
            }
        });
    }
    draft.site(item)?;
    let mut sketch = draft.sketch.clone();
    prune(&mut sketch.body, item);
    Some(sketch)
}

/// Steps that drop a statement or a part of one, or give it a plainer context.
pub(super) fn simpler(draft: &Draft) -> Vec<Step> {
    let mut steps = vec![Step::new(("take variables out of COMMON", 0, 0), |draft| {
        let mut sketch = draft.sketch.clone();
        sketch.commons.clear();
        Some(sketch)
    })];
    let body = &draft.sketch.body;
    for length in
        std::iter::successors(Some(body.len() / 2), |length| Some(length / 2)).take_while(|&length| length > 1)
    {
        steps.extend(body.chunks(length).map(|run| dropping(run.iter().map(|line| line.id).collect())));
    }
    for line in draft.sketch.lines() {
        let id = line.id;
        steps.push(dropping(vec![id]));
        steps.push(Step::new(("start with what a statement has stored", id, 0), move |draft| preset(draft, id)));
        if !line.inner.is_empty() && line.verb != Verb::Branch {
            steps.push(Step::new(("take statements out of their context", id, 0), move |draft| unwrapped(draft, id)));
        }
        if line.verb == Verb::Elsewhere || line.verb == Verb::Forall {
            for part in line.nodes.iter().map(|node| node.id) {
                steps.push(Step::new(("drop a mask or a control", id, part), move |draft| without(draft, id, part)));
            }
        }
        if line.verb == Verb::Assign {
            steps.push(Step::new(("assign to a plain variable", id, 0), move |draft| plain_target(draft, id)));
        }
    }
    steps
}

fn dropping(lines: Vec<Id>) -> Step {
    Step::new(("drop statements", lines[0], lines.len()), move |draft| {
        let mut sketch = draft.sketch.clone();
        for &id in &lines {
            sketch.block_of(id).map(|(block, place)| block.remove(place));
        }
        Some(sketch)
    })
}

/// Without an outermost statement, whose targets start with the values that it gave them.
fn preset(draft: &Draft, id: Id) -> Option<Sketch> {
    let place = draft.sketch.body.iter().position(|line| line.id == id)?;
    let mut sketch = draft.sketch.clone();
    for target in sketch.body.remove(place).targets() {
        let name = &mut sketch.names[target.0];
        (name.value, name.lower_bounds) = draft.state(target, place + 1)?;
        name.form = Form::Operand;
    }
    Some(sketch)
}

/// The statements inside a line take its place. Those of a FORALL or a DO are done for its first round only.
fn unwrapped(draft: &Draft, id: Id) -> Option<Sketch> {
    let mut sketch = draft.sketch.clone();
    for index in draft.line(id)?.nodes.iter().filter_map(Node::index) {
        fix_index(&mut sketch, index, draft.first_value(index)?);
    }
    let (block, place) = sketch.block_of(id)?;
    let inner = block.remove(place).inner.into_iter();
    let flat = inner.flat_map(|line| if line.verb.is_part() { line.inner } else { vec![line] });
    block.splice(place..place, flat);
    Some(sketch)
}

fn without(draft: &Draft, id: Id, part: Id) -> Option<Sketch> {
    let mut sketch = draft.sketch.clone();
    let (block, place) = sketch.block_of(id)?;
    let nodes = &mut block[place].nodes;
    let position = nodes.iter().position(|node| node.id == part)?;
    if let Some(index) = nodes.remove(position).index() {
        fix_index(&mut sketch, index, draft.first_value(index)?);
    }
    Some(sketch)
}

/// The target becomes a whole variable that nothing else reads, and is printed in place of the old one. So a section,
/// an allocatable and an overlap all go.
fn plain_target(draft: &Draft, id: Id) -> Option<Sketch> {
    let [target, value] = draft.line(id)?.nodes.as_slice() else { return None };
    let old = target.base()?;
    let is_read = draft.references(old).iter().any(|site| site.usage.is_value() && site.parent.is_some());
    let is_allocatable = matches!(draft.sketch.names[old.0].form, Form::Allocatable { .. });
    let is_whole = matches!(target.op, Op::Name(_));
    (is_read || is_allocatable || !is_whole).then_some(())?;
    let content = match is_whole && is_allocatable {
        true => draft.state(old, draft.before(value) + 1)?.0,
        false => draft.any_value(target)?,
    };
    // What the target holds beforehand must not be what it is to get.
    const FAR_IN_THE_COUNT: usize = 20;
    let content = super::super::values::plain(content.ty(), content.length(), content.shape(), FAR_IN_THE_COUNT)?;
    let mut sketch = draft.sketch.clone();
    let new = sketch.leaf(Form::Operand, content);
    for item in draft.sketch.items().into_iter().filter(|item| item.base() == Some(old)) {
        let copy = sketch.copy(&new);
        sketch.replace(item.id, copy);
    }
    sketch.replace(target.id, new);
    Some(sketch)
}

/// The case that prints the values and the masks of its assignments, and assigns nothing.
pub(in crate::triage::arrays) fn printing_instead(draft: &Draft) -> Option<Draft> {
    let mut sketch = draft.sketch.clone();
    let mut items = Vec::new();
    for line in draft.sketch.lines().into_iter().filter(|line| line.verb != Verb::Print) {
        let values = line.nodes.iter().skip(usize::from(line.verb == Verb::Assign));
        for node in values.filter(|node| node.index().is_none()) {
            items.push(super::operations::lifted(draft, &mut sketch, node, usize::MAX)?);
        }
    }
    sketch.body = vec![sketch.line(Verb::Print, items)];
    sketch.commons.clear();
    Draft::new(sketch)
}
