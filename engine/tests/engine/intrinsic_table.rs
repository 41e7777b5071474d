//! What the table of intrinsics tells a generator and a reducer. The dummy arguments are those of F2018 16.9.

use crate::check::{rows, with_bindings};
use fortsmith_engine::{Dialect, Environment, Expr, Intrinsic, Op, Type, Value, Width};

const F2018: Dialect = Dialect::F2018;

fn named(name: &str) -> &'static Intrinsic {
    Intrinsic::named(name).unwrap()
}

fn reference(text: &str) -> (Environment, &'static Intrinsic, Vec<Expr>) {
    let mut names = with_bindings(F2018, "; S='ab'; A=[1,2]; L=.TRUE.").unwrap().1;
    let expression = names.expression(text).unwrap();
    let Op::Intrinsic(intrinsic) = *expression.op() else { panic!("{text} is no reference") };
    (names, intrinsic, expression.operands().to_vec())
}

fn spelled(names: &Environment, intrinsic: &'static Intrinsic, operands: &[Expr]) -> String {
    names.scope().spell(&names.scope().build(Op::Intrinsic(intrinsic), operands.to_vec()).unwrap())
}

fn expect(found: impl IntoIterator<Item = String>, expected: &str) -> Result<(), String> {
    let found = found.into_iter().collect::<Vec<String>>().join(" ");
    if found == expected || (found.is_empty() && expected == "none") { Ok(()) } else { Err(found) }
}

#[test]
fn each_list_of_types_is_one_that_the_dummy_arguments_admit() {
    let table = "
        SQRT => REAL*4
        ATAN2 => REAL*4,REAL*4
        MAX => REAL*4,REAL*4 REAL*4,REAL*4,REAL*4
        CMPLX => REAL*4 REAL*4,REAL*4
        IABS => none";
    rows(table, |name, expected| {
        let lists = named(name).argument_types(Dialect::F77, Dialect::F77.real());
        expect(lists.iter().map(|list| list.iter().map(Type::to_string).collect::<Vec<_>>().join(",")), expected)
    });
    let lists = named("SCALE").argument_types(F2018, F2018.real());
    assert!(lists.len() == 4 && lists.iter().all(|list| list.len() == 2 && list[1].is_integer()), "{lists:?}");
}

/// A KIND is absent or one of five, and each optional argument before the last may be left out.
#[test]
fn a_name_has_a_variant_for_each_kind_and_each_choice_of_arguments() {
    for (name, count) in [("SQRT", 1), ("INT", 6), ("ISHFTC", 1), ("EOSHIFT", 2), ("MAXLOC", 6 * 4)] {
        assert_eq!([F2018, Dialect::F77].map(|dialect| named(name).variants(dialect).len()), [count, 1], "{name}");
    }
    let variants = named("INT").variants(F2018);
    assert!(variants[0] == named("INT") && variants[1] != variants[0] && variants[1] != variants[2]);
}

#[test]
fn a_reference_may_lose_an_optional_argument() {
    let table = "
        INDEX(S,'b',L) => INDEX(S,'b')
        INDEX(S,BACK=L,SUBSTRING='b') => INDEX(S,SUBSTRING='b')
        EOSHIFT(A,1,7,1) => EOSHIFT(A,1,DIM=1) EOSHIFT(A,1,7)
        EOSHIFT(A,DIM=1,BOUNDARY=7,SHIFT=2) => EOSHIFT(A,DIM=1,SHIFT=2) EOSHIFT(A,BOUNDARY=7,SHIFT=2)
        SELECTED_REAL_KIND(6) => none
        MOD(7,2) => none";
    rows(table, |text, expected| {
        let (names, intrinsic, operands) = reference(text);
        let without = |index: usize| {
            let shorter = intrinsic.without_operand(index, operands.len())?;
            Some(spelled(&names, shorter, &[&operands[..index], &operands[index + 1..]].concat()))
        };
        expect((0..=operands.len()).filter_map(without), expected)
    });
}

#[test]
fn a_reference_may_lose_or_gain_its_keywords() {
    let table = "
        INT(A=X,KIND=2) => INT(X,INT16) INT(A=X)
        INT(X,2) => INT(X)
        INT(X) => none";
    rows(table, |text, expected| {
        let (names, intrinsic, operands) = reference(text);
        expect(intrinsic.simpler().into_iter().map(|simpler| spelled(&names, simpler, &operands)), expected)
    });
    let (names, index, operands) = reference("INDEX(S,'b',L,2)");
    let keyworded = |dialect: Dialect| spelled(&names, index.with_keywords(dialect, 3, &[3, 2]), &operands);
    assert_eq!(keyworded(F2018), "INDEX(S,'b',KIND=INT16,BACK=L)");
    assert_eq!(keyworded(Dialect::F77), "INDEX(S,'b',L,INT16)");
    let (names, merge, operands) = reference("MERGE(1,2,L)");
    assert_eq!(spelled(&names, merge.with_keywords(F2018, 3, &[2, 1]), &operands), "MERGE(1,MASK=L,FSOURCE=2)");
}

#[test]
fn a_function_says_what_its_arguments_may_be() {
    let arguments = [Value::Integer(Width::Two, 5), Value::Integer(Width::Four, 0)];
    assert_eq!(named("ISHFT").counts(F2018, &arguments), [(1, -16..=16)]);
    assert_eq!([named("ACHAR"), named("ABS")].map(Intrinsic::portable_integers), [Some(0..=127), None]);
    assert_eq!(["IALL", "SUM", "IAND"].map(|name| named(name).is_bitwise()), [true, false, true]);
    assert_eq!(["SIN", "ABS", "AINT"].map(|name| named(name).is_approximate(F2018.real())), [true, false, false]);
}

#[test]
fn names_are_akin_if_they_share_a_function_or_a_family() {
    for (one, other, are_akin) in
        [("SQRT", "DSQRT", true), ("MAXVAL", "MINVAL", true), ("MAXVAL", "MAX", false), ("SIN", "SQRT", false)]
    {
        assert_eq!(named(one).is_akin_to(named(other)), are_akin, "{one} and {other}");
    }
}
