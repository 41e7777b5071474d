//! The typed tree: expressions, and the programs that hold them.
//!
//! An [`Expr`] can be made only through the type rules, so an ill-typed one cannot be built.

mod action;
mod constants;
mod constructor;
mod control;
mod describe;
mod expr;
mod kinds;
mod known;
mod layout;
mod masked;
mod outline;
mod overlay;
mod program;
mod shape;
mod slice;
mod spell;
mod statement;
mod subscript;
mod symbol;
mod traits;
mod typing;
mod write;
mod write_control;

pub use action::Action;
pub(crate) use action::{Allocation, Ending, Verb};
pub(crate) use constants::{check_constant, depends_on_length};
pub(crate) use constructor::{same_length, values_in};
pub(crate) use control::{Binding, Target, check_condition, check_not_redefined, redefined};
pub use control::{Guard, Jump, Locals, Repetition};
pub use expr::{Constant, Expr, Op, Scope};
pub use layout::fixed_form;
pub(crate) use masked::{FORALL, WHERE, calls_impure};
pub(crate) use overlay::{Equivalence, overlaid_blocks};
pub use program::{Program, Unit, UnitKind};
pub use statement::{Parts, ResultId, Statement, StatementId};
pub use subscript::Subscript;
pub(crate) use subscript::{Loop, Selector, Sequence, designation, selectors};
pub(crate) use symbol::extent;
pub use symbol::{Bound, Dimension, Role, Symbol, SymbolId};
pub use traits::{Association, Intent};
pub(crate) use traits::{Characteristics, Home, Interface, Prefixes, Traits};
pub(crate) use typing::{check_assignment, check_is_value, check_length, is_inquiry, whole_array};
pub use write::UnitText;
