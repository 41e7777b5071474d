//! Fortran 2018's substrings, strings of length zero and complex parts, and gfortran's real subscripts.

use crate::check::programs_in;
use crate::f2018_kinds::in_both;
use fortsmith_engine::{Dialect, Op, Program, Statement, Symbol, Type, Value};

#[test]
fn a_string_may_have_length_zero() {
    in_both(
        "SUBROUTINE S(A, B); CHARACTER*(*) A, B; B = 'XY'; PRINT *, LEN(A), '<' // A // '>'; END
         SUBROUTINE T(A); CHARACTER*0 A(3); PRINT *, A(3); END
         CHARACTER*0 FUNCTION E(); END",
        "
        PRINT *, '', LEN(\"\"), '' // 'A', '' == '  ' => CHARACTER*0 '' | INTEGER*4 0 | CHARACTER*1 'A' | LOGICAL*4 .TRUE.
        CHARACTER(0) C; PRINT *, C, LEN(C)            => CHARACTER*0 '' | INTEGER*4 0
        CHARACTER(LEN=-3) C; C = 'AB'; PRINT *, C     => CHARACTER*0 ''
        CHARACTER*2 C; C = ''; PRINT *, C             => CHARACTER*2 '  '
        CHARACTER*0 A(2); A(2) = 'A'; PRINT *, A(2)   => CHARACTER*0 ''
        CHARACTER*0 A(2); PRINT *, A(3)               => invalid: outside the bounds
        CHARACTER*0 A(3); CALL T(A)                   => CHARACTER*0 ''
        CHARACTER*0 E; PRINT *, E() // 'A'            => CHARACTER*1 'A'
        CHARACTER(*), PARAMETER :: P = ''; PRINT *, P => CHARACTER*0 ''
        CHARACTER*0 C; DATA C, I /'A', 2/; PRINT *, I => INTEGER*4 2
        CHARACTER*0 A(2000000000); DATA A /2000000000*''/ => unsupported: more than
        CHARACTER*4 C; CALL S(C(3:2), C)              => INTEGER*4 0 | CHARACTER*2 '<>'
        PRINT *, INDEX('AB', ''), INDEX('', 'A')      => INTEGER*4 1 | INTEGER*4 0
        PRINT *, ICHAR('')                            => invalid: ICHAR
        ",
    );
}

#[test]
fn a_substring_that_ends_before_it_starts_is_empty_whatever_its_bounds() {
    in_both(
        "",
        "
        CHARACTER*3 C; PRINT *, C(100:-100), C(4:), C(:0) => CHARACTER*0 '' | CHARACTER*0 '' | CHARACTER*0 ''
        CHARACTER*3 C; C = 'ABC'; C(9:8) = 'X'; PRINT *, C => CHARACTER*3 'ABC'
        CHARACTER*3 C; C = 'ABC'; PRINT *, C(0:0)          => invalid: outside 1:3
        CHARACTER*3 C; C = 'ABC'; PRINT *, C(4:4)          => invalid: outside 1:3
        ",
    );
}

#[test]
fn a_constant_has_substrings() {
    in_both(
        "SUBROUTINE S(C); CHARACTER*(*) C; C = 'X'; END",
        "
        I = 2; PRINT *, 'ABCD'(I:I+1), 'ABCD'(:I), 'ABCD'(5:) => CHARACTER*2 'BC' | CHARACTER*2 'AB' | CHARACTER*0 ''
        CHARACTER(*), PARAMETER :: P = 'ABCD', Q = P(2:3); PRINT *, Q, LEN(P(2:)) => CHARACTER*2 'BC' | INTEGER*4 3
        CHARACTER*2 C; DATA C /'ABCD'(3:)/; PRINT *, C     => CHARACTER*2 'CD'
        CHARACTER F, C*2; F(C) = C(2:2); PRINT *, F('AB')  => CHARACTER*1 'B'
        PRINT *, 'AB'(2:3)                                 => invalid: outside 1:2
        PRINT *, ('AB')(1:1)                               => invalid: has substrings
        CHARACTER*2, PARAMETER :: P = 'AB'; P(1:1) = 'X'   => invalid: can be assigned to
        CALL S('AB'(1:1))                                  => invalid: may not be defined
        ",
    );
}

#[test]
fn the_sides_of_a_character_assignment_may_overlap() {
    in_both(
        "",
        "
        CHARACTER*5 C; C = 'ABCDE'; C(2:5) = C(1:4); PRINT *, C     => CHARACTER*5 'AABCD'
        CHARACTER*5 C; C = 'ABCDE'; C = C(4:) // C; PRINT *, C      => CHARACTER*5 'DEABC'
        CHARACTER*5 C; C = 'ABCDE'; C(:3) = C(3:4); PRINT *, C      => CHARACTER*5 'CD DE'
        ",
    );
}

#[test]
fn each_part_of_a_complex_is_a_variable() {
    in_both(
        "SUBROUTINE S(X); X = 2*X; END
         SUBROUTINE T(X, Y); X = 5; Y = 6; END
         SUBROUTINE U(X); CALL S(X); END
         SUBROUTINE V(A); REAL A(1); END
         FUNCTION F(X); X = 0; F = 1; END
         COMPLEX FUNCTION G(); G%IM = 1; G%RE = 2; END",
        "
        COMPLEX(8) Z; Z = (1,2); PRINT *, Z%RE, -Z % IM**2          => REAL*8 1 | REAL*8 -4
        COMPLEX Z; Z = (1,2); Z%IM = 7; PRINT *, Z                  => COMPLEX*8 (1,7)
        COMPLEX Z; Z%IM = 1; PRINT *, Z%IM; Z%RE = Z%IM + 1; PRINT *, Z => REAL*4 1 | COMPLEX*8 (2,1)
        COMPLEX Z; Z%IM = 1; PRINT *, Z                             => invalid: Z is undefined
        COMPLEX Z; Z%IM = 1; PRINT *, Z%RE                          => invalid: Z%RE is undefined
        COMPLEX A(2); A(2) = 0; IF (.TRUE.) A(2)%RE = (3,4); PRINT *, A(2) => COMPLEX*8 (3,0)
        COMPLEX DOZ; DOZ = 0; DOZ%RE = 1; PRINT *, DOZ              => COMPLEX*8 (1,0)
        COMPLEX, PARAMETER :: P = (1,2); REAL, PARAMETER :: X = P%IM; PRINT *, X, P%RE => REAL*4 2 | REAL*4 1
        COMPLEX Z; Z = (1,2); CALL U(Z%IM); PRINT *, Z              => COMPLEX*8 (1,4)
        COMPLEX G; PRINT *, G()                                     => COMPLEX*8 (2,1)
        COMPLEX Z; CALL T(Z%RE, Z%IM); PRINT *, Z                   => COMPLEX*8 (5,6)
        COMPLEX Z; Z = 0; PRINT *, F(Z%RE) + Z%IM                   => unsupported: a part is in other use
        COMPLEX A(2); CALL V(A(1)%RE)                               => invalid: is an array
        COMPLEX, PARAMETER :: P = (1,2); P%RE = 0                   => invalid: can be assigned to
        X = 1; PRINT *, X%RE                                        => clause F2018 9.4.4
        COMPLEX Z; PRINT *, CONJG(Z)%RE                             => clause F2018 9.4.4
        COMPLEX A(2); A = (1,2); PRINT *, A%RE                      => REAL*4 1 | REAL*4 1
        COMPLEX Z; PRINT *, Z%KIND                                  => unsupported: %
        ",
    );
}

#[test]
fn parts_and_substrings_of_constants_can_be_built_only_where_the_dialect_has_them() {
    for (dialect, has_them) in [(Dialect::F2018, true), (Dialect::F77, false)] {
        let mut program = Program::new(dialect);
        let z = program.main.declare(Symbol::variable("Z", dialect.complex(), 1));
        let scope = program.scope();
        let one = || scope.literal(&Value::whole(dialect.integer(), 1)).unwrap();
        let part = scope.build(Op::ComplexPart { imaginary: true }, vec![scope.name(z).unwrap()]);
        let text = scope.literal(&Value::whole(Type::Character, 42)).unwrap();
        let substring = scope.build(Op::Substring { first: false, last: true }, vec![text, one()]);
        assert_eq!([part.is_ok(), substring.is_ok()], [has_them; 2]);
        if let (Ok(part), Ok(substring)) = (part, substring) {
            assert_eq!([scope.spell(&part), scope.spell(&substring)], ["Z%IM", "'42'(:1)"]);
            assert!(Statement::assign(scope, part, one()).is_ok());
            assert!(Statement::assign(scope, substring.clone(), substring).is_err());
        }
    }
}

#[test]
fn gfortran_truncates_a_real_subscript() {
    let program = "INTEGER A(-1:2); DATA A /5,6,7,8/; A(2.9D0) = 9; PRINT *, A(-0.9), A(1.5), A(2)";
    programs_in("gnu", "", &format!("{program} => INTEGER*4 6 | INTEGER*4 7 | INTEGER*4 9"));
    programs_in("f2018", "", &format!("{program} => clause F2018 9.5.3"));
    programs_in("gnu", "", "REAL A(2); A(0.9) = 1 => clause 5.4.2: outside \n REAL A(2); A((1,0)) = 1 => clause 5.4.2");
}
