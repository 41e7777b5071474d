//! Integers whose values are settled before they are written: bounds, strides, DIMs, shapes, vector subscripts.
//!
//! A compiler makes quite different code when it can see such a value, and converts it when its kind is not the one
//! that its library takes. So each is a constant, a variable or an expression, and of any kind, apart from the others.

use super::builder::{Builder, Built};
use super::data::{Data, integer};
use super::want::{Binding, Want};
use crate::choices::Odds;
use fortsmith_engine::{Arithmetic, Array, Op, Subscript, Type, Value, Width};

/// How a list of integers is written.
#[derive(Clone, Copy)]
enum List {
    Whole,
    /// A constructor of controls, each a constant or a variable by itself.
    OneByOne,
    /// A section that runs backwards, which a library must not take for contiguous.
    Reversed,
}

const LISTS: [(List, Odds); 3] = [(List::Whole, 8), (List::OneByOne, 2), (List::Reversed, 1)];
/// A case has room for few scalar variables.
const MOST_ONE_BY_ONE: usize = 4;

impl Builder<'_, '_> {
    /// A scalar with this value on the first set. `data` says what it may be on the others.
    pub(super) fn control(&mut self, number: i64, data: Data, binding: Option<Binding>) -> Option<Built> {
        let width = self.width_for(&[number]);
        if binding.is_none()
            && let Some(computed) = self.perhaps_computed(&[], |builder, built| {
                let found = built.value.elements().first()?.integer()?;
                builder.plus(built, number.checked_sub(found)?)
            })
        {
            return Some(computed);
        }
        let binding = self.control_binding(binding);
        self.holding(&Value::Integer(width, number).into(), data, binding)
    }

    /// An array of rank one with these values on the first set.
    pub(super) fn controls(&mut self, numbers: &[i64], data: Data, binding: Option<Binding>) -> Option<Built> {
        let width = self.width_for(numbers);
        let mut elements: Vec<Value> = numbers.iter().map(|&number| Value::Integer(width, number)).collect();
        let list = if binding.is_none() { self.choices.by_odds(&LISTS) } else { List::Whole };
        if matches!(list, List::OneByOne) && (1..=MOST_ONE_BY_ONE).contains(&numbers.len()) {
            let scalar = |element: Value| {
                let binding = self.control_binding(None);
                self.holding(&element.into(), data, binding)
            };
            let scalars: Vec<Built> = elements.into_iter().map(scalar).collect::<Option<_>>()?;
            return self.apply(Op::Constructor(None), &scalars);
        }
        let is_reversed = matches!(list, List::Reversed) && numbers.len() > 1;
        let binding = if is_reversed { Binding::Variable } else { self.control_binding(binding) };
        if is_reversed {
            elements.reverse();
        }
        let whole =
            self.holding(&Array::new(Type::Integer(width), 1, vec![numbers.len()], elements)?, data, binding)?;
        if is_reversed { self.reversed(&whole) } else { Some(whole) }
    }

    /// `V(n:1:-1)`, with constant bounds, so that its size is a constant too.
    fn reversed(&self, vector: &Built) -> Option<Built> {
        let id = vector.expression.symbol()?;
        let &(lower, upper) = self.scope().symbols[id.0].fixed_bounds()?.first()?;
        let literal = |number| Some(self.literal(self.catalogue.dialect.integer(), number)?.expression);
        let operands = [upper, lower, -1].into_iter().map(literal).collect::<Option<_>>()?;
        let triplet = Subscript::Triplet { first: true, last: true, stride: true };
        self.evaluated(self.scope().designator(id, vec![triplet], operands).ok()?)
    }

    /// As often as the policy asks, any integer expression of this shape, which `adjust` then makes fit for its place.
    pub(super) fn perhaps_computed(
        &mut self,
        shape: &[usize],
        adjust: impl FnOnce(&mut Self, Built) -> Option<Built>,
    ) -> Option<Built> {
        // An integer target in its own subscripts is one more way for the two sides to overlap.
        let of_target = self.targets.iter().any(|target| target.ty.is_integer()) && !shape.is_empty();
        let chance = self.policy.computed_controls + if of_target { self.policy.overlap / 2 } else { 0 };
        if self.is_in_control || !self.choices.perhaps(chance) {
            return None;
        }
        self.is_in_control = true;
        let computed = self.attempt(|builder| {
            let want = Want::new(builder.type_that(Type::is_integer)?, shape).with_data(Data::Few);
            let operations = builder.choices.below(2);
            let built = builder.expression(&want, operations)?;
            adjust(builder, built)
        });
        self.is_in_control = false;
        computed
    }

    /// An integer expression `e` as it is if its values lie in the range, and otherwise `MODULO(e,count)+low`.
    pub(super) fn brought_within(&self, built: Built, low: i64, high: i64) -> Option<Built> {
        let is_within = |element: &Value| element.integer().is_some_and(|number| (low..=high).contains(&number));
        if built.value.elements().iter().all(is_within) {
            return Some(built);
        }
        let count = self.literal(built.ty(), high - low + 1)?;
        self.plus(self.intrinsic("MODULO", &[built, count])?, low)
    }

    /// `e+n`, `e-n`, or `e` itself if the number is zero.
    pub(super) fn plus(&self, built: Built, number: i64) -> Option<Built> {
        if number == 0 {
            return Some(built);
        }
        let operator = if number < 0 { Arithmetic::Subtract } else { Arithmetic::Add };
        let magnitude = self.literal(self.catalogue.dialect.integer(), number.checked_abs()?)?;
        self.apply(Op::Binary(operator.into()), &[built, magnitude])
    }

    /// A whole number as a constant of an arithmetic type, if the type holds it.
    pub(super) fn literal(&self, ty: Type, number: i64) -> Option<Built> {
        let value = integer(ty, number)?;
        Some(Built { expression: self.scope().literal(&value)?, value: value.into() })
    }

    /// A kind that holds these numbers, and their neighbours too.
    pub(super) fn width_for(&mut self, numbers: &[i64]) -> Width {
        match self.perhaps_other_kind(self.catalogue.dialect.integer()) {
            Type::Integer(width) if numbers.iter().all(|number| number.abs() < width.largest()) => width,
            _ => Width::Four,
        }
    }

    fn control_binding(&mut self, binding: Option<Binding>) -> Binding {
        let chance = self.policy.constant_controls;
        binding.unwrap_or_else(|| if self.choices.percent(chance) { Binding::Constant } else { Binding::Variable })
    }
}
