//! The names of one program unit, and the expressions that use them.
//!
//! Declarations only gather attributes. A name becomes a symbol when it is first used, since only then
//! is it known whether `F` is a variable or a function.

use super::bounds::Extent;
use super::constructs::Construct;
use super::implicit::Letters;
use super::indexes::Indexes;

use super::procedures::Surroundings;
use super::types::Length;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::{Dialect, Extension};
use crate::limits;
use crate::run::Runner;
use crate::syntax::{Liberties, Node, Syntax};
use crate::tree::{self, Expr, Intent, Op, Role, Scope, Symbol, SymbolId, Unit};
use crate::types::Type;
use std::collections::{BTreeMap, BTreeSet};

/// A type, and a string's length, which is 1 for any other type.
pub(super) type Declared = (Type, Length);

#[derive(Clone, Debug, Default)]
pub(super) struct Attributes {
    pub(super) declared: Option<Declared>,
    pub(super) extents: Vec<Extent>,
    pub(super) is_dummy: bool,
    pub(super) is_in_equivalence: bool,
    pub(super) is_external: bool,
    /// It is in an INTRINSIC statement, or was referred to as an intrinsic function.
    pub(super) is_intrinsic: bool,
    pub(super) is_in_intrinsic_statement: bool,
    /// It follows CALL.
    pub(super) is_called: bool,
    pub(super) is_in_common: bool,
    /// It is an operand in a dimension bound, and was not a constant there.
    pub(super) is_in_bound: bool,
    pub(super) intent: Option<Intent>,
    pub(super) is_saved: bool,
    pub(super) is_allocatable: bool,
    /// It names a construct.
    pub(super) is_construct: bool,
    pub(super) is_target: bool,
    pub(super) is_volatile: bool,
    pub(super) is_optional: bool,
    pub(super) is_value: bool,
    pub(super) is_protected: bool,
    pub(super) is_result: bool,
    /// It comes from the host or from a module, where it has been checked.
    pub(super) is_associated: bool,
    pub(super) span: Span,
    pub(super) symbol: Option<SymbolId>,
}

#[derive(Clone, Debug)]
pub(super) struct Names {
    pub(super) dialect: Dialect,
    pub(super) unit: Unit,
    pub(super) attributes: BTreeMap<String, Attributes>,
    /// By first letter; `None` after IMPLICIT NONE.
    pub(super) implicit: [Option<Declared>; 26],
    pub(super) letters: Letters,
    pub(super) imports: super::imports::Imports,
    /// The dummy arguments of the statement function being read.
    pub(super) statement_dummies: Vec<SymbolId>,
    pub(super) indexes: Indexes,
    /// The constructs that have not ended, from the outermost.
    pub(super) constructs: Vec<Construct>,
    pub(super) labels: super::labels::Labels,
    /// For each BLOCK and ASSOCIATE that has not ended, the names that are its own.
    pub(super) scopes: Vec<super::scopes::Inner>,
    pub(super) association: super::association::Association,
    /// The lengths of strings that are not constants, as they are written.
    pub(super) lengths: Vec<Node>,
    /// The lists of its EQUIVALENCE statements.
    pub(super) equivalences: Vec<Vec<Node>>,
    /// It is a module or a BLOCK DATA.
    pub(super) has_no_statements: bool,
    /// The names that the bounds so far have used in lists, before they were arrays or constants.
    pub(super) in_lists_of_bounds: BTreeSet<String>,
    /// `None` unless the unit is in a file that is to run.
    pub(super) surroundings: Option<Surroundings>,
    pub(super) blocks: super::common::Blocks,
    pub(super) saves_all: bool,
    /// The unit will never run, so bounds and initial values do not matter: only types and ranks do.
    pub(super) is_lenient: bool,
    pub(super) is_free_form: bool,
    pub(super) size: Size,
    pub(super) liberties: Liberties,
}

/// What the program has taken so far. It is counted while reading, so that a refusal comes before the memory is gone.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Size {
    nodes: usize,
    /// The elements and characters of initial values and named constants.
    cells: usize,
    /// The elements and characters that a run must hold.
    storage: usize,
}

impl Size {
    pub(super) fn add_nodes(&mut self, count: usize) -> Result<()> {
        self.nodes += count;
        if self.nodes > limits::NODES {
            let message = format!("the program has more than {} names, constants and operators", limits::NODES);
            return Err(Diagnostic::unsupported(message));
        }
        Ok(())
    }

    /// Counts a symbol that has storage of its own, which a dummy argument has not.
    pub(super) fn add_storage(&mut self, symbol: &Symbol) -> Result<()> {
        self.add_bytes(symbol.cells())
    }

    /// Counts overlaid storage, which has a cell for each byte.
    pub(super) fn add_bytes(&mut self, count: usize) -> Result<()> {
        self.storage = self.storage.saturating_add(count);
        if self.storage > limits::STORAGE_CELLS { Err(too_much_storage()) } else { Ok(()) }
    }

    pub(super) fn add_cells(&mut self, count: usize) -> Result<()> {
        self.cells = self.cells.saturating_add(count);
        if self.cells > limits::STORAGE_CELLS { Err(too_much_storage()) } else { Ok(()) }
    }
}

impl Names {
    pub(super) fn new(dialect: Dialect) -> Names {
        let implicit = std::array::from_fn(|letter| {
            Some((dialect.implicit_type(&char::from(b'A' + letter as u8).to_string()), Length::ONE))
        });
        Names {
            dialect,
            unit: Unit::default(),
            attributes: BTreeMap::new(),
            implicit,
            statement_dummies: Vec::new(),
            indexes: Indexes::default(),
            constructs: Vec::new(),
            labels: Default::default(),
            scopes: Vec::new(),
            association: Default::default(),
            lengths: Vec::new(),
            equivalences: Vec::new(),
            has_no_statements: false,
            in_lists_of_bounds: BTreeSet::new(),
            letters: Letters::default(),
            imports: Default::default(),
            surroundings: None,
            blocks: Default::default(),
            saves_all: false,
            is_lenient: false,
            is_free_form: false,
            size: Size::default(),
            liberties: Liberties::default(),
        }
    }

    pub(super) fn scope(&self) -> Scope<'_> {
        self.unit.scope(self.dialect)
    }

    pub(super) fn attributes_of(&mut self, name: &str, span: Span) -> &mut Attributes {
        self.attributes.entry(name.to_owned()).or_insert_with(|| Attributes { span, ..Attributes::default() })
    }

    /// A breach of a rule that every standard has and that vendors' compilers pass over. A vendor's dialect takes
    /// it, as a liberty. `what` holds no name, since liberties of one kind are told by their words.
    pub(super) fn tolerate(&mut self, clause: &'static str, what: &'static str, span: Span) -> Result<()> {
        if self.is_lenient { Ok(()) } else { tolerate(self.dialect, &mut self.liberties, clause, what, span) }
    }

    pub(super) fn known(&self, name: &str) -> Option<SymbolId> {
        self.index_named(name).or_else(|| self.attributes.get(name)?.symbol)
    }

    fn is_statement_dummy(&self, name: &str) -> bool {
        self.statement_dummies.iter().any(|dummy| self.unit.symbols[dummy.0].name == name)
    }

    pub(super) fn is_array(&self, name: &str) -> bool {
        self.attributes.get(name).is_some_and(|attributes| !attributes.extents.is_empty())
            && self.index_named(name).is_none()
    }

    /// The declared or implied type (4.1.2).
    pub(super) fn type_of(&self, name: &str, span: Span) -> Result<Declared> {
        let implied =
            || name.bytes().next().and_then(|letter| *self.implicit.get(usize::from(letter.wrapping_sub(b'A')))?);
        let declared = self.attributes.get(name).and_then(|attributes| attributes.declared);
        declared.or_else(implied).ok_or_else(|| {
            Diagnostic::new("4.1.2", format!("{name} has no type, and IMPLICIT NONE implies none")).at(span)
        })
    }

    /// Makes a name a symbol with this role.
    pub(super) fn introduce(&mut self, name: &str, span: Span, role: Role) -> Result<SymbolId> {
        let (ty, length) = self.type_of(name, span)?;
        let is_intrinsic = !self.is_lenient && self.attributes.get(name).is_some_and(|known| known.is_intrinsic);
        if self.known(name).is_some() || is_intrinsic {
            return Err(
                Diagnostic::new("18.1.2", format!("{name} already has another meaning in this program unit")).at(span)
            );
        }
        let mut traits = self.traits_of(name);
        if matches!(role, Role::Variable { .. } | Role::Allocatable { .. }) {
            traits.length = self.varying_length(length)?.map(Box::new);
        }
        let id = self.unit.declare(Symbol { length: length.known(), traits, ..Symbol::new(name, ty, 1, role) });
        self.attributes_of(name, span).symbol = Some(id);
        Ok(id)
    }

    /// The symbol for a name that stands without arguments; a variable unless it is known otherwise.
    pub(super) fn variable(&mut self, name: &str, span: Span) -> Result<SymbolId> {
        let dummy = self.statement_dummies.iter().copied().find(|dummy| self.unit.symbols[dummy.0].name == name);
        if dummy.is_none() {
            self.bring_in(name, span, false)?;
        }
        if let Some(id) = self.index_named(name).or(dummy).or_else(|| self.known(name)) {
            return Ok(id);
        }
        if self.procedures_named(name).is_some() {
            return Err(not_a_variable(name, span));
        }
        if self.attributes_of(name, span).is_external {
            return if self.is_lenient {
                self.introduce(name, span, Role::External)
            } else {
                Err(not_a_variable(name, span))
            };
        }
        if let Some(rank) = self.deferred_rank(name) {
            return self.introduce(name, span, Role::Allocatable { rank });
        }
        let dimensions = self.dimensions(name, span, self.attributes[name].is_dummy, false)?;
        let saved = self.attributes[name].is_saved && !self.attributes[name].is_dummy;
        self.introduce(name, span, Role::Variable { dimensions, initial: Vec::new(), saved })
    }

    /// The value of an integer constant expression (6.1.3.1).
    pub(super) fn integer_constant(&mut self, node: &Node, clause: &'static str) -> Result<i64> {
        let expression = self.expression(node)?;
        self.check_scalar(&expression, clause)?;
        tree::check_constant(self.scope(), &expression)?;
        // An index is a constant only to an expression that holds its whole loop.
        if let Some(index) = expression.use_of(&self.indexes.in_scope) {
            return Err(Diagnostic::new("6.1.3", "a constant expression may not hold this index").at(index.span()));
        }
        let value = Runner::constant(self.scope(), &expression)?;
        value.integer().ok_or_else(|| {
            Diagnostic::new(clause, format!("this must be an integer constant expression, not {}", value.ty()))
                .at(node.span)
        })
    }

    /// Types an expression that must have a single value, by this clause of a dialect that has array expressions.
    pub(super) fn scalar(&mut self, node: &Node, clause: &'static str) -> Result<Expr> {
        let expression = self.value(node)?;
        self.check_scalar(&expression, clause).map(|()| expression)
    }

    /// Types an expression whose value is used. It may be an array only in a dialect that has array expressions.
    pub(super) fn value(&mut self, node: &Node) -> Result<Expr> {
        let expression = self.expression(node)?;
        match expression.op() {
            Op::Name(id) if expression.rank() > 0 && !self.dialect.has(Extension::Fortran2018) => {
                Err(tree::whole_array(self.dialect, &self.unit.symbols[id.0].name).at(node.span))
            }
            _ => self.check_has_shape(&expression).map(|()| expression),
        }
    }

    /// Refuses an array expression. The dialects that have none refuse the name of an array by rules of their own.
    pub(super) fn check_scalar(&self, expression: &Expr, clause: &'static str) -> Result<()> {
        if expression.rank() > 0 && self.dialect.has(Extension::Fortran2018) {
            let message = format!("this must be a scalar, not an array of rank {}", expression.rank());
            return Err(Diagnostic::new(clause, message).at(expression.span()));
        }
        Ok(())
    }

    pub(super) fn expression(&mut self, node: &Node) -> Result<Expr> {
        let expression = self.operation(node)?;
        // A subprogram that is given an array, or a function that asks about one, may do without its shape.
        if !matches!(expression.op(), Op::Call(_)) {
            let mut used = expression.operands().iter().enumerate().filter(|&(place, _)| !expression.inquires(place));
            used.try_for_each(|(_, operand)| self.check_has_shape(operand))?;
        }
        Ok(expression)
    }

    fn operation(&mut self, node: &Node) -> Result<Expr> {
        // A lenient unit keeps no expression.
        self.size.add_nodes((!self.is_lenient).into())?;
        if !matches!(&node.syntax, Syntax::Name(name) if self.is_statement_dummy(name)) {
            self.bring_in_for(node)?;
        }
        if let Some(constant) = self.constant_of(node)? {
            return self.scope().node(Op::Constant(constant), Vec::new(), node.span);
        }
        if let Syntax::Reference(name) = &node.syntax
            && let Some(reference) = self.explicit_reference(name, node)?
        {
            return Ok(reference);
        }
        // What is lacking is named first, since it may be why an operand seems wrong.
        if let Syntax::Reference(name) = &node.syntax
            && !self.is_lenient
        {
            self.check_function(name, node)?;
        }
        if let Some(array) = limits::recurse(|| self.array_syntax(node))? {
            return Ok(array);
        }
        let operands: Vec<Expr> =
            limits::recurse(|| node.operands.iter().map(|operand| self.operand(node, operand)).collect::<Result<_>>())?;
        operands.iter().try_for_each(check_not_hollerith)?;
        let op = match &node.syntax {
            Syntax::Constant(_) | Syntax::Literal(_) => unreachable!("a constant is typed above"),
            Syntax::Section(..) | Syntax::Constructor(_) | Syntax::ImpliedDo { .. } => unreachable!("typed above"),
            Syntax::Name(name) => match self.variable(name, node.span)? {
                id if !self.is_lenient && self.unit.symbols[id.0].role == Role::External => {
                    return Err(not_a_variable(name, node.span));
                }
                id => Op::Name(id),
            },
            Syntax::Reference(name) => match self.reference(name, node.span)? {
                Op::Intrinsic(intrinsic) => {
                    operands.iter().skip(1).for_each(|operand| self.note_forwarded(operand));
                    let reference = self.intrinsic_reference(intrinsic, &node.operands, operands, node.span)?;
                    return tree::check_is_value(&reference).map(|()| reference);
                }
                op => {
                    node.check_no_keywords()?;
                    self.check_no_boz(&node.operands)?;
                    self.with_list(op, &operands)?
                }
            },
            Syntax::Substring { first, last } => Op::Substring { first: *first, last: *last },
            Syntax::ComplexPart { imaginary } => Op::ComplexPart { imaginary: *imaginary },
            Syntax::Parentheses => Op::Parentheses,
            Syntax::Unary(operator) => Op::Unary(*operator),
            Syntax::Binary(operator) => Op::Binary(*operator),
        };
        self.scope().node(op, operands, node.span)
    }
}

/// As [`Names::tolerate`], for a rule on the program as a whole.
pub(super) fn tolerate(
    dialect: Dialect,
    liberties: &mut Liberties,
    clause: &'static str,
    what: &'static str,
    span: Span,
) -> Result<()> {
    if dialect.is_standard() {
        return Err(Diagnostic::new(clause, what).at(span));
    }
    liberties.note_extension(what, span);
    Ok(())
}

/// A Hollerith constant has no type, so the engine can give it a meaning only where a type is waiting for it.
pub(super) fn check_not_hollerith(expression: &Expr) -> Result<()> {
    if matches!(expression.op(), Op::Constant(constant) if constant.is_hollerith()) {
        let message = "a Hollerith constant is supported only as the whole value of an assignment or a DATA item";
        return Err(Diagnostic::unsupported(message).at(expression.span()));
    }
    Ok(())
}

fn not_a_variable(name: &str, span: Span) -> Diagnostic {
    Diagnostic::new("18.2.7", format!("{name} is a procedure, so it cannot be a variable")).at(span)
}

pub(super) fn too_much_storage() -> Diagnostic {
    Diagnostic::unsupported(format!(
        "the variables and named constants hold more than {} array elements and characters",
        limits::STORAGE_CELLS
    ))
}
