//! Says of each item of a user's file that differs what each compiler gave, and what is to be made of that.

use super::marks::{Mark, Place, Reference};
use crate::cases::Saved;
use crate::cases::form::Form;
use crate::common::text;
use crate::compiler::Compiler;
use crate::observe::Observation;
use crate::record::{Difference, Given, Kind};
use fortsmith_engine::rewrite::Liberty;
use fortsmith_engine::{Permission, ResultId, Value};
use std::collections::BTreeMap;

/// Items of one file that are shown. The counts of the verdicts cover them all.
const MOST_ITEMS: usize = 10;

/// `observations` are of the case in this form, one for each compiler.
pub(crate) fn differences(
    reference: &Reference<'_>,
    saved: &Saved,
    compilers: &[Compiler],
    observations: &[Observation],
    form: Form,
) -> Vec<Difference> {
    let (printed, program) = (&reference.outcomes[0].printed, &reference.case.program);
    let is_folded = form != Form::Runtime;
    let mut by_value: BTreeMap<usize, Vec<(&Compiler, &Value, Mark)>> = BTreeMap::new();
    for (compiler, observation) in compilers.iter().zip(observations) {
        for judged in reference.judged(compiler, observation, (0, 0), is_folded) {
            if let (Place::Value(item), Some(observed)) = (judged.place, judged.observed) {
                by_value.entry(item).or_default().push((
                    compiler,
                    observed,
                    super::excused(judged.mark, compiler, saved, false),
                ));
            }
        }
    }
    by_value.retain(|&item, given| given.iter().any(|own| *own.1 != printed[item].value));
    let mut by_item: BTreeMap<ResultId, (usize, u64)> = BTreeMap::new();
    by_value.keys().for_each(|&item| by_item.entry(printed[item].id.first_occurrence()).or_insert((item, 0)).1 += 1);
    let mut firsts: Vec<(usize, u64)> = by_item.into_values().collect();
    firsts.sort_unstable();
    let difference = |(item, count): (usize, u64)| {
        let own = &printed[item];
        let (file, line) = saved.origins.place(own.expression.span().start as usize);
        let unit = program.units().nth(own.unit).unwrap_or(&program.main);
        let turn = printed[..=item]
            .iter()
            .filter(|earlier| earlier.id.first_occurrence() == own.id.first_occurrence())
            .count();
        Difference {
            file: file.to_owned(),
            line,
            expression: text::clipped(&unit.scope(program.dialect).spell(own.expression), 200),
            turn: turn as u64,
            count,
            strict: program.dialect.show(&own.value),
            is_at_run_time: !is_folded,
            given: by_value[&item]
                .iter()
                .map(|(compiler, observed, mark)| given(reference, (item, is_folded), compiler, observed, mark))
                .collect(),
        }
    };
    firsts.into_iter().take(MOST_ITEMS).map(difference).collect()
}

fn given(
    reference: &Reference<'_>,
    (item, is_folded): (usize, bool),
    compiler: &Compiler,
    observed: &Value,
    mark: &Mark,
) -> Given {
    let dialect = reference.case.program.dialect;
    let judge = || reference.judge(0, item);
    let span = |low: &Value, high: &Value| {
        if low == high { dialect.show(low) } else { format!("{} to {}", dialect.show(low), dialect.show(high)) }
    };
    let permitted = || {
        judge()
            .permitted(&reference.case.sets[0], compiler.processor, is_folded)
            .iter()
            .take(4)
            .map(|(low, high)| span(low, high))
            .collect::<Vec<String>>()
            .join(", ")
    };
    let (verdict, reason) = match mark {
        Mark::Exact | Mark::CallOmitted => ("exact", String::new()),
        Mark::Permitted => (
            "permitted",
            match judge().permission(&reference.case.sets[0], observed, compiler.processor, is_folded) {
                Some(Permission::Form(Liberty::FusedMultiplyAdd, _)) => {
                    format!("a fused multiply-add gives these bits (clause {})", dialect.cite("6.6.4"))
                }
                Some(Permission::Form(Liberty::Formula, _)) => {
                    "the defining formula of an operation gives these bits".to_owned()
                }
                Some(Permission::Form(_, form)) => {
                    format!("an equivalent form gives these bits: {form} (clause {})", dialect.cite("6.6.4"))
                }
                Some(Permission::Bound(low, high)) => {
                    format!("rounding and equivalent forms may give {}", span(&low, &high))
                }
                _ => String::new(),
            },
        ),
        Mark::Undecided(reason) => ("undecided", reason.words().1.to_owned()),
        Mark::Unsupported | Mark::SetAside => ("undecided", "it was not judged".to_owned()),
        Mark::Faulty(fault) if fault.kind == Kind::Inaccurate => {
            ("inaccurate", format!("it lies outside {}, but the standard sets no accuracy", permitted()))
        }
        Mark::Faulty(fault) => {
            let reason = if fault.detail.is_empty() {
                format!("the standard permits only {}", permitted())
            } else {
                fault.detail.clone()
            };
            (if compiler.claims(dialect) { "violation" } else { "differs" }, reason)
        }
    };
    Given {
        compiler: compiler.identity().command.clone(),
        value: text::clipped(&dialect.show(observed), 200),
        verdict: verdict.to_owned(),
        reason,
    }
}
