//! The rules on types, ranks and shapes that a program is held to as it is read, and that a tree is held to as it is
//! built.

use crate::check::{expressions_in, integers, programs, programs_in, rows, with_bindings};
use fortsmith_engine::{Dialect, Op, Program, SourceForm, Type, Width};

#[test]
fn an_argument_must_have_the_rank_that_its_function_asks_for() {
    expressions_in(
        "f2018",
        &"
        SUM(1) => invalid: SUM must be an array, but is a scalar
        TRANSPOSE(A) => invalid: must have rank 2, but has rank 1
        DOT_PRODUCT(M,A) => invalid: must have rank 1, but has rank 2
        SIZE(PACK(['ab'],.TRUE.,['c','d'])) => invalid: must have length 2, not 1
        SIZE(A+M) => invalid: the shapes [2] and [2,2] do not conform
        SIZE(A(M)) => invalid: rank one
        SIZE(A(A:2)) => invalid: must be a scalar
        REPEAT(['a'],2) => invalid: must be a scalar
        SIZE(RESHAPE(A,[1,1,1,1,1,1,2])) => INTEGER*4 2
        SIZE(RESHAPE(A,[(1,I=1,8)])) => unsupported: 7 dimensions
        SIZE(RESHAPE(A,[(1,I=1,15)])) => unsupported: 7 dimensions
        SIZE(RESHAPE(A,[(1,I=1,17)])) => invalid: 15 is the most
        SQRT(1.,2.) => invalid: one argument
        ATAN2(1.) => invalid: takes two arguments
        MAX(1.) => invalid: two or more arguments
        MOD(A3=1,A=2) => invalid: no argument A3"
            .replace(" =>", "; A=[1,2]; M=RESHAPE([1,2,1,2],[2,2]) =>"),
    );
    expressions_in("gnu", "MAX0(1_8,2_8) => unsupported: another kind\nDMAX1(1.,2.) => unsupported: another kind");
    expressions_in("f2018", "MAX0(1_8,2_8) => invalid\nSNGL(1) => invalid: no argument of type");
    expressions_in("gnu", "MAX0(1,2.) => invalid");
}

#[test]
fn a_constant_expression_holds_no_variable() {
    programs_in(
        "f2018",
        "",
        "integer v(2); integer, parameter :: k=v(1) => invalid: an array element
        integer v(2); integer, parameter :: k(2)=v(1:2) => invalid: a section
        integer v(2); integer, parameter :: k=sum(v) => invalid: a variable
        integer, parameter :: k(2)=[1,2,3] => invalid: [2] and [3]
        integer, parameter :: k=[1] => invalid",
    );
    programs("character*2 c; character d; parameter (d=c(1:1)) => invalid");
    let table = "
        [(I*N,I=1,2)] => true
        [(I*K,I=1,2)] => false
        A(N) => false";
    rows(table, |text, expected| {
        let mut names = with_bindings(Dialect::F2018, "; N=1; K=2; A=[1,2]").unwrap().1;
        let (expression, n) = (names.expression(text).unwrap(), names.expression("N").unwrap().symbol());
        let is_constant = expression.is_constant(&|id| Some(id) == n).to_string();
        if is_constant == expected { Ok(()) } else { Err(is_constant) }
    });
}

#[test]
fn the_indices_and_the_mask_of_a_forall() {
    let pure = "contains; pure function k(n); intent(in) n; k=2*n; end function";
    integers(&format!(
        "integer v(2); forall (i=1:2, i=1:2) v(i)=1 => invalid: already an index
        integer v(2); forall (i=1:2); forall (i=1:2) v(i)=1; end forall => invalid: already an index
        integer v(2); forall (i=1:2, 1) v(i)=1 => invalid: logical scalar
        integer v(2); forall (i=1:2, [.true.]) v(i)=1 => invalid: scalar
        integer v(2); forall (i=1:2) v(i)=k(i); print *, v; {pure} => 2 4
        print *, [(1,x=1,2)] => invalid: integer
        print *, [(i,i=1,2.)] => invalid: must be an integer"
    ));
}

#[test]
fn an_operation_takes_operands_of_its_own_sort() {
    programs(
        "print *, 'a' .eq. 1 => clause 6.3: may not compare
        print *, .true. .ne. .false. => clause 6.3: .NEQV.
        character c; c = 1 => clause 10.4: may not be assigned
        f(x) = x; print *, f => invalid: arguments
        external g; print *, g+1 => invalid: procedure
        call s('a'); end; subroutine s(c); character*(*) c; print *, c//'b' .eq. 'ab' => clause 6.2.2: assumed length
        call s('a'); end; subroutine s(c); character*(*) c; print *, c .eq. 'a', (c) => LOGICAL*4 .TRUE. | CHARACTER*1 'a'",
    );
    expressions_in("f2018", "MVBITS(1,0,1,I,0)+1; I=1 => invalid: subroutine");
}

#[test]
fn a_tree_that_no_text_could_give_cannot_be_built() {
    let mut names = with_bindings(Dialect::F2018, "; S='ab'; C=['ab','cd']; A=[1,2]; I=1").unwrap().1;
    let [s, c, a, i, x, list] = ["S", "C", "A", "I", "X", "[(J,J=1,2)]"].map(|text| names.expression(text).unwrap());
    let (implied_do, both) = (list.operands()[0].clone(), Op::Substring { first: true, last: true });
    let index = implied_do.operands()[0].clone();
    let scope = names.scope();
    assert!(scope.build(both.clone(), vec![s.clone(), i.clone(), i.clone()]).is_ok());
    for (op, operands) in [
        (both.clone(), vec![s, i.clone()]),
        (both, vec![c, i.clone(), i.clone()]),
        (Op::Parentheses, vec![implied_do]),
        (Op::ImpliedDo { step: false }, vec![i.clone(), i.clone(), i.clone(), i.clone()]),
        (Op::ImpliedDo { step: false }, vec![x.clone(), i.clone(), i.clone()]),
        (Op::ImpliedDo { step: false }, vec![a, i.clone(), i.clone()]),
        (Op::ImpliedDo { step: false }, vec![index, i, x]),
    ] {
        assert!(scope.build(op.clone(), operands.clone()).is_err(), "{op:?} of {operands:?}");
    }
}

#[test]
fn a_program_needs_the_rules_for_arrays_only_if_it_computes_with_one() {
    let table = "
        real a(2); a(1) = 1; print *, a(1), kind(a) => false
        real a(2); print *, f(a); end; function f(b); real b(2); f = 1 => false
        print *, f(1.); end; function f(b); f = b => false
        real a(2); print *, f(a+1); end; function f(b); real b(2); f = 1 => true
        real a(2); print *, size(a) => true
        real a(2); print *, abs(a) => true
        real, parameter :: a(2) = 1; print *, a(1) => true
        print *, transfer(1,1.) => false";
    rows(table, |source, expected| {
        let program = Program::parse(&format!("{source}; end"), SourceForm::Free, Dialect::F2018).unwrap();
        if program.has_arrays().to_string() == expected { Ok(()) } else { Err("the other".to_owned()) }
    });
}

#[test]
fn each_dialect_spells_a_type_as_its_compilers_read_it() {
    let short = Type::Integer(Width::Two);
    for (dialect, expected) in [
        (Dialect::F2018, "INTEGER(INT16) REAL64 KIND('A') CHARACTER(LEN=3) CHARACTER(LEN=*) INT8_ [INTEGER(INT16)::1]"),
        (Dialect::GNU, "INTEGER*2 8 1 CHARACTER*3 CHARACTER*(*) INT8 [INTEGER(2)::1]"),
    ] {
        let mut names = with_bindings(dialect, "").unwrap().1;
        let mut respelled = |text: &str| {
            let expression = names.expression(text).unwrap();
            names.scope().spell(&expression).replace(' ', "")
        };
        let words = [
            dialect.declaration(short),
            dialect.kind_of(dialect.double()),
            dialect.kind_of(Type::Character),
            dialect.string_declaration(Some(3)),
            dialect.string_declaration(None),
            dialect.own_name("INT8").into_owned(),
            respelled("[INTEGER(2)::1]"),
        ];
        assert_eq!(words.join(" "), expected);
        assert_eq!([respelled("[REAL::1]"), respelled("[REAL(8)::1]")], ["[REAL::1]", "[DOUBLEPRECISION::1]"]);
    }
}
