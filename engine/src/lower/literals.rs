//! Constants that only the unit's names can settle: those with a named kind or a named part, and the kind names.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::operator::Binary;
use crate::syntax::{IN_RANGE_BY_SIGN, Literal, Node, Syntax};
use crate::tree::{Constant, Expr, Op, Role};
use crate::value::Value;

impl Names {
    /// The constant that a node is, or that takes its place in the tree.
    pub(super) fn constant_of(&mut self, node: &Node) -> Result<Option<Constant>> {
        match &node.syntax {
            Syntax::Constant(constant) => self.literal(&Literal::Settled(constant.clone()), node.span).map(Some),
            Syntax::Literal(literal) => self.literal(literal, node.span).map(Some),
            Syntax::Name(name) if self.index_named(name).is_none() => {
                Ok(self.imported(name, node.span)?.map(|value| Constant::new(value, None)))
            }
            _ => Ok(None),
        }
    }

    pub(super) fn literal(&mut self, literal: &Literal, span: Span) -> Result<Constant> {
        let resolved = literal.resolve(self.dialect, &mut |name, span| self.value_of_constant(name, span));
        let constant = resolved.map_err(|error| error.at(span))?;
        if constant.value().is_most_negative() && self.dialect.has(Extension::Fortran2018) {
            self.liberties.note_extension(IN_RANGE_BY_SIGN, span);
        }
        Ok(constant)
    }

    fn value_of_constant(&mut self, name: &str, span: Span) -> Result<Value> {
        self.bring_in(name, span, false)?;
        if let Some(value) = self.imported(name, span)? {
            return Ok(value);
        }
        let id = self.known(name);
        let Some((id, Role::Constant { value, .. })) = id.map(|id| (id, &self.unit.symbols[id.0].role)) else {
            let message =
                format!("{name} is part of a constant, so it must be a named constant that is defined earlier");
            return Err(Diagnostic::new("F2018 7.4.1", message).at(span));
        };
        let value = value.clone();
        self.note_if_approximate(&self.scope().node(Op::Name(id), Vec::new(), span)?);
        Ok(value)
    }

    /// Notes a constant expression of which the tree keeps only the strict value, if a compiler may have another.
    pub(super) fn note_if_approximate(&mut self, definition: &Expr) {
        if !self.dialect.has(Extension::Fortran2018) || self.is_lenient {
            return;
        }
        let rounds = |node: &Expr| {
            (matches!(node.op(), Op::Binary(Binary::Arithmetic(_))) && node.ty().precision().is_some())
                || matches!(node.op(), Op::Intrinsic(intrinsic)
                    if intrinsic.holds_arithmetic() || intrinsic.is_approximate(node.operand_type())
                        || (intrinsic.may_fuse() && node.ty().precision().is_some()))
        };
        let (mut pending, mut seen) = (vec![definition], std::collections::BTreeSet::new());
        while let Some(expression) = pending.pop() {
            if expression.nodes().any(rounds) {
                let what = "a compiler may round otherwise in an initial value, or in a part of a complex constant";
                return self.liberties.note_ambiguity(what, definition.span());
            }
            for id in expression.nodes().filter_map(Expr::symbol).filter(|&id| seen.insert(id)) {
                if let Role::Constant { definition, .. } | Role::ArrayConstant { definition, .. } =
                    &self.unit.symbols[id.0].role
                {
                    pending.push(definition);
                }
            }
        }
    }
}
