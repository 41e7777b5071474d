//! Measures the reference on whole programs, and how many generated loops gfortran vectorises. Linux only: it reads
//! `/proc`.
//!
//! `cargo bench --bench programs` measures the reference, and `-- loops CASES` the generated loops.

use fortsmith_engine::{Case, Dialect};
use fortsmith_generator::{Generator, Only};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const FORTSMITH: &str = env!("CARGO_BIN_EXE_fortsmith");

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
        return loops(std::env::args().find_map(|word| word.parse().ok()).unwrap_or(500));
    }
    let usual = Size { rounds: 400, elements: 1_000, copies_of_body: 1 };
    let (wide, long) =
        (Size { rounds: 10, elements: 40_000, ..usual }, Size { rounds: 1, elements: 100, copies_of_body: 400 });
    for (what, small, large) in [
        ("trips", usual, Size { rounds: 10 * usual.rounds, ..usual }),
        ("elements", wide, Size { elements: 10 * wide.elements, ..wide }),
        ("lines", long, Size { copies_of_body: 10 * long.copies_of_body, ..long }),
    ] {
        let (small, large) = (best(small), best(large));
        println!(
            "ten times the {what}: {:.1} times the time, {:.1} times the memory",
            large.0 / small.0,
            large.1 / small.1
        );
    }
}

/// The fastest of three runs, since a shared machine's pace drifts.
fn best(size: Size) -> (f64, f64) {
    let (seconds, megabytes) = (0..3).map(|_| run(size)).min_by(|one, other| one.0.total_cmp(&other.0)).unwrap();
    let statements = size.rounds * size.elements * size.copies_of_body * STATEMENTS_IN_BODY;
    let millions = statements as f64 / seconds / 1e6;
    println!("  {statements} statements in {seconds:.2} s, {millions:.1} million a second, in {megabytes:.0} MB");
    (seconds, megabytes)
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
    (started.elapsed().as_secs_f64(), megabytes)
}

fn peak_megabytes(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.split_whitespace().next()?;
    Some(kilobytes.parse::<f64>().ok()? / 1024.0)
}

fn loops(count: u64) {
    let (folder, generator) = (tempfile::tempdir().unwrap(), Generator::new(Dialect::F2018).only(Only::Loops).unwrap());
    let some = generator.cases(1, 0..count).filter(|case| is_vectorised(case, folder.path())).count();
    println!("a DO was vectorised in {some} of {count} cases ({:.0}%)", 100.0 * some as f64 / count as f64);
}

/// The operands are put in COMMON, where the compiler cannot see their values, as it cannot in a campaign. The loops
/// that it makes for an array expression do not count.
fn is_vectorised(case: &Case, folder: &Path) -> bool {
    let (mut program, mut operands) = (case.program.clone(), case.operands.clone());
    operands.dedup();
    program.main.commons.extend((!operands.is_empty()).then(|| ("OPERANDS".to_owned(), operands)));
    let source = program.source();
    std::fs::write(folder.join("case.f90"), &source).unwrap();
    let mut command = Command::new("gfortran");
    command.args(["-O3", "-march=native", "-fopt-info-vec-optimized", "-w", "-c", "case.f90"]).current_dir(folder);
    let said = String::from_utf8_lossy(&command.output().unwrap().stderr).into_owned();
    let reports = said.lines().filter(|line| line.contains("loop vectorized"));
    let lines: Vec<usize> = reports.filter_map(|line| line.split(':').nth(1)?.parse().ok()).collect();
    let mut depth = 0;
    (1..).zip(source.lines().map(str::trim)).any(|(number, statement)| {
        depth += i32::from(statement.starts_with("DO "));
        let is_reported = depth > 0 && lines.contains(&number);
        depth -= i32::from(statement == "END DO");
        is_reported
    })
}
