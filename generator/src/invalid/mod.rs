//! Programs that break exactly one rule, to see what a compiler does about it.
//!
//! An ill-typed tree cannot be built, so these are made as text: a rule's pattern, with valid operands in its holes.
//! The engine then reads and runs the text. That confirms that the dialect forbids it, and names the clause.

mod arrays;
mod holes;
mod later;
mod rules;

use crate::choices::Choices;
use crate::sequence::{Only, Sequence};
use fortsmith_engine::{Diagnostic, Dialect, Program, Runner, SourceForm, Type, Value};
use rules::RULES;

/// A program that breaks one rule.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Invalid {
    /// The rule's name, such as `integer-division-by-zero`.
    pub rule: &'static str,
    /// The clause that the engine cites for it.
    pub clause: &'static str,
    /// The operands are constants, so that the compiler meets the fault; otherwise they are variables.
    pub is_folded: bool,
    /// The program, in fixed form. If the dialect holds Fortran 2018, it is valid in free form too.
    pub source: String,
}

/// Each rule has two consecutive indices: the first for constant operands, and the second for variables.
const INDICES_PER_RULE: u64 = 2;

/// `None` if the dialect allows what the rule forbids, or the rule cannot be broken with such operands.
pub(crate) fn case(dialect: Dialect, sequence: Sequence, index: u64, choices: &mut Choices<'_>) -> Option<Invalid> {
    let has_scalars = sequence.holds(Only::Scalars);
    let tables = [
        (&RULES[..], has_scalars),
        (later::RULES, has_scalars && dialect.holds_fortran_2018()),
        (arrays::RULES, sequence.holds(Only::Arrays)),
    ];
    let mut rules = tables.into_iter().filter(|(_, is_held)| *is_held).flat_map(|(rules, _)| rules);
    let place = (index / INDICES_PER_RULE).checked_rem(rules.clone().count() as u64)?;
    let rule = rules.nth(place as usize)?;
    let is_folded = index.is_multiple_of(INDICES_PER_RULE);
    if !rule.has_form(is_folded) {
        return None;
    }
    let mut writer = Writer { dialect, is_folded, declarations: Vec::new(), assignments: Vec::new() };
    let statements = holes::fill(rule.pattern, dialect, choices, |value| writer.operand(value));
    let source = writer.program(&statements);
    let clause = first_fault(&source, dialect)?.clause()?;
    Some(Invalid { rule: rule.name, clause, is_folded, source })
}

/// What the engine objects to, on reading the program or on running it.
fn first_fault(source: &str, dialect: Dialect) -> Option<Diagnostic> {
    match Program::parse(source, SourceForm::Fixed, dialect) {
        Ok(program) => Runner::new(&program).run(&[], &[]).err(),
        Err(fault) => Some(fault),
    }
}

/// Writes a program's operands, and then the program with the statements that they need.
struct Writer {
    dialect: Dialect,
    is_folded: bool,
    declarations: Vec<String>,
    assignments: Vec<String>,
}

impl Writer {
    /// The text of an operand with this value: a constant, or a new variable.
    fn operand(&mut self, value: &Value) -> String {
        let constant = self.dialect.spell(value);
        if self.is_folded {
            // A bare sign after an operator would break a second rule.
            return if constant.starts_with('-') { format!("({constant})") } else { constant };
        }
        let variable = format!("V{}", self.declarations.len() + 1);
        let ty = if value.ty() == Type::Character {
            self.dialect.string_declaration(Some(value.length()))
        } else {
            self.dialect.declaration(value.ty())
        };
        self.declarations.push(format!("{ty} {variable}"));
        self.assignments.push(format!("{variable} = {constant}"));
        variable
    }

    /// The program for a filled pattern. The assignments go after its specifications and before its PRINT (3.5).
    fn program(&self, statements: &str) -> String {
        let (specifications, print) = statements.rsplit_once(';').unwrap_or(("", statements));
        let declarations = self.declarations.iter().map(String::as_str);
        let assignments = self.assignments.iter().map(String::as_str);
        let statements = declarations.chain(specifications.split_terminator(';')).chain(assignments).chain([print]);
        self.dialect.unit_source(None, &statements.collect::<Vec<&str>>())
    }
}
