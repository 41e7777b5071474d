//! Functions that make an array out of the elements of others, and compute nothing.

use super::definition::Definition;
use super::elements::Handle;
use super::reduction::DIM;
use super::shapes::{Known, Shape, known_size};
use super::signature::*;
use super::transformation::{ArrayCall, Lanes, Transformation, Work, of_arrays};
use crate::diagnostic::{Diagnostic, Result};
use crate::types::Type;
use crate::value::Value;

const ARRAY: Argument = required("ARRAY", ANY).of(Ranks::Array);

pub(super) const FAMILY: &[Definition] = &[
    of_arrays(
        &[later("RESHAPE", Gives::Same)],
        "F2018 16.9 RESHAPE",
        &[
            required("SOURCE", ANY).of(Ranks::Array),
            required("SHAPE", INTEGER).control().of(Ranks::Vector),
            optional("PAD", SAME).of(Ranks::Array),
            optional("ORDER", INTEGER).control().of(Ranks::Vector),
        ],
        &moving(reshaped, reshape),
    ),
    of_arrays(
        &[later("TRANSPOSE", Gives::Same)],
        "F2018 16.9 TRANSPOSE",
        &[required("MATRIX", ANY).of(Ranks::Matrix)],
        &moving(|known| Ok(known.first().shape.iter().rev().copied().collect()), transpose),
    ),
    of_arrays(
        &[later("SPREAD", Gives::Same)],
        "F2018 16.9 SPREAD",
        &[
            required("SOURCE", ANY),
            Argument { presence: Presence::Required, ..DIM },
            required("NCOPIES", INTEGER).control().of(Ranks::Scalar),
        ],
        &moving(spread_shape, spread),
    ),
    of_arrays(
        &[later("PACK", Gives::Same)],
        "F2018 16.9 PACK",
        &[ARRAY, required("MASK", LOGICAL), optional("VECTOR", SAME).of(Ranks::Vector)],
        &moving(packed, pack),
    ),
    of_arrays(
        &[later("UNPACK", Gives::Same)],
        "F2018 16.9 UNPACK",
        &[
            required("VECTOR", ANY).of(Ranks::Vector),
            required("MASK", LOGICAL).of(Ranks::Array),
            required("FIELD", SAME),
        ],
        &moving(unpacked, unpack),
    ),
    of_arrays(
        &[later("CSHIFT", Gives::Same)],
        "F2018 16.9 CSHIFT",
        &[ARRAY, required("SHIFT", INTEGER), DIM],
        &moving(shifted, |call| shift(call, |lanes, _, from| Source::Place(from.rem_euclid(lanes.extent as i128)))),
    ),
    of_arrays(
        &[later("EOSHIFT", Gives::Same)],
        "F2018 16.9 EOSHIFT",
        &[ARRAY, required("SHIFT", INTEGER), optional("BOUNDARY", SAME), DIM],
        &moving(shifted, shift_end_off),
    ),
];

const fn moving(
    shape: fn(&Known<'_>) -> Result<Shape>,
    value: fn(&mut ArrayCall<'_>) -> Result<Vec<Handle>>,
) -> Transformation {
    Transformation { shape, value, work: Work::Selection }
}

fn reshaped(known: &Known<'_>) -> Result<Shape> {
    // The size must be a constant expression. The engine does not find the value of every one that is, so it cannot
    // call the others invalid.
    let unknown = || Diagnostic::lacking("RESHAPE with a SHAPE whose size is not plainly a constant");
    let rank = known.required("SHAPE").shape[0].ok_or_else(unknown)?;
    if rank == 0 {
        return Err(known.breach("SHAPE", "must have an element"));
    }
    known.check_rank(rank)?;
    check_order(known, rank)?;
    let Some(extents) = known.integers("SHAPE") else { return Ok(vec![None; rank]) };
    let negative = |extent: i64| known.breach("SHAPE", &format!("has the negative element {extent}"));
    let checked = |&extent: &i64| usize::try_from(extent).map(Some).map_err(|_| negative(extent));
    let shape: Shape = extents.iter().map(checked).collect::<Result<_>>()?;
    let has_no_pad = known.optional("PAD").is_none_or(|pad| known_size(&pad.shape) == Some(0));
    match (known_size(&known.first().shape), known_size(&shape)) {
        (Some(size), Some(needed)) if size < needed && has_no_pad => Err(too_few(known, "SOURCE", size, needed)),
        _ => Ok(shape),
    }
}

fn check_order(known: &Known<'_>, rank: usize) -> Result<()> {
    if let Some(size) = known.optional("ORDER").and_then(|order| order.shape[0]).filter(|&size| size != rank) {
        return Err(known.breach("ORDER", &format!("must have the size of SHAPE, which is {rank}, not {size}")));
    }
    if known.integers("ORDER").is_some_and(|order| !(1..=rank as i64).all(|dim| order.contains(&dim))) {
        return Err(known.breach("ORDER", &format!("must hold each number from 1 to {rank}")));
    }
    Ok(())
}

fn too_few(known: &Known<'_>, keyword: &str, size: usize, needed: usize) -> Diagnostic {
    known.breach(keyword, &format!("has too few elements: {size}, where the result takes {needed}"))
}

fn reshape(call: &mut ArrayCall<'_>) -> Result<Vec<Handle>> {
    let (source, shape) = (&call.first().grid.elements, call.shape);
    let pad = call.optional("PAD").map_or(&[][..], |pad| &pad.elements);
    // The dimensions, from the one whose subscript varies fastest as the result is filled.
    let order: Vec<usize> = match call.known.integers("ORDER") {
        Some(order) => order.iter().map(|&dim| dim as usize - 1).collect(),
        None => (0..shape.len()).collect(),
    };
    let slowest_first: Vec<Lanes> = order.iter().rev().map(|&dimension| Lanes::along(shape, Some(dimension))).collect();
    let element = |offset: usize| {
        let turn = slowest_first.iter().fold(0, |turn, lanes| turn * lanes.extent + lanes.find(offset).1);
        source.get(turn).copied().unwrap_or_else(|| pad[(turn - source.len()) % pad.len()])
    };
    Ok((0..call.size()).map(element).collect())
}

fn transpose(call: &mut ArrayCall<'_>) -> Result<Vec<Handle>> {
    let matrix = &call.first().grid;
    let (rows, columns) = (matrix.shape[0], matrix.shape[1]);
    Ok((0..call.size()).map(|offset| matrix.elements[offset / columns + rows * (offset % columns)]).collect())
}

fn spread_shape(known: &Known<'_>) -> Result<Shape> {
    let source = &known.first().shape;
    let rank = source.len() + 1;
    // A scalar gives a vector, so its DIM can only be 1.
    let dimension = known.dimension(rank)?.or((rank == 1).then_some(0));
    known.check_rank(rank)?;
    let copies = known.integer("NCOPIES").map(|copies| copies.max(0) as usize);
    Ok(dimension.map_or(vec![None; rank], |at| [&source[..at], &[copies], &source[at..]].concat()))
}

/// Each lane along the new dimension is made of one element of the source.
fn spread(call: &mut ArrayCall<'_>) -> Result<Vec<Handle>> {
    let lanes = Lanes::along(call.shape, call.dimension());
    Ok((0..call.size()).map(|offset| call.first().grid.elements[lanes.find(offset).0]).collect())
}

fn packed(known: &Known<'_>) -> Result<Shape> {
    known.conforms("MASK", &known.first().shape)?;
    Ok(vec![known.optional("VECTOR").and_then(|vector| vector.shape[0])])
}

fn pack(call: &mut ArrayCall<'_>) -> Result<Vec<Handle>> {
    let array = &call.first().grid.elements;
    let mask = call.mask(array.len())?;
    let mut packed: Vec<Handle> = (0..array.len()).filter(|&offset| mask[offset]).map(|offset| array[offset]).collect();
    if let Some(vector) = call.optional("VECTOR").map(|vector| &vector.elements) {
        let rest = vector.get(packed.len()..);
        packed.extend(rest.ok_or_else(|| too_few(call.known, "VECTOR", vector.len(), packed.len()))?);
    }
    Ok(packed)
}

fn unpacked(known: &Known<'_>) -> Result<Shape> {
    let shape = &known.required("MASK").shape;
    known.conforms("FIELD", shape)?;
    Ok(shape.clone())
}

fn unpack(call: &mut ArrayCall<'_>) -> Result<Vec<Handle>> {
    let (vector, field) = (&call.first().grid.elements, call.required("FIELD"));
    let mask = call.mask(call.size())?;
    let chosen: Vec<usize> = (0..mask.len()).filter(|&offset| mask[offset]).collect();
    if vector.len() < chosen.len() {
        return Err(too_few(call.known, "VECTOR", vector.len(), chosen.len()));
    }
    let mut unpacked: Vec<Handle> = (0..mask.len()).map(|offset| *field.at(offset)).collect();
    chosen.into_iter().zip(vector).for_each(|(offset, &element)| unpacked[offset] = element);
    Ok(unpacked)
}

/// SHIFT and BOUNDARY have one element for each lane, or one for all.
fn shifted(known: &Known<'_>) -> Result<Shape> {
    let shape = &known.first().shape;
    let lanes = known.without_dimension()?.unwrap_or_else(|| shape[1..].to_vec());
    known.conforms("SHIFT", &lanes)?;
    known.conforms("BOUNDARY", &lanes)?;
    Ok(shape.clone())
}

/// Where an element of a shifted lane comes from.
enum Source {
    Place(i128),
    Boundary(Handle),
}

/// `source` is given a lane, and the place that the shift points at, which may lie far outside it.
fn shift(call: &mut ArrayCall<'_>, source: impl Fn(Lanes, usize, i128) -> Source) -> Result<Vec<Handle>> {
    let array = &call.first().grid;
    let lanes = Lanes::along(&array.shape, call.dimension().or(Some(0)));
    let shifts = call.integers(&call.required("SHIFT").elements)?;
    let element = |offset: usize| {
        let (lane, place) = lanes.find(offset);
        let distance = if let [only] = shifts[..] { only } else { shifts[lane] };
        match source(lanes, lane, place as i128 + i128::from(distance)) {
            Source::Place(from) => array.elements[lanes.offset(lane, from as usize)],
            Source::Boundary(element) => element,
        }
    };
    Ok((0..call.size()).map(element).collect())
}

fn shift_end_off(call: &mut ArrayCall<'_>) -> Result<Vec<Handle>> {
    let default = call.elements.constant(match call.result {
        Type::Character => Value::Character(vec![b' '; call.first().grid.length].into()),
        Type::Integer(_) | Type::Real(_) | Type::Complex(_) | Type::Logical(_) => Value::whole(call.result, 0),
    });
    let boundary = call.optional("BOUNDARY");
    shift(call, |lanes, lane, from| {
        if (0..lanes.extent as i128).contains(&from) {
            Source::Place(from)
        } else {
            Source::Boundary(boundary.map_or(default, |boundary| *boundary.at(lane)))
        }
    })
}
