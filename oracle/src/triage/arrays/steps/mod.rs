//! The steps by which an array case gets simpler.
//!
//! A step is an edit that names its node by an id, so it can be made again after other steps, and remembered if it
//! failed. Each leads in one direction only, which is why a reduction ends, and why two hits of one bug meet.

mod extents;
mod forms;
mod loops;
mod operations;
mod procedures;
mod ranks;
mod siblings;
mod statements;
mod subscripts;
mod types;

pub(super) use operations::{StandIn, cut_out, operands_of, stand_in_at};
pub(super) use statements::{only_item, printing_instead, slice};

use super::draft::Draft;
use super::sketch::Sketch;
use std::rc::Rc;

/// What a step does, and two numbers that say to what.
pub(super) type Key = (&'static str, usize, usize);

type Edit = dyn Fn(&Draft) -> Option<Sketch>;

#[derive(Clone)]
pub(super) struct Step {
    pub(super) key: Key,
    edit: Rc<Edit>,
}

impl Step {
    /// The edit gives `None` if it finds nothing to change.
    fn new(key: Key, edit: impl Fn(&Draft) -> Option<Sketch> + 'static) -> Step {
        Step { key, edit: Rc::new(edit) }
    }

    /// The step that takes all of these that can be taken, one after another.
    fn together(name: &'static str, steps: Vec<Step>) -> Step {
        Step::new((name, 0, 0), move |draft| Some(take_all(draft, &steps)?.sketch))
    }

    /// `None` if the step does not apply, changes nothing, or leaves no valid case.
    pub(super) fn take(&self, draft: &Draft) -> Option<Draft> {
        let new = Draft::new((self.edit)(draft)?)?;
        let shown = |own: &Draft| (own.sketch.context, own.case.operands.len(), own.case.source(0));
        (new.size() < draft.size() || shown(&new) != shown(draft)).then_some(new)
    }
}

/// `None` if not one of the steps can be taken.
pub(super) fn take_all(draft: &Draft, steps: &[Step]) -> Option<Draft> {
    steps.iter().fold(None, |last, step| step.take(last.as_ref().unwrap_or(draft)).or(last))
}

/// The first stages of [`reducing`] only take parts away, and what is left computes what it did before.
pub(super) const STAGES_THAT_KEEP_VALUES: usize = 2;

/// The steps that may change a cause, the boldest first. `element` is the offset of the wrong element, if any is.
///
/// They come in stages. While one stage has work to do, the next would mostly edit what is about to go.
pub(super) fn reducing(draft: &Draft, element: usize) -> Vec<Vec<Step>> {
    let features = [
        ("take every reference's keywords and KIND", forms::spellings(draft)),
        ("drop every optional argument", operations::optional_arguments(draft)),
        ("make all data variables", forms::hiding(draft)),
        ("make all controls constants", forms::showing(draft)),
        ("take away every stride and vector subscript", subscripts::strides(draft)),
        ("make every lower bound 1", subscripts::lower_bounds(draft)),
    ];
    let mut bold = vec![ranks::to_scalars(element), forms::as_argument()];
    bold.extend(types::wholesale());
    bold.extend(ranks::wholesale());
    bold.extend(extents::filling());
    let mut fine = Vec::new();
    for (name, steps) in features {
        bold.push(Step::together(name, steps.clone()));
        fine.extend(steps);
    }
    // Most faults need few features, so several of these are likely to succeed at once.
    let all_at_once = Step::together("take away every feature", bold[1..].to_vec());
    bold.insert(1, all_at_once);
    fine.extend(subscripts::wholes(draft));
    fine.push(extents::levelling());
    fine.extend(ranks::singly(draft, element));
    fine.push(ranks::transposing());
    fine.extend(siblings::plainer(draft));
    fine.extend(types::singly(draft));
    fine.extend(forms::masks(draft));
    fine.extend(operations::stand_ins(draft));
    fine.extend(extents::shortening(draft));
    vec![
        [statements::items(draft), operations::hoists(draft), loops::over_all_trips(draft)].concat(),
        [procedures::simpler(draft), statements::simpler(draft), operations::cuts(draft), operations::simpler(draft)]
            .concat(),
        bold,
        fine,
    ]
}

/// The steps that only make a case easier to read.
pub(super) fn tidying(draft: &Draft) -> Vec<Vec<Step>> {
    vec![
        [
            extents::smaller(draft),
            loops::fewer_trips(draft),
            loops::shorter_arrays(draft),
            types::plainer_values(draft),
        ]
        .concat(),
    ]
}
