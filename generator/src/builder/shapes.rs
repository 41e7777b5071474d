//! A *shape* is one of the small expressions, such as `X*(Y-Z)`, by which 6.6.3 and 6.6.4 show what a processor may
//! and may not rewrite.
//!
//! They are where a compiler's reading of the standard shows. A tree grown at random seldom has just the right
//! operators, types and parentheses, so the shapes are listed here and their letters are filled in.

use super::{Builder, Built};
use crate::choices::Percent;
use fortsmith_engine::{Arithmetic, Op, Type, Unary, Value};
use std::collections::BTreeMap;
use std::mem;

/// In postfix, with one character for each [`Token`].
const SHAPES: [&str; 18] = [
    // These may be rewritten.
    "xy+z+",   // X+Y+Z
    "xy-z+",   // X-Y+Z
    "x~y+",    // -X+Y
    "xy*z/",   // X*Y/Z
    "xy*xz*-", // X*Y-X*Z
    "xy/z/",   // X/Y/Z
    "x5/",     // X/5.0
    // An integer quotient must be truncated, and no other may be.
    "i2/x*", // I/2*X
    "xi2/+", // X+I/2
    "xi*j/", // X*I/J
    "ij/x/", // I/J/X
    // Parentheses must be respected.
    "xy*)xz*)-", // (X*Y)-(X*Z)
    "xyz-)*",    // X*(Y-Z)
    "xyz*)*",    // X*(Y*Z)
    "xyz-)+",    // X+(Y-Z)
    "xij/)*",    // X*(I/J)
    "xy+)x-",    // (X+Y)-X
    "xy*)z+",    // (X*Y)+Z
];

/// A shape counts as this many operators. Any more are spare, and may all go to one of its letters.
const OPERATORS_IN_A_SHAPE: usize = 3;
/// How often a letter takes the spare operators, if no letter before it has.
const TAKES_SPARE_OPERATORS: Percent = 30;

/// A compiler divides by a shift, by a product with a scaled reciprocal, or by either and a change of sign.
const DIVISORS: [i8; 12] = [2, 5, 3, 4, 7, 8, 10, 100, -2, -3, -4, -7];

/// What one character of a shape stands for.
enum Token {
    /// An expression of this type: the same one wherever the letter recurs.
    Letter(Type),
    /// A divisor of this type. The standard writes 2 or 5.0, and means any constant.
    Divisor(Type),
    Operation {
        op: Op,
        operands: usize,
    },
}

impl Token {
    /// `ty` is the type of the whole shape, and `integer` that of its integer operands.
    fn read(character: char, ty: Type, integer: Type) -> Token {
        let binary = |operator: Arithmetic| Token::Operation { op: Op::Binary(operator.into()), operands: 2 };
        match character {
            'x' | 'y' | 'z' => Token::Letter(ty),
            'i' | 'j' => Token::Letter(integer),
            '5' => Token::Divisor(ty),
            '2' => Token::Divisor(integer),
            '+' => binary(Arithmetic::Add),
            '-' => binary(Arithmetic::Subtract),
            '*' => binary(Arithmetic::Multiply),
            '/' => binary(Arithmetic::Divide),
            '~' => Token::Operation { op: Op::Unary(Unary::Negate), operands: 1 },
            ')' => Token::Operation { op: Op::Parentheses, operands: 1 },
            other => unreachable!("no shape has {other:?} in it"),
        }
    }
}

impl Builder<'_, '_> {
    /// A shape of this arithmetic type. `None` if one of its operations is prohibited, since a repair would spoil
    /// the shape, or if the dialect's promotions give it another type.
    pub(super) fn shape(&mut self, ty: Type, operators: usize) -> Option<Built> {
        let shape = self.choices.pick(&SHAPES);
        let integer = if ty.is_integer() { ty } else { self.catalogue.dialect.integer() };
        let mut spare = operators.saturating_sub(OPERATORS_IN_A_SHAPE);
        let mut letters: BTreeMap<char, Built> = BTreeMap::new();
        let mut stack: Vec<Built> = Vec::new();
        for character in shape.chars() {
            let built = match Token::read(character, ty, integer) {
                Token::Letter(ty) => letters.entry(character).or_insert_with(|| self.letter(ty, &mut spare)).clone(),
                Token::Divisor(ty) => {
                    let divisor = self.choices.pick(&DIVISORS);
                    self.literal(Value::whole(ty, divisor))?
                }
                Token::Operation { op, operands } => self.apply(op, &stack.split_off(stack.len() - operands))?,
            };
            stack.push(built);
        }
        stack.pop().filter(|built| built.ty() == ty)
    }

    fn letter(&mut self, ty: Type, spare_operators: &mut usize) -> Built {
        let operators = if self.choices.percent(TAKES_SPARE_OPERATORS) { mem::take(spare_operators) } else { 0 };
        self.expression(ty, operators)
    }
}
