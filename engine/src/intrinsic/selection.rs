//! The functions that select a kind by what it can hold.
//!
//! Their values depend on which kinds a processor has, and processors have both more and fewer than the engine. So
//! each request is answered for every choice among the *optional* kinds, which some processor has and another lacks.
//!
//! - If some processor selects a kind that the engine lacks, the request is unsupported. A doubt would not do: the
//!   value may become the kind of a variable, and a type carries no doubt.
//! - If the answers differ in any other way, the engine's is in doubt.

use super::definition::*;
use super::inquiry::{RADIX, decimal_places};
use super::signature::*;
use super::{Function, strings};
use crate::diagnostic::{Diagnostic, Result};
use crate::doubt::Doubt;
use crate::types::Type;
use crate::value::Value;

pub(super) const FAMILY: &[Definition] = &[
    selector(
        &[later("SELECTED_INT_KIND", Gives::Integer)],
        "F2018 16.9 SELECTED_INT_KIND",
        &[required("R", INTEGER)],
        integer_kind,
        |_| None,
    ),
    selector(
        &[later("SELECTED_REAL_KIND", Gives::Integer)],
        "F2018 16.9 SELECTED_REAL_KIND",
        &[optional("P", INTEGER), optional("R", INTEGER), optional("RADIX", INTEGER)],
        real_kind,
        |call| real_answers(call).any(|answer| answer != own_real_answer(call)).then_some(Doubt::Kinds),
    ),
    selector(
        &[later("SELECTED_CHAR_KIND", Gives::Integer)],
        "F2018 16.9 SELECTED_CHAR_KIND",
        &[required("NAME", STRING)],
        character_kind,
        // A processor may define names of its own.
        |call| (!names_default_characters(call)).then_some(Doubt::Kinds),
    ),
];

const fn selector(
    names: &'static [Name],
    clause: &'static str,
    arguments: &'static [Argument],
    value: fn(&Call<'_>) -> Result<Value>,
    doubt: fn(&Call<'_>) -> Option<Doubt>,
) -> Definition {
    Definition {
        function: Function::Named(names[0].text),
        names,
        clause,
        class: Class::OfScalars,
        arguments,
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value,
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::ProcessorDependent(doubt),
        algebra: Algebra::Opaque,
        group: None,
    }
}

/// The kinds of integer that any processor has. Each is as many bytes, and only the last is optional.
const INTEGER_KINDS: [u8; 5] = [1, 2, 4, 8, 16];

/// A kind of real, with what PRECISION and RANGE say of it.
struct RealKind {
    number: u8,
    precision: i64,
    range: i64,
}

/// From the bits of the significand and the exponent of the least normal number.
const fn real_format(number: u8, digits: i32, least_exponent: i32) -> RealKind {
    RealKind { number, precision: decimal_places(digits - 1), range: decimal_places(-least_exponent) }
}

const BINARY128: RealKind = real_format(16, 113, -16382);
const UNIVERSAL_REALS: [RealKind; 2] = [real_format(4, 24, -126), real_format(8, 53, -1022)];
/// binary16, bfloat16, the x87's format and binary128, as flang and gfortran number them.
const OPTIONAL_REALS: [RealKind; 4] =
    [real_format(2, 11, -14), real_format(3, 8, -126), real_format(10, 64, -16382), BINARY128];

/// Refuses a kind that the engine does not have, of the type with this keyword.
fn require_kind(call: &Call<'_>, keyword: &str, kind: i64) -> Result<()> {
    if kind < 0 || Type::ALL.iter().any(|ty| ty.keyword() == keyword && i64::from(ty.kind()) == kind) {
        return Ok(());
    }
    let message = format!("{} selects {keyword}({kind}) on some processors, which is not supported", call.name);
    Err(Diagnostic::unsupported(message))
}

fn integer_kind(call: &Call<'_>) -> Result<Value> {
    let is_enough = |&kind: &u8| decimal_places(8 * i32::from(kind) - 1) >= call.integer(0);
    let kind = INTEGER_KINDS.into_iter().find(is_enough).map_or(-1, i64::from);
    require_kind(call, "INTEGER", kind)?;
    call.whole(kind.into())
}

fn real_kind(call: &Call<'_>) -> Result<Value> {
    real_answers(call).try_for_each(|answer| require_kind(call, "REAL", answer))?;
    call.whole(own_real_answer(call).into())
}

fn own_real_answer(call: &Call<'_>) -> i64 {
    real_answer(call, &[&BINARY128])
}

/// The answer for each choice among the optional kinds.
fn real_answers(call: &Call<'_>) -> impl Iterator<Item = i64> {
    (0..1 << OPTIONAL_REALS.len()).map(|choice: u32| {
        let chosen = OPTIONAL_REALS.iter().enumerate().filter(|(place, _)| choice & (1 << place) != 0);
        real_answer(call, &chosen.map(|(_, kind)| kind).collect::<Vec<_>>())
    })
}

/// What SELECTED_REAL_KIND gives on a processor that has these of the optional kinds.
fn real_answer(call: &Call<'_>, optional: &[&RealKind]) -> i64 {
    let argument = |position: usize| call.optional(position).and_then(Value::integer);
    if argument(2).is_some_and(|radix| radix != RADIX) {
        return -5;
    }
    let kinds = || UNIVERSAL_REALS.iter().chain(optional.iter().copied());
    let is_precise = |kind: &RealKind| kind.precision >= argument(0).unwrap_or(0);
    let is_wide = |kind: &RealKind| kind.range >= argument(1).unwrap_or(0);
    let least = kinds().filter(|kind| is_precise(kind) && is_wide(kind)).min_by_key(|kind| kind.precision);
    match (least, kinds().any(is_precise), kinds().any(is_wide)) {
        (Some(kind), ..) => kind.number.into(),
        (None, false, true) => -1,
        (None, true, false) => -2,
        (None, false, false) => -3,
        (None, true, true) => -4,
    }
}

/// Case and trailing blanks do not matter.
fn character_set(call: &Call<'_>) -> String {
    String::from_utf8_lossy(strings::trimmed(call.text(0))).to_ascii_uppercase()
}

fn names_default_characters(call: &Call<'_>) -> bool {
    matches!(character_set(call).as_str(), "DEFAULT" | "ASCII")
}

fn character_kind(call: &Call<'_>) -> Result<Value> {
    // The standard's name for wide characters, and how those that processors add begin.
    let name = character_set(call);
    if ["ISO_10646", "UCS", "JIS"].iter().any(|wide| name.starts_with(wide)) {
        return Err(Diagnostic::lacking(&format!("the character set {name}")));
    }
    call.whole(if names_default_characters(call) { Type::Character.kind().into() } else { -1 })
}
