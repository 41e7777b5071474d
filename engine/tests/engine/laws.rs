//! Laws that hold for every tree, every value and every text.

use crate::random::{Choices, choices, for_all};
use fortsmith_engine::{
    Binary, Diagnostic, Dialect, Environment, Expr, Intrinsic, Op, Parsed, Precision, Real, Runner, SourceForm, Type,
    Unary, Value, Width, rewrite,
};
use proptest::prelude::*;
use std::cell::Cell;

const DIALECTS: [Dialect; 3] = [Dialect::F77, Dialect::GNU, Dialect::SUN];

/// A variable of each type of the dialect, and those variables and some constants as expressions.
fn leaves(dialect: Dialect) -> (Environment, Vec<Expr>) {
    let mut names = Environment::new(dialect);
    let mut leaves = Vec::new();
    for (index, ty) in dialect.types().into_iter().enumerate() {
        let constant = match ty {
            Type::Character => "'A'",
            Type::Logical(_) => ".TRUE.",
            _ => "2",
        };
        names.bind(&format!("{} V{index}={constant}", dialect.declaration(ty))).unwrap();
        leaves.push(names.expression(&format!("V{index}")).unwrap());
        leaves.extend([-1, 3].iter().filter_map(|&number| names.scope().literal(&Value::whole(ty, number))));
    }
    (names, leaves)
}

/// Builds nodes at random on the leaves and on one another, and keeps those that the type rules allow.
fn grow(names: &Environment, leaves: &[Expr], choices: &mut Choices) -> Vec<Expr> {
    let scope = names.scope();
    let intrinsics: Vec<&Intrinsic> = Intrinsic::all(scope.dialect).collect();
    let mut trees: Vec<Expr> = Vec::new();
    for _ in 0..40 {
        let (op, count) = match choices.below(8) {
            0 => (Op::Parentheses, 1),
            1 => (Op::Unary(choices.pick(&[Unary::Negate, Unary::Identity, Unary::Not])), 1),
            2 | 3 => {
                let intrinsic = choices.pick(&intrinsics);
                (Op::Intrinsic(intrinsic), intrinsic.arity().0)
            }
            4 | 5 => (Op::Binary(choices.pick(&Binary::ALL[..5])), 2),
            _ => (Op::Binary(choices.pick(&Binary::ALL)), 2),
        };
        let mut operand = || {
            let pool = if trees.is_empty() || choices.below(3) == 0 { leaves } else { &trees };
            choices.pick(pool)
        };
        let operands = (0..count).map(|_| operand()).collect();
        trees.extend(scope.build(op, operands));
    }
    trees
}

#[test]
fn printing_then_parsing_gives_the_same_tree() {
    for dialect in DIALECTS {
        let (names, leaves) = leaves(dialect);
        for_all(60, choices(400), |mut choices| {
            for tree in grow(&names, &leaves, &mut choices) {
                let text = names.scope().spell(&tree);
                assert!(names.clone().expression(&text) == Ok(tree), "{dialect}: {text}");
            }
        });
    }
}

#[test]
fn a_value_has_its_static_type() {
    for dialect in DIALECTS {
        let (names, leaves) = leaves(dialect);
        let evaluated = Cell::new(0);
        for_all(30, choices(400), |mut choices| {
            for tree in grow(&names, &leaves, &mut choices) {
                let case = names.case(tree.clone()).unwrap();
                let Ok(outcome) = Runner::new(&case.program).run(&case.operands, &case.sets[0]) else { continue };
                let shape = outcome.arrays.first().map_or(&[][..], |array| &array.shape);
                assert_eq!(shape.len(), tree.rank(), "{dialect}: {}", names.scope().spell(&tree));
                assert!(shape.iter().zip(tree.shape()).all(|(own, known)| known.is_none_or(|known| known == *own)));
                for value in outcome.printed.iter().map(|item| &item.value) {
                    assert_eq!(value.ty(), tree.ty(), "{dialect}: {}", names.scope().spell(&tree));
                    assert_eq!(value.text().map(<[u8]>::len), tree.length(names.scope()));
                }
                evaluated.set(evaluated.get() + 1);
            }
        });
        assert!(evaluated.get() > 200, "only {} trees had a value", evaluated.get());
    }
}

fn reads_back(dialect: Dialect, value: &Value) {
    let text = dialect.spell(value);
    let read = Environment::new(dialect).evaluate(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_eq!((read.ty(), read.to_bytes()), (value.ty(), value.to_bytes()), "{text}");
}

#[test]
fn a_printed_value_reads_back_to_the_same_bits() {
    let byte = prop_oneof![3 => any::<u8>(), 1 => prop::sample::select(&[0, 0x80, 0x7f, 0xff, b'\''][..])];
    for dialect in [Dialect::F77, Dialect::GNU] {
        for_all(300, (prop::sample::select(dialect.types()), prop::collection::vec(&byte, 32)), |(ty, mut bytes)| {
            // Decimal conversion of binary128 is slow at large exponents, so these stay within 2**256.
            if ty.precision() == Some(Precision::Quad) {
                [15, 31].into_iter().for_each(|top| bytes[top] = (bytes[top] & 0x80) | (0x3f + (bytes[top] & 1)));
            }
            let value = Value::from_bytes(ty, &bytes[..if ty == Type::Character { 4 } else { ty.bytes() }]);
            if value.parts().all(|part| part.is_finite()) {
                reads_back(dialect, &value);
            }
        });
    }
}

#[test]
fn the_largest_and_the_smallest_numbers_read_back() {
    for precision in [Precision::Single, Precision::Double, Precision::Quad] {
        reads_back(Dialect::GNU, &Value::Real(Real::largest(precision)));
        reads_back(Dialect::GNU, &Value::Real(Real::from_bits(precision, 1)));
    }
    reads_back(Dialect::F77, &Value::Integer(Width::Four, i32::MIN.into()));
}

#[rustfmt::skip]
const TOKENS: &[&str] = &[
    "A", "I", "C", "F", "L", "Z", "0", "1", "2", "2147483647", "1.", ".5", "1E38", "1D0", "1Q0", "1_8", "E", "'", "\"", "'A'",
    "2HAB", "9H", "(", "(", ")", ")", ",", ":", "=", "+", "-", "*", "/", "**", "//", ".", ".EQ.", ".LT.", "<", "==", ".NOT.",
    ".AND.", ".XOR.", ".TRUE.", "(1.,2.)", "MAX(", "LEN(", "CHAR(", "SQRT(", " ", "\t", "\n", "\n      ", "\n     &", "&\n",
    ";", "!", "é", "\u{1}", "\r", "REAL ", "CHARACTER*", "INTEGER*", "DATA ", "COMMON ", "PARAMETER (", "IMPLICIT ", "SAVE ",
    "EXTERNAL ", "DIMENSION ", "FUNCTION ", "CALL ", "IF (", "PRINT *,", "RETURN", "END",
];

const PROGRAM: &str = "      IMPLICIT COMPLEX (Z)
      CHARACTER C*4, D(2)*2, G*3
      LOGICAL L
      PARAMETER (N = 2*2)
      DIMENSION A(-1:N, 2)
      COMMON /B/ K, X
      DATA (A(I,1), I=-1,N) /6*1.5/, C /'IT''S'/, D /2*'AB'/
      F(Y) = Y**2 - A(0,1)
      K = 3
      L = C(1:2) .LT. D(2)(:1) .OR. K .GT. 2
      IF (L) CALL S(A, 2)
      Z = (1.,2.) / F(2.)
      PRINT *, Z, MOD(K, 2), G(C) // 'X', A(-1,1)
      END
      SUBROUTINE S(V, M)
      REAL V(M, *)
      COMMON /B/ J, Y
      V(1,1) = J
      END
      CHARACTER*(*) FUNCTION G(T)
      CHARACTER*(*) T
      G = T(2:)
      END
";

/// Reads and runs a text in every way that a user can, and renders each complaint.
fn exercise(text: &str) {
    let render = |error: &Diagnostic| assert!(error.render(text, Some("case.f"), false).contains("error"));
    for dialect in DIALECTS {
        for form in [SourceForm::Fixed, SourceForm::Free] {
            let Ok(parsed) = Parsed::read(text, form, dialect).inspect_err(render) else { continue };
            parsed.refused.iter().map(|refused| &refused.1).chain(&parsed.warnings).for_each(render);
            Runner::new(&parsed.program).run(&[], &[]).inspect_err(render).ok();
        }
        Environment::new(dialect).evaluate(text).inspect_err(render).ok();
        Environment::new(dialect).bind(text).inspect_err(render).ok();
    }
}

fn soup(most: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(TOKENS), 0..most).prop_map(|tokens| tokens.concat())
}

#[test]
fn no_random_text_makes_the_engine_panic() {
    for_all(100, prop::collection::vec(any::<char>(), 0..90), |text| exercise(&String::from_iter(text)));
}

#[test]
fn no_soup_of_tokens_makes_the_engine_panic() {
    for_all(150, soup(10), |text| {
        exercise(&text);
        exercise(&format!("      {text}\n      END"));
    });
}

#[test]
fn no_mutated_program_makes_the_engine_panic() {
    let expected = "COMPLEX*8 (0.4,0.8) | INTEGER*4 1 | CHARACTER*4 'T''SX' | REAL*4 3";
    crate::check::file(SourceForm::Fixed, PROGRAM, expected);
    for_all(150, (0..PROGRAM.len(), 0..4_usize, soup(3)), |(start, removed, inserted)| {
        exercise(&format!("{}{inserted}{}", &PROGRAM[..start], &PROGRAM[PROGRAM.len().min(start + removed)..]));
    });
}

#[test]
fn every_expression_may_be_evaluated_as_itself_and_no_pair_makes_the_decision_panic() {
    for dialect in DIALECTS {
        let (names, leaves) = leaves(dialect);
        for_all(8, choices(400), |mut choices| {
            for pair in grow(&names, &leaves, &mut choices).windows(2).take(3) {
                assert!(matches!(rewrite::decide(&names, &pair[0], &pair[0]), rewrite::Decision::Allowed { .. }));
                rewrite::decide(&names, &pair[0], &pair[1]);
            }
        });
    }
}
