//! Functions that take whole arrays (F2018 16.2.4, 16.9).
//!
//! Such a definition has two parts. Its *shape rule* is asked before the run, with what is known then, and again
//! during it, with everything known. So each prohibition is written once, and is found as early as it can be. Its
//! *value* then gives the elements, and may take the shape rule's checks for granted.

use super::definition::*;
use super::elements::{ArrayArgument, Elements, Handle, KnownArgument};
use super::shapes::{Known, Shape};
use super::signature::{Argument, Name};
use super::{Function, Intrinsic};
use crate::array::{Grid, size_of};
use crate::diagnostic::{Diagnostic, Result};
use crate::doubt::Doubt;
use crate::types::Type;
use crate::value::Value;

/// What a function makes of whole arrays.
pub(crate) struct Transformation {
    /// During the run it may leave one extent unknown, which is then the number of elements that `value` gives.
    pub(super) shape: fn(&Known<'_>) -> Result<Shape>,
    /// The elements of the result, in array element order.
    pub(super) value: fn(&mut ArrayCall<'_>) -> Result<Vec<Handle>>,
    pub(super) work: Work,
}

/// What a function does with the elements.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Work {
    /// It moves, compares or counts them.
    Selection,
    /// It adds or multiplies them.
    Arithmetic,
    /// It combines their bits.
    Bits,
}

/// A reference whose arguments have values, and have passed the shape rule.
pub(super) struct ArrayCall<'a> {
    pub(super) known: &'a Known<'a>,
    arguments: &'a [ArrayArgument],
    pub(super) result: Type,
    /// That of the result, with zero for an extent that the shape rule left unknown.
    pub(super) shape: &'a [usize],
    pub(super) elements: &'a mut dyn Elements,
}

/// A function that has no form for scalars.
pub(super) const fn of_arrays(
    names: &'static [Name],
    clause: &'static str,
    arguments: &'static [Argument],
    transformation: &'static Transformation,
) -> Definition {
    Definition {
        function: Function::Named(names[0].text),
        names,
        clause,
        class: Class::OfArrays(transformation),
        arguments,
        restriction: unrestricted,
        // Its shape rule restricts it. Values that come without their shapes are all outside its domain.
        domain: Domain::Where(|call| Err(needs_shapes(call.name))),
        value: |call| Err(needs_shapes(call.name)),
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::OfElements,
        algebra: Algebra::Opaque,
        group: None,
    }
}

pub(super) fn needs_shapes(name: &str) -> Diagnostic {
    Diagnostic::unsupported(format!("{name} is a function of arrays, and cannot be applied to single values"))
}

impl Intrinsic {
    /// Whether it takes arrays as wholes, as SUM, RESHAPE, SIZE and TRANSFER do.
    pub fn takes_arrays(&self) -> bool {
        self.transformation().is_some()
    }

    /// Whether a reference with operands of these ranks gets its value from [`Intrinsic::transform`].
    ///
    /// TRANSFER has a bound of its own, which serves while its arguments and its result are all scalars.
    pub(crate) fn is_transformation(&self, ranks: &[usize]) -> bool {
        let has_scalar_form = !matches!(self.definition.bound, Bound::OfElements);
        let is_scalar = ranks.len() == self.arity().0 && ranks.iter().all(|&rank| rank == 0);
        self.takes_arrays() && !(has_scalar_form && is_scalar)
    }

    /// Whether it adds or multiplies elements, so that a compiler may fuse away the last rounding of an argument.
    pub(crate) fn may_fuse(&self) -> bool {
        self.transformation().is_some_and(|own| own.work == Work::Arithmetic)
    }

    /// The extents of the result, as far as they are known, for arguments that have passed [`Intrinsic::check`].
    pub(crate) fn result_shape(&self, arguments: &[KnownArgument]) -> Result<Vec<Option<usize>>> {
        let transformation = self.transformation().ok_or_else(|| needs_shapes(self.name()))?;
        let known = Known { intrinsic: self, arguments };
        known.check_arguments()?;
        (transformation.shape)(&known)
    }

    /// The value, whose elements have the type `result`.
    pub(crate) fn transform(
        &self,
        arguments: &[ArrayArgument],
        result: Type,
        elements: &mut dyn Elements,
    ) -> Result<Grid<Handle>> {
        let transformation = self.transformation().ok_or_else(|| needs_shapes(self.name()))?;
        let mut known = Vec::new();
        for (index, ArrayArgument { grid, .. }) in arguments.iter().enumerate() {
            elements.spend(work_on(grid.elements.len(), grid.length))?;
            let integers = self.dummy(index).is_control.then(|| integers(&grid.elements, elements)).transpose()?;
            let shape = grid.shape.iter().copied().map(Some).collect();
            known.push(KnownArgument { ty: grid.ty, length: Some(grid.length), shape, integers });
        }
        let extents = self.result_shape(&known)?;
        let actual = |index: usize| known.get(index).map(|own| Actual { ty: own.ty, length: own.length });
        let length = self.length(&actual).filter(|_| result == Type::Character).unwrap_or(1);
        let shape: Vec<usize> = extents.iter().map(|extent| extent.unwrap_or(0)).collect();
        elements.spend(work_on(size_of(&shape, length)?, length))?;
        let known = &Known { intrinsic: self, arguments: &known };
        let elements = (transformation.value)(&mut ArrayCall { known, arguments, result, shape: &shape, elements })?;
        let shape = extents.iter().map(|extent| extent.unwrap_or(elements.len())).collect();
        Ok(Grid { ty: result, length, shape, elements })
    }

    pub(super) fn transformation(&self) -> Option<&'static Transformation> {
        match self.class() {
            Class::OfArrays(transformation) => Some(transformation),
            Class::Elemental
            | Class::OfScalars
            | Class::LengthInquiry
            | Class::Inquiry
            | Class::Bitwise
            | Class::Subroutine { .. } => None,
        }
    }
}

/// The operations that it takes to handle so many elements. Eight characters count as one, as they do for scalars.
fn work_on(count: usize, length: usize) -> u64 {
    count as u64 * (1 + length as u64 / 8)
}

fn integers(handles: &[Handle], elements: &mut dyn Elements) -> Result<Vec<i64>> {
    let integer = |value: Value| value.integer().expect("the type rules checked the argument");
    handles.iter().map(|&handle| elements.value(handle).map(integer)).collect()
}

impl<'a> ArrayCall<'a> {
    /// The first argument, which every function requires.
    pub(super) fn first(&self) -> &'a ArrayArgument {
        &self.arguments[0]
    }

    /// The argument for a dummy, if it is given.
    pub(super) fn optional(&self, keyword: &str) -> Option<&'a Grid<Handle>> {
        self.known.index_of(keyword).map(|index| &self.arguments[index].grid)
    }

    pub(super) fn required(&self, keyword: &str) -> &'a Grid<Handle> {
        self.optional(keyword).expect("the type rules checked the number of arguments")
    }

    /// The dimension that DIM names, counted from zero, if DIM is given.
    pub(super) fn dimension(&self) -> Option<usize> {
        self.known.integer("DIM").map(|dim| dim as usize - 1)
    }

    /// The number of elements of the result.
    pub(super) fn size(&self) -> usize {
        product(self.shape)
    }

    pub(super) fn integers(&mut self, handles: &[Handle]) -> Result<Vec<i64>> {
        integers(handles, self.elements)
    }

    pub(super) fn truths(&mut self, handles: &[Handle]) -> Result<Vec<bool>> {
        handles.iter().map(|&handle| Ok(self.elements.value(handle)?.is_true())).collect()
    }

    /// For each of `size` elements, whether MASK selects it. A scalar MASK, or none, says the same of all.
    pub(super) fn mask(&mut self, size: usize) -> Result<Vec<bool>> {
        let Some(mask) = self.optional("MASK") else { return Ok(vec![true; size]) };
        let truths = self.truths(&mask.elements)?;
        Ok(if mask.shape.is_empty() { vec![truths[0]; size] } else { truths })
    }

    /// An element of an integer result, if the result's kind can hold it.
    pub(super) fn whole(&mut self, number: i128) -> Result<Handle> {
        match self.result {
            Type::Integer(width) if width.holds(number) => {
                Ok(self.elements.constant(Value::Integer(width, number as i64)))
            }
            _ => Err(self.out_of_range()),
        }
    }

    /// An element of a logical result.
    pub(super) fn truth(&mut self, holds: bool) -> Handle {
        self.elements.constant(Value::whole(self.result, holds.into()))
    }

    pub(super) fn doubt_if(&mut self, holds: bool, element: Handle, doubt: Doubt) -> Handle {
        if holds { self.elements.doubt(element, doubt) } else { element }
    }

    pub(super) fn out_of_range(&self) -> Diagnostic {
        let message = format!("overflow: the result of {} is outside the range of {}", self.known.name(), self.result);
        Diagnostic::new("F2018 16.9.1", message)
    }
}

/// The product of some extents. It saturates only beside an extent of zero, where no element is ever sought.
pub(super) fn product(extents: &[usize]) -> usize {
    extents.iter().fold(1, |size, &extent| size.saturating_mul(extent))
}

/// An array, seen as the *lanes* that run along one dimension. They are numbered in the array element order of the
/// other dimensions, which is the order of a reduction's results.
#[derive(Clone, Copy)]
pub(super) struct Lanes {
    /// The number of elements in each lane.
    pub(super) extent: usize,
    /// The distance from one element of a lane to the next.
    stride: usize,
}

impl Lanes {
    /// With no dimension, the whole array is one lane.
    pub(super) fn along(shape: &[usize], dimension: Option<usize>) -> Lanes {
        match dimension {
            Some(dimension) => Lanes { extent: shape[dimension], stride: product(&shape[..dimension]) },
            None => Lanes { extent: product(shape), stride: 1 },
        }
    }

    /// The offset in the array of the element at a place in a lane.
    pub(super) fn offset(self, lane: usize, place: usize) -> usize {
        lane % self.stride + (lane / self.stride * self.extent + place) * self.stride
    }

    /// The lane of the element at an offset, and its place there.
    pub(super) fn find(self, offset: usize) -> (usize, usize) {
        let (below, above) = (offset % self.stride, offset / self.stride);
        (below + above / self.extent * self.stride, above % self.extent)
    }
}

impl PartialEq for Transformation {
    fn eq(&self, other: &Transformation) -> bool {
        std::ptr::eq(self, other)
    }
}

impl std::fmt::Debug for Transformation {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Transformation").finish_non_exhaustive()
    }
}
