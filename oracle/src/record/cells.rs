//! Which of a generator's cells a run has tried. A *cell* is a few things that stand together in a case, such as two
//! operations, and that a rule of a compiler may match on.

use serde::{Deserialize, Serialize};

const CELLS_PER_DIGIT: usize = 4;

/// The cells of one sort, and those among them that some case has held.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cells {
    /// What they are, in words.
    pub name: String,
    /// The dialect that has them.
    pub dialect: String,
    /// How many there are.
    pub total: u64,
    /// How many have been tried.
    pub tried: u64,
    /// One bit for each cell, in hexadecimal digits. Counts alone could not be merged, since shards overlap.
    map: String,
}

impl Cells {
    /// Numbers that are not below `total` are passed over.
    pub(crate) fn new(name: &str, total: usize, held: &[usize]) -> Cells {
        let mut digits = vec![0; total.div_ceil(CELLS_PER_DIGIT)];
        for cell in held.iter().filter(|&&cell| cell < total) {
            digits[cell / CELLS_PER_DIGIT] |= 1 << (cell % CELLS_PER_DIGIT);
        }
        let mut cells = Cells { name: name.to_owned(), total: total as u64, ..Cells::default() };
        cells.store(&digits);
        cells
    }

    /// Cells with equal keys have the same numbers.
    pub(super) fn key(&self) -> (&str, &str, u64) {
        (&self.dialect, &self.name, self.total)
    }

    /// Whether the map has a digit for each few cells, and agrees with the count.
    pub(crate) fn is_sound(&self) -> bool {
        let mut again = self.clone();
        again.store(&self.digits());
        again == *self
            && self.tried <= self.total
            && self.map.len() as u64 == self.total.div_ceil(CELLS_PER_DIGIT as u64)
    }

    pub(super) fn merge(&mut self, other: &Cells) {
        let mut digits = self.digits();
        digits.resize(digits.len().max(other.map.len()), 0);
        digits.iter_mut().zip(other.digits()).for_each(|(own, digit)| *own |= digit);
        self.store(&digits);
    }

    fn digits(&self) -> Vec<u32> {
        self.map.chars().map(|digit| digit.to_digit(16).unwrap_or(0)).collect()
    }

    fn store(&mut self, digits: &[u32]) {
        self.tried = digits.iter().map(|digit| u64::from(digit.count_ones())).sum();
        self.map = digits.iter().filter_map(|&digit| char::from_digit(digit, 16)).collect();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_that_two_records_have_counts_once() {
        let mut cells = Cells::new("pairs", 10, &[0, 9, 9, 5, 10]);
        assert_eq!(cells.tried, 3);
        cells.merge(&Cells::new("pairs", 10, &[5, 6]));
        assert_eq!(cells, Cells::new("pairs", 10, &[0, 5, 6, 9]));
    }

    #[test]
    fn a_damaged_map_is_noticed() {
        let cells = Cells::new("pairs", 10, &[0, 9]);
        assert!(cells.is_sound());
        for map in ["10", "1020", "1x2", "112"] {
            assert!(!Cells { map: map.into(), ..cells.clone() }.is_sound(), "{map}");
        }
    }
}
