//! Array sections and elements (F2018 9.5.3).
//!
//! The shape of a section is settled first, as one [`Pick`] for each dimension of its parent. A new parent is then
//! declared with room around the picks, or an old one is searched for dimensions that can give them. Either way the
//! subscripts are drawn last, from all those that give the shape.

use super::builder::{Builder, Built, Declared};
use super::data::Data;
use super::shapes::MOST_DIMENSIONS;
use crate::choices::Percent;
use fortsmith_engine::{Intrinsic, Op, Subscript, SymbolId};

/// What a subscript takes from its dimension.
#[derive(Clone, Copy)]
pub(super) enum Pick {
    /// This many positions, by a triplet or a vector subscript.
    Several(usize),
    /// One position, so that the dimension is not one of the section's.
    One,
    /// One position for each value of the index at this depth.
    ByIndex(usize),
}

/// The side of an assignment. What is written to may not hold an element twice (F2018 9.5.3.3.3).
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Read,
    Written,
}

/// A new parent gets gaps and margins only while it has fewer elements than this.
const ROOM_IN_PARENT: usize = 100;
const GREATEST_STRIDE: i64 = 3;
/// How far the bounds of an empty section may lie outside the array.
const EMPTY_REACH: i64 = 2;

/// How often a new parent has a dimension that the section lacks.
const FURTHER_DIMENSION: Percent = 25;
/// How often a dimension of a new parent has positions before or after the section.
const MARGINS: Percent = 55;
/// How often a dimension that has room for gaps gets them.
const TAKES_GAPS: Percent = 70;
/// How often a bound or a stride is left out where it may be.
const OMITTED_BOUND: Percent = 50;
const OMITTED_STRIDE: Percent = 90;
/// How often a bound that is the array's own is written as LBOUND or UBOUND.
const INQUIRED_BOUND: Percent = 8;
/// How often one position is chosen by an index, if there is one, and how often a triplet moves with one.
const BY_INDEX: Percent = 85;
const MOVES_WITH_INDEX: Percent = 25;
/// How often the dimension of a new parent is laid out so that an index serves as the subscript unchanged.
const FITS_INDEX: Percent = 70;

impl Builder<'_, '_> {
    /// The picks by which a new parent gives this shape.
    pub(super) fn picks_for(&mut self, shape: &[usize]) -> Vec<Pick> {
        let mut picks: Vec<Pick> = shape.iter().map(|&extent| Pick::Several(extent)).collect();
        let mut needs_more = picks.is_empty() || !self.indices.is_empty();
        while picks.len() < MOST_DIMENSIONS && (needs_more || self.choices.percent(FURTHER_DIMENSION)) {
            let pick = self.single_pick();
            picks.insert(self.choices.below(picks.len() + 1), pick);
            needs_more = false;
        }
        picks
    }

    /// The picks by which this parent gives this shape. `None` if its rank is too low.
    pub(super) fn picks_in(&mut self, parent: &Declared, shape: &[usize]) -> Option<Vec<Pick>> {
        let mut picks: Vec<Pick> = shape.iter().map(|&extent| Pick::Several(extent)).collect();
        for _ in 0..parent.bounds.len().checked_sub(shape.len())? {
            let pick = self.single_pick();
            picks.insert(self.choices.below(picks.len() + 1), pick);
        }
        Some(picks)
    }

    fn single_pick(&mut self) -> Pick {
        if !self.indices.is_empty() && self.choices.percent(BY_INDEX) {
            Pick::ByIndex(self.choices.below(self.indices.len()))
        } else {
            Pick::One
        }
    }

    /// The bounds of a new parent for these picks.
    pub(super) fn bounds_for(&mut self, picks: &[Pick]) -> Vec<(i64, i64)> {
        let least = |pick: &Pick| match *pick {
            Pick::Several(count) => count,
            Pick::One => 1,
            Pick::ByIndex(depth) => self.indices[depth].span(),
        };
        let mut extents: Vec<usize> = picks.iter().map(least).collect();
        for (dimension, pick) in picks.iter().enumerate() {
            let mut extent = extents[dimension];
            if matches!(pick, Pick::Several(2..)) && self.choices.perhaps(self.policy.strides) {
                extent += (extent - 1) * self.choices.between(1, GREATEST_STRIDE - 1) as usize;
            }
            if matches!(pick, Pick::One | Pick::Several(0)) || self.choices.percent(MARGINS) {
                extent += self.choices.between(1, 2) as usize;
            }
            let size: usize = extents.iter().map(|&extent| extent.max(1)).product();
            if size / extents[dimension].max(1) * extent <= ROOM_IN_PARENT {
                extents[dimension] = extent;
            }
        }
        let bounds = |(pick, extent): (&Pick, usize)| match *pick {
            Pick::ByIndex(depth) if self.choices.percent(FITS_INDEX) => {
                let index = &self.indices[depth];
                let lower = index.least() - self.choices.below(extent - index.span() + 1) as i64;
                (lower, lower + extent as i64 - 1)
            }
            Pick::Several(_) | Pick::One | Pick::ByIndex(_) => self.bounds_of_extent(extent),
        };
        picks.iter().zip(extents).map(bounds).collect()
    }

    /// The section, or the element, with one pick for each dimension. `None` if a dimension is too short.
    pub(super) fn section(&mut self, parent: &Declared, picks: &[Pick], side: Side) -> Option<Built> {
        let (mut subscripts, mut operands) = (Vec::new(), Vec::new());
        for (dimension, (&pick, &(lower, upper))) in picks.iter().zip(&parent.bounds).enumerate() {
            let extent = (upper - lower + 1).max(0) as usize;
            let index = match pick {
                Pick::Several(count) if count <= extent && !self.choices.perhaps(self.policy.vector_subscripts) => {
                    let (triplet, written) = self.triplet(parent, dimension, count)?;
                    subscripts.push(triplet);
                    operands.extend(written);
                    continue;
                }
                Pick::Several(count) => self.vector_subscript(lower, upper, count, side)?,
                Pick::ByIndex(depth) if self.indices[depth].span() <= extent => {
                    self.subscript_by_index(depth, lower, upper, side)?
                }
                Pick::One | Pick::ByIndex(_) if extent == 0 => return None,
                Pick::One | Pick::ByIndex(_) => {
                    let position = self.choices.between(lower, upper);
                    self.control(position, Data::Within(lower, upper), None)?
                }
            };
            subscripts.push(Subscript::Index);
            operands.push(index);
        }
        let operands = operands.into_iter().map(|operand| operand.expression).collect();
        self.evaluated(self.scope().designator(parent.id, subscripts, operands).ok()?)
    }

    /// The element or the section of a vector that one subscript gives.
    pub(super) fn subscripted(&self, vector: SymbolId, subscript: Built) -> Option<Built> {
        self.evaluated(self.scope().designator(vector, vec![Subscript::Index], vec![subscript.expression]).ok()?)
    }

    /// A triplet that takes this many positions, and those of its three expressions that are written.
    fn triplet(&mut self, parent: &Declared, dimension: usize, count: usize) -> Option<(Subscript, Vec<Built>)> {
        let (lower, upper) = parent.bounds[dimension];
        if count > 0
            && !self.indices.is_empty()
            && self.choices.percent(MOVES_WITH_INDEX)
            && let Some(ends) = self.window_by_index(lower, upper, count)
        {
            return Some((Subscript::Triplet { first: true, last: true, stride: false }, ends.into()));
        }
        let [first, last, stride] = self.triplet_values(lower, upper, count as i64);
        let first = self.bound(parent, dimension, first, ("LBOUND", lower))?;
        let last = self.bound(parent, dimension, last, ("UBOUND", upper))?;
        let stride = if stride == 1 && self.choices.percent(OMITTED_STRIDE) {
            None
        } else {
            Some(self.control(stride, Data::Within(-GREATEST_STRIDE, GREATEST_STRIDE), None)?)
        };
        let triplet = Subscript::Triplet { first: first.is_some(), last: last.is_some(), stride: stride.is_some() };
        Some((triplet, [first, last, stride].into_iter().flatten().collect()))
    }

    /// The two bounds and the stride. The second bound need not be a position that is taken, nor even lie within the
    /// array; and if none is taken, neither need the first (F2018 9.5.3.3.2).
    fn triplet_values(&mut self, lower: i64, upper: i64, count: i64) -> [i64; 3] {
        let direction = if self.choices.perhaps(self.policy.reversals) { -1 } else { 1 };
        let (widest, gaps) = match count {
            0 | 1 => (GREATEST_STRIDE, self.policy.strides),
            _ => (((upper - lower) / (count - 1)).min(GREATEST_STRIDE), TAKES_GAPS),
        };
        let step = if widest > 1 && self.choices.percent(gaps) { self.choices.between(2, widest) } else { 1 };
        if count == 0 {
            if upper < lower && self.choices.toss() {
                return [lower, upper, step];
            }
            let first = self.choices.between(lower - EMPTY_REACH, upper.max(lower) + EMPTY_REACH);
            return [first, first - direction * self.choices.between(1, 1 + EMPTY_REACH), direction * step];
        }
        let span = (count - 1) * step;
        let least = self.choices.between(lower, upper - span);
        let first = if direction > 0 { least } else { least + span };
        [first, first + direction * (span + self.choices.between(0, step - 1)), direction * step]
    }

    /// A bound of a triplet, or `Some(None)` for one that is left out. `implied` is the value that it then has, with
    /// the function that tells it.
    fn bound(
        &mut self,
        parent: &Declared,
        dimension: usize,
        number: i64,
        implied: (&str, i64),
    ) -> Option<Option<Built>> {
        // The inquiry functions do not tell the declared bounds of a dimension that is empty.
        let (lower, upper) = parent.bounds[dimension];
        if number == implied.1 && self.choices.percent(OMITTED_BOUND) {
            Some(None)
        } else if number == implied.1 && lower <= upper && self.choices.percent(INQUIRED_BOUND) {
            let arguments = [self.named(parent.id)?, self.control(dimension as i64 + 1, Data::Fixed, None)?];
            self.apply(Op::Intrinsic(Intrinsic::given(implied.0, &["ARRAY", "DIM"], None)?), &arguments).map(Some)
        } else {
            self.control(number, Data::Bound, None).map(Some)
        }
    }

    /// This many positions in any order. On the side that is read, some may be the same.
    fn vector_subscript(&mut self, lower: i64, upper: i64, count: usize, side: Side) -> Option<Built> {
        let mut positions: Vec<i64> = (lower..=upper).collect();
        if positions.len() < count && (side == Side::Written || positions.is_empty()) {
            return None;
        }
        let computed = self.perhaps_computed(&[count], |builder, built| {
            let built = builder.brought_within(built, lower, upper)?;
            let elements = built.value.elements();
            let has_repeats = (0..elements.len()).any(|place| elements[..place].contains(&elements[place]));
            (side == Side::Read || !has_repeats).then_some(built)
        });
        if computed.is_some() {
            return computed;
        }
        if side == Side::Written || count == 0 {
            self.choices.shuffle(&mut positions);
            return self.controls(&positions[..count], Data::Shuffled, None);
        }
        let positions: Vec<i64> = (0..count).map(|_| self.choices.pick(&positions)).collect();
        self.controls(&positions, Data::Within(lower, upper), None)
    }
}
