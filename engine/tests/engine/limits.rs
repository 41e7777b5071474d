//! Input beyond the limits is refused, and input just within them is evaluated, on a test thread's stack.

use crate::check::{expressions, file, programs};
use fortsmith_engine::rewrite::{self, Decision};
use fortsmith_engine::{Dialect, Environment, Judge, Processor, Runner, SourceForm, Value, Verdict, limits};

fn nested(open: &str, depth: usize) -> String {
    format!("{}X{}", open.repeat(depth), ")".repeat(depth))
}

fn chain(operator: &str, operands: usize) -> String {
    vec!["X"; operands].join(operator)
}

#[test]
fn deep_or_long_expressions_are_refused() {
    expressions(&format!("{} => unsupported: longer than", nested("(", 100_000)));
    expressions(&format!("{} => unsupported: longer than", chain("+", 1_000_000)));
    for text in [nested("(", 5_000), nested("ABS(", 3_000), chain("+", 20_000), chain("**", 5_000)] {
        expressions(&format!("{text} => unsupported: deep"));
    }
}

#[test]
fn expressions_just_within_the_depth_are_evaluated_printed_and_judged() {
    let depth = limits::DEPTH - 1;
    for (text, value) in
        [(nested("(", depth), 1), (nested("ABS(", depth), 1), (chain("**", depth), 1), (chain("+", depth), depth)]
    {
        expressions(&format!("{text}; X=1. => REAL*4 {value}"));
        let mut names = Environment::new(Dialect::F77);
        names.bind("X=1.").unwrap();
        let tree = names.expression(&text).unwrap();
        assert!(names.scope().spell(&tree) == text && tree == tree.clone());
        let case = names.case(tree).unwrap();
        let printed = Runner::new(&case.program).run(&case.operands, &case.sets[0]).unwrap().printed;
        let (strict, wrong) = (&printed[0].value, Value::whole(Dialect::F77.real(), -7));
        let verdict =
            Judge::new(&case, &printed, 0).verdict(&case.sets[0], strict, &wrong, Processor::default(), false);
        assert!(matches!(verdict, Verdict::WrongValue | Verdict::Undecided), "{verdict:?}");
    }
}

#[test]
fn huge_powers_overflow_or_vanish_without_being_computed() {
    expressions(
        "
        2**2**2**2**2**2      => clause 6.6: overflow
        2.**2.**2.**2.**2.**2 => clause 6.6: overflow
        3**2147483647         => clause 6.6: overflow
        1.5D0**2147483647     => clause 6.6: overflow
        (1.,1.)**2147483647   => clause 6.6: overflow
        0.5**2147483647       => REAL*4 0
        1E99999999999999999999 => clause 4.4
        ",
    );
}

#[test]
fn huge_declarations_are_refused() {
    programs(
        "
        CHARACTER*2000000000 C; C = 'A'                        => unsupported
        REAL A(2000000000); A(1) = 1                           => unsupported
        REAL A(2000000000,2000000000,2000000000); A(1,1,1) = 1 => unsupported
        REAL A(-2147483647:2147483647); DATA A /1./            => unsupported
        COMMON A(3000000), B(3000000)                          => unsupported
        CHARACTER*30000 C(30000)                               => unsupported
        CHARACTER*30000 C; C = 'A'; PRINT *, C // C            => unsupported: longer than
        REAL A(2); DATA (A(1), I=1,2000000000) /1./            => unsupported: too long
        REAL A(3000000); DATA A, A, A /9000000*1./             => unsupported
        REAL A(2); DATA A /2000000000*1./                      => clause 9.2
        ",
    );
    file(SourceForm::Free, &" ".repeat(limits::FILE_BYTES + 1), "unsupported: larger than");
}

#[test]
fn recursion_is_refused() {
    programs(
        "
        F(X) = F(X) + 1; PRINT *, F(1.)          => clause 15.4.3
        F(X) = G(X); G(X) = F(X); PRINT *, F(1.) => clause 15.4.3
        CALL A; END; SUBROUTINE A; CALL B; END; SUBROUTINE B; CALL A => clause 15.2
        ",
    );
}

#[test]
fn a_rewrite_whose_expansion_explodes_ends_without_a_wrong_answer() {
    for (from, to) in [("(A+B+C+D+E+F)**30", "(A+B+C+D+E+G)**30"), ("(A+B)**1000000", "(A+C)**1000000")] {
        let mut names = Environment::new(Dialect::F77);
        let (from, to) = (names.expression(from).unwrap(), names.expression(to).unwrap());
        assert!(!matches!(rewrite::decide(&names, &from, &to), Decision::Allowed { .. }));
    }
}
