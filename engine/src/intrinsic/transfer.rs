//! TRANSFER, which reads the storage of one value as another. The strict value is that of a little-endian machine.

use super::Function;
use super::definition::*;
use super::elements::{Handle, KnownArgument};
use super::shapes::{Known, Shape, known_size};
use super::signature::*;
use super::transformation::{ArrayCall, Transformation, Work, needs_shapes};
use crate::diagnostic::{Diagnostic, Result};
use crate::doubt::Doubt;
use crate::types::Type;
use crate::value::Value;

pub(super) const FAMILY: &[Definition] = &[Definition {
    function: Function::Named("TRANSFER"),
    names: &[later("TRANSFER", Gives::Second)],
    clause: "F2018 16.9 TRANSFER",
    class: Class::OfArrays(&Transformation { shape: result_shape, value: of_arrays, work: Work::Selection }),
    arguments: &[required("SOURCE", ANY), inquired("MOLD", ANY), optional("SIZE", INTEGER).control().of(Ranks::Scalar)],
    restriction: unrestricted,
    domain: Domain::Everywhere,
    value: of_scalars,
    underflows: never_underflows,
    is_settled_by: needs_every_argument,
    bound: Bound::ProcessorDependent(|call| {
        (!is_portable(call.arguments[0].ty(), call.result)).then_some(Doubt::Representation)
    }),
    algebra: Algebra::Opaque,
    group: None,
}];

fn of_scalars(call: &Call<'_>) -> Result<Value> {
    let [source, mold] = call.arguments else { return Err(needs_shapes("TRANSFER with SIZE")) };
    read(call.result, source.to_bytes().get(..mold.to_bytes().len()).ok_or_else(too_long)?)
}

/// The bytes in one element.
fn element_size(argument: &KnownArgument) -> Option<usize> {
    if argument.ty == Type::Character { argument.length } else { Some(argument.ty.bytes()) }
}

fn result_shape(known: &Known<'_>) -> Result<Shape> {
    let (source, mold) = (known.first(), known.required("MOLD"));
    let bytes = known_size(&source.shape).zip(element_size(source)).map(|(count, size)| count.saturating_mul(size));
    if !mold.shape.is_empty() && element_size(mold) == Some(0) && bytes.is_some_and(|bytes| bytes > 0) {
        return Err(known.breach("MOLD", "must not be an array of empty strings, unless SOURCE is empty too"));
    }
    if known.optional("SIZE").is_some() {
        let negative = |size: i64| known.breach("SIZE", &format!("is {size}, and no array has a negative size"));
        let checked = |size: i64| usize::try_from(size).map_err(|_| negative(size));
        return Ok(vec![known.integer("SIZE").map(checked).transpose()?]);
    }
    let count = bytes.zip(element_size(mold)).map(|(bytes, size)| bytes.div_ceil(size.max(1)));
    Ok(if mold.shape.is_empty() { Shape::new() } else { vec![count] })
}

fn of_arrays(call: &mut ArrayCall<'_>) -> Result<Vec<Handle>> {
    let source = &call.first().grid;
    let size = call.result.bytes() * call.required("MOLD").length;
    let needed = call.size() * size;
    let (mut bytes, mut unread) = (Vec::new(), source.elements.iter());
    while bytes.len() < needed {
        bytes.extend(call.elements.stored(*unread.next().ok_or_else(too_long)?)?.to_bytes());
    }
    let is_in_doubt = size > 0 && !is_portable(source.ty, call.result);
    let mut elements = Vec::new();
    for offset in 0..call.size() {
        let value = read(call.result, &bytes[offset * size..][..size])?;
        let is_past_ascii = value.text().is_some_and(|text| !text.is_ascii());
        let element = call.elements.constant(value);
        let doubt = if is_in_doubt { Doubt::Representation } else { Doubt::Characters };
        elements.push(call.doubt_if(is_in_doubt || is_past_ascii, element, doubt));
    }
    Ok(elements)
}

/// The standard leaves the rest of such a result to the processor, so there is no likely value to give.
fn too_long() -> Diagnostic {
    Diagnostic::lacking("TRANSFER to a result longer than its source")
}

/// The value that has these bytes, if the engine can hold it.
fn read(ty: Type, bytes: &[u8]) -> Result<Value> {
    let result = Value::from_bytes(ty, bytes);
    if !result.is_finite() {
        return Err(Diagnostic::lacking("TRANSFER to an infinity or a NaN"));
    }
    if result.to_bytes() != bytes {
        return Err(Diagnostic::lacking("TRANSFER to a logical whose bits are neither 0 nor 1"));
    }
    Ok(result)
}

/// Byte order reverses each number, or each part of a complex one, so it cancels between types whose numbers are of
/// one size. The bits of a truth value are the processor's own.
fn is_portable(from: Type, to: Type) -> bool {
    let unit = |ty: Type| ty.precision().map_or(ty, Type::Real).bytes();
    from == to || (unit(from) == unit(to) && !from.is_logical() && !to.is_logical())
}
