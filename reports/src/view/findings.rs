//! Findings, gathered into root causes. The record says which are one bug.

use super::phrase::Phrase;
use super::picture::Picture;
use super::releases::{self, Mark};
use super::title::title;
use crate::clauses::Clause;
use crate::text::{count, total, words};
use crate::vendor_test::{VendorTest, shows_when_run};
use fortsmith_oracle::record::{Datum, Finding, Identity, Outcome, Severity, Summary};
use serde::Serialize;
use std::cmp::Reverse;

/// A longer reproducer is a replayed batch. The page shows its case and links to it, which bounds the page's size.
const LONGEST_SOURCE: usize = 2000;

/// Whose fault a finding is, the most serious first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Class {
    Violation,
    Disputable,
    Waived,
    Inaccurate,
    Differs,
}

/// The findings that are one bug, and so have one class. There is at least one.
#[derive(Serialize)]
pub struct Cause<'a> {
    pub class: Class,
    /// The one that a maintainer should see comes first.
    pub entries: Vec<Entry<'a>>,
    pub marks: Vec<Mark>,
}

/// One finding, and what is said of it.
#[derive(Serialize)]
pub struct Entry<'a> {
    pub finding: &'a Finding,
    pub class: Class,
    /// Its compiler's place in the summary.
    pub column: Option<usize>,
    pub identity: Option<&'a Identity>,
    /// The places of the commands that have it: its own, and others of its vendor.
    pub shows_in: Vec<usize>,
    /// Whether the record's latest release of its compiler is among them.
    pub is_in_latest: bool,
    /// The newest release under which its reproducer has been seen to fail, if that is not its own.
    #[serde(skip)]
    pub newer: Option<&'a Identity>,
    /// Which of the record's releases of its compiler have it.
    pub marks: Vec<Mark>,
    pub title: String,
    pub phrase: Phrase,
    /// Why a vendor could dispute it.
    pub dispute: Option<&'a str>,
    /// What else to weigh before reporting it.
    pub note: Option<&'a str>,
    /// Its reproducer has to be run, and not only compiled.
    pub runs: bool,
    pub kind: String,
    pub clause: Clause<'a>,
    /// The dialect of the case, unless it is a standard.
    pub dialect: Option<&'a str>,
    /// The permitted results, unless the expected value is the only one.
    pub permitted: Option<String>,
    pub distance: Option<String>,
    pub pictures: Vec<Picture>,
    /// The flags or the pass that bring it on, if they were looked for.
    pub brought_on_by: Option<String>,
    /// The name of the reproducer's file.
    pub file: &'static str,
    pub is_source_long: bool,
    /// Where a known finding is tracked, if that is safe to follow.
    pub link: Option<&'a str>,
    /// It is the vendor's bug and has a reproducer, so it gets a tracker text.
    pub is_for_vendor: bool,
    pub test: Option<VendorTest>,
}

/// The root causes, the worst first: one that a latest release has is worse than one that is fixed, a silent wrong value
/// is worse than a crash, and a caveat weakens a finding.
pub fn causes<'a>(summary: &'a Summary) -> Vec<Cause<'a>> {
    let gathered = |bug: Vec<&'a Finding>| {
        let mut entries: Vec<Entry<'a>> = bug.into_iter().map(|finding| Entry::new(summary, finding)).collect();
        entries.sort_by_key(|entry| {
            let evidence = &entry.finding.evidence;
            let is_from_older = entry.identity.is_some_and(|own| !releases::is_latest(summary, own));
            let flaws = (evidence.source.is_empty(), !entry.is_in_latest, is_from_older, evidence.caveat.is_some());
            (flaws, entry.finding.kind, entry.column, evidence.source.len())
        });
        Cause { class: entries[0].class, marks: Entry::marks(summary, entries.iter()), entries }
    };
    let mut causes: Vec<Cause<'a>> = summary.bugs().into_iter().map(gathered).collect();
    causes.sort_by_cached_key(|cause| {
        let (first, results) = (&cause.entries[0], total(cause.entries.iter().map(|entry| entry.finding.count)));
        let weight = (!first.is_in_latest, first.finding.evidence.caveat.is_some(), first.finding.kind);
        (cause.class, weight, first.column, Reverse(results), &first.finding.cause)
    });
    causes
}

/// The place of a finding's compiler. Merged runs may hold one command in two versions.
pub fn column_of(summary: &Summary, finding: &Finding) -> Option<usize> {
    let identities = summary.compilers.iter().map(|record| &record.identity).enumerate();
    let named = identities.filter(|(_, identity)| identity.command == finding.compiler);
    named.min_by_key(|(_, identity)| identity.version != finding.evidence.version).map(|(column, _)| column)
}

/// A dialect with its options, unless it is a standard.
pub fn extension(dialect: &str) -> Option<&str> {
    dialect.split(' ').next().filter(|name| !matches!(*name, "" | "f77" | "f2018")).map(|_| dialect)
}

impl Class {
    pub fn of(finding: &Finding, identity: Option<&Identity>) -> Class {
        match finding.verdict {
            Severity::Differs => Class::Differs,
            _ if identity.is_some_and(|identity| identity.waiver.is_some()) => Class::Waived,
            Severity::Violation if finding.dispute().is_some() => Class::Disputable,
            Severity::Violation => Class::Violation,
            _ => Class::Inaccurate,
        }
    }

    /// The heading of its findings, and what they mean.
    pub fn heading(self) -> (&'static str, &'static str) {
        match self {
            Class::Violation => {
                ("Violations", "Results that the standard, or a dialect that the compiler claims, rules out.")
            }
            Class::Disputable => (
                "Disputable findings",
                "A vendor could fairly dispute these, each for the reason given. They are not in the count of violations.",
            ),
            Class::Waived => (
                "Conformance waived by a flag",
                "These commands give up conformance on purpose, so these are not the vendor's bugs.",
            ),
            Class::Inaccurate => {
                ("Inaccurate results", "Outside the permitted results, but the standard sets no accuracy.")
            }
            Class::Differs => (
                "Differences from a dialect",
                "The compiler never claimed the dialect, so these are not bugs. They matter when porting code.",
            ),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Class::Violation => "violation",
            Class::Disputable => "disputable",
            Class::Waived => "waived",
            Class::Inaccurate => "inaccurate",
            Class::Differs => "differs",
        }
    }
}

/// The commands that have a finding. Each library is a little off on other values, so an inaccuracy has only its own.
fn commands_with<'a>(summary: &'a Summary, finding: &Finding, own: &'a Identity) -> Vec<(usize, &'a Identity)> {
    let fails = |other: &Identity| {
        finding.verdict != Severity::Inaccurate && finding.outcome_under(other) == Some(Outcome::Fails)
    };
    releases::peers(summary, own).filter(|&(_, other)| other == own || fails(other)).collect()
}

impl<'a> Entry<'a> {
    /// Which releases have any of these findings.
    pub fn marks<'e>(summary: &Summary, entries: impl Iterator<Item = &'e Entry<'e>>) -> Vec<Mark> {
        let findings: Vec<_> = entries.filter_map(|entry| Some((entry.finding, entry.identity?))).collect();
        releases::marks(summary, &findings)
    }

    fn new(summary: &'a Summary, finding: &'a Finding) -> Entry<'a> {
        let evidence = &finding.evidence;
        let column = column_of(summary, finding);
        let identity = column.and_then(|column| summary.compilers.get(column)).map(|record| &record.identity);
        let class = Class::of(finding, identity);
        let is_for_vendor = matches!(class, Class::Violation | Class::Disputable) && !evidence.source.is_empty();
        let commands = identity.map(|own| commands_with(summary, finding, own)).unwrap_or_default();
        let range = |(low, high): &(Datum, Datum)| {
            if low == high { low.value.clone() } else { format!("{} to {}", low.value, high.value) }
        };
        let has_choice = evidence.permitted.len() > 1 || evidence.permitted.iter().any(|(low, high)| low != high);
        let is_web_address = |link: &&str| {
            (link.starts_with("https://") || link.starts_with("http://")) && link.chars().all(|c| c.is_ascii_graphic())
        };
        Entry {
            finding,
            class,
            column,
            identity,
            shows_in: commands.iter().map(|command| command.0).collect(),
            is_in_latest: commands.iter().any(|command| releases::is_latest(summary, command.1)),
            newer: identity.and_then(|own| releases::newest_with_trial(summary, finding, own)),
            marks: identity.map(|own| releases::marks(summary, &[(finding, own)])).unwrap_or_default(),
            title: title(finding),
            phrase: Phrase::of(finding),
            dispute: finding.dispute().filter(|_| class == Class::Disputable),
            note: finding.note(),
            runs: shows_when_run(finding.kind),
            kind: words(finding.symptom().name()),
            clause: Clause::cited(&finding.clause),
            dialect: extension(&evidence.dialect),
            permitted: has_choice.then(|| evidence.permitted.iter().map(range).collect::<Vec<_>>().join(", or ")),
            distance: evidence
                .ulps
                .map(|ulps| if ulps == u64::MAX { "more than 10^19 ulps".to_owned() } else { count(ulps, "ulp") }),
            pictures: Picture::all(evidence),
            brought_on_by: evidence.blame.flags_in_words(),
            file: finding.reproducer_name(),
            is_source_long: evidence.source.len() > LONGEST_SOURCE,
            link: finding.known.as_ref().and_then(|known| known.link.as_deref()).filter(is_web_address),
            is_for_vendor,
            test: identity.filter(|_| is_for_vendor).and_then(|identity| VendorTest::new(finding, identity)),
        }
    }
}
