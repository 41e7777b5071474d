//! Array expressions that are moved into a procedure.
//!
//! The elemental operations at the top of an expression become the procedure's body, and whatever they work on becomes
//! its actual arguments. So an argument may be any array expression, and a section among them needs a descriptor, a
//! temporary, or a copy in and out (F2018 15.5.2.4).

use super::builder::{Builder, Built};
use super::loops::SPANS;
use super::want::Want;
use crate::choices::{Odds, Percent};
use fortsmith_engine::{
    Bound, Dialect, Dimension, Expr, Intent, Op, Role, Statement, Symbol, SymbolId, Type, Unit, UnitKind, Value,
};
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Procedure {
    /// `T = F(...)`, where `F` is elemental.
    Elemental,
    /// `T = F(...)`, where `F` takes arrays of assumed shape and gives an array.
    ArrayValued,
    /// `CALL S(T,...)`, where `S` takes vectors of explicit shape and loops over them.
    Subroutine,
}

const OPERATIONS: [(usize, Odds); 3] = [(1, 8), (2, 6), (3, 2)];
/// How often the value is a vector with as many elements as a loop has trips.
const LONG_VECTOR: Percent = 50;
/// How often the function's value is printed, and not assigned.
const PRINTED: Percent = 20;
/// How often an array-valued function of rank one has a loop for its body.
const WITH_LOOP: Percent = 50;
/// How often a subroutine leaves the last element alone, which the copy out must then bring back as it was.
const STOPS_SHORT: Percent = 40;

/// A procedure under construction.
struct Outline {
    dialect: Dialect,
    unit: Unit,
    /// The actual argument for each of the unit's dummy arguments.
    actuals: Vec<Expr>,
}

impl Builder<'_, '_> {
    /// Adds a procedure and the statement that refers to it, and gives the items to print.
    pub(super) fn through(&mut self, procedure: Procedure) -> Option<Vec<Expr>> {
        let is_long = self.choices.percent(LONG_VECTOR);
        let shape = if is_long { vec![self.choices.by_odds(&SPANS) as usize] } else { self.any_shape() };
        let want = Want::new(self.type_that(|ty| ty != Type::Character)?, &shape);
        let is_printed = procedure != Procedure::Subroutine && self.choices.percent(PRINTED);
        let target = if is_printed { None } else { Some(self.new_target(&want)?) };
        let want = target.as_ref().map_or(want, |target| Want::like(&target.value));
        let operations = self.choices.by_odds(&OPERATIONS);
        let value = self.expression(&want, operations).filter(|value| value.size() > 0)?;
        let statement = match target {
            Some(target) if procedure == Procedure::Subroutine => self.subroutine(&target, &value)?,
            Some(target) => {
                let reference = self.function_for(procedure, &value)?;
                Statement::assign(self.scope(), target.expression, reference).ok()?
            }
            None => return Some(vec![self.function_for(procedure, &value)?]),
        };
        self.case.program.main.body.push(statement);
        self.storage()
    }

    /// The name is drawn, so that the procedures stay apart when cases are joined into one file.
    fn name_of_procedure(&mut self, letter: &str) -> String {
        format!("{letter}P{:016X}", self.choices.bits())
    }

    /// A reference to a new function that has this value.
    fn function_for(&mut self, procedure: Procedure, value: &Built) -> Option<Expr> {
        let (ty, rank) = (value.ty(), value.shape().len());
        let mut outline =
            Outline::new(self.catalogue.dialect, self.name_of_procedure(self.catalogue.dialect.letter(ty)));
        let is_elemental = procedure == Procedure::Elemental;
        for actual in arguments(&value.expression) {
            let rank = if is_elemental { 0 } else { actual.rank() };
            outline.add(actual, |name| Symbol::of_assumed_shape(name, actual.ty(), 1, rank).with_intent(Intent::In));
        }
        let extents = if is_elemental { Vec::new() } else { outline.extents(rank)? };
        let dimension = |extent: &Expr| Dimension { lower: Bound::Fixed(1), upper: Bound::Adjustable(extent.clone()) };
        let role =
            Role::Variable { dimensions: extents.iter().map(dimension).collect(), initial: vec![], saved: false };
        let result = outline.unit.declare(Symbol::new(outline.unit.name.clone(), ty, 1, role));
        outline.unit.kind = UnitKind::Function(result);
        let trips = extents.first().filter(|_| rank == 1 && self.choices.percent(WITH_LOOP));
        outline.assign(result, &value.expression, trips.cloned())?;
        let Outline { unit, actuals, .. } = outline;
        let unit = Arc::new(if is_elemental { unit.made_elemental() } else { unit });
        let function = self.case.program.main.declare(Symbol::with_interface_of(&unit)?);
        self.case.program.subprograms.push(unit);
        self.scope().build(Op::Call(function), actuals).ok()
    }

    /// A call of a new subroutine that stores the value in the target. Each array is associated with a vector, element
    /// by element (F2018 15.5.2.11).
    fn subroutine(&mut self, target: &Built, value: &Built) -> Option<Statement> {
        let mut outline = Outline::new(self.catalogue.dialect, self.name_of_procedure("S"));
        outline.unit.kind = UnitKind::Subroutine;
        let size = target.size() as i64;
        for actual in std::iter::once(&target.expression).chain(arguments(&value.expression)) {
            let bounds = if actual.rank() > 0 { &[(1, size)][..] } else { &[] };
            outline.add(actual, |name| Symbol::array(name, actual.ty(), 1, bounds));
        }
        let trips = size - i64::from(size > 1 && self.choices.percent(STOPS_SHORT));
        outline.assign(outline.unit.dummies[0], &value.expression, Some(self.number(trips)))?;
        let Outline { unit, mut actuals, .. } = outline;
        // What the subroutine defines may not reach it through another argument too, but a copy may (F2018 15.5.2.13).
        let stored = variable_of(&target.expression);
        for actual in actuals.iter_mut().skip(1).filter(|actual| variable_of(actual) == stored) {
            *actual = self.scope().build(Op::Parentheses, vec![actual.clone()]).ok()?;
        }
        let call = Statement::Call(unit.name.clone(), actuals);
        self.case.program.subprograms.push(Arc::new(unit));
        Some(call)
    }
}

impl Outline {
    fn new(dialect: Dialect, name: String) -> Outline {
        let mut unit = Unit::default();
        unit.name = name;
        Outline { dialect, unit, actuals: Vec::new() }
    }

    /// Adds a dummy argument, unless this actual argument has one.
    fn add(&mut self, actual: &Expr, dummy: impl FnOnce(String) -> Symbol) {
        if !self.actuals.contains(actual) {
            let name = format!("{}{}", self.dialect.letter(actual.ty()), self.actuals.len() + 1);
            let id = self.unit.declare(dummy(name));
            self.unit.dummies.push(id);
            self.actuals.push(actual.clone());
        }
    }

    /// The extents of the first dummy argument that is an array.
    fn extents(&self, rank: usize) -> Option<Vec<Expr>> {
        let scope = self.unit.scope(self.dialect);
        let array = scope.name(*self.unit.dummies.iter().find(|id| self.unit.symbols[id.0].rank() == rank)?).ok()?;
        let extent = |dimension: i8| {
            let dimension = scope.literal(&Value::whole(self.dialect.integer(), dimension)).filter(|_| rank > 1);
            scope.intrinsic("SIZE", std::iter::once(array.clone()).chain(dimension).collect()).ok()
        };
        (1..=rank as i8).map(extent).collect()
    }

    /// Gives the unit its body: an assignment of the value, or a loop that makes this many trips and assigns elements.
    fn assign(&mut self, target: SymbolId, value: &Expr, trips: Option<Expr>) -> Option<()> {
        let index = trips.as_ref().map(|_| self.unit.declare(Symbol::variable("I", self.dialect.integer(), 1)));
        let scope = self.unit.scope(self.dialect);
        let reference = |id: SymbolId| match index.filter(|_| self.unit.symbols[id.0].rank() > 0) {
            Some(index) => scope.build(Op::Element(id), vec![scope.name(index).ok()?]).ok(),
            None => scope.name(id).ok(),
        };
        let mut dummy = |node: &Expr| reference(self.unit.dummies[self.actuals.iter().position(|own| own == node)?]);
        let mut statement =
            Statement::assign(scope, reference(target)?, value.rewritten(scope, &mut dummy).ok()?).ok()?;
        if let Some((index, trips)) = index.zip(trips) {
            let limits = vec![scope.literal(&Value::whole(self.dialect.integer(), 1))?, trips];
            statement =
                Statement::counted(scope.control(scope.name(index).ok()?, limits).ok()?, vec![statement]).ok()?;
        }
        self.unit.body.push(statement);
        Some(())
    }
}

/// What the elemental operations at the top of an expression work on, but for literal constants. An operation on
/// strings stays with the caller, so that no dummy argument needs a length.
fn arguments(expression: &Expr) -> Vec<&Expr> {
    let operands = expression.operands();
    if expression.is_elementwise() && operands.iter().all(|operand| operand.ty() != Type::Character) {
        return operands.iter().flat_map(arguments).collect();
    }
    if matches!(expression.op(), Op::Constant(_)) { Vec::new() } else { vec![expression] }
}

/// The variable of which an expression is the whole or a part.
fn variable_of(expression: &Expr) -> Option<SymbolId> {
    match expression.op() {
        Op::ComplexPart { .. } => expression.operands()[0].symbol(),
        _ => expression.symbol(),
    }
}
