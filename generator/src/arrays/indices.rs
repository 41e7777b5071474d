//! The variables of implied DOs and FORALLs, and the subscripts and operands that are made from them.
//!
//! An expression with an index in it has a value for each trip. While it is built, only the first is looked at. The
//! whole constructor or statement is evaluated afterwards, and is dropped if a later trip is prohibited. That is rare,
//! since subscripts are laid out here for every value of the index.

use super::builder::{Builder, Built, Purpose};
use super::data::Data;
use super::sections::Side;
use super::want::Want;
use crate::choices::{Odds, Percent};
use fortsmith_engine::{Arithmetic, Array, Expr, Intrinsic, Op, Role, SymbolId, Type, Value, Width};

/// The variable of one implied DO or FORALL.
#[derive(Clone)]
pub(super) struct Index {
    id: SymbolId,
    width: Width,
    first: i64,
    /// The value on the last trip. With no trips it is the first, so that what is never evaluated is valid anyway.
    last: i64,
}

/// The head of a loop: `I = first, last, step`.
pub(super) struct Loop {
    pub(super) index: Index,
    /// The variable, the two bounds, and the step if it is written.
    operands: Vec<Expr>,
    has_step: bool,
}

/// How an index chooses a position.
#[derive(Clone, Copy)]
enum Mapping {
    /// `I+c`
    Shifted,
    /// `c-I`
    Mirrored,
    /// `V(I)`, where `V` holds positions.
    Indirect,
}

const MAPPINGS: [(Mapping, Odds); 3] = [(Mapping::Shifted, 6), (Mapping::Mirrored, 2), (Mapping::Indirect, 1)];

/// How often an index that is in range as it stands is the subscript, with nothing added.
const UNCHANGED: Percent = 70;
/// How often an integer operand is an index itself.
const AS_OPERAND: Percent = 45;
/// How often a step of one is written.
const NEEDLESS_STEP: Percent = 10;
/// How often an inner loop ends at the outer one's index, where the number of its trips is free.
const TRIANGULAR: Percent = 40;
/// A loop with more trips than this has no gaps, since the arrays that it subscripts would be too large.
const MOST_TRIPS_WITH_GAPS: usize = 6;

impl Index {
    pub(super) fn least(&self) -> i64 {
        self.first.min(self.last)
    }

    /// How many positions lie from its least value to its greatest.
    pub(super) fn span(&self) -> usize {
        self.first.abs_diff(self.last) as usize + 1
    }

    fn greatest(&self) -> i64 {
        self.first.max(self.last)
    }
}

impl Builder<'_, '_> {
    /// A loop with a new index and this many trips or, if it `is_loose`, perhaps fewer.
    pub(super) fn new_loop(&mut self, trips: usize, is_loose: bool) -> Option<Loop> {
        let has_gaps = trips <= MOST_TRIPS_WITH_GAPS && self.choices.perhaps(self.policy.strides / 2);
        let direction = if self.choices.perhaps(self.policy.reversals) { -1 } else { 1 };
        let step = direction * if has_gaps { 2 } else { 1 };
        let reach = (trips as i64 - 1).max(0) * step;
        let least = if self.choices.perhaps(self.policy.lower_bounds) { self.choices.between(-3, 4) } else { 1 };
        let first = least - reach.min(0);
        let limit = match trips {
            0 => first - direction * self.choices.between(1, 3),
            _ => first + reach + direction * self.choices.between(0, step.abs() - 1),
        };
        let width = self.width_for(&[first, limit + step]);
        let id = self.declare(Purpose::Index, Type::Integer(width), 1, Role::Index);
        let index = Index { id, width, first, last: first + reach };
        let outer = self.indices.last().filter(|outer| is_loose && step > 0 && outer.greatest() <= limit).cloned();
        let mut written = vec![self.index(&index)?, self.control(first, Data::Bound, None)?];
        written.push(match outer {
            Some(outer) if self.choices.percent(TRIANGULAR) => self.index(&outer)?,
            _ => self.control(limit, Data::Bound, None)?,
        });
        let has_step = step != 1 || self.choices.percent(NEEDLESS_STEP);
        if has_step {
            written.push(self.control(step, Data::Fixed, None)?);
        }
        Some(Loop { index, operands: written.into_iter().map(|built| built.expression).collect(), has_step })
    }

    /// Runs a step within the scope of these loops' indices.
    pub(super) fn inside<T>(&mut self, loops: &[Loop], step: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let depth = self.indices.len();
        self.indices.extend(loops.iter().map(|head| head.index.clone()));
        let result = step(self);
        self.indices.truncate(depth);
        result
    }

    /// The implied DO over these values. With none, it is a control of a FORALL.
    pub(super) fn implied_do(&self, head: Loop, values: Vec<Expr>) -> Option<Expr> {
        self.scope().build(Op::ImpliedDo { step: head.has_step }, [head.operands, values].concat()).ok()
    }

    /// The expression with a constant for each index that is in scope.
    pub(super) fn at_first_indices(&self, expression: &Expr) -> Option<Expr> {
        if self.indices.is_empty() {
            return Some(expression.clone());
        }
        let scope = self.scope();
        let mut first_value = |node: &Expr| {
            let index = self.indices.iter().find(|index| *node.op() == Op::Name(index.id))?;
            scope.literal(&Value::Integer(index.width, index.first))
        };
        expression.rewritten(scope, &mut first_value).ok()
    }

    /// Now and then an index, converted to the kind of the integer scalar that is wanted.
    pub(super) fn index_as_operand(&mut self, want: &Want) -> Option<Built> {
        if self.indices.is_empty() || want.rank() > 0 || !want.ty.is_integer() || !self.choices.percent(AS_OPERAND) {
            return None;
        }
        let index = self.choices.pick(&self.indices);
        let index = self.index(&index)?;
        if index.ty() == want.ty {
            return Some(index);
        }
        self.apply(Op::Intrinsic(Intrinsic::given("INT", &["A"], Some(want.ty.bytes() as u8))?), &[index])
    }

    /// A subscript within these bounds, which hold the index's span. On the side that is written, no two values of
    /// the index give the same position (F2018 10.2.4.2.4).
    pub(super) fn subscript_by_index(&mut self, depth: usize, lower: i64, upper: i64, side: Side) -> Option<Built> {
        let index = self.indices[depth].clone();
        let name = self.index(&index)?;
        match self.choices.by_odds(&MAPPINGS) {
            Mapping::Shifted => {
                let (least, most) = (lower - index.least(), upper - index.greatest());
                let is_unchanged = (least..=most).contains(&0) && self.choices.percent(UNCHANGED);
                let offset = if is_unchanged { 0 } else { self.choices.between(least, most) };
                self.plus(name, offset)
            }
            Mapping::Mirrored => {
                let sum = self.choices.between(lower + index.greatest(), upper + index.least());
                let sum = self.control(sum, Data::Bound, None)?;
                self.apply(Op::Binary(Arithmetic::Subtract.into()), &[sum, name])
            }
            Mapping::Indirect => {
                let width = self.width_for(&[lower, upper]);
                let mut positions: Vec<Value> = (lower..=upper).map(|number| Value::Integer(width, number)).collect();
                self.choices.shuffle(&mut positions);
                positions.truncate(index.span());
                let data = if side == Side::Written { Data::Shuffled } else { Data::Within(lower, upper) };
                let positions = Array::new(Type::Integer(width), 1, vec![index.span()], positions)?;
                let table = self.variable(Purpose::Array, &positions, data, vec![(index.least(), index.greatest())])?;
                self.subscripted(table.id, name)
            }
        }
    }

    /// The two ends of `count` neighbouring positions that move with an index. `None` if the bounds leave no room.
    pub(super) fn window_by_index(&mut self, lower: i64, upper: i64, count: usize) -> Option<[Built; 2]> {
        let index = self.choices.pick(&self.indices);
        let reach = count as i64 - 1;
        let (least, most) = (lower - index.least(), upper - reach - index.greatest());
        let offset = (least <= most).then(|| self.choices.between(least, most))?;
        Some([self.plus(self.index(&index)?, offset)?, self.plus(self.index(&index)?, offset + reach)?])
    }

    fn index(&self, index: &Index) -> Option<Built> {
        let value = Value::Integer(index.width, index.first).into();
        Some(Built { expression: self.scope().name(index.id).ok()?, value })
    }
}
