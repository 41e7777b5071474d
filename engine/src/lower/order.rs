//! The order of the statements in a program unit (3.5).

use crate::diagnostic::{Diagnostic, Result, Span};
use crate::syntax::{Liberties, Specification};

/// How far a unit has got, by the rows of the standard's Figure 1.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Part {
    /// Only USE statements have been seen, if any.
    Uses,
    /// Only IMPLICIT and PARAMETER statements have been seen.
    Implicit,
    Specifications,
    /// A DATA statement or a statement function has been seen.
    Definitions,
    Executable,
}

impl Part {
    /// Checks that a specification or DATA statement may stand here, and moves on to its part.
    pub(super) fn specify(&mut self, kind: Specification, liberties: &mut Liberties, span: Span) -> Result<()> {
        let own = match kind {
            Specification::Use | Specification::Import => Part::Uses,
            Specification::Implicit | Specification::Parameter => Part::Implicit,
            Specification::Data => Part::Definitions,
            Specification::Type
            | Specification::Dimension
            | Specification::Common
            | Specification::External
            | Specification::Intrinsic
            | Specification::Allocatable
            | Specification::Intent
            | Specification::Target
            | Specification::Volatile
            | Specification::Equivalence
            | Specification::Optional
            | Specification::Value
            | Specification::Contiguous
            | Specification::Protected
            | Specification::Access
            | Specification::Procedure
            | Specification::Save => Part::Specifications,
        };
        if own == Part::Uses && *self > Part::Uses {
            return Err(Diagnostic::new("F2018 5.3.2", "USE must come before every other statement of its unit"));
        }
        if *self == Part::Executable && own < Part::Definitions {
            return Err(Diagnostic::new("3.5", "a specification statement must come before the executable statements"));
        }
        if kind == Specification::Implicit && *self > Part::Implicit {
            return Err(Diagnostic::new("3.5", "IMPLICIT must come before every other statement but PARAMETER"));
        }
        // Fortran 90 lets these mix, and the meaning is the same.
        if *self == Part::Definitions && own < Part::Definitions {
            liberties.note_later("a specification statement after DATA or a statement function", span);
        }
        if own > *self {
            *self = own;
        }
        Ok(())
    }
}
