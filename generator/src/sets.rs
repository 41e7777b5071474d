//! Further operand sets for a case. Compiling is the cost, so one expression is run on many.
//!
//! A candidate is a change to a set that is known to be valid, and is kept if the case is valid on it.

use crate::choices::Choices;
use crate::policy::Policy;
use crate::values::{self, Sort};
use fortsmith_engine::{Case, Exposure, Runner, Value};

const SETS: usize = 56;
const ATTEMPTS: usize = 100;
/// For each forbidden form: how many of the case's sets are tried, and how many more are drawn for it.
const EXPOSURE_TRIES: usize = 5;
const MOST_FORBIDDEN_FORMS: usize = 4;

/// `None` if the case is not valid on its first set.
pub(crate) fn fill(mut case: Case, policy: &Policy, choices: &mut Choices<'_>) -> Option<Case> {
    let mut runner = Runner::new(&case.program);
    let mut result = |values: &[Value]| {
        runner
            .run(&case.operands, values)
            .ok()
            .filter(|outcome| !outcome.at_edge)
            .and_then(|mut outcome| outcome.printed.pop())
            .map(|item| item.value)
    };
    let mut sets = vec![case.sets[0].clone()];
    let mut results = vec![result(&sets[0])?];
    for _ in 0..if case.operands.is_empty() { 0 } else { ATTEMPTS } {
        let candidate = changed(&sets, policy, choices);
        if let Some(value) = (!sets.contains(&candidate)).then(|| result(&candidate)).flatten() {
            sets.push(candidate);
            results.push(value);
        }
        if sets.len() == SETS {
            break;
        }
    }
    let exposure = Exposure::new(&case.program);
    let mut exposing = Vec::new();
    for (form, breach) in exposure.breaches().enumerate().take(MOST_FORBIDDEN_FORMS) {
        let exposes = |values: &[Value], strict: &Value| exposure.exposes(form, &case.operands, values, strict);
        let known = (0..sets.len().min(EXPOSURE_TRIES)).find(|&set| exposes(&sets[set], &results[set]));
        let found = known.or_else(|| {
            // Rounding shows when all the digits are in use, and truncation when integers are small.
            let mut draw = || {
                sets[0]
                    .iter()
                    .map(|old| values::draw(choices, old.ty(), old.length(), Sort::Ordinary))
                    .collect::<Vec<Value>>()
            };
            let (values, strict) = (0..EXPOSURE_TRIES).map(|_| draw()).find_map(|values| {
                result(&values).filter(|strict| exposes(&values, strict)).map(|strict| (values, strict))
            })?;
            sets.push(values);
            results.push(strict);
            Some(sets.len() - 1)
        });
        exposing.extend(found.map(|set| (set, breach)).filter(|entry| !exposing.contains(entry)));
    }
    (case.sets, case.exposing) = (sets, exposing);
    Some(case)
}

fn changed(sets: &[Vec<Value>], policy: &Policy, choices: &mut Choices<'_>) -> Vec<Value> {
    let count = sets[0].len();
    // The mixed form can use only the sets that agree with the first on its constants.
    let keeps_constants = count > 1 && choices.percent(35);
    let mut values = if keeps_constants { sets[0].clone() } else { sets[choices.below(sets.len())].clone() };
    let (chance, surely) = (choices.pick(&[100, 60, 0]), choices.below(count));
    let edges = if choices.percent(25) { 80 } else { policy.edges };
    for position in 0..count {
        let is_chosen =
            position == surely || (keeps_constants && position == (surely + 1) % count) || choices.percent(chance);
        if !is_chosen || (keeps_constants && Case::is_constant_when_mixed(position)) {
            continue;
        }
        let (old, other) = (&values[position], &values[choices.below(count)]);
        let near = choices.percent(22).then(|| values::near(choices, old, other)).flatten();
        let sort = if choices.percent(edges) {
            Sort::Edge
        } else {
            choices.pick(&[Sort::Ordinary, Sort::Ordinary, Sort::Ordinary, Sort::Identity])
        };
        values[position] = near.unwrap_or_else(|| values::draw(choices, old.ty(), old.length(), sort));
    }
    values
}
