//! Where the elements of an array variable lie: of a whole array, a section, or a substring or part of either.

use crate::array::{self, Grid};
use crate::diagnostic::{Diagnostic, Result};
use crate::run::machine::{Machine, Semantics};
use crate::run::strings::substring;
use crate::tree::{self, Expr, Op, Role, Selector, Sequence, SymbolId};
use crate::value::Value;

const SECTION: &str = "F2018 9.5.3";

/// The subscripts that a section takes in one dimension.
struct Selection {
    subscripts: Vec<i64>,
    /// It is a scalar subscript, and so gives the section no dimension.
    is_scalar: bool,
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// The first cell of each element of a variable of any rank.
    pub(super) fn places(&mut self, variable: &'p Expr) -> Result<Grid<usize>> {
        let (ty, operands) = (variable.ty(), variable.operands());
        let places = match variable.op() {
            _ if variable.rank() == 0 => self.locate(variable).map(|cells| Grid {
                ty,
                length: cells.len(),
                shape: Vec::new(),
                elements: vec![cells.start],
            }),
            Op::Substring { first, last } => {
                let parent = self.places(&operands[0])?;
                let bounds = self.in_order(&operands[1..], Machine::integer)?;
                let positions = substring([*first, *last], &bounds, parent.length, true);
                positions.map(|part| Grid { length: part.len(), ..parent.map(|start| start + part.start) })
            }
            Op::ComplexPart { .. } => {
                let parent = self.places(&operands[0])?;
                self.split.extend(&parent.elements);
                Ok(Grid { ty, ..parent })
            }
            Op::Section(id, subscripts) => {
                let values = self.in_order(operands, Machine::values)?;
                self.section(*id, tree::selectors(subscripts, values).unwrap_or_default())
            }
            _ => self.whole(variable.symbol().expect("only a variable has places")),
        };
        places.map_err(|error| error.at(variable.span()))
    }

    /// The lower bounds that LBOUND gives: those of a whole array, in each dimension that has an element.
    pub(super) fn lower_bounds(&self, expression: &Expr) -> Vec<i64> {
        let Op::Name(id) = expression.op() else { return vec![1; expression.rank()] };
        self.slot(*id).bounds.iter().map(|&(lower, upper)| if lower <= upper { lower } else { 1 }).collect()
    }

    /// Makes sure that a name has storage: an allocatable variable must be allocated, and a constant array is
    /// stored when it is first used.
    pub(in crate::run) fn prepare(&mut self, id: SymbolId) -> Result<()> {
        let symbol = self.symbol(id);
        match &symbol.role {
            _ if self.slot(id).is_ready => Ok(()),
            Role::ArrayConstant { definition, value, .. } => {
                let data = match S::RECOMPUTES_CONSTANTS {
                    true => crate::limits::recurse(|| self.evaluate_array(definition))?,
                    false => value.0.clone().map(Into::into),
                };
                let (start, length) = (self.slot(id).cells.start, value.length());
                for offset in 0..value.elements().len() {
                    let datum = self.converted(data.at(offset).clone(), data.ty, symbol.ty, length)?;
                    self.put(start + offset * length..start + (offset + 1) * length, symbol.ty, datum)?;
                }
                self.slot_mut(id).is_ready = true;
                Ok(())
            }
            _ => Err(Diagnostic::new("F2018 9.7.1.3", format!("{} is not allocated", symbol.name))),
        }
    }

    fn whole(&mut self, id: SymbolId) -> Result<Grid<usize>> {
        self.prepare(id)?;
        let (slot, symbol) = (self.slot(id), self.symbol(id));
        if symbol.is_assumed_size() {
            let message = format!("{} has assumed size, so it has no shape as a whole", symbol.name);
            return Err(Diagnostic::new("F2018 9.5.2", message));
        }
        let (start, length) = (slot.cells.start, slot.length);
        let shape: Vec<usize> = slot.bounds.iter().copied().map(tree::extent).collect();
        let size = array::size_of(&shape, length)?;
        self.spend(size as u64)?;
        Ok(Grid { ty: symbol.ty, length, shape, elements: (0..size).map(|offset| start + offset * length).collect() })
    }

    fn section(&mut self, id: SymbolId, selectors: Vec<Selector<Grid<Value>>>) -> Result<Grid<usize>> {
        self.prepare(id)?;
        let (slot, symbol) = (self.slot(id).clone(), self.symbol(id));
        let chosen = selectors.into_iter().zip(&slot.bounds).map(|(selector, &bounds)| select(selector, bounds));
        let selections = chosen.collect::<Result<Vec<Selection>>>()?;
        let shape: Vec<usize> =
            selections.iter().filter(|own| !own.is_scalar).map(|own| own.subscripts.len()).collect();
        let size = array::size_of(&shape, slot.length)?;
        self.spend(selections.iter().map(|own| own.subscripts.len() as u64).sum::<u64>() + size as u64)?;
        for (selection, &(lower, upper)) in selections.iter().zip(&slot.bounds) {
            let Some(outside) = selection.subscripts.iter().find(|own| !(lower..=upper).contains(own)) else {
                continue;
            };
            // The standard asks each sequence to be in bounds unless it is empty itself. Of a scalar subscript in
            // a section that selects nothing it does not speak, and compilers' checks differ.
            return Err(if selection.is_scalar && size == 0 {
                Diagnostic::lacking("a scalar subscript that is out of bounds in a section with no elements")
            } else {
                let name = &symbol.name;
                Diagnostic::new(
                    SECTION,
                    format!("the subscript {outside} is outside the bounds {lower}:{upper} of {name}"),
                )
            });
        }
        let (mut offsets, mut stride) = (vec![0_usize; size.min(1)], slot.length);
        for (selection, &bounds) in selections.iter().zip(&slot.bounds) {
            let step = |subscript: &i64| (subscript.abs_diff(bounds.0) as usize).saturating_mul(stride);
            let further = |step: usize| offsets.iter().map(move |offset| offset.saturating_add(step));
            offsets = selection.subscripts.iter().map(step).flat_map(further).collect();
            stride = stride.saturating_mul(tree::extent(bounds));
        }
        if offsets.iter().any(|offset| offset.saturating_add(slot.length) > slot.cells.len()) {
            let message = format!("the section goes past the end of the array that {} stands for", symbol.name);
            return Err(Diagnostic::new(SECTION, message));
        }
        let elements = offsets.into_iter().map(|offset| slot.cells.start + offset).collect();
        Ok(Grid { ty: symbol.ty, length: slot.length, shape, elements })
    }
}

fn select(selector: Selector<Grid<Value>>, (lower, upper): (i64, i64)) -> Result<Selection> {
    let integers = |grid: Grid<Value>| grid.elements.into_iter().filter_map(|value| value.integer());
    let [first, last, step] = match selector {
        Selector::Index(index) => {
            return Ok(Selection { is_scalar: index.shape.is_empty(), subscripts: integers(index).collect() });
        }
        Selector::Triplet(parts) => parts.map(|part| integers(part?).next()),
    };
    let sequence = Sequence { first: first.unwrap_or(lower), last: last.unwrap_or(upper), step: step.unwrap_or(1) };
    if sequence.step == 0 {
        return Err(Diagnostic::new(SECTION, "the stride of a section may not be zero"));
    }
    // One that is longer than its dimension leaves it, and that shows among its first subscripts.
    let count = array::size_of(&[sequence.count().min(tree::extent((lower, upper)).saturating_add(1))], 1)?;
    Ok(Selection { subscripts: (0..count).map(|place| sequence.at(place)).collect(), is_scalar: false })
}
