//! Cuts known causes out of an array case, to see whether it holds another fault.

use super::draft::Draft;
use super::sketch::Node;
use super::traits::{Operation, Traits};
use super::{search, steps};
use crate::triage::reduce::Witness;
use fortsmith_engine::Case;

/// A case without the cause that a part of it shows. `None` if nothing can go.
pub(in crate::triage) fn without_cause_of(whole: &Witness, part: &Witness) -> Option<Case> {
    Some(without(&focused(whole)?, &[&Traits::of(&Draft::of(&part.case)?)])?.case)
}

/// The case without the items that another suspect answers for.
pub(super) fn focused(witness: &Witness) -> Option<Draft> {
    let draft = Draft::of(&witness.case)?;
    let item = search::faulty_item(&draft, witness);
    Some(item.and_then(|item| steps::only_item(item).take(&draft)).unwrap_or(draft))
}

/// The case without what the causes need most: an operation, or else all its statements. `None` if nothing can go.
pub(super) fn without(whole: &Draft, causes: &[&Traits]) -> Option<Draft> {
    let needs_a_statement = causes.iter().any(|cause| cause.needs_a_statement());
    let printing = needs_a_statement.then(|| steps::printing_instead(whole)).flatten();
    let from = printing.as_ref().unwrap_or(whole);
    let is_root = |node: &Node| {
        let mut roots = causes.iter().filter_map(|cause| cause.root.as_ref());
        Operation::at(from, node).is_some_and(|own| roots.any(|root| root.covers(&own)))
    };
    steps::cut_out(from, &is_root).or(printing)
}
