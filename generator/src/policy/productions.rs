//! The odds that a policy gives to each production.
//!
//! A policy *keeps* some families and some types, and drops the rest. A kept family's odds are shared among its
//! productions, mostly among those whose operands have kept types. Nothing that is dropped becomes impossible,
//! because an operand of any type may be needed whatever was kept.

use crate::catalogue::{Catalogue, Production};
use crate::choices::{Choices, Odds, Percent};
use fortsmith_engine::{Binary, Function, Intrinsic, Op, Precision, Type, Unary};

/// How likely a policy is to keep each family of a class.
#[derive(Clone, Copy)]
struct Breadth {
    core: Percent,
    others: Percent,
}

/// From everything, through the core operators alone, to a handful of each class.
const BREADTHS: [Breadth; 6] = [
    Breadth { core: 100, others: 100 },
    Breadth { core: 100, others: 0 },
    Breadth { core: 60, others: 10 },
    Breadth { core: 35, others: 10 },
    Breadth { core: 60, others: 30 },
    Breadth { core: 20, others: 25 },
];

/// Families are classed by how much an optimiser does with them.
#[derive(Clone, Copy)]
enum Class {
    /// The arithmetic, character and logical operators, which most of its rules are about.
    Core,
    /// The unary plus, which does nothing.
    Plus,
    /// SQRT, SIN and the like. They are mostly calls to a library, and their inexact results blunt the judging.
    Elementary,
    /// HUGE, KIND and the like. A compiler always folds them, and the operators in their arguments are wasted.
    Inquiry,
    /// Comparisons, and the other intrinsic functions.
    Other,
}

/// The settings for how likely a policy is to keep each type. At 0 it keeps only its favourite.
const TYPE_BREADTHS: [Percent; 4] = [100, 60, 35, 0];

/// The settings for how many times likelier a production is when all its operands have one type.
const SAME_TYPE_FACTORS: [Odds; 3] = [1, 4, 16];
/// How many times likelier a production is when all its operands have kept types.
const KEPT_TYPES_FACTOR: Odds = 40;
/// How many times less likely a family is when it would always bring in a dropped type.
const DROPPED_TYPES_DIVISOR: Odds = 10;
/// Added to the odds of every family, so that a dropped one stays barely possible.
const FAMILY_FLOOR: Odds = 4;
/// Added to the odds of every production, so that none is rounded down to nothing.
const PRODUCTION_FLOOR: Odds = 1;
/// A family's odds are scaled up by this before they are shared, so that whole numbers are fine enough.
const RESOLUTION: Odds = 100;

/// The odds of each of the catalogue's families; 0 for one that is dropped.
pub(super) fn draw_families(catalogue: &Catalogue, choices: &mut Choices<'_>) -> Vec<Odds> {
    let breadth = choices.pick(&BREADTHS);
    let draw = |op: &Op| {
        let class = Class::of(op);
        if choices.percent(class.chance_of_being_kept(breadth)) { class.odds_when_kept() } else { 0 }
    };
    catalogue.families.iter().map(draw).collect()
}

impl Class {
    #[deny(clippy::wildcard_enum_match_arm)]
    fn of(op: &Op) -> Class {
        match op {
            Op::Unary(operator) => match operator {
                Unary::Identity => Class::Plus,
                Unary::Negate | Unary::Not => Class::Core,
            },
            Op::Binary(operator) => match operator {
                Binary::Arithmetic(_) | Binary::Concatenate | Binary::Connective(_) => Class::Core,
                Binary::Relation(_) => Class::Other,
            },
            Op::Intrinsic(intrinsic) => {
                if is_elementary(intrinsic) {
                    Class::Elementary
                } else if is_inquiry(intrinsic) {
                    Class::Inquiry
                } else {
                    Class::Other
                }
            }
            // These are primaries, and in no family.
            Op::Constant(_)
            | Op::Name(_)
            | Op::Element(_)
            | Op::Substring { .. }
            | Op::ComplexPart { .. }
            | Op::Parentheses
            | Op::Section(..)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. }
            | Op::Association(_)
            | Op::Call(_) => Class::Other,
            _ => Class::Other,
        }
    }

    fn chance_of_being_kept(self, breadth: Breadth) -> Percent {
        match self {
            Class::Core => breadth.core,
            Class::Plus => breadth.core / 3,
            Class::Elementary | Class::Inquiry => breadth.others / 2,
            Class::Other => breadth.others,
        }
    }

    fn odds_when_kept(self) -> Odds {
        match self {
            Class::Core => 1200,
            Class::Plus => 300,
            Class::Elementary => 200,
            Class::Inquiry => 100,
            Class::Other => 400,
        }
    }
}

/// Whether a library approximates it from one real argument, as it does SIN and LOG.
fn is_elementary(intrinsic: &Intrinsic) -> bool {
    intrinsic.arity() == (1, 1) && intrinsic.is_approximate(Type::Real(Precision::Single))
}

/// Whether the type of its argument settles its value. LEN is no such function: a length may vary.
fn is_inquiry(intrinsic: &Intrinsic) -> bool {
    intrinsic.inquires(0) && intrinsic.function() != Function::Len
}

/// The types that a policy keeps.
pub(super) struct KeptTypes(Vec<Type>);

impl KeptTypes {
    /// Some types at random and one favourite, so that there is always at least one.
    pub(super) fn draw(catalogue: &Catalogue, choices: &mut Choices<'_>) -> KeptTypes {
        let chance = choices.pick(&TYPE_BREADTHS);
        let mut kept: Vec<Type> = catalogue.types.iter().copied().filter(|_| choices.percent(chance)).collect();
        let favourites: Vec<_> = catalogue.types.iter().map(|&ty| (ty, odds_of_being_favourite(ty))).collect();
        kept.push(choices.by_odds(&favourites));
        KeptTypes(kept)
    }

    pub(super) fn contains(&self, ty: Type) -> bool {
        self.0.contains(&ty)
    }

    fn cover(&self, production: &Production) -> bool {
        production.operands.iter().all(|&ty| self.contains(ty))
    }
}

/// Integer results are exact, so any fault in them shows. Logical operands have only two values to go wrong on.
fn odds_of_being_favourite(ty: Type) -> Odds {
    match ty {
        Type::Integer(_) => 4,
        Type::Real(_) | Type::Complex(_) | Type::Character => 3,
        Type::Logical(_) => 1,
    }
}

/// For each of the catalogue's types, the productions that give it, with their odds.
#[derive(Default)]
pub(super) struct ProductionOdds(Vec<Vec<Row>>);

/// A table can have hundreds of rows and is drawn from for every operator, so it holds running totals, which can
/// be searched by halves.
struct Row {
    /// An index into the catalogue's productions.
    production: usize,
    /// The odds of this row and all those before it.
    running_total: Odds,
}

impl ProductionOdds {
    pub(super) fn draw(
        catalogue: &Catalogue,
        families: &[Odds],
        kept: &KeptTypes,
        choices: &mut Choices<'_>,
    ) -> ProductionOdds {
        let skew = Skew { families, kept, same_type_factor: choices.pick(&SAME_TYPE_FACTORS) };
        ProductionOdds(catalogue.types.iter().map(|&result| skew.table(catalogue, result)).collect())
    }

    /// `None`, with no draw, if no production gives this type.
    pub(super) fn pick<'c>(
        &self,
        catalogue: &'c Catalogue,
        result: Type,
        choices: &mut Choices<'_>,
    ) -> Option<&'c Production> {
        let table = self.0.get(catalogue.index_of(result))?;
        let ticket = choices.below(table.last()?.running_total as usize) as Odds;
        let row = &table[table.partition_point(|row| row.running_total <= ticket)];
        Some(&catalogue.productions[row.production])
    }
}

/// What a policy favours.
struct Skew<'a> {
    families: &'a [Odds],
    kept: &'a KeptTypes,
    same_type_factor: Odds,
}

/// What one family's productions for one result type come to.
#[derive(Clone, Copy, Default)]
struct FamilyTotal {
    shares: Odds,
    has_production_on_kept_types: bool,
}

impl Skew<'_> {
    fn table(&self, catalogue: &Catalogue, result: Type) -> Vec<Row> {
        let productions = catalogue.productions.iter().enumerate().filter(|(_, known)| known.result == result);
        let mut totals = vec![FamilyTotal::default(); self.families.len()];
        for (_, production) in productions.clone() {
            let total = &mut totals[production.family];
            total.shares += self.share(production);
            total.has_production_on_kept_types |= self.kept.cover(production);
        }
        let mut running_total = 0;
        let row = |(index, production): (usize, &Production)| {
            running_total += self.odds(production, totals[production.family]);
            Row { production: index, running_total }
        };
        productions.map(row).collect()
    }

    /// A production's claim on its family's odds, against the claims of the family's other productions.
    fn share(&self, production: &Production) -> Odds {
        let has_one_type = production.operands.iter().all(|&ty| ty == production.operands[0]);
        let for_kept_types = if self.kept.cover(production) { KEPT_TYPES_FACTOR } else { 1 };
        let for_one_type = if has_one_type { self.same_type_factor } else { 1 };
        for_kept_types * for_one_type
    }

    /// A production's part of its family's odds.
    fn odds(&self, production: &Production, total: FamilyTotal) -> Odds {
        let drawn = self.families[production.family];
        let family = if total.has_production_on_kept_types { drawn } else { drawn / DROPPED_TYPES_DIVISOR };
        let to_be_shared = (family + FAMILY_FLOOR) * RESOLUTION;
        to_be_shared * self.share(production) / total.shares + PRODUCTION_FLOOR
    }
}
