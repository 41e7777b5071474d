//! A compiler command as the user gave it. It is split as a shell would, and never run through one.

use super::config::Entry;
use super::flags::Flags;
use super::process::End;
use super::profile::{self, Driver, Profile, Profiles};
use super::steps::Build;
use crate::common::{Error, Result};
use fortsmith_engine::Dialect;
use std::path::Path;

/// How to compile, and how to run what was compiled.
#[derive(Clone, Debug)]
pub struct Command {
    pub(super) text: String,
    pub(super) words: Vec<String>,
    pub(super) version_words: Option<Vec<String>>,
    runner: Vec<String>,
    wrapper: Vec<String>,
    pub(super) entry: Entry,
    /// Those of the configuration.
    pub(super) profiles: Profiles,
}

const SOURCES: &str = "{sources}";
const PROGRAM: &str = "{program}";

impl Command {
    pub(super) fn new(text: &str, find: impl Fn(&str) -> Option<Entry>, profiles: Profiles) -> Result<Command> {
        let refuse = |message: String| Error::Compiler { command: text.to_owned(), message };
        let split = |text: &str| {
            shell_words::split(text)
                .map_err(|error| refuse(error.to_string()))
                .and_then(|words| if words.is_empty() { Err(refuse("the command is empty".into())) } else { Ok(words) })
        };
        let named = find(text).map(|entry| (entry, Vec::new()));
        let given = split(text)?;
        let (entry, words) = match named.or_else(|| Some((find(&given[0])?, given[1..].to_vec()))) {
            Some((entry, flags)) => {
                let mut words = split(&entry.compile)?;
                add_flags(&mut words, &flags);
                (entry, words)
            }
            None => (Entry::default(), given),
        };
        if words.iter().any(|word| word == SOURCES) != words.iter().any(|word| word.contains(PROGRAM)) {
            return Err(refuse(format!("a compile command needs both {SOURCES} and {PROGRAM}, or neither")));
        }
        entry.dialects.iter().flatten().try_for_each(|name| name.parse::<Dialect>().map(drop)).map_err(refuse)?;
        if let Some(name) = entry.profile.as_ref().filter(|name| profile::all(&profiles).all(|known| known.0 != *name))
        {
            let known: Vec<&str> = profile::all(&profiles).map(|known| known.0.as_str()).collect();
            return Err(refuse(format!("there is no profile `{name}`; there are `{}`", known.join("`, `"))));
        }
        let optional = |text: &Option<String>| text.as_deref().map(split).transpose();
        Ok(Command {
            text: text.trim().to_owned(),
            words,
            version_words: optional(&entry.version)?,
            runner: optional(&entry.run)?.unwrap_or_default(),
            wrapper: optional(&entry.wrapper)?.unwrap_or_default(),
            entry,
            profiles,
        })
    }

    /// The Fortran compilers on the search path, by their usual names, each once.
    pub fn installed() -> Vec<String> {
        const NAMES: [&str; 9] =
            ["gfortran", "flang", "flang-new", "f2c", "ifort", "ifx", "nvfortran", "nagfor", "lfortran"];
        let is_compiler = |name: &str| {
            NAMES.contains(
                &name.trim_end_matches(|last: char| last.is_ascii_digit() || last == '.').trim_end_matches('-'),
            ) || NAMES.contains(&name)
        };
        let folders = std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).collect::<Vec<_>>();
        let files = folders.iter().filter_map(|folder| folder.read_dir().ok()).flatten().flatten();
        let mut found: Vec<(String, std::path::PathBuf)> = files
            .filter_map(|file| {
                Some((
                    file.file_name().into_string().ok().filter(|name| is_compiler(name))?,
                    file.path().canonicalize().ok()?,
                ))
            })
            .collect();
        found.sort();
        found.dedup_by(|a, b| a.0 == b.0);
        let is_first = |index: &usize| found[..*index].iter().all(|earlier| earlier.1 != found[*index].1);
        (0..found.len()).filter(is_first).map(|index| found[index].0.clone()).collect()
    }

    /// The dialect with the default sizes that this command's flags declare.
    pub fn declared_sizes(&self, dialect: Dialect) -> Dialect {
        dialect.with_options(Flags::of(&self.words, &Profile::default()).iter())
    }

    /// The flags, which tell one use of a compiler from another.
    pub(super) fn options(&self) -> String {
        shell_words::join(self.words.iter().skip_while(|word| !word.starts_with('-')))
    }

    /// The words that start the compiler, without any flag or file.
    pub(super) fn program_words(&self) -> Vec<String> {
        self.words.iter().take_while(|word| !word.starts_with(['-', '{'])).cloned().collect()
    }

    pub(super) fn add_flags(&mut self, flags: &[String]) {
        add_flags(&mut self.words, flags);
    }

    /// A command with places for its files is run as it stands, and cannot be asked for an object file.
    pub(super) fn is_template(&self) -> bool {
        self.words.iter().any(|word| word == SOURCES)
    }

    pub(super) fn steps(&self, profile: &Profile, build: &Build<'_>) -> Vec<Vec<String>> {
        let words = build.author.command(&self.words, profile);
        if !self.is_template() {
            return build.steps(&words, profile);
        }
        let filled = |word: &String| match word.as_str() {
            // A template around f2c takes the flags of whatever drives it.
            SOURCES if profile.driver == Driver::F2c => build.sources.to_vec(),
            SOURCES => [&build.needed_flags(&words, profile), build.sources].concat(),
            _ => vec![word.replace(PROGRAM, build.output)],
        };
        vec![words.iter().flat_map(filled).collect()]
    }

    /// A command as it is started, in a scratch folder.
    pub(super) fn wrapped(&self, words: &[String]) -> Vec<String> {
        [anchored(&self.wrapper), anchored(words)].concat()
    }

    /// What to tell the user of a program that could not be started, if the cause is one that they can mend.
    pub(super) fn why_not_started(&self, program: &str, error: &std::io::Error) -> Option<String> {
        let is_foreign = error.raw_os_error() == Some(rustix::io::Errno::NOEXEC.raw_os_error());
        match error.kind() {
            std::io::ErrorKind::NotFound if self.wrapper.is_empty() => Some(not_found(program)),
            std::io::ErrorKind::NotFound => Some(format!("its wrapper `{program}` was not found. {CURRENT}")),
            _ => is_foreign.then(|| format!("this machine cannot run `{program}`. {NEEDS_A_RUNNER}")),
        }
    }

    /// A wrapper that outlives its command tells of a signal as a shell does, by a status 128 above its number.
    pub(super) fn end_behind_wrapper(&self, end: End) -> End {
        match end {
            End::Exit(status @ 129..=159) if !self.wrapper.is_empty() => End::Signal(status - 128),
            other => other,
        }
    }

    pub(super) fn run_words(&self, program: &str) -> Vec<String> {
        let is_placed = self.runner.iter().any(|word| word.contains(PROGRAM));
        self.runner
            .iter()
            .map(|word| word.replace(PROGRAM, program))
            .chain((!is_placed).then(|| program.to_owned()))
            .collect()
    }
}

/// Flags go after those that a command has, and before its files.
fn add_flags(words: &mut Vec<String>, flags: &[String]) {
    let end = words.iter().position(|word| word == SOURCES).unwrap_or(words.len());
    words.splice(end..end, flags.iter().cloned());
}

/// Commands run in a scratch folder, so a word that names a file of the user's becomes absolute.
fn anchored(words: &[String]) -> Vec<String> {
    let anchor = |(index, word): (usize, &String)| {
        let is_script = index == 1 && [".sh", ".py", ".pl"].iter().any(|ending| word.ends_with(ending));
        let is_path = (word.contains('/') || is_script) && Path::new(word).exists();
        is_path
            .then(|| std::path::absolute(word).ok())
            .flatten()
            .map_or(word.clone(), |path| path.display().to_string())
    };
    words.iter().enumerate().map(anchor).collect()
}

/// A word as it can be pasted into a shell. An interactive one takes a bare `!` for its history.
pub(super) fn quoted(word: &str) -> String {
    match shell_words::quote(word) {
        bare if bare == word && word.contains('!') => format!("'{word}'"),
        quoted => quoted.into_owned(),
    }
}

pub(super) const NEEDS_A_RUNNER: &str = "A cross compiler needs a `run` command in fortsmith.toml.";

/// Says that a command is missing, and how to install one.
fn not_found(program: &str) -> String {
    let package = match program {
        "cc" => "gcc".to_owned(),
        _ if let Some(target) = program.strip_suffix("-gfortran") => format!("gfortran-{target}"),
        _ if program.starts_with("qemu-") => "qemu-user".to_owned(),
        _ if ["gfortran", "flang", "f2c"].iter().any(|known| program.starts_with(known)) => program.replace("-new", ""),
        _ if program == "lfortran" => return format!("`{program}` was not found. {CURRENT}"),
        _ => {
            return format!(
                "`{program}` was not found. To install a Fortran compiler on Debian or Ubuntu: sudo apt-get install gfortran"
            );
        }
    };
    let advice =
        format!("`{program}` was not found. To install it on Debian or Ubuntu: sudo apt-get install {package}");
    let names_a_release = program.ends_with(|last: char| last.is_ascii_digit()) || program.ends_with("-trunk");
    if names_a_release && package != "qemu-user" { format!("{advice}\n{CURRENT}") } else { advice }
}

const CURRENT: &str = "`make current-compilers`, in fortsmith's source, gets the newest gfortran, flang and LFortran.";
