//! Strings of each sort.
//!
//! A comparison pads the shorter string with blanks (6.3.5), and is decided by the first difference. So the
//! alphabets are small, to make strings share prefixes, and many strings end in blanks.

use super::Sort;
use crate::choices::{Choices, Odds, Percent};
use fortsmith_engine::{Case, Value};

/// Mostly short, with some at and beyond the sizes that a compiler moves in one piece.
const LENGTHS: [(usize, Odds); 12] = [
    (1, 6),
    (2, 6),
    (3, 6),
    (4, 3),
    (5, 3),
    (8, 3),
    (9, 2),
    (16, 1),
    (17, 2),
    (24, 1),
    (33, 1),
    (Case::OPERAND_LENGTH, 1),
];

const ENDS_IN_BLANKS: Percent = 30;

const ORDINARY_ALPHABET: &[u8] = b"ABABAC 9";
/// Constants are written in the source, where `!` and `'` mean something else outside a string.
const IDENTITY_ALPHABET: &[u8] = b"AB A!'0z";
/// Characters that collate on both sides of the blank, and so of the padding.
const EDGE_ALPHABET: &[u8] = b"A \x1f!\t~0aZ'\x01B";

/// A length for a string.
pub(crate) fn length(choices: &mut Choices<'_>) -> usize {
    choices.by_odds(&LENGTHS)
}

pub(super) fn string(choices: &mut Choices<'_>, length: usize, sort: Sort) -> Value {
    let blanks = if choices.percent(ENDS_IN_BLANKS) { choices.below(length + 1) } else { 0 };
    let mut text: Vec<u8> = (0..length - blanks).map(|_| draw(choices, sort)).collect();
    text.resize(length, b' ');
    Value::Character(text.into())
}

pub(super) fn draw(choices: &mut Choices<'_>, sort: Sort) -> u8 {
    choices.pick(match sort {
        Sort::Ordinary | Sort::Tame => ORDINARY_ALPHABET,
        Sort::Identity => IDENTITY_ALPHABET,
        Sort::Edge => EDGE_ALPHABET,
    })
}
