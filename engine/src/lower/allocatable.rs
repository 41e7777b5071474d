//! Allocatable variables (F2018 8.5.3), and the colons that their declarations share with arrays of assumed shape.
//!
//! The attribute may come in a later statement than a use of the name. So the colons decide what a name is, unless it
//! is a dummy argument, and the rest is checked at the end of the unit.

use super::names::{Attributes, Names};
use super::types::Length;
use crate::diagnostic::{Diagnostic, Result, Span};

impl Names {
    /// The rank of an allocatable variable; `None` for any other.
    pub(super) fn deferred_rank(&self, name: &str) -> Option<usize> {
        let attributes = self.attributes.get(name).filter(|_| !self.is_lenient)?;
        let has_colons = attributes.extents.iter().any(|extent| extent.is_deferred);
        let is_deferred =
            attributes.is_allocatable || (has_colons && !attributes.is_dummy) || self.has_deferred_length(name);
        is_deferred.then_some(attributes.extents.len())
    }

    pub(super) fn has_deferred_length(&self, name: &str) -> bool {
        self.type_of(name, Span::default()).is_ok_and(|(_, length)| length == Length::Deferred)
    }

    /// Checks that the attribute and the colons go together.
    pub(super) fn check_allocatable(&self, name: &str, attributes: &Attributes) -> Result<()> {
        let colons = attributes.extents.iter().filter(|extent| extent.is_deferred).count();
        let has_bound = colons < attributes.extents.len() || attributes.extents.iter().any(|extent| extent.has_lower());
        // A name such as that of an intrinsic function takes no type from its first letter.
        let is_typed = attributes.declared.is_some() || attributes.symbol.is_some() || attributes.is_dummy;
        let is_variable = attributes.symbol.is_some_and(|id| !self.unit.symbols[id.0].is_allocatable());
        let (clause, rule) = match attributes.is_allocatable {
            true if attributes.is_in_common => return Err(Diagnostic::lacking("an allocatable variable in COMMON")),
            true if has_bound => ("F2018 8.5.8", "is allocatable, so each of its dimensions must be a colon by itself"),
            true if is_variable => return Err(Diagnostic::lacking("making allocatable a name that is already in use")),
            false if colons > 0 && !attributes.is_dummy => {
                ("F2018 8.5.8", "has a deferred shape, so it must be ALLOCATABLE")
            }
            false if colons > 0 && colons < attributes.extents.len() => {
                ("F2018 8.5.8", "has an assumed shape, so each of its dimensions must end in a colon")
            }
            false if is_typed && self.has_deferred_length(name) => {
                ("F2018 7.2", "has a deferred length, so it must be ALLOCATABLE")
            }
            true | false => return Ok(()),
        };
        Err(Diagnostic::new(clause, format!("{name} {rule}")))
    }
}
