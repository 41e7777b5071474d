//! What Fortran 2018 lets a name or a procedure have beyond a type and a shape.

use super::expr::{Expr, Op, Scope};
use super::program::{Unit, UnitKind};
use super::symbol::{Bound, Dimension, Role, Symbol, SymbolId};
use crate::types::Type;
use std::sync::Arc;

/// The attributes of a name that its role does not tell.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Traits {
    /// Where a variable of a host or of a module is declared. This symbol only gives it a place in this unit's table.
    pub(crate) home: Option<Home>,
    pub(crate) interface: Option<Arc<Interface>>,
    pub(crate) intent: Option<Intent>,
    /// The length of a string that is worked out when its unit or its BLOCK is entered.
    pub(crate) length: Option<Box<Expr>>,
    /// Each upper bound comes from elsewhere, and stands in the tree as [`Bound::Assumed`].
    pub(crate) has_assumed_shape: bool,
    pub(crate) is_optional: bool,
    /// It is optional, and stands as the argument of a function that may do without it.
    pub(crate) is_forwarded: bool,
    pub(crate) is_value: bool,
    pub(crate) is_target: bool,
    pub(crate) is_protected: bool,
    /// It is allocatable, and stays allocated when its unit returns.
    pub(crate) is_saved: bool,
    /// It belongs to a BLOCK, which gives it its bounds on entry.
    pub(crate) is_in_block: bool,
    /// It stands for a selector, and has no storage of its own.
    pub(crate) is_bound: bool,
}

/// A symbol of another unit.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Home {
    /// Empty for the main program.
    pub(crate) unit: Arc<str>,
    pub(crate) symbol: SymbolId,
}

/// What a procedure may do with a dummy argument (F2018 8.5.10).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Intent {
    /// It may not define it.
    In,
    /// It finds it undefined.
    Out,
    /// It may use it and define it.
    InOut,
}

/// The prefixes of a procedure's heading.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Prefixes {
    pub(crate) is_recursive: bool,
    pub(crate) is_pure: bool,
    pub(crate) is_elemental: bool,
}

/// What a caller knows of a procedure whose interface is explicit (F2018 15.4).
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Interface {
    /// The name of its unit. That of a contained procedure starts with its host's, as in `M::F`.
    pub(crate) unit: String,
    pub(crate) prefixes: Prefixes,
    pub(crate) dummies: Vec<Characteristics>,
    /// `None` for a subroutine.
    pub(crate) result: Option<Characteristics>,
    /// The function itself, if it was built and not read. An interface block is then written from it.
    pub(crate) definition: Option<Arc<Unit>>,
}

/// What the type rules need to know of a dummy argument or a result.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Characteristics {
    pub(crate) name: String,
    /// `None` for a procedure.
    pub(crate) ty: Option<Type>,
    pub(crate) length: Option<usize>,
    pub(crate) rank: usize,
    pub(crate) is_optional: bool,
}

/// An argument or an inquiry that has to do with what a name is associated with, and not with a value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Association {
    /// The place of an optional argument that a reference leaves out.
    Absent,
    /// A procedure, as an actual argument.
    Procedure(SymbolId),
    /// `PRESENT(name)`
    IsPresent(SymbolId),
    /// `ALLOCATED(name)`
    IsAllocated(SymbolId),
}

impl Association {
    pub(crate) fn symbol(self) -> Option<SymbolId> {
        match self {
            Association::Absent => None,
            Association::Procedure(id) | Association::IsPresent(id) | Association::IsAllocated(id) => Some(id),
        }
    }

    /// Whether it may stand only as an actual argument.
    pub(crate) fn has_no_value(self) -> bool {
        matches!(self, Association::Absent | Association::Procedure(_))
    }

    pub(super) fn renumbered(self, new: &mut dyn FnMut(SymbolId) -> SymbolId) -> Association {
        match self {
            Association::Absent => self,
            Association::Procedure(id) => Association::Procedure(new(id)),
            Association::IsPresent(id) => Association::IsPresent(new(id)),
            Association::IsAllocated(id) => Association::IsAllocated(new(id)),
        }
    }
}

impl Intent {
    pub(crate) fn word(self) -> &'static str {
        match self {
            Intent::In => "IN",
            Intent::Out => "OUT",
            Intent::InOut => "INOUT",
        }
    }
}

impl Symbol {
    /// A dummy array that takes its extents from its actual argument (F2018 8.5.8.3).
    pub fn of_assumed_shape(name: impl Into<String>, ty: Type, length: usize, rank: usize) -> Symbol {
        let dimensions = vec![Dimension { lower: Bound::Fixed(1), upper: Bound::Assumed }; rank];
        let mut symbol =
            Symbol::new(name, ty, length, Role::Variable { dimensions, initial: Vec::new(), saved: false });
        symbol.traits.has_assumed_shape = rank > 0;
        symbol
    }

    /// This dummy argument, with an intent.
    pub fn with_intent(mut self, intent: Intent) -> Symbol {
        self.traits.intent = Some(intent);
        self
    }

    /// The name by which a caller refers to a function through an interface block. `None` if the unit is no function.
    pub fn with_interface_of(function: &Arc<Unit>) -> Option<Symbol> {
        let UnitKind::Function(result) = function.kind else { return None };
        let of = |id: &SymbolId| {
            let symbol = &function.symbols[id.0];
            let (name, ty, length) = (symbol.name.clone(), Some(symbol.ty), symbol.length);
            Characteristics { name, ty, length, rank: symbol.rank(), is_optional: symbol.traits.is_optional }
        };
        let interface = Interface {
            unit: function.name.clone(),
            prefixes: function.prefixes,
            dummies: function.dummies.iter().map(of).collect(),
            result: Some(of(&result)),
            definition: Some(function.clone()),
        };
        Some(Symbol::procedure(&function.name, Arc::new(interface), function.symbols[result.0].ty))
    }

    /// A procedure with this interface. A subroutine has no type, and its symbol gets the `default`.
    pub(crate) fn procedure(name: &str, interface: Arc<Interface>, default: Type) -> Symbol {
        let result = interface.result.as_ref();
        let mut symbol = Symbol::new(name, result.and_then(|own| own.ty).unwrap_or(default), 1, Role::External);
        symbol.length = result.map_or(Some(1), |own| own.length);
        symbol.traits.interface = Some(interface);
        symbol
    }

    /// Whether it is a function that an interface block declares.
    pub fn has_interface(&self) -> bool {
        self.traits.interface.is_some()
    }

    /// The name of the unit that a procedure's symbol stands for.
    pub(crate) fn callee(&self) -> &str {
        self.traits.interface.as_ref().map_or(&self.name, |interface| &interface.unit)
    }

    pub(crate) fn prefixes(&self) -> Prefixes {
        self.traits.interface.as_ref().map(|interface| interface.prefixes).unwrap_or_default()
    }

    /// Whether a variable's size is known only when its unit or its BLOCK is entered.
    pub(crate) fn is_automatic(&self) -> bool {
        matches!(self.role, Role::Variable { .. }) && (self.length.is_none() || self.fixed_bounds().is_none())
    }

    /// Whether a caller must know its procedure's interface to pass or to take this dummy argument (F2018 15.4.2.2).
    pub(crate) fn needs_interface(&self) -> bool {
        let Traits { has_assumed_shape, is_optional, is_value, is_target, .. } = self.traits;
        has_assumed_shape || is_optional || is_value || is_target || self.is_allocatable()
    }
}

impl Unit {
    /// This function as an elemental one, all of whose dummy arguments have INTENT(IN).
    pub fn made_elemental(mut self) -> Unit {
        self.prefixes = Prefixes { is_pure: true, is_elemental: true, ..self.prefixes };
        for id in &self.dummies {
            self.symbols[id.0].traits.intent = Some(Intent::In);
        }
        self
    }

    /// The procedures that it, or its host, is given as arguments.
    pub(crate) fn dummy_procedures(&self) -> impl Iterator<Item = SymbolId> {
        let is_procedure = |id: &SymbolId| self.symbols[id.0].role == Role::External;
        let of_host = (0..self.symbols.len()).map(SymbolId).filter(|id| self.symbols[id.0].traits.home.is_some());
        self.dummies.iter().copied().chain(of_host).filter(is_procedure)
    }

    /// Whether a caller must have its interface (F2018 15.4.2.2).
    pub fn needs_interface(&self) -> bool {
        let has_later_result = matches!(self.kind, UnitKind::Function(id) if {
            let result = &self.symbols[id.0];
            result.is_array() || result.is_allocatable() || result.traits.length.is_some()
        });
        self.prefixes.is_elemental
            || has_later_result
            || self.dummies.iter().any(|id| self.symbols[id.0].needs_interface())
    }
}

impl Scope<'_> {
    /// Whether an operation is a reference to an elemental function of the program.
    pub(super) fn is_elemental_call(self, op: &Op) -> bool {
        matches!(op, Op::Call(id) if self.symbols.get(id.0).is_some_and(|symbol| symbol.prefixes().is_elemental))
    }
}
