//! How much of what the generator can write has been tried, and how that and the findings grew.
//!
//! A curve that has gone flat tells its reader that more of the same campaign is unlikely to find more.

use crate::text::number;
use fortsmith_oracle::record::{Run, Sample, Summary};
use serde::Serialize;

/// With fewer points than this, a curve would show nothing that its last figure does not.
const FEWEST_SAMPLES: usize = 4;

#[derive(Serialize)]
pub struct Growth<'a> {
    pub cells: Vec<CellsRow<'a>>,
    curves: Vec<Curve>,
    /// Whose curves they are, if the record has several runs.
    note: Option<String>,
}

#[derive(Serialize)]
pub struct CellsRow<'a> {
    pub name: &'a str,
    pub dialect: &'a str,
    pub tried: u64,
    pub total: u64,
    pub share: String,
}

/// One count against time.
#[derive(Serialize)]
struct Curve {
    title: String,
    /// The corners of its steps as `x,y`, in a square of 100 whose origin is at the top left.
    points: String,
    /// The ends of the two axes.
    top: String,
    end: String,
    /// What the picture says, for whoever cannot see it.
    caption: String,
}

impl<'a> Growth<'a> {
    pub fn new(summary: &'a Summary) -> Growth<'a> {
        let rows = summary.cells.iter().map(|cells| CellsRow {
            name: &cells.name,
            dialect: &cells.dialect,
            tried: cells.tried,
            total: cells.total,
            share: format!("{:.1}%", 100.0 * cells.tried as f64 / cells.total.max(1) as f64),
        });
        // Runs have no clock in common, so their curves cannot be added up.
        let drawable = summary.runs.iter().filter(|run| run.samples.len() >= FEWEST_SAMPLES);
        let longest = drawable.max_by(|a, b| a.seconds.total_cmp(&b.seconds));
        let curves = longest.map(curves).unwrap_or_default();
        let note = (summary.runs.len() > 1 && !curves.is_empty())
            .then(|| format!("The curves are those of the longest of the {} runs.", summary.runs.len()));
        Growth { cells: rows.collect(), curves, note }
    }
}

fn curves(run: &Run) -> Vec<Curve> {
    let of_cells = run.samples.last().into_iter().flat_map(|last| last.cells.keys()).map(|name| {
        Curve::new(format!("Tried: {name}"), &run.samples, &|sample| sample.cells.get(name).copied().unwrap_or(0))
    });
    let of_findings = Curve::new("Distinct violations".to_owned(), &run.samples, &|sample| sample.violations);
    std::iter::once(of_findings).chain(of_cells).collect()
}

impl Curve {
    fn new(title: String, samples: &[Sample], count: &dyn Fn(&Sample) -> u64) -> Curve {
        let end = samples.iter().map(|sample| sample.seconds).fold(f64::MIN_POSITIVE, f64::max);
        let top = samples.iter().map(count).max().unwrap_or(0).max(1);
        let (mut points, mut height) = ("0,100".to_owned(), 100.0);
        for sample in samples {
            let x = (100.0 * sample.seconds / end).clamp(0.0, 100.0);
            let y = 100.0 - 100.0 * count(sample) as f64 / top as f64;
            points += &format!(" {x:.1},{height:.1} {x:.1},{y:.1}");
            height = y;
        }
        let by = |seconds: f64| samples.iter().rfind(|sample| sample.seconds <= seconds).map_or(0, count);
        let caption = format!("{} at half time, and {} at the end.", number(by(end / 2.0)), number(by(end)));
        Curve { title, points, top: number(top), end: duration(end), caption }
    }
}

fn duration(seconds: f64) -> String {
    match seconds {
        ..120.0 => format!("{seconds:.0} s"),
        ..7_200.0 => format!("{:.0} min", seconds / 60.0),
        _ => format!("{:.1} h", seconds / 3_600.0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_curve_rises_in_steps_at_the_moments_of_its_samples() {
        let samples = [(60.0, 1), (100.0, 3), (240.0, 4)].map(|(seconds, violations)| {
            let mut sample = Sample::default();
            (sample.seconds, sample.violations) = (seconds, violations);
            sample
        });
        let curve = Curve::new(String::new(), &samples, &|sample| sample.violations);
        assert_eq!(curve.points, "0,100 25.0,100.0 25.0,75.0 41.7,75.0 41.7,25.0 100.0,25.0 100.0,0.0");
        assert_eq!((curve.caption.as_str(), curve.end.as_str()), ("3 at half time, and 4 at the end.", "4 min"));
    }
}
