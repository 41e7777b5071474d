//! Why a result is undecided: the engine's doubts, and those that only the oracle can have.

use fortsmith_engine::Doubt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Undecided {
    Engine(Doubt),
    UncertainCalls,
    AmbiguousText,
    ExtendedText,
    ReadingFlag,
    RefusedByAll,
    TooManyDifferences,
    UncheckedRules,
}

impl Undecided {
    /// Its name in a record, and the reason as a clause of a sentence.
    pub(crate) fn words(self) -> (&'static str, &'static str) {
        match self {
            Undecided::Engine(doubt) => (doubt.name(), doubt.description()),
            Undecided::UncertainCalls => ("uncertain-calls", "how often a function is called depends on rounding"),
            Undecided::AmbiguousText => ("ambiguous-text", "the standard does not say how the file's text is read"),
            Undecided::ExtendedText => ("extended-text", "the compiler need not take the file's text as it is saved"),
            Undecided::ReadingFlag => ("reading-flag", "a flag changes how the compiler reads the file's text"),
            Undecided::TooManyDifferences => {
                ("too-many-differences", "too many elements of one array differ from the strict ones to judge each")
            }
            Undecided::UncheckedRules => (
                "unchecked-rules",
                "the compiler rejects a whole program, which may break a rule that fortsmith does not check",
            ),
            Undecided::RefusedByAll => {
                ("refused-by-all", "every compiler rejects the file, so the file is the likelier culprit")
            }
        }
    }
}
