//! Assignment to a scalar (10.1, 10.2, 10.4), and the storing of one datum.

use super::effects::Access;
use super::machine::{Machine, Semantics};
use super::storage::Cell;
use crate::diagnostic::Result;
use crate::tree::Expr;
use crate::types::Type;
use std::ops::Range;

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
        self.check_definable(target, &cells)?;
        self.effects.record(Access::Write, &cells, target.span());
        match self.part_named(target) {
            Some(imaginary) => self.put_part(cells.start, imaginary, datum),
            None => self.put(cells.clone(), target.ty(), datum)?,
        }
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

    /// Stores a datum; a string is cut or padded to fit.
    pub(super) fn put(&mut self, cells: Range<usize>, ty: Type, datum: S::Datum) -> Result<()> {
        if ty == Type::Character {
            let value = self.semantics.settle(datum)?;
            self.left_ascii |= value.text().is_some_and(|text| !text.is_ascii());
            let characters = value.text().unwrap_or_default().iter().chain(std::iter::repeat(&b' '));
            self.spend(cells.len() as u64 / 8)?;
            self.cells[cells].iter_mut().zip(characters).for_each(|(cell, &byte)| *cell = Cell::Character(byte));
        } else if let Some(cell) = self.cells[cells].first_mut() {
            *cell = Cell::Number(datum);
        }
        Ok(())
    }
}
