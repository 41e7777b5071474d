//! The output list of a PRINT or WRITE statement (12.8), whose items are the results that are checked.

use super::names::{Names, check_not_hollerith};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::limits;
use crate::syntax::{Cursor, Node};
use crate::tree::{self, Expr, Op};
use crate::value::Value;

impl Names {
    /// The items of an output list. One that breaks a rule goes to `refused`, and does not cost the others their
    /// values. One that is unsupported ends the reading, since it might have defined what the others use.
    pub(super) fn output_list(
        &mut self,
        cursor: &mut Cursor<'_>,
        is_print: bool,
        refused: &mut Vec<(Span, Diagnostic)>,
    ) -> Result<Vec<Expr>> {
        let mut items = Vec::new();
        if cursor.at_end() {
            return Ok(items);
        }
        let comma = cursor.here();
        if is_print {
            cursor.expect(",", "12.8")?;
        } else if cursor.eat(",") {
            self.tolerate("12.8", "no comma comes before the output list of a WRITE statement", comma)?;
        }
        loop {
            let start = cursor.position();
            let length = cursor
                .outermost()
                .find(|&(_, byte)| byte == b',')
                .map_or(cursor.rest().len(), |(distance, _)| distance);
            if length == 0 {
                return Err(cursor.unexpected("an item of the output list", "12.8"));
            }
            let has_implied_do = sees_implied_do(cursor);
            let item = cursor.expression().and_then(|node| {
                if cursor.position() == start + length {
                    self.item(&node)
                } else {
                    Err(cursor.unexpected("an operator or `,`", "6.1.2"))
                }
            });
            cursor.skip_to(start + length);
            match item {
                Ok(expressions) => items.extend(expressions),
                Err(_) if has_implied_do => {
                    return Err(Diagnostic::lacking("an implied DO list").at(cursor.span_from(start)));
                }
                Err(error) if error.clause().is_none() => return Err(error),
                Err(error) => refused.push((cursor.span_from(start), error)),
            }
            if !cursor.eat(",") {
                return Ok(items);
            }
        }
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
    if !inside.eat("(") {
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
