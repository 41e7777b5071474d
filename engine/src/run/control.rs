//! Executes statements, and decides which comes next (section 11, F2018 11).

use super::address::Address;
use super::arguments::Actual;
use super::machine::{Machine, Semantics};
use super::memory::Cell;
use super::sharing::Trips;
use super::slot::Slot;
use crate::diagnostic::{Diagnostic, Result};
use crate::limits;
use crate::operator::Relation;
use crate::tree::{Binding, Expr, Guard, Jump, Locals, Loop, Op, Repetition, Role, Sequence, Statement, Target};
use crate::types::{Type, Width};
use crate::value::Value;

/// Where execution goes after a statement.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Flow {
    Next,
    Return,
    Exit,
    Cycle,
    /// To this label, which each block around the statement looks for in turn.
    GoTo(u32),
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(super) fn execute_block(&mut self, body: &'p [Statement]) -> Result<Flow> {
        let is_outermost = self.frames.is_in_main() && std::ptr::eq(body, self.layout.units[0].body.as_slice());
        if let Some(reached) = &mut self.reached {
            reached.insert(Address::of(body));
        }
        let mut next = 0;
        while let Some(statement) = body.get(next) {
            if is_outermost {
                self.statement = next;
            }
            next += 1;
            self.trim_effects();
            let flow = if S::JOINS && self.may_join(statement) {
                self.execute_joined(statement)?
            } else {
                self.execute(statement)?
            };
            match flow {
                Flow::Next => {}
                Flow::GoTo(label)
                    if let Some(&(block, place)) = self.layout.plans[self.unit()].labels.get(&label)
                        && block == Address::of(body) =>
                {
                    next = place + 1;
                }
                Flow::Return | Flow::Exit | Flow::Cycle | Flow::GoTo(_) => {
                    self.passed_over |= flow == Flow::Return && next < body.len();
                    return Ok(flow);
                }
            }
        }
        Ok(Flow::Next)
    }

    pub(super) fn execute(&mut self, statement: &'p Statement) -> Result<Flow> {
        let start = self.effects.mark();
        match statement {
            Statement::Assign(target, value) if self.assigns_by_shortcut(target, value) => return Ok(Flow::Next),
            Statement::Assign(target, value) => {
                self.check_overlap_of_arguments(value)?;
                match target.rank() > 0 || self.is_whole_allocatable(target) {
                    true => self.assign_array(target, value)?,
                    false => self.assign(target, value)?,
                }
            }
            // Each statement within these is checked for side effects by itself.
            Statement::Where(..) | Statement::Elsewhere(..) | Statement::Forall(..) => {
                return self.execute_masked(statement).map(|()| Flow::Next);
            }
            Statement::If(condition, then) if self.holds(condition)? => {
                return self.execute_block(std::slice::from_ref(then));
            }
            Statement::If(..) | Statement::Label(_) => return Ok(Flow::Next),
            Statement::Call(name, arguments) => {
                return self.call_subroutine(name, arguments, start).map(|()| Flow::Next);
            }
            Statement::Print(items) => self.print_list(self.layout.id_of(self.unit(), statement), items, start)?,
            Statement::Return => return Ok(Flow::Return),
            Statement::Do(repetition, body) => return limits::recurse(|| self.repeat(repetition, body)),
            Statement::Choice(selector, branches) => {
                return limits::recurse(|| self.choose(selector.as_ref(), branches));
            }
            Statement::Branch(..) => {
                return Err(Diagnostic::new("11.6", "a branch stands only in a block IF or a SELECT CASE"));
            }
            Statement::Block(locals, body) => return limits::recurse(|| self.execute_with(locals, body)),
            Statement::Jump(jump) => return self.jump(jump).map_err(|error| error.at(jump.span)),
            Statement::Action(action) => self.act(action).map_err(|error| error.at(action.span))?,
        }
        self.check_effects(start).map(|()| Flow::Next)
    }

    /// The value of an expression that stands by itself in its statement, so that a function in it may affect the
    /// statements that it governs (6.6).
    fn decided(&mut self, expression: &'p Expr) -> Result<Value> {
        if let Some(value) = self.value_by_shortcut(expression) {
            return Ok(value);
        }
        let start = self.effects.mark();
        let value = self.value(expression)?;
        self.check_effects(start).map(|()| value)
    }

    fn holds(&mut self, condition: &'p Expr) -> Result<bool> {
        Ok(self.decided(condition)?.is_true())
    }

    fn choose(&mut self, selector: Option<&'p Expr>, branches: &'p [Statement]) -> Result<Flow> {
        let case = selector.map(|selector| self.decided(selector)).transpose()?.map(|value| value.as_case());
        let mut chosen = None;
        for branch in branches {
            let Statement::Branch(guard, body) = branch else { continue };
            let is_taken = match (&guard.condition, &case) {
                (Some(condition), _) => self.holds(condition)?,
                (None, Some(case)) => self.spend(guard.cases.len() as u64).map(|()| selects(guard, case))?,
                (None, None) => false,
            };
            if is_taken || guard.is_default() {
                chosen = Some(body);
            }
            if is_taken {
                break;
            }
        }
        chosen.map_or(Ok(Flow::Next), |body| self.execute_block(body))
    }

    fn jump(&mut self, jump: &'p Jump) -> Result<Flow> {
        self.spend(1)?;
        let number = jump
            .selector
            .as_ref()
            .map(|selector| self.decided(selector))
            .transpose()?
            .and_then(|value| value.integer());
        Ok(match &jump.target {
            Target::Exit => Flow::Exit,
            Target::Cycle => Flow::Cycle,
            Target::Label(label) => Flow::GoTo(*label),
            Target::Computed(labels) => {
                let place = number.and_then(|number| usize::try_from(number).ok()?.checked_sub(1));
                place.and_then(|place| labels.get(place)).map_or(Flow::Next, |&label| Flow::GoTo(label))
            }
            Target::Assigned(labels) => {
                let label = labels.iter().find(|&&label| Some(label.into()) == number);
                Flow::GoTo(
                    *label.ok_or_else(|| {
                        Diagnostic::new("11.3", "the variable holds no label that this GO TO may reach")
                    })?,
                )
            }
        })
    }

    fn repeat(&mut self, repetition: &'p Repetition, body: &'p [Statement]) -> Result<Flow> {
        match repetition.controls.first().and_then(Loop::of) {
            _ if repetition.is_concurrent => self.repeat_concurrently(repetition, body),
            Some(control) => {
                let outer = self.counting.len();
                let flow = self.count(&control, repetition, body);
                self.counting.truncate(outer);
                flow
            }
            None => {
                while repetition.condition.as_ref().map_or(Ok(true), |condition| self.holds(condition))? {
                    if let Some(flow) = self.trip(body)? {
                        return Ok(flow);
                    }
                }
                Ok(Flow::Next)
            }
        }
    }

    /// Executes the body of a loop once. Gives where execution goes if it leaves the loop.
    #[inline]
    fn trip(&mut self, body: &'p [Statement]) -> Result<Option<Flow>> {
        self.spend(1)?;
        self.trim_effects();
        Ok(match self.execute_block(body)? {
            Flow::Next | Flow::Cycle => None,
            Flow::Exit => Some(Flow::Next),
            flow @ (Flow::Return | Flow::GoTo(_)) => Some(flow),
        })
    }

    /// The trips are counted before the first (11.10.3), and the variable is stepped after the last too (11.10.7).
    fn count(&mut self, control: &Loop<'p>, repetition: &'p Repetition, body: &'p [Statement]) -> Result<Flow> {
        let (start, variable) = (self.effects.mark(), control.index);
        let sequence = self.limits_of(control)?;
        self.check_effects(start)?;
        let Type::Integer(width) = variable.ty() else { unreachable!("the variable of a control is an integer") };
        let cells = self.locate(variable)?;
        self.define(variable, cells.clone(), Value::Integer(width, sequence.first).into())?;
        self.counting.push(cells.start);
        let mut number = sequence.first;
        for _ in 0..sequence.count() {
            if let Some(flow) = self.trip(body)? {
                return Ok(flow);
            }
            if let Some((real, next)) = &repetition.advance {
                self.assign(real, next)?;
            }
            let next = number.checked_add(sequence.step).filter(|&next| width.holds(next.into()));
            number = next.ok_or_else(|| {
                Diagnostic::lacking("a loop whose limits are at the end of the range of its index").at(variable.span())
            })?;
            self.write(cells.clone(), variable.ty(), None, Value::Integer(width, number).into())?;
        }
        Ok(Flow::Next)
    }

    /// The values that an index takes. Each limit must fit its type.
    pub(super) fn limits_of(&mut self, control: &Loop<'p>) -> Result<Sequence> {
        let limits = self.in_order(control.limits, Machine::integer)?;
        let sequence = Sequence { first: limits[0], last: limits[1], step: limits.get(2).copied().unwrap_or(1) };
        if sequence.step == 0 {
            return Err(Diagnostic::new("11.10.3", "a step may not be zero")
                .in_2018("F2018 11.1.7.4")
                .at(control.limits[2].span()));
        }
        for (&number, limit) in limits.iter().zip(control.limits) {
            Value::Integer(Width::Eight, number).convert(control.index.ty()).map_err(|error| error.at(limit.span()))?;
        }
        Ok(sequence)
    }

    /// The trips are made in array element order. That no order could give another result is checked on the way.
    fn repeat_concurrently(&mut self, repetition: &'p Repetition, body: &'p [Statement]) -> Result<Flow> {
        let trips = self.active_indices(&repetition.controls, repetition.condition.as_ref())?;
        self.concurrent.push(Trips::above(self.cells.top()));
        let made = trips.into_iter().enumerate().try_for_each(|(trip, indices)| {
            self.concurrent.last_mut().expect("the loop is under way").current = trip;
            indices.into_iter().try_for_each(|(index, number)| self.set_index(index, number))?;
            match self.trip(body)? {
                Some(_) => Err(Diagnostic::new("F2018 11.1.7.5", "no jump or RETURN may leave a DO CONCURRENT")
                    .at(repetition.controls[0].span())),
                None => Ok(()),
            }
        });
        let trips = self.concurrent.pop().expect("the loop is under way");
        made.map(|()| self.end_trips(trips)).map(|()| Flow::Next)
    }

    /// Executes a BLOCK or an ASSOCIATE.
    fn execute_with(&mut self, locals: &'p Locals, body: &'p [Statement]) -> Result<Flow> {
        let top = self.cells.top();
        let flow = self.open(locals).and_then(|()| self.execute_block(body));
        for &id in &locals.declared {
            let symbol = self.symbol(id);
            match &symbol.role {
                Role::Allocatable { .. } if !symbol.traits.is_saved => drop(self.deallocate(id)),
                Role::Variable { saved: false, initial, .. } if initial.is_empty() && !symbol.is_automatic() => {
                    let cells = self.slot(id).cells.clone();
                    self.steps += cells.len() as u64 / 8;
                    self.cells[cells].fill(Cell::Undefined);
                }
                _ => {}
            }
        }
        if self.cells.top() > top {
            self.forget_effects_above(top);
            self.cells.truncate(top);
        }
        flow
    }

    fn open(&mut self, locals: &'p Locals) -> Result<()> {
        let start = self.effects.mark();
        let selectors: Vec<Actual> = self.in_order(&locals.selectors, Machine::actual)?;
        for ((&(id, binding), selector), Actual { slot, .. }) in
            locals.bound.iter().zip(&locals.selectors).zip(selectors)
        {
            if let (Op::Name(name), false) = (selector.op(), slot.is_ready) {
                self.prepare(*name).map_err(|error| error.at(selector.span()))?;
            }
            let slot: Slot = match binding {
                Binding::Alias => slot,
                Binding::Copy | Binding::Undefined => self.duplicate(&slot, selector.ty(), binding == Binding::Copy)?,
            };
            *self.slot_mut(id) = slot;
        }
        for &id in &locals.declared {
            if self.symbol(id).is_automatic() {
                self.give_storage(id, None)?;
            }
        }
        self.check_effects(start)
    }
}

fn selects(guard: &Guard, case: &Value) -> bool {
    let is_within = |[low, high]: &[Option<Value>; 2]| {
        low.as_ref().is_none_or(|low| Relation::Le.between(low, case))
            && high.as_ref().is_none_or(|high| Relation::Le.between(case, high))
    };
    guard.cases.iter().any(is_within)
}
