//! The statements that jump (11.1 to 11.4, F2018 11.1.7.4.4, 11.1.12), and the labels that they refer to.

use super::constructs::{Construct, Header};
use super::heading::Heading;
use super::names::Names;
use super::structure::Lines;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Dialect;
use crate::operator::Relation;
use crate::syntax::{Cursor, Kind};
use crate::tree::{Expr, Jump, Statement, Target};
use crate::types::{Type, Width};
use crate::value::Value;
use std::collections::BTreeSet;

/// No statement can have a label past this one, so those that the reader makes up start there.
const LAST_LABEL: u32 = 99_999;

/// The labels of one unit.
#[derive(Clone, Debug, Default)]
pub(super) struct Labels {
    pub(super) of_formats: BTreeSet<u32>,
    /// Those that an ASSIGN statement stores, and that an assigned GO TO with no list may therefore reach.
    assigned: Vec<u32>,
    made_up: u32,
}

impl Names {
    /// Prepares for the executable statements, once all the interfaces are known.
    pub(super) fn open_body(&mut self, heading: Option<&Heading>, lines: &Lines<'_>) -> Result<()> {
        for line in lines.own {
            let mut opening = Cursor::new(line, self.dialect).opening();
            self.labels.of_formats.extend(line.label().filter(|_| opening.kind == Kind::Format));
            if opening.name == "logical IF"
                && let Some(guarded) = opening.rest.after_closing()
            {
                opening = guarded.opening();
            }
            self.labels.assigned.extend((opening.name == "ASSIGN").then(|| opening.rest.label().ok()).flatten());
        }
        self.labels.assigned.retain(|label| !self.labels.of_formats.contains(label));
        // A contained procedure finds itself among its host's.
        let refers_to_itself = |own: &&Heading| own.result.as_ref().is_none_or(|result| result.0 != own.name);
        if let Some(heading) = heading
            .filter(refers_to_itself)
            .filter(|_| self.unit.prefixes.is_recursive && self.association.host.is_none())
        {
            self.declare_procedure(&heading.name, heading.span, self.interface(heading)?)?;
        }
        self.settle_generics()
    }

    /// At the END statement, which may have a label: checks each jump, and drops the labels that none refers to.
    pub(super) fn close_body(&mut self, label: Option<u32>) -> Result<()> {
        self.place_label(label);
        let jumps = self.unit.body.iter().flat_map(Statement::walk).filter_map(as_jump);
        let wanted: BTreeSet<u32> = jumps.flat_map(Jump::labels).copied().collect();
        keep_labels(&mut self.unit.body, &wanted);
        let all = self.unit.body.iter().flat_map(Statement::walk).filter_map(as_label).collect();
        check_jumps(self.dialect, &self.unit.body, &all, &mut Vec::new())
    }

    /// Reads what follows GO TO.
    pub(super) fn go_to(&mut self, cursor: &mut Cursor<'_>, span: Span) -> Result<Statement> {
        if cursor.eat("(") {
            let labels = cursor.closed_list("11.2", Cursor::label)?;
            cursor.eat(",");
            let selector = Some(self.integer_of(cursor, "11.2")?);
            return Ok(Statement::Jump(Jump { target: Target::Computed(labels), selector, span }));
        }
        if cursor.peek().is_some_and(|first| first.is_ascii_digit()) {
            return Ok(Statement::jump(Target::Label(cursor.label()?), span));
        }
        let selector = Some(self.label_variable(cursor)?);
        cursor.eat(",");
        let labels =
            if cursor.eat("(") { cursor.closed_list("11.3", Cursor::label)? } else { self.labels.assigned.clone() };
        Ok(Statement::Jump(Jump { target: Target::Assigned(labels), selector, span }))
    }

    /// Reads what follows ASSIGN. The variable is given the label's number.
    pub(super) fn assign_label(&mut self, cursor: &mut Cursor<'_>) -> Result<Statement> {
        let label = Value::Integer(Width::Eight, cursor.label()?.into()).convert(self.dialect.integer())?;
        cursor.expect("TO", "10.3")?;
        let variable = self.label_variable(cursor)?;
        self.liberties.note_ambiguity("a variable that holds a label has no value as an integer", variable.span());
        Statement::assign(self.scope(), variable, self.scope().literal(&label).expect("a label has a constant"))
    }

    fn label_variable(&mut self, cursor: &mut Cursor<'_>) -> Result<Expr> {
        self.dialect.require_deleted("a label in a variable")?;
        let (name, span) = cursor.name()?;
        let id = self.variable(name, span)?;
        let variable = self.scope().node(crate::tree::Op::Name(id), Vec::new(), span)?;
        if !variable.ty().is_integer() || variable.rank() > 0 {
            return Err(Diagnostic::new("10.3", format!("{name} must be an integer variable to hold a label")).at(span));
        }
        Ok(variable)
    }

    fn integer_of(&mut self, cursor: &mut Cursor<'_>, clause: &'static str) -> Result<Expr> {
        let selector = self.scalar(&cursor.expression()?, clause)?;
        if !selector.ty().is_integer() {
            let breach = Diagnostic::new(clause, format!("this must be an integer, not {}", selector.ty()));
            return Err(self.dialect.outgrown_by_vendor("a computed GO TO on a real", breach.at(selector.span())));
        }
        Ok(selector)
    }

    /// Reads an arithmetic IF from its opening parenthesis, as two comparisons of one value with zero.
    pub(super) fn arithmetic_if(&mut self, cursor: &mut Cursor<'_>, span: Span) -> Result<Statement> {
        self.dialect.require_deleted("the arithmetic IF")?;
        let value = self.scalar(&cursor.expression()?, "11.4")?;
        cursor.expect(")", "11.4")?;
        let (Type::Integer(_) | Type::Real(_), &[negative, zero, positive]) =
            (value.ty(), cursor.list(Cursor::label)?.as_slice())
        else {
            return Err(Diagnostic::new(
                "11.4",
                "an arithmetic IF has an integer or real expression, and three labels",
            ));
        };
        let held = self.hidden_variable(value.ty())?;
        let (scope, to) = (self.scope(), |label: u32| Statement::jump(Target::Label(label), span));
        let nought = scope.literal(&Value::whole(self.dialect.integer(), 0)).expect("zero has a constant");
        let test = |relation: Relation, label: u32| {
            Statement::conditional(scope.binary(relation, held.clone(), nought.clone())?, to(label))
        };
        Ok(Statement::group(vec![
            Statement::Assign(held.clone(), value),
            test(Relation::Lt, negative)?,
            test(Relation::Eq, zero)?,
            to(positive),
        ]))
    }

    /// Reads what follows EXIT or CYCLE.
    pub(super) fn exit_or_cycle(&mut self, cursor: &mut Cursor<'_>, is_exit: bool, span: Span) -> Result<Statement> {
        const CLAUSE: &str = "F2018 11.1.7.4";
        let name = (!cursor.at_end()).then(|| cursor.name()).transpose()?.map(|(name, _)| name);
        let is_loop = |open: &Construct| matches!(open.header, Header::Do(_));
        let belongs = |open: &Construct| {
            name.map_or(is_loop(open), |name| open.name.as_deref() == Some(name) && (is_exit || is_loop(open)))
        };
        let word = if is_exit { "EXIT" } else { "CYCLE" };
        let place = self.constructs.iter().rposition(belongs);
        let place = place.ok_or_else(|| {
            Diagnostic::new(CLAUSE, format!("this {word} stands within no construct that it can belong to"))
        })?;
        let mut left = self.constructs[place + usize::from(!is_exit)..].iter();
        if left.any(|open| matches!(&open.header, Header::Do(own) if own.repetition.is_concurrent)) {
            return Err(Diagnostic::new(CLAUSE, format!("{word} may not leave a DO CONCURRENT")));
        }
        if self.constructs.iter().rposition(is_loop) == Some(place) {
            return Ok(Statement::jump(if is_exit { Target::Exit } else { Target::Cycle }, span));
        }
        self.labels.made_up += 1;
        let open = &mut self.constructs[place];
        let label =
            if is_exit { &mut open.exit } else { &mut open.cycle }.get_or_insert(LAST_LABEL + self.labels.made_up);
        Ok(Statement::jump(Target::Label(*label), span))
    }
}

fn as_jump(statement: &Statement) -> Option<&Jump> {
    if let Statement::Jump(jump) = statement { Some(jump) } else { None }
}

fn as_label(statement: &Statement) -> Option<u32> {
    if let Statement::Label(label) = statement { Some(*label) } else { None }
}

fn keep_labels(body: &mut Vec<Statement>, wanted: &BTreeSet<u32>) {
    body.retain(|statement| as_label(statement).is_none_or(|label| wanted.contains(&label)));
    for statement in body {
        if let Statement::Do(_, inner)
        | Statement::Choice(_, inner)
        | Statement::Branch(_, inner)
        | Statement::Block(_, inner) = statement
        {
            keep_labels(inner, wanted);
        }
    }
}

/// A jump may go only to a label of its own block, or of one around it (11.6.2, 11.10.8).
fn check_jumps(
    dialect: Dialect,
    body: &[Statement],
    all: &BTreeSet<u32>,
    around: &mut Vec<BTreeSet<u32>>,
) -> Result<()> {
    around.push(body.iter().filter_map(as_label).collect());
    for statement in body {
        if let Some(jump) = as_jump(statement)
            && let Some(label) = jump.labels().iter().find(|label| around.iter().all(|block| !block.contains(label)))
        {
            let breach = |message: String| Diagnostic::new("11.1", message).at(jump.span);
            return Err(match all.contains(label) {
                true => dialect.outgrown_by_vendor(
                    "a jump into a block",
                    breach(format!("the label {label} lies in a block, which no jump may enter")),
                ),
                false => breach(format!("no executable statement of this unit has the label {label}")),
            });
        }
        check_jumps(dialect, statement.parts().inner, all, around)?;
    }
    around.pop();
    Ok(())
}
