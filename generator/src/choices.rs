//! The generator's only source of chance: a string of bytes, read a few at a time.
//!
//! Each reading is a *draw*. The bytes come from a seed or from a fuzzer, and nothing else in the crate can tell
//! which. So a fuzzer that changes a byte changes a decision, and still gets a valid case.
//!
//! Every draw moves all the later ones along. To add, remove or reorder a draw, or the rows of a table that is
//! drawn from, therefore changes the cases of every seed. That is why some tables list one choice in two rows.

use arbitrary::Unstructured;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// Makes choices from bytes. Once they run out, every choice is the first one and nothing uncertain happens, so
/// callers put the simplest choice first.
pub(crate) struct Choices<'a>(Unstructured<'a>);

/// A choice's weight in a table: its probability is its share of the table's total.
pub(crate) type Odds = u32;

/// How many times in a hundred something happens.
pub(crate) type Percent = u32;

/// What a seed's bytes are for. Each purpose has bytes of its own, so that the draws for one do not move those
/// for another. The numbers are part of the key that gives the bytes.
#[derive(Clone, Copy)]
pub(crate) enum Stream {
    Policy = 0,
    Case = 1,
    Invalid = 2,
    Enumerated = 3,
    ArrayPolicy = 4,
    ArrayCase = 5,
    ArraySet = 6,
    ArrayForm = 7,
    LoopPolicy = 8,
    LoopCase = 9,
    Walk = 10,
}

/// One byte chooses among at most this many things. Among more, the remainder would favour the first too much.
const MOST_OPTIONS_FOR_ONE_BYTE: usize = 16;

impl Stream {
    /// The bytes for item number `index`. They do not depend on the items before it, so any item can be made alone.
    pub(crate) fn bytes(self, seed: u64, index: u64) -> Vec<u8> {
        let mut key = [self as u8; 32];
        key[..size_of::<u64>()].copy_from_slice(&seed.to_le_bytes());
        let mut generator = ChaCha8Rng::from_seed(key);
        generator.set_stream(index);
        let mut bytes = vec![0; self.bytes_per_item()];
        generator.fill_bytes(&mut bytes);
        bytes
    }

    /// An item that needs more bytes is still valid; its last choices are merely the simplest.
    fn bytes_per_item(self) -> usize {
        match self {
            Stream::Policy | Stream::ArrayPolicy | Stream::LoopPolicy => 512,
            Stream::Case => 8192,
            Stream::ArrayCase | Stream::LoopCase => 16384,
            Stream::ArraySet | Stream::ArrayForm => 2048,
            Stream::Walk => size_of::<u64>(),
            Stream::Invalid => 256,
            Stream::Enumerated => 12288,
        }
    }
}

impl<'a> Choices<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> Choices<'a> {
        Choices(Unstructured::new(bytes))
    }

    /// A number from 0 to `count - 1`; 0 if `count` is 0.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        let bits: u64 = if count <= MOST_OPTIONS_FOR_ONE_BYTE {
            self.byte().into()
        } else {
            self.0.arbitrary::<u32>().unwrap_or(0).into()
        };
        (bits % count.max(1) as u64) as usize
    }

    /// A number from `low` to `high`, both included.
    pub(crate) fn between(&mut self, low: i64, high: i64) -> i64 {
        low + self.below((high - low + 1) as usize) as i64
    }

    /// True this many times in a hundred.
    pub(crate) fn percent(&mut self, chance: Percent) -> bool {
        // The high bytes mean yes, so that the zeros read after the last byte mean no.
        let in_256ths = u32::from(u8::MAX - self.byte());
        in_256ths * 100 < chance * 256
    }

    /// As [`Choices::percent`], but a chance of zero costs no draw.
    pub(crate) fn perhaps(&mut self, chance: Percent) -> bool {
        chance > 0 && self.percent(chance)
    }

    /// True or false, evenly.
    pub(crate) fn toss(&mut self) -> bool {
        self.percent(50)
    }

    /// One of the options, evenly.
    pub(crate) fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    /// One of the choices in a table, by its odds.
    pub(crate) fn by_odds<T: Clone>(&mut self, table: &[(T, Odds)]) -> T {
        let total: Odds = table.iter().map(|(_, odds)| odds).sum();
        let mut ticket = self.below(total as usize) as Odds;
        for (choice, odds) in table {
            if ticket < *odds {
                return choice.clone();
            }
            ticket -= odds;
        }
        // Only a table whose odds are all zero gets here.
        table[0].0.clone()
    }

    /// Puts the items in any order, evenly.
    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// Sixty-four random bits.
    pub(crate) fn bits(&mut self) -> u64 {
        self.0.arbitrary().unwrap_or(0)
    }

    fn byte(&mut self) -> u8 {
        self.0.arbitrary().unwrap_or(0)
    }
}
