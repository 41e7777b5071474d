//! What 6.6 and its neighbours prohibit, each beside the nearest thing that they allow.

use crate::check::{expressions, programs, programs_in};

/// F, G, L and CF define their arguments; PURE does not. SETS defines what GETS reads.
const SUBPROGRAMS: &str = "
    FUNCTION F(I); I = 2; F = 1; END
    FUNCTION G(X); X = 2; G = 1; END
    FUNCTION PURE(X); PURE = X; END
    LOGICAL FUNCTION L(Z); Z = 2; L = .TRUE.; END
    CHARACTER*2 FUNCTION CF(Z); Z = 2; CF = 'CF'; END
    FUNCTION SETS(); COMMON V; V = 2; SETS = 1; END
    FUNCTION GETS(); COMMON V; GETS = V; END
    FUNCTION NEXT(); SAVE N; DATA N /0/; N = N + 1; NEXT = N; END
    FUNCTION NONE(); IF (.FALSE.) NONE = 1; END
    SUBROUTINE BOTH(X, Y); X = Y + 1; END
";

#[test]
fn operations_that_are_not_mathematically_defined() {
    expressions(
        "
        1/0             => clause 6.6: division by zero
        0./0.           => clause 6.6: division by zero
        1D0/(-0.)       => clause 6.6: division by zero
        (1.,1.)/(0.,0.) => clause 6.6: division by zero
        0**0            => clause 6.6: power zero
        0.**0           => clause 6.6: power zero
        0D0**0D0        => clause 6.6: power zero
        (0.,0.)**0      => clause 6.6: power zero
        0**(-1)         => clause 6.6: negative power
        0.**(-0.5)      => clause 6.6: negative power
        0.**0.5         => REAL*4 0
        (-2.)**2.       => clause 6.6: negative value
        (-2)**2D0       => clause 6.6: negative value
        (-2.)**2        => REAL*4 4
        0*(1/0)         => clause 6.6: division by zero
        ",
    );
}

#[test]
fn overflow() {
    expressions(
        "
        2147483647+1         => clause 6.6: overflow
        2147483646+1         => INTEGER*4 2147483647
        -2147483647-2        => clause 6.6: overflow
        (-2147483647-1)/(-1) => clause 6.6: overflow
        -(-2147483647-1)     => clause 6.6: overflow
        46341*46341          => clause 6.6: overflow
        2**31                => clause 6.6: overflow
        1E38*10              => clause 6.6: overflow
        1E38*10D0/1E38       => REAL*8 10
        1D308+1D308          => clause 6.6: overflow
        10.**39              => clause 6.6: overflow
        (2E38,0.)*(0.,2.)    => clause 6.6: overflow
        1E-30*1E-30          => REAL*4 0
        ",
    );
}

#[test]
fn undefined_operands_and_references_out_of_range() {
    programs(
        "
        PRINT *, X + 1                                   => clause 6.6: X is undefined
        DIMENSION A(2); A(1) = 1; PRINT *, A(2)          => clause 6.6: undefined
        CHARACTER*2 C; C(1:1) = 'A'; PRINT *, C          => clause 6.6: undefined
        CHARACTER*2 C; C(1:1) = 'A'; PRINT *, C(:1)      => CHARACTER*1 'A'
        DIMENSION A(2); DATA A /2*0./; PRINT *, A(3)     => clause 5.4.2
        DIMENSION A(2); A(0) = 1                         => clause 5.4.2
        DIMENSION A(2,2); DATA A /4*0./; PRINT *, A(3,1) => clause 5.4.2
        CHARACTER*2 C; C = 'AB'; PRINT *, C(0:1)         => clause 5.7.1
        CHARACTER*2 C; C = 'AB'; PRINT *, C(1:3)         => clause 5.7.1
        CHARACTER*2 C; C = 'AB'; PRINT *, C(2:1)         => clause 5.7.1
        CHARACTER*3 C; C = 'ABC'; C(1:2) = C(2:3)        => clause 10.4
        ",
    );
}

#[test]
fn side_effects() {
    programs_in(
        "f77",
        SUBPROGRAMS,
        "
        DIMENSION A(2); I = 1; A(I) = F(I)             => clause 6.6: F defines its argument
        DIMENSION A(2); I = 1; A(1) = F(I); PRINT *, I => INTEGER*4 2
        X = 1; Y = G(X) + X                            => clause 6.6: G defines its argument
        X = 1; Y = X + G(X)                            => clause 6.6: G defines its argument
        X = 1; Y = G(X) + PURE(X)                      => clause 6.6
        X = 1; PRINT *, G(X), X                        => clause 6.6
        X = 1; PRINT *, PURE(X) + X                    => REAL*4 2
        X = 1; PRINT *, PURE(G(X))                     => REAL*4 1
        COMMON V; V = 1; Y = SETS() + V                => clause 6.6: common
        COMMON V; V = 1; Y = SETS() + GETS()           => clause 6.6
        COMMON V; V = 1; Y = SETS(); PRINT *, GETS()   => REAL*4 2
        PRINT *, NEXT() - NEXT()                       => clause 6.6: order
        LOGICAL L; Z = 1; IF (L(Z)) Y = Z; PRINT *, Y  => REAL*4 2
        PRINT *, G(1.)                                 => clause 15.9.3.2
        X = 1; PRINT *, G((X))                         => clause 15.9.3.2
        X = 1; CALL BOTH(X, X)                         => clause 15.9.3.6
        PRINT *, NONE()                                => clause 15.5.1
        ",
    );
}

#[test]
fn what_a_function_that_need_not_be_evaluated_defines_is_undefined() {
    programs_in(
        "f77",
        SUBPROGRAMS,
        "
        LOGICAL L, M; X = 2; Y = 1; Z = 1; M = X .GT. Y .OR. L(Z); PRINT *, Z    => clause 6.6.1
        LOGICAL L, M; X = 2; Y = 1; Z = 1; M = X .GT. Y .OR. L(Z); PRINT *, M    => LOGICAL*4 .TRUE.
        LOGICAL L, M; X = 0; Y = 1; Z = 1; M = X .GT. Y .OR. L(Z); PRINT *, Z    => REAL*4 2
        LOGICAL L, M; Z = 1; M = L(Z) .AND. .FALSE.; PRINT *, Z                  => clause 6.6.1
        X = 0; Z = 1; Y = X * G(Z); PRINT *, Z                                   => clause 6.6.1
        X = 3; Z = 1; Y = X * G(Z); PRINT *, Z                                   => REAL*4 2
        X = 0; Z = 1; Y = X * G(Z); Z = 5; PRINT *, Z                            => REAL*4 5
        CHARACTER*2 C1, C2, CF; C2 = 'AB'; Z = 1; C1 = C2 // CF(Z); PRINT *, C1  => CHARACTER*2 'AB'
        CHARACTER*2 C1, C2, CF; C2 = 'AB'; Z = 1; C1 = C2 // CF(Z); PRINT *, Z   => clause 6.6.1
        CHARACTER*2 C1*3, C2, CF; C2 = 'AB'; Z = 1; C1 = C2 // CF(Z); PRINT *, Z => REAL*4 2
        ",
    );
}

#[test]
fn only_an_assignment_may_concatenate_an_operand_of_assumed_length() {
    programs_in("f77", "SUBROUTINE S(C); CHARACTER*(*) C; PRINT *, C // 'B'; END", "CALL S('A') => clause 6.2.2");
}
