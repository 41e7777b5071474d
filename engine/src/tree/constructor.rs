//! Array constructors and their implied DO loops (F2018 7.8): their types, and the ones that write a given array.

use super::expr::{Expr, Op, Scope};
use super::subscript::Loop;
use super::symbol::Role;
use super::typing::check_assignment;
use crate::array::Array;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::Dialect;
use crate::types::Type;
use crate::value::Value;

pub(crate) const CLAUSE: &str = "F2018 7.8";

impl Scope<'_> {
    /// Builds an expression of constants that has this value: a constructor, which is reshaped above rank one.
    /// `None` if the dialect has no constant for one of the elements.
    pub fn array_literal(self, array: &Array) -> Option<Expr> {
        let constructor = |named: Option<(Type, usize)>, values: &[Value]| {
            let literals = values.iter().map(|value| self.literal(value)).collect::<Option<Vec<Expr>>>()?;
            self.build(Op::Constructor(named), literals).ok()
        };
        let list =
            || constructor(array.elements().is_empty().then_some((array.ty(), array.length())), array.elements());
        match array.shape() {
            [] => self.literal(&array.elements()[0]),
            [_] => list(),
            shape => {
                let extent = |&extent: &usize| Value::Integer(crate::types::Width::Eight, extent as i64);
                let extents = shape.iter().map(|own| extent(own).convert(self.dialect.integer()).ok());
                let shape = constructor(None, &extents.collect::<Option<Vec<Value>>>()?)?;
                self.intrinsic("RESHAPE", vec![list()?, shape]).ok()
            }
        }
    }
}

impl Dialect {
    /// The type as a constructor names it. The forms with a star are not allowed there.
    pub(super) fn type_spec(self, ty: Type, length: usize) -> String {
        match self.declaration(ty) {
            _ if ty == Type::Character => format!("CHARACTER(LEN={length})"),
            words if words == ty.keyword() || words == "DOUBLE PRECISION" => words,
            _ => format!("{}({})", ty.keyword(), self.kind_of(ty)),
        }
    }
}

/// The type of a constructor.
pub(super) fn check(scope: Scope<'_>, named: Option<(Type, usize)>, operands: &[Expr]) -> Result<Type> {
    let values = values_in(operands);
    if let Some(empty) = values.iter().find(|value| Loop::of(value).is_some()) {
        return Err(Diagnostic::new(CLAUSE, "an implied DO needs a value").at(empty.span()));
    }
    if let Some((ty, _)) = named {
        // No dialect's own conversions reach into a constructor.
        let fits = |value: &&Expr| check_assignment(Dialect::F2018, ty, value).map_err(|error| error.in_2018(CLAUSE));
        return values.iter().try_for_each(fits).map(|()| ty).map_err(|error| error.citing_2018_if(true));
    }
    let ty =
        values.first().ok_or_else(|| Diagnostic::new(CLAUSE, "a constructor with no values must name its type"))?.ty();
    if let Some(other) = values.iter().find(|value| value.ty() != ty) {
        let message = format!("the values of a constructor must have one type and kind, not {ty} and {}", other.ty());
        return Err(Diagnostic::new(CLAUSE, message)
            .at(other.span())
            .with_help("name the type, as in [REAL :: 1, 2.5]"));
    }
    let mut lengths = values.iter().filter_map(|value| value.length(scope));
    let first = lengths.next().unwrap_or_default();
    lengths.try_for_each(|length| same_length(first, length)).map(|()| ty)
}

/// The type of an implied DO: that of its first value, or of its index if it is a control of a FORALL.
pub(super) fn check_loop(scope: Scope<'_>, has_step: bool, operands: &[Expr]) -> Result<Type> {
    let breach = |message: &str, at: &Expr| Err(Diagnostic::new(CLAUSE, message).at(at.span()));
    let Loop { index, limits, values } = Loop::new(has_step, operands)
        .ok_or_else(|| Diagnostic::new(CLAUSE, "an implied DO needs an index and limits"))?;
    // That of a DO statement is a variable of the unit, and keeps its value.
    let may_count = |role: &Role| *role == Role::Index || (values.is_empty() && matches!(role, Role::Variable { .. }));
    if !matches!(index.op(), Op::Name(id) if may_count(&scope.symbol(*id)?.role))
        || !index.ty().is_integer()
        || index.rank() > 0
    {
        return breach("the index must be an integer variable", index);
    }
    if let Some(limit) = limits.iter().find(|limit| !limit.ty().is_integer() || Loop::of(limit).is_some()) {
        return breach("a limit or a step must be an integer", limit);
    }
    let mut inner = values.iter().flat_map(Expr::nodes).filter_map(Loop::of);
    if let Some(again) = inner.find(|inner| inner.index == index) {
        return breach("an implied DO within another needs an index of its own", again.index);
    }
    Ok(values.first().unwrap_or(index).ty())
}

/// Without a type, the strings of a constructor must have one length. It may be known only at run time.
pub(crate) fn same_length(first: usize, other: usize) -> Result<()> {
    if first == other {
        return Ok(());
    }
    let message = format!("the strings of a constructor must have one length, not {first} and {other}");
    Err(Diagnostic::new(CLAUSE, message).with_help("name the length, as in [CHARACTER(LEN=3) :: 'A', 'BCD']"))
}

/// The values among these operands, and within the implied DO loops among them.
pub(crate) fn values_in(operands: &[Expr]) -> Vec<&Expr> {
    let (mut values, mut pending): (Vec<&Expr>, Vec<&Expr>) = (Vec::new(), operands.iter().rev().collect());
    while let Some(operand) = pending.pop() {
        match Loop::of(operand).filter(|inner| !inner.values.is_empty()) {
            Some(inner) => pending.extend(inner.values.iter().rev()),
            None => values.push(operand),
        }
    }
    values
}
