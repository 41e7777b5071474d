//! Fortran 2018 as the commands write it, choose it, and run it on compilers that have only part of it.

use crate::Sandbox;
use serde_json::json;

const KINDS: &str = "integer(1) :: i = 5; integer(8) :: j = 5000000000_8; real(16) :: q = 1.5_16; logical(2) :: l = .true._2; \
                     complex(16) :: z = (1.0_16,2.0_16); print *, i*3_1, j+i, q/3, .not.l, z*q, int(i,2); end";

#[test]
fn generated_cases_are_standard_and_valid_in_both_source_forms() {
    let sandbox = Sandbox::new();
    let source = sandbox.line("generate --dialect f2018 --seed 2 --count 150").exits(0).out;
    assert!(source.contains("USE ISO_FORTRAN_ENV, ONLY: ") && source.contains("&\n     &"));
    assert!(["INTEGER*", "CHARACTER*", "Q0", "_8"].iter().all(|vendors| !source.contains(vendors)));
    let values = ["all.f90", "all.f"].map(|name| {
        sandbox.write(name, &source);
        let objects = sandbox.line(&format!("eval --json --file {name}")).exits(0).objects();
        objects.iter().map(|object| object["value"].clone()).collect::<Vec<_>>()
    });
    assert!(values[0].len() >= 150 && values[0] == values[1]);
    let files = sandbox.line("generate --dialect gnu --count 2 --out cases").exits(0).out;
    assert!(files.lines().all(|file| file.ends_with(".f90") && sandbox.read(file).starts_with("! Case")));
}

#[test]
fn every_kind_passes_through_a_compiler_that_takes_only_the_standard() {
    let sandbox = Sandbox::new();
    sandbox.free_program(KINDS);
    let ran = sandbox.run(&["check", "case.f90", "--compiler", "gfortran -std=f2018 -pedantic", "--out", "out"]);
    ran.exits(0).says("case.f90 is read as f2018");
    let record = &sandbox.summary("out")["compilers"][0];
    assert_eq!((&record["unsupported"], &record["results"]), (&0.into(), &record["verdicts"]["exact"]));
}

#[test]
fn a_variable_may_be_named_like_a_kind_and_a_string_may_be_empty() {
    let sandbox = Sandbox::new();
    sandbox.free_program(
        "integer(1) int8; character(len=0) s; character(len=2) t; int8 = 3; real128 = 2.0; s = ''; t = 'ab'; \
         print *, int8*2_1, real128*1.5_16, s, s//t, t(2:1), len(s); end",
    );
    sandbox.line("check case.f90 --compiler gfortran --out out").exits(0);
    let record = &sandbox.summary("out")["compilers"][0];
    assert_eq!((&record["unsupported"], &record["results"]), (&0.into(), &record["verdicts"]["exact"]));
}

#[test]
fn a_file_steps_past_what_is_unsupported_and_on_to_gnu() {
    let sandbox = Sandbox::new();
    for (statements, dialect) in [
        ("print *, int(2.5,kind=2); end", "f2018"),
        ("print *, 2 > 1; end", "f2018"),
        ("integer*2 k; k = 2; print *, k > 1; end", "gnu"),
    ] {
        sandbox.free_program(statements);
        sandbox.line("eval --file case.f90").exits(0).says(&format!("is read as {dialect}, since line 1"));
    }
}

#[test]
fn only_some_commands_claim_it() {
    let sandbox = Sandbox::new();
    for (command, claims) in [
        ("gfortran", json!(["f77", "f2018", "gnu"])),
        ("gfortran -std=f95 -std=f2018", json!(["f77", "f2018"])),
        ("gfortran -std=f2008", json!(["f77"])),
        ("f2c", json!(["f77"])),
    ] {
        assert_eq!(sandbox.run(&["compilers", "--json", "--compiler", command]).objects()[0]["dialects"], claims);
    }
    sandbox.free_program("i = 3; print *, i > 2, int(2.5,kind=2), ichar('a',kind=4)+i; end");
    let ran =
        sandbox.run(&["check", "case.f90", "--compiler", "gfortran -std=f95", "--compiler", "f2c", "--out", "out"]);
    ran.exits(0).says("Results not judged, since f2c lacks");
    assert_eq!(sandbox.summary("out")["findings"], json!([]));
}

#[test]
fn a_missing_type_costs_only_the_cases_that_need_it() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("LOGICAL(SELECTED_INT_KIND(4))", "echo 'Error: no such kind' >&2; exit 1");
    sandbox.free_program(KINDS);
    sandbox.line("check case.f90 --compiler ./wrapper --out out").exits(0).says("./wrapper lacks: LOGICAL*2 (");
    let record = &sandbox.summary("out")["compilers"][0];
    assert_eq!(record["types"].as_array().unwrap().len(), 13);
    assert_eq!(record["unsupported"], record["unsupported_by_need"]["LOGICAL*2"]);
}

#[test]
fn a_missing_type_that_a_file_only_declares_accuses_nobody() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on(r"SELECTED_REAL_KIND(33)\|real(16)", "echo 'Error: no such kind' >&2; exit 1");
    sandbox.free_program("real(16) unused; i = 3; print *, i/2; end");
    sandbox.line("check case.f90 --compiler ./wrapper --compiler gfortran").exits(0).says("lacks: REAL*16 (1)");
}

#[test]
fn a_compiler_may_give_the_narrower_of_two_logical_kinds() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("L1.AND.L8", r#"sed -i -E 's/L1\.AND\.L8/LOGICAL(&,1)/' "$f""#);
    sandbox.free_program("logical(1) l1; logical(8) l8; l1 = .true.; l8 = l1; print *, l1.and.l8, .not.l8; end");
    sandbox.line("check case.f90 --compiler ./wrapper").exits(0).says("two kinds of LOGICAL");
}

#[test]
fn the_most_negative_initial_value_accuses_nobody() {
    let sandbox = Sandbox::new();
    sandbox.free_program("integer(1) :: k = -127-1; print *, popcnt(k); end");
    sandbox.line("check case.f90 --compiler gfortran").exits(0);
}

#[test]
fn a_fault_in_a_constant_expression_is_reduced_within_it() {
    let sandbox = Sandbox::new();
    let is_in_a_definition = r#"perl -0777 -ne 's/&? *\n {5}&//g; exit !/PARAMETER.*POPCNT/' "$f""#;
    sandbox.wrapper_on("POPCNT", &format!("if {is_in_a_definition}; then echo 'Error: no' >&2; exit 1; fi"));
    sandbox.free_program("i = 6; j = 3; print *, max(popcnt(ior(i,1))*j, leadz(j)); end");
    sandbox.line("check case.f90 --compiler ./wrapper --out out").exits(1);
    let [finding] = &sandbox.violations("out")[..] else { panic!("one fault was planted") };
    assert_eq!(finding["clause"], "F2018 16.9 POPCNT");
}

#[test]
fn a_missing_intrinsic_is_named_once_and_accuses_nobody() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("IEOR", r#"sed -i s/IEOR/JEOR/ "$f""#);
    sandbox.free_program("i = 3; print *, ieor(i,1), ieor(i,2), i+1; end");
    sandbox.line("check case.f90 --compiler ./wrapper --out out").exits(0).says("./wrapper lacks: IEOR (");
    let record = &sandbox.summary("out")["compilers"][0];
    assert!(record["lacks"].as_array().unwrap().contains(&"IEOR".into()) && record["results"].as_u64() > Some(0));
    assert!(sandbox.read("out/report.md").contains("IEOR"));
}

#[test]
fn a_missing_library_routine_is_found_without_halving_the_batch() {
    let sandbox = Sandbox::new();
    // The linker then seeks `__wrap_tanhf`, which nothing defines.
    sandbox.script("wrapper", r#"echo >> "$(dirname "$0")/builds"; exec gfortran -fuse-ld=bfd -Wl,--wrap=tanhf "$@""#);
    let items: String = (1..=60).map(|number| format!("print *, tanh(x+{number}), x*{number}; ")).collect();
    sandbox.free_program(&format!("x = 0.5; k = 1; call mvbits(7,0,2,k,1); print *, k; {items}end"));
    let ran = sandbox.line("check case.f90 --dialect f2018 --compiler ./wrapper --out out");
    assert!(!ran.exits(0).says("lacks: TANH of REAL*4 giving REAL*4").out.contains("MVBITS"));
    assert_eq!(sandbox.summary("out")["compilers"][0]["set_aside"], 0);
    assert!(sandbox.read("builds").len() < 30, "{} builds", sandbox.read("builds").len());
}

#[test]
fn kind_numbers_that_do_not_count_bytes_are_not_judged() {
    let sandbox = Sandbox::new();
    // It answers as a compiler would whose kinds are numbered from 101.
    sandbox.wrapper_on("KIND(", r#"sed -i 's/\([ (]\)KIND(/\1100+KIND(/g' "$f""#);
    sandbox.free_program("i = 3; print *, kind(i), i*2_2; end");
    sandbox.line("check case.f90 --compiler ./wrapper --out out").exits(0).says("kind numbers that count bytes");
    assert!(sandbox.summary("out")["compilers"][0]["verdicts"]["exact"].as_u64() > Some(0));
}

#[test]
fn the_sign_of_zero_is_judged_only_where_the_compiler_has_one() {
    let sandbox = Sandbox::new();
    sandbox.free_program("x = 2.0; y = -0.0; print *, sign(x,y); end");
    let check = |compiler: &str| sandbox.run(&["check", "case.f90", "--dialect", "f2018", "--compiler", compiler]);
    check("gfortran").exits(0);
    check("gfortran -fno-sign-zero").exits(0);
    sandbox.run(&["compilers", "--compiler", "gfortran -fno-sign-zero"]).says("a zero may have either sign");
    assert!(!sandbox.line("compilers --compiler gfortran").out.contains("either sign"));
}

#[test]
fn eval_explains_a_type_an_unset_name_and_a_later_dialect() {
    let sandbox = Sandbox::new();
    let ran = sandbox.line("eval x/2 x=3").exits(0);
    assert!(ran.out == "INTEGER*4 1\n" && ran.err.contains("X is an INTEGER because"), "{}", ran.err);
    let ran = sandbox.line("eval x/2 x=3 --json");
    assert!(ran.err.is_empty() && ran.objects()[0]["notes"][0].as_str().unwrap().contains("'REAL X=3'"));
    assert_eq!(sandbox.run(&["eval", "x/2+i", "REAL X=3", "i=1"]).exits(0).err, "");
    sandbox.line("eval x/y x=3.0").exits(1).says("as in Y=2.0");
    sandbox.line("eval int(2.5,kind=2)").exits(2).says("`--dialect f2018` takes this");
    sandbox.line("eval k+1 k=1_8").exits(2).says("`--dialect f2018` takes this");
    sandbox.line("eval 2**-1").exits(1).says("`--dialect gnu` takes this");
    assert!(!sandbox.line("eval 1/0").exits(1).err.contains("--dialect"));
    sandbox.line("eval int(x,kind=2) x=2.5 --dialect f2018").exits(0).says("INTEGER*2 2");
    sandbox.line("completions bash").says("f77 f2018 gnu sun");
}

#[test]
fn comments_cite_its_clauses() {
    let sandbox = Sandbox::new();
    sandbox.free_program("! dialect: f2018; ! clause: F2018 10.1.9.3, F2018 16.9 ABS; print *, 7/2; end");
    sandbox.write("zero.f90", "! dialect: f2018\n! invalid: F2018 16.9 MOD by-zero folded\nprint *, mod(7,0)\nend\n");
    sandbox.line("check case.f90 zero.f90 --compiler gfortran --out out").exits(0);
    let record = &sandbox.summary("out")["compilers"][0];
    assert!(
        ["F2018 10.1.9.3", "F2018 16.9 ABS", "F2018 10.1.5.2.2"]
            .iter()
            .all(|clause| record["clauses"][clause].is_object())
    );
    let invalid = ["clause", "rule", "form"].map(|key| &record["invalid"][0][key]);
    assert_eq!(invalid, ["F2018 16.9 MOD", "by-zero", "folded"]);
    let page = sandbox.read("out/index.html");
    assert!(page.contains("1539-1:2018") && page.contains("Integer division") && !page.contains("X3.9"));
}
