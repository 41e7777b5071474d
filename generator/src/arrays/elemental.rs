//! Operators and elemental functions on arrays, with any of their operands scalars instead (F2018 10.1.10).
//!
//! The functions of scalars that are not elemental, such as REPEAT, are here too, and so are the inquiries into a type.

use super::builder::{Builder, Built};
use super::data::Data;
use super::elementals::Family;
use super::want::Want;
use crate::catalogue::Production;
use crate::choices::{Odds, Percent};
use crate::values;
use fortsmith_engine::{Binary, Function, Op, Type, Value};
use std::slice;

/// What replaces an operand on whose values an operation is prohibited. Each is safer than the one before.
const REPLACEMENTS: [Data; 3] = [Data::Positive, Data::Fractions, Data::Ones];

/// How often MAX or MIN gets one more argument, again and again.
const FURTHER_ARGUMENT: Percent = 15;

impl<'a> Builder<'a, '_> {
    /// An elemental operation, with `inner` more among its operands.
    pub(super) fn elemental(&mut self, want: &Want, inner: usize) -> Option<Built> {
        let family = self.family(want)?;
        let production = self.production(family)?;
        let mut types = production.operands.clone();
        let mut op = production.op.clone();
        if let Op::Intrinsic(intrinsic) = op {
            while intrinsic.arity().1 == usize::MAX && self.choices.percent(FURTHER_ARGUMENT) {
                types.push(types[0]);
            }
            op = self.perhaps_with_keywords(intrinsic, types.len());
        }
        let operands = self.conformable_operands(&op, &types, want, inner)?;
        self.apply(op.clone(), &operands).or_else(|| self.repaired(&op, operands))
    }

    fn family(&mut self, want: &Want) -> Option<&'a Family> {
        let families = self.elementals.giving(self.catalogue, want.ty).iter();
        let table: Vec<(&Family, Odds)> = families
            .filter(|family| family.is_elemental || want.rank() == 0)
            .map(|family| (family, family.odds * self.policy.family_factors[family.number]))
            .collect();
        (!table.is_empty()).then(|| self.choices.by_odds(&table))
    }

    /// Unless the policy asks for a mixture, each operand has the type of the first, or else the default kind.
    fn production(&mut self, family: &Family) -> Option<&'a Production> {
        let first = self.type_that(|ty| family.productions.iter().any(|(own, _)| *own == ty))?;
        let (_, indices) = family.productions.iter().find(|(own, _)| *own == first)?;
        let (catalogue, dialect) = (self.catalogue, self.catalogue.dialect);
        let all: Vec<&Production> = indices.iter().map(|&index| &catalogue.productions[index]).collect();
        let is_plain = |ty: &Type| [first, dialect.integer(), dialect.logical()].contains(ty);
        let plain: Vec<&Production> = all.iter().copied().filter(|own| own.operands.iter().all(is_plain)).collect();
        let is_mixed = plain.is_empty() || self.choices.percent(self.policy.mixed_types);
        Some(self.choices.pick(if is_mixed { &all } else { &plain }))
    }

    /// One operand is sure to have the wanted shape, and is built first: if the want is loose, the others must take
    /// the shape that it turns out to have.
    fn conformable_operands(&mut self, op: &Op, types: &[Type], want: &Want, inner: usize) -> Option<Vec<Built>> {
        let shares = self.shares(inner, types.len());
        let mut lengths = self.operand_lengths(op, types.len(), want);
        let leader = self.choices.below(types.len());
        let mut shape = want.shape.clone();
        let mut operands = vec![None; types.len()];
        for position in (leader..types.len()).chain(0..leader) {
            let ty = types[position];
            let mut own = match op {
                Op::Intrinsic(intrinsic) if intrinsic.inquires(position) => Want::new(ty, &self.any_shape()).loose(),
                _ if position == leader => Want::new(ty, &shape).loose_if(want.is_loose),
                _ if self.choices.percent(self.policy.scalars) => Want::scalar(ty),
                _ => Want::new(ty, &shape),
            };
            own.data = self.data_of_count(op, types, position);
            let built = self.expression(&own.with_length(lengths[position]), shares[position])?;
            if position == leader && want.rank() > 0 {
                shape = built.shape().to_vec();
            }
            if ty == Type::Character && is_function(op, Function::Named("MERGE")) {
                lengths.fill(Some(built.value.length()));
            }
            operands[position] = Some(built);
        }
        operands.into_iter().collect()
    }

    /// The length that each operand must have if it is a string.
    fn operand_lengths(&mut self, op: &Op, count: usize, want: &Want) -> Vec<Option<usize>> {
        match (op, want.length) {
            (Op::Binary(Binary::Concatenate), Some(length)) => {
                let left = if length < 2 { self.choices.below(length + 1) } else { 1 + self.choices.below(length - 1) };
                vec![Some(left), Some(length - left)]
            }
            _ if is_function(op, Function::Ichar) || is_function(op, Function::Named("IACHAR")) => vec![Some(1); count],
            (_, length) => vec![length; count],
        }
    }

    /// The values of an operand that is a count or a character's code. A range that depends on another operand is taken
    /// as it is when that one is 1, and what is then prohibited gets repaired.
    fn data_of_count(&self, op: &Op, types: &[Type], position: usize) -> Option<Data> {
        let (Op::Intrinsic(intrinsic), Type::Integer(width)) = (op, types[position]) else { return None };
        if intrinsic.portable_integers().is_some() {
            return Some(Data::Within(b'A'.into(), b'F'.into()));
        }
        let ones: Vec<Value> = types.iter().map(|&ty| Value::whole(ty, 1)).collect();
        let (_, range) =
            intrinsic.counts(self.catalogue.dialect, &ones).into_iter().find(|count| count.0 == position)?;
        let range = values::reachable(range, width)?;
        Some(Data::Within(*range.start(), *range.end()))
    }

    /// Mends an operation that is prohibited on its operands' values, in steps that each lose more of what was built.
    fn repaired(&mut self, op: &Op, mut operands: Vec<Built>) -> Option<Built> {
        let wrapped = match op {
            Op::Intrinsic(intrinsic) if intrinsic.portable_integers().is_some() => {
                self.brought_within(operands[0].clone(), b'A'.into(), b'F'.into())
            }
            _ => self.intrinsic("ABS", slice::from_ref(&operands[0])).filter(|built| built.ty() == operands[0].ty()),
        };
        if let Some(built) = wrapped.and_then(|first| self.apply(op.clone(), &[&[first], &operands[1..]].concat())) {
            return Some(built);
        }
        // It starts from the right, where a divisor or an exponent is.
        for position in
            (0..operands.len()).rev().filter(|&position| operands[position].ty().is_arithmetic()).collect::<Vec<_>>()
        {
            let want = Want::like(&operands[position].value);
            for data in REPLACEMENTS {
                let mended = self.attempt(|builder| {
                    operands[position] = builder.operand(&want.clone().with_data(data))?;
                    builder.apply(op.clone(), &operands)
                });
                if mended.is_some() {
                    return mended;
                }
            }
            operands[position] = self.operand(&want.with_data(Data::Positive))?;
        }
        None
    }
}

fn is_function(op: &Op, function: Function) -> bool {
    matches!(op, Op::Intrinsic(intrinsic) if intrinsic.function() == function)
}
