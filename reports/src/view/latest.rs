//! What a report leads with: for each compiler, the bugs that its latest release has, the silent ones first.

use super::findings::{Cause, Class, Entry};
use super::phrase::Phrase;
use super::releases::{self, Mark};
use crate::text::count;
use fortsmith_oracle::record::{Identity, Kind, Summary};
use serde::Serialize;

/// The latest release of one compiler in the record.
#[derive(Serialize)]
pub struct Latest<'a> {
    /// `gfortran 16.2.0`.
    pub name: String,
    pub total: usize,
    /// `12 bugs`.
    pub answer: String,
    /// What else a reader should know of that count.
    pub rest: String,
    pub symptoms: Vec<Symptom<'a>>,
}

/// The bugs that show in one way.
#[derive(Serialize)]
pub struct Symptom<'a> {
    pub heading: &'static str,
    pub bugs: Vec<Bug<'a>>,
}

#[derive(Serialize)]
pub struct Bug<'a> {
    /// The finding that shows it best under this compiler.
    pub id: &'a str,
    pub title: String,
    pub phrase: Phrase,
    pub clause: &'a str,
    pub marks: Vec<Mark>,
}

const SILENT: &str = "Silent wrong results";
/// The gravest first.
const SYMPTOMS: [&str; 4] =
    [SILENT, "Crashes and hangs at run time", "Crashes and hangs of the compiler", "Valid programs that are rejected"];

fn symptom(kind: Kind) -> &'static str {
    match kind {
        Kind::RunCrash | Kind::RunHang => SYMPTOMS[1],
        Kind::CompilerCrash | Kind::CompilerHang => SYMPTOMS[2],
        Kind::RejectsValid => SYMPTOMS[3],
        _ => SILENT,
    }
}

/// One for each compiler, in the order of their first commands. Commands that waive conformance have none.
pub fn all<'a>(summary: &'a Summary, causes: &[Cause<'a>]) -> Vec<Latest<'a>> {
    let identities = summary.compilers.iter().map(|record| &record.identity).enumerate();
    let is_first = |(column, own): &(usize, &'a Identity)| {
        own.waiver.is_none() && releases::peers(summary, own).all(|peer| peer.0 >= *column)
    };
    identities.filter(is_first).map(|(_, first)| Latest::new(summary, causes, first)).collect()
}

impl<'a> Latest<'a> {
    fn new(summary: &'a Summary, causes: &[Cause<'a>], first: &'a Identity) -> Latest<'a> {
        let peers = releases::peers(summary, first);
        let newest = peers.clone().map(|peer| peer.1).max_by_key(|own| own.release_numbers()).unwrap_or(first);
        let is_own = |entry: &&Entry<'a>| peers.clone().any(|peer| Some(peer.0) == entry.column);
        let (mut bugs, mut older, mut disputable) = (Vec::new(), 0, 0);
        for cause in causes {
            let entries: Vec<&Entry<'a>> = cause.entries.iter().filter(is_own).collect();
            match (cause.class, entries.iter().find(|entry| entry.is_in_latest)) {
                (Class::Violation, Some(best)) => {
                    bugs.push((symptom(best.finding.symptom()), Bug::new(summary, best, &entries)))
                }
                (Class::Violation, None) => older += u64::from(!entries.is_empty()),
                (Class::Disputable, Some(_)) => disputable += 1,
                _ => {}
            }
        }
        let (total, silent) = (bugs.len(), bugs.iter().filter(|bug| bug.0 == SILENT).count() as u64);
        let counts = [(silent, "silent"), (older, "more seen only in older releases"), (disputable, "more disputable")];
        let rest: Vec<String> =
            counts.iter().filter(|one| one.0 > 0).map(|one| format!("{} {}", one.0, one.1)).collect();
        let mut of =
            |heading| Symptom { heading, bugs: bugs.extract_if(.., |bug| bug.0 == heading).map(|bug| bug.1).collect() };
        Latest {
            name: releases::name(newest),
            total,
            answer: if total == 0 { "No bug found".to_owned() } else { count(total as u64, "bug") },
            rest: rest.join("; "),
            symptoms: SYMPTOMS.into_iter().map(&mut of).filter(|symptom| !symptom.bugs.is_empty()).collect(),
        }
    }
}

impl<'a> Bug<'a> {
    fn new(summary: &Summary, best: &Entry<'a>, entries: &[&Entry<'a>]) -> Bug<'a> {
        Bug {
            id: &best.finding.id,
            title: best.title.clone(),
            phrase: best.phrase.clone(),
            clause: best.clause.number,
            marks: Entry::marks(summary, entries.iter().copied()),
        }
    }
}
