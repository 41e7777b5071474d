//! The conformance cases of fortsmith: plain Fortran programs, in a folder for each clause.
//!
//! With the feature `suite`, `Suite` runs them, or any folder of cases, under `cargo test`.

#[cfg(feature = "suite")]
mod suite;

#[cfg(feature = "suite")]
pub use suite::Suite;

/// One case file.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct CorpusCase {
    /// Its folder and file name: `6.1.5/truncation.f`.
    pub name: &'static str,
    /// Its text.
    pub source: &'static str,
}

/// Every case, in order of name.
pub const CASES: &[CorpusCase] = include!(concat!(env!("OUT_DIR"), "/cases.rs"));

/// The text of an expectations file that records the faults that these cases are known to show in gfortran.
pub const EXPECTATIONS: &str = include_str!("../expectations.toml");
