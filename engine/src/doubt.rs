//! The reasons for which the engine declines to accuse a processor.
//!
//! An undecided result with no reason cannot be told from a hole in the judge, so each one carries one of these.

/// Why a result that is not the strict one, or a refusal or a crash, may be no fault of the processor's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Doubt {
    /// An allowed form overflows or underflows.
    OutOfRange,
    /// An allowed or defining form overflows an integer, or meets the most negative one.
    IntegerOverflow,
    /// An allowed form may divide by zero, or leave a domain or the bounds of an array.
    Prohibited,
    /// The permitted range has grown too wide to tell anything.
    TooWide,
    /// Too many outcomes depend on rounding to follow them all.
    TooManyPaths,
    /// A textbook formula leaves the range on the way.
    Formula,
    /// A value, or one part of a complex value, is subnormal or underflows to zero.
    Underflow,
    /// Characters past ASCII mean what the processor says.
    Characters,
    /// Which items are printed depends on rounding.
    UncertainOutput,
    /// A function prints, so the order of the items is open.
    OrderOfOutput,
    /// It depends on the side effect of a function that need not be evaluated.
    SkippableSideEffect,
    /// It depends on a value that RETURN may make undefined.
    UnsavedValue,
    /// A statement that is not executed may hold a prohibited operation.
    NotExecuted,
    /// The variables of its subprograms may not fit the stack, or a count may take too long.
    Capacity,
    /// It depends on which kinds the processor has.
    Kinds,
    /// It depends on the order of a number's bytes, or on the bits of a truth value.
    Representation,
    /// MAXVAL or MINVAL of no reals may be an infinity.
    NoElements,
    /// The program runs too long to be run again with ranges.
    TooLong,
}

impl Doubt {
    /// A short name, in lower case with hyphens. It is stored in records, so it does not change.
    pub fn name(self) -> &'static str {
        self.words().0
    }

    /// The reason, as a clause of a sentence.
    pub fn description(self) -> &'static str {
        self.words().1
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Doubt::OutOfRange => ("form-out-of-range", "an allowed form overflows or underflows"),
            Doubt::IntegerOverflow => (
                "form-overflows-integer",
                "an allowed or defining form overflows an integer, or meets the most negative one",
            ),
            Doubt::Prohibited => {
                ("form-prohibited", "an allowed form may divide by zero, or leave a domain or the bounds of an array")
            }
            Doubt::TooWide => ("range-too-wide", "the permitted range has grown too wide to tell anything"),
            Doubt::TooManyPaths => ("too-many-paths", "too many outcomes depend on rounding to follow them all"),
            Doubt::Formula => ("formula-out-of-range", "a textbook formula leaves the range on the way"),
            Doubt::Underflow => {
                ("underflow", "a value, or one part of a complex value, is subnormal or underflows to zero")
            }
            Doubt::Characters => ("characters-past-ascii", "characters past ASCII mean what the processor says"),
            Doubt::UncertainOutput => ("uncertain-output", "which items are printed depends on rounding"),
            Doubt::OrderOfOutput => ("order-of-output", "a function prints, so the order of the items is open"),
            Doubt::SkippableSideEffect => {
                ("skippable-side-effect", "it depends on the side effect of a function that need not be evaluated")
            }
            Doubt::UnsavedValue => ("unsaved-value", "it depends on a value that RETURN may make undefined"),
            Doubt::NotExecuted => {
                ("statement-not-executed", "a statement that is not executed may hold a prohibited operation")
            }
            Doubt::NoElements => ("extreme-of-nothing", "MAXVAL or MINVAL of no reals may be an infinity"),
            Doubt::TooLong => ("too-long", "the program runs too long for its permitted results to be worked out"),
            Doubt::Kinds => ("processor-kinds", "it depends on which kinds the processor has"),
            Doubt::Representation => {
                ("representation", "it depends on the order of a number's bytes, or on the bits of a truth value")
            }
            Doubt::Capacity => {
                ("capacity", "the variables of its subprograms may not fit the stack, or a count may take too long")
            }
        }
    }
}
