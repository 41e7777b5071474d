//! A typed expression: an operation, its operands, and the type that the rules give it.

use super::subscript::Subscript;
use super::symbol::{Symbol, SymbolId};
use super::traits::Association;
use super::{shape, typing};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::{Dialect, Extension};
use crate::intrinsic::Intrinsic;
use crate::limits;
use crate::operator::{Arithmetic, Binary, Level, Unary};
use crate::types::Type;
use crate::value::Value;
use std::sync::Arc;

/// A well-typed expression. Equality ignores where it stood in the source.
#[derive(Clone, Debug)]
pub struct Expr {
    op: Op,
    operands: Vec<Expr>,
    ty: Type,
    operand_type: Type,
    /// The extents that are known before the run. There is an entry for each dimension.
    shape: Box<[Option<usize>]>,
    depth: u16,
    /// Its dialect holds Fortran 2018. A node keeps this, since its value can be asked for without a scope.
    is_2018: bool,
    /// Its dialect cites Fortran 2018, which a node keeps for the same reason.
    cites_2018: bool,
    /// It is a reference to an elemental function of the program.
    is_elemental_call: bool,
    span: Span,
}

/// What a node does with its operands.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Op {
    /// A constant. It has no operands.
    Constant(Constant),
    /// A variable, a named constant, or a whole array.
    Name(SymbolId),
    /// An array element; the operands are the subscript expressions.
    Element(SymbolId),
    /// A substring. The operands are the parent and those of the two bounds that are written. In Fortran 2018 the
    /// parent may be a constant.
    Substring {
        /// The left bound is written.
        first: bool,
        /// The right bound is written.
        last: bool,
    },
    /// Parentheses, which make their operand an entity (6.6.3).
    Parentheses,
    /// An operator with one operand.
    Unary(Unary),
    /// An operator with two operands.
    Binary(Binary),
    /// A reference to an intrinsic function.
    Intrinsic(&'static Intrinsic),
    /// A reference to a statement function or an external function.
    Call(SymbolId),
    /// `%RE` or `%IM` (F2018 9.4.4). The operand is a complex variable, array element or named constant.
    ComplexPart {
        /// It is `%IM`.
        imaginary: bool,
    },
    /// An array section (F2018 9.5.3.3). The operands are the expressions that are written in its subscripts.
    Section(SymbolId, Arc<[Subscript]>),
    /// An array constructor (F2018 7.8), with the type and the length that it names, if it does. The operands are
    /// its values.
    Constructor(Option<(Type, usize)>),
    /// An implied DO among a constructor's values. The operands are the index, its first and last values, the step if
    /// that is written, and then the values. One that has no values is a control of a FORALL.
    ImpliedDo {
        /// The step is written.
        step: bool,
    },
    /// An argument that has no value, or an inquiry about a name. It has no operands.
    Association(Association),
}

/// A constant's value, and its spelling where that says more: `0.1000000001`, `4HTEXT`.
#[derive(Clone, Debug, PartialEq)]
pub struct Constant {
    value: Value,
    written: Option<Arc<str>>,
}

/// What the type rules need to know: the dialect, and the names of one program unit.
#[derive(Clone, Copy, Debug)]
pub struct Scope<'a> {
    /// The dialect.
    pub dialect: Dialect,
    /// The unit's names.
    pub symbols: &'a [Symbol],
}

impl Op {
    /// The loosest things that may stand as the first two operands without parentheses.
    fn operand_levels(&self) -> [Level; 2] {
        match self {
            Op::Binary(operator) => operator.levels().1,
            Op::Unary(Unary::Not) => [Level::Relation; 2],
            Op::Unary(_) => [Level::Term; 2],
            // These enclose their operands in parentheses of their own.
            Op::Constant(_)
            | Op::Name(_)
            | Op::Element(_)
            | Op::Substring { .. }
            | Op::ComplexPart { .. }
            | Op::Parentheses
            | Op::Intrinsic(_)
            | Op::Section(..)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. }
            | Op::Association(_)
            | Op::Call(_) => [Level::LogicalExpression; 2],
        }
    }
}

impl Constant {
    pub(crate) fn new(value: Value, written: Option<Arc<str>>) -> Constant {
        Constant { value, written }
    }

    /// The value.
    pub fn value(&self) -> &Value {
        &self.value
    }

    pub(crate) fn written(&self) -> Option<&str> {
        self.written.as_deref()
    }

    pub(crate) fn is_hollerith(&self) -> bool {
        self.value.ty() == Type::Character && self.written.is_some()
    }
}

impl PartialEq for Expr {
    fn eq(&self, other: &Expr) -> bool {
        self.op == other.op && self.ty == other.ty && self.operands == other.operands
    }
}

impl<'a> Scope<'a> {
    /// Builds a node if the type rules allow it. An operand that would not bind as given is put in
    /// parentheses, so the result prints and parses back to itself.
    pub fn build(self, op: Op, mut operands: Vec<Expr>) -> Result<Expr> {
        let needed = op.operand_levels();
        for (operand, level) in operands.iter_mut().zip(needed) {
            if operand.level() < level {
                let inner = std::mem::replace(operand, self.leaf(Value::whole(operand.ty, 0)));
                *operand = self.node(Op::Parentheses, vec![inner], Span::default())?;
            }
        }
        self.node(op, operands, Span::default())
    }

    /// Builds `left operator right`.
    pub(crate) fn binary(self, operator: impl Into<Binary>, left: Expr, right: Expr) -> Result<Expr> {
        self.build(Op::Binary(operator.into()), vec![left, right])
    }

    /// Builds a reference to the intrinsic function with this name.
    pub fn intrinsic(self, name: &str, arguments: Vec<Expr>) -> Result<Expr> {
        let intrinsic =
            Intrinsic::named(name).ok_or_else(|| Diagnostic::new("15.10", format!("{name} is not in Table 5")))?;
        self.build(Op::Intrinsic(intrinsic), arguments)
    }

    /// Builds a reference to a variable or a named constant.
    pub fn name(self, symbol: SymbolId) -> Result<Expr> {
        self.build(Op::Name(symbol), Vec::new())
    }

    /// Builds the expression that writes this value: an unsigned constant, or its negation (6.1.2.1).
    /// `None` if the dialect has no constant for it.
    pub fn literal(self, value: &Value) -> Option<Expr> {
        if !self.dialect.has_constant(value) {
            return None;
        }
        let magnitude = match value {
            Value::Integer(width, number) if *number < 0 => Value::Integer(*width, -number),
            Value::Real(real) if real.has_minus_sign() => Value::Real(real.abs()),
            _ => return Some(self.leaf(value.clone())),
        };
        self.build(Op::Unary(Unary::Negate), vec![self.leaf(magnitude)]).ok()
    }

    /// Builds a constant that is written by its bits, as `INT(Z'FF',INT16)`, with this many bits to a digit: 1, 3 or
    /// 4. `None` if the dialect has no BOZ constants, or the value is not a real or an integer without a sign.
    pub fn boz_literal(self, value: &Value, bits_per_digit: u32) -> Option<Expr> {
        let (function, bits) = match value {
            Value::Integer(_, number) => ("INT", u128::try_from(*number).ok()?),
            Value::Real(real) if real.is_finite() => ("REAL", real.to_bits()),
            _ => return None,
        };
        let digits = match bits_per_digit {
            1 => format!("B'{bits:b}'"),
            3 => format!("O'{bits:o}'"),
            4 => format!("Z'{bits:X}'"),
            _ => return None,
        };
        let written = format!("{function}({digits},{})", self.dialect.kind_of(value.ty()));
        let constant = Op::Constant(Constant::new(value.clone(), Some(written.into())));
        self.node(constant, Vec::new(), Span::default()).ok().filter(|_| self.dialect.has(Extension::Fortran2018))
    }

    /// Builds a node exactly as given; the parser has already settled how its operands bind.
    pub(crate) fn node(self, op: Op, operands: Vec<Expr>, span: Span) -> Result<Expr> {
        let (ty, operand_type) =
            typing::check(self, &op, &operands).map_err(|error| self.dialect.cited(error.at(span)))?;
        let shape = shape::check(self, &op, &operands).map_err(|error| self.dialect.cited(error.at(span)))?.into();
        let depth = operands.iter().map(|operand| operand.depth).max().unwrap_or(0) + 1;
        if usize::from(depth) > limits::DEPTH {
            return Err(
                Diagnostic::unsupported(format!("the expression is more than {} levels deep", limits::DEPTH)).at(span)
            );
        }
        let is_2018 = self.dialect.has(Extension::Fortran2018);
        let cites_2018 = self.dialect.has(Extension::LaterClauses);
        let is_elemental_call = self.is_elemental_call(&op);
        Ok(Expr { op, operands, ty, operand_type, shape, depth, is_2018, cites_2018, is_elemental_call, span })
    }

    fn leaf(self, value: Value) -> Expr {
        let constant = Op::Constant(Constant::new(value, None));
        self.node(constant, Vec::new(), Span::default()).expect("a constant has a type")
    }

    pub(crate) fn symbol(self, id: SymbolId) -> Result<&'a Symbol> {
        self.symbols.get(id.0).ok_or_else(|| Diagnostic::new("18.1", "the name belongs to another program unit"))
    }
}

impl Expr {
    /// The operation at the root.
    pub fn op(&self) -> &Op {
        &self.op
    }

    /// Its operands, in source order.
    pub fn operands(&self) -> &[Expr] {
        &self.operands
    }

    /// The type, which never depends on the context (6.1.4). That of an array is the type of its elements.
    pub fn ty(&self) -> Type {
        self.ty
    }

    /// The number of dimensions; zero for a scalar.
    pub fn rank(&self) -> usize {
        self.shape.len()
    }

    /// Each extent that the declarations and plain constants settle. There is an entry for each dimension.
    pub fn shape(&self) -> &[Option<usize>] {
        &self.shape
    }

    /// The type in which the operation is done: that of the converted operands, or of the arguments.
    pub fn operand_type(&self) -> Type {
        self.operand_type
    }

    pub(crate) fn is_2018(&self) -> bool {
        self.is_2018
    }

    pub(crate) fn cites_2018(&self) -> bool {
        self.cites_2018
    }

    pub(crate) fn is_elemental_call(&self) -> bool {
        self.is_elemental_call
    }

    /// A copy for another unit, in which each symbol has a `new` number and the same meaning.
    pub(crate) fn renumbered(&self, new: &mut dyn FnMut(SymbolId) -> SymbolId) -> Expr {
        let op = match &self.op {
            Op::Name(id) => Op::Name(new(*id)),
            Op::Element(id) => Op::Element(new(*id)),
            Op::Call(id) => Op::Call(new(*id)),
            Op::Section(id, subscripts) => Op::Section(new(*id), subscripts.clone()),
            Op::Association(association) => Op::Association(association.renumbered(new)),
            op @ (Op::Constant(_)
            | Op::Substring { .. }
            | Op::Parentheses
            | Op::Unary(_)
            | Op::Binary(_)
            | Op::Intrinsic(_)
            | Op::ComplexPart { .. }
            | Op::Constructor(_)
            | Op::ImpliedDo { .. }) => op.clone(),
        };
        let operands = limits::recurse(|| self.operands.iter().map(|operand| operand.renumbered(new)).collect());
        Expr { op, operands, shape: self.shape.clone(), ..*self }
    }

    /// Whether only the type and the length of the operand at this index matter.
    pub fn inquires(&self, index: usize) -> bool {
        matches!(self.op, Op::Intrinsic(intrinsic) if intrinsic.inquires(index))
    }

    /// If this is a reference to an intrinsic subroutine, the argument that it defines.
    pub fn defined_argument(&self) -> Option<&Expr> {
        let Op::Intrinsic(intrinsic) = self.op else { return None };
        self.operands.get(intrinsic.defined_operand()?)
    }

    /// How many levels it has.
    pub(crate) fn depth(&self) -> usize {
        self.depth.into()
    }

    /// Where it stood in the source.
    pub fn span(&self) -> Span {
        self.span
    }

    /// This node and all below it, parents first and left to right.
    pub fn nodes(&self) -> impl Iterator<Item = &Expr> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            pending.extend(node.operands.iter().rev());
            Some(node)
        })
    }

    /// A node that uses the value of one of these scalars. `KIND(I)` does not, but `SIZE(A(:I))` does.
    pub(crate) fn use_of(&self, names: &[SymbolId]) -> Option<&Expr> {
        let mut pending = vec![self];
        while let Some(node) = pending.pop() {
            if matches!(node.op, Op::Name(id) if names.contains(&id)) {
                return Some(node);
            }
            let is_used = |&(place, operand): &(usize, &Expr)| !node.inquires(place) || !operand.operands.is_empty();
            pending.extend(node.operands.iter().enumerate().filter(is_used).map(|(_, operand)| operand));
        }
        None
    }

    /// The symbol that the root names, if any; that of a substring or a complex part is its parent's.
    pub fn symbol(&self) -> Option<SymbolId> {
        match self.op {
            Op::Name(symbol) | Op::Element(symbol) | Op::Section(symbol, _) | Op::Call(symbol) => Some(symbol),
            Op::Substring { .. } | Op::ComplexPart { .. } => self.operands[0].symbol(),
            Op::Association(association) => association.symbol(),
            Op::Constant(_)
            | Op::Parentheses
            | Op::Unary(_)
            | Op::Binary(_)
            | Op::Intrinsic(_)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. } => None,
        }
    }

    /// A copy in which `change` may replace any node, outermost first. Every node is typed anew.
    pub fn rewritten(&self, scope: Scope<'_>, change: &mut dyn FnMut(&Expr) -> Option<Expr>) -> Result<Expr> {
        if let Some(replacement) = change(self) {
            return Ok(replacement);
        }
        let operands: Vec<Expr> = limits::recurse(|| {
            self.operands.iter().map(|operand| operand.rewritten(scope, change)).collect::<Result<_>>()
        })?;
        // An operand that keeps its operator binds as before, even where a dialect let two operators meet.
        let binds = |((new, old), level): ((&Expr, &Expr), Level)| new.op == old.op || new.level() >= level;
        if operands.iter().zip(&self.operands).zip(self.op.operand_levels()).all(binds) {
            return scope.node(self.op.clone(), operands, self.span);
        }
        scope.build(self.op.clone(), operands)
    }

    /// A copy in which the node `target`, which is part of this very tree, is replaced.
    pub fn replaced(&self, scope: Scope<'_>, target: &Expr, replacement: &Expr) -> Result<Expr> {
        self.rewritten(scope, &mut |node| std::ptr::eq(node, target).then(|| replacement.clone()))
    }

    /// What is inside any enclosing parentheses.
    pub fn unwrapped(&self) -> &Expr {
        let mut inner = self;
        while inner.op == Op::Parentheses {
            inner = &inner.operands[0];
        }
        inner
    }

    /// The arithmetic operator at the root, if there is one with two operands.
    pub fn arithmetic(&self) -> Option<Arithmetic> {
        match self.op {
            Op::Binary(Binary::Arithmetic(operator)) => Some(operator),
            _ => None,
        }
    }

    pub(crate) fn level(&self) -> Level {
        match self.op {
            // A dialect's `X**-A` would take in what follows it.
            Op::Binary(Binary::Arithmetic(_)) if matches!(self.operands[1].op, Op::Unary(_)) => {
                Level::ArithmeticExpression
            }
            Op::Binary(operator) => operator.levels().0,
            Op::Unary(Unary::Not) => Level::LogicalFactor,
            Op::Unary(_) => Level::ArithmeticExpression,
            Op::Constant(_)
            | Op::Name(_)
            | Op::Element(_)
            | Op::Substring { .. }
            | Op::ComplexPart { .. }
            | Op::Parentheses
            | Op::Intrinsic(_)
            | Op::Section(..)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. }
            | Op::Association(_)
            | Op::Call(_) => Level::Primary,
        }
    }
}
