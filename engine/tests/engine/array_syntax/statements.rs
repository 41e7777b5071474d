//! Array assignment (F2018 10.2.1), WHERE (F2018 10.2.3) and FORALL (F2018 10.2.4).

use super::{ARRAYS, values};

#[test]
fn the_whole_right_side_comes_before_any_store() {
    values(
        ARRAYS,
        "",
        "
        A = -2.5; M(2,:) = B; PRINT *, A, M          => [-2,-2,-2,-2,-2] | 2x3[1,10,3,20,5,30]
        A(2:) = A(:4); PRINT *, A                    => [1,1,2,3,4]
        A(:4) = A(2:); PRINT *, A                    => [2,3,4,5,5]
        A = A(5:1:-1); PRINT *, A                    => [5,4,3,2,1]
        A = A + A(1); PRINT *, A                     => [2,3,4,5,6]
        V = V(V); PRINT *, V                         => [2,3,1]
        V(V) = [7,8,9]; PRINT *, V                   => [8,9,7]
        A(A(1):A(3)) = 9; PRINT *, A                 => [9,9,9,4,5]
        A = [A(3:), A(:2)]; PRINT *, A               => [3,4,5,1,2]
        M(:,:2) = TRANSPOSE(M(:,:2)); PRINT *, M     => 2x3[1,3,2,4,5,6]
        C(:)(2:) = C(3:1:-1)(:2); PRINT *, C         => ['agh','dde','gab']
        C = 'x'; C(2:) = C(:2)(1:1) // 'long'; PRINT *, C  => ['x  ','xlo','xlo']
        A(9:8) = 0; A(V(:0)) = 0; PRINT *, A         => [1,2,3,4,5]
        COMPLEX :: Z(2) = (1,2); Z%RE = Z%IM * [2,3]; Z(2:)%IM = 0; PRINT *, Z  => [(4.0,2.0),(6.0,0.0)]
        INTEGER WHERE(2), FORALL(2); WHERE(:) = 1; FORALL([2,1]) = [3,4]; PRINT *, WHERE + FORALL  => [5,4]
        ",
    );
}

#[test]
fn where_assigns_and_evaluates_under_its_mask() {
    values(
        ARRAYS,
        "",
        "
        WHERE (A > 3) A = 0; PRINT *, A              => [1,2,3,0,0]
        WHERE (V /= 1) B = B / (V - 1); PRINT *, B   => [5,20,30]
        WHERE (A > 2) A = SUM(A); PRINT *, A         => [1,2,15,15,15]
        WHERE (A > 1) A = A(5:1:-1); PRINT *, A      => [1,4,3,2,1]
        WHERE (V > 1) A(V) = B; PRINT *, A           => [1,30,10,4,5]
        WHERE (M > 4) M = -M; PRINT *, M             => 2x3[1,2,3,4,-5,-6]
        IF (N == 2) WHERE (V == N) C = 'z'; PRINT *, C  => ['abc','def','z  ']
        WHERE (A > 3); A = 0; A = A + 1; END WHERE; PRINT *, A  => [1,2,3,1,1]
        WHERE (A > 3); A = 0; ELSEWHERE; A = -A; ENDWHERE; PRINT *, A  => [-1,-2,-3,0,0]
        WHERE (A > 3); ELSE WHERE (A > 1); A = 0; ELSEWHERE; END WHERE; PRINT *, A  => [1,0,0,4,5]
        WHERE (A > 3); A = 0; ELSEWHERE (A == MAXVAL(A)); A = 9; END WHERE; PRINT *, A  => [1,2,9,0,0]
        WHERE (V == 1); B = 0; ELSEWHERE (6 / (V - 1) > 3); B = 1; END WHERE; PRINT *, B  => [10,0,1]
        WHERE (A > 1); WHERE (A < 4) A = 0; A = A + 1; END WHERE; PRINT *, A  => [1,1,1,5,6]
        O: WHERE (A > 2); I: WHERE (A > 4); A = 7; ELSEWHERE I; A = 8; END WHERE I; ELSEWHERE (A > 1) O; A = 9; END WHERE O; PRINT *, A  => [1,9,8,8,7]
        ",
    );
}

#[test]
fn forall_evaluates_for_every_index_before_it_assigns() {
    values(
        ARRAYS,
        "",
        "
        FORALL (I=2:5) A(I) = A(I-1); PRINT *, A     => [1,1,2,3,4]
        FORALL (I=5:1:-2) A(I) = A(6-I); PRINT *, A  => [5,2,3,4,1]
        FORALL (I=1:3) V(V(I)) = I; PRINT *, V       => [2,3,1]
        FORALL (I=1:3, V(I) > 1) B(I-2) = 6 / (V(I)-1); PRINT *, B  => [3,20,6]
        FORALL (I=1:2, J=1:2, I /= J) M(I,J) = M(J,I); PRINT *, M  => 2x3[1,3,2,4,5,6]
        FORALL (J=1:3) M(:,J) = M(2:1:-1,4-J); PRINT *, M  => 2x3[6,5,4,3,2,1]
        FORALL (I=9:8) A(I) = 1 / (N-2); PRINT *, A  => [1,2,3,4,5]
        FORALL (N=1:3) A(N) = -N; PRINT *, A, N      => [-1,-2,-3,4,5] | 2
        FORALL (I=1:3) C(I)(I:I) = C(4-I)(1:1); PRINT *, C  => ['gbc','ddf','gha']
        IF (N > 0) FORALL (I=1:N, I == 2) A(I) = 0; PRINT *, A  => [1,0,3,4,5]
        FORALL (INTEGER(8) :: N=1:2) A(N) = KIND(N); PRINT *, A(:3), KIND(N)  => [8,8,3] | 4
        FORALL (INTEGER :: B=1:2); A(B) = -B; END FORALL; PRINT *, A(:3), B  => [-1,-2,3] | [10,20,30]
        F: FORALL (I=1:4, A(I) < 4); A(I) = 9; A(I+1) = A(I) + I; END FORALL F; PRINT *, A  => [9,10,11,12,5]
        FORALL (I=1:2); FORALL (J=I:3) M(I,J) = M(3-I,J); ENDFORALL; PRINT *, M  => 2x3[2,2,4,3,6,5]
        FORALL (I=1:2); WHERE (M(I,:) > 2); M(I,:) = M(3-I,:); ELSEWHERE; M(I,:) = -I; END WHERE; END FORALL; PRINT *, M  => 2x3[-1,-2,4,3,6,5]
        FORALL (I=1:3) V(I) = SUM([(V(J), J=1,I)]); PRINT *, V  => [3,4,6]
        FORALL (I=1:BIT_SIZE(I)/16) A(I) = 0; PRINT *, A  => [0,0,3,4,5]
        KK(I) = 2*I; FORALL (I=1:2) A(I) = KK(I+1); PRINT *, A  => [4,6,3,4,5]
        ",
    );
}

#[test]
fn assignment_gives_an_allocatable_its_shape_bounds_and_length() {
    values(
        &format!("{ARRAYS}INTEGER, ALLOCATABLE :: H(:), G(:,:)\nCHARACTER(:), ALLOCATABLE :: S, T(:)\n"),
        "SUBROUTINE GROW(N); ALLOCATABLE K(:); K = [(I, I=1,N)]; PRINT *, K; END",
        "
        H = B; PRINT *, H, LBOUND(H), H(0)           => [10,20,30] | [-1] | 20
        H = B + 0; PRINT *, LBOUND(H); H = B; PRINT *, LBOUND(H)  => [1] | [1]
        H = B; H = V; PRINT *, LBOUND(H); H = A; PRINT *, LBOUND(H)  => [-1] | [1]
        H = V; H = [H, 0, H]; H = H(3:5); PRINT *, H => [2,0,3]
        H = V; H = 7; H(2:) = [8,9]; PRINT *, H      => [7,8,9]
        H = [INTEGER ::]; PRINT *, H; H = [1.5,2.5]; PRINT *, H  => [] | [1,2]
        G = M; G = TRANSPOSE(G); PRINT *, G          => 3x2[1,3,5,2,4,6]
        H = V; WHERE (H > 1) H = 0; FORALL (I=2:3) H(I) = H(I-1); PRINT *, H  => [0,0,1]
        S = 'ab'; S = S // S; PRINT *, S, LEN(S); S = S(2:2); PRINT *, S  => 'abab' | 4 | 'b'
        S = 'abc'; S(:) = 'x'; PRINT *, S; S = ''; PRINT *, LEN(S)  => 'x  ' | 0
        T = C; T = T // '!'; PRINT *, T; T = 'z'; PRINT *, T  => ['abc!','def!','ghi!'] | ['z','z','z']
        T = C; T(:) = 'z'; PRINT *, T(:)(:2), LEN(T) => ['z ','z ','z '] | 3
        CHARACTER(2), DIMENSION(:), ALLOCATABLE :: F; F = C; PRINT *, F  => ['ab','de','gh']
        REAL X(:); ALLOCATABLE :: X, Y(:); X = V; Y = X(2:); PRINT *, Y  => [1.0,2.0]
        CALL GROW(2); CALL GROW(1)                   => [1,2] | [1]
        ",
    );
}
