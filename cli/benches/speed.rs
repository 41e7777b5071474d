//! Measures what a campaign gets for its time. Linux only: it reads `/proc`, and pins to cores with `taskset`.
//!
//! `cargo bench --bench speed` takes the first four of these in turn, or those that are named after `--`:
//!
//! - `rate`: expressions and results a second, beside the *baseline* of one program for each expression;
//! - `small`: the share of compiler time that goes to small programs when every violation is on record;
//! - `ratio`: a campaign's time over the compiler's own on its batches, in each dialect;
//! - `rare`: how long it takes to find a wrong value that only gfortran 12's optimiser gives;
//! - `night`: findings and memory through an hour on gfortran 16 and flang 23;
//! - `size`: memory and disk after 100,000 expressions.
//!
//! Every time is that of the whole command, with start-up, reduction and the report.

#[path = "speed/measure.rs"]
mod measure;

use fortsmith_oracle::record::{Finding, Kind, Severity, Summary};
use measure::{Measured, campaign};
use std::time::Instant;

const FORTSMITH: &str = env!("CARGO_BIN_EXE_fortsmith");
const ON_RECORD: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../corpus/expectations.toml");
const BASELINE_PROGRAMS: u32 = 100;
const PARTS: [(&str, fn()); 6] =
    [("rate", rate), ("small", small), ("ratio", ratio), ("rare", rare), ("night", night), ("size", size)];
const USUAL_PARTS: usize = 4;

fn main() {
    let named: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    assert!(named.iter().all(|name| PARTS.iter().any(|part| part.0 == name)), "there is no such part");
    for (place, (name, part)) in PARTS.into_iter().enumerate() {
        if named.iter().any(|own| own == name) || (named.is_empty() && place < USUAL_PARTS) {
            println!("{name}:");
            part();
        }
    }
}

/// One core, with the corpus's findings on record.
fn for_a_time(dialect: &str, time: &str) -> Measured {
    let arguments = ["--seed", "1", "--compiler", "gfortran -O0", "--expectations", ON_RECORD];
    campaign(&[&arguments[..], &["--dialect", dialect, "--time", time]].concat(), 1, None)
}

fn rate() {
    // A shared machine's pace drifts, so the baseline is taken before and after.
    let (before, measured) = (baseline(), for_a_time("f77", "90s"));
    let baseline = 2.0 / (1.0 / before + 1.0 / baseline());
    let record = &measured.summary.compilers[0];
    let [expressions, results] = [record.expressions, record.results].map(|count| count as f64 / measured.seconds);
    println!("  baseline: {baseline:.1} expressions a second");
    println!("  {expressions:.0} expressions a second: {:.1} times the baseline", expressions / baseline);
    println!("  {results:.0} results a second: {:.0} times", results / baseline);
    println!(
        "  the compiler alone would give {:.1} times",
        record.expressions as f64 / measured.commands.batches / baseline
    );
    show_time("f77", &measured);
}

fn small() {
    let folder = tempfile::tempdir().unwrap();
    let record = folder.path().join("known.toml").display().to_string();
    let arguments = ["--seed", "1", "--count", "6000", "--compiler", "gfortran -O0", "--expectations", &record];
    campaign(&[&arguments[..], &["--update-expectations"]].concat(), 1, None);
    let measured = campaign(&arguments, 1, None);
    assert_eq!(measured.summary.failures(false).count(), 0, "a violation is not on record");
    let share = 100.0 * measured.commands.small_programs() / measured.commands.total();
    println!("  {share:.0}% of the time in commands went to small programs");
    show_time("f77", &measured);
}

fn ratio() {
    for dialect in ["f77", "f2018", "gnu", "sun"] {
        show_time(dialect, &for_a_time(dialect, "90s"));
    }
}

fn show_time(dialect: &str, Measured { seconds, own_cpu, commands, summary, .. }: &Measured) {
    let measure::Commands { batches, programs, isolating, triage, invalid, probing } = commands;
    println!(
        "  {dialect}: {:.2} times the compiler's own on its batches, for {} expressions",
        seconds / batches,
        summary.compilers[0].expressions
    );
    println!(
        "    of {seconds:.1} s: batches {batches:.1}, their programs {programs:.1}, isolating {isolating:.1}, \
         triage {triage:.1}, invalid cases {invalid:.1}, probing {probing:.1}, the harness {own_cpu:.1}"
    );
}

/// gfortran 12 is reported to give a wrong value for some expression of two operators from -O1 on. The expression is not written
/// down here, lest the generator be fitted to it. No other known wrong value in `f77` is blamed on that level.
fn rare() {
    let is_caught = |summary: &Summary| summary.findings.iter().any(is_of_the_optimiser);
    let arguments = ["--seed", "1", "--time", "10m", "--compiler", "gfortran -O1", "--expectations", ON_RECORD];
    let Measured { summary, seconds, .. } = campaign(&arguments, 1, Some(is_caught));
    let found =
        summary.findings.iter().find(|finding| is_of_the_optimiser(finding)).map_or("MISSED".to_owned(), |own| {
            format!("{}, brought on by {}", own.expression, own.evidence.blame.flags_in_words().unwrap_or_default())
        });
    println!("  {seconds:.0} s, {} expressions: {found}", summary.compilers[0].expressions);
    summary.cells.iter().for_each(|cells| println!("  {} of {} {} were tried", cells.tried, cells.total, cells.name));
}

fn is_of_the_optimiser(finding: &Finding) -> bool {
    let needs_a_level = finding.evidence.blame.needs.first().is_some_and(|flag| flag == "-O1");
    finding.kind == Kind::WrongValue && finding.evidence.operators == 2 && needs_a_level
}

/// `make current-compilers` gets the two compilers.
fn night() {
    const PARTS_OF_THE_HOUR: usize = 6;
    let compilers = ["--compiler", "gfortran-16 -O2", "--compiler", "flang-23 -O2"];
    let measured =
        campaign(&[&["--seed", "1", "--dialect", "f2018", "--time", "1h"], &compilers[..]].concat(), 1, None);
    let run = &measured.summary.runs[0];
    for (part, memory) in (1_u32..).zip(measured.memory.chunks(measured.memory.len().div_ceil(PARTS_OF_THE_HOUR))) {
        let end = run.seconds * f64::from(part) / PARTS_OF_THE_HOUR as f64;
        let sample = run.samples.iter().rfind(|sample| sample.seconds <= end).cloned().unwrap_or_default();
        println!(
            "  by {:.0} min: {} expressions, {} distinct violations, at most {} MB",
            end / 60.0,
            sample.expressions,
            sample.violations,
            memory.iter().max().unwrap_or(&0)
        );
    }
    show_time("f2018", &measured);
    let kept = concat!(env!("CARGO_TARGET_TMPDIR"), "/night").as_ref();
    std::fs::create_dir_all(kept).unwrap();
    measured.summary.write(kept).unwrap();
    println!("  the plot: {}", fortsmith_reports::write(&measured.summary, None, kept).unwrap().display());
}

fn size() {
    let measured = campaign(&["--seed", "1", "--count", "100000", "--compiler", "gfortran -O0"], 2, None);
    let Measured { summary, seconds, peak_megabytes, folder_kilobytes, .. } = measured;
    let record = &summary.compilers[0];
    println!(
        "  {} results ({} undecided) in {seconds:.0} s: peak memory {peak_megabytes} MB, folder {folder_kilobytes} kB",
        record.results, record.verdicts.undecided
    );
    for finding in summary.findings.iter().filter(|finding| finding.verdict == Severity::Violation) {
        println!(
            "  {} {}: {} {}",
            finding.count,
            finding.cause,
            finding.expression,
            finding.evidence.operands.join(" ")
        );
    }
}

/// Expressions a second, when each is compiled and run as a program of its own.
fn baseline() -> f64 {
    let folder = tempfile::tempdir().unwrap();
    let programs = duct::cmd!(FORTSMITH, "generate", "--count", BASELINE_PROGRAMS.to_string(), "--out", folder.path())
        .read()
        .unwrap();
    let started = Instant::now();
    for program in programs.lines() {
        duct::cmd!("taskset", "-c", "0", "sh", "-c", "gfortran -O0 -w \"$0\" -o program && ./program", program)
            .dir(folder.path())
            .stdout_null()
            .run()
            .unwrap();
    }
    f64::from(BASELINE_PROGRAMS) / started.elapsed().as_secs_f64()
}
