//! A survey runs a program over ranges, once for each path, and keeps what each path printed.

use super::latitude;
use crate::dialect::Extension;
use crate::doubt::Doubt;
use crate::number::Real;
use crate::range::{Interval, Processor, Range, Ranges, Taint, Tier};
use crate::run::Halt;
use crate::run::machine::Machine;
use crate::tree::{Program, ResultId, SymbolId};
use crate::value::Value;
use std::collections::HashMap;

/// What the runs on all paths found.
#[derive(Debug, Default)]
pub(super) struct Survey {
    paths: Vec<Path>,
    /// The most calls of each subprogram on any path.
    pub(super) most_calls: Vec<u32>,
    /// What is in doubt about any value, whether or not it reaches a result.
    pub(super) anywhere: Taint,
    /// Some value is subnormal, or underflows.
    pub(super) meets_underflow: bool,
    /// Why some paths were not followed to their ends, if that is so.
    pub(super) unfinished: Option<Doubt>,
}

#[derive(Debug)]
struct Path {
    /// Each result that it came to, with its range unless it has no bound.
    results: Vec<(ResultId, Option<Range>, Taint)>,
    /// The place of each among those.
    places: HashMap<ResultId, usize>,
    /// It ended by a statement that reports a failure.
    has_failed: bool,
    /// The shape and the length of each array that it printed.
    arrays: Vec<(Vec<usize>, usize)>,
    /// What is in doubt about the way that it took, and so about all its results.
    steering: Taint,
    /// Why it ended early. The results that it did not come to could be anything.
    failure: Option<Doubt>,
}

/// Beyond this many paths the survey gives up, and every result is in doubt.
const MOST_PATHS: usize = 64;

/// The operations on all the paths of a program that is not straight-line. One on ranges costs as much as dozens on
/// values, so this takes a few seconds.
const MOST_STEPS: u64 = 6_000_000;

impl Survey {
    pub(super) fn of(
        program: &Program,
        operands: &[SymbolId],
        values: &[Value],
        processor: Processor,
        tier: Tier,
        is_folded: bool,
    ) -> Survey {
        let mut processor = processor;
        processor.signs_zero &= program.dialect.has(Extension::Fortran2018);
        let mut ranges = Ranges::new(processor, tier, is_folded);
        ranges.is_fortran_2018 = program.dialect.has(Extension::Fortran2018);
        ranges.is_in_loops = program.has_loops();
        let mut machine = Machine::new(program, ranges);
        let is_budgeted = !program.is_straight_line();
        if is_budgeted {
            machine.most_steps = MOST_STEPS;
        }
        machine.latitude = latitude::of_values(program);
        let mut survey = Survey { most_calls: vec![0; program.subprograms.len()], ..Survey::default() };
        loop {
            let mut path = Path::follow(&mut machine, operands, values);
            for (most, calls) in survey.most_calls.iter_mut().zip(&machine.entries[1..]) {
                *most = (*most).max(*calls);
            }
            let has_more = machine.semantics.take_next_path();
            let has_no_time = is_budgeted && machine.steps.saturating_mul(2) > machine.most_steps;
            if is_budgeted {
                machine.most_steps = machine.most_steps.saturating_sub(machine.steps);
            }
            let gives_up = has_more && (survey.paths.len() + 1 == MOST_PATHS || has_no_time);
            survey.unfinished =
                path.failure.filter(|&doubt| doubt == Doubt::TooLong).or(gives_up.then_some(Doubt::TooManyPaths));
            path.steering.open = path.steering.open.or(gives_up.then_some(Doubt::TooManyPaths));
            let of_results = path.results.iter().map(|(_, _, taint)| *taint);
            of_results
                .chain([path.steering])
                .chain(path.failure.map(Taint::open))
                .for_each(|taint| survey.anywhere.join(taint));
            survey.paths.push(path);
            if gives_up || !has_more {
                break;
            }
        }
        survey.anywhere.join(machine.semantics.anywhere);
        survey.meets_underflow = machine.semantics.meets_underflow;
        survey
    }

    pub(super) fn ranges(&self, result: ResultId) -> impl Iterator<Item = &Range> {
        self.paths.iter().filter_map(move |path| path.find(result)?.1.as_ref())
    }

    pub(super) fn holds(&self, result: ResultId, value: &Value) -> bool {
        self.ranges(result).any(|range| range.contains(value))
    }

    /// Whether the value may be that of any result at all.
    pub(super) fn holds_anywhere(&self, value: &Value) -> bool {
        let mut ranges = self.paths.iter().flat_map(|path| &path.results).filter_map(|result| result.1.as_ref());
        !self.is_clear() || ranges.any(|range| range.contains(value))
    }

    /// Whether some range of a result fixes fewer than its two leading digits.
    pub(super) fn is_wide(&self, result: ResultId) -> bool {
        let is_wide = |range: &Range| {
            let area = range.rectangle();
            let width = |side: Interval| side.high - side.low;
            matches!(range, Range::Floating(_) | Range::Wholes(_))
                && width(area.re).max(width(area.im)) * Real::from(100.0) > area.magnitude()
        };
        self.ranges(result).any(is_wide)
    }

    /// What is in doubt about one result, on any path.
    pub(super) fn taint(&self, result: ResultId) -> Taint {
        let mut taint = Taint::default();
        for path in &self.paths {
            taint.join(path.find(result).map_or(Taint { open: path.failure, ..Taint::default() }, |(_, _, own)| *own));
            taint.join(path.steering);
        }
        taint
    }

    /// Why a processor might print other results than the strict run does, or in other places.
    pub(super) fn doubt_about_output(&self) -> Option<Doubt> {
        let steering = self.paths.iter().find_map(|path| path.steering.doubt().or(path.failure));
        let differs = |path: &Path| {
            !path.ids().eq(self.paths[0].ids())
                || path.arrays != self.paths[0].arrays
                || path.has_failed != self.paths[0].has_failed
        };
        steering.or(self.paths.iter().any(differs).then_some(Doubt::UncertainOutput))
    }

    /// Whether nothing at all comes near an end of a format or a domain.
    pub(super) fn is_clear(&self) -> bool {
        self.anywhere == Taint::default() && !self.meets_underflow
    }
}

impl Path {
    /// Runs the program, with the choices that the machine's semantics holds.
    fn follow(machine: &mut Machine<'_, Ranges>, operands: &[SymbolId], values: &[Value]) -> Path {
        let end = machine.run(operands, values);
        let ranges = &mut machine.semantics;
        let is_endless = end.as_ref().is_err_and(|error| error.is_endless());
        let reason = ranges.failure.unwrap_or(if is_endless { Doubt::TooLong } else { Doubt::Prohibited });
        let results = machine.printed.drain(..).map(|item| match item.datum {
            Ok(datum) => (item.id, Some(ranges.as_used(datum.range, item.expression.ty())), datum.taint),
            Err(_) => (item.id, None, Taint::open(reason)),
        });
        let results: Vec<(ResultId, Option<Range>, Taint)> = results.collect();
        let places = results.iter().enumerate().map(|(place, result)| (result.0, place)).collect();
        let mut steering = ranges.steering;
        steering.open = steering.open.or(machine.left_ascii.then_some(Doubt::Characters));
        let arrays = machine.arrays.iter().map(|array| (array.shape.clone(), array.length)).collect();
        let has_failed = machine.halt.as_ref().is_some_and(Halt::is_failure);
        Path { results, places, has_failed, arrays, steering, failure: end.is_err().then_some(reason) }
    }

    /// An array that has no bound is there only as its first element, which then stands for them all.
    fn find(&self, result: ResultId) -> Option<&(ResultId, Option<Range>, Taint)> {
        let first = ResultId { element: 0, ..result };
        let at = |id: ResultId| self.places.get(&id).map(|&place| &self.results[place]);
        at(result).or_else(|| at(first).filter(|(_, range, _)| range.is_none()))
    }

    fn ids(&self) -> impl Iterator<Item = ResultId> {
        self.results.iter().map(|(id, ..)| *id)
    }
}
