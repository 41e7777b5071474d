//! What a name stands for at one moment of a run.

use crate::tree::extent;
use std::ops::Range;

/// The storage of one symbol. That of a dummy argument is set at each call.
#[derive(Clone, Debug, Default)]
pub(super) struct Slot {
    /// All that lie between its lowest element and its highest.
    pub(super) cells: Range<usize>,
    /// The first cell of its first element.
    pub(super) first: usize,
    /// Cells in one element.
    pub(super) length: usize,
    pub(super) bounds: Vec<(i64, i64)>,
    /// For each dimension, the cells from one subscript to the next.
    pub(super) strides: Vec<isize>,
    /// False for a dummy argument that stands for an expression (15.9.3.2), or has INTENT(IN).
    pub(super) is_definable: bool,
    /// If it stands for one part of a complex, or of each in an array, whether that is the imaginary one.
    pub(super) part: Option<bool>,
    /// False for an allocatable variable that is not allocated, a constant array that is not stored yet, and an
    /// argument that is absent.
    pub(super) is_ready: bool,
    pub(super) is_absent: bool,
    /// For a procedure, the index of its unit.
    pub(super) callee: Option<usize>,
}

impl Slot {
    /// Elements that follow one another from `first`, `step` cells apart.
    pub(super) fn contiguous(first: usize, length: usize, step: usize, bounds: Vec<(i64, i64)>) -> Slot {
        let mut size = step;
        let mut stride = |bounds: &(i64, i64)| {
            let own = size;
            size = size.saturating_mul(extent(*bounds));
            own.min(isize::MAX as usize) as isize
        };
        let strides = bounds.iter().map(&mut stride).collect();
        let cells = first..first.saturating_add(if bounds.is_empty() { length } else { size });
        Slot { cells, first, length, bounds, strides, is_definable: true, is_ready: true, ..Slot::default() }
    }

    pub(super) fn shape(&self) -> Vec<usize> {
        self.bounds.iter().copied().map(extent).collect()
    }

    /// The number of its elements.
    pub(super) fn size(&self) -> usize {
        self.bounds.iter().copied().map(extent).fold(1, usize::saturating_mul)
    }

    /// Whether each element lies `step` cells after the one before.
    pub(super) fn is_contiguous(&self, step: usize) -> bool {
        let mut wanted = step;
        let fits = |(bounds, &stride): (&(i64, i64), &isize)| {
            let fits = extent(*bounds) <= 1 || stride as usize == wanted;
            wanted = wanted.saturating_mul(extent(*bounds));
            fits
        };
        self.part.is_none() && (self.size() == 0 || self.bounds.iter().zip(&self.strides).all(fits))
    }

    /// The first cell of the element at this place in array element order. A scalar stands for every element.
    pub(super) fn element(&self, mut place: usize) -> usize {
        self.bounds.iter().zip(&self.strides).fold(self.first, |cell, (bounds, stride)| {
            let subscript = place % extent(*bounds);
            place /= extent(*bounds);
            cell.wrapping_add_signed(subscript as isize * stride)
        })
    }

    /// Gives each dimension another lower bound, and keeps its extent.
    pub(super) fn rebase(&mut self, lower: impl IntoIterator<Item = i64>) {
        for (bounds, lower) in self.bounds.iter_mut().zip(lower) {
            *bounds = (lower, lower.saturating_add(extent(*bounds) as i64 - 1));
        }
    }
}

/// Whether two ranges share a cell, which a string of length zero never does.
pub(super) fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start.max(b.start) < a.end.min(b.end)
}
