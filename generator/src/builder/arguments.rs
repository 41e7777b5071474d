//! What a reference to an intrinsic has beyond its operands' types: counts within range, many arguments, keywords.
//!
//! A *count* is an integer argument with a narrow range of its own, such as a shift, a bit's position or a number of
//! copies. An integer drawn for no purpose seldom lies in that range, and hardly ever at its ends, where a compiler's
//! shift by the whole width goes wrong.

use super::{Builder, Built};
use crate::catalogue::Production;
use crate::choices::{Choices, Percent};
use crate::policy::Kind;
use crate::values;
use fortsmith_engine::{Dialect, Intrinsic, Op, Type, Value};
use std::borrow::Cow;
use std::ops::RangeInclusive;

/// The most arguments that are added to those of a production of MAX or MIN.
const MOST_FURTHER_ARGUMENTS: usize = 6;

/// How often a count that has operators and lies outside its range is folded into it, and not replaced.
const KEEPS_OPERATORS: Percent = 70;

impl Builder<'_, '_> {
    /// The production as one reference writes it: now and then with more arguments, or with keywords.
    pub(super) fn arranged<'p>(&mut self, production: &'p Production) -> Cow<'p, Production> {
        let mut production = Cow::Borrowed(production);
        let Op::Intrinsic(intrinsic) = production.op else { return production };
        if intrinsic.arity().1 == usize::MAX && self.choices.perhaps(self.policy.many_arguments) {
            let types = &mut production.to_mut().operands;
            for _ in 0..=self.choices.below(MOST_FURTHER_ARGUMENTS) {
                types.push(self.choices.pick(types));
            }
        }
        if self.choices.perhaps(self.policy.later.keywords) {
            let keyworded = with_keywords(self.choices, self.catalogue.dialect, intrinsic, production.operands.len());
            production.to_mut().op = Op::Intrinsic(keyworded);
        }
        production
    }

    /// Brings each count within its range. A range may depend on the counts before it, so it is asked for afresh.
    pub(crate) fn settle_counts(&mut self, op: &Op, operands: &mut [Built]) {
        let Op::Intrinsic(intrinsic) = op else { return };
        for turn in 0..operands.len() {
            let values: Vec<Value> = operands.iter().map(|operand| operand.value.clone()).collect();
            let Some((index, range)) = intrinsic.counts(self.catalogue.dialect, &values).into_iter().nth(turn) else {
                return;
            };
            if let Some(count) = self.count(&operands[index], range) {
                operands[index] = count;
            }
        }
    }

    /// What stands for a count that was built without regard to its range. `None` if it is to stay.
    fn count(&mut self, built: &Built, range: RangeInclusive<i64>) -> Option<Built> {
        let Type::Integer(width) = built.ty() else { return None };
        let range = values::reachable(range, width)?;
        let has_operators = !built.expression.operands().is_empty();
        if has_operators && self.choices.percent(KEEPS_OPERATORS) {
            let within = self.brought_within(built.clone(), *range.start(), *range.end());
            if within.is_some() {
                return within;
            }
        }
        let value = Value::Integer(width, values::count(self.choices, &range));
        if self.choices.by_odds(&self.policy.kinds) == Kind::Constant {
            return self.literal(value);
        }
        let variable = self.variable(value);
        self.counts.extend(variable.expression.symbol().map(|id| (id, range)));
        Some(variable)
    }
}

/// Gives keywords to the arguments from some place on, and shuffles those.
pub(crate) fn with_keywords(
    choices: &mut Choices<'_>,
    dialect: Dialect,
    intrinsic: &Intrinsic,
    operands: usize,
) -> &'static Intrinsic {
    let count = operands + usize::from(intrinsic.kind().is_some());
    let mut order: Vec<usize> = (choices.below(count)..count).collect();
    choices.shuffle(&mut order);
    intrinsic.with_keywords(dialect, operands, &order)
}
