//! The functions of strings that Fortran 2018 has and FORTRAN 77 lacks.

use super::Function;
use super::character::one_character;
use super::definition::*;
use super::signature::*;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::Extension::GfortranIntrinsics;
use crate::doubt::Doubt;
use crate::limits;
use crate::value::Value;

const STRING_ALONE: &[Argument] = &[required("STRING", STRING)];
const SEARCH: &[Argument] = &[required("STRING", STRING), required("SET", SAME), optional("BACK", LOGICAL)];

/// A string whose length depends on the values of the arguments.
const COMPUTED_LENGTH: Gives = Gives::Character(|_| None);

pub(super) const FAMILY: &[Definition] = &[
    Definition {
        domain: Domain::AsciiCodes,
        ..on_strings(
            &[later("ACHAR", Gives::Character(|_| Some(1))).with_kind()],
            "F2018 16.9 ACHAR",
            &[required("I", INTEGER)],
            character_at,
        )
    },
    Definition {
        restriction: |name, actuals| {
            one_character(name, "F2018 16.9 IACHAR", actuals(0).and_then(|actual| actual.length))
        },
        domain: Domain::Where(|call| one_character(call.name, call.clause, Some(call.text(0).len()))),
        ..on_strings(
            &[later("IACHAR", Gives::Integer).with_kind()],
            "F2018 16.9 IACHAR",
            &[required("C", STRING)],
            |call| call.whole(call.text(0)[0].into()),
        )
    },
    on_strings(&[later("ADJUSTL", Gives::Same)], "F2018 16.9 ADJUSTL", STRING_ALONE, |call| {
        let blanks = call.text(0).iter().take_while(|&&character| character == b' ').count();
        Ok(rotated(call.text(0), blanks))
    }),
    on_strings(&[later("ADJUSTR", Gives::Same)], "F2018 16.9 ADJUSTR", STRING_ALONE, |call| {
        Ok(rotated(call.text(0), trimmed(call.text(0)).len()))
    }),
    on_strings(&[later("TRIM", COMPUTED_LENGTH)], "F2018 16.9 TRIM", STRING_ALONE, |call| {
        Ok(Value::Character(trimmed(call.text(0)).into()))
    })
    .of_scalars(),
    on_strings(
        &[later("LEN_TRIM", Gives::Integer).with_kind(), generic("LNBLNK", Gives::Integer).with(GfortranIntrinsics)],
        "F2018 16.9 LEN_TRIM",
        STRING_ALONE,
        |call| call.whole(trimmed(call.text(0)).len() as i128),
    ),
    Definition {
        class: Class::OfScalars,
        domain: Domain::Counts(|_| vec![(1, 0..=i64::MAX)]),
        // Only an empty string can have so many copies. A processor may make them one by one, and no clause sets a time.
        bound: Bound::ProcessorDependent(|call| {
            (call.integer(1) > limits::STRING_LENGTH as i64).then_some(Doubt::Capacity)
        }),
        ..on_strings(
            &[later("REPEAT", COMPUTED_LENGTH)],
            "F2018 16.9 REPEAT",
            &[required("STRING", STRING), required("NCOPIES", INTEGER)],
            repeat,
        )
    },
    on_strings(&[later("SCAN", Gives::Integer).with_kind()], "F2018 16.9 SCAN", SEARCH, |call| search(call, true)),
    on_strings(&[later("VERIFY", Gives::Integer).with_kind()], "F2018 16.9 VERIFY", SEARCH, |call| search(call, false)),
];

const fn on_strings(
    names: &'static [Name],
    clause: &'static str,
    arguments: &'static [Argument],
    value: fn(&Call<'_>) -> Result<Value>,
) -> Definition {
    Definition {
        function: Function::Named(names[0].text),
        names,
        clause,
        class: Class::Elemental,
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

/// Unlike CHAR, ACHAR takes every integer. One that is not a byte has no likely result.
fn character_at(call: &Call<'_>) -> Result<Value> {
    let position = call.integer(0);
    let unknown = |_| Diagnostic::unsupported(format!("ACHAR of {position} is left to the processor"));
    u8::try_from(position).map(|code| Value::Character([code].into())).map_err(unknown)
}

/// A string without its trailing blanks. A tab is not one.
pub(super) fn trimmed(text: &[u8]) -> &[u8] {
    &text[..text.iter().rposition(|&character| character != b' ').map_or(0, |last| last + 1)]
}

/// A string with its first characters moved to its end.
fn rotated(text: &[u8], count: usize) -> Value {
    Value::Character([&text[count..], &text[..count]].concat().into())
}

fn repeat(call: &Call<'_>) -> Result<Value> {
    let text = call.text(0);
    let length = text.len() as i128 * i128::from(call.integer(1));
    if length > limits::STRING_LENGTH as i128 {
        return Err(Diagnostic::unsupported(format!("the string is longer than {} characters", limits::STRING_LENGTH)));
    }
    Ok(Value::Character(text.iter().copied().cycle().take(length as usize).collect()))
}

/// The position of the first character that is in SET, or that is not. With BACK it is that of the last.
fn search(call: &Call<'_>, seeks_member: bool) -> Result<Value> {
    // A table keeps the time linear, for two long strings.
    let mut is_member = [false; 256];
    call.text(1).iter().for_each(|&character| is_member[usize::from(character)] = true);
    let is_sought = |&character: &u8| is_member[usize::from(character)] == seeks_member;
    let (mut characters, is_backward) = (call.text(0).iter(), call.optional(2).is_some_and(Value::is_true));
    let offset = if is_backward { characters.rposition(is_sought) } else { characters.position(is_sought) };
    call.whole(offset.map_or(0, |offset| offset as i128 + 1))
}
