//! A reproducer for a fault that needs other cases around it: the batch itself, cut down, with its input built in.

use super::Reproducer;
use super::trial::Symptom;
use crate::common::Result;
use crate::compiler::Compiler;
use crate::emit::{Entry, Packing, Replay};
use crate::judge::{Fault, Reference};
use crate::record::Kind;
use crate::triage::subset;
use fortsmith_engine::Case;

const NEEDS_FORTRAN_90: &str = "The reproducer holds a Fortran 90 module. It does not show the fault without one.";

/// Entries as they were compiled together when a fault showed.
pub(in crate::triage) struct Company<'a> {
    pub(in crate::triage) entries: Vec<Entry<'a>>,
    pub(in crate::triage) packing: Packing,
    /// The place of the faulty entry, unless the fault is that of all of them together.
    pub(in crate::triage) faulty: Option<usize>,
    /// The place of the set among each entry's sets.
    pub(in crate::triage) run: usize,
}

impl<'a> Company<'a> {
    /// A case with no neighbours, as the harness compiles it once it is reduced.
    pub(in crate::triage) fn alone(case: &'a Case) -> Company<'a> {
        let entries = vec![Entry { keeps_names: true, ..Entry::whole(case) }];
        Company { entries, packing: Packing::Shared, faulty: Some(0), run: 0 }
    }
}

/// A reproducer with as few of the entries as the fault needs, and their places.
pub(in crate::triage) fn among_neighbours(
    compiler: &Compiler,
    company: &Company<'_>,
    fault: &Fault,
    clause: &str,
) -> Result<Option<(Reproducer, Vec<usize>)>> {
    let first = &company.entries[company.faulty.unwrap_or(0)];
    let case = first.case.narrowed(first.sets.start + company.run);
    let Ok(reference) = Reference::new(&case) else { return Ok(None) };
    let heading = super::heading_of(&reference, fault, clause, true);
    let is_free_form = compiler.takes_free_form(case.program.dialect);
    let cases: Vec<_> = company.entries.iter().map(|entry| entry.case).collect();
    let symptom = Symptom::new(fault, &cases, true, is_free_form);
    // A generic name may be what the compiler trips over, and it alone tells a type. But it is not FORTRAN 77.
    let needs_generics = fault.kind == Kind::WrongType || is_free_form;
    let ways =
        [false, true].into_iter().filter(|&has| if has { compiler.support.has_generics } else { !needs_generics });
    for has_generics in ways {
        let attempt = |kept: &[usize]| {
            let entries: Vec<Entry<'_>> = kept.iter().map(|&place| company.entries[place].clone()).collect();
            let replay = Replay {
                entries: &entries,
                packing: company.packing,
                faulty: kept.iter().position(|&place| Some(place) == company.faulty).unwrap_or(0),
                run: company.run,
                wrong: fault.observed.as_ref().map(|wrong| (super::faulty_item(&reference, fault), wrong)),
                most_calls: (fault.kind == Kind::ExtraEvaluation).then(|| reference.outcomes[0].calls.iter().sum()),
                failure: compiler.failure_statement(),
            };
            symptom.shown_by(compiler, format!("{heading}{}", replay.source(&compiler.support, has_generics)))
        };
        let Some(mut found) = attempt(&(0..company.entries.len()).collect::<Vec<usize>>())? else { continue };
        let kept = subset::fewest(company.entries.len(), company.faulty, &mut |kept| {
            Ok(attempt(kept)?.map(|smaller| found = smaller).is_some())
        })?;
        found.caveats.extend((has_generics && !is_free_form).then_some(NEEDS_FORTRAN_90));
        return Ok(Some((found, kept)));
    }
    Ok(None)
}
