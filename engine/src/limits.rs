//! Limits on input. Each is far above real use, and keeps time and memory bounded.

/// Bytes in one source file.
pub const FILE_BYTES: usize = 16 << 20;
/// Significant characters in one statement. The standard allows 1,320.
pub(crate) const STATEMENT_CHARACTERS: usize = 100_000;
/// Statements in one source file.
pub(crate) const STATEMENTS: usize = 500_000;
/// Names, constants and operators in one program, with each element of an array that is printed by its name.
pub(crate) const NODES: usize = 2_000_000;
/// Levels in an expression's tree; each operator of a chain such as `A+B+C` is one level.
pub const DEPTH: usize = 2_000;
/// Dimensions of one array. Fortran 2018 allows 15.
pub(crate) const RANK: usize = 7;
/// Elements, or characters, in one array value.
pub const ARRAY_ELEMENTS: usize = 1_000_000;
/// Characters in one string.
pub(crate) const STRING_LENGTH: usize = 32_767;
/// Array elements and characters in all the variables and named constants of one program.
pub(crate) const STORAGE_CELLS: usize = 4_000_000;
/// Elements of an array that is printed by its name.
pub(crate) const PRINTED_ELEMENTS: usize = 1_000;
/// Names, constants and operators in one list of a DATA statement, once its implied DO lists are unrolled.
pub(crate) const IMPLIED_DO_NODES: usize = 100_000;
/// Values that one run prints.
pub(crate) const PRINTED_VALUES: usize = 2_000_000;
/// Characters in those values.
pub(crate) const PRINTED_CHARACTERS: usize = 100_000_000;

/// Operations in one run of a program. Nested functions can double the work with each line.
pub(crate) const STEPS: u64 = 20_000_000;

/// The same, for a program that is not straight-line. An endless loop meets it within seconds.
pub(crate) const STEPS_WITH_LOOPS: u64 = 300_000_000;

/// In such a program, what an operation counts as if it is not plain arithmetic on scalars. It takes that much longer.
pub(crate) const WEIGHT_OF_LONG_WAY: u64 = 4;

/// Calls that are under way at once.
pub(crate) const CALL_DEPTH: usize = 20_000;

/// Constructs, or program units, that lie one within another.
pub(crate) const NESTING: usize = 100;

/// Runs one level of a recursion whose depth the input decides.
pub(crate) fn recurse<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, level)
}
