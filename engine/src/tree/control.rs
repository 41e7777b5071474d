//! The constructs that decide which statement is executed next (section 11, F2018 11.1), and their rules.
//!
//! The tree has fewer of them than the language. The reader writes an arithmetic IF as comparisons, a DO with a real
//! variable as one that counts its trips, and an EXIT from an outer construct as a jump to a label of its own.

use super::expr::{Expr, Op, Scope};
use super::statement::Statement;
use super::subscript::Loop;
use super::symbol::SymbolId;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::value::Value;

/// How often a DO executes its body. With no control and no condition, it does so until a jump leaves it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Repetition {
    /// Each is an implied DO with no values. Only DO CONCURRENT has more than one.
    pub(crate) controls: Vec<Expr>,
    /// That of DO WHILE, or the mask of DO CONCURRENT.
    pub(crate) condition: Option<Expr>,
    /// The assignment that steps a real DO variable after each trip.
    pub(crate) advance: Option<(Expr, Expr)>,
    pub(crate) is_concurrent: bool,
}

/// When one part of a block IF or a SELECT CASE is taken. With no condition and no case, it is the ELSE or the default.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Guard {
    pub(crate) condition: Option<Expr>,
    /// The least and the greatest value of each range, where it has one.
    pub(crate) cases: Vec<[Option<Value>; 2]>,
}

/// The names that exist only within a BLOCK or an ASSOCIATE.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Locals {
    pub(crate) declared: Vec<SymbolId>,
    /// One for each selector.
    pub(crate) bound: Vec<(SymbolId, Binding)>,
    pub(crate) selectors: Vec<Expr>,
}

/// What a name has to do with its selector.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Binding {
    /// It stands for it, as in ASSOCIATE.
    Alias,
    /// It is a new variable with its bounds and its value, as after LOCAL_INIT.
    Copy,
    /// It is a new variable with its bounds and no value, as after LOCAL.
    Undefined,
}

/// A statement after which execution may go on elsewhere in the unit.
#[derive(Clone, Debug)]
pub struct Jump {
    pub(crate) target: Target,
    /// The integer that chooses among several labels.
    pub(crate) selector: Option<Expr>,
    pub(crate) span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Target {
    Label(u32),
    /// The selector is a place in the list (11.2).
    Computed(Vec<u32>),
    /// The selector is one of the labels themselves (11.3).
    Assigned(Vec<u32>),
    /// The statement after the innermost DO.
    Exit,
    /// The next trip of the innermost DO.
    Cycle,
}

impl PartialEq for Jump {
    fn eq(&self, other: &Jump) -> bool {
        self.target == other.target && self.selector == other.selector
    }
}

impl Jump {
    pub(crate) fn labels(&self) -> &[u32] {
        match &self.target {
            Target::Label(label) => std::slice::from_ref(label),
            Target::Computed(labels) | Target::Assigned(labels) => labels,
            Target::Exit | Target::Cycle => &[],
        }
    }

    /// Whether it is an EXIT.
    pub fn is_exit(&self) -> bool {
        self.target == Target::Exit
    }

    /// Whether it is a CYCLE.
    pub fn is_cycle(&self) -> bool {
        self.target == Target::Cycle
    }
}

impl Guard {
    pub(crate) fn is_default(&self) -> bool {
        self.condition.is_none() && self.cases.is_empty()
    }
}

impl Statement {
    /// Builds a counted DO. The control is an implied DO with no values, whose index is a variable.
    pub fn counted(control: Expr, body: Vec<Statement>) -> Result<Statement> {
        let index = Loop::of(&control).filter(|own| own.values.is_empty()).map(|own| own.index);
        let index = index.ok_or_else(|| Diagnostic::new("11.10", "a DO needs a variable and its limits"))?;
        check_not_redefined(index, &body)?;
        Ok(Statement::Do(Box::new(Repetition { controls: vec![control], ..Repetition::default() }), body))
    }

    /// Builds a block IF from its parts, each of which is made by [`Statement::branch`].
    pub fn block_if(parts: Vec<Statement>) -> Result<Statement> {
        let is_in_place = |(place, part): (usize, &Statement)| match part {
            Statement::Branch(guard, _) => guard.condition.is_some() || (place > 0 && place + 1 == parts.len()),
            _ => false,
        };
        if parts.is_empty() || !parts.iter().enumerate().all(is_in_place) {
            return Err(Diagnostic::new("11.8", "a block IF starts with a condition, and nothing may follow its ELSE"));
        }
        Ok(Statement::Choice(None, parts))
    }

    /// Builds one part of a block IF. That of an ELSE has no condition.
    pub fn branch(condition: Option<Expr>, body: Vec<Statement>) -> Result<Statement> {
        condition.iter().try_for_each(|condition| check_condition(condition, "11.6"))?;
        Ok(Statement::Branch(Guard { condition, cases: Vec::new() }, body))
    }

    /// EXIT, which must stand within a DO.
    pub fn exit() -> Statement {
        Statement::jump(Target::Exit, Span::default())
    }

    /// CYCLE, which must stand within a DO.
    pub fn cycle() -> Statement {
        Statement::jump(Target::Cycle, Span::default())
    }

    pub(crate) fn jump(target: Target, span: Span) -> Statement {
        Statement::Jump(Jump { target, selector: None, span })
    }

    /// Statements that stand where the text has one. They bring no names with them.
    pub(crate) fn group(mut statements: Vec<Statement>) -> Statement {
        if statements.len() == 1 { statements.remove(0) } else { Statement::Block(Box::default(), statements) }
    }
}

impl Scope<'_> {
    /// Builds the control of a DO: its variable, and then its first value, its last, and any step.
    pub fn control(self, variable: Expr, limits: Vec<Expr>) -> Result<Expr> {
        self.build(Op::ImpliedDo { step: limits.len() > 2 }, [vec![variable], limits].concat())
    }
}

pub(crate) fn check_condition(condition: &Expr, clause: &'static str) -> Result<()> {
    if condition.ty().is_logical() && condition.rank() == 0 {
        return Ok(());
    }
    let found = if condition.rank() > 0 { "an array".to_owned() } else { condition.ty().to_string() };
    Err(Diagnostic::new(clause, format!("a condition must be a logical scalar, not {found}")).at(condition.span()))
}

/// Refuses what the text shows to define a DO variable within its loop. The run finds what a procedure does.
pub(crate) fn check_not_redefined(variable: &Expr, body: &[Statement]) -> Result<()> {
    let parts = body.iter().flat_map(Statement::walk).map(Statement::parts);
    let mut defined =
        parts.flat_map(|own| own.controls.iter().map(|control| &control.operands()[0]).chain(own.target()));
    defined.find(|own| *own == variable).map_or(Ok(()), |again| Err(redefined().at(again.span())))
}

pub(crate) fn redefined() -> Diagnostic {
    Diagnostic::new("11.10.5", "the variable of a DO may not be defined while its loop is active")
}
