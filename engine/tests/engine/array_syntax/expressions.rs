//! Sections (F2018 9.5.3), constructors (F2018 7.8), and operations on them.

use super::{ARRAYS, values};

#[test]
fn sections_select_in_array_element_order() {
    values(
        ARRAYS,
        "",
        "
        PRINT *, A, M                                => [1,2,3,4,5] | 2x3[1,2,3,4,5,6]
        PRINT *, A(2:3), A(:2), A(4:), B(:)          => [2,3] | [1,2] | [4,5] | [10,20,30]
        PRINT *, A(::2), A(2::2), A(:4:3), A(1: :4)  => [1,3,5] | [2,4] | [1,4] | [1,5]
        PRINT *, A(5:1:-2), A(N:N), A(N+2:N:-N)      => [5,3,1] | [2] | [4,2]
        PRINT *, A(3:2), A(::-1), A(9:7), 0          => [] | [] | [] | 0
        PRINT *, A(1:6:4), B(0:), B(:0)              => [1,5] | [20,30] | [10,20]
        PRINT *, M(2,:), M(:,2), M(:,3:1:-2)         => [2,4,6] | [3,4] | 2x2[5,6,1,2]
        PRINT *, M(1:1,2:2), M(2:1,:)                => 1x1[3] | 0x3[]
        PRINT *, A(V), A([5,5,1]), A(V(2:)+1)        => [3,1,2] | [5,5,1] | [2,3]
        PRINT *, M(2,V), M([2,1],V(:2))              => [6,2,4] | 2x2[6,5,2,1]
        PRINT *, A(V(V)), A([INTEGER ::])            => [2,3,1] | []
        PRINT *, A(2_8:4_1:2_2), A([2_8,1_8])        => [2,4] | [2,1]
        PRINT *, C(2:3), C(2)(2:3), C(:)(2:3)        => ['def','ghi'] | 'ef' | ['bc','ef','hi']
        PRINT *, C(2:)(:1), C(V)(3:), C(::2)(3:2)    => ['d','g'] | ['i','c','f'] | ['','']
        COMPLEX :: Z(2) = [(1,2),(3,4)]; PRINT *, Z%RE, Z(2:)%IM, Z(1)%IM  => [1.0,3.0] | [4.0] | 2.0
        ",
    );
}

#[test]
fn constructors_flatten_their_values() {
    values(
        ARRAYS,
        "",
        "
        PRINT *, [1,2], (/ 3, 4 /), (/6/2/), [N]     => [1,2] | [3,4] | [3] | [2]
        PRINT *, (/(/1/),[2,(/3/)]/), [0,M,B(1:)]    => [1,2,3] | [0,1,2,3,4,5,6,30]
        PRINT *, (/8,6/)/(/2,3/), (/1,2/)/=(/1,3/)   => [4,2] | [.FALSE.,.TRUE.]
        PRINT *, (/'a'//'b'/)//(/'c'/), ['],[','(/)'] => ['abc'] | ['],[','(/)']
        PRINT *, [(1,2),(3.5,4)], [(N),(N+1)*2]      => [(1.0,2.0),(3.5,4.0)] | [2,6]
        PRINT *, [(N==2),(N/=2),(N<=2),(N>=3)]       => [.TRUE.,.FALSE.,.TRUE.,.FALSE.]
        PRINT *, [INTEGER ::], (/ REAL :: /), 1      => [] | [] | 1
        PRINT *, [INTEGER :: 1.9, 2_8, -1.9], [REAL :: 1, 2.5D0]  => [1,2,-1] | [1.0,2.5]
        PRINT *, [DOUBLE PRECISION :: 1], KIND([INTEGER(KIND=2) :: 1])  => [1.0D0] | 2
        PRINT *, [CHARACTER(2) :: 'a', C(1)], [CHARACTER :: 'xy']  => ['a ','ab'] | ['x']
        PRINT *, LEN([CHARACTER(LEN=LEN(C)+1) ::]), [CHARACTER*2 :: C]  => 4 | ['ab','de','gh']
        WRITE (*,*) [1,2], 3                         => [1,2] | 3
        IF (N > 0) WRITE (6,*) [4]                   => [4]
        ",
    );
}

#[test]
fn an_implied_do_has_an_index_of_its_own() {
    values(
        ARRAYS,
        "",
        "
        PRINT *, [(I*I, I=1,3)], (/(I, I=5,1,-2)/)   => [1,4,9] | [5,3,1]
        PRINT *, [(I, -I, I=1,N)], [(I, I=1,0), 7]   => [1,-1,2,-2] | [7]
        PRINT *, [((10*I+J, J=1,I), I=1,3)]          => [11,21,22,31,32,33]
        PRINT *, [(A(:I), I=1,3)], [([I,0], I=1,2)]  => [1,1,2,1,2,3] | [1,0,2,0]
        PRINT *, [(N, N=5,6)], N, [N, (N, N=7,7), N] => [5,6] | 2 | [2,7,2]
        PRINT *, [(I==2, I=1,2)], [((1,2), I=1,1)]   => [.FALSE.,.TRUE.] | [(1.0,2.0)]
        PRINT *, [(SUM([(J, J=1,I)]), I=1,4)]        => [1,3,6,10]
        INTEGER(2) K; PRINT *, KIND([(K, K=1,2)]), KIND([(I, I=1_8,2_8)])  => 2 | 4
        PRINT *, [(C(I)(I:I), I=1,3)]                => ['a','e','i']
        PRINT *, [(KIND(N), INTEGER(8) :: N=1,2)], KIND(N)  => [8,8] | 4
        X = 0.5; I1 = 9; PRINT *, [(X/2, INTEGER :: X=3,4)], X, I1  => [1,2] | 0.5 | 9
        ",
    );
}

#[test]
fn operations_work_element_by_element() {
    values(
        ARRAYS,
        "",
        "
        PRINT *, B + V, -V, 2**V, M*N                => [13,21,32] | [-3,-1,-2] | [8,2,4] | 2x3[2,4,6,8,10,12]
        PRINT *, V > 1 .AND. B < 30, V/2.0           => [.TRUE.,.FALSE.,.FALSE.] | [1.5,0.5,1.0]
        PRINT *, MAX(V, 2, A(:3)), MOD(B, 3)         => [3,2,3] | [1,2,0]
        PRINT *, C // '!', INDEX(C, 'e')             => ['abc!','def!','ghi!'] | [0,2,0]
        PRINT *, A(2:1) / 0, MERGE(V, -3, .FALSE.)   => [] | [-3,-3,-3]
        PRINT *, LBOUND(B), LBOUND(B(:)), LBOUND((B)), UBOUND(B)  => [-1] | [1] | [1] | [1]
        ",
    );
}

#[test]
fn a_subprogram_takes_whole_arrays_and_array_expressions() {
    values(
        ARRAYS,
        "FUNCTION LAST(K, N); INTEGER K(N); LAST = K(N); END
         SUBROUTINE SHOW(K, N); INTEGER K(0:N-1); PRINT *, K, K(1:); END
         SUBROUTINE HEAD(K, N); INTEGER K(2,*); PRINT *, K(:,N); END
         SUBROUTINE TWICE(K, N); INTEGER K(N); FORALL (N=1:2) K(N) = 2*K(N); END",
        "
        PRINT *, LAST(A, 5), LAST(B + V, 2), LAST([7,8], 2), LAST((A(::2)), 3)  => 5 | 21 | 8 | 5
        CALL SHOW(M, 3); CALL SHOW(A, 0)             => [1,2,3] | [2,3] | [] | []
        CALL HEAD(M*10, 2); CALL HEAD(A(2), 1)       => [30,40] | [2,3]
        CALL TWICE(A, 3); PRINT *, A                 => [2,4,3,4,5]
        INTEGER, PARAMETER :: P(3) = [4,5,6]; PRINT *, LAST(P, 3)  => 6
        INTEGER, ALLOCATABLE :: H(:); H = V; CALL TWICE(H, 3); PRINT *, H, LAST(H(2), 2)  => [6,2,2] | 2
        PRINT *, [(LAST(A, I), I=2,3)]               => [2,3]
        NEXT(I) = LAST(A, I) + SIZE(V); PRINT *, [(NEXT(I), I=1,2)]  => [4,5]
        ",
    );
}
