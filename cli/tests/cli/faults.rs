//! Faults that are planted in gfortran, and gfortran's own, are each reported once and as the right kind.

use crate::Sandbox;
use crate::planted::{self, Fault};
use serde_json::Value;

/// Only its second item holds a power.
const CASE: &str = "I = 3; J = 2; X = 1.5; PRINT *, I+J; PRINT *, (I+1)*I**J-J; PRINT *, X*2.0; END";

/// Checks `CASE` under `./wrapper`, and gives the one violation.
fn only_violation(sandbox: &Sandbox) -> Value {
    sandbox.program("case.f", CASE);
    sandbox
        .write("fortsmith.toml", "[compilers.wrapped]\ncompile = './wrapper'\ncompile-seconds = 3\nrun-seconds = 1\n");
    sandbox.line("check case.f --compiler wrapped --out out").exits(1);
    let mut violations = sandbox.violations("out");
    assert_eq!(violations.len(), 1, "{violations:#?}");
    assert!(
        sandbox.summary("out")["compilers"][0]["verdicts"]["exact"].as_u64() >= Some(6),
        "the other items keep their verdicts"
    );
    violations.remove(0)
}

#[test]
fn a_wrong_value() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on(r"\*\*", r#"sed -i 's/\*\*/* /' "$f""#);
    let finding = only_violation(&sandbox);
    assert_eq!(
        (&finding["kind"], &finding["clause"], &finding["expression"]),
        (&"wrong-value".into(), &"6.1.4".into(), &"I**J".into())
    );
    assert_eq!(sandbox.reproduce("out", &finding, "gfortran"), Some(0));
    assert_eq!(sandbox.reproduce("out", &finding, "./wrapper"), Some(1));
}

#[test]
fn a_wrong_type_unless_it_is_declared() {
    let sandbox = Sandbox::new();
    sandbox.script("wrapper", r#"exec gfortran -fdefault-real-8 "$@""#);
    let finding = only_violation(&sandbox);
    assert_eq!(finding["kind"], "wrong-type");
    assert_eq!(sandbox.reproduce("out", &finding, "gfortran"), Some(0));
    assert_eq!(sandbox.reproduce("out", &finding, "./wrapper"), Some(1));
    sandbox.run(&["check", "case.f", "--compiler", "./wrapper", "--dialect", "f77 -fdefault-real-8"]).exits(0);
    sandbox.run(&["check", "case.f", "--compiler", "gfortran -fdefault-real-8"]).exits(0);
}

fn kind_when(action: &str) -> Value {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on(r"\*\*", action);
    let finding = only_violation(&sandbox);
    assert_eq!(finding["expression"], "I**J");
    finding["kind"].clone()
}

#[test]
fn a_rejection() {
    assert_eq!(kind_when("echo 'Error: no' >&2; exit 1"), "rejects-valid");
}

#[test]
fn a_compiler_crash() {
    assert_eq!(kind_when("kill -SEGV $$"), "compiler-crash");
}

#[test]
fn a_compiler_that_writes_no_program() {
    assert_eq!(kind_when("exit 0"), "compiler-crash");
}

#[test]
fn a_compiler_that_floods_its_output() {
    assert_eq!(kind_when("yes $(seq -s - 99)"), "compiler-crash");
}

#[test]
fn a_compiler_hang() {
    assert_eq!(kind_when("sleep 600"), "compiler-hang");
}

fn kind_when_power_does(fault: &'static str) -> Value {
    let sandbox = Sandbox::new();
    let path = planted::wrapper(
        sandbox.0.path(),
        &[Fault::Library { name: "_gfortran_pow_i4_i4", signature: "int @(int a, int n)", arguments: "a, n", fault }],
    );
    std::fs::rename(path, sandbox.path("wrapper")).unwrap();
    only_violation(&sandbox)["kind"].clone()
}

#[test]
fn a_program_that_crashes() {
    assert_eq!(kind_when_power_does("abort()"), "run-crash");
}

#[test]
fn a_program_that_hangs() {
    assert_eq!(kind_when_power_does("sleep(600)"), "run-hang");
}

#[test]
fn a_fault_that_needs_a_neighbour_keeps_it() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("12345", r#"sed -i 's/\*\*/* /' "$f""#);
    sandbox.program("a.f", "I = 3; J = 2; PRINT *, I**J; END");
    sandbox.program("b.f", "PRINT *, 12345; END");
    sandbox.line("check a.f b.f --compiler ./wrapper --out out").exits(1);
    let finding = sandbox.violations("out").remove(0);
    assert_eq!(finding["cause"], "wrong-value-among-neighbours");
    assert_eq!(sandbox.reproduce("out", &finding, "gfortran"), Some(0));
    assert_eq!(sandbox.reproduce("out", &finding, "./wrapper"), Some(1));
}

#[test]
fn a_wrong_value_in_disguise_is_traced_to_its_cause() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("MIN", r#"sed -i 's/MIN(/MAX(/' "$f""#);
    // The first wrong result is 0, as that of the forbidden I*(J/K) is. The second has most of its digits right.
    for item in ["DIM(I*J/K,MIN(M,N))", "X+MIN(M,N)"] {
        sandbox.program("case.f", &format!("I = 10; J = 9; K = 80; M = 0; N = 5; X = 1E6; PRINT *, {item}; END"));
        sandbox.line("check case.f --compiler ./wrapper --out out").exits(1);
        let findings = sandbox.summary("out")["findings"].as_array().unwrap().clone();
        let causes: Vec<&str> = findings.iter().map(|finding| finding["cause"].as_str().unwrap()).collect();
        assert_eq!(causes, ["wrong-value-min-integer"], "{item}");
    }
}

#[test]
fn ofast_breaks_parentheses() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "A = 1E10; B = 1.0; PRINT *, (A+B)-A; END");
    sandbox
        .run(&["check", "case.f", "--compiler", "gfortran -Ofast", "--compiler", "gfortran -O2", "--out", "out"])
        .exits(1);
    let [finding] = &sandbox.violations("out")[..] else { panic!("only -Ofast is wrong") };
    assert_eq!(
        (&finding["kind"], &finding["clause"], &finding["right_under"][0]),
        (&"forbidden-rewrite".into(), &"6.6.3".into(), &"gfortran -O2".into())
    );
    assert_eq!(sandbox.reproduce("out", finding, "gfortran -Ofast"), Some(1));
    assert_eq!(sandbox.reproduce("out", finding, "gfortran -O2"), Some(0));
}

#[test]
fn a_call_may_be_left_out_but_not_made_twice() {
    let sandbox = Sandbox::new();
    let functions = "END; LOGICAL FUNCTION F(); F = .TRUE.; END; FUNCTION IG(); IG = 4; END";
    sandbox.program("case.f", &format!("LOGICAL M, F; M = .FALSE.; PRINT *, M.AND.F(); PRINT *, 0*IG(); {functions}"));
    sandbox.line("check case.f --out out").exits(0);
    assert!(sandbox.summary("out")["compilers"][1]["rewrites"]["omitted-call"]["count"].as_u64() > Some(0));
    sandbox.wrapper_on("0[*]", r#"sed -i -E 's/0\*([A-Z0-9]+\(\))/\1-\1/' "$f""#);
    sandbox.line("check case.f --compiler ./wrapper --out twice").exits(1);
    assert_eq!(sandbox.violations("twice")[0]["kind"], "extra-evaluation");
}

#[test]
fn reduce_shrinks_a_users_case() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("MIN0*(", r#"sed -i 's/MIN\(0*\)(/MAX\1(/' "$f""#);
    sandbox.program(
        "case.f",
        "DIMENSION K(2); DATA K /40, 17/; X = 2.5; N = K(1)+3; Y = X*MIN0(N,K(2)*2)-1.0; PRINT *, X, SQRT(Y); END",
    );
    sandbox.line("reduce case.f --compiler ./wrapper --out out").exits(1).says("expression: MIN(I,J)");
    insta::assert_snapshot!(sandbox.violations("out")[0]["source"].as_str().unwrap());
    sandbox.line("reduce case.f").exits(0).says("Nothing to reduce");
}
