//! Substrings, and strings that need not be evaluated whole: the value of a character assignment, and the argument of LEN.

use super::machine::{Machine, Semantics};
use super::slot::overlap;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::Extension;
use crate::limits;
use crate::operator::Binary;
use crate::tree::{Expr, Op};
use crate::types::Width;
use crate::value::Value;
use std::ops::Range;

/// The positions of a substring in its parent, counted from zero (5.7.1). `bounds` holds those that are written.
///
/// Where one may be empty, it is so whenever it ends before it starts, and its bounds may then be anything (F2018 9.4.1).
pub(super) fn substring(
    [has_first, has_last]: [bool; 2],
    bounds: &[i64],
    length: usize,
    may_be_empty: bool,
) -> Result<Range<usize>> {
    let first = if has_first { bounds[0] } else { 1 };
    let last = if has_last { bounds[bounds.len() - 1] } else { length as i64 };
    if first > last && may_be_empty {
        // The length is defined as MAX(last-first+1,0), and a processor may compute that in a default integer.
        if first.abs_diff(last) > Width::Four.largest().unsigned_abs() {
            return Err(Diagnostic::lacking(
                "an empty substring whose bounds are so far apart that its length overflows",
            ));
        }
        Ok(0..0)
    } else if 1 <= first && first <= last && last <= length as i64 {
        Ok(first as usize - 1..last as usize)
    } else {
        let fault = if may_be_empty { "outside" } else { "empty or outside" };
        Err(Diagnostic::new("5.7.1", format!("the substring {first}:{last} is {fault} 1:{length}")))
    }
}

/// Passes on the length of a string that is about to be made, if the engine can hold it.
pub(super) fn checked_length(length: usize) -> Result<usize> {
    if length > limits::STRING_LENGTH {
        return Err(Diagnostic::unsupported(format!("the string is longer than {} characters", limits::STRING_LENGTH)));
    }
    Ok(length)
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// The part of a string that fits the cells that an assignment defines.
    pub(super) fn string_for(&mut self, cells: &Range<usize>, expression: &'p Expr) -> Result<Value> {
        let outer = self.being_defined.replace((self.frames.calls.len(), cells.clone()));
        let mut text = Vec::new();
        let appended = self.append(expression, cells.len(), &mut text);
        self.being_defined = outer;
        appended.map(|()| Value::Character(text.into()))
    }

    /// The expression of a character assignment may not refer to the positions that it defines (10.4). In Fortran 2018
    /// it may, and has its value before any of them is defined (F2018 10.2.1.3).
    #[inline]
    pub(super) fn check_not_being_defined(&self, reference: &Expr, cells: &Range<usize>) -> Result<()> {
        match &self.being_defined {
            Some((depth, defined))
                if *depth == self.frames.calls.len()
                    && overlap(defined, cells)
                    && !self.dialect.has(Extension::Fortran2018) =>
            {
                let message = "the expression refers to character positions that the assignment defines";
                Err(Diagnostic::new("10.4", message).at(reference.span()))
            }
            _ => Ok(()),
        }
    }

    /// Appends the first `needed` characters of a string. The rest need not be defined (10.4), nor evaluated (6.6.5).
    fn append(&mut self, expression: &'p Expr, needed: usize, text: &mut Vec<u8>) -> Result<()> {
        let room = needed.saturating_sub(text.len());
        let start = self.effects.mark();
        let value = match expression.op() {
            Op::Parentheses | Op::Binary(Binary::Concatenate) => {
                return limits::recurse(|| {
                    expression.operands().iter().try_for_each(|operand| self.append(operand, needed, text))
                });
            }
            _ if self.is_variable(expression) => {
                let cells = self.locate(expression).map_err(|error| error.at(expression.span()))?;
                self.check_not_being_defined(expression, &cells)?;
                let datum = self.load(expression, cells.start..cells.end.min(cells.start + room))?;
                self.semantics.settle(datum)?
            }
            _ => self.value(expression)?,
        };
        if room == 0 {
            self.need_not_evaluate(start..self.effects.mark());
        }
        text.extend(value.text().unwrap_or_default().iter().take(room));
        Ok(())
    }

    /// The length of a string, which need not be defined (Table 5, note 11).
    pub(super) fn length(&mut self, expression: &'p Expr) -> Result<usize> {
        match expression.op() {
            Op::Name(id) if self.symbol(*id).is_allocatable() => self
                .declared_length(self.symbol(*id))?
                .map_or_else(|| self.prepare(*id).map(|()| self.slot(*id).length), Ok),
            Op::Name(id) if self.symbol(*id).is_array() => self.check_is_present(*id).map(|()| self.slot(*id).length),
            _ if expression.rank() > 0 => Ok(self.outline::<()>(expression)?.length),
            Op::Parentheses | Op::Binary(Binary::Concatenate) => {
                limits::recurse(|| expression.operands().iter().map(|operand| self.length(operand)).sum())
            }
            _ if self.is_variable(expression) => Ok(self.locate(expression)?.len()),
            _ => {
                let start = self.effects.mark();
                let value = self
                    .value(expression)
                    .map_err(|error| if expression.is_2018() { error.within_an_inquiry() } else { error })?;
                self.need_not_evaluate(start..self.effects.mark());
                Ok(value.length())
            }
        }
    }
}
