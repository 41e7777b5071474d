//! The stage that sets observations beside the engine's reference, and counts the verdicts.

mod coverage;
mod differences;
mod items;
mod marks;
mod reason;
mod saved;
mod tally;
#[cfg(test)]
mod tests;

pub(crate) use coverage::coverage;
pub(crate) use differences::differences;
pub(crate) use marks::{Fault, Judged, Mark, Place, Reference};
pub(crate) use reason::Undecided;
pub(crate) use saved::excused;
pub(crate) use tally::Tally;

use crate::cases::Subject;
use crate::cases::form::{self, Formed};
use fortsmith_engine::Diagnostic;

/// A subject, with all that does not depend on the compiler.
pub(crate) struct Prepared<'b> {
    pub(crate) subject: &'b Subject,
    pub(crate) reference: Reference<'b>,
    pub(crate) forms: Vec<Formed<'b>>,
    pub(crate) clauses: Vec<&'b str>,
}

impl<'b> Prepared<'b> {
    /// The error says why the subject is not a valid case.
    pub(crate) fn new(subject: &'b Subject) -> Result<Prepared<'b>, Diagnostic> {
        let case = &subject.case;
        let reference = Reference::new(case)?;
        let forms = if case.sets.is_empty() { Vec::new() } else { form::forms_of(subject) };
        Ok(Prepared { subject, reference, forms, clauses: coverage::clauses(subject) })
    }
}
