//! The names of a program unit, and what each stands for.
//!
//! An expression holds a [`SymbolId`], not a name, so that the oracle can rename whole cases to pack them together.

use super::expr::Expr;
use super::traits::Traits;
use crate::array::Array;
use crate::types::Type;
use crate::value::Value;

/// An index into a unit's symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolId(pub usize);

/// A symbolic name and what it stands for.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Symbol {
    /// The name, in upper case.
    pub name: String,
    /// Its type.
    pub ty: Type,
    /// The length of a string, and 1 for other types; `None` for one that is assumed or deferred.
    pub length: Option<usize>,
    /// What it is.
    pub role: Role,
    /// It is no string, yet DATA gives it characters, which its initial values no longer show.
    pub(crate) is_given_characters: bool,
    pub(crate) traits: Traits,
}

/// What a name stands for.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Role {
    /// A variable or an array.
    Variable {
        /// Empty for a variable.
        dimensions: Vec<Dimension>,
        /// What DATA statements give it, by element counted from zero.
        initial: Vec<(usize, Value)>,
        /// It keeps its value when its subprogram returns.
        saved: bool,
    },
    /// A name from a PARAMETER statement.
    Constant {
        /// The constant expression.
        definition: Expr,
        /// Its strict value, converted to the name's type.
        value: Value,
    },
    /// A statement function (15.4).
    StatementFunction {
        /// Its dummy arguments.
        dummies: Vec<SymbolId>,
        /// Its expression.
        body: Expr,
    },
    /// A dummy argument of a statement function.
    StatementDummy,
    /// A procedure of the program, or a dummy one.
    External,
    /// A named constant that is an array.
    ArrayConstant {
        /// Its dimensions, whose bounds are constants.
        dimensions: Vec<Dimension>,
        /// The constant expression, which may be a scalar.
        definition: Expr,
        /// Its strict value, in the name's type and shape.
        value: Array,
    },
    /// A variable that takes its shape and its deferred length from what is assigned to it (F2018 10.2.1.3).
    Allocatable {
        /// Zero for a scalar.
        rank: usize,
    },
    /// The index of one implied DO or FORALL, whose name means nothing outside it (F2018 19.4).
    Index,
}

/// One dimension of an array (5.1.1).
#[derive(Clone, Debug, PartialEq)]
pub struct Dimension {
    /// The lower bound.
    pub lower: Bound,
    /// The upper bound.
    pub upper: Bound,
}

/// A dimension bound.
#[derive(Clone, Debug, PartialEq)]
pub enum Bound {
    /// A constant.
    Fixed(i64),
    /// An expression, in a dummy array or an automatic one.
    Adjustable(Expr),
    /// `*`, in a dummy array; or a bound that an array takes from an actual argument, a selector or a host.
    Assumed,
}

impl Symbol {
    /// A name with a role. `length` matters only for a string.
    pub fn new(name: impl Into<String>, ty: Type, length: usize, role: Role) -> Symbol {
        let length = Some(if ty == Type::Character { length } else { 1 });
        Symbol { name: name.into(), ty, length, role, is_given_characters: false, traits: Traits::default() }
    }

    /// A variable with no initial value.
    pub fn variable(name: impl Into<String>, ty: Type, length: usize) -> Symbol {
        Symbol::new(name, ty, length, Role::Variable { dimensions: Vec::new(), initial: Vec::new(), saved: false })
    }

    /// An array with these lower and upper bounds, and no initial value.
    pub fn array(name: impl Into<String>, ty: Type, length: usize, bounds: &[(i64, i64)]) -> Symbol {
        let fixed = |&(lower, upper): &(i64, i64)| Dimension { lower: Bound::Fixed(lower), upper: Bound::Fixed(upper) };
        let dimensions = bounds.iter().map(fixed).collect();
        Symbol::new(name, ty, length, Role::Variable { dimensions, initial: Vec::new(), saved: false })
    }

    /// The declared dimensions; none for a scalar, or for an allocatable array.
    pub fn dimensions(&self) -> &[Dimension] {
        match &self.role {
            Role::Variable { dimensions, .. } | Role::ArrayConstant { dimensions, .. } => dimensions,
            _ => &[],
        }
    }

    /// The number of dimensions.
    pub fn rank(&self) -> usize {
        if let Role::Allocatable { rank } = self.role { rank } else { self.dimensions().len() }
    }

    /// The extent of each dimension, if all the bounds are constants.
    pub fn shape(&self) -> Option<Vec<usize>> {
        Some(self.fixed_bounds()?.into_iter().map(extent).collect())
    }

    pub(crate) fn is_array(&self) -> bool {
        self.rank() > 0
    }

    pub(crate) fn is_assumed_size(&self) -> bool {
        !self.traits.has_assumed_shape && self.dimensions().last().is_some_and(|last| last.upper == Bound::Assumed)
    }

    pub(crate) fn is_allocatable(&self) -> bool {
        matches!(self.role, Role::Allocatable { .. })
    }

    /// The bounds of each dimension, if all are constants.
    pub fn fixed_bounds(&self) -> Option<Vec<(i64, i64)>> {
        let fixed = |dimension: &Dimension| match (&dimension.lower, &dimension.upper) {
            (Bound::Fixed(lower), Bound::Fixed(upper)) => Some((*lower, *upper)),
            _ => None,
        };
        self.dimensions().iter().map(fixed).collect::<Option<_>>().filter(|_| !self.is_allocatable())
    }

    /// The number of elements, saturating; 1 for a variable, and `None` unless the bounds are constants.
    pub(crate) fn elements(&self) -> Option<usize> {
        Some(self.shape()?.into_iter().fold(1, usize::saturating_mul))
    }

    /// How many numbers, truth values or characters it holds; 0 if that is known only in a call.
    pub fn cells(&self) -> usize {
        self.elements().unwrap_or(0).saturating_mul(self.length.unwrap_or(0))
    }

    /// The subscript of the element at this offset, in column-major order (5.4.3).
    pub(crate) fn subscript_of(&self, mut offset: usize) -> Vec<i64> {
        let step = |(lower, upper): (i64, i64)| {
            let extent = (upper - lower + 1).max(1) as usize;
            let subscript = lower + (offset % extent) as i64;
            offset /= extent;
            subscript
        };
        self.fixed_bounds().unwrap_or_default().into_iter().map(step).collect()
    }

    /// Its definition, and the length and the bounds that are not constants.
    pub(crate) fn expressions(&self) -> impl Iterator<Item = &Expr> {
        let definition = match &self.role {
            Role::Constant { definition, .. }
            | Role::ArrayConstant { definition, .. }
            | Role::StatementFunction { body: definition, .. } => Some(definition),
            _ => None,
        };
        let bounds = self.dimensions().iter().flat_map(|dimension| [&dimension.lower, &dimension.upper]);
        definition.into_iter().chain(self.traits.length.as_deref()).chain(bounds.filter_map(|bound| match bound {
            Bound::Adjustable(expression) => Some(expression),
            _ => None,
        }))
    }
}

/// The number of subscripts from a lower bound to an upper one, saturating.
pub(crate) fn extent((lower, upper): (i64, i64)) -> usize {
    usize::try_from(upper.saturating_sub(lower).saturating_add(1)).unwrap_or(0)
}
