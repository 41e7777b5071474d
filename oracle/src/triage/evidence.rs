//! Confirms a reduced case by itself, and gathers what a maintainer needs to check it.

use super::confirm::Confirmer;
use super::reduce::{Reducer, Witness};
use super::reproducer::item::{self, Item};
use super::reproducer::{self, Company, Reproducer};
use super::{Hit, Triage, candidates, cause, tidying};
use crate::cases::features;
use crate::common::Result;
use crate::compiler::process::End;
use crate::compiler::{Compiler, GARBAGE, Patience};
use crate::emit::Entry;
use crate::judge::{Fault, Mark, Reference};
use crate::observe;
use crate::record::{Datum, Element, Evidence, Finding};
use fortsmith_engine::{Array, Case, Dialect, Role, Symbol, SymbolId, Value};

const NO_REPRODUCER: &str = "It showed twice in the harness's own source, but in no program that stands alone, so the \
                             harness's own code may be the cause.";
const UNREDUCED: &str =
    "The reduced case failed only in the harness's own source, so this is the case as it was found.";

/// A fault, the case that shows it, and the compiler that has it.
pub(super) struct Shown<'a> {
    pub(super) compiler: &'a Compiler,
    pub(super) reference: &'a Reference<'a>,
    pub(super) fault: &'a Fault,
}

/// Fills in the finding. False if the fault does not show again, alone or among its neighbours.
///
/// One that `is_old_news` keeps the values that it was found with, since nobody will report it again.
pub(super) fn describe(
    triage: &Triage<'_>,
    (reducer, confirmer): (&mut Reducer<'_>, &mut Confirmer<'_>),
    (witness, hit): (&Witness, &Hit),
    is_old_news: bool,
    finding: &mut Finding,
) -> Result<bool> {
    let compiler = reducer.compiler;
    let tidied = if is_old_news { witness.clone() } else { reducer.tidy(witness.clone())? };
    let mut witness = Witness { case: tidying::renamed(&tidied.case), fault: tidied.fault };
    // Seen once more under its final names, so that the forbidden form and the messages use them.
    let is_hang = witness.fault.kind.is_hang();
    let again = if is_hang {
        Some(witness.fault.clone())
    } else {
        mark(compiler, &witness.case)?.into_iter().find_map(Mark::fault)
    };
    let again = again.filter(|fault| fault.kind == witness.fault.kind);
    let mut others = marks_of_others(triage, compiler, &witness.case)?;
    let mut reproducer = None;
    if let Some(again) = &again {
        let is_steady = item::observed(again) == item::observed(&witness.fault);
        witness.fault = again.clone();
        reproducer = reproducer::alone(compiler, &right(&others, &witness.case), &witness, &finding.clause, is_steady)?;
    }
    // What a stray store hits depends on the layout of the storage, which is the harness's in each step of a reduction.
    // The case as it was found may still fail by itself, and is far shorter than the harness's source.
    if reproducer.is_none() && !is_hang && hit.case.program.has_arrays() {
        let found = Witness { case: hit.case.clone(), fault: hit.fault.clone() };
        let marks = marks_of_others(triage, compiler, &found.case)?;
        reproducer = reproducer::alone(compiler, &right(&marks, &found.case), &found, &finding.clause, true)?;
        if let Some(reproducer) = &mut reproducer {
            reproducer.caveats.push(UNREDUCED);
            (witness, others) = (found, marks);
        }
    }
    // The reduced case in the harness's source is still shorter than the case as it was found, among others.
    if reproducer.is_none() && !is_hang && again.is_some() {
        let company = Company::alone(&witness.case);
        reproducer =
            reproducer::among_neighbours(compiler, &company, &witness.fault, &finding.clause)?.map(|found| found.0);
    }
    if reproducer.is_none() && !is_hang {
        let company = confirmer.company(&hit.setting, Some(hit.entry.0), hit.entry.1);
        reproducer =
            reproducer::among_neighbours(compiler, &company, &hit.fault, &finding.clause)?.map(|found| found.0);
        if reproducer.is_some() || again.is_none() {
            witness = Witness { case: hit.case.clone(), fault: hit.fault.clone() };
            others = marks_of_others(triage, compiler, &witness.case)?;
        }
    }
    // A hang that no reproducer shows has been seen only once at the full time limit.
    // A program that ended well has not crashed: only the harness has failed to read what it wrote.
    let needs_a_reproducer = is_hang || witness.fault.detail.starts_with(&End::Exit(0).to_string());
    let is_confirmed =
        reproducer.is_some() || (!needs_a_reproducer && (again.is_some() || confirmer.shows_again(hit)?));
    let Some(reference) = Reference::new(&witness.case).ok().filter(|_| is_confirmed) else { return Ok(false) };
    let objectors = reproducer.as_ref().map(|found| found.objectors.clone()).unwrap_or_default();
    fill(finding, triage.batch, &Shown { compiler, reference: &reference, fault: &witness.fault }, reproducer);
    for (other, marks) in others.iter().filter(|entry| !objectors.contains(&entry.0.identity().command)) {
        note_other(&mut finding.evidence, other, marks);
    }
    Ok(true)
}

/// Gives a finding all its evidence but what other compilers do.
pub(super) fn fill(finding: &mut Finding, batch: u64, shown: &Shown<'_>, reproducer: Option<Reproducer>) {
    let Shown { compiler, reference, fault } = *shown;
    let (case, dialect) = (reference.case, reference.case.program.dialect);
    let operand = |(id, value): (SymbolId, Array)| {
        format!("{}={}", case.program.main.symbols[id.0].name, constant(dialect, &value))
    };
    let mut operands: Vec<String> = case.operand_values(0).into_iter().map(operand).collect();
    operands.extend(named_constants(case));
    operands.sort();
    let needs_filled_heap = reproducer.as_ref().is_some_and(|found| found.needs_filled_heap);
    let garbage =
        GARBAGE.iter().filter(|_| needs_filled_heap).map(|&(name, value)| (name.to_owned(), value.to_owned()));
    let (source, messages, own_caveats) = match reproducer {
        Some(found) => (found.source, found.messages, found.caveats),
        None => (String::new(), None, vec![NO_REPRODUCER]),
    };
    let (mark, format, clause) = (dialect.comment_mark(), crate::cases::FORMAT, &finding.clause);
    let heading = format!("{mark}case-format: {format}\n{mark}clause: {clause}\n{mark}dialect: {dialect}\n");
    finding.expression = case.summary();
    finding.evidence = Evidence {
        batch,
        dialect: dialect.to_string(),
        operands,
        operators: candidates::operators(case),
        features: features(case).into_iter().map(str::to_owned).collect(),
        traits: cause::traits(case),
        detail: messages.unwrap_or_else(|| fault.detail.clone()),
        source,
        case: heading + &case.source(0),
        command: match needs_filled_heap {
            true => compiler.reproduction_with_garbage(finding.reproducer_name()),
            false => compiler.reproduction(finding.reproducer_name()),
        },
        environment: garbage.collect(),
        version: compiler.identity().version.clone(),
        ..values(shown)
    };
    // The record has no other field for a ground of dispute, and a script must see it before it files a report.
    let general = [finding.dispute_by_rule(), compiler.waiver_explanation()];
    general.into_iter().flatten().chain(own_caveats).for_each(|caveat| finding.add_caveat(caveat));
}

/// What is right and what the compiler gave. Ranges and distances are those of one element: the wrong one.
fn values(&Shown { compiler, reference, fault }: &Shown<'_>) -> Evidence {
    let dialect = reference.case.program.dialect;
    let observed = item::observed(fault).map(|observed| whole_datum(dialect, &observed));
    let Some(item) = Item::telling(reference, fault) else { return Evidence { observed, ..Evidence::default() } };
    let offset = item.wrong_element(fault).or((item.right.rank() == 0).then_some(0));
    let pair = offset.map(|offset| &item.right.elements()[offset]).zip(fault.observed.as_ref());
    let permitted = offset.map(|offset| item.permitted(reference, compiler, offset)).unwrap_or_default();
    let element = offset.zip(pair).filter(|_| item.right.rank() > 0).map(|(offset, (strict, observed))| Element {
        subscripts: item::subscripts(item.right.shape(), offset),
        expected: datum(dialect, strict),
        observed: datum(dialect, observed),
    });
    Evidence {
        expected: Some(whole_datum(dialect, &item.right)),
        observed,
        element,
        permitted: permitted.iter().take(8).map(|(low, high)| (datum(dialect, low), datum(dialect, high))).collect(),
        ulps: pair.and_then(|(strict, observed)| ulps(strict, observed)),
        ..Evidence::default()
    }
}

/// The named constants of a case with arrays, as `NAME=DEFINITION`. A definition may be all that such a case computes.
fn named_constants(case: &Case) -> Vec<String> {
    let (program, main) = (&case.program, &case.program.main);
    let used = main.symbols.iter().zip(main.used()).filter(|entry| entry.1 && program.has_arrays());
    let defined = |(symbol, _): (&Symbol, bool)| match &symbol.role {
        Role::Constant { definition, .. } | Role::ArrayConstant { definition, .. } => {
            Some(format!("{}={}", symbol.name, program.scope().spell(definition)))
        }
        _ => None,
    };
    used.filter_map(defined).collect()
}

/// A value of any rank as a constant expression.
fn constant(dialect: Dialect, value: &Array) -> String {
    let elements = value.elements().iter().map(|element| dialect.spell(element)).collect::<Vec<String>>().join(",");
    match value.rank() {
        0 => elements,
        1 => format!("[{elements}]"),
        _ => format!("RESHAPE([{elements}],[{}])", item::listed(value.shape())),
    }
}

/// The distance of the farthest part in units in the last place, saturating.
fn ulps(strict: &Value, observed: &Value) -> Option<u64> {
    let distances = strict.parts().zip(observed.parts()).map(|(a, b)| a.ulps_from(b)).collect::<Option<Vec<u128>>>()?;
    distances.into_iter().max().map(|ulps| ulps.try_into().unwrap_or(u64::MAX))
}

/// Lists another compiler as right or as wrong, unless its marks say neither.
pub(super) fn note_other(evidence: &mut Evidence, other: &Compiler, marks: &[Mark]) {
    if conforms(marks) {
        evidence.right_under.push(other.identity().command.clone());
    } else if marks.iter().any(|mark| matches!(mark, Mark::Faulty(_))) {
        evidence.wrong_under.push(other.identity().command.clone());
    }
}

/// The compilers that claim a case's dialect, and get the case right.
fn right<'c>(others: &[(&'c Compiler, Vec<Mark>)], case: &Case) -> Vec<&'c Compiler> {
    let is_right = |(other, marks): &&(&Compiler, Vec<Mark>)| conforms(marks) && other.claims(case.program.dialect);
    others.iter().filter(is_right).map(|entry| entry.0).collect()
}

fn conforms(marks: &[Mark]) -> bool {
    marks.iter().all(|mark| matches!(mark, Mark::Exact | Mark::Permitted | Mark::CallOmitted))
}

fn marks_of_others<'t>(
    triage: &Triage<'t>,
    compiler: &Compiler,
    case: &Case,
) -> Result<Vec<(&'t Compiler, Vec<Mark>)>> {
    triage.others(compiler).map(|other| Ok((other, mark(other, case)?))).collect()
}

/// What a compiler does with a case by itself.
fn mark(compiler: &Compiler, case: &Case) -> Result<Vec<Mark>> {
    let observations =
        observe::observe(compiler, &[Entry { keeps_names: true, ..Entry::whole(case) }], Patience::Full)?;
    let mut marks: Vec<Mark> = Reference::new(case)
        .map(|reference| reference.marks(compiler, &observations[0], 0, 0, false).collect())
        .unwrap_or_default();
    marks.sort_by_key(|mark| if let Mark::Faulty(fault) = mark { Some(fault.kind) } else { None });
    Ok(marks)
}

/// An array has no bits of its own. Those of its wrong element are kept apart.
fn whole_datum(dialect: Dialect, value: &Array) -> Datum {
    match value.elements() {
        [scalar] if value.rank() == 0 => datum(dialect, scalar),
        _ => Datum {
            ty: value.type_name(),
            value: reproducer::shown(dialect, value),
            bits: String::new(),
            shape: value.shape().to_vec(),
        },
    }
}

fn datum(dialect: Dialect, value: &Value) -> Datum {
    let word = |bytes: &[u8]| bytes.iter().rev().map(|byte| format!("{byte:02X}")).collect::<String>();
    let bytes = value.to_bytes();
    let bits = match value {
        Value::Character(_) => bytes.iter().take(64).map(|byte| format!("{byte:02X}")).collect(),
        Value::Complex(_) => bytes.chunks(bytes.len() / 2).map(word).collect::<Vec<_>>().join(" "),
        _ => word(&bytes),
    };
    Datum { ty: value.type_name(), value: dialect.show(value), bits, shape: Vec::new() }
}
