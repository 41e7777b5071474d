//! Arguments of which only the type and the length matter, as in `HUGE(X)` and the MOLD of TRANSFER.
//!
//! Such an argument need not be defined, so a *stand-in* of its type and length takes its place. A processor may still
//! evaluate it, or any part of it (F2018 10.1.7).

use super::machine::{Machine, Semantics};
use crate::diagnostic::Result;

use crate::tree::Expr;
use crate::types::Type;
use crate::value::Value;

/// A value of this type and, for a string, of this length.
pub(super) fn stand_in(ty: Type, length: usize) -> Value {
    Value::whole(ty, 0).fitted(length)
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// Visits the operands of a node as [`Machine::in_order`] does, but gives a stand-in for each that is inquired.
    pub(crate) fn arguments<T: From<Value>>(
        &mut self,
        node: &'p Expr,
        mut visit: impl FnMut(&mut Self, &'p Expr) -> Result<T>,
    ) -> Result<Vec<T>> {
        let operands = node.operands();
        let inquired: Vec<&Expr> =
            operands.iter().enumerate().filter(|(index, _)| node.inquires(*index)).map(|(_, own)| own).collect();
        self.in_order(operands, |machine, operand| {
            if inquired.iter().any(|&own| std::ptr::eq(own, operand)) {
                machine.inquire(operand).map(T::from)
            } else {
                visit(machine, operand)
            }
        })
    }

    fn inquire(&mut self, argument: &'p Expr) -> Result<Value> {
        let start = self.effects.mark();
        let length = if argument.ty() == Type::Character {
            self.length(argument)?
        } else {
            self.try_out(argument)?;
            1
        };
        self.need_not_evaluate(start..self.effects.mark());
        Ok(stand_in(argument.ty(), length))
    }

    /// Evaluates an argument as a processor might, so that its function references count. One that has no value
    /// breaks no rule, but a compiler that sees that may refuse it in good faith.
    fn try_out(&mut self, argument: &'p Expr) -> Result<()> {
        if argument.operands().is_empty() && !self.layout.units[self.unit()].calls_external(argument) {
            return Ok(());
        }
        self.try_aside(|machine| machine.evaluate_array(argument))
    }

    /// Evaluates something that the program does not. If that has no value, a compiler may refuse in good faith.
    pub(super) fn try_aside<T>(&mut self, evaluate: impl FnOnce(&mut Self) -> Result<T>) -> Result<()> {
        let top = self.cells.top();
        match evaluate(self) {
            Err(error) if error.is_endless() => return Err(error),
            Err(_) => {
                self.cells.truncate(top);
                self.halt = None;
                self.passed_over = true;
            }
            Ok(_) => {}
        }
        Ok(())
    }
}
