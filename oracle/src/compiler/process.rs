//! Runs a command under limits of time, memory and output, and ends it by process group.

use crate::common::{Error, Result};
use rustix::process::{Pid, Resource, Rlimit, Signal};
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::Read;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

/// Tells a run to end: on a signal, or at a deadline. Whatever is under way is dropped, not recorded.
#[derive(Clone, Debug, Default)]
pub struct Stop {
    flag: Arc<AtomicBool>,
    deadline: Arc<OnceLock<Instant>>,
}

impl Stop {
    /// The flag that stops the run when it is set, for a signal handler.
    pub fn flag(&self) -> Arc<AtomicBool> {
        self.flag.clone()
    }

    pub(crate) fn at(&self, deadline: Instant) {
        self.deadline.get_or_init(|| deadline);
    }

    pub(crate) fn check(&self) -> Result<()> {
        let is_due = self.flag.load(Ordering::Relaxed)
            || self.deadline.get().is_some_and(|&deadline| Instant::now() >= deadline);
        if is_due { Err(Error::Stopped) } else { Ok(()) }
    }
}

/// One command to run.
pub(crate) struct Invocation<'a> {
    pub(crate) words: &'a [String],
    pub(crate) folder: &'a Path,
    pub(crate) input: Option<&'a Path>,
    pub(crate) environment: &'a BTreeMap<String, String>,
    pub(crate) limits: Limits,
}

#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub(crate) time: Duration,
    /// Bytes of data memory; zero for no limit.
    pub(crate) memory: u64,
    /// Bytes on standard output and standard error together.
    pub(crate) output: u64,
    /// Bytes in any one file.
    pub(crate) file: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum End {
    Exit(i32),
    Signal(i32),
    OutOfTime,
    Flooded,
}

pub(crate) struct Finished {
    pub(crate) end: End,
    pub(crate) stdout: Vec<u8>,
    pub(crate) stderr: String,
}

impl Finished {
    pub(crate) fn succeeded(&self) -> bool {
        self.end == End::Exit(0)
    }

    /// Whether a reproducer was ended by its own check. LFortran's library ends a program with the same status.
    pub(crate) fn failed_its_check(&self) -> bool {
        self.end == End::Exit(1)
            && !self.stderr.to_lowercase().contains("runtime error")
            && !self.stderr.contains("ERROR:")
    }

    /// Whether it had to be ended. A program that floods its output is in a loop too.
    pub(crate) fn is_hung(&self) -> bool {
        matches!(self.end, End::OutOfTime | End::Flooded)
    }

    /// How a program ended and what it said, without a backtrace, whose addresses differ from run to run.
    pub(crate) fn last_words(&self) -> String {
        let said = self.stderr.lines().take_while(|line| !line.to_lowercase().contains("backtrace"));
        std::iter::once(self.end.to_string().as_str()).chain(said).collect::<Vec<_>>().join("\n")
    }

    /// Both streams, for a command whose standard output is text.
    pub(crate) fn messages(&self) -> String {
        format!(
            "{}{}",
            self.stderr,
            String::from_utf8_lossy(&self.stdout[..self.stdout.len().min(MESSAGE_BYTES as usize)])
        )
    }
}

impl std::fmt::Display for End {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            End::Exit(status) => write!(formatter, "exit status {status}"),
            End::Signal(signal) => write!(formatter, "killed by signal {signal}"),
            End::OutOfTime => formatter.write_str("did not end in time"),
            End::Flooded => formatter.write_str("wrote more output than the limit"),
        }
    }
}

const TICK: Duration = Duration::from_millis(20);
const MESSAGE_BYTES: u64 = 2 << 20;

impl Invocation<'_> {
    pub(crate) fn run(&self, stop: &Stop) -> Result<Finished> {
        stop.check()?;
        let (program, arguments) =
            self.words.split_first().ok_or_else(|| Error::content(self.folder, "the command is empty"))?;
        // Files, not pipes: a grandchild that outlives the command cannot hold the harness up.
        let [stdout, stderr] = ["stdout", "stderr"].map(|name| self.folder.join(name));
        // Given a bare name and a new environment, the standard library forks, which copies the harness's page
        // tables for every command. Given a path, it spawns.
        let search = self.environment.get("PATH").map(OsString::from).or_else(|| std::env::var_os("PATH"));
        let path = which::which_in(program, search, self.folder).map_or(program.into(), OsString::from);
        let command = duct::cmd(path, arguments).dir(self.folder).stdout_path(&stdout).stderr_path(&stderr).unchecked();
        let command = self.input.map_or(command.stdin_null(), |input| command.stdin_path(input));
        let command = self.environment.iter().fold(command, |command, (name, value)| command.env(name, value));
        let command = command.env("LC_ALL", "C").env_remove("LANGUAGE").env("TMPDIR", self.folder);
        tracing::debug!("starting {} in {}", shell_words::join(self.words), self.folder.display());
        let handle = command
            .before_spawn(|command| {
                command.process_group(0);
                Ok(())
            })
            .start()
            .map_err(Error::io(Path::new(program)))?;
        let group = handle.pids().first().and_then(|&id| Pid::from_raw(id as i32));
        self.limit(group);
        let started = Instant::now();
        let written = || {
            [&stdout, &stderr]
                .iter()
                .filter_map(|path| path.metadata().ok())
                .map(|metadata| metadata.len())
                .sum::<u64>()
        };
        let end = loop {
            match handle.wait_timeout(TICK).map_err(Error::io(Path::new(program))) {
                Err(error) => break Err(error),
                _ if written() > self.limits.output => break Ok(End::Flooded),
                Ok(Some(output)) => {
                    break Ok(output.status.code().map_or(End::Signal(output.status.signal().unwrap_or(0)), End::Exit));
                }
                _ if started.elapsed() > self.limits.time => break Ok(End::OutOfTime),
                _ if let Err(stopped) = stop.check() => break Err(stopped),
                _ => {}
            }
        };
        // The group is usually gone already, and then there is nothing to report.
        group.map(|group| rustix::process::kill_process_group(group, Signal::KILL));
        handle.wait().map_err(Error::io(Path::new(program)))?;
        let end = end?;
        tracing::info!("{}: {end}, after {:.2?}", shell_words::join(self.words), started.elapsed());
        // A signal meant for the harness may have reached the child first.
        stop.check().or_else(|stopped| if matches!(end, End::Exit(0)) { Ok(()) } else { Err(stopped) })?;
        let kept = if end == End::Flooded { MESSAGE_BYTES } else { self.limits.output };
        Ok(Finished {
            end,
            stdout: read(&stdout, kept)?,
            stderr: String::from_utf8_lossy(&read(&stderr, MESSAGE_BYTES)?).into_owned(),
        })
    }

    /// Limits that the kernel keeps even if the harness is killed. Children inherit them.
    fn limit(&self, process: Option<Pid>) {
        let limits = [
            (Resource::Data, Some(self.limits.memory).filter(|&bytes| bytes > 0)),
            (Resource::Cpu, Some(4 * self.limits.time.as_secs() + 10)),
            (Resource::Fsize, Some(self.limits.file)),
            (Resource::Core, Some(0)),
        ];
        for (resource, most) in limits.into_iter().filter(|limit| limit.1.is_some() && process.is_some()) {
            // This fails if the process has ended, or if the user's own limit is lower. Both are fine.
            rustix::process::prlimit(process, resource, Rlimit { current: most, maximum: most }).ok();
        }
    }
}

fn read(path: &Path, most: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    std::fs::File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)).map_err(Error::io(path))?;
    Ok(bytes)
}

/// A new scratch folder, removed when it is dropped.
pub(crate) fn scratch() -> Result<tempfile::TempDir> {
    tempfile::Builder::new().prefix("fortsmith-").tempdir().map_err(Error::io(&std::env::temp_dir()))
}

/// Fails if the disk under a folder is all but full, which makes compilers and programs fail in odd ways.
pub(crate) fn check_room(folder: &Path) -> Result<()> {
    let statistics = rustix::fs::statvfs(folder).map_err(|errno| Error::io(folder)(errno.into()))?;
    if statistics.f_blocks > 0 && statistics.f_bavail.saturating_mul(statistics.f_frsize) < 32 << 20 {
        return Err(Error::io(folder)(rustix::io::Errno::NOSPC.into()));
    }
    Ok(())
}
