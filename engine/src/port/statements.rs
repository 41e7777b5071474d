//! Follows the statements of a real program, and hands each expression in them to the comparison.
//!
//! `syntax` tells what each statement is. Unlike `lower`, which must refuse a program that it cannot run, this goes
//! on past whatever it does not understand, and puts in doubt the names whose types that may have changed.

use super::compare::{Context, Finding};
use super::lending::{Lenders, Shared};
use super::output;
use super::unit::Unit;
use crate::dialect::Dialect;
use crate::syntax::{Block, Cursor, Executable, Kind, Line, Masking, Modern, Opening, Retyping, Specification, Syntax};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// Follows the statements of a file, one after another.
pub(super) struct Reader {
    unit: Unit,
    part: Part,
    /// The open blocks whose declarations are not the unit's own.
    blocks: Vec<Block>,
    /// The units that contain this one, and lend it their names.
    hosts: Vec<Shared>,
    /// The modules so far, by name.
    modules: BTreeMap<String, Shared>,
    is_preprocessed: bool,
    findings: Vec<Finding>,
}

/// How far the unit has got.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Start,
    Declarations,
    Body,
    /// A construct has given names new meanings, so the rest of the unit is passed over.
    Rescoped,
}

impl Reader {
    pub(super) fn new(from: Dialect, to: Dialect) -> Reader {
        let unit = Unit::new(from, to, false);
        Reader {
            unit,
            part: Part::Start,
            blocks: Vec::new(),
            hosts: Vec::new(),
            modules: BTreeMap::new(),
            is_preprocessed: false,
            findings: Vec::new(),
        }
    }

    /// The dialect that the text was written in.
    pub(super) fn dialect(&self) -> Dialect {
        self.unit.from.dialect()
    }

    /// From here on, a preprocessor may have declared any name.
    pub(super) fn expect_hidden_declarations(&mut self) {
        self.is_preprocessed = true;
        self.unit.has_hidden_declarations = true;
    }

    /// The differences in a statement, and whether all of it was understood.
    pub(super) fn statement(&mut self, line: &Line) -> (Vec<Finding>, bool) {
        let is_understood = self.read(line);
        (std::mem::take(&mut self.findings), is_understood)
    }

    fn read(&mut self, line: &Line) -> bool {
        let mut cursor = Cursor::new(line, self.unit.from.dialect());
        let opening = cursor.opening();
        if let Some(is_understood) = self.structure(opening.kind) {
            return is_understood;
        }
        if !self.blocks.is_empty() || self.part == Part::Rescoped {
            return false;
        }
        let is_first = self.part == Part::Start;
        if is_first {
            self.part = Part::Declarations;
        }
        let is_declaring = self.part == Part::Declarations;
        if line.cut_off.is_some() {
            self.unit.has_hidden_declarations |= is_declaring;
            return false;
        }
        if is_first && let Some(is_understood) = self.unit.heading(line) {
            return is_understood;
        }
        // Without parentheses, PARAMETER gives each name the type of its value.
        if is_declaring && !cursor.sees("PARAMETER(") && cursor.eat("PARAMETER") {
            self.unit.doubt(cursor.rest());
            return false;
        }
        match opening.kind {
            Kind::Assignment => self.assignment(line, cursor),
            Kind::Executable(kind) => {
                self.part = Part::Body;
                self.executable(line, kind, &opening)
            }
            Kind::Masking(kind) => {
                self.part = Part::Body;
                // An index that has a type of its own hides the variable of its name.
                if kind == Masking::Forall && opening.rest.clone().type_spec() != Ok(None) {
                    self.unit.doubt(opening.rest.rest());
                }
                false
            }
            Kind::Specification(kind) => self.specification(line, kind, &opening),
            Kind::OtherDeclaration(Retyping::None) => true,
            Kind::Format => true,
            Kind::OtherDeclaration(Retyping::Listed) => {
                self.unit.doubt(opening.rest.rest());
                false
            }
            Kind::OtherDeclaration(Retyping::IfTyped) => {
                self.unit.has_hidden_declarations |= opening.rest.clone().type_keyword().is_some();
                false
            }
            // An INCLUDE line comes here only if it names no file, and the others only where they are out of place.
            Kind::OtherDeclaration(Retyping::Any)
            | Kind::Later
            | Kind::Unknown
            | Kind::Include
            | Kind::End
            | Kind::Contains
            | Kind::Opens(_)
            | Kind::Closes(_)
            | Kind::Rescopes => {
                self.unit.has_hidden_declarations |= is_declaring;
                false
            }
        }
    }

    /// Follows the statements that open and close scopes; `None` for any other.
    fn structure(&mut self, kind: Kind) -> Option<bool> {
        match kind {
            Kind::Closes(block) => self.blocks.pop_if(|open| *open == block).map(|_| false),
            Kind::End if !self.blocks.contains(&Block::Interface) => {
                // An END that follows another closes the host.
                let host = self.hosts.pop_if(|_| self.part == Part::Start);
                let own = self.next_unit();
                let ended = host.unwrap_or(own);
                let module = ended.borrow().from.module_name().map(str::to_owned);
                self.modules.extend(module.map(|name| (name, ended)));
                Some(true)
            }
            Kind::Contains if self.blocks.is_empty() => {
                let host = self.next_unit();
                self.unit.lenders = Lenders::within(Some(host.clone()));
                self.hosts.push(host);
                Some(true)
            }
            Kind::Opens(block) if matches!(self.part, Part::Start | Part::Declarations) => {
                self.unit.has_hidden_declarations |= block == Block::Interface;
                self.blocks.push(block);
                Some(false)
            }
            Kind::Rescopes | Kind::Executable(Executable::Modern(Modern::Block | Modern::Associate)) => {
                self.part = Part::Rescoped;
                Some(false)
            }
            Kind::Assignment
            | Kind::Specification(_)
            | Kind::Executable(_)
            | Kind::Masking(_)
            | Kind::OtherDeclaration(_)
            | Kind::End
            | Kind::Contains
            | Kind::Include
            | Kind::Opens(_)
            | Kind::Format
            | Kind::Later
            | Kind::Unknown => None,
        }
    }

    /// Starts a unit, and gives the one before.
    fn next_unit(&mut self) -> Shared {
        let mut unit = Unit::new(self.unit.from.dialect(), self.unit.to.dialect(), self.is_preprocessed);
        unit.lenders = Lenders::within(self.hosts.last().cloned());
        self.part = Part::Start;
        self.blocks.clear();
        Rc::new(RefCell::new(std::mem::replace(&mut self.unit, unit)))
    }

    /// Whether the statement was understood.
    fn specification(&mut self, line: &Line, kind: Specification, opening: &Opening<'_>) -> bool {
        match kind {
            Specification::Parameter => self.parameters(line, opening.rest.clone()),
            Specification::Intrinsic => {
                self.unit.intrinsic(opening.rest.rest());
                true
            }
            Specification::Type
            | Specification::Implicit
            | Specification::Dimension
            | Specification::Common
            | Specification::Allocatable
            | Specification::Target
            | Specification::External => {
                // Initial values after `::` are passed over.
                self.unit.declaration(line, opening) && opening.rest.outermost().all(|(_, byte)| byte != b'=')
            }
            Specification::Use => {
                let mut list = opening.rest.clone();
                if let Some(module) = list.used_module().and_then(|name| self.modules.get(name)) {
                    self.unit.use_module(module.clone(), &mut list);
                    return true;
                }
                let is_understood = self.unit.declaration(line, opening);
                self.unit.has_hidden_declarations |= !is_understood;
                is_understood
            }
            Specification::Data => {
                self.unit.lenders.keep_from_host(opening.rest.rest());
                false
            }
            Specification::Access => self.unit.declaration(line, opening),
            Specification::Procedure | Specification::Import => {
                self.unit.doubt(opening.rest.rest());
                false
            }
            Specification::Save
            | Specification::Volatile
            | Specification::Intent
            | Specification::Equivalence
            | Specification::Optional
            | Specification::Value
            | Specification::Contiguous
            | Specification::Protected => {
                self.unit.lenders.keep_from_host(opening.rest.rest());
                true
            }
        }
    }

    fn parameters(&mut self, line: &Line, mut cursor: Cursor<'_>) -> bool {
        let mut is_understood = true;
        for (start, end) in items(&cursor, 1) {
            cursor.skip_to(start);
            let name = cursor.name().ok().filter(|_| cursor.eat("="));
            is_understood &= name.is_some_and(|(name, _)| self.value(line, name, cursor.position(), end));
            self.unit.constant(line, start);
        }
        is_understood
    }

    /// An assignment, or a statement function, whose dummies have the types of the variables so named.
    fn assignment(&mut self, line: &Line, mut cursor: Cursor<'_>) -> bool {
        let (start, end) = (cursor.position(), cursor.position() + cursor.rest().len());
        let Ok((name, span)) = cursor.clone().name() else { return false };
        self.unit.borrow(name);
        let target = cursor.primary().ok().filter(|_| cursor.sees("="));
        let is_understood = match target.map(|target| target.syntax) {
            Some(Syntax::Reference(_)) if !self.unit.from.is_array(name) => {
                self.unit.statement_function(name, span);
                self.part == Part::Declarations
            }
            Some(Syntax::Name(_)) => {
                self.part = Part::Body;
                true
            }
            Some(_) => {
                self.part = Part::Body;
                self.expression(line, start, cursor.position(), Context::Operand)
            }
            None => return false,
        };
        self.value(line, name, cursor.position() + 1, end) && is_understood
    }

    /// The expression that is assigned to a name.
    fn value(&mut self, line: &Line, name: &str, start: usize, end: usize) -> bool {
        let ty = self.unit.from.type_of(name).filter(|_| self.unit.knows_type(name));
        self.expression(line, start, end, ty.map_or(Context::Argument, Context::Assigned)) && ty.is_some()
    }

    /// Whether the statement was understood.
    fn executable(&mut self, line: &Line, kind: Executable, opening: &Opening<'_>) -> bool {
        let mut rest = opening.rest.clone();
        match kind {
            Executable::BlockIf | Executable::ElseIf => self.condition(line, &rest, Context::Condition),
            Executable::ArithmeticIf => self.condition(line, &rest, Context::Number),
            Executable::LogicalIf => {
                let is_understood = self.condition(line, &rest, Context::Condition);
                rest.after_closing().is_some_and(|then| self.guarded(line, then)) && is_understood
            }
            Executable::Call if rest.name().is_err() || !rest.eat("(") || rest.rest() == b")" => {
                rest.at_end() || rest.rest() == b")"
            }
            Executable::Call => self.expressions(line, &rest, 1, Context::Argument),
            Executable::Do => {
                rest.digits();
                rest.eat(",");
                if rest.eat("WHILE(") {
                    return self.expressions(line, &rest, 1, Context::Condition);
                }
                rest.at_end()
                    || (rest.name().is_ok() && rest.eat("=") && self.expressions(line, &rest, 0, Context::Number))
            }
            Executable::Continue
            | Executable::Stop
            | Executable::Return
            | Executable::Else
            | Executable::EndIf
            | Executable::EndDo
            | Executable::GoTo
            | Executable::Modern(Modern::Exit | Modern::Cycle | Modern::EndSelect | Modern::ErrorStop) => {
                rest.rest().iter().all(u8::is_ascii_digit)
            }
            Executable::Print => {
                let (parts, mut is_understood) = output::expressions(opening.name, rest);
                for (start, end, context) in parts {
                    is_understood &= self.expression(line, start, end, context);
                }
                is_understood
            }
            Executable::Modern(Modern::Select) => self.condition(line, &rest, Context::Argument),
            Executable::AssignLabel | Executable::Modern(_) | Executable::Other => false,
        }
    }

    /// The expression of an IF, from just after its opening parenthesis.
    fn condition(&mut self, line: &Line, rest: &Cursor<'_>, context: Context) -> bool {
        rest.after_closing().is_some_and(|after| self.expression(line, rest.position(), after.position() - 1, context))
    }

    /// The statement that a logical IF guards. One that is itself a logical IF is invalid, and is not followed.
    fn guarded(&mut self, line: &Line, then: Cursor<'_>) -> bool {
        let opening = then.opening();
        if let Kind::Executable(kind) = opening.kind {
            return kind != Executable::LogicalIf && self.executable(line, kind, &opening);
        }
        opening.kind == Kind::Assignment && self.assignment(line, then)
    }

    /// Each of a list of expressions. One that is not understood does not cost the others their turn.
    fn expressions(&mut self, line: &Line, list: &Cursor<'_>, closers: usize, context: Context) -> bool {
        let mut is_understood = true;
        for (start, end) in items(list, closers) {
            let is_alternate_return = matches!(list.rest().get(start - list.position()), Some(b'*' | b'&'));
            is_understood &= is_alternate_return || self.expression(line, start, end, context);
        }
        is_understood
    }

    fn expression(&mut self, line: &Line, start: usize, end: usize, context: Context) -> bool {
        self.unit.examine(line, start..end, context, &mut self.findings)
    }
}

/// Where each item starts and ends, in a list that runs up to the statement's last `closers` characters.
pub(super) fn items(list: &Cursor<'_>, closers: usize) -> Vec<(usize, usize)> {
    let commas = list.outermost().filter(|&(_, byte)| byte == b',').map(|(distance, _)| distance);
    let mut start = list.position();
    let ends = commas.chain([list.rest().len().saturating_sub(closers)]).map(|distance| list.position() + distance);
    ends.map(|end| (std::mem::replace(&mut start, end + 1), end)).collect()
}
