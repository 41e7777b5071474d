//! The reproducer of a case with arrays: about ten lines of Fortran 2018 that check a shape and then the values.
//!
//! One is kept on the same three conditions as a scalar one. But many array faults leave storage unset, and give
//! whatever lay there. So the wrong value may differ, and the program may have to soil its storage first.

mod checks;
mod declarations;
mod draft;
mod layout;
mod program;
#[cfg(test)]
mod tests;

use super::trial::{self, Symptom};
use super::{Reproducer, item};
use crate::common::{Result, text};
use crate::compiler::process::{End, Finished};
use crate::compiler::{Compiled, Compiler, Patience, Text};
use crate::judge::{Fault, Reference};
use crate::record::{Kind, reproducer_name};
use checks::{Aspect, Check};
use fortsmith_engine::{Case, Dialect, Value};
use program::{Context, Recipe, Writer};

/// A failure that rests on garbage may be luck, so a program has to fail this many times running.
const RUNS: usize = 3;

/// The longest value that the comment at the top has room for.
const LONGEST_QUOTED: usize = 32;

const OTHER_VALUE: &str = "The wrong result is not always the same, as happens when storage is read before it is set.";
const SOILED: &str = "The reproducer first leaves other bits than zeros on the stack and the heap. It does not fail \
                      as a plain main program.";
const FILLED_HEAP: &str = "The reproducer fails only if the C library fills the heap, as glibc does under \
                           MALLOC_PERTURB_. That points to storage that is unset, or already freed.";

/// A reproducer that holds the case and nothing else. `right` are the other compilers that get the case right.
pub(super) fn alone(
    (compiler, right): (&Compiler, &[&Compiler]),
    (reference, fault): (&Reference<'_>, &Fault),
    clause: &str,
    is_steady: bool,
) -> Result<Option<Reproducer>> {
    let dialect = reference.case.program.dialect;
    let writer = compiler.takes_free_form(dialect).then(|| Writer::new(compiler, reference, fault)).flatten();
    let Some(writer) = writer else { return Ok(None) };
    let faulty = writer.checks.first().filter(|check| check.aspect != Aspect::Unknown);
    let what = writer.checks.last().map(|check| what_is_right(dialect, check));
    let heading = super::heading(dialect, clause, what, fault.kind, layout::WIDTH);
    let trial = Trial { compiler, case: reference.case, fault, faulty, is_steady };
    let (mut tried, mut best) = (Vec::new(), None::<Reproducer>);
    for recipe in writer.recipes() {
        let Some(body) = writer.program(recipe).filter(|body| !tried.contains(body)) else { continue };
        let source = format!("{heading}{body}");
        tried.push(body);
        // Once a program needs a filled heap, only one that soils its own can do better.
        if best.as_ref().is_some_and(|best| best.objectors.is_empty()) && !recipe.is_soiled {
            continue;
        }
        let Some(mut found) = trial.shown_by(recipe, source)? else { continue };
        if best.as_ref().is_some_and(|best| best.objectors.is_empty()) && found.needs_filled_heap {
            break;
        }
        if !writer.control(recipe).map_or(Ok(true), |control| trial::passes(compiler, dialect, &control))? {
            tracing::info!("passed over a reproducer that fails with the right value too:\n{}", found.source);
            continue;
        }
        found.ask(right, dialect)?;
        if found.objectors.is_empty() && !found.needs_filled_heap {
            return Ok(Some(found));
        }
        if best.is_none() || found.objectors.is_empty() {
            best = Some(found);
        }
    }
    Ok(best)
}

/// For the comment at the top. It leaves out what the compiler gives, which the program prints.
fn what_is_right(dialect: Dialect, check: &Check<'_>) -> String {
    let right = &check.item.right;
    let value = || {
        let (roughly, shown) = (if check.is_exact() { "" } else { "about " }, super::shown(dialect, right));
        if shown.len() <= LONGEST_QUOTED { format!("{roughly}{shown}") } else { "as it is checked below".to_owned() }
    };
    match check.aspect {
        Aspect::Rank => format!("the result should have rank {}", right.rank()),
        Aspect::Shape => format!("the result should have the shape [{}]", item::listed(right.shape())),
        Aspect::Kind => format!("the result should be {}", right.type_name()),
        Aspect::Length => format!("the result should have the length {}", right.length()),
        Aspect::Values => format!("the result should be {}", value()),
        Aspect::Unknown => format!("this is valid, and the result should be {}", value()),
    }
}

/// Tells whether a program fails in the way that was found.
struct Trial<'a> {
    compiler: &'a Compiler,
    case: &'a Case,
    fault: &'a Fault,
    faulty: Option<&'a Check<'a>>,
    is_steady: bool,
}

/// How well one run shows the fault, the worst first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    None,
    /// The same check fails, on another result.
    OtherValue,
    Same,
}

impl Trial<'_> {
    fn shown_by(&self, recipe: Recipe, source: String) -> Result<Option<Reproducer>> {
        let (compiler, kind) = (self.compiler, self.fault.kind);
        if kind.stops_the_build() || kind.is_hang() {
            return Symptom::new(self.fault, &[self.case], true, true).shown_by(compiler, source);
        }
        let Compiled::Program(folder, _) =
            compiler.compile(&source, Text::Alone(reproducer_name(true)), Patience::Full)?
        else {
            tracing::debug!("passed over a reproducer that does not compile:\n{source}");
            return Ok(None);
        };
        // In another context than the batch's, another wrong value may well be another bug.
        let is_lenient = !self.is_steady || recipe.context == Context::Passed || recipe.context.is_output();
        let least = if is_lenient { Likeness::OtherValue } else { Likeness::Same };
        for is_filled in [false, true] {
            let (mut worst, mut last_words) = (Likeness::Same, String::new());
            for _ in 0..RUNS {
                if worst >= least {
                    let finished = match is_filled {
                        true => compiler.run(folder.path(), b"", 1, Patience::Full)?,
                        false => compiler.run_plainly(folder.path())?,
                    };
                    (worst, last_words) = (worst.min(self.likeness(recipe, &finished)), finished.last_words());
                }
            }
            if worst >= least {
                let is_erratic = worst == Likeness::OtherValue || !self.is_steady;
                let caveats = [(recipe.is_soiled, SOILED), (is_filled, FILLED_HEAP), (is_erratic, OTHER_VALUE)];
                let messages = (kind == Kind::RunCrash).then(|| text::excerpt(&last_words));
                return Ok(Some(Reproducer {
                    caveats: caveats.into_iter().filter_map(|(holds, caveat)| holds.then_some(caveat)).collect(),
                    needs_filled_heap: is_filled,
                    ..Reproducer::new(source, messages)
                }));
            }
        }
        tracing::debug!("passed over a reproducer that does not show {} as it was found:\n{source}", kind.name());
        Ok(None)
    }

    fn likeness(&self, recipe: Recipe, finished: &Finished) -> Likeness {
        let same_if = |is_same: bool| if is_same { Likeness::Same } else { Likeness::None };
        if self.fault.kind == Kind::RunCrash {
            // Which signal a corrupted heap brings on is chance.
            let is_signal = matches!(finished.end, End::Signal(_)) && trial::signal(&self.fault.detail).is_some();
            // An error in the run-time library may have the same status as a check that fails.
            let (words, found) = (finished.last_words(), &self.fault.detail);
            let is_same_end =
                words.lines().next() == found.lines().next() && words.contains("STOP") == found.contains("STOP");
            return same_if(!finished.succeeded() && (is_signal || is_same_end));
        }
        let has_stopped = finished.failed_its_check();
        let (Some(check), Some(observed)) = (self.faulty, item::observed(self.fault)) else {
            return same_if(has_stopped);
        };
        let number = |number: usize| Value::Integer(fortsmith_engine::Width::Eight, number as i64);
        let printed: Vec<Value> = match check.aspect {
            _ if recipe.context == Context::Written => observed.elements().to_vec(),
            // It prints sizes in the processor's units.
            Aspect::Shape if recipe.context == Context::Recorded => Vec::new(),
            Aspect::Rank => vec![number(observed.rank())],
            Aspect::Shape => observed.shape().iter().copied().map(number).collect(),
            Aspect::Length => vec![number(observed.length())],
            Aspect::Values => observed.elements().to_vec(),
            // The processor numbers its kinds.
            Aspect::Kind | Aspect::Unknown => Vec::new(),
        };
        // What is at fault is printed just before its check, so a program that printed nothing stopped at another.
        match has_stopped && !finished.stdout.is_empty() {
            true if trial::ends_with(&finished.stdout, &printed) => Likeness::Same,
            true => Likeness::OtherValue,
            false => Likeness::None,
        }
    }
}
