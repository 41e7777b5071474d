//! Functions that tell where in an array an element lies. They count from 1, whatever the array's bounds.

use super::definition::Definition;
use super::elements::Handle;
use super::reduction::{COMPARABLE, DIM_OR_NOT, MASK, lanes};
use super::shapes::{Known, Shape};
use super::signature::*;
use super::transformation::{ArrayCall, Lanes, Transformation, Work, of_arrays};
use crate::diagnostic::Result;
use crate::operator::Relation;
use crate::promotion::by_kind;

const BACK: Argument = Argument { follows_kind: true, ..optional("BACK", LOGICAL).of(Ranks::Scalar) };
const OF_COMPARABLES: &[Argument] = &[required("ARRAY", COMPARABLE).of(Ranks::Array), DIM_OR_NOT, MASK, BACK];

pub(super) const FAMILY: &[Definition] = &[
    of_arrays(
        &[later("MAXLOC", Gives::Integer).with_kind()],
        "F2018 16.9 MAXLOC",
        OF_COMPARABLES,
        &location(|call| locate(call, |call, candidates| first_extreme(call, candidates, Relation::Gt))),
    )
    .in_group("minmaxloc"),
    of_arrays(
        &[later("MINLOC", Gives::Integer).with_kind()],
        "F2018 16.9 MINLOC",
        OF_COMPARABLES,
        &location(|call| locate(call, |call, candidates| first_extreme(call, candidates, Relation::Lt))),
    )
    .in_group("minmaxloc"),
    of_arrays(
        &[later("FINDLOC", Gives::Integer).with_kind()],
        "F2018 16.9 FINDLOC",
        &[
            required("ARRAY", ANY).of(Ranks::Array),
            required("VALUE", MATCHING).of(Ranks::Scalar),
            DIM_OR_NOT,
            MASK,
            BACK,
        ],
        &location(|call| locate(call, first_match)),
    ),
];

/// An element that MASK selects.
#[derive(Clone, Copy)]
struct Candidate {
    element: Handle,
    /// Its place in its lane, counted from zero.
    place: usize,
}

const fn location(value: fn(&mut ArrayCall<'_>) -> Result<Vec<Handle>>) -> Transformation {
    Transformation { shape: location_shape, value, work: Work::Selection }
}

fn location_shape(known: &Known<'_>) -> Result<Shape> {
    let shape = &known.first().shape;
    known.conforms("MASK", shape)?;
    Ok(known.without_dimension()?.unwrap_or_else(|| vec![Some(shape.len())]))
}

/// The subscripts of what `search` finds, and zero where it finds nothing. With BACK, it is given the candidates
/// last first.
fn locate(
    call: &mut ArrayCall<'_>,
    search: fn(&mut ArrayCall<'_>, &[Candidate]) -> Result<Option<Candidate>>,
) -> Result<Vec<Handle>> {
    let (array, lanes) = (&call.first().grid, lanes(call));
    let mask = call.mask(array.elements.len())?;
    let is_backward = call.optional("BACK").map_or(Ok(false), |back| call.truths(&back.elements).map(|own| own[0]))?;
    let place_in = |call: &mut ArrayCall<'_>, lane: usize| -> Result<Option<usize>> {
        let places = (0..lanes.extent).filter(|&place| mask[lanes.offset(lane, place)]);
        let mut candidates: Vec<Candidate> =
            places.map(|place| Candidate { element: array.elements[lanes.offset(lane, place)], place }).collect();
        if is_backward {
            candidates.reverse();
        }
        Ok(search(call, &candidates)?.map(|found| found.place))
    };
    let places: Vec<Option<usize>> = if call.dimension().is_some() {
        (0..call.size()).map(|lane| place_in(call, lane)).collect::<Result<_>>()?
    } else {
        let offset = place_in(call, 0)?;
        let along = |dimension: usize| offset.map(|offset| Lanes::along(&array.shape, Some(dimension)).find(offset).1);
        (0..array.shape.len()).map(along).collect()
    };
    places.into_iter().map(|place| call.whole(place.map_or(0, |place| place as i128 + 1))).collect()
}

/// The first that no other `beats`.
fn first_extreme(call: &mut ArrayCall<'_>, candidates: &[Candidate], beats: Relation) -> Result<Option<Candidate>> {
    let Some((&first, rest)) = candidates.split_first() else { return Ok(None) };
    let (mut best, ty) = (first, call.first().grid.ty);
    for &next in rest {
        if call.elements.holds(beats, next.element, best.element, ty)? {
            best = next;
        }
    }
    Ok(Some(best))
}

/// The first that equals VALUE as the operator `==` or .EQV. would have it: in the wider of two types, and with the
/// shorter of two strings padded.
fn first_match(call: &mut ArrayCall<'_>, candidates: &[Candidate]) -> Result<Option<Candidate>> {
    let value = call.required("VALUE");
    let (sought, common) = (value.elements[0], by_kind(call.first().grid.ty, value.ty));
    for &candidate in candidates {
        call.elements.spend(value.length as u64 / 8)?;
        let is_match = if common.is_logical() {
            call.elements.value(candidate.element)?.is_true() == call.elements.value(sought)?.is_true()
        } else {
            call.elements.holds(Relation::Eq, candidate.element, sought, common)?
        };
        if is_match {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}
