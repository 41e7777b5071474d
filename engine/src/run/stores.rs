//! Assignment to a scalar (10.1, 10.2, 10.4), and the reading and storing of one datum.

use super::effects::Access;
use super::machine::{Machine, Semantics};
use super::memory::Cell;
use crate::diagnostic::Result;
use crate::tree::Expr;
use crate::types::Type;
use crate::value::Value;
use std::ops::Range;

/// Why some cells hold no datum.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Lack {
    Undefined,
    /// A function defined them that a processor need not have called.
    Skipped,
    /// They were last defined through a name of another type (17.3).
    OtherType,
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(super) fn assign(&mut self, target: &'p Expr, value: &'p Expr) -> Result<()> {
        let is_value_first = self.effects.is_reordered() && self.layout.units[self.unit()].calls_external(value);
        let early = is_value_first.then(|| self.assigned(value)).transpose()?;
        let cells = self.locate(target)?;
        let datum = match (early, target.ty()) {
            (Some(datum), Type::Character) => datum,
            (None, Type::Character) => self.string_for(&cells, value)?.into(),
            (early, ty) => {
                let datum = early.map_or_else(|| self.assigned(value), Ok)?;
                self.semantics.convert(datum, value.ty(), ty).map_err(|error| error.at(value.span()))?
            }
        };
        self.define(target, cells, datum)
    }

    /// Stores a datum through a variable, by all the rules on what may be defined.
    #[inline]
    pub(super) fn define(&mut self, target: &Expr, cells: Range<usize>, datum: S::Datum) -> Result<()> {
        self.check_definable(target, &cells)?;
        self.touch(Access::Write, &cells, target.span())?;
        self.write(cells.clone(), target.ty(), self.part_named(target), datum)?;
        self.doubt_side_effect(target, cells);
        Ok(())
    }

    /// What an assignment stores. Only here may an intrinsic subroutine stand.
    pub(super) fn assigned(&mut self, value: &'p Expr) -> Result<S::Datum> {
        if value.defined_argument().is_none() {
            return self.evaluate(value);
        }
        S::operate(self, value).map_err(|error| error.at(value.span()))
    }

    /// As [`Machine::put`], for what may be one part of the complex in these cells.
    #[inline]
    pub(super) fn write(&mut self, cells: Range<usize>, ty: Type, part: Option<bool>, datum: S::Datum) -> Result<()> {
        match part {
            Some(imaginary) if cells.start < self.layout.overlaid => {
                self.put_overlaid(cells.start + usize::from(imaginary) * ty.bytes(), ty, datum)
            }
            Some(imaginary) => self.put_part(cells.start, imaginary, datum),
            None => return self.put(cells, ty, datum),
        }
        Ok(())
    }

    /// Stores a datum; a string is cut or padded to fit.
    #[inline]
    pub(super) fn put(&mut self, cells: Range<usize>, ty: Type, datum: S::Datum) -> Result<()> {
        match ty {
            Type::Character => return self.put_string(cells, datum),
            Type::Complex(precision) if cells.start < self.layout.overlaid => {
                let part = Type::Real(precision);
                self.put_overlaid(cells.start, part, S::part(&datum, false));
                self.put_overlaid(cells.start + part.bytes(), part, S::part(&datum, true));
            }
            _ if cells.start < self.layout.overlaid => self.put_overlaid(cells.start, ty, datum),
            _ => self.set(cells.start, Cell::Number(datum)),
        }
        Ok(())
    }

    fn put_string(&mut self, cells: Range<usize>, datum: S::Datum) -> Result<()> {
        let value = self.semantics.settle(datum)?;
        self.left_ascii |= value.text().is_some_and(|text| !text.is_ascii());
        let characters = value.text().unwrap_or_default().iter().chain(std::iter::repeat(&b' '));
        self.spend(cells.len() as u64 / 8)?;
        cells.zip(characters).for_each(|(cell, &byte)| self.set(cell, Cell::Character(byte)));
        Ok(())
    }

    fn put_overlaid(&mut self, start: usize, ty: Type, datum: S::Datum) {
        self.set(start, Cell::Leading(ty, datum));
        (start + 1..start + ty.bytes()).for_each(|cell| self.set(cell, Cell::Following));
    }

    /// Every store comes here, so that one can be taken back while outcomes are being joined.
    #[inline]
    pub(super) fn set(&mut self, address: usize, cell: Cell<S::Datum>) {
        let old = std::mem::replace(&mut self.cells[address], cell);
        if S::JOINS
            && let Some(journal) = &mut self.journal
        {
            journal.push((address, old));
        }
    }

    /// As [`Machine::fetch`], for what may be one part of the complex in these cells.
    #[inline]
    pub(super) fn read(&mut self, cells: Range<usize>, ty: Type, part: Option<bool>) -> Result<S::Datum, Lack> {
        match part {
            Some(imaginary) if cells.start < self.layout.overlaid => {
                self.fetch_overlaid(cells.start + usize::from(imaginary) * ty.bytes(), ty)
            }
            Some(imaginary) => self.fetch_part(cells.start, imaginary),
            None => self.fetch(cells, ty),
        }
    }

    /// The datum in these cells.
    #[inline]
    pub(super) fn fetch(&mut self, cells: Range<usize>, ty: Type) -> Result<S::Datum, Lack> {
        match ty {
            Type::Character => self.fetch_string(cells),
            Type::Complex(precision) if cells.start < self.layout.overlaid => {
                let part = Type::Real(precision);
                Ok(S::from_parts([
                    self.fetch_overlaid(cells.start, part)?,
                    self.fetch_overlaid(cells.start + part.bytes(), part)?,
                ]))
            }
            _ if cells.start < self.layout.overlaid => self.fetch_overlaid(cells.start, ty),
            _ => match &self.cells[cells.start] {
                Cell::Number(datum) => Ok(datum.clone()),
                other => Err(other.lack()),
            },
        }
    }

    fn fetch_string(&mut self, cells: Range<usize>) -> Result<S::Datum, Lack> {
        self.steps += cells.len() as u64 / 8;
        let text = self.cells[cells]
            .iter()
            .map(|cell| if let Cell::Character(byte) = cell { Ok(*byte) } else { Err(cell.lack()) });
        Ok(Value::Character(text.collect::<Result<Vec<u8>, Lack>>()?.into()).into())
    }

    /// A number is whole if no later store has started within it.
    fn fetch_overlaid(&self, start: usize, ty: Type) -> Result<S::Datum, Lack> {
        match &self.cells[start..start + ty.bytes()] {
            [Cell::Leading(own, datum), rest @ ..]
                if *own == ty && rest.iter().all(|cell| matches!(cell, Cell::Following)) =>
            {
                Ok(datum.clone())
            }
            cells => Err(cells.iter().map(Cell::lack).find(|lack| *lack != Lack::Undefined).unwrap_or(Lack::Undefined)),
        }
    }

    /// Copies one element as it is, defined or not.
    pub(super) fn copy(
        &mut self,
        (from, from_part): (usize, Option<bool>),
        (to, to_part): (usize, Option<bool>),
        ty: Type,
        length: usize,
    ) -> Result<()> {
        let is_plain = from_part.is_none() && to_part.is_none() && from.min(to) >= self.layout.overlaid;
        if is_plain || ty == Type::Character {
            (0..length).for_each(|offset| self.set(to + offset, self.cells[from + offset].clone()));
            return self.spend(1 + length as u64 / 8);
        }
        match self.read(from..from + 1, ty, from_part) {
            Ok(datum) => self.write(to..to + 1, ty, to_part, datum)?,
            Err(_) => self.undefine(to..to + 1, to_part),
        }
        self.spend(1)
    }

    /// Takes its value from one element. The other part of a complex keeps its own.
    pub(super) fn undefine(&mut self, cells: Range<usize>, part: Option<bool>) {
        match part {
            // Which bytes a part has depends on its type, and leaving a value can accuse no program.
            Some(_) if cells.start < self.layout.overlaid => {}
            Some(imaginary) => {
                let other = self.fetch_part(cells.start, !imaginary);
                self.set(
                    cells.start,
                    other.map_or(Cell::Undefined, |datum| Cell::Half { imaginary: !imaginary, datum }),
                );
            }
            None => self.cells[cells].fill(Cell::Undefined),
        }
    }
}

impl<Datum> Cell<Datum> {
    /// What to say of this cell, if it is not what was looked for.
    pub(super) fn lack(&self) -> Lack {
        match self {
            Cell::MaybeSkipped => Lack::Skipped,
            Cell::Undefined | Cell::Half { .. } => Lack::Undefined,
            Cell::Number(_) | Cell::Character(_) | Cell::Leading(..) | Cell::Following => Lack::OtherType,
        }
    }
}
