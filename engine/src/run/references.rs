//! References to storage: where a variable, an array element or a substring lies, and what it holds.

use super::effects::Access;
use super::machine::{Machine, Semantics};
use super::storage::Cell;
use super::strings::substring;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::Extension;
use crate::tree::{Expr, Op, Role};
use crate::types::Type;
use crate::value::Value;
use std::ops::Range;

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(super) fn is_variable(&self, expression: &Expr) -> bool {
        match expression.op() {
            Op::Name(id) => !matches!(self.symbol(*id).role, Role::Constant { .. }),
            Op::Element(_) | Op::Section(..) => true,
            Op::Substring { .. } | Op::ComplexPart { .. } => self.is_variable(&expression.operands()[0]),
            Op::Constant(_)
            | Op::Parentheses
            | Op::Unary(_)
            | Op::Binary(_)
            | Op::Intrinsic(_)
            | Op::Call(_)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. } => false,
        }
    }

    /// The cells of a variable, an array, an array element (5.4) or a substring (5.7). Those of a complex part are its
    /// parent's.
    pub(super) fn locate(&mut self, reference: &'p Expr) -> Result<Range<usize>> {
        let operands = reference.operands();
        match *reference.op() {
            Op::Element(id) => {
                let subscripts = self.in_order(operands, Machine::subscript)?;
                self.prepare(id)?;
                let (slot, name) = (self.slot(id), &self.symbol(id).name);
                let (mut offset, mut stride) = (0_i128, 1_i128);
                for ((&subscript, &(lower, upper)), operand) in subscripts.iter().zip(&slot.bounds).zip(operands) {
                    if !(lower..=upper).contains(&subscript) {
                        let upper = if upper == i64::MAX { "*".to_owned() } else { upper.to_string() };
                        return Err(Diagnostic::new(
                            "5.4.2",
                            format!("the subscript {subscript} is outside the bounds {lower}:{upper} of {name}"),
                        )
                        .at(operand.span()));
                    }
                    offset = offset.saturating_add((i128::from(subscript) - i128::from(lower)).saturating_mul(stride));
                    stride = stride.saturating_mul(i128::from(upper) - i128::from(lower) + 1);
                }
                // Elements of length zero take no cells, so they all lie in one place.
                let Some(elements) = slot.cells.len().checked_div(slot.length) else {
                    return Ok(slot.cells.start..slot.cells.start);
                };
                if offset >= elements as i128 {
                    return Err(Diagnostic::new(
                        "5.4.2",
                        format!("the element lies past the end of the array that {name} stands for"),
                    )
                    .at(reference.span()));
                }
                let start = slot.cells.start + offset as usize * slot.length;
                Ok(start..start + slot.length)
            }
            Op::Substring { first, last } => {
                let parent = self.locate(&operands[0])?;
                let bounds = self.in_order(&operands[1..], Machine::integer)?;
                let may_be_empty = self.dialect.has(Extension::Fortran2018);
                let positions = substring([first, last], &bounds, parent.len(), may_be_empty)
                    .map_err(|error| error.at(reference.span()))?;
                Ok(parent.start + positions.start..parent.start + positions.end)
            }
            Op::ComplexPart { .. } => {
                let cells = self.locate(&operands[0])?;
                self.split.insert(cells.start);
                Ok(cells)
            }
            Op::Name(id) => self.prepare(id).map(|()| self.slot(id).cells.clone()),
            Op::Constant(_)
            | Op::Parentheses
            | Op::Unary(_)
            | Op::Binary(_)
            | Op::Intrinsic(_)
            | Op::Call(_)
            | Op::Section(..)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. } => {
                unreachable!("only a variable has cells, and those of a section do not lie together")
            }
        }
    }

    /// A real subscript, where a dialect has them, is converted as assignment converts.
    fn subscript(&mut self, expression: &'p Expr) -> Result<i64> {
        if expression.ty().is_integer() {
            return self.integer(expression);
        }
        let datum = self.evaluate(expression)?;
        let whole = self.semantics.convert(datum, expression.ty(), self.dialect.integer());
        let whole = self.semantics.settle(whole.map_err(|error| error.at(expression.span()))?)?;
        Ok(whole.integer().unwrap_or_default())
    }

    /// As [`Machine::fetch`], for a variable that may be a part of a complex.
    pub(super) fn fetch_variable(&mut self, variable: &Expr, cells: Range<usize>) -> Result<S::Datum, bool> {
        match self.part_named(variable) {
            Some(imaginary) => self.fetch_part(cells.start, imaginary),
            None => self.fetch(cells, variable.ty()),
        }
    }

    pub(super) fn load(&mut self, reference: &'p Expr, cells: Range<usize>) -> Result<S::Datum> {
        self.check_not_being_defined(reference, &cells)?;
        self.effects.record(Access::Read, &cells, reference.span());
        self.fetch_variable(reference, cells).map_err(|is_skipped| {
            let name = self.layout.units[self.unit()].scope(self.dialect).spell(reference);
            let name = if reference.rank() > 0 { format!("an element of {name}") } else { name };
            let error = if is_skipped {
                Diagnostic::new("6.6.1", format!("{name} is undefined: a function defined it, but a processor need not have evaluated that function"))
            } else {
                Diagnostic::new("6.6", format!("{name} is undefined")).in_2018("F2018 9.2")
            };
            error.at(reference.span())
        })
    }

    /// The datum in these cells; otherwise whether it is undefined because a call may have been skipped.
    pub(super) fn fetch(&mut self, cells: Range<usize>, ty: Type) -> Result<S::Datum, bool> {
        let undefined = |cell: &Cell<S::Datum>| matches!(cell, Cell::MaybeSkipped);
        self.steps += cells.len() as u64 / 8;
        match &self.cells[cells] {
            characters if ty == Type::Character => {
                let text = characters
                    .iter()
                    .map(|cell| if let Cell::Character(byte) = cell { Ok(*byte) } else { Err(undefined(cell)) });
                Ok(Value::Character(text.collect::<Result<Vec<u8>, bool>>()?.into()).into())
            }
            [Cell::Number(datum)] => Ok(datum.clone()),
            other => Err(other.iter().any(undefined)),
        }
    }
}
