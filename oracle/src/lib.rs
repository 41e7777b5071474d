//! The oracle of fortsmith: compiles cases with real compilers and judges what they give.
//!
//! A [`Campaign`] takes [`Batch`]es from any [`Source`], and for each [`Compiler`] emits one program,
//! runs it, judges every result by the engine, and reduces what is wrong to one [`record::Finding`] for
//! each cause. Only this crate knows that compilers exist.
//!
//! ```
//! use fortsmith_engine::{Dialect, SourceForm};
//! use fortsmith_oracle::record::Plan;
//! use fortsmith_oracle::{Campaign, CaseFile, CaseFiles, Compiler, Config, Stop};
//! let case = CaseFile::parse("half.f90", "i = 7; print *, i/2; end", SourceForm::Free, None)?;
//! let compilers = [Compiler::probe(Config::default().command("gfortran -O2")?, Dialect::F77, &Stop::default())?];
//! let campaign = Campaign::new(Plan::new("check", Dialect::F77), &compilers);
//! let summary = campaign.run(&CaseFiles::new([case]), None, &|_| {})?;
//! assert!(summary.compilers[0].verdicts.exact > 0 && summary.findings.is_empty());
//! # Ok::<(), fortsmith_oracle::Error>(())
//! ```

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
