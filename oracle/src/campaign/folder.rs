//! A run's folder: `summary.json`, and a folder for each finding.
//!
//! The summary is replaced atomically after each batch and says which batches it covers. So whenever the
//! run dies, nothing recorded is lost, and a resumed run counts nothing twice.

use crate::common::text;
use crate::common::{Error, Result};
use crate::record::{Cells, FORMAT, Finding, Plan, Summary};
use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};

const SUMMARY: &str = "summary.json";

/// A folder that one run holds for writing.
#[derive(Debug)]
pub struct RunFolder {
    path: PathBuf,
    recorded: Option<Summary>,
    /// The system releases the lock when this is closed, however the run ends.
    _lock: File,
}

impl RunFolder {
    /// Creates or takes a folder. It is refused if another run is writing it, or if it records another plan.
    pub fn open(path: &Path, plan: &Plan) -> Result<RunFolder> {
        fs::create_dir_all(path).map_err(Error::io(path))?;
        let lock_path = path.join(".lock");
        let lock = File::create(&lock_path).map_err(Error::io(&lock_path))?;
        lock.try_lock().map_err(|error| match error {
            TryLockError::WouldBlock => Error::content(path, "another run is writing this folder"),
            TryLockError::Error(error) => Error::io(&lock_path)(error),
        })?;
        let recorded = path.join(SUMMARY).exists().then(|| Summary::read(path)).transpose()?;
        let difference = recorded.as_ref().and_then(|summary| match summary.runs.as_slice() {
            [run] => run.plan.difference(plan),
            _ => Some("it holds several runs"),
        });
        match difference {
            Some(difference) => Err(Error::content(
                path,
                format!("this folder holds a different run ({difference}); give another --out, or remove it"),
            )),
            None => Ok(RunFolder { path: path.to_owned(), recorded, _lock: lock }),
        }
    }

    /// What an earlier run of the same plan recorded.
    pub fn recorded(&self) -> Option<&Summary> {
        self.recorded.as_ref()
    }

    /// Drops the earlier run's record and its findings, to start again.
    pub fn start_afresh(&mut self) -> Result<()> {
        let folders = self
            .recorded
            .take()
            .into_iter()
            .flat_map(|summary| summary.findings)
            .map(|finding| self.path.join("findings").join(finding.id));
        folders
            .filter(|folder| folder.exists())
            .try_for_each(|folder| fs::remove_dir_all(&folder).map_err(Error::io(&folder)))
    }

    pub(crate) fn write(&self, summary: &Summary) -> Result<()> {
        summary.write(&self.path)
    }
}

impl Summary {
    /// Reads the summary in a run's folder.
    pub fn read(folder: &Path) -> Result<Summary> {
        #[derive(serde::Deserialize)]
        struct Version {
            format: u32,
        }
        let path = folder.join(SUMMARY);
        let bytes = fs::read(&path).map_err(Error::io(&path))?;
        let damaged = |cause: &dyn std::fmt::Display| {
            Error::content(&path, format!("damaged, or not a fortsmith summary: {cause}"))
        };
        let Version { format } = serde_json::from_slice(&bytes).map_err(|error| damaged(&error))?;
        if format > FORMAT {
            return Err(Error::content(&path, text::newer_format(format, FORMAT)));
        }
        let summary: Summary = serde_json::from_slice(&bytes).map_err(|error| damaged(&error))?;
        // An id names a folder, so it must not be able to name another.
        let is_sound = |finding: &&Finding| {
            !finding.id.is_empty() && finding.id.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
        };
        match summary.findings.iter().find(|finding| !is_sound(finding)) {
            Some(finding) => Err(damaged(&format_args!("{:?} is not a finding's id", finding.id))),
            None if summary
                .runs
                .iter()
                .any(|run| run.plan.shard.is_some_and(|(shard, count)| shard == 0 || shard > count)) =>
            {
                Err(damaged(&"a shard is out of range"))
            }
            None if !summary.cells.iter().all(Cells::is_sound) => {
                Err(damaged(&"a map of cells disagrees with its counts"))
            }
            None => Ok(summary),
        }
    }

    /// Writes each finding's files, and then `summary.json`, into a folder.
    pub fn write(&self, folder: &Path) -> Result<()> {
        for finding in &self.findings {
            let own = folder.join("findings").join(&finding.id);
            for (name, content) in [
                (finding.reproducer_name(), &finding.evidence.source),
                (&finding.reproducer_name().replace("repro", "case"), &finding.evidence.case),
                ("finding.txt", &finding.describe()),
            ] {
                if !content.is_empty() && fs::read(own.join(name)).ok().as_deref() != Some(content.as_bytes()) {
                    fs::create_dir_all(&own).map_err(Error::io(&own))?;
                    text::write_atomically(&own.join(name), content.as_bytes())?;
                }
            }
        }
        self.write_record(folder)
    }

    /// Writes only `summary.json`, which holds all that the other files do.
    pub fn write_record(&self, folder: &Path) -> Result<()> {
        let path = folder.join(SUMMARY);
        text::write_atomically(
            &path,
            &serde_json::to_vec_pretty(self).map_err(|error| Error::content(&path, error.to_string()))?,
        )
    }
}

impl Finding {
    /// What is wrong and how to see it, as lines of `name: text`.
    pub fn describe(&self) -> String {
        let evidence = &self.evidence;
        let datum = |datum: &Option<crate::record::Datum>| datum.as_ref().map(ToString::to_string).unwrap_or_default();
        let ranges = evidence
            .permitted
            .iter()
            .filter(|range| evidence.permitted.len() > 1 || range.0 != range.1)
            .map(|(low, high)| format!("{} to {}", low.value, high.value));
        let permitted = if evidence.element.is_some() { "permitted in the wrong element" } else { "permitted" };
        let lines = [
            ("finding", format!("{} ({}), clause {}", self.kind.name(), self.verdict.name(), self.clause)),
            ("expression", self.expression.clone()),
            ("operands", evidence.operands.join(" ")),
            ("expected", datum(&evidence.expected)),
            (permitted, ranges.collect::<Vec<_>>().join(", or ")),
            ("observed", datum(&evidence.observed)),
            ("wrong element", evidence.element.as_ref().map(ToString::to_string).unwrap_or_default()),
            ("detail", evidence.detail.replace('\n', "\n    ")),
            ("compiler", format!("{} ({})", self.compiler, evidence.version)),
            ("reproduce", if evidence.source.is_empty() { String::new() } else { evidence.command.clone() }),
            ("brought on by", evidence.blame.flags_in_words().unwrap_or_default()),
            ("releases", evidence.blame.releases_in_words().unwrap_or_default()),
            ("right under", evidence.right_under.join("; ")),
            ("also wrong under", evidence.wrong_under.join("; ")),
            ("disputable", self.dispute().unwrap_or_default().to_owned()),
            ("note", self.note().unwrap_or_default().to_owned()),
        ];
        lines.into_iter().filter(|line| !line.1.is_empty()).map(|(name, text)| format!("{name}: {text}\n")).collect()
    }
}

impl Plan {
    /// The first way in which two plans differ.
    fn difference(&self, other: &Plan) -> Option<&'static str> {
        let tests = [
            (self.kind != other.kind, "another command or mode"),
            (self.series() != other.series(), "another release of fortsmith"),
            (self.dialect != other.dialect, "another dialect"),
            (self.seed != other.seed, "another seed"),
            (self.count != other.count, "another count"),
            (self.shard != other.shard, "another shard"),
            (self.cases != other.cases, "other case files"),
            (self.compilers != other.compilers, "other compilers or versions"),
        ];
        tests.into_iter().find(|test| test.0).map(|test| test.1)
    }
}
