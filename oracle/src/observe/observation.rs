//! What came of compiling and running entries, and the source in which each was compiled.

use super::lacking::is_a_lack;
use crate::common::text;
use crate::compiler::{Compiler, Failure};
use crate::emit::{Output, Packing};
use fortsmith_engine::{Case, Dialect};
use std::rc::Rc;

/// What a compiler did with one entry.
#[derive(Clone, Debug)]
pub(crate) enum Observation {
    /// One result for each of the entry's sets.
    Ran(Vec<Ran>),
    /// With the compiler's messages or, if it is unsupported, with what the compiler lacks.
    Failed(Failure, String),
    /// Too many others had to be isolated first. The caller may try again without their like.
    Deferred,
}

impl Observation {
    /// What came of a case whose own build failed.
    pub(super) fn of_own_build(compiler: &Compiler, case: &Case, failure: Failure, messages: &str) -> Observation {
        let dialect = case.program.dialect;
        match failure {
            Failure::Rejection if dialect.holds_fortran_2018() && is_a_lack(failure, messages) => {
                Observation::Failed(Failure::Unsupported, "a routine in its library".to_owned())
            }
            _ => Observation::of_failure(compiler, dialect, failure, messages),
        }
    }

    pub(super) fn of_failure(compiler: &Compiler, dialect: Dialect, failure: Failure, messages: &str) -> Observation {
        match failure {
            // That an older compiler refuses a later standard is no news, and not worth reducing.
            Failure::Rejection if dialect.is_standard() && !compiler.claims(dialect) => {
                Observation::Failed(Failure::Unsupported, format!("{}, which it does not claim", dialect.name()))
            }
            Failure::Unsupported => {
                tracing::info!("unsupported by {}: {}", compiler.identity().command, text::excerpt(messages));
                let lack = compiler.lack_told(messages);
                Observation::Failed(
                    failure,
                    lack.unwrap_or_else(|| "something that it says it has not implemented".to_owned()),
                )
            }
            _ => Observation::Failed(failure, text::excerpt(messages)),
        }
    }
}

/// What the program did with one set.
#[derive(Clone, Debug)]
pub(crate) enum Ran {
    /// The numbers in `calls` are places in the case's list of subprograms.
    Output(Output),
    Crashed(String),
    Hung,
    /// Not run, because an earlier set of the entry hung or several crashed.
    Skipped,
}

/// Entries that were in one source file, by their places in the caller's list, and how they were packed.
///
/// A fault may need just that source. To look for it in any other is to lose it.
#[derive(Clone, Debug)]
pub(crate) struct Setting {
    pub(crate) places: Rc<[usize]>,
    pub(crate) packing: Packing,
}

/// A failure of several entries together, which none of them shows when they are taken apart.
pub(crate) struct Joint {
    pub(crate) setting: Setting,
    /// How the compiler failed; `None` if the program crashed.
    pub(crate) failure: Option<Failure>,
    pub(crate) messages: String,
    /// The place among each entry's sets of the one on which the program crashed.
    pub(crate) run: usize,
}

/// All that came of a list of entries.
pub(crate) struct Observed {
    /// For each entry.
    pub(crate) observations: Vec<Observation>,
    /// For each entry, the source that its observation came from.
    pub(crate) settings: Vec<Setting>,
    pub(crate) joints: Vec<Joint>,
}

impl Observed {
    /// This many entries, all deferred.
    pub(super) fn nothing(entries: usize, packing: Packing) -> Observed {
        Observed {
            observations: vec![Observation::Deferred; entries],
            settings: vec![Setting { places: Rc::new([]), packing }; entries],
            joints: Vec::new(),
        }
    }

    /// Keeps a failure of several entries, unless one of them, or a smaller group, has turned out to account for it.
    pub(super) fn note_if_joint(&mut self, joint: Joint) {
        let places = &joint.setting.places;
        let is_sound = |&place: &usize| match &self.observations[place] {
            Observation::Ran(runs) => joint.failure.is_some() || runs.iter().all(|ran| matches!(ran, Ran::Output(_))),
            Observation::Failed(..) | Observation::Deferred => false,
        };
        let is_within = |known: &Joint| places.contains(&known.setting.places[0]);
        if places.iter().all(is_sound) && !self.joints.iter().any(is_within) {
            tracing::info!("{} entries fail together, and none does by itself: {}", places.len(), joint.messages);
            self.joints.push(joint);
        }
    }
}
