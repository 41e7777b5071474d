//! Steps that give plainer types, kinds and values.
//!
//! Most array faults lie in shape, order or storage, and show in every type. Each type gives way to default INTEGER if
//! the fault stays, so that such a bug is one finding. Its values then keep their ties, their order and their signs.

use super::Step;
use crate::triage::arrays::draft::Draft;
use crate::triage::arrays::sites::Usage;
use crate::triage::arrays::sketch::{Form, Sketch};
use crate::triage::arrays::values::{self, Ranking};
use crate::triage::features::lowest;
use fortsmith_engine::{Array, Dialect, Op, SymbolId, Type, Value};
use std::collections::BTreeSet;

/// Steps for the whole case.
pub(super) fn wholesale() -> Vec<Step> {
    let to_integer = |dialect: Dialect, ty: Type| if ty.is_logical() { lowest(dialect, ty) } else { dialect.integer() };
    vec![
        Step::new(("make all data INTEGER", 0, 0), move |draft| retyped(draft, None, &to_integer)),
        Step::new(("make every kind the default", 0, 0), |draft| retyped(draft, None, &lowest)),
    ]
}

/// Steps for one type, or one name.
pub(super) fn singly(draft: &Draft) -> Vec<Step> {
    let (dialect, mut steps) = (draft.sketch.dialect, Vec::new());
    let types: BTreeSet<Type> = draft.sites().iter().map(|site| draft.expression(site.node).ty()).collect();
    let number = |ty: Type| dialect.types().iter().position(|&own| own == ty).unwrap_or(0);
    for from in types {
        // A function that takes no integers may still take reals.
        let real = (from.is_complex()).then_some(dialect.real());
        for to in [dialect.integer()].into_iter().chain(real).chain([lowest(dialect, from)]).filter(|&to| to != from) {
            let edit = move |draft: &Draft| retyped(draft, None, &|_, ty| if ty == from { to } else { ty });
            steps.push(Step::new(("change one type", number(from), number(to)), edit));
        }
    }
    let used = draft.sketch.used();
    for symbol in (0..used.len()).filter(|&index| used[index]).map(SymbolId) {
        let edit = move |draft: &Draft| retyped(draft, Some(symbol), &lowest);
        steps.push(Step::new(("give one name the default kind", symbol.0, 0), edit));
    }
    steps
}

/// The case in which one name, or every name and constructor, has the type that `new` gives for its own.
fn retyped(draft: &Draft, only: Option<SymbolId>, new: &dyn Fn(Dialect, Type) -> Type) -> Option<Sketch> {
    let (mut sketch, dialect, used) = (draft.sketch.clone(), draft.sketch.dialect, draft.sketch.used());
    // A subprogram is not retyped, so its arguments could not be.
    draft.case.program.subprograms.is_empty().then_some(())?;
    let mut is_changed = false;
    for (index, name) in sketch.names.iter_mut().enumerate().filter(|(index, _)| used[*index]) {
        let (from, symbol) = (name.value.ty(), SymbolId(index));
        let to = if from.is_logical() && is_a_condition(draft, symbol) {
            Some(new(dialect, from)).filter(|to| to.is_logical()).unwrap_or(from)
        } else {
            new(dialect, from)
        };
        if to == from || only.is_some_and(|only| only != symbol) || matches!(name.form, Form::Fixed(_)) {
            continue;
        }
        let converted = name.value.elements().iter().map(|element| element.convert(to).ok()).collect::<Option<_>>();
        name.value = match converted.filter(|_| lowest(dialect, to) == lowest(dialect, from)) {
            Some(elements) => Array::new(to, 1, name.value.shape().to_vec(), elements)?,
            None => {
                let ranking = ranking(draft, from);
                let has_signs = matches!(from, Type::Real(_)) && to.is_integer();
                has_signs
                    .then(|| ranking.signed(&name.value, to))
                    .flatten()
                    .or_else(|| ranking.counted(&name.value, to, 1))?
            }
        };
        is_changed = true;
    }
    sketch.change_nodes(&mut |node| match &mut node.op {
        Op::Constructor(Some((ty, length))) if only.is_none() && new(dialect, *ty) != *ty => {
            (*ty, *length, is_changed) = (new(dialect, *ty), 1, true);
        }
        _ => {}
    });
    is_changed.then_some(sketch)
}

/// Whether a name must stay logical, whatever becomes of the data.
fn is_a_condition(draft: &Draft, symbol: SymbolId) -> bool {
    draft.references(symbol).iter().any(|site| {
        let back = site.parent.and_then(|parent| parent.argument("BACK"));
        site.usage == Usage::Mask || back.is_some_and(|back| back.id == site.node.id)
    })
}

/// The values of all the data that have a type, in any of its kinds.
fn ranking(draft: &Draft, ty: Type) -> Ranking {
    let arrays = draft.data().into_iter().map(|symbol| &draft.sketch.names[symbol.0]).filter(|name| name.has_value());
    Ranking::of(arrays.filter(|name| name.value.ty() == ty).flat_map(|name| name.value.elements()))
}

/// Steps that give data plain values: counted from the start, or in the order that they have.
pub(super) fn plainer_values(draft: &Draft) -> Vec<Step> {
    let has_plainer = |symbol: &SymbolId| {
        let name = &draft.sketch.names[symbol.0];
        name.has_value() && !name.value.ty().is_logical()
    };
    let symbols: Vec<SymbolId> = draft.data().into_iter().filter(has_plainer).collect();
    let mut steps = Vec::new();
    let each = symbols.iter().map(|&symbol| (symbol.0 + 1, vec![symbol]));
    for (number, symbols) in std::iter::once((0, symbols.clone())).chain(each) {
        let ranked = symbols.clone();
        steps.push(Step::new(("count values", number, 0), move |draft| counted(draft, &symbols)));
        steps.push(Step::new(("count values in their order", number, 0), move |draft| in_order(draft, &ranked)));
    }
    for symbol in symbols.into_iter().filter(|symbol| draft.sketch.names[symbol.0].value.rank() == 0) {
        for (place, number) in [0, 2, -1].into_iter().enumerate() {
            steps.push(Step::new(("make a scalar small", symbol.0, place), move |draft| {
                let mut sketch = draft.sketch.clone();
                let value = Some(&mut sketch.names[symbol.0].value).filter(|value| value.ty().is_arithmetic())?;
                *value = Value::whole(value.ty(), number).into();
                Some(sketch)
            }));
        }
    }
    steps
}

/// Each array goes on where the one before it has ended, so that a value shows where it came from.
fn counted(draft: &Draft, symbols: &[SymbolId]) -> Option<Sketch> {
    let (mut sketch, mut start) = (draft.sketch.clone(), 0);
    for symbol in symbols {
        let value = &mut sketch.names[symbol.0].value;
        *value = values::plain(value.ty(), value.length(), value.shape(), start)?;
        start += value.elements().len();
    }
    Some(sketch)
}

fn in_order(draft: &Draft, symbols: &[SymbolId]) -> Option<Sketch> {
    let mut sketch = draft.sketch.clone();
    for symbol in symbols {
        let value = &mut sketch.names[symbol.0].value;
        *value = ranking(draft, value.ty()).counted(value, value.ty(), value.length())?;
    }
    Some(sketch)
}
