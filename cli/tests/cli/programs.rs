//! Whole programs and generated loops, through the commands.

use crate::Sandbox;

const FUSED: &str = "A = 0.1; B = 3.0; C = -0.3; PRINT *, A*B+C; END";
/// The logistic map doubles an error about every two trips.
const CHAOS: &str = "x = 0.3; do i = 1, 200; y = x - x*x; x = 3.9*y; end do; print *, x, i; end";

/// A compiler command that fuses products with sums, on a machine that has the instruction.
fn fusing() -> Option<&'static str> {
    let has_it = std::fs::read_to_string("/proc/cpuinfo").unwrap().contains(" fma ");
    if cfg!(target_arch = "aarch64") { Some("gfortran -O2") } else { has_it.then_some("gfortran -O2 -mfma") }
}

#[test]
fn a_program_that_stops_with_an_error_gives_its_line() {
    let sandbox = Sandbox::new();
    for ending in ["stop 3", "error stop", "call abort"] {
        sandbox.free_program(&format!("do i = 1, 3; print *, i; if (i == 2) {ending}; end do; end"));
        let ran = sandbox.line("eval --file case.f90 --dialect gnu --json").exits(1);
        let lines: Vec<_> = ran.objects().iter().map(|object| object["line"].as_u64().unwrap()).collect();
        assert_eq!(lines, [2, 2, 3], "{ending}");
    }
    sandbox.free_program("stop 0; end");
    sandbox.line("eval --file case.f90").exits(0);
}

#[test]
fn an_included_file_keeps_its_own_lines() {
    let sandbox = Sandbox::new();
    sandbox.write("part.inc", "k = 0\nprint *, 1/k\n");
    sandbox.free_program("print *, 2; include 'part.inc'; end");
    sandbox.line("eval --file case.f90").exits(1).says("part.inc:2");
    sandbox.write("part.inc", "include 'part.inc'\n");
    sandbox.line("eval --file case.f90").exits(2).says("part.inc");
    sandbox.write("part.inc", "print *, 3\n");
    sandbox.line("check case.f90 --compiler gfortran --out out").exits(0);
    assert_eq!(sandbox.summary("out")["compilers"][0]["verdicts"]["undecided"], 0);
}

#[test]
fn eval_says_whether_a_value_is_permitted() {
    let sandbox = Sandbox::new();
    // 0.1 is 13421773/2**27 and 0.3 is 10066330/2**25, so the fused value is -1/2**27.
    sandbox.line("eval --value -7.450581E-9 A*B+C A=0.1 B=3.0 C=-0.3").exits(0).says("permitted: a fused multiply-add");
    sandbox.line("eval --value -7.450581E-9 (A*B)+C A=0.1 B=3.0 C=-0.3").exits(1).says("violation");
    sandbox.line("eval --permitted (A+B)-A A=1E10 B=1.0").exits(0).says("permitted: 0.0\n");
    sandbox.line("eval --value x 1.0").exits(2).says("not a constant");
}

#[test]
fn check_explains_a_fused_multiply_add() {
    let Some(fusing) = fusing() else { return eprintln!("skipped: this machine cannot fuse") };
    let sandbox = Sandbox::new();
    sandbox.program("fused.f", FUSED);
    let ran = sandbox.run(&["check", "fused.f", "--compiler", "gfortran -O0 -ffp-contract=off", "--compiler", fusing]);
    ran.exits(0).says("fused.f:4: A*B+C").says("-7.450581E-9  permitted: a fused multiply-add");
}

#[test]
fn check_names_where_compilers_part_once_the_range_is_too_wide() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("", r#"sed -i 's/x - x\*x/x*(1-x)/' "$f""#);
    sandbox.free_program(CHAOS);
    let ran = sandbox.line("check case.f90 --compiler gfortran --compiler ./wrapper --out out").exits(0);
    ran.says("undecided: the permitted range has grown too wide").says("case.f90:3: y = x - x*x");
    assert_eq!(sandbox.summary("out")["partings"][0]["line"], 3);
}

#[test]
fn a_fault_in_a_whole_program_is_reduced_to_what_it_needs() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("", r#"sed -i 's/min(k/max(k/' "$f""#);
    sandbox.free_program(
        "k = 1; call idle; do i = 1, 3; if (i > 1) then; k = k+1; end if; end do; print *, min(k,0); contains; \
         subroutine idle; do j = 1, 2; end do; end subroutine; end",
    );
    sandbox.line("check case.f90 --compiler ./wrapper --out out").exits(1);
    let [finding] = &sandbox.violations("out")[..] else { panic!("one fault was planted") };
    let source = sandbox.read(&format!("out/{}", finding["reproducer"].as_str().unwrap()));
    assert!(source.contains("min(k,0)") && !source.contains("idle") && !source.contains("do i"), "{source}");
}

#[test]
fn a_program_whose_own_check_fails_under_a_compiler_is_a_finding() {
    let sandbox = Sandbox::new();
    sandbox.free_program("k = 0; do i = 1, 4; k = k+i; end do; if (k /= 10) error stop; end");
    sandbox.line("check case.f90 --compiler gfortran --out right").exits(0);
    sandbox.wrapper_on("", r#"sed -i 's/i = 1, 4/i = 1, 3/' "$f""#);
    sandbox.line("check case.f90 --compiler ./wrapper --out wrong").exits(1).says("run-crash");
}

#[test]
fn port_sees_output_lists_and_modules_and_names_what_it_passed_over() {
    let sandbox = Sandbox::new();
    sandbox.free_program(
        "module m; real*8 d; real*8, private :: p; contains; subroutine s(z); complex z; integer i; \
         write (6,*) (i, i = 1, 2), (1, d+z, i = 1, 2); end subroutine; end; use m; complex z; read *, z; print *, d*z, p*z; end",
    );
    let ran =
        sandbox.line("port --from gnu --to sun case.f90 --json").exits(1).says("case.f90: passed over lines 13-14");
    let found: Vec<_> = ran.objects().iter().map(|object| object["expression"].as_str().unwrap().to_owned()).collect();
    assert_eq!(found, ["d+z", "d*z"]);
}

#[test]
fn what_a_skippable_function_stops_or_allocates_accuses_nobody() {
    let sandbox = Sandbox::new();
    for program in [
        "do i = 1, 2; x = merge(f(),2.0,i > 5); end do; print *, x; end; function f(); stop; end",
        "integer, allocatable :: a(:); logical l; do i = 1, 2; l = i > 5 .and. f(); end do; print *, allocated(a); \
         contains; logical function f(); a = [1]; f = .true.; end function; end",
    ] {
        sandbox.free_program(program);
        sandbox.run(&["check", "case.f90", "--compiler", "gfortran -O3"]).exits(0).says("skippable-side-effect");
    }
}

#[test]
fn a_wrong_element_in_a_whole_program_has_a_reproducer() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("", r#"sed -i 's/min(i/max(i/' "$f""#);
    sandbox.free_program("integer k(3); do i = 1, 3; k(i) = min(i,1); end do; print *, k; end");
    let ran = sandbox.line("reduce case.f90 --compiler ./wrapper").exits(1).says("R(2)");
    sandbox.write("repro.f90", &ran.out);
    assert!(sandbox.succeeds("gfortran repro.f90 && ./a.out"), "{}", ran.out);
    assert!(!sandbox.succeeds("(./wrapper repro.f90 && ./a.out) 2>&1"), "{}", ran.out);
}
