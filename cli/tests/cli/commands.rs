//! The commands that need no compiler: their output, JSON and exit status.

use crate::Sandbox;
use serde_json::json;

#[test]
fn eval_gives_the_type_and_value() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.line("eval I/J/A I=7 J=2 A=2.0").exits(0).out, "REAL*4 1.5\n");
    assert_eq!(
        sandbox.line("eval -K**2 K=3 --json").exits(0).objects(),
        [json!({"expression": "-K**2", "type": "INTEGER*4", "value": "-9"})]
    );
    assert_eq!(sandbox.run(&["eval", "S//'S'", "S='IT'''"]).exits(0).out, "CHARACTER*4 'IT''S'\n");
    assert_eq!(
        sandbox.run(&["eval", "--dialect", "gnu", "K*K==25", "INTEGER*2 K=5"]).exits(0).out,
        "LOGICAL*4 .TRUE.\n"
    );
    insta::assert_snapshot!(sandbox.line("eval I/J+D I=7 J=2 D=0.5D0 --explain").exits(0).out);
}

#[test]
fn eval_cites_the_clause_of_an_invalid_expression() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.line("eval D+C D=1D0 C=(1.,2.) --json").exits(1).objects()[0]["error"]["clause"], "6.1.4");
    assert_eq!(sandbox.line("eval A**-B").exits(1).says("6.1.2").says("A**(-B)").out, "");
    sandbox.line("eval A+1").exits(1).says("A is undefined");
    sandbox.line("eval 1\u{2212}2").exits(1).says("typographic minus");
    sandbox.line("eval \u{2018}A\u{2019}").exits(1).says("typographic");
    sandbox.line("eval A A=").exits(2);
    sandbox.line("eval 1 --dialect vax").exits(2).says("f77, f2018, gnu and sun");
}

#[test]
fn eval_file_gives_every_item_in_order() {
    let sandbox = Sandbox::new();
    sandbox.program("a.f", "I = 7; PRINT *, I/2, I/0; PRINT *, I+.TRUE., 2.5; END");
    sandbox.write("b.f90", "real :: x = 1.5\nwrite (*,*) x * &\n  2\nend program\n");
    let objects = sandbox.line("eval --file a.f b.f90 --json").exits(1).objects();
    assert_eq!(objects[0], json!({"file": "a.f", "line": 2, "expression": "I/2", "type": "INTEGER*4", "value": "3"}));
    let outcomes: Vec<_> =
        objects.iter().map(|object| object["value"].as_str().or(object["error"]["clause"].as_str()).unwrap()).collect();
    assert_eq!(outcomes, ["3", "6.6", "6.1", "2.5", "3.0"]);
    sandbox.program("input.f", "X = 1.; READ *, X; END");
    sandbox.line("eval --file input.f").exits(2).says("the READ statement").says("input.f:2");
    sandbox.line("eval --file absent.f").exits(2).says("absent.f");
}

#[test]
fn rewrite_decides_and_lists() {
    let sandbox = Sandbox::new();
    let verdict = |line: &str, status: i32| sandbox.line(line).exits(status).objects().remove(0);
    assert_eq!(verdict("rewrite -X+Y Y-X --json", 0)["verdict"], "allowed");
    let refusal = verdict("rewrite I/J/A I/(J*A) --json", 1);
    assert_eq!(
        (&refusal["verdict"], &refusal["clause"], &refusal["kind"]),
        (&json!("forbidden"), &json!("6.6.4"), &json!("different-value"))
    );
    assert_eq!(verdict("rewrite I/J/A I/(J*A) I=1.0 --json", 0)["verdict"], "allowed");
    assert_eq!(verdict("rewrite SIN(X)**2+COS(X)**2 1.0 --json", 0)["verdict"], "unknown");
    assert_ne!(verdict("rewrite (A+B)+A+B 2*(A+B) --json", 0)["verdict"], "forbidden");
    sandbox.line("rewrite A/B/C A=8. B=2. C=2.").exits(0).says("A/(B*C)").says("2.0");
}

#[test]
fn generated_cases_are_fortran_that_gfortran_and_eval_take() {
    let sandbox = Sandbox::new();
    let source = sandbox.line("generate --seed 5 --count 200").exits(0).out;
    assert_eq!(source, sandbox.line("generate --seed 5 --count 200").out);
    assert_ne!(source, sandbox.line("generate --seed 6 --count 200").out);
    sandbox.write("cases.f", &source);
    duct::cmd!("gfortran", "-std=legacy", "-w", "cases.f").dir(sandbox.0.path()).run().unwrap();
    assert_eq!(sandbox.line("eval --file cases.f --json").exits(0).objects().len(), 200);
    assert_eq!(sandbox.line("generate --count 3 --out cases").exits(0).out.lines().count(), 3);
    assert_eq!(sandbox.line("eval --file cases --json").exits(0).objects().len(), 3);
}

#[test]
fn a_closed_pipe_ends_the_output_quietly() {
    let pipeline = duct::cmd!(env!("CARGO_BIN_EXE_fortsmith"), "generate", "--count", "100000")
        .stderr_capture()
        .pipe(duct::cmd!("head", "-1").stdout_null());
    assert_eq!(pipeline.run().unwrap().stderr, b"");
}
