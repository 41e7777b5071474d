//! Running programs.
//!
//! The [`machine`] keeps storage, calls and the rules on side effects. What an operation gives is left
//! to a semantics: the strict one here, or the one in `permitted` that carries ranges.

mod arrays;
mod calls;
mod constants;
mod edges;
mod effects;
mod explain;
mod inquiry;
pub(crate) mod latitude;
pub(crate) mod machine;
mod operations;
mod parts;
mod printing;
mod reductions;
mod references;
mod storage;
mod stores;
mod strict;
mod strings;

pub(crate) use arrays::{Reductions, Typed};
pub use printing::PrintedArray;
pub use strict::{Outcome, Printed, Runner, Step};
