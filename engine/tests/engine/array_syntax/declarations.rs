//! Arrays in declarations: initial values, named constants, and constant expressions.

use super::values;

#[test]
fn an_array_may_be_empty_or_have_an_initial_value() {
    values(
        "",
        "",
        "
        REAL A(0), B(5:2,3); PRINT *, A, B, SIZE(B), LBOUND(B), UBOUND(B)  => [] | 0x3[] | 0 | [1,1] | [0,3]
        REAL :: A(0) = 1, B(0) = [REAL ::]; A = 2; PRINT *, A + B          => []
        REAL :: A(3) = [1,2,3], B(2,2) = -1.5; PRINT *, A, B               => [1.0,2.0,3.0] | 2x2[-1.5,-1.5,-1.5,-1.5]
        INTEGER, DIMENSION(0:1) :: A = (/4,5/), B(3) = [(I, I=7,9)]; PRINT *, A(1), B  => 5 | [7,8,9]
        CHARACTER(2) :: C(2) = ['abc','def'], D(2)*3 = ['x','y']; PRINT *, C, D  => ['ab','de'] | ['x  ','y  ']
        INTEGER :: A(3) = [(I, I=1,SIZE(A))]; PRINT *, A                   => [1,2,3]
        IMPLICIT NONE; INTEGER :: I, A(2) = [(I, I=1,2)]; I = 7; PRINT *, A, I  => [1,2] | 7
        INTEGER :: A(20) = [(I, I=1,20)]; PRINT *, A(18:)                  => [18,19,20]
        ",
    );
}

#[test]
fn a_named_constant_may_be_an_array() {
    values(
        "",
        "",
        "
        INTEGER, PARAMETER :: P(3) = [4,5,6]; PRINT *, P, P(2), P(3:1:-2), P([1,1])  => [4,5,6] | 5 | [6,4] | [4,4]
        REAL P(-1:0); PARAMETER (P = [1,2], N = 3); PRINT *, P(0)/N > 0.6, LBOUND(P)  => .TRUE. | [-1]
        INTEGER, PARAMETER :: P(2,2) = 7; PRINT *, P                       => 2x2[7,7,7,7]
        INTEGER, PARAMETER :: P(*) = [1,2,3], Q(0:*) = P(2:); PRINT *, UBOUND(Q), Q(0)  => [1] | 2
        INTEGER, PARAMETER :: P(*,2:*) = RESHAPE([1,2,3], [1,3]); PRINT *, UBOUND(P)  => [1,4]
        INTEGER, PARAMETER :: P(*) = [INTEGER ::]; PRINT *, SIZE(P), P     => 0 | []
        CHARACTER(*), PARAMETER :: P(*) = ['ab','cd']; PRINT *, LEN(P), P(2)(2:), P(:)(1:1)  => 2 | 'd' | ['a','c']
        COMPLEX, PARAMETER :: Z(2) = [(1,2),(3,4)]; PRINT *, Z%IM          => [2.0,4.0]
        INTEGER, PARAMETER :: P(2,2) = RESHAPE([1,2,3,4], SHAPE(P)); PRINT *, P(1,2)  => 3
        REAL(8), PARAMETER :: P(2) = [(REAL(I, KIND(P)), I=1,SIZE(P))]; PRINT *, P  => [1.0D0,2.0D0]
        INTEGER, PARAMETER :: P(3) = [(I*I, I=1,3)]; DO = 1; K = 3; PRINT *, P(K), P(:K-1)  => 9 | [1,4]
        ",
    );
}

#[test]
fn arrays_may_stand_in_constant_expressions() {
    values(
        "INTEGER, PARAMETER :: P(0:2) = [8,2,4]\n",
        "",
        "
        REAL(P(0)) X; INTEGER(MINVAL(P)) K; PRINT *, KIND(X), KIND(K), KIND(INT(1, P(1)))  => 8 | 2 | 2
        INTEGER A(P(1):SUM(P(1:))); PRINT *, LBOUND(A), UBOUND(A)          => [2] | [6]
        REAL X(3,-4:5); INTEGER A(SIZE(X,2), LBOUND(X,2):0); PRINT *, SHAPE(A)  => [10,5]
        REAL X(3,5); INTEGER, PARAMETER :: S(2) = SHAPE(X), N = SIZE(X(2:,::2)); PRINT *, S, N  => [3,5] | 6
        INTEGER, PARAMETER :: Q(2,-1:1) = RESHAPE([1,2,3,4,5,6], [2,3]), N = 10*Q(1,0) + Q(2,1); PRINT *, N  => 36
        CHARACTER(SIZE(P)) C; PRINT *, LEN(C)                              => 3
        PARAMETER (N = DOT_PRODUCT(P, [1,0,1])); PRINT *, N                => 12
        INTEGER :: A(3) = P(2:0:-1) + 1, K = P(1); PRINT *, A, K           => [5,3,9] | 2
        INTEGER A(3); DATA A /P(0), P(1)*P(2)/; PRINT *, A                 => [8,4,4]
        INTEGER A(3); DATA (A(P(I)/2), I=1,2) /5,6/; PRINT *, A(:2)        => [5,6]
        ",
    );
}
