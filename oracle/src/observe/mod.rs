//! The stage that finds out what a compiler does: with valid cases, with invalid ones, and with the probes.
//!
//! An observation is a fact about the compiler, and holds no verdict.

mod array_probe;
mod arrays;
mod build;
pub(crate) mod invalid;
mod isolate;
mod lacking;
mod observation;
mod probe;
pub(crate) mod saved;

pub(crate) use build::builds;
pub(crate) use isolate::{observe, observe_packed};
pub(crate) use observation::{Joint, Observation, Ran, Setting};
