//! Steps that leave fewer operations, or plainer ones.
//!
//! Wherever a part is cut away, its value stays behind, so that the rest computes what it did before.

use super::Step;
use crate::triage::arrays::draft::Draft;
use crate::triage::arrays::sites::{Site, Usage};
use crate::triage::arrays::sketch::{Form, Id, Node, Sketch, Verb};
use crate::triage::arrays::values;
use fortsmith_engine::{Arithmetic, Array, Binary, Connective, Intrinsic, Op, SymbolId, Type, Value, limits};

/// An implied DO with more rounds than this is no plainer as a list.
const MOST_ROUNDS: usize = 8;

/// What stands for an operation when a fault needs some operation there, and does not care which. Without these,
/// one bug would have a name for each operation that happened to be there. The plainest is first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(in crate::triage::arrays) enum StandIn {
    /// Anything that is not a variable.
    Parentheses,
    /// Any operation that works element by element: a sum with zero, or the like.
    Elemental,
    /// Any function whose result is a whole array: a circular shift by zero.
    Transformational,
}

/// Steps that print one part of a case, and nothing else. The smallest parts come first.
pub(super) fn hoists(draft: &Draft) -> Vec<Step> {
    let mut sites = draft.sites();
    sites.retain(|site| site.usage.is_value() && !site.node.operands.is_empty());
    sites.sort_by_key(|site| site.node.walk().len());
    // The arithmetic in a subscript is seldom at fault, and a cut finds it if it is.
    let tops = sites.iter().filter(|site| !site.usage.is_control() && site.node.op != Op::Parentheses);
    let is_deep = |site: &&Site<'_>| site.node.operands.iter().any(|operand| !operand.operands.is_empty());
    let wholes = sites.iter().filter(is_deep);
    tops.map(|site| hoist(site.node.id, 1)).chain(wholes.map(|site| hoist(site.node.id, usize::MAX))).collect()
}

fn hoist(id: Id, levels: usize) -> Step {
    Step::new(("print only a part", id, levels), move |draft| {
        let mut sketch = draft.sketch.clone();
        let item = lifted(draft, &mut sketch, draft.site(id)?.node, levels)?;
        sketch.body = vec![sketch.line(Verb::Print, vec![item])];
        sketch.commons.clear();
        Some(sketch)
    })
}

/// A copy of a node that keeps so many levels of operations, and needs no statement before it or loop around it.
pub(super) fn lifted(draft: &Draft, sketch: &mut Sketch, root: &Node, levels: usize) -> Option<Node> {
    fn lift(draft: &Draft, sketch: &mut Sketch, node: &Node, levels: usize, outer: &[SymbolId]) -> Option<Node> {
        if let Some(index) = node.symbol().filter(|symbol| outer.contains(symbol)) {
            return Some(sketch.leaf(Form::Literal, draft.first_value(index)?.into()));
        }
        let needs_its_loop = node.index().is_some() || draft.free_indices(node).iter().any(|own| !outer.contains(own));
        if levels == 0 && !node.operands.is_empty() && !needs_its_loop {
            let form = if draft.is_constant(node) { Form::Literal } else { Form::Operand };
            return Some(sketch.leaf(form, draft.any_value(node)?));
        }
        let mut copy = Node { id: node.id, op: node.op.clone(), operands: Vec::new() };
        for (place, operand) in node.operands.iter().enumerate() {
            let is_part_of_it = node.op == Op::Parentheses || (node.has_parent() && place == 0);
            let levels = if is_part_of_it { levels } else { levels.saturating_sub(1) };
            copy.operands.push(lift(draft, sketch, operand, levels, outer)?);
        }
        if let Some(symbol) = node.symbol().filter(|&symbol| draft.changes(symbol)) {
            let (value, lower_bounds) = draft.state(symbol, draft.before(node))?;
            copy.rename(sketch.declare(Form::Operand, value, lower_bounds));
        }
        Some(copy)
    }
    let top = lift(draft, sketch, root, levels, &draft.free_indices(root))?;
    // A node of a definition would otherwise be there twice, under one id.
    Some(if draft.site(root.id)?.is_in_definition { sketch.copy(&top) } else { top })
}

/// Steps that put its value in the place of a part. The largest parts come first.
pub(super) fn cuts(draft: &Draft) -> Vec<Step> {
    let is_plain = |node: &Node| {
        let is_plain_name = draft.sketch.name_at(node).is_some_and(|name| name.has_value());
        is_plain_name && node.symbol().is_some_and(|symbol| !draft.changes(symbol))
    };
    let mut sites = draft.sites();
    sites.retain(|site| site.usage.is_value() && site.usage != Usage::Item && !is_plain(site.node));
    sites.sort_by_key(|site| std::cmp::Reverse(site.node.walk().len()));
    let mut steps = Vec::new();
    for Site { node, is_in_definition, .. } in sites {
        let is_constant = is_in_definition || (draft.is_constant(node) && draft.free_indices(node).is_empty());
        steps.push(cut(node.id, is_constant));
        // A compiler folds an inquiry about a variable, if it can.
        let inquires = |part: &&Node| draft.expression(part).inquires(0);
        steps.extend((!is_constant && node.walk().iter().any(inquires)).then(|| cut(node.id, true)));
    }
    steps
}

pub(super) fn cut(id: Id, is_constant: bool) -> Step {
    Step::new(("put its value in the place of a part", id, usize::from(is_constant)), move |draft| {
        let Site { node, usage, .. } = draft.site(id)?;
        let mut sketch = draft.sketch.clone();
        let value = draft.any_value(node)?;
        let form = match is_constant {
            true if usage == Usage::Parent => Form::Named,
            true => Form::Literal,
            false => Form::Operand,
        };
        let leaf = sketch.leaf(form, value);
        sketch.replace(id, leaf);
        Some(sketch)
    })
}

/// The case in which each node that passes a test, and has a value, gives way to that. `None` if none does.
pub(in crate::triage::arrays) fn cut_out(draft: &Draft, is_meant: &dyn Fn(&Node) -> bool) -> Option<Draft> {
    let sites = draft.sites().into_iter().filter(|site| site.usage.is_value() && is_meant(site.node));
    let steps: Vec<Step> = sites.map(|site| cut(site.node.id, draft.is_constant(site.node))).collect();
    super::take_all(draft, &steps)
}

/// For each operand that has an intrinsic or a binary operator, of each node that passes a test: a case that prints it.
pub(in crate::triage::arrays) fn operands_of(draft: &Draft, is_meant: &dyn Fn(&Node) -> bool) -> Vec<Draft> {
    let is_operation = |node: &Node| matches!(node.op, Op::Intrinsic(_) | Op::Binary(_));
    let computes = |node: &&Node| node.walk().into_iter().any(is_operation);
    let sites = draft.sites().into_iter().filter(|site| site.usage.is_value() && is_meant(site.node));
    let operands = sites.flat_map(|site| &site.node.operands).filter(computes);
    operands.filter_map(|operand| hoist(operand.id, usize::MAX).take(draft)).collect()
}

/// Steps that put an operand, a definition or a plainer constructor in the place of a node.
pub(super) fn simpler(draft: &Draft) -> Vec<Step> {
    let mut steps = Vec::new();
    for Site { node, usage, .. } in draft.sites() {
        let id = node.id;
        match &node.op {
            Op::Constructor(Some(_)) => steps.push(editing("drop a constructor's type", id, 0, |_, node| {
                node.op = Op::Constructor(None);
                Some(())
            })),
            Op::ImpliedDo { .. } => steps.push(Step::new(("write a loop out", id, 0), move |own| unrolled(own, id))),
            Op::Name(symbol) if matches!(draft.sketch.names[symbol.0].form, Form::Defined(_)) => {
                steps.push(editing("put its definition in the place of a name", id, 0, |sketch, node| {
                    let Form::Defined(definition) = sketch.name_at(node)?.form.clone() else { return None };
                    *node = sketch.copy(&definition);
                    Some(())
                }));
            }
            _ => {}
        }
        // An operand of another type is worth a try only where any type will do.
        let takes_any_type = usage == Usage::Item;
        for operand in node.operands.iter().filter(|_| usage != Usage::Loop && node.symbol().is_none()) {
            let (own, other) = (draft.expression(node), draft.expression(operand));
            let is_leaf = operand.operands.is_empty();
            let is_like = own.ty() == other.ty() && (own.rank() == other.rank() || !is_leaf);
            if (is_like || takes_any_type) && !(is_leaf && takes_any_type && !own.is_elementwise()) {
                steps.push(raising(id, operand.id));
            }
        }
    }
    steps
}

/// The step that edits one node.
pub(super) fn editing(
    name: &'static str,
    id: Id,
    detail: usize,
    edit: impl Fn(&mut Sketch, &mut Node) -> Option<()> + 'static,
) -> Step {
    Step::new((name, id, detail), move |draft| {
        let (mut sketch, mut node) = (draft.sketch.clone(), draft.site(id)?.node.clone());
        edit(&mut sketch, &mut node)?;
        sketch.replace(id, node);
        Some(sketch)
    })
}

fn raising(id: Id, operand: Id) -> Step {
    editing("put an operand in the place of its operation", id, operand, move |_, node| {
        *node = node.operands.iter().find(|own| own.id == operand)?.clone();
        Some(())
    })
}

/// Steps that each drop one optional argument.
pub(super) fn optional_arguments(draft: &Draft) -> Vec<Step> {
    let mut steps = Vec::new();
    for Site { node, .. } in draft.sites().into_iter().filter(|site| matches!(site.node.op, Op::Intrinsic(_))) {
        for operand in node.operands.iter().skip(1).rev().map(|operand| operand.id) {
            steps.push(editing("drop an argument", node.id, operand, move |_, node| {
                let Op::Intrinsic(own) = node.op else { return None };
                let place = node.operands.iter().position(|own| own.id == operand)?;
                // The arguments that may be repeated are numbered, and any of them can go.
                let is_numbered = own.keyword_of(place).ends_with(|mark: char| mark.is_ascii_digit());
                let fewer = own.without_operand(place, node.operands.len());
                node.op = Op::Intrinsic(fewer.or(is_numbered.then(|| own.plain()))?);
                node.operands.remove(place);
                Some(())
            }));
        }
    }
    steps
}

/// Puts a constant in the place of a loop's variable.
pub(super) fn fix_index(sketch: &mut Sketch, index: SymbolId, value: Value) {
    let name = &mut sketch.names[index.0];
    (name.form, name.value) = (Form::Literal, value.into());
}

/// The numbers that the variable of a loop takes.
pub(super) fn rounds(draft: &Draft, control: &Node) -> Option<impl Iterator<Item = i64> + use<>> {
    let Op::ImpliedDo { step } = control.op else { return None };
    let number = |place: usize| draft.value(&control.operands[place])?.elements().first()?.integer();
    let (first, last, step) = (number(1)?, number(2)?, if step { number(3)? } else { 1 });
    let numbers = std::iter::successors(Some(first), move |number| number.checked_add(step));
    let numbers = numbers.take_while(move |&number| if step > 0 { number <= last } else { number >= last });
    // A loop that is never executed may have any bounds.
    (step != 0).then(|| numbers.take(limits::ARRAY_ELEMENTS))
}

/// An implied DO that holds no other, as a list.
fn unrolled(draft: &Draft, id: Id) -> Option<Sketch> {
    let Site { node, parent, .. } = draft.site(id)?;
    let Op::ImpliedDo { step } = node.op else { return None };
    let (index, listed) = (node.index()?, &node.operands[3 + usize::from(step)..]);
    let numbers: Vec<i64> = rounds(draft, node)?.take(MOST_ROUNDS + 1).collect();
    let holds_a_loop = listed.iter().flat_map(Node::walk).any(|part| part.index().is_some());
    (numbers.len() <= MOST_ROUNDS && !holds_a_loop && draft.free_indices(node).is_empty()).then_some(())?;
    let (mut sketch, mut list) = (draft.sketch.clone(), Vec::new());
    for number in numbers {
        let value = values::numbers_like(&sketch.names[index.0].value, &[number])?;
        let constant = sketch.declare(Form::Literal, value, Vec::new());
        for original in listed {
            let mut copy = sketch.copy(original);
            copy.change_nodes(&mut |part| {
                if part.symbol() == Some(index) {
                    part.rename(constant);
                }
            });
            list.push(copy);
        }
    }
    let mut parent = parent?.clone();
    let place = parent.operands.iter().position(|operand| operand.id == id)?;
    parent.operands.splice(place..=place, list);
    sketch.replace(parent.id, parent);
    Some(sketch)
}

/// Which stand-in a node is, if any.
pub(in crate::triage::arrays) fn stand_in_at(node: &Node) -> Option<StandIn> {
    match node.op {
        Op::Parentheses => Some(StandIn::Parentheses),
        Op::Binary(Binary::Arithmetic(Arithmetic::Add) | Binary::Connective(Connective::Or) | Binary::Concatenate) => {
            Some(StandIn::Elemental)
        }
        Op::Intrinsic(own) if Some(own) == shift() => Some(StandIn::Transformational),
        _ => None,
    }
}

fn shift() -> Option<&'static Intrinsic> {
    Intrinsic::given("CSHIFT", &["ARRAY", "SHIFT"], None)
}

/// Steps that put a plainer stand-in in the place of an operation: around its value, or around one of its operands.
pub(super) fn stand_ins(draft: &Draft) -> Vec<Step> {
    let mut steps = Vec::new();
    for Site { node, usage, .. } in draft.sites() {
        let expression = draft.expression(node);
        let is_function = node.is_array_function() && expression.rank() > 0;
        let is_operation = is_function || (expression.is_elementwise() && !node.operands.is_empty());
        if !usage.is_value() || !is_operation || node.symbol().is_some() {
            continue;
        }
        let inner = node.operands.iter().filter(|operand| !operand.operands.is_empty()).map(|operand| Some(operand.id));
        for kept in inner.chain((usage != Usage::Item).then_some(None)) {
            let all = [StandIn::Parentheses, StandIn::Elemental, StandIn::Transformational];
            let is_plainer = |new: &StandIn| {
                stand_in_at(node).is_none_or(|own| *new < own) && (is_function || *new < StandIn::Transformational)
            };
            steps.extend(all.into_iter().filter(is_plainer).map(|new| standing_in(node.id, kept, new)));
        }
    }
    steps
}

fn standing_in(id: Id, kept: Option<Id>, new: StandIn) -> Step {
    let name = match new {
        StandIn::Parentheses => "put parentheses in the place of an operation",
        StandIn::Elemental => "put the plainest operator in the place of an operation",
        StandIn::Transformational => "put the plainest array function in the place of another",
    };
    Step::new((name, id, kept.unwrap_or(0)), move |draft| {
        let (mut sketch, node) = (draft.sketch.clone(), draft.site(id)?.node);
        stand_in_at(node).is_none_or(|own| new < own).then_some(())?;
        let form = if draft.is_constant(node) { Form::Literal } else { Form::Operand };
        let (operand, ty) = match kept {
            Some(kept) => {
                let operand = node.operands.iter().find(|operand| operand.id == kept)?;
                (operand.clone(), draft.expression(operand).ty())
            }
            None => (sketch.leaf(form.clone(), draft.any_value(node)?), draft.expression(node).ty()),
        };
        let (op, neutral): (Op, Option<Value>) = match (new, ty) {
            (StandIn::Parentheses, _) => (Op::Parentheses, None),
            (StandIn::Elemental, Type::Character) => (Op::Binary(Binary::Concatenate), Some(values::counted(ty, 1, 0))),
            (StandIn::Elemental, Type::Logical(width)) => {
                (Op::Binary(Binary::Connective(Connective::Or)), Some(Value::Logical(width, false)))
            }
            (StandIn::Elemental, _) => (Op::Binary(Binary::Arithmetic(Arithmetic::Add)), Some(Value::whole(ty, 0))),
            (StandIn::Transformational, _) => {
                (Op::Intrinsic(shift()?), Some(Value::whole(sketch.dialect.integer(), 0)))
            }
        };
        let neutral = neutral.map(|value| sketch.leaf(form, Array::from(value)));
        sketch.replace(id, Node { id, op, operands: std::iter::once(operand).chain(neutral).collect() });
        Some(sketch)
    })
}
