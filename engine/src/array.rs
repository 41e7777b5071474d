//! Arrays of values (F2018 5.4.6).
//!
//! Elements lie in array element order, in which the first subscript varies fastest (F2018 9.5.3.2). An array has a
//! type and a length even when it has no element. Bounds belong to variables, and not to values.

use crate::diagnostic::{Diagnostic, Result};
use crate::limits;
use crate::types::Type;
use crate::value::Value;

/// A value of any rank. One of rank zero is a scalar.
#[derive(Clone, Debug, PartialEq)]
pub struct Array(pub(crate) Grid<Value>);

/// Anything that is laid out as an array: values, their ranges, or the places where they are stored.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Grid<T> {
    pub(crate) ty: Type,
    /// The length of each string, and 1 for other types.
    pub(crate) length: usize,
    pub(crate) shape: Vec<usize>,
    pub(crate) elements: Vec<T>,
}

impl Array {
    /// `None` unless there are as many elements as the shape has places, each of this type and length. The length of
    /// anything but a string is 1.
    pub fn new(ty: Type, length: usize, shape: Vec<usize>, elements: Vec<Value>) -> Option<Array> {
        let fits = shape.len() <= limits::RANK
            && (ty == Type::Character || length == 1)
            && size_of(&shape, length).ok()? == elements.len()
            && elements.iter().all(|element| element.ty() == ty && element.length() == length);
        fits.then_some(Array(Grid { ty, length, shape, elements }))
    }

    /// The type of each element.
    pub fn ty(&self) -> Type {
        self.0.ty
    }

    /// The length of each string, and 1 for other types.
    pub fn length(&self) -> usize {
        self.0.length
    }

    /// The extent of each dimension.
    pub fn shape(&self) -> &[usize] {
        &self.0.shape
    }

    /// The number of dimensions.
    pub fn rank(&self) -> usize {
        self.0.shape.len()
    }

    /// The elements, in array element order.
    pub fn elements(&self) -> &[Value] {
        &self.0.elements
    }

    /// The type of each element, with its size or length: `REAL*4`, `CHARACTER*5`.
    pub fn type_name(&self) -> String {
        Value::whole(self.ty(), 0).fitted(self.length()).type_name()
    }
}

impl Array {
    /// What a variable of this type and shape holds once this is assigned to it (F2018 10.2.1.3). Without a length, a
    /// string keeps its own.
    pub(crate) fn assigned(&self, ty: Type, length: Option<usize>, shape: &[usize]) -> Result<Array> {
        if self.rank() > 0 && self.shape() != shape {
            let message = format!("the shapes {} and {} do not conform", show_shape(shape), show_shape(self.shape()));
            return Err(Diagnostic::new("F2018 10.2.1", message));
        }
        let length = if ty == Type::Character { length.unwrap_or(self.length()) } else { 1 };
        let element = |offset: usize| Ok(self.0.at(offset).convert(ty)?.fitted(length));
        let elements = (0..size_of(shape, length)?).map(element).collect::<Result<_>>()?;
        Ok(Array(Grid { ty, length, shape: shape.to_vec(), elements }))
    }
}

impl From<Value> for Array {
    fn from(value: Value) -> Array {
        Array(Grid { ty: value.ty(), length: value.length(), shape: Vec::new(), elements: vec![value] })
    }
}

impl<T> Grid<T> {
    /// The same layout, with something else in each place.
    pub(crate) fn map<U>(self, change: impl FnMut(T) -> U) -> Grid<U> {
        let elements = self.elements.into_iter().map(change).collect();
        Grid { ty: self.ty, length: self.length, shape: self.shape, elements }
    }

    /// As [`Grid::map`], up to the first error.
    pub(crate) fn try_map<U>(self, change: impl FnMut(T) -> Result<U>) -> Result<Grid<U>> {
        let elements = self.elements.into_iter().map(change).collect::<Result<_>>()?;
        Ok(Grid { ty: self.ty, length: self.length, shape: self.shape, elements })
    }

    /// The element at this offset. A scalar stands for every element of an array that it conforms with.
    pub(crate) fn at(&self, offset: usize) -> &T {
        &self.elements[if self.shape.is_empty() { 0 } else { offset }]
    }
}

/// The number of elements of an array that is about to be made, if the engine can hold it.
///
/// Each extent is held to the limit too, since a reduction of an empty array has as many elements as its other extents.
pub(crate) fn size_of(shape: &[usize], length: usize) -> Result<usize> {
    let size = shape.iter().fold(1_usize, |size, &extent| size.saturating_mul(extent));
    let largest = shape.iter().copied().fold(size.saturating_mul(length.max(1)), usize::max);
    if largest > limits::ARRAY_ELEMENTS {
        let message =
            format!("the array has more than {} elements or characters, or so great an extent", limits::ARRAY_ELEMENTS);
        return Err(Diagnostic::unsupported(message));
    }
    Ok(size)
}

/// A shape as it is written in messages: `[2,3]`.
pub(crate) fn show_shape(shape: &[usize]) -> String {
    format!("[{}]", shape.iter().map(usize::to_string).collect::<Vec<String>>().join(","))
}

/// As [`show_shape`], with a colon for each extent that is not known.
pub(crate) fn show_known_shape(shape: &[Option<usize>]) -> String {
    let extents = shape.iter().map(|extent| extent.map_or(":".to_owned(), |extent| extent.to_string()));
    format!("[{}]", extents.collect::<Vec<String>>().join(","))
}
