//! The reproducer of an array fault is short standard Fortran, fails under the fault, and runs clean without it.

use crate::Sandbox;
use serde_json::{Value, json};

/// The gravest violation that gfortran has in a program, once `sed` has edited each source with this script.
fn violation(edit: &str, statements: &str) -> (Value, String) {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("", &format!(r#"sed -i -E -e '/INTRINSIC/b' -e '{edit}' "$f""#));
    sandbox.free_program(statements);
    sandbox.line("check case.f90 --dialect f2018 --compiler ./wrapper --out out").exits(1);
    let finding = sandbox.violations("out").remove(0);
    let source = finding["source"].as_str().unwrap().to_owned();
    assert!((4..=15).contains(&source.lines().count()), "{finding:#}");
    sandbox.write("repro.f90", &source);
    assert!(sandbox.succeeds("gfortran -std=f2018 -fcheck=all repro.f90 && ./a.out"), "{source}");
    assert!(!sandbox.succeeds("(./wrapper repro.f90 && ./a.out) 2>&1"), "{source}");
    (finding, source)
}

#[test]
fn a_wrong_element_is_shown_with_the_whole_array() {
    let (finding, source) =
        violation(r"s/\bCSHIFT\(/EOSHIFT(/Ig", "integer :: a(2) = [4,5]; print *, cshift(a,1); end");
    assert_eq!(finding["kind"], "wrong-value");
    assert_eq!(finding["expected"]["shape"], finding["observed"]["shape"]);
    assert_eq!(finding["element"]["observed"]["value"], "0");
    assert!(source.contains("\nr = cshift("), "{source}");
}

#[test]
fn a_wrong_shape_is_checked_before_any_value() {
    let (finding, source) =
        violation(r"s/\bSPREAD\(([^,]+),1,/SPREAD(\1,2,/Ig", "integer :: a(3) = 7; print *, spread(a,1,2); end");
    assert_eq!(finding["kind"], "wrong-shape");
    let reversed: Vec<&Value> = finding["observed"]["shape"].as_array().unwrap().iter().rev().collect();
    assert_eq!(finding["expected"]["shape"], json!(reversed));
    assert!(source.find("if (any(shape(r) /=").unwrap() < source.find("if (any([r] /=").unwrap(), "{source}");
}
