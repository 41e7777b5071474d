//! Findings that are known, so that a run is red only for news.
//!
//! A known failure of a case file that no longer occurs fails the run too, so the record cannot rot.

use super::releases::Releases;
use crate::common::Result;
use crate::common::text;
use crate::compiler::{self, OTHER};
use crate::record::{Finding, Identity, Known, Severity, Summary};
use serde::Deserialize;
use std::collections::BTreeSet;
use std::path::Path;
use toml_edit::{Array, ArrayOfTables, DocumentMut, Item, Table, value};

/// The content of an expectations file.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Expectations {
    #[serde(default, rename = "format")]
    _format: i64,
    #[serde(default)]
    known: Vec<Entry>,
    /// The file as it was written, so that an update keeps its comments.
    #[serde(skip)]
    text: String,
}

/// One `[[known]]` table. A key that is left out matches anything.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    cause: String,
    #[serde(deserialize_with = "compiler_name")]
    compiler: String,
    /// Tells one of the `other` compilers by the name of a profile in the configuration.
    profile: Option<String>,
    version: Option<Releases>,
    target: Option<String>,
    options: Option<Vec<String>>,
    /// The case files that must show it.
    #[serde(default)]
    cases: Vec<String>,
    reason: String,
    link: Option<String>,
}

/// A name that no compiler has would match nothing, and say nothing.
fn compiler_name<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    let (name, known) = (String::deserialize(deserializer)?, compiler::names());
    if known.contains(&name.as_str()) {
        return Ok(name);
    }
    Err(serde::de::Error::custom(format!("unknown compiler `{name}`, expected one of `{}`", known.join("`, `"))))
}

impl Entry {
    fn is_about(&self, compiler: &Identity) -> bool {
        // Format 1 began with three names, and every other compiler was `other`, whatever profile it has now.
        let is_other = !["gfortran", "flang", "f2c"].contains(&compiler.name.as_str());
        (self.compiler == compiler.name || (self.compiler == OTHER && is_other))
            && self.profile.as_ref().is_none_or(|profile| *profile == compiler.name)
            && self.version.as_ref().is_none_or(|releases| releases.cover(&compiler.release))
            && self.target.as_ref().is_none_or(|target| compiler.target.starts_with(target))
            && self.options.as_ref().is_none_or(|options| options.contains(&compiler.options))
    }

    /// The entry as several, if it covers a range of releases and one of them has ceased to show its cause.
    ///
    /// A run says nothing of the other releases, so they must keep the entry as it is.
    fn apart_from_mended_releases(&self, table: Table, summary: &Summary) -> Vec<(Entry, Table)> {
        let mut pieces: Vec<Releases> = self.version.iter().cloned().collect();
        for (_, compiler) in self.stale(summary) {
            let cut = |piece: Releases| {
                if piece.cover(&compiler.release) { piece.cut_around(&compiler.release) } else { vec![piece] }
            };
            pieces = pieces.into_iter().flat_map(cut).collect();
        }
        if pieces.len() < 2 {
            return vec![(self.clone(), table)];
        }
        let piece = |releases: Releases| {
            let mut table = table.clone();
            table["version"] = value(releases.to_string());
            (Entry { version: Some(releases), ..self.clone() }, table)
        };
        pieces.into_iter().map(piece).collect()
    }

    /// The entry's cases that the run has checked and found free of the cause, each with the command.
    fn stale<'a>(&'a self, summary: &'a Summary) -> impl Iterator<Item = (&'a String, &'a Identity)> {
        let was_checked =
            |case: &&String| summary.runs.iter().any(|run| run.is_complete && run.plan.cases.contains(case));
        let compilers =
            summary.compilers.iter().map(|record| &record.identity).filter(|compiler| self.is_about(compiler));
        let pairs =
            compilers.flat_map(move |compiler| self.cases.iter().filter(was_checked).map(move |case| (case, compiler)));
        pairs.filter(|(case, compiler)| {
            !summary.findings.iter().any(|finding| {
                finding.cause == self.cause && finding.compiler == compiler.command && finding.cases.contains(*case)
            })
        })
    }
}

impl Expectations {
    /// Reads an expectations file.
    pub fn read(path: &Path) -> Result<Expectations> {
        Expectations::parse(path, &text::read_text(path)?)
    }

    /// Reads expectations from text. The path only names them in errors.
    ///
    /// ```
    /// let error = fortsmith_oracle::Expectations::parse("known.toml".as_ref(), "[[knwon]]").unwrap_err();
    /// assert!(error.to_string().ends_with("did you mean `known`?"));
    /// ```
    pub fn parse(path: &Path, text: &str) -> Result<Expectations> {
        Ok(Expectations { text: text.to_owned(), ..text::parse_toml(path, text, 1)? })
    }

    /// The causes that are on record for a compiler.
    pub(super) fn causes_of(&self, compiler: &Identity) -> BTreeSet<String> {
        self.known.iter().filter(|entry| entry.is_about(compiler)).map(|entry| entry.cause.clone()).collect()
    }

    /// Marks the findings that are known, and lists the known failures that did not occur.
    pub fn apply(&self, summary: &mut Summary) {
        for finding in &mut summary.findings {
            let compiler = summary
                .compilers
                .iter()
                .map(|record| &record.identity)
                .find(|compiler| compiler.command == finding.compiler);
            let entry = self.known.iter().find(|entry| {
                entry.cause == finding.cause && compiler.is_some_and(|compiler| entry.is_about(compiler))
            });
            finding.known = entry.map(|entry| Known { reason: entry.reason.clone(), link: entry.link.clone() });
        }
        let stale = |entry: &Entry| {
            entry
                .stale(summary)
                .map(|(case, compiler)| format!("{case} no longer shows {} under {}", entry.cause, compiler.command))
                .collect::<Vec<_>>()
        };
        summary.stale_expectations = self.known.iter().flat_map(stale).collect();
    }

    /// Writes the file so that it covers the run's violations, and expects no failure that has gone.
    pub fn update(&self, path: &Path, summary: &Summary, counts_inaccuracy: bool) -> Result<Expectations> {
        let mut document: DocumentMut = self.text.parse().unwrap_or_default();
        document["format"] = value(1);
        let old = document.remove("known").and_then(|known| known.into_array_of_tables().ok()).unwrap_or_default();
        let findings: Vec<(&Finding, &Identity)> = (summary.findings.iter())
            .filter(|finding| {
                finding.verdict == Severity::Violation || (counts_inaccuracy && finding.verdict == Severity::Inaccurate)
            })
            .filter_map(|finding| Some((finding, summary.identity_of(finding)?)))
            .collect();
        let mut tables = ArrayOfTables::new();
        let mut remaining: Vec<Entry> = Vec::new();
        let entries =
            self.known.iter().zip(old).flat_map(|(entry, table)| entry.apart_from_mended_releases(table, summary));
        for (entry, mut table) in entries {
            let shown = |compiler: &Identity| {
                findings.iter().any(|(finding, own)| finding.cause == entry.cause && *own == compiler)
            };
            let stale: Vec<(&String, &Identity)> = entry.stale(summary).collect();
            // A command that shows the cause nowhere leaves the entry; otherwise the case does.
            let fixed: BTreeSet<&String> = stale
                .iter()
                .filter(|pair| !shown(pair.1) && entry.options.is_some())
                .map(|pair| &pair.1.options)
                .collect();
            let options = entry
                .options
                .as_ref()
                .map(|options| options.iter().filter(|option| !fixed.contains(option)).cloned().collect::<Vec<_>>());
            let cases: Vec<String> = entry
                .cases
                .iter()
                .filter(|case| !stale.iter().any(|pair| pair.0 == *case && !fixed.contains(&pair.1.options)))
                .cloned()
                .collect();
            let is_shown =
                summary.compilers.iter().any(|record| entry.is_about(&record.identity) && shown(&record.identity));
            if options.as_ref().is_some_and(Vec::is_empty) || (cases.is_empty() && !stale.is_empty() && !is_shown) {
                continue;
            }
            if !stale.is_empty() {
                table["cases"] = list(&cases);
                options.iter().for_each(|options| table["options"] = list(options));
            }
            tables.push(table);
            remaining.push(Entry { options, cases, ..entry.clone() });
        }
        let mut new: Vec<(&Finding, &Identity, Vec<String>)> = Vec::new();
        for (finding, compiler) in findings.into_iter().filter(|(finding, compiler)| {
            !remaining.iter().any(|entry| entry.cause == finding.cause && entry.is_about(compiler))
        }) {
            let key = |finding: &Finding, compiler: &Identity| {
                (finding.cause.clone(), finding.cases.clone(), compiler.version.clone(), compiler.target.clone())
            };
            match new.iter_mut().find(|known| key(known.0, known.1) == key(finding, compiler)) {
                Some(known) => known.2.push(compiler.options.clone()),
                None => new.push((finding, compiler, vec![compiler.options.clone()])),
            }
        }
        new.into_iter().for_each(|(finding, compiler, options)| tables.push(new_table(finding, compiler, &options)));
        document["known"] = Item::ArrayOfTables(tables);
        text::write_atomically(path, document.to_string().as_bytes())?;
        Expectations::read(path)
    }
}

fn list<'a>(items: impl IntoIterator<Item = &'a String>) -> Item {
    value(items.into_iter().collect::<Array>())
}

fn new_table(finding: &Finding, compiler: &Identity, options: &[String]) -> Table {
    let evidence = &finding.evidence;
    let outcome = evidence.difference().unwrap_or_else(|| format!("shows {}", finding.kind.name()));
    let operands =
        if evidence.operands.is_empty() { String::new() } else { format!(" with {}", evidence.operands.join(", ")) };
    let mut table = Table::new();
    table["cause"] = value(&finding.cause);
    let is_built_in = compiler::names().contains(&compiler.name.as_str());
    table["compiler"] = value(if is_built_in { &compiler.name } else { OTHER });
    if !is_built_in {
        table["profile"] = value(&compiler.name);
    }
    table["version"] = value(&compiler.release);
    table["target"] = value(compiler.target.split('-').next().unwrap_or_default());
    table["options"] = list(options);
    if !finding.cases.is_empty() {
        table["cases"] = list(&finding.cases);
    }
    table["reason"] = value(format!("{}{operands} {outcome} (clause {})", finding.expression, finding.clause));
    table
}
