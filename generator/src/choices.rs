//! The generator's only source of choices: bytes, from a fuzzer or from a seed.

use arbitrary::Unstructured;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// Once the bytes run out, every choice is the first one. Callers put the simplest first.
pub(crate) struct Choices<'a>(Unstructured<'a>);

/// What a seed's bytes are for. Each purpose has its own, so that one does not shift another.
#[derive(Clone, Copy)]
pub(crate) enum Stream {
    Policy,
    Case,
    Invalid,
    Enumerated,
}

impl Stream {
    pub(crate) fn bytes(self, seed: u64, index: u64) -> Vec<u8> {
        let mut key = [self as u8; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        let mut generator = ChaCha8Rng::from_seed(key);
        generator.set_stream(index);
        let mut bytes = vec![0; [512, 8192, 256, 12288][self as usize]];
        generator.fill_bytes(&mut bytes);
        bytes
    }
}

impl<'a> Choices<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> Choices<'a> {
        Choices(Unstructured::new(bytes))
    }

    /// A number from 0 to `count - 1`.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        // Reading more bytes than the range needs keeps the choice even.
        let bits: u64 = if count <= 16 {
            self.0.arbitrary::<u8>().unwrap_or(0).into()
        } else {
            self.0.arbitrary::<u32>().unwrap_or(0).into()
        };
        (bits % count.max(1) as u64) as usize
    }

    pub(crate) fn between(&mut self, low: i64, high: i64) -> i64 {
        low + self.below((high - low + 1) as usize) as i64
    }

    /// True this many times in a hundred.
    pub(crate) fn percent(&mut self, chance: u32) -> bool {
        (255 - u32::from(self.0.arbitrary::<u8>().unwrap_or(0))) * 100 < chance * 256
    }

    pub(crate) fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    /// An index, with these odds.
    pub(crate) fn weighted(&mut self, weights: &[u32]) -> usize {
        let mut left = self.below(weights.iter().sum::<u32>() as usize) as u32;
        weights.iter().position(|&weight| left.checked_sub(weight).map(|rest| left = rest).is_none()).unwrap_or(0)
    }

    pub(crate) fn bits(&mut self) -> u64 {
        self.0.arbitrary().unwrap_or(0)
    }
}
