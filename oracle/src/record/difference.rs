//! Where the compilers' values for a user's file differ from the strict ones, or from each other.

use serde::{Deserialize, Serialize};

/// An item of a user's file for which some compiler's value is not the strict one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Difference {
    /// The file that holds its statement.
    pub file: String,
    /// Its line.
    pub line: usize,
    /// The item.
    pub expression: String,
    /// The first of its values that differs, counted from 1 over all that it prints.
    pub turn: u64,
    /// How many of its values differ.
    pub count: u64,
    /// The strict value, as a constant.
    pub strict: String,
    /// It differs only when no compiler can see its operands, and `given` is of such a program.
    pub is_at_run_time: bool,
    /// What each compiler gave for that value.
    pub given: Vec<Given>,
}

/// One compiler's value for an item.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Given {
    /// The compiler command.
    pub compiler: String,
    /// The value, as a constant.
    pub value: String,
    /// `exact`, `permitted`, `inaccurate`, `violation`, `differs` or `undecided`.
    pub verdict: String,
    /// Why, in words; empty if it is exact.
    pub reason: String,
}

/// The first assignment of a file at which two compilers store different values.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Parting {
    /// The file that holds the statement.
    pub file: String,
    /// Its line.
    pub line: usize,
    /// The text of that line.
    pub statement: String,
    /// Which execution of it, counted from 1.
    pub turn: u64,
    /// Each of the two commands, with what it stored. Empty if they store the same here, and then go different ways.
    pub values: Vec<(String, String)>,
    /// The program gave the same output while its assignments were watched. If not, it may part elsewhere unwatched.
    pub is_faithful: bool,
}
