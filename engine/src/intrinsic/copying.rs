//! Functions that compute nothing: they pass on a value or a truth.

use super::Function;
use super::definition::*;
use super::signature::*;
use crate::diagnostic::{Diagnostic, Result};
use crate::value::Value;

pub(super) const FAMILY: &[Definition] = &[
    Definition {
        function: Function::Named("MERGE"),
        names: &[later("MERGE", Gives::Same)],
        clause: "F2018 16.9 MERGE",
        class: Class::Elemental,
        arguments: &[required("TSOURCE", ANY), required("FSOURCE", SAME), required("MASK", LOGICAL)],
        restriction: |_, actuals| one_length([0, 1].map(|position| actuals(position)?.length)),
        domain: Domain::Where(|call| one_length([0, 1].map(|position| Some(call.arguments[position].length())))),
        value: |call| Ok(call.arguments[chosen_by(&call.arguments[2])].clone()),
        underflows: never_underflows,
        // The mask makes one source needless, not both. A processor may leave out any call beneath an intrinsic, and
        // what depends on its side effect is in doubt, so nothing more need be said.
        is_settled_by: needs_every_argument,
        bound: Bound::Exact(|call| {
            let mask = call.ranges.settle(call.arguments[2].clone())?;
            Ok(call.arguments[chosen_by(&mask)].clone())
        }),
        algebra: Algebra::Opaque,
        group: None,
    },
    Definition {
        function: Function::Named("LOGICAL"),
        names: &[later("LOGICAL", Gives::Logical).with_kind()],
        clause: "F2018 16.9 LOGICAL",
        class: Class::Elemental,
        arguments: &[required("L", LOGICAL)],
        restriction: unrestricted,
        domain: Domain::Everywhere,
        value: |call| Ok(call.arguments[0].clone()),
        underflows: never_underflows,
        is_settled_by: needs_every_argument,
        bound: Bound::Discrete,
        algebra: Algebra::Opaque,
        group: None,
    },
];

/// The position of the source that a mask chooses.
fn chosen_by(mask: &Value) -> usize {
    if mask.is_true() { 0 } else { 1 }
}

/// A length may be known only at run time, so this is asked both before and then.
fn one_length(lengths: [Option<usize>; 2]) -> Result<()> {
    match lengths {
        [Some(first), Some(second)] if first != second => {
            let message = format!("the strings of MERGE must have one length, not {first} and {second}");
            Err(Diagnostic::new("F2018 16.9 MERGE", message))
        }
        _ => Ok(()),
    }
}
