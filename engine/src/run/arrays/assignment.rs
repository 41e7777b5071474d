//! Assignment to arrays and to allocatable variables (F2018 10.2.1.3).
//!
//! An assignment is first worked out as a [`Store`], and only then made. So the right side, and the subscripts on
//! the left, see no part of the new value however they overlap the target.

use super::conform;
use crate::array::Grid;
use crate::diagnostic::{Diagnostic, Result};

use crate::run::machine::{Machine, Semantics};

use crate::tree::{self, Expr, Op};
use std::collections::BTreeSet;

const CLAUSE: &str = "F2018 10.2.1";

/// The elements that an assignment is about to define: the first cell of each, and its new datum.
pub(super) struct Store<Datum> {
    length: usize,
    elements: Vec<(usize, Datum)>,
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// Executes an assignment that no WHERE or FORALL controls.
    pub(in crate::run) fn assign_array(&mut self, target: &'p Expr, value: &'p Expr) -> Result<()> {
        let data = self.assigned_data(value, None)?;
        if let Op::Name(id) = *target.op()
            && self.symbol(id).is_allocatable()
            && value.defined_argument().is_none()
        {
            self.allocate_for(target, value, &data).map_err(|error| error.at(target.span()))?;
        }
        self.store_array(target, data).map_err(|error| error.at(value.span()))
    }

    /// Gives a variable of any rank a value that conforms with it.
    pub(in crate::run) fn store_array(&mut self, target: &'p Expr, data: Grid<S::Datum>) -> Result<()> {
        let store = self.store_of(target, data, None)?;
        self.make(target, vec![store])
    }

    /// An intrinsic subroutine's other arguments may not share storage with the one that it defines, but that its first
    /// may be that very variable (F2018 16.9.1, 15.5.2).
    #[inline]
    pub(in crate::run) fn check_overlap_of_arguments(&mut self, call: &'p Expr) -> Result<()> {
        let Some(defined) = call.defined_argument() else { return Ok(()) };
        for (position, other) in call.operands().iter().enumerate() {
            if std::ptr::eq(other, defined) || !self.is_variable(other) || other.symbol() != defined.symbol() {
                continue;
            }
            if self.layout.units[self.unit()].calls_external(other) {
                let feature = "a function reference in a part of the array that an intrinsic subroutine defines";
                return Err(Diagnostic::lacking(feature).at(other.span()));
            }
            let (own, target) = (self.places(other)?, self.places(defined)?);
            let cells: BTreeSet<&usize> = target.elements.iter().collect();
            if own.elements.iter().any(|cell| cells.contains(cell)) && !(position == 0 && own == target) {
                let message = "this argument shares storage with the one that the subroutine defines";
                return Err(Diagnostic::new("F2018 15.5.2", message).at(other.span()));
            }
        }
        Ok(())
    }

    pub(super) fn assigned_data(&mut self, value: &'p Expr, mask: Option<&Grid<bool>>) -> Result<Grid<S::Datum>> {
        // The reference to a subroutine has no value but here.
        if value.rank() == 0 && value.defined_argument().is_some() {
            let datum = self.assigned(value)?;
            return self.scalar(datum, value.ty());
        }
        self.elementwise(value, mask).map_err(|error| error.at(value.span()))
    }

    /// Under a mask, `data` holds only the elements for which that is true.
    pub(super) fn store_of(
        &mut self,
        target: &'p Expr,
        data: Grid<S::Datum>,
        mask: Option<&Grid<bool>>,
    ) -> Result<Store<S::Datum>> {
        let places = self.places(target)?;
        conform(&places.shape, &data.shape, CLAUSE)?;
        mask.map_or(Ok(()), |mask| conform(&mask.shape, &places.shape, tree::WHERE))?;
        self.check_vector_subscripts(target)?;
        let chosen =
            places.elements.iter().enumerate().filter(|(offset, _)| mask.is_none_or(|mask| mask.elements[*offset]));
        let mut elements = Vec::new();
        for (place, (_, &start)) in chosen.enumerate() {
            elements.push((start, self.converted(data.at(place).clone(), data.ty, target.ty(), places.length)?));
        }
        // A compiler converts a scalar once, whether or not any element is to have it.
        if elements.is_empty() && data.shape.is_empty() {
            self.try_aside(|machine| machine.converted(data.at(0).clone(), data.ty, target.ty(), places.length))?;
        }
        Ok(Store { length: places.length, elements })
    }

    /// A section is not definable if a vector subscript repeats a value, even if it has no element or a mask leaves
    /// that one out (F2018 9.5.3.3.3).
    fn check_vector_subscripts(&mut self, target: &'p Expr) -> Result<()> {
        let has_parent = matches!(target.op(), Op::Substring { .. } | Op::ComplexPart { .. });
        let section = if has_parent { &target.operands()[0] } else { target };
        for vector in section.operands().iter().filter(|operand| operand.rank() > 0) {
            if tree::calls_impure(self.layout.units[self.unit()].scope(self.dialect), vector) {
                return Err(
                    Diagnostic::lacking("a function reference in a vector subscript on the left").at(vector.span())
                );
            }
            let mut seen = BTreeSet::new();
            if let Some(again) = self.values(vector)?.elements.iter().find(|own| !seen.insert(own.integer())) {
                let message = format!(
                    "the vector subscript repeats {}, so the section cannot be defined",
                    self.dialect.show(again)
                );
                return Err(Diagnostic::new("F2018 9.5.3", message).at(vector.span()));
            }
        }
        Ok(())
    }

    /// Makes the stores of one statement. A FORALL has one for each combination of its indices.
    pub(super) fn make(&mut self, target: &'p Expr, stores: Vec<Store<S::Datum>>) -> Result<()> {
        if stores.len() > 1 {
            check_one_to_one(&stores).map_err(|error| error.at(target.span()))?;
        }
        for Store { length, elements } in stores {
            for (start, datum) in elements {
                self.define(target, start..start + length, datum)?;
            }
        }
        Ok(())
    }

    /// Gives an allocatable variable the shape, bounds and length of a value, unless it has that shape and length.
    fn allocate_for(&mut self, variable: &Expr, value: &Expr, data: &Grid<S::Datum>) -> Result<()> {
        let id = variable.symbol().expect("the target is a name");
        self.check_is_present(id)?;
        let symbol = self.symbol(id);
        let (length, slot) = (self.declared_length(symbol)?.unwrap_or(data.length), self.slot(id));
        let is_broadcast = value.rank() < symbol.rank();
        if slot.is_ready && (is_broadcast || slot.shape() == data.shape) && slot.length == length {
            return Ok(());
        }
        if is_broadcast && !slot.is_ready {
            let message = format!("{} is not allocated, so a scalar cannot be assigned to it", symbol.name);
            return Err(Diagnostic::new(CLAUSE, message));
        }
        let bounds = if is_broadcast { slot.bounds.clone() } else { self.bounds_like(value, &data.shape) };
        self.changed_allocation(variable)?;
        self.deallocate(id);
        self.allocate(id, length, bounds)
    }
}

/// No two combinations of a FORALL's indices may define the same thing (F2018 10.2.4.4).
fn check_one_to_one<Datum>(stores: &[Store<Datum>]) -> Result<()> {
    let spans = stores.iter().flat_map(|store| store.elements.iter().map(|(start, _)| (*start, start + store.length)));
    // Strings of length zero take no cells, so nothing tells whether two are the same. Nor can it change a value.
    let mut spans: Vec<(usize, usize)> = spans.filter(|span| span.0 < span.1).collect();
    spans.sort_unstable();
    if spans.windows(2).any(|pair| pair[0].1 > pair[1].0) {
        return Err(Diagnostic::new(tree::FORALL, "the FORALL assigns to one element more than once"));
    }
    Ok(())
}
