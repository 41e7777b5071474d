//! Shapes, bounds and lengths, wherever what is wanted leaves them open.
//!
//! Extents are mostly from 0 to 4: that is enough to tell the dimensions apart, and keeps a finding readable. Now and
//! then one is long, since a vectorised loop has a body and a remainder that short arrays never enter.

use super::builder::Builder;
use crate::choices::{Odds, Percent};

/// The most dimensions that the engine takes.
pub(super) const MOST_DIMENSIONS: usize = 7;

/// The most elements in a shape that is drawn. A section's parent has a few times as many.
const ROOM: usize = 72;

const EXTENTS: [(usize, Odds); 4] = [(2, 7), (3, 8), (4, 3), (1, 3)];
/// In many dimensions, the same room allows only these.
const EXTENTS_IN_HIGH_RANKS: [(usize, Odds); 3] = [(2, 5), (1, 4), (3, 1)];
const LEAST_HIGH_RANK: usize = 4;
/// From just past four elements to just past thirty-two, with every remainder.
const LONG_EXTENTS: (i64, i64) = (5, 35);

/// Mostly short, with a few at and beyond the sizes that a compiler moves in one piece.
const LENGTHS: [(usize, Odds); 7] = [(2, 6), (1, 6), (3, 6), (4, 2), (5, 1), (8, 1), (9, 1)];

/// Those that are far from zero make an offset that is forgotten reach outside the array.
const LOWER_BOUNDS: [i64; 12] = [0, -1, 2, -2, 3, 0, -3, 5, -7, 10, 100, -1000];
/// How often the upper bound of a dimension with no elements is further below the lower than it need be.
const FAR_BELOW: Percent = 30;

impl Builder<'_, '_> {
    pub(super) fn rank(&mut self) -> usize {
        self.choices.by_odds(&self.policy.ranks)
    }

    /// The shape of an array of any rank.
    pub(super) fn any_shape(&mut self) -> Vec<usize> {
        let rank = self.rank();
        self.shape(rank)
    }

    pub(super) fn shape(&mut self, rank: usize) -> Vec<usize> {
        if rank == 0 {
            return Vec::new();
        }
        let mut shape = vec![self.extent_beside(&[])];
        let extents = if rank < LEAST_HIGH_RANK { &EXTENTS[..] } else { &EXTENTS_IN_HIGH_RANKS };
        while shape.len() < rank {
            shape.push(self.choices.by_odds(extents).min(room_beside(&shape)));
        }
        // Only the first may be long or empty, and it should not always come first.
        self.choices.shuffle(&mut shape);
        shape
    }

    /// The extent of one more dimension for this shape.
    pub(super) fn extent_beside(&mut self, shape: &[usize]) -> usize {
        let extent = if self.choices.perhaps(self.policy.empty) {
            0
        } else if self.choices.perhaps(self.policy.long) {
            self.choices.between(LONG_EXTENTS.0, LONG_EXTENTS.1) as usize
        } else {
            self.choices.by_odds(&EXTENTS)
        };
        extent.min(room_beside(shape))
    }

    /// A shape with just this many elements. The rank is at least one.
    pub(super) fn shape_of_size(&mut self, size: usize, rank: usize) -> Vec<usize> {
        let mut shape = Vec::new();
        let mut left = size;
        while shape.len() + 1 < rank {
            let extent = if size == 0 { self.choices.between(1, 2) as usize } else { self.divisor(left) };
            shape.push(extent);
            left /= extent;
        }
        shape.push(left);
        self.choices.shuffle(&mut shape);
        shape
    }

    /// A number that divides this one, which is not zero.
    pub(super) fn divisor(&mut self, number: usize) -> usize {
        let divisors: Vec<usize> = (1..=number).rev().filter(|&divisor| number.is_multiple_of(divisor)).collect();
        self.choices.pick(&divisors)
    }

    /// Bounds that give this shape.
    pub(super) fn bounds(&mut self, shape: &[usize]) -> Vec<(i64, i64)> {
        shape.iter().map(|&extent| self.bounds_of_extent(extent)).collect()
    }

    pub(super) fn bounds_of_extent(&mut self, extent: usize) -> (i64, i64) {
        let lower = if self.choices.perhaps(self.policy.lower_bounds) { self.choices.pick(&LOWER_BOUNDS) } else { 1 };
        let shortfall = if extent == 0 && self.choices.percent(FAR_BELOW) { 2 } else { 0 };
        (lower, lower + extent as i64 - 1 - shortfall)
    }

    /// The length that is wanted, or else one for a new string.
    pub(super) fn length(&mut self, wanted: Option<usize>) -> usize {
        match wanted {
            Some(length) => length,
            None if self.choices.perhaps(self.policy.empty_strings) => 0,
            None => self.choices.by_odds(&LENGTHS),
        }
    }
}

/// The greatest extent that another dimension may have. An empty dimension counts as one element, since a reduction
/// along it gives a result as large as the rest.
fn room_beside(shape: &[usize]) -> usize {
    (ROOM / shape.iter().map(|&extent| extent.max(1)).product::<usize>()).max(1)
}
