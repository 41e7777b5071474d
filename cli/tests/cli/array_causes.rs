//! A fault in an array case is reduced to what it needs, and one bug has one name.

use crate::Sandbox;

const DATA: &str = "real(8) :: a(0:2,2) = reshape([4.5,1.5,3.5,9.5,7.5,8.5],[3,2]); \
                    character(2) :: c(3) = ['zz','aa','mm']; integer :: k = 1, v(3) = [2,0,1]";

/// The cause and the expression of each violation, when a wrapper does `action` to each source.
fn causes(action: &str, statements: &str) -> Vec<[String; 2]> {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("", action);
    sandbox.free_program(&format!("{DATA}; {statements}; end"));
    sandbox.line("check case.f90 --dialect f2018 --compiler ./wrapper --out out").exits(1);
    let words = |finding: &serde_json::Value| ["cause", "expression"].map(|key| finding[key].as_str().unwrap().into());
    let mut causes: Vec<[String; 2]> = sandbox.violations("out").iter().map(words).collect();
    causes.sort();
    causes
}

#[test]
fn a_fault_in_two_types_and_ranks_is_one_finding() {
    let edit = r#"sed -i -e '/INTRINSIC/Ib' -e 's/MINLOC(/MAXLOC(/Ig' "$f""#;
    let found = causes(edit, "print *, 1+minloc(2*a(v,:),dim=k,kind=2); print *, minloc(c,back=.true.)");
    assert_eq!(found, [["wrong-value-minmaxloc", "MINLOC(A)"]]);
}

#[test]
fn a_fault_that_needs_no_array_gets_its_scalar_cause() {
    let edit = r#"sed -i -E -e '/INTRINSIC/b' -e 's/\bMIN\(/MAX(/g' "$f""#;
    assert_eq!(causes(edit, "print *, cshift(min(v,k),1)"), [["wrong-value-min-integer", "MIN(I,J)"]]);
}

#[test]
fn a_reduction_keeps_to_the_place_of_its_crash() {
    // The smaller part of the expression crashes too, but elsewhere, and only when the larger is gone.
    let crash = r#"for name in eoshift transpose; do if grep -qi $name "$f"; then
                   echo "f951: internal compiler error: in do_$name, at x.cc:7" >&2; exit 4; fi; done"#;
    let found = causes(crash, "print *, eoshift(transpose(a),k,dim=2)");
    assert_eq!(found, [["compiler-crash-in-do-eoshift-at", "EOSHIFT(A,N)"]]);
}
