//! Straight-line programs: units, their names and their statements.

use super::expr::{Expr, Op, Scope};
use crate::diagnostic::Result;
use crate::dialect::Dialect;
use crate::types::Type;
use crate::value::Value;
use std::sync::Arc;

/// A main program and the subprograms that it may call.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Program {
    /// The dialect that typed it.
    pub dialect: Dialect,
    /// The main program.
    pub main: Unit,
    /// Functions and subroutines. Cases share them, so that a batch compiles each once.
    pub subprograms: Vec<Arc<Unit>>,
}

/// A program unit (2.4).
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Unit {
    /// The name; empty for a main program without one.
    pub name: String,
    /// Main program, function or subroutine.
    pub kind: UnitKind,
    /// Every name. A named constant or statement function comes after those that it uses.
    pub symbols: Vec<Symbol>,
    /// The dummy arguments, in order.
    pub dummies: Vec<SymbolId>,
    /// Common blocks and their members. Blank common has an empty name.
    pub commons: Vec<(String, Vec<SymbolId>)>,
    /// The executable statements.
    pub body: Vec<Statement>,
}

/// What a program unit is.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum UnitKind {
    /// The main program.
    #[default]
    Main,
    /// A function, with the variable that holds its value.
    Function(SymbolId),
    /// A subroutine.
    Subroutine,
}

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
    /// The length of a string, and 1 for other types; `None` for assumed length, `CHARACTER*(*)`.
    pub length: Option<usize>,
    /// What it is.
    pub role: Role,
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
    /// An external function.
    External,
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
    /// An expression of dummy arguments, in a dummy array.
    Adjustable(Expr),
    /// `*`, in a dummy array.
    Assumed,
}

/// An executable statement.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Statement {
    /// `target = value`
    Assign(Expr, Expr),
    /// A logical IF.
    If(Expr, Box<Statement>),
    /// A CALL, by the subroutine's name.
    Call(String, Vec<Expr>),
    /// `PRINT *,` or `WRITE (*,*)`. Each item is a result to check.
    Print(Vec<Expr>),
    /// RETURN, or STOP in the main program.
    Return,
}

impl Program {
    /// A program with no names and no statements.
    pub fn new(dialect: Dialect) -> Program {
        Program { dialect, main: Unit::default(), subprograms: Vec::new() }
    }

    /// The scope of the main program.
    pub fn scope(&self) -> Scope<'_> {
        self.main.scope(self.dialect)
    }

    /// The main program and then each subprogram.
    pub fn units(&self) -> impl Iterator<Item = &Unit> {
        std::iter::once(&self.main).chain(self.subprograms.iter().map(Arc::as_ref))
    }

    /// The subprogram with this name.
    pub fn subprogram(&self, name: &str) -> Option<&Arc<Unit>> {
        self.subprograms.iter().find(|unit| unit.name == name)
    }

    /// A copy in which `change` may replace any node of the main program's statements and definitions.
    pub fn rewritten(&self, change: &mut dyn FnMut(&Expr) -> Option<Expr>) -> Result<Program> {
        self.rewritten_in(self.scope(), change)
    }

    /// As [`Program::rewritten`], in a scope that has this program's names and perhaps more after them.
    pub fn rewritten_in(&self, scope: Scope<'_>, change: &mut dyn FnMut(&Expr) -> Option<Expr>) -> Result<Program> {
        let main = Unit {
            name: self.main.name.clone(),
            symbols: scope.symbols.to_vec(),
            commons: self.main.commons.clone(),
            ..Unit::default()
        };
        let mut copy = Program { dialect: self.dialect, main, subprograms: self.subprograms.clone() };
        copy.main.body =
            self.main.body.iter().map(|statement| statement.rewritten(scope, change)).collect::<Result<_>>()?;
        for (old, new) in self.main.symbols.iter().zip(&mut copy.main.symbols) {
            if let (Role::StatementFunction { body: old, .. }, Role::StatementFunction { body, .. }) =
                (&old.role, &mut new.role)
            {
                *body = old.rewritten(scope, change)?;
                super::check_assignment(self.dialect, new.ty, body)?;
            }
        }
        Ok(copy)
    }
}

impl Unit {
    /// A function that returns its one argument. `length` is that of a string result.
    pub fn identity(dialect: Dialect, name: &str, ty: Type, length: usize) -> Unit {
        let mut unit = Unit { name: name.to_owned(), ..Unit::default() };
        let mut argument = Symbol::variable(dialect.letter(ty), ty, 1);
        argument.length.take_if(|_| ty == Type::Character);
        let (argument, result) = (unit.declare(argument), unit.declare(Symbol::variable(name, ty, length)));
        let variable = |id: SymbolId| unit.scope(dialect).name(id).expect("a variable is an expression");
        let body = vec![Statement::Assign(variable(result), variable(argument))];
        Unit { kind: UnitKind::Function(result), dummies: vec![argument], body, ..unit }
    }

    /// The scope of this unit.
    pub fn scope(&self, dialect: Dialect) -> Scope<'_> {
        Scope { dialect, symbols: &self.symbols }
    }

    /// Adds a name.
    pub fn declare(&mut self, symbol: Symbol) -> SymbolId {
        self.symbols.push(symbol);
        SymbolId(self.symbols.len() - 1)
    }

    /// Which symbols the statements use, directly or through definitions; COMMON and dummies count.
    pub fn used(&self) -> Vec<bool> {
        let mut pending: Vec<SymbolId> =
            self.body.iter().flat_map(Statement::expressions).flat_map(Expr::nodes).filter_map(Expr::symbol).collect();
        pending.extend(self.dummies.iter().chain(self.commons.iter().flat_map(|block| &block.1)));
        if let UnitKind::Function(result) = self.kind {
            pending.push(result);
        }
        self.closure(pending)
    }

    /// Marks these symbols and all that their definitions use.
    pub(super) fn closure(&self, mut pending: Vec<SymbolId>) -> Vec<bool> {
        let mut used = vec![false; self.symbols.len()];
        while let Some(id) = pending.pop() {
            if std::mem::replace(&mut used[id.0], true) {
                continue;
            }
            let symbol = &self.symbols[id.0];
            pending.extend(symbol.expressions().flat_map(Expr::nodes).filter_map(Expr::symbol));
            if let Role::StatementFunction { dummies, .. } = &symbol.role {
                pending.extend(dummies);
            }
        }
        used
    }

    /// The expressions of the statements, and of the definitions that they use.
    pub fn expressions(&self) -> Vec<&Expr> {
        let used = self.used();
        let definitions =
            self.symbols.iter().zip(used).filter(|(_, used)| *used).flat_map(|(symbol, _)| symbol.expressions());
        definitions.chain(self.body.iter().flat_map(Statement::expressions)).collect()
    }

    /// Whether an expression refers to an external function, directly or through a statement function.
    pub fn calls_external(&self, expression: &Expr) -> bool {
        let called = expression
            .nodes()
            .filter(|node| matches!(node.op(), Op::Call(_)))
            .filter_map(Expr::symbol)
            .collect::<Vec<_>>();
        !called.is_empty()
            && self
                .closure(called)
                .iter()
                .zip(&self.symbols)
                .any(|(used, symbol)| *used && symbol.role == Role::External)
    }
}

impl Symbol {
    /// A name with a role. `length` matters only for a string.
    pub fn new(name: impl Into<String>, ty: Type, length: usize, role: Role) -> Symbol {
        Symbol { name: name.into(), ty, length: Some(if ty == Type::Character { length } else { 1 }), role }
    }

    /// A variable with no initial value.
    pub fn variable(name: impl Into<String>, ty: Type, length: usize) -> Symbol {
        Symbol::new(name, ty, length, Role::Variable { dimensions: Vec::new(), initial: Vec::new(), saved: false })
    }

    /// The dimensions; none unless this is an array.
    pub fn dimensions(&self) -> &[Dimension] {
        match &self.role {
            Role::Variable { dimensions, .. } => dimensions,
            _ => &[],
        }
    }

    pub(crate) fn is_array(&self) -> bool {
        !self.dimensions().is_empty()
    }

    /// The bounds of each dimension, if all are constants.
    pub(crate) fn fixed_bounds(&self) -> Option<Vec<(i64, i64)>> {
        let fixed = |dimension: &Dimension| match (&dimension.lower, &dimension.upper) {
            (Bound::Fixed(lower), Bound::Fixed(upper)) => Some((*lower, *upper)),
            _ => None,
        };
        self.dimensions().iter().map(fixed).collect()
    }

    /// The number of elements, saturating; 1 for a variable, and `None` unless the bounds are constants.
    pub(crate) fn elements(&self) -> Option<usize> {
        let extent =
            |(lower, upper): (i64, i64)| usize::try_from(upper.saturating_sub(lower).saturating_add(1)).unwrap_or(0);
        Some(self.fixed_bounds()?.into_iter().map(extent).fold(1, usize::saturating_mul))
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

    fn expressions(&self) -> impl Iterator<Item = &Expr> {
        let definition = match &self.role {
            Role::Constant { definition, .. } | Role::StatementFunction { body: definition, .. } => Some(definition),
            _ => None,
        };
        let bounds = self.dimensions().iter().flat_map(|dimension| [&dimension.lower, &dimension.upper]);
        definition.into_iter().chain(bounds.filter_map(|bound| match bound {
            Bound::Adjustable(expression) => Some(expression),
            _ => None,
        }))
    }
}

impl Statement {
    /// Builds an assignment if the target can be defined and takes the value's type.
    pub fn assign(scope: Scope<'_>, target: Expr, value: Expr) -> Result<Statement> {
        let definable = match (target.op(), target.symbol()) {
            (Op::Name(_), Some(symbol)) => {
                matches!(&scope.symbol(symbol)?.role, Role::Variable { dimensions, .. } if dimensions.is_empty())
            }
            (op, _) => matches!(op, Op::Element(_) | Op::Substring { .. }),
        };
        if !definable {
            return Err(crate::Diagnostic::new(
                "10.1",
                "only a variable, an array element or a substring can be assigned to",
            )
            .at(target.span()));
        }
        // Building it in parentheses refuses a whole array.
        if let Op::Name(_) = value.op() {
            scope.build(Op::Parentheses, vec![value.clone()])?;
        }
        super::check_assignment(scope.dialect, target.ty(), &value)?;
        Ok(Statement::Assign(target, value))
    }

    /// Builds a logical IF if the condition is logical (11.5).
    pub fn conditional(condition: Expr, then: Statement) -> Result<Statement> {
        if !condition.ty().is_logical() {
            return Err(crate::Diagnostic::new(
                "11.5",
                format!("the condition of a logical IF must be logical, not {}", condition.ty()),
            )
            .at(condition.span()));
        }
        Ok(Statement::If(condition, Box::new(then)))
    }

    /// The statement's expressions, in source order.
    pub fn expressions(&self) -> Vec<&Expr> {
        match self {
            Statement::Assign(target, value) => vec![target, value],
            Statement::If(condition, then) => std::iter::once(condition).chain(then.expressions()).collect(),
            Statement::Call(_, items) | Statement::Print(items) => items.iter().collect(),
            Statement::Return => Vec::new(),
        }
    }

    /// The statement itself or, for a logical IF, the one that it guards.
    pub fn action(&self) -> &Statement {
        match self {
            Statement::If(_, then) => then,
            other => other,
        }
    }

    fn rewritten(&self, scope: Scope<'_>, change: &mut dyn FnMut(&Expr) -> Option<Expr>) -> Result<Statement> {
        let mut all =
            |items: &[Expr]| items.iter().map(|item| item.rewritten(scope, change)).collect::<Result<Vec<Expr>>>();
        match self {
            Statement::Call(name, arguments) => Ok(Statement::Call(name.clone(), all(arguments)?)),
            Statement::Print(items) => Ok(Statement::Print(all(items)?)),
            Statement::Assign(target, value) => {
                Statement::assign(scope, target.rewritten(scope, change)?, value.rewritten(scope, change)?)
            }
            Statement::If(condition, then) => {
                Statement::conditional(condition.rewritten(scope, change)?, then.rewritten(scope, change)?)
            }
            Statement::Return => Ok(Statement::Return),
        }
    }
}
