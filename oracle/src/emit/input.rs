//! Writes what a batch program reads: for each job, where to go and the operands' bits.

use super::batch::{Batch, Entry};
use super::byte_order::ByteOrder;
use super::support::{ADDRESS_WIDTH, COUNT_WIDTH, LAST_OF_PASS, MORE_IN_PASS, SAMPLES, Support};
use crate::cases::arrays::{is_array, operands};
use fortsmith_engine::{Case, SymbolId, Type, Value};
use std::ops::Range;

/// The columns of a four-byte word in decimal.
pub(super) const WORD_WIDTH: usize = 12;
/// Those of the code of a character.
pub(super) const CODE_WIDTH: usize = 4;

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
        for (pass, index) in passes.iter().flat_map(|pass| pass.entries.clone().map(move |index| (pass, index))) {
            let case = entries[index].case;
            let set = &case.sets[entries[index].sets.start + pass.run];
            // A scalar batch has hundreds of thousands of operands, and need not ask which are arrays.
            let scalars: Option<Vec<Value>> = self.needs.as_ref().map(|_| pooled(case, set).cloned().collect());
            let values = scalars.as_ref().unwrap_or(set);
            let (subroutine, label) = self.placements[index].address;
            let sequel = if index + 1 == pass.entries.end { LAST_OF_PASS } else { MORE_IN_PASS };
            let of_type = |ty: Type| values.iter().filter(move |value| value.ty() == ty);
            push_heading(&mut input, (subroutine, label), sequel, support.inputs.iter().map(|&ty| of_type(ty).count()));
            for value in support.inputs.iter().flat_map(|&ty| of_type(ty)) {
                match value.text() {
                    Some(text) => input.extend_from_slice(text),
                    None => push_words(&mut input, value, support.byte_order),
                }
                input.push(b'\n');
            }
            let loaded = if self.needs.is_some() { loaded_operands(case) } else { Vec::new() };
            for element in loaded.into_iter().flat_map(|(_, places)| &set[places]) {
                match element.text() {
                    Some(text) => {
                        // LFortran takes a line that is too short for the end of the file.
                        let codes = text.iter().copied().chain(std::iter::repeat(0)).take(Case::OPERAND_LENGTH);
                        codes.for_each(|code| push_field(&mut input, code.into(), CODE_WIDTH));
                    }
                    None => push_words(&mut input, element, support.byte_order),
                }
                input.push(b'\n');
            }
        }
        input
    }
}

impl Support {
    /// The job that has no operands, and makes the program write [`Support::samples`].
    pub(crate) fn request_for_samples(&self) -> Vec<u8> {
        let mut input = Vec::new();
        push_heading(&mut input, (0, 0), SAMPLES, self.inputs.iter().map(|_| 0));
        input
    }
}

/// The first line of a job: where to go, what follows the job, and the number of operands of each type.
fn push_heading(input: &mut Vec<u8>, address: (usize, usize), sequel: i32, counts: impl Iterator<Item = usize>) {
    push_field(input, address.0 as i32, ADDRESS_WIDTH);
    push_field(input, address.1 as i32, ADDRESS_WIDTH);
    push_field(input, sequel, COUNT_WIDTH);
    counts.for_each(|count| push_field(input, count as i32, COUNT_WIDTH));
    input.push(b'\n');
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

/// Appends the fields of a number or a truth value.
fn push_words(input: &mut Vec<u8>, value: &Value, order: ByteOrder) {
    match value {
        Value::Logical(_, truth) => push_field(input, (*truth).into(), WORD_WIDTH),
        Value::Integer(_, number) if value.ty().bytes() <= 4 => push_field(input, *number as i32, WORD_WIDTH),
        _ => {
            let mut words: Vec<i32> = value.to_bytes().as_chunks().0.iter().copied().map(i32::from_le_bytes).collect();
            order.arrange_words(value.ty(), &mut words);
            words.into_iter().for_each(|word| push_field(input, word, WORD_WIDTH));
        }
    }
}

/// Appends an `I` field. There are hundreds to an expression, so this avoids the formatting machinery.
fn push_field(input: &mut Vec<u8>, number: i32, width: usize) {
    let start = input.len();
    input.resize(start + width, b' ');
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
