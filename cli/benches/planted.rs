//! Plants faults in gfortran, and sees what `fuzz` catches and how many findings it makes of them.
//!
//! `cargo bench --bench planted` takes each of these in turn, or the one that is named after `--`:
//!
//! - `scalars [NAME]`: thirty faults in `f77`, one at a time;
//! - `arrays [NAME]`: ten faults in arrays, one at a time;
//! - `together`: the first twelve of the thirty at once;
//! - `first-set [SEED]`: twenty others at once in `f2018`, half of them in arrays;
//! - `fresh [SEED]`: another such twenty, to which the rules that join findings were not fitted.
//!
//! A finding counts only if its reproducer passes under the real gfortran, so that gfortran's own faults earn nothing.

#[path = "planted/arrays.rs"]
mod arrays;
#[path = "planted/first_set.rs"]
mod first_set;
#[path = "planted/fresh.rs"]
mod fresh;
#[path = "planted/many.rs"]
mod many;
#[path = "../tests/planted/mod.rs"]
mod planted;

use fortsmith_oracle::record::{Finding, Severity, Summary};
use planted::Fault::{self, Library, Source};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

const FORTSMITH: &str = env!("CARGO_BIN_EXE_fortsmith");
const LIMIT: Duration = Duration::from_secs(60);
/// The expressions in a campaign with many faults. A count makes its findings the same on any machine.
const TOGETHER_IN_F77: u64 = 30_000;
const TOGETHER_IN_F2018: u64 = 3_000;

const fn library(name: &'static str, signature: &'static str, arguments: &'static str, fault: &'static str) -> Fault {
    Library { name, signature, arguments, fault }
}

#[rustfmt::skip]
const FAULTS: [(&str, Fault); 30] = [
    ("nint-ties-to-even", library("lroundf", "long @(float x)", "x", "return lrintf(x)")),
    ("amod-takes-divisor-sign", library("fmodf", "float @(float x, float y)", "x, y", "float r = @(x, y); if (r != 0 && (r < 0) != (y < 0)) return r + y")),
    ("index-misses-last-place", library("_gfortran_string_index", "long @(long n, char *s, long m, char *t, int b)", "n, s, m, t, b", "if (n > m && @(n, s, m, t, b) == n - m + 1) return 0")),
    ("csqrt-wrong-side-of-cut", library("csqrtf", "float complex @(float complex z)", "z", "if (crealf(z) < 0 && cimagf(z) == 0 && !signbit(cimagf(z))) return conjf(@(z))")),
    ("dcos-in-single", library("cos", "double @(double x)", "x", "return cosf(x)")),
    ("sin-sign-for-large", library("sinf", "float @(float x)", "x", "if (x < -1e3f) return @(-x)")),
    ("quotient-floors", Source(r"s/$B($I)\/($I)(?!\*\*)/FLOOR(DBLE($1)\/$2)/g")),
    ("subtraction-groups-right", Source(r"s/$B($X)-($X)-($X)$E/$1-($2-$3)/g")),
    ("dprod-in-single", Source(r"s/DPROD\(($X),($X)\)/DBLE($1*$2)/g")),
    ("max-ignores-third", Source(r"s/\bMAX0?\(($I),($I),$I\)/MAX($1,$2)/g")),
    ("dnint-halves-go-up", library("round", "double @(double x)", "x", "if (x < 0 && x - trunc(x) == -0.5) return trunc(x)")),
    ("atan2-on-negative-axis", library("atan2f", "float @(float y, float x)", "y, x", "if (y == 0 && x < 0) return 0")),
    ("minus-one-to-negative", library("_gfortran_pow_i4_i4", "int @(int a, int n)", "a, n", "if (a == -1 && n < 0) return 0")),
    ("longer-string-is-greater", library("_gfortran_compare_string", "int @(long n, char *s, long m, char *t)", "n, s, m, t", "if (n > m && !memcmp(s, t, m) && @(n, s, m, t) < 0) return 1")),
    ("long-concatenation-ends-blank", library("_gfortran_concat_string", "void @(long k, char *d, long n, char *s, long m, char *t)", "k, d, n, s, m, t", "if (k > 16) { @(k, d, n, s, m, t); d[k - 1] = 32; return; }")),
    ("clog-third-quadrant", library("clogf", "float complex @(float complex z)", "z", "if (crealf(z) < 0 && cimagf(z) < 0) return @(z) + 6.2831853f * I")),
    ("cabs-on-diagonal", library("cabsf", "float @(float complex z)", "z", "if (crealf(z) == cimagf(z)) return 1.5f * fabsf(crealf(z))")),
    ("power-drops-reciprocal", library("__powisf2", "float @(float x, int n)", "x, n", "if (n < -4) return @(x, -n)")),
    ("dtanh-saturates-positive", library("tanh", "double @(double x)", "x", "if (x < -20) return 1")),
    ("complex-to-the-zero", library("_gfortran_pow_c4_i4", "float complex @(float complex z, int n)", "z, n", "if (n == 0) return z")),
    ("real-power-of-one-half", library("powf", "float @(float x, float y)", "x, y", "if (y == 0.5f) return x * y")),
    ("negation-binds-before-power", Source(r"s/$B-($X|$I|$D)\*\*/(-$1)**/g")),
    ("power-groups-left", Source(r"s/(?<!\*\*)((?:$I|$X|$D)\*\*(?:$I|$X|\d+(?![.\d])))\*\*/($1)**/g")),
    ("ge-is-gt-for-double", Source(r"s/($D)\.GE\.($D)$E/$1.GT.$2/g")),
    ("or-binds-before-and", Source(r"s/$B($L\.OR\.$L)\.AND\./($1).AND./g")),
    ("isign-zero-is-negative", Source(r"s/\bI?SIGN\(($I),($I)\)/MERGE(-ABS($1),ISIGN($1,$2),$2.EQ.0)/g")),
    ("double-constant-in-single", Source(r"s/(?<=[*+])(\d\.\d{3,})D0/DBLE($1)/g")),
    ("integer-reaches-double-through-real", Source(r"s/$B($D)\+($I)$E/$1+REAL($2)/g")),
    ("int-floors", Source(r"s/\b(?:INT|IFIX)\(($X)\)/FLOOR($1)/g")),
    ("division-by-four-shifts", Source(r"s/$B($I)\/4(?![.\d]|\*\*)/SHIFTA($1,2)/g")),
];

fn main() {
    let mut words = std::env::args().skip(1).filter(|word| !word.starts_with('-'));
    let (part, detail) = (words.next(), words.next().unwrap_or_default());
    let is_wanted = |name: &str| part.as_ref().is_none_or(|part| part == name);
    assert!(
        ["scalars", "arrays", "together", "first-set", "fresh"].into_iter().any(is_wanted),
        "there is no such part"
    );
    if is_wanted("scalars") {
        scalar_faults(&detail);
    }
    if is_wanted("arrays") {
        array_faults(&detail);
    }
    if is_wanted("together") {
        let faults: Vec<(&str, Fault)> = FAULTS[..12].to_vec();
        let plant = |folder: &Path, own: &[Fault]| planted::wrapper(folder, own);
        together(&faults, &plant, ("f77", TOGETHER_IN_F77, detail.parse().unwrap_or(1)));
    }
    if is_wanted("first-set") {
        a_whole_set(first_set::SCALAR.iter().chain(&first_set::ARRAYS), detail.parse().unwrap_or(1));
    }
    if is_wanted("fresh") {
        a_whole_set(fresh::SCALAR.iter().chain(&fresh::ARRAYS), detail.parse().unwrap_or(1));
    }
}

/// Sees that each fault changes what its witness prints, and then plants them together in `f2018`.
fn a_whole_set<'a>(set: impl Iterator<Item = &'a many::FreshFault>, seed: u64) {
    let faults: Vec<_> = set.map(|fault| (fault.name, fault)).collect();
    for (name, fault) in &faults {
        let folder = tempfile::tempdir().unwrap();
        let answer = |compiler: &Path| output(compiler, "witness.f90", &format!("{}\nend\n", fault.witness));
        let alone = many::wrapper(folder.path(), [*fault]);
        assert_ne!(answer(&alone), answer(Path::new("gfortran")), "{name} has not been planted");
    }
    let plant = |folder: &Path, own: &[&many::FreshFault]| many::wrapper(folder, own.iter().copied());
    together(&faults, &plant, ("f2018", TOGETHER_IN_F2018, seed));
}

/// The scalar faults whose names hold `wanted`.
fn scalar_faults(wanted: &str) {
    let chosen: Vec<_> = FAULTS.iter().filter(|fault| fault.0.contains(wanted)).collect();
    let mut caught = 0;
    for (name, fault) in &chosen {
        let folder = tempfile::tempdir().unwrap();
        let is_due = |finding: &Finding| passes(Path::new("gfortran"), finding);
        let (findings, time) = until_caught(&planted::wrapper(folder.path(), &[*fault]), "f77", LIMIT, &is_due);
        caught += usize::from(!findings.is_empty());
        show(name, time, &findings);
    }
    println!("caught {caught} of {} within {} s each", chosen.len(), LIMIT.as_secs());
}

/// The array faults whose names hold `wanted`.
fn array_faults(wanted: &str) {
    let chosen: Vec<_> = arrays::FAULTS.iter().filter(|fault| fault.name.contains(wanted)).collect();
    let (mut caught, real) = (0, Path::new("gfortran"));
    for fault in &chosen {
        let folder = tempfile::tempdir().unwrap();
        let compiler = fault.wrapper(folder.path());
        let answer = |compiler| output(compiler, "witness.f90", &format!("{}\nend\n", fault.witness)).unwrap();
        assert_ne!(answer(&compiler), answer(real), "{} has not been planted", fault.name);
        // A correct program passes anywhere, so one that fails under the wrapper alone is due to the fault.
        let is_due = |finding: &Finding| passes(real, finding) && !passes(&compiler, finding);
        // The campaign goes on past the limit, to tell a fault that is slow to find from one that is out of reach.
        let (findings, time) = until_caught(&compiler, "f2018", 3 * LIMIT, &is_due);
        caught += usize::from(!findings.is_empty() && time <= LIMIT);
        show(fault.name, time, &findings);
    }
    println!("caught {caught} of {} within {} s each", chosen.len(), LIMIT.as_secs());
}

fn show(name: &str, time: Duration, findings: &[Finding]) {
    let expression = findings.first().map_or("MISSED", |finding| &finding.expression);
    println!("{name:38}{:>5.1} s  {expression}", time.as_secs_f64());
}

/// Runs a campaign in a dialect, of a count and with a seed, under all the faults at once. Each finding is put down to the
/// faults under which, planted alone, its reproducer fails.
fn together<F: Copy>(
    faults: &[(&str, F)],
    plant: &dyn Fn(&Path, &[F]) -> PathBuf,
    (dialect, count, seed): (&str, u64, u64),
) {
    let folder = tempfile::tempdir().unwrap();
    let compiler = plant(folder.path(), &faults.iter().map(|fault| fault.1).collect::<Vec<F>>());
    let (out, count, seed) = (folder.path().join("out"), count.to_string(), seed.to_string());
    let run = duct::cmd!(
        FORTSMITH,
        "fuzz",
        "--dialect",
        dialect,
        "--seed",
        seed,
        "--count",
        count,
        "--compiler",
        compiler,
        "--out",
        &out
    );
    run.stdout_null().unchecked().run().unwrap();
    let mut findings = Summary::read(&out).unwrap().findings;
    // One without a reproducer cannot be told from gfortran's own, and is counted against the faults.
    let is_due = |finding: &Finding| finding.evidence.source.is_empty() || passes(Path::new("gfortran"), finding);
    findings.retain(|finding| finding.verdict == Severity::Violation && is_due(finding));
    let (mut appeared, mut unclaimed) =
        (0, findings.iter().map(|finding| finding.cause.as_str()).collect::<Vec<&str>>());
    for (name, fault) in faults {
        let folder = tempfile::tempdir().unwrap();
        let alone = plant(folder.path(), &[*fault]);
        let is_own = |finding: &&Finding| !finding.evidence.source.is_empty() && !passes(&alone, finding);
        let own: Vec<&str> = findings.iter().filter(is_own).map(|finding| finding.cause.as_str()).collect();
        appeared += usize::from(!own.is_empty());
        unclaimed.retain(|cause| !own.contains(cause));
        println!("{name:38}{}", own.join(" "));
    }
    println!("{:38}{}", "(of no one fault)", unclaimed.join(" "));
    let median = |measure: fn(&Finding) -> usize| {
        let mut sizes: Vec<usize> = findings.iter().map(measure).collect();
        sizes.sort_unstable();
        sizes.get(sizes.len() / 2).copied().unwrap_or(0)
    };
    println!("together: {appeared} of {} appear, in {} findings", faults.len(), findings.len());
    println!(
        "median reproducer: {} operators, {} lines",
        median(|finding| finding.evidence.operators),
        median(|finding| finding.evidence.source.lines().count())
    );
}

/// Fuzzes until a finding is due to the fault, or the time is up.
fn until_caught(
    compiler: &Path,
    dialect: &str,
    limit: Duration,
    is_due: &dyn Fn(&Finding) -> bool,
) -> (Vec<Finding>, Duration) {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out");
    let (started, time) = (Instant::now(), format!("{}s", limit.as_secs()));
    let command = duct::cmd!(
        FORTSMITH,
        "fuzz",
        "--dialect",
        dialect,
        "--seed",
        "1",
        "--time",
        time,
        "--compiler",
        compiler,
        "--out",
        &out
    );
    let run = command.stdout_null().unchecked().start().unwrap();
    let mut is_planted: BTreeMap<String, bool> = BTreeMap::new();
    loop {
        let has_ended = run.wait_timeout(Duration::from_millis(250)).unwrap().is_some();
        let (mut findings, time) =
            (Summary::read(&out).map(|summary| summary.findings).unwrap_or_default(), started.elapsed());
        findings.retain(|finding| {
            finding.verdict == Severity::Violation
                && *is_planted.entry(finding.evidence.source.clone()).or_insert_with(|| is_due(finding))
        });
        if has_ended || !findings.is_empty() {
            if !has_ended {
                duct::cmd!("sh", "-c", "kill $0", run.pids()[0].to_string()).unchecked().run().unwrap();
                run.wait().unwrap();
            }
            return (findings, time);
        }
    }
}

fn passes(compiler: &Path, finding: &Finding) -> bool {
    output(compiler, finding.reproducer_name(), &finding.evidence.source).is_some()
}

/// What a program prints, if it compiles and ends with status 0. Its heap is filled, as a batch's is.
fn output(compiler: &Path, name: &str, source: &str) -> Option<Vec<u8>> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), source).unwrap();
    let command = duct::cmd!("sh", "-c", "\"$0\" \"$1\" -o repro && MALLOC_PERTURB_=165 ./repro", compiler, name);
    command.dir(folder.path()).stdout_capture().stderr_null().run().ok().map(|finished| finished.stdout)
}
