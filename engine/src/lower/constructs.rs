//! The statements that begin, divide and end a construct.
//!
//! A unit is read a statement at a time, so the constructs that have begun wait on a stack. Each statement goes to
//! the innermost, which becomes a statement itself when it ends.

use super::loops::Loop;
use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::limits;
use crate::syntax::{Cursor, Executable, Kind, Line, Masking, Modern, Opening};
use crate::tree::{Expr, FORALL, Guard, Statement, WHERE};

/// A construct that has not ended.
#[derive(Clone, Debug)]
pub(super) struct Construct {
    pub(super) header: Header,
    pub(super) name: Option<String>,
    span: Span,
    /// How many indexes were in scope before it.
    outer_indexes: usize,
    body: Vec<Statement>,
    /// Each branch or ELSEWHERE so far.
    pub(super) parts: Vec<(Guard, Vec<Statement>)>,
    /// The labels that stand for its end and for the end of its body, if an EXIT or a CYCLE has needed them.
    pub(super) exit: Option<u32>,
    pub(super) cycle: Option<u32>,
}

/// What the first statement of a construct says.
#[derive(Clone, Debug)]
pub(super) enum Header {
    Where(Expr),
    Forall(Vec<Expr>, Option<Expr>),
    Do(Box<Loop>),
    If,
    Select(Expr),
    Block,
    Associate,
}

/// What a statement does to the constructs.
enum Step {
    Begins,
    Divides(&'static str),
    Ends(&'static str),
}

impl Header {
    fn keyword(&self) -> &'static str {
        match self {
            Header::Where(_) => "WHERE",
            Header::Forall(..) => "FORALL",
            Header::Do(_) => "DO",
            Header::If => "IF",
            Header::Select(_) => "SELECT",
            Header::Block => "BLOCK",
            Header::Associate => "ASSOCIATE",
        }
    }

    pub(super) fn clause(&self) -> &'static str {
        clause_of(self.keyword())
    }
}

fn clause_of(keyword: &str) -> &'static str {
    match keyword {
        "WHERE" => WHERE,
        "FORALL" => FORALL,
        "DO" => "11.10",
        "IF" => "11.6",
        "SELECT" => "F2018 11.1.9",
        "BLOCK" => "F2018 11.1.4",
        _ => "F2018 11.1.3",
    }
}

/// `None` for a statement that is no part of a construct.
fn step_of(opening: &Opening<'_>) -> Option<Step> {
    Some(match opening.kind {
        Kind::Masking(Masking::Where | Masking::Forall) if opening.rest.after_closing().is_none() => Step::Begins,
        Kind::Masking(Masking::Elsewhere) => Step::Divides("WHERE"),
        Kind::Masking(Masking::EndWhere) => Step::Ends("WHERE"),
        Kind::Masking(Masking::EndForall) => Step::Ends("FORALL"),
        Kind::Executable(Executable::Do | Executable::BlockIf) => Step::Begins,
        Kind::Executable(Executable::ElseIf | Executable::Else) => Step::Divides("IF"),
        Kind::Executable(Executable::EndIf) => Step::Ends("IF"),
        Kind::Executable(Executable::EndDo) => Step::Ends("DO"),
        Kind::Executable(Executable::Modern(Modern::Select | Modern::Block | Modern::Associate)) => Step::Begins,
        Kind::Executable(Executable::Modern(Modern::Case)) => Step::Divides("SELECT"),
        Kind::Executable(Executable::Modern(Modern::EndSelect)) => Step::Ends("SELECT"),
        Kind::Executable(Executable::Modern(Modern::EndBlock)) => Step::Ends("BLOCK"),
        Kind::Executable(Executable::Modern(Modern::EndAssociate)) => Step::Ends("ASSOCIATE"),
        _ => return None,
    })
}

impl Names {
    /// Reads an executable statement that stands on a line of its own.
    pub(super) fn labelled_statement(
        &mut self,
        line: &Line,
        opening: &Opening<'_>,
        refused: &mut Vec<(Span, Diagnostic)>,
    ) -> Result<()> {
        if self.has_no_statements {
            return Err(Diagnostic::new("16", "a module or a BLOCK DATA has no executable statement"));
        }
        self.end_declarations_of_block()?;
        let (mut cursor, label) = (Cursor::new(line, self.dialect), line.label());
        let Some(step) = step_of(opening) else {
            self.place_label(label);
            if let Some(statement) = self.executable(&mut cursor, refused)? {
                self.place(statement);
            }
            return self.end_loops_at(label, opening.kind == Kind::Executable(Executable::Continue));
        };
        let (span, mut rest) = (cursor.span_of_rest(), opening.rest.clone());
        let name = opening.is_named.then(|| cursor.name()).transpose()?;
        cursor.eat(":");
        rest.check_keyword(cursor.position())?;
        if name.is_some() && !self.dialect.has(Extension::Fortran2018) {
            return Err(Diagnostic::lacking("a construct name"));
        }
        match step {
            Step::Begins => {
                self.place_label(label);
                self.begin(opening.kind, name, &mut rest, span)?;
            }
            Step::Divides(keyword) | Step::Ends(keyword) if name.is_some() => {
                return Err(Diagnostic::new(
                    clause_of(keyword),
                    "a name and a colon come only before the start of a construct",
                ));
            }
            Step::Divides(keyword) => self.divide(keyword, opening, &mut rest)?,
            Step::Ends(keyword) => self.end(keyword, label, &mut rest)?,
        }
        rest.finish("11")?;
        self.check_no_loop_ends_at(label)
    }

    /// Adds a statement to the innermost construct, or to the unit.
    pub(super) fn place(&mut self, statement: Statement) {
        match self.constructs.last_mut() {
            Some(open) => open.parts.last_mut().map_or(&mut open.body, |(_, body)| body).push(statement),
            None => self.unit.body.push(statement),
        }
    }

    /// Nothing may jump into a WHERE or a FORALL, so a label within one has no place.
    pub(super) fn place_label(&mut self, label: Option<u32>) {
        let is_masked =
            matches!(self.constructs.last(), Some(Construct { header: Header::Where(_) | Header::Forall(..), .. }));
        if let Some(label) = label.filter(|_| !is_masked) {
            self.place(Statement::Label(label));
        }
    }

    pub(super) fn check_may_stand_in_construct(&self, opening: &Opening<'_>) -> Result<()> {
        let Some(Construct { header, parts, .. }) = self.constructs.last() else { return Ok(()) };
        let is_allowed = match (header, opening.kind) {
            // One that is not recognised is refused as that.
            (_, Kind::Unknown) => true,
            (Header::Where(_), Kind::Masking(Masking::Forall)) => false,
            (Header::Where(_) | Header::Forall(..), kind) => matches!(kind, Kind::Assignment | Kind::Masking(_)),
            (Header::Select(_), kind) if parts.is_empty() => {
                matches!(kind, Kind::Executable(Executable::Modern(Modern::Case | Modern::EndSelect)))
            }
            (Header::Do(_) | Header::If | Header::Select(_) | Header::Block | Header::Associate, _) => true,
        };
        let breach = || format!("a {} construct may not hold a {} statement", header.keyword(), opening.name);
        if is_allowed { Ok(()) } else { Err(Diagnostic::new(header.clause(), breach())) }
    }

    pub(super) fn check_constructs_have_ended(&mut self) -> Result<()> {
        self.indexes.in_scope.clear();
        while self.is_in_block() {
            self.close_scope().ok();
        }
        let Some(Construct { header, span, .. }) = self.constructs.drain(..).next_back() else { return Ok(()) };
        let missing = match &header {
            Header::Do(own) if let Some(label) = own.label => format!("statement with the label {label}"),
            _ => format!("END {}", header.keyword()),
        };
        Err(Diagnostic::new(header.clause(), format!("the construct has no {missing}")).at(span))
    }

    fn begin(&mut self, kind: Kind, name: Option<(&str, Span)>, rest: &mut Cursor<'_>, span: Span) -> Result<()> {
        if self.constructs.len() == limits::NESTING {
            return Err(Diagnostic::unsupported(format!(
                "the constructs are more than {} levels deep",
                limits::NESTING
            )));
        }
        if let Some((name, span)) = name {
            if self.is_in_block() {
                // A BLOCK is a scope of its own for such names too.
                self.check_length_of(name, span)?;
            } else if std::mem::replace(&mut self.attributes_of(name, span).is_construct, true) {
                return Err(Diagnostic::new("F2018 19.3.1", format!("{name} names an earlier construct")).at(span));
            }
        }
        let (outer_indexes, mut parts) = (self.indexes.in_scope.len(), Vec::new());
        let header = match kind {
            Kind::Masking(kind) => self.header(kind, rest),
            Kind::Executable(Executable::Do) => self.do_statement(rest).map(|own| Header::Do(Box::new(own))),
            Kind::Executable(Executable::BlockIf) => {
                self.guard_of_if(rest).map(|guard| parts.push((guard, Vec::new()))).map(|()| Header::If)
            }
            Kind::Executable(Executable::Modern(Modern::Select)) => self.selector_of_select(rest).map(Header::Select),
            Kind::Executable(Executable::Modern(Modern::Associate)) => {
                self.open_associate(rest).map(|()| Header::Associate)
            }
            _ => {
                self.open_block();
                Ok(Header::Block)
            }
        };
        let header = header.inspect_err(|_| self.indexes.in_scope.truncate(outer_indexes))?;
        let name = name.map(|(name, _)| name.to_owned());
        self.constructs.push(Construct {
            header,
            name,
            span,
            outer_indexes,
            body: Vec::new(),
            parts,
            exit: None,
            cycle: None,
        });
        Ok(())
    }

    fn divide(&mut self, keyword: &str, opening: &Opening<'_>, rest: &mut Cursor<'_>) -> Result<()> {
        let (clause, statement) = (clause_of(keyword), opening.name);
        if self.constructs.last().is_none_or(|open| open.header.keyword() != keyword) {
            return Err(Diagnostic::new(
                clause,
                format!("{statement} stands only directly within a {keyword} construct"),
            ));
        }
        let guard = match opening.kind {
            Kind::Masking(_) => {
                Guard { condition: rest.eat("(").then(|| self.mask(rest)).transpose()?, cases: Vec::new() }
            }
            Kind::Executable(Executable::ElseIf) => self.guard_of_if(rest)?,
            Kind::Executable(Executable::Else) => Guard::default(),
            _ => self.guard_of_case(rest)?,
        };
        let name = (!rest.at_end()).then(|| rest.name()).transpose()?;
        let open = self.constructs.last_mut().expect("a construct is open");
        if let Some((name, span)) = name.filter(|&(name, _)| open.name.as_deref() != Some(name)) {
            return Err(Diagnostic::new(clause, format!("{name} is not the name of this construct")).at(span));
        }
        let has_default = match keyword {
            "SELECT" => guard.is_default() && open.parts.iter().any(|(earlier, _)| earlier.is_default()),
            _ => open.parts.last().is_some_and(|(last, _)| last.is_default()),
        };
        if has_default {
            let rule = match keyword {
                "WHERE" => "an ELSEWHERE with no mask must be the last of its construct",
                "IF" => "ELSE must be the last part of its block IF",
                _ => "a SELECT CASE has one CASE DEFAULT at most",
            };
            return Err(Diagnostic::new(clause, rule));
        }
        open.parts.push((guard, Vec::new()));
        Ok(())
    }

    fn end(&mut self, keyword: &str, label: Option<u32>, rest: &mut Cursor<'_>) -> Result<()> {
        let clause = clause_of(keyword);
        let name = (!rest.at_end()).then(|| rest.name()).transpose()?.map(|(name, _)| name);
        let is_its_end = |open: &&Construct| match &open.header {
            Header::Do(own) => keyword == "DO" && own.label.is_none_or(|own| Some(own) == label),
            header => header.keyword() == keyword,
        };
        let Some(open) = self.constructs.last().filter(is_its_end) else {
            return Err(Diagnostic::new(clause, format!("END {keyword} does not end the innermost construct")));
        };
        let own_name = open.name.clone();
        // A jump to END DO goes on with the next trip, and one to any other end leaves its construct.
        self.place_label(label.filter(|_| keyword == "DO"));
        self.close()?;
        self.place_label(label.filter(|_| keyword != "DO"));
        if keyword == "DO" {
            self.dialect
                .require(Extension::BlockDo, clause, || "a DO ends at a label, and not at END DO".to_owned())?;
        }
        if name != own_name.as_deref() {
            let own = own_name.map_or("which has none".to_owned(), |name| format!("which is {name}"));
            return Err(Diagnostic::new(clause, format!("END {keyword} must repeat the name of its construct, {own}")));
        }
        Ok(())
    }

    /// Makes a statement of the innermost construct.
    pub(super) fn close(&mut self) -> Result<()> {
        let Construct { header, span, outer_indexes, mut body, parts, exit, cycle, .. } =
            self.constructs.pop().expect("a construct is open");
        self.indexes.in_scope.truncate(outer_indexes);
        body.extend(cycle.map(Statement::Label));
        let statement = self.statement_of(header, body, parts).map_err(|error| error.at(span))?;
        self.place(statement);
        self.place_label(exit);
        Ok(())
    }

    pub(super) fn statement_of(
        &mut self,
        header: Header,
        mut body: Vec<Statement>,
        parts: Vec<(Guard, Vec<Statement>)>,
    ) -> Result<Statement> {
        let branches = |parts: Vec<(Guard, Vec<Statement>)>| {
            parts.into_iter().map(|(guard, body)| Statement::Branch(guard, body)).collect()
        };
        match header {
            Header::Where(mask) => {
                for (guard, part) in parts {
                    body.push(Statement::elsewhere(guard.condition, part)?);
                }
                Statement::masked(mask, body)
            }
            Header::Forall(controls, mask) => Statement::forall(self.scope(), controls, mask, body),
            Header::Do(own) => self.loop_of(*own, body),
            Header::If => Ok(Statement::Choice(None, branches(parts))),
            Header::Select(selector) => {
                super::choices::check_cases(&parts).map(|()| Statement::Choice(Some(selector), branches(parts)))
            }
            Header::Block | Header::Associate => Ok(Statement::Block(Box::new(self.close_scope()?), body)),
        }
    }
}
