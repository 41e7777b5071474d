//! The reach of the proofs and of the search for counterexamples that decide a rewrite. Each row is plain algebra.

use crate::check::with_bindings;
use crate::rewrites::check_in;
use fortsmith_engine::Dialect;
use fortsmith_engine::rewrite::{self, Decision};

#[test]
fn bounds_on_one_quantity_are_put_in_order() {
    check_in(
        Dialect::F77,
        "
        I.LT.3.AND.I.LT.5 -> I.LT.3                 => allowed 6.6.7
        I.LT.3.AND.I.LT.5 -> I.LT.5                 => value 6.6.7
        A.LT.3.OR.A.LE.3 -> A.LE.3                  => allowed 6.6.7
        I.LT.3.AND.J.LT.5 -> I.LT.3                 => value 6.6.7
        L.AND.I.LT.3 -> I.LT.3; L=.TRUE.            => value 6.6.7
        A.EQ.B -> A.LE.B.AND.A.GE.B                 => allowed 6.6.6
        I.EQ.J -> .NOT.I.NE.J                       => allowed 6.6.6
        A/3+B/5.LT.1 -> 5*A+3*B.LT.15               => allowed 6.6.6
        A*.3.LT.B*.7 -> 3*A.LT.7*B                  => allowed 6.6.6
        I/3.+J/5..LT.1 -> 5*I+3*J.LE.14             => allowed 6.6.6
        I/4.-J/6..GT.0 -> 3*I-2*J.GE.1              => allowed 6.6.6
        Z.EQ.W -> .FALSE.; Z=(1.,2.); W=(1.,2.)     => value 6.6.6
        ",
    );
}

#[test]
fn parentheses_that_hold_nothing_to_regroup_are_no_entity() {
    check_in(
        Dialect::F77,
        "
        (1+2)*A -> A+A+A                    => allowed 6.6.4
        X**(6./2.) -> X*X*X                 => allowed 6.6.4
        (-(-A))*B*C -> A*(B*C)              => allowed 6.6.4
        (-(A*B))*C -> -(A*(B*C))            => parentheses 6.6.3
        (A+B)*C+A -> A*C+B*C+A              => parentheses 6.6.3
        (A+B)*C+A+B -> A*C+B*C+A+B          => parentheses 6.6.3
        (A+B)+(A+B)+C -> (A+B)+A+(B+C)      => parentheses 6.6.3
        (A+B)*(C+D) -> (C+D)*(B+A)          => allowed 6.6.4
        (A*B)*C+A*B*D+A*B*E -> A*B*C+A*(B*D+B*E) => allowed 6.6.4
        ",
    );
}

#[test]
fn a_whole_part_is_one_atom_however_it_is_written() {
    check_in(
        Dialect::F77,
        "
        AINT(X) -> REAL(INT(X))             => allowed 6.6.4
        AINT(-X) -> -AINT(X)                => allowed 6.6.4
        AINT(X/(-Y)) -> -AINT(X/Y)          => allowed 6.6.4
        AINT(-X/(-Y)) -> AINT(X/Y)          => allowed 6.6.4
        AINT(X/(-3)) -> -AINT(X/3)          => allowed 6.6.4
        2*(I/3)/2 -> I/3                    => allowed 6.6.4
        2*(I/3)/4 -> I/12                   => value 6.6.4
        (I/3+1)/2 -> I/6                    => value 6.6.4
        ",
    );
}

#[test]
fn each_demand_of_a_form_must_follow_from_one_of_the_originals() {
    check_in(
        Dialect::F77,
        "
        X -> X+0*SQRT(2.)                       => allowed 6.6.4
        Z -> Z+0*SQRT(Z); Z=(1.,2.)             => allowed 6.6.4
        SQRT(X) -> SQRT(X)+0*SQRT(Y)            => undefined 6.6.4
        SQRT(X+Y) -> SQRT(Y+X)                  => allowed 6.6.4
        LOG(X) -> LOG(X)+0*LOG(Y)               => undefined 6.6.4
        LOG(X) -> LOG(X)+0*ASIN(X)              => undefined 6.6.4
        X**Y -> X**Y+0*X**Z                     => undefined 6.6.4
        A/B/B/B -> A/(B*B*B)                    => allowed 6.6.4
        A/B/B/B -> -A/(-B*(B*B))                => allowed 6.6.4
        ",
    );
}

#[test]
fn the_search_tries_negative_integers_and_the_ends_of_their_range() {
    check_in(
        Dialect::F77,
        "
        MAX(I,-2) -> I                      => value 6.6.4
        MIN(I,2147483646) -> I              => value 6.6.4
        MAX(I,-2147483646) -> I             => value 6.6.4
        I.EQ.-1 -> .FALSE.                  => value 6.6.6
        I.EQ.-3 -> .FALSE.                  => value 6.6.6
        I.EQ.2147483646 -> .FALSE.          => value 6.6.6
        I.EQ.2**30 -> .FALSE.               => value 6.6.6
        I.EQ.2**24+1 -> .FALSE.             => value 6.6.6
        I.EQ.-2**24 -> .FALSE.              => value 6.6.6
        A/3.0 -> 0.33333332*A               => value 6.6.4
        ",
    );
}

#[test]
fn the_users_own_values_are_the_first_counterexample() {
    let (_, mut names) = with_bindings(Dialect::F77, "; A=12.5; B=3.25").unwrap();
    let [from, to] = ["A-B", "B-A"].map(|text| names.expression(text).unwrap());
    let Decision::Forbidden { counterexample: Some(example), .. } = rewrite::decide(&names, &from, &to) else {
        panic!("a difference does not commute")
    };
    assert_eq!(Dialect::F77.show(&example.original), "9.25");
}

#[test]
fn only_an_elemental_expression_is_decided_by_its_scalar_form() {
    let table = "
        A+B -> B+A                  => allowed F2018 10.1.5.2.4
        A+SIN(X) -> SIN(X)+A        => allowed F2018 10.1.5.2.4
        A-B -> B-A                  => value F2018 10.1.5.2.4
        (A+B)-A -> B                => parentheses F2018 10.1.8
        CSHIFT(A,1) -> CSHIFT(A,1)  => allowed F2018 10.1.5.2.4
        CSHIFT(A,1) -> A            => unknown F2018 10.1.5.2.4
        A -> A(2:1:-1)              => unknown F2018 10.1.5.2.4
        A+A(1) -> 2*A               => unknown F2018 10.1.5.2.4
        A+SUM(A) -> 2*A             => unknown F2018 10.1.5.2.4
        A+[X,X] -> [X,X]+A          => unknown F2018 10.1.5.2.4
        A(1)-A(2) -> 0.             => unknown F2018 10.1.5.2.4
        X -> X+0*A                  => unknown F2018 10.1.5.2.4";
    check_in(Dialect::F2018, &table.replace(" =>", "; A=[1.,2.]; B=[3.,5.] =>"));
}
