//! PRINT and WRITE (12.8), whose items are the results that are checked.
//!
//! Only the items' values are judged, so a format is looked at and then dropped. An implied DO list becomes a DO
//! around a PRINT of its items.

use super::actions::action;
use super::names::{Names, check_not_hollerith};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::limits;
use crate::syntax::{Cursor, Node, Syntax};
use crate::tree::{self, Expr, Op, Statement, Verb};
use crate::types::Type;
use crate::value::Value;

type Refused = Vec<(Span, Diagnostic)>;

impl Names {
    /// Reads what follows PRINT, or what follows WRITE and its opening parenthesis.
    pub(super) fn output(
        &mut self,
        cursor: &mut Cursor<'_>,
        is_print: bool,
        refused: &mut Refused,
    ) -> Result<Statement> {
        if is_print {
            self.check_may_be_impure("output", cursor.span_of_rest())?;
        }
        let mut statements =
            if is_print { self.format(cursor).map(|()| Vec::new())? } else { self.control_list(cursor)? };
        let comma = cursor.here();
        if !cursor.at_end() {
            if is_print {
                cursor.expect(",", "12.8")?;
            } else if cursor.eat(",") {
                self.tolerate("12.8", "no comma comes before the output list of a WRITE statement", comma)?;
            }
            statements.extend(self.output_list(cursor, 0, refused)?);
        }
        if statements.is_empty() {
            statements.push(Statement::Print(Vec::new()));
        }
        Ok(Statement::group(statements))
    }

    /// Reads up to the closing parenthesis. Gives a statement that checks the unit, if only a run can.
    fn control_list(&mut self, cursor: &mut Cursor<'_>) -> Result<Vec<Statement>> {
        let (span, mut checks, mut place, mut has_format) = (cursor.span_of_rest(), Vec::new(), 0, false);
        cursor.closed_list("12.8", |cursor| {
            let keyword = if cursor.sees_control() {
                Some(cursor.name()?.0).filter(|_| cursor.eat("="))
            } else {
                ["UNIT", "FMT"].get(place).copied()
            };
            place += 1;
            match keyword {
                Some("UNIT") => self.output_unit(cursor).map(|check| checks.extend(check)),
                Some("FMT") => self.format(cursor).map(|()| has_format = true),
                Some("ADVANCE" | "DECIMAL" | "DELIM" | "ROUND" | "SIGN") => self.layout_string(&cursor.expression()?),
                Some(keyword) => Err(Diagnostic::lacking(&format!("WRITE with {keyword}=")).at(span)),
                None => Err(cursor.unexpected("a keyword", "12.8")),
            }
        })?;
        if has_format { Ok(checks) } else { Err(Diagnostic::lacking("the unformatted WRITE statement").at(span)) }
    }

    fn output_unit(&mut self, cursor: &mut Cursor<'_>) -> Result<Option<Statement>> {
        let node = (!cursor.eat("*")).then(|| cursor.expression()).transpose()?;
        node.iter().try_for_each(|node| self.bring_in_for(node))?;
        let is_named = |node: &Node| matches!(&node.syntax, Syntax::Name(name) if matches!(self.imports.meaning(name), Some("OUTPUT_UNIT" | "ERROR_UNIT")));
        let unit = node.filter(|node| !is_named(node)).map(|node| self.expression(&node)).transpose()?;
        if let Some(file) = unit.as_ref().filter(|unit| unit.ty() == Type::Character) {
            return Err(Diagnostic::lacking("WRITE to a character variable").at(file.span()));
        }
        self.check_may_be_impure("output", cursor.here())?;
        let Some(unit) = unit else { return Ok(None) };
        if !unit.ty().is_integer() || unit.rank() > 0 {
            return Err(Diagnostic::new("12.3.3", "a unit is an integer").at(unit.span()));
        }
        self.check_has_no_call(&unit)?;
        let span = unit.span();
        Ok((unit.known_integer(self.scope()) != Some(6)).then(|| action(Verb::Output, vec![unit], span)))
    }

    fn format(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        if cursor.eat("*") {
            return Ok(());
        }
        let (mut ahead, start) = (cursor.clone(), cursor.position());
        if ahead.digits().is_none() || ahead.sees("_") {
            return self.layout_string(&cursor.expression()?);
        }
        let label = cursor.label()?;
        if self.labels.of_formats.contains(&label) {
            return Ok(());
        }
        Err(Diagnostic::new("12.4", format!("no FORMAT statement of this unit has the label {label}"))
            .at(cursor.span_from(start)))
    }

    /// An expression that only decides how the text is laid out. It is not evaluated.
    fn layout_string(&mut self, node: &Node) -> Result<()> {
        let string = self.expression(node)?;
        self.check_has_no_call(&string)
    }

    fn check_has_no_call(&self, control: &Expr) -> Result<()> {
        if tree::calls_impure(self.scope(), control) {
            return Err(Diagnostic::lacking("a reference to a function that is not pure, as a unit or a format,")
                .at(control.span()));
        }
        Ok(())
    }

    /// The items of an output list, or of an implied DO list that lies within `depth` pairs of parentheses. One that
    /// breaks a rule goes to `refused`, and does not cost the others their values. One that is unsupported ends the
    /// reading, since it might have defined what the others use.
    fn output_list(&mut self, cursor: &mut Cursor<'_>, depth: usize, refused: &mut Refused) -> Result<Vec<Statement>> {
        let mut statements = Vec::new();
        loop {
            let items = if sees_implied_do(cursor) {
                statements.push(self.implied_do_list(cursor, depth + 1, refused)?);
                Vec::new()
            } else if depth > 0 {
                self.item(&cursor.expression()?)?
            } else {
                self.item_or_refusal(cursor, refused)?
            };
            match statements.last_mut() {
                Some(Statement::Print(earlier)) => earlier.extend(items),
                _ => statements.extend((!items.is_empty()).then_some(Statement::Print(items))),
            }
            if !cursor.eat(",") || (depth > 0 && cursor.sees_control()) {
                return Ok(statements);
            }
        }
    }

    fn item_or_refusal(&mut self, cursor: &mut Cursor<'_>, refused: &mut Refused) -> Result<Vec<Expr>> {
        let start = cursor.position();
        let length =
            cursor.outermost().find(|&(_, byte)| byte == b',').map_or(cursor.rest().len(), |(distance, _)| distance);
        if length == 0 {
            return Err(cursor.unexpected("an item of the output list", "12.8"));
        }
        let item = cursor.expression().and_then(|node| {
            if cursor.position() == start + length {
                self.item(&node)
            } else {
                Err(cursor.unexpected("an operator or `,`", "6.1.2"))
            }
        });
        cursor.skip_to(start + length);
        item.or_else(|error| {
            if error.clause().is_none() {
                return Err(error);
            }
            refused.push((cursor.span_from(start), error));
            Ok(Vec::new())
        })
    }

    /// The place of the control is that of the whole list, so that a listing can tell which items it holds.
    fn implied_do_list(&mut self, cursor: &mut Cursor<'_>, depth: usize, refused: &mut Refused) -> Result<Statement> {
        if depth > limits::NESTING {
            return Err(Diagnostic::unsupported(format!(
                "implied DO lists are more than {} levels deep",
                limits::NESTING
            )));
        }
        let start = cursor.position();
        cursor.expect("(", "12.8.2.3")?;
        let body = self.output_list(cursor, depth, refused)?;
        let (variable, limits) = self.loop_control(cursor)?;
        cursor.expect(")", "12.8.2.3")?;
        if let Some(real) = limits.iter().chain([&variable]).find(|own| !own.ty().is_integer()) {
            return Err(Diagnostic::lacking("an implied DO list that counts in reals").at(real.span()));
        }
        Statement::counted(self.control_at(variable, limits, cursor.span_from(start))?, body)
    }

    /// One item; in a dialect without array expressions, a whole array stands for each of its elements (12.8.2).
    fn item(&mut self, node: &Node) -> Result<Vec<Expr>> {
        let item = self.expression(node)?;
        check_not_hollerith(&item)?;
        tree::check_length(self.scope(), &item)?;
        if self.dialect.has(Extension::Fortran2018) {
            return self.check_has_shape(&item).map(|()| vec![item]);
        }
        let (scope, array) = (self.unit.scope(self.dialect), item.symbol().filter(|_| item.operands().is_empty()));
        let Some((id, symbol)) = array.map(|id| (id, &scope.symbols[id.0])).filter(|(_, symbol)| symbol.is_array())
        else {
            return Ok(vec![item]);
        };
        let count = symbol.elements().filter(|&count| count <= limits::PRINTED_ELEMENTS);
        let count = count.ok_or_else(|| {
            Diagnostic::unsupported(format!(
                "a whole array can be printed only with constant bounds and at most {} elements",
                limits::PRINTED_ELEMENTS
            ))
            .at(node.span)
        })?;
        self.size.add_nodes(count * (1 + symbol.dimensions().len()))?;
        let index = |index: i64| {
            Value::Integer(crate::types::Width::Eight, index)
                .convert(scope.dialect.integer())
                .ok()
                .and_then(|value| scope.literal(&value))
        };
        (0..count)
            .map(|offset| {
                scope.node(
                    Op::Element(id),
                    symbol.subscript_of(offset).into_iter().filter_map(index).collect(),
                    node.span,
                )
            })
            .collect()
    }
}

/// Whether parentheses open here that hold `, NAME =` outside any inner ones.
fn sees_implied_do(cursor: &Cursor<'_>) -> bool {
    let mut inside = cursor.clone();
    if inside.sees("(/") || !inside.eat("(") {
        return false;
    }
    while !inside.at_end() && !inside.sees(")") {
        if inside.eat(",") {
            if inside.sees_control() {
                return true;
            }
        } else if inside.sees("(") {
            if inside.parenthesised().is_none() {
                return false;
            }
        } else {
            inside.skip_character_or_string();
        }
    }
    false
}
