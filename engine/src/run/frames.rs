//! The calls that are under way.

use super::effects::Mark;
use std::ops::Range;

/// One call.
pub(super) struct Frame {
    pub(super) unit: usize,
    /// The first cell that was taken for it.
    pub(super) top: usize,
    /// Where its part of the log of effects starts, and how long that was when it was last condensed.
    pub(super) mark: Mark,
    pub(super) condensed: usize,
    /// The storage of its dummy arguments that a host or a module may name too.
    pub(super) lent: Vec<Range<usize>>,
}

/// The main program is not among them.
#[derive(Default)]
pub(super) struct Frames {
    pub(super) calls: Vec<Frame>,
    /// The unit that is running.
    pub(super) unit: usize,
    /// How many calls of each unit are under way.
    pub(super) instances: Vec<u32>,
    /// The place of the outermost call that is of a function.
    function: Option<usize>,
}

impl Frames {
    pub(super) fn reset(&mut self, units: usize) {
        self.calls.clear();
        self.instances.clear();
        self.instances.resize(units, 0);
        (self.unit, self.function) = (0, None);
    }

    pub(super) fn is_in_main(&self) -> bool {
        self.calls.is_empty()
    }

    pub(super) fn push(&mut self, frame: Frame, is_function: bool) {
        self.function = self.function.or(is_function.then_some(self.calls.len()));
        self.instances[frame.unit] += 1;
        self.unit = frame.unit;
        self.calls.push(frame);
    }

    pub(super) fn pop(&mut self) -> Frame {
        let frame = self.calls.pop().expect("a call is under way");
        self.instances[frame.unit] -= 1;
        self.unit = self.calls.last().map_or(0, |caller| caller.unit);
        self.function.take_if(|place| *place == self.calls.len());
        frame
    }

    /// The first cell that was taken for the outermost function, if one is under way.
    pub(super) fn outermost_function(&self) -> Option<usize> {
        self.function.map(|place| self.calls[place].top)
    }

    /// The innermost call, if it or one around it is of a function.
    pub(super) fn within_function(&mut self) -> Option<&mut Frame> {
        self.function.and(self.calls.last_mut())
    }
}
