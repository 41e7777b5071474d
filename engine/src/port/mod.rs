//! What changes when whole programs move from one dialect to another.
//!
//! Each expression is parsed and typed by the rules of both dialects, and the two trees are compared.
//! What cannot be understood is passed over and counted: no difference rests on a guessed type.

mod compare;
mod example;
mod lending;
mod output;
mod sources;
mod spelling;
mod statements;
mod unit;

use crate::diagnostic::Diagnostic;
use crate::dialect::Dialect;
use crate::syntax::SourceForm;
use crate::types::Type;
use crate::value::Value;

/// Compares the expressions of one file, and of the files that it includes, under two dialects.
///
/// `include` is given the including file and the name in the INCLUDE line, and gives that file or says why not.
///
/// ```
/// use fortsmith_engine::port::{self, Source};
/// use fortsmith_engine::{Dialect, SourceForm};
/// let source = Source { name: "a.f90".into(), identity: "a.f90".into(), text: "y = x**-a*z\nend".into() };
/// let survey = port::survey(Dialect::SUN, Dialect::GNU, source, SourceForm::Free, &mut |_, _| Err("no files".into()));
/// assert_eq!(survey.differences[0].spelling.as_deref(), Some("X**(-(A*Z))"));
/// ```
pub fn survey(from: Dialect, to: Dialect, source: Source, form: SourceForm, include: &mut Include<'_>) -> Survey {
    sources::Walk::new(from, to, form, include).run(source)
}

/// Finds the file that an INCLUDE line names.
pub type Include<'a> = dyn FnMut(&Source, &str) -> Result<Source, String> + 'a;

/// A source file.
#[derive(Clone, Debug)]
pub struct Source {
    /// What places in it are called.
    pub name: String,
    /// The same for every name of one file, so that a cycle of INCLUDE lines is seen.
    pub identity: String,
    /// Its text.
    pub text: String,
}

/// What was found in one file and those that it includes.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Survey {
    /// The differences, in the order of reading. One in an included file recurs with each inclusion.
    pub differences: Vec<Difference>,
    /// The statements seen.
    pub statements: usize,
    /// Those of them that were not looked at, or only in part.
    pub passed_over: usize,
    /// Where each of those starts, but for preprocessor lines.
    pub places_passed_over: Vec<Place>,
    /// Text that was ignored, but may not have been meant to be.
    pub warnings: Vec<(Place, Diagnostic)>,
    /// Why reading stopped before the end, if it did.
    pub error: Option<(Place, Diagnostic)>,
}

/// A position in a file.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    /// The file's name.
    pub file: String,
    /// The line, counted from 1.
    pub line: usize,
    /// The column, counted from 1.
    pub column: usize,
}

/// An expression that is valid in the first dialect, and does not mean the same in the second.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Difference {
    /// Where it starts.
    pub place: Place,
    /// Its text. It may be a part of a larger expression.
    pub expression: String,
    /// What happens to it.
    pub change: Change,
    /// Operand values and the results for them, if any were found that give a result.
    pub example: Option<Example>,
    /// A text that means in both dialects what the expression means in the first.
    pub spelling: Option<String>,
    /// What to try where there is no such text. Unlike a spelling, it has not been checked.
    pub advice: Option<String>,
}

/// What the second dialect does to an expression.
#[derive(Clone, Debug)]
pub enum Change {
    /// It refuses it.
    Rejected(Diagnostic),
    /// It computes it, or a part of it, in another type.
    Type {
        /// The type in the first dialect.
        from: Type,
        /// The type in the second.
        to: Type,
    },
    /// It applies the operators in another order.
    Grouping {
        /// The first dialect's reading, in parentheses.
        from: String,
        /// The second's.
        to: String,
    },
}

/// Operand values, and the strict result in each dialect.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Example {
    /// Each variable, array element or function reference, and its value.
    pub operands: Vec<(String, Value)>,
    /// The result in the first dialect.
    pub from: Value,
    /// The result in the second, or why there is none.
    pub to: Result<Value, Diagnostic>,
}

impl std::fmt::Display for Place {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}:{}:{}", self.file, self.line, self.column)
    }
}
