//! Guesses which small part of a scalar case shows a known cause.
//!
//! Nearly every reduced case is one or two operations, so those are the guesses. They are made as the first step of a
//! reduction would make them, and only for operations that some known name has.

use super::candidates::{self, Editor, MOST_NODES};
use super::cause::{self, nodes};
use super::known::Known;
use super::reduce::{self, Witness};
use super::siblings;
use crate::cases::arrays::has_arrays;
use crate::judge::Fault;
use crate::record::Kind;
use fortsmith_engine::{Case, Expr};
use std::cell::OnceCell;

/// A case that repeats an operation more often than this is reduced instead, if the first ones are right.
const MOST_GUESSES: usize = 6;

/// Parts of a witness's case, each of which has a known cause if it fails.
pub(super) fn guesses(known: &Known, witness: &Witness) -> Vec<Case> {
    let Witness { case, fault } = witness;
    let of_kind = |kind: Kind| if kind == fault.kind { fault.clone() } else { Fault::new(kind, "") };
    let names: Vec<(Kind, &str)> = known.names().filter(|name| reduce::is_alike(fault, &of_kind(name.0))).collect();
    let mut kinds: Vec<Kind> = names.iter().map(|name| name.0).collect();
    kinds.dedup();
    let would_be_familiar = |guess: &Case| {
        kinds.iter().any(|&kind| known.is_familiar(&Witness { case: guess.clone(), fault: of_kind(kind) }))
    };
    // Some causes have only an operation's stem, without its class of types.
    let is_named = |node: &&Expr| {
        let Some(group) = cause::operation(&case.program, node) else { return false };
        let stem = group.split('-').next().unwrap_or_default();
        names.iter().flat_map(|name| name.1.split('-')).any(|word| siblings::may_become(stem, word))
    };
    let (editor, mut parts) = (OnceCell::new(), Vec::new());
    for node in nodes(&case.program).take(MOST_NODES).filter(is_named) {
        parts.extend(tops(editor.get_or_init(|| Editor::new(case)), node, fault.kind));
    }
    parts.sort_by_cached_key(candidates::size);
    parts.dedup();
    let with_siblings = parts.into_iter().flat_map(|part| match would_be_familiar(&part) {
        true => vec![part],
        false => siblings::plainer(&part).into_iter().filter(would_be_familiar).collect(),
    });
    let mut guesses: Vec<Case> = with_siblings.take(MOST_GUESSES).collect();
    // A fault in a statement, or a forbidden rewrite, has its name before any reduction.
    guesses.extend((guesses.is_empty() && known.is_familiar(witness)).then(|| case.clone()));
    guesses
}

/// Whether a case is as small as a guess, and so needs no reduction before it is shown to anybody.
pub(super) fn is_small(case: &Case) -> bool {
    !has_arrays(case) && case.program.main.body.len() == 1 && candidates::operators(case) <= 2
}

/// The cases that print one or two levels of a node's operations, with its constants and without them.
fn tops<'c>(editor: &Editor<'c>, node: &'c Expr, kind: Kind) -> Vec<Case> {
    if kind == Kind::ExtraEvaluation {
        return [false, true].into_iter().filter_map(|keeps| editor.hoisted_over_bare_calls(node, keeps)).collect();
    }
    let choices = [(1, false), (1, true), (2, false), (2, true)];
    choices.into_iter().filter_map(|(levels, keeps_constants)| editor.hoisted(node, levels, keeps_constants)).collect()
}
