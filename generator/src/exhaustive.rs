//! Every small expression: each operation, on each choice of operand types, with each kind of operand.
//!
//! The expressions are numbered, and any one is built from its number, so shards need no coordination.

use crate::builder::{Builder, Built};
use crate::catalogue::{Catalogue, Production};
use crate::choices::{Choices, Stream};
use crate::operands::Kind;
use crate::policy::Policy;
use crate::values::Sort;
use fortsmith_engine::{Case, Type};

/// All expressions of up to some number of operators, the smaller ones first.
pub struct Enumeration<'g> {
    catalogue: &'g Catalogue,
    /// `counts[operators][type]`
    counts: Vec<Vec<u64>>,
}

/// A prime. Stepping by it makes the first expressions of each size an even sample of them all.
const STRIDE: u128 = 2_305_843_009_213_693_951;

impl<'g> Enumeration<'g> {
    pub(crate) fn new(catalogue: &'g Catalogue, most_operators: usize) -> Enumeration<'g> {
        let mut enumeration =
            Enumeration { catalogue, counts: vec![catalogue.types.iter().map(|&ty| kinds(ty).len() as u64).collect()] };
        for operators in 1..=most_operators {
            let count = |&ty: &Type| {
                enumeration
                    .productions(ty)
                    .map(|production| enumeration.tuples(&production.operands, operators - 1))
                    .sum()
            };
            enumeration.counts.push(catalogue.types.iter().map(count).collect());
        }
        enumeration
    }

    /// How many expressions there are.
    pub fn count(&self) -> u64 {
        self.counts[1..].iter().flatten().sum()
    }

    /// Expression number `index`, with values from the seed. `None` if no values were found that make it
    /// valid, as there are none for `LOG(-ABS(X))`.
    pub fn case(&self, seed: u64, index: u64) -> Option<Case> {
        let mut rank = index;
        let operators = 1 + locate(&mut rank, self.counts[1..].iter().map(|counts| counts.iter().sum()))?;
        let mut rank = (u128::from(rank) * STRIDE % u128::from(self.counts[operators].iter().sum::<u64>())) as u64;
        let ty = self.catalogue.types[locate(&mut rank, self.counts[operators].iter().copied())?];
        let bytes = Stream::Enumerated.bytes(seed, index);
        let mut choices = Choices::new(&bytes);
        let policy = Policy::even(30);
        (0..24).find_map(|attempt| {
            let sort =
                [None, Some(Sort::Ordinary), Some(Sort::Identity), Some(Sort::Tame), Some(Sort::Identity)][attempt % 5];
            let mut builder = Builder::new(self.catalogue, &policy, &mut choices);
            let item = self.build(&mut builder, ty, operators, rank, sort)?.expression;
            builder.finish(item)
        })
    }

    fn productions(&self, ty: Type) -> impl Iterator<Item = &'g Production> + use<'g> {
        // MAX and MIN of three arguments would be most of the expressions, and add no operation.
        self.catalogue
            .productions
            .iter()
            .filter(move |production| production.result == ty && production.operands.len() <= 2)
    }

    fn count_of(&self, ty: Type, operators: usize) -> u64 {
        self.counts[operators][self.catalogue.index_of(ty)]
    }

    /// The number of operand lists of these types that hold this many operators between them.
    fn tuples(&self, types: &[Type], operators: usize) -> u64 {
        match types {
            [] => u64::from(operators == 0),
            [first, rest @ ..] => {
                (0..=operators).map(|own| self.count_of(*first, own) * self.tuples(rest, operators - own)).sum()
            }
        }
    }

    fn build(
        &self,
        builder: &mut Builder<'_, '_>,
        ty: Type,
        operators: usize,
        mut rank: u64,
        sort: Option<Sort>,
    ) -> Option<Built> {
        if operators == 0 {
            return builder.operand_of_kind(kinds(ty)[rank as usize], ty, sort, 0);
        }
        let mut left = operators - 1;
        let production = self
            .productions(ty)
            .nth(locate(&mut rank, self.productions(ty).map(|production| self.tuples(&production.operands, left)))?)?;
        let mut operands = Vec::new();
        for (position, &ty) in production.operands.iter().enumerate() {
            let rest = &production.operands[position + 1..];
            let own = locate(&mut rank, (0..=left).map(|own| self.count_of(ty, own) * self.tuples(rest, left - own)))?;
            operands.push(self.build(builder, ty, own, rank % self.count_of(ty, own), sort)?);
            (rank, left) = (rank / self.count_of(ty, own), left - own);
        }
        builder.apply(production.op.clone(), &operands)
    }
}

fn kinds(ty: Type) -> Vec<Kind> {
    Kind::ALL.into_iter().filter(|&kind| kind != Kind::Substring || ty == Type::Character).collect()
}

/// Which of some consecutive groups a rank falls in. The rank becomes the one within that group.
fn locate(rank: &mut u64, mut sizes: impl Iterator<Item = u64>) -> Option<usize> {
    sizes.position(|size| rank.checked_sub(size).map(|rest| *rank = rest).is_none())
}
