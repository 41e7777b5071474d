//! Arithmetic on ranges of values, from which the permitted results are built.
//!
//! A [`Range`] holds every value that a node may have. [`Ranges`] is the state of one run over ranges, and
//! [`Library`] adds what library functions share. Nothing here knows an expression, so an intrinsic's
//! definition can state its own bound in these terms.

mod interval;
mod library;
mod processor;
mod ranges;
mod rectangle;
mod taint;
mod underflow;

pub(crate) use interval::Interval;
pub(crate) use library::{COMPLEX_ULPS, Library, REAL_ULPS, ROOT_ULPS, SPECIAL_ULPS};
pub use processor::Processor;
pub(crate) use ranges::{Choices, Ranges, Tier, unbounded};
pub(crate) use rectangle::Rectangle;
pub(crate) use taint::Taint;

use crate::types::Width;
use crate::value::Value;

/// The values that a node may have on one path.
#[derive(Clone, Debug)]
pub(crate) enum Range {
    /// One integer, truth value or string.
    Exact(Value),
    /// More than one integer.
    Integers(Width, i64, i64),
    Floating(Rectangle),
    /// The whole numbers of an interval, in a real type.
    Wholes(Interval),
}

impl From<Value> for Range {
    fn from(value: Value) -> Range {
        match value {
            Value::Real(real) => Range::Floating(Interval::point(real).into()),
            Value::Complex(z) => Range::Floating(Rectangle { re: Interval::point(z.re), im: Interval::point(z.im) }),
            other => Range::Exact(other),
        }
    }
}

impl Range {
    pub(crate) fn contains(&self, value: &Value) -> bool {
        match (self, value) {
            (Range::Exact(exact), _) => exact == value,
            (Range::Integers(_, low, high), Value::Integer(_, number)) => (low..=high).contains(&number),
            (Range::Floating(area), Value::Real(_) | Value::Complex(_)) => {
                value.parts().zip([area.re, area.im]).all(|(part, side)| side.contains(part))
            }
            (Range::Wholes(side), Value::Real(real)) => side.contains(*real) && *real == real.truncate(),
            _ => false,
        }
    }

    /// The range as numbers; a logical operand of a dialect's arithmetic counts as 0 or 1.
    pub(crate) fn rectangle(&self) -> Rectangle {
        match (self, self.integers()) {
            (Range::Floating(area), _) => *area,
            (Range::Wholes(side), _) => (*side).into(),
            (_, (low, high)) => Interval::of_integers(low, high).into(),
        }
    }

    pub(crate) fn integers(&self) -> (i64, i64) {
        match self {
            Range::Integers(_, low, high) => (*low, *high),
            Range::Exact(Value::Integer(_, number)) => (*number, *number),
            Range::Exact(value) => (value.is_true().into(), value.is_true().into()),
            Range::Floating(_) | Range::Wholes(_) => (0, 0),
        }
    }
}
