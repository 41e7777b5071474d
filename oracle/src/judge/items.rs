//! Pairs the items that a program printed with those that it should have, and marks each.
//!
//! An array is one result for its shape, type and length, and one more for each element. An element is judged as a
//! scalar is.

use super::Undecided;
use super::marks::{ArrayFault, Fault, Judged, Mark, Place, Reference};
use crate::compiler::Compiler;
use crate::emit::{GivenArray, Output};
use crate::record::Kind;
use fortsmith_engine::{Array, Outcome, PrintedArray, Type, Value};
use std::ops::Range;

/// Each element that differs costs a run of the whole program with ranges. Without a limit, an array whose elements
/// all differ in their last bits would take time in the square of its size.
const MOST_SURVEYS: usize = 256;

/// The items of a run, in order, given how many values it printed and which of them are the elements of each array.
fn in_order(values: usize, arrays: impl Iterator<Item = Range<usize>>) -> Vec<Place> {
    let (mut items, mut next) = (Vec::new(), 0);
    for (index, elements) in arrays.enumerate() {
        items.extend((next..elements.start).map(Place::Value).chain([Place::Array(index)]));
        next = elements.end;
    }
    items.extend((next..values).map(Place::Value));
    items
}

pub(super) fn expected(outcome: &Outcome<'_>) -> Vec<Place> {
    in_order(outcome.printed.len(), outcome.arrays.iter().map(|array| array.elements.clone()))
}

pub(super) fn given(output: &Output) -> Vec<Place> {
    in_order(output.values.len(), output.arrays.iter().map(|array| array.elements.clone()))
}

/// One mark for all the results of an item.
pub(super) fn whole<'o>(outcome: &Outcome<'_>, place: Place, mark: Mark) -> Judged<'o> {
    let elements = if let Place::Array(index) = place { outcome.arrays[index].elements.len() } else { 0 };
    Judged { mark, count: 1 + elements as u64, place, observed: None }
}

/// Marks what one compiler's program wrote for one set.
pub(super) struct Marker<'a, 'c, 'o> {
    pub(super) reference: &'a Reference<'c>,
    pub(super) compiler: &'a Compiler,
    pub(super) output: &'o Output,
    pub(super) set: usize,
    pub(super) is_folded: bool,
}

impl<'o> Marker<'_, '_, 'o> {
    /// Appends the marks of the item that is expected at one place, and was given at the other.
    pub(super) fn mark(&self, expected: Place, given: Place, marks: &mut Vec<Judged<'o>>) {
        let outcome = &self.reference.outcomes[self.set];
        let (ty, length, shape) = match expected {
            Place::Value(item) if let Place::Value(own) = given => {
                return marks.push(self.value(item, &self.output.values[own]));
            }
            Place::Value(item) => (outcome.printed[item].value.ty(), outcome.printed[item].value.length(), &[][..]),
            Place::Array(index) => {
                let array = &outcome.arrays[index];
                (array.expression.ty(), array.length, array.shape.as_slice())
            }
            Place::End => return,
        };
        let given = match given {
            Place::Array(own) => self.output.arrays[own].clone(),
            Place::Value(own) => GivenArray::of_scalar(&self.output.values[own], own),
            Place::End => return,
        };
        let Some((kind, detail)) = difference((ty, length, shape), &given) else {
            if let Place::Array(index) = expected {
                marks.push(Judged { mark: Mark::Exact, count: 1, place: expected, observed: None });
                self.elements(index, &outcome.arrays[index], &given, marks);
            }
            return;
        };
        let mut fault = Fault::new(kind, &detail);
        match expected {
            Place::Value(item) => fault.item = Some(item),
            Place::Array(index) => fault.array = self.array_fault(index, &given, None),
            Place::End => {}
        }
        // A shape or a length may be computed from a value that depends on rounding.
        let mark = match self.reference.doubt_about_items(self.compiler, self.set) {
            Some(doubt) => Mark::Undecided(Undecided::Engine(doubt)),
            None => Mark::Faulty(fault),
        };
        marks.push(whole(outcome, expected, mark));
    }

    fn value(&self, item: usize, observed: &'o Value) -> Judged<'o> {
        let mark = self.reference.mark_value(self.compiler, (self.set, item), observed, self.is_folded);
        Judged { mark, count: 1, place: Place::Value(item), observed: Some(observed) }
    }

    /// Once an element is a violation, those after it that differ are counted with it and not judged.
    fn elements(&self, index: usize, array: &PrintedArray<'_>, given: &GivenArray, marks: &mut Vec<Judged<'o>>) {
        let printed = &self.reference.outcomes[self.set].printed;
        let (mut surveys, mut standing_for_the_rest) = (0, None::<usize>);
        for (item, observed) in array.elements.clone().zip(&self.output.values[given.elements.clone()]) {
            let differs = *observed != printed[item].value;
            if let Some(first) = standing_for_the_rest.filter(|_| differs) {
                marks[first].count += 1;
                continue;
            }
            surveys += usize::from(differs);
            let mut judged = if differs && surveys > MOST_SURVEYS {
                standing_for_the_rest = Some(marks.len());
                let mark = Mark::Undecided(Undecided::TooManyDifferences);
                Judged { mark, count: 1, place: Place::Value(item), observed: Some(observed) }
            } else {
                self.value(item, observed)
            };
            if let Mark::Faulty(fault) = &mut judged.mark {
                fault.array = self.array_fault(index, given, Some(&array.shape));
                if fault.kind != Kind::Inaccurate {
                    standing_for_the_rest = Some(marks.len());
                }
            }
            marks.push(judged);
        }
    }

    /// An output item has no shape of its own, so it takes the `right` one if it has as many elements.
    fn array_fault(&self, index: usize, given: &GivenArray, right: Option<&[usize]>) -> Option<ArrayFault> {
        let natural = |number: &i64| usize::try_from(*number).unwrap_or(0);
        let shape = right.map_or_else(|| given.shape.iter().map(natural).collect(), <[usize]>::to_vec);
        let elements = self.output.values[given.elements.clone()].to_vec();
        let unread = || Array::new(given.ty, 1, vec![0; given.shape.len().max(1)], Vec::new());
        let observed = Array::new(given.ty, natural(&given.length), shape, elements).or_else(unread)?;
        Some(ArrayFault { index, observed })
    }
}

/// How an item differs from the expected type, length and shape, if it does.
fn difference((ty, length, shape): (Type, usize, &[usize]), given: &GivenArray) -> Option<(Kind, String)> {
    let shape: Vec<i64> = shape.iter().map(|&extent| extent as i64).collect();
    let size: i64 = shape.iter().product();
    let in_words = |shape: &[i64]| match shape {
        [] => "a scalar".to_owned(),
        _ => format!("of shape [{}]", shape.iter().map(i64::to_string).collect::<Vec<String>>().join(",")),
    };
    if given.ty != ty {
        Some((Kind::WrongType, format!("the result is of type {}, not {ty}", given.ty)))
    } else if given.is_read_back && given.shape != [size] {
        let count = given.shape.first().filter(|&&count| count >= 0);
        let count = count.map_or("no whole number of".to_owned(), i64::to_string);
        Some((Kind::WrongShape, format!("the output item has {count} elements, not {size}")))
    } else if !given.is_read_back && given.shape != shape {
        Some((Kind::WrongShape, format!("the result is {}, not {}", in_words(&given.shape), in_words(&shape))))
    } else if given.length != length as i64 {
        Some((Kind::WrongType, format!("the result is of length {}, not {length}", given.length)))
    } else {
        None
    }
}
