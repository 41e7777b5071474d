//! The Fortran that the oracle writes, and the protocol by which it talks to the running program.
//!
//! A batch is linked with [`Support`] routines that were compiled apart, so the optimiser cannot see the
//! operands. The program reads one job at a time (which entry to run, and operand values as bits), and
//! writes each printed value as its type and its bits.

mod arrays;
mod batch;
mod byte_order;
mod input;
mod layout;
mod output;
mod replay;
mod replay_arrays;
mod saved;
mod support;

pub(crate) use arrays::{Needs, Part, highest_rank, output_bytes};
pub(crate) use batch::{Batch, Entry, batch};
pub(crate) use byte_order::ByteOrder;
pub(crate) use input::{Pass, jobs};
pub(crate) use layout::Packing;
pub(crate) use output::{GivenArray, Output, read_output, read_whole_run};
pub(crate) use replay::Replay;
pub(crate) use saved::saved;
pub(crate) use support::Support;
