//! Functions that tell the rank, the extents or the bounds of an array. None looks at an element.

use super::definition::Definition;
use super::elements::Handle;
use super::reduction::DIM;
use super::shapes::{Known, Shape};
use super::signature::*;
use super::transformation::{ArrayCall, Transformation, Work, of_arrays, product};
use crate::diagnostic::Result;

const ARRAY_AND_DIM: &[Argument] = &[inquired("ARRAY", ANY).of(Ranks::Array), DIM];

pub(super) const FAMILY: &[Definition] = &[
    of_arrays(
        &[later("SIZE", Gives::Integer).with_kind()],
        "F2018 16.9 SIZE",
        ARRAY_AND_DIM,
        &Transformation { shape: scalar, value: size, work: Work::Selection },
    ),
    of_arrays(
        &[later("SHAPE", Gives::Integer).with_kind()],
        "F2018 16.9 SHAPE",
        &[inquired("SOURCE", ANY)],
        &by_dimension(|call| tell(call, |_, extent| extent)),
    ),
    // A dimension with no elements runs from 1 to 0, whatever bounds it was declared with.
    of_arrays(
        &[later("LBOUND", Gives::Integer).with_kind()],
        "F2018 16.9 LBOUND",
        ARRAY_AND_DIM,
        &by_dimension(|call| tell(call, |lower, extent| if extent == 0 { 1 } else { lower })),
    )
    .in_group("bounds"),
    of_arrays(
        &[later("UBOUND", Gives::Integer).with_kind()],
        "F2018 16.9 UBOUND",
        ARRAY_AND_DIM,
        &by_dimension(|call| tell(call, |lower, extent| if extent == 0 { 0 } else { lower + extent - 1 })),
    )
    .in_group("bounds"),
    of_arrays(
        &[later("RANK", Gives::Integer)],
        "F2018 16.9 RANK",
        &[Argument { is_data_object: true, ..inquired("A", ANY) }],
        &Transformation {
            shape: scalar,
            value: |call| Ok(vec![call.whole(call.first().grid.shape.len() as i128)?]),
            work: Work::Selection,
        },
    ),
];

fn scalar(known: &Known<'_>) -> Result<Shape> {
    known.dimension(known.first().shape.len()).map(|_| Shape::new())
}

/// A function with one answer for each dimension, or for DIM alone.
const fn by_dimension(value: fn(&mut ArrayCall<'_>) -> Result<Vec<Handle>>) -> Transformation {
    Transformation {
        shape: |known| match known.optional("DIM") {
            Some(_) => scalar(known),
            None => Ok(vec![Some(known.first().shape.len())]),
        },
        value,
        work: Work::Selection,
    }
}

/// `answer` is given the lower bound and the extent of a dimension.
fn tell(call: &mut ArrayCall<'_>, answer: fn(i128, i128) -> i128) -> Result<Vec<Handle>> {
    let array = call.first();
    let dimensions = call.dimension().map_or(0..array.grid.shape.len(), |dimension| dimension..dimension + 1);
    dimensions.map(|at| call.whole(answer(array.lower[at].into(), array.grid.shape[at] as i128))).collect()
}

fn size(call: &mut ArrayCall<'_>) -> Result<Vec<Handle>> {
    let shape = &call.first().grid.shape;
    let size = call.dimension().map_or_else(|| product(shape), |dimension| shape[dimension]);
    Ok(vec![call.whole(size as i128)?])
}
