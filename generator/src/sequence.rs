//! How scalar cases and array cases share the sequence of a seed.
//!
//! Each sort has a sequence of its own, and the two take turns in short runs. So any stretch of cases, however early,
//! holds both, and a case is the same whether or not the other sort is left out.

/// One of the two sorts of case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Only {
    /// Those with array expressions, which only Fortran 2018 has.
    Arrays,
    /// Those without.
    Scalars,
}

/// The sorts of case that a generator gives.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sequence {
    Both,
    Only(Only),
}

/// A case, by its index among those of its own sort.
pub(crate) enum Place {
    Array(u64),
    Scalar(u64),
}

/// The lengths of the runs. Arrays get two cases in three, since that is where most of today's faults are.
const ARRAYS_IN_TURN: u64 = 20;
const SCALARS_IN_TURN: u64 = 10;

impl Sequence {
    pub(crate) fn holds(self, sort: Only) -> bool {
        self == Sequence::Both || self == Sequence::Only(sort)
    }

    pub(crate) fn place(self, index: u64) -> Place {
        let (round, step) = (index / (ARRAYS_IN_TURN + SCALARS_IN_TURN), index % (ARRAYS_IN_TURN + SCALARS_IN_TURN));
        match self {
            Sequence::Only(Only::Arrays) => Place::Array(index),
            Sequence::Only(Only::Scalars) => Place::Scalar(index),
            Sequence::Both if step < ARRAYS_IN_TURN => Place::Array(round * ARRAYS_IN_TURN + step),
            Sequence::Both => Place::Scalar(round * SCALARS_IN_TURN + step - ARRAYS_IN_TURN),
        }
    }
}
