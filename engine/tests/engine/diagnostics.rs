//! Diagnostics as a user sees them: the source line, the mark, the clause and the legal spelling.

use crate::check::{evaluate, run};
use fortsmith_engine::{Dialect, SourceForm};

fn rendered_expressions(texts: &[&str]) -> String {
    let render = |text: &&str| evaluate(Dialect::F77, text).unwrap_err().render(text, None, false);
    texts.iter().map(render).collect::<Vec<_>>().join("\n\n")
}

fn rendered_file(source: &str) -> String {
    run(source, SourceForm::Fixed, Dialect::F77).unwrap_err().render(source, Some("case.f"), false)
}

#[test]
fn grammar() {
    insta::assert_snapshot!(rendered_expressions(&[
        "A**-B",
        "4 / -3.0**-1",
        ".NOT..NOT.L",
        "1 .LT. 2 .LT. 3",
        "(A+B",
        "A+",
        "\"IT'S\"",
        "'é' // é",
    ]));
}

#[test]
fn types() {
    insta::assert_snapshot!(rendered_expressions(&["2 + 1D0*(1.,2.)", ".TRUE. .EQ. .FALSE.", "1 + DSQRT(2.)"]));
}

#[test]
fn values() {
    insta::assert_snapshot!(rendered_expressions(&["1 + 2/(3-3)", "(-8.)**(1./3.)", "2*X", "1 + SQRT(-1.)"]));
}

#[test]
fn files() {
    let sources = [
        "      DIMENSION A(3)\n      A(2+2) = 1.\n      END\n",
        "      X = 1.\n      Y = G(X)\n     &  + X\n      END\n      FUNCTION G(X)\n      X = 2.\n      G = X\n      END\n",
        "      X = 1. /\nC     a comment\n     &  0.\n      END\n",
        "      X = 1.\n      REWIND 1\n      END\n",
        &format!("{:72}+ 3.)\n      END\n", "      X = (1. + 2."),
    ];
    insta::assert_snapshot!(sources.map(rendered_file).join("\n\n"));
}
