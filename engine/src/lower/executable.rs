//! Executable statements and statement functions.

use super::names::{Names, check_not_hollerith};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::syntax::{Cursor, Executable, Kind, Modern, Syntax};
use crate::tree::{self, Ending, Expr, Op, Role, Statement, Symbol, UnitKind};

impl Names {
    /// Reads `F(X) = ...` as a statement function if it can be one.
    pub(super) fn statement_function(&mut self, cursor: &Cursor<'_>) -> Result<bool> {
        let mut cursor = cursor.clone();
        let head = cursor.primary()?;
        self.bring_in_for(&head)?;
        let Syntax::Reference(name) = &head.syntax else { return Ok(false) };
        if self.is_array(name) {
            return Ok(false);
        }
        // An earlier statement function that was refused may have left its own.
        self.statement_dummies.clear();
        for operand in &head.operands {
            let Syntax::Name(dummy) = &operand.syntax else { return Err(not_an_array(name, head.span)) };
            self.bring_in_for(operand)?;
            let (ty, length) = self.type_of(dummy, operand.span).map(|(ty, length)| (ty, length.known()))?;
            if length.is_none() || self.statement_dummies.iter().any(|id| self.unit.symbols[id.0].name == *dummy) {
                return Err(Diagnostic::new(
                    "15.4.1",
                    format!("the dummy argument {dummy} is repeated, or has assumed length"),
                )
                .at(operand.span));
            }
            let is_variable = |id: tree::SymbolId| matches!(self.unit.symbols[id.0].role, Role::Variable { .. });
            if self.is_array(dummy) || !self.known(dummy).is_none_or(is_variable) {
                let message = format!("the dummy argument {dummy} may share its name only with a variable");
                return Err(Diagnostic::new("15.4.1", message).at(operand.span));
            }
            // The checks at the end of the unit look at every name that has attributes, and take its place from them.
            self.attributes_of(dummy, operand.span);
            let id = self.unit.declare(Symbol { length, ..Symbol::new(dummy.clone(), ty, 1, Role::StatementDummy) });
            self.statement_dummies.push(id);
        }
        cursor.expect("=", "15.4.1")?;
        let body = self.scalar(&cursor.expression()?, "15.4.1")?;
        cursor.finish("15.4.1")?;
        check_not_hollerith(&body)?;
        self.check_arrays_in_statement_function(&body)?;
        let (ty, length) = self.type_of(name, head.span)?;
        if self.known(name).is_some() || length.known().is_none() {
            return Err(Diagnostic::new("15.4.3", format!("the statement function {name} refers to itself, is used before it is defined, or has assumed length")).at(head.span));
        }
        tree::check_assignment(self.dialect, ty, &body)?;
        let dummies = std::mem::take(&mut self.statement_dummies);
        self.introduce(name, head.span, Role::StatementFunction { dummies, body })?;
        Ok(true)
    }

    /// A statement function may do nothing with an array but give its name to a function that is not
    /// transformational (F2018 15.6.4). gfortran has no such rule.
    fn check_arrays_in_statement_function(&self, body: &Expr) -> Result<()> {
        for node in body.nodes() {
            let is_allowed = |index: usize, operand: &Expr| {
                let takes_name = matches!(node.op(), Op::Call(_)) || node.inquires(index);
                operand.rank() == 0 || (takes_name && matches!(operand.op(), Op::Name(_)))
            };
            let mut operands = node.operands().iter().enumerate();
            if let Some((_, array)) = operands.find(|&(index, operand)| !is_allowed(index, operand)) {
                let breach = Diagnostic::new("15.4.1", "a statement function may hold no operation on arrays");
                let feature = "an array operation in a statement function";
                return Err(self.dialect.outgrown_by_vendor(feature, breach.at(array.span())));
            }
        }
        Ok(())
    }

    /// Reads an executable statement; `None` for CONTINUE. A PRINT item with no type goes to `refused`.
    pub(super) fn executable(
        &mut self,
        cursor: &mut Cursor<'_>,
        refused: &mut Vec<(Span, Diagnostic)>,
    ) -> Result<Option<Statement>> {
        let opening = cursor.opening();
        let (whole, is_main) = (cursor.span_of_rest(), self.unit.kind == UnitKind::Main);
        if let Kind::Masking(kind) = opening.kind {
            return self.masking_statement(kind, cursor).map(Some);
        }
        let refusal = || opening.refusal().at(whole);
        let start = cursor.position();
        *cursor = opening.rest.clone();
        // Compilers differ on whether the code of a STOP needs a blank before it.
        let touches_code =
            matches!(opening.kind, Kind::Executable(Executable::Stop | Executable::Modern(Modern::ErrorStop)))
                && cursor.touches_previous();
        if touches_code {
            self.liberties.note_extension("no blank between STOP and its code in free form", whole);
        } else if !opening.is_named {
            cursor.check_keyword(start)?;
        }
        let statement = match opening.kind {
            _ if opening.is_named => return Err(Diagnostic::lacking("a construct name on this statement").at(whole)),
            Kind::Assignment => self.assignment(cursor)?,
            Kind::Masking(_) => unreachable!("it is read above"),
            Kind::Executable(kind) => match kind {
                Executable::LogicalIf => self.logical_if(cursor, refused)?,
                Executable::Call => self.call(cursor)?,
                Executable::Print => self.output(cursor, opening.name == "PRINT", refused)?,
                Executable::Continue => return cursor.finish("11.11").map(|()| None),
                Executable::Stop => self.stop(Ending::Stop, cursor, whole)?,
                Executable::Modern(Modern::ErrorStop) => self.stop(Ending::ErrorStop, cursor, whole)?,
                Executable::GoTo => self.go_to(cursor, whole)?,
                Executable::AssignLabel => self.assign_label(cursor)?,
                Executable::ArithmeticIf => self.arithmetic_if(cursor, whole)?,
                Executable::Modern(kind @ (Modern::Exit | Modern::Cycle)) => {
                    self.exit_or_cycle(cursor, kind == Modern::Exit, whole)?
                }
                Executable::Modern(Modern::Allocate) => self.allocate(cursor, whole)?,
                Executable::Modern(Modern::Deallocate) => self.deallocate(cursor, whole)?,
                Executable::Return if is_main => {
                    let breach = Diagnostic::new("15.8", "a main program has no RETURN statement").at(whole);
                    return Err(self.dialect.outgrown_by_vendor("RETURN in a main program", breach));
                }
                Executable::Return => Statement::Return,
                Executable::Other => return Err(refusal()),
                Executable::BlockIf
                | Executable::ElseIf
                | Executable::Else
                | Executable::EndIf
                | Executable::Do
                | Executable::EndDo
                | Executable::Modern(
                    Modern::Select
                    | Modern::Case
                    | Modern::EndSelect
                    | Modern::Block
                    | Modern::EndBlock
                    | Modern::Associate
                    | Modern::EndAssociate,
                ) => {
                    return Err(Diagnostic::new("11.5", "a logical IF may not hold a part of a construct").at(whole));
                }
            },
            // These come here only from a logical IF.
            Kind::Specification(_) | Kind::End | Kind::Format => {
                return Err(Diagnostic::new("11.5", "a logical IF may not hold this statement").at(whole));
            }
            Kind::Contains
            | Kind::Include
            | Kind::Opens(_)
            | Kind::Closes(_)
            | Kind::Rescopes
            | Kind::OtherDeclaration(_)
            | Kind::Later
            | Kind::Unknown => return Err(refusal()),
        };
        cursor.finish("6.1.2")?;
        Ok(Some(statement))
    }

    fn logical_if(&mut self, cursor: &mut Cursor<'_>, refused: &mut Vec<(Span, Diagnostic)>) -> Result<Statement> {
        let condition = self.scalar(&cursor.expression()?, "11.5")?;
        cursor.expect(")", "11.5")?;
        if matches!(cursor.opening().kind, Kind::Executable(Executable::LogicalIf | Executable::BlockIf)) {
            return Err(Diagnostic::new("11.5", "a logical IF may not hold another").at(cursor.here()));
        }
        if cursor.at_end() {
            return Err(cursor.unexpected("a statement", "11.5"));
        }
        // The tree has no CONTINUE, and a PRINT of nothing does as little.
        let then = self.executable(cursor, refused)?.unwrap_or(Statement::Print(Vec::new()));
        Statement::conditional(condition, then)
    }

    pub(super) fn assignment(&mut self, cursor: &mut Cursor<'_>) -> Result<Statement> {
        let target = cursor.primary()?;
        self.bring_in_for(&target)?;
        if let Syntax::Reference(name) = &target.syntax
            && !self.is_array(name)
        {
            return Err(not_an_array(name, target.span));
        }
        cursor.expect("=", "10.1")?;
        let value = cursor.expression()?;
        let (target, value) = (self.expression(&target)?, self.value(&value)?);
        self.check_has_shape(&target)?;
        self.check_intent(&target)?;
        Statement::assign(self.scope(), target, value)
    }
}

fn not_an_array(name: &str, span: Span) -> Diagnostic {
    Diagnostic::new("10.1", format!("{name} is not an array, and this cannot be a statement function")).at(span)
}
