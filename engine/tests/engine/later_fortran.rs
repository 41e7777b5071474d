//! Valid Fortran that the engine lacks. It is refused by name, and never called a breach of a clause.

use crate::check::{expressions, file, programs, programs_in, run};
use fortsmith_engine::SourceForm::{Fixed, Free};
use fortsmith_engine::{Dialect, Program};

#[test]
fn what_no_dialect_has_is_named_in_each() {
    for dialect in ["f77", "gnu", "sun"] {
        programs_in(
            dialect,
            "SUBROUTINE S(X); END",
            "
            IF (.TRUE.) SYNC ALL                         => unsupported: SYNC ALL
            WRITE (10) X                                 => unsupported: unformatted WRITE
            END; SUBROUTINE T(A); REAL A(..)             => unsupported: rank
            END; SUBROUTINE T(*)                         => unsupported: alternate return
            CALL S(X=1.)                                 => unsupported: X=
            PRINT *, 1 .PLUS. 2                          => unsupported: .PLUS.
            REAL X[*]                                    => unsupported: coarray
            PRINT *, (.TRUE. ? 1 : 2)                    => unsupported: conditional
            CALL RANDOM_NUMBER(X); PRINT *, X            => unsupported: intrinsic subroutine RANDOM_NUMBER
            PRINT *, F(X); PRINT *, X                    => unsupported: F is not in this file
            G(X) = F(X); PRINT *, G(1.)                  => unsupported: F is not in this file
            PRINT *, 12U                                 => unsupported: unsigned
            CALL T                                       => unsupported: T is not in this file
            PRINT *, 2HAB                                => unsupported: Hollerith
            CALL S(4HABCD)                               => unsupported: Hollerith
            CHARACTER :: C = CHAR(10)                    => unsupported: unprintable
            ",
        );
    }
    file(Fixed, "      X = 1; Y = 2\n      END\n", "unsupported: semicolon");
    expressions("HUGE(1) => unsupported: HUGE \n [1] => unsupported: constructor \n F(1.) => clause 15.2.2");
}

#[test]
fn what_fortran_2018_adds_is_named_in_the_dialects_that_lack_it() {
    for dialect in ["f77", "sun"] {
        programs_in(
            dialect,
            "",
            "
            USE ISO_FORTRAN_ENV                          => unsupported: ISO_FORTRAN_ENV
            IMPLICIT NONE (TYPE)                         => unsupported: IMPLICIT NONE with a list
            IMPLICIT REAL(8) (A-H)                       => unsupported: IMPLICIT
            CHARACTER(LEN=2, KIND=1) C                   => unsupported: kind of CHARACTER
            PRINT *, INT(1., KIND=4)                     => unsupported: KIND=
            COMPLEX DOZ; DOZ%RE = 1                      => unsupported: %
            DATA I /Z'FF'/                               => unsupported: BOZ
            PRINT *, 1.0_DP                              => unsupported: named kind
            CHARACTER C; C = TRIM('A')                   => unsupported: intrinsic function TRIM
            INTRINSIC HUGE                               => unsupported: HUGE
            REAL, TARGET :: X                            => unsupported: TARGET
            INTENT(IN) :: X                              => unsupported: INTENT
            PRINT *, 1_'A'                               => unsupported: character constant with a kind
            ",
        );
    }
}

/// A program that Fortran 2018 allows or gfortran takes, and the clause that `f77` and `sun` cite.
const ALLOWED_LATER: &[(&str, &str)] = &[
    ("END; FUNCTION F(); REAL F(2)", "15.5.1"),
    ("END; SUBROUTINE S(N); REAL A(N)", "6.1.3"),
    ("END; SUBROUTINE S(N); CHARACTER*(N) C", "6.1.3"),
    ("CALL S('A'); END; SUBROUTINE S(C); CHARACTER C(1)", "15.9.3"),
    ("PRINT *, ''", "4.8.1"),
    ("CHARACTER*0 C", "8.4.2"),
    ("CHARACTER*2 C; C = 'AB'; PRINT *, C(2:1)", "5.7.1"),
    ("PRINT *, 'AB'(1:1)", "5.7.1"),
    ("CHARACTER*2 C; C = 'AB'; C = C(2:2)", "10.4"),
    ("REAL A(2); A(1.) = 1", "5.4.2"),
    ("END; SUBROUTINE S(C); CHARACTER*(*) C; PRINT *, C // 'A'", "6.2.2"),
    ("CHARACTER C; PARAMETER (N=LEN(C))", "6.1.3"),
    ("PARAMETER (X=1.); PRINT *, (X, 2.)", "4.6.1"),
    ("PRINT *, TAN((1.,1.))", "15.3.2"),
    ("PRINT *, INT(1., 8)", "15.3.2"),
    ("PRINT *, MAX(1., 2D0)", "15.3.1"),
    ("PRINT *, MAX('A', 'B')", "15.3.2"),
    ("REAL A(0)", "5.1.1.2"),
    ("REAL A(1); CALL S(A, 0); END; SUBROUTINE S(A, N); REAL A(N)", "15.9.3.3"),
    ("REAL A(2); A = 1", "10.1"),
    ("REAL A(2); DATA A /1., 2./; PRINT *, A + 1", "5.6"),
    ("REAL A(2); PARAMETER (A=1.)", "8.6"),
];

#[test]
fn what_was_allowed_later_keeps_its_clause_in_the_dialects_of_fortran_77() {
    for (program, clause) in ALLOWED_LATER {
        programs_in("f77", "", &format!("{program} => clause {clause}"));
        programs_in("sun", "", &format!("{program} => clause {clause}"));
        run(&format!("{program}\nEND"), Free, Dialect::GNU).unwrap_or_else(|error| panic!("{program}: {error}"));
    }
}

/// A program, the clause that `f77` and `sun` cite, and words of what `gnu` lacks.
const OUTGROWN: &[(&str, &str, &str)] = &[
    ("REAL A(1,1,1,1,1,1,1,1)", "5.1.1", "seven"),
    ("CALL S(1); END; SUBROUTINE S(N); IF (N .GT. 0) CALL T; END; SUBROUTINE T; CALL S(0)", "15.2", "recursion"),
    ("DATA X, Y /1./", "9.2", "fewer constants"),
    ("DATA X /1./, X /2./", "9.1", "second initial value"),
    ("RETURN", "15.8", "RETURN in a main program"),
];

#[test]
fn what_only_gfortran_allows_is_lacking_under_gnu_alone() {
    for (program, clause, words) in OUTGROWN {
        programs_in("f77", "", &format!("{program} => clause {clause}"));
        programs_in("sun", "", &format!("{program} => clause {clause}"));
        programs_in("gnu", "", &format!("{program} => unsupported: {words}"));
    }
}

#[test]
fn what_no_fortran_allows_keeps_its_clause_under_gnu() {
    programs_in(
        "gnu",
        "",
        "
        PRINT *, SQRT(4)                             => clause 15.3.2
        PRINT *, DSQRT(4.)                           => clause 15.3.2
        PRINT *, MOD(1, 2.)                          => clause 15.3.1
        CHARACTER*2 C; C = 'AB'; PRINT *, C(1:3)     => clause 5.7.1
        REAL A(N)                                    => clause 6.1.3
        ",
    );
}

#[test]
fn what_is_lacking_is_reported_before_any_breach() {
    programs(
        r#"
        X = .TRUE.; READ *, X => unsupported: READ
        X = .TRUE.; PRINT *, HUGE(X)                 => unsupported: HUGE
        PRINT *, 1 + 'A'; CALL ELSE                  => unsupported: ELSE is not in this file
        REAL*8 X; PRINT *, "A" // TRIM("B")          => unsupported: TRIM
        INTEGER*2 K(2); PRINT *, K(1)                => clause 8.4.1
        PRINT *, F(); END; REAL*8 FUNCTION F()       => clause 8.4.1
        REAL*8 X; PRINT *, ''                        => clause 8.4.1
        "#,
    );
    file(Free, "10 FORMAT (1X5HDON'T)\nREAD 10\nEND\n", "unsupported: READ");
}

#[test]
fn the_preprocessor_is_named() {
    file(Fixed, "#define N 3\n      X = 1.5\n      PRINT *, X*N\n      END\n", "unsupported: C preprocessor");
    file(Free, "x = 'a\n  #if 0\nend\n", "unsupported: gfortran -cpp -E");
    file(Free, "print *, __LINE__\nend\n", "unsupported: C preprocessor");
    file(Fixed, "      PRINT *, 1\n     #+1\n      END\n", "INTEGER*4 2");
}

#[test]
fn an_empty_output_list_is_written_back_as_valid_fortran() {
    let program = Program::parse("print *\nend", Free, Dialect::F77).unwrap();
    assert_eq!(program.source(), "      CONTINUE\n      END\n");
}
