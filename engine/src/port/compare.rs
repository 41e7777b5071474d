//! Compares one expression under two dialects, and narrows each difference to the operation that causes it.

use super::example::{self, Evidence};
use super::unit::Unit;
use super::{Change, Example, spelling};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::{Dialect, Extension};
use crate::limits;
use crate::operator::Binary;
use crate::syntax::{Cursor, Line, Node, Syntax};
use crate::tree::{self, Expr, Op, Scope};
use crate::types::Type;
use std::ops::Range;

/// What a statement does with an expression.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Context {
    Assigned(Type),
    /// It asks nothing of its type: it is part of a larger expression, or the target of an assignment.
    Operand,
    Condition,
    /// It is a parameter of a DO, or what an arithmetic IF tests.
    Number,
    Argument,
}

/// A difference that has yet to be given its file and line.
pub(super) struct Finding {
    pub(super) span: Span,
    pub(super) text: String,
    pub(super) change: Change,
    pub(super) example: Option<Example>,
    pub(super) spelling: Option<String>,
    pub(super) advice: Option<String>,
}

impl Unit {
    /// Compares the expression that fills this part of a statement. Gives whether all of it was understood.
    pub(super) fn examine(
        &mut self,
        line: &Line,
        part: Range<usize>,
        context: Context,
        found: &mut Vec<Finding>,
    ) -> bool {
        let parse = |dialect| {
            let mut cursor = Cursor::new(line, dialect);
            cursor.skip_to(part.start);
            cursor.expression().map(|node| (cursor.position() == part.end).then_some(node))
        };
        let Ok(Some(source)) = parse(self.from.dialect()) else { return false };
        self.borrow_for(&source);
        // Every dialect reads a bare name alike, and most arguments are bare names.
        let reparsed = match source.syntax {
            Syntax::Name(_) if self.is_procedure(&source) => return context == Context::Argument,
            Syntax::Name(_) => None,
            _ => parse(self.to.dialect()).transpose(),
        };
        match reparsed.as_ref().map_or(Ok(&source), Result::as_ref) {
            Err(error) if error.clause().is_none() => false,
            target => self.whole(&source, target, context, found),
        }
    }

    fn whole(
        &mut self,
        source: &Node,
        target: Result<&Node, &Diagnostic>,
        context: Context,
        found: &mut Vec<Finding>,
    ) -> bool {
        let from = match self.knows(source).then(|| self.from.expression(source)) {
            Some(Ok(from)) if !operates_on_arrays(&from) => from,
            Some(Err(_)) => return false,
            Some(Ok(_)) | None => {
                if let Ok(target) = target {
                    self.known_parts(source, target, found);
                }
                return false;
            }
        };
        if check_context(self.from.dialect(), context, &from).is_err() {
            return false;
        }
        match (target, check_context(self.to.dialect(), context, &from)) {
            (Err(error), _) => found.push(self.rejection(&from, error.clone(), context)),
            (_, Err(error)) => found.push(self.rejection(&from, error, context)),
            (Ok(target), Ok(())) => {
                let is_passed_on = matches!(context, Context::Argument | Context::Assigned(_));
                self.narrow(&from, target, is_passed_on, found);
            }
        }
        context != Context::Condition || from.ty().is_logical()
    }

    /// Compares the largest parts of an expression that hold no name of uncertain type and no array operation.
    fn known_parts(&mut self, source: &Node, target: &Node, found: &mut Vec<Finding>) {
        // Within an implied DO a name may be its index, with another type than the unit gives it.
        if matches!(source.syntax, Syntax::ImpliedDo { .. }) {
            return;
        }
        for operand in &source.operands {
            if let Some(twin) = target.operands.iter().find(|twin| twin.span == operand.span) {
                limits::recurse(|| self.whole(operand, Ok(twin), Context::Operand, found));
            }
        }
    }

    /// Reports the outermost operations that differ by their own doing. `is_passed_on` says that the
    /// type matters even if no operation does.
    fn narrow(&mut self, from: &Expr, target: &Node, is_passed_on: bool, found: &mut Vec<Finding>) {
        let to = self.to.expression(target);
        let is_resized = to.as_ref().is_ok_and(|to| is_passed_on && from.ty() != to.ty());
        let changed = match &to {
            Ok(to) => first_change(from, to).or(is_resized.then_some((from.ty(), to.ty()))),
            Err(error) if error.clause().is_none() => return,
            Err(_) => None,
        };
        let is_regrouped = to.as_ref().is_ok_and(|to| !same_grouping(from, to));
        if to.is_ok() && changed.is_none() && !is_regrouped {
            return;
        }
        let to = if self.is_blameless(from, target, to.as_ref().ok()) {
            let (before, is_settled) = (found.len(), to.is_ok() && !is_resized);
            // Held at every level of a long chain, the trees would take memory by the square of its length.
            drop(to);
            for (operand, twin) in from.operands().iter().zip(&target.operands) {
                limits::recurse(|| self.narrow(operand, twin, false, found));
            }
            // If no operand takes the blame, a refusal or a new type is this operation's after all.
            if found.len() > before || is_settled {
                return;
            }
            self.to.expression(target)
        } else {
            to
        };
        let to = match to {
            Ok(to) => to,
            Err(error) => return found.push(self.rejection(from, error, Context::Operand)),
        };
        let (source, destination) = (self.from.scope(), self.to.scope());
        let evidence = example::search((source, from), (destination, &to));
        let is_retyped = from.ty() != to.ty() && (is_passed_on || !from.ty().is_logical());
        if matches!(evidence, Evidence::Agree(_)) && !is_retyped && !compares_rounded_values(from, &to) {
            return self.primaries(from, target, found);
        }
        let change = match changed.filter(|_| !is_regrouped) {
            Some((from, to)) => Change::Type { from, to },
            None => Change::Grouping { from: spelling::grouped(source, from), to: spelling::grouped(destination, &to) },
        };
        found.push(self.finding(from, change, evidence.example(), Context::Operand));
    }

    /// Whether the operation at the root would mean the same in both dialects if its operands did.
    fn is_blameless(&self, from: &Expr, target: &Node, to: Option<&Expr>) -> bool {
        let (source, destination) = (self.from.dialect(), self.to.dialect());
        let spans = target.operands.iter().map(|operand| operand.span);
        let scope = Scope { dialect: destination, ..self.from.scope() };
        let is_alike = |other: &Expr| change_at(from, other).is_none();
        // Other default sizes change every name, and the expression says more than each name would.
        let has_same_sizes = source.with_sizes_of(destination) == source;
        !from.operands().is_empty()
            && spans.eq(from.operands().iter().map(Expr::span))
            && (has_same_sizes || to.is_none_or(is_alike))
            && from.operands().iter().all(|operand| !has_same_sizes || destination.has_type(operand.ty()))
            && scope.node(from.op().clone(), from.operands().to_vec(), from.span()).is_ok_and(|other| is_alike(&other))
    }

    /// Looks inside the operands of operators whose own difference changes no value.
    fn primaries(&mut self, from: &Expr, target: &Node, found: &mut Vec<Finding>) {
        let mut pending = vec![from];
        while let Some(node) = pending.pop() {
            if node.span() == from.span() || matches!(node.op(), Op::Unary(_) | Op::Binary(_)) {
                pending.extend(node.operands().iter().rev());
                continue;
            }
            let holds = |twin: &&Node| twin.span.start <= node.span().start && node.span().end <= twin.span.end;
            let mut path = std::iter::successors(Some(target), |twin| twin.operands.iter().find(holds));
            if let Some(twin) = path.find(|twin| twin.span == node.span()) {
                limits::recurse(|| self.narrow(node, twin, false, found));
            }
        }
    }

    fn rejection(&mut self, from: &Expr, error: Diagnostic, context: Context) -> Finding {
        let error = self.to.dialect().cited(error);
        let converted = if let Context::Assigned(ty) = context { Some(ty) } else { None };
        let example = example::refused((self.from.scope(), from), converted, &error);
        self.finding(from, Change::Rejected(error), example, context)
    }

    fn finding(&mut self, from: &Expr, change: Change, example: Option<Example>, context: Context) -> Finding {
        let spelling = self.spelling(from, context);
        let advice = spelling.is_none().then(|| self.advice(from, &change)).flatten();
        Finding { span: from.span(), text: self.from.scope().spell(from), change, example, spelling, advice }
    }
}

/// Whether an expression does more with an array than to name it, pass it on, or ask about its type. The search for
/// examples and the respelling know only scalars.
fn operates_on_arrays(expression: &Expr) -> bool {
    expression.nodes().any(|node| match node.op() {
        Op::Name(_) | Op::Call(_) => false,
        Op::Intrinsic(intrinsic) if intrinsic.takes_arrays() => {
            node.rank() > 0 || node.operands().iter().any(|operand| operand.rank() > 0)
        }
        _ => node.rank() > 0,
    })
}

pub(super) fn check_context(dialect: Dialect, context: Context, value: &Expr) -> Result<()> {
    match context {
        Context::Assigned(ty) => tree::check_assignment(dialect, ty, value),
        Context::Number if value.ty().is_logical() => {
            dialect.require(Extension::LogicalArithmetic, "6.1", || format!("a number is needed, not {}", value.ty()))
        }
        _ => Ok(()),
    }
}

pub(super) fn same_grouping(from: &Expr, to: &Expr) -> bool {
    from.operands().len() == to.operands().len()
        && from.operands().iter().zip(to.operands()).all(|(from, to)| limits::recurse(|| same_grouping(from, to)))
}

/// The outermost pair of types that differ in a way that can change a value, in trees of one shape.
pub(super) fn first_change(from: &Expr, to: &Expr) -> Option<(Type, Type)> {
    change_at(from, to).or_else(|| {
        from.operands().iter().zip(to.operands()).find_map(|(from, to)| limits::recurse(|| first_change(from, to)))
    })
}

/// The size of a logical changes no value, and that of an integer none until it is operated on.
fn change_at(from: &Expr, to: &Expr) -> Option<(Type, Type)> {
    let (pair, matters) = match (from.op(), to.op()) {
        (Op::Constant(a), Op::Constant(b)) => ((from.ty(), to.ty()), !example::are_equal(a.value(), b.value())),
        (Op::Binary(Binary::Relation(_)), _) => ((from.operand_type(), to.operand_type()), true),
        (Op::Binary(_) | Op::Intrinsic(_), _) => ((from.ty(), to.ty()), !from.ty().is_logical()),
        (Op::Unary(_) | Op::Parentheses, _) => return None,
        _ => ((from.ty(), to.ty()), from.ty().precision().is_some()),
    };
    (matters && pair.0 != pair.1).then_some(pair)
}

/// Two varying values can always be close enough for the precision of a comparison to decide it,
/// though a search is unlikely to come upon them.
fn compares_rounded_values(from: &Expr, to: &Expr) -> bool {
    matches!(from.op(), Op::Binary(Binary::Relation(_)))
        && from.operand_type().precision() != to.operand_type().precision()
        && from.operands().iter().all(|operand| operand.nodes().any(|node| node.symbol().is_some()))
}
