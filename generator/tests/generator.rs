//! The generator's promises: valid, varied, and the same on every machine.

use fortsmith_engine::{Case, Dialect, Expr, Intrinsic, Op, Program, Role, Runner, SourceForm, Statement};
use fortsmith_generator::{Generator, Only};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::collections::BTreeSet;
use std::fmt::Debug;

fn scalars(dialect: Dialect) -> Generator {
    Generator::new(dialect).only(Only::Scalars).unwrap()
}

fn nodes(case: &Case) -> impl Iterator<Item = &Expr> {
    case.program.main.expressions().into_iter().flat_map(Expr::nodes)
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

/// Goes through the cases until `note` has seen all that is wanted.
#[track_caller]
fn all_come_up<T: Ord + Debug>(
    wanted: BTreeSet<T>,
    mut cases: impl Iterator<Item = Case>,
    note: impl Fn(&Case, &mut BTreeSet<T>),
) {
    let mut seen = BTreeSet::new();
    while !wanted.is_subset(&seen) {
        let Some(case) = cases.next() else { panic!("{:?} never came up", wanted.difference(&seen)) };
        note(&case, &mut seen);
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
fn every_type_intrinsic_kind_of_operand_and_context_comes_up() {
    let kinds =
        ["rank 1", "rank 7", "substring", "named constant", "statement function", "external function", "IF", "CALL"];
    let breaches = [
        "regrouping-across-parentheses",
        "distribution-over-parentheses",
        "factoring-out-of-parentheses",
        "integer-division-as-real",
        "real-division-as-integer",
    ];
    let names = Intrinsic::all(Dialect::F77).map(Intrinsic::name).chain(kinds).chain(breaches).map(str::to_owned);
    let wanted = names.chain(Dialect::F77.types().into_iter().map(|ty| ty.to_string())).collect();
    all_come_up(wanted, Generator::new(Dialect::F77).cases(3, 0..20_000), |case, seen| {
        for node in nodes(case) {
            seen.insert(node.ty().to_string());
            seen.insert(match (node.op(), node.symbol().map(|id| &case.program.main.symbols[id.0].role)) {
                (Op::Intrinsic(intrinsic), _) => intrinsic.name().to_owned(),
                (Op::Element(_), _) => format!("rank {}", node.operands().len()),
                (Op::Substring { .. }, _) => "substring".to_owned(),
                (_, Some(Role::Constant { .. })) => "named constant".to_owned(),
                (_, Some(Role::StatementFunction { .. })) => "statement function".to_owned(),
                (_, Some(Role::External)) => "external function".to_owned(),
                _ => continue,
            });
        }
        seen.extend(case.program.main.body.iter().filter_map(|statement| match statement {
            Statement::If(..) => Some("IF".to_owned()),
            Statement::Call(..) => Some("CALL".to_owned()),
            _ => None,
        }));
        seen.extend(case.exposing.iter().map(|(_, breach)| breach.name().to_owned()));
    });
}

#[test]
fn all_of_fortran_2018_comes_up() {
    let features = [
        "length zero",
        "substring of a constant",
        "KIND=1",
        "KIND=16",
        "8 arguments",
        "%RE =",
        "%IM",
        "(Z'",
        "BACK=",
        "(P=",
        "TOPOS=",
    ];
    let is_generic = |intrinsic: &&Intrinsic| {
        !intrinsic.takes_arrays() && !Intrinsic::all(Dialect::F77).any(|old| old == *intrinsic)
    };
    let names =
        Intrinsic::all(Dialect::F2018).filter(is_generic).map(Intrinsic::name).chain(features).map(str::to_owned);
    let wanted = names.chain(Dialect::F2018.types().into_iter().map(|ty| ty.to_string())).collect();
    all_come_up(wanted, scalars(Dialect::F2018).cases(3, 0..12_000), |case, seen| {
        let scope = case.program.scope();
        for node in nodes(case) {
            seen.insert(node.ty().to_string());
            seen.extend((node.length(scope) == Some(0)).then(|| "length zero".to_owned()));
            match node.op() {
                Op::Intrinsic(intrinsic) => {
                    seen.insert(intrinsic.name().to_owned());
                    seen.extend(intrinsic.kind().map(|kind| format!("KIND={kind}")));
                    seen.insert(format!("{} arguments", node.operands().len()));
                }
                Op::Substring { .. } if node.symbol().is_none() => {
                    seen.insert("substring of a constant".to_owned());
                }
                _ => {}
            }
        }
        let source = case.source(0);
        seen.extend(
            ["%RE =", "%IM", "(Z'", "BACK=", "(P=", "TOPOS="]
                .into_iter()
                .filter(|text| source.contains(text))
                .map(str::to_owned),
        );
    });
}

#[test]
fn a_shift_reaches_both_ends_of_its_range_in_every_kind() {
    let wanted = [8, 16, 32, 64].into_iter().flat_map(|bits| [(bits, 0), (bits, bits)]).collect();
    all_come_up(wanted, scalars(Dialect::F2018).cases(5, 0..6_000), |case, seen| {
        let is_shift = |node: &Expr| matches!(node.op(), Op::Intrinsic(own) if ["SHIFTA", "SHIFTL", "SHIFTR"].contains(&own.name()));
        for shift in nodes(case).filter(|node| is_shift(node)) {
            let Some(place) = case.operands.iter().position(|&id| *shift.operands()[1].op() == Op::Name(id)) else {
                continue;
            };
            seen.extend(case.sets.iter().map(|set| (8 * shift.ty().bytes() as i64, set[place].integer().unwrap())));
        }
    });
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
