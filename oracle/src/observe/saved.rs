//! What a compiler does with a user's program as it is saved. It is compiled by itself, with the user's flags alone.

use super::{Observation, Ran};
use crate::cases::Saved;
use crate::common::{Result, text};
use crate::compiler::process::End;
use crate::compiler::{Compiled, Compiler, Failure, Patience, Text};
use crate::emit::{self, Entry, Needs};
use fortsmith_engine::{Case, Halt, Outcome};

/// `outcome` is that of the reference.
pub(crate) fn observe(compiler: &Compiler, saved: &Saved, case: &Case, outcome: &Outcome<'_>) -> Result<Observation> {
    observe_as(compiler, saved, (case, outcome), false)
}

/// The same, with a record of each assignment of a floating-point value among the others.
pub(crate) fn trace(compiler: &Compiler, saved: &Saved, case: &Case, outcome: &Outcome<'_>) -> Result<Observation> {
    observe_as(compiler, saved, (case, outcome), true)
}

fn observe_as(
    compiler: &Compiler,
    saved: &Saved,
    (case, outcome): (&Case, &Outcome<'_>),
    is_traced: bool,
) -> Result<Observation> {
    let (support, dialect) = (&compiler.support, case.program.dialect);
    if let Some(lack) = compiler.lack_in(case).or_else(|| compiler.lack_in_text(dialect, saved.listing.source())) {
        return Ok(Observation::Failed(Failure::Unsupported, lack));
    }
    if let Some(item) = outcome.printed.iter().find(|item| !support.outputs.contains(&item.value.ty())) {
        return Ok(Observation::Failed(Failure::Unsupported, item.value.ty().to_string()));
    }
    if saved.listing.is_free() && !support.has_generics {
        return Ok(Observation::Failed(Failure::Unsupported, "free form".to_owned()));
    }
    let name = if saved.listing.is_free() { "saved.f90" } else { "saved.f" };
    let needs = Needs::of(&[Entry::whole(case)]);
    if needs.is_some()
        && let Some(lack) = compiler.lack_for_arrays(case)?
    {
        return Ok(Observation::Failed(Failure::Unsupported, lack));
    }
    let routines = match compiler.array_routines(needs.as_ref())? {
        Ok(routines) => routines,
        Err(lack) => return Ok(Observation::Failed(Failure::Unsupported, lack)),
    };
    let source = emit::saved(support, saved, needs.as_ref(), is_traced);
    let folder = match compiler.compile_with(&source, Text::Saved(name), &routines, Patience::Full)? {
        Compiled::Program(folder, _) => folder,
        Compiled::Failed(Failure::Hang, _) if !compiler.check_health()? => return Ok(Observation::Deferred),
        Compiled::Failed(Failure::Rejection, _)
            if let Some(ty) = compiler.type_behind_refusal(dialect, saved.listing.source()) =>
        {
            return Ok(Observation::Failed(Failure::Unsupported, ty.to_string()));
        }
        Compiled::Failed(failure, messages) => {
            compiler.check_room()?;
            return Ok(Observation::of_failure(compiler, dialect, failure, &messages));
        }
    };
    let finished = compiler.run(folder.path(), b"", 1, Patience::Full)?;
    // The status that goes with a code is the processor's affair (F2018 11.4).
    let is_meant_to_fail = outcome.halt.as_ref().is_some_and(Halt::is_failure);
    let has_ended = finished.succeeded() || (is_meant_to_fail && matches!(finished.end, End::Exit(_)));
    let ran = if finished.is_hung() {
        if let Some(lack) = compiler.lack_of_room(&Entry::whole(case)) {
            return Ok(Observation::Failed(Failure::Unsupported, lack));
        }
        if compiler.check_health()? { Ran::Hung } else { Ran::Skipped }
    } else if has_ended {
        let nothing = emit::Output { values: Vec::new(), arrays: Vec::new(), calls: None };
        Ran::Output(emit::read_whole_run(&finished.stdout, support.byte_order).unwrap_or(nothing))
    } else if is_meant_to_fail {
        // An abort need not write out what was waiting in a buffer.
        let output = emit::read_whole_run(&finished.stdout, support.byte_order);
        output.filter(|output| output.values.len() == outcome.printed.len()).map_or(Ran::Skipped, Ran::Output)
    } else {
        Ran::Crashed(text::excerpt(&finished.last_words()))
    };
    Ok(Observation::Ran(vec![ran]))
}
