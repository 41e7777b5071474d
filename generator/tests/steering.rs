//! No ordinary way of writing FORTRAN 77 is left out.

use fortsmith_engine::{Arithmetic, Case, Dialect, Expr, Op, Statement, Unary};
use fortsmith_generator::Generator;
use std::collections::{BTreeMap, BTreeSet};

fn nodes(case: &Case) -> impl Iterator<Item = &Expr> {
    case.program.main.expressions().into_iter().flat_map(Expr::nodes)
}

#[test]
fn stores_side_effects_and_long_operands_come_up() {
    let (mut seen, mut divisors) = (BTreeSet::new(), BTreeMap::<i64, usize>::new());
    for case in Generator::new(Dialect::F77).cases(3, 0..6000) {
        let main = &case.program.main;
        let is_store =
            |own: &Statement| matches!(own, Statement::Assign(target, _) if matches!(target.op(), Op::Element(_)));
        let changes_a_dummy = |unit: &fortsmith_engine::Unit| {
            let mut targets = unit.parts().filter_map(|parts| parts.target()?.symbol());
            unit.kind != fortsmith_engine::UnitKind::Subroutine && targets.any(|id| unit.dummies.contains(&id))
        };
        let longest_number = case.summary().split(|mark: char| !mark.is_ascii_digit()).map(str::len).max();
        let holes = [
            ("a store to an element", main.body.iter().any(is_store)),
            (
                "five arguments",
                nodes(&case).any(|node| matches!(node.op(), Op::Intrinsic(_)) && node.operands().len() > 4),
            ),
            ("a string of over 32", case.sets[0].iter().any(|value| value.length() > 32)),
            ("a constant of over 25 digits", longest_number > Some(25)),
            ("a side effect", case.program.subprograms.iter().any(|unit| changes_a_dummy(unit))),
            ("an array argument", nodes(&case).any(|node| node.rank() > 0)),
        ];
        seen.extend(holes.into_iter().filter(|hole| hole.1).map(|hole| hole.0));
        for quotient in
            nodes(&case).filter(|node| node.arithmetic() == Some(Arithmetic::Divide) && node.ty().is_integer())
        {
            let divisor = quotient.operands()[1].unwrapped();
            let (sign, magnitude) =
                if *divisor.op() == Op::Unary(Unary::Negate) { (-1, &divisor.operands()[0]) } else { (1, divisor) };
            if let Op::Constant(constant) = magnitude.op() {
                *divisors.entry(sign * constant.value().integer().unwrap()).or_default() += 1;
            }
        }
    }
    assert_eq!(seen.len(), 6, "{seen:?}");
    assert!(divisors.values().max().unwrap() * 4 < divisors.values().sum(), "{divisors:?}");
}

#[test]
fn operands_lie_where_two_constants_meet() {
    let (mut cases, mut met) = (0, 0);
    for case in Generator::new(Dialect::F77).cases(2, 0..3000) {
        let constant = |node: &Expr| if let Op::Constant(own) = node.op() { own.value().integer() } else { None };
        let constants: Vec<i64> = nodes(&case).filter_map(constant).collect();
        let is_one_integer = matches!(&case.sets[0][..], [only] if only.ty().is_integer());
        // Chance alone would hardly ever give a number of this size.
        if let [first, second] = constants[..]
            && is_one_integer
            && case.sets.len() > 50
            && first.min(second) > 2
            && (200..1 << 30).contains(&(first * second))
        {
            cases += 1;
            met +=
                usize::from(case.sets.iter().any(|set| set[0].integer().unwrap().abs().abs_diff(first * second) <= 1));
        }
    }
    assert!(cases > 10 && met * 2 > cases, "{met} of {cases}");
}
