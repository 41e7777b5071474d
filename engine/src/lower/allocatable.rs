//! Allocatable arrays, and strings of deferred length (F2018 8.5.3).
//!
//! The engine has those that are local to one call of their unit, and that only assignment allocates. The attribute
//! may come in a later statement than a use of the name, so the colons decide what a name is, and the rest is checked
//! at the end of the unit.

use super::names::{Attributes, Names};
use super::types::Length;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::tree::UnitKind;

impl Names {
    /// The rank of a variable whose shape or length is deferred; `None` for any other.
    pub(super) fn deferred_rank(&self, name: &str, span: Span) -> Result<Option<usize>> {
        let Some(attributes) = self.attributes.get(name).filter(|_| !self.is_lenient) else { return Ok(None) };
        let extents = &attributes.extents;
        let is_deferred = extents.iter().any(|extent| extent.is_deferred) || self.has_deferred_length(name);
        if is_deferred {
            self.check_is_supported(name, attributes).map_err(|error| error.at(span))?;
        }
        Ok(is_deferred.then_some(extents.len()))
    }

    pub(super) fn has_deferred_length(&self, name: &str) -> bool {
        self.type_of(name, Span::default()).is_ok_and(|(_, length)| length == Length::Deferred)
    }

    /// At the end of the unit, checks that the attribute and the colons go together.
    pub(super) fn check_allocatables(&self) -> Result<()> {
        for check in [Names::check_is_supported, Names::check_colons] {
            for (name, attributes) in &self.attributes {
                check(self, name, attributes).map_err(|error| error.at(attributes.span))?;
            }
        }
        Ok(())
    }

    fn check_is_supported(&self, name: &str, attributes: &Attributes) -> Result<()> {
        let has_colons = attributes.extents.iter().any(|extent| extent.is_deferred);
        let is_subprogram = self.unit.kind != UnitKind::Main;
        let what = match attributes {
            Attributes { is_allocatable: false, is_dummy: true, .. } if has_colons => "an array of assumed shape",
            Attributes { is_allocatable: false, .. } => return Ok(()),
            Attributes { is_dummy: true, .. } => "an allocatable dummy argument",
            Attributes { is_in_common: true, .. } => "an allocatable variable in COMMON",
            _ if is_subprogram && name == self.unit.name => "a function whose value is allocatable",
            _ if attributes.is_saved || (self.saves_all && is_subprogram) => "a saved allocatable variable",
            _ if attributes.extents.is_empty() && !self.has_deferred_length(name) => {
                "an allocatable scalar, other than a string of deferred length,"
            }
            _ => return Ok(()),
        };
        Err(Diagnostic::lacking(what))
    }

    fn check_colons(&self, name: &str, attributes: &Attributes) -> Result<()> {
        let colons = attributes.extents.iter().filter(|extent| extent.is_deferred).count();
        // A name such as that of an intrinsic function takes no type from its first letter.
        let is_typed = attributes.declared.is_some() || attributes.symbol.is_some() || attributes.is_dummy;
        let (clause, rule) = match attributes.is_allocatable {
            true if colons < attributes.extents.len() => {
                ("F2018 8.5.8", "is allocatable, so each of its dimensions must be a colon by itself")
            }
            false if colons > 0 => ("F2018 8.5.8", "has a deferred shape, so it must be ALLOCATABLE"),
            false if is_typed && self.has_deferred_length(name) => {
                ("F2018 7.2", "has a deferred length, so it must be ALLOCATABLE")
            }
            true | false => return Ok(()),
        };
        Err(Diagnostic::new(clause, format!("{name} {rule}")))
    }
}
