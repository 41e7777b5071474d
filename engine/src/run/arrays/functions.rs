//! References to the intrinsic functions that take or give arrays as wholes.

use crate::array::Grid;
use crate::diagnostic::{Diagnostic, Result};
use crate::doubt::Doubt;
use crate::intrinsic::{ArrayArgument, Elements, Handle, Intrinsic};
use crate::operator::Relation;
use crate::run::machine::{Machine, Semantics};
use crate::tree::{self, Expr, Op};
use crate::types::Type;
use crate::value::Value;

/// An element and its type.
pub(crate) type Typed<Datum> = (Datum, Type);

/// What a semantics must say of the functions of arrays. [`Elements`] describes each operation.
pub(crate) trait Reductions<Datum> {
    fn stored(&mut self, element: &Typed<Datum>) -> Result<Value>;
    fn holds(&mut self, relation: Relation, sides: [&Typed<Datum>; 2], common: Type) -> Result<bool>;
    fn extreme(&mut self, elements: &[&Typed<Datum>], is_greatest: bool) -> Result<Datum>;
    fn limit(&mut self, ty: Type, is_negative: bool) -> Datum;
    fn conjugate(datum: &Datum) -> Datum;
    /// There is a term, and each term has a factor.
    fn sum_of_products(&mut self, terms: &[Vec<&Typed<Datum>>], ty: Type) -> Result<Datum>;
    fn norm(&mut self, elements: &[&Typed<Datum>], ty: Type) -> Result<Datum>;
    fn in_doubt(&mut self, datum: Datum, doubt: Doubt) -> Datum;

    /// Says whether what is evaluated from now on goes into a sum that a processor may fuse it with. Gives what was
    /// said before.
    fn set_fusing(&mut self, _is_fusing: bool) -> bool {
        false
    }
}

/// The elements of one reference: those of its arguments, and those that it makes.
struct Arena<'m, 'p, S: Semantics<'p>> {
    machine: &'m mut Machine<'p, S>,
    elements: Vec<Typed<S::Datum>>,
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(in crate::run) fn transform(&mut self, function: &Intrinsic, reference: &'p Expr) -> Result<Grid<S::Datum>> {
        let outer = self.semantics.set_fusing(true);
        self.semantics.set_fusing(outer || function.may_fuse());
        let mut arena = Arena { machine: self, elements: Vec::new() };
        let operands = reference.operands().iter().enumerate();
        let arguments = operands.map(|(index, operand)| arena.argument(operand, function.inquires(index)));
        let arguments = arguments.collect::<Result<Vec<Option<ArrayArgument>>>>();
        arena.machine.semantics.set_fusing(outer);
        let result = arena.apply(function, reference, arguments?)?;
        Ok(result.map(|handle| arena.elements[handle.0].0.clone()))
    }
}

impl<'p, S: Semantics<'p>> Arena<'_, 'p, S> {
    /// `None` for an array that is only asked about, and has no shape: it is not allocated, or has assumed size.
    fn argument(&mut self, operand: &'p Expr, is_inquired: bool) -> Result<Option<ArrayArgument>> {
        if let Op::Name(id) = *operand.op() {
            self.machine.check_is_present(id)?;
        }
        let grid = if !is_inquired {
            self.machine.evaluate_array(operand)?.map(|datum| self.add(datum, operand.ty()))
        } else if let Op::Name(id) = *operand.op()
            && let symbol = self.machine.symbol(id)
            && (symbol.is_assumed_size() || (symbol.is_allocatable() && !self.machine.slot(id).is_ready))
        {
            return Ok(None);
        } else {
            self.machine.outline(operand)?
        };
        Ok(Some(ArrayArgument { grid, lower: self.machine.lower_bounds(operand) }))
    }

    /// An array with no shape may still be asked what does not depend on its shape: its rank, or its first extent if
    /// only the last is assumed. So it is given two different shapes, and the answers must agree.
    fn apply(
        &mut self,
        function: &Intrinsic,
        reference: &Expr,
        given: Vec<Option<ArrayArgument>>,
    ) -> Result<Grid<Handle>> {
        let shapeless = given.iter().position(Option::is_none);
        let mut arguments: Vec<ArrayArgument> = Vec::new();
        for (argument, operand) in given.into_iter().zip(reference.operands()) {
            arguments.push(argument.unwrap_or_else(|| self.supposed(operand, 1)));
        }
        let result = function.transform(&arguments, reference.ty(), self)?;
        let Some(place) = shapeless else { return Ok(result) };
        let operand = &reference.operands()[place];
        arguments[place] = self.supposed(operand, 2);
        let other = function.transform(&arguments, reference.ty(), self)?;
        if result.clone().try_map(|own| self.stored(own))? == other.try_map(|own| self.stored(own))? {
            return Ok(result);
        }
        let symbol = self.machine.symbol(operand.symbol().expect("only a name can lack a shape"));
        let state = if symbol.is_allocatable() { "is not allocated" } else { "has assumed size" };
        let message = format!("{} {state}, so {} cannot be asked this of it", symbol.name, function.name());
        Err(Diagnostic::new(function.later_clause(), message))
    }

    /// A name that has no shape, with `guess` for each extent, bound and length that it lacks.
    fn supposed(&self, name: &Expr, guess: i64) -> ArrayArgument {
        let id = name.symbol().expect("only a name can lack a shape");
        let symbol = self.machine.symbol(id);
        let mut bounds = vec![(guess, 2 * guess - 1); name.rank()];
        if symbol.is_assumed_size() {
            bounds.clone_from(&self.machine.slot(id).bounds);
            bounds.last_mut().into_iter().for_each(|last| last.1 = last.0.saturating_add(guess));
        }
        let length = if symbol.is_allocatable() {
            symbol.length.unwrap_or(guess as usize)
        } else {
            self.machine.slot(id).length
        };
        let shape = bounds.iter().copied().map(tree::extent).collect();
        let lower = bounds.iter().map(|&(lower, upper)| if lower <= upper { lower } else { 1 }).collect();
        ArrayArgument { grid: Grid { ty: name.ty(), length, shape, elements: Vec::new() }, lower }
    }

    fn add(&mut self, datum: S::Datum, ty: Type) -> Handle {
        self.elements.push((datum, ty));
        Handle(self.elements.len() - 1)
    }
}

fn pick<'e, Datum>(elements: &'e [Typed<Datum>], handles: &[Handle]) -> Vec<&'e Typed<Datum>> {
    handles.iter().map(|handle| &elements[handle.0]).collect()
}

impl<'p, S: Semantics<'p>> Elements for Arena<'_, 'p, S> {
    fn constant(&mut self, value: Value) -> Handle {
        self.machine.left_ascii |= value.text().is_some_and(|text| !text.is_ascii());
        let ty = value.ty();
        self.add(value.into(), ty)
    }

    fn value(&mut self, element: Handle) -> Result<Value> {
        self.machine.semantics.settle(self.elements[element.0].0.clone())
    }

    fn stored(&mut self, element: Handle) -> Result<Value> {
        self.machine.semantics.stored(&self.elements[element.0])
    }

    fn holds(&mut self, relation: Relation, left: Handle, right: Handle, common: Type) -> Result<bool> {
        if common.precision().is_none() {
            return Ok(relation.between(&self.value(left)?.convert(common)?, &self.value(right)?.convert(common)?));
        }
        self.machine.semantics.holds(relation, [&self.elements[left.0], &self.elements[right.0]], common)
    }

    fn extreme(&mut self, elements: &[Handle], is_greatest: bool) -> Result<Handle> {
        let datum = self.machine.semantics.extreme(&pick(&self.elements, elements), is_greatest)?;
        Ok(self.add(datum, self.elements[elements[0].0].1))
    }

    fn limit(&mut self, ty: Type, is_negative: bool) -> Handle {
        let datum = self.machine.semantics.limit(ty, is_negative);
        self.add(datum, ty)
    }

    fn conjugate(&mut self, element: Handle) -> Handle {
        let (datum, ty) = &self.elements[element.0];
        if ty.is_complex() { self.add(S::conjugate(datum), *ty) } else { element }
    }

    fn sum_of_products(&mut self, terms: &[Vec<Handle>], ty: Type) -> Result<Handle> {
        if terms.is_empty() {
            return Ok(self.constant(Value::whole(ty, 0)));
        }
        let one = [(Value::whole(ty, 1).into(), ty)];
        let factors = |term: &Vec<Handle>| if term.is_empty() { vec![&one[0]] } else { pick(&self.elements, term) };
        let datum = self.machine.semantics.sum_of_products(&terms.iter().map(factors).collect::<Vec<_>>(), ty)?;
        Ok(self.add(datum, ty))
    }

    fn norm(&mut self, elements: &[Handle], ty: Type) -> Result<Handle> {
        let datum = self.machine.semantics.norm(&pick(&self.elements, elements), ty)?;
        Ok(self.add(datum, ty))
    }

    fn doubt(&mut self, element: Handle, doubt: Doubt) -> Handle {
        let (datum, ty) = self.elements[element.0].clone();
        let datum = self.machine.semantics.in_doubt(datum, doubt);
        self.add(datum, ty)
    }

    fn spend(&mut self, operations: u64) -> Result<()> {
        self.machine.spend(operations)
    }
}
