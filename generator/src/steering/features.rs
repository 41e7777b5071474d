//! The cells of array cases: each pair of their features.

use super::{Census, Walk};
use crate::arrays::{Arrays, Feature, Policy};
use crate::catalogue::Catalogue;
use crate::choices::{Choices, Stream};
use fortsmith_engine::Case;

/// A case takes a hundred times as long to compile as to build, so many may be built in search of one that holds a pair.
const ATTEMPTS: u64 = 24;

/// Every pair of features, the earlier of the two first.
pub(crate) struct FeaturePairs {
    features: Vec<Feature>,
    pairs: Vec<(usize, usize)>,
}

impl FeaturePairs {
    pub(crate) fn new() -> FeaturePairs {
        let features: Vec<Feature> = Feature::all().collect();
        let pairs =
            (0..features.len()).flat_map(|first| (first + 1..features.len()).map(move |second| (first, second)));
        FeaturePairs { pairs: pairs.collect(), features }
    }

    /// A seed's aimed case of this number. `None` if no attempt held both features of its cell.
    pub(crate) fn case(
        &self,
        (catalogue, arrays): (&Catalogue, &Arrays),
        (seed, number): (u64, u64),
        choices: &mut Choices<'_>,
    ) -> Option<Case> {
        let (first, second) = self.pairs[Walk::new(self.pairs.len()).cell(seed, number)];
        let wanted = [self.features[first], self.features[second]];
        let mut policy = Policy::draw(catalogue, choices);
        wanted.iter().for_each(|feature| feature.stress(catalogue, &mut policy));
        let (holds_both, key) = (|case: &Case| wanted.iter().all(|feature| feature.is_in(case)), choices.bits());
        (0..ATTEMPTS).find_map(|attempt| {
            let bytes = Stream::ArrayCase.bytes(key, attempt);
            arrays.case_that(catalogue, &policy, &mut Choices::new(&bytes), &holds_both)
        })
    }

    pub(crate) fn census(&self, cases: &[Case]) -> Census {
        let mut held = Vec::new();
        for case in cases.iter().filter(|case| case.program.has_arrays()) {
            let has: Vec<bool> = self.features.iter().map(|feature| feature.is_in(case)).collect();
            held.extend((0..self.pairs.len()).filter(|&cell| has[self.pairs[cell].0] && has[self.pairs[cell].1]));
        }
        Census { name: "pairs of array features", cells: self.pairs.len(), held }
    }
}
