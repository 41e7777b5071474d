//! Arrays in bindings, in `rewrite` and `port`, and in a user's own text.

use super::prints;
use crate::check::{rows, with_bindings};
use fortsmith_engine::SourceForm::{Fixed, Free};
use fortsmith_engine::port::{self, Source};
use fortsmith_engine::rewrite::{self, Decision};
use fortsmith_engine::{Dialect, Listing, Parsed, Program};

#[test]
fn a_binding_may_be_an_array() {
    rows(
        "
        A*2; A=[1,2,3]                                   => INTEGER*4 [2,4,6] [3]
        A; REAL A=[1,2]                                  => REAL*4 [1.0,2.0] [2]
        A(:,1); INTEGER(2) A(2,0:1)=[1,2,3,4]            => INTEGER*2 [3,4] [2]
        A; A=RESHAPE([1,2],[1,2])                        => INTEGER*4 [1,2] [1, 2]
        A(0); A(-1:0)=[5,6]                              => INTEGER*4 6 []
        C; CHARACTER*2 C(2)='xyz'                        => CHARACTER*2 ['xy','xy'] [2]
        C; C=[CHARACTER(3)::]                            => CHARACTER*3 [] [0]
        SUM(A); A=[(I,I=1,1000)]                         => INTEGER*4 500500 []
        [(I,I=1,N),I]; N=2; I=7                          => INTEGER*4 [1,2,7] [3]
        A; A(3)=[1,2]                                    => F2018 10.2.1
        A; A(2,2)=[1,2,3]                                => F2018 10.2.1
        A; A(N)=1                                        => F2018 10.1.12
        ",
        |input, expected| {
            let value = with_bindings(Dialect::F2018, input).and_then(|(text, mut names)| names.evaluate_array(text));
            let actual = match value {
                Ok(value) if value.rank() == 0 => {
                    format!("{} {} []", value.type_name(), Dialect::F2018.show(&value.elements()[0]))
                }
                Ok(value) => format!("{} {} {:?}", value.type_name(), Dialect::F2018.show_array(&value), value.shape()),
                Err(error) => error.clause().unwrap_or("unsupported").to_owned(),
            };
            if actual == expected { Ok(()) } else { Err(actual) }
        },
    );
}

#[test]
fn elemental_expressions_are_rewritten_as_their_scalar_forms() {
    rows(
        "
        A+B+X -> X+(B+A)                                 => allowed
        (A+B)+X -> A+(B+X)                               => forbidden
        K/2/X -> K/(2*X)                                 => forbidden
        ABS(A)*0+B -> B                                  => allowed
        SUM(A) -> SUM(A)                                 => allowed
        A*0 -> 0                                         => unknown
        E+1 -> E+2                                       => unknown
        A(1) -> A(2)                                     => unknown
        A(:1) -> A(1:)                                   => unknown
        SIZE(A) -> SIZE(E)                               => unknown
        A*0+SUM(B) -> A*0+B                              => unknown
        ",
        |input, expected| {
            let bound = format!("{input}; A=[1.,2.]; B=[3.,4.]; K=[5,6]; E=[REAL::]");
            let (pair, mut names) = with_bindings(Dialect::F2018, &bound).unwrap();
            let (from, to) = pair.split_once(" -> ").unwrap();
            let [from, to] = [from, to].map(|text| names.expression(text).unwrap());
            let found = match rewrite::decide(&names, &from, &to) {
                Decision::Allowed { .. } => "allowed",
                Decision::Forbidden { .. } => "forbidden",
                Decision::Unknown { .. } => "unknown",
            };
            if found == expected { Ok(()) } else { Err(found.to_owned()) }
        },
    );
}

#[test]
fn port_passes_over_array_operations_and_looks_at_the_scalars_in_them() {
    rows(
        "
        a = max(a, 1d0)                                  => 1 []
        a(1:2) = [max(x,1d0), 1d0]                       => 1 [\"max(x,1d0)\"]
        y = sum(a) + int8(x)                             => 1 [\"int8(x)\"]
        y = int8(a(1)) + h(1)                            => 0 [\"int8(a(1))\"]
        where (a > 0) a = 0                              => 1 []
        a = [(max(x,1_8), integer(8) :: x=1,3)]          => 1 []
        forall (integer :: x=1:3); a(x) = 0; end forall  => 3 []
        call s(a)                                        => 0 []
        ",
        |input, expected| {
            let text = format!("real a(3)\nreal, allocatable :: h(:)\n{}\nend", input.replace("; ", "\n"));
            let source = Source { name: "a.f90".into(), identity: "a.f90".into(), text };
            let survey = port::survey(Dialect::GNU, Dialect::F2018, source, Free, &mut |_, _| Err("no files".into()));
            let changed: Vec<&str> = survey.differences.iter().map(|own| own.expression.as_str()).collect();
            let actual = format!("{} {changed:?}", survey.passed_over);
            if actual == expected { Ok(()) } else { Err(actual) }
        },
    );
}

#[test]
fn fixed_form_ignores_the_blanks_in_array_syntax() {
    let source = "      INTEGER : : A(3) = ( / 1, 2,
     &  3 / )
      W1: WH ERE (A .GT. 1)
      A = - A
      ELSEWHEREW1
      A = 0
      END WHERE W 1
      FOR ALL (I = 1 : 1) A(I) = A(I + 1)
      PRINT *, A(: : 2), [ INTE GER :: 1 0 ]
      END
";
    assert_eq!(prints(&Program::parse(source, Fixed, Dialect::F2018).unwrap(), "[-2,-3] | [10]"), Ok(()));
}

#[test]
fn an_array_item_goes_whole_to_the_routine_that_observes_it() {
    let source = "integer :: a(2) = 1\nif (a(1) > 0) write (*,*) (/ 1, 2 /), a, [(i, i=1,0)]\nend\n";
    let program = Program::parse(source, Free, Dialect::F2018).unwrap();
    let text = Listing::new(source, Free, &program).unwrap().with_calls(None, &|_| Some("SEE".to_owned()));
    let calls: Vec<&str> = text.split("CALL SEE(&\n").skip(1).filter_map(|rest| rest.lines().next()).collect();
    assert_eq!(calls, ["(/ 1, 2 /))", "a)", "[(i, i=1,0)])"]);
}

#[test]
fn an_index_that_a_compiler_may_refuse_is_a_liberty() {
    rows(
        "
        INTEGER :: I, A(2) = [(I, I=1,2)]                        => none
        IMPLICIT NONE; INTEGER :: A(2) = [(I, I=1,2)], I         => in a later statement
        INTEGER A(2), B(2); FORALL (INTEGER :: B=1:2) A(B) = 0   => other than a scalar variable
        ",
        |input, expected| {
            let liberties = Parsed::read(&format!("{input}; END"), Free, Dialect::F2018).unwrap().liberties;
            let actual = liberties.ambiguity().map_or("none", |liberty| liberty.message());
            if actual.ends_with(expected) { Ok(()) } else { Err(actual.to_owned()) }
        },
    );
}
