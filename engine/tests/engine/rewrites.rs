//! Which forms a processor may evaluate in place of an expression (6.6.3 to 6.6.7).

use crate::check::{rows, with_bindings};
use fortsmith_engine::rewrite::{self, Counterexample, Decision, Refusal};
use fortsmith_engine::{Dialect, Environment, Value};

/// Each row is `FROM -> TO; BINDINGS => allowed CLAUSE`, or a kind of refusal in place of `allowed`.
#[track_caller]
fn check(table: &str) {
    check_in(Dialect::F77, table);
}

#[track_caller]
pub fn check_in(dialect: Dialect, table: &str) {
    rows(table, |input, expected| {
        let (pair, mut names) = with_bindings(dialect, input).unwrap();
        let texts = pair.split_once(" -> ").unwrap();
        let (from, to) = (names.expression(texts.0).unwrap(), names.expression(texts.1).unwrap());
        let actual = match rewrite::decide(&names, &from, &to) {
            Decision::Allowed { clause } => format!("allowed {clause}"),
            Decision::Unknown { clause } => format!("unknown {clause}"),
            Decision::Forbidden { clause, refusal, counterexample } => {
                let kind = match refusal {
                    Refusal::DifferentValue => "value",
                    Refusal::BrokenParentheses => "parentheses",
                    Refusal::Undefined => "undefined",
                    Refusal::ExtraReference => "reference",
                    _ => "type",
                };
                match counterexample {
                    Some(example) => confirm(dialect, texts, &example).map(|()| format!("{kind} {clause}"))?,
                    None => format!("{kind} {clause} with no example"),
                }
            }
        };
        if actual == expected { Ok(()) } else { Err(actual) }
    });
}

/// Evaluates both forms afresh on the counterexample's operands.
fn confirm(dialect: Dialect, (from, to): (&str, &str), example: &Counterexample) -> Result<(), String> {
    let mut names = Environment::new(dialect);
    for (name, value) in &example.operands {
        names.bind(&format!("{name}={}", dialect.spell(value))).unwrap();
    }
    let (original, alternative) = (names.evaluate(from).ok(), names.evaluate(to).ok());
    let operator = if example.original.ty().is_logical() { ".NEQV." } else { ".NE." };
    let differs = names.evaluate(&format!("({from}){operator}({to})")) != Ok(Value::whole(dialect.logical(), 0));
    let holds = differs && original.as_ref() == Some(&example.original) && alternative == example.alternative;
    if holds { Ok(()) } else { Err(format!("a counterexample that does not hold: {example:?}")) }
}

/// The row once for each choice of types for its letters: A, B and C are not integers, and I and J are.
fn for_every_type(pair: &str, expected: &str) -> String {
    let mut bindings = vec![String::new()];
    for letter in "ABCXYZ".chars().filter(|&letter| pair.contains(letter)) {
        let constants = &["2", "2.", "2D0", "(2.,1.)"][usize::from(letter < 'X')..];
        let extend = |start: String| constants.iter().map(move |constant| format!("{start}; {letter}={constant}"));
        bindings = bindings.into_iter().flat_map(extend).collect();
    }
    bindings.retain(|binding| !(binding.contains("D0") && binding.contains('(')));
    bindings.iter().map(|binding| format!("{pair}{binding} => {expected}\n")).collect()
}

#[test]
fn the_nine_allowable_forms_for_every_type() {
    let pairs = [
        "X+Y -> Y+X",
        "X*Y -> Y*X",
        "-X+Y -> Y-X",
        "X+Y+Z -> X+(Y+Z)",
        "X-Y+Z -> X-(Y-Z)",
        "X*B/Z -> X*(B/Z)",
        "X*Y-X*Z -> X*(Y-Z)",
        "A/B/C -> A/(B*C)",
        "A/5.0 -> 0.2*A",
    ];
    check(&pairs.map(|pair| for_every_type(pair, "allowed 6.6.4")).concat());
}

#[test]
fn the_three_nonallowable_forms_that_change_the_value_for_every_type() {
    let pairs = ["I/2 -> 0.5*I", "X*I/J -> X*(I/J)", "I/J/A -> I/(J*A)"];
    check(&pairs.map(|pair| for_every_type(pair, "value 6.6.4")).concat());
}

#[test]
fn the_two_nonallowable_forms_that_break_parentheses_for_every_type() {
    let pairs = ["(X*Y)-(X*Z) -> X*(Y-Z)", "X*(Y-Z) -> X*Y-X*Z"];
    check(&pairs.map(|pair| for_every_type(pair, "parentheses 6.6.3")).concat());
}

#[test]
fn other_names_and_constants_and_larger_expressions() {
    check(
        "
        A/4.0 -> 0.25*A                         => allowed 6.6.4
        P/10 -> P*0.1                           => allowed 6.6.4
        A/3.0 -> 0.3333333*A                    => value 6.6.4
        K*M/N -> K*(M/N)                        => value 6.6.4
        K*M/N -> M*K/N                          => allowed 6.6.4
        K/N*N -> K                              => value 6.6.4
        A+(B-C) -> A+B-C                        => parentheses 6.6.3
        A+(B-C) -> (-C+B)+A                     => allowed 6.6.4
        (A+B)-A -> B                            => parentheses 6.6.3
        A+B-A -> B                              => allowed 6.6.4
        A-B -> B-A                              => value 6.6.4
        X**3 -> X*X*X                           => allowed 6.6.4
        X**(-2) -> 1/(X*X)                      => allowed 6.6.4
        A*X**2+B*X+C -> (A*X+B)*X+C             => allowed 6.6.4
        D+R+I -> D+(R+I); D=1D0                 => allowed 6.6.4
        W+SIN(P/Q/R)*2 -> 2*SIN(P/(Q*R))+W      => allowed 6.6.4
        W*(P*Q-P*R)+1 -> 1+W*(P*(Q-R))          => allowed 6.6.4
        F(P+Q)+W -> W+F(Q+P)                    => allowed 6.6.4
        W+ABS(M/2) -> W+ABS(0.5*M)              => value 6.6.4
        W-M/N/P*Q -> W-M/(N*P)*Q                => value 6.6.4
        W+ABS(P*(Q-R)) -> W+ABS(P*Q-P*R)        => parentheses 6.6.3
        W/((P*Q)-(P*R)) -> W/(P*(Q-R))          => parentheses 6.6.3
        I -> I.GT.0                             => type 6.6.4 with no example
        ",
    );
}

#[test]
fn what_is_mathematically_equal_and_what_only_nearly_is() {
    check(
        "
        A*1.5E2 -> A*150                        => allowed 6.6.4
        A*25E-2 -> A/4                          => allowed 6.6.4
        A*1.0000000001 -> A                     => unknown 6.6.4
        Z*(0.,1.)*(0.,1.) -> -Z; Z=(1.,2.)      => allowed 6.6.4
        Z*(1.,2.) -> Z+Z*(0.,2.); Z=(1.,2.)     => allowed 6.6.4
        Z*(1.,2.) -> Z*(1.,-2.); Z=(1.,2.)      => value 6.6.4
        +A -> A                                 => allowed 6.6.4
        A**0*B -> B                             => allowed 6.6.4
        A**B -> B**A                            => value 6.6.4
        4*I/2 -> 2*I                            => allowed 6.6.4
        7/2*I -> 3*I                            => allowed 6.6.4
        3*I/2 -> I+I/2                          => unknown 6.6.4
        (-I)/J -> -(I/J)                        => allowed 6.6.4
        (-I)/(-J) -> I/J                        => allowed 6.6.4
        I/(-J) -> I/J                           => value 6.6.4
        I**(-1) -> 1/I                          => allowed 6.6.4
        (A)*(B+C) -> (C+B)*A                    => allowed 6.6.4
        (-A)*B*C -> -(A*C*B)                    => allowed 6.6.4
        (A+B)*C*D -> A*C*D+B*C*D                => parentheses 6.6.3
        (SIN(A+B))*C -> C*SIN(B+A)              => allowed 6.6.4
        (-(A+B))+C -> C-A-B                     => parentheses 6.6.3
        (A*B)*C+A*B*D -> (A*B)*C+A*(B*D)        => allowed 6.6.4
        (A+B)*C+A+B+A+B -> (A+B)*C+(A+B)+A+B    => allowed 6.6.4
        (A+B-B)*C -> A*C                        => allowed 6.6.4
        (3*A)*B -> 3*(A*B)                      => parentheses 6.6.3
        (A+B)+A+B -> 2*(A+B)                    => unknown 6.6.3
        (A+B)+A+C -> 2*A+B+C                    => parentheses 6.6.3
        SIN(A) -> COS(A)                        => value 6.6.4
        SIN(X)**2+COS(X)**2 -> 1.0              => unknown 6.6.4
        SQRT(X)*SQRT(X) -> X                    => unknown 6.6.4
        REAL(D)*1D0 -> DBLE(REAL(D)); D=.1D0    => allowed 6.6.4
        SQRT(A*A*B*B) -> ABS(A*B)               => unknown 6.6.4
        ABS(.1*A)*10 -> ABS(A)                  => unknown 6.6.4
        (MAX(A,A)+B)-A -> B                     => unknown 6.6.4
        MAX(.1,0.) -> .1D0                      => unknown 6.6.4
        2*I.LT.5 -> I.LE.2                      => allowed 6.6.6
        2*I.GT.-5 -> I.GE.-2                    => allowed 6.6.6
        2*A.LT.7 -> A.LE.2                      => value 6.6.6
        A/2+B/3.LT.1 -> 3*A+2*B.LT.6            => allowed 6.6.6
        A/4+B/6.LT.1 -> 3*A+2*B.LT.12           => allowed 6.6.6
        I/4.+J/6..LT..5 -> 3*I+2*J.LE.5         => allowed 6.6.6
        -A.LT.B -> A.GT.-B                      => allowed 6.6.6
        A.NE.B -> A.LT.B.OR.A.GT.B              => allowed 6.6.6
        A+1.GT.A -> .TRUE.                      => allowed 6.6.6
        Z.EQ.Z+(0.,1.) -> .FALSE.; Z=(1.,2.)    => allowed 6.6.6
        Z.EQ.W -> W-Z.EQ.0; Z=(1.,2.); W=(1.,2.) => allowed 6.6.6
        ",
    );
}

#[test]
fn a_form_must_have_a_value_wherever_the_original_has_one() {
    check(
        "
        X*X -> X**2.0                       => undefined 6.6.4
        X**2.0 -> X*X                       => allowed 6.6.4
        X -> X*Y/Y                          => undefined 6.6.4
        X*Y/Y -> X                          => allowed 6.6.4
        X*Y -> X/(1/Y)                      => undefined 6.6.4
        A/(B/C) -> A/(B/C)*C/C              => allowed 6.6.4
        A+B -> A*(1+B/A)                    => undefined 6.6.4
        B -> A**0*B                         => undefined 6.6.4
        X -> X+0*LOG(X)                     => undefined 6.6.4
        LOG(X)+X -> X+2*LOG(X)-LOG(X)       => allowed 6.6.4
        X -> X+0*SQRT(X)                    => undefined 6.6.4
        I -> I+MOD(0,J)                     => undefined 6.6.4
        A/B+C/D -> (A*D+C*B)/(B*D)          => allowed 6.6.4
        A/B/B/B -> A/B**3                   => allowed 6.6.4
        X -> X*(1+Y*Y)/(1+Y*Y)              => unknown 6.6.4
        X.GT.0 -> X*Y/Y.GT.0                => undefined 6.6.6
        ",
    );
}

#[test]
fn a_form_may_leave_a_reference_out_but_not_add_one() {
    check(
        "
        2*F(X) -> F(X)+F(X)     => reference 15.2.2 with no example
        F(X)**2 -> F(X)*F(X)    => reference 15.2.2 with no example
        X -> X+0*F(X)           => reference 15.2.2 with no example
        F(X)+F(X) -> 2*F(X)     => allowed 6.6.4
        2*ABS(X) -> ABS(X)+ABS(X) => allowed 6.6.4
        ",
    );
}

#[test]
fn what_the_definitions_of_functions_and_quotients_decide() {
    check(
        "
        -(A-B) -> B-A                       => allowed 6.6.4
        A+(B-C) -> A-(C-B)                  => allowed 6.6.4
        C-(A-B) -> C+B-A                    => parentheses 6.6.3
        MAX(A,B) -> MAX(B,A)                => allowed 6.6.4
        MIN(I,MIN(J,K)) -> MIN0(K,J,I)      => allowed 6.6.4
        MAX(A,B) -> MIN(B,A)                => value 6.6.4
        MAX(I,-MAX(J,K)) -> MAX(I,J,K)      => value 6.6.4
        I/2/3 -> I/6                        => allowed 6.6.4
        I/J/K -> I/K/J                      => allowed 6.6.4
        -I/2/(-3) -> I/6                    => allowed 6.6.4
        I*2/4 -> I/2                        => allowed 6.6.4
        I/2*3/3 -> I/2                      => allowed 6.6.4
        I/2*2/3 -> I/3                      => value 6.6.4
        (I+J)-J -> I                        => parentheses 6.6.3 with no example
        MOD(I,2) -> I-I/2*2                 => allowed 6.6.4
        I-I/J*J -> MOD(I,J)                 => allowed 6.6.4
        MOD(A,B) -> A-AINT(A/B)*B           => allowed 6.6.4
        MOD(A,B) -> A-A/B*B                 => value 6.6.4
        X**0.5 -> SQRT(X)                   => allowed 6.6.4
        SQRT(X) -> X**0.5                   => allowed 6.6.4
        SQRT(X) -> X**(1/2)                 => value 6.6.4
        ",
    );
}

#[test]
fn relational_forms() {
    check(
        "
        I.GT.J -> J-I.LT.0          => allowed 6.6.6
        I.GT.J -> J.LT.I            => allowed 6.6.6
        I.GT.J -> .NOT.I.LE.J       => allowed 6.6.6
        A+B.EQ.C -> A.EQ.C-B        => allowed 6.6.6
        I.GT.J -> I.GE.J            => value 6.6.6
        I.GT.J -> J-I.GT.0          => value 6.6.6
        A/B.GT.C -> A.GT.C*B        => value 6.6.6
        I/2.EQ.J -> I.EQ.2*J        => value 6.6.6
        (A+B).GT.C -> A.GT.C-B      => parentheses 6.6.3
        ",
    );
}

#[test]
fn logical_and_character_forms() {
    let logical = [
        "L.AND.M.AND.N -> L.AND.(M.AND.N) => allowed 6.6.7",
        "L.OR.M -> M.OR.L => allowed 6.6.7",
        ".NOT.L.AND..NOT.M -> .NOT.(L.OR.M) => allowed 6.6.7",
        "L.AND.M.OR.L.AND.N -> L.AND.(M.OR.N) => allowed 6.6.7",
        "L.NEQV.M -> L.EQV..NOT.M => allowed 6.6.7",
        "L.OR.M.AND.N -> (L.OR.M).AND.N => value 6.6.7",
        "L.AND.(M.AND.N) -> (L.AND.M).AND.N => parentheses 6.6.3 with no example",
    ];
    check(&logical.join("\n").replace(" =>", "; L=.TRUE.; M=.TRUE.; N=.TRUE. =>"));
    check(
        "
        A//B//C -> A//(B//C); A='A'; B='B'; C='C' => allowed 6.6.5
        A//'B'//'C' -> A//'BC'; A='A'             => allowed 6.6.5
        A//B -> B//A; A='A'; B='B'                => value 6.6.5
        A.LT.B -> B.GT.A; A='A'; B='B'            => allowed 6.6.6
        ",
    );
}

#[test]
fn the_listed_alternatives_hold_the_allowable_form_and_not_the_forbidden_one() {
    let listed = |text: &str| {
        let mut names = Environment::new(Dialect::F77);
        let expression = names.expression(text).unwrap();
        let forms = rewrite::alternatives(names.scope(), &expression);
        forms.iter().map(|form| names.scope().spell(&form.expression).replace(' ', "")).collect::<Vec<_>>()
    };
    for (from, to, is_listed) in [
        ("A/B/C", "A/(B*C)", true),
        ("X*Y-X*Z", "X*(Y-Z)", true),
        ("I.GT.J", "J-I.LT.0", true),
        ("I/J/A", "I/(J*A)", false),
        ("X*(Y-Z)", "X*Y-X*Z", false),
    ] {
        assert_eq!(listed(from).contains(&to.to_owned()), is_listed, "{from}: {:?}", listed(from));
    }
}
