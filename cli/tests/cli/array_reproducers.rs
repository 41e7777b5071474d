//! The reproducer of an array fault is short standard Fortran, fails under the fault, and runs clean without it.

use crate::Sandbox;
use serde_json::{Value, json};

/// The one violation that gfortran has in a program, once `sed` has edited each source with this script.
fn violation(edit: &str, statements: &str) -> Value {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("", &format!(r#"sed -i -E -e '/INTRINSIC/b' -e '{edit}' "$f""#));
    sandbox.free_program(statements);
    sandbox.line("check case.f90 --dialect f2018 --compiler ./wrapper --out out").exits(1);
    let [finding] = &sandbox.violations("out")[..] else { panic!("{:#?}", sandbox.violations("out")) };
    let source = finding["source"].as_str().unwrap();
    assert!((4..=14).contains(&source.lines().count()), "{finding:#}");
    sandbox.write("repro.f90", source);
    assert!(sandbox.succeeds("gfortran -std=f2018 -fcheck=all repro.f90 && ./a.out"), "{source}");
    assert!(!sandbox.succeeds("(./wrapper repro.f90 && ./a.out) 2>&1"), "{source}");
    finding.clone()
}

#[test]
fn a_wrong_element_is_found_with_the_whole_array() {
    let finding = violation(r"s/CSHIFT\(/EOSHIFT(/Ig", "integer :: a(3) = [4,5,6]; print *, cshift(a,1); end");
    assert_eq!(finding["kind"], "wrong-value");
    assert_eq!(finding["expected"]["shape"], finding["observed"]["shape"]);
    assert_eq!(finding["element"]["observed"]["value"], "0");
    assert!(finding["operands"][0].as_str().unwrap().starts_with("I=["), "{finding:#}");
}

#[test]
fn a_wrong_shape_is_checked_before_any_value() {
    let finding = violation(r"s/TRANSPOSE\(/(/Ig", "integer :: a(2,3) = 7; print *, transpose(a); end");
    assert_eq!(finding["kind"], "wrong-shape");
    let reversed: Vec<&Value> = finding["observed"]["shape"].as_array().unwrap().iter().rev().collect();
    assert_eq!(finding["expected"]["shape"], json!(reversed));
}

#[test]
fn a_wrong_rank_is_checked_by_a_program_that_the_faulty_compiler_takes() {
    let finding = violation(r"s/MAXLOC\(/MAXVAL(/Ig", "integer :: a(3) = [4,6,5]; print *, maxloc(a); end");
    assert_eq!(finding["kind"], "wrong-shape");
    assert!(finding["source"].as_str().unwrap().contains("if (rank(maxloc(i)) /= 1) stop 1"), "{finding:#}");
}

#[test]
fn a_refused_program_holds_its_checks_and_allows_for_rounding() {
    let statements = "real :: a(2,2) = reshape([0.1,0.2,0.3,0.4],[2,2]); print *, tanh(transpose(a)); end";
    let finding = violation(r"s/TANH\(TRANSPOSE\(([A-Z0-9]+)/&,1/Ig", statements);
    let source = finding["source"].as_str().unwrap();
    assert_eq!(finding["kind"], "rejects-valid");
    assert!(source.contains("if (any(shape(r) /= [") && source.contains("if (.not. all([r] >= "), "{source}");
}
