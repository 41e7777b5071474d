//! A *policy* is the set of odds by which a group of cases is built. It is itself drawn at random.
//!
//! An optimiser's rule fires only when a few particular things stand side by side, and even odds over everything
//! would seldom put them there. So each policy keeps only some operations and types, and sets every other rate at
//! random. One group of cases is then all integer powers of constants, say, and the next all substrings.

mod options;
mod productions;

use crate::catalogue::{Catalogue, Production};
use crate::choices::{Choices, Odds, Percent};
use fortsmith_engine::Type;
use productions::{KeptTypes, ProductionOdds};

pub(crate) use options::{Context, Kind};

/// The odds of every decision that varies from one group of cases to the next.
pub(crate) struct Policy {
    productions: ProductionOdds,
    /// The type of a case's result.
    pub(crate) result_types: Vec<(Type, Odds)>,
    /// A case has from one to about this many operators.
    pub(crate) most_operators: usize,
    /// The kind of each new operand.
    pub(crate) kinds: Vec<(Kind, Odds)>,
    /// The statements around the expression.
    pub(crate) contexts: Vec<(Context, Odds)>,
    /// An operand is an earlier operand or subexpression again.
    pub(crate) repeat: Percent,
    /// An operand is an *echo*: a copy of the operand to its left, perhaps negated or changed in one place.
    pub(crate) echo: Percent,
    /// Added to the rate of echoes where the result is logical. Optimisers cancel what the sides of a comparison share.
    pub(crate) like_sides: Percent,
    /// An operation gets parentheses that it does not need.
    pub(crate) parentheses: Percent,
    /// An operand is chosen so that it needs no parentheses, which would forbid the compiler to regroup it.
    pub(crate) flat: Percent,
    /// A value lies at an edge of its type.
    pub(crate) edges: Percent,
    /// A constant is one that identities hold for: 0, 1, -1, 2, a power of two.
    pub(crate) identities: Percent,
    /// An arithmetic operation is a *shape*: one of the forms, such as `X*Y-X*Z`, that 6.6.3 and 6.6.4 discuss.
    pub(crate) shapes: Percent,
    /// MAX or MIN has more than three arguments.
    pub(crate) many_arguments: Percent,
    /// A real constant has more digits than its type holds.
    pub(crate) long_constants: Percent,
    /// An element is fetched by a function that is given its array.
    pub(crate) passed_arrays: Percent,
    pub(crate) later: Later,
}

/// The rates of what FORTRAN 77 lacks. A dialect without it draws none of them.
#[derive(Clone, Copy, Default)]
pub(crate) struct Later {
    /// The last arguments of an intrinsic have keywords.
    pub(crate) keywords: Percent,
    /// A string or a substring has length zero.
    pub(crate) empty_strings: Percent,
    /// A substring is taken from a constant.
    pub(crate) constant_parents: Percent,
    /// A subscript, a substring's bound or an assigned truth value has a kind that is drawn afresh.
    pub(crate) other_kinds: Percent,
}

impl Later {
    fn draw(choices: &mut Choices<'_>) -> Later {
        Later {
            keywords: choices.pick(&[0, 10, 60]),
            empty_strings: choices.pick(&[2, 8, 25]),
            constant_parents: choices.pick(&[10, 40]),
            other_kinds: choices.pick(&[10, 60]),
        }
    }
}

/// The odds of the plainest kind of operand, and of the plainest context. The others are measured against these.
const PLAINEST: Odds = 20;

/// The odds that a case's result has a given type that the policy keeps.
const KEPT_RESULT: Odds = 6;
/// The odds of LOGICAL when it is not kept: a comparison of the kept types is still a case about them.
const COMPARISON_RESULT: Odds = 3;

/// Among bare shapes, the odds of each real type, where a rewrite changes the rounding, and of each other number.
const REAL_SHAPE: Odds = 4;
const OTHER_SHAPE: Odds = 1;
/// Among bare shapes few values lie at an edge, since rounding shows best on ordinary ones.
const MOST_EDGES_IN_SHAPES: Percent = 25;

impl Policy {
    pub(crate) fn draw(catalogue: &Catalogue, choices: &mut Choices<'_>) -> Policy {
        let families = productions::draw_families(catalogue, choices);
        let kept = KeptTypes::draw(catalogue, choices);
        let productions = ProductionOdds::draw(catalogue, &families, &kept, choices);
        let is_later = catalogue.dialect.holds_fortran_2018();
        let rare_kinds = rare_kinds(is_later, choices);
        let contexts = contexts(is_later, choices);
        let most_operators = choices.pick(&[2, 3, 4, 5, 7, 10, 14]);
        let common_kinds = [(Kind::Variable, PLAINEST), (Kind::Constant, choices.pick(&[0, 5, 12, 25]))];
        // Each rate is picked from a low, a middling and a high setting.
        Policy {
            productions,
            result_types: result_types(catalogue, &kept),
            most_operators,
            kinds: common_kinds.into_iter().chain(rare_kinds).collect(),
            contexts,
            repeat: choices.pick(&[5, 20, 50]),
            echo: choices.pick(&[0, 8, 30]),
            like_sides: choices.pick(&[0, 10, 50]),
            parentheses: choices.by_odds(&[(0, 2), (5, 1), (25, 1)]),
            flat: choices.pick(&[0, 60, 95]),
            edges: choices.pick(&[3, 25, 65]),
            identities: choices.pick(&[30, 70, 95]),
            shapes: choices.pick(&[2, 5, 25]),
            many_arguments: choices.pick(&[5, 40]),
            long_constants: choices.pick(&[0, 5, 30]),
            passed_arrays: choices.pick(&[5, 40]),
            later: if is_later { Later::draw(choices) } else { Later::default() },
        }
    }

    /// A policy under which each case is one shape on distinct variables. Among other operations, and on repeated
    /// or constant operands, a forbidden rewrite seldom changes the result.
    pub(crate) fn with_bare_shapes(self, catalogue: &Catalogue) -> Policy {
        let odds = |ty: Type| match ty {
            Type::Real(_) => REAL_SHAPE,
            Type::Integer(_) | Type::Complex(_) => OTHER_SHAPE,
            Type::Logical(_) | Type::Character => 0,
        };
        Policy {
            // They serve when a shape is prohibited on the values that were drawn for it.
            productions: self.productions,
            result_types: catalogue.types.iter().map(|&ty| (ty, odds(ty))).collect(),
            most_operators: 1,
            shapes: 100,
            ..Policy::even(self.edges.min(MOST_EDGES_IN_SHAPES))
        }
    }

    /// A policy that adds nothing of its own: operands are new variables, and the expression is printed. It has
    /// no productions and no result types, so it is for callers that choose the operations themselves.
    pub(crate) fn even(edges: Percent) -> Policy {
        Policy {
            productions: ProductionOdds::default(),
            result_types: Vec::new(),
            most_operators: 0,
            kinds: vec![(Kind::Variable, 1)],
            contexts: vec![(Context::Printed, 1)],
            repeat: 0,
            echo: 0,
            like_sides: 0,
            parentheses: 0,
            flat: 0,
            edges,
            identities: 60,
            shapes: 0,
            many_arguments: 0,
            long_constants: 0,
            passed_arrays: 0,
            later: Later::default(),
        }
    }

    /// Draws a production that gives this type, if there is one.
    pub(crate) fn production<'c>(
        &self,
        catalogue: &'c Catalogue,
        result: Type,
        choices: &mut Choices<'_>,
    ) -> Option<&'c Production> {
        self.productions.pick(catalogue, result, choices)
    }

    /// The odds that a new operand is of this kind.
    pub(crate) fn odds_of(&self, kind: Kind) -> Odds {
        self.kinds.iter().find(|(known, _)| *known == kind).map_or(0, |&(_, odds)| odds)
    }
}

fn result_types(catalogue: &Catalogue, kept: &KeptTypes) -> Vec<(Type, Odds)> {
    let odds = |ty: Type| {
        if kept.contains(ty) {
            KEPT_RESULT
        } else if ty == catalogue.dialect.logical() {
            COMPARISON_RESULT
        } else {
            0
        }
    };
    catalogue.types.iter().map(|&ty| (ty, odds(ty))).collect()
}

/// The odds of something that most policies leave out or keep low, and a few stress.
struct Rare {
    usual: Odds,
    stressed: Odds,
}

impl Rare {
    fn draw(self, choices: &mut Choices<'_>) -> Odds {
        const LEFT_OUT: Odds = 0;
        choices.by_odds(&[(LEFT_OUT, 2), (self.usual, 2), (self.stressed, 1)])
    }
}

fn rare_kinds(is_later: bool, choices: &mut Choices<'_>) -> Vec<(Kind, Odds)> {
    let mut kinds = vec![
        (Kind::NamedConstant, Rare { usual: 1, stressed: 4 }),
        (Kind::Element, Rare { usual: 1, stressed: 6 }),
        // Only a string can be a substring, so it needs high odds to come up at all.
        (Kind::Substring, Rare { usual: 8, stressed: 16 }),
        (Kind::StatementFunction, Rare { usual: 1, stressed: 6 }),
        (Kind::ExternalFunction, Rare { usual: 2, stressed: 16 }),
    ];
    if is_later {
        kinds
            .extend([(Kind::ComplexPart, Rare { usual: 1, stressed: 8 }), (Kind::Boz, Rare { usual: 1, stressed: 3 })]);
    }
    kinds.into_iter().map(|(kind, rare)| (kind, rare.draw(choices))).collect()
}

fn contexts(is_later: bool, choices: &mut Choices<'_>) -> Vec<(Context, Odds)> {
    let rare_contexts = [
        (Context::Assigned, Rare { usual: 3, stressed: 18 }),
        (Context::Condition, Rare { usual: 4, stressed: 24 }),
        (Context::Chained, Rare { usual: 2, stressed: 12 }),
        (Context::Argument, Rare { usual: 2, stressed: 16 }),
        (Context::IntoSubstring, Rare { usual: 1, stressed: 8 }),
        (Context::IntoElement, Rare { usual: 1, stressed: 8 }),
        (Context::SideEffect, Rare { usual: 1, stressed: 6 }),
    ];
    let mut contexts = vec![(Context::Printed, PLAINEST)];
    contexts.extend(rare_contexts.map(|(context, rare)| (context, rare.draw(choices))));
    if is_later {
        contexts.push((Context::IntoPart, Rare { usual: 1, stressed: 8 }.draw(choices)));
        contexts.push((Context::IntrinsicCall, Rare { usual: 2, stressed: 12 }.draw(choices)));
    }
    contexts
}
