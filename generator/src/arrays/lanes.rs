//! The operands of an expression that stands in a counted loop.
//!
//! Such an expression is built as an array expression, with one element for each value that the loop's variable may
//! take. So it comes from the same operations as any other, and the engine checks every trip as it is built. Each of
//! its array operands is a *lane*: a section, together with the element that stands for it in one trip.

use super::builder::{Builder, Built, Declared, MOST_ELEMENTS};
use super::data::{Data, integer};
use super::sections::Side;
use super::want::{Binding, Want};
use crate::choices::{Odds, Percent};
use fortsmith_engine::{Arithmetic, Array, Binary, Expr, Function, Op, Subscript, SymbolId, Type};

/// The distance in an array from one trip to the next.
const STRIDES: [(i64, Odds); 7] = [(1, 65), (-1, 6), (2, 5), (3, 2), (4, 2), (-2, 1), (8, 1)];

/// The elements to spare at each end of an array. A dependence within a vector's width forbids what one beyond allows.
const MARGINS: [(i64, Odds); 6] = [(0, 5), (1, 5), (2, 2), (3, 1), (4, 2), (8, 2)];

/// How often a lane of an array that is in use already is the very one that it was declared for.
const SAME_LANE: Percent = 45;
const GATHERED: Percent = 5;
const THE_VARIABLE: Percent = 6;
/// In a nest of two loops, how often an array has a dimension for the outer one too, and how often that is its first.
const TWO_DIMENSIONS: Percent = 65;
const TRANSPOSED: Percent = 30;

/// The loops around the statement that is being built.
pub(super) struct Nest {
    pub(super) variable: Expr,
    /// The least and the greatest value that the variable takes in any operand set.
    pub(super) range: (i64, i64),
    /// The variable of an outer loop, which runs from 1 to this number.
    pub(super) outer: Option<(Expr, i64)>,
    /// Each section, with its element.
    lanes: Vec<(Expr, Expr)>,
    walks: Vec<Walk>,
}

/// How a loop goes through an array: the subscript is `stride` times the variable, plus `offset`.
#[derive(Clone, Copy)]
struct Walk {
    array: SymbolId,
    dimension: usize,
    stride: i64,
    offset: i64,
}

impl Nest {
    pub(super) fn new(variable: Expr, range: (i64, i64), outer: Option<(Expr, i64)>) -> Nest {
        Nest { variable, range, outer, lanes: Vec::new(), walks: Vec::new() }
    }

    pub(super) fn span(&self) -> usize {
        (self.range.1 - self.range.0 + 1) as usize
    }

    /// Forgets the arrays from this one on, whose names are about to be given anew.
    pub(super) fn forget_from(&mut self, first: usize) {
        self.walks.retain(|walk| walk.array.0 < first);
        self.lanes.retain(|lane| lane.0.nodes().filter_map(Expr::symbol).all(|id| id.0 < first));
    }

    /// The least and the greatest product of the variable and a stride.
    fn reach(&self, stride: i64) -> (i64, i64) {
        let (one, other) = (stride * self.range.0, stride * self.range.1);
        (one.min(other), one.max(other))
    }
}

impl Builder<'_, '_> {
    fn nest(&self) -> &Nest {
        self.nest.as_ref().expect("a lane is asked for only within a loop")
    }

    /// The expression for one trip.
    pub(super) fn in_one_trip(&self, built: &Built) -> Option<Expr> {
        let lanes = &self.nest().lanes;
        let mut element = |node: &Expr| lanes.iter().find(|lane| lane.0 == *node).map(|lane| lane.1.clone());
        built.expression.rewritten(self.scope(), &mut element).ok().filter(|scalar| scalar.rank() == 0)
    }

    /// A lane, or a scalar that is the same in every trip unless the loop assigns to it.
    pub(super) fn operand_in_loop(&mut self, want: &Want) -> Option<Built> {
        let is_free = want.data.is_none_or(Data::is_only_a_preference);
        let old = if is_free { self.in_use(want) } else { None };
        match old {
            _ if want.rank() > 0 && want.shape != [self.nest().span()] => None,
            Some(scalar) if want.rank() == 0 => self.named(scalar.id),
            None if want.rank() == 0 => self.attempt(|builder| builder.new_whole(want)),
            Some(array) => self.old_lane(&array),
            None if is_free && want.ty.is_arithmetic() && self.choices.percent(THE_VARIABLE) => self.counter(want.ty),
            None => self.attempt(|builder| builder.new_lane(want, Side::Read)),
        }
    }

    /// A target or an earlier array, as often as the policy asks.
    fn in_use(&mut self, want: &Want) -> Option<Declared> {
        let walks = &self.nest().walks;
        let suits = |own: &&Declared| {
            let has_rank =
                if want.rank() == 0 { own.bounds.is_empty() } else { walks.iter().any(|walk| walk.array == own.id) };
            own.ty == want.ty && has_rank
        };
        let [targets, others] = [&self.targets, &self.arrays].map(|all| all.iter().filter(suits).cloned().collect());
        let lists: [(Vec<Declared>, Percent); 2] = [(targets, self.policy.overlap), (others, self.policy.repeats)];
        let (list, _) = lists.into_iter().find(|(list, chance)| !list.is_empty() && self.choices.percent(*chance))?;
        Some(self.choices.pick(&list))
    }

    /// A lane of a new array, which has some elements to spare.
    pub(super) fn new_lane(&mut self, want: &Want, side: Side) -> Option<Built> {
        let outer_trips = self.nest().outer.as_ref().map(|outer| outer.1);
        let across = outer_trips.filter(|_| self.choices.percent(TWO_DIMENSIONS)).map(|trips| (0, trips));
        let room = MOST_ELEMENTS as i64 / across.map_or(1, |(_, trips)| trips + 1);
        let margin = self.choices.by_odds(&MARGINS);
        let fits = |stride: &i64| stride.abs() * self.nest.as_ref().map_or(0, Nest::span) as i64 + 2 * margin <= room;
        let stride = Some(self.choices.by_odds(&STRIDES)).filter(fits).unwrap_or(1);
        let (least, greatest) = self.nest().reach(stride);
        let along = self.bounds_of_extent((greatest - least + 1 + 2 * margin) as usize);
        let mut bounds: Vec<(i64, i64)> = std::iter::once(along).chain(across).collect();
        let dimension = usize::from(across.is_some() && self.choices.percent(TRANSPOSED));
        bounds.swap(0, dimension);
        let array = self.new_array(want, bounds, side)?;
        let walk = Walk { array: array.id, dimension, stride, offset: along.0 + margin - least };
        self.nest.as_mut()?.walks.push(walk);
        if across.is_none() && self.choices.percent(GATHERED) { self.gathered(&array) } else { self.lane(&array, walk) }
    }

    /// Another lane of an array, which makes a dependence between trips if either is stored to.
    pub(super) fn old_lane(&mut self, array: &Declared) -> Option<Built> {
        let own = *self.nest().walks.iter().find(|walk| walk.array == array.id)?;
        if self.choices.percent(SAME_LANE) {
            return self.lane(array, own);
        }
        let stride = self.choices.pick(&[own.stride, own.stride, own.stride, -own.stride, 1]);
        let ((least, greatest), (lower, upper)) = (self.nest().reach(stride), array.bounds[own.dimension]);
        let offset = self.choices.between(lower - least, upper - greatest);
        self.lane(array, Walk { stride, offset, ..own })
    }

    fn lane(&mut self, array: &Declared, Walk { dimension, stride, offset, .. }: Walk) -> Option<Built> {
        let Nest { variable, range: (low, high), outer, .. } = self.nest();
        let triplet = [stride * low + offset, stride * high + offset, stride].map(|number| self.number(number));
        let mut subscripts = vec![(Subscript::Triplet { first: true, last: true, stride: true }, triplet.to_vec())];
        let mut of_element = vec![self.affine(variable, stride, offset)?];
        if let Some((outer, _)) = outer.clone().filter(|_| array.bounds.len() == 2) {
            // One step back makes a dependence between the trips of the outer loop.
            let back = self.choices.pick(&[0, 0, 1]);
            subscripts.push((Subscript::Index, vec![self.number(1 - back)]));
            of_element.push(self.affine(&outer, 1, -back)?);
            subscripts.swap(0, dimension);
            of_element.swap(0, dimension);
        }
        let (subscripts, operands): (Vec<Subscript>, Vec<Vec<Expr>>) = subscripts.into_iter().unzip();
        let section = self.scope().designator(array.id, subscripts, operands.concat()).ok()?;
        self.paired(section, self.scope().build(Op::Element(array.id), of_element).ok()?)
    }

    /// `A(K(I))`. Two trips may meet at one element.
    fn gathered(&mut self, array: &Declared) -> Option<Built> {
        let (lower, upper) = array.bounds[0];
        let want = Want::new(self.catalogue.dialect.integer(), &[]).with_data(Data::Within(lower, upper));
        let subscripts = self.new_lane(&want.with_binding(Some(Binding::Variable)), Side::Read)?;
        let element = self.scope().build(Op::Element(array.id), vec![self.in_one_trip(&subscripts)?]).ok()?;
        let section = self.scope().designator(array.id, vec![Subscript::Index], vec![subscripts.expression]).ok()?;
        self.paired(section, element)
    }

    /// The loop's variable as a value of this type.
    fn counter(&mut self, ty: Type) -> Option<Built> {
        let Nest { variable, range: (low, high), .. } = self.nest();
        let values = (*low..=*high).map(|number| integer(variable.ty(), number)).collect::<Option<_>>()?;
        let all = self.scope().array_literal(&Array::new(variable.ty(), 1, vec![self.nest().span()], values)?)?;
        let all = self.paired(all, variable.clone())?;
        if all.ty() == ty {
            return Some(all);
        }
        let is_conversion =
            |op: &Op| matches!(op, Op::Intrinsic(intrinsic) if intrinsic.function() == Function::Convert);
        let mut productions = self.catalogue.productions.iter();
        let conversion =
            productions.find(|own| is_conversion(&own.op) && own.result == ty && own.operands == [all.ty()]);
        self.apply(conversion?.op.clone(), &[all])
    }

    fn paired(&mut self, section: Expr, element: Expr) -> Option<Built> {
        let built = self.evaluated(section.clone())?;
        self.nest.as_mut()?.lanes.push((section, element));
        Some(built)
    }

    /// `stride*variable+offset`, as a person would write it.
    fn affine(&self, variable: &Expr, stride: i64, offset: i64) -> Option<Expr> {
        let build = |operator: Arithmetic, left: Expr, right: Expr| {
            self.scope().build(Op::Binary(Binary::Arithmetic(operator)), vec![left, right]).ok()
        };
        let term = match stride.abs() {
            1 => variable.clone(),
            factor => build(Arithmetic::Multiply, self.number(factor), variable.clone())?,
        };
        match offset {
            _ if stride < 0 => build(Arithmetic::Subtract, self.number(offset), term),
            0 => Some(term),
            1.. => build(Arithmetic::Add, term, self.number(offset)),
            _ => build(Arithmetic::Subtract, term, self.number(-offset)),
        }
    }

    /// A default integer constant.
    pub(super) fn number(&self, number: i64) -> Expr {
        let value = integer(self.catalogue.dialect.integer(), number);
        value.and_then(|value| self.scope().literal(&value)).expect("a subscript is small enough to be a constant")
    }
}
