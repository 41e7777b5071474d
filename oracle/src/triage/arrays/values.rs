//! Array values as reduction needs them: plain ones, and old ones in a new shape.

use fortsmith_engine::{Array, Real, Type, Value};

/// The plain value of a type at this place in a count from zero: 1, 2, 3; `a`, `b`, `c`; true, false, true.
pub(super) fn counted(ty: Type, length: usize, place: usize) -> Value {
    // The narrowest integer holds them all.
    const NUMBERS: usize = 99;
    const LETTERS: usize = 26;
    match ty {
        Type::Character => {
            let letter = |column: usize| b'a' + ((place + column) % LETTERS) as u8;
            Value::Character((0..length).map(letter).collect::<Vec<u8>>().into())
        }
        Type::Logical(width) => Value::Logical(width, place.is_multiple_of(2)),
        _ => Value::whole(ty, (place % NUMBERS + 1) as i8),
    }
}

/// An array of plain values, of which the first is at the place `start` of their count.
pub(super) fn plain(ty: Type, length: usize, shape: &[usize], start: usize) -> Option<Array> {
    let elements = (0..size(shape)?).map(|offset| counted(ty, length, start + offset)).collect();
    Array::new(ty, length, shape.to_vec(), elements)
}

/// The number of elements, if an array may have so many.
fn size(shape: &[usize]) -> Option<usize> {
    let size = shape.iter().try_fold(1_usize, |size, &extent| size.checked_mul(extent))?;
    (size <= fortsmith_engine::limits::ARRAY_ELEMENTS).then_some(size)
}

pub(super) fn with_elements(array: &Array, elements: Vec<Value>) -> Option<Array> {
    Array::new(array.ty(), array.length(), array.shape().to_vec(), elements)
}

/// The same elements in the same order, as many as the shape takes, and then plain ones.
pub(super) fn reshaped(array: &Array, shape: &[usize]) -> Option<Array> {
    let element = |offset: usize| {
        array.elements().get(offset).cloned().unwrap_or_else(|| counted(array.ty(), array.length(), offset))
    };
    Array::new(array.ty(), array.length(), shape.to_vec(), (0..size(shape)?).map(element).collect())
}

/// The first corner of an array, or its last, in a shape of the same rank. What the array lacks is plain.
pub(super) fn corner(array: &Array, shape: &[usize], is_last: bool) -> Option<Array> {
    let old_offset = |mut offset: usize| {
        let (mut old, mut step) = (0, 1);
        for (&from, &to) in array.shape().iter().zip(shape) {
            let place = offset % to + if is_last { from.saturating_sub(to) } else { 0 };
            (place < from).then_some(())?;
            (old, step, offset) = (old + place * step, step * from, offset / to);
        }
        Some(old)
    };
    let element = |offset: usize| match old_offset(offset) {
        Some(old) => array.elements()[old].clone(),
        None => counted(array.ty(), array.length(), offset),
    };
    Array::new(array.ty(), array.length(), shape.to_vec(), (0..size(shape)?).map(element).collect())
}

/// The part of an array in which one subscript has its value at this place, counted from 0. The count goes round if
/// there are too few.
pub(super) fn without_dimension(array: &Array, dimension: usize, plane: usize) -> Option<Array> {
    let mut shape = array.shape().to_vec();
    let extent = *shape.get(dimension)?;
    shape.remove(dimension);
    let step: usize = shape[..dimension].iter().product();
    let is_in_plane = |(offset, _): &(usize, &Value)| offset / step % extent == plane % extent;
    let kept: Vec<Value> = array.elements().iter().enumerate().filter(is_in_plane).map(|own| own.1.clone()).collect();
    reshaped(&Array::new(array.ty(), array.length(), vec![kept.len()], kept)?, &shape)
}

/// A matrix with its rows for columns.
pub(super) fn transposed(array: &Array) -> Option<Array> {
    let &[rows, columns] = array.shape() else { return None };
    let element = |offset: usize| array.elements()[offset / columns + offset % columns * rows].clone();
    Array::new(array.ty(), array.length(), vec![columns, rows], (0..rows * columns).map(element).collect())
}

/// One element as a scalar. The count goes round if there are too few.
pub(super) fn element(array: &Array, offset: usize) -> Array {
    let own = offset.checked_rem(array.elements().len()).map(|offset| array.elements()[offset].clone());
    own.unwrap_or_else(|| counted(array.ty(), array.length(), 0)).into()
}

pub(super) fn integers(array: &Array) -> Option<Vec<i64>> {
    array.elements().iter().map(Value::integer).collect()
}

/// These numbers in the kind of an array: a scalar if that is one, and otherwise a vector.
pub(super) fn numbers_like(array: &Array, numbers: &[i64]) -> Option<Array> {
    let Type::Integer(width) = array.ty() else { return None };
    let fitting = |&number: &i64| (number.unsigned_abs() <= width.largest() as u64).then_some(number);
    let elements = numbers.iter().map(|number| Some(Value::Integer(width, fitting(number)?))).collect::<Option<_>>()?;
    Array::new(array.ty(), 1, if array.rank() == 0 { Vec::new() } else { vec![numbers.len()] }, elements)
}

/// Values of one type, each once and in rising order. To count them keeps their ties and their order.
pub(super) struct Ranking(Vec<Value>);

impl Ranking {
    pub(super) fn of<'v>(values: impl Iterator<Item = &'v Value>) -> Ranking {
        let mut values: Vec<Value> = values.cloned().collect();
        values.sort_by(order);
        values.dedup();
        Ranking(values)
    }

    /// An array of the ranked values, counted in another type.
    pub(super) fn counted(&self, array: &Array, ty: Type, length: usize) -> Option<Array> {
        let place = |value: &Value| self.0.partition_point(|known| order(known, value).is_lt());
        let elements = array.elements().iter().map(|value| counted(ty, length, place(value))).collect();
        Array::new(ty, length, array.shape().to_vec(), elements)
    }

    /// The same for real numbers that are to be integers, where each keeps its sign too.
    pub(super) fn signed(&self, array: &Array, ty: Type) -> Option<Array> {
        let below = |value: &Value| self.0.partition_point(|known| order(known, value).is_lt()) as i64;
        let is_negative = |value: &Value| !value.is_zero() && value.parts().any(Real::has_minus_sign);
        let negatives = self.0.iter().filter(|value| is_negative(value)).count() as i64;
        let number = |value: &Value| match below(value) - negatives {
            _ if value.is_zero() => 0,
            place if is_negative(value) => place,
            place => place + 1,
        };
        let element = |value: &Value| Some(Value::whole(ty, number(value).try_into().ok()?));
        Array::new(ty, 1, array.shape().to_vec(), array.elements().iter().map(element).collect::<Option<_>>()?)
    }
}

fn order(left: &Value, right: &Value) -> std::cmp::Ordering {
    let by_parts = left.parts().zip(right.parts()).map(|(left, right)| left.to_f64().total_cmp(&right.to_f64()));
    let by_number = by_parts.fold(left.integer().cmp(&right.integer()), std::cmp::Ordering::then);
    by_number.then_with(|| left.to_bytes().cmp(&right.to_bytes()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use fortsmith_engine::Dialect;

    #[test]
    fn a_part_of_a_matrix_keeps_its_elements_in_their_places() {
        // Its columns are 1 2, 3 4 and 5 6.
        let matrix = plain(Dialect::F2018.integer(), 1, &[2, 3], 0).unwrap();
        for (part, elements) in [
            (corner(&matrix, &[1, 2], false), vec![1, 3]),
            (corner(&matrix, &[1, 2], true), vec![4, 6]),
            (without_dimension(&matrix, 0, 0), vec![1, 3, 5]),
            (without_dimension(&matrix, 1, 0), vec![1, 2]),
            (without_dimension(&matrix, 1, 2), vec![5, 6]),
        ] {
            assert_eq!(integers(&part.unwrap()), Some(elements));
        }
    }
}
