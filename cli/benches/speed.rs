//! Measures a campaign beside the baseline, one program for each expression, and beside the compiler's own
//! time on the same batches. Linux only: it reads `/proc`, and pins to one core with `taskset`.
//!
//! `cargo bench --bench speed [-- EXPRESSIONS]`

use fortsmith_oracle::record::Summary;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const FORTSMITH: &str = env!("CARGO_BIN_EXE_fortsmith");
const BASELINE_PROGRAMS: u32 = 100;
/// The unit of the times in `/proc`, on every Linux.
const TICKS: f64 = 100.0;

struct Measured {
    summary: Summary,
    own_cpu: f64,
    children_cpu: f64,
    peak_kilobytes: u64,
    folder_bytes: u64,
}

fn main() {
    let count: u64 = std::env::args().find_map(|word| word.parse().ok()).unwrap_or(20_000);
    let baseline = baseline();
    println!("baseline: {baseline:.1} expressions a second");
    let one = campaign("gfortran -O0", count, 1);
    for (name, measured) in [("-O0", &one), ("-O2", &campaign("gfortran -O2", count / 2, 1))] {
        let (run, record) = (&measured.summary.runs[0], &measured.summary.compilers[0]);
        let seconds = run.seconds - run.reducing_seconds;
        let (expressions, results) = (record.expressions as f64 / seconds, record.results as f64 / seconds);
        println!(
            "{name}, one core, reduction aside: {expressions:.0} expressions ({:.0} times the baseline) and {results:.0} results ({:.0} times) a second",
            expressions / baseline,
            results / baseline
        );
        println!(
            "  of {:.1} s: reduction {:.1} s; CPU in the compiler and its programs {:.1} s, in the harness {:.1} s ({:.1}%)",
            run.seconds,
            run.reducing_seconds,
            measured.children_cpu,
            measured.own_cpu,
            100.0 * measured.own_cpu / (measured.own_cpu + measured.children_cpu)
        );
        println!(
            "  peak memory {} MB, summary.json {} kB",
            measured.peak_kilobytes / 1024,
            measured.folder_bytes / 1024
        );
    }
    println!(
        "two jobs: {:.2} times one",
        one.summary.runs[0].seconds / campaign("gfortran -O0", count, 2).summary.runs[0].seconds
    );
}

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

fn campaign(compiler: &str, count: u64, jobs: usize) -> Measured {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new("taskset");
    command.args(["-c", &format!("0-{}", jobs - 1), FORTSMITH, "fuzz", "--seed", "1", "--compiler", compiler]);
    let mut child = command
        .args(["--count", &count.to_string(), "--jobs", &jobs.to_string(), "--out"])
        .arg(folder.path())
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    let read =
        |name: &str| std::fs::read_to_string(Path::new("/proc").join(child.id().to_string()).join(name)).unwrap();
    let mut peak_kilobytes = 0;
    // A process that has ended, but has not been waited for, still shows its final times.
    let fields: Vec<f64> = loop {
        std::thread::sleep(Duration::from_millis(100));
        let peak = read("status")
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse().ok());
        peak_kilobytes = peak.unwrap_or(peak_kilobytes);
        if let Some((_, rest)) = read("stat").split_once(") Z ") {
            break rest.split(' ').skip(10).take(4).map(|ticks| ticks.parse::<f64>().unwrap() / TICKS).collect();
        }
    };
    child.wait().unwrap();
    let folder_bytes = folder.path().join("summary.json").metadata().unwrap().len();
    Measured {
        summary: Summary::read(folder.path()).unwrap(),
        own_cpu: fields[0] + fields[1],
        children_cpu: fields[2] + fields[3],
        peak_kilobytes,
        folder_bytes,
    }
}
