//! Fortran 2018's declarations and source forms, and what it lacks of gfortran and of FORTRAN 77's vendors.

use crate::check::{programs_in, run};
use crate::f2018_kinds::in_both;
use fortsmith_engine::SourceForm::{Fixed, Free};
use fortsmith_engine::{Dialect, Listing, Parsed, Program};

#[test]
fn a_character_selector_has_a_length_and_a_kind_in_any_of_its_forms() {
    for (selector, length) in [("3,1", 3), ("3,KIND=1", 3), ("LEN=3,KIND=1", 3), ("KIND=1,LEN=3", 3), ("KIND=1", 1)] {
        in_both("", &format!("CHARACTER({selector}) C; PRINT *, LEN(C) => INTEGER*4 {length}"));
    }
    in_both("", "CHARACTER(LEN=3,1) C => clause F2018 7.4.4.2 \n CHARACTER(KIND=1,3) C => clause F2018 7.4.4.2");
}

#[test]
fn implicit_takes_kinds_and_implicit_none_a_list() {
    in_both(
        "SUBROUTINE S; END",
        "
        IMPLICIT REAL(8) (A-H), CHARACTER(LEN=2) (S), INTEGER (X); A = 1; X = 2; PRINT *, A, X, LEN(ST) => REAL*8 1 | INTEGER*4 2 | INTEGER*4 2
        IMPLICIT NONE (TYPE); X = 1                                    => invalid: has no type
        IMPLICIT NONE (); X = 1                                        => invalid: has no type
        IMPLICIT NONE (EXTERNAL); IMPLICIT INTEGER (X); X = 1; PRINT *, X => INTEGER*4 1
        IMPLICIT NONE (TYPE, EXTERNAL); CALL S                         => clause F2018 8.7: EXTERNAL
        IMPLICIT NONE (EXTERNAL, TYPE); EXTERNAL S; CALL S; PRINT *, ABS(1) => INTEGER*4 1
        IMPLICIT NONE (TYPE, TYPE)                                     => clause F2018 8.7
        IMPLICIT NONE (TYPE); IMPLICIT NONE (EXTERNAL)                 => invalid: only IMPLICIT
        ",
    );
}

#[test]
fn attributes_come_in_type_statements_and_in_statements_of_their_own() {
    in_both(
        "",
        "
        REAL, TARGET, VOLATILE, SAVE, DIMENSION(1) :: A = 2; PRINT *, A => REAL*4 2
        TARGET :: A(1); VOLATILE A; DIMENSION :: B(1); A(1) = 1; B(1) = 2; PRINT *, A, B => REAL*4 1 | REAL*4 2
        REAL, INTRINSIC :: SQRT; PRINT *, SQRT(4D0)                     => REAL*8 2
        REAL, TARGET :: X; TARGET X                                     => clause F2018 8.5.1
        REAL, PARAMETER, VOLATILE :: X = 1                              => invalid: cannot name both
        REAL, INTRINSIC :: NOSUCH                                       => invalid: not an intrinsic
        END; SUBROUTINE S(X); INTENT(IN) :: X; X = 1                    => invalid: INTENT(IN)
        CALL S(Y); END; SUBROUTINE S(X); REAL, VOLATILE :: X => invalid: interface
        ",
    );
}

#[test]
fn data_may_repeat_a_value_no_times() {
    in_both("", "REAL A(2); DATA (A(I), I=1,0), X /0*1., 2./; PRINT *, X => REAL*4 2");
}

#[test]
fn a_name_has_at_most_63_characters() {
    let name = "N".repeat(63);
    in_both("", &format!("{name} = 1; PRINT *, {name} => INTEGER*4 1 \n {name}X = 1 => clause F2018 6.2.2"));
}

#[test]
fn a_semicolon_ends_a_statement_of_fixed_form() {
    let source = "      I = 1; J = 2;; PRINT *, ';', I\n     &+J; END\n";
    let shown: Vec<String> =
        run(source, Fixed, Dialect::F2018).unwrap().iter().map(|value| Dialect::F2018.show(value)).collect();
    assert_eq!(shown, ["';'", "3"]);
}

#[test]
fn a_listing_keeps_the_statements_that_share_a_line_of_fixed_form() {
    let source = "      PROGRAM P; I = 1; PRINT *, I ; I = 2; IF (I > 1) PRINT *, I; END\n";
    let program = Program::parse(source, Fixed, Dialect::F2018).unwrap();
    let listing = Listing::new(source, Fixed, &program).unwrap();
    // The engine lacks the block IF that a guarded item needs, so only the first item is sent to the subroutine.
    let is_first = std::cell::OnceCell::new();
    let text = listing.with_calls(Some("EXTERNAL S"), &|id| (*is_first.get_or_init(|| id) == id).then(|| "S".into()));
    let text = text + "      SUBROUTINE S(K); PRINT *, 10*K; END\n";
    let printed: Vec<_> = run(&text, Fixed, Dialect::F2018).unwrap().iter().map(|value| value.integer()).collect();
    assert_eq!(printed, [Some(10), Some(2)], "{text}");
}

#[test]
fn what_fortran_2018_made_standard_is_no_liberty() {
    let source = "      IMPLICIT NONE ! none\n      CHARACTER(2) :: LONG_NAME = 'AB'\n      END PROGRAM\n";
    let takes_one = |dialect| Parsed::read(source, Fixed, dialect).unwrap().liberties.extension().is_some();
    assert_eq!([Dialect::F77, Dialect::F2018].map(takes_one), [true, false]);
}

#[test]
fn a_text_that_a_compiler_may_refuse_or_round_otherwise_is_noted() {
    let liberties = |text: &str| Parsed::read(&format!("{text}\nend"), Free, Dialect::F2018).unwrap().liberties;
    assert!(liberties("print *, -128_1").extension().is_some());
    assert!(liberties("print *, -127_1").extension().is_none());
    assert!(liberties("real :: x = sin(1.0)").ambiguity().is_some());
    assert!(liberties("parameter (t = 1./3, u = t)\nprint *, (u, 1.0)").ambiguity().is_some());
    assert!(liberties("parameter (t = -0.1)\nreal :: x = t\nprint *, (t, 1.0)").ambiguity().is_none());
}

#[test]
fn what_fortran_2018_never_had_or_has_deleted_is_invalid() {
    programs_in(
        "f2018",
        "",
        "
        I = 4HABCD                       => clause F2018 7.4: Fortran 2018
        PRINT *, .TRUE. .XOR. .TRUE.     => invalid: .NEQV.
        PRINT *, 2.**-2                  => clause F2018 10.1.2
        I = .TRUE.                       => clause F2018 10.2.1
        PRINT *, 1Q0                     => clause F2018 7.4.3.2
        REAL*8 X                         => clause F2018 8.2: Fortran 2018
        DOUBLE COMPLEX Z                 => clause F2018 8.2
        REAL X /1./                      => clause F2018 8.2
        DATA X, Y /1./                   => clause F2018 8.6.7
        DATA X /1./, X /2./              => clause F2018 8.6.7
        DATA X /'A'/                     => clause F2018 10.2.1
        RETURN                           => clause F2018 15.6.2.7
        ",
    );
}
