//! A fault in Fortran 2018 is reduced to the features that it needs, and its reproducer is standard free form.

use crate::Sandbox;
use serde_json::Value;

/// The one violation that gfortran has in a program, once `sed` has edited each source with this script.
fn violation(sandbox: &Sandbox, edit: &str, statements: &str) -> Value {
    sandbox.wrapper_on("", &format!(r#"sed -i -E -e '/INTRINSIC/b' -e '{edit}' "$f""#));
    sandbox.free_program(statements);
    sandbox.line("check case.f90 --dialect f2018 --compiler ./wrapper --out out").exits(1);
    let [finding] = &sandbox.violations("out")[..] else { panic!("{:#?}", sandbox.violations("out")) };
    let reproducer = format!("out/{}", finding["reproducer"].as_str().unwrap());
    assert!(reproducer.ends_with("/repro.f90"));
    let standard = format!("gfortran -std=f2018 -w {reproducer} && ./a.out");
    assert!(sandbox.succeeds(&standard), "{}", finding["source"]);
    assert!(!sandbox.succeeds(&format!("cp {reproducer} . && ./wrapper repro.f90 && ./a.out 2>&1")));
    sandbox.line(&format!("eval --file {}", reproducer.replace("repro.", "case."))).exits(0);
    finding.clone()
}

#[test]
fn a_fault_in_every_kind_is_one_finding_in_the_default_kind() {
    let sandbox = Sandbox::new();
    let finding = violation(
        &sandbox,
        r"s/\bMIN\(/MAX(/g",
        "integer(1) :: i = 2, j = 9; integer(8) :: k = 50, m = 3; \
         print *, min(a2=i,a1=j); print *, int(min(k,m,7_8),kind=2); end",
    );
    assert_eq!(
        ["cause", "clause", "expression"].map(|key| &finding[key]),
        ["wrong-value-min-integer", "F2018 16.9 MIN", "MIN(I,J)"]
    );
    let folder = format!("out/findings/{}", finding["id"].as_str().unwrap());
    assert!(sandbox.read(&format!("{folder}/tracker.txt")).contains("(ISO/IEC 1539-1:2018), clause 16.9 MIN"));
    assert!(sandbox.read(&format!("{folder}/dejagnu.f90")).starts_with("! { dg-do run }"));
    assert!(sandbox.succeeds(&format!("gfortran -std=f2018 {folder}/dejagnu.f90 && ./a.out")));
}

#[test]
fn a_kind_that_the_fault_needs_stays_and_is_checked_by_kind() {
    let sandbox = Sandbox::new();
    let finding = violation(&sandbox, r"s/,(KIND=)?INT16\)/,8)/g", "x = 2.5; print *, 1_1+nint(x,kind=2); end");
    assert_eq!((&finding["kind"], &finding["expression"]), (&"wrong-type".into(), &"NINT(X,INT16)".into()));
    assert!(finding["cause"].as_str().unwrap().ends_with("-with-kind"));
    assert!(finding["source"].as_str().unwrap().contains("IF (KIND(NINT(X,INT16)).NE.INT16) STOP 1"));
}

#[test]
fn a_keyword_that_the_fault_needs_stays() {
    let sandbox = Sandbox::new();
    let edit = r"s/\bDIM\(Y=([A-Z0-9]+),X=/DIM(\1,/g";
    let finding = violation(&sandbox, edit, "integer(2) :: i = 9, j = 2; print *, dim(y=j,x=i)+1; end");
    assert_eq!(finding["cause"], "wrong-value-dim-integer-with-keyword");
}

#[test]
fn an_optional_argument_and_an_undefined_inquired_one_are_reduced() {
    let sandbox = Sandbox::new();
    let finding = violation(&sandbox, r"s/\bINDEX\(/1+INDEX(/g", "print *, index('aba','a',back=.true.,kind=8); end");
    assert_eq!(finding["expression"], "INDEX(C,S)");
    let finding = violation(&Sandbox::new(), r"s/\bRADIX\(/DIGITS(/g", "real(8) d; print *, 3*radix(d)+1; end");
    assert_eq!(finding["expression"], "RADIX(I)");
}

#[test]
fn a_call_of_mvbits_stays_a_call() {
    let sandbox = Sandbox::new();
    let edit = r"s/CALL MVBITS.*/CONTINUE/";
    let finding =
        violation(&sandbox, edit, "integer(2) i, k; i = 7; k = 8; call mvbits(i+1_2,3,1,k,0); print *, 2*k; end");
    assert_eq!(
        (&finding["cause"], &finding["clause"]),
        (&"wrong-value-mvbits-integer".into(), &"F2018 16.9 MVBITS".into())
    );
}
