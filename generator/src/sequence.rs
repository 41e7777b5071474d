//! How scalar cases, array cases and loop cases share the sequence of a seed.
//!
//! Each sort has a sequence of its own, and they take turns in short runs. So any stretch of cases, however early,
//! holds them all, and a case is the same whether or not the other sorts are left out.

/// One of the sorts of case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Only {
    /// Those with array expressions, which only Fortran 2018 has.
    Arrays,
    /// Those with neither an array expression nor a loop.
    Scalars,
    /// Those with a counted loop, or with a procedure that takes arrays. They are written in Fortran 2018.
    Loops,
}

/// The sorts of case that a generator gives.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sequence {
    All,
    Only(Only),
}

/// A case, by its index among those of its own sort.
pub(crate) enum Place {
    Array(u64),
    Scalar(u64),
    Loop(u64),
}

/// The lengths of the runs. Arrays get the most, since that is where most of today's faults are.
const ARRAYS_IN_TURN: u64 = 20;
const SCALARS_IN_TURN: u64 = 10;
const LOOPS_IN_TURN: u64 = 10;
const ROUND: u64 = ARRAYS_IN_TURN + SCALARS_IN_TURN + LOOPS_IN_TURN;

impl Sequence {
    pub(crate) fn holds(self, sort: Only) -> bool {
        self == Sequence::All || self == Sequence::Only(sort)
    }

    pub(crate) fn place(self, index: u64) -> Place {
        let (round, step) = (index / ROUND, index % ROUND);
        match self {
            Sequence::Only(Only::Arrays) => Place::Array(index),
            Sequence::Only(Only::Scalars) => Place::Scalar(index),
            Sequence::Only(Only::Loops) => Place::Loop(index),
            Sequence::All if step < ARRAYS_IN_TURN => Place::Array(round * ARRAYS_IN_TURN + step),
            Sequence::All if step < ROUND - LOOPS_IN_TURN => {
                Place::Scalar(round * SCALARS_IN_TURN + step - ARRAYS_IN_TURN)
            }
            Sequence::All => Place::Loop(round * LOOPS_IN_TURN + step - (ROUND - LOOPS_IN_TURN)),
        }
    }
}
