//! The generator of fortsmith: well-typed, well-defined FORTRAN 77 cases.
//!
//! It builds typed trees directly and evaluates as it builds, so every case is valid on every one of its
//! operand sets. A case depends only on the dialect, the seed and its index, on every machine.
//!
//! ```
//! use fortsmith_engine::{Dialect, Runner};
//! use fortsmith_generator::Generator;
//! for case in Generator::new(Dialect::F77).cases(1, 0..10) {
//!     assert!(Runner::new(&case.program).run(&case.operands, &case.sets[0]).is_ok());
//! }
//! ```

mod builder;
mod catalogue;
mod choices;
mod contexts;
mod exhaustive;
mod invalid;
mod operands;
mod policy;
mod sets;
mod shapes;
mod values;

use arbitrary::Unstructured;
use catalogue::Catalogue;
use choices::{Choices, Stream};
use fortsmith_engine::{Case, Dialect};
use policy::Policy;
use std::ops::Range;

pub use exhaustive::Enumeration;
pub use invalid::Invalid;

/// How many consecutive cases share one policy.
const CASES_PER_POLICY: u64 = 50;
/// One policy in this many gives the shapes of 6.6.4 and nothing else.
const SHAPES_EVERY: u64 = 10;

/// Makes cases in one dialect.
pub struct Generator {
    catalogue: Catalogue,
}

impl Generator {
    /// Lists the dialect's operations.
    pub fn new(dialect: Dialect) -> Generator {
        Generator { catalogue: Catalogue::new(dialect) }
    }

    /// The cases with these indices in the sequence of a seed.
    pub fn cases(&self, seed: u64, indices: Range<u64>) -> impl Iterator<Item = Case> {
        let mut current: Option<(u64, Policy)> = None;
        indices.map(move |index| {
            let group = index / CASES_PER_POLICY;
            current.take_if(|known| known.0 != group);
            let (_, policy) = current.get_or_insert_with(|| {
                let policy = Policy::draw(&self.catalogue, &mut Choices::new(&Stream::Policy.bytes(seed, group)));
                (group, if group % SHAPES_EVERY == 1 { policy.with_bare_shapes(&self.catalogue) } else { policy })
            });
            contexts::case(&self.catalogue, policy, &mut Choices::new(&Stream::Case.bytes(seed, index)))
        })
    }

    /// The case that a fuzzer's bytes choose. Any bytes give one.
    pub fn arbitrary(&self, bytes: &mut Unstructured<'_>) -> Case {
        let mut choices = Choices::new(bytes.bytes(bytes.len()).unwrap_or_default());
        let policy = Policy::draw(&self.catalogue, &mut choices);
        contexts::case(&self.catalogue, &policy, &mut choices)
    }

    /// A program that breaks exactly one rule. Consecutive indices go through all the rules.
    pub fn invalid(&self, seed: u64, index: u64) -> Option<Invalid> {
        invalid::case(self.catalogue.dialect, index, &mut Choices::new(&Stream::Invalid.bytes(seed, index)))
    }

    /// Every expression of up to this many operators (at most three), by operand types and kinds.
    pub fn enumeration(&self, operators: usize) -> Enumeration<'_> {
        Enumeration::new(&self.catalogue, operators.clamp(1, 3))
    }
}
