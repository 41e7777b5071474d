//! The conditions of a block IF (11.6), and the selector and the cases of a SELECT CASE (F2018 11.1.9).

use super::constructs::{Construct, Header};
use super::names::Names;
use crate::diagnostic::{Diagnostic, Result};
use crate::operator::Relation;
use crate::run::Runner;
use crate::syntax::Cursor;
use crate::tree::{self, Expr, Guard, Statement};
use crate::types::Type;
use crate::value::Value;
use std::cmp::Ordering;

const CLAUSE: &str = "F2018 11.1.9";

impl Names {
    /// Reads from the opening parenthesis of an IF or an ELSE IF up to its THEN.
    pub(super) fn guard_of_if(&mut self, cursor: &mut Cursor<'_>) -> Result<Guard> {
        let condition = self.condition(cursor, "11.6")?;
        cursor.expect("THEN", "11.6")?;
        Ok(Guard { condition: Some(condition), cases: Vec::new() })
    }

    /// A logical expression and its closing parenthesis.
    pub(super) fn condition(&mut self, cursor: &mut Cursor<'_>, clause: &'static str) -> Result<Expr> {
        let condition = self.value(&cursor.expression()?)?;
        cursor.expect(")", clause)?;
        tree::check_condition(&condition, clause).map(|()| condition)
    }

    pub(super) fn selector_of_select(&mut self, cursor: &mut Cursor<'_>) -> Result<Expr> {
        let selector = self.scalar(&cursor.expression()?, CLAUSE)?;
        cursor.expect(")", CLAUSE)?;
        if selector.ty().precision().is_some() {
            let message = format!("SELECT CASE takes an integer, a logical or a string, not {}", selector.ty());
            return Err(Diagnostic::new(CLAUSE, message).at(selector.span()));
        }
        Ok(selector)
    }

    /// Reads what follows CASE, within a SELECT CASE.
    pub(super) fn guard_of_case(&mut self, cursor: &mut Cursor<'_>) -> Result<Guard> {
        let Some(Construct { header: Header::Select(selector), .. }) = self.constructs.last() else {
            unreachable!("the caller has looked")
        };
        let ty = selector.ty();
        if cursor.eat("DEFAULT") {
            return Ok(Guard::default());
        }
        cursor.expect("(", CLAUSE)?;
        let cases = cursor.list(|cursor| {
            let low = (!cursor.sees(":")).then(|| self.case_value(cursor, ty)).transpose()?;
            if !cursor.eat(":") {
                return Ok([low.clone(), low]);
            }
            let has_high = low.is_none() || !(cursor.sees(",") || cursor.sees(")"));
            let high = has_high.then(|| self.case_value(cursor, ty)).transpose()?;
            if ty.is_logical() {
                Err(Diagnostic::new(CLAUSE, "logical values have no ranges"))
            } else {
                Ok([low, high])
            }
        })?;
        cursor.expect(")", CLAUSE).map(|()| Guard { condition: None, cases })
    }

    /// A case has the selector's type, but need not have its kind. All are held in the widest.
    fn case_value(&mut self, cursor: &mut Cursor<'_>, ty: Type) -> Result<Value> {
        let constant = self.scalar(&cursor.expression()?, CLAUSE)?;
        tree::check_constant(self.scope(), &constant)?;
        if constant.ty().keyword() != ty.keyword() {
            return Err(Diagnostic::new(CLAUSE, format!("the selector is {ty}, but this case is {}", constant.ty()))
                .at(constant.span()));
        }
        Ok(Runner::constant(self.scope(), &constant)?.as_case())
    }
}

/// No value may select two cases.
pub(super) fn check_cases(parts: &[(Guard, Vec<Statement>)]) -> Result<()> {
    let is_below = |left: &Option<Value>, right: &Option<Value>| {
        left.as_ref().zip(right.as_ref()).is_some_and(|(a, b)| Relation::Lt.between(a, b))
    };
    let mut ranges: Vec<&[Option<Value>; 2]> =
        parts.iter().flat_map(|part| &part.0.cases).filter(|[low, high]| !is_below(high, low)).collect();
    ranges.sort_by(|[a, _], [b, _]| match (is_below(a, b), is_below(b, a)) {
        (true, _) => Ordering::Less,
        (_, true) => Ordering::Greater,
        _ => a.is_some().cmp(&b.is_some()),
    });
    if ranges.windows(2).any(|pair| !is_below(&pair[0][1], &pair[1][0])) {
        return Err(Diagnostic::new(CLAUSE, "two cases of this SELECT CASE have a value in common"));
    }
    Ok(())
}
