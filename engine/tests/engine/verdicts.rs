//! Verdicts on values that real compilers gave, and on values that a forbidden form gives.

use crate::check::{evaluate, rows, with_bindings};
use fortsmith_engine::{Case, Complex, Dialect, Judge, Permission, Processor, Real, Runner, Value, Verdict};

/// One expression with its operands, ready to be judged.
pub struct Subject {
    pub case: Case,
    pub strict: Value,
}

impl Subject {
    /// From `EXPRESSION; BINDING; BINDING`; `None` if the strict evaluation is prohibited.
    pub fn new(input: &str) -> Option<Subject> {
        let (text, mut names) = with_bindings(Dialect::F77, input).unwrap();
        let expression = names.expression(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        let case = names.case(expression).unwrap();
        let strict = Runner::new(&case.program).run(&case.operands, &case.sets[0]).ok()?.printed.remove(0).value;
        Some(Subject { case, strict })
    }

    pub fn verdict(&self, observed: &Value, processor: Processor) -> Verdict {
        self.judge().verdict(&self.case.sets[0], &self.strict, observed, processor, self.case.operands.is_empty())
    }

    pub fn permitted(&self) -> Vec<(Value, Value)> {
        self.judge().permitted(&self.case.sets[0], Processor::default(), false)
    }

    pub fn permission(&self, observed: &Value) -> Option<Permission> {
        self.judge().permission(&self.case.sets[0], observed, Processor::default(), false)
    }

    fn judge(&self) -> Judge<'_> {
        let outcome = Runner::new(&self.case.program).run(&self.case.operands, &self.case.sets[0]).unwrap();
        Judge::new(&self.case, &outcome.printed, 0)
    }
}

/// Each row is `EXPRESSION; BINDINGS -> OBSERVED => VERDICT`. An expression with no bindings is folded.
#[track_caller]
pub fn check(processor: Processor, table: &str) {
    rows(table, |input, expected| {
        let (subject, observed) = input.split_once(" -> ").unwrap();
        let observed = match observed {
            "Infinity" => Value::Real(f32::INFINITY.into()),
            "(NaN,NaN)" => Value::Complex(Complex::new(Real::from(f32::NAN), Real::from(f32::NAN))),
            "(NaN,0.)" => Value::Complex(Complex::new(Real::from(f32::NAN), Real::from(0_f32))),
            constant => evaluate(Dialect::F77, constant).unwrap(),
        };
        let actual = match Subject::new(subject).unwrap().verdict(&observed, processor) {
            Verdict::ForbiddenRewrite { breach, .. } => breach.name().to_owned(),
            verdict => format!("{verdict:?}"),
        };
        if actual == expected { Ok(()) } else { Err(actual) }
    });
}

#[test]
fn differences_that_raise_no_alarm() {
    check(
        Processor::default(),
        "
        10.**(-7) -> 1.0000001E-7                         => Permitted
        10.**(-7) -> 9.9999994E-8                         => Permitted
        SIGN(3.,Z); Z=-0. -> 3.                           => Exact
        SIGN(3.,Z); Z=-0. -> -3.                          => Permitted
        (700.,900.)**(1.,0.) -> (700.000122,900.000183)   => Permitted
        X*0.; X=-1. -> 0.                                 => Exact
        A+B-A; A=1E10; B=1. -> 1.                         => Permitted
        A*B+C; A=4097.; B=4097.; C=-16785408. -> 1.       => Permitted
        D+R+I; D=0D0; R=1.; I=16777216 -> 16777216D0      => Permitted
        INT(A+B-A); A=1E8; B=1. -> 1                      => Permitted
        A+B-A.GT.0.; A=1E10; B=1. -> .TRUE.               => Permitted
        ",
    );
}

#[test]
fn a_power_may_be_multiplied_out_in_any_order() {
    let y = 1.1_f32;
    let square = |x: f32, times: u32| (0..times).fold(x, |x, _| x * x);
    let in_turn = (1..50).fold(y, |product, _| product * y);
    let by_squaring = square(y, 1) * square(y, 4) * square(y, 5);
    let fifth = |x: f32| x * x * x * x * x;
    let subject = Subject::new("Y**M; Y=1.1; M=50").unwrap();
    let verdicts = [in_turn, by_squaring, square(fifth(fifth(y)), 1)]
        .map(|power| subject.verdict(&Value::Real(power.into()), Processor::default()));
    assert!(verdicts.iter().all(|verdict| matches!(verdict, Verdict::Exact | Verdict::Permitted)), "{verdicts:?}");
    assert!(verdicts.contains(&Verdict::Permitted));
}

#[test]
fn excess_precision_is_permitted_only_to_a_processor_that_has_it() {
    let mut f2c = Processor::default();
    f2c.excess_in_constants = true;
    check(f2c, "16777217.EQ.16777216. -> .FALSE. => Permitted");
    // An integer may be compared exactly by any processor (6.6.6), but a real constant is rounded.
    check(f2c, "16777217..EQ.16777216. -> .FALSE. => Permitted");
    let subject = Subject::new("16777217..EQ.16777216.").unwrap();
    assert_ne!(subject.verdict(&Value::whole(Dialect::F77.logical(), 0), Processor::default()), Verdict::Permitted);
}

#[test]
fn inaccurate_results_are_not_violations() {
    check(
        Processor::default(),
        "
        Z/Z; Z=(2E38,2E38) -> (NaN,NaN)       => Inaccurate
        Z/Z; Z=(2E38,2E38) -> (NaN,0.)        => Inaccurate
        (2E38,2E38)/(2E38,2E38) -> (NaN,NaN)  => Inaccurate
        Z/W; Z=(1.,0.); W=(-1E-19,-5E-19) -> (-4E17,2E18) => Inaccurate
        Z-REAL(X*(Y-A)); A=-5.7611766; X=10.; Y=-6900561.5; Z=1.9023054 -> 69005560. => Inaccurate
        X**N; X=2.; N=-130 -> 0.              => Inaccurate
        ABS(Z); Z=(1E30,1E30) -> Infinity     => Inaccurate
        SQRT(X); X=2. -> 1.41425              => Inaccurate
        ",
    );
}

#[test]
fn violations() {
    check(
        Processor::default(),
        "
        DIM(I,J); I=-2000000000; J=2000000000 -> 294967296  => WrongValue
        SQRT(X); X=2. -> 1.4                                => WrongValue
        X+Y; X=1.; Y=2. -> Infinity                         => WrongValue
        I.LT.J; I=1; J=2 -> .FALSE.                         => WrongValue
        'A'//'B' -> 'BA'                                    => WrongValue
        'A'//'B' -> 'AB '                                   => WrongType
        X+Y; X=1.; Y=2. -> 3D0                              => WrongType
        (A*B)+C; A=4097.; B=4097.; C=-16785408. -> 1.       => regrouping-across-parentheses
        (A+B)-A; A=1E10; B=1. -> 1.                         => regrouping-across-parentheses
        I/2*A; I=3; A=1. -> 1.5                             => integer-division-as-real
        I/J/A; I=7; J=2; A=2. -> 1.75                       => integer-division-as-real
        X*I/J; X=2.; I=3; J=2 -> 2.                         => real-division-as-integer
        X*(Y-Z); X=4097.; Y=4097.; Z=4096. -> 4096.         => distribution-over-parentheses
        (X*Y)-(X*Z); X=4097.; Y=4097.; Z=4096. -> 4097.     => factoring-out-of-parentheses
        ",
    );
}

#[test]
fn a_divisor_that_some_order_makes_zero_leaves_the_result_undecided() {
    check(Processor::default(), "1./(A-B+C); A=1E10; B=1E10; C=1. -> Infinity => Undecided");
}
