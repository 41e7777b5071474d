//! The state of an array case under construction, and the smallest steps that add to it.
//!
//! A method that gives an `Option` is an attempt. `None` means that the operation cannot give what is wanted, is
//! prohibited on the values drawn, or does not fit in the case. The caller then tries something else, and
//! [`Builder::attempt`] takes back whatever was declared on the way.

use super::data::Data;
use super::elementals::Elementals;
use super::indices::Index;
use super::lanes::Nest;
use super::policy::Policy;
use super::sets;
use crate::builder::with_keywords;
use crate::catalogue::Catalogue;
use crate::choices::{Choices, Odds};
use fortsmith_engine::{
    Array, Case, Doubt, Expr, Intrinsic, Op, Program, Role, Scope, Statement, Symbol, SymbolId, Type,
};

/// The most elements in any value. Each element that is printed is judged, on every set.
pub(super) const MOST_ELEMENTS: usize = 200;

/// Concatenation and REPEAT would otherwise make strings of any length.
const LONGEST_STRING: usize = 40;

/// A case under construction, with one operand set.
pub(super) struct Builder<'a, 'bytes> {
    pub(super) catalogue: &'a Catalogue,
    pub(super) elementals: &'a Elementals,
    pub(super) policy: &'a Policy,
    pub(super) choices: &'a mut Choices<'bytes>,
    pub(super) case: Case,
    /// The arrays that have been declared, which later operands may be parts of.
    pub(super) arrays: Vec<Declared>,
    /// The variables that the case assigns to.
    pub(super) targets: Vec<Declared>,
    /// The variables of the implied DOs and FORALLs around what is being built, the outermost first.
    pub(super) indices: Vec<Index>,
    /// What each operand's values are like, for the further sets.
    pub(super) data: Vec<(SymbolId, Data)>,
    /// The one edge of the processor's range that the case is meant to touch.
    pub(super) edge: Option<Doubt>,
    /// A control is being computed. Those inside it are plain, or the nesting might not end.
    pub(super) is_in_control: bool,
    /// The counted loops around what is being built.
    pub(super) nest: Option<Nest>,
}

/// An expression, and its value on the first operand set with each index at its first value.
#[derive(Clone)]
pub(super) struct Built {
    pub(super) expression: Expr,
    pub(super) value: Array,
}

/// A variable or a named constant.
#[derive(Clone)]
pub(super) struct Declared {
    pub(super) id: SymbolId,
    pub(super) ty: Type,
    pub(super) length: usize,
    /// The lower and the upper bound of each dimension.
    pub(super) bounds: Vec<(i64, i64)>,
}

/// What a name is for. It shows in the name, for those who read a case.
#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Scalar,
    Array,
    NamedConstant,
    Target,
    Guard,
    Index,
}

impl<'a, 'bytes> Builder<'a, 'bytes> {
    pub(super) fn new(
        catalogue: &'a Catalogue,
        elementals: &'a Elementals,
        policy: &'a Policy,
        choices: &'a mut Choices<'bytes>,
    ) -> Self {
        Builder {
            catalogue,
            elementals,
            policy,
            choices,
            case: Case::new(Program::new(catalogue.dialect)),
            arrays: Vec::new(),
            targets: Vec::new(),
            indices: Vec::new(),
            data: Vec::new(),
            edge: None,
            is_in_control: false,
            nest: None,
        }
    }

    /// Ends the program by printing the items, and adds operand sets. `None` if it is not a valid array case.
    pub(super) fn finish(self, items: Vec<Expr>) -> Option<Case> {
        self.finish_if(items, &|_| true)
    }

    /// The same, if the case passes a test.
    pub(super) fn finish_if(mut self, items: Vec<Expr>, test: &dyn Fn(&Case) -> bool) -> Option<Case> {
        self.case.program.main.body.push(Statement::Print(items));
        let case = Some(self.case.narrowed(0)).filter(|case| case.program.has_arrays() && test(case))?;
        sets::fill(case, &self.data, self.edge, self.choices)
    }

    pub(super) fn scope(&self) -> Scope<'_> {
        self.case.program.scope()
    }

    /// Runs a step that adds no statement. If it fails, its names and operands are taken back, since a case has room
    /// for only so many.
    pub(super) fn attempt<T>(&mut self, step: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let (symbols, operands, edge) = (self.case.program.main.symbols.len(), self.case.operands.len(), self.edge);
        let result = step(self);
        if result.is_none() {
            self.case.program.main.symbols.truncate(symbols);
            self.case.operands.truncate(operands);
            self.case.sets[0].truncate(operands);
            self.arrays.retain(|array| array.id.0 < symbols);
            self.targets.retain(|target| target.id.0 < symbols);
            self.data.retain(|(id, _)| id.0 < symbols);
            self.nest.iter_mut().for_each(|nest| nest.forget_from(symbols));
            self.edge = edge;
        }
        result
    }

    /// The operation on these operands, if it is allowed and stays clear of the processor's limits.
    pub(super) fn apply(&self, op: Op, operands: &[Built]) -> Option<Built> {
        self.evaluated(self.node(op, operands)?)
    }

    /// The operation on these operands, if the type rules allow it. It is not evaluated.
    pub(super) fn node(&self, op: Op, operands: &[Built]) -> Option<Expr> {
        self.scope().build(op, operands.iter().map(|operand| operand.expression.clone()).collect()).ok()
    }

    /// A reference to an intrinsic, with no optional argument left out before another.
    pub(super) fn intrinsic(&self, name: &str, arguments: &[Built]) -> Option<Built> {
        self.apply(Op::Intrinsic(Intrinsic::named(name)?), arguments)
    }

    /// The expression with its value after the statements so far.
    pub(super) fn evaluated(&self, expression: Expr) -> Option<Built> {
        let (value, edge) = self.value_and_edge(&expression)?;
        let is_small = value.elements().len() <= MOST_ELEMENTS && value.length() <= LONGEST_STRING;
        (is_small && (edge.is_none() || edge == self.edge)).then_some(Built { expression, value })
    }

    /// `None` if an operation is prohibited.
    pub(super) fn value_and_edge(&self, expression: &Expr) -> Option<(Array, Option<Doubt>)> {
        self.case.evaluate(0, self.case.program.main.body.len(), &self.at_first_indices(expression)?).ok()
    }

    /// The reference with keywords, as often as the policy asks.
    pub(super) fn perhaps_with_keywords(&mut self, intrinsic: &'static Intrinsic, operands: usize) -> Op {
        if self.choices.perhaps(self.policy.keywords) {
            return Op::Intrinsic(with_keywords(self.choices, self.catalogue.dialect, intrinsic, operands));
        }
        Op::Intrinsic(intrinsic)
    }

    /// A reference to the whole of a variable or a named constant that has a value.
    pub(super) fn named(&self, id: SymbolId) -> Option<Built> {
        self.evaluated(self.scope().name(id).ok()?)
    }

    pub(super) fn declare(&mut self, purpose: Purpose, ty: Type, length: usize, role: Role) -> SymbolId {
        let name = self.next_name(purpose, ty);
        self.case.program.main.declare(Symbol::new(name, ty, length, role))
    }

    /// Adds a variable with no initial value. It is a scalar if there are no bounds.
    pub(super) fn declare_variable(
        &mut self,
        purpose: Purpose,
        ty: Type,
        length: usize,
        bounds: Vec<(i64, i64)>,
    ) -> Declared {
        let name = self.next_name(purpose, ty);
        let id = self.case.program.main.declare(Symbol::array(name, ty, length, &bounds));
        Declared { id, ty, length, bounds }
    }

    /// The type's letter, the purpose's letter, and a number that no other name has.
    fn next_name(&self, purpose: Purpose, ty: Type) -> String {
        let letter = match purpose {
            Purpose::Scalar => "",
            Purpose::Array => "A",
            Purpose::NamedConstant => "P",
            Purpose::Target => "V",
            Purpose::Guard => "G",
            Purpose::Index => "X",
        };
        format!("{}{letter}{}", self.catalogue.dialect.letter(ty), self.case.program.main.symbols.len() + 1)
    }

    /// A type that passes the test, by the policy's odds. Where the sides of a store are to overlap it is a target's,
    /// so that the target can appear in a mask or beneath a conversion. `None` if no type passes.
    pub(super) fn type_that(&mut self, suits: impl Fn(Type) -> bool) -> Option<Type> {
        let of_target = self.targets.iter().map(|target| target.ty).find(|&ty| suits(ty));
        if of_target.is_some() && self.choices.percent(self.policy.overlap) {
            return of_target;
        }
        let types: Vec<(Type, Odds)> = self.policy.types.iter().copied().filter(|&(ty, _)| suits(ty)).collect();
        (!types.is_empty()).then(|| self.choices.by_odds(&types))
    }

    /// The type or, as often as the policy asks, any kind of it.
    pub(super) fn perhaps_other_kind(&mut self, ty: Type) -> Type {
        if !self.choices.perhaps(self.policy.other_kinds) {
            return ty;
        }
        let kinds: Vec<Type> =
            self.catalogue.types.iter().copied().filter(|own| own.keyword() == ty.keyword()).collect();
        let widest = kinds.iter().copied().max().filter(|_| self.choices.perhaps(self.policy.widest_kinds));
        widest.unwrap_or_else(|| self.choices.pick(&kinds))
    }

    /// The type or, as often as the policy asks, another that can be assigned to it.
    pub(super) fn perhaps_convertible(&mut self, ty: Type) -> Type {
        let converts = |from: Type| from.keyword() == ty.keyword() || (from.is_arithmetic() && ty.is_arithmetic());
        if self.choices.perhaps(self.policy.mixed_types) { self.type_that(converts).unwrap_or(ty) } else { ty }
    }
}

impl Built {
    pub(super) fn ty(&self) -> Type {
        self.value.ty()
    }

    pub(super) fn shape(&self) -> &[usize] {
        self.value.shape()
    }

    pub(super) fn size(&self) -> usize {
        self.value.elements().len()
    }
}

impl Declared {
    pub(super) fn shape(&self) -> Vec<usize> {
        self.bounds.iter().map(|&(lower, upper)| (upper - lower + 1).max(0) as usize).collect()
    }
}
