//! The rules on what WHERE (F2018 10.2.3) and FORALL (F2018 10.2.4) may hold, and their text.

use super::expr::{Expr, Op, Scope};
use super::shape::conform;
use super::statement::Statement;
use super::subscript::Loop;
use super::symbol::Role;
use crate::diagnostic::{Diagnostic, Result};

pub(crate) const WHERE: &str = "F2018 10.2.3";
pub(crate) const FORALL: &str = "F2018 10.2.4";

impl Statement {
    /// Builds a WHERE. Its body holds assignments to arrays and other WHEREs, and may end with ELSEWHERE parts.
    pub fn masked(mask: Expr, body: Vec<Statement>) -> Result<Statement> {
        let (own, rest) = body.split_at(body.iter().take_while(|statement| !statement.is_elsewhere()).count());
        check_masked(Some(&mask), own)?;
        let is_in_place = |(place, part): (usize, &Statement)| matches!(part, Statement::Elsewhere(mask, _) if mask.is_some() || place + 1 == rest.len());
        if !rest.iter().enumerate().all(is_in_place) {
            return Err(Diagnostic::new(WHERE, "nothing may follow an ELSEWHERE that has no mask").at(mask.span()));
        }
        let inner = body.iter().flat_map(Statement::walk).map(Statement::parts);
        for array in inner.filter_map(|parts| parts.target().or(parts.condition)) {
            conform(mask.shape(), array.shape(), WHERE).map_err(|error| error.at(array.span()))?;
        }
        Ok(Statement::Where(mask, body))
    }

    /// Builds an ELSEWHERE part, which stands at the end of the body of a WHERE.
    pub fn elsewhere(mask: Option<Expr>, body: Vec<Statement>) -> Result<Statement> {
        check_masked(mask.as_ref(), &body).map(|()| Statement::Elsewhere(mask, body))
    }

    /// Builds a FORALL. Each control is an implied DO with no values.
    pub fn forall(
        scope: Scope<'_>,
        controls: Vec<Expr>,
        mask: Option<Expr>,
        body: Vec<Statement>,
    ) -> Result<Statement> {
        let breach = |message: &str, at: &Expr| Err(Diagnostic::new(FORALL, message).at(at.span()));
        let loops: Vec<Loop<'_>> = controls.iter().filter_map(Loop::of).filter(|own| own.values.is_empty()).collect();
        if loops.is_empty() || loops.len() != controls.len() {
            return Err(Diagnostic::new(FORALL, "a FORALL needs an index and its limits"));
        }
        let uses = |node: &&Expr| loops.iter().filter(|own| own.index == *node).count();
        let indices: Vec<_> = loops.iter().filter_map(|own| own.index.symbol()).collect();
        if let Some(index) = loops.iter().flat_map(|own| own.limits).find_map(|limit| limit.use_of(&indices)) {
            return breach("the limits of a FORALL may not refer to its indices", index);
        }
        let inner = body.iter().flat_map(Statement::walk).flat_map(|statement| statement.parts().controls);
        let repeated = loops.iter().map(|own| own.index).find(|index| uses(index) > 1);
        if let Some(index) = repeated.or(inner.filter_map(Loop::of).map(|own| own.index).find(|index| uses(index) > 0))
        {
            return breach("each index of a FORALL needs a name of its own", index);
        }
        if let Some(mask) = mask.as_ref().filter(|mask| !mask.ty().is_logical() || mask.rank() > 0) {
            return breach("the mask of a FORALL must be a logical scalar", mask);
        }
        let fits = |statement: &Statement| {
            statement.is_assignment() || matches!(statement, Statement::Where(..) | Statement::Forall(..))
        };
        if !body.iter().all(fits) {
            return breach("a FORALL holds only assignments, WHERE and FORALL", &controls[0]);
        }
        let mut expressions = mask.iter().chain(body.iter().flat_map(Statement::expressions));
        if let Some(impure) = expressions.find(|expression| calls_impure(scope, expression)) {
            return breach("a function within a FORALL must be pure, and this one is not known to be", impure);
        }
        Ok(Statement::Forall(controls, mask, body))
    }

    pub(crate) fn is_elsewhere(&self) -> bool {
        matches!(self, Statement::Elsewhere(..))
    }

    /// The CALL of an intrinsic subroutine is held as an assignment, but is none.
    fn is_assignment(&self) -> bool {
        matches!(self, Statement::Assign(_, value) if value.defined_argument().is_none())
    }
}

fn check_masked(mask: Option<&Expr>, body: &[Statement]) -> Result<()> {
    if let Some(mask) = mask.filter(|mask| !mask.ty().is_logical() || mask.rank() == 0) {
        return Err(Diagnostic::new(WHERE, "a mask must be a logical array").at(mask.span()));
    }
    for statement in body {
        let target = statement.parts().target().filter(|_| statement.is_assignment());
        if target.map_or(!matches!(statement, Statement::Where(..)), |target| target.rank() == 0) {
            let place = statement.expressions().first().map(|first| first.span()).unwrap_or_default();
            return Err(Diagnostic::new(WHERE, "a WHERE holds only assignments to arrays, and other WHEREs").at(place));
        }
    }
    Ok(())
}

/// Whether an expression refers to a function that is not known to be pure, directly or through statement functions.
pub(crate) fn calls_impure(scope: Scope<'_>, expression: &Expr) -> bool {
    let (mut pending, mut seen) = (vec![expression], std::collections::BTreeSet::new());
    while let Some(expression) = pending.pop() {
        let calls = expression.nodes().filter(|node| matches!(node.op(), Op::Call(_)));
        for id in calls.filter_map(Expr::symbol).filter(|id| seen.insert(*id)) {
            match scope.symbols.get(id.0).map(|symbol| &symbol.role) {
                Some(Role::StatementFunction { body, .. }) => pending.push(body),
                _ if scope.symbols.get(id.0).is_some_and(|symbol| symbol.prefixes().is_pure) => {}
                _ => return true,
            }
        }
    }
    false
}

/// The heading of a FORALL.
pub(super) fn forall_heading(controls: &[Expr], mask: Option<&Expr>, spell: &dyn Fn(&Expr) -> String) -> String {
    let control = |Loop { index, limits, .. }: Loop<'_>| {
        format!("{}={}", spell(index), limits.iter().map(spell).collect::<Vec<String>>().join(":"))
    };
    let parts: Vec<String> = controls.iter().filter_map(Loop::of).map(control).chain(mask.map(spell)).collect();
    format!("FORALL ({})", parts.join(","))
}

/// One statement if the body is one assignment, and otherwise a construct. `lines` is the text of the body.
pub(super) fn statement_or_construct(
    heading: String,
    body: &[Statement],
    lines: Vec<String>,
    end: &str,
) -> Vec<String> {
    match body {
        [only] if only.is_assignment() => vec![format!("{heading} {}", lines.concat())],
        _ => [vec![heading], lines, vec![end.to_owned()]].concat(),
    }
}
