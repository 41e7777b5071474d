//! Runs a compiled program, and says how a user can do the same.

use super::process::{Finished, Limits};
use super::steps::{Author, Build};
use super::{Compiler, PROGRAM, Patience, USUAL_MEGABYTES, command};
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
        self.run_in(&self.plain_environment(), folder, (b"", 1), Patience::Full)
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
        let limits = Limits {
            time: if patience == Patience::Short { short } else { full },
            // A sanitizer maps terabytes that it never touches, and is told the limit in its own options instead.
            memory: if self.is_sanitized { 0 } else { self.program_memory() },
            output: self.output_limit(),
            // A program may write an array of a garbage shape to a scratch file.
            file: (2 * self.output_limit()).max(64 << 20),
        };
        self.invoke_in(environment, &words, folder, Some(&path), limits)
    }

    /// A program that asks for a garbage amount of memory has all of it filled, which takes long.
    pub(super) fn program_memory(&self) -> u64 {
        self.memory_limit(if self.fills_the_heap() { 1024 } else { USUAL_MEGABYTES })
    }

    /// The shell commands that build and run the reproducer with this name: the vendor's own, without any wrapper.
    pub(crate) fn reproduction(&self, name: &str) -> String {
        self.reproduction_in(name, &self.plain_environment())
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

    /// The user's own variables, which have the last word, and what a sanitizer needs.
    fn plain_environment(&self) -> BTreeMap<String, String> {
        // A leak breaks no rule of the standard, and would end a right program with a status other than zero.
        let options = || format!("detect_leaks=0:hard_rss_limit_mb={}", self.program_memory() >> 20);
        let sanitizers = ["ASAN_OPTIONS", "LSAN_OPTIONS"].into_iter().filter(|_| self.is_sanitized);
        sanitizers.map(|name| (name.to_owned(), options())).chain(self.command.entry.environment.clone()).collect()
    }

    fn run_environment(&self) -> BTreeMap<String, String> {
        let garbage = GARBAGE.iter().filter(|_| self.fills_the_heap());
        let garbage = garbage.map(|&(name, value)| (name.to_owned(), value.to_owned()));
        garbage.chain(self.plain_environment()).collect()
    }

    fn reproduction_in(&self, name: &str, environment: &BTreeMap<String, String>) -> String {
        let build = Build { sources: &[name.to_owned()], output: "repro", links: true, author: Author::Reproducer };
        let steps = self.command.steps(&self.profile, &build).into_iter().chain([self.command.run_words("./repro")]);
        let environment: String = environment
            .iter()
            .map(|(name, value)| format!("export {}={}; ", command::quoted(name), command::quoted(value)))
            .collect();
        let line = |words: Vec<String>| words.iter().map(|word| command::quoted(word)).collect::<Vec<_>>().join(" ");
        environment + &steps.map(line).collect::<Vec<_>>().join(" && ")
    }
}
