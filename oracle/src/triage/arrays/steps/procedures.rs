//! Steps that remove a procedure, or make its body plainer.
//!
//! They know the procedures that assign one expression of their dummy arguments, as a whole or in a loop over the
//! elements. If the fault is in that expression, it outlives the procedure. If it is in the call, the expression goes.

use super::Step;
use crate::triage::arrays::draft::Draft;
use crate::triage::arrays::sketch::{Form, Node, Sketch, Verb};
use fortsmith_engine::{Expr, Op, Statement, Symbol, Unit};
use std::sync::Arc;

pub(super) fn simpler(draft: &Draft) -> Vec<Step> {
    let mut steps = Vec::new();
    for (place, unit) in draft.sketch.subprograms.iter().enumerate() {
        let Some((_, value)) = formula(unit) else { continue };
        steps.push(Step::new(("put its body in the place of a procedure", place, 0), move |draft| {
            inlined(draft, place)
        }));
        // The leaves come first, since they leave the least.
        for part in (1..value.nodes().count()).rev() {
            let key = ("keep a part of a procedure's body", place, value.nodes().count() * 100 + part);
            steps.push(Step::new(key, move |draft| with_part(draft, place, part)));
        }
    }
    steps
}

/// The target and the value of a procedure's one assignment.
fn formula(unit: &Unit) -> Option<(&Expr, &Expr)> {
    let statement = match unit.body.as_slice() {
        [Statement::Do(_, body)] => body.as_slice(),
        body => body,
    };
    if let [Statement::Assign(target, value)] = statement { Some((target, value)) } else { None }
}

/// Calls `change` on the actual arguments of each reference to a procedure.
fn change_references(sketch: &mut Sketch, name: &str, change: &dyn Fn(&mut Vec<Node>)) {
    let function = sketch.names.iter().position(|own| own.text == name);
    sketch.change_nodes(&mut |node| {
        if matches!(node.op, Op::Call(id) if Some(id.0) == function) {
            change(&mut node.operands);
        }
    });
    sketch
        .body
        .iter_mut()
        .filter(|line| line.verb == Verb::Call(name.to_owned()))
        .for_each(|line| change(&mut line.nodes));
}

fn inlined(draft: &Draft, place: usize) -> Option<Sketch> {
    let mut sketch = draft.sketch.clone();
    let unit = sketch.subprograms.get(place)?.clone();
    let (target, value) = formula(&unit)?;
    let function = sketch.names.iter().position(|own| own.text == unit.name);
    let mut sites = draft.sites().into_iter();
    if let Some(site) = sites.find(|site| matches!(site.node.op, Op::Call(id) if Some(id.0) == function)) {
        let body = substituted(&mut sketch, &unit, value, &site.node.operands)?;
        sketch.replace(site.node.id, body);
    } else {
        let call = draft.sketch.body.iter().position(|line| line.verb == Verb::Call(unit.name.clone()))?;
        let sides = [target, value].map(|side| substituted(&mut sketch, &unit, side, &draft.sketch.body[call].nodes));
        sketch.body[call] = sketch.line(Verb::Assign, sides.into_iter().collect::<Option<_>>()?);
    }
    Some(sketch)
}

/// An expression of a procedure, with the whole actual argument for each reference to a dummy one.
fn substituted(sketch: &mut Sketch, unit: &Unit, expression: &Expr, actuals: &[Node]) -> Option<Node> {
    if let Some(symbol) = expression.symbol() {
        return Some(sketch.copy(actuals.get(unit.dummies.iter().position(|&dummy| dummy == symbol)?)?));
    }
    if expression.operands().is_empty() {
        return Some(sketch.node_of(expression));
    }
    let operands = expression.operands().iter().map(|operand| substituted(sketch, unit, operand, actuals));
    let operands: Vec<Node> = operands.collect::<Option<_>>()?;
    Some(sketch.node(expression.op().clone(), operands))
}

/// The procedure assigns only this node of its expression, and loses the dummy arguments that it no longer uses.
fn with_part(draft: &Draft, place: usize, part: usize) -> Option<Sketch> {
    let mut sketch = draft.sketch.clone();
    let old = sketch.subprograms.get(place)?.clone();
    let (target, value) = formula(&old)?;
    let is_data = |node: &&Expr| node.nodes().filter_map(Expr::symbol).any(|id| old.dummies.contains(&id));
    let part = value.nodes().nth(part).filter(is_data)?;
    let assignment = Statement::assign(old.scope(sketch.dialect), target.clone(), part.clone()).ok()?;
    let mut unit = Unit::clone(&old);
    match unit.body.first_mut()? {
        Statement::Do(_, body) => *body = vec![assignment],
        only => *only = assignment,
    }
    unit.dummies.clear();
    let used = unit.used();
    unit.dummies = old.dummies.iter().copied().filter(|dummy| used[dummy.0]).collect();
    change_references(&mut sketch, &old.name, &|actuals| {
        let mut dummies = old.dummies.iter();
        actuals.retain(|_| dummies.next().is_some_and(|dummy| used[dummy.0]));
    });
    let unit = Arc::new(unit);
    for name in &mut sketch.names {
        if matches!(&name.form, Form::Fixed(symbol) if symbol.has_interface() && symbol.name == unit.name) {
            name.form = Form::Fixed(Symbol::with_interface_of(&unit)?.into());
        }
    }
    sketch.subprograms[place] = unit;
    Some(sketch)
}
