//! Statements that compute no value: those that end the program, and those that give storage or take it away.

use super::expr::Expr;
use crate::diagnostic::Span;

/// One such statement, with the expressions that it evaluates.
#[derive(Clone, Debug)]
pub struct Action {
    pub(crate) verb: Verb,
    pub(crate) operands: Vec<Expr>,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Verb {
    /// The operand, if there is one, is the code.
    Stop(Ending),
    /// The operand is the unit of an output statement, which must turn out to be the standard output or error.
    Output,
    /// The operands are the variable, the two bounds of each dimension if they are written, the length if that is,
    /// and then the expression after SOURCE= or MOLD=.
    Allocate(Allocation),
    /// The operand is the variable. The statement may have a STAT=.
    Deallocate { has_status: bool },
    /// The operands are FROM and TO.
    MoveAllocation,
}

/// The statement by which a program ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ending {
    Stop,
    ErrorStop,
    Abort,
}

/// What an ALLOCATE says of one variable.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Allocation {
    pub(crate) has_bounds: bool,
    pub(crate) has_length: bool,
    /// The last operand gives its value too, and not only its shape and length.
    pub(crate) has_source: bool,
    pub(crate) has_status: bool,
}

impl PartialEq for Action {
    fn eq(&self, other: &Action) -> bool {
        self.verb == other.verb && self.operands == other.operands
    }
}

impl Ending {
    pub(crate) fn words(self) -> &'static str {
        match self {
            Ending::Stop => "STOP",
            Ending::ErrorStop => "ERROR STOP",
            Ending::Abort => "CALL ABORT",
        }
    }
}

impl Action {
    pub(crate) fn clause(&self) -> &'static str {
        match self.verb {
            Verb::Stop(_) => "11.12",
            Verb::Output => "12.8",
            Verb::Allocate(_) => "F2018 9.7.1",
            Verb::Deallocate { .. } => "F2018 9.7.3",
            Verb::MoveAllocation => "F2018 16.9 MOVE_ALLOC",
        }
    }
}
