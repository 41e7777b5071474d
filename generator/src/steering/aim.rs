//! Builds the scalar case for one cell of two operations.

use super::operators::{Cell, Leaf, Operation, OperatorPairs};
use crate::builder::{Builder, Built};
use crate::catalogue::Catalogue;
use crate::choices::{Choices, Odds, Percent};
use crate::contexts;
use crate::policy::Policy;
use crate::values::{self, Sort};
use fortsmith_engine::{Case, Op, Type, Unary, Value};

/// How a case departs from its cell. Each of these would multiply the cells many times over, so they are not counted.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Twist {
    None,
    /// Some operands of its operators have another arithmetic type, so that conversions come between the operations.
    MixedTypes,
    /// Its variables are assigned constants. An optimiser then folds it, by other code than the front end's.
    KnownValues,
}

/// Aimed cases take these turns: whether the cell is one of integers, and the twist.
///
/// Integers have a fifth of the cells and half of the turns. Most of an optimiser's rules are about them, since few
/// identities hold in floating point, and their results are exact, so any fault shows.
const TURNS: [(bool, Twist); 10] = [
    (true, Twist::None),
    (false, Twist::None),
    (true, Twist::MixedTypes),
    (false, Twist::MixedTypes),
    (true, Twist::None),
    (false, Twist::None),
    (true, Twist::KnownValues),
    (false, Twist::KnownValues),
    (true, Twist::None),
    (false, Twist::None),
];

/// How often an operand of an operator has a type that is drawn afresh, where types are mixed.
const OTHER_TYPE: Percent = 50;

/// A repair would leave the cell, so a case that is prohibited on its values is built again on others. These are the
/// sorts of its variables, in turn.
const ATTEMPTS: [Option<Sort>; 8] = [
    None,
    None,
    Some(Sort::Ordinary),
    Some(Sort::Identity),
    Some(Sort::Tame),
    Some(Sort::Identity),
    Some(Sort::Tame),
    Some(Sort::Identity),
];

/// How often a value lies at an edge, where its sort is left open.
const EDGES: Percent = 25;

/// How often the integers of a case are of a kind that is drawn afresh, in a dialect that has several.
const OTHER_INTEGER_KIND: Percent = 35;

/// What a negative constant is the negation of.
const MAGNITUDES: [(Leaf, Odds); 3] = [(Leaf::One, 1), (Leaf::PowerOfTwo, 1), (Leaf::OtherConstant, 2)];

/// What any other constant is drawn as. Rules about overflow need one at an edge.
const SORTS_OF_OTHERS: [(Sort, Odds); 3] = [(Sort::Identity, 1), (Sort::Ordinary, 2), (Sort::Edge, 1)];

/// How often the second constant of a case is made from the first, if that leaves it in its cell. A rule that cancels two
/// constants needs them to be equal, or one to be a multiple of the other.
const RELATED: Percent = 40;
const FACTORS: [i8; 6] = [1, 1, 1, 2, 3, 5];

/// Most draws give a constant of no special sort, so a few are enough.
const DRAWS_FOR_ANOTHER_CONSTANT: usize = 12;
/// Enough to try both signs, as a rule.
const DRAWS_FOR_A_RELATED_CONSTANT: usize = 4;

impl OperatorPairs {
    /// A seed's aimed case of this number. `None` if no values were found that make its cell valid.
    pub(crate) fn case(
        &self,
        catalogue: &Catalogue,
        (seed, number): (u64, u64),
        choices: &mut Choices<'_>,
    ) -> Option<Case> {
        let (round, place) = (number / TURNS.len() as u64, number as usize % TURNS.len());
        let alike = |turns: &[(bool, Twist)]| turns.iter().filter(|&&turn| turn == TURNS[place]).count() as u64;
        let (are_integers, twist) = TURNS[place];
        // Each twist starts its walk elsewhere, so that a short run meets more pairs.
        let (walk, step) = (seed.wrapping_add((twist as u64) << 32), round * alike(&TURNS) + alike(&TURNS[..place]));
        self.at_step(are_integers, walk, step).case(catalogue, twist, choices)
    }
}

impl Cell<'_> {
    pub(super) fn case(&self, catalogue: &Catalogue, twist: Twist, choices: &mut Choices<'_>) -> Option<Case> {
        let policy = Policy::even(EDGES);
        let kinds: Vec<Type> = catalogue.types.iter().copied().filter(|ty| ty.is_integer()).collect();
        let (usual, drawn) = (catalogue.dialect.integer(), choices.pick(&kinds));
        let mut integer = if choices.percent(OTHER_INTEGER_KIND) { drawn } else { usual };
        ATTEMPTS.into_iter().find_map(|sort| {
            let mut aim = Aim { builder: Builder::new(catalogue, &policy, choices), sort, integer, twist };
            let item = aim.expression(self);
            // A specific name takes only the default kind.
            integer = if sort.is_none() { integer } else { usual };
            aim.builder.finish(item?.expression)
        })
    }
}

/// One attempt at a cell.
struct Aim<'a, 'bytes> {
    builder: Builder<'a, 'bytes>,
    sort: Option<Sort>,
    /// The kind of each integer operand.
    integer: Type,
    twist: Twist,
}

impl Aim<'_, '_> {
    fn expression(&mut self, cell: &Cell<'_>) -> Option<Built> {
        let mut leaves: Vec<Built> = Vec::new();
        for (&ty, &leaf) in cell.inner.operands.iter().zip(&cell.inner_leaves) {
            let ty = self.operand_type(cell.inner, ty);
            leaves.push(self.leaf(ty, leaf, &leaves)?);
        }
        let inner = self.apply(cell.inner, &leaves)?;
        let Some(other) = cell.other else { return self.apply(cell.outer, &[inner]) };
        let ty = self.operand_type(cell.outer, cell.outer.operands[1 - cell.position]);
        let other = self.leaf(ty, other, &leaves)?;
        self.apply(cell.outer, &if cell.position == 0 { [inner, other] } else { [other, inner] })
    }

    /// The type for an operand that has this one in the cell.
    fn operand_type(&mut self, operation: &Operation, ty: Type) -> Type {
        let may_mix =
            self.twist == Twist::MixedTypes && ty.is_arithmetic() && matches!(operation.spellings[0], Op::Binary(_));
        match ty {
            _ if may_mix && self.builder.choices.percent(OTHER_TYPE) => self.builder.arithmetic_type(),
            Type::Integer(_) => self.integer,
            _ => ty,
        }
    }

    fn apply(&mut self, operation: &Operation, operands: &[Built]) -> Option<Built> {
        let op = self.builder.choices.pick(&operation.spellings);
        self.builder.apply(op, operands)
    }

    /// `inner` are the operands that it may repeat, or be related to.
    fn leaf(&mut self, ty: Type, leaf: Leaf, inner: &[Built]) -> Option<Built> {
        match leaf {
            Leaf::Unknown if self.twist == Twist::KnownValues => {
                let value = self.builder.value(ty, self.sort);
                let (length, constant) = (value.length(), self.builder.literal(value)?);
                contexts::assign_to_new_variable(&mut self.builder, constant, ty, length)
            }
            Leaf::Unknown => Some(self.builder.new_variable(ty, self.sort)),
            Leaf::Repeated => {
                let is_alike = |own: &&Built| own.ty() == ty && matches!(own.expression.op(), Op::Name(_));
                let alike: Vec<&Built> = inner.iter().filter(is_alike).collect();
                alike.get(self.builder.choices.below(alike.len())).copied().cloned()
            }
            constant => {
                let value = self.related(ty, constant, inner).or_else(|| self.constant(ty, constant))?;
                self.builder.literal(value)
            }
        }
    }

    /// Now and then, a constant of this sort that is near a small multiple of one among the inner operands.
    fn related(&mut self, ty: Type, leaf: Leaf, inner: &[Built]) -> Option<Value> {
        let is_constant = |own: &&Built| own.ty() == ty && !matches!(own.expression.op(), Op::Name(_));
        let first = inner.iter().find(is_constant).filter(|_| self.builder.choices.percent(RELATED))?;
        let multiple = match (&first.value, self.builder.choices.pick(&FACTORS)) {
            (&Value::Integer(width, number), factor) => Value::Integer(width, number.saturating_mul(factor.into())),
            (other, _) => other.clone(),
        };
        let near = |_| values::near(self.builder.choices, &first.value, &multiple);
        (0..DRAWS_FOR_A_RELATED_CONSTANT).filter_map(near).find(|value| Leaf::of_value(value) == leaf)
    }

    fn constant(&mut self, ty: Type, leaf: Leaf) -> Option<Value> {
        let choices = &mut *self.builder.choices;
        match leaf {
            Leaf::Zero => Some(Value::whole(ty, 0)),
            Leaf::One => Some(Value::whole(ty, 1)),
            Leaf::PowerOfTwo => values::power_of_two(choices, ty),
            Leaf::Negative => {
                let magnitude = choices.by_odds(&MAGNITUDES);
                let real = if let Type::Complex(precision) = ty { Type::Real(precision) } else { ty };
                let magnitude = self.constant(real, magnitude).and_then(|value| self.builder.literal(value))?;
                self.builder.apply(Op::Unary(Unary::Negate), &[magnitude])?.value.convert(ty).ok()
            }
            Leaf::OtherConstant => {
                let draw = |_| {
                    let (length, sort) = (values::length(choices), choices.by_odds(&SORTS_OF_OTHERS));
                    values::draw(choices, ty, if self.sort == Some(Sort::Tame) { 1 } else { length }, sort)
                };
                (0..DRAWS_FOR_ANOTHER_CONSTANT).map(draw).find(|value| Leaf::of_value(value) == leaf)
            }
            Leaf::Unknown | Leaf::Repeated => None,
        }
    }
}
