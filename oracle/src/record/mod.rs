//! What a run records: `summary.json`. It is the whole state of a run, and all that a report needs.
//!
//! Its size depends on the findings and on what was exercised, never on the number of results.

mod datum;
mod difference;
mod doubt;
mod merge;

pub use datum::{Datum, Element};
pub use difference::{Difference, Given, Parting};
pub use doubt::Reason;

use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

/// The version of the format that this release writes.
pub const FORMAT: u32 = 1;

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

/// The results of the cases that exercise one clause. Its findings say which were wrong by that clause.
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

/// How serious a finding is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Severity {
    /// It breaks the standard, or a dialect that the compiler claims.
    #[default]
    Violation,
    /// It departs from a dialect that the compiler never claimed.
    Differs,
    /// It is outside the permitted results, where the standard sets no accuracy.
    Inaccurate,
}

/// What went wrong.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "docs/judging.md defines the kinds")]
pub enum Kind {
    #[default]
    WrongValue,
    WrongType,
    ForbiddenRewrite,
    ExtraEvaluation,
    RejectsValid,
    CompilerCrash,
    CompilerHang,
    RunCrash,
    RunHang,
    Inaccurate,
    WrongShape,
}

/// The gravest first. A new variant has to go last, since the numbers of the others are part of the released API.
impl Ord for Kind {
    fn cmp(&self, other: &Kind) -> std::cmp::Ordering {
        let place = |kind: Kind| if kind == Kind::WrongShape { (Kind::WrongType as u8, 1) } else { (kind as u8, 0) };
        place(*self).cmp(&place(*other))
    }
}

impl PartialOrd for Kind {
    fn partial_cmp(&self, other: &Kind) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

/// One cause, under one compiler command.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// The cause and a hash of the command. It is the same for every seed and run.
    pub id: String,
    /// The cause alone, which is the same under every compiler.
    pub cause: String,
    /// How serious it is.
    pub verdict: Severity,
    /// What went wrong.
    pub kind: Kind,
    /// The clause that says what is right.
    pub clause: String,
    /// The compiler command.
    pub compiler: String,
    /// The reduced expression, after any statements that lead to it.
    pub expression: String,
    /// How many results showed it.
    pub count: u64,
    /// The reproducer's path, relative to the run's folder.
    pub reproducer: String,
    /// The case files that showed it.
    #[serde(default)]
    pub cases: BTreeSet<String>,
    /// The expectation that covers it; `None` if it is new.
    pub known: Option<Known>,
    /// The reduced case.
    #[serde(flatten)]
    pub evidence: Evidence,
}

/// Why a finding is expected.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Known {
    /// The reason on record.
    pub reason: String,
    /// Where it is tracked.
    pub link: Option<String>,
}

/// A reduced case, and what it shows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Evidence {
    /// The batch that it came from. When findings are joined, the earliest batch's evidence stays.
    pub batch: u64,
    /// The dialect of the case.
    pub dialect: String,
    /// The operands, as `NAME=CONSTANT`.
    pub operands: Vec<String>,
    /// The operators and function references in the reduced case.
    pub operators: usize,
    /// The strict value.
    pub expected: Option<Datum>,
    /// The compiler's value.
    pub observed: Option<Datum>,
    /// The first wrong element, if those are arrays of one shape. `permitted` and `ulps` are then about it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub element: Option<Element>,
    /// The permitted results, as the two ends of each range.
    pub permitted: Vec<(Datum, Datum)>,
    /// The distance from the strict value in units in the last place, saturating.
    pub ulps: Option<u64>,
    /// The forbidden form, the number of calls, or what the compiler or the program said.
    pub detail: String,
    /// Something that a reader should weigh before reporting it.
    pub caveat: Option<String>,
    /// The text of the reproducer, which fails under the fault. It is empty if no program was found that does.
    pub source: String,
    /// The reduced case as a case file.
    pub case: String,
    /// The shell commands that build and run the reproducer.
    pub command: String,
    /// The variables that fill the heap with garbage, if the reproducer does not fail without them.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub environment: BTreeMap<String, String>,
    /// The compiler's version.
    pub version: String,
    /// The run's other commands that get it right.
    pub right_under: Vec<String>,
    /// Those that do not.
    pub wrong_under: Vec<String>,
}

/// The name of a reproducer's file.
pub(crate) fn reproducer_name(is_free_form: bool) -> &'static str {
    if is_free_form { "repro.f90" } else { "repro.f" }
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

impl Finding {
    /// The name of the reproducer's file, without its folder: `repro.f` or `repro.f90`.
    pub fn reproducer_name(&self) -> &'static str {
        reproducer_name(self.reproducer.ends_with(".f90"))
    }

    pub(crate) fn add_caveat(&mut self, caveat: &str) {
        let earlier = self.evidence.caveat.take();
        self.evidence.caveat = Some(earlier.map_or(caveat.to_owned(), |earlier| format!("{earlier} {caveat}")));
    }

    /// Whether its program breaks a rule, so that the compiler may refuse it, and need only not crash or hang.
    pub fn is_on_invalid_program(&self) -> bool {
        self.evidence.dialect.is_empty() && self.cause.starts_with(&format!("{}-on-", self.kind.name()))
    }
}

impl Kind {
    pub(crate) fn stops_the_build(self) -> bool {
        matches!(self, Kind::RejectsValid | Kind::CompilerCrash | Kind::CompilerHang)
    }

    pub(crate) fn is_hang(self) -> bool {
        matches!(self, Kind::CompilerHang | Kind::RunHang)
    }

    /// As in JSON.
    pub fn name(self) -> &'static str {
        [
            "wrong-value",
            "wrong-type",
            "forbidden-rewrite",
            "extra-evaluation",
            "rejects-valid",
            "compiler-crash",
            "compiler-hang",
            "run-crash",
            "run-hang",
            "inaccurate",
            "wrong-shape",
        ][self as usize]
    }
}

impl Severity {
    /// As in JSON.
    pub fn name(self) -> &'static str {
        ["violation", "differs", "inaccurate"][self as usize]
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
