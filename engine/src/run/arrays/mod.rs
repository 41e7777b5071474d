//! Array expressions and the statements that assign them.
//!
//! An operator or an elemental function knows nothing of arrays: [`elementwise`] runs the scalar evaluation once for
//! each element. So an element has the same strict value, and the same permitted results, as the scalar expression.
//! Everything else only selects and moves elements, but for the few sums and comparisons in [`Reductions`].

mod assignment;
mod constructors;
mod elementwise;
mod functions;
mod masked;
mod places;

pub(crate) use functions::{Reductions, Typed};

use super::machine::{Machine, Semantics};
use crate::array::{self, Grid};
use crate::diagnostic::{Diagnostic, Result};
use crate::limits;
use crate::tree::{Expr, Op};
use crate::types::Type;
use crate::value::Value;

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// Evaluates an expression of any rank.
    pub(crate) fn evaluate_array(&mut self, expression: &'p Expr) -> Result<Grid<S::Datum>> {
        let grid = limits::recurse(|| match expression.op() {
            _ if expression.rank() == 0 => {
                let datum = self.evaluate(expression)?;
                self.scalar(datum, expression.ty())
            }
            _ if self.is_variable(expression) => {
                let places = self.places(expression)?;
                let length = places.length;
                places.try_map(|start| self.load(expression, start..start + length))
            }
            Op::Constructor(named) => self.construct(expression, *named),
            _ if let Some(function) = expression.transformation() => self.transform(function, expression),
            Op::Call(id) if !expression.is_elemental_call() => self.function_value(*id, expression),
            _ if expression.is_elementwise() => self.elementwise(expression, None),
            _ => Err(Diagnostic::new("F2018 7.8", "an implied DO stands only in a constructor")),
        });
        grid.map_err(|error| error.at(expression.span()))
    }

    /// The type, length and shape of an expression, with no elements. A variable need not be defined to have them.
    pub(super) fn outline<T>(&mut self, expression: &'p Expr) -> Result<Grid<T>> {
        let start = self.effects.mark();
        let (length, shape) = match self.is_variable(expression) {
            true => self.placement(expression).map(|placement| (placement.length, placement.shape()))?,
            false => self
                .evaluate_array(expression)
                .map(|grid| (grid.length, grid.shape))
                .map_err(Diagnostic::within_an_inquiry)?,
        };
        self.need_not_evaluate(start..self.effects.mark());
        Ok(Grid { ty: expression.ty(), length, shape, elements: Vec::new() })
    }

    /// One datum, as an array of rank zero. A string is settled, so that it has a length.
    pub(super) fn scalar(&mut self, datum: S::Datum, ty: Type) -> Result<Grid<S::Datum>> {
        let (datum, length) = match ty {
            Type::Character => self.semantics.settle(datum).map(|string| (string.clone().into(), string.length()))?,
            _ => (datum, 1),
        };
        Ok(Grid { ty, length, shape: Vec::new(), elements: vec![datum] })
    }

    /// The elements of an integer, logical or character expression, each with one definite value.
    fn values(&mut self, expression: &'p Expr) -> Result<Grid<Value>> {
        self.evaluate_array(expression)?.try_map(|datum| self.semantics.settle(datum))
    }

    /// An element as assignment to a variable of this type and length would leave it.
    fn converted(&mut self, datum: S::Datum, from: Type, to: Type, length: usize) -> Result<S::Datum> {
        if to != Type::Character {
            return self.semantics.convert(datum, from, to);
        }
        self.spend(length as u64 / 8)?;
        Ok(self.semantics.settle(datum)?.fitted(length).into())
    }
}

/// Checks that two shapes are the same, unless one is a scalar's.
pub(super) fn conform(left: &[usize], right: &[usize], clause: &'static str) -> Result<()> {
    if left.is_empty() || right.is_empty() || left == right {
        return Ok(());
    }
    let [left, right] = [left, right].map(array::show_shape);
    Err(Diagnostic::new(clause, format!("the shapes {left} and {right} do not conform")))
}
