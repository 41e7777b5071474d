//! The promises about array cases: valid on every set, written as they are held, and wide in what they reach.

use fortsmith_engine::{Array, Binary, Case, Dialect, Expr, Intrinsic, Op, Program, Role, Runner, SourceForm};
use fortsmith_engine::{Statement, Subscript, SymbolId, Type, Value};
use fortsmith_generator::{Generator, Only};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::collections::BTreeSet;
use std::sync::LazyLock;

static GENERATOR: LazyLock<Generator> = LazyLock::new(|| arrays(Dialect::F2018));
/// Several tests look at these, which are made once.
static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| GENERATOR.cases(1, 0..2_000).collect());

const FUNCTIONS: &str = "SUM PRODUCT MAXVAL MINVAL IALL IANY IPARITY ALL ANY COUNT PARITY NORM2 DOT_PRODUCT MATMUL \
    MAXLOC MINLOC FINDLOC RESHAPE TRANSPOSE SPREAD PACK UNPACK CSHIFT EOSHIFT TRANSFER SIZE SHAPE LBOUND UBOUND RANK";

fn arrays(dialect: Dialect) -> Generator {
    Generator::new(dialect).only(Only::Arrays).unwrap()
}

/// Every element that is printed, and the shape of each array among the items.
fn output(program: &Program, operands: &[SymbolId], set: &[Value]) -> (Vec<Value>, Vec<Vec<usize>>) {
    let outcome =
        Runner::new(program).run(operands, set).unwrap_or_else(|error| panic!("{error}\n{}", program.source()));
    let shapes = outcome.arrays.iter().map(|array| array.shape.clone()).collect();
    (outcome.printed.into_iter().map(|item| item.value).collect(), shapes)
}

/// Valid on every set, and the text of the last reads back to a program that prints the same.
fn check(case: &Case) {
    let outputs: Vec<_> = case.sets.iter().map(|set| output(&case.program, &case.operands, set)).collect();
    let source = case.source(case.sets.len() - 1);
    let parsed = Program::parse(&source, SourceForm::Free, case.program.dialect)
        .unwrap_or_else(|error| panic!("{error}\n{source}"));
    assert_eq!(Some(&output(&parsed, &[], &[])), outputs.last(), "{source}");
    assert!(case.program.has_arrays() && case.program.subprograms.is_empty(), "{source}");
}

fn function(node: &Expr) -> Option<&'static Intrinsic> {
    if let Op::Intrinsic(intrinsic) = node.op() { Some(intrinsic) } else { None }
}

fn is_constant(case: &Case, expression: &Expr) -> bool {
    let is_named_constant = |id: SymbolId| {
        matches!(case.program.main.symbols[id.0].role, Role::Constant { .. } | Role::ArrayConstant { .. })
    };
    expression.nodes().filter_map(Expr::symbol).all(is_named_constant)
}

/// The value of a printed item's operand on the first set.
fn value(case: &Case, expression: &Expr) -> Option<Array> {
    Some(case.evaluate(0, 0, expression).ok()?.0)
}

/// The names of the features of one node.
fn features_of_node(case: &Case, node: &Expr) -> Vec<String> {
    let operands = node.operands();
    let mut features = Vec::new();
    let mut note = |is_so: bool, name: &str| features.extend(is_so.then(|| name.to_owned()));
    note(node.rank() > 0, &format!("array of {}", node.ty()));
    note(true, &format!("rank {}", node.rank()));
    note(node.shape().contains(&Some(0)), "no elements");
    note(node.shape().iter().flatten().any(|&extent| extent > 32), "over 32 elements in a line");
    note(node.rank() > 0 && node.length(case.program.scope()) == Some(0), "strings of length zero");
    match node.op() {
        Op::Section(id, subscripts) => {
            note(operands.iter().any(|operand| operand.rank() == 1), "vector subscript");
            note(subscripts.iter().any(|own| matches!(own, Subscript::Triplet { stride: true, .. })), "stride");
            note(operands.iter().flat_map(Expr::nodes).any(|inner| inner.symbol() == Some(*id)), "own subscript");
            note(matches!(case.program.main.symbols[id.0].role, Role::ArrayConstant { .. }), "section of a constant");
        }
        Op::Substring { .. } => note(node.rank() > 0, "substring of a section"),
        Op::ComplexPart { .. } => note(node.rank() > 0, "complex part of an array"),
        Op::Constructor(ty) => {
            note(ty.is_some_and(|(ty, _)| operands.iter().any(|own| own.ty() != ty)), "constructor that converts");
            note(operands.iter().any(|own| matches!(own.op(), Op::Constructor(_))), "nested constructor");
        }
        Op::ImpliedDo { .. } => {
            note(operands.iter().any(|own| matches!(own.op(), Op::ImpliedDo { .. })), "nested implied DO");
            note(!is_constant(case, &operands[2]), "variable trips");
        }
        Op::Intrinsic(intrinsic) if intrinsic.takes_arrays() || intrinsic.name() == "LEN" => {
            let name = intrinsic.name();
            note(true, name);
            note(
                operands[0].unwrapped().nodes().next().and_then(function).is_some_and(Intrinsic::takes_arrays),
                "nested",
            );
            note(intrinsic.kind().is_some(), "KIND");
            for (index, operand) in operands.iter().enumerate().skip(1) {
                let keyword = intrinsic.keyword_of(index);
                note(true, &format!("{keyword} {}", if is_constant(case, operand) { "constant" } else { "variable" }));
                note(true, &format!("{keyword} {}", if operand.rank() == 0 { "scalar" } else { "array" }));
                note(true, &format!("{keyword} {}", operand.ty()));
            }
            let is_empty =
                name == "MAXVAL" && value(case, &operands[0]).is_some_and(|array| array.elements().is_empty());
            note(is_empty && node.ty().is_integer(), "greatest of no integers");
        }
        Op::Intrinsic(intrinsic) => {
            let is_constant_scalar = |operand: &Expr| operand.rank() == 0 && is_constant(case, operand);
            note(node.rank() > 0 && operands.iter().any(is_constant_scalar), "constant scalar among arrays");
            note(node.rank() > 0, intrinsic.name());
        }
        _ => {}
    }
    features
}

fn features_of_statement(case: &Case, statement: &Statement) -> Vec<String> {
    let parts = statement.parts();
    let mut features = Vec::new();
    let mut note = |is_so: bool, name: &str| features.extend(is_so.then(|| name.to_owned()));
    let holds = |test: fn(&Statement) -> bool| statement.walk().skip(1).any(test);
    let reads = |expression: &Expr, target: &Expr| expression.nodes().any(|node| node.symbol() == target.symbol());
    let targets: Vec<&Expr> = statement.walk().filter_map(|inner| inner.parts().target()).collect();
    let changes_mask = parts.condition.is_some_and(|mask| targets.iter().any(|target| reads(mask, target)));
    match statement {
        Statement::Where(..) => {
            note(parts.inner.len() == 1, "WHERE statement");
            note(holds(|inner| matches!(inner, Statement::Elsewhere(Some(_), _))), "masked ELSEWHERE");
            note(holds(|inner| matches!(inner, Statement::Where(..))), "nested WHERE");
            note(changes_mask, "WHERE that changes its mask");
            let values = parts.inner.iter().filter_map(|inner| Some(inner.parts().assignment?.1));
            let is_alone = std::ptr::eq(statement, &case.program.main.body[0]);
            note(is_alone && values.clone().any(|own| value(case, own).is_none()), "prohibited but for the mask");
            let has_variable_bound = |node: &Expr| {
                matches!(node.op(), Op::Section(..)) && node.operands().iter().any(|own| !is_constant(case, own))
            };
            let is_in_parentheses = |own: &Expr| *own.op() == Op::Parentheses && own.unwrapped().is_elementwise();
            let mut strings = values.filter(|own| own.ty() == Type::Character && is_in_parentheses(own));
            note(strings.any(|own| own.nodes().any(has_variable_bound)), "four features at once");
        }
        Statement::Forall(controls, ..) => {
            note(true, &format!("FORALL of {}", controls.len()));
            note(holds(|inner| matches!(inner, Statement::Where(..))), "WHERE in FORALL");
            note(holds(|inner| matches!(inner, Statement::Forall(..))), "nested FORALL");
            note(changes_mask, "FORALL that changes its mask");
        }
        Statement::Assign(target, source) => {
            let symbol = &case.program.main.symbols[target.symbol().unwrap().0];
            let is_allocatable = matches!(symbol.role, Role::Allocatable { .. });
            note(reads(source, target), if is_allocatable { "allocatable on both sides" } else { "overlap" });
            note(symbol.length.is_none(), &format!("deferred length of rank {}", symbol.rank()));
            note(target.ty() != source.ty(), "assignment that converts");
            note(matches!(target.op(), Op::Substring { .. }) && target.rank() > 0, "store in substrings");
            let is_section = matches!(target.op(), Op::Section(..));
            note(is_section && target.operands().iter().any(|own| own.rank() == 1), "store by a vector subscript");
            note(!case.program.main.commons.is_empty(), "guards");
            note(*source.op() == Op::Binary(Binary::Concatenate) && source.rank() > 0, "stored concatenation");
        }
        _ => {}
    }
    features
}

fn features(case: &Case) -> BTreeSet<String> {
    let main = &case.program.main;
    let of_nodes = main.expressions().into_iter().flat_map(Expr::nodes).flat_map(|node| features_of_node(case, node));
    of_nodes.chain(main.statements().flat_map(|(_, statement)| features_of_statement(case, statement))).collect()
}

#[test]
fn array_cases_are_valid_and_read_back() {
    CASES[..600].iter().for_each(check);
    for dialect in ["gnu", "gnu -fdefault-real-8 -fdefault-integer-8"] {
        arrays(dialect.parse().unwrap()).cases(2, 0..100).for_each(|case| check(&case));
    }
}

#[test]
fn every_feature_of_arrays_comes_up() {
    let seen: BTreeSet<String> = CASES.iter().flat_map(features).collect();
    let named = "rank 7, no elements, over 32 elements in a line, strings of length zero, vector subscript, stride, \
        own subscript, section of a constant, substring of a section, complex part of an array, \
        constructor that converts, nested constructor, nested implied DO, variable trips, nested, LEN, KIND, \
        DIM constant, DIM variable, DIM INTEGER*1, MASK scalar, MASK array, MASK LOGICAL*1, MASK LOGICAL*2, \
        MASK LOGICAL*8, BACK variable, SHIFT array, SHIFT INTEGER*2, SHIFT INTEGER*8, BOUNDARY scalar, BOUNDARY array, \
        PAD array, ORDER variable, SHAPE variable, VECTOR array, FIELD scalar, SIZE variable, greatest of no integers, \
        constant scalar among arrays, MERGE, ADJUSTR, INDEX, ACHAR, CMPLX, ISHFT, WHERE statement, masked ELSEWHERE, \
        nested WHERE, WHERE that changes its mask, prohibited but for the mask, four features at once, FORALL of 1, \
        FORALL of 3, WHERE in FORALL, nested FORALL, FORALL that changes its mask, allocatable on both sides, overlap, \
        deferred length of rank 0, deferred length of rank 2, assignment that converts, store in substrings, \
        store by a vector subscript, guards, stored concatenation";
    let of_types = Dialect::F2018.types().into_iter().map(|ty| format!("array of {ty}"));
    let wanted = named.split(", ").chain(FUNCTIONS.split(' ')).map(str::to_owned).chain(of_types);
    assert_eq!(wanted.filter(|name| !seen.contains(name)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn most_array_cases_have_many_sets_and_some_change_shape() {
    let cases = &CASES[..600];
    assert!(cases.iter().filter(|case| case.sets.len() == 10).count() > cases.len() / 2);
    let changes_shape = |case: &&Case| {
        let shapes = case.sets.iter().map(|set| output(&case.program, &case.operands, set).1);
        shapes.collect::<BTreeSet<_>>().len() > 1
    };
    assert!(cases.iter().filter(changes_shape).count() > cases.len() / 20);
}

#[test]
fn the_sorts_take_turns_and_no_case_depends_on_another() {
    let of = |only: Only| Generator::new(Dialect::F2018).only(only).unwrap().cases(1, 10..20).collect::<Vec<_>>();
    let second_round: Vec<Case> = Generator::new(Dialect::F2018).cases(1, 40..80).collect();
    assert_eq!(second_round, [&CASES[20..40], &of(Only::Scalars), &of(Only::Loops)].concat());
    assert_eq!(GENERATOR.cases(1, 1_234..1_245).collect::<Vec<_>>(), CASES[1_234..1_245]);
    assert!(Generator::new(Dialect::F77).only(Only::Arrays).is_none());
}

#[test]
fn a_seed_gives_the_same_array_cases_everywhere() {
    insta::assert_snapshot!(CASES.iter().step_by(100).map(|case| case.summary() + "\n").collect::<String>());
}

#[test]
fn the_enumeration_has_each_function_on_each_type_and_drops_little() {
    let enumeration = GENERATOR.enumeration(1);
    assert_eq!(enumeration.scalar_count(), 0);
    let cases: Vec<Case> = (0..enumeration.count()).filter_map(|index| enumeration.case(1, index)).collect();
    assert!(cases.len() as u64 * 100 >= enumeration.count() * 99, "{} of {}", cases.len(), enumeration.count());
    assert!(enumeration.case(1, enumeration.count()).is_none());
    cases.iter().step_by(40).for_each(check);
    let roots = || cases.iter().map(|case| (case, case.program.main.body[0].expressions()[0]));
    let name = |root: &Expr| function(root).unwrap().name();
    let types = |of: &str| -> BTreeSet<Type> {
        roots().filter(|(_, root)| name(root) == of).map(|(_, root)| root.operands()[0].ty()).collect()
    };
    // Four kinds of integer and of logical, three of real and of complex, and strings.
    let counts =
        [("SUM", 10), ("MAXLOC", 8), ("IALL", 4), ("MATMUL", 14), ("FINDLOC", 15), ("TRANSFER", 15), ("PACK", 15)];
    assert_eq!(counts.map(|(of, _)| (of, types(of).len())), counts);
    assert_eq!(roots().map(|(_, root)| name(root)).collect::<BTreeSet<_>>(), FUNCTIONS.split(' ').collect());
    let form = |(case, root): (&Case, &Expr)| {
        let array = value(case, &root.operands()[0]).unwrap();
        let argument = |(index, operand): (usize, &Expr)| {
            (function(root).unwrap().keyword_of(index), operand.rank() == 0, is_constant(case, operand))
        };
        (array.rank(), array.elements().is_empty(), root.operands().iter().enumerate().skip(1).map(argument).collect())
    };
    let forms: BTreeSet<(_, _, Vec<_>)> = roots().filter(|(_, root)| name(root) == "SUM").map(form).collect();
    // Three ranks, empty or not; DIM absent, constant or variable; MASK absent, or either of those in either rank.
    assert_eq!(forms.len(), 3 * 2 * 3 * 5);
}

#[test]
fn array_forms_follow_the_scalar_enumeration() {
    let generator = Generator::new(Dialect::F2018);
    let enumeration = generator.enumeration(1);
    let first = enumeration.scalar_count();
    assert_eq!(enumeration.count() - first, GENERATOR.enumeration(1).count());
    assert_eq!(enumeration.case(1, first + 5), GENERATOR.enumeration(1).case(1, 5));
    assert!(!enumeration.case(1, first - 1).unwrap().program.has_arrays());
}

#[test]
fn each_rule_on_arrays_has_an_invalid_case() {
    let rules: BTreeSet<String> = (0..200)
        .filter_map(|index| GENERATOR.invalid(4, index))
        .map(|case| format!("{} {} {}\n", case.rule, case.clause, if case.is_folded { "folded" } else { "runtime" }))
        .collect();
    insta::assert_snapshot!(rules.into_iter().collect::<String>());
}

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_bytes_give_a_valid_array_case(bytes in prop::collection::vec(prop_oneof![any::<u8>(), Just(255)], 0..1500)) {
        check(&GENERATOR.arbitrary(&mut arbitrary::Unstructured::new(&bytes)));
    }
}

#[test]
fn a_fuzzers_bytes_reach_both_sorts() {
    let generator = Generator::new(Dialect::F2018);
    let has_arrays = |byte: u8| generator.arbitrary(&mut arbitrary::Unstructured::new(&[byte])).program.has_arrays();
    assert_eq!([0, 255].map(has_arrays), [false, true]);
    // The same byte again and again takes every uncertain branch, or none.
    for byte in [0, 1, 128, 254, 255] {
        check(&GENERATOR.arbitrary(&mut arbitrary::Unstructured::new(&[byte; 4_000])));
    }
}
