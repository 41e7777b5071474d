//! Finding and describing compilers, expectations, dialects and error behaviour.

use crate::{Ran, Sandbox};

const CASE: &str =
    "CHARACTER*3 S; COMPLEX Z; S = 'AB'; Z = (1.,2.); I = 7; PRINT *, I/2, I/2.0, 1D0/I, Z*Z, S//'C', I.GT.3; END";

#[test]
fn a_missing_compiler_says_how_to_install_one() {
    let sandbox = Sandbox::new();
    Ran::from(&sandbox.command(&["fuzz", "--count", "1"]).env("PATH", "/nonexistent").run().unwrap())
        .exits(2)
        .says("apt-get install gfortran");
    sandbox.line("fuzz --count 1 --compiler true").exits(2).says("wrote no program");
}

#[test]
fn compilers_are_known_by_what_they_say_and_are_probed() {
    let sandbox = Sandbox::new();
    sandbox.script("gfortran-in-name-only", r#"exec f2c "$@""#);
    let found =
        sandbox.line("compilers --json --compiler gfortran --compiler ./gfortran-in-name-only").exits(0).objects();
    assert_eq!(
        (&found[0]["name"], &found[0]["sizes"]["REAL"], &found[0]["properties"]),
        (&"gfortran".into(), &4.into(), &serde_json::json!([]))
    );
    assert_eq!((&found[1]["name"], &found[1]["sizes"]["DOUBLE PRECISION"]), (&"f2c".into(), &8.into()));
    assert!(found[1]["properties"].to_string().contains("excess precision in constants"));
}

#[test]
fn f2c_is_translated_compiled_and_judged() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", CASE);
    sandbox.program("quiet.f", "Z = -0.0; PRINT *, SIGN(3.,Z), 16777217.EQ.16777216.; END");
    sandbox.line("check case.f quiet.f --compiler f2c").exits(0);
    sandbox.program("power.f", "PRINT *, 2**(-3); END");
    sandbox.line("check power.f --compiler f2c --out out").exits(1);
    assert_eq!(sandbox.violations("out")[0]["kind"], "rejects-valid");
}

#[test]
fn what_the_standard_leaves_open_accuses_nobody() {
    let sandbox = Sandbox::new();
    sandbox.program("order.f", "DIMENSION A(2); A(N(1)) = N(2); END; FUNCTION N(I); PRINT *, I; N = I; END");
    sandbox.program("tab.f", "CHARACTER S*4, T*1; DATA S /'A\tB'/; PRINT *, S; END");
    sandbox.program("cut.f", "CHARACTER*1 S; DATA S /'\u{e9}'/; PRINT *, S; END");
    sandbox.write("wide.f90", format!("print *, len('a{}')\nend\n", "\u{e9}".repeat(45)));
    sandbox.line("check . --compiler gfortran").exits(0);
}

#[test]
fn a_configuration_describes_any_other_compiler() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", CASE);
    sandbox.script("odd", r#"[ "$1" = into ] && [ "$KEY" = turned ] || exit 1; out=$2; shift 2; gfortran "$@" -o "$out" && chmod -x "$out""#);
    sandbox.script("start", r#"cp "$1" copy && chmod +x copy && exec ./copy"#);
    sandbox.write("fortsmith.toml", "format = 1\n[compilers.odd]\ncompile = './odd into {program} {sources}'\nrun = './start'\nversion = 'echo Odd Fortran 3.1'\nenvironment = { KEY = 'turned' }\n");
    sandbox.line("check case.f --compiler odd --out out").exits(0);
    let record = &sandbox.summary("out")["compilers"][0];
    assert_eq!(
        (&record["version"], &record["expressions"], &record["results"]),
        (&"Odd Fortran 3.1".into(), &6.into(), &record["verdicts"]["exact"])
    );
    sandbox.write("fortsmith.toml", "[compilers.odd]\n\ncompiel = 'gfortran'\n");
    sandbox.line("check case.f").exits(2).says("fortsmith.toml: line 3").says("did you mean `compile`?");
    sandbox.write("fortsmith.toml", "format = 2\n");
    sandbox.line("check case.f").exits(2).says("format 2 is newer");
}

#[test]
fn a_known_finding_passes_until_it_goes() {
    let sandbox = Sandbox::new();
    let check =
        |flags: &str| sandbox.line(&format!("check case.f --compiler ./wrapper --expectations known.toml{flags}"));
    sandbox.program("case.f", "I = 3; J = 2; PRINT *, I**J, MOD(I,J); END");
    sandbox.write("known.toml", "# Kept by the nightly job.\nformat = 1\n");
    sandbox.wrapper_on(r"\*\*", r#"sed -i 's/\*\*/* /' "$f""#);
    check("").exits(1).says("(new)");
    check(" --update-expectations").exits(0);
    check("").exits(0).says("(known)");
    assert!(sandbox.read("known.toml").starts_with("# Kept by the nightly job."));
    sandbox.wrapper_on(".", r#"sed -i 's/\*\*/* /; s/MOD(/MAX(/' "$f""#);
    check("").exits(1).says("(known)").says("(new)");
    sandbox.wrapper_on(".", ":");
    check("").exits(1).says("Unexpected pass: case.f");
    check(" --update-expectations").exits(0);
    assert!(!sandbox.read("known.toml").contains("cause"));
}

#[test]
fn error_behaviour_is_recorded_and_is_no_violation() {
    let sandbox = Sandbox::new();
    sandbox.program("operators.f", "A = 2.; B = 1.; PRINT *, A**-B; END");
    sandbox.program("folded.f", "PRINT *, 1/0; END");
    sandbox.program("real.f", "X = 0.; PRINT *, 1./X; END");
    for (name, clause) in [("operators.f", "6.1.2"), ("folded.f", "6.6"), ("real.f", "6.6")] {
        sandbox.write(name, format!("C     invalid: {clause}\n{}", sandbox.read(name)));
    }
    let compilers = ["--compiler", "gfortran", "--compiler", "gfortran -std=f95 -ffpe-trap=zero"];
    let command =
        sandbox.command(&[&["check", "operators.f", "folded.f", "real.f", "--out", "out"], &compilers[..]].concat());
    Ran::from(&command.env("LANGUAGE", "de").env("LC_ALL", "C.UTF-8").run().unwrap()).exits(0).says("Error behaviour");
    let summary = sandbox.summary("out");
    let behaviours = |compiler: usize| {
        summary["compilers"][compiler]["invalid"]
            .as_array()
            .unwrap()
            .iter()
            .map(|record| record["behaviour"].as_str().unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(behaviours(0), ["rejected", "warned", "accepted"]);
    assert_eq!(behaviours(1), ["rejected", "rejected", "trapped"]);
    assert_eq!(summary["compilers"][0]["invalid"][2]["value"], "Infinity");
    sandbox.wrapper_on("1/0", "kill -ABRT $$");
    sandbox.line("check folded.f --compiler ./wrapper").exits(1).says("compiler-crash");
}

#[test]
fn a_dialect_that_was_never_claimed_is_a_difference() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "X = 2.; A = 1.; Z = 3.; PRINT *, X**-A*Z; END");
    assert!(
        !sandbox
            .line("check case.f --dialect sun --out sun")
            .exits(0)
            .says("Differences from a dialect")
            .out
            .contains("Violations")
    );
    assert_eq!(sandbox.summary("sun")["findings"][0]["verdict"], "differs");
    sandbox.line("check case.f --dialect gnu --out gnu").exits(0);
    assert_eq!(sandbox.summary("gnu")["findings"], serde_json::json!([]));
}

#[test]
fn a_type_that_the_compiler_lacks_is_unsupported_and_no_pass() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "REAL*16 Q; Q = 1Q0; PRINT *, Q/3; END");
    sandbox.line("check case.f --dialect gnu --compiler f2c --out out").exits(2).says("nothing was judged");
    assert!(sandbox.summary("out")["compilers"][0]["unsupported"].as_u64() > Some(0));
}

#[test]
fn an_expected_value_that_the_engine_does_not_give_is_an_error() {
    let sandbox = Sandbox::new();
    sandbox.write("case.f", "C     expect: INTEGER*4 4\n      PRINT *, 7/2\n      END\n");
    sandbox.line("check case.f").exits(2).says("case.f: line 1").says("the engine gives INTEGER*4 3");
}

#[test]
fn a_string_that_a_message_quotes_is_no_crash() {
    let sandbox = Sandbox::new();
    sandbox.program("case.f", "PRINT *, 'INTERNAL ERROR', 'No space left on device', 1/0; END");
    sandbox.write("case.f", format!("C     invalid: 6.6\n{}", sandbox.read("case.f")));
    sandbox.line("check case.f --compiler gfortran --out out").exits(0);
    assert_eq!(sandbox.summary("out")["compilers"][0]["invalid"][0]["behaviour"], "rejected");
}

#[test]
fn the_capacity_of_a_processor_is_no_violation() {
    let sandbox = Sandbox::new();
    sandbox.program("main.f", "REAL A(3000000); I = 1; A(I) = 2; PRINT *, A(I); END");
    sandbox.program("local.f", "PRINT *, F(1); END; FUNCTION F(I); REAL A(3000000); A(I) = 2; F = A(I); END");
    // This flag puts every local variable on the stack, as flang does by default.
    sandbox.run(&["check", "main.f", "--compiler", "gfortran -frecursive", "--out", "out"]).exits(0);
    assert_eq!(sandbox.summary("out")["compilers"][0]["verdicts"]["undecided"], 0);
    sandbox.run(&["check", "local.f", "--compiler", "gfortran -frecursive"]).exits(0).says("may not fit the stack");
    sandbox.write("deep.f90", format!("print *, 1\nprint *, {}1{}\nend\n", "(".repeat(300), ")".repeat(300)));
    sandbox.line("check deep.f90 --compiler f2c").exits(0);
}
