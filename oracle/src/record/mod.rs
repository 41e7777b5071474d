//! What a run records: `summary.json`. It is the whole state of a run, and all that a report needs.
//!
//! Its size depends on the findings and on what was exercised, never on the number of results.

mod blame;
mod bugs;
mod cells;
mod datum;
mod difference;
mod dispute;
mod doubt;
mod finding;
mod growth;
mod merge;
mod trial;

pub use blame::Blame;
pub use cells::Cells;
pub use datum::{Datum, Element};
pub use difference::{Difference, Given, Parting};
pub use dispute::Reading;
pub use doubt::Reason;
pub(crate) use finding::reproducer_name;
pub use finding::{Evidence, Finding, Kind, Known, Severity};
pub use growth::Sample;
pub use trial::{Outcome, Trial};

use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

/// The version of the format that this release writes.
pub const FORMAT: u32 = 1;

/// The names of some causes, by compiler command.
pub(crate) type Causes = BTreeMap<String, BTreeSet<String>>;

/// The record of one run, or of several merged.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Summary {
    /// The version of this format.
    pub format: u32,
    /// The runs that it covers.
    pub runs: Vec<Run>,
    /// One entry for each compiler command.
    pub compilers: Vec<CompilerRecord>,
    /// One entry for each cause under each compiler command, violations first.
    pub findings: Vec<Finding>,
    /// The ids of findings that a review has taken out, each with the reason. Their results are still counted.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub withdrawn: BTreeMap<String, String>,
    /// Known failures of case files that did not occur. Each fails the run.
    #[serde(default)]
    pub stale_expectations: Vec<String>,
    /// Cases that could not be made or prepared, and so reached no compiler.
    #[serde(default)]
    pub dropped: u64,
    /// Files that could not be read, or that are invalid with no comment to say so, each with the reason.
    #[serde(default)]
    pub unjudged: BTreeMap<String, String>,
    /// The first items of each user's file for which a compiler's value is not the strict one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub differences: Vec<Difference>,
    /// For each user's file on which two compilers disagree, where they first do.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub partings: Vec<Parting>,
    /// Results by operation (with its operand types) and then by form, for one compiler command.
    #[serde(default)]
    pub coverage: BTreeMap<String, BTreeMap<String, u64>>,
    /// How many of the generator's cells the cases have held, for each sort of cell.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub cells: Vec<Cells>,
}

/// What a run set out to do. Two runs with equal plans are the same run.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// `check`, `fuzz`, `exhaustive-N`, `invalid` or `reduce`.
    pub kind: String,
    /// The release of fortsmith. Another may generate other cases from the same seed.
    pub fortsmith: String,
    /// The dialect, with its options.
    pub dialect: String,
    /// The seed of generated cases.
    pub seed: Option<u64>,
    /// The number of expressions in the whole campaign, if it has one.
    pub count: Option<u64>,
    /// This shard, counted from 1, and the number of shards.
    pub shard: Option<(u64, u64)>,
    /// The names of the case files.
    #[serde(default)]
    pub cases: Vec<String>,
    /// Each compiler command, and its version.
    pub compilers: Vec<(String, String)>,
}

/// A plan, and how far it has got.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Run {
    /// What it set out to do.
    #[serde(flatten)]
    pub plan: Plan,
    /// How many of its batches are recorded with none missing before them.
    pub batches: u64,
    /// Recorded batches beyond those, by their place in this shard.
    #[serde(default)]
    pub later_batches: BTreeSet<u64>,
    /// The time that it has run for.
    pub seconds: f64,
    /// The time that its jobs spent, between them, on reducing and confirming findings.
    #[serde(default)]
    pub reducing_seconds: f64,
    /// It ran to its count or its time.
    pub is_complete: bool,
    /// How it has gone over time, if its cases are generated.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub samples: Vec<Sample>,
    /// The causes that some early batches met, by batch and compiler command. Later batches recognise those.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) lessons: Vec<(u64, Causes)>,
}

/// What a compiler is, and what was probed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Identity {
    /// The command as it was given.
    pub command: String,
    /// The compiler's own line about its version.
    pub version: String,
    /// The name of its profile, such as `gfortran`, `flang`, `f2c` or `lfortran`; `other` if it has none.
    pub name: String,
    /// The version number: `12.2.0`.
    pub release: String,
    /// The machine that it compiles for.
    pub target: String,
    /// What it says of how it was built, where its tracker asks for that: for GCC, the output of `-v`.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub configuration: String,
    /// The command's flags.
    pub options: String,
    /// What gives up conformance on purpose: a flag such as `-Ofast`, a default, or the words of the configuration.
    pub waiver: Option<String>,
    /// The bytes in each default type.
    pub sizes: BTreeMap<String, usize>,
    /// The types that it has.
    pub types: Vec<String>,
    /// Properties that widen the permitted results, in words.
    pub properties: Vec<String>,
    /// The dialects that it claims.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub dialects: Vec<String>,
    /// The intrinsics and other facilities of the run's dialect that it lacks, besides types.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lacks: Vec<String>,
    /// What a reader of its verdicts should know, in sentences: a waiver, an untried profile, a type in another format.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// The types that FORTRAN 77 requires and that it takes, but with which the harness's support code crashes or
    /// gives wrong bits. A run cannot be clean while there are any.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub broken_types: Vec<String>,
}

impl Identity {
    /// The numbers of its release, by which releases are put in order. `24.3-0` has three.
    pub fn release_numbers(&self) -> Vec<u64> {
        crate::common::release::numbers(&self.release)
    }
}

/// What one compiler command did.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CompilerRecord {
    /// Which it is.
    #[serde(flatten)]
    pub identity: Identity,
    /// Expressions that it was given.
    pub expressions: u64,
    /// Results that were judged: the sum of the verdicts.
    pub results: u64,
    /// Results by verdict.
    pub verdicts: Verdicts,
    /// Results that need a facility that it lacks. They are not among `results`.
    pub unsupported: u64,
    /// The same results, by the facility that they need.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub unsupported_by_need: BTreeMap<String, u64>,
    /// Results that were not obtained, because cases like them had hung or crashed it.
    pub set_aside: u64,
    /// Violations that were counted but belong to no finding, because their batch had too many.
    pub unreduced: u64,
    /// Faults that did not show again when the same source was compiled and run again. They are not among `results`.
    #[serde(default)]
    pub unconfirmed: u64,
    /// By name: why results were undecided.
    #[serde(default)]
    pub reasons: BTreeMap<String, Reason>,
    /// What each clause's cases gave.
    pub clauses: BTreeMap<String, ClauseRecord>,
    /// What the cases gave that use each intrinsic, operator or array feature.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub features: BTreeMap<String, ClauseRecord>,
    /// By forbidden rewrite: results that are known to have been able to catch it.
    pub could_catch: BTreeMap<String, u64>,
    /// By allowed rewrite: how often it was seen. `bound` counts values for which no form was found.
    pub rewrites: BTreeMap<String, Sighting>,
    /// By function and type: results at 0, 1, 2, 3-4, 5-16 and more units in the last place from strict.
    pub ulps: BTreeMap<String, [u64; 6]>,
    /// What it did with invalid cases.
    pub invalid: Vec<InvalidRecord>,
}

/// A count for each verdict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each field counts the verdict of its name")]
pub struct Verdicts {
    pub exact: u64,
    pub permitted: u64,
    pub inaccurate: u64,
    pub violation: u64,
    pub undecided: u64,
    /// It would be a violation, but of a dialect that the compiler never claimed.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub differs: u64,
}

fn is_zero(count: &u64) -> bool {
    *count == 0
}

/// The results of the cases that exercise one clause, or use one feature. Findings say which were wrong.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ClauseRecord {
    /// Exact or permitted.
    pub conforming: u64,
    /// Undecided.
    pub undecided: u64,
    /// Not obtained, because the compiler lacks a facility.
    pub unsupported: u64,
}

/// An allowed rewrite that a compiler was seen to use.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sighting {
    /// Expressions, counting each form once.
    pub count: u64,
    /// The shortest instance.
    pub example: String,
}

/// What a compiler did with the cases that break one rule, in one form.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct InvalidRecord {
    /// The rule.
    pub rule: String,
    /// `folded`, `runtime` or `written`.
    pub form: String,
    /// `rejected`, `trapped`, `warned`, `accepted`, `unsupported`, `compiler-crash` or `compiler-hang`.
    pub behaviour: String,
    /// The clause of the rule.
    pub clause: String,
    /// How many cases.
    pub count: u64,
    /// The shortest of them.
    pub source: String,
    /// What that program printed, if it ran to its end.
    pub value: Option<String>,
    /// What the compiler, or the trap, said.
    pub message: String,
}

impl CompilerRecord {
    /// What its unsupported results need, the commonest first, as a list in words. `None` if nothing is recorded.
    pub fn needs(&self) -> Option<String> {
        const NAMED: usize = 8;
        let mut needs: Vec<(&String, &u64)> = self.unsupported_by_need.iter().collect();
        needs.sort_by_key(|need| std::cmp::Reverse(need.1));
        let named = needs.iter().take(NAMED).map(|(need, results)| format!("{need} ({results})"));
        let more = (needs.len() > NAMED).then(|| format!("{} more, in summary.json", needs.len() - NAMED));
        (!needs.is_empty()).then(|| named.chain(more).collect::<Vec<String>>().join("; "))
    }
}

impl Plan {
    /// A plan of this kind, with no seed, count, shard, cases or compilers yet.
    pub fn new(kind: &str, dialect: fortsmith_engine::Dialect) -> Plan {
        Plan {
            kind: kind.to_owned(),
            fortsmith: env!("CARGO_PKG_VERSION").to_owned(),
            dialect: dialect.to_string(),
            ..Plan::default()
        }
    }

    /// The release of fortsmith without its last number. Releases that share it generate the same cases from a seed.
    pub(crate) fn series(&self) -> &str {
        self.fortsmith.rsplit_once('.').map_or(&self.fortsmith, |parts| parts.0)
    }

    /// A name for the run's folder that no other plan gives.
    pub fn folder_name(&self) -> String {
        format!(
            "{}{}-{}",
            self.kind,
            self.seed.map(|seed| format!("-{seed}")).unwrap_or_default(),
            crate::common::text::digest(&format!("{self:?}"))
        )
    }
}

impl Summary {
    /// The findings that fail a run: new violations and, if asked for, new inaccuracies.
    pub fn failures(&self, counts_inaccuracy: bool) -> impl Iterator<Item = &Finding> {
        let fails = move |finding: &&Finding| {
            finding.verdict == Severity::Violation || (counts_inaccuracy && finding.verdict == Severity::Inaccurate)
        };
        self.findings.iter().filter(|finding| finding.known.is_none()).filter(fails)
    }

    /// Whether no result was judged and no invalid case observed.
    pub fn is_empty(&self) -> bool {
        self.compilers.iter().all(|compiler| compiler.results == 0 && compiler.invalid.is_empty())
    }
}
