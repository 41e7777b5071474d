//! Cuts known causes out of an array case, to see whether it holds another fault.

use super::draft::Draft;
use super::sketch::Node;
use super::traits::{Operation, Traits};
use super::{search, steps};
use crate::triage::reduce::Witness;
use fortsmith_engine::Case;

/// What a case holds besides the cause that a part of it shows: the case without that, and each operand that went with it.
pub(in crate::triage) fn besides_cause_of(whole: &Witness, part: &Witness) -> Vec<Case> {
    let Some((whole, part)) = focused(whole).zip(Draft::of(&part.case)) else { return Vec::new() };
    let cause = Traits::of(&part);
    let operands = steps::operands_of(&whole, &|node| is_root(&whole, node, &[&cause]));
    let cut_out = |own: Draft| steps::cut_out(&own, &|node| is_root(&own, node, &[&cause])).unwrap_or(own);
    without(&whole, &[&cause]).into_iter().chain(operands.into_iter().map(cut_out)).map(|own| own.case).collect()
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
    steps::cut_out(from, &|node| is_root(from, node, causes)).or(printing)
}

fn is_root(draft: &Draft, node: &Node, causes: &[&Traits]) -> bool {
    let mut roots = causes.iter().filter_map(|cause| cause.root.as_ref());
    Operation::at(draft, node).is_some_and(|own| roots.any(|root| root.covers(&own)))
}
