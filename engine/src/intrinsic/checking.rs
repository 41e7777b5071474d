//! The type rules of a reference to an intrinsic: how many arguments, of which types, and what type results.

use super::definition::{Actuals, Algebra};
use super::signature::{ALIKE, Argument, Gives, Presence, Takes};
use super::{Intrinsic, is_lacking, later};
use crate::citation::F2018;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::{Dialect, Extension};
use crate::types::Type;

impl Intrinsic {
    /// The least and the greatest number of arguments, apart from those that Fortran 2018 adds to Table 5.
    pub fn arity(&self) -> (usize, usize) {
        self.arity_in(Dialect::F77)
    }

    /// The least and the greatest number of operands. KIND is never one.
    pub(super) fn arity_in(&self, dialect: Dialect) -> (usize, usize) {
        let dummies = self.definition.arguments;
        let count = |presence: Presence| dummies.iter().filter(|dummy| dummy.presence == presence).count();
        let absent = if dialect.has(Extension::Fortran2018) { 0 } else { count(Presence::Later) };
        let given = |position: &usize| self.arrangement.gaps.index_of(*position).is_some();
        let most = (0..dummies.len() - absent).filter(given).count();
        let least = count(Presence::Required) + count(Presence::Repeated);
        (least.max(1), if count(Presence::Repeated) > 0 { usize::MAX } else { most })
    }

    /// The type of the result when the first argument has this type, if that is allowed. If the result takes its
    /// type from another argument, it is that for arguments of one type.
    pub fn result(&self, dialect: Dialect, argument: Type) -> Option<Type> {
        let usual = self.takes_first(dialect, argument).then(|| self.name.gives.resolve(dialect, argument, argument));
        self.kinded(usual?).ok()
    }

    fn takes_first(&self, dialect: Dialect, ty: Type) -> bool {
        self.dummy(0).admits(dialect, ty, ty) && self.name.only_for.is_none_or(|takes| takes.admits(dialect, ty, ty))
    }

    /// Whether an operand after the first may have this type. Only a generic name lets kinds be mixed (F2018 16.8).
    fn admits(&self, dialect: Dialect, index: usize, first: Type, ty: Type) -> bool {
        let dummy = self.dummy(index);
        if self.name.only_for.is_some() && dummy.takes[0] == Takes::Same {
            ty == first
        } else {
            dummy.admits(dialect, first, ty)
        }
    }

    /// The lists of argument types that start with this one and that each argument admits, shortest first. Of an
    /// argument that may be repeated without end, a list has one or two.
    pub fn argument_types(&self, dialect: Dialect, first: Type) -> Vec<Vec<Type>> {
        let (least, most) = self.arity_in(dialect);
        let mut lists: Vec<Vec<Type>> = self.result(dialect, first).map(|_| vec![first]).into_iter().collect();
        let mut found = Vec::new();
        for count in 1..=most.min(self.definition.arguments.len() + 1) {
            if count > 1 {
                let mut types = dialect.types();
                types.retain(|&ty| self.admits(dialect, count - 1, first, ty));
                lists =
                    lists.iter().flat_map(|list| types.iter().map(|&ty| [list.as_slice(), &[ty]].concat())).collect();
            }
            if count >= least {
                found.extend_from_slice(&lists);
            }
        }
        found
    }

    /// Checks the number and types of a reference's arguments (15.3.1, 15.3.2). Gives its type, and the type in
    /// which it computes.
    pub(crate) fn check(&self, dialect: Dialect, arguments: &[Type]) -> Result<(Type, Type)> {
        let name = self.name();
        if let Some(extension) = self.name.extension.filter(|&extension| !dialect.has(extension)) {
            if is_lacking(name, dialect) {
                return Err(super::lacking(name));
            }
            let table = if dialect.has(Extension::LaterClauses) { "the standard" } else { "Table 5" };
            dialect.require(extension, "15.10", || format!("{name} is not in {table}"))?;
        }
        if self.arrangement != self.plain().arrangement {
            dialect.require(Extension::Fortran2018, "15.3.2", || format!("{name} takes no keyword and no KIND"))?;
        }
        self.check_arguments(dialect, arguments).map_err(|breach| match later::form(self, arguments) {
            Some(form) if !dialect.is_standard() => dialect.outgrown(&format!("{name} {form}"), breach),
            _ => breach.in_2018(self.later_clause()),
        })
    }

    fn check_arguments(&self, dialect: Dialect, arguments: &[Type]) -> Result<(Type, Type)> {
        let (name, count) = (self.name(), arguments.len());
        let (least, most) = self.arity_in(dialect);
        let Some(&first) = arguments.first().filter(|_| (least..=most).contains(&count)) else {
            return Err(self.breach("15.3.2", format!("{name} takes {}, not {count}", in_words(least, most))));
        };
        for (index, &ty) in arguments.iter().enumerate().skip(1) {
            let dummy = self.dummy(index);
            if self.admits(dialect, index, first, ty) {
                continue;
            }
            return Err(if dummy.takes[0] == Takes::Same {
                self.breach("15.3.1", format!("the arguments of {name} must have one type, not {first} and {ty}"))
            } else {
                self.breach("15.3.2", format!("{name} takes no {} of type {ty}", dummy.keyword))
            });
        }
        let common = self.common_type(arguments.iter().copied());
        if let Some(wrong) = [first, common].into_iter().find(|&ty| !self.takes_first(dialect, ty)) {
            return Err(self.wrong_first_argument(dialect, wrong));
        }
        let usual = self.name.gives.resolve(dialect, common, arguments.get(1).copied().unwrap_or(common));
        Ok((self.kinded(usual)?, common))
    }

    /// The type of the first argument or, if the others are `ALIKE`, the widest of all. There must be an argument.
    pub(super) fn common_type(&self, mut arguments: impl Iterator<Item = Type>) -> Type {
        let first = arguments.next().expect("every intrinsic has an argument");
        if self.widens() { arguments.fold(first, Type::max) } else { first }
    }

    pub(super) fn widens(&self) -> bool {
        self.definition.arguments.get(1).is_some_and(|second| second.takes == ALIKE)
    }

    fn wrong_first_argument(&self, dialect: Dialect, first: Type) -> Diagnostic {
        let error = self.breach("15.3.2", format!("{} takes no argument of type {first}", self.name()));
        // The names of a conversion differ in what they give, so one is no advice for another.
        let is_advice =
            |other: &&Intrinsic| self.algebra() != Algebra::Conversion && other.result(dialect, first).is_some();
        match self.synonyms().find(is_advice) {
            Some(other) => error.with_help(format!("use {}", other.name())),
            None => error,
        }
    }

    /// A breach of a clause of FORTRAN 77 or, for a later function, of its own.
    fn breach(&self, clause: &'static str, message: String) -> Diagnostic {
        let own = self.definition.clause;
        Diagnostic::new(if own.starts_with(F2018) { own } else { clause }, message)
    }

    /// Checks what the arguments must satisfy besides their types.
    pub(crate) fn restrict(&self, actuals: Actuals<'_>) -> Result<()> {
        (self.definition.restriction)(self.name(), actuals).map_err(|error| error.in_2018(self.later_clause()))
    }

    /// The length of a string result, where that is known before the program runs.
    pub(crate) fn length(&self, actuals: Actuals<'_>) -> Option<usize> {
        match self.name.gives {
            Gives::Character(length) => length(actuals),
            Gives::Same => actuals(0)?.length,
            Gives::Second => actuals(1)?.length,
            Gives::Longest => (0..).map_while(actuals).try_fold(0, |longest, actual| Some(actual.length?.max(longest))),
            Gives::Integer
            | Gives::Real
            | Gives::Double
            | Gives::Complex
            | Gives::DoubleComplex
            | Gives::Logical
            | Gives::Exactly(_)
            | Gives::ComplexOfBoth
            | Gives::Product
            | Gives::Part
            | Gives::RealPart => None,
        }
    }

    /// The dummy argument of an operand. The last stands for all that follow it.
    pub(super) fn dummy(&self, index: usize) -> &'static Argument {
        let dummies = self.definition.arguments;
        &dummies[self.arrangement.gaps.position_of(index).min(dummies.len() - 1)]
    }
}

/// A number of arguments.
fn in_words(least: usize, most: usize) -> String {
    let word =
        |count: usize| ["no", "one", "two", "three"].get(count).map_or(count.to_string(), |&word| word.to_owned());
    match most {
        1 => "one argument".to_owned(),
        usize::MAX => format!("{} or more arguments", word(least)),
        _ if most == least => format!("{} arguments", word(least)),
        _ => format!("{} {} {} arguments", word(least), if most == least + 1 { "or" } else { "to" }, word(most)),
    }
}
