//! What the name of a procedure stands for: an intrinsic, a subprogram of the file, or something the engine lacks.
//!
//! A procedure that the file does not define may be in another file, so referring to one breaks no rule. It is
//! refused where it is met, because the type that its first letter implies would make sound statements look wrong.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::{Dialect, Extension};
use crate::intrinsic::{self, Intrinsic};
use crate::syntax::{Cursor, Kind, Line, Node};
use crate::tree::{self, Expr, Op, Role, Statement, Subscript};
use std::collections::BTreeSet;
use std::sync::Arc;

/// What is known of a unit's file apart from the statements that have been understood.
#[derive(Clone, Debug)]
pub(super) struct Surroundings {
    /// The subprograms of the file, which take precedence over another dialect's intrinsics.
    subprograms: Arc<BTreeSet<String>>,
    /// The names that the unit defines with a list: arrays and statement functions, and never external functions.
    defined: BTreeSet<String>,
    /// The names in declarations that broke a rule, which may have been meant as arrays.
    doubtful: BTreeSet<String>,
}

impl Surroundings {
    pub(super) fn new(subprograms: Arc<BTreeSet<String>>, unit: &[Line], dialect: Dialect) -> Surroundings {
        let cursors = unit.iter().map(|line| Cursor::new(line, dialect));
        let definitions = cursors.filter(|cursor| cursor.sees_name_and("(") && cursor.sees_assignment());
        let defined = definitions.filter_map(|mut cursor| Some(cursor.name().ok()?.0.to_owned())).collect();
        Surroundings { subprograms, defined, doubtful: BTreeSet::new() }
    }
}

impl Names {
    /// Puts in doubt the names that a statement would have declared, had it not broken a rule.
    pub(super) fn pass_over(&mut self, statement: &Cursor<'_>) {
        self.statement_dummies.clear();
        let (opening, is_heading) = (statement.opening(), statement.outline().is_some());
        let Some(surroundings) = &mut self.surroundings else { return };
        if matches!(opening.kind, Kind::Specification(_)) || is_heading {
            let mut list = opening.rest;
            list.type_keyword();
            let mut words = vec![b' '; list.rest().len()];
            list.outermost().for_each(|(distance, byte)| words[distance] = byte);
            let words = String::from_utf8_lossy(&words);
            let words = words.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_');
            let without_size = |word: &str| word.trim_start_matches(|letter: char| letter.is_ascii_digit()).to_owned();
            surroundings.doubtful.extend(words.map(without_size));
        }
    }

    fn is_subprogram(&self, name: &str) -> bool {
        self.surroundings.as_ref().is_some_and(|surroundings| surroundings.subprograms.contains(name))
    }

    /// One name of an EXTERNAL statement (8.7).
    pub(super) fn external(&mut self, name: &str, span: Span) -> Result<()> {
        self.declare_locally(name, span)?;
        if std::mem::replace(&mut self.attributes_of(name, span).is_external, true) && !self.is_lenient {
            return Err(Diagnostic::new("8.7", format!("{name} is declared EXTERNAL twice")).at(span));
        }
        Ok(())
    }

    /// One name of an INTRINSIC statement (8.8).
    pub(super) fn intrinsic(&mut self, name: &str, span: Span) -> Result<()> {
        if ["PRESENT", "ALLOCATED", "MOVE_ALLOC", "ABORT"].contains(&name) && self.dialect.has(Extension::Fortran2018) {
            return Ok(());
        }
        let is_lacking_subroutine = intrinsic::is_subroutine(name) && self.intrinsic_subroutine(name).is_none();
        if intrinsic::is_lacking(name, self.dialect) || is_lacking_subroutine {
            return Err(Diagnostic::lacking(&format!("the intrinsic procedure {name}")).at(span));
        }
        if Intrinsic::named(name).is_none() {
            return Err(Diagnostic::new("8.8", format!("{name} is not an intrinsic function")).at(span));
        }
        if !Intrinsic::all(self.dialect).any(|intrinsic| intrinsic.name() == name) {
            self.liberties.note_extension("an INTRINSIC statement names a function of another dialect", span);
        }
        let attributes = self.attributes_of(name, span);
        attributes.is_intrinsic = true;
        if std::mem::replace(&mut attributes.is_in_intrinsic_statement, true) {
            return Err(Diagnostic::new("8.8", format!("{name} is declared INTRINSIC twice")).at(span));
        }
        Ok(())
    }

    /// Refuses `name(...)` by name if it refers to a function that the engine cannot run.
    pub(super) fn check_function(&self, name: &str, reference: &Node) -> Result<()> {
        if self.is_array(name) {
            return Ok(());
        }
        self.imported(name, reference.span)?;
        let attributes = self.attributes.get(name);
        let is_dummy = attributes.is_some_and(|attributes| attributes.is_dummy);
        let is_external = attributes.is_some_and(|attributes| attributes.is_external);
        let is_local = self.known(name).is_some()
            || self
                .surroundings
                .as_ref()
                .is_some_and(|file| file.defined.contains(name) || file.doubtful.contains(name));
        // A statement function that is never used needs no function that it refers to, so `globals` decides.
        let must_be_defined = self.surroundings.is_some() && self.statement_dummies.is_empty();
        let lacking = if is_local || is_dummy || self.is_subprogram(name) {
            None
        } else if !is_external && intrinsic::is_lacking(name, self.dialect) {
            Some(intrinsic::lacking(name))
        } else if must_be_defined && (is_external || Intrinsic::named(name).is_none()) {
            Some(function_elsewhere(name))
        } else {
            None
        };
        lacking.map_or(Ok(()), |error| Err(error.at(reference.span)))
    }

    pub(super) fn check_is_in_file(&self, name: &str, span: Span) -> Result<()> {
        if self.is_lenient || self.is_subprogram(name) {
            Ok(())
        } else {
            Err(elsewhere(&format!("the procedure {name}")).at(span))
        }
    }

    /// Whether `name(...)` refers to an external or dummy function, which may be given a procedure.
    pub(super) fn is_external_function(&self, name: &str) -> bool {
        let is_declared = self.attributes.get(name).is_some_and(|own| own.is_external || own.is_dummy);
        !self.is_lenient && !self.is_array(name) && (is_declared || self.is_subprogram(name))
    }

    /// What an element or a function reference is, now that the ranks in its list are known.
    pub(super) fn with_list(&self, op: Op, list: &[Expr]) -> Result<Op> {
        match op {
            Op::Element(id) if self.dialect.has(Extension::Fortran2018) => {
                Ok(tree::designation(id, vec![Subscript::Index; list.len()], list))
            }
            _ => Ok(op),
        }
    }

    /// What a name followed by a list is (18.2).
    pub(super) fn reference(&mut self, name: &str, span: Span) -> Result<Op> {
        if self.is_array(name) {
            return self.variable(name, span).map(Op::Element);
        }
        if let Some(id) = self.known(name) {
            return Ok(Op::Call(id));
        }
        let is_external =
            self.attributes.get(name).is_some_and(|attributes| attributes.is_external || attributes.is_dummy);
        let is_overridden =
            || self.is_subprogram(name) && !Intrinsic::all(self.dialect).any(|intrinsic| intrinsic.name() == name);
        let is_lacking = intrinsic::is_lacking(name, self.dialect);
        let intrinsic = Intrinsic::named(name).filter(|_| !is_lacking);
        if let Some(intrinsic) = intrinsic.filter(|_| !is_external && !is_overridden()) {
            self.attributes_of(name, span).is_intrinsic = true;
            return Ok(Op::Intrinsic(intrinsic));
        }
        if !is_external && (intrinsic.is_some() || is_lacking) {
            self.liberties.note_ambiguity(NAMED_AS_INTRINSIC, span);
        }
        self.association.implicit.push((name.to_owned(), span));
        self.introduce(name, span, Role::External).map(Op::Call)
    }

    fn intrinsic_subroutine(&self, name: &str) -> Option<&'static Intrinsic> {
        Intrinsic::named(name).filter(|own| own.is_in(self.dialect) && own.defined_operand().is_some())
    }

    /// Reads what follows CALL (15.6.2).
    pub(super) fn call(&mut self, cursor: &mut Cursor<'_>) -> Result<Statement> {
        let (name, span) = cursor.name()?;
        self.bring_in(name, span, true)?;
        if let Some(procedures) = self.procedures_named(name) {
            let mut ahead = cursor.clone();
            let written = if ahead.eat("(") { ahead.arguments()? } else { Vec::new() };
            if let Some((id, arguments)) = self.resolved((name, span), &procedures, &written, false)? {
                *cursor = ahead;
                return Ok(Statement::Call(self.unit.symbols[id.0].callee().to_owned(), arguments));
            }
        }
        let is_declared = self.attributes.get(name).is_some_and(|known| known.is_external || known.is_dummy);
        if !is_declared
            && !self.is_subprogram(name)
            && let Some(action) = self.intrinsic_action(name, cursor, span)?
        {
            return Ok(action);
        }
        if let Some(subroutine) = self.intrinsic_subroutine(name).filter(|_| !is_declared) {
            self.attributes_of(name, span).is_intrinsic = true;
            return self.intrinsic_call(subroutine, cursor, span);
        }
        let is_dummy = self.is_dummy_procedure(name);
        let attributes = self.attributes_of(name, span);
        attributes.is_called = true;
        let is_intrinsic = !attributes.is_external && intrinsic::is_subroutine(name);
        match (is_dummy, self.is_subprogram(name), is_intrinsic) {
            (true, _, _) => drop(self.dummy_procedure(name, span)?),
            (false, false, true) => {
                return Err(Diagnostic::lacking(&format!("the intrinsic subroutine {name}")).at(span));
            }
            (false, false, false) => return Err(elsewhere(&format!("the subroutine {name}")).at(span)),
            (false, true, true) => self.liberties.note_ambiguity(NAMED_AS_INTRINSIC, span),
            (false, true, false) => {}
        }
        if name == self.unit.name {
            let breach = Diagnostic::new("15.2", format!("{name} may not refer to itself")).at(span);
            return Err(self
                .dialect
                .outgrown(&format!("recursion in {name}, which is not declared RECURSIVE,"), breach));
        }
        self.association.implicit.extend((!is_dummy).then(|| (name.to_owned(), span)));
        let argument = |cursor: &mut Cursor<'_>| {
            cursor.check_argument()?;
            self.actual(&cursor.expression()?)
        };
        let arguments = if cursor.eat("(") { cursor.closed_list("15.6.2.1", argument)? } else { Vec::new() };
        Ok(Statement::Call(name.to_owned(), arguments))
    }
}

const NAMED_AS_INTRINSIC: &str =
    "a subprogram has the name of a compiler's intrinsic procedure, and no EXTERNAL statement says which is meant";

pub(super) fn function_elsewhere(name: &str) -> Diagnostic {
    elsewhere(&format!("{name} is not an array, and the function {name}"))
}

fn elsewhere(procedure: &str) -> Diagnostic {
    Diagnostic::unsupported(format!("{procedure} is not in this file; a program in several files is not supported"))
}
