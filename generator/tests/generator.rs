//! The generator's promises: valid, varied, and the same on every machine.

use fortsmith_engine::{Case, Dialect, Expr, Program, Runner, SourceForm};
use fortsmith_generator::{Generator, Only};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::collections::BTreeSet;

fn scalars(dialect: Dialect) -> Generator {
    Generator::new(dialect).only(Only::Scalars).unwrap()
}

/// Valid on every set, and the text parses to the same expression, so it has no parentheses of its own.
fn check(case: &Case) {
    let mut runner = Runner::new(&case.program);
    let values: Vec<_> =
        case.sets.iter().map(|set| runner.run(&case.operands, set).unwrap().printed.remove(0)).collect();
    let source = case.source(0);
    let parsed = Program::parse(&source, SourceForm::Fixed, case.program.dialect)
        .unwrap_or_else(|error| panic!("{error}\n{source}"));
    let again = Runner::new(&parsed).run(&[], &[]).unwrap().printed.remove(0);
    let shape = |expression: &Expr| {
        expression.nodes().map(|node| (std::mem::discriminant(node.op()), node.ty())).collect::<Vec<_>>()
    };
    assert_eq!(again.value, values[0].value, "{source}");
    // A BOZ constant is one node, which reads back as a reference to INT or REAL.
    if !["(B'", "(O'", "(Z'"].iter().any(|boz| case.summary().contains(boz)) {
        assert_eq!(shape(again.expression), shape(values[0].expression), "{source}");
    }
}

#[test]
fn a_seed_gives_the_same_cases_everywhere() {
    let generator = Generator::new(Dialect::F77);
    let sources =
        |indices| generator.cases(1, indices).map(|case| case.source(case.sets.len() - 1)).collect::<Vec<_>>();
    assert_eq!(sources(0..120)[70..], sources(70..120));
    insta::assert_snapshot!(sources(0..600).into_iter().step_by(50).collect::<String>());
}

#[test]
fn cases_are_valid_in_every_dialect() {
    for (dialect, count) in [
        ("f77", 1500),
        ("f2018", 500),
        ("gnu", 200),
        ("sun", 200),
        ("sun -i2", 100),
        ("gnu -fdefault-real-8 -fdefault-integer-8", 100),
    ] {
        scalars(dialect.parse().unwrap()).cases(2, 0..count).for_each(|case| check(&case));
    }
}

#[test]
fn each_later_restriction_has_an_invalid_case() {
    let generator = scalars(Dialect::F2018);
    let rules: BTreeSet<String> = (0..1000)
        .filter_map(|index| generator.invalid(4, index))
        .map(|case| format!("{} {} {}\n", case.rule, case.clause, if case.is_folded { "folded" } else { "runtime" }))
        .collect();
    insta::assert_snapshot!(rules.into_iter().collect::<String>());
}

#[test]
fn the_enumeration_of_one_operator_is_whole() {
    let generator = Generator::new(Dialect::F77);
    let enumeration = generator.enumeration(1);
    let cases: Vec<Case> = (0..enumeration.count()).filter_map(|index| enumeration.case(1, index)).collect();
    assert!(cases.len() as u64 * 100 >= enumeration.count() * 99, "{} of {}", cases.len(), enumeration.count());
    assert!(enumeration.case(1, enumeration.count()).is_none());
    // Table 2 has fourteen cells that are not prohibited, and each operand has six kinds, or is one of two variables.
    let is_sum = |case: &&Case| {
        case.program.main.body[0].expressions()[0].arithmetic() == Some(fortsmith_engine::Arithmetic::Add)
    };
    assert_eq!(cases.iter().filter(is_sum).count(), 14 * (6 * 6 + 2 * 2));
    assert!(cases.iter().any(|case| case.summary() == "I1-I1"));
    let larger = generator.enumeration(3);
    (enumeration.count()..larger.count())
        .step_by(larger.count() as usize / 200)
        .filter_map(|index| larger.case(1, index))
        .for_each(|case| check(&case));
}

#[test]
fn each_invalid_case_breaks_the_clause_of_its_rule() {
    let generator = Generator::new(Dialect::F77);
    let rules: BTreeSet<String> = (0..1000)
        .filter_map(|index| generator.invalid(4, index))
        .map(|case| format!("{} {} {}\n", case.rule, case.clause, if case.is_folded { "folded" } else { "runtime" }))
        .collect();
    insta::assert_snapshot!(rules.into_iter().collect::<String>());
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_bytes_give_a_valid_case(bytes in prop::collection::vec(prop_oneof![any::<u8>(), Just(255)], 0..400)) {
        thread_local!(static GENERATOR: Generator = Generator::new(Dialect::F77));
        GENERATOR.with(|generator| check(&generator.arbitrary(&mut arbitrary::Unstructured::new(&bytes))));
    }
}
