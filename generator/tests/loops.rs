//! The promises about loop cases: valid on every set, written as they are held, and wide in what they reach.

use fortsmith_engine::{Case, Dialect, Op, Program, Runner, SourceForm, Statement, SymbolId, Value};
use fortsmith_generator::{Generator, Only};
use std::collections::BTreeSet;
use std::sync::LazyLock;

static CASES: LazyLock<Vec<Case>> =
    LazyLock::new(|| Generator::new(Dialect::F2018).only(Only::Loops).unwrap().cases(1, 0..600).collect());

fn output(program: &Program, operands: &[SymbolId], set: &[Value]) -> Vec<Value> {
    let outcome = Runner::new(program).run(operands, set);
    let outcome = outcome.unwrap_or_else(|error| panic!("{error}\n{}", program.source()));
    outcome.printed.into_iter().map(|item| item.value).collect()
}

fn statements(case: &Case) -> impl Iterator<Item = &Statement> {
    case.program.units().flat_map(|unit| &unit.body).flat_map(Statement::walk)
}

#[test]
fn each_is_valid_and_its_text_reads_back_to_the_same_output() {
    for case in CASES.iter() {
        let outputs: Vec<_> = case.sets.iter().map(|set| output(&case.program, &case.operands, set)).collect();
        let source = case.source(case.sets.len() - 1);
        let parsed = Program::parse(&source, SourceForm::Free, Dialect::F2018);
        let parsed = parsed.unwrap_or_else(|error| panic!("{error}\n{source}"));
        assert_eq!(Some(&output(&parsed, &[], &[])), outputs.last(), "{source}");
    }
    assert!(Generator::new(Dialect::F77).only(Only::Loops).is_none());
}

#[test]
fn each_feature_comes_up_often() {
    let share = |has: &dyn Fn(&Case) -> bool| CASES.iter().filter(|case| has(case)).count() * 100 / CASES.len();
    assert!(share(&|case| case.program.has_loops() || !case.program.subprograms.is_empty()) >= 99);
    for text in ["ELEMENTAL", "(SIZE(", "CALL SP", "END IF", "EXIT", "CYCLE", "(2*IX", "-IX", ", -1\n"] {
        assert!(share(&|case| case.source(0).contains(text)) >= 1, "{text}");
    }
    let reads_its_target_elsewhere = |statement: &Statement| match statement {
        Statement::Assign(target, value) if matches!(target.op(), Op::Element(_)) => {
            value.nodes().any(|node| node.op() == target.op() && node != target)
        }
        _ => false,
    };
    assert!(share(&|case| statements(case).any(reads_its_target_elsewhere)) >= 5);
}

#[test]
fn trips_fall_on_both_sides_of_each_vector_width() {
    let mut trips = BTreeSet::new();
    for case in CASES.iter() {
        let Some(control @ Statement::Do(..)) = case.program.main.body.first() else { continue };
        let [_, first, last] = control.expressions()[0].operands() else { continue };
        for set in 0..case.sets.len() {
            let number = |limit| case.evaluate(set, 0, limit).unwrap().0.elements()[0].integer().unwrap();
            trips.insert(number(last) - number(first) + 1);
        }
    }
    for width in [1, 2, 4, 8, 16, 32, 64] {
        assert!((width - 1..=width + 1).all(|count| trips.contains(&count)), "{width}: {trips:?}");
    }
}
