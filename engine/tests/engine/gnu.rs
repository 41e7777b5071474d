//! gfortran's extensions, by its manual, and what the other dialects say to an extension that they lack.

use crate::check::{expressions, expressions_in, programs, programs_in};
use fortsmith_engine::Dialect;

#[test]
fn types_combine_by_category_and_precision() {
    expressions_in(
        "gnu",
        "
        K+0.0; INTEGER*8 K=16777217       => REAL*4 16777216
        I+J; INTEGER*2 I=1; INTEGER*8 J=1 => INTEGER*8 2
        I+J; INTEGER*1 I=1; INTEGER*2 J=1 => INTEGER*2 2
        0.1D0+(0.,1.)                     => COMPLEX*16 (0.1,1)
        (0.,1.)+0.1Q0                     => COMPLEX*32 (0.1,1)
        1D0 .EQ. (1.,0.)                  => LOGICAL*4 .TRUE.
        2.**3_8                           => REAL*4 8
        0.1_8                             => REAL*8 0.1
        REAL((0.1D0,0D0))                 => REAL*8 0.1
        DIMAG(DCONJG(DCMPLX(1D0,0.1D0)))  => REAL*8 -0.1
        CDABS((3D0,4D0))                  => REAL*8 5
        INT8(1E10)                        => INTEGER*8 10000000000
        ",
    );
}

#[test]
fn operators() {
    expressions_in(
        "gnu",
        r#"
        X**-A*Z; X=2.; A=1.; Z=3.                   => REAL*4 1.5
        12/-2*3                                     => INTEGER*4 -18
        2.**-1**2                                   => REAL*4 0.5
        2*-3**2                                     => INTEGER*4 -18
        1 == 1 .AND. 1 /= 2 .AND. 1 < 2 .AND. 2 > 1 => LOGICAL*4 .TRUE.
        1 <= 1 .AND. 1 >= 1                         => LOGICAL*4 .TRUE.
        1 < 1 .OR. 1 > 1 .OR. 2 <= 1 .OR. 1 >= 2    => LOGICAL*4 .FALSE.
        .TRUE. .XOR. .TRUE.                         => LOGICAL*4 .FALSE.
        "IT'S ""A"""                                => CHARACTER*8 'IT''S "A"'
        L+1; L=.TRUE.                               => clause 6.1: the sun dialect
        1 .AND. 2                                   => clause 6.4.2: the sun dialect
        "#,
    );
}

#[test]
fn statements() {
    programs_in(
        "gnu",
        "",
        "
        I = 4HABCD; PRINT *, I                     => INTEGER*4 1145258561
        I = .TRUE.; PRINT *, I                     => INTEGER*4 1
        PARAMETER (X=SQRT(4.)**0.5**0); PRINT *, X => REAL*4 2
        REAL*8 H; H = 2; PRINT *, H                => REAL*8 2
        I = 'ABCD'                                 => clause 10.1: the sun dialect
        ",
    );
}

#[test]
fn options_set_the_default_sizes() {
    expressions_in("gnu -fdefault-integer-8", "2**40 => INTEGER*8 1099511627776 \n 1.LT.2 => LOGICAL*8 .TRUE.");
    expressions_in("gnu -fdefault-real-8", "0.1 => REAL*8 0.1 \n 0.1D0 => REAL*16 0.1 \n 1 => INTEGER*4 1");
    expressions_in("gnu -fdefault-real-8 -fdefault-double-8", "0.1 => REAL*8 0.1 \n 0.1D0 => REAL*8 0.1");
    assert!("gnu -r8".parse::<Dialect>().unwrap_err().contains("-fdefault-real-8"));
}

#[test]
fn an_extension_in_an_expression_names_the_dialects_that_have_it() {
    expressions(
        r#"
        X**-A             => clause 6.1.2: the gnu and sun dialects
        1D0+(1.,1.)       => clause 6.1.4: the gnu and sun dialects
        (1D0,1D0)         => clause 4.6.1: the gnu and sun dialects
        1Q0               => clause 4.4.2: the gnu and sun dialects
        "A"               => clause 4.8.1: the gnu and sun dialects
        1HA               => clause 4.2: the gnu and sun dialects
        .TRUE..XOR..TRUE. => clause 6.4.1: the gnu and sun dialects
        DCMPLX(1.)        => clause 15.10: the gnu and sun dialects
        1 == 1            => clause 6.3.1: the gnu dialect
        1_8               => clause 4.2.1: the gnu dialect
        .TRUE.+1          => clause 6.1: the sun dialect
        .NOT.1            => clause 6.4.2: the sun dialect
        QREAL(1.)         => clause 15.10: the sun dialect
        "#,
    );
}

#[test]
fn an_extension_in_a_statement_names_the_dialects_that_have_it() {
    programs(
        "
        INTEGER*2 I      => clause 8.4.1: the gnu and sun dialects
        BYTE B           => clause 8.4.1: the gnu and sun dialects
        DOUBLE COMPLEX Z => clause 8.4.1: the gnu and sun dialects
        X = .TRUE.       => clause 10.1: the sun dialect
        ",
    );
}
