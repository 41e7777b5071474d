//! References to intrinsic procedures, whose arguments may have keywords and may include a KIND (F2018 15.5.2.1).

use super::names::{Names, check_not_hollerith};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::intrinsic::Intrinsic;
use crate::run::Runner;
use crate::syntax::{Cursor, Node};
use crate::tree::{self, Expr, Op, Statement};
use crate::types::Type;

impl Names {
    /// Builds a reference from its arguments as they are written, and the expression that each of those is.
    pub(super) fn intrinsic_reference(
        &self,
        intrinsic: &'static Intrinsic,
        written: &[Node],
        arguments: Vec<Expr>,
        span: Span,
    ) -> Result<Expr> {
        if !self.dialect.has(Extension::Fortran2018) {
            return self.scope().node(Op::Intrinsic(intrinsic), arguments, span);
        }
        let keywords: Vec<Option<&str>> = written.iter().map(|argument| argument.keyword.as_deref()).collect();
        let intrinsic = intrinsic.overloaded(self.dialect, written.len());
        intrinsic.check_is_scalar(written.len()).map_err(|error| error.at(span))?;
        let types: Vec<Type> = arguments.iter().map(Expr::ty).collect();
        let association = intrinsic.associate(&keywords, &types).map_err(|error| error.at(span))?;
        let intrinsic = match association.kind {
            Some(place) => {
                self.check_no_boz(&written[place..=place])?;
                self.with_kind(association.intrinsic, &arguments[place])?
            }
            None => association.intrinsic,
        };
        let mut arguments: Vec<Option<Expr>> = arguments.into_iter().map(Some).collect();
        let mut operands: Vec<Expr> =
            association.operands.iter().filter_map(|&place| arguments[place].take()).collect();
        let written: Vec<&Node> = association.operands.iter().map(|&place| &written[place]).collect();
        self.type_boz_arguments(intrinsic, &written, &mut operands)?;
        self.scope().node(Op::Intrinsic(intrinsic), operands, span)
    }

    fn with_kind(&self, intrinsic: &'static Intrinsic, kind: &Expr) -> Result<&'static Intrinsic> {
        let breach = || {
            let message = format!("the KIND of {} must be an integer constant expression", intrinsic.name());
            Diagnostic::new(intrinsic.later_clause(), message).at(kind.span())
        };
        tree::check_constant(self.scope(), kind)
            .map_err(|error| if error.clause().is_some() { breach() } else { error })?;
        let number = Runner::constant(self.scope(), kind)?.integer().ok_or_else(breach)?;
        intrinsic.with_kind(number).map_err(|error| error.at(kind.span()))
    }

    /// Reads the arguments of a CALL of an intrinsic subroutine, which becomes an assignment to what it defines.
    pub(super) fn intrinsic_call(
        &mut self,
        subroutine: &'static Intrinsic,
        cursor: &mut Cursor<'_>,
        span: Span,
    ) -> Result<Statement> {
        let written = if cursor.eat("(") { cursor.arguments()? } else { Vec::new() };
        let arguments: Vec<Expr> = written.iter().map(|node| self.expression(node)).collect::<Result<_>>()?;
        arguments.iter().try_for_each(check_not_hollerith)?;
        let call = self.intrinsic_reference(subroutine, &written, arguments, span)?;
        let target = call.defined_argument().expect("a subroutine defines an argument").clone();
        // The tree holds the target twice, and a run would make such a reference twice.
        if target.nodes().any(|node| matches!(node.op(), Op::Call(_))) {
            let feature = format!("a function reference in the argument that {} defines", subroutine.name());
            return Err(Diagnostic::lacking(&feature).at(target.span()));
        }
        self.check_intent(&target)?;
        let target_span = target.span();
        Statement::assign(self.scope(), target, call).map_err(|_| {
            let message = format!("{} defines this argument, so it must be a variable", subroutine.name());
            Diagnostic::new(subroutine.clause(), message).at(target_span)
        })
    }
}
