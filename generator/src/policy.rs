//! A policy skews the generator's choices, and is drawn anew for each group of cases.
//!
//! Uniform choice rarely puts the same few things side by side, which is what an optimiser's patterns
//! need. So a policy keeps only some operations and types, and sets every other rate at random.

use crate::catalogue::Catalogue;
use crate::choices::Choices;
use fortsmith_engine::{Binary, Function, Op, Type, Unary};

pub(crate) struct Policy {
    /// For each type of the catalogue: its productions, each with the running total of their weights.
    productions: Vec<Vec<(usize, u32)>>,
    /// The odds that a case has each type of the catalogue.
    pub(crate) result_types: Vec<u32>,
    pub(crate) most_operators: usize,
    /// Odds, in the order of `operands::Kind`.
    pub(crate) kinds: [u32; 7],
    /// Odds, in the order of `contexts::Context`.
    pub(crate) contexts: [u32; 6],
    /// The rest are chances in a hundred. An operand is an earlier operand or subexpression again:
    pub(crate) repeat: u32,
    /// A right operand is the left one with one operand changed.
    pub(crate) echo: u32,
    /// An operation gets parentheses that it does not need.
    pub(crate) parentheses: u32,
    /// An operand is chosen so that it needs no parentheses.
    pub(crate) flat: u32,
    /// A value lies at an edge of its type.
    pub(crate) edges: u32,
    /// A constant is one that identities hold for: 0, 1, -1, 2, a power of two.
    pub(crate) identities: u32,
    /// An operation takes one of the shapes that 6.6.4 discusses.
    pub(crate) shapes: u32,
}

impl Policy {
    pub(crate) fn draw(catalogue: &Catalogue, choices: &mut Choices<'_>) -> Policy {
        let is_core = |op: &Op| {
            matches!(op, Op::Unary(_) | Op::Binary(Binary::Arithmetic(_) | Binary::Concatenate | Binary::Connective(_)))
        };
        let is_transcendental =
            |op: &Op| matches!(op, Op::Intrinsic(intrinsic) if matches!(intrinsic.function(), Function::Elementary(_)));
        let (core, others) = choices.pick(&[(100, 100), (100, 0), (60, 10), (35, 10), (60, 30), (20, 25)]);
        let family_weight = |op: &Op| match (is_core(op), is_transcendental(op)) {
            (true, _) if *op == Op::Unary(Unary::Identity) => u32::from(choices.percent(core / 3)) * 300,
            (true, _) => {
                if choices.percent(core) {
                    1200
                } else {
                    0
                }
            }
            (_, true) => {
                if choices.percent(others / 2) {
                    200
                } else {
                    0
                }
            }
            _ => {
                if choices.percent(others) {
                    400
                } else {
                    0
                }
            }
        };
        let families: Vec<u32> = catalogue.families.iter().map(family_weight).collect();
        let kept = choices.pick(&[100, 60, 35, 0]);
        let mut types: Vec<bool> = catalogue.types.iter().map(|_| choices.percent(kept)).collect();
        let favourite = choices.weighted(
            &catalogue
                .types
                .iter()
                .map(|ty| {
                    if ty.is_logical() {
                        1
                    } else if ty.is_integer() {
                        4
                    } else {
                        3
                    }
                })
                .collect::<Vec<_>>(),
        );
        types[favourite] = true;
        let same_type = choices.pick(&[1, 4, 16]);
        let productions: Vec<_> =
            catalogue.types.iter().map(|&ty| weigh(catalogue, ty, &families, &types, same_type)).collect();
        // A comparison of the kept types is a case about them, though its own type is logical.
        let result_types = catalogue
            .types
            .iter()
            .zip(&types)
            .map(|(&ty, &is_kept)| if is_kept { 6 } else { u32::from(ty == catalogue.dialect.logical()) * 3 })
            .collect();
        let mut rare = |weight: u32| choices.pick(&[0, 0, 1, 1, weight]);
        let kinds = [20, 0, rare(4), rare(6), 8 * rare(2), rare(6), 2 * rare(8)];
        let contexts = [20, 3 * rare(6), 4 * rare(6), 2 * rare(6), 2 * rare(8), rare(8)];
        Policy {
            productions,
            result_types,
            most_operators: choices.pick(&[2, 3, 4, 5, 7, 10, 14]),
            kinds: [kinds[0], choices.pick(&[0, 5, 12, 25]), kinds[2], kinds[3], kinds[4], kinds[5], kinds[6]],
            contexts,
            repeat: choices.pick(&[5, 20, 50]),
            echo: choices.pick(&[0, 8, 30]),
            parentheses: choices.pick(&[0, 0, 5, 25]),
            flat: choices.pick(&[0, 60, 95]),
            edges: choices.pick(&[3, 25, 65]),
            identities: choices.pick(&[30, 70, 95]),
            shapes: choices.pick(&[2, 5, 25]),
        }
    }

    /// The shapes of 6.6.4 on distinct variables. Among other operations, and on repeated or constant
    /// operands, a forbidden rewrite seldom changes the result.
    pub(crate) fn with_bare_shapes(self, catalogue: &Catalogue) -> Policy {
        let weight = |ty: &Type| if matches!(ty, Type::Real(_)) { 4 } else { u32::from(ty.is_arithmetic()) };
        let result_types = catalogue.types.iter().map(weight).collect();
        Policy {
            productions: self.productions,
            result_types,
            most_operators: 1,
            shapes: 100,
            ..Policy::even(self.edges.min(25))
        }
    }

    /// No skew: variables, and values of every sort.
    pub(crate) fn even(edges: u32) -> Policy {
        let (kinds, contexts) = ([1, 0, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 0]);
        Policy {
            productions: Vec::new(),
            result_types: Vec::new(),
            most_operators: 0,
            kinds,
            contexts,
            repeat: 0,
            echo: 0,
            parentheses: 0,
            flat: 0,
            edges,
            identities: 60,
            shapes: 0,
        }
    }

    /// The index of a production whose result has the catalogue's type number `ty`.
    pub(crate) fn production(&self, ty: usize, choices: &mut Choices<'_>) -> Option<usize> {
        let table = self.productions.get(ty)?;
        let ticket = choices.below(table.last()?.1 as usize) as u32;
        Some(table[table.partition_point(|entry| entry.1 <= ticket)].0)
    }
}

/// Shares each family's weight among its productions for one result type.
fn weigh(catalogue: &Catalogue, result: Type, families: &[u32], kept: &[bool], same_type: u32) -> Vec<(usize, u32)> {
    let candidates =
        || catalogue.productions.iter().enumerate().filter(move |(_, production)| production.result == result);
    let share = |operands: &[Type]| {
        let all_kept = operands.iter().all(|&ty| kept[catalogue.index_of(ty)]);
        (if all_kept { 40 } else { 1 }) * if operands.iter().all(|&ty| ty == operands[0]) { same_type } else { 1 }
    };
    let mut totals = vec![(0, 0); families.len()];
    for (_, production) in candidates() {
        let (total, best) = &mut totals[production.family];
        (*total, *best) = (*total + share(&production.operands), share(&production.operands).max(*best));
    }
    let mut running = 0;
    let entry = |(index, production): (usize, &crate::catalogue::Production)| {
        let (total, best) = totals[production.family];
        // A family that was dropped, or has no production on the kept types, stays barely possible.
        let family = if best < 40 { families[production.family] / 10 } else { families[production.family] };
        running += (family + 4) * 100 * share(&production.operands) / total + 1;
        (index, running)
    };
    candidates().map(entry).collect()
}
