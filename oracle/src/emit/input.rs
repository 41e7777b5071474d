//! Writes what a batch program reads: for each job, where to go and the operands' bits.

use super::batch::{Batch, Entry};
use super::support::{LAST_OF_PASS, MORE_IN_PASS, Support};
use crate::cases::arrays::{is_array, operands};
use fortsmith_engine::{Case, SymbolId, Value};
use std::ops::Range;

/// One run through a chain: a job for each of its entries.
#[derive(Clone, Debug)]
pub(crate) struct Pass {
    pub(crate) entries: Range<usize>,
    /// The place of the set among each entry's sets.
    pub(crate) run: usize,
}

impl Batch {
    /// The passes that run every set of every entry.
    pub(crate) fn passes(&self, entries: &[Entry<'_>]) -> Vec<Pass> {
        let of_chain = |chain: &Range<usize>| {
            let chain = chain.clone();
            (0..entries[chain.start].sets.len()).map(move |run| Pass { entries: chain.clone(), run })
        };
        self.chains.iter().flat_map(of_chain).collect()
    }

    /// The input that runs these passes.
    pub(crate) fn input(&self, support: &Support, entries: &[Entry<'_>], passes: &[Pass]) -> Vec<u8> {
        let mut input = Vec::with_capacity(jobs(passes) * 256);
        let mut numbers: Vec<i32> = Vec::new();
        for (pass, index) in passes.iter().flat_map(|pass| pass.entries.clone().map(move |index| (pass, index))) {
            let case = entries[index].case;
            let set = &case.sets[entries[index].sets.start + pass.run];
            // A scalar batch has hundreds of thousands of operands, and need not ask which are arrays.
            let scalars: Option<Vec<Value>> = self.needs.as_ref().map(|_| pooled(case, set).cloned().collect());
            let values = scalars.as_ref().unwrap_or(set);
            let (subroutine, label) = self.placements[index].address;
            let sequel = if index + 1 == pass.entries.end { LAST_OF_PASS } else { MORE_IN_PASS };
            numbers.clear();
            numbers.extend([subroutine as i32, label as i32, sequel]);
            for &ty in &support.inputs {
                let alike = values.iter().filter(|value| value.ty() == ty);
                numbers.push(alike.clone().count() as i32);
                alike.for_each(|value| push_words(&mut numbers, value));
            }
            for line in numbers.chunks(16) {
                line.iter().for_each(|&number| push_field(&mut input, number));
                input.push(b'\n');
            }
            for text in values.iter().filter_map(Value::text) {
                input.extend_from_slice(text);
                input.push(b'\n');
            }
            let loaded = if self.needs.is_some() { loaded_operands(case) } else { Vec::new() };
            for element in loaded.into_iter().flat_map(|(_, places)| &set[places]) {
                numbers.clear();
                push_words(&mut numbers, element);
                numbers.extend(element.text().unwrap_or_default().iter().map(|&code| i32::from(code)));
                numbers.iter().for_each(|&number| push_field(&mut input, number));
                input.push(b'\n');
            }
        }
        input
    }
}

/// The values in a set that travel in the pools of a job: those of the operands that are not arrays.
pub(super) fn pooled<'v>(case: &'v Case, values: &'v [Value]) -> impl Iterator<Item = &'v Value> + Clone {
    case.operands.iter().zip(values).filter(|operand| !is_array(case, *operand.0)).map(|operand| operand.1)
}

/// The array operands that an entry loads, in that order, each with its places in a set.
pub(super) fn loaded_operands(case: &Case) -> Vec<(SymbolId, Range<usize>)> {
    let mut loaded: Vec<_> = operands(case).filter(|operand| is_array(case, operand.0)).collect();
    if !loaded.is_empty() {
        let used = case.program.main.used();
        loaded.retain(|operand| used[operand.0.0]);
    }
    loaded
}

/// How many jobs some passes hold.
pub(crate) fn jobs(passes: &[Pass]) -> usize {
    passes.iter().map(|pass| pass.entries.len()).sum()
}

fn push_words(numbers: &mut Vec<i32>, value: &Value) {
    match value {
        Value::Character(_) => {}
        Value::Logical(_, truth) => numbers.push((*truth).into()),
        Value::Integer(_, number) if value.ty().bytes() <= 4 => numbers.push(*number as i32),
        _ => numbers.extend(value.to_bytes().as_chunks().0.iter().map(|&word| i32::from_le_bytes(word))),
    }
}

/// Appends an `I12` field. There are hundreds to an expression, so this avoids the formatting machinery.
fn push_field(input: &mut Vec<u8>, number: i32) {
    let start = input.len();
    input.extend_from_slice(&[b' '; 12]);
    let (mut rest, mut places) = (number.unsigned_abs(), input[start..].iter_mut().rev());
    for place in places.by_ref() {
        (*place, rest) = (b'0' + (rest % 10) as u8, rest / 10);
        if rest == 0 {
            break;
        }
    }
    if let Some(place) = places.next().filter(|_| number < 0) {
        *place = b'-';
    }
}
