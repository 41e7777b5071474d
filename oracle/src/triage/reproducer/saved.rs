//! A reproducer in a user's own text: the faulty item goes to a routine that checks it, and all else stays.

use super::trial::Symptom;
use super::{Reproducer, checks};
use crate::cases::Saved;
use crate::common::Result;
use crate::compiler::Compiler;
use crate::judge::{Fault, Reference};
use crate::record::Kind;
use fortsmith_engine::{Dialect, Printed, ResultId};

pub(in crate::triage) fn as_saved(
    compiler: &Compiler,
    saved: &Saved,
    reference: &Reference<'_>,
    fault: &Fault,
    clause: &str,
) -> Result<Option<Reproducer>> {
    // The routine that checks has no explicit interface, so it could not see a shape.
    if fault.array.is_some() && fault.item.is_none() {
        return Ok(None);
    }
    let mut heading = super::heading_of(reference, fault, clause, true);
    let mut text = saved.listing.source().to_owned();
    if let Some(index) = fault.item {
        let (case, printed) = (reference.case, &reference.outcomes[0].printed);
        let (item, dialect) = (&printed[index], case.program.dialect);
        let is_faulty = |id: ResultId| id.first_occurrence() == item.id.first_occurrence();
        let is_start = |other: &&Printed<'_>| is_faulty(other.id) && other.id.element() == 0;
        let permitted = reference.judge(0, index).permitted(&case.sets[0], compiler.processor, true);
        // An array is associated with a vector, element by element.
        let mut tests: Vec<String> = fault.array.iter().map(|_| "DIMENSION R(*)".to_owned()).collect();
        let result = if fault.array.is_some() { format!("R({})", item.id.element() + 1) } else { "R".to_owned() };
        // A subprogram may print the item many times, each with a value of its own.
        if printed.iter().filter(is_start).count() > 1 {
            let turn = printed[..=index].iter().filter(is_start).count();
            tests.extend(["SAVE N", "DATA N /0/", "N = N+1", &format!("IF (N.NE.{turn}) RETURN")].map(str::to_owned));
        }
        let is_wrong = match item.value.text() {
            Some(right) if fault.kind == Kind::WrongType => format!("LEN(R).NE.{}", right.len()),
            _ => checks::is_outside(dialect, &result, &permitted),
        };
        tests.extend([format!("PRINT *, {result}"), format!("IF ({is_wrong}) {}", compiler.failure_statement())]);
        let routine = checks::routine("ZZCHK", dialect, &item.value, &tests);
        text = saved.listing.with_calls(None, &|id| is_faulty(id).then(|| "ZZCHK".to_owned())).trim_end().to_owned()
            + "\n";
        let needs_marks = saved.listing.is_free() && !dialect.holds_fortran_2018();
        text += &if needs_marks { Dialect::F2018.laid_out(routine) } else { routine };
    }
    if saved.listing.is_free() {
        heading.replace_range(..1, "!");
    }
    let symptom = Symptom::new(fault, &[reference.case], true, saved.listing.is_free());
    symptom.shown_by(compiler, saved.saving.laid_out(&(heading + &text)))
}
