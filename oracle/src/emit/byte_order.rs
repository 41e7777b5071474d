//! The order in which a target stores the bytes of a number.
//!
//! A number travels as four-byte words, each written in decimal, so only the order of the words differs between
//! targets. The two parts of a complex number lie in the same order on all.

use fortsmith_engine::Type;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ByteOrder {
    Little,
    Big,
}

impl ByteOrder {
    /// Turns the words of a value from the engine's order, which is little-endian, into the target's, or back.
    pub(super) fn arrange_words(self, ty: Type, words: &mut [i32]) {
        self.reverse_each(words, number_bytes(ty).div_ceil(4));
    }

    /// The same for its bytes.
    pub(super) fn arrange_bytes(self, ty: Type, bytes: &mut [u8]) {
        self.reverse_each(bytes, number_bytes(ty));
    }

    fn reverse_each<T>(self, pieces: &mut [T], per_number: usize) {
        if self == ByteOrder::Big {
            pieces.chunks_mut(per_number).for_each(<[T]>::reverse);
        }
    }
}

/// The size of the value, or of each part of a complex one.
fn number_bytes(ty: Type) -> usize {
    ty.precision().map_or(ty, Type::Real).bytes()
}

#[cfg(test)]
mod tests {
    use super::*;
    use fortsmith_engine::{Precision, Width};

    #[test]
    fn each_part_of_a_number_is_reversed_by_itself() {
        for (ty, little, big) in [
            (Type::Integer(Width::Eight), vec![1, 2], vec![2, 1]),
            (Type::Complex(Precision::Single), vec![1, 2], vec![1, 2]),
            (Type::Complex(Precision::Double), vec![1, 2, 3, 4], vec![2, 1, 4, 3]),
            (Type::Real(Precision::Quad), vec![1, 2, 3, 4], vec![4, 3, 2, 1]),
        ] {
            let mut words = little;
            ByteOrder::Big.arrange_words(ty, &mut words);
            assert_eq!(words, big, "{ty}");
        }
    }
}
