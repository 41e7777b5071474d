//! Each finding says which flags, which pass and which releases bring it on.

use crate::Sandbox;
use serde_json::{Value, json};

const SQUARE: &str = "I = 7; PRINT *, I*I; END";

/// A gfortran that adds where it should multiply, if a shell test of its arguments holds.
fn faulty_if(sandbox: &Sandbox, name: &str, prelude: &str, test: &str) {
    let fault =
        r#"for f do case $f in batch.f|repro.f) sed -i -E 's/\b(I|IZZC1)\*(I|IZZC1)\b/\1+\2/' "$f";; esac; done"#;
    let has = r#"all=" $* "; has() { case $all in *" $1 "*) true;; *) false;; esac; }"#;
    sandbox.script(name, &format!("{has}\n{prelude}\nif {test}; then {fault}; fi\nexec gfortran \"$@\""));
}

fn only_finding(sandbox: &Sandbox, statements: &str, compilers: &[&str]) -> Value {
    sandbox.program("case.f", statements);
    let compilers = compilers.iter().flat_map(|compiler| ["--compiler", compiler]);
    sandbox.run(&["check", "case.f", "--out", "out"].into_iter().chain(compilers).collect::<Vec<_>>()).exits(1);
    let findings = sandbox.violations("out");
    assert!(findings.iter().all(|finding| finding["cause"] == findings[0]["cause"]), "{findings:?}");
    findings[0].clone()
}

#[test]
fn the_fewest_flags_are_found_in_the_compilers_own_lists() {
    for (test, flags, blame, cure) in [
        ("true", "-O2 -fwrapv", json!([]), Value::Null),
        ("has -fwrapv", "-O2 -fno-inline -fwrapv", json!(["-fwrapv"]), Value::Null),
        ("has -O3 || has -fsplit-loops", "-O3", json!(["-fsplit-loops"]), Value::Null),
        ("has -O2 || { has -fgcse && has -ftree-dse; }", "-O2", json!(["-fgcse", "-ftree-dse"]), Value::Null),
        ("has -O2 || { has -O1 && has -ftree-pre; }", "-O2", json!(["-O1", "-ftree-pre"]), Value::Null),
        ("! has -O0 && ! has -fno-tree-fre", "-O2", json!(["-O1"]), json!(["-fno-tree-fre"])),
        // It optimises unless it is told not to.
        ("! has -O0", "", json!(["-O1"]), Value::Null),
        ("true", "-O2 -fintrinsic-modules-path . -Xlinker -O1", json!([]), Value::Null),
    ] {
        let sandbox = Sandbox::new();
        faulty_if(&sandbox, "faulty", "", test);
        let finding = only_finding(&sandbox, SQUARE, &[&format!("./faulty {flags}")]);
        assert_eq!((&finding["blame"], &finding["cure"]), (&blame, &cure), "{test}");
    }
}

#[test]
fn nothing_is_blamed_if_no_other_spelling_of_the_command_shows_the_fault() {
    let sandbox = Sandbox::new();
    faulty_if(&sandbox, "faulty", "", "has '-fwrapv -O2'");
    let finding = only_finding(&sandbox, SQUARE, &["./faulty -fwrapv -O2"]);
    assert_eq!((&finding["blame"], &finding["blame_sought"]), (&json!([]), &json!(false)));
    assert!(!sandbox.read("out/index.html").contains("Brought on by"));
}

#[test]
fn a_real_fault_of_the_front_end_is_one_finding_for_every_relation_and_names_its_pass() {
    let sandbox = Sandbox::new();
    // 'AB' differs from 'A B', but 'A' equals 'A '.
    let statements = "CHARACTER C*1, S*2, T*1; C = 'A'; S = 'A '; T = 'B'; PRINT *, C//T.EQ.S//T; \
                      PRINT *, C//T.GT.S//T; PRINT *, LGT(C//T,S//T); PRINT *, 'A'//T.NE.S//T; END";
    let finding = only_finding(&sandbox, statements, &["gfortran -O2"]);
    assert_eq!(finding["blame"], json!(["-ffrontend-optimize"]));
    let tracker = format!("out/findings/{}/tracker.txt", finding["id"].as_str().unwrap());
    for file in [&tracker, "out/index.html", "out/report.md"] {
        assert!(sandbox.read(file).replace('\\', "").contains("-ffrontend-optimize, even at -O0"), "{file}");
    }
}

#[test]
fn the_pass_is_found_by_halving_the_number_that_run() {
    let sandbox = Sandbox::new();
    let passes = r#"limit=9; for word do shift; case $word in -limit=*) limit=${word#*=};; *) set -- "$@" "$word";; esac; done
[ $limit = -1 ] && limit=9 && for n in 1 2 3 4 5 6 7 8 9; do echo "BISECT: running pass ($n) Pass$n on main" >&2; done"#;
    faulty_if(&sandbox, "faulty", passes, "! has -O0 && [ $limit -ge 6 ]");
    sandbox
        .write("fortsmith.toml", "format = 1\n[profiles.own]\nbanners = ['GNU']\nbisect-flags = ['-limit={limit}']\n");
    let finding = only_finding(&sandbox, SQUARE, &["./faulty -O2"]);
    assert_eq!((&finding["blame"], &finding["pass"]), (&json!(["-O1", "Pass6"]), &json!("Pass6")));
}

#[test]
fn the_first_wrong_release_and_the_first_right_again_are_named() {
    let sandbox = Sandbox::new();
    for (release, is_wrong) in [(9, false), (10, true), (11, true), (13, false)] {
        let banner = format!("has --version && echo 'GNU Fortran (GCC) {release}.1.0' && exit");
        faulty_if(&sandbox, &format!("v{release}"), &banner, &is_wrong.to_string());
    }
    let finding = only_finding(&sandbox, SQUARE, &["./v13", "./v11", "./v9", "./v10"]);
    let releases = ["last_right", "first_wrong", "first_right_again"].map(|key| finding[key].as_str().unwrap());
    assert_eq!(releases, ["9.1.0", "10.1.0", "13.1.0"]);
    assert!(
        sandbox
            .read("out/report.md")
            .contains("13.1.0: right; gfortran 11.1.0: wrong; gfortran 10.1.0: wrong; gfortran 9.1.0: right")
    );
}
