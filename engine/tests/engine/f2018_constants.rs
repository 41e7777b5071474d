//! BOZ constants (F2018 7.7) and constant expressions (F2018 10.1.12).

use crate::check::{expressions_in, programs_in};
use crate::f2018_kinds::in_both;

#[test]
fn a_boz_constant_has_the_type_of_the_result_that_it_is_converted_to() {
    expressions_in(
        "f2018",
        r#"
        INT(B'101')+INT(O"17")+INT(z'fF')    => INTEGER*4 275
        INT(Z'100000000', INT64)             => INTEGER*8 4294967296
        INT(KIND=1, A=Z'17F')                => INTEGER*1 127
        INT(Z'80', 1)                        => unsupported: processor dependent
        REAL(Z'3FC00000')                    => REAL*4 1.5
        REAL(Z'C004000000000000', 8)         => REAL*8 -2.5
        DBLE(Z'3FF0000000000001')            => REAL*8 1.0000000000000002
        CMPLX(Z'3F800000', Z'40000000')      => COMPLEX*8 (1,2)
        CMPLX(3, Z'4000000000000000', 8)     => COMPLEX*16 (3,2)
        REAL(Z'13F800000')                   => clause F2018 16.3.3
        REAL(Z'7F800000')                    => unsupported: infinity
        INT(B'102')                          => clause F2018 7.7: base 2
        INT(Z'')                             => clause F2018 7.7
        INT(1, Z'4')                         => clause F2018 7.7
        INT((Z'4'))                          => clause F2018 7.7
        ABS(Z'4')                            => clause F2018 7.7
        Z'4'+1                               => clause F2018 7.7
        "#,
    );
}

#[test]
fn a_boz_constant_takes_the_kind_of_the_other_argument_of_a_bit_function() {
    expressions_in(
        "f2018",
        "
        IAND(-1_INT16, Z'1234')              => INTEGER*2 4660
        IOR(J=1_INT8, I=Z'106')              => INTEGER*1 7
        IEOR(Z'100000000', 1_INT64)          => INTEGER*8 4294967297
        DSHIFTL(Z'1', 0_INT8, 3)             => INTEGER*1 8
        MERGE_BITS(Z'0F', 48_INT8, Z'23')    => INTEGER*1 19
        BGE(-1_INT8, Z'FF')                  => LOGICAL*4 .TRUE.
        BGT(Z'100', -1_INT8)                 => LOGICAL*4 .TRUE.
        BLT(Z'1', Z'FFFFFFFF')               => LOGICAL*4 .TRUE.
        IAND(1, Z'80000000')                 => unsupported: processor dependent
        BLE(1, Z'FFFFFFFFFFFFFFFF')          => unsupported: 63 bits
        IAND(Z'1', Z'2')                     => clause F2018 16.9 IAND
        MERGE_BITS(Z'1', Z'2', 3)            => clause F2018 16.9 MERGE_BITS
        DSHIFTR(1, 2, Z'3')                  => clause F2018 7.7
        ",
    );
}

#[test]
fn data_gives_a_boz_constant_to_an_integer() {
    in_both(
        "",
        "
        INTEGER(1) K; INTEGER(8) L; DATA K, L /2*Z'101'/; PRINT *, K, L => INTEGER*1 1 | INTEGER*8 257
        DATA I /Z'FFFFFFFF'/                                            => unsupported: processor dependent
        DATA I /Z'1'*2/                                                 => invalid: repeat count
        ",
    );
    for misplaced in ["DATA X /Z'1'/", "I = Z'1'", "PARAMETER (I=Z'1')", "REAL A(2); A(Z'1') = 0"] {
        programs_in("f2018", "", &format!("{misplaced} => clause F2018 7.7"));
        programs_in("gnu", "", &format!("{misplaced} => unsupported: BOZ"));
    }
}

#[test]
fn an_inquiry_about_a_variable_is_constant() {
    in_both(
        "",
        "
        REAL(8) X; REAL(KIND(X)) Y; Y = 0.5; PRINT *, Y, KIND(X)        => REAL*8 0.5 | INTEGER*4 8
        CHARACTER*5 C, A(3); PARAMETER (N=LEN(C)+LEN(A)); PRINT *, N, LEN(A) => INTEGER*4 10 | INTEGER*4 5
        CHARACTER*5 C; CHARACTER(LEN(C(2:))) D; PRINT *, LEN(D)         => INTEGER*4 4
        COMPLEX(16) Z(2); PRINT *, INT(2.5, KIND(Z(1)%RE)/8), KIND(Z)   => INTEGER*2 2 | INTEGER*4 16
        INTEGER(2), PARAMETER :: BIG = HUGE(BIG) - 1_2; PRINT *, BIG    => INTEGER*2 32766
        INTEGER, PARAMETER :: N = ABS(N)                                => invalid: a variable
        REAL X; PARAMETER (K=KIND(X)); DIMENSION X(2)                   => unsupported: already in use
        INTEGER :: K = KIND(K); PRINT *, K                              => INTEGER*4 4
        CHARACTER*5 C; PARAMETER (N=LEN(C(I:)))                         => invalid: a variable
        CHARACTER*5 C; PARAMETER (N=LEN(C(:6)))                         => invalid: outside 1:5
        PARAMETER (N=INT(X))                                            => invalid: a variable
        CALL S('AB'); END; SUBROUTINE S(C); CHARACTER*(*) C; PARAMETER (N=KIND(C)); PRINT *, N => INTEGER*4 1
        END; SUBROUTINE S(C); CHARACTER*(*) C; PARAMETER (N=LEN(C))     => invalid: assumed
        ",
    );
}

#[test]
fn only_gfortran_takes_an_inquiry_about_an_operation_on_variables() {
    let program = "CHARACTER*2 C; PARAMETER (N=KIND(X+1D0)+LEN(C//C)); PRINT *, N";
    programs_in("gnu", "", &format!("{program} => INTEGER*4 12"));
    programs_in("f2018", "", &format!("{program} => clause F2018 10.1.12"));
}
