//! Running programs.
//!
//! The [`machine`] keeps storage, calls and the rules on side effects. What an operation gives is left
//! to a semantics: the strict one here, or the one in `permitted` that carries ranges.

mod actions;
mod address;
mod arguments;
mod arrays;
mod calls;
mod constants;
mod control;
mod edges;
mod effects;
mod explain;
mod frames;
mod inquiry;
mod joining;
pub(crate) mod latitude;
pub(crate) mod machine;
mod memory;
mod operations;
mod parts;
mod printing;
mod reductions;
mod references;
mod sharing;
mod shortcut;
mod slot;
mod storage;
mod stores;
mod strict;
mod strings;

pub use actions::Halt;
pub(crate) use arrays::{Reductions, Typed};
pub use printing::PrintedArray;
pub use strict::{Outcome, Printed, Runner, Step};
