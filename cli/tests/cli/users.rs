//! Users' own files: the dialect that each is taken in, its own bytes, and files that are not judged.

use crate::Sandbox;

impl Sandbox {
    /// A sandbox that holds one of the files in `tests/cases`.
    fn holding(name: &str) -> Sandbox {
        let sandbox = Sandbox::new();
        sandbox.write(name, std::fs::read(format!("{}/tests/cases/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap());
        sandbox
    }
}

#[test]
fn an_invalid_program_accuses_nobody_and_is_no_pass() {
    for name in ["invalid-common-data.f", "invalid-global-name.f", "invalid-label.f", "invalid-program-name.f"] {
        let sandbox = Sandbox::holding(name);
        sandbox.run(&["eval", "--file", name]).exits(1).says("clause");
        sandbox.run(&["check", name, "--out", "out"]).exits(2).says("Files not judged: 1").says("`invalid:`");
        assert!(sandbox.violations("out").is_empty(), "{name}");
    }
}

#[test]
fn a_defining_form_out_of_range_accuses_nobody() {
    let sandbox = Sandbox::holding("part-underflows.f");
    sandbox.line("check part-underflows.f").exits(0).says("underflow");
    // A compiler that follows 6.1.5 to the letter gets 1/1, since I*I wraps round to 1.
    let sandbox = Sandbox::holding("power-overflows.f");
    sandbox.wrapper_on(r"\*\*", r#"sed -i 's/\.NE\./.EQ./' "$f""#);
    sandbox.line("check power-overflows.f --compiler ./wrapper").exits(0).says("form-overflows-integer");
}

#[test]
fn a_file_is_taken_in_the_first_dialect_that_has_it() {
    let sandbox = Sandbox::holding("legacy-real8.f");
    sandbox.line("check legacy-real8.f --out out").exits(0).says("legacy-real8.f is read as gnu, since line 1");
    assert!(sandbox.summary("out")["compilers"][0]["verdicts"]["exact"].as_u64() > Some(0));
    sandbox.line("reduce legacy-real8.f").exits(0).says("is read as gnu");
    sandbox.line("check legacy-real8.f --dialect f77").exits(2).says("it is invalid in f77");
    sandbox.line("eval --file legacy-real8.f").exits(1);
    sandbox.write("free.f90", sandbox.read("legacy-real8.f"));
    sandbox.line("eval --file free.f90").exits(0).says("is read as gnu").says("REAL*8");
    sandbox.write("expects.f", format!("C     expect: REAL*8 1D0\n{}", sandbox.read("legacy-real8.f")));
    sandbox.line("check expects.f").exits(2).says("is expected, but the engine gives");
}

#[test]
fn a_compiler_that_is_asked_for_a_standard_may_refuse_an_extension() {
    let sandbox = Sandbox::holding("legacy-real8.f");
    sandbox.run(&["check", "legacy-real8.f", "--compiler", "gfortran -std=f95"]).exits(0).says("extended-text");
    sandbox.program("signed.f", "A = 2.; B = 1.; PRINT *, A**-B; END");
    sandbox.run(&["check", "signed.f", "--compiler", "gfortran -std=f95"]).exits(0).says("does not claim");
}

#[test]
fn a_file_that_is_meant_to_be_invalid_stays_in_its_dialect() {
    let sandbox = Sandbox::new();
    sandbox.write("case.f", "C     invalid: 6.1.2 two-operators\n      PRINT *, 2**-1\n      END\n");
    let ran = sandbox.line("check case.f").exits(0).says("two-operators");
    assert!(!ran.err.contains("is read as"));
}

#[test]
fn what_the_engine_lacks_is_named_without_a_clause() {
    let sandbox = Sandbox::holding("preprocessed.F");
    sandbox.line("check preprocessed.F").exits(2).says("preprocessor");
    sandbox.write("later.f08", "real*8 x\nx = 1\nprint *, bessel_jn(0,2,x)\nend\n");
    let ran = sandbox.line("check later.f08").exits(2).says("is not supported");
    assert!(!ran.err.contains("clause"), "{}", ran.err);
}

#[test]
fn a_folder_says_what_it_skips_and_what_it_cannot_read() {
    let sandbox = Sandbox::new();
    std::fs::create_dir(sandbox.path("src")).unwrap();
    sandbox.write("src/a.F08", "print *, 7/2\nend\n");
    sandbox.program("src/b.fpp", "PRINT *, 1; END");
    sandbox.write("src/notes.txt", "Not Fortran");
    sandbox.line("check src --out out").exits(0).says("skipped src/notes.txt");
    assert_eq!(sandbox.summary("out")["compilers"][0]["expressions"], 2);
    sandbox.line("port --from sun --to gnu src").exits(0).says("skipped src/notes.txt").says("in 2 files");
    sandbox.program("src/a.f", "ENTRY E; END");
    sandbox.line("check src --out second").exits(2).says("Files not judged: 1").says("src/a.f");
    assert_eq!(sandbox.summary("second")["compilers"][0]["expressions"], 2);
    assert!(sandbox.read("second/report.md").contains("but 1 file could not be judged"));
}

#[test]
fn a_string_is_as_long_as_its_bytes_in_the_file() {
    let sandbox = Sandbox::holding("latin1.f");
    assert_eq!(sandbox.line("eval --file latin1.f --json").exits(0).objects()[0]["value"], "4");
    sandbox.line("check latin1.f --out out").exits(0);
    assert_eq!(sandbox.summary("out")["compilers"][0]["verdicts"]["undecided"], 0);
}

#[test]
fn a_text_that_compilers_read_differently_is_undecided_and_says_where() {
    let sandbox = Sandbox::holding("continued-string.f90");
    sandbox.line("check continued-string.f90").exits(0).says("ambiguous-text").says("gives 4, not 9 (line ");
    let sandbox = Sandbox::holding("d-lines.f");
    let ran = sandbox.run(&["check", "d-lines.f", "--compiler", "gfortran -fd-lines-as-code"]);
    ran.exits(0).says("X gives 2.5, not 1.5 (line 2");
}

const CONTINUED: &str =
    "C     Not needed\n      K = 5\n      I = 1\n     1  2\n      PRINT *, K\n      PRINT *, I\n      END\n";

#[test]
fn a_fault_in_a_compilers_reader_is_found_in_the_users_own_text() {
    let sandbox = Sandbox::new();
    // It takes a line whose continuation mark is a digit for a comment.
    sandbox.wrapper_on("^     1 ", r#"sed -i '/^     1 /d' "$f""#);
    for source in [CONTINUED.to_owned(), CONTINUED.replace('\n', "\r\n")] {
        sandbox.write("case.f", source);
        sandbox
            .line("check case.f --compiler ./wrapper --compiler gfortran --out out")
            .exits(1)
            .says("gives 1, not 12");
        let [finding] = &sandbox.violations("out")[..] else { panic!("one fault was planted") };
        assert_eq!(
            (&finding["cause"], &finding["right_under"][0]),
            (&"wrong-value-as-saved".into(), &"gfortran".into())
        );
        assert!(!finding["source"].as_str().unwrap().contains("K = 5"));
        assert_eq!(sandbox.reproduce("out", finding, "./wrapper"), Some(1));
        assert_eq!(sandbox.reproduce("out", finding, "gfortran"), Some(0));
    }
}

#[test]
fn a_reproducer_in_free_form_is_named_so() {
    let sandbox = Sandbox::new();
    sandbox
        .script("wrapper", r#"for f do case $f in *.f90) sed -i 's/^&3/\&4/' "$f";; esac; done; exec gfortran "$@""#);
    sandbox.write("case.f90", "print *, 12&\n&3; end\n");
    sandbox.line("check case.f90 --compiler ./wrapper --out out").exits(1).says("repro.f90");
    let finding = sandbox.violations("out").remove(0);
    let folder = sandbox.path("out").join(finding["reproducer"].as_str().unwrap()).with_file_name("");
    let status = |compiler: &str| {
        let command = finding["command"].as_str().unwrap().replace("./wrapper", compiler);
        duct::cmd!("sh", "-c", command)
            .dir(&folder)
            .stdout_null()
            .stderr_null()
            .unchecked()
            .run()
            .unwrap()
            .status
            .code()
    };
    assert_eq!((status("gfortran"), status("../../../wrapper")), (Some(0), Some(1)));
}

#[test]
fn a_file_that_every_compiler_rejects_is_the_likelier_culprit() {
    let sandbox = Sandbox::new();
    sandbox.write("case.f", CONTINUED);
    sandbox.wrapper_on("^     1 ", "echo 'Error: no' >&2; exit 1");
    sandbox.line("check case.f --compiler ./wrapper --out out").exits(2).says("the file is the likelier culprit");
    assert!(sandbox.violations("out").is_empty());
    let ran = sandbox.line("check case.f --compiler ./wrapper --compiler gfortran").exits(1).says("rejects-valid");
    assert!(!ran.out.contains("culprit"));
    sandbox.wrapper_on(r"\*\*", "echo 'Error: no' >&2; exit 1");
    sandbox.program("case.f", "I = 2; PRINT *, I**I; END");
    sandbox.line("check case.f --compiler ./wrapper").says("the file is the likelier culprit");
}

#[test]
fn a_prohibited_operation_that_is_never_reached_accuses_nobody() {
    let sandbox = Sandbox::new();
    sandbox.script("lenient", r#"for f do case $f in *.f) sed -i 's,1/0,1,' "$f";; esac; done; exec gfortran "$@""#);
    for idle in ["F(X) = 1/0; PRINT *, 2; END", "PRINT *, 2; END; SUBROUTINE S; I = 1/0; END"] {
        sandbox.program("case.f", idle);
        sandbox.line("check case.f --compiler gfortran --compiler ./lenient").exits(0).says("statement-not-executed");
    }
}

#[test]
fn every_kind_of_output_statement_keeps_its_meaning() {
    let sandbox = Sandbox::new();
    let lines = [
        "      program p",
        "      dimension k(2)",
        "      data k /3, 4/",
        "   10 PRINT *, k, 'a,''b'",
        "     &  , 1.5*",
        "C     A comment inside a statement",
        "     &  2",
        "      IF (K(1).GT.0) WRITE (*,*) K(2)",
        "      IF (K(1).LT.0) PRINT *, 0",
        "      CALL S(1)",
        "      CALL S(2)",
        "      STOP 3",
        "      END",
        "      SUBROUTINE S(N)",
        "\tPRINT *, N+1",
        "      END",
    ];
    let numbered =
        |line: &&str| if line.starts_with('\t') { format!("{line}\n") } else { format!("{line:72}SEQ00010\n") };
    sandbox.write("case.f", lines.iter().map(numbered).collect::<String>());
    sandbox.line("check case.f --compiler gfortran --compiler f2c --out out").exits(0);
    for record in sandbox.summary("out")["compilers"].as_array().unwrap() {
        assert_eq!(record["results"], record["verdicts"]["exact"], "{record:#}");
        assert_eq!(record["unsupported"], 0);
    }
}
