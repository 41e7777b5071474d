//! Kinds in Fortran 2018: in declarations, in constants, and from ISO_FORTRAN_ENV.

use crate::check::{expressions_in, programs_in, run};
use fortsmith_engine::{Dialect, Program, SourceForm};

/// Checks programs under both dialects that have Fortran 2018. The tables' arrow is `=>`, so a rename has no blanks.
#[track_caller]
pub fn in_both(subprograms: &str, table: &str) {
    programs_in("f2018", subprograms, table);
    programs_in("gnu", subprograms, table);
}

#[test]
fn a_constant_is_rounded_once_in_its_named_kind() {
    in_both(
        "",
        "
        INTEGER, PARAMETER :: DP = 8; PRINT *, 0.1_DP, 1E-1_DP, 5_DP   => REAL*8 0.1 | REAL*8 0.1 | INTEGER*8 5
        PARAMETER (K=16); PRINT *, 0.1_K, 1E4000_K                     => REAL*16 0.1 | REAL*16 1E4000
        PARAMETER (K=2); PRINT *, .TRUE._K, 32767_K                    => LOGICAL*2 .TRUE. | INTEGER*2 32767
        PARAMETER (K=2); PRINT *, 32768_K                              => invalid: INTEGER*2
        PARAMETER (K=1); PRINT *, K_'AB', 1_'C'                        => CHARACTER*2 'AB' | CHARACTER*1 'C'
        PARAMETER (K=8); REAL(K) X; DATA X /-0.1_K/; PRINT *, X        => REAL*8 -0.1
        PARAMETER (K=1); INTEGER I(2); DATA I /2_K*7_K/; PRINT *, I    => INTEGER*4 7 | INTEGER*4 7
        PRINT *, 1_K                                                   => clause F2018 7.4.1: named constant
        K = 4; PRINT *, 1_K                                            => clause F2018 7.4.1: named constant
        PARAMETER (X=4.); PRINT *, 1_X                                 => clause F2018 7.4.1: integer
        PARAMETER (K=-1); PRINT *, 1_K                                 => clause F2018 7.4.1: negative
        PRINT *, 1D0_8                                                 => clause F2018 7.4.3.2
        ",
    );
}

#[test]
fn a_complex_constant_has_the_kind_of_its_more_precise_part() {
    in_both(
        "",
        "
        PARAMETER (K=8); PRINT *, (0.1_K, -1)                          => COMPLEX*16 (0.1,-1)
        PARAMETER (K=8); PRINT *, (0.1, 0.1_K)                         => COMPLEX*16 (0.10000000149011612,0.1)
        PRINT *, (1_8, 2_1)                                            => COMPLEX*8 (1,2)
        PARAMETER (X=-1.5, N=2); PRINT *, (X, N), (3, X)               => COMPLEX*8 (-1.5,2) | COMPLEX*8 (3,-1.5)
        REAL(16), PARAMETER :: Q = 2; PRINT *, (1, Q)                  => COMPLEX*32 (1,2)
        PARAMETER (X=1.); COMPLEX Z; DATA Z /(X,X)/; PRINT *, Z        => COMPLEX*8 (1,1)
        X = 1; PRINT *, (X, 2.)                                        => clause F2018 7.4.1: named constant
        PARAMETER (X=1.); PRINT *, (-X, 2.)                            => invalid: each part
        COMPLEX, PARAMETER :: Z = (1,1); PRINT *, (Z, 2.)              => invalid: each part
        ",
    );
    expressions_in("f2018 -fdefault-real-8", "(0.5_4,1) => COMPLEX*8 (0.5,1) \n (1,2) => COMPLEX*16 (1,2)");
}

#[test]
fn kinds_that_do_not_fit_are_named() {
    in_both(
        "",
        "
        INTEGER(16) I                        => unsupported: INTEGER(KIND=16)
        PRINT *, 1_16                        => unsupported: INTEGER(KIND=16)
        REAL(KIND=10) X                      => unsupported: REAL(KIND=10)
        PARAMETER (K=10); PRINT *, 1._K      => unsupported: REAL(KIND=10)
        COMPLEX(10) Z                        => unsupported: 4, 8, 16
        CHARACTER(KIND=4) C                  => unsupported: CHARACTER(KIND=4)
        PRINT *, 4_'A'                       => unsupported: CHARACTER(KIND=4)
        ",
    );
}

#[test]
fn iso_fortran_env_names_the_kinds() {
    in_both(
        "REAL(REAL64) FUNCTION F(); USE ISO_FORTRAN_ENV; F = 0.1_REAL64; END",
        "
        USE ISO_FORTRAN_ENV; PRINT *, 1_INT8, 1_INT16, 1_INT32, 1_INT64 => INTEGER*1 1 | INTEGER*2 1 | INTEGER*4 1 | INTEGER*8 1
        USE ISO_FORTRAN_ENV; PRINT *, 1._REAL32, 1._REAL64, 1._REAL128  => REAL*4 1 | REAL*8 1 | REAL*16 1
        USE, INTRINSIC :: ISO_FORTRAN_ENV, ONLY: WP=>REAL64; REAL(WP) F; PRINT *, F() => REAL*8 0.1
        USE :: ISO_FORTRAN_ENV, ONLY: INT8, OUTPUT_UNIT; REAL A(INT8); A(1) = 2; PRINT *, A => REAL*4 2
        USE ISO_FORTRAN_ENV, K=>INT8; INT8 = 3; PRINT *, INT8, 2_K, 2_INT16 => INTEGER*4 3 | INTEGER*1 2 | INTEGER*2 2
        USE ISO_FORTRAN_ENV, K=>INT8; USE ISO_FORTRAN_ENV, ONLY: INT8; PRINT *, 2_INT8 => INTEGER*1 2
        USE ISO_FORTRAN_ENV, ONLY:; REAL64 = 2; PRINT *, REAL64         => REAL*4 2
        USE ISO_FORTRAN_ENV, ONLY: INT8; PRINT *, 1_INT16               => clause F2018 7.4.1
        USE ISO_FORTRAN_ENV, ONLY: K=>INT8, K=>INT16; PRINT *, K        => clause F2018 14.2.2: both
        USE ISO_FORTRAN_ENV; INTEGER INT8                               => clause F2018 14.2.2: other meaning
        USE ISO_FORTRAN_ENV; COMMON /INT8/ X                            => invalid: common block
        USE ISO_FORTRAN_ENV, INT8                                       => clause F2018 14.2.2
        IMPLICIT NONE; USE ISO_FORTRAN_ENV                              => clause F2018 5.3.2
        USE ISO_FORTRAN_ENV; PRINT *, OUTPUT_UNIT                       => unsupported: OUTPUT_UNIT
        USE ISO_FORTRAN_ENV; PRINT *, REAL_KINDS(1)                     => unsupported: REAL_KINDS
        USE ISO_FORTRAN_ENV; REAL REAL16                                => unsupported: REAL16
        USE ISO_FORTRAN_ENV, ONLY: LOGICAL8                             => unsupported: LOGICAL8
        USE, NON_INTRINSIC :: ISO_FORTRAN_ENV => unsupported: several files
        USE ISO_C_BINDING                                               => unsupported: ISO_C_BINDING
        ",
    );
}

#[test]
fn a_bare_expression_knows_the_kind_names_unless_an_operand_hides_one() {
    expressions_in(
        "f2018",
        "
        0.1_REAL64                        => REAL*8 0.1
        X; REAL(REAL128) X=1              => REAL*16 1
        K; K=3_INT8                       => INTEGER*1 3
        INT8; INT8=2.5                    => REAL*4 2.5
        OUTPUT_UNIT; OUTPUT_UNIT=1        => INTEGER*4 1
        ",
    );
    expressions_in("gnu", "INT8(3.5)+1_INT8 => INTEGER*8 4");
    expressions_in("f77", "INT8 => clause 6.6");
}

#[test]
fn a_program_with_named_kinds_is_written_out_without_the_names_that_it_chose() {
    let source = "use iso_fortran_env, only: wp => real64, qp => real128, b => int8
        print *, 0.1000000000000000055_wp, 1e-1_qp, (0.1_wp, 2_b), .true._b, 7_b
        end";
    let written = Program::parse(source, SourceForm::Free, Dialect::F2018).unwrap().source();
    assert!(written.contains("0.1000000000000000055") && !written.contains("WP"), "{written}");
    let values = |source: &str, form| run(source, form, Dialect::F2018).unwrap();
    assert_eq!(values(&written, SourceForm::Fixed), values(source, SourceForm::Free));
}
