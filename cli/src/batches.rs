//! Cuts a campaign's cases into batches.
//!
//! Each batch pays once for starting the compiler, for a link and for recognising its hits, so large ones are cheapest.
//! But the first are small: a short run must judge something, and later batches learn their causes from them.

use std::ops::Range;

/// Rows of a number of batches and their size. The last row has no end.
pub type Sizes = [(u64, u64); 4];

/// Memory sets the limit: a job holds its batch, at about 50 kB for each case.
pub const SCALARS: Sizes = [(4, 50), (4, 200), (2, 600), (u64::MAX, 2_000)];
/// An array case takes about ten times as long to compile.
pub const ARRAYS: Sizes = [(4, 20), (4, 40), (2, 80), (u64::MAX, 200)];
/// Where one case in four is scalar.
pub const MIXED: Sizes = [(4, 30), (4, 60), (2, 120), (u64::MAX, 320)];
/// Each invalid case is a program of its own, so a larger batch would save nothing.
const INVALID: u64 = 8;

/// A campaign that would fill few large batches has two scouts, each with a twentieth of its cases, and then six equal
/// batches. So every job and shard has work, and little is spent on small batches.
const SCOUTS: u64 = 2;
const SCOUTS_SHARE: u64 = 20;
const AFTER_THE_SCOUTS: u64 = 6;

/// Consecutive cases that cost about the same to compile, and the batches into which they are cut.
pub struct Stage {
    indices: Range<u64>,
    sizes: Vec<(u64, u64)>,
}

impl Stage {
    pub fn new(indices: Range<u64>, usual: Sizes) -> Stage {
        let (count, largest) = (indices.end - indices.start, usual[usual.len() - 1].1);
        let scout = count.div_ceil(SCOUTS_SHARE).max(1);
        let equal = count.saturating_sub(SCOUTS * scout).div_ceil(AFTER_THE_SCOUTS).max(1);
        Stage {
            indices,
            sizes: if equal <= largest { vec![(SCOUTS, scout), (u64::MAX, equal)] } else { usual.to_vec() },
        }
    }

    pub fn of_invalid_cases(count: u64) -> Stage {
        Stage { indices: 0..count, sizes: vec![(u64::MAX, INVALID)] }
    }
}

/// The indices of a batch's cases. `None` past the last batch.
pub fn indices(stages: &[Stage], mut batch: u64) -> Option<Range<u64>> {
    for stage in stages {
        let Range { mut start, end } = stage.indices;
        for &(batches, size) in &stage.sizes {
            let batches = batches.min((end - start).div_ceil(size));
            if batch < batches {
                let first = start + batch * size;
                return Some(first..first.saturating_add(size).min(end));
            }
            batch -= batches;
            start = start.saturating_add(batches.saturating_mul(size)).min(end);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn batches_hold_every_case_once_and_start_small_in_each_stage() {
        let stages = [Stage::new(0..200, SCALARS), Stage::new(200..1_700, ARRAYS)];
        let batches: Vec<Range<u64>> = (0..).map_while(|batch| indices(&stages, batch)).collect();
        let sizes: Vec<u64> = batches.iter().map(|batch| batch.end - batch.start).collect();
        assert_eq!(sizes[..8], [10, 10, 30, 30, 30, 30, 30, 30]);
        assert_eq!(sizes[8..], [20, 20, 20, 20, 40, 40, 40, 40, 80, 80, 200, 200, 200, 200, 200, 100]);
        assert!(batches.into_iter().flatten().eq(0..1_700));
    }
}
