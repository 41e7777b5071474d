//! An order in which to visit some cells, each once, of which any stretch is an even sample.

use crate::choices::{Choices, Stream};

/// Steps of this share of the whole leave the most even gaps, however many have been taken: it is the golden section.
const STRIDE_IN_THOUSANDTHS: u64 = 618;

pub(super) struct Walk {
    cells: u64,
    /// It shares no factor with `cells`, so its multiples reach every one.
    stride: u64,
}

impl Walk {
    pub(super) fn new(cells: usize) -> Walk {
        let cells = cells.max(1) as u64;
        let stride =
            (cells * STRIDE_IN_THOUSANDTHS / 1000..).find(|&stride| greatest_common_divisor(stride, cells) == 1);
        Walk { cells, stride: stride.expect("one more than the count shares no factor with it") }
    }

    /// The cell of this step. The seed says where the walk starts.
    pub(super) fn cell(&self, seed: u64, step: u64) -> usize {
        let start = Choices::new(&Stream::Walk.bytes(seed, 0)).bits() % self.cells;
        ((start + step % self.cells * self.stride) % self.cells) as usize
    }
}

fn greatest_common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}

#[cfg(test)]
mod tests {
    use super::Walk;
    use std::collections::BTreeSet;

    #[test]
    fn no_cell_comes_twice_before_all_have_come() {
        for cells in [1, 2, 6, 1000, 1596] {
            let visited: BTreeSet<usize> = (5..5 + cells as u64).map(|step| Walk::new(cells).cell(9, step)).collect();
            assert_eq!(visited, (0..cells).collect());
        }
    }
}
