//! The external procedures that cases call.
//!
//! What is tested is the reference and its arguments, not the procedure. So there are only a few for each type, as
//! plain as they can be, and all cases share them.

use fortsmith_engine::{Dialect, Program, SourceForm, Type, Unit};
use std::sync::Arc;

/// How many functions of each type there are. With more than one, calls in one expression are counted apart.
pub(crate) const FUNCTIONS_PER_TYPE: usize = 2;
/// The length of a character function's result.
pub(crate) const FUNCTION_LENGTH: usize = 3;

/// The procedures for one type.
pub(super) struct Subprograms {
    /// Each returns its argument.
    pub(super) functions: [Arc<Unit>; FUNCTIONS_PER_TYPE],
    /// `S(V,E,N,R)` sets `V = N` and then `R = E`. If a compiler passes `V` itself for an expression such as `(V)`,
    /// `R` gets the new value instead of the old.
    pub(super) subroutine: Arc<Unit>,
    /// `H(V,N)` gives the old `V`, and sets `V = N`.
    pub(super) exchanging: Arc<Unit>,
    /// `K(A,N)` gives `A(N)`, of an array of assumed size.
    pub(super) fetching: Arc<Unit>,
}

impl Subprograms {
    pub(super) fn new(dialect: Dialect, ty: Type) -> Subprograms {
        let stem = format!("{}{}", dialect.letter(ty), ty.bytes());
        let function = |suffix| Unit::identity(dialect, &format!("{stem}{suffix}"), ty, FUNCTION_LENGTH).into();
        let dummy = if ty == Type::Character { dialect.string_declaration(None) } else { dialect.declaration(ty) };
        let result =
            if ty == Type::Character { dialect.string_declaration(Some(FUNCTION_LENGTH)) } else { dummy.clone() };
        let subroutine = format!("{dummy} V,E,N,R\nV = N\nR = E");
        let exchanging = format!("{result} {stem}H\n{dummy} V,N\n{stem}H = V\nV = N");
        let fetching = format!("{result} {stem}K\n{dummy} A(*)\nINTEGER N\n{stem}K = A(N)");
        Subprograms {
            functions: ["F", "G"].map(function),
            subroutine: parsed(dialect, &format!("SUBROUTINE {stem}S(V,E,N,R)"), &subroutine),
            exchanging: parsed(dialect, &format!("FUNCTION {stem}H(V,N)"), &exchanging),
            fetching: parsed(dialect, &format!("FUNCTION {stem}K(A,N)"), &fetching),
        }
    }
}

fn parsed(dialect: Dialect, heading: &str, statements: &str) -> Arc<Unit> {
    let import = dialect.kind_import(&[statements]).map(|import| import + "\n").unwrap_or_default();
    // The first END is an empty main program.
    let source = format!("END\n{heading}\n{import}{statements}\nEND\n");
    Program::parse(&source, SourceForm::Free, dialect).expect("it is valid in every dialect").subprograms.remove(0)
}
