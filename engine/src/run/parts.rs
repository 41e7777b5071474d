//! The parts of a complex variable, `Z%RE` and `Z%IM` (F2018 9.4.4), each of which is a variable of its own.
//!
//! A complex has one cell. A reference to a part is that cell and a flag, which a dummy argument keeps in its slot.

use super::machine::{Machine, Semantics};
use super::memory::Cell;
use super::stores::Lack;
use crate::diagnostic::Diagnostic;
use crate::tree::{Expr, Op};
use crate::value::Value;
use std::ops::Range;

pub(super) fn part_of_value(complex: &Value, imaginary: bool) -> Value {
    Value::Real(complex.parts().nth(imaginary.into()).expect("the type rules admit only a complex"))
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// If a variable is a part of a complex, whether it is the imaginary one.
    #[inline]
    pub(super) fn part_named(&self, variable: &Expr) -> Option<bool> {
        match *variable.op() {
            Op::ComplexPart { imaginary } => Some(imaginary),
            Op::Name(id) | Op::Element(id) | Op::Section(id, _) => self.slot(id).part,
            _ => None,
        }
    }

    /// As [`Machine::fetch`], for one part of the complex in a cell.
    pub(super) fn fetch_part(&self, cell: usize, imaginary: bool) -> Result<S::Datum, Lack> {
        match &self.cells[cell] {
            Cell::Number(datum) => Ok(S::part(datum, imaginary)),
            Cell::Half { imaginary: defined, datum } if *defined == imaginary => Ok(datum.clone()),
            other => Err(other.lack()),
        }
    }

    /// Defines one part. The complex is defined once both of its parts are (F2018 19.6.5).
    pub(super) fn put_part(&mut self, cell: usize, imaginary: bool, datum: S::Datum) {
        let whole = match self.fetch_part(cell, !imaginary) {
            Ok(other) => Cell::Number(S::from_parts(if imaginary { [other, datum] } else { [datum, other] })),
            Err(_) => Cell::Half { imaginary, datum },
        };
        self.set(cell, whole);
    }

    /// What to say when two references to these cells conflict. The rules on side effects and on shared storage are
    /// checked cell by cell, so if a complex was taken apart, the two may mean different parts and break no rule.
    pub(super) fn conflict(&self, cells: &Range<usize>, breach: Diagnostic) -> Diagnostic {
        if self.split.range(cells.clone()).next().is_none() {
            return breach;
        }
        Diagnostic::lacking("a subprogram that defines a complex, or a part of it, while a part is in other use")
            .at(breach.span())
    }
}
