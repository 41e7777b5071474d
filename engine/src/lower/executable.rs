//! Executable statements and statement functions.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::limits;
use crate::syntax::{Cursor, Node, Syntax};
use crate::tree::{self, Expr, Op, Role, Statement, Symbol, UnitKind};
use crate::types::Type;
use crate::value::Value;

/// Statements that a case may not hold, as they start once blanks are gone. Longer words come first.
const OTHER_STATEMENTS: [&str; 33] = [
    "ASSIGN",
    "BACKSPACE",
    "BLOCK DATA",
    "CASE",
    "CLOSE",
    "CONTAINS",
    "DO",
    "ELSE IF",
    "ELSE",
    "END DO",
    "ENDFILE",
    "END IF",
    "END SELECT",
    "ENTRY",
    "EQUIVALENCE",
    "FORMAT",
    "GO TO",
    "INCLUDE",
    "INQUIRE",
    "INTERFACE",
    "MODULE",
    "NAMELIST",
    "OPEN",
    "PAUSE",
    "POINTER",
    "READ",
    "RECORD",
    "REWIND",
    "SELECT CASE",
    "STRUCTURE",
    "TYPE",
    "USE",
    "VOLATILE",
];

impl Names {
    /// Reads `F(X) = ...` as a statement function if it can be one.
    pub(super) fn statement_function(&mut self, cursor: &Cursor<'_>) -> Result<bool> {
        let mut cursor = cursor.clone();
        let head = cursor.primary()?;
        let Syntax::Reference(name) = &head.syntax else { return Ok(false) };
        if self.is_array(name) {
            return Ok(false);
        }
        for operand in &head.operands {
            let Syntax::Name(dummy) = &operand.syntax else { return Err(not_an_array(name, head.span)) };
            let (ty, length) = self.type_of(dummy, operand.span)?;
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
            let id = self.unit.declare(Symbol { name: dummy.clone(), ty, length, role: Role::StatementDummy });
            self.statement_dummies.push(id);
        }
        cursor.expect("=", "15.4.1")?;
        let body = self.scalar(&cursor.expression()?)?;
        cursor.finish("15.4.1")?;
        let (ty, length) = self.type_of(name, head.span)?;
        if self.known(name).is_some() || length.is_none() {
            return Err(Diagnostic::new("15.4.3", format!("the statement function {name} refers to itself, is used before it is defined, or has assumed length")).at(head.span));
        }
        tree::check_assignment(self.dialect, ty, &body)?;
        let dummies = std::mem::take(&mut self.statement_dummies);
        self.introduce(name, head.span, Role::StatementFunction { dummies, body })?;
        Ok(true)
    }

    /// Reads an executable statement; `None` for CONTINUE. A PRINT item with no type goes to `refused`.
    pub(super) fn executable(
        &mut self,
        cursor: &mut Cursor<'_>,
        refused: &mut Vec<(Span, Diagnostic)>,
    ) -> Result<Option<Statement>> {
        let start = cursor.position();
        let statement = if cursor.sees_assignment() {
            self.assignment(cursor)?
        } else if cursor.eat("IF(") {
            let condition = self.scalar(&cursor.expression()?)?;
            cursor.expect(")", "11.5")?;
            if cursor.rest() == b"THEN" || cursor.peek().is_some_and(|byte| byte.is_ascii_digit()) {
                return Err(not_supported(if cursor.sees("THEN") { "block IF" } else { "arithmetic IF" })
                    .at(cursor.span_from(start)));
            }
            if cursor.sees("IF(") && !cursor.sees_assignment() {
                return Err(Diagnostic::new("11.5", "a logical IF may not hold another").at(cursor.here()));
            }
            let then = self.executable(cursor, refused)?.unwrap_or(Statement::Print(Vec::new()));
            Statement::conditional(condition, then)?
        } else if cursor.eat("CALL") {
            let name = cursor.name()?.0.to_owned();
            let arguments = if cursor.eat("(") {
                cursor.closed_list("15.6.2.1", |cursor| self.expression(&cursor.expression()?))?
            } else {
                Vec::new()
            };
            arguments.iter().try_for_each(|argument| tree::check_length(self.scope(), argument))?;
            Statement::Call(name, arguments)
        } else if ["PRINT*", "WRITE(*,*)", "WRITE(6,*)", "WRITE(UNIT=*,FMT=*)"].iter().any(|start| cursor.eat(start)) {
            cursor.eat(",");
            Statement::Print(self.items(cursor, refused))
        } else if cursor.eat("CONTINUE") {
            return cursor.finish("11.11").map(|()| None);
        } else if self.unit.kind == UnitKind::Main && cursor.eat("STOP") {
            (!cursor.at_end()).then(|| cursor.primary()).transpose()?;
            Statement::Return
        } else if self.unit.kind != UnitKind::Main && cursor.eat("RETURN") {
            Statement::Return
        } else {
            return Err(unknown_statement(cursor));
        };
        cursor.finish("6.1.2")?;
        Ok(Some(statement))
    }

    fn assignment(&mut self, cursor: &mut Cursor<'_>) -> Result<Statement> {
        let target = cursor.primary()?;
        if let Syntax::Reference(name) = &target.syntax
            && !self.is_array(name)
        {
            return Err(not_an_array(name, target.span));
        }
        cursor.expect("=", "10.1")?;
        let value = cursor.expression()?;
        let (target, value) = (self.expression(&target)?, self.scalar(&value)?);
        Statement::assign(self.scope(), target, value)
    }

    /// The items of an output list. One that is refused does not cost the others their values.
    fn items(&mut self, cursor: &mut Cursor<'_>, refused: &mut Vec<(Span, Diagnostic)>) -> Vec<Expr> {
        let mut items = Vec::new();
        while !cursor.at_end() {
            let start = cursor.position();
            let end = start
                + cursor
                    .outermost()
                    .find(|&(_, byte)| byte == b',')
                    .map_or(cursor.rest().len(), |(distance, _)| distance);
            let has_implied_do = cursor.sees("(")
                && cursor.rest()[..end - start]
                    .windows(3)
                    .any(|w| w[1] == b'=' && w[0].is_ascii_alphanumeric() && w[2] != b'=');
            let item = cursor.expression().and_then(|node| {
                if cursor.position() == end {
                    self.item(&node)
                } else {
                    Err(cursor.unexpected("an operator or `,`", "6.1.2"))
                }
            });
            cursor.skip_to(end);
            match item {
                Ok(expressions) => items.extend(expressions),
                Err(_) if has_implied_do => refused.push((
                    cursor.span_from(start),
                    Diagnostic::unsupported("an implied DO list is not supported").at(cursor.span_from(start)),
                )),
                Err(error) => refused.push((cursor.span_from(start), error)),
            }
            cursor.eat(",");
        }
        items
    }

    /// One item; a whole array stands for each of its elements (12.8.2).
    fn item(&mut self, node: &Node) -> Result<Vec<Expr>> {
        let item = self.expression(node)?;
        tree::check_length(self.scope(), &item)?;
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
            Value::Integer(crate::Width::Eight, index)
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

    /// Gives the unit its dummies and common blocks, and checks what was declared but never used.
    pub(super) fn finish(mut self, dummies: &[(String, Span)]) -> Result<tree::Unit> {
        self.unit.dummies = dummies.iter().map(|(name, span)| self.variable(name, *span)).collect::<Result<_>>()?;
        let mut placed = self.unit.dummies.iter().copied().collect::<std::collections::BTreeSet<_>>();
        for (block, members) in std::mem::take(&mut self.commons) {
            let mut ids = Vec::new();
            for (name, span) in members {
                let id = self.variable(&name, span)?;
                if !matches!(self.unit.symbols[id.0].role, Role::Variable { .. }) || !placed.insert(id) {
                    return Err(Diagnostic::new("8.3", format!("{name} cannot be in COMMON here")).at(span));
                }
                ids.push(id);
            }
            self.unit.commons.push((block, ids));
        }
        for (name, span) in self
            .attributes
            .iter()
            .filter(|(_, attributes)| !attributes.extents.is_empty())
            .map(|(name, attributes)| (name.clone(), attributes.span))
            .collect::<Vec<_>>()
        {
            self.variable(&name, span)?;
        }
        let mut cells: usize = 0;
        for (index, symbol) in self.unit.symbols.iter_mut().enumerate() {
            let Some(attributes) = self.attributes.get(&symbol.name) else { continue };
            let is_result = self.unit.kind == UnitKind::Function(tree::SymbolId(index));
            let is_passed = attributes.is_dummy || is_result;
            if symbol.ty == Type::Character && symbol.length.is_none() && !is_passed {
                return Err(
                    Diagnostic::new("8.4.2", format!("{} cannot have assumed length", symbol.name)).at(attributes.span)
                );
            }
            if attributes.is_dummy && symbol.role == Role::External {
                return Err(Diagnostic::unsupported("procedures as arguments are not supported").at(attributes.span));
            }
            if !is_passed {
                cells = cells.saturating_add(symbol.elements().unwrap_or(1).saturating_mul(symbol.length.unwrap_or(1)));
            }
            if cells > limits::STORAGE_CELLS {
                return Err(super::link::too_much_storage().at(attributes.span));
            }
            if let Role::Variable { saved, initial, .. } = &mut symbol.role {
                *saved =
                    (self.saves_all || attributes.is_saved) && !is_passed && !placed.contains(&tree::SymbolId(index));
                initial.sort_by_key(|entry| entry.0);
                if initial.windows(2).any(|pair| pair[0].0 == pair[1].0) {
                    return Err(Diagnostic::new("9.1", format!("{} is given an initial value twice", symbol.name))
                        .at(attributes.span));
                }
            }
        }
        Ok(self.unit)
    }
}

fn not_an_array(name: &str, span: Span) -> Diagnostic {
    Diagnostic::new("10.1", format!("{name} is not an array, and this cannot be a statement function")).at(span)
}

fn not_supported(what: &str) -> Diagnostic {
    Diagnostic::unsupported(format!("the {what} statement is not supported: a case is a straight-line program"))
}

fn unknown_statement(cursor: &Cursor<'_>) -> Diagnostic {
    let mut whole = cursor.clone();
    whole.skip_to(usize::MAX);
    let known = OTHER_STATEMENTS.into_iter().find(|keyword| cursor.sees(&keyword.replace(' ', "")));
    let error = match known {
        Some(keyword) => not_supported(keyword),
        None if cursor.sees("PRINT") || cursor.sees("WRITE(") => {
            not_supported(if cursor.sees("PRINT") { "formatted PRINT" } else { "formatted WRITE" })
                .with_help("write PRINT *, or WRITE (*,*)")
        }
        None if cursor.sees("STOP") => {
            Diagnostic::unsupported("the STOP statement is supported only in the main program")
        }
        None if cursor.sees("RETURN") => Diagnostic::new("15.8", "a main program has no RETURN statement"),
        None => Diagnostic::unsupported("the statement is not recognised"),
    };
    error.at(whole.span_from(cursor.position()))
}
