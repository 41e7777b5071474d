//! Steers some of a seed's cases toward what has not been tried, and counts what has.
//!
//! A compiler's rule fires on a few things that stand together, and such a combination is a *cell*. Random cases fill
//! the common cells again and again, and may leave a rare one empty all night. So some cases are *aimed*: each is built
//! for one cell.
//!
//! To aim by the counts of a running campaign would make a case depend on which batches had ended before it. The aimed
//! cases take a [`Walk`] instead, which comes to no cell a second time until it has been to them all. So a case still
//! depends on its seed and index alone, and shards do not repeat one another.

mod aim;
mod features;
mod operators;
mod walk;

pub(crate) use features::FeaturePairs;
pub(crate) use operators::OperatorPairs;
use walk::Walk;

/// The cells of one sort that some cases hold.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Census {
    /// What its cells are, in words for a report.
    pub name: &'static str,
    /// How many there are. No valid case holds some of them, such as a division by the constant zero.
    pub cells: usize,
    /// The numbers of those that the cases hold, in no order and with repeats.
    pub held: Vec<usize>,
}
