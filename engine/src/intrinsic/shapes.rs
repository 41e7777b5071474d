//! What the shape rules of the array functions have in common: ranks, conformance, lengths and DIM.
//!
//! A check passes wherever something that it needs is not known yet, since it is made again during the run.

use super::Intrinsic;
use super::elements::KnownArgument;
use super::signature::{Ranks, SAME};
use crate::array::show_known_shape;
use crate::diagnostic::{Diagnostic, Result};
use crate::limits;
use crate::types::Type;

/// An entry for each dimension, with its extent if that is known.
pub(super) type Shape = Vec<Option<usize>>;

/// The most dimensions that Fortran 2018 lets an array have (F2018 5.4.6).
const STANDARD_RANK: usize = 15;

/// A reference, with what is known of its arguments.
pub(super) struct Known<'a> {
    pub(super) intrinsic: &'a Intrinsic,
    pub(super) arguments: &'a [KnownArgument],
}

impl<'a> Known<'a> {
    pub(super) fn name(&self) -> &'static str {
        self.intrinsic.name()
    }

    pub(super) fn first(&self) -> &'a KnownArgument {
        &self.arguments[0]
    }

    /// The index of the operand for a dummy, if it is given.
    pub(super) fn index_of(&self, keyword: &str) -> Option<usize> {
        (0..self.arguments.len()).find(|&index| self.intrinsic.dummy(index).keyword == keyword)
    }

    pub(super) fn optional(&self, keyword: &str) -> Option<&'a KnownArgument> {
        self.index_of(keyword).map(|index| &self.arguments[index])
    }

    pub(super) fn required(&self, keyword: &str) -> &'a KnownArgument {
        self.optional(keyword).expect("the type rules checked the number of arguments")
    }

    /// The elements of an integer argument, if it is given and they are known.
    pub(super) fn integers(&self, keyword: &str) -> Option<&'a [i64]> {
        self.optional(keyword)?.integers.as_deref()
    }

    /// The value of a scalar integer argument, if it is given and known.
    pub(super) fn integer(&self, keyword: &str) -> Option<i64> {
        self.integers(keyword)?.first().copied()
    }

    /// A breach of the function's own clause by one argument.
    pub(super) fn breach(&self, keyword: &str, complaint: &str) -> Diagnostic {
        Diagnostic::new(self.intrinsic.clause(), format!("the argument {keyword} of {} {complaint}", self.name()))
    }

    /// Checks what the dummy arguments say by themselves: each rank, and that strings of the same type are of the
    /// same length.
    pub(super) fn check_arguments(&self) -> Result<()> {
        for (index, argument) in self.arguments.iter().enumerate() {
            let (dummy, rank) = (self.intrinsic.dummy(index), argument.shape.len());
            let (is_allowed, wanted) = match dummy.ranks {
                Ranks::Any => continue,
                Ranks::Scalar => (rank == 0, "be a scalar"),
                Ranks::Array => (rank > 0, "be an array"),
                Ranks::Vector => (rank == 1, "have rank 1"),
                Ranks::Matrix => (rank == 2, "have rank 2"),
                Ranks::VectorOrMatrix => (rank == 1 || rank == 2, "have rank 1 or 2"),
            };
            if !is_allowed {
                return Err(self.breach(dummy.keyword, &format!("must {wanted}, but {}", in_words(rank))));
            }
        }
        for (index, argument) in self.arguments.iter().enumerate().filter(|(_, own)| own.ty == Type::Character) {
            let dummy = self.intrinsic.dummy(index);
            if let (Some(wanted), Some(length)) = (self.first().length, argument.length)
                && dummy.takes == SAME
                && length != wanted
            {
                return Err(self.breach(dummy.keyword, &format!("must have length {wanted}, not {length}")));
            }
        }
        Ok(())
    }

    /// Checks that an argument, if it is given, is a scalar or has this shape.
    pub(super) fn conforms(&self, keyword: &str, wanted: &[Option<usize>]) -> Result<()> {
        let Some(own) = self.optional(keyword).map(|own| &own.shape).filter(|own| !own.is_empty()) else {
            return Ok(());
        };
        if own.len() != wanted.len() {
            let other = if wanted.is_empty() { String::new() } else { format!(" or have rank {}", wanted.len()) };
            return Err(self.breach(keyword, &format!("must be a scalar{other}, but {}", in_words(own.len()))));
        }
        if own.iter().zip(wanted).any(|(&own, &wanted)| differ(own, wanted)) {
            let [wanted, own] = [wanted, own].map(show_known_shape);
            return Err(self.breach(keyword, &format!("must have the shape {wanted}, not {own}")));
        }
        Ok(())
    }

    /// The dimension that DIM names, counted from zero, if it is given and known. It must be among the first `count`.
    pub(super) fn dimension(&self, count: usize) -> Result<Option<usize>> {
        match self.integer("DIM") {
            Some(dim) if (1..=count as i64).contains(&dim) => Ok(Some(dim as usize - 1)),
            Some(dim) => Err(self.breach("DIM", &format!("is {dim}, not from 1 to {count}"))),
            None => Ok(None),
        }
    }

    /// The shape of the first argument without the dimension DIM, if DIM is given.
    pub(super) fn without_dimension(&self) -> Result<Option<Shape>> {
        let shape = &self.first().shape;
        Ok(match self.dimension(shape.len())? {
            Some(dimension) => Some([&shape[..dimension], &shape[dimension + 1..]].concat()),
            None => self.optional("DIM").map(|_| vec![None; shape.len() - 1]),
        })
    }

    /// Checks the rank of a result.
    pub(super) fn check_rank(&self, rank: usize) -> Result<()> {
        if rank > STANDARD_RANK {
            let message = format!("the result of {} has rank {rank}, and {STANDARD_RANK} is the most", self.name());
            return Err(Diagnostic::new(self.intrinsic.clause(), message));
        }
        if rank > limits::RANK {
            return Err(Diagnostic::lacking(&format!("an array of more than {} dimensions", limits::RANK)));
        }
        Ok(())
    }
}

/// The number of elements, if every extent is known. One too great to count is left to the limit on arrays.
pub(super) fn known_size(shape: &[Option<usize>]) -> Option<usize> {
    shape.iter().try_fold(1_usize, |size, &extent| Some(size.saturating_mul(extent?)))
}

/// Whether two extents are both known, and are not the same.
pub(super) fn differ(left: Option<usize>, right: Option<usize>) -> bool {
    left.zip(right).is_some_and(|(left, right)| left != right)
}

fn in_words(rank: usize) -> String {
    if rank == 0 { "is a scalar".to_owned() } else { format!("has rank {rank}") }
}
