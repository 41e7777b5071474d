//! Cases about arrays, for the dialects that have array expressions.
//!
//! A compiler goes wrong on arrays in shape, order and storage, and mostly where two features meet that its authors
//! did not think of together. Such a case also takes ten times as long to compile as a scalar one. So these cases are
//! small, their data is mostly exact, and every feature is drawn apart from every other.
//!
//! An expression is built from a [`want::Want`] downward: each operation works out what its operands must be like if
//! it is to give the wanted type and shape. The engine evaluates each node as it is made.

mod builder;
mod constructors;
mod contexts;
mod controls;
mod data;
mod elemental;
mod elementals;
mod enumeration;
mod expression;
mod features;
mod forall;
mod functions;
mod indices;
mod lanes;
mod loops;
mod masked;
mod operands;
mod policy;
mod procedures;
mod sections;
mod sets;
mod shapes;
mod want;

use crate::catalogue::Catalogue;
use crate::choices::Choices;
use builder::Builder;
use elementals::Elementals;
use fortsmith_engine::Case;
use want::Want;

pub(crate) use enumeration::Forms;
pub(crate) use features::Feature;
pub(crate) use policy::Policy;

/// A context is given up for another after this many attempts, so that one that is hard to build keeps its share.
const ATTEMPTS_PER_CONTEXT: usize = 4;
/// After this many contexts, a case is a lone array.
const CONTEXTS_TRIED: usize = 3;

/// What the array cases of one dialect are made from, besides its catalogue.
pub(crate) struct Arrays {
    elementals: Elementals,
}

impl Arrays {
    pub(crate) fn new(catalogue: &Catalogue) -> Arrays {
        Arrays { elementals: Elementals::new(catalogue) }
    }

    /// One attempt at a case that passes a test. The test comes before the search for sets, which is the slow part.
    pub(crate) fn case_that(
        &self,
        catalogue: &Catalogue,
        policy: &Policy,
        choices: &mut Choices<'_>,
        test: &dyn Fn(&Case) -> bool,
    ) -> Option<Case> {
        let context = choices.by_odds(&policy.contexts);
        let mut builder = Builder::new(catalogue, &self.elementals, policy, choices);
        let items = builder.in_context(context)?;
        builder.finish_if(items, test)
    }

    /// A valid case, with its operand sets.
    pub(crate) fn case(&self, catalogue: &Catalogue, policy: &Policy, choices: &mut Choices<'_>) -> Case {
        for _ in 0..CONTEXTS_TRIED {
            let context = choices.by_odds(&policy.contexts);
            for _ in 0..ATTEMPTS_PER_CONTEXT {
                let mut builder = Builder::new(catalogue, &self.elementals, policy, choices);
                if let Some(case) = builder.in_context(context).and_then(|items| builder.finish(items)) {
                    return case;
                }
            }
        }
        let mut builder = Builder::new(catalogue, &self.elementals, policy, choices);
        let array = builder.new_whole(&Want::new(catalogue.dialect.integer(), &[2]));
        array.and_then(|array| builder.finish(vec![array.expression])).expect("two integers can always be printed")
    }
}
