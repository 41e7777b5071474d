//! Starts a compiler: builds the richest support routines that it can run, or says why it can run none.
//!
//! Most compilers take all the types at once, which costs one build. For any other, each type is asked for apart, so
//! that one that is missing or broken costs only the cases that hold it.

use super::command::NEEDS_A_RUNNER;
use super::flags::Flags;
use super::process::{self, Stop};
use super::round_trip::{Flaw, has_a_sanitizer};
use super::steps::{Author, Build};
use super::{Command, Compiled, Compiler, Failure, Patience, Text};
use crate::common::{Error, Result, text};
use crate::emit::{Part, Support};
use crate::record::Identity;
use fortsmith_engine::{Dialect, Precision, Processor, Type};
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

/// An attempt that takes this long has met a time limit, and plainer routines would only meet it again.
const SLOW_ATTEMPT: Duration = Duration::from_secs(10);

impl Compiler {
    /// Identifies the compiler, and builds the support routines with it. Its arithmetic is not probed yet.
    pub(crate) fn start(command: Command, dialect: Dialect, stop: &Stop) -> Result<Compiler> {
        let mut compiler = Compiler {
            identity: Identity { command: command.text.clone(), options: command.options(), ..Identity::default() },
            command,
            profile: Default::default(),
            flags: Flags::default(),
            waiver: None,
            is_sanitized: false,
            processor: Processor::default(),
            support: Support::candidates(dialect).remove(0),
            facilities: Default::default(),
            home: process::scratch()?,
            support_file: PathBuf::new(),
            parts: Mutex::default(),
            pace: Duration::from_millis(300),
            stop: stop.clone(),
        };
        compiler.identify(dialect)?;
        compiler.choose_support(dialect)?;
        compiler.add_types()?;
        Ok(compiler)
    }

    /// Keeps the first of the usual sets of support routines that works.
    fn choose_support(&mut self, dialect: Dialect) -> Result<()> {
        let mut flaws = Vec::new();
        for support in Support::candidates(dialect) {
            let (started, has_generics) = (Instant::now(), support.has_generics);
            let Err(flaw) = self.adopt(support)? else { return Ok(()) };
            tracing::info!("trying plainer support routines, since {flaw}");
            let is_hung = matches!(flaw, Flaw::NotBuilt(Failure::Hang, _)) || started.elapsed() > SLOW_ATTEMPT;
            flaws.push((has_generics, flaw));
            if is_hung {
                break;
            }
        }
        // The plainest routines of Fortran 90 show best what stands in the way.
        let telling = flaws.iter().rfind(|flaw| flaw.0).expect("the first routines use Fortran 90");
        Err(self.diagnose(&telling.1)?)
    }

    /// Asks for each missing type apart: first to write it, and then to read it.
    ///
    /// Where the default sizes are not those declared, an operand is written as another type than its own. So
    /// all that can be written must be known before any operand is tried.
    fn add_types(&mut self) -> Result<()> {
        for ty in Type::ALL {
            let lacks_its_parts =
                matches!(ty, Type::Complex(precision) if !self.support.outputs.contains(&Type::Real(precision)));
            if !self.support.outputs.contains(&ty)
                && !lacks_its_parts
                && let Err(flaw) = self.adopt(self.support.writing(ty))?
            {
                self.note_missing(ty, &flaw);
            }
        }
        let dialect = self.support.dialect;
        let may_read = |ty: &Type| self.support.outputs.contains(ty) || self.support.is_default(*ty);
        let unread: Vec<Type> =
            dialect.types().into_iter().filter(|ty| !self.support.inputs.contains(ty) && may_read(ty)).collect();
        if unread.len() > 1 && self.adopt(self.support.reading(&unread))?.is_ok() {
            return Ok(());
        }
        for ty in unread {
            if let Err(flaw) = self.adopt(self.support.reading(&[ty]))? {
                self.note_missing(ty, &flaw);
            }
        }
        Ok(())
    }

    /// A type that the compiler refuses is only missing. One that it takes and then gets wrong is broken, and a run that
    /// passed over that in silence would look clean.
    fn note_missing(&mut self, ty: Type, flaw: &Flaw) {
        tracing::info!("going on without {ty}, since {flaw}");
        let is_refused = matches!(flaw, Flaw::NotBuilt(Failure::Rejection | Failure::Unsupported, _));
        // The widest real type has several formats in use, and a note of its own.
        let is_another_format = matches!(flaw, Flaw::Garbled(Type::Real(Precision::Quad)));
        let start = format!("Cases with {ty} are not judged");
        if is_refused || is_another_format || self.identity.notes.iter().any(|note| note.starts_with(&start)) {
            return;
        }
        let words = text::clipped(&text::excerpt(&flaw.to_string()).replace('\n', " "), 300);
        self.identity.notes.push(format!("{start}, since with that type {words}"));
        if self.support.is_default(ty) && self.waiver.is_none() {
            self.identity.broken_types.push(ty.to_string());
        }
    }

    /// Builds these routines, and keeps them if they work. Otherwise the earlier ones stay.
    fn adopt(&mut self, support: Support) -> Result<Result<(), Flaw>> {
        match (support.with_codes(), self.adopt_as_they_are(support)?) {
            (
                Some(with_codes),
                Err(Flaw::NotRun(_) | Flaw::Garbled(Type::Character) | Flaw::NotBuilt(Failure::Crash, _)),
            ) => self.adopt_as_they_are(with_codes),
            (_, outcome) => Ok(outcome),
        }
    }

    fn adopt_as_they_are(&mut self, support: Support) -> Result<Result<(), Flaw>> {
        // The earlier routines keep their file. Each set that is adopted has more types than the one before.
        let stem = format!("support{}", support.inputs.len() + support.outputs.len());
        let file = match self.build_routines(&stem, &support.source())? {
            Ok(file) => file,
            Err((failure, messages)) => return Ok(Err(Flaw::NotBuilt(failure, messages))),
        };
        let earlier = (std::mem::replace(&mut self.support, support), std::mem::replace(&mut self.support_file, file));
        let started = Instant::now();
        let byte_order = match self.build_trip()? {
            Ok(trip) => {
                self.is_sanitized = trip.is_sanitized()?;
                self.byte_order_of(&trip)?
            }
            Err(flaw) => Err(flaw),
        };
        match byte_order {
            Ok(order) => {
                (self.support.byte_order, self.pace) = (order, started.elapsed().max(Duration::from_millis(50)))
            }
            Err(_) => (self.support, self.support_file) = earlier,
        }
        Ok(byte_order.map(drop))
    }

    /// Tells whether the command or the harness is the cause, by a program that any compiler takes under any flags.
    fn diagnose(&mut self, flaw: &Flaw) -> Result<Error> {
        const TRIVIAL: &str = "      PROGRAM ZZMAIN\n      PRINT *, 1234567\n      END\n";
        if let Flaw::NotBuilt(Failure::Hang, messages) = flaw {
            return Ok(self.unusable(format!("it cannot compile a trivial program:\n{messages}")));
        }
        let folder = match self.compile(TRIVIAL, Text::Alone("trivial.f"), Patience::Full)? {
            Compiled::Program(folder, _) => folder,
            Compiled::Failed(_, messages) => {
                return Ok(self.unusable(format!("it cannot compile a trivial program:\n{messages}")));
            }
        };
        self.is_sanitized = has_a_sanitizer(folder.path())?;
        let finished = self.run(folder.path(), b"", 1, Patience::Full)?;
        if String::from_utf8_lossy(&finished.stdout).contains("1234567") {
            return Ok(self.unusable(format!(
                "it builds and runs a trivial program, but not fortsmith's own support code. So the cause is what the\n\
                 harness needs, and this is no finding: {flaw}"
            )));
        }
        let limit = self.program_memory() >> 20;
        let advice = match self.runs_without_a_memory_limit(folder.path())? {
            true => {
                format!("The cause is fortsmith's limit of {limit} MB; raise `memory-megabytes` in fortsmith.toml.")
            }
            false => NEEDS_A_RUNNER.to_owned(),
        };
        Ok(self
            .unusable(format!("a trivial program that it compiled does not run. {advice}\n{}", finished.last_words())))
    }

    fn runs_without_a_memory_limit(&mut self, folder: &std::path::Path) -> Result<bool> {
        self.command.entry.memory_megabytes = Some(0);
        let finished = self.run(folder, b"", 1, Patience::Full)?;
        Ok(finished.succeeded() && !finished.stdout.is_empty())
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
        let build = Build { sources: &[name], output: &object, links: false, author: Author::Batch };
        Ok(self.build(&self.command, home, &build, Duration::from_secs(20))?.map(|_| home.join(&object)))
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
}
