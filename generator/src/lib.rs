//! The generator of fortsmith: well-typed, well-defined Fortran cases.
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

mod arrays;
mod builder;
mod catalogue;
mod choices;
mod contexts;
mod exhaustive;
mod invalid;
mod policy;
mod sequence;
mod sets;
mod steering;
mod values;

use arbitrary::Unstructured;
use arrays::Arrays;
use catalogue::Catalogue;
use choices::{Choices, Odds, Stream};
use fortsmith_engine::{Case, Dialect};
use policy::Policy;
use sequence::{Place, Sequence};
use std::ops::Range;
use steering::{FeaturePairs, OperatorPairs};

pub use exhaustive::Enumeration;
pub use invalid::Invalid;
pub use sequence::Only;
pub use steering::Census;

/// How many consecutive cases form a group, and share one policy: one set of odds for every decision.
const CASES_PER_POLICY: u64 = 50;
/// The same for array cases. A run holds far fewer of those, and must meet as many policies as it can.
const CASES_PER_ARRAY_POLICY: u64 = 10;
/// How often a fuzzer's bytes choose each sort of case, where they may choose any.
const ARBITRARY_SORTS: [(Only, Odds); 3] = [(Only::Scalars, 1), (Only::Arrays, 2), (Only::Loops, 1)];
/// One group in this many holds nothing but the expressions that 6.6.3 and 6.6.4 discuss.
const SHAPES_EVERY: u64 = 10;
/// The first such group. It comes early, so that even a short run has one.
const FIRST_GROUP_OF_SHAPES: u64 = 1;
/// Of each ten groups, these hold cases that are aimed at cells, and not drawn by a policy. None is a group of shapes.
///
/// An aimed scalar case costs a fifth of what another does, so half of the cases take a sixth of the time.
const AIMED_SCALAR_GROUPS: &[u64] = &[2, 3, 5, 7, 8];
const AIMED_ARRAY_GROUPS: &[u64] = &[2, 5, 8];
const GROUPS_IN_A_ROUND: u64 = 10;

/// The most operators in an enumerated expression. Each one more multiplies their number many times over.
const MOST_ENUMERATED_OPERATORS: usize = 3;

/// Makes cases in one dialect.
pub struct Generator {
    catalogue: Catalogue,
    arrays: Arrays,
    sequence: Sequence,
    operator_pairs: OperatorPairs,
    feature_pairs: FeaturePairs,
}

impl Generator {
    /// Lists the dialect's operations.
    pub fn new(dialect: Dialect) -> Generator {
        let catalogue = Catalogue::new(dialect);
        let sequence = if dialect.holds_fortran_2018() { Sequence::All } else { Sequence::Only(Only::Scalars) };
        let (operator_pairs, feature_pairs) = (OperatorPairs::new(&catalogue), FeaturePairs::new());
        Generator { arrays: Arrays::new(&catalogue), catalogue, sequence, operator_pairs, feature_pairs }
    }

    /// A generator whose cases, valid, enumerated and invalid, are all of one sort. `None` if there are none such, as
    /// FORTRAN 77 has no array expressions.
    pub fn only(self, only: Only) -> Option<Generator> {
        self.sequence.holds(only).then_some(Generator { sequence: Sequence::Only(only), ..self })
    }

    /// Whether some of its cases hold arrays. Those take about ten times as long to compile.
    pub fn has_arrays(&self) -> bool {
        self.sequence != Sequence::Only(Only::Scalars)
    }

    /// The cases with these indices in the sequence of a seed.
    pub fn cases(&self, seed: u64, indices: Range<u64>) -> impl Iterator<Item = Case> {
        // A policy weighs every production, so it is drawn once for its group and not for each case.
        let (mut of_scalars, mut of_arrays, mut of_loops) = (None, None, None);
        indices.map(move |index| match self.sequence.place(index) {
            // Where no valid case holds a cell, one that is drawn by a policy takes its place.
            Place::Scalar(index) if let Some(case) = self.aimed_scalar(seed, index) => case,
            Place::Array(index) if let Some(case) = self.aimed_array(seed, index) => case,
            Place::Scalar(index) => {
                let policy = kept(&mut of_scalars, index / CASES_PER_POLICY, |group| self.policy(seed, group));
                contexts::case(&self.catalogue, policy, &mut Choices::new(&Stream::Case.bytes(seed, index)))
            }
            Place::Array(index) => {
                let policy = kept(&mut of_arrays, index / CASES_PER_ARRAY_POLICY, |group| {
                    arrays::Policy::draw(&self.catalogue, &mut Choices::new(&Stream::ArrayPolicy.bytes(seed, group)))
                });
                self.arrays.case(&self.catalogue, policy, &mut Choices::new(&Stream::ArrayCase.bytes(seed, index)))
            }
            Place::Loop(index) => {
                let policy = kept(&mut of_loops, index / CASES_PER_ARRAY_POLICY, |group| {
                    let bytes = Stream::LoopPolicy.bytes(seed, group);
                    arrays::Policy::draw_for_loops(&self.catalogue, &mut Choices::new(&bytes))
                });
                self.arrays.case(&self.catalogue, policy, &mut Choices::new(&Stream::LoopCase.bytes(seed, index)))
            }
        })
    }

    /// Whether the case at this index is aimed at one pair of operations, with just the constants that it has. To make
    /// constants of its other operands would be of little use, since a compiler folds one operation at a time.
    ///
    /// It is also true of the ordinary case that stands in for one whose pair no valid case holds.
    pub fn is_aimed_at_a_pair(&self, index: u64) -> bool {
        let is_aimed = |index: u64| number_if_aimed(index, CASES_PER_POLICY, AIMED_SCALAR_GROUPS).is_some();
        matches!(self.sequence.place(index), Place::Scalar(index) if is_aimed(index))
    }

    /// The cells that these cases hold: the combinations that a compiler's rules match on. There is one census for each
    /// sort of cell that this generator's cases can have.
    pub fn census(&self, cases: &[Case]) -> Vec<Census> {
        let of_arrays = self.has_arrays().then(|| self.feature_pairs.census(cases));
        [self.operator_pairs.census(&self.catalogue, cases)].into_iter().chain(of_arrays).collect()
    }

    /// The case that a fuzzer's bytes choose. Any bytes give one.
    pub fn arbitrary(&self, bytes: &mut Unstructured<'_>) -> Case {
        let mut choices = Choices::new(bytes.bytes(bytes.len()).unwrap_or_default());
        let sort = match self.sequence {
            Sequence::All => choices.by_odds(&ARBITRARY_SORTS),
            Sequence::Only(only) => only,
        };
        if sort != Only::Scalars {
            let draw = if sort == Only::Loops { arrays::Policy::draw_for_loops } else { arrays::Policy::draw };
            let policy = draw(&self.catalogue, &mut choices);
            return self.arrays.case(&self.catalogue, &policy, &mut choices);
        }
        let policy = Policy::draw(&self.catalogue, &mut choices);
        contexts::case(&self.catalogue, &policy, &mut choices)
    }

    /// A program that breaks exactly one rule. Consecutive indices go through all the rules.
    pub fn invalid(&self, seed: u64, index: u64) -> Option<Invalid> {
        let bytes = Stream::Invalid.bytes(seed, index);
        invalid::case(self.catalogue.dialect, self.sequence, index, &mut Choices::new(&bytes))
    }

    /// Every scalar expression of up to this many operators (at most three), by operand types and kinds; and then
    /// every argument form of each array function.
    pub fn enumeration(&self, operators: usize) -> Enumeration<'_> {
        Enumeration::new(&self.catalogue, &self.arrays, self.sequence, operators.clamp(1, MOST_ENUMERATED_OPERATORS))
    }

    fn aimed_scalar(&self, seed: u64, index: u64) -> Option<Case> {
        let number = number_if_aimed(index, CASES_PER_POLICY, AIMED_SCALAR_GROUPS)?;
        self.operator_pairs.case(&self.catalogue, (seed, number), &mut Choices::new(&Stream::Case.bytes(seed, index)))
    }

    fn aimed_array(&self, seed: u64, index: u64) -> Option<Case> {
        let number = number_if_aimed(index, CASES_PER_ARRAY_POLICY, AIMED_ARRAY_GROUPS)?;
        let bytes = Stream::ArrayCase.bytes(seed, index);
        self.feature_pairs.case((&self.catalogue, &self.arrays), (seed, number), &mut Choices::new(&bytes))
    }

    fn policy(&self, seed: u64, group: u64) -> Policy {
        let policy = Policy::draw(&self.catalogue, &mut Choices::new(&Stream::Policy.bytes(seed, group)));
        if group % SHAPES_EVERY == FIRST_GROUP_OF_SHAPES { policy.with_bare_shapes(&self.catalogue) } else { policy }
    }
}

/// How many aimed cases of its sort come before this one, if it is aimed.
fn number_if_aimed(index: u64, cases_per_group: u64, aimed_groups: &[u64]) -> Option<u64> {
    let group = index / cases_per_group;
    let turn = aimed_groups.iter().position(|&aimed| aimed == group % GROUPS_IN_A_ROUND)? as u64;
    let aimed_group = group / GROUPS_IN_A_ROUND * aimed_groups.len() as u64 + turn;
    Some(aimed_group * cases_per_group + index % cases_per_group)
}

/// The policy of a group. It is drawn unless the one that is kept was drawn for the same group.
fn kept<P>(kept: &mut Option<(u64, P)>, group: u64, draw: impl FnOnce(u64) -> P) -> &P {
    kept.take_if(|(drawn_for, _)| *drawn_for != group);
    &kept.get_or_insert_with(|| (group, draw(group))).1
}
