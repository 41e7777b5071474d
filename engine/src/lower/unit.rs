//! Reads the program units of a file, one statement after another.
//!
//! Reading goes on past a statement that breaks a rule, because a later one may show that the engine does not
//! understand the file. It ends at the first thing that is unsupported.

use super::globals::ReadUnit;
use super::heading::{self, Heading};
use super::names::{Names, Size};
use super::order::Part;
use super::procedures::Surroundings;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Dialect;
use crate::syntax::{self, Cursor, Kind, Liberties, Line};
use std::collections::BTreeSet;
use std::sync::Arc;

/// Statements that may break a rule before the search for something unsupported is given up. Each can cost as much
/// time as the largest sound statement, and none counts towards the limits on a program's size.
const MOST_BREACHES: usize = 100;

/// The units of a file in which nothing was found unsupported.
#[derive(Default)]
pub(super) struct Reading {
    pub(super) units: Vec<ReadUnit>,
    /// The first breach of a rule. If there is one, the units are incomplete.
    pub(super) breach: Option<Diagnostic>,
    pub(super) refused: Vec<(Span, Diagnostic)>,
    pub(super) liberties: Liberties,
    breaches: usize,
    size: Size,
}

impl Reading {
    /// Reads every unit. An error is something unsupported, and never has a clause.
    pub(super) fn of(lines: &[Line], dialect: Dialect, liberties: Liberties) -> Result<Reading> {
        let units: Vec<&[Line]> =
            lines.split_inclusive(|line| Cursor::new(line, dialect).opening().kind == Kind::End).collect();
        let outlines = lines.iter().filter_map(|line| Cursor::new(line, dialect).outline());
        let subprograms: Arc<BTreeSet<String>> = Arc::new(outlines.map(|outline| outline.name.to_owned()).collect());
        let mut reading = Reading { liberties, ..Reading::default() };
        for lines in units {
            if reading.breaches >= MOST_BREACHES {
                break;
            }
            let mut names = Names {
                surroundings: Some(Surroundings::new(subprograms.clone(), lines, dialect)),
                is_free_form: Cursor::new(&lines[0], dialect).is_free_form(),
                size: reading.size,
                liberties: std::mem::take(&mut reading.liberties),
                ..Names::new(dialect)
            };
            reading.unit(&mut names, lines)?;
            (reading.size, reading.liberties) = (names.size, std::mem::take(&mut names.liberties));
            reading.units.push(ReadUnit::new(names, lines[0].span()));
        }
        Ok(reading)
    }

    fn unit(&mut self, names: &mut Names, lines: &[Line]) -> Result<()> {
        let first = Cursor::new(&lines[0], names.dialect);
        let has_heading = first.outline().is_some();
        if has_heading {
            names.import_ahead(&lines[1..]);
        }
        let heading = heading::read(names, &first).and_then(|heading| {
            heading.iter().try_for_each(|heading| heading.declare(names))?;
            Ok(heading)
        });
        let heading = self.keep_breach(heading.map_err(|error| error.at(lines[0].span())))?.flatten();
        if has_heading && heading.is_none() {
            names.pass_over(&first);
        }
        let mut part = Part::Uses;
        for line in &lines[usize::from(has_heading)..] {
            if self.breaches >= MOST_BREACHES {
                return Ok(());
            }
            let (cursor, earlier) = (Cursor::new(line, names.dialect), self.refused.len());
            let read = names.statement(cursor.clone(), heading.as_ref(), &mut part, &mut self.refused);
            if self.keep_breach(read.map_err(|error| line.explain(error.at(line.span()))))?.is_none() {
                names.pass_over(&cursor);
            }
            self.refused[earlier..].iter_mut().for_each(|(_, error)| *error = line.explain(error.clone()));
        }
        self.keep_breach(syntax::check_labels(lines))?;
        self.keep_breach(check_has_end(&lines[lines.len() - 1], names.dialect))?;
        let result = heading.as_ref().map_or(Ok(()), |heading| heading.settle_result(names));
        self.keep_breach(result)?;
        self.keep_breach(names.finish(heading.as_ref().map_or(&[], |heading| &heading.dummies))).map(drop)
    }

    /// Sets a breach aside, and passes on what is unsupported.
    fn keep_breach<T>(&mut self, result: Result<T>) -> Result<Option<T>> {
        match result {
            Ok(value) => Ok(Some(value)),
            Err(error) if error.clause().is_none() => Err(error),
            Err(error) => {
                self.breach.get_or_insert(error);
                self.breaches += 1;
                Ok(None)
            }
        }
    }
}

impl Names {
    /// Reads a statement that is not the heading of its unit.
    fn statement(
        &mut self,
        mut cursor: Cursor<'_>,
        heading: Option<&Heading>,
        part: &mut Part,
        refused: &mut Vec<(Span, Diagnostic)>,
    ) -> Result<()> {
        let (opening, whole) = (cursor.opening(), cursor.clone());
        if opening.kind == Kind::End {
            self.check_constructs_have_ended()?;
            return heading::check_end(self, heading, &cursor);
        }
        if opening.kind == Kind::Unknown && cursor.outline().is_some() {
            return Err(Diagnostic::new("3.5", "a program unit starts here, but the one before it has no END"));
        }
        self.check_may_stand_in_construct(&opening)?;
        if let Kind::Specification(kind) = opening.kind
            && self.specification(&mut cursor)?
        {
            part.specify(kind, &mut self.liberties, whole.span_of_rest())?;
        } else if opening.kind == Kind::Assignment && *part < Part::Executable && self.statement_function(&cursor)? {
            *part = Part::Definitions;
        } else {
            *part = Part::Executable;
            self.indexes.are_types_settled = true;
            if !self.construct_statement(&opening, &whole)?
                && let Some(statement) = self.executable(&mut cursor, refused)?
            {
                self.place(statement);
            }
            // An item that is refused does not end the reading, but a program that is too large must.
            self.size.add_nodes(0)?;
        }
        whole.check_blanks()
    }
}

fn check_has_end(last: &Line, dialect: Dialect) -> Result<()> {
    if Cursor::new(last, dialect).opening().kind != Kind::End {
        return Err(Diagnostic::new("3.3", "the program unit has no END statement").at(last.span()).malformed());
    }
    Ok(())
}
