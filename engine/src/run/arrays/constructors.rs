//! Array constructors, and the indices of implied DO loops and of FORALL (F2018 7.8).

use crate::array::{self, Grid};
use crate::diagnostic::{Diagnostic, Result};
use crate::limits;
use crate::run::machine::{Machine, Semantics};
use crate::tree::{self, Expr, Loop, Sequence};
use crate::types::{Type, Width};
use crate::value::Value;

/// The elements so far.
struct Construction<Datum> {
    /// The type and the length that the constructor names.
    named: Option<(Type, usize)>,
    /// The length of every element, once one value has given it.
    length: Option<usize>,
    elements: Vec<Datum>,
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(super) fn construct(&mut self, constructor: &'p Expr, named: Option<(Type, usize)>) -> Result<Grid<S::Datum>> {
        let ty = constructor.ty();
        let length = if ty == Type::Character { named.map(|(_, length)| length) } else { Some(1) };
        constructor.known_size().map(|size| array::size_of(&[size], length.unwrap_or(1))).transpose()?;
        let mut construction = Construction { named, length, elements: Vec::new() };
        self.append_values(constructor.operands(), &mut construction)?;
        let Construction { length, elements, .. } = construction;
        Ok(Grid { ty, length: length.unwrap_or(0), shape: vec![elements.len()], elements })
    }

    fn append_values(&mut self, values: &'p [Expr], construction: &mut Construction<S::Datum>) -> Result<()> {
        for value in values {
            let appended = match Loop::of(value) {
                Some(inner) => limits::recurse(|| self.append_loop(&inner, construction)),
                None => self.append_value(value, construction),
            };
            appended.map_err(|error| error.at(value.span()))?;
        }
        Ok(())
    }

    fn append_value(&mut self, value: &'p Expr, construction: &mut Construction<S::Datum>) -> Result<()> {
        let grid = self.evaluate_array(value)?;
        let length = construction.settle_length(grid.length)?;
        array::size_of(&[construction.elements.len() + grid.elements.len()], length)?;
        let to = construction.named.map_or(grid.ty, |(ty, _)| ty);
        for datum in grid.elements {
            let datum = self.converted(datum, grid.ty, to, length)?;
            construction.elements.push(datum);
        }
        Ok(())
    }

    fn append_loop(&mut self, inner: &Loop<'p>, construction: &mut Construction<S::Datum>) -> Result<()> {
        let sequence = self.sequence(inner)?;
        for place in 0..sequence.count() {
            self.set_index(inner.index, sequence.at(place))?;
            self.append_values(inner.values, construction)?;
        }
        if sequence.count() > 0 {
            return Ok(());
        }
        self.set_index(inner.index, sequence.first)?;
        inner.values.iter().try_for_each(|value| self.try_unexecuted(value))?;
        let scope = self.layout.units[self.unit()].scope(self.dialect);
        for value in tree::values_in(inner.values) {
            // The standard asks for a constant length here even if the constructor names its own.
            if value.ty() == Type::Character {
                let feature = "an implied DO with no trips, of strings whose length is not plainly constant,";
                construction.settle_length(value.length(scope).ok_or_else(|| Diagnostic::lacking(feature))?)?;
            }
        }
        Ok(())
    }

    /// The values that an index takes.
    pub(super) fn sequence(&mut self, control: &Loop<'p>) -> Result<Sequence> {
        let sequence = self.limits_of(control)?;
        let fits = |number: i64| Value::Integer(Width::Eight, number).convert(control.index.ty());
        // A loop steps its index once more after the last trip, and counts its trips in the index's type.
        let span = sequence.last.checked_sub(sequence.first).and_then(|span| span.checked_add(sequence.step));
        if [sequence.last.checked_add(sequence.step), span]
            .into_iter()
            .any(|own| own.is_none_or(|own| fits(own).is_err()))
        {
            return Err(Diagnostic::lacking("a loop whose limits are at the end of the range of its index"));
        }
        self.spend(sequence.count() as u64)?;
        Ok(sequence)
    }

    pub(in crate::run) fn set_index(&mut self, index: &'p Expr, number: i64) -> Result<()> {
        let cells = self.locate(index)?;
        self.put(cells, index.ty(), Value::Integer(Width::Eight, number).convert(index.ty())?.into())
    }

    /// Tries the controls or the expressions of a loop that has no trips, with each index at its first value. A
    /// compiler may find a prohibited operation there all the same, or do it once ahead of the loop.
    pub(super) fn try_unexecuted(&mut self, expression: &'p Expr) -> Result<()> {
        if self.layout.units[self.unit()].calls_external(expression) {
            self.passed_over = true;
            return Ok(());
        }
        let Some(inner) = Loop::of(expression) else {
            return self.try_aside(|machine| machine.outline::<()>(expression));
        };
        self.try_aside(|machine| machine.sequence(&inner).and_then(|own| machine.set_index(inner.index, own.first)))?;
        limits::recurse(|| inner.values.iter().try_for_each(|value| self.try_unexecuted(value)))
    }
}

impl<Datum> Construction<Datum> {
    /// The length of every element, given one more value of this length.
    fn settle_length(&mut self, own: usize) -> Result<usize> {
        let length = *self.length.get_or_insert(own);
        if self.named.is_some() { Ok(length) } else { tree::same_length(length, own).map(|()| length) }
    }
}
