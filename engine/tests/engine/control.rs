//! Loops, branches and constructs (section 11, F2018 11). Each expected value is worked out from the clause.

use crate::check::{programs, programs_in};
use fortsmith_engine::{Dialect, Program, Runner, SourceForm};

#[test]
fn a_do_counts_its_trips_before_the_first() {
    programs(
        "do 10 m = 7, 20, 4; 10 continue; do 20 n = 9, 2; 20 continue; print *, m, n => INTEGER*4 23 | INTEGER*4 9
         n = 3; k = 0; do 10 i = 1, n; n = 9; 10 k = k+1; print *, k => INTEGER*4 3
         k = 0; do 10 i = 5, 1, -2; 10 k = 10*k+i; print *, k, i => INTEGER*4 531 | INTEGER*4 -1
         k = 0; do 10 i = 1, 2; do 10 j = i, 3; 10 k = k+1; print *, k => INTEGER*4 5
         s = 0; do 10 x = 0.5, 2.0, 0.5; 10 s = s+x; print *, s, x => REAL*4 5.0 | REAL*4 2.5
         do 10 i = 1, 9; if (i .eq. 4) go to 20; 10 continue; 20 print *, i => INTEGER*4 4
         k = 0; do 10 i = 1, 2, k; 10 continue => clause 11.10.3: zero
         do 10 i = 1, 2; 10 i = 5 => invalid: variable of a DO
         do i = 1, 2; end do => invalid: f2018",
    );
}

#[test]
fn a_jump_goes_where_its_value_says() {
    programs(
        "k = -4; if (k) 1, 2, 2; 1 k = 7; 2 print *, k => INTEGER*4 7
         x = 0; if (x) 1, 2, 1; 1 x = 7; 2 print *, x => REAL*4 0.0
         k = 2; go to (1, 2), k; 1 k = 7; 2 print *, k => INTEGER*4 2
         k = 3; go to (2, 2), k; k = 7; 2 print *, k => INTEGER*4 7
         assign 2 to l; k = 1; go to l, (1, 2); 1 k = 7; 2 print *, k => INTEGER*4 1
         k = 5; if (k .lt. 0) then; k = 1; else if (k .lt. 9) then; k = 2; else; k = 3; end if; print *, k => INTEGER*4 2
         go to 1; if (.true.) then; 1 continue; end if => invalid: no jump may enter
         go to 7 => invalid: 7",
    );
}

#[test]
fn the_constructs_of_fortran_2018() {
    programs_in(
        "f2018",
        "",
        "k = 1; do while (k < 100); k = 3*k; end do; print *, k => INTEGER*4 243
         k = 0; do i = 1, 9; if (mod(i,2) == 0) cycle; if (i > 5) exit; k = k+i; end do; print *, k, i => INTEGER*4 9 | INTEGER*4 7
         k = 0; a: do i = 1, 3; do j = 1, 3; if (j > i) cycle a; if (i == 3) exit a; k = k+1; end do; end do a; print *, k => INTEGER*4 3
         k = 5; select case (k); case default; k = 0; case (:2, 7); k = 1; case (3:6); k = 2; end select; print *, k => INTEGER*4 2
         select case ('b  '); case ('a'); k = 1; case ('b'); k = 2; end select; print *, k => INTEGER*4 2
         select case (1); case (1:3); case (2); end select => invalid
         k = 1; block; integer :: k; k = 2; end block; print *, k => INTEGER*4 1
         data_set: block; print *, 1; end block data_set => INTEGER*4 1
         do i = 1, 2; block; integer :: k; if (i == 2) print *, k; k = 1; end block; end do => clause F2018 9.2
         integer :: v(3) = [1,2,3]; associate (w=>v(3:1:-2), s=>v(1)+1); w = [7,8]; print *, v, s; end associate => INTEGER*4 8 | INTEGER*4 2 | INTEGER*4 7 | INTEGER*4 2
         k = 1; associate (s=>k+1); s = 3; end associate => invalid: S
         integer v(2); do concurrent (i = 1:2); v(i) = 5*i; end do; print *, v => INTEGER*4 5 | INTEGER*4 10
         k = 0; do concurrent (i = 1:2); k = k+i; end do => clause F2018 11.1.7.5",
    );
}

#[test]
fn an_output_list_gives_its_items_whatever_the_format() {
    programs(
        "write (6,10) (i*i, i = 1, 3); 10 format (3i1) => INTEGER*4 1 | INTEGER*4 4 | INTEGER*4 9
         print '(f3.1)', 0.125, ((j, j = i, 2), i = 1, 2) => REAL*4 0.125 | INTEGER*4 1 | INTEGER*4 2 | INTEGER*4 2
         read *, x => unsupported: READ",
    );
}

#[test]
fn storage_is_shared_by_equivalence_and_common() {
    let units = "subroutine s; common /c/ m(2); m(2) = m(1)+1; end; block data; common /d/ n; data n /6/; end";
    programs_in(
        "f77",
        units,
        "dimension k(3); equivalence (k(2), j); j = 4; print *, k(2) => INTEGER*4 4
         complex z; real p(2); equivalence (z, p); z = (1.0,2.0); p(1) = 3; print *, p(2), z => REAL*4 2.0 | COMPLEX*8 (3.0,2.0)
         character a*4, b*2; equivalence (a(3:), b); a = 'WXYZ'; print *, b => CHARACTER*2 'YZ'
         equivalence (x, k); k = 1; x = 2; print *, k => clause 17.3
         common /c/ i, j; i = 1; call s; print *, j => INTEGER*4 2
         common /d/ k; print *, k => INTEGER*4 6
         dimension k(3); equivalence (k(1), j), (k(2), j) => clause 8.2.5",
    );
}

#[test]
fn a_run_tells_how_it_stopped() {
    for (statement, is_failure) in
        [("stop 3", true), ("stop 0", false), ("error stop", true), ("call abort", true), ("stop 'why'", true)]
    {
        let source = format!("print *, 1; if (.true.) {statement}; print *, 2; end");
        let program = Program::parse(&source, SourceForm::Free, Dialect::GNU).unwrap();
        let outcome = Runner::new(&program).run(&[], &[]).unwrap();
        assert_eq!((outcome.printed.len(), outcome.halt.unwrap().is_failure()), (1, is_failure), "{statement}");
    }
}

#[test]
fn what_never_ends_meets_a_limit() {
    for source in ["do; end do; end", "1 go to 1; end", "call s; end; recursive subroutine s; call s; end"] {
        let program = Program::parse(source, SourceForm::Free, Dialect::F2018).unwrap();
        let error = Runner::new(&program).limited_to(1_000_000).run(&[], &[]).unwrap_err();
        assert!(error.is_endless() && error.clause().is_none(), "{source}: {error}");
    }
}

/// An assignment may take a shorter way through the engine than a printed item does.
#[test]
fn an_assignment_stores_what_its_expression_prints() {
    let reals = ["0.0", "-1.5", "0.1", "3.0e38", "1.2e-38", "1.0e-30", "16777217.0", "0.1d0", "1.0d-300", "1.0d300"];
    let integers = ["0", "-7", "2", "2147483647", "-2147483647", "16777217", "100_1", "9007199254740993_8"];
    let constants: Vec<&str> = reals.into_iter().chain(integers).collect();
    let run = |source: String| {
        let program = Program::parse(&source, SourceForm::Free, Dialect::F2018).unwrap();
        let outcome = Runner::new(&program).run(&[], &[]).map_err(|error| error.message().to_owned());
        outcome.map(|outcome| (outcome.printed[0].value.clone(), outcome.edge))
    };
    for (left, right) in constants.iter().flat_map(|left| constants.iter().map(move |right| (left, right))) {
        for operator in ["+", "-", "*", "/", "**", "<", "=="] {
            let expression = format!("({left}){operator}({right})");
            let printed = run(format!("print *, {expression}; end"));
            let ty = printed.as_ref().map_or(Dialect::F2018.real(), |printed| printed.0.ty());
            let declaration = format!("{}({}) v", ty.keyword(), Dialect::F2018.kind_of(ty));
            assert_eq!(
                run(format!("use iso_fortran_env; {declaration}; v = {expression}; print *, v; end")),
                printed,
                "{expression}"
            );
        }
    }
}
