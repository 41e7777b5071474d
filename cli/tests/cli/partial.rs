//! Compilers that lack something, and commands that refuse or limit more than the usual one does.

use crate::Sandbox;

const CASE: &str = "DOUBLE PRECISION D; COMPLEX Z; D = 3; Z = (1.,2.); I = 7; X = 2; PRINT *, I/2, I/X, 1/D, Z*Z; END";

#[test]
fn a_strict_or_sanitized_command_is_judged() {
    let sandbox = Sandbox::new();
    for flags in ["-fimplicit-none", "-Wall -Wextra -Werror -pedantic", "-fsanitize=address"] {
        let command = format!("gfortran {flags}");
        sandbox.program("case.f", "I = -2; J = 2147483647; PRINT *, I+J, MAX(I,J); END");
        sandbox.run(&["check", "case.f", "--compiler", &command, "--out", flags.trim_start_matches('-')]).exits(0);
        let record = &sandbox.summary(flags.trim_start_matches('-'))["compilers"][0];
        assert!(record["verdicts"]["exact"].as_u64() > Some(3), "{record}");
    }
}

#[test]
fn a_leak_is_no_crash_and_a_wrapper_may_hide_the_sanitizer() {
    let sandbox = Sandbox::new();
    sandbox.write("leak.c", "#include <stdlib.h>\n__attribute__((constructor)) void leak(void) { malloc(99); }\n");
    assert!(sandbox.succeeds("cc -w -c leak.c"));
    let leak = sandbox.path("leak.o");
    sandbox.script("hidden", &format!("exec gfortran -fsanitize=address \"$@\" -Wl,'{}'", leak.display()));
    sandbox.free_program("integer a(2); a = [1,2]; print *, a+1; end");
    sandbox.line("check case.f90 --compiler ./hidden --out out").exits(0);
    assert_eq!(sandbox.summary("out")["compilers"][0]["unsupported"], 0);
}

#[test]
fn a_reproducer_needs_none_of_the_flags_that_only_refuse() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "I = 3; J = 2; PRINT *, I**J; END");
    sandbox.wrapper_on(r"\*\*", r#"sed -i 's/\*\*/* /' "$f""#);
    let ran = sandbox.run(&["check", "case.f", "--compiler", "./wrapper -fimplicit-none -O1", "--out", "out"]);
    ran.exits(1).says("Only a file's own text is compiled with -fimplicit-none");
    let finding = &sandbox.violations("out")[0];
    assert_eq!(finding["command"], "./wrapper -O1 repro.f -o repro && ./repro");
    assert_eq!(sandbox.reproduce("out", finding, "./wrapper -O1"), Some(1));
}

#[test]
fn a_missing_default_type_costs_only_the_cases_that_hold_it() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", CASE);
    sandbox.wrapper_on(r"DOUBLE PRECISION\|KIND(15)", "echo 'error: no such kind' >&2; exit 1");
    sandbox.line("check case.f --compiler ./wrapper --out out").exits(0).says("lacks: REAL*8");
    let record = &sandbox.summary("out")["compilers"][0];
    assert!(record["unsupported"].as_u64() > Some(0) && record["verdicts"]["exact"].as_u64() > Some(6), "{record}");
    assert!(record["types"].to_string().contains("COMPLEX*8") && !record["types"].to_string().contains("REAL*8"));
}

#[test]
fn a_required_type_that_is_broken_fails_the_run_and_says_how() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", CASE);
    sandbox.wrapper_on("COMPLEX", "echo 'f951: internal compiler error: in fold_complex' >&2; exit 4");
    let ran = sandbox.line("check case.f --compiler ./wrapper --out out").exits(2);
    ran.says("Cases with COMPLEX*8 are not judged").says("in fold_complex");
    assert!(sandbox.summary("out")["compilers"][0]["verdicts"]["exact"].as_u64() > Some(0));
}

#[test]
fn a_fault_that_the_probe_meets_is_still_a_finding() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "PRINT *, CHAR(0); END");
    sandbox.wrapper_on("CHAR(0)", "echo 'f951: internal compiler error: Segmentation fault' >&2; exit 4");
    sandbox.line("check case.f --compiler ./wrapper").exits(1).says("compiler-crash");
}

#[test]
fn a_real_type_in_another_format_is_unsupported() {
    let sandbox = Sandbox::new();
    sandbox.free_program("real(16) q; q = 1; print *, q/3; print *, 1./3; end");
    // Its bits are handed back untouched, so only a value that the compiler makes can tell.
    sandbox.script("odd", r#"for f do case $f in *.f) sed -i 's/REAL\*16/REAL*10/; s/KIND(33)/KIND(18)/' "$f";; esac; done; exec gfortran "$@""#);
    if sandbox.succeeds("echo 'real(10) x; end' > x87.f90 && gfortran -c x87.f90") {
        let ran = sandbox.line("check case.f90 --dialect f2018 --compiler ./odd --out out").exits(0);
        ran.says("Its REAL*16 has 64 binary digits, not the 113").says("lacks: REAL*16");
        assert!(sandbox.summary("out")["compilers"][0]["verdicts"]["exact"].as_u64() > Some(0));
    }
}

#[test]
fn arrays_of_a_type_that_the_harness_cannot_load_are_unsupported() {
    let sandbox = Sandbox::new();
    sandbox.free_program(
        "integer i(2); logical l(2); i = [1,2]; l = [.true.,.false.]; print *, i+1; print *, .not.l; end",
    );
    sandbox.wrapper_on("W(1).NE.0", r#"sed -i 's/W(1).NE.0/W(1).EQ.0/' "$f""#);
    sandbox.line("check case.f90 --compiler ./wrapper --out out").exits(0).says("observe arrays of LOGICAL*4");
    assert!(sandbox.summary("out")["compilers"][0]["verdicts"]["exact"].as_u64() > Some(0));
}

#[test]
fn strings_travel_as_codes_if_output_ends_at_a_null_character() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "I = 0; PRINT *, 'A'//CHAR(I)//'B'; END");
    sandbox.script("lossy", r#""$1" | tr -d '\000'"#);
    sandbox.write("fortsmith.toml", "[compilers.lossy]\ncompile = 'gfortran'\nrun = './lossy'\n");
    sandbox.line("check case.f --compiler lossy --out out").exits(0);
    let record = &sandbox.summary("out")["compilers"][0];
    assert_eq!((&record["verdicts"]["exact"], &record["unsupported"]), (&record["results"], &0.into()));
}

#[test]
fn a_command_that_cannot_be_judged_is_told_the_true_cause() {
    let sandbox = Sandbox::new();
    let told = |compiler: &str| sandbox.run(&["compilers", "--compiler", compiler]).exits(2);
    told("gfortran -fno-such-flag").says("cannot compile a trivial program").says("-fno-such-flag");
    sandbox.script("strict", r#"exec gfortran "$@" -fimplicit-none"#);
    told("./strict").says("but not fortsmith's own support code").says("no IMPLICIT type");
    sandbox.script("greedy", r#"sleep 0.2; [ "$(ulimit -d)" = unlimited ] && exec "$1""#);
    let entry = |name: &str, run: &str| format!("[compilers.{name}]\ncompile = 'gfortran'\nrun = '{run}'\n");
    sandbox.write("fortsmith.toml", entry("greedy", "./greedy") + &entry("foreign", "false"));
    told("greedy").says("fortsmith's limit of 1024 MB");
    told("foreign").says("does not run").says("needs a `run` command");
}

#[test]
fn the_script_for_current_compilers_leaves_other_files_alone() {
    let sandbox = Sandbox::new();
    sandbox.write("notes.txt", "mine");
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/../packaging/current-compilers");
    let said = |argument: &str| {
        let command = duct::cmd!(script, argument).dir(sandbox.0.path()).stdout_capture().stderr_capture();
        crate::Ran::from(&command.unchecked().run().unwrap())
    };
    said("--help").exits(0).says("--trunk");
    said("--turnk").exits(2).says("unknown option");
    said("--mirror").exits(2).says("needs an address");
    said(".").exits(2).says("holds other files");
    said("it's").exits(2).says("no quote");
    assert_eq!(sandbox.0.path().read_dir().unwrap().count(), 1);
}
