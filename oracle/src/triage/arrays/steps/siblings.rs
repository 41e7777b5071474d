//! Steps that put a plainer function of the same family in a function's place, so that one bug in what they share has
//! one name.

use super::Step;
use super::operations::editing;
use crate::triage::arrays::draft::Draft;
use crate::triage::arrays::sketch::Node;
use crate::triage::siblings::plainer_function;
use fortsmith_engine::{Intrinsic, Op};

/// Each reduction, and the plainest one of its type. A library lays out the results of them all by the same code.
const REDUCTIONS: [(&str, &str); 8] = [
    ("PRODUCT", "SUM"),
    ("MAXVAL", "SUM"),
    ("MINVAL", "SUM"),
    ("IALL", "SUM"),
    ("IANY", "SUM"),
    ("IPARITY", "SUM"),
    ("ALL", "ANY"),
    ("PARITY", "ANY"),
];

pub(super) fn plainer(draft: &Draft) -> Vec<Step> {
    let step = |node: &Node| {
        let sibling = sibling_of(draft, node)?;
        Some(editing("put a plainer function in the place of another", node.id, 0, move |_, node| {
            node.op = Op::Intrinsic(sibling);
            Some(())
        }))
    };
    draft.sites().iter().filter_map(|site| step(site.node)).collect()
}

/// The sibling, with the arguments that the node gives.
fn sibling_of(draft: &Draft, node: &Node) -> Option<&'static Intrinsic> {
    let Op::Intrinsic(own) = node.op else { return None };
    // Where there are elements, each reduction has code of its own, and two that are wrong may well be two bugs.
    let is_empty = || draft.value(&node.operands[0]).is_some_and(|array| array.elements().is_empty());
    let reduction = REDUCTIONS.iter().find(|pair| pair.0 == own.name() && is_empty()).map(|pair| pair.1);
    let name = reduction.or_else(|| plainer_function(own.name()))?;
    let keywords: Vec<String> = (0..node.operands.len()).map(|place| own.keyword_of(place)).collect();
    let with_keywords = Intrinsic::given(name, &keywords.iter().map(String::as_str).collect::<Vec<&str>>(), own.kind());
    with_keywords.filter(|_| own.takes_arrays()).or_else(|| Intrinsic::named(name))
}
