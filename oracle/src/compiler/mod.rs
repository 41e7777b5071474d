//! A compiler under test: how to call it, what it is, and what was probed.
//!
//! What differs between compilers sits in one [`adapter::Adapter`] each.

mod adapter;
mod command;
mod config;
mod f2c;
mod facilities;
mod flang;
mod gfortran;
pub(crate) mod process;
mod running;
mod start;
mod waiver;

pub use command::Command;
pub use config::Config;
pub use process::Stop;

use crate::common::text;
use crate::common::{Error, Result};
use crate::emit::{Part, Support};
use crate::record::Identity;
use adapter::{Adapter, Build};
use fortsmith_engine::{Dialect, Processor};
use process::{End, Finished, Invocation};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::{Duration, Instant};
use tempfile::TempDir;

pub(crate) use adapter::{Failure, names};
pub(crate) use facilities::Facilities;
pub(crate) use running::GARBAGE;
pub(crate) use start::probe_case;

/// A compiler command that has been identified and probed.
pub struct Compiler {
    command: Command,
    adapter: &'static dyn Adapter,
    pub(crate) identity: Identity,
    pub(crate) processor: Processor,
    pub(crate) support: Support,
    pub(crate) facilities: Facilities,
    /// Holds the compiled support routines.
    home: TempDir,
    /// What a batch is linked with; empty until the support routines are built.
    support_file: PathBuf,
    /// The routines that are built only if the run needs them: each file, or what the compiler said in refusing it.
    parts: Mutex<HashMap<Part, Result<PathBuf, String>>>,
    /// The time to build a trivial program, from which the time limits scale.
    pace: Duration,
    pub(crate) stop: Stop,
}

/// What came of compiling.
pub(crate) enum Compiled {
    /// The program is in the folder. The text is what the compiler said on the way.
    Program(TempDir, String),
    Failed(Failure, String),
}

/// How long to wait for a compiler or a program.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Patience {
    /// Long enough as a rule. Running out only splits the work, and accuses nobody.
    Short,
    /// The limit after which it has hung.
    Full,
}

/// What a source text is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Text<'a> {
    /// A batch, to link with the support routines.
    Batch,
    /// A whole program, to compile with the user's flags alone, under this file name.
    Alone(&'a str),
    /// A user's own program, to compile in the same way, and to link with the routines that write results.
    Saved(&'a str),
}

const PROGRAM: &str = "program";
pub(crate) const BATCH_FILE: &str = "batch.f";

impl Compiler {
    /// What the compiler says it is, and what was probed.
    pub fn identity(&self) -> &Identity {
        &self.identity
    }

    /// Whether its maker claims this dialect. Every compiler claims FORTRAN 77. A flag that asks for a standard
    /// withdraws the claim to later standards and to extensions.
    pub fn claims(&self, dialect: Dialect) -> bool {
        let is_withdrawn = match dialect.is_standard() {
            true => {
                !self.support.has_generics || waiver::asks_for_an_older_standard(waiver::in_force(&self.command.words))
            }
            false => self.is_choosy(),
        };
        let by_adapter = self.adapter.dialects().contains(&dialect.name()) && !is_withdrawn;
        let configured = self.command.entry.dialects.as_ref();
        (dialect.is_standard() && !dialect.holds_fortran_2018())
            || configured.map_or(by_adapter, |names| names.iter().any(|name| name == dialect.name()))
    }

    /// Whether a program in this dialect is given to it in free form.
    pub(crate) fn takes_free_form(&self, dialect: Dialect) -> bool {
        dialect.holds_fortran_2018() && self.support.has_generics
    }

    /// Whether a flag lets it give any zero either sign.
    pub(crate) fn ignores_sign_of_zero(&self) -> bool {
        waiver::in_force(&self.command.words).any(waiver::ignores_sign_of_zero)
    }

    /// Whether the configuration says that it computes with more digits than a type has.
    pub(crate) fn declares_excess_precision(&self) -> bool {
        self.command.entry.excess_precision
    }

    /// Whether a flag makes it read a user's text otherwise than the standard does.
    pub(crate) fn reads_otherwise(&self) -> bool {
        waiver::in_force(&self.command.words).any(waiver::changes_reading)
    }

    /// Whether a flag makes it refuse some programs that are valid FORTRAN 77.
    pub(crate) fn is_choosy(&self) -> bool {
        waiver::in_force(&self.command.words).any(waiver::refuses_more)
    }

    /// The statement that ends a program with a status other than zero.
    pub(crate) fn failure_statement(&self) -> &'static str {
        self.adapter.failure_statement()
    }

    pub(crate) fn compile(&self, source: impl AsRef<[u8]>, text: Text<'_>, patience: Patience) -> Result<Compiled> {
        self.compile_with(source.as_ref(), text, &[], patience)
    }

    /// As [`Compiler::compile`], with more files to link.
    pub(crate) fn compile_with(
        &self,
        source: &[u8],
        text: Text<'_>,
        more: &[PathBuf],
        patience: Patience,
    ) -> Result<Compiled> {
        let (name, routines) = match text {
            Text::Batch => (BATCH_FILE, Some(self.support_file.clone())),
            Text::Alone(name) => (name, None),
            Text::Saved(name) => (name, Some(self.writers_file()?)),
        };
        let mut sources = vec![name.to_owned()];
        sources.extend(routines.iter().chain(more).map(|routines| routines.display().to_string()));
        let build = Build { sources: &sources, output: PROGRAM, links: true, is_batch: text == Text::Batch };
        self.build_in_scratch(source, &build, patience)
    }

    /// Compiles a batch without linking it, where the command allows that. Gives the failure, if there is one.
    pub(crate) fn translate(&self, source: &str, patience: Patience) -> Result<Option<(Failure, String)>> {
        let build = Build { sources: &[BATCH_FILE.to_owned()], output: "batch.o", links: false, is_batch: true };
        let compiled = match self.command.is_template() {
            true => self.compile(source, Text::Batch, patience)?,
            false => self.build_in_scratch(source.as_bytes(), &build, patience)?,
        };
        Ok(match compiled {
            Compiled::Program(..) => None,
            Compiled::Failed(failure, messages) => Some((failure, messages)),
        })
    }

    /// Writes the first source of a build into a new folder, and builds there.
    fn build_in_scratch(&self, source: &[u8], build: &Build<'_>, patience: Patience) -> Result<Compiled> {
        let folder = process::scratch()?;
        let path = folder.path().join(&build.sources[0]);
        std::fs::write(&path, source).map_err(Error::io(&path))?;
        let lines = source.iter().filter(|&&byte| byte == b'\n').count() as u32;
        let short = Duration::from_secs(1) + self.pace * (10 + lines / 30);
        let full = self
            .command
            .entry
            .compile_seconds
            .map_or(Duration::from_secs(10).max(self.pace * 100), |seconds| Duration::from_secs(seconds.into()))
            + self.pace * (lines / 5);
        Ok(
            match self.build(folder.path(), build, if patience == Patience::Short { short.min(full) } else { full })? {
                Ok(messages) => Compiled::Program(folder, messages),
                Err((failure, messages)) => Compiled::Failed(failure, messages),
            },
        )
    }

    /// Runs the steps of a build, and gives what they said.
    fn build(&self, folder: &Path, build: &Build<'_>, time: Duration) -> Result<Result<String, (Failure, String)>> {
        let mut messages = String::new();
        for words in self.command.steps(self.adapter, build) {
            let finished = self.invoke(&words, folder, time)?;
            messages += &finished.messages().replace(&folder.display().to_string(), ".");
            if finished.succeeded() {
                continue;
            }
            let own_words = without_quotations(&messages, &folder.join(&build.sources[0]));
            let failure = match finished.end {
                End::OutOfTime => Failure::Hang,
                End::Exit(status @ 1..=125) => self.adapter.failure(status, &own_words),
                _ => Failure::Crash,
            };
            if own_words.contains("No space left on device") || own_words.contains("Disk quota exceeded") {
                return Err(Error::io(folder)(rustix::io::Errno::NOSPC.into()));
            }
            return Ok(Err((failure, if messages.trim().is_empty() { finished.end.to_string() } else { messages })));
        }
        Ok(if folder.join(build.output).is_file() {
            Ok(messages)
        } else {
            Err((Failure::Crash, format!("the compiler reported success, but wrote no program\n{messages}")))
        })
    }

    /// The most bytes that one process may write.
    pub(crate) fn output_limit(&self) -> u64 {
        u64::from(self.command.entry.output_megabytes.unwrap_or(32)) << 20
    }

    fn invoke(&self, words: &[String], folder: &Path, time: Duration) -> Result<Finished> {
        self.invoke_in(&self.command.entry.environment, words, folder, None, time)
    }

    fn invoke_in(
        &self,
        environment: &BTreeMap<String, String>,
        words: &[String],
        folder: &Path,
        input: Option<&Path>,
        time: Duration,
    ) -> Result<Finished> {
        // A program that asks for a garbage amount of memory has all of it filled, which takes long. Only programs
        // have input.
        let usual = if input.is_some() && self.fills_the_heap() { 1024 } else { 4096 };
        let memory = u64::from(self.command.entry.memory_megabytes.unwrap_or(usual)) << 20;
        let output = self.output_limit();
        let words = command::anchored(words);
        Invocation { words: &words, folder, input, environment, time, memory, output }.run(&self.stop).map_err(
            |error| match error {
                Error::Io { path, source }
                    if source.kind() == std::io::ErrorKind::NotFound && path == Path::new(&words[0]) =>
                {
                    self.unusable(command::not_found(&words[0]))
                }
                other => other,
            },
        )
    }

    /// Before a failure is held against a case: shows that the compiler and the machine are in order.
    /// Gives false if the machine is so busy that a time limit means nothing.
    pub(crate) fn check_health(&self) -> Result<bool> {
        self.check_room()?;
        let started = Instant::now();
        self.round_trip().map(|()| started.elapsed() < Duration::from_millis(500) + self.pace * 10)
    }

    pub(crate) fn check_room(&self) -> Result<()> {
        process::check_room(self.home.path())
    }

    fn unusable(&self, message: impl AsRef<str>) -> Error {
        Error::Compiler { command: self.command.text.clone(), message: text::excerpt(message.as_ref()) }
    }

    /// The lines of a batch that the compiler's messages point at.
    pub(crate) fn lines_blamed(&self, messages: &str) -> Vec<usize> {
        self.adapter.lines_blamed(messages, BATCH_FILE)
    }
}

/// Messages without the lines that only quote the source, in which a string may say anything.
fn without_quotations(messages: &str, source: &Path) -> String {
    let bytes = std::fs::read(source).unwrap_or_default();
    let source = String::from_utf8_lossy(&bytes);
    let lines: HashSet<&str> = source.lines().map(str::trim).collect();
    // gfortran puts the line's number and a bar in front.
    let is_quoted = |line: &&str| {
        lines.contains(line.trim()) || line.split_once('|').is_some_and(|parts| lines.contains(parts.1.trim()))
    };
    messages.lines().filter(|line| !is_quoted(line)).collect::<Vec<_>>().join("\n")
}
