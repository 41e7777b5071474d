//! Cuts a campaign up and kills it, to see that its record depends on its seed alone.

use super::Sandbox;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use serde_json::Value;
use std::time::Duration;

/// Runs a campaign whole, in four shards, and through so many kills. Gives the record that they all come to.
pub fn one_record_however_it_is_run(fuzz: &str, kills: u64) -> Value {
    let sandbox = Sandbox::new();
    sandbox.line(&format!("{fuzz} --jobs 1 --out whole"));
    let whole = record(&sandbox, "whole");
    for shard in 1..=4 {
        sandbox.line(&format!("{fuzz} --jobs 2 --shard {shard}/4 --out shard{shard}"));
    }
    sandbox.line("report shard3 shard1 shard4 shard2 --out merged");
    assert_eq!(record(&sandbox, "merged"), whole);
    sandbox.line("report shard1 shard3 shard4 --out partial").says("shard 2/4 of seed 3 is missing");
    sandbox.line("report shard1 merged --out twice").exits(2);
    // Each kill comes at another moment after the run has taken its folder, and the kills spread over its batches.
    let mut moments = ChaCha8Rng::seed_from_u64(1);
    let recorded = || std::fs::read(sandbox.path("out/summary.json")).unwrap_or_default();
    for kill in 1..=kills {
        let (before, running) = (recorded(), launch(&sandbox, &format!("{fuzz} --jobs 1 --out out")));
        wait_until(&running, || recorded() != before);
        let batches = || sandbox.summary("out")["runs"][0]["batches"].as_u64();
        wait_until(&running, || batches() >= Some(5 * kill / kills));
        std::thread::sleep(Duration::from_millis(moments.next_u64() % 300));
        running.kill().unwrap();
        running.wait().unwrap();
    }
    sandbox.line(&format!("{fuzz} --out out"));
    assert_eq!(record(&sandbox, "out"), whole);
    assert!(sandbox.read("out/index.html").contains("<polyline"), "the report plots the run against time");
    whole
}

fn record(sandbox: &Sandbox, folder: &str) -> Value {
    let mut summary = sandbox.summary(folder);
    summary["runs"].take();
    // A crashing compiler prints the addresses at which its libraries happened to be loaded.
    for finding in summary["findings"].as_array_mut().unwrap() {
        let words = finding["detail"].as_str().unwrap().split_whitespace().filter(|word| !word.starts_with("0x"));
        finding["detail"] = words.collect();
        // So does its whole output, and a faulty program may print whatever was in memory.
        finding["trials"].as_array_mut().into_iter().flatten().for_each(|trial| drop(trial["output"].take()));
    }
    summary
}

pub fn launch(sandbox: &Sandbox, line: &str) -> duct::Handle {
    std::fs::create_dir_all(sandbox.path("scratch")).unwrap();
    sandbox.command(&line.split(' ').collect::<Vec<_>>()).env("TMPDIR", sandbox.path("scratch")).start().unwrap()
}

#[track_caller]
pub fn wait_until(running: &duct::Handle, condition: impl Fn() -> bool) {
    while !condition() {
        assert!(
            running.wait_timeout(Duration::from_millis(20)).unwrap().is_none() || condition(),
            "the run ended early"
        );
    }
}
