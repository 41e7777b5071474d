//! What may follow a name: arguments or subscripts (5.3, 15.2.1), triplets (F2018 9.5.3), and a substring (5.7.1).
//!
//! `A(2:3)` may be a substring or a section, as `A(2)` may be an element or a function reference. Only the
//! declarations can tell, so it is always read as a substring here.

use super::expression::{Node, Parser, Syntax};
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::Extension;
use crate::tree::Subscript;

pub(crate) fn array_section() -> Diagnostic {
    Diagnostic::lacking("an array section")
}

impl Parser<'_, '_> {
    /// A name, and its list unless that is a substring's.
    pub(super) fn named(&mut self) -> Result<Node> {
        let start = self.cursor.at;
        let name = self.cursor.name()?.0.to_owned();
        if self.cursor.dialect.has(Extension::Fortran2018) && self.cursor.sees("(") {
            self.with_subscripts(name, start)
        } else if !self.sees_substring() && self.cursor.eat("(") {
            let arguments = self.arguments()?;
            self.node(Syntax::Reference(name), arguments, start)
        } else {
            self.node(Syntax::Name(name), Vec::new(), start)
        }
    }

    /// A name that has been read, with the list that opens here, in which any entry may be a triplet.
    fn with_subscripts(&mut self, name: String, start: usize) -> Result<Node> {
        let bare = self.node(Syntax::Name(name.clone()), Vec::new(), start)?;
        self.cursor.expect("(", "15.2.1")?;
        let (mut subscripts, mut operands) = (Vec::new(), Vec::new());
        while !self.cursor.eat(")") {
            if !subscripts.is_empty() && !self.cursor.eat(",") {
                return Err(self.cursor.unexpected("`,` or `)`", "15.2.1"));
            }
            subscripts.push(self.subscript(&mut operands)?);
        }
        if subscripts.iter().all(|subscript| *subscript == Subscript::Index) {
            return self.node(Syntax::Reference(name), operands, start);
        }
        let node = match subscripts[..] {
            [Subscript::Triplet { first, last, stride: false }] if !self.sees_substring() => {
                operands.insert(0, bare);
                self.node(Syntax::Substring { first, last }, operands, start)?
            }
            _ => self.node(Syntax::Section(name, subscripts), operands, start)?,
        };
        node.check_no_keywords().map(|()| node)
    }

    /// One entry of a list, whose expressions are added to `operands`.
    fn subscript(&mut self, operands: &mut Vec<Node>) -> Result<Subscript> {
        let first = !self.cursor.sees(":");
        if first {
            operands.push(self.argument()?);
        }
        if !self.cursor.eat(":") {
            return Ok(Subscript::Index);
        }
        let last = !matches!(self.cursor.peek(), Some(b')' | b':' | b','));
        if last {
            operands.push(self.logical_expression()?);
        }
        let stride = self.cursor.eat(":");
        if stride {
            operands.push(self.logical_expression()?);
        }
        Ok(Subscript::Triplet { first, last, stride })
    }

    /// The substring of `parent`, if its parentheses open here; or else `parent`.
    pub(super) fn substring(&mut self, parent: Node, start: usize) -> Result<Node> {
        if !self.sees_substring() {
            return Ok(parent);
        }
        self.cursor.at += 1;
        self.cursor.check_argument()?;
        let first = (!self.cursor.sees(":")).then(|| self.logical_expression()).transpose()?;
        self.cursor.expect(":", "5.7.1")?;
        let has_last = !matches!(self.cursor.peek(), Some(b')' | b':' | b','));
        let last = has_last.then(|| self.logical_expression()).transpose()?;
        let is_section = matches!(self.cursor.peek(), Some(b':' | b',')) || self.cursor.sees(")(");
        if is_section && !self.cursor.dialect.has(Extension::Fortran2018) {
            return Err(array_section().at(self.cursor.span_from(start)));
        }
        self.cursor.expect(")", "5.7.1")?;
        let syntax = Syntax::Substring { first: first.is_some(), last: last.is_some() };
        self.node(syntax, [Some(parent), first, last].into_iter().flatten().collect(), start)
    }

    /// A list with no triplets, after its opening parenthesis.
    pub(super) fn arguments(&mut self) -> Result<Vec<Node>> {
        let mut arguments = Vec::new();
        while !self.cursor.eat(")") {
            if !arguments.is_empty() && !self.cursor.eat(",") {
                return Err(self.cursor.unexpected("`,` or `)`", "15.2.1"));
            }
            self.check_no_section()?;
            arguments.push(self.argument()?);
            self.check_no_section()?;
        }
        Ok(arguments)
    }

    fn argument(&mut self) -> Result<Node> {
        let keyword = self.cursor.keyword()?;
        self.cursor.check_argument()?;
        let mut argument = self.logical_expression()?;
        argument.keyword = keyword;
        Ok(argument)
    }

    fn check_no_section(&self) -> Result<()> {
        let is_lacking = self.cursor.sees(":") && !self.cursor.dialect.has(Extension::Fortran2018);
        if is_lacking { Err(array_section().at(self.cursor.here())) } else { Ok(()) }
    }

    /// Whether parentheses that hold a colon of their own open here.
    fn sees_substring(&self) -> bool {
        let mut inside = self.cursor.clone();
        if !inside.eat("(") {
            return false;
        }
        let (mut depth, mut quote) = (0, None);
        for &byte in inside.rest() {
            match (quote, byte) {
                (Some(open), _) => quote = (byte != open).then_some(open),
                (None, b'\'' | b'"') => quote = Some(byte),
                (None, b':' | b',' | b')') if depth == 0 => return byte == b':',
                (None, b'(' | b'[') => depth += 1,
                (None, b')' | b']') => depth -= 1,
                _ => {}
            }
        }
        false
    }
}
