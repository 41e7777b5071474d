//! The typed tree: expressions, and the programs that hold them.
//!
//! An [`Expr`] can be made only through the type rules, so an ill-typed one cannot be built.

mod constants;
mod constructor;
mod describe;
mod expr;
mod kinds;
mod known;
mod layout;
mod masked;
mod program;
mod shape;
mod slice;
mod spell;
mod statement;
mod subscript;
mod symbol;
mod typing;
mod write;

pub(crate) use constants::{check_constant, depends_on_length};
pub(crate) use constructor::{same_length, values_in};
pub use expr::{Constant, Expr, Op, Scope};
pub use layout::fixed_form;
pub(crate) use masked::{FORALL, WHERE};
pub use program::{Program, Unit, UnitKind};
pub use statement::{Parts, ResultId, Statement, StatementId};
pub use subscript::Subscript;
pub(crate) use subscript::{Loop, Selector, Sequence, designation, selectors};
pub(crate) use symbol::extent;
pub use symbol::{Bound, Dimension, Role, Symbol, SymbolId};
pub(crate) use typing::{
    check_actual_argument, check_assignment, check_is_value, check_length, is_inquiry, whole_array,
};
pub use write::UnitText;
