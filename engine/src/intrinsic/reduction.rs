//! Functions that combine the elements of an array, or those of each lane along one dimension (F2018 16.2.4).

use super::definition::Definition;
use super::elements::Handle;
use super::products::sum_of_products;
use super::shapes::{Known, Shape};
use super::signature::*;
use super::transformation::{ArrayCall, Lanes, Transformation, Work, of_arrays};
use crate::diagnostic::Result;
use crate::doubt::Doubt;
use crate::operator::Relation;
use crate::types::Type;
use crate::value::Value;

pub(super) const DIM: Argument = optional("DIM", INTEGER).control().of(Ranks::Scalar);
/// DIM, where the function has a second form that lacks it, and has MASK in its place.
pub(super) const DIM_OR_NOT: Argument = Argument { presence: Presence::Overloaded, ..DIM };
pub(super) const MASK: Argument = optional("MASK", LOGICAL);
pub(super) const COMPARABLE: &[Takes] = &[Takes::Or(ORDERED), Takes::Character];

const OF_NUMBERS: &[Argument] = &[required("ARRAY", NUMBER).of(Ranks::Array), DIM_OR_NOT, MASK];
const OF_COMPARABLES: &[Argument] = &[required("ARRAY", COMPARABLE).of(Ranks::Array), DIM_OR_NOT, MASK];
const OF_INTEGERS: &[Argument] = &[required("ARRAY", INTEGER).of(Ranks::Array), DIM_OR_NOT, MASK];
const OF_TRUTHS: &[Argument] = &[required("MASK", LOGICAL).of(Ranks::Array), DIM];

pub(super) const FAMILY: &[Definition] = &[
    of_arrays(
        &[later("SUM", Gives::Same)],
        "F2018 16.9 SUM",
        OF_NUMBERS,
        &reduction(Work::Arithmetic, |call| {
            reduce(call, |call, lane| sum_of_products(call, &lane.iter().map(|&term| vec![term]).collect::<Vec<_>>()))
        }),
    ),
    of_arrays(
        &[later("PRODUCT", Gives::Same)],
        "F2018 16.9 PRODUCT",
        OF_NUMBERS,
        &reduction(Work::Arithmetic, |call| reduce(call, |call, lane| sum_of_products(call, &[lane.to_vec()]))),
    ),
    of_arrays(
        &[later("NORM2", Gives::Same)],
        "F2018 16.9 NORM2",
        &[required("X", REAL).of(Ranks::Array), DIM],
        &reduction(Work::Arithmetic, |call| reduce(call, |call, lane| call.elements.norm(lane, call.result))),
    ),
    of_arrays(
        &[later("MAXVAL", Gives::Same)],
        "F2018 16.9 MAXVAL",
        OF_COMPARABLES,
        &reduction(Work::Selection, |call| reduce(call, |call, lane| extreme(call, lane, Relation::Gt))),
    )
    .in_group("minmaxval"),
    of_arrays(
        &[later("MINVAL", Gives::Same)],
        "F2018 16.9 MINVAL",
        OF_COMPARABLES,
        &reduction(Work::Selection, |call| reduce(call, |call, lane| extreme(call, lane, Relation::Lt))),
    )
    .in_group("minmaxval"),
    of_arrays(
        &[later("IALL", Gives::Same)],
        "F2018 16.9 IALL",
        OF_INTEGERS,
        &reduction(Work::Bits, |call| combine_bits(call, !0, |bits, next| bits & next)),
    ),
    of_arrays(
        &[later("IANY", Gives::Same)],
        "F2018 16.9 IANY",
        OF_INTEGERS,
        &reduction(Work::Bits, |call| combine_bits(call, 0, |bits, next| bits | next)),
    ),
    of_arrays(
        &[later("IPARITY", Gives::Same)],
        "F2018 16.9 IPARITY",
        OF_INTEGERS,
        &reduction(Work::Bits, |call| combine_bits(call, 0, |bits, next| bits ^ next)),
    ),
    // The array of these four is itself their MASK, so what `reduce` hands them is the true elements.
    of_arrays(
        &[later("ALL", Gives::Same)],
        "F2018 16.9 ALL",
        OF_TRUTHS,
        &reduction(Work::Selection, |call| {
            let extent = lanes(call).extent;
            reduce(call, |call, trues| Ok(call.truth(trues.len() == extent)))
        }),
    ),
    of_arrays(
        &[later("ANY", Gives::Same)],
        "F2018 16.9 ANY",
        OF_TRUTHS,
        &reduction(Work::Selection, |call| reduce(call, |call, trues| Ok(call.truth(!trues.is_empty())))),
    ),
    of_arrays(
        &[later("PARITY", Gives::Same)],
        "F2018 16.9 PARITY",
        OF_TRUTHS,
        &reduction(Work::Selection, |call| reduce(call, |call, trues| Ok(call.truth(trues.len() % 2 == 1)))),
    ),
    of_arrays(
        &[later("COUNT", Gives::Integer).with_kind()],
        "F2018 16.9 COUNT",
        OF_TRUTHS,
        &reduction(Work::Selection, |call| reduce(call, |call, trues| call.whole(trues.len() as i128))),
    ),
];

const fn reduction(work: Work, value: fn(&mut ArrayCall<'_>) -> Result<Vec<Handle>>) -> Transformation {
    Transformation { shape: reduced_shape, value, work }
}

fn reduced_shape(known: &Known<'_>) -> Result<Shape> {
    known.conforms("MASK", &known.first().shape)?;
    Ok(known.without_dimension()?.unwrap_or_default())
}

/// The lanes of the first argument along DIM.
pub(super) fn lanes(call: &ArrayCall<'_>) -> Lanes {
    Lanes::along(&call.first().grid.shape, call.dimension())
}

/// One result for each lane, from those of its elements that MASK selects.
fn reduce(
    call: &mut ArrayCall<'_>,
    combine: impl Fn(&mut ArrayCall<'_>, &[Handle]) -> Result<Handle>,
) -> Result<Vec<Handle>> {
    let (array, lanes) = (&call.first().grid.elements, lanes(call));
    let mask = call.mask(array.len())?;
    let selected = |lane: usize| -> Vec<Handle> {
        let offsets = (0..lanes.extent).map(|place| lanes.offset(lane, place));
        offsets.filter(|&offset| mask[offset]).map(|offset| array[offset]).collect()
    };
    (0..call.size()).map(|lane| combine(call, &selected(lane))).collect()
}

/// Integers are held with their signs extended, which each of the three operations keeps so.
fn combine_bits(call: &mut ArrayCall<'_>, identity: i64, combine: fn(i64, i64) -> i64) -> Result<Vec<Handle>> {
    reduce(call, |call, lane| {
        let bits = call.integers(lane)?.into_iter().fold(identity, combine);
        call.whole(bits.into())
    })
}

/// The element that no other `beats`.
fn extreme(call: &mut ArrayCall<'_>, lane: &[Handle], beats: Relation) -> Result<Handle> {
    let is_greatest = beats == Relation::Gt;
    let Some((&first, rest)) = lane.split_first() else { return Ok(extreme_of_nothing(call, is_greatest)) };
    if call.result.precision().is_some() {
        return call.elements.extreme(lane, is_greatest);
    }
    rest.iter().try_fold(first, |best, &next| {
        Ok(if call.elements.holds(beats, next, best, call.result)? { next } else { best })
    })
}

/// The far end of the type. For strings, the standard fixes the first character of the collating sequence but not the
/// last, since it does not say how many there are.
fn extreme_of_nothing(call: &mut ArrayCall<'_>, is_greatest: bool) -> Handle {
    if call.result != Type::Character {
        return call.elements.limit(call.result, is_greatest);
    }
    let length = call.first().grid.length;
    let character = if is_greatest { u8::MIN } else { u8::MAX };
    let string = call.elements.constant(Value::Character(vec![character; length].into()));
    call.doubt_if(!is_greatest && length > 0, string, Doubt::Characters)
}
