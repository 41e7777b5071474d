//! Where the elements of an array variable lie: of a whole array, a section, or a substring or part of either.
//!
//! A variable is first found as a [`Placement`], which costs nothing for each element. So to ask for its size, as a
//! loop may on every trip, does not take time in proportion to that size.

use crate::array::{self, Grid};
use crate::diagnostic::{Diagnostic, Result};
use crate::run::machine::{Machine, Semantics};
use crate::run::slot::Slot;
use crate::run::strings::substring;
use crate::tree::{self, Expr, Op, Role, Selector, Sequence, SymbolId};
use crate::value::Value;

const SECTION: &str = "F2018 9.5.3";

/// A variable of any rank, whose subscripts are in bounds.
pub(in crate::run) struct Placement {
    /// The first cell that the element with the lowest subscripts of all would give.
    start: usize,
    pub(super) length: usize,
    axes: Vec<Axis>,
}

/// What a variable takes of one dimension of its array.
struct Axis {
    subscripts: Subscripts,
    bounds: (i64, i64),
    /// The cells from one subscript of the dimension to the next.
    stride: isize,
}

enum Subscripts {
    /// It gives the section no dimension.
    Scalar(i64),
    Triplet(Sequence),
    Vector(Vec<i64>),
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// The first cell of each element of a variable of any rank.
    pub(super) fn places(&mut self, variable: &'p Expr) -> Result<Grid<usize>> {
        let placement = self.placement(variable)?;
        let shape = placement.shape();
        let size = array::size_of(&shape, placement.length).map_err(|error| error.at(variable.span()))?;
        self.spend(size as u64)?;
        let mut elements = vec![placement.start; size.min(1)];
        for axis in placement.axes.iter().filter(|_| size > 0) {
            let further = |place: usize| {
                elements.iter().map(move |start| start.wrapping_add_signed(axis.offset(axis.subscripts.at(place))))
            };
            elements = (0..axis.subscripts.count()).flat_map(further).collect();
        }
        if self.part_named(variable).is_some() {
            self.split.extend(&elements);
        }
        Ok(Grid { ty: variable.ty(), length: placement.length, shape, elements })
    }

    pub(in crate::run) fn placement(&mut self, variable: &'p Expr) -> Result<Placement> {
        let operands = variable.operands();
        let placement = match variable.op() {
            _ if variable.rank() == 0 => self.locate(variable).map(|cells| Placement {
                start: cells.start,
                length: cells.len(),
                axes: Vec::new(),
            }),
            Op::Substring { first, last } => {
                let parent = self.placement(&operands[0])?;
                let bounds = self.in_order(&operands[1..], Machine::integer)?;
                let positions = substring([*first, *last], &bounds, parent.length, true);
                positions.map(|part| Placement { start: parent.start + part.start, length: part.len(), ..parent })
            }
            Op::ComplexPart { .. } => self.placement(&operands[0]),
            Op::Section(id, subscripts) => {
                let values = self.in_order(operands, Machine::values)?;
                self.section(*id, tree::selectors(subscripts, values).unwrap_or_default())
            }
            _ => self.whole(variable.symbol().expect("only a variable has a placement")),
        };
        placement.map_err(|error| error.at(variable.span()))
    }

    /// The lower bounds that LBOUND gives: those of a whole array, in each dimension that has an element.
    pub(in crate::run) fn lower_bounds(&self, expression: &Expr) -> Vec<i64> {
        let Op::Name(id) = expression.op() else { return vec![1; expression.rank()] };
        self.slot(*id).bounds.iter().map(|&(lower, upper)| if lower <= upper { lower } else { 1 }).collect()
    }

    /// Makes sure that a name has storage: an allocatable variable must be allocated, and a constant array is
    /// stored when it is first used.
    #[inline]
    pub(in crate::run) fn prepare(&mut self, id: SymbolId) -> Result<()> {
        if self.slot(id).is_ready { Ok(()) } else { self.make_ready(id) }
    }

    fn make_ready(&mut self, id: SymbolId) -> Result<()> {
        self.check_is_present(id)?;
        let symbol = self.symbol(id);
        match &symbol.role {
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

    fn whole(&mut self, id: SymbolId) -> Result<Placement> {
        let symbol = self.symbol(id);
        if symbol.is_assumed_size() {
            let message = format!("{} has assumed size, so it has no shape as a whole", symbol.name);
            return Err(Diagnostic::new("F2018 9.5.2", message));
        }
        self.section(id, (0..symbol.rank()).map(|_| Selector::Triplet([None, None, None])).collect())
    }

    fn section(&mut self, id: SymbolId, selectors: Vec<Selector<Grid<Value>>>) -> Result<Placement> {
        self.prepare(id)?;
        let (slot, name) = (self.slot(id), &self.symbol(id).name);
        let mut axes = Vec::new();
        for ((selector, &bounds), &stride) in selectors.into_iter().zip(&slot.bounds).zip(&slot.strides) {
            axes.push(Axis { subscripts: Subscripts::of(selector, bounds)?, bounds, stride });
        }
        let is_empty = axes.iter().any(|axis| axis.subscripts.count() == 0);
        let mut end = slot.first.saturating_add(slot.length);
        for axis @ Axis { subscripts, bounds: (lower, upper), .. } in &axes {
            let Some((least, greatest)) = subscripts.ends() else { continue };
            match [least, greatest].into_iter().find(|own| !(lower..=upper).contains(&own)) {
                None => end = end.saturating_add_signed(axis.offset(greatest).max(axis.offset(least))),
                // The standard asks each sequence to be in bounds unless it is empty itself. Of a scalar subscript in
                // a section that selects nothing it does not speak, and compilers' checks differ.
                Some(_) if is_empty && matches!(subscripts, Subscripts::Scalar(_)) => {
                    return Err(Diagnostic::lacking(
                        "a scalar subscript that is out of bounds in a section with no elements",
                    ));
                }
                Some(outside) => {
                    let upper = if *upper == i64::MAX { "*".to_owned() } else { upper.to_string() };
                    let message = format!("the subscript {outside} is outside the bounds {lower}:{upper} of {name}");
                    return Err(Diagnostic::new(SECTION, message));
                }
            }
        }
        if end > slot.cells.end && !is_empty {
            return Err(Diagnostic::new(
                SECTION,
                format!("the section goes past the end of the array that {name} stands for"),
            ));
        }
        Ok(Placement { start: slot.first, length: slot.length, axes })
    }
}

impl Placement {
    /// What a dummy argument or an associate name stands for, if it is given this. It has no vector subscript.
    pub(in crate::run) fn into_slot(self) -> Slot {
        let bounds = self.shape().into_iter().map(|extent| (1, extent as i64)).collect();
        let mut slot = Slot::contiguous(self.start, self.length, self.length, bounds);
        if slot.size() == 0 {
            return slot;
        }
        let (mut low, mut high) = (self.start, self.start + self.length);
        slot.strides.clear();
        for axis in &self.axes {
            let [first, last] = [0, axis.subscripts.count() - 1].map(|place| axis.offset(axis.subscripts.at(place)));
            slot.first = slot.first.wrapping_add_signed(first);
            (low, high) = (low.wrapping_add_signed(first.min(last)), high.wrapping_add_signed(first.max(last)));
            if let Subscripts::Triplet(sequence) = axis.subscripts {
                slot.strides.push((last - first) / (sequence.count() as isize - 1).max(1));
            }
        }
        Slot { cells: low..high, ..slot }
    }

    pub(super) fn shape(&self) -> Vec<usize> {
        let dimensions = self.axes.iter().filter(|axis| !matches!(axis.subscripts, Subscripts::Scalar(_)));
        dimensions.map(|axis| axis.subscripts.count()).collect()
    }
}

impl Axis {
    /// The cells from the lower bound to a subscript that is in bounds.
    fn offset(&self, subscript: i64) -> isize {
        isize::try_from(subscript.abs_diff(self.bounds.0)).unwrap_or(isize::MAX).saturating_mul(self.stride)
    }
}

impl Subscripts {
    fn of(selector: Selector<Grid<Value>>, (lower, upper): (i64, i64)) -> Result<Subscripts> {
        let integer = |value: &Value| value.integer().unwrap_or_default();
        let [first, last, step] = match selector {
            Selector::Index(index) if index.shape.is_empty() => return Ok(Subscripts::Scalar(integer(index.at(0)))),
            Selector::Index(vector) => return Ok(Subscripts::Vector(vector.elements.iter().map(integer).collect())),
            Selector::Triplet(parts) => parts.map(|part| Some(integer(part?.at(0)))),
        };
        if step == Some(0) {
            return Err(Diagnostic::new(SECTION, "the stride of a section may not be zero"));
        }
        let (first, last) = (first.unwrap_or(lower), last.unwrap_or(upper));
        Ok(Subscripts::Triplet(Sequence { first, last, step: step.unwrap_or(1) }))
    }

    fn count(&self) -> usize {
        match self {
            Subscripts::Scalar(_) => 1,
            Subscripts::Triplet(sequence) => sequence.count(),
            Subscripts::Vector(list) => list.len(),
        }
    }

    fn at(&self, place: usize) -> i64 {
        match self {
            Subscripts::Scalar(only) => *only,
            Subscripts::Triplet(sequence) => sequence.at(place),
            Subscripts::Vector(list) => list[place],
        }
    }

    /// The least and the greatest, if there are any.
    fn ends(&self) -> Option<(i64, i64)> {
        if let Subscripts::Vector(list) = self {
            return list.iter().copied().min().zip(list.iter().copied().max());
        }
        let last = self.at(self.count().checked_sub(1)?);
        Some((self.at(0).min(last), self.at(0).max(last)))
    }
}
