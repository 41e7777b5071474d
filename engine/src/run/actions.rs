//! The statements that end the program, and those that give an allocatable variable storage or take it away.

use super::effects::Access;
use super::machine::{Machine, Semantics};
use super::slot::Slot;
use crate::array::{self, Grid};
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Dialect;
use crate::doubt::Doubt;
use crate::tree::{Action, Allocation, Ending, Expr, SymbolId, Verb};
use crate::value::Value;
use std::ops::Range;

/// The STOP, ERROR STOP or CALL ABORT by which a program ended.
#[derive(Clone, Debug, PartialEq)]
pub struct Halt {
    ending: Ending,
    code: Option<Value>,
    span: Span,
}

impl Halt {
    /// Whether the program says by it that something went wrong: it is anything but a STOP with no code, or with 0.
    pub fn is_failure(&self) -> bool {
        self.ending != Ending::Stop || self.code.as_ref().is_some_and(|code| !code.is_zero())
    }

    /// The statement, with the value of its code: `STOP 3`.
    pub fn words(&self) -> String {
        let code = self.code.iter().map(|code| format!(" {}", Dialect::F77.show(code)));
        self.ending.words().to_owned() + &code.collect::<String>()
    }

    /// Where the statement stands.
    pub fn span(&self) -> Span {
        self.span
    }

    /// A diagnostic that points at the statement, with the clause that says what it does in this dialect.
    pub fn diagnostic(&self, dialect: Dialect) -> Diagnostic {
        dialect.cited(Diagnostic::new("11.12", format!("the program reaches {}", self.words())).at(self.span))
    }
}

impl Slot {
    /// Takes over the storage, or the lack of it, of another allocatable variable.
    pub(super) fn take_allocation(&mut self, other: Slot) {
        *self = Slot { is_definable: self.is_definable, ..other };
    }
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(super) fn act(&mut self, Action { verb, operands, span }: &'p Action) -> Result<()> {
        match *verb {
            Verb::Stop(ending) => {
                let code = operands.first().map(|code| self.value(code)).transpose()?;
                self.doubt_if_skippable();
                // It unwinds the calls under way as a fault does, and the run then tells the two apart.
                Err(Diagnostic::unsupported(self.halt.insert(Halt { ending, code, span: *span }).words()))
            }
            Verb::Output => match self.integer(&operands[0])? {
                0 | 6 => Ok(()),
                unit => Err(Diagnostic::lacking(&format!("output to a file, on unit {unit},"))),
            },
            Verb::Allocate(allocation) => self.allocate_statement(allocation, operands),
            Verb::Deallocate { has_status } => {
                let id = self.changed_allocation(&operands[0])?;
                let freed = self.deallocate(id);
                freed.map(drop).ok_or_else(|| self.failed(id, "is not allocated", ("F2018 9.7.3", has_status)))
            }
            Verb::MoveAllocation => {
                let [from, to] = [self.changed_allocation(&operands[0])?, self.changed_allocation(&operands[1])?];
                let moved = self.slot(from).clone();
                if moved.is_ready
                    && (self.place_of(from) == self.place_of(to)
                        || self.symbol(to).length.is_some_and(|own| own != moved.length))
                {
                    return Err(Diagnostic::new(
                        "F2018 16.9 MOVE_ALLOC",
                        "FROM and TO must be two variables of one length",
                    ));
                }
                self.deallocate(to);
                self.slot_mut(to).take_allocation(moved);
                self.slot_mut(from).is_ready = false;
                Ok(())
            }
        }
    }

    /// Checks that a variable may be allocated or deallocated, which counts as defining all that it holds.
    pub(super) fn changed_allocation(&mut self, variable: &Expr) -> Result<SymbolId> {
        let id = variable.symbol().expect("only a name is allocatable");
        self.check_is_present(id)?;
        let cells = if self.slot(id).is_ready { self.slot(id).cells.clone() } else { 0..0 };
        self.check_definable(variable, &cells)?;
        self.effects.record(Access::Write, &cells, variable.span());
        if self.layout.units[self.unit()].outlasts_a_call(id) {
            self.doubt_if_skippable();
        }
        Ok(id)
    }

    /// A function need not be evaluated (6.6.1), and then neither stops the program nor changes an allocation. No
    /// variable holds that doubt, so all that follows shares it.
    fn doubt_if_skippable(&mut self) {
        if self.frames.outermost_function().is_some() {
            self.semantics.doubt(None, Doubt::SkippableSideEffect);
        }
    }

    /// With STAT= the program would go on, with a value in it that only the processor knows.
    fn failed(&self, id: SymbolId, state: &str, (clause, has_status): (&'static str, bool)) -> Diagnostic {
        let fault = format!("{} {state}", self.symbol(id).name);
        if has_status {
            Diagnostic::lacking(&format!("the STAT= value that says {fault}"))
        } else {
            Diagnostic::new(clause, fault)
        }
    }

    fn allocate_statement(&mut self, allocation: Allocation, operands: &'p [Expr]) -> Result<()> {
        const CLAUSE: &str = "F2018 9.7.1";
        let (variable, id) = (&operands[0], self.changed_allocation(&operands[0])?);
        if self.slot(id).is_ready {
            return Err(self.failed(id, "is already allocated", (CLAUSE, allocation.has_status)));
        }
        let (written, rest) = operands[1..].split_at(if allocation.has_bounds { 2 * variable.rank() } else { 0 });
        let (length, model) = rest.split_at(allocation.has_length.into());
        let written = self.in_order(written, Machine::integer)?;
        let length = length
            .first()
            .map(|length| self.integer(length))
            .transpose()?
            .map(|length| usize::try_from(length).unwrap_or(0));
        let value: Option<Grid<S::Datum>> = match model.first() {
            Some(source) if allocation.has_source => Some(self.evaluate_array(source)?),
            mold => mold.map(|mold| self.outline(mold)).transpose()?,
        };
        let bounds = match value.as_ref().zip(model.first()) {
            Some((value, model)) if !allocation.has_bounds => self.bounds_like(model, &value.shape),
            _ => written.chunks(2).map(|pair| (pair[0], pair[1])).collect(),
        };
        let (declared, given) =
            (self.declared_length(self.symbol(id))?, length.or(value.as_ref().map(|value| value.length)));
        if declared.zip(given).is_some_and(|(declared, given)| declared != given) {
            return Err(Diagnostic::new(
                CLAUSE,
                format!("{} does not have the length that the statement gives", self.symbol(id).name),
            ));
        }
        self.allocate(id, super::strings::checked_length(declared.or(given).unwrap_or(self.slot(id).length))?, bounds)?;
        match value.filter(|_| allocation.has_source) {
            Some(value) => self.store_array(variable, value),
            None => Ok(()),
        }
    }

    /// The bounds that a variable takes from an expression of this shape.
    pub(super) fn bounds_like(&self, model: &Expr, shape: &[usize]) -> Vec<(i64, i64)> {
        let upper = |(lower, &extent): (i64, &usize)| (lower, lower.saturating_add(extent as i64 - 1));
        self.lower_bounds(model).into_iter().zip(shape).map(upper).collect()
    }

    /// Gives storage to a variable that has none.
    pub(super) fn allocate(&mut self, id: SymbolId, length: usize, bounds: Vec<(i64, i64)>) -> Result<()> {
        let shape: Vec<usize> = bounds.iter().copied().map(crate::tree::extent).collect();
        let size = array::size_of(&shape, length)? * length;
        self.spend(1 + size as u64 / 8)?;
        let first = self.cells.allocate(size)?.start;
        self.slot_mut(id).take_allocation(Slot::contiguous(first, length, length, bounds));
        Ok(())
    }

    /// Takes its storage from an allocatable variable, and gives the cells that it had, if it had any.
    pub(super) fn deallocate(&mut self, id: SymbolId) -> Option<Range<usize>> {
        let slot = self.slot_mut(id);
        let cells = std::mem::take(&mut slot.is_ready).then(|| slot.cells.clone())?;
        self.cells.release(&cells);
        Some(cells)
    }
}
