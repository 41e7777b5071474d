//! A store to an array element, between reads of elements that may or may not be the same one.
//!
//! An optimiser keeps values in registers across a store, and must work out from the subscripts which of them are
//! stale. The subscripts here range over a very small array, so they are equal on some sets and not on others.

use super::{Builder, Built, Purpose};
use fortsmith_engine::{Bound, Dimension, Op, Role, SymbolId, Type, Value, Width};

/// Each element costs an assignment. DATA will not do, since what one set stores would still be there for the next.
const SHAPES: [&[i64]; 3] = [&[2], &[3], &[2, 2]];

const LOWER_BOUNDS: [i64; 4] = [1, 0, -2, 7];

/// An array that assignments have defined.
struct Stored {
    id: SymbolId,
    /// The lower bound of every dimension.
    lower: i64,
    extents: &'static [i64],
    length: usize,
    /// In the order of storage, as they are now.
    elements: Vec<Value>,
}

impl Builder<'_, '_> {
    /// Adds `A(i) = e`, where `e` may read `A` too, and makes the subjects elements of `A`.
    pub(crate) fn store_to_element(&mut self, ty: Type, operators: usize) -> Option<()> {
        let mut array = self.assigned_array(ty)?;
        let (target, offset) = self.any_element(&array)?;
        // What was built before the store would have its old value if it were used again.
        let earlier = self.earlier.len();
        self.subjects = vec![self.any_element(&array)?.0];
        let value = self.expression(ty, operators);
        self.earlier.truncate(earlier);
        self.store(&mut array, (target.clone(), offset), value)?;
        let stored = Built { value: array.elements[offset].clone(), ..target };
        self.subjects = vec![stored, self.any_element(&array)?.0, self.any_element(&array)?.0];
        Some(())
    }

    fn assigned_array(&mut self, ty: Type) -> Option<Stored> {
        let (extents, lower, length) =
            (self.choices.pick(&SHAPES), self.choices.pick(&LOWER_BOUNDS), self.length(None));
        let dimension =
            |extent: &i64| Dimension { lower: Bound::Fixed(lower), upper: Bound::Fixed(lower + extent - 1) };
        let role =
            Role::Variable { dimensions: extents.iter().map(dimension).collect(), initial: Vec::new(), saved: false };
        let (id, size) = (self.declare(Purpose::Array, ty, length, role), extents.iter().product::<i64>());
        let mut array = Stored { id, lower, extents, length, elements: vec![Value::whole(ty, 0); size as usize] };
        for offset in 0..size {
            let (mut rest, mut subscripts) = (offset, Vec::new());
            for extent in extents {
                let subscript = Value::Integer(Width::Eight, lower + rest % extent);
                subscripts.push(self.literal(subscript.convert(self.catalogue.dialect.integer()).ok()?)?);
                rest /= extent;
            }
            let (element, value) = (self.element_at(&array, &subscripts)?, self.operand(ty, None));
            self.store(&mut array, element, value)?;
        }
        Some(array)
    }

    fn store(&mut self, array: &mut Stored, (target, offset): (Built, usize), value: Built) -> Option<()> {
        array.elements[offset] = value.value_when_assigned(target.ty(), array.length)?;
        self.assign(target.expression, value.expression)
    }

    /// An element with new subscripts, and its offset.
    fn any_element(&mut self, array: &Stored) -> Option<(Built, usize)> {
        let subscript = |extent: &i64| self.position_within(array.lower..=array.lower + extent - 1);
        let subscripts: Vec<Built> = array.extents.iter().map(subscript).collect::<Option<_>>()?;
        self.element_at(array, &subscripts)
    }

    fn element_at(&self, array: &Stored, subscripts: &[Built]) -> Option<(Built, usize)> {
        let mut offset = 0;
        for (subscript, extent) in subscripts.iter().zip(array.extents).rev() {
            offset = offset * extent + subscript.value.integer()? - array.lower;
        }
        let subscripts = subscripts.iter().map(|subscript| subscript.expression.clone()).collect();
        let expression = self.scope().build(Op::Element(array.id), subscripts).ok()?;
        Some((Built { expression, value: array.elements[offset as usize].clone() }, offset as usize))
    }
}
