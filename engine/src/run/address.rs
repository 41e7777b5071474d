//! What tells a node or a statement from others that are equal to it.

/// Where it lies in the program's tree. A pointer would do, but would keep a runner from moving between threads.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Address(usize);

impl Address {
    /// That of a block is its first statement's.
    #[inline]
    pub(super) fn of<T: ?Sized>(part: &T) -> Address {
        Address(std::ptr::from_ref(part).addr())
    }
}
