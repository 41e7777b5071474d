//! The type rules. Each refusal cites its clause.

use super::constructor;
use super::expr::{Expr, Op, Scope};
use super::subscript::selectors;
use super::symbol::{Role, Symbol};
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::{Dialect, Extension};
use crate::intrinsic::{Actual, Class};
use crate::operator::{Arithmetic, Binary, Connective, Relation, Unary};
use crate::promotion::as_number;
use crate::types::Type;

/// The type of a node, and the type in which its operation is done.
pub(super) fn check(scope: Scope<'_>, op: &Op, operands: &[Expr]) -> Result<(Type, Type)> {
    let is_later = scope.dialect.has(Extension::Fortran2018);
    let takes_arrays =
        is_later || matches!(op, Op::Call(symbol) if matches!(scope.symbol(*symbol)?.role, Role::External));
    for operand in operands {
        let is_argument = matches!((op, operand.op()), (Op::Call(id), Op::Association(_)) if scope.symbol(*id)?.role == Role::External);
        if !is_argument
            && !matches!((op, operand.op()), (Op::Constructor(_) | Op::ImpliedDo { .. }, Op::ImpliedDo { .. }))
        {
            check_is_value(operand)?;
        }
        if let Op::Name(symbol) = operand.op()
            && !takes_arrays
            && scope.symbol(*symbol)?.is_array()
        {
            let name = &scope.symbol(*symbol)?.name;
            return Err(whole_array(scope.dialect, name).at(operand.span()));
        }
    }
    let same = |ty: Type| Ok((ty, ty));
    match (op, operands) {
        (Op::Constant(constant), []) => same(constant.value().ty()),
        (Op::Name(symbol), []) => same(name(scope.symbol(*symbol)?)?),
        (Op::Element(symbol), _) => same(element(scope.dialect, scope.symbol(*symbol)?, operands.len(), operands)?),
        (Op::Section(..), _) if !is_later => Err(Diagnostic::lacking("an array section")),
        (Op::Association(association), []) if association.has_no_value() => same(scope.dialect.integer()),
        (Op::Association(_), []) => same(scope.dialect.logical()),
        (Op::ImpliedDo { step }, _) if operands.len() == 3 + usize::from(*step) => {
            same(constructor::check_loop(scope, *step, operands)?)
        }
        (Op::Constructor(_) | Op::ImpliedDo { .. }, _) if !is_later => Err(Diagnostic::lacking("an array constructor")),
        (Op::Section(symbol, subscripts), _) if selectors(subscripts, operands).is_some() => {
            if let Some(real) = operands.iter().find(|operand| matches!(operand.ty(), Type::Real(_))) {
                let breach = Diagnostic::new("5.4.2", "a subscript of a section must be an integer").at(real.span());
                return Err(scope.dialect.outgrown_by_vendor("a real subscript in a section", breach));
            }
            same(element(scope.dialect, scope.symbol(*symbol)?, subscripts.len(), operands)?)
        }
        (Op::Constructor(named), _) => same(constructor::check(scope, *named, operands)?),
        (Op::ImpliedDo { step }, _) => same(constructor::check_loop(scope, *step, operands)?),
        (Op::Substring { first, last }, [parent, bounds @ ..])
            if bounds.len() == usize::from(*first) + usize::from(*last) =>
        {
            same(substring(scope, parent, bounds)?)
        }
        (Op::ComplexPart { .. }, [parent]) => Ok((complex_part(scope, parent)?, parent.ty())),
        (Op::Parentheses, [inner]) => same(inner.ty()),
        (Op::Unary(operator), [operand]) => same(unary(scope.dialect, *operator, operand.ty())?),
        (Op::Binary(operator), [left, right]) => {
            let types = binary(scope.dialect, *operator, left.ty(), right.ty())?;
            if *operator != Binary::Concatenate {
                operands.iter().try_for_each(|operand| check_length(scope, operand))?;
            }
            Ok(types)
        }
        (Op::Intrinsic(intrinsic), _) => {
            let types = intrinsic.check(scope.dialect, &operands.iter().map(Expr::ty).collect::<Vec<Type>>())?;
            operands.iter().try_for_each(|operand| check_length(scope, operand))?;
            intrinsic.restrict(&|position| Some(operands.get(position)?.as_argument(scope)))?;
            Ok(types)
        }
        (Op::Call(symbol), _) => same(call(scope, scope.symbol(*symbol)?, operands)?),
        (
            Op::Constant(_)
            | Op::Association(_)
            | Op::Name(_)
            | Op::Section(..)
            | Op::Substring { .. }
            | Op::ComplexPart { .. }
            | Op::Parentheses
            | Op::Unary(_)
            | Op::Binary(_),
            _,
        ) => Err(Diagnostic::new("6.1.1", format!("the operation cannot have {} operands", operands.len()))),
    }
}

/// Whether an operation is an inquiry function, whose one value is the same for an array as for its elements.
pub(crate) fn is_inquiry(op: &Op) -> bool {
    matches!(op, Op::Intrinsic(intrinsic) if matches!(intrinsic.class(), Class::Inquiry | Class::LengthInquiry))
}

/// Refuses the reference to a subroutine, or a bare implied DO, where a value is needed.
pub(crate) fn check_is_value(expression: &Expr) -> Result<()> {
    match expression.op() {
        Op::Intrinsic(intrinsic) if intrinsic.defined_operand().is_some() => {
            let message = format!("{} is a subroutine, so it has no value", intrinsic.name());
            Err(Diagnostic::new(intrinsic.clause(), message).at(expression.span()))
        }
        Op::ImpliedDo { .. } => {
            Err(Diagnostic::new(constructor::CLAUSE, "an implied DO stands only in a constructor")
                .at(expression.span()))
        }
        Op::Association(association) if association.has_no_value() => {
            Err(Diagnostic::new("18.2.7", "a procedure has no value without its arguments").at(expression.span()))
        }
        _ => Ok(()),
    }
}

/// What to say of the bare name of an array where one value is needed (5.6).
pub(crate) fn whole_array(dialect: Dialect, name: &str) -> Diagnostic {
    let breach = Diagnostic::new("5.6", format!("the array {name} needs a subscript here"));
    dialect.outgrown(&format!("an operation on the whole array {name}"), breach)
}

fn name(symbol: &Symbol) -> Result<Type> {
    match symbol.role {
        Role::StatementFunction { .. } => {
            Err(Diagnostic::new("15.4.2", format!("the statement function {} needs its arguments", symbol.name)))
        }
        Role::External => {
            Err(Diagnostic::new("18.2.7", format!("{} is a procedure, so it cannot be a variable", symbol.name)))
        }
        _ => Ok(symbol.ty),
    }
}

fn element(dialect: Dialect, array: &Symbol, count: usize, subscripts: &[Expr]) -> Result<Type> {
    let rank = array.rank();
    if rank == 0 || rank != count {
        return Err(Diagnostic::new(
            "5.3",
            format!("{} has {rank} dimensions, but the subscript has {count}", array.name),
        ));
    }
    let is_ordered = |subscript: &Expr| matches!(subscript.ty(), Type::Integer(_) | Type::Real(_));
    if !(dialect.has(Extension::RealSubscripts) && subscripts.iter().all(is_ordered)) {
        integers(subscripts, "5.4.2", "a subscript expression")?;
    }
    Ok(array.ty)
}

fn substring(scope: Scope<'_>, parent: &Expr, bounds: &[Expr]) -> Result<Type> {
    let is_later = scope.dialect.has(Extension::Fortran2018);
    let has_substrings = match parent.op() {
        // What follows the name of an array is read as its subscripts.
        Op::Name(_) if parent.rank() > 0 => false,
        Op::Section(..) => true,
        Op::Name(symbol) | Op::Element(symbol) => {
            is_later || matches!(scope.symbol(*symbol)?.role, Role::Variable { .. })
        }
        op => is_later && matches!(op, Op::Constant(_)),
    };
    if !has_substrings || parent.ty() != Type::Character {
        let parents = if is_later { "variable, array element or constant" } else { "variable or array element" };
        return Err(Diagnostic::new("5.7.1", format!("only a character {parents} has substrings")));
    }
    integers(bounds, "5.7.2", "a substring expression")?;
    Ok(Type::Character)
}

fn complex_part(scope: Scope<'_>, parent: &Expr) -> Result<Type> {
    if !scope.dialect.has(Extension::Fortran2018) {
        return Err(Diagnostic::lacking("a component or part selected with %"));
    }
    match (parent.op(), parent.ty()) {
        (Op::Name(_) | Op::Element(_) | Op::Section(..), Type::Complex(precision)) => Ok(Type::Real(precision)),
        (_, ty) => {
            let message = "only a complex variable, array element or named constant has the parts %RE and %IM";
            let breach = Diagnostic::new("F2018 9.4.4", message);
            Err(if ty.is_complex() { breach.with_help("use REAL( ) or AIMAG( )") } else { breach })
        }
    }
}

fn integers(operands: &[Expr], clause: &'static str, what: &str) -> Result<()> {
    match operands.iter().find(|operand| !operand.ty().is_integer()) {
        Some(operand) => {
            Err(Diagnostic::new(clause, format!("{what} must be an integer, not {}", operand.ty())).at(operand.span()))
        }
        None => Ok(()),
    }
}

fn call(scope: Scope<'_>, function: &Symbol, arguments: &[Expr]) -> Result<Type> {
    arguments.iter().try_for_each(|argument| check_length(scope, argument))?;
    let name = &function.name;
    match &function.role {
        Role::External => {}
        Role::StatementFunction { dummies, .. } => {
            if dummies.len() != arguments.len() {
                return Err(Diagnostic::new(
                    "15.4.2",
                    format!("{name} takes {} arguments, not {}", dummies.len(), arguments.len()),
                ));
            }
            for (dummy, argument) in dummies.iter().zip(arguments) {
                let dummy = scope.symbol(*dummy)?;
                if dummy.ty != argument.ty() {
                    return Err(Diagnostic::new(
                        "15.4.2",
                        format!("the argument {} of {name} is {}, not {}", dummy.name, dummy.ty, argument.ty()),
                    )
                    .at(argument.span()));
                }
            }
        }
        _ => return Err(Diagnostic::new("15.2", format!("{name} is neither an array nor a function"))),
    }
    Ok(function.ty)
}

/// The number that an operand of an arithmetic operator stands for.
fn number(dialect: Dialect, symbol: &str, ty: Type, clause: &'static str) -> Result<Type> {
    let message = || format!("{symbol} takes arithmetic operands, not {ty}");
    match ty {
        Type::Character => Err(Diagnostic::new(clause, message())),
        Type::Logical(_) => dialect.require(Extension::LogicalArithmetic, clause, message).map(|()| as_number(ty)),
        _ => Ok(ty),
    }
}

/// Checks an operand of a logical operator.
fn truth(dialect: Dialect, symbol: &str, ty: Type) -> Result<Type> {
    let message = || format!("{symbol} takes logical operands, not {ty}");
    match ty {
        Type::Logical(_) => Ok(ty),
        Type::Integer(_) => dialect.require(Extension::BitwiseLogic, "6.4.2", message).map(|()| ty),
        _ => Err(Diagnostic::new("6.4.2", message())),
    }
}

fn unary(dialect: Dialect, operator: Unary, ty: Type) -> Result<Type> {
    match operator {
        Unary::Not => truth(dialect, operator.symbol(), ty),
        _ => number(dialect, operator.symbol(), ty, "6.1"),
    }
}

fn binary(dialect: Dialect, operator: Binary, left: Type, right: Type) -> Result<(Type, Type)> {
    let symbol = operator.symbol();
    let combined = |clause: &'static str, prohibition: &'static str| {
        number(dialect, symbol, left, clause)?;
        number(dialect, symbol, right, clause)?;
        dialect.combine(operator == Arithmetic::Power.into(), left, right).ok_or_else(|| {
            let offer = Dialect::offered_by(&[Extension::DoubleWithComplex]);
            Diagnostic::new(prohibition, format!("{symbol} may not combine DOUBLE PRECISION with COMPLEX; {offer}"))
                .with_help("convert the double precision operand with REAL( )")
        })
    };
    match operator {
        Binary::Arithmetic(_) => combined("6.1", "6.1.4").map(|ty| (ty, ty)),
        Binary::Concatenate => match [left, right].into_iter().find(|&ty| ty != Type::Character) {
            Some(ty) => Err(Diagnostic::new("6.2.2", format!("// takes character operands, not {ty}"))),
            None => Ok((left, left)),
        },
        Binary::Relation(_) if left == Type::Character && right == Type::Character => Ok((dialect.logical(), left)),
        Binary::Relation(_) if left == Type::Character || right == Type::Character => {
            Err(Diagnostic::new("6.3", format!("{symbol} may not compare {left} with {right}")))
        }
        Binary::Relation(relation) => {
            let is_equality = matches!(relation, Relation::Eq | Relation::Ne);
            let common = combined("6.3", "6.3.3").map_err(|error| match relation {
                Relation::Eq if left.is_logical() && right.is_logical() => {
                    error.with_help("compare logical values with .EQV.")
                }
                Relation::Ne if left.is_logical() && right.is_logical() => {
                    error.with_help("compare logical values with .NEQV.")
                }
                _ => error,
            })?;
            if common.is_complex() && !is_equality {
                return Err(Diagnostic::new(
                    "6.3.2",
                    format!("complex values have no order, so only .EQ. and .NE. compare them, not {symbol}"),
                ));
            }
            Ok((dialect.logical(), common))
        }
        Binary::Connective(connective) => {
            if connective == Connective::Xor {
                dialect
                    .require(Extension::Xor, "6.4.1", || ".XOR. is not a logical operator".into())
                    .map_err(|error| error.with_help("write .NEQV."))?;
            }
            let (left, right) = (truth(dialect, symbol, left)?, truth(dialect, symbol, right)?);
            let ty = if left.is_logical() && right.is_logical() {
                left.max(right)
            } else {
                dialect.combine(false, left, right).unwrap_or(left)
            };
            Ok((ty, ty))
        }
    }
}

/// Outside a character assignment, an operand of assumed length may not be concatenated (6.2.2). Fortran 2018
/// has no such rule.
pub(crate) fn check_length(scope: Scope<'_>, expression: &Expr) -> Result<()> {
    if scope.dialect.has(Extension::Fortran2018)
        || expression.ty() != Type::Character
        || *expression.unwrapped().op() != Op::Binary(Binary::Concatenate)
    {
        return Ok(());
    }
    let mut pending = vec![expression];
    while let Some(node) = pending.pop() {
        match node.op() {
            Op::Parentheses | Op::Binary(_) => pending.extend(node.operands()),
            Op::Name(id) | Op::Element(id) if scope.symbol(*id)?.length.is_none() => {
                let message = format!(
                    "{} has assumed length, so only a character assignment may concatenate it",
                    scope.symbol(*id)?.name
                );
                return Err(Diagnostic::new("6.2.2", message).at(node.span()));
            }
            _ => {}
        }
    }
    Ok(())
}

/// Checks that a value may be assigned to something of type `to` (10.1, 10.2, 10.4).
pub(crate) fn check_assignment(dialect: Dialect, to: Type, value: &Expr) -> Result<()> {
    let from = value.ty();
    let clause = match to {
        Type::Character => "10.4",
        Type::Logical(_) => "10.2",
        _ => "10.1",
    };
    let message = || format!("a value of type {from} may not be assigned to {to}");
    let result = match (to, from, value.op()) {
        _ if to.keyword() == from.keyword() || (to.is_arithmetic() && from.is_arithmetic()) => Ok(()),
        (_, Type::Character, Op::Constant(constant)) if constant.is_hollerith() => Ok(()),
        (_, Type::Character, Op::Constant(_)) => dialect.require(Extension::CharacterToNumber, clause, message),
        (Type::Character, _, _) | (_, Type::Character, _) => Err(Diagnostic::new(clause, message())),
        _ if to.is_integer() || from.is_integer() => {
            dialect.require(Extension::LogicalIntegerAssignment, clause, message)
        }
        _ => dialect.require(Extension::LogicalArithmetic, clause, message),
    };
    result.map_err(|error| error.at(value.span()))
}

impl Expr {
    /// The length of a character expression, where the declarations and constant bounds settle it.
    pub fn length(&self, scope: Scope<'_>) -> Option<usize> {
        let operand = |index: usize| crate::limits::recurse(|| self.operands()[index].length(scope));
        match self.op() {
            _ if self.ty() != Type::Character => None,
            Op::Constant(constant) => constant.value().text().map(<[u8]>::len),
            Op::Name(symbol) | Op::Element(symbol) | Op::Section(symbol, _) | Op::Call(symbol) => {
                scope.symbols.get(symbol.0)?.length
            }
            Op::Constructor(Some((_, length))) => Some(*length),
            Op::Constructor(None) => constructor::values_in(self.operands())
                .into_iter()
                .find_map(|value| crate::limits::recurse(|| value.length(scope))),
            Op::Parentheses => operand(0),
            Op::Binary(_) => Some(operand(0)? + operand(1)?),
            Op::Intrinsic(intrinsic) => {
                intrinsic.length(&|position| Some(self.operands().get(position)?.as_argument(scope)))
            }
            Op::Substring { .. }
            | Op::ComplexPart { .. }
            | Op::Unary(_)
            | Op::ImpliedDo { .. }
            | Op::Association(_) => None,
        }
    }

    /// What an intrinsic's definition may know of this argument before the program runs.
    fn as_argument(&self, scope: Scope<'_>) -> Actual {
        Actual { ty: self.ty(), length: crate::limits::recurse(|| self.length(scope)) }
    }
}
