//! WHERE (F2018 10.2.3) and FORALL (F2018 10.2.4), as statements and as the headers of constructs.

use super::constructs::Header;
use super::names::Names;
use crate::diagnostic::{Diagnostic, Result};
use crate::syntax::{Cursor, Masking, Node};
use crate::tree::{Expr, FORALL, Op, Statement, WHERE};

impl Names {
    /// Reads a WHERE or FORALL statement that holds its own assignment.
    pub(super) fn masking_statement(&mut self, kind: Masking, cursor: &mut Cursor<'_>) -> Result<Statement> {
        let (opening, start) = (cursor.opening(), cursor.position());
        let is_whole = matches!(kind, Masking::Where | Masking::Forall) && opening.rest.after_closing().is_some();
        if is_whole && opening.is_named {
            let clause = if kind == Masking::Where { WHERE } else { FORALL };
            return Err(Diagnostic::new(clause, "only a construct may have a name").at(cursor.span_of_rest()));
        }
        if !is_whole {
            return Err(
                Diagnostic::new("11.5", "a logical IF may not hold a part of a construct").at(cursor.span_of_rest())
            );
        }
        *cursor = opening.rest;
        cursor.check_keyword(start)?;
        self.in_scope_of_indexes(|names| {
            let header = names.header(kind, cursor)?;
            if !cursor.sees_assignment() {
                return Err(cursor.unexpected("an assignment", header.clause()));
            }
            let assignment = names.assignment(cursor)?;
            cursor.finish("6.1.2")?;
            names.statement_of(header, vec![assignment], Vec::new())
        })
    }

    /// Reads up to the closing parenthesis, and leaves the indexes of a FORALL in scope.
    pub(super) fn header(&mut self, kind: Masking, cursor: &mut Cursor<'_>) -> Result<Header> {
        if kind == Masking::Where {
            self.mask(cursor).map(Header::Where)
        } else {
            self.forall_header(cursor).map(|(controls, mask)| Header::Forall(controls, mask))
        }
    }

    pub(super) fn mask(&mut self, cursor: &mut Cursor<'_>) -> Result<Expr> {
        let mask = cursor.expression()?;
        cursor.expect(")", WHERE)?;
        self.value(&mask)
    }

    /// The controls and the mask of a FORALL or of a DO CONCURRENT.
    pub(super) fn forall_header(&mut self, cursor: &mut Cursor<'_>) -> Result<(Vec<Expr>, Option<Expr>)> {
        let ty = cursor.type_spec()?.map(|spec| self.type_spec(&spec)).transpose()?.map(|(ty, _)| ty);
        let (mut written, mut mask) = (vec![cursor.forall_control()?], None);
        while mask.is_none() && cursor.eat(",") {
            if cursor.sees_control() {
                written.push(cursor.forall_control()?);
            } else {
                mask = Some(cursor.expression()?);
            }
        }
        cursor.expect(")", FORALL)?;
        for control in &written {
            self.declare_index(&control.operands[0], ty, FORALL)?;
        }
        let control = |control: &Node| {
            let operands = self.values(&control.operands)?;
            self.scope().node(Op::ImpliedDo { step: operands.len() == 4 }, operands, control.span)
        };
        let controls = written.iter().map(control).collect::<Result<_>>()?;
        Ok((controls, mask.map(|mask| self.scalar(&mask, FORALL)).transpose()?))
    }
}
