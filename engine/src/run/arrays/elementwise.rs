//! Operators and elemental functions on arrays (F2018 10.1.4).
//!
//! The *sources* of such an expression are the operands beneath it that are not elementwise themselves: variables,
//! constructors, other functions, scalars. Each is evaluated once. Then the expression is evaluated as a scalar once
//! for each element, while the machine gives each source's element in place of the source.

use super::conform;
use crate::array::{self, Grid};
use crate::diagnostic::{Diagnostic, Result};
use crate::intrinsic::Actual;
use crate::limits;
use crate::operator::Binary;
use crate::run::address::Address;
use crate::run::machine::{Machine, Semantics};
use crate::tree::{Expr, Op, Role, Scope};
use crate::types::Type;
use crate::value::Value;
use std::collections::BTreeMap;

/// A source's elements. Those of a variable are loaded as they are needed, since one that a mask leaves out need not
/// be defined.
enum Source<Datum> {
    Stored(Grid<usize>),
    Computed(Grid<Datum>),
}

/// An expression whose sources have been evaluated.
struct Prepared<'p, Datum> {
    sources: BTreeMap<Address, (&'p Expr, Source<Datum>)>,
    shape: Vec<usize>,
    scope: Scope<'p>,
}

impl<Datum> Source<Datum> {
    fn shape_and_length(&self) -> (&[usize], usize) {
        match self {
            Source::Stored(grid) => (&grid.shape, grid.length),
            Source::Computed(grid) => (&grid.shape, grid.length),
        }
    }
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    /// Evaluates an expression of any rank element by element. Under a mask, the result holds only the elements for
    /// which that is true, and no operation is done for the others (F2018 10.2.3.2). A scalar is its own result.
    pub(super) fn elementwise(&mut self, root: &'p Expr, mask: Option<&Grid<bool>>) -> Result<Grid<S::Datum>> {
        if root.rank() == 0 {
            return self.evaluate_array(root);
        }
        let is_missing = |actual: &Expr| matches!(actual.op(), Op::Name(id) if self.symbol(*id).is_allocatable() && !self.slot(*id).is_ready);
        if root.nodes().filter(|node| node.is_elemental_call()).flat_map(Expr::operands).any(is_missing) {
            return Err(Diagnostic::lacking("an unallocated argument of an elemental function"));
        }
        let prepared = self.evaluate_sources(root)?;
        mask.map_or(Ok(()), |mask| conform(&mask.shape, &prepared.shape, crate::tree::WHERE))?;
        let length = prepared.length_of(root)?;
        let size = array::size_of(&prepared.shape, length)?;
        let (chosen, left_out): (Vec<usize>, Vec<usize>) =
            (0..size).partition(|&offset| mask.is_none_or(|mask| mask.elements[offset]));
        let elements = chosen.iter().map(|&offset| self.element(root, &prepared, offset)).collect::<Result<_>>()?;
        if chosen.is_empty() {
            self.try_without_elements(root, &prepared)?;
        }
        // A compiler folds an operation on constants before it looks at any mask.
        if !left_out.is_empty() && prepared.sources.values().any(|(node, _)| node.rank() > 0 && self.is_constant(node))
        {
            for offset in left_out {
                self.try_aside(|machine| machine.element(root, &prepared, offset))?;
            }
        }
        Ok(Grid { ty: root.ty(), length, shape: prepared.shape, elements })
    }

    fn evaluate_sources(&mut self, root: &'p Expr) -> Result<Prepared<'p, S::Datum>> {
        let mut prepared = Prepared {
            sources: BTreeMap::new(),
            shape: Vec::new(),
            scope: self.layout.units[self.unit()].scope(self.dialect),
        };
        let (mut pending, mut nodes) = (vec![root], Vec::new());
        while let Some(node) = pending.pop() {
            if is_inner(node) {
                let valued = node.operands().iter().enumerate().filter(|(index, _)| !node.inquires(*index));
                pending.extend(valued.map(|(_, operand)| operand).rev());
            } else if !matches!(node.op(), Op::Association(own) if own.has_no_value()) {
                nodes.push(node);
            }
        }
        if self.effects.reversal[0] {
            nodes.reverse();
        }
        let clause = if matches!(root.op(), Op::Intrinsic(_)) { "F2018 15.8" } else { "F2018 10.1.5.1" };
        for node in nodes {
            let source = match node.rank() > 0 && self.is_variable(node) {
                true => Source::Stored(self.places(node)?),
                false => Source::Computed(self.evaluate_array(node)?),
            };
            let shape = source.shape_and_length().0;
            conform(&prepared.shape, shape, clause).map_err(|error| error.at(node.span()))?;
            if !shape.is_empty() {
                prepared.shape = shape.to_vec();
            }
            prepared.sources.insert(Address::of(node), (node, source));
        }
        Ok(prepared)
    }

    fn element(&mut self, root: &'p Expr, prepared: &Prepared<'p, S::Datum>, offset: usize) -> Result<S::Datum> {
        let mut given = Vec::with_capacity(prepared.sources.len());
        for (&address, (node, source)) in &prepared.sources {
            let datum = match source {
                Source::Stored(places) => self.load(node, *places.at(offset)..places.at(offset) + places.length)?,
                Source::Computed(grid) => grid.at(offset).clone(),
            };
            given.push((address, datum));
        }
        self.given_elements(given, root)
    }

    /// Evaluates a node as a scalar. `given` is in the order of its addresses.
    fn given_elements(&mut self, given: Vec<(Address, S::Datum)>, node: &'p Expr) -> Result<S::Datum> {
        let outer = std::mem::replace(&mut self.elements, given);
        let datum = self.assigned(node);
        self.elements = outer;
        datum
    }

    /// With no element, no operation is done, and so none is prohibited. But a compiler may refuse `A/0` or
    /// `ISHFT(A,99)` whatever the size of `A`. So each operation that has a scalar operand is tried on stand-ins.
    fn try_without_elements(&mut self, root: &'p Expr, prepared: &Prepared<'p, S::Datum>) -> Result<()> {
        let scalars = prepared.sources.iter().filter_map(|(&address, (_, source))| match source {
            Source::Computed(grid) if grid.shape.is_empty() => Some((address, grid.elements[0].clone())),
            Source::Computed(_) | Source::Stored(_) => None,
        });
        let scalars: Vec<(Address, S::Datum)> = scalars.collect();
        let mut pending = vec![root];
        while let Some(node) = pending.pop() {
            let arrays: Vec<&Expr> = node.operands().iter().filter(|operand| operand.rank() > 0).collect();
            if !is_inner(node) {
                continue;
            }
            // A function of the program is not tried, since its calls are counted.
            let has_scalar = arrays.len() < node.operands().len() || node.ty() == Type::Character;
            if has_scalar && !node.is_elemental_call() {
                let mut given = scalars.clone();
                for &array in &arrays {
                    given.push((
                        Address::of(array),
                        Value::whole(array.ty(), 1).fitted(prepared.length_of(array)?).into(),
                    ));
                }
                given.sort_by_key(|entry| entry.0);
                self.spend(given.len() as u64)?;
                self.try_aside(|machine| machine.given_elements(given, node))?;
            }
            pending.extend(arrays);
        }
        Ok(())
    }

    fn is_constant(&self, expression: &Expr) -> bool {
        let is_fixed = |role: &Role| matches!(role, Role::Constant { .. } | Role::ArrayConstant { .. } | Role::Index);
        expression.nodes().filter_map(Expr::symbol).all(|id| is_fixed(&self.symbol(id).role))
    }
}

/// Whether a node is evaluated for each element. Scalar arithmetic is too, since it may be part of a region that
/// holds arrays, and the judge must see a region whole.
fn is_inner(node: &Expr) -> bool {
    let is_arithmetic = node.arithmetic().is_some() || matches!(node.op(), Op::Unary(_));
    is_arithmetic || (node.rank() > 0 && node.is_elementwise())
}

impl<Datum> Prepared<'_, Datum> {
    /// The length of each element of a node, which it has even if it has no element.
    fn length_of(&self, node: &Expr) -> Result<usize> {
        if node.ty() != Type::Character {
            return Ok(1);
        }
        if let Some((_, source)) = self.sources.get(&Address::of(node)) {
            return Ok(source.shape_and_length().1);
        }
        let lengths: Vec<usize> =
            limits::recurse(|| node.operands().iter().map(|operand| self.length_of(operand)).collect::<Result<_>>())?;
        match node.op() {
            Op::Intrinsic(intrinsic) => {
                let actual =
                    |index: usize| Some(Actual { ty: node.operands().get(index)?.ty(), length: Some(lengths[index]) });
                Ok(intrinsic.length(&actual).unwrap_or(1))
            }
            Op::Binary(Binary::Concatenate) => crate::run::strings::checked_length(lengths.iter().sum()),
            Op::Call(_) => node
                .length(self.scope)
                .ok_or_else(|| Diagnostic::lacking("an elemental function whose length varies, on arrays,")),
            _ => Ok(lengths[0]),
        }
    }
}
