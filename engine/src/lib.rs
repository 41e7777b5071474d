//! The reference evaluator of fortsmith: Fortran expressions by ANSI X3.9-1978 and ISO/IEC 1539-1:2018.
//!
//! The engine parses and types source text ([`Program`], [`Environment`]), evaluates it strictly
//! ([`Runner`]), decides which rewrites a processor may make ([`rewrite`]), and judges an observed value
//! against all the results that the standard permits ([`Judge`]). It is pure: it reads no file, starts
//! no process, has no clock, and does not know that compilers exist.

mod array;
mod case;
mod citation;
mod diagnostic;
mod dialect;
mod doubt;
mod forms;
mod intrinsic;
pub mod limits;
mod line_index;
mod listing;
mod lower;
mod number;
mod operator;
mod permitted;
pub mod port;
mod promotion;
mod range;
mod region;
pub mod rewrite;
mod run;
mod syntax;
mod tree;
mod types;
mod value;

pub use array::Array;
pub use case::Case;
pub use diagnostic::{Diagnostic, Result, Span};
pub use dialect::Dialect;
pub use doubt::Doubt;
pub use intrinsic::{Function, Intrinsic};
pub use line_index::LineIndex;
pub use listing::Listing;
pub use lower::{Environment, Parsed};
pub use number::elementary::Elementary;
pub use number::{Complex, Real};
pub use operator::{Arithmetic, Binary, Connective, Relation, Unary};
pub use permitted::{Exposure, Judge, Permission, Verdict};
pub use range::Processor;
pub use run::{Halt, Outcome, Printed, PrintedArray, Runner, Step};
pub use syntax::{Encoding, Liberties, SourceForm};
pub use tree::{
    Action, Association, Bound, Constant, Dimension, Expr, Guard, Intent, Jump, Locals, Op, Parts, Program, Repetition,
    ResultId, Role, Scope, Statement, StatementId, Subscript, Symbol, SymbolId, Unit, UnitKind, UnitText, fixed_form,
};
pub use types::{Precision, Type, Width};
pub use value::Value;
