//! The kinds of operand and the contexts that a policy gives odds to.
//!
//! They are only named here, so that a policy can speak of them without knowing how the builder makes them.

use fortsmith_engine::{Dialect, Type};

/// A kind of operand: one of the primaries that 6.1.2.1 lists, or a substring (6.2.2.1).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Variable,
    Constant,
    NamedConstant,
    Element,
    Substring,
    StatementFunction,
    ExternalFunction,
    /// `Z%RE` or `Z%IM`
    ComplexPart,
    /// `INT(Z'FF',INT16)`
    Boz,
}

impl Kind {
    const ALL: [Kind; 9] = [
        Kind::Variable,
        Kind::Constant,
        Kind::NamedConstant,
        Kind::Element,
        Kind::Substring,
        Kind::StatementFunction,
        Kind::ExternalFunction,
        Kind::ComplexPart,
        Kind::Boz,
    ];

    /// The kinds of operand that a type has.
    pub(crate) fn all_of(ty: Type, dialect: Dialect) -> Vec<Kind> {
        let is_real = matches!(ty, Type::Real(_));
        let suits = |kind: &Kind| match kind {
            Kind::Variable | Kind::Constant | Kind::NamedConstant | Kind::Element => true,
            Kind::StatementFunction | Kind::ExternalFunction => true,
            Kind::Substring => ty == Type::Character,
            Kind::ComplexPart => dialect.holds_fortran_2018() && is_real,
            Kind::Boz => dialect.holds_fortran_2018() && (is_real || ty.is_integer()),
        };
        Kind::ALL.into_iter().filter(suits).collect()
    }

    /// Whether it has expressions inside it: subscripts, bounds or arguments.
    pub(crate) fn holds_expressions(self) -> bool {
        match self {
            Kind::Variable | Kind::Constant | Kind::NamedConstant | Kind::ComplexPart | Kind::Boz => false,
            Kind::Element | Kind::Substring | Kind::StatementFunction | Kind::ExternalFunction => true,
        }
    }
}

/// The statements in which the expression `e` stands.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Context {
    /// `PRINT *, e`
    Printed,
    /// `V = e`, with conversion, padding or truncation.
    Assigned,
    /// `IF (e) K = 1`
    Condition,
    /// `V = e1`, and then an expression about `V`.
    Chained,
    /// `CALL S(V, e, ...)`, where `S` changes `V` before it reads `e`, an expression about `V` (15.9.2).
    Argument,
    /// `V(i:j) = e`
    IntoSubstring,
    /// `A(i) = e`, and then an expression about the elements of `A`.
    IntoElement,
    /// `R = F(V,e)`, where `F` changes `V`, and then an expression about both.
    SideEffect,
    /// `V%RE = e` or `V%IM = e`
    IntoPart,
    /// `V = a`, and then an intrinsic subroutine that changes `V`.
    IntrinsicCall,
}
