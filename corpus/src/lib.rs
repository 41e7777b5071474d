//! The conformance cases of fortsmith: plain Fortran programs, in a folder for each clause.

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
