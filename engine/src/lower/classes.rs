//! The rule that a name has one class in a program unit (18.1.2), and the attributes that each class may have.
//!
//! The statements that give a name its attributes may come in any order, so they are checked together at the end.

use super::names::{Attributes, Names};
use super::specification::SAVED_TWICE;
use super::types::Length;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::intrinsic;
use crate::tree::Intent;
use crate::tree::{Role, UnitKind};
use crate::types::Type;

/// The longest name that a compiler of FORTRAN 77 must take (2.2), and that of Fortran 90.
const LONGEST_NAME: usize = 6;
const LONGEST_FREE_FORM_NAME: usize = 31;
/// The longest name that Fortran 2018 allows, in either form.
const LONGEST_LATER_NAME: usize = 63;

/// What a name has been declared or used as.
#[derive(Clone, Copy, PartialEq)]
enum Class {
    /// A variable or an array.
    Variable,
    Constant,
    StatementFunction,
    Intrinsic,
    /// It is in an EXTERNAL statement, which does not say whether it is a function or a subroutine.
    External,
    Function,
    Subroutine,
    /// The name of the main program or the subroutine itself.
    Unit,
    Construct,
}

impl Class {
    fn described(self) -> &'static str {
        match self {
            Class::Variable => "a variable or an array",
            Class::Constant => "a constant",
            Class::StatementFunction => "a statement function",
            Class::Intrinsic => "an intrinsic function",
            Class::External => "an external procedure",
            Class::Function => "an external function",
            Class::Subroutine => "a subroutine",
            Class::Unit => "the program unit itself",
            Class::Construct => "a construct",
        }
    }

    fn agrees_with(self, other: Class) -> bool {
        self == other || matches!((self, other), (Class::External, Class::Function | Class::Subroutine))
    }
}

impl Names {
    pub(super) fn check_classes(&mut self) -> Result<()> {
        for (name, attributes) in self.attributes.iter().filter(|(_, attributes)| !attributes.is_associated) {
            self.check_class(name, attributes).map_err(|error| error.at(attributes.span))?;
        }
        self.check_statement_dummies()?;
        let spans = |test: &dyn Fn(&str, &Attributes) -> bool| {
            self.attributes.iter().find(|(name, attributes)| test(name, attributes)).map(|(_, found)| found.span)
        };
        let saved_twice = spans(&|_, attributes| attributes.is_saved && self.saves_all);
        let long = self.attributes.iter().filter(|(name, _)| name.len() > self.longest_name());
        for (name, span) in long.map(|(name, attributes)| (name.clone(), attributes.span)).collect::<Vec<_>>() {
            self.check_length_of(&name, span)?;
        }
        saved_twice.map_or(Ok(()), |span| self.tolerate("8.9", SAVED_TWICE, span))
    }

    /// Notes a name that is longer than every compiler must take, or refuses one that is longer than any does.
    pub(super) fn check_length_of(&mut self, name: &str, span: Span) -> Result<()> {
        if name.len() > LONGEST_LATER_NAME && self.dialect.has(Extension::Fortran2018) && !self.is_lenient {
            let message = format!("a name has at most {LONGEST_LATER_NAME} characters");
            return Err(Diagnostic::new("F2018 6.2.2", message).at(span));
        }
        if name.len() > self.longest_name() {
            self.liberties.note_later(LONG_NAME, span);
        }
        Ok(())
    }

    fn longest_name(&self) -> usize {
        if self.is_free_form { LONGEST_FREE_FORM_NAME } else { LONGEST_NAME }
    }

    pub(super) fn check_class(&self, name: &str, attributes: &Attributes) -> Result<()> {
        let is_result = attributes.is_result;
        if self.association.used.contains_key(name)
            && !self.is_local_to_block(name)
            && (attributes.declared.is_some() || attributes.is_dummy)
        {
            return Err(Diagnostic::new(
                "F2018 14.2.2",
                format!("{name} comes from a module, so it may have no other meaning here"),
            ));
        }
        let classes = self.classes_of(name, attributes, is_result);
        if let Some((first, other)) =
            classes.windows(2).map(|pair| (pair[0], pair[1])).find(|(first, other)| !first.agrees_with(*other))
        {
            let clause = if first == Class::Unit && self.unit.kind == UnitKind::Main { "14.1" } else { "18.1.2" };
            let message = format!("{name} cannot name both {} and {}", first.described(), other.described());
            return Err(Diagnostic::new(clause, message).in_2018("F2018 19.3.1"));
        }
        let has_no_type = classes.contains(&Class::Unit)
            || classes.contains(&Class::Subroutine)
            || (attributes.is_intrinsic && intrinsic::is_subroutine(name));
        let is_passed = attributes.is_dummy || is_result;
        let has_assumed_length = match attributes.symbol {
            Some(id) => {
                let symbol = &self.unit.symbols[id.0];
                symbol.length.is_none() && symbol.traits.length.is_none() && !self.has_deferred_length(name)
            }
            None => attributes.declared == Some((Type::Character, Length::Assumed)),
        };
        if has_assumed_length && attributes.is_external && !is_passed && self.dialect.has(Extension::Fortran2018) {
            return Err(Diagnostic::lacking("an external function whose length is not a constant").at(attributes.span));
        }
        let is_elemental_function = self.unit.prefixes.is_elemental && matches!(self.unit.kind, UnitKind::Function(_));
        if is_elemental_function
            && !self.unit.prefixes.is_pure
            && attributes.intent.is_some_and(|own| own != Intent::In)
        {
            return Err(Diagnostic::lacking("an elemental function that defines its argument").at(attributes.span));
        }
        let is_variable = classes.contains(&Class::Variable);
        let is_called = classes.contains(&Class::Subroutine) && !intrinsic::is_subroutine(name);
        let is_undeclared = (is_called || classes.contains(&Class::Function))
            && !attributes.is_external
            && !self.association.procedures.contains_key(name);
        let rules = [
            (
                has_no_type && attributes.declared.is_some(),
                "8.4",
                "is a main program or a subroutine, which has no type",
            ),
            (
                attributes.is_construct && attributes.declared.is_some(),
                "18.1.2",
                "names a construct, which has no type",
            ),
            (has_assumed_length && !is_passed, "8.4.2", "cannot have assumed length"),
            (attributes.is_saved && attributes.is_in_common, "8.9", "is in common, so only its block can be saved"),
            (attributes.is_saved && is_result, "8.9", "is the function's value, so it cannot be saved"),
            (attributes.is_in_common && is_passed, "8.3", "cannot be in COMMON here"),
            (
                (attributes.is_optional || attributes.is_value) && !attributes.is_dummy,
                "8.4",
                "is OPTIONAL or VALUE, but is no dummy argument",
            ),
            (attributes.intent.is_some() && !attributes.is_dummy, "8.4", "has an INTENT, but is no dummy argument"),
            (
                is_undeclared && self.letters.needs_external,
                "F2018 8.7",
                "needs the EXTERNAL attribute, because of IMPLICIT NONE (EXTERNAL)",
            ),
        ];
        if let Some((_, clause, rule)) = rules.into_iter().find(|rule| rule.0) {
            return Err(Diagnostic::new(clause, format!("{name} {rule}")));
        }
        if is_variable { self.type_of(name, attributes.span).map(drop) } else { Ok(()) }
    }

    /// Every class that the unit has given a name. EXTERNAL comes just before the two that agree with it.
    fn classes_of(&self, name: &str, attributes: &Attributes, is_result: bool) -> Vec<Class> {
        let role = attributes.symbol.map(|id| &self.unit.symbols[id.0].role);
        let is_constant = matches!(role, Some(Role::Constant { .. } | Role::ArrayConstant { .. }));
        let is_procedure = attributes.is_external
            || attributes.is_called
            || role == Some(&Role::External)
            || self.association.procedures.contains_key(name);
        let has_storage = (attributes.is_dummy && !is_procedure)
            || attributes.is_saved
            || attributes.is_in_common
            || attributes.is_target
            || attributes.is_volatile
            || attributes.is_allocatable
            || (!attributes.extents.is_empty() && !is_constant)
            || matches!(role, Some(Role::Variable { .. }));
        let classes = [
            (name == self.unit.name && !is_result && !self.is_local_to_block(name), Class::Unit),
            (has_storage, Class::Variable),
            (is_constant, Class::Constant),
            (matches!(role, Some(Role::StatementFunction { .. })), Class::StatementFunction),
            (attributes.is_intrinsic, Class::Intrinsic),
            (attributes.is_external, Class::External),
            (matches!(role, Some(Role::External)) && !attributes.is_called, Class::Function),
            (attributes.is_called, Class::Subroutine),
            (attributes.is_construct, Class::Construct),
        ];
        classes.into_iter().filter_map(|(has, class)| has.then_some(class)).collect()
    }

    /// Whether the unit has given a name no meaning, or only that of a variable which is not an array.
    pub(super) fn is_at_most_a_scalar_variable(&self, name: &str) -> bool {
        let Some(attributes) = self.attributes.get(name) else { return name != self.unit.name };
        attributes.extents.is_empty()
            && self.classes_of(name, attributes, attributes.is_result).iter().all(|&class| class == Class::Variable)
    }

    /// A later declaration may not make the dummy argument of a statement function something else (15.4.1).
    fn check_statement_dummies(&self) -> Result<()> {
        for dummy in self.unit.symbols.iter().filter(|symbol| symbol.role == Role::StatementDummy) {
            let Some(attributes) = self.attributes.get(&dummy.name) else { continue };
            let is_retyped =
                attributes.declared.is_some_and(|(ty, length)| (ty, length.known()) != (dummy.ty, dummy.length));
            if !self.is_at_most_a_scalar_variable(&dummy.name) || is_retyped {
                let message =
                    format!("the dummy argument {} may share its name only with a variable of its type", dummy.name);
                return Err(Diagnostic::new("15.4.1", message).at(attributes.span));
            }
        }
        Ok(())
    }

    /// The variables in the bounds of an adjustable array must have values when its subprogram is entered (5.5.1).
    pub(super) fn check_bounds(&mut self) -> Result<()> {
        let is_local =
            |attributes: &&Attributes| !attributes.is_dummy && !attributes.is_in_common && !attributes.is_associated;
        let local = self.attributes.values().filter(is_local).find(|attributes| attributes.is_in_bound);
        let what = "a variable in a dimension bound must be a dummy argument or be in common";
        local.map(|attributes| attributes.span).map_or(Ok(()), |span| self.tolerate("5.5.1", what, span))
    }
}

const LONG_NAME: &str = "a name of more than 6 characters in fixed form, or more than 31 in free form";
