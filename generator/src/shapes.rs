//! The shapes that 6.6.3 and 6.6.4 use to say what a processor may and may not rewrite.
//!
//! They are where a compiler's reading of the standard shows, so they come up more often than by chance.

use crate::builder::{Builder, Built};
use fortsmith_engine::{Arithmetic, Op, Type, Unary, Value};

/// In postfix. `x`, `y` and `z` have the wanted type, `i` and `j` are integers, a digit is a constant,
/// `~` negates and `)` puts in parentheses.
const SHAPES: [&str; 18] = [
    "xy+z+",
    "xy-z+",
    "x~y+",
    "xy*z/",
    "xy*xz*-",
    "xy/z/",
    "x5/",
    "i2/x*",
    "xi2/+",
    "xi*j/",
    "ij/x/",
    "xy*)xz*)-",
    "xyz-)*",
    "xyz*)*",
    "xyz-)+",
    "xij/)*",
    "xy+)x-",
    "xy*)z+",
];

impl Builder<'_, '_> {
    pub(crate) fn shape(&mut self, ty: Type, operators: usize) -> Option<Built> {
        let shape = self.choices.pick(&SHAPES);
        let integer = if ty.is_integer() { ty } else { self.catalogue.dialect.integer() };
        let mut spare = operators.saturating_sub(3);
        let mut letters: Vec<(char, Built)> = Vec::new();
        let mut stack: Vec<Built> = Vec::new();
        for symbol in shape.chars() {
            let (op, count) = match symbol {
                '+' => (Op::Binary(Arithmetic::Add.into()), 2),
                '-' => (Op::Binary(Arithmetic::Subtract.into()), 2),
                '*' => (Op::Binary(Arithmetic::Multiply.into()), 2),
                '/' => (Op::Binary(Arithmetic::Divide.into()), 2),
                '~' => (Op::Unary(Unary::Negate), 1),
                ')' => (Op::Parentheses, 1),
                '2' | '5' => {
                    stack.push(self.literal(if symbol == '2' {
                        Value::whole(integer, 2)
                    } else {
                        Value::whole(ty, 5)
                    })?);
                    continue;
                }
                _ => {
                    if letters.iter().all(|known| known.0 != symbol) {
                        let share = if self.choices.percent(30) { std::mem::take(&mut spare) } else { 0 };
                        letters
                            .push((symbol, self.expression(if "ij".contains(symbol) { integer } else { ty }, share)));
                    }
                    stack.push(letters.iter().find(|known| known.0 == symbol)?.1.clone());
                    continue;
                }
            };
            let operands = stack.split_off(stack.len() - count);
            stack.push(self.apply(op, &operands)?);
        }
        stack.pop().filter(|built| built.expression.ty() == ty)
    }
}
