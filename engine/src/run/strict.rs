//! The strict evaluation: the parse tree's order, with each operation rounded once in its own type.

use super::actions::Halt;
use super::machine::{Machine, Semantics};
use super::printing::PrintedArray;
use super::{edges, parts};
use crate::array::{Array, Grid};
use crate::diagnostic::{Diagnostic, Result};
use crate::doubt::Doubt;
use crate::number::{Complex, Method, Real};
use crate::operator::{Arithmetic, Binary, Connective};
use crate::tree::{Expr, Op, Program, ResultId, SymbolId};
use crate::types::Type;
use crate::value::Value;

/// Local variables past this size may not fit a processor's stack, whose capacity is its own affair (1.3.2).
const STACK_CELLS: usize = 100_000;

/// Runs one program strictly, on any number of operand sets.
pub struct Runner<'p> {
    machine: Machine<'p, Strict<'p>>,
    subprograms: usize,
}

/// What a run gave.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome<'p> {
    /// Every printed value, in order. An array gives one for each element.
    pub printed: Vec<Printed<'p>>,
    /// Every printed item that is an array, in order.
    pub arrays: Vec<PrintedArray<'p>>,
    /// How often each subprogram was entered, in the program's order.
    pub calls: Vec<u32>,
    /// The run touched an edge of the processor's range: a result underflowed to zero, or was the most
    /// negative integer, or a character was not ASCII. Or it passed over a statement, or its subprograms
    /// have very large variables. A compiler may then refuse it in good faith.
    pub at_edge: bool,
    /// Which of those it was.
    pub edge: Option<Doubt>,
    /// The statement that ended it, unless that was END or a plain STOP in the main program.
    pub halt: Option<Halt>,
}

impl Outcome<'_> {
    /// The whole value of one of its arrays.
    pub fn array(&self, item: &PrintedArray<'_>) -> Array {
        let printed = self.printed.get(item.elements.clone()).unwrap_or_default();
        let elements = printed.iter().map(|element| element.value.clone()).collect();
        Array(Grid { ty: item.expression.ty(), length: item.length, shape: item.shape.clone(), elements })
    }

    /// The whole value of the last item, of a run that ended by printing one.
    pub(crate) fn last_item(&self) -> Array {
        match self.arrays.last().filter(|array| array.elements.end == self.printed.len()) {
            Some(array) => self.array(array),
            None => self.printed.last().expect("the run printed an item").value.clone().into(),
        }
    }
}

/// One printed value: a scalar item, or an element of an array.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Printed<'p, V = Value> {
    /// The item.
    pub expression: &'p Expr,
    /// Which result it is.
    pub id: ResultId,
    /// Its unit: 0 for the main program, then the subprograms in order.
    pub unit: usize,
    /// The statement of the main program that was under way.
    pub statement: usize,
    /// Its value.
    pub value: V,
}

/// A node of the main program and the value that it had.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step<'p> {
    /// The node.
    pub expression: &'p Expr,
    /// Its value.
    pub value: Value,
}

/// How the results of a run's operations fell below the normal numbers.
#[derive(Clone, Copy, Default)]
pub(crate) struct Underflows {
    pub(super) is_subnormal: bool,
    /// One part of a complex value became zero.
    pub(crate) loses_a_part: bool,
}

impl Underflows {
    pub(crate) fn any(self) -> bool {
        self.is_subnormal || self.loses_a_part
    }
}

#[derive(Default)]
pub(super) struct Strict<'p> {
    method: Method,
    pub(super) edge: Option<Doubt>,
    /// `None` unless that was asked, since finding out is slow.
    pub(super) underflows: Option<Underflows>,
    steps: Option<Vec<Step<'p>>>,
}

impl<'p> Runner<'p> {
    /// Prepares the program's storage.
    pub fn new(program: &'p Program) -> Runner<'p> {
        Runner::by(program, Method::Strict)
    }

    pub(crate) fn by(program: &'p Program, method: Method) -> Runner<'p> {
        Runner {
            machine: Machine::new(program, Strict { method, ..Strict::default() }),
            subprograms: program.subprograms.len(),
        }
    }

    /// This runner, which gives a run up after fewer operations than it would.
    pub fn limited_to(mut self, operations: u64) -> Runner<'p> {
        self.machine.most_steps = self.machine.most_steps.min(operations);
        self
    }

    /// Runs the program with these operand values. The first prohibited operation is the error.
    pub fn run(&mut self, operands: &[SymbolId], values: &[Value]) -> Result<Outcome<'p>> {
        let (items, end) = self.run_past_faults(operands, values);
        let settle = |item: Printed<'p, Result<Value>>| {
            Ok::<_, Diagnostic>(Printed {
                expression: item.expression,
                id: item.id,
                unit: item.unit,
                statement: item.statement,
                value: item.value?,
            })
        };
        // A batch keeps tens of thousands of outcomes, so no room is left to spare.
        let mut printed = Vec::with_capacity(items.len());
        items.into_iter().try_for_each(|item| settle(item).map(|item| printed.push(item)))?;
        end?;
        let machine = &self.machine;
        let is_large = machine.layout.stack_cells() + (machine.cells.peak - machine.layout.size) > STACK_CELLS;
        let calls = &machine.entries[1..=self.subprograms];
        let others = [
            (machine.left_ascii, Doubt::Characters),
            (is_large, Doubt::Capacity),
            (machine.passed_over || calls.contains(&0), Doubt::NotExecuted),
        ];
        let edge = machine.semantics.edge.or(others.into_iter().find_map(|(holds, doubt)| holds.then_some(doubt)));
        Ok(Outcome {
            printed,
            arrays: machine.arrays.clone(),
            calls: calls.to_vec(),
            halt: machine.halt.clone(),
            at_edge: edge.is_some(),
            edge,
        })
    }

    /// The items of the last run that are arrays, as [`Outcome::arrays`] holds them.
    pub fn arrays(&self) -> &[PrintedArray<'p>] {
        &self.machine.arrays
    }

    /// The statement that ended the last run, as [`Outcome::halt`] holds it.
    pub fn halt(&self) -> Option<&Halt> {
        self.machine.halt.as_ref()
    }

    /// Whether any result of the run is subnormal, or has a part that underflowed to zero.
    pub(crate) fn underflows(program: &'p Program, operands: &[SymbolId], values: &[Value]) -> Underflows {
        let mut machine =
            Machine::new(program, Strict { underflows: Some(Underflows::default()), ..Strict::default() });
        machine.run(operands, values).ok().and(machine.semantics.underflows).unwrap_or_default()
    }

    /// Runs the program, and goes on after a printed item that has no value. Any other fault ends the run.
    pub fn run_past_faults(
        &mut self,
        operands: &[SymbolId],
        values: &[Value],
    ) -> (Vec<Printed<'p, Result<Value>>>, Result<()>) {
        self.machine.semantics.edge = None;
        let dialect = self.machine.dialect;
        let mut end = self.machine.run(operands, values);
        let items = self.machine.printed.drain(..).map(|item| Printed {
            expression: item.expression,
            id: item.id,
            unit: item.id.unit as usize,
            statement: item.statement,
            value: item.datum.map_err(|error| dialect.cited(error)),
        });
        let mut items: Vec<_> = items.collect();
        if let Some(span) = self.machine.effects.shares_storage.filter(|_| end.is_ok())
            && let Some(reference) = self.depends_on_order(operands, values)
        {
            let span = reference.map_or(span, Expr::span);
            items.truncate(
                items
                    .iter()
                    .position(|item| item.unit == 0 && item.expression.span().end >= span.end)
                    .unwrap_or(items.len()),
            );
            self.machine.arrays.retain(|array| array.elements.end <= items.len());
            end = Err(Diagnostic::new("6.6", "the value of this function reference depends on the order in which the statement's functions are evaluated (see also 6.6.2)").in_2018("F2018 10.1.4").at(span));
        }
        (items, end.map_err(|error| dialect.cited(error)))
    }

    /// Runs in four orders, which put each term of `A+B+C` first. Gives a function reference whose value
    /// differs, if one can be named.
    fn depends_on_order(&mut self, operands: &[SymbolId], values: &[Value]) -> Option<Option<&'p Expr>> {
        let steps = self.machine.semantics.steps.take();
        let [others @ .., forward] = [[true, true], [true, false], [false, true], [false, false]].map(|reversal| {
            self.machine.effects.reversal = reversal;
            self.machine.effects.values = Some(Vec::new());
            let end = self.machine.run(operands, values);
            let mut calls = self.machine.effects.values.take().unwrap_or_default();
            calls.sort_by_key(|call| std::ptr::from_ref(call.0));
            (end.is_ok(), calls, self.machine.printed.drain(..).map(|item| item.datum.ok()).collect::<Vec<_>>())
        });
        self.machine.semantics.steps = steps;
        let differing = others
            .iter()
            .flat_map(|other| forward.1.iter().zip(&other.1))
            .filter(|(a, b)| a.1 != b.1)
            .map(|(a, _)| a.0)
            .min_by_key(|reference| reference.span());
        let ends_otherwise = others.iter().any(|other| forward.0 != other.0 || forward.2 != other.2);
        (differing.is_some() || ends_otherwise).then_some(differing)
    }

    /// The value of each node of the main program, in the order of evaluation, up to the first fault.
    pub fn steps(&mut self, operands: &[SymbolId], values: &[Value]) -> Vec<Step<'p>> {
        self.machine.semantics.steps = Some(Vec::new());
        // A fault only ends the list; `run` reports it.
        self.machine.run(operands, values).ok();
        self.machine.semantics.steps.take().unwrap_or_default()
    }
}

impl<'p> Semantics<'p> for Strict<'p> {
    type Datum = Value;

    const RECOMPUTES_CONSTANTS: bool = false;

    fn operate(machine: &mut Machine<'p, Self>, expression: &'p Expr) -> Result<Value> {
        let method = machine.semantics.method;
        let finish = |machine: &mut Machine<'p, Self>, values: &[Value]| {
            machine.spend_on_library(expression)?;
            let value = expression.apply_by(method, values)?;
            // REPEAT comes this way, and makes a long string of a short one.
            machine.spend(value.text().map_or(0, |text| text.len() as u64 / 8))?;
            if expression.is_at_edge(values, &value) {
                machine.semantics.edge.get_or_insert(edges::doubt(&value));
            }
            if let Some(underflows) = &mut machine.semantics.underflows {
                underflows.is_subnormal |= value.parts().any(Real::is_subnormal);
                underflows.loses_a_part |= expression.loses_a_part(values, &value);
            }
            Ok(value)
        };
        match expression.operands() {
            [] => finish(machine, &[]),
            operands if (0..operands.len()).any(|index| expression.inquires(index)) => {
                machine.arguments(expression, Machine::evaluate).and_then(|values| finish(machine, &values))
            }
            [operand] => machine.evaluate(operand).and_then(|value| finish(machine, &[value])),
            _ if method == Method::Fused
                && let Some(fused) = fuse(machine, expression)? =>
            {
                Ok(fused)
            }
            [left, right] if !machine.effects.is_reordered() => {
                let start = machine.mark();
                let left = machine.evaluate(left)?;
                let middle = machine.mark();
                let values = [left, machine.evaluate(right)?];
                for (part, known) in [(start..middle, 1), (middle..machine.mark(), 0)] {
                    if !part.is_empty() && decides_alone(expression, known, &values[known]) {
                        machine.need_not_evaluate(part);
                    }
                }
                finish(machine, &values)
            }
            operands => machine.in_order(operands, Machine::evaluate).and_then(|values| finish(machine, &values)),
        }
    }

    fn named_constant(_: &mut Machine<'p, Self>, _: &'p Expr, value: &Value) -> Result<Value> {
        Ok(value.clone())
    }

    fn convert(&mut self, value: Value, _: Type, to: Type) -> Result<Value> {
        let converted = value.convert(to)?;
        if edges::vanishes(&value, &converted) || converted.is_most_negative() {
            self.edge.get_or_insert(edges::doubt(&converted));
        }
        if let Some(underflows) = &mut self.underflows {
            underflows.is_subnormal |= converted.parts().any(Real::is_subnormal);
        }
        Ok(converted)
    }

    /// No constant can write the most negative integer, so a compiler may refuse a DATA statement that holds it.
    fn given(&mut self, value: &Value) -> Value {
        if value.is_most_negative() {
            self.edge.get_or_insert(Doubt::IntegerOverflow);
        }
        value.clone()
    }

    fn settle(&mut self, value: Value) -> Result<Value> {
        Ok(value)
    }

    fn part(value: &Value, imaginary: bool) -> Value {
        parts::part_of_value(value, imaginary)
    }

    fn from_parts([re, im]: [Value; 2]) -> Value {
        let [re, im] = [re, im].map(|part| part.parts().next().expect("a part is real"));
        Value::Complex(Complex::new(re, im))
    }

    #[inline]
    fn is_plain(&self) -> bool {
        self.method == Method::Strict && self.underflows.is_none() && self.steps.is_none()
    }

    #[inline]
    fn as_value(value: &Value) -> Option<&Value> {
        Some(value)
    }

    fn observe(&mut self, expression: &'p Expr, value: &Value) {
        if let Some(steps) = self.steps.as_mut().filter(|steps| steps.len() < 100_000) {
            steps.push(Step { expression, value: value.clone() });
        }
    }
}

/// Whether the operand at `position`, having this value, settles the result by itself (6.6.1).
fn decides_alone(expression: &Expr, position: usize, value: &Value) -> bool {
    let is_one = || *value == Value::whole(value.ty(), 1);
    match expression.op() {
        Op::Binary(Binary::Connective(Connective::And)) => *value == Value::whole(value.ty(), 0),
        Op::Binary(Binary::Connective(Connective::Or)) => value.is_true(),
        Op::Binary(Binary::Arithmetic(Arithmetic::Multiply)) => value.is_zero(),
        Op::Binary(Binary::Arithmetic(Arithmetic::Divide)) => position == 0 && value.is_zero(),
        Op::Binary(Binary::Arithmetic(Arithmetic::Power)) => value.is_zero() || (position == 0 && is_one()),
        Op::Intrinsic(intrinsic) => intrinsic.is_settled_by(position, value),
        Op::Binary(
            Binary::Connective(Connective::Eqv | Connective::Neqv | Connective::Xor)
            | Binary::Arithmetic(Arithmetic::Add | Arithmetic::Subtract)
            | Binary::Concatenate
            | Binary::Relation(_),
        )
        | Op::Unary(_)
        | Op::Parentheses
        | Op::Constant(_)
        | Op::Name(_)
        | Op::Element(_)
        | Op::Substring { .. }
        | Op::ComplexPart { .. }
        | Op::Section(..)
        | Op::Constructor(_)
        | Op::ImpliedDo { .. }
        | Op::Association(_)
        | Op::Call(_) => false,
    }
}

/// Evaluates a real sum of which one operand is a bare product as a fused multiply-add.
fn fuse<'p>(machine: &mut Machine<'p, Strict<'p>>, sum: &'p Expr) -> Result<Option<Value>> {
    let (Some(operator @ (Arithmetic::Add | Arithmetic::Subtract)), ty @ Type::Real(_)) = (sum.arithmetic(), sum.ty())
    else {
        return Ok(None);
    };
    let is_product = |operand: &Expr| operand.arithmetic() == Some(Arithmetic::Multiply) && operand.ty() == ty;
    let Some(side) = sum.operands().iter().position(is_product) else { return Ok(None) };
    let product = sum.operands()[side].operands();
    let mut real = |operand: &'p Expr| {
        Ok::<_, Diagnostic>(machine.evaluate(operand)?.convert(ty)?.parts().next().unwrap_or(Real::ZERO))
    };
    let (mut a, b, mut c) = (real(&product[0])?, real(&product[1])?, real(&sum.operands()[1 - side])?);
    match (operator, side) {
        (Arithmetic::Subtract, 0) => c = -c,
        (Arithmetic::Subtract, _) => a = -a,
        _ => {}
    }
    Ok(Some(Value::Real(a.mul_add(b, c))))
}
