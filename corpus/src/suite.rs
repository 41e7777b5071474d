//! Makes each case file a test of its own, named by its path, that judges the chosen compilers on it.

use fortsmith_engine::{Dialect, SourceForm};
use fortsmith_oracle::record::{Finding, Plan, Severity, Summary};
use fortsmith_oracle::{Campaign, CaseFile, CaseFiles, Command, Compiler, Config, Expectations, Stop};
use libtest_mimic::{Arguments, Completion, Failed, Trial};
use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::{Arc, Mutex, PoisonError};

const DEFAULT_COMPILERS: &str = "gfortran -O0;gfortran -O2";

/// Case files, to run from the `main` of a test target that has `harness = false`.
///
/// ```no_run
/// fn main() -> std::process::ExitCode {
///     fortsmith_corpus::Suite::folder("tests/fortran").expectations("tests/known.toml").run()
/// }
/// ```
///
/// | Variable | Meaning |
/// |---|---|
/// | `FORTSMITH_COMPILERS` | Commands, separated by `;`. The default is `gfortran -O0;gfortran -O2`. |
/// | `FORTSMITH_EXPECTATIONS` | An expectations file, which replaces any other. |
/// | `FORTSMITH_CONFIG` | A `fortsmith.toml`. Its expectations file replaces the suite's own. |
#[derive(Clone, Debug)]
#[must_use = "a suite does nothing until it is run"]
pub struct Suite {
    /// `None` for the built-in corpus.
    folder: Option<PathBuf>,
    expectations: Option<PathBuf>,
}

impl Suite {
    /// The built-in cases, with [`EXPECTATIONS`](crate::EXPECTATIONS).
    pub fn corpus() -> Suite {
        Suite { folder: None, expectations: None }
    }

    /// The Fortran files below a folder, with no expectations. Cargo runs a test in its package's folder.
    pub fn folder(path: impl Into<PathBuf>) -> Suite {
        Suite { folder: Some(path.into()), expectations: None }
    }

    /// Takes the known findings from this file instead.
    pub fn expectations(self, path: impl Into<PathBuf>) -> Suite {
        Suite { expectations: Some(path.into()), ..self }
    }

    /// Lists or runs the tests, as the process's arguments ask, and gives the status to exit with.
    #[must_use = "the status says whether the tests passed"]
    pub fn run(self) -> ExitCode {
        let arguments = Arguments::from_args();
        match self.trials() {
            Ok(trials) => libtest_mimic::run(&arguments, trials).exit_code(),
            Err(error) => {
                eprintln!("error: {}", error.message().unwrap_or_default());
                ExitCode::from(2)
            }
        }
    }

    fn trials(&self) -> Result<Vec<Trial>, Failed> {
        let judge = Arc::new(Judge::from_environment(self)?);
        let trial = |(name, source): (String, String)| {
            let judge = Arc::clone(&judge);
            Trial::ignorable_test(name.clone(), move || judge.test(&name, &source))
        };
        Ok(self.cases()?.into_iter().map(trial).collect())
    }

    /// The name and text of each case.
    fn cases(&self) -> Result<Vec<(String, String)>, Failed> {
        let Some(folder) = &self.folder else {
            return Ok(crate::CASES.iter().map(|case| (case.name.to_owned(), case.source.to_owned())).collect());
        };
        let paths = CaseFile::find(std::slice::from_ref(folder))?;
        if paths.is_empty() {
            return Err(format!("{}: there are no case files (.f, .for or .f90)", folder.display()).into());
        }
        // `fortsmith check FOLDER` gives the same names, so the two can share an expectations file.
        paths.iter().map(|path| Ok((path.display().to_string(), fortsmith_oracle::read_text(path)?))).collect()
    }
}

/// What the tests of one process share.
struct Judge {
    commands: Vec<Command>,
    expectations: Expectations,
    /// A probe depends on the dialect's types, so it is made when a test first needs that dialect.
    probes: Mutex<Vec<(Dialect, Probe)>>,
}

type Probe = Result<Arc<[Compiler]>, Failed>;

impl Judge {
    fn from_environment(suite: &Suite) -> Result<Judge, Failed> {
        let config = variable("FORTSMITH_CONFIG").map(|path| Config::read(path.as_ref())).transpose()?;
        let config = config.unwrap_or_default().with_users_own()?;
        let list = variable("FORTSMITH_COMPILERS").unwrap_or_else(|| DEFAULT_COMPILERS.into());
        let mut texts: Vec<&str> = Vec::new();
        for text in list.to_str().ok_or("FORTSMITH_COMPILERS is not UTF-8")?.split(';').map(str::trim) {
            if !text.is_empty() && !texts.contains(&text) {
                texts.push(text);
            }
        }
        if texts.is_empty() {
            return Err("FORTSMITH_COMPILERS names no compiler".into());
        }
        let chosen = variable("FORTSMITH_EXPECTATIONS").map(PathBuf::from);
        let expectations = match chosen.as_deref().or(config.expectations()).or(suite.expectations.as_deref()) {
            Some(path) => Expectations::read(path)?,
            None if suite.folder.is_none() => Expectations::parse(Path::new("expectations.toml"), crate::EXPECTATIONS)?,
            None => Expectations::default(),
        };
        let commands = texts.into_iter().map(|text| config.command(text)).collect::<Result<_, _>>()?;
        Ok(Judge { commands, expectations, probes: Mutex::default() })
    }

    fn test(&self, name: &str, source: &str) -> Result<Completion, Failed> {
        let form = CaseFile::form_of(Path::new(name)).unwrap_or(SourceForm::Fixed);
        // Reading the file checks the engine against the values that it expects.
        let mut file = CaseFile::parse(name, source, form, None)?;
        if !file.is_invalid() {
            file.notes().iter().for_each(|note| eprintln!("{note}"));
        } else if !file.notes().is_empty() {
            // Any behaviour passes on an invalid case, so a slip in a case must not make it one.
            let notes = file.notes().join("\n");
            return Err(format!("{notes}\nan invalid case needs an `invalid:` comment, and no other flaw").into());
        }
        let dialect = self.sized(file.dialect())?;
        let compilers = self.compilers(dialect)?;
        if dialect != file.dialect() {
            match CaseFile::parse(name, source, form, Some(dialect)) {
                Ok(resized) if !resized.is_invalid() && !file.is_invalid() => file = resized,
                _ => return Ok(Completion::ignored_with(format!("does not apply with the sizes of `{dialect}`"))),
            }
        }
        let mut plan = Plan::new("check", dialect);
        plan.cases = vec![name.to_owned()];
        let mut campaign = Campaign::new(plan, &compilers);
        campaign.expectations = Some(&self.expectations);
        let completion = conclude(name, &campaign.run(&CaseFiles::new([file]), None, &|_| {})?)?;
        // A case of a standard says nothing of a compiler that does not claim it, even if that gets it right.
        Ok(match compilers.iter().find(|compiler| dialect.is_standard() && !compiler.claims(dialect)) {
            Some(older) => {
                Completion::ignored_with(format!("{} does not claim {}", older.identity().command, dialect.name()))
            }
            None => completion,
        })
    }

    /// The dialect, with the default sizes that the compilers' flags declare.
    fn sized(&self, dialect: Dialect) -> Result<Dialect, Failed> {
        let mut declared = self.commands.iter().map(|command| command.declared_sizes(dialect));
        let first = declared.next().unwrap_or(dialect);
        match declared.find(|other| *other != first) {
            Some(other) => {
                Err(format!("the compilers declare different sizes (`{first}` and `{other}`); test them apart").into())
            }
            None => Ok(first),
        }
    }

    fn compilers(&self, dialect: Dialect) -> Probe {
        let mut probes = self.probes.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, probe)) = probes.iter().find(|known| known.0 == dialect) {
            return probe.clone();
        }
        let stop = Stop::default();
        let probe: Probe =
            self.commands.iter().map(|command| Ok(Compiler::probe(command.clone(), dialect, &stop)?)).collect();
        probes.push((dialect, probe.clone()));
        probe
    }
}

/// The outcome of one case's test. It passes only if every compiler was judged on it.
fn conclude(name: &str, summary: &Summary) -> Result<Completion, Failed> {
    let stale = summary.stale_expectations.iter().map(|stale| format!("stale expectation: {stale}\n"));
    let describe = |finding: &Finding| format!("{}cause: {}\n", finding.describe(), finding.cause);
    let failures: Vec<String> = summary.failures(false).map(describe).chain(stale).collect();
    if !failures.is_empty() {
        return Err(failures.join("\n").into());
    }
    if summary.compilers.iter().all(|record| record.expressions == 0 && record.invalid.is_empty()) {
        return Err("the case prints nothing, so there is nothing to judge".into());
    }
    for finding in &summary.findings {
        if let Some(known) = &finding.known {
            println!("known: {name} under {}: {}", finding.compiler, known.reason);
        }
    }
    let unjudged = summary.compilers.iter().find(|record| {
        record.results == record.verdicts.undecided
            && record.invalid.iter().all(|invalid| invalid.behaviour == "unsupported")
    });
    if let Some(record) = unjudged {
        let word = if record.results == 0 { "unsupported by" } else { "undecided under" };
        let needs = record.needs().map(|needs| format!(", which lacks {needs}")).unwrap_or_default();
        return Ok(Completion::ignored_with(format!("{word} {}{needs}", record.identity.command)));
    }
    Ok(match summary.findings.iter().find(|finding| finding.verdict == Severity::Differs) {
        Some(finding) => Completion::ignored_with(format!(
            "{} does not claim this dialect, and differs on {}",
            finding.compiler, finding.expression
        )),
        None => Completion::Completed,
    })
}

/// An empty variable counts as unset.
fn variable(name: &str) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}
