//! Starts a compiler: finds out what it is, and builds the richest support routines that it can run.

use super::adapter::{ADAPTERS, Build};
use super::process::{self, Stop};
use super::{Command, Compiled, Compiler, Failure, Patience, Text};
use crate::common::text;
use crate::common::{Error, Result};
use crate::emit::{self, Entry, Packing, Part, Support};
use crate::record::Identity;
use fortsmith_engine::{Case, Dialect, Environment, Precision, Processor, Type};
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

impl Compiler {
    /// Identifies the compiler, and builds the support routines with it. Its arithmetic is not probed yet.
    pub(crate) fn start(command: Command, dialect: Dialect, stop: &Stop) -> Result<Compiler> {
        let identity = Identity {
            command: command.text.clone(),
            options: command.options(),
            waiver: command.waiver(dialect),
            ..Identity::default()
        };
        let (home, support) = (process::scratch()?, Support::candidates(dialect).remove(0));
        let (adapter, pace) = (ADAPTERS[ADAPTERS.len() - 1], Duration::from_millis(300));
        let mut compiler = Compiler {
            command,
            adapter,
            identity,
            processor: Processor::default(),
            support,
            facilities: Default::default(),
            home,
            support_file: PathBuf::new(),
            parts: Mutex::default(),
            pace,
            stop: stop.clone(),
        };
        compiler.identify()?;
        compiler.build_support(dialect)?;
        compiler.add_types()?;
        Ok(compiler)
    }

    /// Asks the command what it is. Its name says nothing: it may be a wrapper.
    fn identify(&mut self) -> Result<()> {
        let ask = |words: &[String]| self.invoke(words, self.home.path(), Duration::from_secs(20));
        let program: Vec<String> =
            self.command.words.iter().take_while(|word| !word.starts_with(['-', '{'])).cloned().collect();
        let with = |flag: &str| [program.as_slice(), &[flag.to_owned()]].concat();
        let banner = ask(&self.command.version_words.clone().unwrap_or_else(|| with("--version")))?.messages();
        let adapter = ADAPTERS.into_iter().find(|adapter| adapter.recognises(&banner)).unwrap_or(self.adapter);
        let target = match banner.lines().find_map(|line| line.strip_prefix("Target: ")) {
            Some(target) => Some(target.to_owned()),
            None if adapter.name() == "gfortran" => {
                Some(ask(&with("-dumpmachine"))?).filter(|answer| answer.succeeded()).map(|answer| answer.messages())
            }
            None => None,
        };
        let first_line = |text: &str| text::excerpt(text).lines().next().unwrap_or_default().trim().to_owned();
        let version = first_line(
            banner.lines().find(|line| adapter.recognises(line) && !line.trim().is_empty()).unwrap_or("unknown"),
        );
        // The release is the last number outside parentheses, where distributions put their own.
        let outside: String = version.split(['(', ')']).step_by(2).collect();
        let numbers = || {
            outside
                .split_whitespace()
                .map(|word| word.trim_end_matches('.'))
                .filter(|word| word.starts_with(|first: char| first.is_ascii_digit()))
        };
        let release =
            numbers().find(|word| word.contains('.')).or_else(|| numbers().next()).unwrap_or_default().to_owned();
        self.adapter = adapter;
        let target = target.map_or(std::env::consts::ARCH.to_owned(), |target| first_line(&target));
        self.identity = Identity {
            name: adapter.name().to_owned(),
            version,
            release,
            target,
            ..std::mem::take(&mut self.identity)
        };
        Ok(())
    }

    /// Keeps the richest set of support routines that the compiler can build and run.
    fn build_support(&mut self, dialect: Dialect) -> Result<()> {
        let mut first_error = None;
        for support in Support::candidates(dialect) {
            self.support = support;
            let built = self.build_routines("support", &self.support.source())?;
            let started = Instant::now();
            let is_hung = matches!(built, Err((Failure::Hang, _)));
            let built = built.map(|file| self.support_file = file);
            let built = built
                .map_err(|(_, messages)| self.unusable(format!("it cannot compile a trivial program:\n{messages}")));
            match built.and_then(|()| self.round_trip()) {
                Ok(()) => {
                    self.pace = started.elapsed().max(Duration::from_millis(50));
                    return Ok(());
                }
                Err(error @ Error::Compiler { .. }) if !is_hung && started.elapsed() < Duration::from_secs(10) => {
                    tracing::info!("trying plainer support routines, after {error}");
                    first_error = first_error.or(Some(error))
                }
                Err(error) => return Err(first_error.filter(|_| !matches!(error, Error::Stopped)).unwrap_or(error)),
            }
        }
        Err(first_error.unwrap_or_else(|| self.unusable("there are no support routines to try")))
    }

    /// If the compiler has failed on more than quadruple precision, asks for each missing type apart.
    fn add_types(&mut self) -> Result<()> {
        let missing: Vec<Type> = Type::ALL.into_iter().filter(|ty| !self.support.outputs.contains(ty)).collect();
        if !self.support.has_generics || missing.iter().all(|ty| ty.precision() == Some(Precision::Quad)) {
            return Ok(());
        }
        for (number, ty) in missing.into_iter().enumerate() {
            let wider = self.support.with_type(ty);
            let Ok(file) = self.build_routines(&format!("support{number}"), &wider.source())? else { continue };
            let known = (std::mem::replace(&mut self.support, wider), std::mem::replace(&mut self.support_file, file));
            match self.round_trip() {
                Err(error @ Error::Compiler { .. }) => {
                    tracing::info!("going on without {ty}, after {error}");
                    (self.support, self.support_file) = known;
                }
                other => other?,
            }
        }
        Ok(())
    }

    /// Compiles routines once, and gives the file to link programs with.
    ///
    /// That is the source itself for a command that cannot be asked for an object file.
    fn build_routines(&self, stem: &str, source: &str) -> Result<Result<PathBuf, (Failure, String)>> {
        let (home, name, object) = (self.home.path(), format!("{stem}.f"), format!("{stem}.o"));
        let path = home.join(&name);
        std::fs::write(&path, source).map_err(Error::io(&path))?;
        if self.command.is_template() {
            return Ok(Ok(path));
        }
        // An earlier attempt may have left one.
        std::fs::remove_file(home.join(&object)).ok();
        let build = Build { sources: &[name], output: &object, links: false, is_batch: true };
        Ok(self.build(home, &build, Duration::from_secs(20))?.map(|_| home.join(&object)))
    }

    /// The file to link for some routines, which are built on first use; or what the compiler said in refusing them.
    pub(crate) fn part_file(&self, part: Part) -> Result<Result<PathBuf, String>> {
        let mut known = self.parts.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(built) = known.get(&part) {
            return Ok(built.clone());
        }
        let built = self.build_routines(&part.stem(), &self.support.part(part))?.map_err(|(_, messages)| messages);
        known.insert(part, built.clone());
        Ok(built)
    }

    pub(super) fn writers_file(&self) -> Result<PathBuf> {
        let built = self.part_file(Part::Writers)?;
        built.map_err(|messages| self.unusable(format!("it cannot compile its output routines:\n{messages}")))
    }

    /// Builds and runs a program that only hands three values back.
    pub(super) fn round_trip(&self) -> Result<()> {
        let cases = ["I=1234567", "X=-1.5", "C='A z'"]
            .map(|binding| probe_case(self.support.dialect, &binding[..1], &[binding]));
        let entries: Vec<Entry<'_>> = cases.iter().map(Entry::whole).collect();
        let batch = emit::batch(&self.support, &entries, Packing::Chained);
        let folder = match self.compile(&batch.source, Text::Batch, Patience::Full)? {
            Compiled::Program(folder, _) => folder,
            Compiled::Failed(_, messages) => {
                return Err(self.unusable(format!("it cannot compile a trivial program:\n{messages}")));
            }
        };
        let input = batch.input(&self.support, &entries, &batch.passes(&entries));
        let finished = self.run(folder.path(), &input, entries.len(), Patience::Full)?;
        let outputs = emit::read_output(&finished.stdout);
        let came_back = |(case, output): (&Case, &emit::Output)| {
            output.values.first().and_then(|value| value.convert(case.sets[0][0].ty()).ok()).as_ref()
                == Some(&case.sets[0][0])
        };
        // If the default sizes are not those declared, the real may not survive; the cases will show that.
        if outputs.len() == cases.len() && cases.iter().zip(&outputs).step_by(2).all(came_back) {
            return Ok(());
        }
        let causes = "A cross compiler needs a `run` command in fortsmith.toml, and its target must be little-endian and use ASCII.";
        Err(self.unusable(format!(
            "a trivial program that it compiled does not hand its input back ({}). {causes}\n{}",
            finished.end, finished.stderr
        )))
    }
}

/// The case that prints an expression of some operands, each given as `NAME=CONSTANT`.
pub(crate) fn probe_case(dialect: Dialect, expression: &str, bindings: &[&str]) -> Case {
    // Fortran 2018 is written with declarations that an older compiler would refuse.
    let mut names = Environment::new(if dialect.names_kinds() { Dialect::F77.with_sizes_of(dialect) } else { dialect });
    let built = bindings
        .iter()
        .try_for_each(|binding| names.bind(binding))
        .and_then(|()| names.expression(expression))
        .and_then(|expression| names.case(expression));
    built.expect("the probes are valid in every dialect")
}
