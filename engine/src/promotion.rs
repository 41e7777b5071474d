//! The type of an arithmetic operation, from the types of its two operands (6.1.4).

use crate::types::{Precision, Type, Width};

/// How a dialect combines two types.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Promotion {
    /// Tables 2 and 3 of the standard.
    Tables,
    /// Fortran 90's rule, which gfortran follows: the higher category, at the higher precision.
    Kinds,
    /// Sun's table of ranks.
    Ranks,
}

#[derive(Clone, Copy, PartialEq)]
enum Entry {
    I,
    R,
    D,
    C,
    Prohibited,
}
use Entry::*;

/// The type of `x1 + x2`, and likewise of `-`, `*` and `/`. Rows are x1, and columns x2.
#[rustfmt::skip]
const TABLE_2: [[Entry; 4]; 4] = [
    //        I  R  D           C
    /* I */ [ I, R, D,          C          ],
    /* R */ [ R, R, D,          C          ],
    /* D */ [ D, D, D,          Prohibited ],
    /* C */ [ C, C, Prohibited, C          ],
];

/// The type of `x1 ** x2`. In the first column the exponent stays an integer.
#[rustfmt::skip]
const TABLE_3: [[Entry; 4]; 4] = [
    //        I  R  D           C
    /* I */ [ I, R, D,          C          ],
    /* R */ [ R, R, D,          C          ],
    /* D */ [ D, D, D,          Prohibited ],
    /* C */ [ C, C, Prohibited, C          ],
];

/// Sun's ranks, weakest first. Of the three that share rank 6, see [`by_rank`].
const RANKS: [(Type, u8); 14] = [
    (Type::Integer(Width::One), 1),
    (Type::Logical(Width::One), 1),
    (Type::Logical(Width::Two), 2),
    (Type::Logical(Width::Four), 3),
    (Type::Integer(Width::Two), 4),
    (Type::Integer(Width::Four), 5),
    (Type::Integer(Width::Eight), 6),
    (Type::Logical(Width::Eight), 6),
    (Type::Real(Precision::Single), 6),
    (Type::Real(Precision::Double), 7),
    (Type::Real(Precision::Quad), 8),
    (Type::Complex(Precision::Single), 9),
    (Type::Complex(Precision::Double), 10),
    (Type::Complex(Precision::Quad), 11),
];

impl Promotion {
    /// The type of the result, or `None` where the pair is prohibited.
    ///
    /// The tables speak of the standard's types, whose sizes vary, so `standard` gives INTEGER, REAL,
    /// DOUBLE PRECISION and COMPLEX, in that order.
    pub(crate) fn combine(self, standard: [Type; 4], is_power: bool, left: Type, right: Type) -> Option<Type> {
        match self {
            Promotion::Tables => by_table(standard, if is_power { &TABLE_3 } else { &TABLE_2 }, left, right),
            Promotion::Kinds => Some(by_kind(left, right)),
            Promotion::Ranks => by_rank(left, right),
        }
    }
}

/// The integer that a logical operand stands for in arithmetic.
pub(crate) fn as_number(ty: Type) -> Type {
    match ty {
        Type::Logical(width) => Type::Integer(width),
        other => other,
    }
}

fn by_table(types: [Type; 4], table: &[[Entry; 4]; 4], left: Type, right: Type) -> Option<Type> {
    let index = |ty: Type| types.iter().position(|&listed| listed == ty);
    types.get(table[index(left)?][index(right)?] as usize).copied()
}

/// The type in which Fortran 2018 combines or compares two operands (F2018 10.1.9.3).
pub(crate) fn by_kind(left: Type, right: Type) -> Type {
    match left.precision().max(right.precision()) {
        None => left.max(right),
        Some(precision) if left.is_complex() || right.is_complex() => Type::Complex(precision),
        Some(precision) => Type::Real(precision),
    }
}

fn by_rank(left: Type, right: Type) -> Option<Type> {
    let rank = |ty: Type| RANKS.iter().find(|row| row.0 == ty).map(|row| row.1);
    let stronger = if rank(left)? >= rank(right)? { left } else { right };
    let numbers = [as_number(left), as_number(right)];
    // An eight-byte integer meets REAL*4 at the same rank, and the result holds both.
    if numbers.contains(&Type::Integer(Width::Eight)) && numbers.contains(&Type::Real(Precision::Single)) {
        return Some(Type::Real(Precision::Double));
    }
    Some(as_number(stronger))
}
