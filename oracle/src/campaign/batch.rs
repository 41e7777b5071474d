//! Takes one batch through every stage, for each compiler, and gives its part of the record.

use super::saved::SavedFiles;
use crate::cases::Batch;
use crate::cases::form::{Form, Formed};
use crate::common::Result;
use crate::compiler::{Compiler, Patience};
use crate::emit::{Entry, Packing};
use crate::judge::{self, Fault, Prepared, Tally};
use crate::observe::{self, Observation, Setting};
use crate::record::Summary;
use crate::triage::{self, Hit, Pattern, Triage};
use std::convert::identity;

/// How often entries that were deferred are compiled again, without those that resemble a failure.
const RETRIES: usize = 6;

/// Judges every compiler on a batch.
pub(crate) fn judge(batch: &Batch, triage: &Triage<'_>) -> Result<Summary> {
    let (mut prepared, mut dropped) = (Vec::new(), batch.dropped);
    for subject in &batch.subjects {
        match Prepared::new(subject) {
            Ok(one) if !subject.case.sets.is_empty() => prepared.push(one),
            unfit => {
                let reason = unfit.err().map_or("it has no operand set".to_owned(), |error| error.to_string());
                tracing::info!("dropped `{}`: {reason}", subject.case.summary());
                dropped += 1;
            }
        }
    }
    let mut summary = Summary {
        coverage: judge::coverage(&prepared),
        dropped,
        unjudged: batch.unjudged.clone(),
        ..Summary::default()
    };
    let saved = SavedFiles::observe(triage.compilers, &prepared)?;
    for compiler in triage.compilers {
        let mut part = judge_one(compiler, &prepared, &saved, triage)?;
        for case in &batch.invalid {
            let (record, fault) = observe::invalid::observe(compiler, case)?;
            let finding = fault.map(|kind| triage::on_invalid(compiler, case, kind, &record.message, triage.batch));
            part.compilers[0].add_invalid(record);
            part.merge(Summary { findings: finding.into_iter().collect(), ..Summary::default() });
        }
        triage.lay_blame(compiler, &mut part.findings)?;
        summary.merge(part);
    }
    saved.explain(&prepared, &mut summary)?;
    saved.point_at_culprits(&mut summary);
    Ok(summary)
}

fn judge_one<'b>(
    compiler: &'b Compiler,
    prepared: &[Prepared<'b>],
    saved: &SavedFiles<'b>,
    triage: &Triage<'_>,
) -> Result<Summary> {
    let mut tally = Tally::new(compiler, prepared.iter().map(|one| one.subject.expressions).sum());
    let mut findings = Vec::new();
    for one in prepared.iter().filter(|one| one.subject.case.program.is_whole()) {
        findings.extend(saved.judge((compiler, triage), &mut tally, one, (None, &mut []))?);
    }
    let all = prepared.iter().flat_map(|one| one.forms.iter().map(move |formed| (one, formed)));
    // Each hang costs many time limits, so generated cases like one that hung are not tried again.
    let hangs = triage.hangs_of(compiler);
    let (aside, mut pending): (Vec<_>, Vec<_>) = all.partition(|&(one, formed)| {
        one.subject.origin.is_none() && hangs.iter().any(|pattern| pattern.is_in(&formed.case))
    });
    for (one, formed) in aside {
        tracing::info!("set aside `{}`, which resembles a case that hung", formed.case.summary());
        tally.count(one, formed, &Observation::Deferred, &identity);
    }
    // Only neighbours with equally many sets can form a chain.
    pending.sort_by_key(|(_, formed)| (formed.form == Form::Written, formed.sets.len()));
    let mut rounds = vec![(pending, RETRIES)];
    while let Some((pending, retries)) = rounds.pop() {
        let entries: Vec<Entry<'_>> = pending
            .iter()
            .map(|(_, formed)| Entry { keeps_names: formed.form == Form::Written, ..Entry::whole(&formed.case) })
            .collect();
        let observed = observe::observe_packed(compiler, &entries, Patience::Full, Packing::Chained)?;
        let (mut hits, mut deferred): (Vec<Hit>, Vec<_>) = (Vec::new(), Vec::new());
        for (position, (&(one, formed), observation)) in pending.iter().zip(&observed.observations).enumerate() {
            if matches!(observation, Observation::Deferred) && retries > 0 {
                deferred.push((one, formed));
                continue;
            }
            let faults = tally.count(one, formed, observation, &identity);
            saved.note(one.subject, formed.form, observation);
            let mut own = hits_of(one, formed, (position, &observed.settings[position]), faults);
            findings.extend(saved.judge((compiler, triage), &mut tally, one, (Some(observation), &mut own))?);
            hits.append(&mut own);
        }
        let mut report = triage.findings(compiler, hits, &entries)?;
        tally.correct(&report.unconfirmed, report.unreduced);
        findings.append(&mut report.findings);
        for joint in &observed.joints {
            match triage.on_joint(compiler, joint, &entries)? {
                Some(found) => findings.push(found),
                None => tally.note_unconfirmed(),
            }
        }
        // What resembles a failure goes last, with no retry, so that it cannot hold up the rest.
        let (alike, others): (Vec<_>, Vec<_>) = deferred
            .into_iter()
            .partition(|(_, formed)| report.obstacles.iter().any(|pattern: &Pattern| pattern.is_in(&formed.case)));
        rounds
            .extend([(alike, 0), (others, retries.saturating_sub(1))].into_iter().filter(|round| !round.0.is_empty()));
    }
    let mut summary = Summary { compilers: vec![tally.finish()], ..Summary::default() };
    // Merging joins the findings that have one cause.
    summary.merge(Summary { findings, ..Summary::default() });
    Ok(summary)
}

/// One hit for each kind of fault of each item, on the first set that shows it.
fn hits_of(
    one: &Prepared<'_>,
    formed: &Formed<'_>,
    (position, setting): (usize, &Setting),
    faults: Vec<(usize, Fault, u64)>,
) -> Vec<Hit> {
    let mut hits: Vec<Hit> = Vec::new();
    for (run, fault, count) in faults {
        match hits.iter_mut().find(|hit| (hit.fault.place(), hit.fault.kind) == (fault.place(), fault.kind)) {
            Some(hit) => hit.count += count,
            None => hits.push(Hit {
                case: formed.case.narrowed(run),
                fault,
                count,
                origin: one.subject.origin.clone(),
                entry: (position, run),
                setting: setting.clone(),
            }),
        }
    }
    hits
}
