//! Each kind of operand, and assignment.

use crate::check::{programs, programs_in};
use fortsmith_engine::{Dialect, Environment, Value};

const SUBPROGRAMS: &str = "
    FUNCTION F(X); F = X + 1; END
    DOUBLE PRECISION FUNCTION G(X); G = X * 2; END
    FUNCTION NOARG(); NOARG = 7; END
    FUNCTION LAST(M, N); INTEGER M(N); LAST = M(N); END
    FUNCTION LENGTH(C); CHARACTER*(*) C; LENGTH = LEN(C); END
    CHARACTER*(*) FUNCTION TWICE(C); CHARACTER*(*) C; TWICE = C // C; END
    FUNCTION KOMMON(); COMMON /B/ I, J; KOMMON = I - J; END
    FUNCTION NEXT(); SAVE N; DATA N /0/; N = N + 1; NEXT = N; END
    SUBROUTINE SWAP(I, J); K = I; I = J; J = K; RETURN; END
";

#[test]
fn names() {
    programs(
        "
        I = 1.9; H = 1; N = 2; O = 2; PRINT *, I, H, N, O => INTEGER*4 1 | REAL*4 1 | INTEGER*4 2 | REAL*4 2
        IMPLICIT DOUBLE PRECISION (A-C), LOGICAL (L); B = 1; L = .TRUE.; PRINT *, B, L => REAL*8 1 | LOGICAL*4 .TRUE.
        IMPLICIT CHARACTER*3 (C); INTEGER C2; C1 = 'A'; C2 = 1; PRINT *, C1, C2 => CHARACTER*3 'A  ' | INTEGER*4 1
        PARAMETER (N=7.9, X=1/2); PRINT *, N, X => INTEGER*4 7 | REAL*4 0
        CHARACTER*2 C; PARAMETER (C='ABC'); PRINT *, C => CHARACTER*2 'AB'
        DATA I, X /-1, 2/, J /3.5/; PRINT *, I, X, J => INTEGER*4 -1 | REAL*4 2 | INTEGER*4 3
        SIN = 2; PRINT *, SIN => REAL*4 2
        INTEGER SQRT; PRINT *, SQRT(4.) => REAL*4 2
        ",
    );
}

#[test]
fn array_elements() {
    programs(
        "
        INTEGER A(-1:1); DATA A /4, 5, 6/; PRINT *, A(-1), A(A(0)-4)                    => INTEGER*4 4 | INTEGER*4 6
        DIMENSION M(2,3); DATA M /1, 2, 3, 4, 5, 6/; PRINT *, M(2,1), M(1,3)            => INTEGER*4 2 | INTEGER*4 5
        DIMENSION M(2,2,2,2,2,2,0:1); DATA M /64*0, 1, 63*2/; PRINT *, M(1,1,1,1,1,1,1) => INTEGER*4 1
        PARAMETER (N=2); INTEGER A(N:2*N-1); DATA A /2*9/; PRINT *, A                   => INTEGER*4 9 | INTEGER*4 9
        INTEGER A(3); DATA (A(I), I=1,3,2) /7, 8/; PRINT *, A(3)                        => INTEGER*4 8
        DIMENSION M(2,2); DATA ((M(I,J), J=I,2), I=2,1,-1) /1, 2, 3/; PRINT *, M(1,2) => INTEGER*4 3
        DIMENSION M(2); DATA (M(I), I=2,1) /1/ => clause 9.3: iteration count
        DIMENSION M(2); DATA (M(I), I=1,2,0) /1/ => clause 9.3: iteration count
        DIMENSION M(2); DATA (M(I), I=1,3) /3*1/ => clause 5.4.2
        DATA (K, I=1,1) /1/ => clause 9.3: array elements
        DIMENSION M(1,1,1,1,1,1,1,1)                                                    => clause 5.1.1
        DIMENSION M(2:1)                                                                => clause 5.1.1.2
        DIMENSION M(2); PRINT *, M(1.)                                                  => clause 5.4.2
        DIMENSION M(2); PRINT *, M(1,1)                                                 => clause 5.3
        DIMENSION M(2); PRINT *, M + 1                                                  => clause 5.6
        ",
    );
}

#[test]
fn substrings() {
    programs(
        "
        CHARACTER*4 C; C = 'ABCD'; PRINT *, C(2:3), C(:1)            => CHARACTER*2 'BC' | CHARACTER*1 'A'
        CHARACTER*4 C; C = 'ABCD'; PRINT *, C(4:), C(:)              => CHARACTER*1 'D' | CHARACTER*4 'ABCD'
        CHARACTER C(2)*3; DATA C /'ABC', 'DEF'/; PRINT *, C(2)(1+1:) => CHARACTER*2 'EF'
        CHARACTER*4 C; C = 'ABCD'; C(2:3) = 'X'; PRINT *, C          => CHARACTER*4 'AX D'
        CHARACTER*4 C; C(1:2) = 'AB'; C(3:4) = C(1:2); PRINT *, C    => CHARACTER*4 'ABAB'
        CHARACTER*4 C; PRINT *, LEN(C), LEN(C(2:))                   => INTEGER*4 4 | INTEGER*4 3
        CHARACTER*2 C; PARAMETER (C='AB'); PRINT *, C(1:1)           => clause 5.7.1
        ",
    );
}

#[test]
fn statement_functions() {
    programs(
        "
        F(X) = X + Y; X = 10; Y = 1; PRINT *, F(2.), X         => REAL*4 3 | REAL*4 10
        I(X) = X * 2; PRINT *, I(1.9) / 2                      => INTEGER*4 1
        F(X, Y) = X - Y; G(X) = F(X, F(1., X)); PRINT *, G(5.) => REAL*4 9
        F(X) = X + 1; PRINT *, F(F(1.)) * F(2.)                => REAL*4 9
        F() = 2; PRINT *, F()                                  => REAL*4 2
        CHARACTER F*3, C*1; F(C) = C // C; PRINT *, F('AB')    => CHARACTER*3 'AA '
        F(X) = X; PRINT *, F(1)                                => clause 15.4.2
        F(X) = X; PRINT *, F(1., 2.)                           => clause 15.4.2
        ",
    );
}

#[test]
fn external_procedures() {
    programs_in(
        "f77",
        SUBPROGRAMS,
        "
        DOUBLE PRECISION G; PRINT *, G(F(1.))                              => REAL*8 4
        PRINT *, F(F(1.)), NOARG()                                         => REAL*4 3 | INTEGER*4 7
        INTEGER M(3); DATA M /4, 5, 6/; PRINT *, LAST(M, 2), LAST(M(2), 2) => INTEGER*4 5 | INTEGER*4 6
        PRINT *, LENGTH('AB' // 'C')                                       => INTEGER*4 3
        CHARACTER*5 TWICE; PRINT *, TWICE('AB')                            => CHARACTER*5 'ABAB '
        COMMON /B/ M(2); M(1) = 5; M(2) = 3; PRINT *, KOMMON()             => INTEGER*4 2
        I = NEXT(); J = NEXT(); PRINT *, I, J                              => INTEGER*4 1 | INTEGER*4 2
        M = 1; N = 2; CALL SWAP(M, N); PRINT *, M, N                       => INTEGER*4 2 | INTEGER*4 1
        ",
    );
}

#[test]
fn assignment_converts_pads_and_truncates() {
    programs(
        "
        I = -2.9; J = 2.9D0; K = (3.9,1.); PRINT *, I, J, K           => INTEGER*4 -2 | INTEGER*4 2 | INTEGER*4 3
        X = 16777217; Y = 0.1D0; Z = (1.5,2.); PRINT *, X, Y, Z       => REAL*4 16777216 | REAL*4 0.1 | REAL*4 1.5
        DOUBLE PRECISION D; D = (0.1,2.); PRINT *, D                  => REAL*8 0.100000001490116119384765625
        COMPLEX C, Z; C = 0.1D0; Z = 3; PRINT *, C, Z                 => COMPLEX*8 (0.1,0) | COMPLEX*8 (3,0)
        CHARACTER*3 C, D; C = 'A'; D = 'ABCDE'; PRINT *, C, D         => CHARACTER*3 'A  ' | CHARACTER*3 'ABC'
        I = 1; IF (I .GT. 0) I = 2; IF (I .LT. 0) I = 1/0; PRINT *, I => INTEGER*4 2
        I = .TRUE.                                                    => clause 10.1
        LOGICAL L; L = 1.                                             => clause 10.2
        CHARACTER C; C = 1                                            => clause 10.4
        ",
    );
}

#[test]
fn an_operation_takes_only_values_that_fit_its_operands() {
    let mut names = Environment::new(Dialect::F77);
    let (sum, length) = (names.expression("I+X").unwrap(), names.expression("LEN('AB')").unwrap());
    let [one, half] = [Value::whole(Dialect::F77.integer(), 1), Value::Real(0.5_f32.into())];
    assert_eq!(sum.apply(&[one.clone(), half.clone()]), Ok(Value::Real(1.5_f32.into())));
    assert!(sum.apply(&[half, one.clone()]).is_err() && sum.apply(&[one]).is_err());
    assert_eq!(length.apply(&[Value::Character(b"AB".as_slice().into())]).unwrap().integer(), Some(2));
}
