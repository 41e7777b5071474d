//! The printed items of a case as wholes: an array is one item, though each of its elements is a result.

use crate::cases::Context;
use crate::compiler::Compiler;
use crate::judge::{Fault, Reference};
use fortsmith_engine::{Array, Case, Expr, Value};
use std::ops::Range;

/// What one execution of an output item gives, on a case's first set.
#[derive(Clone)]
pub(in crate::triage) struct Item<'c> {
    pub(super) expression: &'c Expr,
    pub(super) is_in_main: bool,
    /// Its strict value, of rank zero if it is a scalar.
    pub(in crate::triage) right: Array,
    /// The places of its elements among the printed results.
    results: Range<usize>,
}

impl<'c> Item<'c> {
    /// Every item, in the order of the output.
    pub(super) fn all(reference: &Reference<'c>) -> Vec<Item<'c>> {
        let outcome = &reference.outcomes[0];
        let mut is_element = vec![false; outcome.printed.len()];
        outcome.arrays.iter().for_each(|array| is_element[array.elements.clone()].fill(true));
        let scalars = (0..is_element.len()).filter(|&place| !is_element[place]);
        let mut items: Vec<Item<'c>> = (0..outcome.arrays.len())
            .filter_map(|index| Item::array(reference, index))
            .chain(scalars.filter_map(|place| Item::scalar(reference, place)))
            .collect();
        items.sort_by_key(|item| (item.results.start, item.results.end));
        items
    }

    /// The item that is wrong. `None` if the fault is the whole program's, as a crash is.
    pub(in crate::triage) fn faulty(reference: &Reference<'c>, fault: &Fault) -> Option<Item<'c>> {
        match &fault.array {
            Some(array) => Item::array(reference, array.index),
            None => Item::scalar(reference, fault.item?),
        }
    }

    /// The item that stands for the fault: the wrong one, or else the last that may be.
    pub(in crate::triage) fn telling(reference: &Reference<'c>, fault: &Fault) -> Option<Item<'c>> {
        if !reference.case.program.has_arrays() {
            return Item::scalar(reference, super::faulty_item(reference, fault));
        }
        Item::faulty(reference, fault).or_else(|| Item::all(reference).pop())
    }

    fn array(reference: &Reference<'c>, index: usize) -> Option<Item<'c>> {
        let outcome = &reference.outcomes[0];
        let array = outcome.arrays.get(index)?;
        let elements = outcome.printed[array.elements.clone()].iter().map(|printed| printed.value.clone()).collect();
        Some(Item {
            expression: array.expression,
            is_in_main: array.unit == 0,
            right: Array::new(array.expression.ty(), array.length, array.shape.clone(), elements)?,
            results: array.elements.clone(),
        })
    }

    fn scalar(reference: &Reference<'c>, place: usize) -> Option<Item<'c>> {
        let printed = reference.outcomes[0].printed.get(place)?;
        let right = Array::from(printed.value.clone());
        Some(Item { expression: printed.expression, is_in_main: printed.unit == 0, right, results: place..place + 1 })
    }

    /// Whether a batch writes it to a file and reads it back, and so sees no more of its shape than its size.
    pub(super) fn is_read_back(&self, case: &Case) -> bool {
        self.is_in_main && Context::of(case).written_length(case, &case.program.main, self.expression).is_some()
    }

    /// The offset, in array element order, of the element that the fault names.
    pub(in crate::triage) fn wrong_element(&self, fault: &Fault) -> Option<usize> {
        fault.item.filter(|place| self.results.contains(place)).map(|place| place - self.results.start)
    }

    /// The permitted results of the element at this offset, as the two ends of each range.
    pub(in crate::triage) fn permitted(
        &self,
        reference: &Reference<'_>,
        compiler: &Compiler,
        offset: usize,
    ) -> Vec<(Value, Value)> {
        reference.judge(0, self.results.start + offset).permitted(&reference.case.sets[0], compiler.processor, false)
    }
}

/// What the compiler gave for the faulty item, as a whole.
pub(in crate::triage) fn observed(fault: &Fault) -> Option<Array> {
    fault.array.as_ref().map(|array| array.observed.clone()).or_else(|| fault.observed.clone().map(Array::from))
}

/// The subscripts of the element at this offset, each counted from 1.
pub(in crate::triage) fn subscripts(shape: &[usize], mut offset: usize) -> Vec<usize> {
    let step = |&extent: &usize| {
        let subscript = offset % extent.max(1) + 1;
        offset /= extent.max(1);
        subscript
    };
    shape.iter().map(step).collect()
}

/// Numbers with commas between them.
pub(in crate::triage) fn listed(numbers: &[usize]) -> String {
    numbers.iter().map(usize::to_string).collect::<Vec<String>>().join(",")
}
