//! What the generator must know of each array function in order to work back from a result to the arguments.
//!
//! The engine still checks every reference, so a mistake here can cost cases, but cannot make an invalid one.

use crate::arrays::shapes::MOST_DIMENSIONS;
use crate::arrays::want::Want;
use crate::choices::Odds;
use fortsmith_engine::{Dialect, Type};

/// One function.
pub(in crate::arrays) struct Signature {
    pub(in crate::arrays) name: &'static str,
    pub(super) family: Family,
    /// The keyword of the main argument, and the types that it may have.
    pub(super) main: &'static str,
    pub(in crate::arrays) takes: fn(Type) -> bool,
    /// The other arguments, but for KIND.
    pub(in crate::arrays) varied: &'static [Dummy],
    pub(in crate::arrays) takes_kind: bool,
    /// The result is an integer, whatever the type of the main argument.
    pub(in crate::arrays) gives_integer: bool,
    /// Its value for no elements lies at an edge of the processor's range.
    pub(super) has_extreme_identity: bool,
    /// Against the other functions that can give the same. One with many forms, or few uses, needs more.
    pub(in crate::arrays) odds: Odds,
}

/// An argument other than the main one.
pub(in crate::arrays) struct Dummy {
    pub(in crate::arrays) keyword: &'static str,
    pub(in crate::arrays) is_optional: bool,
    /// It may be a scalar or an array.
    pub(in crate::arrays) has_two_ranks: bool,
}

/// The functions whose arguments are found in the same way.
#[derive(Clone, Copy)]
pub(super) enum Family {
    Reduction,
    Location,
    DotProduct,
    Matmul,
    Reshape,
    Transpose,
    Spread,
    Pack,
    Unpack,
    Shift,
    Transfer,
    /// One number that describes an array: SIZE, RANK, LEN.
    Property,
    /// A number for each dimension: SHAPE, LBOUND, UBOUND.
    Bounds,
}

const DIM: Dummy = optional("DIM");
const MASK: Dummy = optional("MASK").of_two_ranks();
const BACK: Dummy = optional("BACK");
const SHIFT: Dummy = required("SHIFT").of_two_ranks();

const ANY: fn(Type) -> bool = |_| true;
const REAL: fn(Type) -> bool = |ty| matches!(ty, Type::Real(_));
const ORDERED: fn(Type) -> bool = |ty| matches!(ty, Type::Integer(_) | Type::Real(_) | Type::Character);
const MULTIPLIED: fn(Type) -> bool = |ty| ty != Type::Character;

pub(in crate::arrays) static SIGNATURES: [Signature; 31] = [
    function("SUM", Family::Reduction, "ARRAY", Type::is_arithmetic, &[DIM, MASK], 10),
    function("PRODUCT", Family::Reduction, "ARRAY", Type::is_arithmetic, &[DIM, MASK], 7),
    function("MAXVAL", Family::Reduction, "ARRAY", ORDERED, &[DIM, MASK], 7).with_extreme_identity(),
    function("MINVAL", Family::Reduction, "ARRAY", ORDERED, &[DIM, MASK], 7).with_extreme_identity(),
    function("IALL", Family::Reduction, "ARRAY", Type::is_integer, &[DIM, MASK], 8),
    function("IANY", Family::Reduction, "ARRAY", Type::is_integer, &[DIM, MASK], 8),
    function("IPARITY", Family::Reduction, "ARRAY", Type::is_integer, &[DIM, MASK], 8),
    function("ALL", Family::Reduction, "MASK", Type::is_logical, &[DIM], 10),
    function("ANY", Family::Reduction, "MASK", Type::is_logical, &[DIM], 10),
    function("PARITY", Family::Reduction, "MASK", Type::is_logical, &[DIM], 8),
    function("COUNT", Family::Reduction, "MASK", Type::is_logical, &[DIM], 8).counting(),
    function("NORM2", Family::Reduction, "X", REAL, &[DIM], 8),
    function("MAXLOC", Family::Location, "ARRAY", ORDERED, &[DIM, MASK, BACK], 20).counting(),
    function("MINLOC", Family::Location, "ARRAY", ORDERED, &[DIM, MASK, BACK], 20).counting(),
    function("FINDLOC", Family::Location, "ARRAY", ANY, &[required("VALUE"), DIM, MASK, BACK], 26).counting(),
    function("DOT_PRODUCT", Family::DotProduct, "VECTOR_A", MULTIPLIED, &[required("VECTOR_B")], 14),
    function("MATMUL", Family::Matmul, "MATRIX_A", MULTIPLIED, &[required("MATRIX_B")], 14),
    function("RESHAPE", Family::Reshape, "SOURCE", ANY, &[required("SHAPE"), optional("PAD"), optional("ORDER")], 8),
    function("TRANSPOSE", Family::Transpose, "MATRIX", ANY, &[], 14),
    function("SPREAD", Family::Spread, "SOURCE", ANY, &[required("DIM"), required("NCOPIES")], 8),
    function("PACK", Family::Pack, "ARRAY", ANY, &[required("MASK").of_two_ranks(), optional("VECTOR")], 12),
    function("UNPACK", Family::Unpack, "VECTOR", ANY, &[required("MASK"), required("FIELD").of_two_ranks()], 6),
    function("CSHIFT", Family::Shift, "ARRAY", ANY, &[SHIFT, DIM], 8),
    function("EOSHIFT", Family::Shift, "ARRAY", ANY, &[SHIFT, optional("BOUNDARY").of_two_ranks(), DIM], 10),
    function("TRANSFER", Family::Transfer, "SOURCE", ANY, &[required("MOLD").of_two_ranks(), optional("SIZE")], 5),
    function("SIZE", Family::Property, "ARRAY", ANY, &[DIM], 18).counting(),
    function("LEN", Family::Property, "STRING", |ty| ty == Type::Character, &[], 14).counting(),
    Signature { takes_kind: false, ..function("RANK", Family::Property, "A", ANY, &[], 3).counting() },
    function("SHAPE", Family::Bounds, "SOURCE", ANY, &[], 24).counting(),
    function("LBOUND", Family::Bounds, "ARRAY", ANY, &[DIM], 10).counting(),
    function("UBOUND", Family::Bounds, "ARRAY", ANY, &[DIM], 12).counting(),
];

impl Signature {
    /// Whether some form of it has a result of this type and rank.
    pub(super) fn can_give(&self, want: &Want, dialect: Dialect) -> bool {
        let has_type = match (self.gives_integer, self.takes_kind) {
            (true, true) => want.ty.is_integer(),
            (true, false) => want.ty == dialect.integer(),
            (false, _) => (self.takes)(want.ty),
        };
        let rank = want.rank();
        let has_rank = match self.family {
            Family::Reduction | Family::Location => rank < MOST_DIMENSIONS,
            Family::DotProduct | Family::Property => rank == 0,
            Family::Matmul => rank == 1 || rank == 2,
            Family::Transpose => rank == 2,
            Family::Pack => rank == 1,
            Family::Transfer => rank <= 1,
            Family::Bounds => rank == 1 || (rank == 0 && !self.varied.is_empty()),
            Family::Reshape | Family::Spread | Family::Unpack | Family::Shift => rank > 0,
        };
        has_type && has_rank
    }

    /// Whether its main argument may have this rank, which is not zero.
    pub(in crate::arrays) fn takes_rank(&self, rank: usize) -> bool {
        match self.family {
            Family::DotProduct | Family::Unpack => rank == 1,
            Family::Matmul => rank <= 2,
            Family::Transpose => rank == 2,
            _ => true,
        }
    }

    /// The rank of the result, if that of the main argument and the presence of DIM settle it.
    pub(in crate::arrays) fn result_rank(&self, rank: usize, has_dim: bool) -> Option<usize> {
        match (self.family, has_dim) {
            (Family::Reduction | Family::Location, true) => Some(rank - 1),
            (Family::Reduction | Family::DotProduct | Family::Property, _) | (Family::Bounds, true) => Some(0),
            (Family::Location | Family::Bounds | Family::Pack, _) => Some(1),
            (Family::Transpose | Family::Shift, _) => Some(rank),
            (Family::Spread, _) => Some(rank + 1),
            (Family::Matmul | Family::Reshape | Family::Unpack | Family::Transfer, _) => None,
        }
    }

    /// Whether DIM must be given or left out in order to give this rank. `None` if either will do.
    pub(super) fn needs_dim(&self, want: &Want) -> Option<bool> {
        match (self.family, want.rank()) {
            (Family::Reduction, 1..) | (Family::Location, 0 | 2..) | (Family::Bounds, 0) => Some(true),
            (Family::Bounds, _) => Some(false),
            _ => None,
        }
    }

    /// It gives an integer, of the kind that KIND asks for.
    const fn counting(self) -> Signature {
        Signature { gives_integer: true, takes_kind: true, ..self }
    }

    const fn with_extreme_identity(self) -> Signature {
        Signature { has_extreme_identity: true, ..self }
    }
}

const fn function(
    name: &'static str,
    family: Family,
    main: &'static str,
    takes: fn(Type) -> bool,
    varied: &'static [Dummy],
    odds: Odds,
) -> Signature {
    Signature {
        name,
        family,
        main,
        takes,
        varied,
        takes_kind: false,
        gives_integer: false,
        has_extreme_identity: false,
        odds,
    }
}

const fn required(keyword: &'static str) -> Dummy {
    Dummy { keyword, is_optional: false, has_two_ranks: false }
}

const fn optional(keyword: &'static str) -> Dummy {
    Dummy { is_optional: true, ..required(keyword) }
}

impl Dummy {
    const fn of_two_ranks(self) -> Dummy {
        Dummy { has_two_ranks: true, ..self }
    }
}
