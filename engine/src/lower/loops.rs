//! DO statements of every form (11.10, F2018 11.1.7).

use super::constructs::{Construct, Header};
use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::operator::Arithmetic;
use crate::syntax::Cursor;
use crate::tree::{self, Binding, Expr, Op, Repetition, Statement};
use crate::types::Type;
use crate::value::Value;

const CLAUSE: &str = "11.10";
const CONCURRENT: &str = "F2018 11.1.7.5";

/// A DO whose body is being read.
#[derive(Clone, Debug, Default)]
pub(super) struct Loop {
    /// That of its terminal statement.
    pub(super) label: Option<u32>,
    pub(super) repetition: Repetition,
    /// What is done once before it.
    start: Vec<Statement>,
    /// It has opened a scope for its LOCAL variables.
    has_scope: bool,
}

impl Names {
    /// Reads what follows DO.
    pub(super) fn do_statement(&mut self, cursor: &mut Cursor<'_>) -> Result<Loop> {
        let label = cursor.peek().is_some_and(|first| first.is_ascii_digit()).then(|| cursor.label()).transpose()?;
        cursor.eat(",");
        let is_later = label.is_none() || !cursor.sees_control();
        let own = if cursor.sees_control() {
            self.counted_loop(cursor)?
        } else if cursor.eat("WHILE(") {
            let condition = Some(self.condition(cursor, CLAUSE)?);
            Loop { repetition: Repetition { condition, ..Repetition::default() }, ..Loop::default() }
        } else if cursor.sees("CONCURRENT(") {
            self.concurrent_loop(cursor)?
        } else {
            cursor.finish(CLAUSE).map(|()| Loop::default())?
        };
        if is_later {
            self.dialect
                .require(Extension::BlockDo, CLAUSE, || "a DO needs a label, a variable and its limits".to_owned())?;
        }
        Ok(Loop { label, ..own })
    }

    /// `variable = first, last [, step]`, as a DO statement and an implied DO list have it.
    pub(super) fn loop_control(&mut self, cursor: &mut Cursor<'_>) -> Result<(Expr, Vec<Expr>)> {
        let variable = self.scalar(&cursor.primary()?, CLAUSE)?;
        cursor.expect("=", CLAUSE)?;
        let limits = cursor.list(|cursor| self.scalar(&cursor.expression()?, CLAUSE))?;
        let is_ordered = |own: &Expr| matches!(own.ty(), Type::Integer(_) | Type::Real(_));
        if !(2..=3).contains(&limits.len()) {
            return Err(Diagnostic::new(CLAUSE, "a DO has a first value, a last one, and perhaps a step"));
        }
        if let Some(other) = limits.iter().chain([&variable]).find(|own| !is_ordered(own)) {
            return Err(Diagnostic::new(CLAUSE, format!("a DO cannot count in {}", other.ty())).at(other.span()));
        }
        if let Some(real) = limits.iter().chain([&variable]).find(|own| !own.ty().is_integer()) {
            self.dialect.require_deleted("a DO that counts in reals").map_err(|error| error.at(real.span()))?;
        }
        self.check_intent(&variable)?;
        Statement::assign(self.scope(), variable.clone(), variable.clone())?;
        Ok((variable, limits))
    }

    fn counted_loop(&mut self, cursor: &mut Cursor<'_>) -> Result<Loop> {
        let span = cursor.span_of_rest();
        let (variable, mut limits) = self.loop_control(cursor)?;
        let mut start = Vec::new();
        // Each limit is converted to the variable's type, as by an assignment (11.10.3).
        let is_real = !variable.ty().is_integer();
        for limit in limits.iter_mut().filter(|limit| is_real || !limit.ty().is_integer()) {
            let held = self.hidden_variable(variable.ty())?;
            start.push(Statement::Assign(held.clone(), std::mem::replace(limit, held)));
        }
        if is_real {
            return self.real_loop(variable, &limits, start);
        }
        let controls = vec![self.control_at(variable, limits, span)?];
        Ok(Loop { repetition: Repetition { controls, ..Repetition::default() }, start, ..Loop::default() })
    }

    pub(super) fn control_at(&self, variable: Expr, limits: Vec<Expr>, span: Span) -> Result<Expr> {
        self.scope().node(Op::ImpliedDo { step: limits.len() > 2 }, [vec![variable], limits].concat(), span)
    }

    /// The trips are counted beforehand as `INT((last-first+step)/step)`, and the variable is stepped by additions.
    /// Written as such, both have the permitted results of any other arithmetic.
    fn real_loop(&mut self, variable: Expr, limits: &[Expr], mut start: Vec<Statement>) -> Result<Loop> {
        let integer = self.dialect.integer();
        let (trip, count) = (self.hidden_variable(integer)?, self.hidden_variable(integer)?);
        let scope = self.scope();
        let one = |ty: Type| scope.literal(&Value::whole(ty, 1)).expect("one has a constant");
        let step = limits.get(2).cloned().unwrap_or_else(|| one(integer));
        let distance = scope.binary(Arithmetic::Subtract, limits[1].clone(), limits[0].clone())?;
        let trips =
            scope.binary(Arithmetic::Divide, scope.binary(Arithmetic::Add, distance, step.clone())?, step.clone())?;
        start.extend([Statement::Assign(count.clone(), trips), Statement::Assign(variable.clone(), limits[0].clone())]);
        let advance = Some((variable.clone(), scope.binary(Arithmetic::Add, variable, step)?));
        let controls = vec![scope.control(trip, vec![one(integer), count])?];
        Ok(Loop { repetition: Repetition { controls, advance, ..Repetition::default() }, start, ..Loop::default() })
    }

    fn concurrent_loop(&mut self, cursor: &mut Cursor<'_>) -> Result<Loop> {
        if !self.dialect.has(Extension::Fortran2018) {
            return Err(Diagnostic::lacking("the DO CONCURRENT statement"));
        }
        cursor.eat("CONCURRENT(");
        let (controls, condition) = self.forall_header(cursor)?;
        condition.iter().try_for_each(|mask| tree::check_condition(mask, CONCURRENT))?;
        let mut locals = Vec::new();
        while !cursor.at_end() {
            let (word, span) = cursor.name()?;
            let binding = match word {
                "LOCAL" => Some(Binding::Undefined),
                "LOCAL_INIT" => Some(Binding::Copy),
                "SHARED" | "DEFAULT" => None,
                _ => return Err(Diagnostic::lacking(&format!("{word} after DO CONCURRENT")).at(span)),
            };
            cursor.expect("(", CONCURRENT)?;
            for (name, span) in cursor.closed_list(CONCURRENT, Cursor::name)? {
                if let Some(binding) = binding {
                    let id = self.variable(name, span)?;
                    locals.push((name.to_owned(), span, self.scope().node(Op::Name(id), Vec::new(), span)?, binding));
                }
            }
        }
        let has_scope = !locals.is_empty();
        if has_scope {
            self.open_bindings(locals)?;
        }
        Ok(Loop {
            repetition: Repetition { controls, condition, advance: None, is_concurrent: true },
            has_scope,
            ..Loop::default()
        })
    }

    /// The statement that a DO is, now that its body has been read.
    pub(super) fn loop_of(&mut self, own: Loop, mut body: Vec<Statement>) -> Result<Statement> {
        let Loop { repetition, mut start, has_scope, .. } = own;
        if has_scope {
            body = vec![Statement::Block(Box::new(self.close_scope()?), body)];
        }
        let counted = repetition.controls.iter().map(|control| &control.operands()[0]);
        for variable in counted.chain(repetition.advance.iter().map(|(variable, _)| variable)) {
            tree::check_not_redefined(variable, &body)?;
        }
        if repetition.is_concurrent {
            let mut expressions = body.iter().flat_map(Statement::expressions);
            if let Some(impure) = expressions.find(|expression| tree::calls_impure(self.scope(), expression)) {
                return Err(
                    Diagnostic::new(CONCURRENT, "a function within DO CONCURRENT must be pure").at(impure.span())
                );
            }
        }
        start.push(Statement::Do(Box::new(repetition), body));
        Ok(Statement::group(start))
    }

    /// Ends each DO whose terminal statement has this label.
    pub(super) fn end_loops_at(&mut self, label: Option<u32>, is_continue: bool) -> Result<()> {
        let mut count = 0;
        while self.constructs.last().is_some_and(|open| open.ends_at(label)) {
            self.close()?;
            count += 1;
        }
        if count > 1 || (count == 1 && !is_continue) {
            self.dialect.require_deleted("a DO that shares its end, or ends at neither END DO nor CONTINUE,")?;
        }
        self.check_no_loop_ends_at(label)
    }

    pub(super) fn check_no_loop_ends_at(&self, label: Option<u32>) -> Result<()> {
        if label.is_some() && self.constructs.iter().any(|open| open.ends_at(label)) {
            let breach =
                Diagnostic::new(CLAUSE, "a DO may not end at this statement, nor before a construct within it");
            return Err(self
                .dialect
                .outgrown_by_vendor("a DO that ends within another construct or at its end", breach));
        }
        Ok(())
    }
}

impl Construct {
    fn ends_at(&self, label: Option<u32>) -> bool {
        label.is_some() && matches!(&self.header, Header::Do(own) if own.label == label)
    }
}
