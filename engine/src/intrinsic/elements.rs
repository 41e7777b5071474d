//! What a function of whole arrays may do with their elements.
//!
//! The strict run holds values, and the judge holds ranges. A definition sees neither: it moves [`Handle`]s about, and
//! asks the run for the few things that depend on what an element is. So one definition serves both runs.

use crate::array::Grid;
use crate::diagnostic::Result;
use crate::doubt::Doubt;
use crate::operator::Relation;
use crate::types::Type;
use crate::value::Value;

/// One element, which the run holds together with its type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Handle(pub(crate) usize);

/// An actual argument during a run.
pub(crate) struct ArrayArgument {
    /// One that is only inquired about has its type, length and shape, but no elements.
    pub(crate) grid: Grid<Handle>,
    /// The lower bounds of a whole array. Those of any other are all 1 (F2018 16.9 LBOUND).
    pub(crate) lower: Vec<i64>,
}

/// What is known of an actual argument before the program runs.
pub(crate) struct KnownArgument {
    pub(crate) ty: Type,
    /// That of a string, where the declarations settle it.
    pub(crate) length: Option<usize>,
    /// Each extent that is a constant. There are as many entries as it has dimensions.
    pub(crate) shape: Vec<Option<usize>>,
    /// The elements of an integer argument, if they are plainly constants.
    pub(crate) integers: Option<Vec<i64>>,
}

/// The operations on elements that a run provides.
pub(crate) trait Elements {
    /// A new element with exactly this value.
    fn constant(&mut self, value: Value) -> Handle;

    /// The value of an integer, a truth value or a string.
    fn value(&mut self, element: Handle) -> Result<Value>;

    /// The value of an element of any type, as it would lie in storage.
    fn stored(&mut self, element: Handle) -> Result<Value>;

    /// Whether the relation holds once both numbers, or both strings, are converted to `common`.
    fn holds(&mut self, relation: Relation, left: Handle, right: Handle, common: Type) -> Result<bool>;

    /// The greatest or the least of one or more reals.
    fn extreme(&mut self, elements: &[Handle], is_greatest: bool) -> Result<Handle>;

    /// The integer or real of the largest magnitude that the processor supports, with this sign.
    fn limit(&mut self, ty: Type, is_negative: bool) -> Handle;

    /// The conjugate of a complex number. Any other element is returned as it is.
    fn conjugate(&mut self, element: Handle) -> Handle;

    /// The sum of the products of each term's factors, in any order, in a real or complex type. The factors may be
    /// of any arithmetic type. An empty sum is zero, and an empty product one.
    fn sum_of_products(&mut self, terms: &[Vec<Handle>], ty: Type) -> Result<Handle>;

    /// The square root of the sum of the squares of some reals.
    fn norm(&mut self, elements: &[Handle], ty: Type) -> Result<Handle>;

    /// The same element, for which another processor may have anything else, for this reason.
    fn doubt(&mut self, element: Handle, doubt: Doubt) -> Handle;

    /// Counts operations that are about to be done, and fails if the run has had its share.
    fn spend(&mut self, operations: u64) -> Result<()>;
}
