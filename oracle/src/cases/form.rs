//! The forms in which a case is compiled.
//!
//! A compiler has two evaluators, its constant folder and its generated code, and a fault in one seldom shows in
//! the other. A form decides which is used, by which operands the compiler is allowed to see.

use super::{Context, Subject, arrays};
use crate::common::text;
use fortsmith_engine::{Array, Case, Op, Role, Runner, Statement, Symbol, SymbolId, Value};
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Form {
    /// A user's own text, with only its output statements changed.
    Saved,
    /// A user's whole program, under its own names, written out afresh.
    Written,
    /// Operands that the compiler cannot see.
    Runtime,
    /// Every other operand is a constant.
    Mixed,
    /// Every operand is a constant.
    Folded,
    /// The operands, and the expression itself, are named constants (6.7, F2018 10.1.12).
    Parameter,
    /// Operands that the compiler cannot see, with each array as the item of an output statement.
    Output,
}

/// A case in one form.
pub(crate) struct Formed<'a> {
    pub(crate) form: Form,
    pub(crate) case: Cow<'a, Case>,
    /// For each of its sets, the set of the original that it stands for.
    pub(crate) sets: Vec<usize>,
}

impl Form {
    pub(crate) const ALL: [Form; 7] =
        [Form::Saved, Form::Written, Form::Runtime, Form::Mixed, Form::Folded, Form::Parameter, Form::Output];

    pub(crate) fn name(self) -> &'static str {
        ["saved", "written", "runtime", "mixed", "folded", "parameter", "output"][self as usize]
    }
}

/// The forms in which a subject is compiled, of those that are written from its tree.
///
/// The folded and the parameter form go through the same folder, so a generated case gets only one of the two. An entry
/// with arrays costs a compiler as much as fifty without, so a generated case with arrays gets its own form and just one
/// other. A hash of the case chooses.
pub(crate) fn forms_of(subject: &Subject) -> Vec<Formed<'_>> {
    /// Constants are met in three of the five, since the folder is a second implementation of every function.
    const CHOICES: [Form; 5] = [Form::Parameter, Form::Folded, Form::Mixed, Form::Folded, Form::Output];
    let case = &subject.case;
    if case.program.is_whole() {
        return Vec::new();
    }
    if subject.origin.is_some() {
        return forms(case, subject.is_as_written);
    }
    if subject.keeps_its_operands {
        return vec![own_form(case, false)];
    }
    if !arrays::has_arrays(case) {
        let foldable = foldable(case);
        let constant = if hash(case).is_multiple_of(2) {
            [Form::Parameter, Form::Folded]
        } else {
            [Form::Folded, Form::Parameter]
        };
        let constant = constant.into_iter().find_map(|form| other_form(case, &foldable, form));
        return [own_form(case, false)]
            .into_iter()
            .chain(other_form(case, &foldable, Form::Mixed))
            .chain(constant)
            .collect();
    }
    let (foldable, first) = (foldable(case), hash(case) % CHOICES.len());
    let mut choices = CHOICES.into_iter().cycle().skip(first).take(CHOICES.len());
    [own_form(case, false)].into_iter().chain(choices.find_map(|form| other_form(case, &foldable, form))).collect()
}

/// The case in each form that is written from its tree.
pub(crate) fn forms(case: &Case, is_as_written: bool) -> Vec<Formed<'_>> {
    let mut forms = vec![own_form(case, is_as_written)];
    if !is_as_written {
        let (foldable, others) = (foldable(case), [Form::Mixed, Form::Folded, Form::Parameter, Form::Output]);
        forms.extend(others.into_iter().filter_map(|form| other_form(case, &foldable, form)));
    }
    forms
}

fn own_form(case: &Case, is_as_written: bool) -> Formed<'_> {
    let form = match case.operands.is_empty() {
        _ if is_as_written => Form::Written,
        true => Form::Folded,
        false => Form::Runtime,
    };
    Formed { form, case: Cow::Borrowed(case), sets: (0..case.sets.len()).collect() }
}

/// `None` if the case has no such form, or none that differs from another.
fn other_form(case: &Case, foldable: &[bool], form: Form) -> Option<Formed<'static>> {
    match form {
        Form::Mixed => {
            let mut some = foldable.to_vec();
            for (ordinal, (_, places)) in arrays::operands(case).enumerate() {
                some[places].iter_mut().for_each(|can| *can &= Case::is_constant_when_mixed(ordinal));
            }
            (some != foldable).then(|| with_constants(case, &some, form))?
        }
        Form::Folded => with_constants(case, foldable, form),
        Form::Parameter => foldable.iter().all(|&can| can).then(|| as_parameter(case))?,
        Form::Output => as_output(case),
        Form::Saved | Form::Written | Form::Runtime => None,
    }
}

/// For each place in a set, whether its operand may be a constant.
fn foldable(case: &Case) -> Vec<bool> {
    let of_operand = |(id, places): (SymbolId, std::ops::Range<usize>)| {
        let has_constants = case.sets[0][places.clone()].iter().all(|value| case.program.dialect.has_constant(value));
        std::iter::repeat_n(has_constants && arrays::fits_a_statement(places.len()) && case.can_fold(id), places.len())
    };
    arrays::operands(case).flat_map(of_operand).collect()
}

/// A number that depends on the case alone, so that a seed always gives the same entries.
fn hash(case: &Case) -> usize {
    usize::from_str_radix(&text::digest(&case.summary()), 16).unwrap_or(0)
}

fn as_output(case: &Case) -> Option<Formed<'static>> {
    let main = &case.program.main;
    let mut items = main.parts().filter_map(|parts| parts.printed).flatten();
    items.find_map(|item| Context::OutputItem.written_length(case, main, item))?;
    let sets = (0..case.sets.len()).collect();
    Some(Formed { form: Form::Output, case: Cow::Owned(Context::OutputItem.given_to(case.clone())), sets })
}

/// The case in which the chosen operands are the constants of the first set.
///
/// An array becomes a named constant. In half of the cases, a constructor then stands for each reference to the whole.
fn with_constants(case: &Case, chosen: &[bool], form: Form) -> Option<Formed<'static>> {
    chosen.contains(&true).then_some(())?;
    let position =
        |id: SymbolId| case.operands.iter().position(|&operand| operand == id).filter(|&place| chosen[place]);
    let (mut named, mut literals) = (Cow::Borrowed(&case.program), Vec::new());
    if arrays::has_arrays(case) {
        literals = arrays::values(case, &|id| position(id).is_some());
        literals.extend(if form == Form::Folded { arrays::empty(case) } else { Vec::new() });
        named = Cow::Owned(arrays::named(&case.program, &literals)?);
        if hash(case).is_multiple_of(2) {
            literals.clear();
        }
    }
    let constant = |id: SymbolId| match arrays::is_array(case, id) {
        true => arrays::literal(&case.program, id, &literals.iter().find(|literal| literal.0 == id)?.1),
        false => case.program.scope().literal(&case.sets[0][position(id)?]),
    };
    let program = named.rewritten(&mut |node| if let Op::Name(id) = node.op() { constant(*id) } else { None });
    let log = |error: &_| tracing::info!("dropped the {} form of `{}`: {error}", form.name(), case.summary());
    let mut formed = Case::new(program.inspect_err(log).ok()?);
    let is_same = |a: &Value, b: &Value| a == b && a.parts().zip(b.parts()).all(|(a, b)| a.to_bits() == b.to_bits());
    let sets: Vec<usize> = (0..case.sets.len())
        .filter(|&set| {
            (0..chosen.len())
                .all(|position| !chosen[position] || is_same(&case.sets[set][position], &case.sets[0][position]))
        })
        .collect();
    let others = || (0..chosen.len()).filter(|&position| !chosen[position]);
    formed.operands = others().map(|position| case.operands[position]).collect();
    formed.sets = sets.iter().map(|&set| others().map(|position| case.sets[set][position].clone()).collect()).collect();
    Some(Formed { form, case: Cow::Owned(formed), sets })
}

/// The case in which the operands and the printed item are named constants, if the item can be one.
pub(crate) fn as_parameter(case: &Case) -> Option<Formed<'static>> {
    let main = &case.program.main;
    let [Statement::Print(items)] = main.body.as_slice() else { return None };
    let [item] = items.as_slice() else { return None };
    let mut named = Vec::new();
    if arrays::has_arrays(case) {
        named = [arrays::values(case, &|_| true), arrays::empty(case)].concat();
    }
    let is_constant = |id: SymbolId| {
        case.operands.contains(&id)
            || named.iter().any(|array| array.0 == id)
            || matches!(main.symbols[id.0].role, Role::Constant { .. } | Role::ArrayConstant { .. })
    };
    let fit = named.iter().all(|array| arrays::fits_a_statement(array.1.elements().len()));
    (fit && !item.operands().is_empty() && item.is_constant(&is_constant)).then_some(())?;
    let mut program = arrays::named(&case.program, &named)?;
    for (id, value) in case.operands.iter().zip(&case.sets[0]).filter(|operand| !arrays::is_array(case, *operand.0)) {
        program.main.symbols[id.0].role =
            Role::Constant { definition: program.scope().literal(value)?, value: value.clone() };
    }
    let log = |error: &_| tracing::info!("dropped the parameter form of `{}`: {error}", case.summary());
    let outcome = Runner::new(&program).run(&[], &[]).inspect_err(log).ok()?;
    let (name, definition) = (program.main.fresh_name(program.dialect.letter(item.ty())), item.clone());
    let mut values: Vec<Value> = outcome.printed.into_iter().map(|printed| printed.value).collect();
    let symbol = match outcome.arrays.last() {
        None => {
            let value = values.pop()?;
            Symbol::new(name, item.ty(), value.length(), Role::Constant { definition, value })
        }
        Some(array) => {
            let bounds: Vec<(i64, i64)> = array.shape.iter().map(|&extent| (1, extent as i64)).collect();
            let mut symbol = Symbol::array(name, item.ty(), array.length, &bounds);
            let value = Array::new(item.ty(), array.length, array.shape.clone(), values)?;
            symbol.role = Role::ArrayConstant { dimensions: symbol.dimensions().to_vec(), definition, value };
            symbol
        }
    };
    let result = program.main.declare(symbol);
    program.main.body = vec![Statement::Print(vec![program.scope().name(result).ok()?])];
    Some(Formed { form: Form::Parameter, case: Cow::Owned(Case::new(program)), sets: vec![0] })
}
