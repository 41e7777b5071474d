//! Array constructors (F2018 7.8), and the controls that their implied DO loops share with FORALL.

use super::blanks;
use super::cursor::Cursor;
use super::expression::{Node, Parser, Syntax};
use super::lines::Line;
use super::tokens::is_in_name;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::{Dialect, Extension};
use std::sync::Arc;

const CLAUSE: &str = "F2018 7.8";

/// The type before a `::` within a statement. It stays text, so that the reader of type statements can read it too.
#[derive(Clone, Debug)]
pub(crate) struct TypeSpec(Arc<Line>);

impl TypeSpec {
    pub(crate) fn cursor(&self, dialect: Dialect) -> Cursor<'_> {
        Cursor::new(&self.0, dialect)
    }
}

impl PartialEq for TypeSpec {
    fn eq(&self, other: &TypeSpec) -> bool {
        self.0.text == other.0.text
    }
}

impl Cursor<'_> {
    /// Steps over a type and its `::`, if they stand here.
    pub(crate) fn type_spec(&mut self) -> Result<Option<TypeSpec>> {
        let Some(end) = self.end_of_type_spec() else { return Ok(None) };
        let (start, part) = (self.at, self.line.part(self.at..end));
        self.at = end;
        // Each level would be copied once for every level around it.
        if part.text.windows(2).any(|pair| pair == b"::") {
            return Err(Diagnostic::lacking("a :: within a kind or a length").at(self.span_from(start)));
        }
        self.pair("::")?;
        Ok(Some(TypeSpec(Arc::new(part))))
    }

    fn end_of_type_spec(&self) -> Option<usize> {
        let mut ahead = self.clone();
        ahead.type_keyword()?;
        ahead.skip_size();
        ahead.sees("::").then_some(ahead.at)
    }

    /// Reads a delimiter of two characters, which free form does not let a blank part.
    fn pair(&mut self, delimiter: &str) -> Result<()> {
        let start = self.at;
        self.expect(delimiter, CLAUSE)?;
        if self.line.has_blank_before(start + 1) {
            return Err(blanks::breach(&format!("allows no blank inside {delimiter}")).at(self.span_from(start)));
        }
        Ok(())
    }

    /// Whether `NAME =` stands here, and is not the start of a comparison.
    pub(crate) fn sees_control(&self) -> bool {
        self.sees_name_and("=") && !self.sees_name_and("==")
    }

    pub(super) fn sees_constructor(&self) -> bool {
        self.dialect.has(Extension::Fortran2018) && (self.sees("[") || self.sees("(/"))
    }

    /// Whether `/)` stands here, so that the slash is no operator.
    pub(super) fn sees_end_of_constructor(&self) -> bool {
        self.dialect.has(Extension::Fortran2018) && self.sees("/)")
    }

    /// Whether parentheses open here that hold a `NAME =` of their own, which no expression does.
    fn sees_implied_do(&self) -> bool {
        let Some(text) = self.clone().parenthesised().filter(|_| !self.sees("(/")) else { return false };
        let inside = Cursor { at: self.at + 1, ..self.clone() };
        let mut own = inside.outermost().take_while(|&(distance, _)| distance < text.len());
        own.any(|(distance, byte)| {
            let follows_name = text[..distance].last().is_some_and(|&before| is_in_name(before));
            byte == b'=' && follows_name && text.get(distance + 1) != Some(&b'=')
        })
    }
}

impl Parser<'_, '_> {
    /// The constructor that opens here.
    pub(super) fn constructor(&mut self) -> Result<Node> {
        let start = self.cursor.at;
        let has_brackets = self.cursor.eat("[");
        if !has_brackets {
            self.cursor.pair("(/")?;
        }
        let closing = if has_brackets { "]" } else { "/)" };
        let spec = self.cursor.type_spec()?;
        let mut values = Vec::new();
        while !self.cursor.sees(closing) {
            if !values.is_empty() && !self.cursor.eat(",") {
                return Err(self.cursor.unexpected(&format!("`,` or `{closing}`"), CLAUSE));
            }
            values.push(self.constructor_value()?);
        }
        if has_brackets { self.cursor.expect(closing, CLAUSE) } else { self.cursor.pair(closing) }?;
        if spec.is_none() && values.is_empty() {
            return Err(Diagnostic::new(CLAUSE, "an array constructor with no values needs a type")
                .at(self.cursor.span_from(start))
                .with_help("write it as [INTEGER ::]"));
        }
        self.node(Syntax::Constructor(spec), values, start)
    }

    fn constructor_value(&mut self) -> Result<Node> {
        if self.cursor.sees_implied_do() { self.nested(Parser::implied_do) } else { self.logical_expression() }
    }

    fn implied_do(&mut self) -> Result<Node> {
        let start = self.cursor.at;
        self.cursor.expect("(", CLAUSE)?;
        let mut values = Vec::new();
        while values.is_empty() || !(self.cursor.sees_control() || self.cursor.end_of_type_spec().is_some()) {
            values.push(self.constructor_value()?);
            self.cursor.expect(",", CLAUSE)?;
        }
        let spec = self.cursor.type_spec()?;
        let mut operands = self.control(",", CLAUSE)?;
        self.cursor.expect(")", CLAUSE)?;
        let step = operands.len() == 4;
        operands.extend(values);
        self.node(Syntax::ImpliedDo { spec, step }, operands, start)
    }

    /// One control of a FORALL, as an implied DO with no values.
    pub(super) fn forall_control(&mut self) -> Result<Node> {
        let start = self.cursor.at;
        let operands = self.control(":", "F2018 10.2.4")?;
        self.node(Syntax::ImpliedDo { spec: None, step: operands.len() == 4 }, operands, start)
    }

    /// The index, its first and last values, and any step.
    fn control(&mut self, separator: &str, clause: &'static str) -> Result<Vec<Node>> {
        let start = self.cursor.at;
        let index = self.cursor.name()?.0.to_owned();
        let mut operands = vec![self.node(Syntax::Name(index), Vec::new(), start)?];
        for before in ["=", separator] {
            self.cursor.expect(before, clause)?;
            operands.push(self.logical_expression()?);
        }
        if self.cursor.eat(separator) {
            operands.push(self.logical_expression()?);
        }
        Ok(operands)
    }
}
