//! The machine holds the state of a run, and sends each node of an expression to whatever evaluates it.
//!
//! It is generic over a [`Semantics`], so the strict value and the permitted results come from one interpreter and
//! cannot disagree about storage, calls or control: only about arithmetic.

use super::actions::Halt;
use super::address::Address;
use super::arrays::Reductions;
use super::effects::Effects;
use super::frames::Frames;
use super::latitude::Latitude;
use super::memory::{Cell, Memory};
use super::printing::{Item, PrintedArray};
use super::sharing::{Hazard, Trips};
use super::slot::Slot;
use super::storage::Layout;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::Dialect;
use crate::doubt::Doubt;
use crate::intrinsic::Class;
use crate::limits;
use crate::operator::Arithmetic;
use crate::range::Choices;
use crate::tree::{self, Association, Expr, Op, Program, Role, Statement, StatementId, Symbol, SymbolId, UnitKind};
use crate::types::{Precision, Type, Width};
use crate::value::Value;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::Range;

/// What operations mean, and on what data.
pub(crate) trait Semantics<'p>: Sized + Reductions<Self::Datum> {
    type Datum: Clone + From<Value>;

    /// Whether a constant array is evaluated from its definition, and not taken at its strict value.
    const RECOMPUTES_CONSTANTS: bool;

    /// Whether one statement may have several outcomes, which a loop must join.
    const JOINS: bool = false;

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
    /// Starts a list of choices of its own for one statement, and gives that of the path.
    fn set_choices_aside(&mut self) -> Choices {
        Choices::default()
    }

    /// Moves to the statement's next combination of choices; false once all have been taken.
    fn take_next_outcome(&mut self) -> bool {
        false
    }

    /// Goes on along the path.
    fn take_choices_back(&mut self, _choices: Choices) {}

    /// A datum that holds all that either of two does, if there is one.
    fn hull(_one: Self::Datum, _other: &Self::Datum) -> Option<Self::Datum> {
        None
    }

    /// Whether an operation gives its strict value, and nothing is to be noted of it but an edge of the range.
    fn is_plain(&self) -> bool {
        false
    }

    /// The datum, if this semantics has values for data.
    fn as_value(_datum: &Self::Datum) -> Option<&Value> {
        None
    }

    /// Sees each node of the main program once it has been evaluated.
    fn observe(&mut self, _expression: &'p Expr, _datum: &Self::Datum) {}
}

pub(crate) struct Machine<'p, S: Semantics<'p>> {
    pub(crate) semantics: S,
    pub(crate) dialect: Dialect,
    pub(crate) printed: Vec<Item<'p, S::Datum>>,
    pub(crate) arrays: Vec<PrintedArray<'p>>,
    pub(super) printed_characters: usize,
    /// How often each unit was entered; the main program comes first.
    pub(crate) entries: Vec<u32>,
    /// A statement that computes something was not executed.
    pub(crate) passed_over: bool,
    /// A character lay past ASCII, where encoding and collating sequence are the processor's own.
    pub(crate) left_ascii: bool,
    pub(crate) latitude: Latitude,
    pub(super) layout: Layout<'p>,
    pub(super) cells: Memory<S::Datum>,
    pub(super) effects: Effects<'p, S::Datum>,
    pub(super) frames: Frames,
    pub(super) hazards: Vec<Hazard<'p>>,
    /// The cells of the variables of the active DO loops.
    pub(super) counting: Vec<usize>,
    /// The DO CONCURRENT loops that are active.
    pub(super) concurrent: Vec<Trips>,
    /// The statement that ended the run, if one did.
    pub(crate) halt: Option<Halt>,
    /// The blocks that have been entered. `None` for a whole program, of which some statement is taken to be passed
    /// over.
    pub(super) reached: Option<BTreeSet<Address>>,
    pub(super) has_loops: bool,
    /// Whether the outcomes of each statement so far may be joined.
    pub(super) joinable: BTreeMap<Address, bool>,
    /// While they are: what each cell held before it was defined.
    pub(super) journal: Option<Vec<(usize, Cell<S::Datum>)>>,
    /// The most steps that a run may take.
    pub(crate) most_steps: u64,
    /// What one step counts as, unless the shortcut takes it.
    pub(super) weight: u64,
    /// The cells of the character assignment under way, and how many units were under way at its start.
    pub(super) being_defined: Option<(usize, Range<usize>)>,
    /// The cells of the complex variables of which a part was named.
    pub(super) split: BTreeSet<usize>,
    /// While one element of an array expression is evaluated: that of each of its sources, in the order of their
    /// addresses.
    pub(super) elements: Vec<(Address, S::Datum)>,
    /// How often each PRINT statement, by unit and id, has been executed.
    pub(super) occurrences: HashMap<(usize, StatementId), u32>,
    /// The statement of the main program that is under way.
    pub(super) statement: usize,
    pub(crate) steps: u64,
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(crate) fn new(program: &'p Program, semantics: S) -> Self {
        let layout = Layout::of(program);
        let effects = Effects::new(program.subprograms.iter().any(|unit| unit.kind != UnitKind::Subroutine));
        Machine {
            semantics,
            dialect: program.dialect,
            printed: Vec::new(),
            arrays: Vec::new(),
            printed_characters: 0,
            elements: Vec::new(),
            entries: Vec::new(),
            passed_over: false,
            left_ascii: false,
            latitude: Latitude::default(),
            layout,
            cells: Memory::new(),
            effects,
            frames: Frames::default(),
            hazards: Vec::new(),
            counting: Vec::new(),
            concurrent: Vec::new(),
            halt: None,
            reached: (!program.is_whole()).then(BTreeSet::new),
            has_loops: S::JOINS && program.has_loops(),
            joinable: BTreeMap::new(),
            journal: None,
            most_steps: if program.is_whole() { limits::STEPS_WITH_LOOPS } else { limits::STEPS },
            weight: if program.is_whole() && !S::JOINS { limits::WEIGHT_OF_LONG_WAY } else { 1 },
            being_defined: None,
            split: BTreeSet::new(),
            occurrences: HashMap::new(),
            statement: 0,
            steps: 0,
        }
    }

    /// Runs the main program from the start. A fault in a printed item is recorded with it, and the run goes on.
    pub(crate) fn run(&mut self, operands: &[SymbolId], values: &[Value]) -> Result<()> {
        self.cells.reset(self.layout.size);
        self.printed.clear();
        self.arrays.clear();
        self.printed_characters = 0;
        self.elements.clear();
        self.occurrences.clear();
        self.split.clear();
        self.entries.clear();
        self.entries.resize(self.layout.units.len(), 0);
        self.frames.reset(self.layout.units.len());
        self.effects.reset();
        self.reached.iter_mut().for_each(BTreeSet::clear);
        (self.passed_over, self.left_ascii, self.steps, self.halt) = (false, false, 0, None);
        self.give_initial_values()?;
        self.give_operands(operands, values)?;
        let end = self.execute_block(&self.layout.units[0].body);
        self.passed_over |= self.has_passed_over_a_block();
        if self.halt.is_some() { Ok(()) } else { end.map(drop) }
    }

    fn give_initial_values(&mut self) -> Result<()> {
        for unit in 0..self.layout.units.len() {
            for (place, symbol) in (self.layout.plans[unit].base..).zip(&self.layout.units[unit].symbols) {
                match &symbol.role {
                    Role::Allocatable { .. } | Role::ArrayConstant { .. } => self.layout.slots[place].is_ready = false,
                    Role::Variable { initial, .. } => {
                        for (element, value) in initial {
                            let slot = &self.layout.slots[place];
                            let start = slot.first + element * self.layout.step(slot.first, symbol.ty, slot.length);
                            let (cells, datum) = (start..start + slot.length, self.semantics.given(value));
                            self.put(cells, value.ty(), datum)?;
                        }
                    }
                    _ => {}
                }
            }
        }
        Ok(())
    }

    /// Whether a block that computes something was never entered, or a STOP left statements after it.
    fn has_passed_over_a_block(&self) -> bool {
        let Some(reached) = &self.reached else { return true };
        let computes =
            |block: &[Statement]| block.iter().flat_map(Statement::expressions).any(|own| !own.operands().is_empty());
        let is_missed = |statement: &Statement| match statement {
            Statement::If(..) | Statement::Do(..) | Statement::Branch(..) => {
                let block = statement.parts().inner;
                !reached.contains(&Address::of(block)) && computes(block)
            }
            _ => false,
        };
        let is_cut_short = self.halt.is_some() && self.statement + 1 < self.layout.units[0].body.len();
        is_cut_short || self.layout.units.iter().flat_map(|unit| &unit.body).flat_map(Statement::walk).any(is_missed)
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
            let Slot { cells, length, .. } = &self.layout.slots[operand.0];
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

    pub(crate) fn evaluate(&mut self, expression: &'p Expr) -> Result<S::Datum> {
        self.spend(1)?;
        if let Some(element) = self.given_element(expression) {
            return Ok(element.clone());
        }
        let datum = if expression.operands().is_empty() {
            self.dispatch(expression)
        } else {
            limits::recurse(|| self.dispatch(expression))
        };
        let datum = datum.map_err(|error| error.at(expression.span()))?;
        if self.frames.is_in_main() && self.elements.is_empty() {
            self.semantics.observe(expression, &datum);
        }
        Ok(datum)
    }

    /// The element that stands for a source of an array expression, while one element of that is evaluated.
    #[inline]
    pub(super) fn given_element(&self, source: &Expr) -> Option<&S::Datum> {
        let place = self.elements.binary_search_by_key(&Address::of(source), |given| given.0).ok()?;
        Some(&self.elements[place].1)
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
            Op::Association(Association::IsPresent(id)) => {
                Ok(Value::whole(expression.ty(), (!self.slot(*id).is_absent).into()).into())
            }
            Op::Association(Association::IsAllocated(id)) => self
                .check_is_present(*id)
                .map(|()| Value::whole(expression.ty(), self.slot(*id).is_ready.into()).into()),
            Op::Association(_) => unreachable!("what has no value is refused above"),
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

    #[inline]
    pub(super) fn spend(&mut self, steps: u64) -> Result<()> {
        self.steps = self.steps.saturating_add(steps.saturating_mul(self.weight));
        if self.steps > self.most_steps { Err(self.too_long()) } else { Ok(()) }
    }

    /// Counts what a library function or a power costs beyond one step, so that an endless loop of them ends in time.
    pub(super) fn spend_on_library(&mut self, expression: &Expr) -> Result<()> {
        let is_library = |first: &Expr| match expression.op() {
            Op::Intrinsic(intrinsic) => intrinsic.is_approximate(first.ty()),
            _ => expression.arithmetic() == Some(Arithmetic::Power),
        };
        let Some(first) = expression.operands().first().filter(|first| self.weight > 1 && is_library(first)) else {
            return Ok(());
        };
        // These are computed in numbers of any length. A function of an integer and a real is Bessel's, of that order.
        let has_order = first.ty().is_integer() && matches!(expression.op(), Op::Intrinsic(_));
        self.spend(if has_order || expression.ty().precision() == Some(Precision::Quad) { 1_000 } else { 3 })
    }

    #[cold]
    fn too_long(&self) -> Diagnostic {
        Diagnostic::endless(format!("the program takes more than {} operations", self.most_steps))
    }

    #[inline]
    pub(super) fn unit(&self) -> usize {
        self.frames.unit
    }

    #[inline]
    pub(crate) fn symbol(&self, id: SymbolId) -> &'p Symbol {
        &self.layout.units[self.unit()].symbols[id.0]
    }

    pub(super) fn is_whole_allocatable(&self, variable: &Expr) -> bool {
        matches!(variable.op(), Op::Name(id) if self.symbol(*id).is_allocatable())
    }

    /// The place of the slot that a name of the running unit has.
    #[inline]
    pub(super) fn place_of(&self, id: SymbolId) -> usize {
        self.layout.homes[self.layout.plans[self.unit()].base + id.0]
    }

    pub(super) fn slot_mut(&mut self, id: SymbolId) -> &mut Slot {
        let place = self.place_of(id);
        &mut self.layout.slots[place]
    }

    #[inline]
    pub(super) fn slot(&self, id: SymbolId) -> &Slot {
        &self.layout.slots[self.place_of(id)]
    }
}
