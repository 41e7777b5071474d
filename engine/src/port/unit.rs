//! What is known of the names of one program unit, in both dialects, and which of them are in doubt.

use super::lending::Lenders;
use crate::diagnostic::{Result, Span};
use crate::dialect::Dialect;
use crate::intrinsic::{self, Intrinsic};
use crate::limits;
use crate::lower::LenientNames;
use crate::syntax::{Cursor, Kind, Line, Node, Opening, Specification, Syntax};
use std::collections::BTreeSet;

pub(super) struct Unit {
    pub(super) from: LenientNames,
    pub(super) to: LenientNames,
    /// Some declarations were not seen, so a name that seems to have none may have any type.
    pub(super) has_hidden_declarations: bool,
    /// Names from declarations that could not be read.
    doubtful: BTreeSet<String>,
    /// Names from INTRINSIC statements.
    intrinsics: BTreeSet<String>,
    pub(super) lenders: Lenders,
}

impl Unit {
    pub(super) fn new(from: Dialect, to: Dialect, has_hidden_declarations: bool) -> Unit {
        Unit {
            from: LenientNames::new(from, from),
            to: LenientNames::new(from, to),
            has_hidden_declarations,
            doubtful: BTreeSet::new(),
            intrinsics: BTreeSet::new(),
            lenders: Lenders::default(),
        }
    }

    /// Whether the statement was understood; `None` if it is not the first statement of a subprogram.
    pub(super) fn heading(&mut self, line: &Line) -> Option<bool> {
        let mut cursor = Cursor::new(line, self.from.dialect());
        while ["RECURSIVE", "PURE", "ELEMENTAL"].iter().any(|prefix| cursor.eat(prefix)) {}
        match self.in_both(|names| names.heading(line, cursor.position())) {
            Ok(is_heading) => is_heading.then_some(true),
            Err(_) => {
                self.has_hidden_declarations = true;
                Some(false)
            }
        }
    }

    /// Reads a statement that declares types or dimensions, and gives whether it was understood.
    pub(super) fn declaration(&mut self, line: &Line, opening: &Opening<'_>) -> bool {
        self.borrow_for_declaration(&opening.rest);
        let is_understood = self.in_both(|names| names.specification(line)) == Ok(true);
        if !is_understood {
            let mut list = opening.rest.clone();
            if opening.kind == Kind::Specification(Specification::Type) {
                list.type_keyword();
            }
            // What stands in parentheses is used here, not declared.
            let mut declared = vec![b' '; list.rest().len()];
            list.outermost().for_each(|(distance, byte)| declared[distance] = byte);
            self.doubt(&declared);
            self.has_hidden_declarations |=
                opening.kind == Kind::Specification(Specification::Implicit) || declared.contains(&b';');
        }
        is_understood
    }

    /// Notes the names of an INTRINSIC statement, which need not be ones that the engine has.
    pub(super) fn intrinsic(&mut self, list: &[u8]) {
        self.intrinsics.extend(words(list));
    }

    /// Gives a named constant its value, from `NAME = expression` at this position.
    pub(super) fn constant(&mut self, line: &Line, start: usize) {
        // One whose value cannot be worked out stays an operand of the right type.
        self.from.constant(line, start).ok();
        self.to.constant(line, start).ok();
    }

    pub(super) fn statement_function(&mut self, name: &str, span: Span) {
        self.from.function(name, span);
        self.to.function(name, span);
    }

    /// Puts every name in this text in doubt.
    pub(super) fn doubt(&mut self, text: &[u8]) {
        self.doubtful.extend(words(text));
    }

    /// Whether the node is the bare name of a procedure, which is not an expression.
    pub(super) fn is_procedure(&self, node: &Node) -> bool {
        matches!(&node.syntax, Syntax::Name(name) if self.from.is_function(name) || self.intrinsics.contains(name))
    }

    /// Whether the type of every name in the expression is certain.
    pub(super) fn knows(&self, node: &Node) -> bool {
        let is_known = match &node.syntax {
            Syntax::Name(name) => !self.is_procedure(node) && self.knows_type(name),
            Syntax::Reference(name) if self.from.hides_intrinsic(name) => self.knows_type(name),
            Syntax::Reference(name) if intrinsic::is_lacking(name, self.from.scope().dialect) => false,
            Syntax::Reference(name) if Intrinsic::named(name).is_some() => !self.doubtful.contains(name),
            Syntax::Reference(name) => {
                !self.intrinsics.contains(name)
                    && !intrinsic::is_lacking(name, self.from.scope().dialect)
                    && self.knows_type(name)
            }
            Syntax::Section(..) | Syntax::Constructor(_) | Syntax::ImpliedDo { .. } => false,
            _ => true,
        };
        is_known && node.operands.iter().all(|operand| limits::recurse(|| self.knows(operand)))
    }

    pub(super) fn is_doubtful(&self, name: &str) -> bool {
        self.doubtful.contains(name)
    }

    pub(super) fn knows_type(&self, name: &str) -> bool {
        !self.doubtful.contains(name)
            && ((!self.has_hidden_declarations && self.lenders.is_empty()) || self.from.has_declared_type(name))
    }

    fn in_both(&mut self, read: impl Fn(&mut LenientNames) -> Result<bool>) -> Result<bool> {
        let (from, to) = (read(&mut self.from), read(&mut self.to));
        Ok(from? && to?)
    }
}

/// The names in a text, without the digits of any size before them.
pub(super) fn words(text: &[u8]) -> impl Iterator<Item = String> {
    text.split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'_')
        .map(|word| String::from_utf8_lossy(word).trim_start_matches(|c: char| c.is_ascii_digit()).to_owned())
        .filter(|word| !word.is_empty())
}
