//! A campaign's record depends on its seed alone, whatever happens to the run.

use crate::sandbox::resuming::{launch, one_record_however_it_is_run, wait_until};
use crate::{Ran, Sandbox};

/// Starts a campaign that will not end by itself, and waits until it has recorded a batch.
fn start(sandbox: &Sandbox, line: &str) -> duct::Handle {
    let running = launch(sandbox, line);
    wait_until(&running, || {
        sandbox.path("out/summary.json").exists() && sandbox.summary("out")["compilers"][0]["results"] != 0
    });
    running
}

#[test]
fn jobs_shards_and_kills_do_not_change_the_record() {
    let whole = one_record_however_it_is_run("fuzz --seed 3 --count 200 --compiler gfortran", 5);
    assert_eq!(whole["compilers"][0]["expressions"], 200);
    assert!(whole["cells"][0]["tried"].as_u64() > Some(100));
}

#[test]
fn a_signal_ends_the_run_cleanly_and_a_folder_has_one_writer() {
    let sandbox = Sandbox::new();
    let line = "fuzz --seed 3 --time 1h --jobs 1 --compiler gfortran --out out";
    let running = start(&sandbox, line);
    sandbox.line(line).exits(2).says("another run is writing");
    duct::cmd!("sh", "-c", "kill $0", running.pids()[0].to_string()).run().unwrap();
    Ran::from(running.wait().unwrap()).says("Stopped early").says("exact");
    assert_eq!(sandbox.path("scratch").read_dir().unwrap().count(), 0);
    let before = sandbox.read("out/summary.json");
    sandbox.line("fuzz --seed 4 --time 1h --compiler gfortran --out out").exits(2).says("another seed");
    assert_eq!(sandbox.read("out/summary.json"), before);
}

#[test]
fn a_compiler_that_vanishes_is_no_finding() {
    let sandbox = Sandbox::new();
    sandbox.script("real", r#"exec gfortran "$@""#);
    sandbox.script("wrapper", r#"exec "$(dirname "$0")/real" "$@""#);
    let running = start(&sandbox, "fuzz --seed 3 --time 1h --jobs 1 --compiler ./wrapper --out out");
    std::fs::remove_file(sandbox.path("real")).unwrap();
    Ran::from(running.wait().unwrap()).exits(2).says("not found");
    assert!(
        sandbox
            .violations("out")
            .iter()
            .all(|finding| !["rejects-valid", "compiler-crash"].contains(&finding["kind"].as_str().unwrap()))
    );
}

#[test]
fn a_full_disk_loses_nothing_that_was_recorded() {
    let sandbox = Sandbox::new();
    let running = start(&sandbox, "fuzz --seed 3 --time 1h --jobs 1 --compiler gfortran --out out");
    // The next record is written under this name, and the device takes no byte.
    while std::os::unix::fs::symlink("/dev/full", sandbox.path("out/summary.json.new")).is_err() {}
    Ran::from(running.wait().unwrap()).exits(2).says("No space left on device");
    assert!(sandbox.summary("out")["compilers"][0]["results"].as_u64() > Some(0));
}

#[test]
fn a_damaged_or_newer_folder_is_named() {
    let sandbox = Sandbox::new();
    std::fs::create_dir(sandbox.path("run")).unwrap();
    sandbox.write("run/summary.json", r#"{"format": 1, "compil"#);
    sandbox.line("report run --out out").exits(2).says("run/summary.json: damaged");
    sandbox.write("run/summary.json", r#"{"format": 2}"#);
    sandbox.line("report run --out out").exits(2).says("format 2 is newer");
}

#[test]
fn a_run_that_judges_nothing_exits_2() {
    Sandbox::new().line("fuzz --seed 1 --count 0 --compiler gfortran").exits(2).says("nothing was judged");
}

#[test]
fn exhaustive_and_invalid_runs_count_what_they_exercised() {
    let sandbox = Sandbox::new();
    sandbox.line("fuzz --exhaustive 1 --count 300 --compiler gfortran --out all");
    assert!(sandbox.summary("all")["coverage"].as_object().unwrap().len() > 100);
    sandbox
        .line("fuzz --invalid --seed 1 --count 8 --compiler gfortran --out invalid")
        .exits(0)
        .says("consecutive-operators");
}

#[test]
fn a_run_of_one_sort_of_case_is_not_resumed_as_another() {
    let sandbox = Sandbox::new();
    let line = "fuzz --dialect f2018 --seed 1 --count 2 --compiler gfortran --out out";
    sandbox.line(&format!("{line} --only scalars"));
    assert_eq!(sandbox.summary("out")["runs"][0]["kind"], "fuzz-scalars");
    let before = sandbox.read("out/summary.json");
    sandbox.line(&format!("{line} --only arrays")).exits(2);
    assert_eq!(sandbox.read("out/summary.json"), before);
    sandbox.line("generate --only arrays").exits(2).says("f77 has no array expressions");
}
