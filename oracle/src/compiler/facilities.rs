//! What a compiler has been found to lack. Few have all of Fortran 2018, and a case that needs what is missing is
//! counted as unsupported, and accuses nobody.

use fortsmith_engine::Type;
use std::collections::{BTreeSet, HashMap};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The default lacks nothing.
#[derive(Default)]
pub(crate) struct Facilities {
    /// The intrinsics that it does not know by name.
    pub(crate) unknown_intrinsics: BTreeSet<&'static str>,
    /// It has no ISO_FORTRAN_ENV, or the names there do not give the types that the harness means by them.
    pub(crate) lacks_kind_names: bool,
    /// Some kind number is not the size in bytes that the engine takes it for.
    pub(crate) has_other_kind_numbers: bool,
    /// An operation on two kinds of LOGICAL does not have the wider, which F2018 10.1.9.3 leaves to the processor.
    pub(crate) narrows_logical_kinds: bool,
    /// Nor do MATMUL and DOT_PRODUCT, whose kind is left open in the same way.
    pub(crate) narrows_logical_products: bool,
    /// For each operation that has been built by itself, with its types: whether the compiler lacks it.
    operations: Mutex<HashMap<String, bool>>,
    /// The types whose arrays a trivial program hands back: as arguments, and as output items. Each is tried when the
    /// first such case comes.
    pub(crate) observed_arrays: Mutex<[Option<BTreeSet<Type>>; 2]>,
}

impl Facilities {
    /// How a record names what is lacking.
    pub(crate) const KIND_NAMES: &str = "the kinds of ISO_FORTRAN_ENV";
    pub(crate) const KIND_NUMBERS: &str = "kind numbers that count bytes";
    pub(crate) const WIDER_LOGICAL: &str = "the wider kind for an operation on two kinds of LOGICAL";

    pub(crate) fn operations(&self) -> MutexGuard<'_, HashMap<String, bool>> {
        self.operations.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
