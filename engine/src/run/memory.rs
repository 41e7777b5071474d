//! The cells that hold a program's data.
//!
//! Static storage comes first, and the temporaries of the calls under way follow it as a stack. Allocatable variables
//! lie on a heap, whose addresses start far above any of those.

use crate::diagnostic::{Diagnostic, Result};
use crate::limits;
use crate::types::Type;
use std::collections::BTreeMap;
use std::ops::{Index, IndexMut, Range};

/// The first address of the heap.
pub(super) const HEAP: usize = 1 << (usize::BITS - 3);

/// One array element, variable or character; or one byte of overlaid storage.
#[derive(Clone, Debug)]
pub(super) enum Cell<Datum> {
    Undefined,
    /// Defined by a function that a processor need not have called (6.6.1).
    MaybeSkipped,
    Number(Datum),
    /// A complex of which one part is defined.
    Half {
        imaginary: bool,
        datum: Datum,
    },
    Character(u8),
    /// The first byte of a number in overlaid storage. A complex lies there as two reals.
    Leading(Type, Datum),
    /// Any other byte of such a number.
    Following,
}

pub(super) struct Memory<Datum> {
    stack: Vec<Cell<Datum>>,
    heap: Vec<Cell<Datum>>,
    /// The starts of the blocks of the heap that are free, by their size.
    free: BTreeMap<usize, Vec<usize>>,
    /// The highest that the stack has been.
    pub(super) peak: usize,
}

impl<Datum: Clone> Memory<Datum> {
    pub(super) fn new() -> Self {
        Memory { stack: Vec::new(), heap: Vec::new(), free: BTreeMap::new(), peak: 0 }
    }

    /// Starts afresh, with this much static storage.
    pub(super) fn reset(&mut self, size: usize) {
        self.stack.clear();
        self.stack.resize(size, Cell::Undefined);
        self.heap.clear();
        self.free.clear();
        self.peak = size;
    }

    /// The address at which the next temporary would start.
    pub(super) fn top(&self) -> usize {
        self.stack.len()
    }

    /// Takes away the temporaries from this address on.
    pub(super) fn truncate(&mut self, top: usize) {
        self.stack.truncate(top);
    }

    pub(super) fn push(&mut self, size: usize) -> Result<Range<usize>> {
        let start = self.stack.len();
        if start.saturating_add(size) > 2 * limits::STORAGE_CELLS {
            let limit = limits::STORAGE_CELLS;
            return Err(Diagnostic::unsupported(format!(
                "the calls under way hold more than {limit} elements and characters"
            )));
        }
        self.stack.resize(start + size, Cell::Undefined);
        self.peak = self.peak.max(start + size);
        Ok(start..start + size)
    }

    pub(super) fn allocate(&mut self, size: usize) -> Result<Range<usize>> {
        let block = block_size(size);
        let start = self.free.get_mut(&block).and_then(Vec::pop).unwrap_or(self.heap.len());
        if start + block > 2 * limits::STORAGE_CELLS {
            let limit = limits::STORAGE_CELLS;
            return Err(Diagnostic::unsupported(format!(
                "the allocatable variables have taken more than {limit} elements"
            )));
        }
        self.heap.resize(self.heap.len().max(start + block), Cell::Undefined);
        self.heap[start..start + size].fill(Cell::Undefined);
        Ok(HEAP + start..HEAP + start + size)
    }

    /// Takes back what [`Memory::allocate`] gave.
    pub(super) fn release(&mut self, cells: &Range<usize>) {
        self.free.entry(block_size(cells.len())).or_default().push(cells.start - HEAP);
    }
}

/// Sizes are rounded up to four steps in each doubling, so that an array that grows by one element at a time finds its
/// old blocks again.
fn block_size(size: usize) -> usize {
    size.max(1).next_multiple_of((size.next_power_of_two() / 8).max(1))
}

impl<Datum> Index<usize> for Memory<Datum> {
    type Output = Cell<Datum>;

    fn index(&self, address: usize) -> &Cell<Datum> {
        if address < HEAP { &self.stack[address] } else { &self.heap[address - HEAP] }
    }
}

impl<Datum> IndexMut<usize> for Memory<Datum> {
    fn index_mut(&mut self, address: usize) -> &mut Cell<Datum> {
        if address < HEAP { &mut self.stack[address] } else { &mut self.heap[address - HEAP] }
    }
}

impl<Datum> Index<Range<usize>> for Memory<Datum> {
    type Output = [Cell<Datum>];

    fn index(&self, cells: Range<usize>) -> &[Cell<Datum>] {
        if cells.is_empty() {
            return &[];
        }
        if cells.start < HEAP { &self.stack[cells] } else { &self.heap[cells.start - HEAP..cells.end - HEAP] }
    }
}

impl<Datum> IndexMut<Range<usize>> for Memory<Datum> {
    fn index_mut(&mut self, cells: Range<usize>) -> &mut [Cell<Datum>] {
        if cells.is_empty() {
            return &mut [];
        }
        if cells.start < HEAP { &mut self.stack[cells] } else { &mut self.heap[cells.start - HEAP..cells.end - HEAP] }
    }
}
