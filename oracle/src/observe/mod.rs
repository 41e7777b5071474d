//! The stage that finds out what a compiler does: with valid cases, with invalid ones, and with the probes.
//!
//! An observation is a fact about the compiler, and holds no verdict.

mod arrays;
mod build;
pub(crate) mod invalid;
mod isolate;
mod lacking;
mod probe;
pub(crate) mod saved;

pub(crate) use build::builds;
pub(crate) use isolate::{Joint, Observation, Ran, Setting, observe, observe_packed};
