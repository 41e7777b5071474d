//! Reads the program units of a file, one statement after another.
//!
//! Reading goes on past a statement that breaks a rule, because a later one may show that the engine does not
//! understand the file. It ends at the first thing that is unsupported.
//!
//! A host's statements need the interfaces of the procedures that it contains, and those need the host's declarations.
//! So a unit is read in this order: its declarations, theirs, its own statements, theirs.

use super::association::{Association, Modules};
use super::globals::ReadUnit;
use super::heading::{self, Heading};
use super::names::{Names, Size};
use super::order::Part;
use super::procedures::Surroundings;
use super::structure::{self, Lines};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Dialect;
use crate::syntax::{self, Block, Cursor, Kind, Liberties, Line};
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
    dialect: Dialect,
    /// The names of the external subprograms.
    subprograms: Arc<BTreeSet<String>>,
    modules: Modules,
}

/// A unit whose declarations have been read.
pub(super) struct Declared<'l> {
    pub(super) names: Names,
    pub(super) heading: Option<Heading>,
    part: Part,
    /// Its own lines after those.
    pub(super) rest: &'l [Line],
}

impl Reading {
    /// Reads every unit. An error is something unsupported, and never has a clause.
    pub(super) fn of(lines: &[Line], dialect: Dialect, liberties: Liberties) -> Result<Reading> {
        let units = structure::units(lines, dialect)?;
        let outlines = units.iter().filter_map(|unit| Cursor::new(&unit.all[0], dialect).outline());
        let subprograms = Arc::new(outlines.map(|outline| outline.name.to_owned()).collect());
        let mut reading = Reading { liberties, dialect, subprograms, ..Reading::default() };
        for unit in &units {
            let declared = reading.declarations(unit, Association::default())?;
            reading.definition(unit, declared)?;
        }
        Ok(reading)
    }

    /// Reads the heading and the specification part. Any host is in the `association`, and stays there.
    pub(super) fn declarations<'l>(&mut self, lines: &Lines<'l>, association: Association) -> Result<Declared<'l>> {
        let first = Cursor::new(&lines.all[0], self.dialect);
        let mut names = Names {
            surroundings: Some(Surroundings::new(self.subprograms.clone(), lines.own, self.dialect)),
            is_free_form: first.is_free_form(),
            ..Names::new(self.dialect)
        };
        names.associate_with(association, self.modules.clone());
        let has_heading = first.outline().is_some();
        let rest = &lines.own[usize::from(has_heading)..];
        let heading = self.with(&mut names, |names, _| {
            names.import_ahead(if has_heading { rest } else { &[] });
            let heading = heading::read(names, &first)?;
            heading.iter().try_for_each(|heading| heading.declare(names)).map(|()| heading)
        });
        let heading = self.keep_breach(heading.map_err(|error| error.at(lines.all[0].span())))?.flatten();
        if has_heading && heading.is_none() {
            names.pass_over(&first);
        }
        let mut unit = Declared { names, heading, part: Part::Uses, rest };
        let declares = |kind: Kind| matches!(kind, Kind::Specification(_) | Kind::Format | Kind::Opens(_));
        while unit.rest.first().is_some_and(|line| declares(Cursor::new(line, self.dialect).opening().kind)) {
            self.next_statement(&mut unit)?;
        }
        Ok(unit)
    }

    /// Reads the rest of a unit, with all that it contains. Gives back its host.
    fn definition(&mut self, lines: &Lines<'_>, mut unit: Declared<'_>) -> Result<Option<Box<Names>>> {
        let mut contained = Vec::new();
        for inner in &lines.contained {
            self.keep_breach(heading::check_may_contain(&unit.names, &inner.all[0]))?;
            let mut declared = self.within(&mut unit.names, |reading, host| {
                let mut declared = reading.declarations(inner, Association::within(host))?;
                let interface = declared.heading.as_ref().map(|heading| declared.names.interface(heading));
                Ok((declared.names.take_host(), (declared, interface)))
            })?;
            if let Some((heading, interface)) = declared.0.heading.as_ref().zip(declared.1.take()) {
                let interface = self.keep_breach(interface)?;
                self.keep_breach(
                    interface.map_or(Ok(()), |own| unit.names.declare_procedure(&heading.name, heading.span, own)),
                )?;
            }
            contained.push(declared.0);
        }
        let opened = self.with(&mut unit.names, |names, _| names.open_body(unit.heading.as_ref(), lines));
        self.keep_breach(opened)?;
        while !unit.rest.is_empty() {
            self.next_statement(&mut unit)?;
        }
        let ended = self.with(&mut unit.names, |names, _| end(names, unit.heading.as_ref(), lines));
        self.keep_breach(ended)?;
        for (inner, mut declared) in lines.contained.iter().zip(contained) {
            self.within(&mut unit.names, |reading, host| {
                declared.names.give_host(host);
                Ok((reading.definition(inner, declared)?, ()))
            })?;
        }
        let Declared { mut names, heading, .. } = unit;
        let finished = self.with(&mut names, |names, _| names.finish(heading.as_ref()));
        self.keep_breach(finished)?;
        if heading.as_ref().is_some_and(|heading| heading.keyword == "MODULE") {
            let module = self.with(&mut names, |names, _| names.exports());
            let exports = self.keep_breach(module)?.unwrap_or_default();
            Arc::make_mut(&mut self.modules).insert(names.unit.name.clone(), Arc::new(exports));
        }
        let host = names.take_host();
        self.units.extend(ReadUnit::all_of(names, lines.all[0].span()));
        Ok(host)
    }

    /// Lends a host to a procedure that it contains. `read` gives it back, with its own result.
    pub(super) fn within<T>(
        &mut self,
        host: &mut Names,
        read: impl FnOnce(&mut Reading, Box<Names>) -> Result<(Option<Box<Names>>, T)>,
    ) -> Result<T> {
        let lent = Box::new(std::mem::replace(host, Names::new(self.dialect)));
        let (lent, result) = crate::limits::recurse(|| read(self, lent))?;
        *host = *lent.expect("a host is given back");
        Ok(result)
    }

    /// Does some reading in a unit, which meanwhile holds what is kept for the file as a whole.
    pub(super) fn with<T>(
        &mut self,
        names: &mut Names,
        read: impl FnOnce(&mut Names, &mut Vec<(Span, Diagnostic)>) -> T,
    ) -> T {
        (names.size, names.liberties) = (self.size, std::mem::take(&mut self.liberties));
        let result = read(names, &mut self.refused);
        (self.size, self.liberties) = (names.size, std::mem::take(&mut names.liberties));
        result
    }

    /// Reads one statement, or one interface block.
    fn next_statement(&mut self, unit: &mut Declared<'_>) -> Result<()> {
        let Declared { names, part, rest, .. } = unit;
        let (line, earlier) = (&rest[0], self.refused.len());
        let cursor = Cursor::new(line, self.dialect);
        let is_interface = cursor.opening().kind == Kind::Opens(Block::Interface);
        let own;
        (own, *rest) = rest.split_at(if is_interface { structure::interface_length(rest, self.dialect) } else { 1 });
        if self.breaches >= MOST_BREACHES {
            return Ok(());
        }
        let read = match is_interface {
            true => self.interface_block(names, own),
            false => self.with(names, |names, refused| names.statement(line, part, refused)),
        };
        if self.keep_breach(read.map_err(|error| line.explain(error.at(line.span()))))?.is_none() {
            names.pass_over(&cursor);
        }
        self.refused[earlier..].iter_mut().for_each(|(_, error)| *error = line.explain(error.clone()));
        Ok(())
    }

    /// Sets a breach aside, and passes on what is unsupported.
    pub(super) fn keep_breach<T>(&mut self, result: Result<T>) -> Result<Option<T>> {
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
    /// Reads a statement that is neither the first nor the last of its unit.
    fn statement(&mut self, line: &Line, part: &mut Part, refused: &mut Vec<(Span, Diagnostic)>) -> Result<()> {
        let mut cursor = Cursor::new(line, self.dialect);
        let (opening, whole) = (cursor.opening(), cursor.clone());
        if opening.kind != Kind::Specification(syntax::Specification::Type) && cursor.outline().is_some() {
            return Err(Diagnostic::new("3.5", "a program unit starts here, but the one before it has no END"));
        }
        self.check_may_stand_in_construct(&opening)?;
        if opening.kind == Kind::Format {
            return line.label().map(drop).ok_or_else(|| Diagnostic::new("13.1.1", "a FORMAT statement needs a label"));
        }
        if let Kind::Specification(kind) = opening.kind
            && self.specification(&mut cursor)?
        {
            if !self.is_declaring_in_block() {
                part.specify(kind, &mut self.liberties, whole.span_of_rest())?;
            }
        } else if opening.kind == Kind::Assignment && *part < Part::Executable && self.statement_function(&cursor)? {
            *part = Part::Definitions;
        } else {
            *part = Part::Executable;
            self.indexes.are_types_settled = true;
            self.labelled_statement(line, &opening, refused)?;
            // An item that is refused does not end the reading, but a program that is too large must.
            self.size.add_nodes(0)?;
        }
        whole.check_blanks()
    }
}

/// Reads the END statement, and checks what only the whole of a unit's own statements can tell.
fn end(names: &mut Names, heading: Option<&Heading>, lines: &Lines<'_>) -> Result<()> {
    let Some(line) = lines.end else {
        let last = lines.all[lines.all.len() - 1].span();
        return Err(Diagnostic::new("3.3", "the program unit has no END statement").at(last).malformed());
    };
    let cursor = Cursor::new(line, names.dialect);
    let ended = names.check_constructs_have_ended().and_then(|()| heading::check_end(names, heading, &cursor));
    ended.and_then(|()| cursor.check_blanks()).map_err(|error| line.explain(error.at(line.span())))?;
    syntax::check_labels(lines.own.iter().chain([line]))?;
    names.close_body(line.label())
}
