//! From source text to syntax trees. Nothing here knows a name's type.

mod blanks;
mod constant;
mod constructor;
mod cursor;
mod designator;
mod expression;
mod form;
mod heading;
mod include;
mod labels;
mod later;
mod liberties;
mod lines;
mod literal;
mod preprocessor;
mod statement;
mod tokens;

pub(crate) use constructor::TypeSpec;
pub(crate) use cursor::Cursor;
pub(crate) use designator::array_section;
pub(crate) use expression::{Node, Syntax};
pub use form::{Encoding, SourceForm};
pub(crate) use labels::check_labels;
pub(crate) use later::{IN_RANGE_BY_SIGN, INTRINSIC_MODULES};
pub use liberties::Liberties;
pub(crate) use lines::{Line, Text, read, statements};
pub(crate) use literal::{Bits, Literal, of_kind};
pub(crate) use preprocessor::check_for_directives;
pub(crate) use statement::{Block, Executable, Kind, Masking, Modern, Opening, Retyping, Specification, TypeKeyword};
