//! The machine executes statements, and sends each node of an expression to whatever evaluates it.
//!
//! It is generic over a [`Semantics`], so the strict value and the permitted results come from one interpreter and
//! cannot disagree about storage, calls or control: only about arithmetic.

use super::arrays::Reductions;
use super::effects::Effects;
use super::latitude::Latitude;
use super::printing::{Item, PrintedArray};
use super::storage::{Cell, Layout, Slot};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Dialect;
use crate::doubt::Doubt;
use crate::intrinsic::Class;
use crate::limits;
use crate::tree::{self, Expr, Op, Program, Role, Statement, StatementId, Symbol, SymbolId};
use crate::types::{Type, Width};
use crate::value::Value;
use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

/// What operations mean, and on what data.
pub(crate) trait Semantics<'p>: Sized + Reductions<Self::Datum> {
    type Datum: Clone + From<Value>;

    /// Whether a constant array is evaluated from its definition, and not taken at its strict value.
    const RECOMPUTES_CONSTANTS: bool;

    /// Evaluates a constant, parentheses, an operator or an intrinsic, unless its result is a string.
    fn operate(machine: &mut Machine<'p, Self>, expression: &'p Expr) -> Result<Self::Datum>;
    /// Evaluates a named constant.
    fn named_constant(machine: &mut Machine<'p, Self>, definition: &'p Expr, value: &Value) -> Result<Self::Datum>;
    /// Converts as assignment does.
    fn convert(&mut self, datum: Self::Datum, from: Type, to: Type) -> Result<Self::Datum>;
    /// One definite value for an integer, a logical or a string.
    fn settle(&mut self, datum: Self::Datum) -> Result<Value>;
    /// One part of a complex datum.
    fn part(datum: &Self::Datum, imaginary: bool) -> Self::Datum;
    /// The complex datum with these real and imaginary parts.
    fn from_parts(parts: [Self::Datum; 2]) -> Self::Datum;
    /// The datum for a value that the source or the operand set gives.
    fn given(&mut self, value: &Value) -> Self::Datum {
        value.clone().into()
    }
    /// Notes that a processor may leave something else in a variable. `datum` is `None` if that is a string.
    fn doubt(&mut self, _datum: Option<&mut Self::Datum>, _doubt: Doubt) {}
    /// Sees each node of the main program once it has been evaluated.
    fn observe(&mut self, _expression: &'p Expr, _datum: &Self::Datum) {}
}

pub(crate) struct Machine<'p, S: Semantics<'p>> {
    pub(crate) semantics: S,
    pub(crate) dialect: Dialect,
    pub(crate) printed: Vec<Item<'p, S::Datum>>,
    pub(crate) arrays: Vec<PrintedArray<'p>>,
    /// How often each unit was entered; the main program comes first.
    pub(crate) entries: Vec<u32>,
    /// A statement that computes something was not executed.
    pub(crate) passed_over: bool,
    /// A character lay past ASCII, where encoding and collating sequence are the processor's own.
    pub(crate) left_ascii: bool,
    pub(crate) latitude: Latitude,
    pub(super) layout: Layout<'p>,
    pub(super) cells: Vec<Cell<S::Datum>>,
    pub(super) effects: Effects<'p, S::Datum>,
    /// The units under way, innermost last.
    pub(super) active: Vec<usize>,
    /// The cells of the character assignment under way, and how many units were under way at its start.
    pub(super) being_defined: Option<(usize, Range<usize>)>,
    /// The cells of the complex variables of which a part was named.
    pub(super) split: BTreeSet<usize>,
    /// While one element of an array expression is evaluated: that of each of its sources, in the order of their
    /// addresses.
    pub(super) elements: Vec<(*const Expr, S::Datum)>,
    /// How often each PRINT statement, by unit and id, has been executed.
    pub(super) occurrences: HashMap<(usize, StatementId), u32>,
    /// The statement of the main program that is under way.
    pub(super) statement: usize,
    pub(super) steps: u64,
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(crate) fn new(program: &'p Program, semantics: S) -> Self {
        let layout = Layout::of(program);
        let effects = Effects::new(!program.subprograms.is_empty());
        Machine {
            semantics,
            dialect: program.dialect,
            printed: Vec::new(),
            arrays: Vec::new(),
            elements: Vec::new(),
            entries: Vec::new(),
            passed_over: false,
            left_ascii: false,
            latitude: Latitude::default(),
            layout,
            cells: Vec::new(),
            effects,
            active: Vec::new(),
            being_defined: None,
            split: BTreeSet::new(),
            occurrences: HashMap::new(),
            statement: 0,
            steps: 0,
        }
    }

    /// Runs the main program from the start. A fault in a printed item is recorded with it, and the run goes on.
    pub(crate) fn run(&mut self, operands: &[SymbolId], values: &[Value]) -> Result<()> {
        self.cells.clear();
        self.cells.resize(self.layout.size, Cell::Undefined);
        self.printed.clear();
        self.arrays.clear();
        self.elements.clear();
        self.occurrences.clear();
        self.split.clear();
        self.entries.clear();
        self.entries.resize(self.layout.units.len(), 0);
        self.active.clear();
        self.active.push(0);
        self.effects.reset();
        (self.passed_over, self.left_ascii, self.steps) = (false, false, 0);
        for unit in 0..self.layout.units.len() {
            self.layout.release(unit, |_| true);
            for (index, symbol) in self.layout.units[unit].symbols.iter().enumerate() {
                let Role::Variable { initial, .. } = &symbol.role else { continue };
                for (element, value) in initial {
                    let slot = &self.layout.slots[unit][index];
                    let start = slot.cells.start + element * slot.length;
                    let (cells, datum) = (start..start + slot.length, self.semantics.given(value));
                    self.put(cells, value.ty(), datum)?;
                }
            }
        }
        self.give_operands(operands, values)?;
        self.execute_body()
    }

    /// An array stands among the operands once for each of its elements.
    fn give_operands(&mut self, operands: &[SymbolId], values: &[Value]) -> Result<()> {
        let mut offset = 0;
        for (place, (operand, value)) in operands.iter().zip(values).enumerate() {
            let symbol = self.layout.units[0].symbols.get(operand.0).filter(|symbol| symbol.ty == value.ty());
            let Some(symbol) = symbol else {
                let message = format!("an operand was given a value of type {}, which is not its own", value.ty());
                return Err(Diagnostic::unsupported(message));
            };
            offset = if symbol.is_array() && place > 0 && operands[place - 1] == *operand { offset + 1 } else { 0 };
            let Slot { cells, length, .. } = &self.layout.slots[0][operand.0];
            let own = cells.start + offset * length..cells.start + (offset + 1) * length;
            if own.end > cells.end {
                return Err(Diagnostic::unsupported(format!(
                    "{} has no room for the values that it was given",
                    symbol.name
                )));
            }
            let datum = self.semantics.given(value);
            self.put(own, value.ty(), datum)?;
        }
        Ok(())
    }

    pub(super) fn execute_body(&mut self) -> Result<()> {
        let body = &self.layout.units[self.unit()].body;
        for (index, statement) in body.iter().enumerate() {
            if self.active.len() == 1 {
                self.statement = index;
                self.effects.forget();
            }
            if !self.execute(StatementId::at(index), statement)? {
                self.passed_over |= index + 1 < body.len();
                break;
            }
        }
        Ok(())
    }

    /// Executes one statement; false after RETURN.
    fn execute(&mut self, id: StatementId, statement: &'p Statement) -> Result<bool> {
        let start = self.effects.mark();
        match statement {
            Statement::Assign(target, value) => {
                self.check_overlap_of_arguments(value)?;
                match target.rank() > 0 || self.is_whole_allocatable(target) {
                    true => self.assign_array(target, value)?,
                    false => self.assign(target, value)?,
                }
            }
            // Each statement within these is checked for side effects by itself.
            Statement::Where(..) | Statement::Elsewhere(..) | Statement::Forall(..) => {
                return self.execute_masked(statement).map(|()| true);
            }
            Statement::If(condition, then) => {
                let holds = self.value(condition)?.is_true();
                // A function in the condition may affect the guarded statement (6.6).
                self.check_effects(start)?;
                self.passed_over |=
                    !holds && then.expressions().iter().any(|expression| !expression.operands().is_empty());
                return if holds { self.execute(id.first_inside(), then) } else { Ok(true) };
            }
            Statement::Call(name, arguments) => {
                let callee = self.layout.by_name.get(name.as_str()).copied();
                return self.call_subroutine(callee, arguments, start).map(|()| true);
            }
            Statement::Print(items) => self.print_list(id, items, start)?,
            Statement::Return => return Ok(false),
        }
        self.check_effects(start).map(|()| true)
    }

    pub(crate) fn evaluate(&mut self, expression: &'p Expr) -> Result<S::Datum> {
        self.spend(1)?;
        if let Ok(place) = self.elements.binary_search_by_key(&std::ptr::from_ref(expression), |given| given.0) {
            return Ok(self.elements[place].1.clone());
        }
        let datum = if expression.operands().is_empty() {
            self.dispatch(expression)
        } else {
            limits::recurse(|| self.dispatch(expression))
        };
        let datum = datum.map_err(|error| error.at(expression.span()))?;
        if self.active.len() == 1 && self.elements.is_empty() {
            self.semantics.observe(expression, &datum);
        }
        Ok(datum)
    }

    /// Evaluates to one definite value.
    pub(crate) fn value(&mut self, expression: &'p Expr) -> Result<Value> {
        let datum = self.evaluate(expression)?;
        self.semantics.settle(datum)
    }

    pub(super) fn integer(&mut self, expression: &'p Expr) -> Result<i64> {
        Ok(self.value(expression)?.integer().unwrap_or_default())
    }

    fn dispatch(&mut self, expression: &'p Expr) -> Result<S::Datum> {
        let operands = expression.operands();
        tree::check_is_value(expression)?;
        // A tree that was built, and not read, may have an array where a scalar must stand.
        let not_a_scalar = || Diagnostic::new("F2018 10.1.9.2", "an array stands where a scalar is needed");
        if expression.rank() > 0 && (self.elements.is_empty() || !expression.is_elementwise()) {
            return Err(not_a_scalar());
        }
        match expression.op() {
            Op::Section(..) | Op::Constructor(_) | Op::ImpliedDo { .. } => Err(not_a_scalar()),
            Op::Intrinsic(_) if let Some(function) = expression.transformation() => {
                self.transform(function, expression)?.elements.pop().ok_or_else(not_a_scalar)
            }
            Op::Name(id) if let Role::Constant { definition, value } = &self.symbol(*id).role => {
                S::named_constant(self, definition, value)
            }
            Op::Substring { .. } if !self.is_variable(expression) => {
                expression.apply(&self.in_order(operands, Machine::value)?).map(Into::into)
            }
            Op::ComplexPart { imaginary } if !self.is_variable(expression) => {
                Ok(S::part(&self.evaluate(&operands[0])?, *imaginary))
            }
            Op::Name(_) | Op::Element(_) | Op::Substring { .. } | Op::ComplexPart { .. } => {
                let cells = self.locate(expression)?;
                self.load(expression, cells)
            }
            Op::Call(id) => self.call_function(*id, expression),
            Op::Intrinsic(intrinsic) if intrinsic.class() == Class::LengthInquiry => {
                let start = self.effects.mark();
                let length = self.length(&operands[0])?;
                if operands[0].length(self.layout.units[self.unit()].scope(self.dialect)).is_some() {
                    self.need_not_evaluate(start..self.effects.mark());
                }
                Value::Integer(Width::Eight, length as i64).convert(expression.ty()).map(Into::into)
            }
            Op::Intrinsic(intrinsic) if intrinsic.class() == Class::Inquiry => {
                expression.apply(&self.arguments(expression, Machine::value)?).map(Into::into)
            }
            Op::Constant(constant) if let Some(text) = constant.value().text() => {
                self.left_ascii |= !text.is_ascii();
                Ok(constant.value().clone().into())
            }
            Op::Intrinsic(intrinsic) if expression.ty() == Type::Character && !intrinsic.depends_on_processor() => {
                let arguments = self.arguments(expression, Machine::value)?;
                let string = expression.apply(&arguments)?;
                self.spend(string.length() as u64 / 8)?;
                self.left_ascii |= expression.is_at_edge(&arguments, &string);
                Ok(string.into())
            }
            Op::Parentheses | Op::Binary(_) if expression.ty() == Type::Character => {
                let values = self.in_order(operands, Machine::value)?;
                self.spend(values.iter().filter_map(Value::text).map(|text| text.len() as u64 / 8).sum())?;
                expression.apply(&values).map(Into::into)
            }
            Op::Constant(_) | Op::Parentheses | Op::Unary(_) | Op::Binary(_) | Op::Intrinsic(_) => {
                S::operate(self, expression)
            }
        }
    }

    /// Visits operands from left to right, or the other way when the order is being tested (6.6.2).
    pub(crate) fn in_order<T>(
        &mut self,
        operands: &'p [Expr],
        mut visit: impl FnMut(&mut Self, &'p Expr) -> Result<T>,
    ) -> Result<Vec<T>> {
        let reversal = self.effects.reversal;
        if operands.len() > 1 {
            self.effects.reversal.reverse();
        }
        let visit = |operand| visit(self, operand);
        let results: Result<Vec<T>> =
            if reversal[0] { operands.iter().rev().map(visit).collect() } else { operands.iter().map(visit).collect() };
        self.effects.reversal = reversal;
        let mut results = results?;
        if reversal[0] {
            results.reverse();
        }
        Ok(results)
    }

    pub(super) fn spend(&mut self, steps: u64) -> Result<()> {
        self.steps = self.steps.saturating_add(steps);
        if self.steps > limits::STEPS {
            return Err(Diagnostic::unsupported(format!("the program takes more than {} operations", limits::STEPS))
                .at(Span::default()));
        }
        Ok(())
    }

    pub(super) fn unit(&self) -> usize {
        self.active.last().copied().unwrap_or(0)
    }

    pub(crate) fn symbol(&self, id: SymbolId) -> &'p Symbol {
        &self.layout.units[self.unit()].symbols[id.0]
    }

    pub(super) fn is_whole_allocatable(&self, variable: &Expr) -> bool {
        matches!(variable.op(), Op::Name(id) if self.symbol(*id).is_allocatable())
    }

    pub(super) fn slot_mut(&mut self, id: SymbolId) -> &mut Slot {
        let unit = self.unit();
        &mut self.layout.slots[unit][id.0]
    }

    pub(super) fn slot(&self, id: SymbolId) -> &Slot {
        &self.layout.slots[self.unit()][id.0]
    }
}
