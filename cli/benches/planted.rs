//! Plants thirty faults in gfortran, one at a time and then ten together, and sees what `fuzz` catches.
//!
//! `cargo bench --bench planted [-- NAME]`. A finding counts only if its reproducer passes under the
//! real gfortran, so that gfortran's own faults earn nothing.
//!
//! `cargo bench --bench planted -- arrays [NAME]` does the same in `f2018` for ten faults in arrays, one at a time.

#[path = "planted/arrays.rs"]
mod arrays;
#[path = "../tests/planted/mod.rs"]
mod planted;

use fortsmith_oracle::record::{Finding, Severity, Summary};
use planted::Fault::{self, Library, Source};
use std::collections::BTreeMap;
use std::path::Path;
use std::time::{Duration, Instant};

const LIMIT: Duration = Duration::from_secs(60);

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
    let wanted = words.next();
    if wanted.as_deref() == Some("arrays") {
        return array_faults(&words.next().unwrap_or_default());
    }
    let chosen: Vec<_> =
        FAULTS.iter().filter(|fault| wanted.as_ref().is_none_or(|name| fault.0.contains(name))).collect();
    let mut caught = 0;
    for (name, fault) in &chosen {
        let (findings, time) = fuzz(&[*fault], LIMIT, |findings| !findings.is_empty());
        caught += usize::from(!findings.is_empty());
        show(name, time, &findings);
    }
    println!("caught {caught} of {} within {} s each", chosen.len(), LIMIT.as_secs());
    if wanted.is_none_or(|name| name == "together") {
        together(&FAULTS[..10]);
    }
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
        let (findings, time) = campaign(&compiler, "f2018", 3 * LIMIT, &is_due, |findings| !findings.is_empty());
        caught += usize::from(!findings.is_empty() && time <= LIMIT);
        show(fault.name, time, &findings);
    }
    println!("caught {caught} of {} within {} s each", chosen.len(), LIMIT.as_secs());
}

fn show(name: &str, time: Duration, findings: &[Finding]) {
    let expression = findings.first().map_or("MISSED", |finding| &finding.expression);
    println!("{name:38}{:>5.1} s  {expression}", time.as_secs_f64());
}

/// Each finding is put down to the faults under which, planted alone, its reproducer fails.
fn together(faults: &[(&str, Fault)]) {
    let (findings, _) = fuzz(&faults.iter().map(|fault| fault.1).collect::<Vec<_>>(), 3 * LIMIT, |_| false);
    let mut appeared = 0;
    for (name, fault) in faults {
        let folder = tempfile::tempdir().unwrap();
        let alone = planted::wrapper(folder.path(), &[*fault]);
        let own: Vec<&str> =
            findings.iter().filter(|finding| !passes(&alone, finding)).map(|finding| finding.cause.as_str()).collect();
        appeared += usize::from(!own.is_empty());
        println!("{name:38}{}", own.join(" "));
    }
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

/// Fuzzes until the findings that are due to the faults are enough, or the time is up.
fn fuzz(faults: &[Fault], limit: Duration, is_enough: fn(&[Finding]) -> bool) -> (Vec<Finding>, Duration) {
    let folder = tempfile::tempdir().unwrap();
    let is_due = |finding: &Finding| passes(Path::new("gfortran"), finding);
    campaign(&planted::wrapper(folder.path(), faults), "f77", limit, &is_due, is_enough)
}

fn campaign(
    compiler: &Path,
    dialect: &str,
    limit: Duration,
    is_due: &dyn Fn(&Finding) -> bool,
    is_enough: fn(&[Finding]) -> bool,
) -> (Vec<Finding>, Duration) {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out");
    let (started, time) = (Instant::now(), format!("{}s", limit.as_secs()));
    let command = duct::cmd!(
        env!("CARGO_BIN_EXE_fortsmith"),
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
        if has_ended || is_enough(&findings) {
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
