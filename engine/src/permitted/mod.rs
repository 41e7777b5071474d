//! The results that the standard permits, and the verdict on an observed one.
//!
//! The program runs once more with ranges in place of values ([`semantics`]). Each region is bounded as
//! a whole ([`sums`]), and each library function by its budget ([`functions`]). `docs/judging.md` derives
//! the bounds.

mod exposure;
mod functions;
mod interval;
mod judge;
mod latitude;
mod rectangle;
mod semantics;
mod sums;

pub use exposure::Exposure;
pub(crate) use judge::differ_mathematically;
pub use judge::{Judge, Permission, Processor, Verdict};
