//! Runs one campaign on chosen cores, and reads from its log and from `/proc` where its time and memory went.

use crate::FORTSMITH;
use fortsmith_oracle::record::Summary;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

/// The unit of the times in `/proc`, on every Linux.
const TICKS: f64 = 100.0;

pub struct Measured {
    pub summary: Summary,
    /// From the start of the process to its end, with probing and the report.
    pub seconds: f64,
    pub own_cpu: f64,
    pub commands: Commands,
    /// The resident memory in megabytes, ten times a second.
    pub memory: Vec<u64>,
    pub peak_megabytes: u64,
    pub folder_kilobytes: u64,
}

/// The seconds in the commands that a campaign started, by what they were for.
#[derive(Default)]
pub struct Commands {
    /// Compiling and linking each batch for the first time.
    pub batches: f64,
    /// Running what that gave.
    pub programs: f64,
    /// Compiling and running a batch again in parts, after some of it was refused or crashed the compiler.
    pub isolating: f64,
    /// Small programs: recognising, reducing, confirming and blaming; invalid cases; and probing.
    pub triage: f64,
    pub invalid: f64,
    pub probing: f64,
}

/// Runs `fortsmith fuzz` with these arguments, on as many cores as jobs, until it ends or its record `is_enough`.
pub fn campaign(arguments: &[&str], jobs: usize, is_enough: Option<fn(&Summary) -> bool>) -> Measured {
    let folder = tempfile::tempdir().unwrap();
    let (out, log) = (folder.path().join("out"), folder.path().join("log"));
    let mut command = Command::new("taskset");
    command.args(["-c", &format!("0-{}", jobs - 1), FORTSMITH, "fuzz", "-v", "--jobs", &jobs.to_string()]);
    command.args(arguments).arg("--out").arg(&out).stdout(Stdio::null()).stderr(File::create(&log).unwrap());
    let (started, mut child) = (Instant::now(), command.spawn().unwrap());
    let id = child.id().to_string();
    let read = |name: &str| std::fs::read_to_string(Path::new("/proc").join(&id).join(name)).unwrap();
    let megabytes = |key: &str| -> Option<u64> {
        let kilobytes = |line: &str| line.strip_prefix(key)?.split_whitespace().next()?.parse::<u64>().ok();
        Some(read("status").lines().find_map(kilobytes)? / 1024)
    };
    let (mut memory, mut peak_megabytes) = (Vec::new(), 0);
    // A process that has ended, but has not been waited for, still shows its final times.
    let own_cpu: f64 = loop {
        std::thread::sleep(Duration::from_millis(100));
        memory.extend(megabytes("VmRSS:"));
        peak_megabytes = megabytes("VmHWM:").unwrap_or(peak_megabytes);
        if let Some((_, rest)) = read("stat").split_once(") Z ") {
            break rest.split(' ').skip(10).take(2).map(|ticks| ticks.parse::<f64>().unwrap() / TICKS).sum();
        }
        let is_time_to_look = memory.len().is_multiple_of(20);
        if is_enough.is_some_and(|test| is_time_to_look && Summary::read(&out).is_ok_and(|summary| test(&summary))) {
            duct::cmd!("sh", "-c", "kill $0", &id).run().unwrap();
        }
    };
    let seconds = started.elapsed().as_secs_f64();
    child.wait().unwrap();
    let (summary, folder_kilobytes) = (Summary::read(&out).unwrap(), bytes_below(&out) / 1024);
    Measured { summary, seconds, own_cpu, commands: Commands::in_log(&log), memory, peak_megabytes, folder_kilobytes }
}

impl Commands {
    /// A line of the log gives the stages that a command was started in, the command, and its time.
    fn in_log(log: &Path) -> Commands {
        let mut commands = Commands::default();
        for line in BufReader::new(File::open(log).unwrap()).lines().map(Result::unwrap) {
            let Some((command, seconds)) = line.rsplit_once(", after ").and_then(|(a, b)| Some((a, seconds(b)?)))
            else {
                continue;
            };
            let stages = command.split_whitespace().nth(2).unwrap_or_default();
            *match stages {
                _ if !stages.starts_with("batch") => &mut commands.probing,
                _ if stages.contains(":triage") => &mut commands.triage,
                _ if stages.contains(":invalid") => &mut commands.invalid,
                _ if stages.contains(":isolating") => &mut commands.isolating,
                _ if command.contains("/program: ") => &mut commands.programs,
                _ => &mut commands.batches,
            } += seconds;
        }
        commands
    }

    pub fn small_programs(&self) -> f64 {
        self.triage + self.invalid + self.probing
    }

    pub fn total(&self) -> f64 {
        self.batches + self.programs + self.isolating + self.small_programs()
    }
}

fn seconds(text: &str) -> Option<f64> {
    let units = [("µs", 1e-6), ("ms", 1e-3), ("s", 1.0)];
    units.into_iter().find_map(|(unit, scale)| Some(text.strip_suffix(unit)?.parse::<f64>().ok()? * scale))
}

fn bytes_below(path: &Path) -> u64 {
    match path.read_dir() {
        Ok(entries) => entries.map(|entry| bytes_below(&entry.unwrap().path())).sum(),
        Err(_) => path.metadata().unwrap().len(),
    }
}
