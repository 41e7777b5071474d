//! The oracle of fortsmith: compiles cases with real compilers and judges what they give.
//!
//! A [`Campaign`] takes [`Batch`]es from any [`Source`], and for each [`Compiler`] emits one program,
//! runs it, judges every result by the engine, and reduces what is wrong to one [`record::Finding`] for
//! each cause. Only this crate knows that compilers exist.

mod assess;
mod batch;
mod campaign;
mod case_file;
mod compiler;
mod config;
mod emit;
mod error;
mod expectations;
mod folder;
mod form;
mod invalid;
mod observe;
mod process;
pub mod record;
mod tally;
mod text;
mod triage;

pub use batch::{Batch, InvalidCase, Source, Subject};
pub use campaign::Campaign;
pub use case_file::{CaseFile, CaseFiles};
pub use compiler::{Command, Compiler};
pub use config::Config;
pub use error::{Error, Result};
pub use expectations::Expectations;
pub use folder::RunFolder;
pub use process::Stop;
pub use text::read_text;
