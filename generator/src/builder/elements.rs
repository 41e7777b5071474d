//! Array elements (5.3) and substrings (5.7): the operands that select a part of something by integer expressions.
//!
//! Those expressions must be in range. An array is declared after its subscripts are built, with bounds around their
//! values. A string exists before its substring, so there the expressions are brought within its length.

use super::{Builder, Built, Purpose};
use crate::catalogue::FUNCTION_LENGTH;
use crate::choices::{Odds, Percent};
use crate::values::{self, Sort};
use fortsmith_engine::{Bound, Dimension, Expr, Op, Role, SymbolId, Type, Value, Width};
use std::ops::RangeInclusive;

/// Mostly one dimension, and now and then the seven that the standard allows at most.
const RANKS: [(usize, Odds); 5] = [(1, 4), (2, 2), (3, 1), (5, 1), (7, 1)];

/// The range of a subscript. It spans zero, so that lower bounds of both signs come up.
const LEAST_SUBSCRIPT: i64 = -9;
const GREATEST_SUBSCRIPT: i64 = 20;

/// Every element is written out in a DATA statement, so arrays are small.
const MOST_ELEMENTS: i64 = 12;
const GREATEST_EXTENT: i64 = 6;

/// How often a subscript or a substring's bound that has no operators is a constant, and not a variable.
const CONSTANT_INDEX: Percent = 35;
/// How often it is passed through a function, for each unit of the policy's odds of external functions. A compiler
/// that evaluates it twice then makes a call too many.
const CALLED_INDEX_PER_ODDS: Percent = 2;

/// How often a substring is taken from an array element, and not from a variable.
const SUBSTRING_OF_ELEMENT: Percent = 15;
/// How often a bound that has no operators to spend is left out, as in `S(:J)`.
const OMITTED_BOUND: Percent = 20;
/// How often both bounds are the same expression, as in `S(I:I)`, whose length a compiler can know.
const SAME_BOUNDS: Percent = 20;

/// How far the bounds of an empty substring may lie outside the string, and apart from each other.
const EMPTY_REACH: i64 = 3;

/// The dimensions of an array, and one element of it.
struct Selection {
    dimensions: Vec<Dimension>,
    subscripts: Vec<Expr>,
    /// The number of elements in the array.
    size: i64,
    /// The number of them that are stored before the selected one.
    offset: i64,
}

impl Builder<'_, '_> {
    /// An element of a new array.
    pub(super) fn element(&mut self, ty: Type, sort: Option<Sort>, operators: usize) -> Option<Built> {
        let Selection { dimensions, subscripts, size, offset } = self.selection(operators)?;
        let (id, elements) = self.initialised_array(ty, sort, dimensions, size)?;
        let value = elements[offset as usize].clone();
        Some(Built { expression: self.scope().build(Op::Element(id), subscripts).ok()?, value })
    }

    /// A reference to a function that fetches an element from a new array. It is given the whole array, or an element,
    /// which stands for itself and those after it (15.9.3.3).
    pub(super) fn fetched_element(&mut self, ty: Type, sort: Option<Sort>) -> Option<Built> {
        let Selection { dimensions, subscripts, size, offset } = self.selection(0)?;
        let (id, elements) = self.initialised_array(ty, sort, dimensions, size)?;
        let (array, passed_over) = match self.choices.toss() {
            true => (self.scope().build(Op::Element(id), subscripts).ok()?, offset),
            false => (self.scope().name(id).ok()?, 0),
        };
        let place = self.position_within(1..=size - passed_over)?;
        let value = elements[(passed_over + place.value.integer()? - 1) as usize].clone().fitted(FUNCTION_LENGTH);
        self.call(self.catalogue.fetching_function(ty), vec![array, place.expression], value)
    }

    /// Declares an array that DATA defines, and gives its elements.
    fn initialised_array(
        &mut self,
        ty: Type,
        sort: Option<Sort>,
        dimensions: Vec<Dimension>,
        size: i64,
    ) -> Option<(SymbolId, Vec<Value>)> {
        let length = self.length(sort);
        let sort = sort.unwrap_or(Sort::Ordinary);
        let elements: Vec<Value> = (0..size).map(|_| values::draw(self.choices, ty, length, sort)).collect();
        // A DATA statement takes only constants.
        elements.iter().all(|element| self.catalogue.dialect.has_constant(element)).then_some(())?;
        let initial = elements.iter().cloned().enumerate().collect();
        Some((self.declare(Purpose::Array, ty, length, Role::Variable { dimensions, initial, saved: false }), elements))
    }

    /// An integer constant in this range, or a variable that stays in it on every set.
    pub(super) fn position_within(&mut self, range: RangeInclusive<i64>) -> Option<Built> {
        let number = Value::Integer(Width::Eight, self.choices.between(*range.start(), *range.end()));
        let value = number.convert(self.catalogue.dialect.integer()).ok()?;
        if self.choices.percent(CONSTANT_INDEX) {
            return self.literal(value);
        }
        let variable = self.variable(value);
        range.contains(&variable.value.integer()?).then_some(())?;
        self.counts.extend(variable.expression.symbol().map(|id| (id, range)));
        Some(variable)
    }

    /// Subscripts, one of which gets all the operators, and a dimension around the value of each.
    fn selection(&mut self, operators: usize) -> Option<Selection> {
        let rank = self.choices.by_odds(&RANKS);
        let with_operators = self.choices.below(rank);
        let mut selection = Selection { dimensions: Vec::new(), subscripts: Vec::new(), size: 1, offset: 0 };
        for dimension in 0..rank {
            let share = if dimension == with_operators { operators } else { 0 };
            let subscript = self.index_within(LEAST_SUBSCRIPT, GREATEST_SUBSCRIPT, share)?;
            let extent = self.choices.between(1, (MOST_ELEMENTS / selection.size).clamp(1, GREATEST_EXTENT));
            let above_lower = self.choices.between(0, extent - 1);
            let lower = subscript.value.integer()? - above_lower;
            let upper = lower + extent - 1;
            selection.dimensions.push(Dimension { lower: Bound::Fixed(lower), upper: Bound::Fixed(upper) });
            selection.subscripts.push(subscript.expression);
            // The first subscript varies fastest (5.4.3), so a step in this one passes all the elements so far.
            selection.offset += above_lower * selection.size;
            selection.size *= extent;
        }
        Some(selection)
    }

    /// A substring of a new variable, array element or constant.
    pub(super) fn new_substring(&mut self, sort: Option<Sort>, operators: usize) -> Option<Built> {
        let parent = if self.choices.perhaps(self.policy.later.constant_parents) {
            if self.choices.toss() {
                self.constant(Type::Character, sort)?
            } else {
                self.named_constant(Type::Character, sort)?
            }
        } else if self.choices.percent(SUBSTRING_OF_ELEMENT) {
            self.element(Type::Character, sort, 0)?
        } else {
            self.new_variable(Type::Character, sort)
        };
        let is_one_character = sort == Some(Sort::Tame);
        self.substring(parent, operators, is_one_character)
    }

    /// A substring of this operand whose bounds have no operators. `None` if it is not a string.
    pub(crate) fn plain_substring(&mut self, parent: &Built) -> Option<Built> {
        self.substring(parent.clone(), 0, false)
    }

    /// A substring of this operand. One of the two bounds gets all the operators.
    fn substring(&mut self, parent: Built, operators: usize, is_one_character: bool) -> Option<Built> {
        let text = parent.value.text()?.to_vec();
        let length = text.len() as i64;
        if length == 0 || (!is_one_character && self.choices.perhaps(self.policy.later.empty_strings)) {
            return self.empty_substring(parent, operators);
        }
        let in_first = self.choices.pick(&[0, operators]);
        let first = self.substring_bound(1, length, in_first)?;
        let from = first.as_ref().map_or(Some(1), |first| first.value.integer())?;
        let last = if first.is_some() && (is_one_character || self.choices.percent(SAME_BOUNDS)) {
            first.clone()
        } else {
            self.substring_bound(from, length, operators - in_first)?
        };
        let to = last.as_ref().map_or(Some(length), |last| last.value.integer())?;
        let op = Op::Substring { first: first.is_some(), last: last.is_some() };
        let operands = [Some(parent), first, last].into_iter().flatten().map(|built| built.expression).collect();
        let expression = self.scope().build(op, operands).ok()?;
        Some(Built { expression, value: Value::Character(text[from as usize - 1..to as usize].into()) })
    }

    /// A substring that ends before it starts. Its bounds may then lie outside the string (F2018 9.4.1).
    fn empty_substring(&mut self, parent: Built, operators: usize) -> Option<Built> {
        let first = self.index_within(-EMPTY_REACH, parent.value.length() as i64 + EMPTY_REACH, operators)?;
        let before = first.value.integer()? - 1;
        let last = self.index_within(before - EMPTY_REACH, before, 0)?;
        let operands = [parent, first, last].map(|built| built.expression).into();
        let expression = self.scope().build(Op::Substring { first: true, last: true }, operands).ok()?;
        Some(Built { expression, value: Value::Character([].into()) })
    }

    /// A bound in this range, or `Some(None)` for one that is left out.
    fn substring_bound(&mut self, low: i64, high: i64, operators: usize) -> Option<Option<Built>> {
        if operators == 0 && self.choices.percent(OMITTED_BOUND) {
            return Some(None);
        }
        self.index_within(low, high, operators).map(Some)
    }

    /// An integer expression whose value lies in a range.
    fn index_within(&mut self, low: i64, high: i64, operators: usize) -> Option<Built> {
        let ty = self.perhaps_other_kind(self.catalogue.dialect.integer());
        let index = if operators > 0 {
            self.expression(ty, operators)
        } else {
            let value = Value::Integer(Width::Eight, self.choices.between(low, high)).convert(ty).ok()?;
            let plain = if self.choices.percent(CONSTANT_INDEX) { self.literal(value)? } else { self.variable(value) };
            self.perhaps_through_call(plain, CALLED_INDEX_PER_ODDS)?
        };
        self.brought_within(index, low, high)
    }
}
