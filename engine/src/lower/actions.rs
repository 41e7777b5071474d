//! STOP in its several forms (11.12, F2018 11.4), ALLOCATE and DEALLOCATE (F2018 9.7), and MOVE_ALLOC.

use super::names::Names;
use super::types::Length;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::syntax::{Cursor, Node, Syntax};
use crate::tree::{Action, Allocation, Ending, Expr, Op, Statement, UnitKind, Verb};
use crate::types::{Type, Width};
use crate::value::Value;

const ALLOCATE: &str = "F2018 9.7.1";

/// What follows the variables of an ALLOCATE or a DEALLOCATE.
#[derive(Default)]
struct Options {
    /// The expression after SOURCE= or MOLD=, and whether it is the first.
    model: Option<(Expr, bool)>,
    status: Option<Expr>,
}

impl Names {
    /// Reads what follows STOP or ERROR STOP.
    pub(super) fn stop(&mut self, ending: Ending, cursor: &mut Cursor<'_>, span: Span) -> Result<Statement> {
        if ending == Ending::Stop {
            self.check_may_be_impure("STOP", span)?;
        }
        let is_digit_string = cursor.rest().len() <= 5 && cursor.rest().iter().all(u8::is_ascii_digit);
        let node = (!cursor.at_end() && !cursor.sees(",")).then(|| cursor.expression()).transpose()?;
        if cursor.sees(",") {
            return Err(Diagnostic::lacking("STOP with QUIET=").at(cursor.span_of_rest()));
        }
        let Some(node) = node else {
            let is_plain = ending == Ending::Stop && self.unit.kind == UnitKind::Main;
            return Ok(if is_plain { Statement::Return } else { action(Verb::Stop(ending), Vec::new(), span) });
        };
        let code = self.scalar(&node, "11.12")?;
        if !code.ty().is_integer() && code.ty() != Type::Character {
            return Err(Diagnostic::new("11.12", format!("the code of a STOP cannot be {}", code.ty())).at(node.span));
        }
        if !is_digit_string && !matches!(&node.syntax, Syntax::Constant(constant) if constant.value().text().is_some())
        {
            self.liberties.note_extension("a STOP code other than five digits or a character constant", node.span);
        }
        Ok(action(Verb::Stop(ending), vec![code], span))
    }

    /// Reads the rest of a CALL, if that is of an intrinsic subroutine which computes nothing.
    pub(super) fn intrinsic_action(
        &mut self,
        name: &str,
        cursor: &mut Cursor<'_>,
        span: Span,
    ) -> Result<Option<Statement>> {
        let is_known =
            matches!(name, "ABORT" | "EXIT") || (name == "MOVE_ALLOC" && self.dialect.has(Extension::Fortran2018));
        if !is_known {
            return Ok(None);
        }
        let mut written = if cursor.eat("(") { cursor.arguments()? } else { Vec::new() };
        if name != "MOVE_ALLOC" {
            // No standard has these two, but the tests of every compiler end by them.
            self.liberties.note_extension("CALL ABORT or CALL EXIT", span);
            let codes = self.values(&written)?;
            let is_sound = codes.len() <= usize::from(name == "EXIT")
                && codes.iter().all(|code| code.ty().is_integer() && code.rank() == 0);
            let ending = if name == "EXIT" { Ending::Stop } else { Ending::Abort };
            return match is_sound {
                true => Ok(Some(action(Verb::Stop(ending), codes, span))),
                false => Err(Diagnostic::lacking(&format!("{name} with these arguments")).at(span)),
            };
        }
        if written.first().is_some_and(|first| first.keyword.as_deref() == Some("TO")) {
            written.reverse();
        }
        let [from, to] = written.as_slice() else {
            return Err(Diagnostic::lacking("MOVE_ALLOC with more or less than FROM and TO").at(span));
        };
        let [from, to] = [self.allocatable(from)?, self.allocatable(to)?];
        if (from.ty(), from.rank()) != (to.ty(), to.rank()) {
            return Err(
                Diagnostic::new("F2018 16.9 MOVE_ALLOC", "FROM and TO must have one type and one rank").at(span)
            );
        }
        Ok(Some(action(Verb::MoveAllocation, vec![from, to], span)))
    }

    /// Reads an ALLOCATE from its opening parenthesis, as one statement for each variable.
    pub(super) fn allocate(&mut self, cursor: &mut Cursor<'_>, span: Span) -> Result<Statement> {
        let declared = cursor.type_spec()?.map(|spec| self.type_spec(&spec)).transpose()?;
        let length = match declared {
            Some((Type::Character, Length::Known(length))) => {
                self.scope().literal(&Value::Integer(Width::Four, length as i64))
            }
            Some((_, length)) => self.varying_length(length)?,
            None => None,
        };
        let (objects, options) = self.allocation_list(cursor, |names, cursor| {
            let (name, span) = cursor.name()?;
            let id = names.variable(name, span)?;
            let variable = names.checked_allocatable(names.scope().node(Op::Name(id), Vec::new(), span)?)?;
            let bounds = if cursor.eat("(") {
                cursor.closed_list(ALLOCATE, |cursor| names.bounds_of_allocation(cursor))?
            } else {
                Vec::new()
            };
            Ok((variable, bounds.concat()))
        })?;
        let (model, has_source) =
            options.model.clone().map_or((None, false), |(model, is_source)| (Some(model), is_source));
        if objects.len() > 1 && model.iter().chain(&length).any(|own| self.unit.calls_external(own)) {
            return Err(Diagnostic::lacking("a function reference that serves several variables of an ALLOCATE"));
        }
        let mut statements = Vec::new();
        for (variable, bounds) in objects {
            let has_length = length.is_some() || model.is_some();
            let given_type = declared.map(|(ty, _)| ty).or(model.as_ref().map(Expr::ty));
            self.check_allocation(&variable, bounds.len() / 2, (given_type, has_length), model.as_ref())?;
            let allocation = Allocation {
                has_bounds: !bounds.is_empty(),
                has_length: length.is_some(),
                has_source,
                has_status: options.status.is_some(),
            };
            let operands = [variable].into_iter().chain(bounds).chain(length.clone()).chain(model.clone()).collect();
            statements.push(action(Verb::Allocate(allocation), operands, span));
        }
        self.with_status(statements, options)
    }

    fn bounds_of_allocation(&mut self, cursor: &mut Cursor<'_>) -> Result<[Expr; 2]> {
        let mut bound = |cursor: &mut Cursor<'_>| {
            let bound = self.value(&cursor.expression()?)?;
            match (bound.ty().is_integer(), bound.rank()) {
                (true, 0) => Ok(bound),
                (true, _) => Err(Diagnostic::lacking("an array as the bounds in ALLOCATE").at(bound.span())),
                (false, _) => Err(Diagnostic::new(ALLOCATE, "a bound must be an integer").at(bound.span())),
            }
        };
        let first = bound(cursor)?;
        if cursor.eat(":") {
            return Ok([first, bound(cursor)?]);
        }
        Ok([self.scope().literal(&Value::whole(self.dialect.integer(), 1)).expect("one has a constant"), first])
    }

    fn check_allocation(
        &self,
        variable: &Expr,
        dimensions: usize,
        (ty, has_length): (Option<Type>, bool),
        model: Option<&Expr>,
    ) -> Result<()> {
        let (rank, model_rank) = (variable.rank(), model.map_or(0, Expr::rank));
        let rule = if ty.is_some_and(|ty| ty != variable.ty()) {
            "does not have the type that the statement gives"
        } else if (if dimensions > 0 { dimensions } else { model_rank }) != rank
            || (model_rank > 0 && model_rank != rank)
        {
            "needs bounds, or a source, of its own rank"
        } else if !has_length && variable.ty() == Type::Character && self.is_deferred(variable) {
            "has a deferred length, which the statement must give"
        } else {
            return Ok(());
        };
        Err(Diagnostic::new(ALLOCATE, format!("{} {rule}", self.scope().spell(variable))).at(variable.span()))
    }

    fn is_deferred(&self, string: &Expr) -> bool {
        string.symbol().is_some_and(|id| self.has_deferred_length(&self.unit.symbols[id.0].name))
    }

    /// Reads a DEALLOCATE from its opening parenthesis.
    pub(super) fn deallocate(&mut self, cursor: &mut Cursor<'_>, span: Span) -> Result<Statement> {
        let (variables, options) =
            self.allocation_list(cursor, |names, cursor| names.allocatable(&cursor.primary()?))?;
        let verb = Verb::Deallocate { has_status: options.status.is_some() };
        self.with_status(variables.into_iter().map(|variable| action(verb, vec![variable], span)).collect(), options)
    }

    fn allocation_list<T>(
        &mut self,
        cursor: &mut Cursor<'_>,
        object: impl Fn(&mut Names, &mut Cursor<'_>) -> Result<T>,
    ) -> Result<(Vec<T>, Options)> {
        let (mut objects, mut options) = (Vec::new(), Options::default());
        cursor.closed_list(ALLOCATE, |cursor| {
            if !cursor.sees_control() {
                return object(self, cursor).map(|own| objects.push(own));
            }
            let (keyword, span) = cursor.name()?;
            cursor.expect("=", ALLOCATE)?;
            let value = self.value(&cursor.expression()?)?;
            match keyword {
                "SOURCE" | "MOLD" if options.model.is_none() => options.model = Some((value, keyword == "SOURCE")),
                "STAT" if options.status.is_none() => options.status = Some(value),
                // It changes only after an error, which the run does not go past.
                "ERRMSG" => {}
                _ => return Err(Diagnostic::new(ALLOCATE, format!("{keyword}= has no place here")).at(span)),
            }
            Ok(())
        })?;
        if objects.is_empty() {
            Err(Diagnostic::new(ALLOCATE, "the statement names no variable"))
        } else {
            Ok((objects, options))
        }
    }

    fn with_status(&self, mut statements: Vec<Statement>, options: Options) -> Result<Statement> {
        if let Some(status) = options.status {
            let success = self.scope().literal(&Value::whole(self.dialect.integer(), 0)).expect("zero has a constant");
            statements.push(Statement::assign(self.scope(), status, success)?);
        }
        Ok(Statement::group(statements))
    }

    fn allocatable(&mut self, node: &Node) -> Result<Expr> {
        let variable = self.expression(node)?;
        self.checked_allocatable(variable)
    }

    fn checked_allocatable(&self, variable: Expr) -> Result<Expr> {
        if !matches!(variable.op(), Op::Name(id) if self.unit.symbols[id.0].is_allocatable()) {
            return Err(Diagnostic::new(ALLOCATE, format!("{} is not allocatable", self.scope().spell(&variable)))
                .at(variable.span()));
        }
        self.check_intent(&variable).map(|()| variable)
    }
}

pub(super) fn action(verb: Verb, operands: Vec<Expr>, span: Span) -> Statement {
    Statement::Action(Action { verb, operands, span })
}
