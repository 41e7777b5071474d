//! Executable statements, the one way to walk them, and the ids by which they and their results are known.
//!
//! Code that asks "does this assign, call or print?" must not match on [`Statement`]: it would pass over a new
//! kind, and whatever is nested in one, in silence. It walks with [`Statement::walk`] and reads
//! [`Statement::parts`], where each kind has to say what it does.

use super::action::{Action, Verb};
use super::control::{Guard, Jump, Locals, Repetition};
use super::expr::{Expr, Op, Scope};
use super::symbol::Role;
use crate::diagnostic::{Diagnostic, Result};

/// An executable statement.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Statement {
    /// `target = value`; or the CALL of an intrinsic subroutine, whose reference is the value.
    Assign(Expr, Expr),
    /// A logical IF.
    If(Expr, Box<Statement>),
    /// A CALL, by the subroutine's name.
    Call(String, Vec<Expr>),
    /// `PRINT *,` or `WRITE (*,*)`. Each item is a result to check.
    Print(Vec<Expr>),
    /// RETURN, or STOP in the main program.
    Return,
    /// A WHERE, with its mask. The body ends with its ELSEWHERE parts, if it has any.
    Where(Expr, Vec<Statement>),
    /// An ELSEWHERE part of the WHERE that holds it, with its mask if it has one.
    Elsewhere(Option<Expr>, Vec<Statement>),
    /// A FORALL, with its controls and its mask. Each control is an implied DO with no values.
    Forall(Vec<Expr>, Option<Expr>, Vec<Statement>),
    /// A DO of any form.
    Do(Box<Repetition>, Vec<Statement>),
    /// A block IF; or a SELECT CASE, with its selector. It holds only branches.
    Choice(Option<Expr>, Vec<Statement>),
    /// One part of the choice that holds it.
    Branch(Guard, Vec<Statement>),
    /// A BLOCK or an ASSOCIATE; or the statements that one of the text stands for.
    Block(Box<Locals>, Vec<Statement>),
    /// The place of a label that a jump refers to.
    Label(u32),
    /// GO TO, EXIT or CYCLE.
    Jump(Jump),
    /// STOP with a code, ERROR STOP, ALLOCATE and the like.
    Action(Action),
}

/// What one statement does by itself, apart from the statements inside it.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Parts<'s> {
    /// The indices over which the statements inside it range, each as an implied DO with no values.
    pub controls: &'s [Expr],
    /// What decides whether, or for which elements, the statements inside it are executed.
    pub condition: Option<&'s Expr>,
    /// The target and the value that it assigns.
    pub assignment: Option<(&'s Expr, &'s Expr)>,
    /// The subroutine that it calls, and the arguments.
    pub call: Option<(&'s str, &'s [Expr])>,
    /// The items that it prints.
    pub printed: Option<&'s [Expr]>,
    /// Any other expressions that it evaluates.
    pub operands: &'s [Expr],
    /// Execution may go on elsewhere than at the next statement.
    pub transfers_control: bool,
    /// The statements directly inside it.
    pub inner: &'s [Statement],
}

/// A statement's place in its unit. Unlike an address, it is the same in a copy of the unit, and in one whose
/// expressions were rewritten.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StatementId {
    outermost: u32,
    /// Its place in the walk of that outermost statement.
    nested: u32,
}

/// One printed value, known by where it comes from. Its position in the output would not do: that changes when a
/// condition goes the other way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ResultId {
    pub(crate) unit: u32,
    pub(crate) statement: StatementId,
    pub(crate) item: u32,
    /// How often the statement had been executed before.
    pub(crate) occurrence: u32,
    pub(crate) element: u32,
}

impl StatementId {
    /// The id of the statement at this index of a unit's body.
    pub(crate) fn at(index: usize) -> StatementId {
        StatementId { outermost: index as u32, nested: 0 }
    }

    /// The index, in the unit's body, of the statement that this one is or is inside.
    pub(crate) fn outermost(self) -> usize {
        self.outermost as usize
    }

    /// The ids of a walk that starts at this statement.
    pub(super) fn onwards(self) -> impl Iterator<Item = StatementId> {
        (self.nested..).map(move |nested| StatementId { nested, ..self })
    }
}

impl ResultId {
    /// The first value that this item of a statement of the main program gives.
    pub fn new(statement: StatementId, item: usize) -> ResultId {
        ResultId { unit: 0, statement, item: item as u32, occurrence: 0, element: 0 }
    }

    /// Its place in array element order, if its item is an array. Otherwise zero.
    pub fn element(self) -> usize {
        self.element as usize
    }

    /// The first value of the same item of the same statement, at its first execution.
    pub fn first_occurrence(self) -> ResultId {
        ResultId { occurrence: 0, element: 0, ..self }
    }
}

impl<'s> Parts<'s> {
    /// The statement's own expressions, in source order.
    pub fn expressions(self) -> impl Iterator<Item = &'s Expr> {
        let assigned = self.assignment.into_iter().flat_map(|(target, value)| [target, value]);
        let lists = self.call.map(|call| call.1).into_iter().chain(self.printed).flatten();
        self.controls.iter().chain(self.condition).chain(assigned).chain(lists).chain(self.operands)
    }

    /// What it assigns to.
    pub fn target(self) -> Option<&'s Expr> {
        self.assignment.map(|(target, _)| target)
    }
}

impl Statement {
    /// Builds an assignment if the target can be defined and takes the value's type.
    pub fn assign(scope: Scope<'_>, target: Expr, value: Expr) -> Result<Statement> {
        let is_later = scope.dialect.holds_fortran_2018();
        let symbol = target.symbol().filter(|_| !matches!(target.op(), Op::Call(_) | Op::Association(_)));
        let role = symbol.map(|id| scope.symbol(id)).transpose()?.map(|symbol| &symbol.role);
        let definable =
            matches!(role, Some(Role::Variable { .. } | Role::Allocatable { .. })) && (is_later || target.rank() == 0);
        if !definable {
            let breach = Diagnostic::new("10.1", "only a variable, an array element or a substring can be assigned to")
                .at(target.span());
            let is_array = matches!(target.op(), Op::Name(symbol) if scope.symbol(*symbol)?.is_array());
            return Err(if is_array && !is_later {
                scope.dialect.outgrown("assignment to a whole array", breach)
            } else {
                breach
            });
        }
        // Building it in parentheses refuses a whole array, where the dialect does.
        if let Op::Name(_) = value.op() {
            scope.build(Op::Parentheses, vec![value.clone()])?;
        }
        if value.defined_argument().is_none_or(|defined| *defined != target) {
            super::check_is_value(&value)?;
        }
        super::check_assignment(scope.dialect, target.ty(), &value).map_err(|error| scope.dialect.cited(error))?;
        let takes_shape = matches!((role, target.op()), (Some(Role::Allocatable { .. }), Op::Name(_)));
        check_shapes(&target, &value, takes_shape).map_err(|error| error.at(value.span()))?;
        Ok(Statement::Assign(target, value))
    }

    /// Builds a logical IF if the condition is logical (11.5).
    pub fn conditional(condition: Expr, then: Statement) -> Result<Statement> {
        if !condition.ty().is_logical() {
            return Err(Diagnostic::new(
                "11.5",
                format!("the condition of a logical IF must be logical, not {}", condition.ty()),
            )
            .at(condition.span()));
        }
        if condition.rank() > 0 {
            let breach = Diagnostic::new("F2018 11.1.8.4", "the condition of a logical IF must be a scalar");
            return Err(breach.at(condition.span()).with_help("use ANY( ) or ALL( )"));
        }
        Ok(Statement::If(condition, Box::new(then)))
    }

    /// What this statement does by itself.
    pub fn parts(&self) -> Parts<'_> {
        let nothing = Parts::default();
        match self {
            Statement::Assign(target, value) => Parts { assignment: Some((target, value)), ..nothing },
            Statement::If(condition, then) => {
                Parts { condition: Some(condition), inner: std::slice::from_ref(then), ..nothing }
            }
            Statement::Call(name, arguments) => Parts { call: Some((name, arguments)), ..nothing },
            Statement::Print(items) => Parts { printed: Some(items), ..nothing },
            Statement::Return => Parts { transfers_control: true, ..nothing },
            Statement::Where(mask, body) => Parts { condition: Some(mask), inner: body, ..nothing },
            Statement::Elsewhere(mask, body) => Parts { condition: mask.as_ref(), inner: body, ..nothing },
            Statement::Forall(controls, mask, body) => {
                Parts { controls, condition: mask.as_ref(), inner: body, ..nothing }
            }
            Statement::Do(repetition, body) => {
                let Repetition { controls, condition, advance, .. } = repetition.as_ref();
                let assignment = advance.as_ref().map(|(variable, next)| (variable, next));
                Parts { controls, condition: condition.as_ref(), assignment, inner: body, ..nothing }
            }
            Statement::Choice(selector, parts) => Parts { condition: selector.as_ref(), inner: parts, ..nothing },
            Statement::Branch(guard, body) => Parts { condition: guard.condition.as_ref(), inner: body, ..nothing },
            Statement::Block(locals, body) => Parts { operands: &locals.selectors, inner: body, ..nothing },
            Statement::Label(_) => nothing,
            Statement::Jump(jump) => Parts { condition: jump.selector.as_ref(), transfers_control: true, ..nothing },
            Statement::Action(Action { verb, operands, .. }) => {
                Parts { operands, transfers_control: matches!(verb, Verb::Stop(_)), ..nothing }
            }
        }
    }

    /// This statement and all those inside it, in source order.
    pub fn walk(&self) -> impl Iterator<Item = &Statement> {
        // Most statements hold none, and then the stack is never allocated.
        let (mut first, mut pending) = (Some(self), Vec::new());
        std::iter::from_fn(move || {
            let statement = first.take().or_else(|| pending.pop())?;
            pending.extend(statement.parts().inner.iter().rev());
            Some(statement)
        })
    }

    /// Whether this statement, or any inside it, passes a test.
    pub fn does(&self, test: impl Fn(Parts<'_>) -> bool) -> bool {
        self.walk().map(Statement::parts).any(test)
    }

    /// The expressions of this statement and of those inside it, in source order.
    pub fn expressions(&self) -> Vec<&Expr> {
        self.walk().flat_map(|statement| statement.parts().expressions()).collect()
    }

    /// The statement itself or, for a logical IF, the one that it guards. [`Statement::walk`] reaches any depth.
    pub fn action(&self) -> &Statement {
        if let Statement::If(_, then) = self { then } else { self }
    }

    pub(super) fn rewritten(
        &self,
        scope: Scope<'_>,
        change: &mut dyn FnMut(&Expr) -> Option<Expr>,
    ) -> Result<Statement> {
        let mut each =
            |item: &Expr| item.rewritten(scope, change).and_then(|item| super::check_is_value(&item).map(|()| item));
        let mut all = |items: &[Expr]| items.iter().map(&mut each).collect::<Result<Vec<Expr>>>();
        match self {
            Statement::Call(name, arguments) => {
                Ok(Statement::Call(name.clone(), all_rewritten(arguments, scope, change)?))
            }
            Statement::Print(items) => Ok(Statement::Print(all(items)?)),
            Statement::Assign(target, value) => {
                Statement::assign(scope, target.rewritten(scope, change)?, value.rewritten(scope, change)?)
            }
            Statement::If(condition, then) => {
                Statement::conditional(condition.rewritten(scope, change)?, then.rewritten(scope, change)?)
            }
            Statement::Return => Ok(Statement::Return),
            Statement::Where(mask, body) => {
                Statement::masked(mask.rewritten(scope, change)?, rewritten(body, scope, change)?)
            }
            Statement::Elsewhere(mask, body) => {
                let mask = mask.as_ref().map(|mask| mask.rewritten(scope, change)).transpose()?;
                Statement::elsewhere(mask, rewritten(body, scope, change)?)
            }
            Statement::Forall(controls, mask, body) => {
                let controls = controls.iter().map(|own| own.rewritten(scope, change)).collect::<Result<_>>()?;
                let mask = mask.as_ref().map(|mask| mask.rewritten(scope, change)).transpose()?;
                Statement::forall(scope, controls, mask, rewritten(body, scope, change)?)
            }
            Statement::Do(old, body) => {
                let advance = old
                    .advance
                    .as_ref()
                    .map(|(variable, next)| Ok::<_, Diagnostic>((variable.clone(), next.rewritten(scope, change)?)))
                    .transpose()?;
                let controls = all_rewritten(&old.controls, scope, change)?;
                let condition = all_rewritten(old.condition.as_slice(), scope, change)?.pop();
                let repetition = Repetition { controls, condition, advance, is_concurrent: old.is_concurrent };
                Ok(Statement::Do(Box::new(repetition), rewritten(body, scope, change)?))
            }
            Statement::Choice(selector, parts) => {
                Ok(Statement::Choice(all(selector.as_slice())?.pop(), rewritten(parts, scope, change)?))
            }
            Statement::Branch(old, body) => {
                let guard = Guard { condition: all(old.condition.as_slice())?.pop(), cases: old.cases.clone() };
                guard.condition.iter().try_for_each(|condition| super::check_condition(condition, "11.6"))?;
                Ok(Statement::Branch(guard, rewritten(body, scope, change)?))
            }
            Statement::Block(old, body) => {
                let locals = Locals { selectors: all(&old.selectors)?, ..old.as_ref().clone() };
                Ok(Statement::Block(Box::new(locals), rewritten(body, scope, change)?))
            }
            Statement::Label(_) => Ok(self.clone()),
            Statement::Jump(old) => {
                Ok(Statement::Jump(Jump { selector: all(old.selector.as_slice())?.pop(), ..old.clone() }))
            }
            Statement::Action(old) => Ok(Statement::Action(Action { operands: all(&old.operands)?, ..old.clone() })),
        }
    }
}

fn rewritten(
    body: &[Statement],
    scope: Scope<'_>,
    change: &mut dyn FnMut(&Expr) -> Option<Expr>,
) -> Result<Vec<Statement>> {
    crate::limits::recurse(|| body.iter().map(|statement| statement.rewritten(scope, change)).collect())
}

fn all_rewritten(items: &[Expr], scope: Scope<'_>, change: &mut dyn FnMut(&Expr) -> Option<Expr>) -> Result<Vec<Expr>> {
    items.iter().map(|item| item.rewritten(scope, change)).collect()
}

/// A value must conform with its target, unless that is allocatable and so `takes_shape` (F2018 10.2.1.2).
fn check_shapes(target: &Expr, value: &Expr, takes_shape: bool) -> Result<()> {
    const CLAUSE: &str = "F2018 10.2.1";
    if value.rank() > 0 && value.rank() != target.rank() {
        let message =
            format!("an array of rank {} cannot be assigned to a variable of rank {}", value.rank(), target.rank());
        return Err(Diagnostic::new(CLAUSE, message));
    }
    if takes_shape { Ok(()) } else { super::shape::conform(target.shape(), value.shape(), CLAUSE).map(drop) }
}
