//! Puts hits down to known causes without reducing them.
//!
//! Two tests are made of each hit, and those of a whole batch share one compilation.
//!
//! 1. A *guess* must fail: a small part of the case, with the values that it had there, whose cause would have a known
//!    name. To hold the same operation is not enough, since another fault may need that operation too.
//! 2. The *remains* must not fail in that way: the case with that part cut out, and each operand that went with the part.
//!    If one does, the case holds another fault, and goes on without the known one.

use super::cause::Cause;
use super::grouping::{self, Group, Suspect};
use super::known::Known;
use super::reduce::{self, Reducer, Witness};
use super::{arrays, fragments, message};
use crate::cases::arrays::has_arrays;
use crate::common::Result;
use crate::compiler::Patience;
use crate::judge::Fault;

use fortsmith_engine::Case;

/// How many known causes are cut out of one case, before what is left of it is reduced.
const MOST_CUTS: usize = 3;

/// A suspect, and a part of its case that shows a known cause.
pub(super) struct Match {
    pub(super) suspect: Suspect,
    pub(super) part: Witness,
}

/// Adds to `groups` the suspects that known causes explain, and gives the others.
pub(super) fn recognise(
    reducer: &mut Reducer<'_>,
    known: &Known,
    mut suspects: Vec<Suspect>,
    groups: &mut Vec<Group>,
) -> Result<Vec<Suspect>> {
    let mut strangers = Vec::new();
    for _ in 0..MOST_CUTS {
        let guessed: Vec<Vec<Case>> = suspects.iter().map(|suspect| guesses(known, &suspect.witness)).collect();
        try_together(reducer, suspects.iter().map(|suspect| &suspect.witness).zip(&guessed))?;
        let mut matches = Vec::new();
        for (suspect, guesses) in suspects.into_iter().zip(guessed) {
            match first_familiar(reducer, known, &suspect.witness, guesses)? {
                Some(part) => matches.push(Match { suspect, part }),
                None => strangers.push(suspect),
            }
        }
        suspects = settle(reducer, known, matches, groups)?;
    }
    strangers.append(&mut suspects);
    Ok(strangers)
}

/// Makes the second test. Gives the suspects that fail without their known cause, with that cut out.
pub(super) fn settle(
    reducer: &mut Reducer<'_>,
    known: &Known,
    matches: Vec<Match>,
    groups: &mut Vec<Group>,
) -> Result<Vec<Suspect>> {
    let remains: Vec<Vec<Case>> = matches.iter().map(|own| remains(&own.suspect.witness, &own.part)).collect();
    let to_run = matches.iter().zip(&remains).filter(|(own, _)| !own.suspect.witness.fault.kind.stops_the_build());
    reducer.faults(&to_run.flat_map(|(_, own)| own).collect::<Vec<&Case>>(), Patience::Full)?;
    let mut still_failing = Vec::new();
    for (Match { suspect, part }, remains) in matches.into_iter().zip(remains) {
        let cause = known.cause_of(&part);
        let mut failing = remains.into_iter().map(|case| failing_alike(reducer, &suspect.witness, case));
        match failing.find_map(Result::transpose).transpose()? {
            Some(witness) => {
                tracing::info!("`{}` still fails without {}", witness.case.summary(), cause.name);
                still_failing.push(Suspect { witness, ..suspect });
            }
            None => {
                tracing::debug!("recognised {} in `{}`", cause.name, suspect.witness.case.summary());
                let is_reduced = fragments::is_small(&part.case);
                grouping::add(groups, Group { cause, witness: part, is_reduced, hits: suspect.hits });
            }
        }
    }
    Ok(still_failing)
}

/// The likeliest come first.
fn guesses(known: &Known, witness: &Witness) -> Vec<Case> {
    match witness.fault.kind.is_hang() {
        // Each guess that is right would cost a time limit.
        true => Vec::new(),
        false if has_arrays(&witness.case) => arrays::guesses(known, witness),
        false => fragments::guesses(known, witness),
    }
}

/// Fills the reducer's memory in one compilation: with each guess, and with the remains that the likeliest would leave.
fn try_together<'w>(
    reducer: &mut Reducer<'_>,
    guessed: impl Iterator<Item = (&'w Witness, &'w Vec<Case>)>,
) -> Result<()> {
    let (mut guesses, mut rests): (Vec<&Case>, Vec<Case>) = (Vec::new(), Vec::new());
    // A case that stops the compiler would spoil the source for all the others.
    for (whole, own) in guessed.filter(|(whole, _)| !whole.fault.kind.stops_the_build()) {
        guesses.extend(own);
        let supposed = own.first().map(|case| Witness { case: case.clone(), fault: whole.fault.clone() });
        rests.extend(supposed.iter().flat_map(|part| remains(whole, part)));
    }
    guesses.extend(&rests);
    reducer.faults(&guesses, Patience::Full).map(drop)
}

fn first_familiar(
    reducer: &mut Reducer<'_>,
    known: &Known,
    whole: &Witness,
    guesses: Vec<Case>,
) -> Result<Option<Witness>> {
    if message::complaint_of(&whole.fault).is_some() && known.is_familiar(whole) {
        return Ok(Some(whole.clone()));
    }
    for guess in guesses {
        if let Some(part) = failing_alike(reducer, whole, guess)?.filter(|part| known.is_familiar(part)) {
            return Ok(Some(part));
        }
    }
    Ok(None)
}

/// The case as a witness, if it has a fault that may stand for the original's.
pub(super) fn failing_alike(reducer: &mut Reducer<'_>, original: &Witness, case: Case) -> Result<Option<Witness>> {
    let fault = match original.fault.kind.stops_the_build() {
        true => reducer.build_fault(&case)?,
        false => reducer.faults(&[&case], Patience::Full)?.remove(0),
    };
    let is_alike: fn(&Fault, &Fault) -> bool =
        if has_arrays(&original.case) { arrays::is_alike } else { reduce::is_alike };
    Ok(fault.filter(|fault| is_alike(&original.fault, fault)).map(|fault| Witness { case, fault }))
}

/// All that a case holds besides the cause of its part. There is nothing if that cannot be cut out, or is not worth a try.
fn remains(whole: &Witness, part: &Witness) -> Vec<Case> {
    // A complaint does not say which operation it is about.
    if !whole.fault.kind.is_worth_telling_apart() || message::complaint_of(&whole.fault).is_some() {
        return Vec::new();
    }
    if has_arrays(&whole.case) {
        return arrays::besides_cause_of(whole, part);
    }
    let cause = Cause::of(part);
    let cut = cause.cut_out_of(&whole.case).filter(|cut| *cut != whole.case);
    cut.into_iter().chain(cause.beneath_it_in(&whole.case)).collect()
}
