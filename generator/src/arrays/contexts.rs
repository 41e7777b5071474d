//! The statements around an array expression, and the plain assignments among them.
//!
//! A target starts with known values other than zero. After a store the case prints all of each target and every array
//! that was read, so that a write beside the target shows as well as a wrong one.

use super::builder::{Builder, Built, Declared, Purpose};
use super::data::{Data, integer};
use super::policy::{Context, Selection};
use super::sections::Side;
use super::want::Want;
use crate::choices::{Odds, Percent};
use fortsmith_engine::{Array, Expr, Role, Statement, Type, Value};

/// How many operations a case has. Two or three let features meet, and more only make a fault harder to reach.
const OPERATIONS: [(usize, Odds); 5] = [(1, 8), (2, 18), (3, 10), (4, 3), (5, 1)];

/// How often a printed item is a scalar that is made from arrays.
const PRINTS_SCALAR: Percent = 22;
/// How often the store counts as one of the operations, so that a bare section may be the whole right side.
const STORE_IS_AN_OPERATION: Percent = 30;
/// How often a scalar is assigned to an array, or to one element.
const BROADCAST: Percent = 7;
const INTO_ELEMENT: Percent = 5;
/// How often an integer vector that is assigned to starts with its own subscripts, so that it can subscript itself.
const HOLDS_ITS_SUBSCRIPTS: Percent = 15;

/// What an allocatable is when it is assigned to.
#[derive(Clone, Copy, PartialEq)]
enum Allocation {
    None,
    SameShape,
    OtherShape,
}

const ALLOCATIONS: [(Allocation, Odds); 3] =
    [(Allocation::None, 3), (Allocation::SameShape, 2), (Allocation::OtherShape, 4)];
const DEFERRED_LENGTH: Percent = 70;
/// How often a variable of deferred length is a scalar.
const DEFERRED_SCALAR: Percent = 25;
/// How often only a section of an allocated array is assigned to, which allocates nothing.
const INTO_ALLOCATED_SECTION: Percent = 15;

impl Builder<'_, '_> {
    /// Adds the context's statements, and gives the items to print.
    pub(super) fn in_context(&mut self, context: Context) -> Option<Vec<Expr>> {
        let ty = self.type_that(|_| true)?;
        let operations = self.choices.by_odds(&OPERATIONS);
        let want = Want::new(ty, &self.any_shape());
        let in_store = operations - usize::from(self.choices.percent(STORE_IS_AN_OPERATION));
        let statement = match context {
            Context::Printed => return self.printed(want, operations),
            Context::Counted => return self.counted(want.rank(), operations),
            Context::Loop => return self.counted_loop(),
            Context::Through(procedure) => return self.through(procedure),
            Context::Guarded => return self.guarded(&want, in_store),
            Context::Allocated => return self.allocated(want, in_store),
            Context::Assigned => {
                let want = if self.choices.percent(INTO_ELEMENT) { want.shaped(&[]) } else { want };
                let target = self.new_target(&want)?;
                self.assignment(target, in_store)?
            }
            Context::Where => self.masked(&want, operations)?,
            Context::Forall => self.forall(&want, in_store)?,
        };
        self.case.program.main.body.push(statement);
        self.storage()
    }

    fn printed(&mut self, want: Want, operations: usize) -> Option<Vec<Expr>> {
        let want = if self.choices.percent(PRINTS_SCALAR) { want.shaped(&[]) } else { want.loose() };
        Some(vec![self.expression(&want, operations)?.expression])
    }

    fn counted(&mut self, rank: usize, operations: usize) -> Option<Vec<Expr>> {
        let ty = self.perhaps_other_kind(self.catalogue.dialect.integer());
        let rank = self.choices.pick(&[0, 1, rank]);
        let want = Want::new(ty, &self.shape(rank)).loose();
        Some(vec![self.function_that(|signature| signature.gives_integer, &want, operations - 1)?.expression])
    }

    /// A new variable to assign to, or a selection from one.
    pub(super) fn new_target(&mut self, want: &Want) -> Option<Built> {
        let want = want.clone().with_data(Data::Small);
        let selection = self.choices.by_odds(&self.policy.selections);
        if want.ty.is_integer() && want.rank() == 1 && self.choices.percent(HOLDS_ITS_SUBSCRIPTS) {
            return self.self_subscripting_target(&want);
        }
        if selection == Selection::Whole && want.rank() > 0 {
            let bounds = self.bounds(&want.shape);
            let whole = self.new_array(&want, bounds, Side::Written)?;
            return self.named(whole.id);
        }
        let picks = self.picks_for(&want.shape);
        self.new_selection(&want, selection, &picks, Side::Written)
    }

    /// `V(V)`, or `V` alone, where `V` holds a permutation of its own subscripts.
    fn self_subscripting_target(&mut self, want: &Want) -> Option<Built> {
        let size = want.size() as i64;
        let subscript = |number| integer(want.ty, number);
        let mut subscripts: Vec<Value> = (1..=size).map(subscript).collect::<Option<_>>()?;
        self.choices.shuffle(&mut subscripts);
        let value = Array::new(want.ty, 1, want.shape.clone(), subscripts)?;
        let id = self.variable(Purpose::Target, &value, Data::Shuffled, vec![(1, size)])?.id;
        let whole = self.named(id)?;
        if self.choices.toss() { Some(whole) } else { self.subscripted(id, whole) }
    }

    /// An assignment to this target. As often as the policy asks, it converts, pads or truncates (F2018 10.2.1.3).
    pub(super) fn assignment(&mut self, target: Built, operations: usize) -> Option<Statement> {
        let shape = if self.choices.percent(BROADCAST) { &[] } else { target.shape() };
        let length = self.choices.toss().then_some(target.value.length());
        let want = Want::new(self.perhaps_convertible(target.ty()), shape).with_length(length);
        let value = self.expression(&want, operations)?;
        Statement::assign(self.scope(), target.expression, value.expression).ok()
    }

    /// Each target, and then each array variable that the statements read.
    pub(super) fn storage(&self) -> Option<Vec<Expr>> {
        let used = self.case.program.main.used();
        let read = self.arrays.iter().filter(|array| !array.shape().contains(&0));
        let shown = self.targets.iter().chain(read).filter(|array| used[array.id.0]);
        shown.map(|array| self.scope().name(array.id).ok()).collect()
    }

    /// Common storage is the one place where the standard says what lies beside an array (F2018 8.10.2.2). Only
    /// BLOCK DATA may initialise it, so the three arrays get their first values by assignment.
    fn guarded(&mut self, want: &Want, operations: usize) -> Option<Vec<Expr>> {
        const GUARD: (i64, i64) = (1, 2);
        let start = self.new_whole(&want.clone().with_data(Data::Small))?;
        let (ty, length, bounds) = (want.ty, start.value.length(), self.bounds(&want.shape));
        let before = self.declare_variable(Purpose::Guard, ty, length, vec![GUARD]);
        let target = self.declare_variable(Purpose::Target, ty, length, bounds);
        let after = self.declare_variable(Purpose::Guard, ty, length, vec![GUARD]);
        // The name is drawn, so that the blocks stay apart when cases are joined into one program.
        let block = format!("B{:X}", self.choices.bits());
        self.case.program.main.commons.push((block, vec![before.id, target.id, after.id]));
        for guard in [&before, &after] {
            self.assign_whole(guard, self.scope().literal(&Value::whole(ty, 77))?)?;
        }
        self.assign_whole(&target, start.expression)?;
        self.targets.push(target.clone());
        let statement = self.assignment(self.named(target.id)?, operations)?;
        self.case.program.main.body.push(statement);
        self.targets.extend([before, after]);
        self.storage()
    }

    /// An assignment that gives an allocatable its shape, its bounds and perhaps its length (F2018 10.2.1.3).
    fn allocated(&mut self, want: Want, operations: usize) -> Option<Vec<Expr>> {
        let ty = want.ty;
        let is_deferred = ty == Type::Character && self.choices.percent(DEFERRED_LENGTH);
        let want = if is_deferred && self.choices.percent(DEFERRED_SCALAR) { want.shaped(&[]) } else { want };
        let length = if ty == Type::Character { self.length(None) } else { 1 };
        let id = self.declare(Purpose::Target, ty, length, Role::Allocatable { rank: want.rank() });
        self.case.program.main.symbols[id.0].length.take_if(|_| is_deferred);
        let mut target = Declared { id, ty, length, bounds: Vec::new() };
        let allocation = self.choices.by_odds(&ALLOCATIONS);
        if allocation != Allocation::None {
            let shape = if allocation == Allocation::SameShape { want.shape.clone() } else { self.shape(want.rank()) };
            let start = self.new_whole(&want.shaped(&shape).with_data(Data::Small))?;
            self.assign_whole(&target, start.expression)?;
            target = self.as_allocated(target)?;
        }
        self.targets.extend((allocation != Allocation::None).then(|| target.clone()));
        if allocation == Allocation::SameShape && want.rank() > 0 && self.choices.percent(INTO_ALLOCATED_SECTION) {
            let picks = self.picks_in(&target, &want.shape)?;
            let section = self.section(&target, &picks, Side::Written)?;
            let statement = self.assignment(section, operations)?;
            self.case.program.main.body.push(statement);
        } else {
            // A scalar leaves the shape as it is, so there must be one.
            let is_scalar = allocation != Allocation::None && self.choices.percent(BROADCAST);
            let value = Want::new(self.perhaps_convertible(ty), if is_scalar { &[] } else { &want.shape });
            let value = self.expression(&value.loose_if(allocation != Allocation::SameShape), operations)?;
            self.assign_whole(&target, value.expression)?;
        }
        self.targets = vec![target];
        let mut items = self.storage()?;
        if want.rank() > 0 {
            items.push(self.intrinsic("LBOUND", &[self.named(id)?])?.expression);
        }
        Some(items)
    }

    /// The allocatable, with the bounds and the length that the statements so far have given it.
    fn as_allocated(&self, target: Declared) -> Option<Declared> {
        let whole = self.named(target.id)?;
        let mut bounds = Vec::new();
        if whole.value.rank() > 0 {
            let lower_bounds = self.intrinsic("LBOUND", std::slice::from_ref(&whole))?;
            for (lower, &extent) in lower_bounds.value.elements().iter().zip(whole.shape()) {
                bounds.push((lower.integer()?, lower.integer()? + extent as i64 - 1));
            }
        }
        Some(Declared { bounds, length: whole.value.length(), ..target })
    }

    fn assign_whole(&mut self, target: &Declared, value: Expr) -> Option<()> {
        let statement = Statement::assign(self.scope(), self.scope().name(target.id).ok()?, value).ok()?;
        self.case.program.main.body.push(statement);
        Some(())
    }
}
