//! What a unit may not define: a dummy argument with INTENT(IN), a module's protected variable and, if the unit is
//! pure, anything that it shares. What the text shows is refused here, and the run finds the rest.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::syntax::Cursor;
use crate::tree::{Expr, Intent};

pub(super) const CLAUSE: &str = "F2018 8.5.10";
const PURE: &str = "F2018 15.7";

/// Reads what follows INTENT and its opening parenthesis.
pub(super) fn read(cursor: &mut Cursor<'_>) -> Result<Intent> {
    let intents = [("IN)", Intent::In), ("OUT)", Intent::Out), ("INOUT)", Intent::InOut)];
    let found = intents.into_iter().find(|(text, _)| cursor.eat(text));
    found.map(|(_, intent)| intent).ok_or_else(|| cursor.unexpected("IN, OUT or INOUT", "8.4"))
}

impl Names {
    /// Checks a variable that a statement defines, allocates or deallocates.
    pub(super) fn check_intent(&self, target: &Expr) -> Result<()> {
        let Some(symbol) = target.symbol().map(|id| &self.unit.symbols[id.0]) else { return Ok(()) };
        let (name, home) = (&symbol.name, symbol.traits.home.as_ref());
        let is_in_its_module = home.is_none_or(|home| self.qualified_name().starts_with(&format!("{}::", home.unit)));
        let is_shared = home.is_some() || self.attributes.get(name).is_some_and(|own| own.is_in_common);
        let breach = if symbol.traits.intent == Some(Intent::In) {
            Diagnostic::new("15.9.3", format!("{name} has INTENT(IN), so it may not be defined")).in_2018(CLAUSE)
        } else if symbol.traits.is_protected && !is_in_its_module {
            Diagnostic::new("F2018 8.5.15", format!("{name} is protected, so only its module may define it"))
        } else if is_shared && self.unit.prefixes.is_pure {
            Diagnostic::new(PURE, format!("a pure procedure may not define {name}, which is not its own"))
        } else {
            return Ok(());
        };
        Err(breach.at(target.span()))
    }

    /// Refuses a statement of this name in a pure procedure.
    pub(super) fn check_may_be_impure(&self, statement: &str, span: Span) -> Result<()> {
        if self.unit.prefixes.is_pure {
            return Err(Diagnostic::new(PURE, format!("a pure procedure has no {statement} statement")).at(span));
        }
        Ok(())
    }
}
