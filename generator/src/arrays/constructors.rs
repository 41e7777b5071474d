//! Array constructors (F2018 7.8).
//!
//! The wanted number of elements is cut into pieces, and each piece is a scalar, an array of any rank, or an implied
//! DO whose own values are cut up in the same way. A piece may have no elements at all.

use super::builder::{Builder, Built};
use super::want::Want;
use crate::choices::{Odds, Percent};
use fortsmith_engine::{Expr, Intrinsic, Op, Type};

#[derive(Clone, Copy)]
enum Piece {
    Scalar,
    Array,
    ImpliedDo,
}

const PIECES: [(Piece, Odds); 3] = [(Piece::Scalar, 4), (Piece::Array, 4), (Piece::ImpliedDo, 4)];

/// The last piece takes all the elements that are left.
const MOST_PIECES: usize = 4;
const DEEPEST_LOOP: usize = 2;

/// How often a constructor is made at all where it needs RESHAPE, which would otherwise be in one case of four.
const RESHAPED: Percent = 35;
const TYPED: Percent = 35;
/// How often a piece that need not be the last takes all that is left, and how often one is empty.
const TAKES_ALL: Percent = 45;
const EMPTY_PIECE: Percent = 8;
/// How often an implied DO has one value for each trip, and how often an array among the values is a vector.
const ONE_FOR_EACH_TRIP: Percent = 60;
const VECTOR: Percent = 70;

/// What the values of one constructor have in common.
struct Values {
    /// Their type, and the length once the first value has settled it.
    want: Want,
    /// The constructor states its type, so its values need only be convertible to that.
    is_typed: bool,
    /// The operations that are still to be spent.
    operations: usize,
}

impl Builder<'_, '_> {
    /// A constructor, inside RESHAPE if the rank is above one. `None` for a scalar.
    pub(super) fn constructor(&mut self, want: &Want, inner: usize) -> Option<Built> {
        if want.rank() == 0 || (want.rank() > 1 && !self.choices.percent(RESHAPED)) {
            return None;
        }
        let is_typed = self.choices.percent(TYPED);
        let is_loose = want.is_loose && want.rank() == 1;
        let mut values = Values { want: want.clone().loose_if(is_loose), is_typed, operations: inner };
        // Only a typed constructor can have no values.
        let is_bare = is_typed && want.size() == 0 && self.choices.toss();
        let operands = if is_bare { Vec::new() } else { self.pieces(&mut values, want.size())? };
        let length = if want.ty == Type::Character { self.length(want.length) } else { 1 };
        let op = Op::Constructor(is_typed.then_some((want.ty, length)));
        let vector = self.evaluated(self.scope().build(op, operands).ok()?)?;
        if want.rank() == 1 {
            return Some(vector);
        }
        let shape = self.shape_argument(&want.shape, None)?;
        self.apply(Op::Intrinsic(Intrinsic::given("RESHAPE", &["SOURCE", "SHAPE"], None)?), &[vector, shape])
    }

    /// One or more values, with this many elements between them.
    fn pieces(&mut self, values: &mut Values, mut left: usize) -> Option<Vec<Expr>> {
        let mut pieces = Vec::new();
        while pieces.is_empty() || left > 0 {
            let is_last = pieces.len() + 1 >= MOST_PIECES;
            let piece = self.choices.by_odds(&PIECES);
            let size = match piece {
                _ if is_last || left == 0 => left,
                Piece::Scalar => 1,
                _ if self.choices.percent(EMPTY_PIECE) => 0,
                _ if self.choices.percent(TAKES_ALL) => left,
                Piece::Array | Piece::ImpliedDo => 1 + self.choices.below(left),
            };
            left -= size;
            pieces.push(match piece {
                Piece::ImpliedDo if self.indices.len() < DEEPEST_LOOP => self.looped_piece(values, size)?,
                Piece::Scalar | Piece::ImpliedDo if size == 1 => self.value_of_shape(values, &[], left == 0)?,
                Piece::Scalar | Piece::Array | Piece::ImpliedDo => {
                    let rank = if self.choices.percent(VECTOR) { 1 } else { self.rank().max(2) };
                    let shape = self.shape_of_size(size, rank);
                    self.value_of_shape(values, &shape, left == 0)?
                }
            });
        }
        Some(pieces)
    }

    /// An implied DO with this many elements in all.
    fn looped_piece(&mut self, values: &mut Values, size: usize) -> Option<Expr> {
        let trips = if size == 0 || self.choices.percent(ONE_FOR_EACH_TRIP) { size } else { self.divisor(size) };
        let head = [self.new_loop(trips, values.want.is_loose)?];
        let inner = self.inside(&head, |builder| builder.pieces(values, size.checked_div(trips).unwrap_or(1)))?;
        let [head] = head;
        self.implied_do(head, inner)
    }

    fn value_of_shape(&mut self, values: &mut Values, shape: &[usize], is_last: bool) -> Option<Expr> {
        let operations = if is_last { values.operations } else { self.choices.below(values.operations + 1) };
        values.operations -= operations;
        let mut want = values.want.shaped(shape).loose_if(values.want.is_loose);
        if values.is_typed {
            want = Want { ty: self.perhaps_convertible(want.ty), length: None, ..want };
        }
        let built = self.expression(&want, operations)?;
        values.want = values.want.clone().with_length(Some(built.value.length()));
        Some(built.expression)
    }
}
