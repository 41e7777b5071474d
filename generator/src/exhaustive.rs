//! Every small expression: each operation, on each choice of operand types, with each kind of operand.
//!
//! Random cases can miss a combination for a long time, and these miss none. There are too many to list, so they are
//! counted instead, and any one is built from its number. Shards of a run therefore need no coordination.
//!
//! An expression's *rank* is its number within some group of expressions. To build it, the group is split by one
//! decision (the size, the type, the production, an operand's size), the part that holds the rank is found from the
//! parts' counts, and the same is done within that part.
//!
//! Each expression comes with distinct operands of every kind, and again with *repeats*: every operand is then one of
//! two variables of its type, which gives `X-X` and `X*Y/X`.
//!
//! The argument forms of the array functions are few enough to list, and come after all the scalar expressions.

use crate::arrays::{Arrays, Forms};
use crate::builder::{Builder, Built};
use crate::catalogue::{Catalogue, Production};
use crate::choices::{Choices, Percent, Stream};
use crate::policy::{Kind, Policy};
use crate::sequence::{Only, Sequence};
use crate::values::Sort;
use fortsmith_engine::{Case, Type};
use std::collections::BTreeMap;

/// All scalar expressions of up to some number of operators, the smaller ones first, and then all argument forms of
/// the array functions.
pub struct Enumeration<'g> {
    catalogue: &'g Catalogue,
    arrays: &'g Arrays,
    forms: Option<Forms>,
    distinct: Scalars<'g>,
    repeating: Scalars<'g>,
}

/// The scalar expressions with one sort of operands.
struct Scalars<'g> {
    catalogue: &'g Catalogue,
    has_repeats: bool,
    /// `counts[operators][type]` is how many expressions of that type have exactly that many operators.
    counts: Vec<Vec<u64>>,
}

/// The variables of an expression with repeats, by their type and their number.
type Variables = BTreeMap<(Type, u64), Built>;

/// How many variables of each type an expression with repeats draws on.
const REPEATED_VARIABLES: u64 = 2;

/// The prime `2**61 - 1`. It shares no factor with any count, so its multiples reach every rank once.
const STRIDE: u128 = (1 << 61) - 1;

/// MAX and MIN of three arguments would be most of the expressions, and add no operation.
const MOST_OPERANDS: usize = 2;

/// A repair would change the expression, so one that is prohibited on its values is built again on others, up to
/// this many times.
const ATTEMPTS: usize = 24;
/// The sorts of value that the attempts use in turn. `None` mixes ordinary values with those at the edges.
const SORTS: [Option<Sort>; 5] =
    [None, Some(Sort::Ordinary), Some(Sort::Identity), Some(Sort::Tame), Some(Sort::Identity)];
/// How often a value lies at an edge, where its sort is left open.
const EDGES: Percent = 30;

/// One expression, by its rank among those of its type and size.
#[derive(Clone, Copy)]
struct Address {
    ty: Type,
    operators: usize,
    rank: u64,
}

impl<'g> Enumeration<'g> {
    pub(crate) fn new(
        catalogue: &'g Catalogue,
        arrays: &'g Arrays,
        sequence: Sequence,
        most_operators: usize,
    ) -> Enumeration<'g> {
        let forms = sequence.holds(Only::Arrays).then(|| Forms::new(catalogue));
        let most_operators = if sequence.holds(Only::Scalars) { most_operators } else { 0 };
        let [distinct, repeating] =
            [false, true].map(|has_repeats| Scalars::new(catalogue, has_repeats, most_operators));
        Enumeration { catalogue, arrays, forms, distinct, repeating }
    }

    /// How many expressions there are.
    pub fn count(&self) -> u64 {
        self.scalar_count() + self.forms.as_ref().map_or(0, Forms::count)
    }

    /// How many of them are scalar. Those come first.
    pub fn scalar_count(&self) -> u64 {
        self.counts_by_size().sum()
    }

    /// Expression number `index`, with values from the seed. `None` if no values were found that make it
    /// valid, as there are none for `LOG(-ABS(X))`.
    pub fn case(&self, seed: u64, index: u64) -> Option<Case> {
        if let Some(rank) = index.checked_sub(self.scalar_count()) {
            let forms = self.forms.as_ref().filter(|forms| rank < forms.count())?;
            return forms.case(self.arrays, self.catalogue, seed, scattered(rank, forms.count()));
        }
        let (scalars, address) = self.address(index)?;
        let bytes = Stream::Enumerated.bytes(seed, index);
        let mut choices = Choices::new(&bytes);
        let policy = Policy::even(EDGES);
        SORTS.into_iter().cycle().take(ATTEMPTS).find_map(|sort| {
            let mut builder = Builder::new(self.catalogue, &policy, &mut choices);
            let item = scalars.build(&mut builder, address, sort, &mut Variables::new())?.expression;
            builder.finish(item)
        })
    }

    /// `None` if the index is past the end.
    fn address(&self, index: u64) -> Option<(&Scalars<'g>, Address)> {
        let (sizes_passed, rank) = locate(index, self.counts_by_size())?;
        let operators = sizes_passed + 1;
        let both = [&self.distinct, &self.repeating];
        let counts = both.map(|scalars| scalars.counts[operators].iter().sum::<u64>());
        let (which, rank) = locate(scattered(rank, counts.iter().sum()), counts.into_iter())?;
        let (type_index, rank) = locate(rank, both[which].counts[operators].iter().copied())?;
        Some((both[which], Address { ty: self.catalogue.types[type_index], operators, rank }))
    }

    /// How many expressions have one operator, how many have two, and so on. A bare operand is not a case.
    fn counts_by_size(&self) -> impl Iterator<Item = u64> {
        let sizes = self.distinct.counts.iter().zip(&self.repeating.counts).skip(1);
        sizes.map(|(distinct, repeating)| distinct.iter().chain(repeating).sum())
    }
}

impl<'g> Scalars<'g> {
    fn new(catalogue: &'g Catalogue, has_repeats: bool, most_operators: usize) -> Scalars<'g> {
        let bare = |&ty: &Type| {
            if has_repeats { REPEATED_VARIABLES } else { Kind::all_of(ty, catalogue.dialect).len() as u64 }
        };
        let mut scalars = Scalars { catalogue, has_repeats, counts: vec![catalogue.types.iter().map(bare).collect()] };
        // Each size is counted from the smaller ones.
        for operators in 1..=most_operators {
            let counts = catalogue.types.iter().map(|&ty| scalars.counts_by_production(ty, operators).sum()).collect();
            scalars.counts.push(counts);
        }
        scalars
    }

    /// `None` if an operation is prohibited on the values drawn, or an operand cannot be written.
    fn build(
        &self,
        builder: &mut Builder<'_, '_>,
        address: Address,
        sort: Option<Sort>,
        variables: &mut Variables,
    ) -> Option<Built> {
        let Address { ty, operators, rank } = address;
        if operators == 0 && self.has_repeats {
            return Some(variables.entry((ty, rank)).or_insert_with(|| builder.new_variable(ty, sort)).clone());
        }
        if operators == 0 {
            return builder.operand_of_kind(Kind::all_of(ty, self.catalogue.dialect)[rank as usize], ty, sort, 0);
        }
        let (production_index, rank) = locate(rank, self.counts_by_production(ty, operators))?;
        let production = self.productions(ty).nth(production_index)?;
        let addresses = self.operand_addresses(&production.operands, operators - 1, rank)?;
        let operands: Vec<Built> = addresses
            .into_iter()
            .map(|operand| self.build(builder, operand, sort, variables))
            .collect::<Option<_>>()?;
        builder.apply(production.op.clone(), &operands)
    }

    /// The operand list of this rank, among those of these types that hold this many operators between them.
    fn operand_addresses(&self, types: &[Type], mut operators: usize, mut rank: u64) -> Option<Vec<Address>> {
        let mut addresses = Vec::new();
        for (position, &ty) in types.iter().enumerate() {
            let (own, rank_in_share) = locate(rank, self.counts_by_share(ty, &types[position + 1..], operators))?;
            // What is left is a number of two digits: this operand's rank, and that of the list of those after it.
            let base = self.count_of(ty, own);
            addresses.push(Address { ty, operators: own, rank: rank_in_share % base });
            rank = rank_in_share / base;
            operators -= own;
        }
        Some(addresses)
    }

    fn productions(&self, ty: Type) -> impl Iterator<Item = &'g Production> + use<'g> {
        let productions = self.catalogue.productions.iter();
        productions.filter(move |production| production.result == ty && production.operands.len() <= MOST_OPERANDS)
    }

    fn count_of(&self, ty: Type, operators: usize) -> u64 {
        self.counts[operators][self.catalogue.index_of(ty)]
    }

    /// How many expressions of this type and size have each production at their root.
    fn counts_by_production(&self, ty: Type, operators: usize) -> impl Iterator<Item = u64> {
        self.productions(ty).map(move |production| self.count_of_lists(&production.operands, operators - 1))
    }

    /// How many operand lists of these types hold this many operators between them.
    fn count_of_lists(&self, types: &[Type], operators: usize) -> u64 {
        match types {
            [] => u64::from(operators == 0),
            [first, rest @ ..] => self.counts_by_share(*first, rest, operators).sum(),
        }
    }

    /// How many such lists give their first operand no operators, how many give it one, and so on.
    fn counts_by_share(&self, first: Type, rest: &[Type], operators: usize) -> impl Iterator<Item = u64> {
        (0..=operators).map(move |own| self.count_of(first, own) * self.count_of_lists(rest, operators - own))
    }
}

/// Shuffles the ranks below `count`, so that a run that is cut short has still seen an even sample of them.
fn scattered(rank: u64, count: u64) -> u64 {
    (u128::from(rank) * STRIDE % u128::from(count)) as u64
}

/// Which of some consecutive groups a rank falls in, and its rank within that group.
fn locate(mut rank: u64, counts: impl Iterator<Item = u64>) -> Option<(usize, u64)> {
    for (group, count) in counts.enumerate() {
        if rank < count {
            return Some((group, rank));
        }
        rank -= count;
    }
    None
}
