//! Runs a compiled program, and says how a user can do the same.

use super::adapter::Build;
use super::process::Finished;
use super::{Compiler, PROGRAM, Patience, command};
use crate::common::{Error, Result};
use std::collections::BTreeMap;
use std::path::Path;
use std::time::Duration;

/// With these, glibc fills each block that it hands out or takes back. It would not fill those of its cache.
pub(crate) const GARBAGE: [(&str, &str); 2] =
    [("MALLOC_PERTURB_", "165"), ("GLIBC_TUNABLES", "glibc.malloc.tcache_count=0")];

impl Compiler {
    /// Runs the program in a folder. `work` is the number of operand sets that it is given.
    pub(crate) fn run(&self, folder: &Path, input: &[u8], work: usize, patience: Patience) -> Result<Finished> {
        self.run_in(&self.run_environment(), folder, (input, work), patience)
    }

    /// Runs a program that reads nothing as its user would: with an ordinary heap.
    pub(crate) fn run_plainly(&self, folder: &Path) -> Result<Finished> {
        self.run_in(&self.command.entry.environment, folder, (b"", 1), Patience::Full)
    }

    fn run_in(
        &self,
        environment: &BTreeMap<String, String>,
        folder: &Path,
        (input, work): (&[u8], usize),
        patience: Patience,
    ) -> Result<Finished> {
        let path = folder.join("input");
        std::fs::write(&path, input).map_err(Error::io(&path))?;
        let short = Duration::from_millis(500) + self.pace * (4 + work as u32 / 300);
        let full = self
            .command
            .entry
            .run_seconds
            .map_or(Duration::from_secs(5).max(self.pace * 50), |seconds| Duration::from_secs(seconds.into()));
        let words = self.command.run_words(&folder.join(PROGRAM).display().to_string());
        self.invoke_in(environment, &words, folder, Some(&path), if patience == Patience::Short { short } else { full })
    }

    /// The shell commands that build and run the reproducer with this name.
    pub(crate) fn reproduction(&self, name: &str) -> String {
        self.reproduction_in(name, &self.command.entry.environment)
    }

    /// The same, for a reproducer that fails only if the heap is filled with garbage.
    pub(crate) fn reproduction_with_garbage(&self, name: &str) -> String {
        self.reproduction_in(name, &self.run_environment())
    }

    /// Whether its programs are run with a heap full of garbage, so that a result that was never written is not zero by
    /// luck. FORTRAN 77 has no use for a heap.
    pub(crate) fn fills_the_heap(&self) -> bool {
        self.support.dialect.holds_fortran_2018()
    }

    /// The user's own variables have the last word.
    fn run_environment(&self) -> BTreeMap<String, String> {
        let garbage = GARBAGE.iter().filter(|_| self.fills_the_heap());
        let garbage = garbage.map(|&(name, value)| (name.to_owned(), value.to_owned()));
        garbage.chain(self.command.entry.environment.clone()).collect()
    }

    fn reproduction_in(&self, name: &str, environment: &BTreeMap<String, String>) -> String {
        let build = Build { sources: &[name.to_owned()], output: "repro", links: true, is_batch: false };
        let steps = self.command.steps(self.adapter, &build).into_iter().chain([self.command.run_words("./repro")]);
        let environment: String = environment
            .iter()
            .map(|(name, value)| format!("export {}={}; ", command::quoted(name), command::quoted(value)))
            .collect();
        let line = |words: Vec<String>| words.iter().map(|word| command::quoted(word)).collect::<Vec<_>>().join(" ");
        environment + &steps.map(line).collect::<Vec<_>>().join(" && ")
    }
}
