//! WHERE (F2018 10.2.3) and FORALL (F2018 10.2.4), as statements and as constructs.
//!
//! A unit is read a statement at a time, so the constructs that have begun wait on a stack. Each statement goes to
//! the innermost, which becomes a statement itself when it ends.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::syntax::{Cursor, Kind, Masking, Node, Opening};
use crate::tree::{Expr, Op, Statement};

const WHERE: &str = "F2018 10.2.3";
const FORALL: &str = "F2018 10.2.4";
const MOST_NESTING: usize = 100;

/// A construct that has not ended.
#[derive(Clone, Debug)]
pub(super) struct Construct {
    header: Header,
    name: Option<String>,
    span: Span,
    /// How many indexes were in scope before it.
    outer_indexes: usize,
    body: Vec<Statement>,
    /// Each ELSEWHERE so far: its mask, and its statements.
    others: Vec<(Option<Expr>, Vec<Statement>)>,
}

/// What stands in the parentheses after the keyword.
#[derive(Clone, Debug)]
enum Header {
    Where(Expr),
    Forall(Vec<Expr>, Option<Expr>),
}

impl Header {
    fn keyword(&self) -> &'static str {
        match self {
            Header::Where(_) => "WHERE",
            Header::Forall(..) => "FORALL",
        }
    }

    fn clause(&self) -> &'static str {
        match self {
            Header::Where(_) => WHERE,
            Header::Forall(..) => FORALL,
        }
    }
}

impl Names {
    /// Adds a statement to the innermost construct, or to the unit.
    pub(super) fn place(&mut self, statement: Statement) {
        match self.constructs.last_mut() {
            Some(open) => open.others.last_mut().map_or(&mut open.body, |(_, body)| body).push(statement),
            None => self.unit.body.push(statement),
        }
    }

    pub(super) fn check_may_stand_in_construct(&self, opening: &Opening<'_>) -> Result<()> {
        let Some(Construct { header, .. }) = self.constructs.last() else { return Ok(()) };
        let is_allowed = match opening.kind {
            Kind::Masking(Masking::Forall) => matches!(header, Header::Forall(..)),
            // One that is not recognised is refused as that.
            kind => matches!(kind, Kind::Assignment | Kind::Masking(_) | Kind::Unknown),
        };
        let breach = || format!("a {} construct may not hold a {} statement", header.keyword(), opening.name);
        if is_allowed { Ok(()) } else { Err(Diagnostic::new(header.clause(), breach())) }
    }

    pub(super) fn check_constructs_have_ended(&mut self) -> Result<()> {
        self.indexes.in_scope.clear();
        let Some(Construct { header, span, .. }) = self.constructs.drain(..).next_back() else { return Ok(()) };
        Err(Diagnostic::new(header.clause(), format!("the construct has no END {}", header.keyword())).at(span))
    }

    /// Reads the statement if it begins, divides or ends a construct.
    pub(super) fn construct_statement(&mut self, opening: &Opening<'_>, whole: &Cursor<'_>) -> Result<bool> {
        let Kind::Masking(kind) = opening.kind else { return Ok(false) };
        let (mut keyword, mut rest) = (whole.clone(), opening.rest.clone());
        let name = opening.is_named.then(|| keyword.name()).transpose()?;
        keyword.eat(":");
        rest.check_keyword(keyword.position())?;
        let clause = if matches!(kind, Masking::Forall | Masking::EndForall) { FORALL } else { WHERE };
        match kind {
            Masking::Where | Masking::Forall if rest.after_closing().is_none() => {
                self.begin(kind, name, &mut rest, whole.span_of_rest())?;
            }
            _ if name.is_some() => {
                return Err(Diagnostic::new(clause, "a name and a colon come only before the start of a construct"));
            }
            Masking::Where | Masking::Forall => return Ok(false),
            Masking::Elsewhere => self.elsewhere(&mut rest)?,
            Masking::EndWhere | Masking::EndForall => self.end(opening.name, &mut rest, clause)?,
        }
        rest.finish(clause).map(|()| true)
    }

    /// Reads a WHERE or FORALL statement that holds its own assignment.
    pub(super) fn masking_statement(&mut self, kind: Masking, cursor: &mut Cursor<'_>) -> Result<Statement> {
        let (opening, start) = (cursor.opening(), cursor.position());
        let is_whole = matches!(kind, Masking::Where | Masking::Forall) && opening.rest.after_closing().is_some();
        if !is_whole || opening.is_named {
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
            names.statement_of(header, vec![assignment])
        })
    }

    fn begin(&mut self, kind: Masking, name: Option<(&str, Span)>, rest: &mut Cursor<'_>, span: Span) -> Result<()> {
        if self.constructs.len() == MOST_NESTING {
            return Err(Diagnostic::unsupported(format!("the constructs are more than {MOST_NESTING} levels deep")));
        }
        if let Some((name, span)) = name
            && std::mem::replace(&mut self.attributes_of(name, span).is_construct, true)
        {
            return Err(Diagnostic::new("F2018 19.3.1", format!("{name} names an earlier construct")).at(span));
        }
        let outer_indexes = self.indexes.in_scope.len();
        let header = self.header(kind, rest).inspect_err(|_| self.indexes.in_scope.truncate(outer_indexes))?;
        let name = name.map(|(name, _)| name.to_owned());
        self.constructs.push(Construct { header, name, span, outer_indexes, body: Vec::new(), others: Vec::new() });
        Ok(())
    }

    /// Reads up to the closing parenthesis, and leaves the indexes of a FORALL in scope.
    fn header(&mut self, kind: Masking, cursor: &mut Cursor<'_>) -> Result<Header> {
        if kind == Masking::Where { self.mask(cursor).map(Header::Where) } else { self.forall_header(cursor) }
    }

    fn mask(&mut self, cursor: &mut Cursor<'_>) -> Result<Expr> {
        let mask = cursor.expression()?;
        cursor.expect(")", WHERE)?;
        self.value(&mask)
    }

    fn forall_header(&mut self, cursor: &mut Cursor<'_>) -> Result<Header> {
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
        Ok(Header::Forall(controls, mask.map(|mask| self.scalar(&mask, FORALL)).transpose()?))
    }

    fn elsewhere(&mut self, rest: &mut Cursor<'_>) -> Result<()> {
        let mask = rest.eat("(").then(|| self.mask(rest)).transpose()?;
        let name = (!rest.at_end()).then(|| rest.name()).transpose()?;
        let Some(open) = self.constructs.last_mut().filter(|open| matches!(open.header, Header::Where(_))) else {
            return Err(Diagnostic::new(WHERE, "ELSEWHERE stands only directly within a WHERE construct"));
        };
        if let Some((name, span)) = name.filter(|&(name, _)| open.name.as_deref() != Some(name)) {
            return Err(Diagnostic::new(WHERE, format!("{name} is not the name of this construct")).at(span));
        }
        if open.others.last().is_some_and(|(mask, _)| mask.is_none()) {
            return Err(Diagnostic::new(WHERE, "an ELSEWHERE with no mask must be the last of its construct"));
        }
        open.others.push((mask, Vec::new()));
        Ok(())
    }

    /// `keyword` is END WHERE or END FORALL.
    fn end(&mut self, keyword: &str, rest: &mut Cursor<'_>, clause: &'static str) -> Result<()> {
        let name = (!rest.at_end()).then(|| rest.name()).transpose()?.map(|(name, _)| name);
        let Some(mut open) = self.constructs.pop_if(|open| open.header.clause() == clause) else {
            return Err(Diagnostic::new(clause, format!("{keyword} does not end the innermost construct")));
        };
        self.indexes.in_scope.truncate(open.outer_indexes);
        if name != open.name.as_deref() {
            let own = open.name.map_or("which has none".to_owned(), |name| format!("which is {name}"));
            return Err(Diagnostic::new(clause, format!("{keyword} must repeat the name of its construct, {own}")));
        }
        for (mask, body) in open.others {
            open.body.push(Statement::elsewhere(mask, body)?);
        }
        let statement = self.statement_of(open.header, open.body).map_err(|error| error.at(open.span))?;
        self.place(statement);
        Ok(())
    }

    fn statement_of(&self, header: Header, body: Vec<Statement>) -> Result<Statement> {
        match header {
            Header::Where(mask) => Statement::masked(mask, body),
            Header::Forall(controls, mask) => Statement::forall(self.scope(), controls, mask, body),
        }
    }
}
