//! The typed tree: expressions, and the programs that hold them.
//!
//! An [`Expr`] can be made only through the type rules, so an ill-typed one cannot be built.

mod case;
mod expr;
mod operator;
mod program;
mod slice;
mod spell;
mod typing;
mod write;

pub use case::Case;
pub use expr::{Constant, Expr, Op, Scope};
pub use operator::{Arithmetic, Binary, Connective, Relation, Unary};
pub use program::{Bound, Dimension, Program, Role, Statement, Symbol, SymbolId, Unit, UnitKind};
pub(crate) use typing::{check_assignment, check_constant, check_length};
pub use write::{UnitText, fixed_form};
