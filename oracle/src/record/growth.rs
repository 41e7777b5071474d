//! How a run has gone over time: enough points to draw a curve, and no more however long it runs.

use super::{Severity, Summary};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A run that has this many points drops every other one.
const MOST_SAMPLES: usize = 120;

/// How far a run had got at one moment.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sample {
    /// The time that it had run for.
    pub seconds: f64,
    /// The expressions that each compiler had been given.
    pub expressions: u64,
    /// The distinct violations, counted as [`Summary::bugs`] does.
    pub violations: u64,
    /// The cells that had been tried, by the name of their sort.
    pub cells: BTreeMap<String, u64>,
}

impl Summary {
    /// Adds the present moment to the samples of a record that holds one run.
    pub(crate) fn sample(&mut self) {
        let sample = Sample {
            seconds: self.runs[0].seconds,
            expressions: self.compilers.first().map_or(0, |record| record.expressions),
            violations: self.bugs().iter().filter(|bug| bug[0].verdict == Severity::Violation).count() as u64,
            cells: self.cells.iter().map(|cells| (cells.name.clone(), cells.tried)).collect(),
        };
        add(&mut self.runs[0].samples, sample);
    }
}

/// The last point is always the newest. It gives way to the next unless it is far enough from the one before, so that
/// the points of a long run stay evenly spread.
fn add(samples: &mut Vec<Sample>, sample: Sample) {
    if let [.., before, last] = samples.as_slice()
        && last.seconds - before.seconds < last.seconds / MOST_SAMPLES as f64
    {
        samples.pop();
    }
    if samples.len() >= MOST_SAMPLES {
        let least_gap = 2.0 * sample.seconds / MOST_SAMPLES as f64;
        samples.dedup_by(|later, kept| later.seconds - kept.seconds <= least_gap);
    }
    samples.push(sample);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_run_keeps_few_points_all_along_it() {
        let mut samples = Vec::new();
        (1..=50_000).for_each(|second| add(&mut samples, Sample { seconds: second.into(), ..Sample::default() }));
        assert!(samples.len() <= MOST_SAMPLES);
        assert_eq!(samples.last().unwrap().seconds, 50_000.0);
        assert!(samples.windows(2).all(|pair| (1.0..2_500.0).contains(&(pair[1].seconds - pair[0].seconds))));
    }
}
