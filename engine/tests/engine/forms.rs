//! The other forms of an expression: those that are listed as allowed, and those that a verdict names.
//! Each observed value is computed here, in the host's binary32 arithmetic.

use crate::check::{rows, with_bindings};
use crate::judged::case_of;
use crate::verdicts::Subject;
use fortsmith_engine::rewrite::{self, Liberty};
use fortsmith_engine::{Complex, Dialect, Exposure, Judge, Permission, Processor, Real, Runner, Value, Verdict};
use num_complex::Complex32;

fn listed(input: &str) -> Vec<(&'static str, String)> {
    let (text, mut names) = with_bindings(Dialect::F77, input).unwrap();
    let expression = names.expression(text).unwrap();
    let forms = rewrite::alternatives(names.scope(), &expression);
    forms.iter().map(|form| (form.liberty.name(), names.scope().spell(&form.expression))).collect()
}

#[test]
fn each_liberty_gives_its_forms() {
    let table = "
        regrouping A+B+C => A+(B+C) A+C+B
        regrouping A-B-C => A-(B+C) A-C-B
        regrouping -A-B-C => -(A+(B+C)) -(A+B+C) -(A+C+B)
        regrouping A/B*C => A*(C/B) A*C/B
        regrouping A*B*C+D => A*(B*C)+D A*C*B+D
        regrouping A+B+C+D+E+F => F+E+D+C+B+A
        regrouping I*X/J => I*(X/J)
        regrouping A+B => none
        factoring A*B-C*A+D => A*(B-C)+D
        factoring A/C+B/C => (A+B)/C
        factoring A*B+A => A*(B+1.0)
        factoring A*C+B/C => none
        reciprocal A/B => A*(1.0/B)
        reciprocal A/4.-B => A*0.25-B
        reciprocal A/3. => A*(1.0/3.)
        reciprocal A*B => none
        repeated-multiplication A**3 => A*A*A
        repeated-multiplication A**(-2) => 1.0/(A*A)
        repeated-multiplication A**9 => none
        repeated-multiplication F(A)**2 => none
        commutation A*B => B*A
        commutation A-B => -B+A
        commutation -A+B => B-A
        commutation A/B => none
        commutation A.LE.B => B.GE.A
        comparison I.LE.J => J-I.GE.0
        regrouping L.OR.M.OR.N; L=.TRUE.; M=.TRUE.; N=.TRUE. => L.OR.(M.OR.N)
        regrouping L.AND.M.OR.N; L=.TRUE.; M=.TRUE.; N=.TRUE. => none
        regrouping A//B//C; A='A'; B='B'; C='C' => A//(B//C)
    ";
    rows(table, |input, expected| {
        let (liberty, input) = input.split_once(' ').unwrap();
        let mut forms: Vec<String> =
            listed(input).into_iter().filter(|form| form.0 == liberty).map(|form| form.1).collect();
        forms.sort();
        let shown = if forms.is_empty() { "none".to_owned() } else { forms.join(" ") };
        if shown == expected { Ok(()) } else { Err(shown) }
    });
}

/// There are 1*3*5*...*(2n-3) ways to pair n operands off, and one of them is the original.
#[test]
fn every_grouping_of_up_to_five_operands_is_listed() {
    for (sum, count) in [("A+B+C+D", 15), ("A+B+C+D+E", 105), ("A*B*C*D", 15)] {
        assert_eq!(listed(sum).iter().filter(|form| form.0 == "regrouping").count(), count - 1, "{sum}");
    }
}

fn complex(z: Complex32) -> Value {
    Value::Complex(Complex::new(Real::from(z.re), Real::from(z.im)))
}

fn real(x: f32) -> Value {
    Value::Real(x.into())
}

/// Operands that use all their digits, so that different forms soon give different values.
fn operands() -> impl Iterator<Item = [f32; 4]> {
    (1..=40_u8).map(f32::from).map(|n| [n / 7.0 + 0.1, 0.3 - n / 11.0, 13.0 / (n + 0.7), 1.7 + n / 3.0])
}

fn subject(expression: &str, [a, b, c, d]: [f32; 4]) -> Subject {
    let bindings = format!("A={a:E}; B={b:E}; C={c:E}; D={d:E}; Z=({a:E},{b:E}); W=({c:E},{d:E}); V=({d:E},{c:E})");
    Subject::new(&format!("{expression}; {bindings}; I=7; J=2; K=3")).unwrap()
}

fn smith(z: Complex32, w: Complex32) -> Complex32 {
    if w.re.abs() < w.im.abs() {
        let ratio = w.re / w.im;
        Complex32::new(z.re * ratio + z.im, z.im * ratio - z.re) / (w.re * ratio + w.im)
    } else {
        let ratio = w.im / w.re;
        Complex32::new(z.re + z.im * ratio, z.im - z.re * ratio) / (w.re + w.im * ratio)
    }
}

type Formula = fn([f32; 4]) -> Value;

#[test]
fn an_allowed_form_is_named_whenever_it_gives_another_value() {
    let formulas: [(&str, Formula); 16] = [
        ("A*B+C", |[a, b, c, _]| real(a.mul_add(b, c))),
        ("A*B-C", |[a, b, c, _]| real(a.mul_add(b, -c))),
        ("C-A*B", |[a, b, c, _]| real((-a).mul_add(b, c))),
        ("A*B+C+D", |[a, b, c, d]| real(a.mul_add(b, c + d))),
        ("A/B", |[a, b, ..]| real(a * (1.0 / b))),
        ("A*B-A*C", |[a, b, c, _]| real(a * (b - c))),
        ("SQRT(A+C+D)", |[a, _, c, d]| real((a + (c + d)).sqrt())),
        ("A**I", |[a, ..]| real(a * (a * a) * ((a * a) * (a * a)))),
        ("A**(-K)", |[a, ..]| real(1.0 / (a * (a * a)))),
        ("MOD(D,A)", |[a, _, _, d]| real(d - (d / a).trunc() * a)),
        ("Z*W", |[a, b, c, d]| complex(Complex32::new(a, b) * Complex32::new(c, d))),
        ("Z/W", |[a, b, c, d]| complex(Complex32::new(a, b) / Complex32::new(c, d))),
        ("Z/W", |[a, b, c, d]| complex(smith(Complex32::new(a, b), Complex32::new(c, d)))),
        ("W/Z", |[a, b, c, d]| complex(smith(Complex32::new(c, d), Complex32::new(a, b)))),
        ("ABS(Z)", |[a, b, ..]| real((a * a + b * b).sqrt())),
        ("Z**K", |[a, b, ..]| complex(Complex32::new(a, b) * (Complex32::new(a, b) * Complex32::new(a, b)))),
    ];
    for (expression, formula) in formulas {
        let mut named = 0;
        for values in operands() {
            let (subject, observed) = (subject(expression, values), formula(values));
            if observed != subject.strict {
                let permission = subject.permission(&observed);
                assert!(matches!(permission, Some(Permission::Form(..))), "{expression} {values:?}: {permission:?}");
                named += 1;
            }
        }
        assert!(named > 0, "{expression} never differs");
    }
}

#[test]
fn the_nearest_whole_number_may_come_from_its_formula() {
    for (input, observed) in [("ANINT(X); X=.49999997", 1.0), ("ANINT(X); X=-.49999997", -1.0)] {
        let permission = Subject::new(input).unwrap().permission(&real(observed));
        assert!(matches!(permission, Some(Permission::Form(Liberty::Formula, _))), "{input}: {permission:?}");
    }
}

#[test]
fn a_forbidden_form_is_named_whenever_no_allowed_one_comes_near() {
    let (regrouping, distribution) = ("regrouping-across-parentheses", "distribution-over-parentheses");
    let formulas: [(&str, Formula, &str); 16] = [
        ("(A+B)+C", |[a, b, c, _]| real(a + (b + c)), regrouping),
        ("A-(B-C)", |[a, b, c, _]| real(a - b + c), regrouping),
        ("(A*B)*C", |[a, b, c, _]| real(a * c * b), regrouping),
        ("(-A)*(-B*C)", |[a, b, c, _]| real(a * b * c), regrouping),
        ("(A*(-B))*(-C)", |[a, b, c, _]| real(a * (b * c)), regrouping),
        ("(A*B)-C", |[a, b, c, _]| real(a.mul_add(b, -c)), regrouping),
        ("(A+B)+(C+D)", |[a, b, c, d]| real(a + (b + (c + d))), regrouping),
        ("ABS((A+B)+C)", |[a, b, c, _]| real((a + (b + c)).abs()), regrouping),
        ("(A*B)+(A*C)", |[a, b, c, _]| real(a * (b + c)), "factoring-out-of-parentheses"),
        ("A*(B+C)", |[a, b, c, _]| real(a * b + a * c), distribution),
        ("(B-C)*A", |[a, b, c, _]| real(b * a - c * a), distribution),
        ("I/J*A", |[a, ..]| real(3.5 * a), "integer-division-as-real"),
        ("A+I/K", |[a, ..]| real(a + 7.0 / 3.0), "integer-division-as-real"),
        ("I/J/A", |[a, ..]| real(7.0 / (2.0 * a)), "integer-division-as-real"),
        ("A*I/J+B", |[a, b, ..]| real(a * 3.0 + b), "real-division-as-integer"),
        ("K*I/J", |_| Value::whole(Dialect::F77.integer(), 9), "real-division-as-integer"),
    ];
    for (expression, formula, expected) in formulas {
        let mut names = Vec::new();
        for values in operands() {
            match subject(expression, values).verdict(&formula(values), Processor::default()) {
                Verdict::ForbiddenRewrite { breach, .. } => names.push(breach.name()),
                verdict => assert!(matches!(verdict, Verdict::Exact | Verdict::Permitted), "{expression}: {verdict:?}"),
            }
        }
        assert!(names.contains(&expected), "{expression}: {names:?}");
    }
}

#[test]
fn the_forbidden_forms_that_apply_to_an_expression() {
    let table = "
        A+B*C                  => none
        (A)+B                  => none
        (I+J)+K                => none
        A/(B+C)                => none
        (A+B)+C                => regrouping
        A*(B*C)                => regrouping
        (A*B)+C                => regrouping
        (A*B)-(A*C)            => factoring regrouping
        A*(B-C)                => distribution
        I/J                    => none
        I/J+A                  => integer
        I*J/K                  => real
        A*I/J                  => real
        A/I*B                  => none
        I**J                   => none
        I/J/K                  => none
        (A)*(B)+ABS(C)         => none
        SIN((A+B)+C)           => regrouping
        -((A+B)+C)             => regrouping
        ((A+B)+C)*SIN(A*B)     => none
        ((A+B)+C)*MOD(A,B)     => none
        (A+B)+C+ABS(I*J)       => regrouping
    ";
    rows(table, |text, expected| {
        let case = subject(text, [1.0, 2.0, 3.0, 4.0]).case;
        let breaches = Exposure::new(&case.program).breaches().collect::<Vec<_>>();
        let mut kinds: Vec<&str> = breaches.iter().map(|breach| breach.name().split('-').next().unwrap()).collect();
        kinds.sort_unstable();
        kinds.dedup();
        let shown = if kinds.is_empty() { "none".to_owned() } else { kinds.join(" ") };
        if shown == expected { Ok(()) } else { Err(shown) }
    });
}

#[test]
fn the_plainest_form_of_each_kind_shows_on_values_that_round() {
    let (large, odd) = ([1.0, 1e10, -1e10, 0.0], [4097.0, 4097.0, -16_785_408.0, 0.0]);
    for (text, values, clause) in [
        ("(A+B)+C", large, "6.6.3"),
        ("A+(B+C)", large, "6.6.3"),
        ("(A*B)*C", [0.1, 0.3, 0.7, 0.0], "6.6.3"),
        ("(A*B)+C", odd, "6.6.3"),
        ("C+(A*B)", odd, "6.6.3"),
        ("A*(B-C)", [4097.0, 4097.0, 4096.0, 0.0], "6.6.3"),
        ("A*I/J", large, "6.6.4"),
    ] {
        let Subject { case, strict } = subject(text, values);
        let exposure = Exposure::new(&case.program);
        let shows = |form: &(usize, _)| exposure.exposes(form.0, &case.operands, &case.sets[0], &strict);
        let clauses: Vec<&str> = exposure.breaches().enumerate().filter(shows).map(|form| form.1.clause()).collect();
        assert_eq!(clauses, [clause], "{text}");
    }
}

#[test]
fn a_forbidden_form_is_spelled_out() {
    for (text, observed, expected) in [
        ("K*I/J", Value::whole(Dialect::F77.integer(), 9), "K*I/J as K*(I/J)"),
        ("A*I/J", real(3.0), "A*I/J as A*(I/J)"),
        ("(B*B)+C", real(1.0), "(B*B)+C as B*B+C with a fused multiply-add"),
    ] {
        let verdict = subject(text, [1.0, 4097.0, -16_785_408.0, 0.0]).verdict(&observed, Processor::default());
        assert!(matches!(&verdict, Verdict::ForbiddenRewrite { form, .. } if form == expected), "{verdict:?}");
    }
}

#[test]
fn a_region_of_more_than_24_operands_is_left_to_its_bound() {
    let sum = |operands: usize| (1..=operands).map(|index| format!("A{index}")).collect::<Vec<_>>().join("+");
    assert!(!listed(&sum(24)).is_empty() && listed(&sum(25)).is_empty() && listed(&sum(30)).is_empty());
}

#[test]
fn a_formula_and_a_fused_sum_are_named_in_fortran_2018_too() {
    let (a, p, large) = (1e8_f32, -7_f32, 134_217_729_f64);
    for (source, observed, liberty) in [
        ("a = 1e8; p = -7; print *, modulo(a,p)", real(a - (a / p).floor() * p), Liberty::Formula),
        (
            "double precision :: d = 134217729; print *, d*d-2d0**54",
            Value::Real(large.mul_add(large, -2_f64.powi(54)).into()),
            Liberty::FusedMultiplyAdd,
        ),
    ] {
        let case = case_of(Dialect::F2018, source).unwrap();
        let printed = Runner::new(&case.program).run(&[], &[]).unwrap().printed;
        let permission = Judge::new(&case, &printed, 0).permission(&[], &observed, Processor::default(), false);
        assert!(matches!(&permission, Some(Permission::Form(own, _)) if *own == liberty), "{source}: {permission:?}");
    }
}
