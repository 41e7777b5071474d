//! The text of the constructs that a program can be built with.
//!
//! Only the reader makes the others, and a program that has one keeps its own text. For them these lines serve to
//! show a statement to a person.

use super::action::{Action, Verb};
use super::control::{Guard, Jump, Repetition, Target};
use super::expr::Expr;
use super::statement::Statement;
use super::subscript::Loop;
use crate::dialect::Dialect;
use crate::value::Value;

pub(super) type Spell<'a> = &'a dyn Fn(&Expr) -> String;

impl Repetition {
    pub(super) fn heading(&self, spell: Spell<'_>) -> String {
        match (self.controls.first().and_then(Loop::of), &self.condition) {
            _ if self.is_concurrent => super::masked::forall_heading(&self.controls, self.condition.as_ref(), spell)
                .replacen("FORALL", "DO CONCURRENT", 1),
            (Some(Loop { index, limits, .. }), _) => {
                format!("DO {} = {}", spell(index), joined(limits.iter().map(spell)))
            }
            (None, Some(condition)) => format!("DO WHILE ({})", spell(condition)),
            (None, None) => "DO".to_owned(),
        }
    }
}

/// A block IF, or a SELECT CASE if it has a selector. `lines` gives the text of a block.
pub(super) fn choice(
    (dialect, spell): (Dialect, Spell<'_>),
    (selector, parts): (Option<&Expr>, &[Statement]),
    lines: &dyn Fn(&[Statement]) -> Vec<String>,
) -> Vec<String> {
    let mut text: Vec<String> = selector.iter().map(|own| format!("SELECT CASE ({})", spell(own))).collect();
    for (place, part) in parts.iter().enumerate() {
        let Statement::Branch(guard, body) = part else { continue };
        text.push(match &guard.condition {
            _ if selector.is_some() => guard.case(dialect),
            Some(condition) => format!("{}IF ({}) THEN", if place == 0 { "" } else { "ELSE " }, spell(condition)),
            None => "ELSE".to_owned(),
        });
        text.extend(lines(body));
    }
    text.push(if selector.is_some() { "END SELECT" } else { "END IF" }.to_owned());
    text
}

impl Guard {
    fn case(&self, dialect: Dialect) -> String {
        let end = |value: &Option<Value>| value.as_ref().map(|value| dialect.spell(value)).unwrap_or_default();
        let range = |[low, high]: &[Option<Value>; 2]| {
            if low == high { end(low) } else { format!("{}:{}", end(low), end(high)) }
        };
        if self.is_default() {
            "CASE DEFAULT".to_owned()
        } else {
            format!("CASE ({})", joined(self.cases.iter().map(range)))
        }
    }
}

impl Jump {
    pub(super) fn text(&self, spell: Spell<'_>) -> String {
        let (labels, selector) =
            (joined(self.labels().iter().map(u32::to_string)), joined(self.selector.iter().map(spell)));
        match self.target {
            Target::Label(_) => format!("GO TO {labels}"),
            Target::Computed(_) => format!("GO TO ({labels}), {selector}"),
            Target::Assigned(_) => format!("GO TO {selector}, ({labels})"),
            Target::Exit => "EXIT".to_owned(),
            Target::Cycle => "CYCLE".to_owned(),
        }
    }
}

impl Action {
    /// `end` is what stands for the end of the main program. Where that is not STOP, a code has no place.
    pub(super) fn text(&self, spell: Spell<'_>, end: &str) -> String {
        let operands = |count: usize| joined(self.operands.iter().take(count).map(spell));
        match self.verb {
            Verb::Stop(_) if end != "STOP" => end.to_owned(),
            Verb::Stop(ending) => format!("{} {}", ending.words(), operands(1)).trim_end().to_owned(),
            Verb::Output => format!("WRITE ({},*)", operands(1)),
            Verb::Allocate(_) => format!("ALLOCATE ({})", operands(1)),
            Verb::Deallocate { .. } => format!("DEALLOCATE ({})", operands(1)),
            Verb::MoveAllocation => format!("CALL MOVE_ALLOC({})", operands(2)),
        }
    }
}

fn joined(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<String>>().join(", ")
}
