//! Steps that show the same values to the compiler in a plainer way.

use super::Step;
use super::operations::{cut, editing};
use crate::cases::Context;
use crate::triage::arrays::draft::Draft;
use crate::triage::arrays::sites::{Site, Usage};
use crate::triage::arrays::sketch::Form;
use fortsmith_engine::{Array, Op, SymbolId};

/// The step that observes arrays in the usual context.
pub(super) fn as_argument() -> Step {
    Step::new(("pass each array to a routine, and not to an output statement", 0, 0), |draft| {
        let mut sketch = draft.sketch.clone();
        sketch.context = Context::Argument;
        Some(sketch)
    })
}

/// Steps that take its keywords, its KIND or its specific name from a reference.
pub(super) fn spellings(draft: &Draft) -> Vec<Step> {
    let (dialect, mut steps) = (draft.sketch.dialect, Vec::new());
    for Site { node, .. } in draft.sites() {
        let Op::Intrinsic(_) = node.op else { continue };
        let ty = draft.expression(node).operand_type();
        for (name, way) in [("drop keywords", 0), ("drop KIND", 1), ("use a generic name", 2)] {
            steps.push(editing(name, node.id, 0, move |_, node| {
                let Op::Intrinsic(own) = node.op else { return None };
                // Equality of references ignores keywords.
                node.op = Op::Intrinsic(match way {
                    0 => own.simpler().into_iter().find(|simpler| *simpler == own)?,
                    1 => own.simpler().into_iter().find(|simpler| *simpler != own)?,
                    _ => Some(own.generic(dialect, ty)).filter(|generic| *generic != own)?,
                });
                Some(())
            }));
        }
    }
    steps
}

/// Steps that make a variable of a constant, or else a literal of a named one.
pub(super) fn hiding(draft: &Draft) -> Vec<Step> {
    let is_shown = |symbol: &SymbolId| {
        matches!(draft.sketch.names[symbol.0].form, Form::Literal | Form::Named | Form::Initialised)
    };
    let hide = |symbol: SymbolId| {
        Step::new(("hide a value from the compiler", symbol.0, 0), move |draft| {
            draft.references(symbol).iter().all(|site| !site.is_in_definition).then_some(())?;
            let mut sketch = draft.sketch.clone();
            sketch.names[symbol.0].form = Form::Operand;
            Some(sketch)
        })
    };
    let unname = |symbol: SymbolId| {
        Step::new(("write a named constant out", symbol.0, 0), move |draft| {
            let mut sketch = draft.sketch.clone();
            let name = Some(&mut sketch.names[symbol.0]).filter(|name| matches!(name.form, Form::Named))?;
            name.form = Form::Literal;
            name.lower_bounds.fill(1);
            Some(sketch)
        })
    };
    let symbols = (0..draft.sketch.names.len()).map(SymbolId);
    let named = symbols.filter(|symbol| matches!(draft.sketch.names[symbol.0].form, Form::Named));
    draft.data().into_iter().filter(is_shown).map(hide).chain(named.map(unname)).collect()
}

/// Steps that make a constant of a control.
pub(super) fn showing(draft: &Draft) -> Vec<Step> {
    let is_variable = |site: &Site<'_>| site.usage.is_control() && !draft.is_constant(site.node);
    draft.sites().into_iter().filter(is_variable).map(|site| cut(site.node.id, true)).collect()
}

/// Steps that make an array of a scalar mask. That is the usual form, so a scalar that stays is needed.
pub(super) fn masks(draft: &Draft) -> Vec<Step> {
    let is_scalar_mask = |site: &Site<'_>| site.usage == Usage::Mask && draft.expression(site.node).rank() == 0;
    let broaden = |id| {
        Step::new(("make an array of a scalar mask", id, 0), move |draft| {
            let Site { node, parent, .. } = draft.site(id)?;
            let masked = parent?.operands.iter().find(|operand| draft.expression(operand).rank() > 0)?;
            let (mask, masked) = (draft.value(node)?, draft.any_value(masked)?);
            let elements = vec![mask.elements().first()?.clone(); masked.elements().len()];
            let mut sketch = draft.sketch.clone();
            let form = if draft.is_constant(node) { Form::Literal } else { Form::Operand };
            let leaf = sketch.leaf(form, Array::new(mask.ty(), 1, masked.shape().to_vec(), elements)?);
            sketch.replace(id, leaf);
            Some(sketch)
        })
    };
    draft.sites().into_iter().filter(is_scalar_mask).map(|site| broaden(site.node.id)).collect()
}
