//! The leaves of an array expression: variables, constants, and parts of them.
//!
//! A part of an array that the case has already is preferred as often as the policy asks. If that array is a target,
//! the two sides of the assignment overlap, and every way of taking a section gives another way of overlapping.

use super::builder::{Builder, Built, Declared, MOST_ELEMENTS, Purpose};
use super::data::Data;
use super::policy::Selection;
use super::sections::{Pick, Side};
use super::want::{Binding, Want};
use crate::choices::Percent;
use fortsmith_engine::{Array, Bound, Case, Dimension, Op, Role, Type};

/// How often a scalar is a plain variable or constant, whatever selection was drawn.
const PLAIN_SCALAR: Percent = 70;
/// Within an implied DO or a FORALL, how often an operand depends on an index.
const USES_INDEX: Percent = 75;
/// How often an array that has the wanted shape is taken whole, and not as a section.
const TAKEN_WHOLE: Percent = 55;
/// How often a substring is taken from a string that would do as it is.
const NEEDLESS_SUBSTRING: Percent = 20;
/// How often a bound of a substring is left out where it may be.
const OMITTED_BOUND: Percent = 40;

impl Builder<'_, '_> {
    /// An expression with no operations, but for those in its subscripts.
    pub(super) fn operand(&mut self, want: &Want) -> Option<Built> {
        if self.nest.is_some() {
            return self.operand_in_loop(want);
        }
        let is_free = want.binding.is_none() && want.data.is_none_or(Data::is_only_a_preference);
        let uses_index = !self.indices.is_empty() && self.choices.percent(USES_INDEX);
        let selection = match self.choices.by_odds(&self.policy.selections) {
            Selection::Whole if uses_index => Selection::Section,
            _ if want.rank() == 0 && !uses_index && self.choices.percent(PLAIN_SCALAR) => Selection::Whole,
            selection => selection,
        };
        let suits = |built: &Built| want.accepts(&built.value);
        (is_free.then(|| self.attempt(|builder| builder.old_operand(want).filter(suits))).flatten())
            .or_else(|| self.attempt(|builder| builder.index_as_operand(want).filter(|_| uses_index && is_free)))
            .or_else(|| self.attempt(|builder| builder.new_operand(want, selection).filter(suits)))
            .or_else(|| self.attempt(|builder| builder.new_whole(want)))
    }

    /// Part of a target or of an earlier array, as often as the policy asks.
    fn old_operand(&mut self, want: &Want) -> Option<Built> {
        let suitable = |arrays: &[Declared]| -> Vec<Declared> {
            arrays.iter().filter(|array| can_give(array, want)).cloned().collect()
        };
        let (targets, others) = (suitable(&self.targets), suitable(&self.arrays));
        let parent = if !targets.is_empty() && self.choices.percent(self.policy.overlap) {
            self.choices.pick(&targets)
        } else if !others.is_empty() && self.choices.percent(self.policy.repeats) {
            self.choices.pick(&others)
        } else {
            return None;
        };
        let is_other_length = want.length.is_some_and(|length| length != parent.length);
        let takes_substring =
            want.ty == Type::Character && (is_other_length || self.choices.percent(NEEDLESS_SUBSTRING));
        let may_be_whole = want.is_loose && parent.bounds.len() == want.rank() || parent.shape() == want.shape;
        // An array's name has no substring: `A(1:2)` would be a section.
        let elements =
            if parent.bounds.is_empty() || (may_be_whole && !takes_substring && self.choices.percent(TAKEN_WHOLE)) {
                self.named(parent.id)?
            } else {
                let picks = self.picks_in(&parent, &want.shape)?;
                self.section(&parent, &picks, Side::Read)?
            };
        if takes_substring || parent.ty != want.ty { self.part(elements, want.length) } else { Some(elements) }
    }

    fn new_operand(&mut self, want: &Want, selection: Selection) -> Option<Built> {
        if selection == Selection::Whole {
            return self.new_whole(want);
        }
        let picks = self.picks_for(&want.shape);
        self.new_selection(want, selection, &picks, Side::Read)
    }

    /// A section of a new array, or a part of each element of one, if the type has parts.
    pub(super) fn new_selection(
        &mut self,
        want: &Want,
        selection: Selection,
        picks: &[Pick],
        side: Side,
    ) -> Option<Built> {
        let around = if selection == Selection::Part { self.around_part(want) } else { None };
        let bounds = self.bounds_for(picks);
        let parent = self.new_array(around.as_ref().unwrap_or(want), bounds, side)?;
        let is_whole_complex = parent.ty != want.ty && parent.shape() == want.shape && self.indices.is_empty();
        let elements = if is_whole_complex { self.named(parent.id)? } else { self.section(&parent, picks, side)? };
        if around.is_some() { self.part(elements, want.length) } else { Some(elements) }
    }

    /// Elements of which the wanted ones can be parts.
    fn around_part(&mut self, want: &Want) -> Option<Want> {
        match want.ty {
            Type::Real(precision) => Some(Want { ty: Type::Complex(precision), ..want.clone() }),
            Type::Character => {
                let length = self.length(want.length) + self.choices.below(3);
                Some(want.clone().with_length(Some(length)))
            }
            Type::Integer(_) | Type::Complex(_) | Type::Logical(_) => None,
        }
    }

    /// A complex part of each element, or a substring of this length.
    fn part(&mut self, elements: Built, length: Option<usize>) -> Option<Built> {
        if elements.ty().is_complex() {
            let imaginary = self.choices.toss();
            return self.apply(Op::ComplexPart { imaginary }, &[elements]);
        }
        let whole = elements.value.length() as i64;
        let length = match length {
            Some(length) => length as i64,
            None if whole == 0 || self.choices.perhaps(self.policy.empty_strings) => 0,
            None => self.choices.between(1, whole),
        };
        let first = self.choices.between(1, (whole - length + 1).max(1));
        // An empty substring may end well before it starts (F2018 9.4.1).
        let last = first + length - 1 - if length == 0 { self.choices.between(0, 2) } else { 0 };
        let mut operands = vec![elements];
        let mut is_written = [false; 2];
        for (place, (bound, implied)) in [(first, 1), (last, whole)].into_iter().enumerate() {
            if bound != implied || !self.choices.percent(OMITTED_BOUND) {
                operands.push(self.control(bound, Data::Bound, None)?);
                is_written[place] = true;
            }
        }
        self.apply(Op::Substring { first: is_written[0], last: is_written[1] }, &operands)
    }

    /// A new variable or constant of the wanted shape.
    pub(super) fn new_whole(&mut self, want: &Want) -> Option<Built> {
        let (value, data) = self.new_value(want, &want.shape)?;
        let binding = self.binding(want);
        self.holding(&value, data, binding)
    }

    /// A new array with these bounds, and with elements of the wanted sort. One that is written to is a target.
    pub(super) fn new_array(&mut self, want: &Want, bounds: Vec<(i64, i64)>, side: Side) -> Option<Declared> {
        let shape: Vec<usize> = bounds.iter().map(|&(lower, upper)| (upper - lower + 1).max(0) as usize).collect();
        let (value, data) = self.new_value(want, &shape)?;
        match (side, self.binding(want)) {
            (Side::Written, _) => self.variable(Purpose::Target, &value, data, bounds),
            (Side::Read, Binding::Variable) => self.variable(Purpose::Array, &value, data, bounds),
            (Side::Read, Binding::Constant) => self.named_constant(&value, bounds),
        }
    }

    /// A variable, a named constant or a literal that has this value on the first set. A constant stands in for a
    /// variable for which the case has no room.
    pub(super) fn holding(&mut self, value: &Array, data: Data, binding: Binding) -> Option<Built> {
        let bounds = self.bounds(value.shape());
        let purpose = if bounds.is_empty() { Purpose::Scalar } else { Purpose::Array };
        let declared = match binding {
            Binding::Variable => self.attempt(|builder| builder.variable(purpose, value, data, bounds)),
            Binding::Constant if self.choices.percent(self.policy.named_constants) => {
                self.named_constant(value, bounds)
            }
            Binding::Constant => None,
        };
        let expression = match declared {
            Some(declared) => self.scope().name(declared.id).ok()?,
            None => self.scope().array_literal(value)?,
        };
        Some(Built { expression, value: value.clone() })
    }

    /// A new operand of the case. `None` if there is no room for it.
    pub(super) fn variable(
        &mut self,
        purpose: Purpose,
        value: &Array,
        data: Data,
        bounds: Vec<(i64, i64)>,
    ) -> Option<Declared> {
        let declared = self.declare_variable(purpose, value.ty(), value.length(), bounds);
        match value.elements() {
            // An array with no elements is always defined, and so needs no values.
            [] => {}
            [scalar] if value.rank() == 0 => {
                self.case.has_room_for(scalar).then_some(())?;
                self.case.operands.push(declared.id);
                self.case.sets[0].push(scalar.clone());
            }
            _ => self.case.add_array_operand(declared.id, value).then_some(())?,
        }
        self.data.push((declared.id, data));
        match purpose {
            Purpose::Target => self.targets.push(declared.clone()),
            _ if value.rank() > 0 => self.arrays.push(declared.clone()),
            _ => {}
        }
        Some(declared)
    }

    fn named_constant(&mut self, value: &Array, bounds: Vec<(i64, i64)>) -> Option<Declared> {
        let definition = self.scope().array_literal(value)?;
        let role = if value.rank() == 0 {
            Role::Constant { definition, value: value.elements().first()?.clone() }
        } else {
            let fixed = |&(lower, upper)| Dimension { lower: Bound::Fixed(lower), upper: Bound::Fixed(upper) };
            Role::ArrayConstant { dimensions: bounds.iter().map(fixed).collect(), definition, value: value.clone() }
        };
        let (ty, length) = (value.ty(), value.length());
        Some(Declared { id: self.declare(Purpose::NamedConstant, ty, length, role), ty, length, bounds })
    }

    /// Elements of the wanted sort, in this shape.
    pub(super) fn new_value(&mut self, want: &Want, shape: &[usize]) -> Option<(Array, Data)> {
        let size = Some(shape.iter().product()).filter(|&size| size <= MOST_ELEMENTS)?;
        let length = if want.ty == Type::Character { self.length(want.length) } else { 1 };
        if length > Case::OPERAND_LENGTH {
            return None;
        }
        let data = want.data.unwrap_or_else(|| self.choices.by_odds(&self.policy.data));
        Some((Array::new(want.ty, length, shape.to_vec(), data.draw(self.choices, want.ty, length, size))?, data))
    }

    /// A scalar is a constant as often as a control is: among arrays, it is the operand that a compiler simplifies by.
    pub(super) fn binding(&mut self, want: &Want) -> Binding {
        let chance = if want.rank() == 0 { self.policy.constant_controls } else { self.policy.constants };
        want.binding.unwrap_or_else(|| if self.choices.perhaps(chance) { Binding::Constant } else { Binding::Variable })
    }
}

/// Whether the elements of an array, or parts of them, are of the wanted type and length, and its rank is enough.
fn can_give(array: &Declared, want: &Want) -> bool {
    let has_type = array.ty == want.ty || matches!((array.ty, want.ty), (Type::Complex(a), Type::Real(b)) if a == b);
    has_type && array.bounds.len() >= want.rank() && want.length.is_none_or(|length| length <= array.length)
}
