//! The values of an array case's operands.
//!
//! Most are small whole numbers, so that a sum has one permitted result in whatever order it is taken. They are seldom
//! zero, since an element that a compiler forgot to write is often zero by luck. An operand keeps its [`Data`] for the
//! further operand sets, which is how a shift stays a shift and a permutation a permutation.

use crate::choices::{Choices, Odds, Percent};
use crate::values::{self, Sort};
use fortsmith_engine::{Complex, Precision, Real, Type, Value, Width};

/// What the elements of an operand are like.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Data {
    /// From 1 to 9, of either sign. A string has a few letters and blanks.
    Small,
    /// Only three or four different values, so that ties occur, a search succeeds, and a long product stays small.
    Few,
    /// As `Small`, with zeros among them.
    WithZeros,
    /// As `Small`, but a floating number is in quarters: still exact, yet changed by rounding to a whole number.
    Quarters,
    /// Floating numbers with all their digits, and integers that fill their kind.
    Full,
    /// From 1 to 3, which few operations prohibit.
    Positive,
    /// Floating numbers between zero and one.
    Fractions,
    Ones,
    /// Integers in this range, both ends included.
    Within(i64, i64),
    /// The last value of a loop's variable, which starts at the first number and may reach the second.
    Trips(i64, i64),
    /// Given by the builder. Another set has the same values in another order.
    Shuffled,
    /// A bound, given by the builder. Another set has it or a neighbour.
    Bound,
    /// Given by the builder, and the same in every set.
    Fixed,
}

/// How many of a mask's elements are true. Both extremes take paths of their own in a library.
const DENSITIES: [(Percent, Odds); 5] = [(50, 10), (80, 3), (20, 2), (100, 1), (0, 1)];

/// How many elements a vector register may hold. A loop makes as many trips, or one more or fewer.
const VECTOR_WIDTHS: [i64; 7] = [1, 2, 4, 8, 16, 32, 64];

const NEGATIVE: Percent = 30;
const ZEROS: Percent = 35;
const FEW_NUMBERS: [i64; 5] = [1, 2, -1, 2, 3];

/// The blank is listed twice, for ADJUSTL, LEN_TRIM and the padding of a comparison.
const LETTERS: &[u8] = b"ABCDab  ";
/// They are cut or padded to the length, so strings of different lengths are often equal.
const FEW_STRINGS: [&[u8]; 4] = [b"A", b"B", b"AB", b" B"];

impl Data {
    /// Whether any other values would be valid too, so that an operand that exists already may serve.
    pub(super) fn is_only_a_preference(self) -> bool {
        matches!(self, Data::Small | Data::Few | Data::WithZeros | Data::Quarters | Data::Full)
    }

    /// Whether it steers the case, so that new values are likely to make the case invalid.
    pub(super) fn is_delicate(self) -> bool {
        matches!(self, Data::Within(..) | Data::Bound)
    }

    /// The elements of a new operand.
    pub(super) fn draw(self, choices: &mut Choices<'_>, ty: Type, length: usize, count: usize) -> Vec<Value> {
        let density = if ty.is_logical() && count > 1 { choices.by_odds(&DENSITIES) } else { 50 };
        let element = |_| match ty {
            Type::Integer(width) if self == Data::Full => {
                let sort = choices.pick(&[Sort::Ordinary, Sort::Edge]);
                values::draw(choices, Type::Integer(width), 1, sort)
            }
            Type::Integer(width) => Value::Integer(width, self.whole(choices).clamp(-width.largest(), width.largest())),
            Type::Real(_) | Type::Complex(_) if self == Data::Full => values::draw(choices, ty, 1, Sort::Ordinary),
            Type::Real(precision) => Value::Real(self.real(choices, precision)),
            Type::Complex(precision) => Value::Complex(self.complex(choices, precision)),
            Type::Logical(width) => Value::Logical(width, choices.percent(density)),
            Type::Character => self.string(choices, length),
        };
        (0..count).map(element).collect()
    }

    /// Gives an operand its values for another set. Every bound that moves does so by `step`, so that the two ends
    /// of a section can move together.
    pub(super) fn redraw(self, choices: &mut Choices<'_>, elements: &mut [Value], step: i64) {
        match (self, &mut *elements) {
            (Data::Fixed, _) | (_, []) => {}
            (Data::Shuffled, _) => choices.shuffle(elements),
            (Data::Bound, _) => {
                for element in elements {
                    if let Value::Integer(width, number) = element {
                        *number = (*number + step).clamp(-width.largest(), width.largest());
                    }
                }
            }
            (_, [first, ..]) => {
                let (ty, length) = (first.ty(), first.length());
                elements.clone_from_slice(&self.draw(choices, ty, length, elements.len()));
            }
        }
    }

    fn whole(self, choices: &mut Choices<'_>) -> i64 {
        match self {
            Data::Few => choices.pick(&FEW_NUMBERS),
            Data::Positive => choices.between(1, 3),
            Data::Fractions | Data::Ones => 1,
            Data::Within(low, high) => values::count(choices, &(low..=high)),
            Data::Trips(first, most) => {
                let trips = choices.pick(&VECTOR_WIDTHS) + choices.between(-1, 1);
                if first + trips - 1 <= most { first + trips - 1 } else { choices.between((first + most) / 2, most) }
            }
            Data::WithZeros if choices.percent(ZEROS) => 0,
            Data::Small
            | Data::WithZeros
            | Data::Quarters
            | Data::Full
            | Data::Shuffled
            | Data::Bound
            | Data::Fixed => {
                let magnitude = choices.between(1, 9);
                if choices.percent(NEGATIVE) { -magnitude } else { magnitude }
            }
        }
    }

    fn real(self, choices: &mut Choices<'_>, precision: Precision) -> Real {
        let quarters = match self {
            Data::Fractions => choices.between(1, 3),
            Data::Quarters => 4 * self.whole(choices) + choices.between(0, 3),
            _ => 4 * self.whole(choices),
        };
        Real::from_integer(precision, quarters) / Real::from_integer(precision, 4)
    }

    fn complex(self, choices: &mut Choices<'_>, precision: Precision) -> Complex {
        let re = self.real(choices, precision);
        let im = match self {
            // Some equal a real number, and there are few enough for two to be equal.
            Data::Few => Real::from_integer(precision, choices.between(0, 1)),
            _ => self.real(choices, precision),
        };
        Complex::new(re, im)
    }

    fn string(self, choices: &mut Choices<'_>, length: usize) -> Value {
        if self == Data::Few {
            return Value::Character(choices.pick(&FEW_STRINGS).into()).fitted(length);
        }
        Value::Character((0..length).map(|_| choices.pick(LETTERS)).collect())
    }
}

/// `None` if the type cannot hold the number.
pub(super) fn integer(ty: Type, number: i64) -> Option<Value> {
    Value::Integer(Width::Eight, number).convert(ty).ok()
}
