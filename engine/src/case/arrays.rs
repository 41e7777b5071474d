//! The operands of a case that are arrays, and the values of its expressions as wholes.

use super::{Case, may_be_defined_by_call};
use crate::array::{Array, Grid};
use crate::diagnostic::{Diagnostic, Result};
use crate::doubt::Doubt;
use crate::run::Runner;
use crate::tree::{self, Expr, Role, Statement, SymbolId};
use crate::value::Value;

impl Case {
    /// The most elements of one type that the array operands of a case may have between them.
    pub const ELEMENTS_PER_TYPE: usize = 512;

    /// Makes an array of the main program an operand, with this value in every set. An array with no elements needs
    /// none. False, and nothing changes, if the value is not one that the array can have, or there is no room for it.
    pub fn add_array_operand(&mut self, id: SymbolId, array: &Array) -> bool {
        let symbols = &self.program.main.symbols;
        let Some(symbol) = symbols.get(id.0).filter(|symbol| matches!(symbol.role, Role::Variable { .. })) else {
            return false;
        };
        let is_alike = |other: &&SymbolId| symbols[other.0].ty == array.ty() && symbols[other.0].is_array();
        let fits = (symbol.ty, symbol.length) == (array.ty(), Some(array.length()))
            && symbol.shape().is_some_and(|shape| !shape.is_empty() && shape == array.shape())
            && !self.operands.contains(&id)
            && array.length() <= Case::OPERAND_LENGTH
            && self.operands.iter().filter(is_alike).count() + array.elements().len() <= Case::ELEMENTS_PER_TYPE
            && array.elements().iter().all(|element| self.program.dialect.has_constant(element));
        if fits {
            self.operands.extend(array.elements().iter().map(|_| id));
            self.sets.iter_mut().for_each(|set| set.extend_from_slice(array.elements()));
        }
        fits
    }

    /// Each operand once, with its whole value in a set. That of a scalar has rank zero.
    pub fn operand_values(&self, set: usize) -> Vec<(SymbolId, Array)> {
        let pairs: Vec<(&SymbolId, &Value)> = self.operands.iter().zip(&self.sets[set]).collect();
        let whole = |run: &[(&SymbolId, &Value)]| {
            let (id, first) = run[0];
            let shape = self.program.main.symbols[id.0].shape().unwrap_or_default();
            let elements = run.iter().map(|(_, value)| (*value).clone()).collect();
            (*id, Array(Grid { ty: first.ty(), length: first.length(), shape, elements }))
        };
        pairs.chunk_by(|a, b| a.0 == b.0).map(whole).collect()
    }

    /// The value that an expression has on a set once the first `before` statements of the main program have been
    /// executed, and the edge of the processor's range that was touched on the way, if one was.
    pub fn evaluate(&self, set: usize, before: usize, expression: &Expr) -> Result<(Array, Option<Doubt>)> {
        tree::check_is_value(expression)?;
        let mut program = self.program.clone();
        program.main.body.truncate(before);
        let last = program.main.body.len();
        program.main.body.push(Statement::Print(vec![expression.clone()]));
        let outcome = Runner::new(&program).run(&self.operands, &self.sets[set])?;
        let is_last = |unit: usize, statement: usize| (unit, statement) == (0, last);
        let array = outcome.arrays.last().filter(|array| is_last(array.unit, array.statement));
        let scalar = || outcome.printed.last().filter(|item| is_last(item.unit, item.statement));
        let value = array.map(|array| outcome.array(array)).or_else(|| Some(scalar()?.value.clone().into()));
        Ok((value.ok_or_else(|| Diagnostic::unsupported("the program stops before that statement"))?, outcome.edge))
    }

    /// Makes an operand of each array that has an initial value in every element.
    pub(super) fn lift_arrays(&mut self) {
        let used = self.program.main.used();
        for id in (0..used.len()).filter(|&index| used[index]).map(SymbolId) {
            let symbol = &self.program.main.symbols[id.0];
            let Role::Variable { initial, .. } = &symbol.role else { continue };
            let mut initial = initial.clone();
            initial.sort_by_key(|(offset, _)| *offset);
            let length = symbol.length.unwrap_or(1);
            let elements = initial.into_iter().map(|(_, value)| value.fitted(length)).collect();
            let array = symbol.shape().and_then(|shape| Array::new(symbol.ty, length, shape, elements));
            if array.is_some_and(|array| self.add_array_operand(id, &array))
                && let Role::Variable { initial, .. } = &mut self.program.main.symbols[id.0].role
            {
                initial.clear();
            }
        }
    }

    /// Whether the program, or a subprogram, may define a variable of the main program.
    pub(super) fn may_change(&self, id: SymbolId) -> bool {
        let main = &self.program.main;
        main.parts().any(|parts| parts.target().and_then(Expr::symbol) == Some(id))
            || main.commons.iter().any(|block| block.1.contains(&id))
            || may_be_defined_by_call(&self.program, id)
    }
}
