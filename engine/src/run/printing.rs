//! Output statements, whose items are the results that are checked.

use super::effects::Mark;
use super::machine::{Machine, Semantics};
use crate::array::Grid;
use crate::diagnostic::{Diagnostic, Result};
use crate::limits;
use crate::tree::{Expr, ResultId, StatementId};
use crate::types::Type;
use std::ops::Range;

/// A printed item: its expression, which result it is, the main program's statement under way, and its value.
pub(crate) struct Item<'p, Datum> {
    pub(crate) expression: &'p Expr,
    pub(crate) id: ResultId,
    pub(crate) statement: usize,
    pub(crate) datum: Result<Datum>,
}

/// A printed item that is an array. Its elements are printed values like any others.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PrintedArray<'p> {
    /// The item.
    pub expression: &'p Expr,
    /// Which result its first element is, or would be.
    pub id: ResultId,
    /// Its unit: 0 for the main program, then the subprograms in order.
    pub unit: usize,
    /// The statement of the main program that was under way.
    pub statement: usize,
    /// The extent of each dimension.
    pub shape: Vec<usize>,
    /// The length of each string, and 1 for other types.
    pub length: usize,
    /// The places of its elements among the printed values.
    pub elements: Range<usize>,
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// Executes the PRINT statement that began at `start`.
    pub(super) fn print_list(&mut self, statement: StatementId, items: &'p [Expr], start: Mark) -> Result<()> {
        let (unit, first) = (self.unit(), self.printed.len());
        let count = self.occurrences.entry((unit, statement)).or_default();
        let occurrence = std::mem::replace(count, count.saturating_add(1));
        let is_backwards = self.effects.reversal[0];
        let mut visited = 0;
        self.in_order(items, |machine, expression| {
            let item = if is_backwards { items.len() - 1 - visited } else { visited };
            visited += 1;
            machine.print(
                ResultId { unit: unit as u32, statement, item: item as u32, occurrence, element: 0 },
                expression,
                start,
            )
        })?;
        if is_backwards {
            self.printed[first..].reverse();
            // The elements of each array were in order before that.
            let is_one_array = |a: &Item<'p, S::Datum>, b: &Item<'p, S::Datum>| a.id.element == b.id.element + 1;
            self.printed[first..].chunk_by_mut(is_one_array).for_each(<[_]>::reverse);
        }
        Ok(())
    }

    /// Evaluates one item of the statement that began at `start`.
    fn print(&mut self, id: ResultId, expression: &'p Expr, start: Mark) -> Result<()> {
        let top = self.cells.top();
        self.check_room_to_print(1)?;
        let statement = self.statement;
        let printed = match expression.rank() {
            0 => self.evaluate(expression).and_then(|datum| self.check_conflicts(start).map(|()| Some(datum))),
            _ => self.print_array(id, expression, start).map(|()| None),
        };
        if let Err(error) = &printed {
            // A loop would meet the same fault again on every trip.
            let is_repeated = self.reached.is_none() && !self.counting.is_empty();
            if !self.frames.is_in_main() || error.clause().is_none() || is_repeated {
                return Err(error.clone());
            }
            self.cells.truncate(top);
            self.effects.forget();
        }
        if let Ok(Some(datum)) = &printed
            && expression.ty() == Type::Character
        {
            let length = self.semantics.settle(datum.clone())?.length();
            self.count_characters(length)?;
        }
        self.printed.extend(printed.transpose().map(|datum| Item { expression, id, statement, datum }));
        Ok(())
    }

    fn check_room_to_print(&self, count: usize) -> Result<()> {
        if self.printed.len().max(self.arrays.len()) + count > limits::PRINTED_VALUES {
            return Err(Diagnostic::endless(format!("the program prints more than {} values", limits::PRINTED_VALUES)));
        }
        Ok(())
    }

    fn count_characters(&mut self, count: usize) -> Result<()> {
        self.printed_characters += count;
        if self.printed_characters > limits::PRINTED_CHARACTERS {
            return Err(Diagnostic::endless(format!(
                "the program prints more than {} characters",
                limits::PRINTED_CHARACTERS
            )));
        }
        Ok(())
    }

    fn print_array(&mut self, id: ResultId, expression: &'p Expr, start: Mark) -> Result<()> {
        let Grid { length, shape, elements: data, .. } = self.evaluate_array(expression)?;
        self.check_conflicts(start)?;
        let (statement, elements) = (self.statement, self.printed.len()..self.printed.len() + data.len());
        self.check_room_to_print(elements.len())?;
        self.count_characters(if expression.ty() == Type::Character { length * elements.len() } else { 0 })?;
        self.arrays.push(PrintedArray { expression, id, unit: id.unit as usize, statement, shape, length, elements });
        let item = |(element, datum)| Item { expression, id: ResultId { element, ..id }, statement, datum: Ok(datum) };
        self.printed.extend((0..).zip(data).map(item));
        Ok(())
    }
}
