//! The context in which a compiler meets an array that a case prints.
//!
//! The context changes the code that a compiler makes: for an actual argument it builds the whole array, and for an
//! output item it may hand over one element at a time. A fault may need one of them, so the context has to follow a
//! case through reduction. It is therefore kept in the case itself, as the name of the main program.

use fortsmith_engine::{Case, Expr, Op, Type, Unit, UnitKind};

const WRITING_PROGRAM: &str = "ZZITEM";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Context {
    /// The actual argument of a routine whose dummy has an assumed shape.
    Argument,
    /// The item of an unformatted WRITE. Only the elements are observed, and how many there are.
    OutputItem,
}

impl Context {
    /// `Case::source` does not show it. A copy of a case keeps it, and so does `Program::rewritten`. A slice does not.
    pub(crate) fn of(case: &Case) -> Context {
        if case.program.main.name == WRITING_PROGRAM { Context::OutputItem } else { Context::Argument }
    }

    /// The same case in this context.
    pub(crate) fn given_to(self, mut case: Case) -> Case {
        case.program.main.name = if self == Context::OutputItem { WRITING_PROGRAM.to_owned() } else { String::new() };
        case
    }

    /// The length of the elements in which an item is read back, if it is an output item in this context.
    ///
    /// A function would report its call from within the WRITE, and strings can be counted only if their length is
    /// known and is not zero. A whole variable is written without any evaluation.
    pub(crate) fn written_length(self, case: &Case, unit: &Unit, item: &Expr) -> Option<usize> {
        (self == Context::OutputItem && unit.kind == UnitKind::Main).then_some(())?;
        let is_evaluated = item.rank() > 0 && !matches!(item.op(), Op::Name(_));
        (is_evaluated && !unit.calls_external(item)).then_some(())?;
        match item.ty() {
            Type::Character => item.length(unit.scope(case.program.dialect)).filter(|&length| length > 0),
            _ => Some(1),
        }
    }
}
