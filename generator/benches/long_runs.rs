//! What the generator reaches in thousands of cases. These would take `make test` past its ten minutes, so
//! `make long-runs` runs them.

use fortsmith_engine::{Case, Dialect, Expr, Intrinsic, Op, Role, Statement};
use fortsmith_generator::{Generator, Only};
use std::collections::BTreeSet;
use std::fmt::Debug;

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

/// How many cells of one sort the cases hold that the earlier ones do not.
fn new_cells(generator: &Generator, sort: usize, earlier: &[Case], cases: &[Case]) -> usize {
    let held = |cases| generator.census(cases).swap_remove(sort).held.into_iter().collect::<BTreeSet<usize>>();
    held(cases).difference(&held(earlier)).count()
}

#[test]
fn aimed_cases_go_on_filling_cells_when_drawn_ones_have_slowed() {
    // In each ten groups, the third is aimed and the fifth is drawn.
    for (generator, sort, group) in
        [(Generator::new(Dialect::F77), 0, 50), (Generator::new(Dialect::F2018).only(Only::Arrays).unwrap(), 1, 10)]
    {
        let cases: Vec<Case> = generator.cases(5, 0..group as u64 * 200).collect();
        let (earlier, later) = cases.split_at(group * 100);
        let in_turn = |turn| later.chunks(group).skip(turn).step_by(10).flatten().cloned().collect::<Vec<Case>>();
        let [aimed, drawn] = [2, 4].map(|turn| new_cells(&generator, sort, earlier, &in_turn(turn)));
        assert!(aimed > drawn, "sort {sort}: {aimed} new cells from aimed cases, and {drawn} from drawn ones");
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

fn scalars(dialect: Dialect) -> Generator {
    Generator::new(dialect).only(Only::Scalars).unwrap()
}

fn nodes(case: &Case) -> impl Iterator<Item = &Expr> {
    case.program.main.expressions().into_iter().flat_map(Expr::nodes)
}
