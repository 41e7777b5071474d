//! A compiler under test: how to call it, what it is, and what was probed.
//!
//! What differs between vendors is data, in one [`profile::Profile`] each.

mod command;
mod config;
mod facilities;
mod flags;
mod identify;
mod messages;
pub(crate) mod process;
mod profile;
mod round_trip;
mod running;
mod start;
mod steps;
mod tuning;
mod waiver;

pub use command::Command;
pub use config::Config;
pub use process::Stop;

use crate::common::{Error, Result, release, text};
use crate::emit::{ByteOrder, Part, Support};
use crate::record::Identity;
use flags::Flags;
use fortsmith_engine::{Dialect, Processor};
use process::{End, Finished, Invocation, Limits};
use profile::Profile;
use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};
use steps::{Author, Build};
use tempfile::TempDir;
use waiver::Waiver;

pub(crate) use facilities::Facilities;
pub(crate) use messages::{Failure, lines_named};
pub(crate) use profile::{OTHER, names};
pub(crate) use running::GARBAGE;
pub(crate) use tuning::{Tuning, passes_run};

/// A compiler command that has been identified and probed.
pub struct Compiler {
    command: Command,
    profile: Arc<Profile>,
    flags: Flags,
    waiver: Option<Waiver>,
    /// Its programs carry a sanitizer, which no limit on memory leaves room for.
    is_sanitized: bool,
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
    /// A whole program, to compile as a reproducer's command does, under this file name.
    Alone(&'a str),
    /// The same, for a program that breaks a rule.
    Invalid(&'a str),
    /// A user's own program, to compile with all the user's flags, and to link with the routines that write results.
    Saved(&'a str),
}

const PROGRAM: &str = "program";
const USUAL_MEGABYTES: u32 = 4096;
pub(crate) const BATCH_FILE: &str = "batch.f";
const FREE_BATCH_FILE: &str = "batch.f90";

impl Compiler {
    /// What the compiler says it is, and what was probed.
    pub fn identity(&self) -> &Identity {
        &self.identity
    }

    /// Whether its maker claims this dialect. Every compiler claims FORTRAN 77. A flag that asks for a standard
    /// withdraws the claim to later standards and to extensions.
    pub fn claims(&self, dialect: Dialect) -> bool {
        let is_withdrawn = match dialect.is_standard() {
            true => !self.support.has_generics || self.flags.ask_for_an_older_standard(&self.profile),
            false => self.is_choosy(),
        };
        let is_among = |names: &Vec<String>| names.iter().any(|name| name == dialect.name());
        let is_new_enough = |first: &String| release::compare(&self.identity.release, first).is_ge();
        let by_profile = self.profile.dialects.as_ref().map_or(dialect.name() == Dialect::F2018.name(), is_among)
            && self.profile.dialects_since.as_ref().is_none_or(is_new_enough)
            && !is_withdrawn;
        (dialect.is_standard() && !dialect.holds_fortran_2018())
            || self.command.entry.dialects.as_ref().map_or(by_profile, is_among)
    }

    /// Whether a program in this dialect is given to it in free form.
    pub(crate) fn takes_free_form(&self, dialect: Dialect) -> bool {
        dialect.holds_fortran_2018() && self.support.has_generics
    }

    pub(crate) fn is_big_endian(&self) -> bool {
        self.support.byte_order == ByteOrder::Big
    }

    /// Whether a flag lets it give any zero either sign.
    pub(crate) fn ignores_sign_of_zero(&self) -> bool {
        self.flags.ignore_sign_of_zero()
    }

    /// Whether the configuration says that it computes with more digits than a type has.
    pub(crate) fn declares_excess_precision(&self) -> bool {
        self.command.entry.excess_precision
    }

    /// Whether a flag makes it read a user's text otherwise than the standard does.
    pub(crate) fn reads_otherwise(&self) -> bool {
        self.flags.change_reading(&self.profile)
    }

    /// Whether a flag makes it refuse some programs that are valid FORTRAN 77.
    pub(crate) fn is_choosy(&self) -> bool {
        self.flags.refuse_more(&self.profile)
    }

    /// How many entries with arrays share a source file. To start gfortran and link costs as much as five of them, and
    /// with many more than two dozen, most files would hold a failure.
    pub(crate) fn arrays_per_file(&self) -> usize {
        self.profile.arrays_per_file.map_or(24, usize::from)
    }

    /// The statement that ends a program with a status other than zero.
    pub(crate) fn failure_statement(&self) -> &str {
        self.profile.failure_statement.as_deref().unwrap_or("STOP 1")
    }

    /// Why its findings are not its vendor's bugs, if they are not.
    pub(crate) fn waiver_explanation(&self) -> Option<&str> {
        self.waiver.as_ref().map(|waiver| waiver.explanation.as_str())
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
        let (name, author, routines) = match text {
            Text::Batch => (self.batch_file(), Author::Batch, Some(self.support_file.clone())),
            Text::Alone(name) => (name, Author::Reproducer, None),
            Text::Invalid(name) => (name, Author::InvalidCase, None),
            Text::Saved(name) => (name, Author::User, Some(self.writers_file()?)),
        };
        let mut sources = vec![name.to_owned()];
        sources.extend(routines.iter().chain(more).map(|routines| routines.display().to_string()));
        let build = Build { sources: &sources, output: PROGRAM, links: true, author };
        self.build_in_scratch(&self.command, source, &build, patience)
    }

    fn batch_file(&self) -> &'static str {
        let is_free = self.profile.free_form_batches && self.takes_free_form(self.support.dialect);
        if is_free { FREE_BATCH_FILE } else { BATCH_FILE }
    }

    /// Compiles a batch without linking it, where the command allows that. Gives the failure, if there is one.
    pub(crate) fn translate(&self, source: &str, patience: Patience) -> Result<Option<(Failure, String)>> {
        let build =
            Build { sources: &[self.batch_file().to_owned()], output: "batch.o", links: false, author: Author::Batch };
        let compiled = match self.command.is_template() {
            true => self.compile(source, Text::Batch, patience)?,
            false => self.build_in_scratch(&self.command, source.as_bytes(), &build, patience)?,
        };
        Ok(match compiled {
            Compiled::Program(..) => None,
            Compiled::Failed(failure, messages) => Some((failure, messages)),
        })
    }

    /// Writes the first source of a build into a new folder, and builds there.
    fn build_in_scratch(
        &self,
        command: &Command,
        source: &[u8],
        build: &Build<'_>,
        patience: Patience,
    ) -> Result<Compiled> {
        let folder = process::scratch()?;
        let path = folder.path().join(&build.sources[0]);
        let source: Cow<'_, [u8]> = match build.sources[0] == FREE_BATCH_FILE {
            true => self.support.dialect.laid_out(String::from_utf8_lossy(source).into_owned()).into_bytes().into(),
            false => source.into(),
        };
        std::fs::write(&path, &source).map_err(Error::io(&path))?;
        let lines = source.iter().filter(|&&byte| byte == b'\n').count() as u32;
        let short = Duration::from_secs(1) + self.pace * (10 + lines / 30);
        let full = self
            .command
            .entry
            .compile_seconds
            .map_or(Duration::from_secs(10).max(self.pace * 100), |seconds| Duration::from_secs(seconds.into()))
            + self.pace * (lines / 5);
        Ok(
            match self.build(
                command,
                folder.path(),
                build,
                if patience == Patience::Short { short.min(full) } else { full },
            )? {
                Ok(messages) => Compiled::Program(folder, messages),
                Err((failure, messages)) => Compiled::Failed(failure, messages),
            },
        )
    }

    /// Runs the steps of a build, and gives what they said.
    fn build(
        &self,
        command: &Command,
        folder: &Path,
        build: &Build<'_>,
        time: Duration,
    ) -> Result<Result<String, (Failure, String)>> {
        let mut messages = String::new();
        for words in command.steps(&self.profile, build) {
            let finished = self.invoke(&words, folder, time)?;
            messages += &messages::without_colours(&finished.messages()).replace(&folder.display().to_string(), ".");
            if finished.succeeded() {
                continue;
            }
            let path = folder.join(&build.sources[0]);
            let source = std::fs::read(&path).map_err(Error::io(&path))?;
            let own_words = messages::without_quotations(&messages, &String::from_utf8_lossy(&source));
            let failure = match finished.end {
                End::OutOfTime => Failure::Hang,
                End::Exit(status @ 1..=125) => self.profile.failure(status, &own_words),
                // LFortran may abort once it has said what it lacks.
                _ if self.profile.lack(&own_words).is_some() => Failure::Unsupported,
                _ => Failure::Crash,
            };
            if own_words.contains("No space left on device") || own_words.contains("Disk quota exceeded") {
                return Err(Error::io(folder)(rustix::io::Errno::NOSPC.into()));
            }
            let messages = self.profile.without_noise(&messages);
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

    /// Runs the compiler.
    fn invoke(&self, words: &[String], folder: &Path, time: Duration) -> Result<Finished> {
        let (memory, output) = (self.memory_limit(USUAL_MEGABYTES), self.output_limit());
        let limits = Limits { time, memory, output, file: output.max(1 << 30) };
        self.invoke_in(&self.command.entry.environment, words, folder, None, limits)
    }

    /// In bytes: the configured limit, or else this one.
    fn memory_limit(&self, usual_megabytes: u32) -> u64 {
        u64::from(self.command.entry.memory_megabytes.unwrap_or(usual_megabytes)) << 20
    }

    fn invoke_in(
        &self,
        environment: &BTreeMap<String, String>,
        words: &[String],
        folder: &Path,
        input: Option<&Path>,
        limits: Limits,
    ) -> Result<Finished> {
        let words = self.command.wrapped(words);
        match (Invocation { words: &words, folder, input, environment, limits }).run(&self.stop) {
            Ok(finished) => Ok(Finished { end: self.command.end_behind_wrapper(finished.end), ..finished }),
            Err(Error::Io { path, source }) if path == Path::new(&words[0]) => {
                Err(match self.command.why_not_started(&words[0], &source) {
                    Some(cause) => self.unusable(cause),
                    None => Error::Io { path, source },
                })
            }
            Err(other) => Err(other),
        }
    }

    /// Before a failure is held against a case: shows that the compiler and the machine are in order.
    /// Gives false if the machine is so busy that a time limit means nothing.
    pub(crate) fn check_health(&self) -> Result<bool> {
        self.check_room()?;
        let started = Instant::now();
        match self.round_trip()? {
            Ok(()) => Ok(started.elapsed() < Duration::from_millis(500) + self.pace * 10),
            Err(flaw) => Err(self.unusable(format!("it has stopped working: {flaw}"))),
        }
    }

    pub(crate) fn check_room(&self) -> Result<()> {
        process::check_room(self.home.path())
    }

    fn unusable(&self, message: impl AsRef<str>) -> Error {
        Error::Compiler { command: self.command.text.clone(), message: text::excerpt(message.as_ref()) }
    }

    /// The lines of a batch that the compiler's messages point at.
    pub(crate) fn lines_blamed(&self, messages: &str) -> Vec<usize> {
        self.profile.lines_blamed(messages, BATCH_FILE)
    }

    /// Whether some lines of its messages report an error, and are not only warnings or the context of another error.
    pub(crate) fn reports_an_error(&self, messages: &str) -> bool {
        let says_so = |line: &str| !self.profile.errors.is_empty() || line.to_lowercase().contains("error");
        messages.lines().any(|line| self.profile.is_error(line) && says_so(line))
    }

    /// What the compiler or its library says that it lacks, if it says so.
    pub(crate) fn lack_told(&self, messages: &str) -> Option<String> {
        self.profile.lack(messages).map(messages::what_is_lacking)
    }

    /// The part of its messages that may name a cause, unless that is all of them.
    pub(crate) fn naming_words(&self, messages: &str) -> Option<String> {
        if messages::mentions(messages, &self.profile.boilerplate) {
            return Some(String::new());
        }
        let end = |phrase: &String| Some(messages.find(phrase)? + phrase.len());
        Some(messages[..self.profile.families.iter().find_map(end)?].to_owned())
    }
}
