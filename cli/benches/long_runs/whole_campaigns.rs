//! Campaigns of a size at which a generator meets a rare fault by itself. They are too long for `.ci/run` as well.

use crate::Sandbox;
use crate::planted::{self, Fault};
use crate::sandbox::resuming::one_record_however_it_is_run;
use serde_json::Value;

#[test]
fn jobs_shards_and_kills_do_not_change_the_record() {
    let whole = one_record_however_it_is_run("fuzz --seed 3 --count 800 --compiler gfortran", 20);
    assert_eq!(whole["compilers"][0]["expressions"], 800);
    assert!(whole["cells"][0]["tried"].as_u64() > Some(400));
}

#[test]
fn jobs_shards_and_kills_do_not_change_the_record_in_fortran_2018() {
    let whole = one_record_however_it_is_run("fuzz --dialect f2018 --seed 3 --count 60 --compiler gfortran", 5);
    assert!(whole["findings"].as_array().unwrap().len() > 1, "the campaign must have something to recognise");
}

#[test]
fn fuzz_honours_expectations() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("MIN", r#"sed -i 's/MIN/MAX/g' "$f""#);
    let fuzz = "fuzz --seed 1 --count 300 --compiler ./wrapper --expectations known.toml";
    sandbox.write("known.toml", "");
    sandbox.line(fuzz).exits(1);
    sandbox.line(&format!("{fuzz} --update-expectations")).exits(0);
    sandbox.line(fuzz).exits(0).says("(known)");
}

#[test]
fn a_crash_in_a_chain_of_generated_cases_costs_the_others_nothing() {
    let sandbox = Sandbox::new();
    let (name, signature) = ("_gfortran_string_index", "long @(long n, char *s, long m, char *t, int b)");
    let crash = Fault::Library { name, signature, arguments: "n, s, m, t, b", fault: "abort()" };
    planted::wrapper(sandbox.0.path(), &[crash]);
    sandbox.line("fuzz --seed 1 --count 1000 --compiler ./planted --compiler gfortran --out out").exits(1);
    assert!(sandbox.violations("out").iter().any(|finding| finding["cause"] == "run-crash-index-character"));
    let summary = sandbox.summary("out");
    let count = |compiler: usize, key: &str| summary["compilers"][compiler][key].as_u64().unwrap();
    assert_eq!(count(0, "results") + count(0, "set_aside"), count(1, "results"));
    assert!(count(0, "set_aside") < count(1, "results") / 20);
}

/// Fuzzes for 2,000 expressions, and gives the violations that the real gfortran does not have.
fn planted_findings(substitution: &'static str) -> Vec<Value> {
    let sandbox = Sandbox::new();
    planted::wrapper(sandbox.0.path(), &[Fault::Source(substitution)]);
    sandbox.line("fuzz --seed 1 --count 2000 --compiler ./planted --out out").exits(1);
    sandbox
        .violations("out")
        .into_iter()
        .filter(|finding| sandbox.reproduce("out", finding, "gfortran") == Some(0))
        .collect()
}

#[track_caller]
fn is_caught_as(substitution: &'static str, cause: &str) {
    let causes: Vec<Value> = planted_findings(substitution).iter().map(|finding| finding["cause"].clone()).collect();
    assert!(causes.iter().any(|found| found.as_str().unwrap().contains(cause)), "{causes:?}");
}

#[test]
fn halving_as_a_real_product() {
    is_caught_as(r"s/(?<![*\/])($I)\/2(?=\*(?:$X|$D|$Z))/0.5*$1/g", "forbidden-rewrite-integer-division-as-real");
}

#[test]
fn a_real_quotient_as_an_integer_one() {
    is_caught_as(
        r"s/(?<![*\/])($X|$D|$Z)\*($I)\/($I)(?!\*\*)/$1*($2\/$3)/g",
        "forbidden-rewrite-real-division-as-integer",
    );
}

#[test]
fn an_integer_quotient_as_a_real_one() {
    is_caught_as(
        r"s/(?<![*\/])($I)\/($I)\/($X|$D|$Z)(?!\*\*)/$1\/($2*$3)/g",
        "forbidden-rewrite-integer-division-as-real",
    );
}

#[test]
fn factoring_out_of_parentheses() {
    is_caught_as(r"s/$B\(($X|$D)\*($X|$D)\)-\(\1\*($X|$D)\)(?![*\/])/$1*($2-$3)/g", "forbidden-rewrite-factoring");
}

#[test]
fn distribution_over_parentheses() {
    is_caught_as(r"s/$B($X|$D)\*\(($X|$D)-($X|$D)\)(?![*\/])/$1*$2-$1*$3/g", "forbidden-rewrite-distribution");
}

#[test]
fn double_precision_computed_in_single() {
    is_caught_as(r"s/(?<![*\/])($D)\*($D)(?!\*\*)/DBLE(REAL($1)*REAL($2))/g", "wrong-value-multiply-real");
}
