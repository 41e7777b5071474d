//! Writes a reduced case as a program that checks itself, with no statement beyond the case's dialect.
//!
//! A fault may show only if the optimiser cannot see the operands, or only where the value is an argument. A
//! *recipe* is one choice of each.

use super::checks::{self, Scratch, TypeCheck};
use crate::compiler::Compiler;
use crate::judge::{Fault, Reference};
use crate::record::Kind;
use fortsmith_engine::{Case, Dialect, Expr, Printed, SymbolId, Unit, UnitText, Value};

/// How the operands get their values.
#[derive(Clone, Copy, PartialEq)]
enum Operands {
    Assigned,
    /// Read from an internal file, so that an optimiser cannot fold them.
    Read,
    /// The same, and in a common block, where a batch has them.
    Common,
}

/// What is done with the faulty item.
#[derive(Clone, Copy, PartialEq)]
enum Use {
    /// It is printed, and checked where it is if it is a variable.
    Printed,
    Assigned,
    Passed,
    Typed(TypeCheck),
}

#[derive(Clone, Copy)]
pub(super) struct Recipe {
    how: Use,
    operands: Operands,
    /// Functions are declared and counted as in a batch: with EXTERNAL statements, and in a common block. LFortran calls
    /// a function otherwise if it is declared so, and does not keep a saved count.
    is_like_a_batch: bool,
}

impl Recipe {
    /// From the plainest up.
    pub(super) fn all() -> impl Iterator<Item = Recipe> {
        let typed = [TypeCheck::Kind, TypeCheck::Operation, TypeCheck::Record, TypeCheck::Bytes].map(Use::Typed);
        let uses = [Use::Printed, Use::Assigned, Use::Passed].into_iter().chain(typed);
        let ways =
            uses.flat_map(|how| [Operands::Assigned, Operands::Read, Operands::Common].map(|given| (how, given)));
        let recipes =
            move |is_like_a_batch| ways.clone().map(move |(how, operands)| Recipe { how, operands, is_like_a_batch });
        [false, true].into_iter().flat_map(recipes)
    }
}

pub(super) struct Writer<'a> {
    reference: &'a Reference<'a>,
    case: &'a Case,
    dialect: Dialect,
    fault: &'a Fault,
    /// The statement that ends the program with a status other than zero.
    failure: &'a str,
    /// The item to check, or to use in the way of the recipe.
    item: Option<&'a Printed<'a>>,
    /// Its permitted results, if its value is at fault.
    permitted: Option<Vec<(Value, Value)>>,
}

impl<'a> Writer<'a> {
    pub(super) fn new(compiler: &'a Compiler, reference: &'a Reference<'a>, fault: &'a Fault) -> Writer<'a> {
        let (case, index) = (reference.case, super::faulty_item(reference, fault));
        let item = reference.outcomes[0].printed.get(index).filter(|item| item.unit == 0);
        let is_of_value = fault.observed.is_some() && item.is_some();
        Writer {
            reference,
            case,
            dialect: case.program.dialect,
            fault,
            failure: compiler.failure_statement(),
            item,
            permitted: is_of_value
                .then(|| reference.judge(0, index).permitted(&case.sets[0], compiler.processor, false)),
        }
    }

    /// `None` if the recipe does not suit the fault.
    pub(super) fn program(&self, Recipe { how, operands, is_like_a_batch }: Recipe) -> Option<String> {
        let main = &self.case.program.main;
        let names = |id: SymbolId| self.dialect.own_name(&main.symbols[id.0].name);
        let global = |name: &str| self.dialect.own_name(name).into_owned();
        let mut text = main.declarations(self.dialect, &main.used(), &names, &global);
        self.give_operands(&mut text, operands)?;
        let (checks, routine) = match self.item {
            Some(item) => self.use_item(&mut text, how, &item.expression.spelled(self.dialect, &names))?,
            None if how == Use::Printed && self.fault.observed.is_none() => Default::default(),
            None => return None,
        };
        let one = |item: &Expr| match self.item {
            Some(own) if std::ptr::eq(own.expression, item) => checks.clone(),
            _ => vec![format!("PRINT *, {}", item.spelled(self.dialect, &names))],
        };
        let print = |items: &[Expr]| items.iter().flat_map(one).collect();
        let body = main.body.iter().flat_map(|statement| statement.text(self.dialect, &names, &global, "STOP", &print));
        text.body.extend(body);
        // A name with a digit in it cannot be that of a vendor's own intrinsic, so it needs no EXTERNAL statement.
        text.specifications.retain(|line| {
            line.strip_prefix("EXTERNAL ").is_none_or(|name| {
                is_like_a_batch
                    || fortsmith_engine::Intrinsic::named(name).is_some()
                    || !name.contains(|c: char| c.is_ascii_digit())
            })
        });
        if is_like_a_batch && self.fault.kind == Kind::ExtraEvaluation {
            checks::start_common_count(&mut text);
        }
        let units = self.case.program.subprograms.iter().zip(&self.reference.outcomes[0].calls);
        let subprograms: String = units.map(|(unit, &calls)| self.subprogram(unit, calls, is_like_a_batch)).collect();
        Some(main.source_with(self.dialect, &text) + &subprograms + &routine)
    }

    /// All that the recipe adds to the case, around the right value as a constant. It must pass.
    pub(super) fn control(&self, Recipe { how, operands, .. }: Recipe) -> Option<String> {
        let main = &self.case.program.main;
        let names = |id: SymbolId| self.dialect.own_name(&main.symbols[id.0].name);
        let global = |name: &str| self.dialect.own_name(name).into_owned();
        let is_operand: Vec<bool> =
            (0..main.symbols.len()).map(|id| self.case.operands.contains(&SymbolId(id))).collect();
        let mut text = main.declarations(self.dialect, &is_operand, &names, &global);
        self.give_operands(&mut text, operands)?;
        let right = self.item.map(|item| &item.value).filter(|value| self.dialect.has_constant(value))?;
        let how = if how == Use::Printed && self.permitted.is_some() { Use::Assigned } else { how };
        let (checks, routine) = self.use_item(&mut text, how, &self.dialect.spell(right))?;
        text.body.extend(checks);
        Some(main.source_with(self.dialect, &text) + &routine)
    }

    /// The statements that stand for the output of the item, and any subroutine that they call.
    fn use_item(&self, text: &mut UnitText, how: Use, item: &str) -> Option<(Vec<String>, String)> {
        let Printed { expression, value: strict, .. } = self.item?;
        let show = |name: &str| {
            let test = self.permitted.as_ref().map(|permitted| checks::is_outside(self.dialect, name, permitted));
            let test = test.map(|test| format!("IF ({test}) {}", self.failure));
            [format!("PRINT *, {name}")].into_iter().chain(test).collect::<Vec<String>>()
        };
        let is_variable = expression.operands().is_empty() && expression.symbol().is_some();
        let result = self.free_name(if strict.ty().is_integer() { "N" } else { "R" });
        let statements = match how {
            Use::Typed(check) if self.fault.kind == Kind::WrongType => {
                let scratch = Scratch { result, marker: self.free_name("MARK") };
                let types = (strict, self.fault.observed.as_ref()?);
                let (holder, tests) = check.statements(self.dialect, item, types, &scratch, self.failure)?;
                text.types.extend(holder.map(|holder| (holder, scratch.result)));
                [vec![format!("PRINT *, {item}")], tests].concat()
            }
            Use::Typed(_) => return None,
            _ if self.fault.kind == Kind::WrongType => return None,
            Use::Printed if is_variable || self.permitted.is_none() => show(item),
            Use::Printed => return None,
            Use::Assigned => {
                let is_implied = strict.ty() == self.dialect.implicit_type(&result);
                text.types.extend((!is_implied).then(|| (checks::declaration(self.dialect, strict), result.clone())));
                [vec![format!("{result} = {item}")], show(&result)].concat()
            }
            Use::Passed => {
                let name = self.free_name("CHECK");
                let routine = checks::routine(&name, self.dialect, strict, &show("R"));
                return Some((vec![format!("CALL {name}({item})")], routine));
            }
        };
        Some((statements, String::new()))
    }

    /// The stem, or the stem with a number, such that the case has no such name.
    fn free_name(&self, stem: &str) -> String {
        let (program, used) = (&self.case.program, self.case.program.main.used());
        let is_free = |name: &String| {
            program.main.symbols.iter().zip(&used).all(|(symbol, used)| !used || symbol.name != *name)
                && program.units().all(|unit| unit.name != *name && unit.commons.iter().all(|block| block.0 != *name))
        };
        let numbered = (1..).map(|number| format!("{stem}{number}"));
        std::iter::once(stem.to_owned()).chain(numbered).find(is_free).unwrap_or_default()
    }

    /// A function counts its calls, if their number is the fault.
    fn subprogram(&self, unit: &Unit, calls: u32, counts_in_common: bool) -> String {
        let mut text = unit.text(self.dialect);
        let all_calls = self.reference.outcomes[0].calls.iter().sum();
        match (self.fault.kind, counts_in_common) {
            (Kind::ExtraEvaluation, false) => checks::count_calls(unit, &mut text, calls, self.failure),
            (Kind::ExtraEvaluation, true) => checks::count_in_common(&mut text, all_calls, self.failure),
            _ => {}
        }
        unit.source_with(self.dialect, &text)
    }

    fn give_operands(&self, text: &mut UnitText, operands: Operands) -> Option<()> {
        let name = |id: &SymbolId| self.dialect.own_name(&self.case.program.main.symbols[id.0].name);
        let names: Vec<_> = self.case.operands.iter().map(name).collect();
        let mut given: Vec<(&str, &Value)> = names.iter().map(AsRef::as_ref).zip(&self.case.sets[0]).collect();
        given.sort_by_key(|entry| entry.0);
        let is_read = |value: &Value| {
            // An input field cannot be empty.
            operands != Operands::Assigned
                && value.length() > 0
                && (value.text().is_none() || self.dialect.has_constant(value))
        };
        let (read, assigned): (Vec<_>, Vec<_>) = given.into_iter().partition(|entry| is_read(entry.1));
        text.body = assigned.iter().map(|(name, value)| format!("{name} = {}", self.dialect.spell(value))).collect();
        if read.is_empty() {
            return (operands == Operands::Assigned).then_some(());
        }
        let list = |entries: &[(&str, &Value)]| entries.iter().map(|entry| entry.0).collect::<Vec<_>>().join(", ");
        if operands == Operands::Common {
            // A common block may not hold strings and numbers together (8.3.1).
            let numbers: Vec<_> = read.iter().copied().filter(|entry| entry.1.text().is_none()).collect();
            let block = (!numbers.is_empty()).then(|| self.free_name("GIVEN"))?;
            text.specifications.push(format!("COMMON /{block}/ {}", list(&numbers)));
        }
        // FORTRAN 77 has no list-directed input from an internal file (12.2.5.2), so each field gets its width.
        let (descriptors, fields): (Vec<String>, Vec<String>) =
            read.iter().flat_map(|entry| fields(self.dialect, entry.1)).unzip();
        let (line, input) = (fields.concat(), self.free_name("INPUT"));
        text.types.insert(0, (self.dialect.string_declaration(Some(line.len())), input.clone()));
        text.body.push(format!("{input} = '{}'", line.replace('\'', "''")));
        text.body.push(format!("READ ({input},'({})') {}", descriptors.join(","), list(&read)));
        Some(())
    }
}

/// The edit descriptor and the text of each input field that a value takes.
fn fields(dialect: Dialect, value: &Value) -> Vec<(String, String)> {
    let field = |letter: char, text: String, end: &str| (format!("{letter}{}{end}", text.len()), text);
    match value {
        Value::Integer(_, number) => vec![field('I', format!(" {number}"), "")],
        Value::Logical(_, truth) => vec![field('L', if *truth { " T" } else { " F" }.to_owned(), "")],
        Value::Character(text) => vec![field('A', String::from_utf8_lossy(text).into_owned(), "")],
        Value::Real(_) | Value::Complex(_) => {
            // The dialect says whether a zero keeps its sign.
            let digits = |part| dialect.with_sizes_of(Dialect::F77).show(&Value::Real(part)).replace('Q', "E");
            value.parts().map(|part| field('F', format!(" {}", digits(part)), ".0")).collect()
        }
    }
}
