//! Measures the reference on whole programs, and how many generated loops gfortran vectorises. Linux only: it reads
//! `/proc`.
//!
//! `cargo bench --bench programs` measures the reference, and `-- loops CASES` the generated loops.

use fortsmith_oracle::record::Summary;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const FORTSMITH: &str = env!("CARGO_BIN_EXE_fortsmith");

/// Stands in for gfortran, and keeps each batch with what the vectoriser said of it.
const RECORDER: &str = r#"#!/bin/sh
[ -f batch.f ] || exec gfortran "$@"
cp batch.f "$0-$$.f"
exec gfortran "-fopt-info-vec-optimized=$0-$$.said" "$@"
"#;

/// Three assignments and two conditions. The step of the loop is not counted.
const BODY: &str =
    "a(i) = a(i)*0.5 + b(i)\nk = k + i - j\nx = x + 1.0\nif (k > 100000) k = 0\nif (k < -100000) k = 0\n";
const STATEMENTS_IN_BODY: u64 = 5;

#[derive(Clone, Copy)]
struct Size {
    rounds: u64,
    elements: u64,
    copies_of_body: u64,
}

fn main() {
    if std::env::args().any(|word| word == "loops") {
        return loops(std::env::args().find_map(|word| word.parse().ok()).unwrap_or(2_500));
    }
    let usual = Size { rounds: 400, elements: 1_000, copies_of_body: 1 };
    let (wide, long) =
        (Size { rounds: 10, elements: 40_000, ..usual }, Size { rounds: 1, elements: 100, copies_of_body: 400 });
    for (what, small, large) in [
        ("trips", usual, Size { rounds: 10 * usual.rounds, ..usual }),
        ("elements", wide, Size { elements: 10 * wide.elements, ..wide }),
        ("lines", long, Size { copies_of_body: 10 * long.copies_of_body, ..long }),
    ] {
        let (small, large) = (run(small), run(large));
        println!(
            "ten times the {what}: {:.1} times the time, {:.1} times the memory",
            large.0 / small.0,
            large.1 / small.1
        );
    }
}

/// The seconds and the megabytes that `eval --file` takes, from its start to its end.
fn run(Size { rounds, elements, copies_of_body }: Size) -> (f64, f64) {
    let folder = tempfile::tempdir().unwrap();
    let (path, body) = (folder.path().join("program.f90"), BODY.repeat(copies_of_body as usize));
    let head = format!("real a({elements}), b({elements})\na = 1.5; b = 0.25; x = 0; k = 0\n");
    let loops = format!("do j = 1, {rounds}\ndo i = 1, {elements}\n{body}end do\nend do\n");
    std::fs::write(&path, head + &loops + "print *, a(1), k, x\nend\n").unwrap();
    let started = Instant::now();
    let mut command = Command::new(FORTSMITH);
    let mut child =
        command.args(["eval", "--dialect", "f2018", "--file"]).arg(&path).stdout(Stdio::null()).spawn().unwrap();
    let mut megabytes = 0.0;
    while child.try_wait().unwrap().is_none() {
        megabytes = peak_megabytes(child.id()).unwrap_or(megabytes);
        std::thread::sleep(Duration::from_millis(1));
    }
    assert!(child.wait().unwrap().success());
    let (seconds, statements) =
        (started.elapsed().as_secs_f64(), rounds * elements * copies_of_body * STATEMENTS_IN_BODY);
    let millions = statements as f64 / seconds / 1e6;
    println!("  {statements} statements in {seconds:.2} s, {millions:.1} million a second, in {megabytes:.0} MB");
    (seconds, megabytes)
}

fn peak_megabytes(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.split_whitespace().next()?;
    Some(kilobytes.parse::<f64>().ok()? / 1024.0)
}

fn loops(count: u64) {
    let folder = tempfile::tempdir().unwrap();
    let (recorder, out) = (folder.path().join("gfortran"), folder.path().join("run"));
    std::fs::write(&recorder, RECORDER).unwrap();
    std::fs::set_permissions(&recorder, std::fs::Permissions::from_mode(0o755)).unwrap();
    let compiler = format!("{} -O3 -march=native", recorder.display());
    let mut command = Command::new(FORTSMITH);
    command.args(["fuzz", "--dialect", "f2018", "--only", "loops", "--seed", "1", "--count", &count.to_string()]);
    command.args(["--compiler", &compiler, "--out"]).arg(&out).status().unwrap();
    let batches = Summary::read(&out).unwrap().runs[0].batches as usize;
    // The campaign's own batches are the largest sources. The others are of the search for a failure and of reduction.
    let mut sources: Vec<_> = folder.path().read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    sources.retain(|source| source.extension().is_some_and(|extension| extension == "f"));
    sources.retain(|source| source.with_extension("said").exists());
    sources.sort_by_key(|source| std::cmp::Reverse(source.metadata().unwrap().len()));
    let entries: Vec<bool> = sources.iter().take(batches).flat_map(|source| vectorised(source)).collect();
    let (some, all) = (entries.iter().filter(|&&is_vectorised| is_vectorised).count(), entries.len());
    println!("a DO was vectorised in {some} of {all} entries ({:.0}%)", 100.0 * some as f64 / all as f64);
}

/// For each entry of a batch, whether one of its DO loops was vectorised. An entry's procedures stand before its
/// subroutine. The loops that a compiler makes for an array expression do not count.
fn vectorised(source: &Path) -> Vec<bool> {
    let said = std::fs::read_to_string(source.with_extension("said")).unwrap();
    let reports = said.lines().filter(|line| line.starts_with("batch.f:") && line.contains("loop vectorized"));
    let lines: Vec<usize> = reports.filter_map(|line| line.split(':').nth(1)?.parse().ok()).collect();
    let (mut entries, mut is_vectorised, mut is_in_entry, mut depth) = (Vec::new(), false, false, 0);
    for (number, line) in (1..).zip(std::fs::read_to_string(source).unwrap().lines()) {
        let statement = line.get(6..).unwrap_or_default();
        is_in_entry |= statement.starts_with("SUBROUTINE ZZS");
        depth += i32::from(statement.starts_with("DO ") && statement.contains(" = "));
        is_vectorised |= depth > 0 && lines.contains(&number);
        depth -= i32::from(statement == "END DO");
        if statement == "END" && std::mem::take(&mut is_in_entry) {
            entries.push(std::mem::take(&mut is_vectorised));
        }
    }
    entries
}
