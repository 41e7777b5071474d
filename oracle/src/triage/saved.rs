//! The finding for a fault that shows in a user's own text: in a whole program, or in one that is right when it is
//! written afresh.
//!
//! The text is what is reduced, by lines.

use super::evidence::{self, Shown};
use super::{Triage, reproducer, subset};
use crate::cases::Saved;
use crate::common::Result;
use crate::common::text;
use crate::compiler::Compiler;
use crate::judge::{self, Fault, Mark, Reference};
use crate::observe;
use crate::record::Finding;
use crate::record::Kind;
use fortsmith_engine::{Case, Dialect, LineIndex, Runner};

/// The clause on how a statement is laid out in lines.
const LAYOUT_CLAUSE: &str = "3.3";
/// The clause on the order in which statements are executed, which stands for all that a whole program relies on.
const EXECUTION_CLAUSE: &str = "3.6";

/// Compilations that the reduction of one whole program may take, and the texts that the engine may be asked about.
const MOST_COMPILATIONS: usize = 120;
const MOST_TEXTS: usize = 2_000;

/// A reduced text that runs longer than this is not tried, since taking out a statement often makes a loop endless.
const MOST_OPERATIONS: u64 = 2_000_000;

const CAVEAT: &str = "It shows in the file's own text, and not when the program is written out afresh. Look first at \
                      how the compiler reads the lines.";

impl Triage<'_> {
    /// `None` if the fault does not show a second time.
    pub(crate) fn as_saved(
        &self,
        compiler: &Compiler,
        saved: &Saved,
        case: &Case,
        fault: &Fault,
    ) -> Result<Option<Finding>> {
        let dialect = case.program.dialect;
        let attempt = |lines: &[usize]| {
            let Some((saved, case)) = saved.with_lines(lines, dialect) else { return Ok(None) };
            Ok(fault_like(fault, compiler, &saved, &case)?.map(|fault| (saved, case, fault)))
        };
        let count = saved.listing.source().lines().count();
        let Some(mut smallest) = attempt(&(0..count).collect::<Vec<usize>>())? else { return Ok(None) };
        // Each try that hangs costs a time limit.
        let is_whole = case.program.is_whole();
        if is_whole && !fault.kind.is_hang() && fault.kind != Kind::Inaccurate {
            by_constructs(saved, dialect, &mut |lines| {
                Ok(attempt(lines)?.map(|smaller| smallest = smaller).is_some())
            })?;
        } else if !is_whole && !fault.kind.is_hang() {
            subset::fewest(count, None, &mut |lines| Ok(attempt(lines)?.map(|smaller| smallest = smaller).is_some()))?;
        }
        let (saved, case, fault) = smallest;
        let Ok(reference) = Reference::new(&case) else { return Ok(None) };
        // Nothing tells whether two whole programs show one fault, so each that reduces to another text has its own
        // cause.
        let place = if is_whole {
            format!("in-program-{}", text::digest(saved.listing.source()))
        } else {
            "as-saved".to_owned()
        };
        let (cause, is_free) = (format!("{}-{place}", fault.kind.name()), saved.listing.is_free());
        let mut found =
            super::finding(compiler, cause, super::severity(compiler, dialect, fault.kind), fault.kind, is_free);
        found.clause = dialect.cite(if is_whole { EXECUTION_CLAUSE } else { LAYOUT_CLAUSE }).to_owned();
        let reproducer = reproducer::as_saved(compiler, &saved, &reference, &fault, &found.clause)?;
        evidence::fill(&mut found, self.batch, &Shown { compiler, reference: &reference, fault: &fault }, reproducer);
        found.evidence.case = saved.listing.source().to_owned();
        if !is_whole {
            found.add_caveat(CAVEAT);
        } else if let Some(item) = fault.item.map(|item| &reference.outcomes[0].printed[item]) {
            let unit = case.program.units().nth(item.unit).unwrap_or(&case.program.main);
            found.expression = format!("{}, in {}", unit.scope(dialect).spell(item.expression), case.summary());
        }
        for other in self.others(compiler) {
            let observation = observe::saved::observe(other, &saved, &case, &reference.outcomes[0])?;
            let marks =
                reference.marks(other, &observation, 0, 0, true).map(|mark| judge::excused(mark, other, &saved, false));
            evidence::note_other(&mut found.evidence, other, &marks.collect::<Vec<Mark>>());
        }
        Ok(Some(found))
    }
}

/// Takes procedures, constructs and statements out of a whole program, for as long as it `shows_fault`.
fn by_constructs(saved: &Saved, dialect: Dialect, shows_fault: &mut dyn FnMut(&[usize]) -> Result<bool>) -> Result<()> {
    let (source, removals) = (saved.listing.source(), saved.listing.removals());
    let index = LineIndex::new(source);
    let is_code = |(_, line): &(usize, &str)| !line.trim().is_empty() && saved.form.comment(line).is_none();
    let mut kept: Vec<usize> = source.lines().enumerate().filter(is_code).map(|(place, _)| place).collect();
    let mut compilations = 0;
    // What was needed at first may no longer be, so each removal has a second turn.
    for removal in removals.iter().chain(removals).take(MOST_TEXTS) {
        let is_removed = |place: &usize| {
            removal
                .iter()
                .any(|bytes| (index.line_of(bytes.start)..=index.line_of(bytes.end - 1)).contains(&(place + 1)))
        };
        let fewer: Vec<usize> = kept.iter().copied().filter(|place| !is_removed(place)).collect();
        let is_valid = |(_, case): (Saved, Case)| {
            Runner::new(&case.program)
                .limited_to(MOST_OPERATIONS)
                .run(&[], &[])
                .is_ok_and(|outcome| outcome.halt.is_none_or(|halt| !halt.is_failure()))
        };
        if fewer.len() == kept.len() || !saved.with_lines(&fewer, dialect).is_some_and(is_valid) {
            continue;
        }
        if shows_fault(&fewer)? {
            kept = fewer;
        }
        compilations += 1;
        if compilations == MOST_COMPILATIONS {
            break;
        }
    }
    Ok(())
}

/// The first fault of the same kind that a text shows, and that nothing excuses.
fn fault_like(original: &Fault, compiler: &Compiler, saved: &Saved, case: &Case) -> Result<Option<Fault>> {
    let Some(reference) = Reference::new(case)
        .ok()
        .filter(|reference| case.program.is_whole() || !reference.outcomes[0].printed.is_empty())
    else {
        return Ok(None);
    };
    let observation = observe::saved::observe(compiler, saved, case, &reference.outcomes[0])?;
    let marks = reference.marks(compiler, &observation, 0, 0, true);
    let mut faults = marks.filter_map(|mark| judge::excused(mark, compiler, saved, false).fault());
    Ok(faults.find(|fault| fault.kind == original.kind))
}
