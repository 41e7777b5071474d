//! The results that the standard permits, and the verdict on an observed one.
//!
//! The forms that 6.6.4 allows are too many to list, so they are bounded instead: the program runs once more with
//! ranges in place of values ([`semantics`], [`survey`]). Each region is bounded as a whole ([`sums`]), and each
//! intrinsic by its own definition. `docs/judging.md` derives the bounds.

mod exact;
mod exposure;
mod judge;
mod latitude;
mod powers;
mod reductions;
mod semantics;
mod sums;
mod survey;
mod terms;

pub use exposure::Exposure;
pub(crate) use judge::differ_mathematically;
pub use judge::{Judge, Permission, Verdict};
