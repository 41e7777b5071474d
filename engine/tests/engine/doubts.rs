//! An excuse covers only what it can really produce, and every undecided result has its reason.

use crate::check::{evaluate, rows};
use crate::judged::case_of;
use crate::verdicts::check;
use fortsmith_engine::{Dialect, Judge, Processor, Runner};

#[test]
fn an_operation_that_rounds_nothing_has_one_result() {
    check(
        Processor::default(),
        "
        AMAX1(5000.,5001.) -> 5000.                 => WrongValue
        AMAX1(X,Y); X=5000.; Y=5001. -> 5000.       => WrongValue
        DMIN1(D,E); D=1D0; E=1.0000000001D0 -> 1.0000000001D0 => WrongValue
        AINT(5000.75) -> 5001.                      => WrongValue
        ANINT(X); X=5000.25 -> 5001.                => WrongValue
        X; X=1. -> 1.0000001                        => WrongValue
        -X; X=1. -> -1.0000001                      => WrongValue
        ABS(X); X=-1. -> 1.0000001                  => WrongValue
        SIGN(X,Y); X=1.; Y=-2. -> -1.0000001        => WrongValue
        (Z); Z=(4.,1.) -> (4.,1.0001)               => WrongValue
        CONJG(Z); Z=(1E6,1.) -> (1E6,1.)            => WrongValue
        Z+W; Z=(1E6,1.); W=(1.,1.) -> (1000001.,0.) => WrongValue
        AIMAG(Z); Z=(1.,1.0001) -> 1.               => WrongValue
        DBLE(X); X=1. -> 1.000000001D0              => WrongValue
        REAL(I); I=5001 -> 5000.                    => WrongValue
        REAL(I); I=16777217 -> 16777218.            => Inaccurate
        ANINT(X); X=.49999997 -> 1.                 => Permitted
        ANINT(X); X=.49999997 -> .5                 => WrongValue
        ",
    );
}

/// The standard sets no accuracy for the reading of a decimal constant either.
#[test]
fn a_constant_has_one_value_if_its_type_holds_it_exactly() {
    check(
        Processor::default(),
        "
        5000.75 -> 5000.7505        => WrongValue
        .1 -> .10000001             => Inaccurate
        .1 -> .10001                => WrongValue
        1.00000001 -> 1.0000001     => Inaccurate
        ",
    );
}

#[test]
fn flushing_gives_zero_and_not_anything() {
    let table = |flushed: &str| {
        format!(
            "
            INT(1E-40) -> 12345                     => WrongValue
            INT(X); X=1E-40 -> 12345                => WrongValue
            X+Y; X=1E-40; Y=1. -> 7.                => WrongValue
            X*Y; X=1E-30; Y=1E-30 -> 7.             => WrongValue
            X*Y; X=1E-40; Y=1E30 -> 7.              => WrongValue
            X/Y; X=1E-40; Y=2. -> 7.                => WrongValue
            X**2; X=1E-20 -> 7.                     => WrongValue
            X*Y+Z; X=1E-40; Y=2.; Z=1. -> 7.        => WrongValue
            COS(X); X=1E-40 -> 7.                   => WrongValue
            MAX(X,Y); X=1E-40; Y=2. -> 7.           => WrongValue
            X; X=1E-40 -> 0.                        => {flushed}
            X*Y; X=1E-40; Y=1E30 -> 0.              => {flushed}
            X*Y; X=1E-20; Y=1E-20 -> 0.             => {flushed}
            X-Y; X=1.3E-38; Y=1.2E-38 -> 0.         => {flushed}
            DBLE(X); X=1E-40 -> 0D0                 => {flushed}
            X.GT.0.; X=1E-40 -> .FALSE.             => {flushed}
            "
        )
    };
    let mut flushing = Processor::default();
    flushing.flushes_subnormals = true;
    check(Processor::default(), &table("Inaccurate"));
    check(flushing, &table("Permitted"));
    check(Processor::default(), "X*Y; X=1E-40; Y=1E30 -> 5E-11 => WrongValue");
}

/// 1E8 is 7*14285714+2. That product rounds to 1E8; the quotient by the reciprocal rounds to 14285715, whose
/// product is 100000005 and rounds to 100000008.
#[test]
fn a_remainder_is_exact_or_what_the_formula_gives() {
    let rows = [(2, "Exact"), (0, "Permitted"), (-5, "Permitted"), (-8, "Permitted")];
    let others = [-7, -2, -1, 1, 3, 6, 7].map(|value| (value, "WrongValue"));
    for (value, verdict) in rows.into_iter().chain(others) {
        check(Processor::default(), &format!("AMOD(1E8,7.) -> {value}. => {verdict}"));
        check(Processor::default(), &format!("MOD(X,Y); X=1E8; Y=7. -> {value}. => {verdict}"));
    }
    check(Processor::default(), "MOD(X,Y); X=5.5; Y=2. -> 1.5001 => WrongValue");
}

/// Each row is `PROGRAM -> VALUE => VERDICT OR REASON`, for the last item that the program prints.
#[test]
fn doubt_reaches_only_what_is_computed_from_it() {
    let table = "
        X = 88.; CALL S(TANH(X), 2.); END; SUBROUTINE S(A,B); PRINT *, A, B -> 7.       => WrongValue
        X = 88.; CALL S(TANH(X), 2.); END; SUBROUTINE S(A,B); PRINT *, B, A+B -> 7.     => Inaccurate
        X = 2E38; CALL S(X/X, 2.); END; SUBROUTINE S(A,B); PRINT *, A, B -> 7.          => WrongValue
        X = 2E38; CALL S(X/X, 2.); END; SUBROUTINE S(A,B); PRINT *, A*B -> 7.           => form-out-of-range
        X = 2E38; K = 1; IF (X/X .GT. 0.) K = 2; PRINT *, K -> 7                        => form-out-of-range
        I = 2147483647; J = -2; PRINT *, I**J -> 1                                      => form-overflows-integer
        I = 46340; J = -2; PRINT *, I**J -> 1                                           => WrongValue
        I = -1; J = -2147483647; PRINT *, I**J -> 1                                     => WrongValue
        A = 1E10; PRINT *, 1./(A-A+1.) -> 7E30                                          => form-prohibited
        PRINT *, ICHAR(CHAR(200)) -> 7                                                  => characters-past-ascii
        A = 1E10; B = A+1.-A; IF (B .GT. .5) PRINT *, 1; IF (B .LE. .5) PRINT *, 2 -> 1 => uncertain-output
        B = 0.; IF (B .GT. .5) PRINT *, 1; IF (B .LE. .5) PRINT *, 2 -> 1               => WrongValue
        K = 0; I = IABS(J(K)); PRINT *, 1, 2+2; END; FUNCTION J(K); K = 1; J = 1 -> 7   => WrongValue
        K = 0; I = IABS(J(K)); PRINT *, 1, K; END; FUNCTION J(K); K = 1; J = 1 -> 7     => skippable-side-effect
    ";
    rows(table, |input, expected| {
        let (source, observed) = input.split_once(" -> ").unwrap();
        let (case, observed) = (case_of(Dialect::F77, source)?, evaluate(Dialect::F77, observed).unwrap());
        let printed = Runner::new(&case.program).run(&[], &[]).unwrap().printed;
        let (last, processor) = (printed.len() - 1, Processor::default());
        let decision = Judge::new(&case, &printed, last).decide(&[], &printed[last].value, &observed, processor, true);
        let actual = decision.map_or_else(|doubt| doubt.name().to_owned(), |verdict| format!("{verdict:?}"));
        if actual == expected { Ok(()) } else { Err(actual) }
    });
}

#[test]
fn a_refusal_is_no_fault_where_a_defining_form_or_a_part_leaves_the_range() {
    let table = "
        I = 2147483647; PRINT *, I**(-2)            => form-overflows-integer
        PRINT *, 2**(-31)                           => form-overflows-integer
        PRINT *, 2**(-30)                           => robust
        PRINT *, EXP(1.0E-8*(1.0,2.0E-38))          => underflow
        PRINT *, (1.0,2.0E-38)/1E8                  => underflow
        PRINT *, (1.,1E-30)*(1E-30,0.)              => underflow
        PRINT *, EXP(-100.)                         => underflow
        PRINT *, (1.,2.)*(1.,-2.), (0.,1.)**2, 2.*(1.,0.) => robust
    ";
    rows(table, |source, expected| {
        let actual = Judge::fragility(&case_of(Dialect::F77, source)?, &[], Processor::default())
            .map_or("robust", |doubt| doubt.name());
        if actual == expected { Ok(()) } else { Err(actual.to_owned()) }
    });
}

#[test]
fn a_slice_keeps_the_effects_of_a_condition_once() {
    let counter = "END; LOGICAL FUNCTION L(); COMMON K; K = K+1; L = .TRUE.";
    for body in ["IF (L()) PRINT *, 1; PRINT *, K", "IF (L()) PRINT *, 1, K"] {
        let case = case_of(Dialect::F77, &format!("LOGICAL L; COMMON K; K = 0; {body}; {counter}")).unwrap();
        let last = Runner::new(&case.program).run(&[], &[]).unwrap().printed.pop().unwrap();
        let slice = case.program.slice_for(last.id).unwrap();
        assert_eq!(Runner::new(&slice).run(&[], &[]).unwrap().printed[0].value.integer(), Some(1), "{body}");
    }
}
