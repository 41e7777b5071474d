//! What the standard forbids in programs with arrays, and what it allows and the engine lacks.

use super::refusals;
use crate::check::{file, programs_in};
use fortsmith_engine::SourceForm::Free;

const SUBPROGRAMS: &str = "FUNCTION K(I); K = I; END; SUBROUTINE S(L); INTEGER L(2); END";

#[test]
fn shapes_must_conform() {
    refusals(
        "",
        "
        PRINT *, A + V                               => clause F2018 10.1.5.1
        PRINT *, M + V                               => clause F2018 10.1.5.1
        PRINT *, A(:N) + V                           => clause F2018 10.1.5.1
        PRINT *, MAX(A(:N), V)                       => invalid
        A = V                                        => clause F2018 10.2.1
        A(:N) = V                                    => clause F2018 10.2.1
        M = [1,2,3,4,5,6]                            => clause F2018 10.2.1
        N = [1]                                      => clause F2018 10.2.1
        REAL :: X(2) = [1,2,3]                       => clause F2018 10.2.1
        REAL :: X = [1]                              => clause F2018 10.2.1
        REAL, PARAMETER :: X(1,2) = [1,2]            => clause F2018 10.2.1
        REAL, PARAMETER :: X = [1]                   => clause F2018 10.2.1
        WHERE (V > 1) A = 0                          => clause F2018 10.2.3
        WHERE (V > 1) A(:N) = 0                      => clause F2018 10.2.3
        WHERE (V > 1); ELSEWHERE (A(:N) > 1); END WHERE  => clause F2018 10.2.3
        ",
    );
}

#[test]
fn subscripts_lie_within_the_bounds() {
    refusals(
        "",
        "
        PRINT *, A(0:2)                              => clause F2018 9.5.3
        PRINT *, A(N:6)                              => clause F2018 9.5.3
        PRINT *, B(V)                                => clause F2018 9.5.3
        PRINT *, A(::N-2)                            => clause F2018 9.5.3
        PRINT *, A(M)                                => clause F2018 9.5.3
        PRINT *, A(V:3)                              => clause F2018 9.5.3
        PRINT *, A(1.:2.)                            => clause F2018 9.5.3
        PRINT *, M(1:2)                              => clause F2018 9.5.3
        PRINT *, N(1:2:1)                            => clause F2018 9.5.3
        PRINT *, C(:)(2:4)                           => clause F2018 9.4.1
        PRINT *, C(1)(V:)                            => clause F2018 9.4.1
        A([1,N,1]) = V                               => clause F2018 9.5.3
        INTEGER, PARAMETER :: P(2) = 1, Q = P(3)     => clause F2018 9.5.3
        REAL X(-HUGE(1_8):HUGE(1_8),0); DATA X(1,1) /1./  => clause F2018 9.5.3
        END; SUBROUTINE T(X); REAL X(*); PRINT *, X  => clause F2018 9.5.2
        END; SUBROUTINE T(X); REAL X(*); X = 0       => clause F2018 9.5.2
        END; SUBROUTINE T(X); REAL X(*); Y = SUM(X)  => clause F2018 9.5.2
        END; SUBROUTINE T(X); REAL X(*); X(2:) = 0   => clause F2018 9.5.3
        ",
    );
}

#[test]
fn constructors_keep_their_rules() {
    refusals(
        "",
        "
        PRINT *, []                                  => clause F2018 7.8: needs a type
        PRINT *, [1, 2.]                             => clause F2018 7.8
        PRINT *, [1, 2_8]                            => clause F2018 7.8
        PRINT *, ['a', 'bc']                         => clause F2018 7.8
        PRINT *, [C(1)(:N), 'a']                     => clause F2018 7.8
        PRINT *, [INTEGER :: 'a']                    => invalid
        PRINT *, [CHARACTER(*) :: 'a']               => clause F2018 7.8: may not be *
        PRINT *, [1, 2/)                             => clause F2018 7.8: expected
        PRINT *, ( / 1 /)                            => clause F2018 6.3: blank
        PRINT *, [INTEGER : : 1]                     => clause F2018 6.3: blank
        PRINT *, [(I, I=1)]                          => clause F2018 7.8
        PRINT *, [(I, I=1,2,N-2)]                    => invalid
        PRINT *, [(I, I=1,V)]                        => clause F2018 7.8
        PRINT *, [(X, X=1,2)]                        => clause F2018 7.8: must be an integer
        PRINT *, [((I, I=1,2), I=1,2)]               => clause F2018 19.4
        PRINT *, [(1, V=1,2)]                        => clause F2018 19.4
        INTEGER :: P(1) = [(1, X=1,1)]               => clause F2018 19.4: must be an integer
        INTEGER :: P(2) = [(N, I=1,2)]               => clause F2018 10.1.12
        PRINT *, [(I, I=1,2)], I                     => invalid: I
        ",
    );
}

#[test]
fn a_scalar_is_needed_in_some_places() {
    refusals(
        SUBPROGRAMS,
        "
        IF (V > 1) N = 0                             => clause F2018 11.1.8.4: scalar
        STOP V                                       => clause F2018 11.4: scalar
        F(X) = X + V                                 => clause F2018 15.6.4: scalar
        F(X) = X + SUM(V)                            => clause F2018 15.6.4: arrays
        J(I) = I; PRINT *, J(V)                      => invalid
        REAL X([2])                                  => clause F2018 8.5.8: scalar
        REAL([4]) X                                  => clause F2018 8.2: scalar
        CHARACTER([4]) X                             => clause F2018 8.2: scalar
        PRINT *, INT(1., [4])                        => invalid
        INTEGER, PARAMETER :: P(1) = 1; DATA J /P/   => clause F2018 8.6.7: scalar
        FORALL (I=1:2, V > 1) A(I) = 0               => clause F2018 10.2.4: scalar
        PRINT *, K(V + 1)                            => clause F2018 15.5.2: not an array
        CALL S(V(1) + 1)                             => clause F2018 15.5.2: is an array
        CALL S([1])                                  => clause F2018 15.5.2
        ",
    );
}

#[test]
fn where_and_forall_keep_their_rules() {
    refusals(
        SUBPROGRAMS,
        "
        WHERE (N > 1) A = 0                          => clause F2018 10.2.3
        WHERE (A) A = 0                              => clause F2018 10.2.3
        WHERE (A > 1) N = 0                          => clause F2018 10.2.3
        WHERE (A > 1) PRINT *, A                     => clause F2018 10.2.3: an assignment
        WHERE (A > 1); CALL MVBITS(1,0,1,A,0); END WHERE  => clause F2018 10.2.3: CALL
        WHERE (A > 1); FORALL (I=1:2) A(I) = 0; END WHERE  => clause F2018 10.2.3: FORALL
        WHERE (A > 1); A = 0                         => clause F2018 10.2.3: no END WHERE
        WHERE (A > 1); END FORALL                    => clause F2018 10.2.4: innermost
        ELSEWHERE                                    => clause F2018 10.2.3
        WHERE (A > 1); ELSEWHERE; ELSEWHERE; END WHERE  => clause F2018 10.2.3: last
        W: WHERE (A > 1); END WHERE                  => clause F2018 10.2.3: name
        WHERE (A > 1); ELSEWHERE W; END WHERE        => clause F2018 10.2.3: name
        W: WHERE (A > 1) A = 0                       => clause F2018 10.2.3: name
        N: WHERE (A > 1); END WHERE N                => clause F2018 19.3.1
        W: WHERE (A > 1); END WHERE W; W: WHERE (A > 1); END WHERE W  => clause F2018 19.3.1
        IF (N > 1) WHERE (A > 1); END WHERE          => clause F2018 11.1.8.4
        WHERE (V > 1) B = SUM(B / (V - 1))           => invalid: zero
        FORALL (I=1:2) A(1) = I                      => clause F2018 10.2.4
        FORALL (I=1:2, J=1:2) A(I+J) = 0             => clause F2018 10.2.4
        FORALL (I=1:2) A(I:I+1) = 0                  => clause F2018 10.2.4
        FORALL (I=1:2:N-2) A(I) = 0                  => invalid
        FORALL (I=1:2, J=1:I) M(I,J) = 0             => clause F2018 10.2.4: its indices
        FORALL (I=1:2, I=1:2) A(I) = 0               => clause F2018 19.4
        FORALL (I=1:2) I = 0                         => invalid
        FORALL (X=1:2) A(1) = 0                      => clause F2018 10.2.4: integer
        FORALL (I=1:2) A(I) = K(I)                   => clause F2018 10.2.4
        FORALL (I=1:2, K(I) > 0) A(I) = 0            => clause F2018 10.2.4
        J(I) = K(I); FORALL (I=1:2) A(I) = J(I)      => clause F2018 10.2.4
        FORALL (I=1:2); IF (I > 1) A(I) = 0; END FORALL  => clause F2018 10.2.4: logical IF
        ",
    );
}

#[test]
fn declarations_keep_their_rules() {
    refusals(
        "",
        "
        REAL X(:)                                    => clause F2018 8.5.8: ALLOCATABLE
        REAL, ALLOCATABLE :: X(2)                    => clause F2018 8.5.8: colon
        CHARACTER(:) X                               => clause F2018 7.2: ALLOCATABLE
        REAL, ALLOCATABLE :: X(:) = [1.]             => clause F2018 8.6.7
        REAL, ALLOCATABLE :: X(:); ALLOCATABLE X     => clause F2018 8.5.1: twice
        REAL :: X(*) = [1.]                          => clause F2018 8.5.8
        REAL, PARAMETER :: X(*) = 1.                 => clause F2018 8.5.8: implied shape
        REAL, PARAMETER :: X(1,*) = RESHAPE([1.], [1,1])  => clause F2018 8.5.8: implied shape
        REAL, PARAMETER :: X(3) = V                  => clause F2018 10.1.12
        REAL, PARAMETER :: X(2) = 1; X(1:) = 2       => clause F2018 10.2.1
        REAL X(SIZE(Y)), Y(2)                        => clause F2018 10.1.11
        REAL, ALLOCATABLE :: X(:); PARAMETER (J = SIZE(X))  => unsupported: not plainly constant
        REAL, ALLOCATABLE :: X(:); PRINT *, X        => invalid: allocated
        REAL, ALLOCATABLE :: X(:); PRINT *, SIZE(X)  => invalid: allocated
        REAL, ALLOCATABLE :: X(:); X = 0             => invalid: allocated
        REAL, ALLOCATABLE :: X(:); X(:) = V          => invalid: allocated
        REAL, ALLOCATABLE :: X(:); X = V; X(:) = A   => clause F2018 10.2.1
        CHARACTER(:), ALLOCATABLE :: X; X = X // 'a' => invalid: allocated
        ",
    );
}

#[test]
fn what_is_valid_and_lacking_is_named() {
    refusals(
        SUBPROGRAMS,
        "
        REAL, ALLOCATABLE :: X(:); COMMON X          => unsupported: COMMON
        REAL X(1,1,1,1,1,1,1,1)                      => unsupported: seven
        PRINT *, SPREAD(RESHAPE(V, [1,1,1,1,1,1,1]), 1, 1)  => unsupported
        PRINT *, [CHARACTER(N) :: 'a']               => unsupported: length that varies
        PRINT *, [([CHARACTER(I) :: 'a'], I=1,1)]    => unsupported: length that varies
        PRINT *, [(N, N=1,N)]                        => unsupported: own limits
        INTEGER J(2); DATA J(1:2) /1,2/              => unsupported: section in DATA
        INTEGER J(2); DATA J([1,2]) /1,2/            => unsupported: section in DATA
        INTEGER, PARAMETER :: P(3) = 1; CALL S(P(2)) => unsupported: element of a constant
        PRINT *, A[1]                                => unsupported: coarray
        ",
    );
}

#[test]
fn a_large_array_is_refused_before_it_is_made() {
    refusals(
        "",
        "
        PRINT *, [(I, I=1,2000000000)]               => unsupported: elements
        PRINT *, SIZE([((I, I=1,2000000000), J=1,2000000000)] + N)  => unsupported
        PRINT *, [((I, I=1,0), J=1,2000000000)]      => unsupported
        INTEGER, PARAMETER :: P(*) = [(I, I=1,2000000000)]  => unsupported
        INTEGER, PARAMETER :: P(2000000000,2000000000,9) = 0  => unsupported: array elements
        REAL :: X(2000000000) = 0                    => unsupported: array elements
        PRINT *, SPREAD(A, 1, 2000000000)            => unsupported: elements
        FORALL (I=1:2000000000, J=1:2000000000) A(1) = 0  => unsupported
        ",
    );
    refusals("", &format!("{} => unsupported: 100 levels", "WHERE (A > 0); ".repeat(101)));
}

#[test]
fn the_dialects_of_fortran_77_lack_all_of_it() {
    for dialect in ["f77", "sun"] {
        programs_in(
            dialect,
            "",
            "
            FORALL (I=1:2) A(I) = 0                      => unsupported: FORALL
            WHERE (A > 0) A = 0                          => unsupported: WHERE
            ELSEWHERE                                    => unsupported: ELSEWHERE
            REAL(8), ALLOCATABLE :: A(:)                 => unsupported: ALLOCATABLE
            CHARACTER(:) C                               => unsupported: deferred length
            PRINT *, [1, 2]                              => unsupported: array constructor
            PRINT *, (/ 1, 2 /)                          => unsupported: array constructor
            REAL A(4); A = [1, 2]                        => unsupported: array constructor
            REAL A(4); PRINT *, A(1:2)                   => unsupported: array section
            REAL A(4,4); PRINT *, A(1,::2)               => unsupported: array section
            ",
        );
    }
    file(Free, "real a(1001)\nprint *, a\nend\n", "unsupported: 1000 elements");
}
