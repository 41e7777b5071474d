//! Functions that combine, count and compare the bits of integers (F2018 16.3).
//!
//! The standard leaves the bits of a negative integer to the processor. They are taken to be two's complement, as
//! they are on every processor that the product can probe.

use super::Function;
use super::definition::*;
use super::signature::*;
use crate::diagnostic::Result;
use crate::dialect::Extension::GfortranIntrinsics;
use crate::value::Value;

const ONE: &[Argument] = &[required("I", INTEGER)];
const TWO_OF_A_KIND: &[Argument] = &[required("I", INTEGER), required("J", SAME)];
const TWO_OF_ANY_KINDS: &[Argument] = &[required("I", INTEGER), required("J", INTEGER)];
/// A truth value counts as one bit.
const INTEGERS_OR_TRUTHS: &[Argument] = &[required("I", &[Takes::AnyInteger, Takes::AnyLogical]), required("J", SAME)];

pub(super) const FAMILY: &[Definition] = &[
    on_bits(&[later("IAND", Gives::Same)], "F2018 16.9 IAND", TWO_OF_A_KIND, and),
    on_bits(&[later("IOR", Gives::Same)], "F2018 16.9 IOR", TWO_OF_A_KIND, or),
    on_bits(&[later("IEOR", Gives::Same)], "F2018 16.9 IEOR", TWO_OF_A_KIND, exclusive_or),
    on_bits(&[generic("AND", Gives::Same).with(GfortranIntrinsics).for_scalars()], "15.10", INTEGERS_OR_TRUTHS, and),
    on_bits(&[generic("OR", Gives::Same).with(GfortranIntrinsics).for_scalars()], "15.10", INTEGERS_OR_TRUTHS, or),
    on_bits(
        &[generic("XOR", Gives::Same).with(GfortranIntrinsics).for_scalars()],
        "15.10",
        INTEGERS_OR_TRUTHS,
        exclusive_or,
    ),
    on_bits(&[later("NOT", Gives::Same)], "F2018 16.9 NOT", ONE, |call| call.with_bits(!call.bits(0))),
    on_bits(
        &[later("MERGE_BITS", Gives::Same)],
        "F2018 16.9 MERGE_BITS",
        &[required("I", INTEGER), required("J", SAME), required("MASK", SAME)],
        |call| call.with_bits((call.bits(0) & call.bits(2)) | (call.bits(1) & !call.bits(2))),
    ),
    on_bits(&[later("LEADZ", Gives::Integer)], "F2018 16.9 LEADZ", ONE, |call| {
        let significant = u128::BITS - call.bits(0).leading_zeros();
        call.whole((call.bit_size() - i64::from(significant)).into())
    }),
    on_bits(&[later("TRAILZ", Gives::Integer)], "F2018 16.9 TRAILZ", ONE, |call| {
        call.whole(call.bit_size().min(call.bits(0).trailing_zeros().into()).into())
    }),
    on_bits(&[later("POPCNT", Gives::Integer)], "F2018 16.9 POPCNT", ONE, |call| {
        call.whole(call.bits(0).count_ones().into())
    }),
    on_bits(&[later("POPPAR", Gives::Integer)], "F2018 16.9 POPPAR", ONE, |call| {
        call.whole((call.bits(0).count_ones() % 2).into())
    }),
    // The shorter sequence is padded with zeros, whatever its sign (F2018 16.3.2).
    on_bits(&[later("BGE", Gives::Logical)], "F2018 16.9 BGE", TWO_OF_ANY_KINDS, |call| {
        call.truth(call.bits(0) >= call.bits(1))
    }),
    on_bits(&[later("BGT", Gives::Logical)], "F2018 16.9 BGT", TWO_OF_ANY_KINDS, |call| {
        call.truth(call.bits(0) > call.bits(1))
    }),
    on_bits(&[later("BLE", Gives::Logical)], "F2018 16.9 BLE", TWO_OF_ANY_KINDS, |call| {
        call.truth(call.bits(0) <= call.bits(1))
    }),
    on_bits(&[later("BLT", Gives::Logical)], "F2018 16.9 BLT", TWO_OF_ANY_KINDS, |call| {
        call.truth(call.bits(0) < call.bits(1))
    }),
];

/// A function that has one value for every pattern of bits.
pub(super) const fn on_bits(
    names: &'static [Name],
    clause: &'static str,
    arguments: &'static [Argument],
    value: fn(&Call<'_>) -> Result<Value>,
) -> Definition {
    Definition {
        function: Function::Named(names[0].text),
        names,
        clause,
        class: Class::Bitwise,
        arguments,
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value,
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::Discrete,
        algebra: Algebra::Opaque,
        group: None,
    }
}

fn and(call: &Call<'_>) -> Result<Value> {
    call.with_bits(call.bits(0) & call.bits(1))
}

fn or(call: &Call<'_>) -> Result<Value> {
    call.with_bits(call.bits(0) | call.bits(1))
}

fn exclusive_or(call: &Call<'_>) -> Result<Value> {
    call.with_bits(call.bits(0) ^ call.bits(1))
}

impl Call<'_> {
    /// The bits of an argument, padded with zeros. They are held twice as wide as the widest integer, so that a shift
    /// by a whole integer's width needs no case of its own.
    pub(super) fn bits(&self, position: usize) -> u128 {
        self.arguments[position].to_bytes().into_iter().rev().fold(0, |bits, byte| bits << 8 | u128::from(byte))
    }

    /// BIT_SIZE of the first argument.
    pub(super) fn bit_size(&self) -> i64 {
        8 * self.arguments[0].ty().bytes() as i64
    }

    /// The result that has these bits, as far to the left as it reaches.
    pub(super) fn with_bits(&self, bits: u128) -> Result<Value> {
        Ok(Value::from_bytes(self.result, &bits.to_le_bytes()[..self.result.bytes()]))
    }
}
