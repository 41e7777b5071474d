//! The odds by which a group of array cases is built.
//!
//! Each rate is drawn by itself from a low, a middling and a high setting, and a few types, operations and contexts
//! are *stressed*: made several times likelier. Two rare features then meet far more often than under even odds. Unlike
//! a scalar policy this one drops nothing, because a run holds too few array cases to afford narrow groups.

use super::data::Data;
use super::functions::{SIGNATURES, Signature};
use super::procedures::Procedure;
use crate::catalogue::Catalogue;
use crate::choices::{Choices, Odds, Percent};
use fortsmith_engine::{Arithmetic, Binary, Intrinsic, Op, Precision, Type};

/// The odds of every decision that varies from one group of array cases to the next.
#[derive(Default)]
pub(crate) struct Policy {
    pub(super) contexts: Vec<(Context, Odds)>,
    pub(super) types: Vec<(Type, Odds)>,
    /// The rank of an array, where nothing settles it.
    pub(super) ranks: Vec<(usize, Odds)>,
    pub(super) operations: Vec<(Operation, Odds)>,
    pub(super) functions: Vec<(&'static Signature, Odds)>,
    /// For each of the catalogue's families, the factor by which it is stressed.
    pub(super) family_factors: Vec<Odds>,
    pub(super) selections: Vec<(Selection, Odds)>,
    pub(super) data: Vec<(Data, Odds)>,
    /// A shape has no elements.
    pub(super) empty: Percent,
    /// A shape has one extent past the width of a vector register.
    pub(super) long: Percent,
    /// A string has length zero.
    pub(super) empty_strings: Percent,
    /// A dimension starts elsewhere than at 1.
    pub(super) lower_bounds: Percent,
    /// A section leaves gaps between its elements.
    pub(super) strides: Percent,
    /// A section runs backwards.
    pub(super) reversals: Percent,
    pub(super) vector_subscripts: Percent,
    /// An operand is a constant.
    pub(super) constants: Percent,
    /// A *control* is a constant. That is a value that steers an operation: a bound, a stride, a DIM, a shift.
    pub(super) constant_controls: Percent,
    /// A control is computed from other operands.
    pub(super) computed_controls: Percent,
    /// A constant has a name.
    pub(super) named_constants: Percent,
    /// A control or a mask has a kind that is drawn afresh, or a result of the default kind has KIND all the same.
    pub(super) other_kinds: Percent,
    /// A kind that is drawn afresh is the widest. Run-time libraries have entry points of their own for INT64.
    pub(super) widest_kinds: Percent,
    /// The operands of an operation, or the two sides of an assignment, differ in type.
    pub(super) mixed_types: Percent,
    /// An operand that may be either is a scalar, and not an array.
    pub(super) scalars: Percent,
    /// An optional argument is given.
    pub(super) options: Percent,
    pub(super) keywords: Percent,
    /// An expression gets parentheses that it does not need.
    pub(super) parentheses: Percent,
    /// An operand is part of an array that the case has already.
    pub(super) repeats: Percent,
    /// An operand is part of an array that the statement assigns to.
    pub(super) overlap: Percent,
}

/// The statements in which the expression `e` stands.
#[derive(Clone, Copy)]
pub(super) enum Context {
    /// `PRINT *, e`
    Printed,
    /// `PRINT *, SHAPE(e)`, or another function that counts, locates or inquires. Each gives an integer whatever the
    /// type of `e`, and so would be rare if only the wanted type led to it.
    Counted,
    /// `T = e`, where `T` is a [`Selection`] from an array.
    Assigned,
    /// `T = e`, where `T` lies between two other arrays in a common block.
    Guarded,
    /// `T = e`, where `T` takes its shape, its bounds or its length from `e`.
    Allocated,
    Where,
    Forall,
    /// `DO I = 1, N; T(I) = e; END DO`, and the other statements that a loop may hold.
    Loop,
    /// `T = F(...)` or `CALL S(T,...)`, where `e` is the procedure's body.
    Through(Procedure),
}

/// What stands at the root of an expression.
#[derive(Clone, Copy)]
pub(super) enum Operation {
    /// An operator or an elemental function.
    Elemental,
    /// A function that takes arrays as wholes.
    Function,
    Constructor,
}

/// How an operand or a target is taken from its variable.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Selection {
    Whole,
    /// A section or, if a scalar is wanted, an element.
    Section,
    /// A substring or a complex part of each element.
    Part,
}

/// How many times likelier an operation is in a loop than elsewhere, if processors have a vector instruction for it.
const VECTOR_OPERATIONS_IN_LOOPS: Odds = 5;
const STRESS_FACTOR: Odds = 6;
/// How likely each is to be stressed. There are many families, so each has a smaller chance.
const STRESSES: Percent = 15;
const STRESSES_FAMILY: Percent = 8;

const CONTEXTS: [(Context, Odds); 7] = [
    (Context::Printed, 30),
    (Context::Counted, 11),
    (Context::Assigned, 21),
    (Context::Guarded, 3),
    (Context::Allocated, 15),
    (Context::Where, 18),
    (Context::Forall, 7),
];

const LOOP_CONTEXTS: [(Context, Odds); 4] = [
    (Context::Loop, 72),
    (Context::Through(Procedure::Elemental), 8),
    (Context::Through(Procedure::ArrayValued), 10),
    (Context::Through(Procedure::Subroutine), 10),
];

/// The odds of the ranks from 1 to 7, in each setting.
const RANKS: [([Odds; 7], Odds); 4] = [
    ([30, 15, 4, 1, 0, 0, 0], 4),
    ([10, 1, 0, 0, 0, 0, 0], 2),
    ([3, 10, 3, 0, 0, 0, 0], 3),
    ([4, 4, 6, 3, 2, 1, 2], 1),
];

const DATA: [(Data, Odds); 5] =
    [(Data::Small, 20), (Data::Few, 6), (Data::Quarters, 3), (Data::WithZeros, 2), (Data::Full, 2)];

impl Policy {
    pub(crate) fn draw(catalogue: &Catalogue, choices: &mut Choices<'_>) -> Policy {
        let types = catalogue.types.iter().map(|&ty| (ty, usual_odds(catalogue, ty)));
        let elemental = choices.pick(&[14, 7, 28]);
        let constructor = choices.pick(&[3, 1, 8]);
        Policy {
            contexts: stressed(CONTEXTS, choices),
            types: stressed(types, choices),
            ranks: (1..).zip(choices.by_odds(&RANKS)).collect(),
            operations: vec![
                (Operation::Elemental, elemental),
                (Operation::Function, 12),
                (Operation::Constructor, constructor),
            ],
            selections: vec![
                (Selection::Whole, 10),
                (Selection::Section, choices.pick(&[5, 2, 14])),
                (Selection::Part, choices.pick(&[1, 1, 5])),
            ],
            data: stressed(DATA, choices),
            empty: choices.pick(&[8, 3, 30]),
            long: choices.pick(&[3, 0, 25]),
            empty_strings: choices.pick(&[5, 2, 20]),
            lower_bounds: choices.pick(&[30, 5, 80]),
            strides: choices.pick(&[30, 10, 70]),
            reversals: choices.pick(&[25, 10, 50]),
            vector_subscripts: choices.pick(&[10, 3, 35]),
            constants: choices.pick(&[20, 5, 50]),
            constant_controls: choices.pick(&[50, 15, 85]),
            computed_controls: choices.pick(&[1, 0, 6]),
            named_constants: choices.pick(&[30, 10, 70]),
            other_kinds: choices.pick(&[30, 8, 80]),
            widest_kinds: choices.pick(&[0, 20, 50]),
            mixed_types: choices.pick(&[20, 5, 50]),
            scalars: choices.pick(&[35, 15, 55]),
            options: choices.pick(&[50, 30, 75]),
            keywords: choices.pick(&[10, 0, 50]),
            parentheses: choices.pick(&[10, 3, 30]),
            repeats: choices.pick(&[20, 5, 50]),
            overlap: choices.pick(&[50, 10, 85]),
            // These take the most draws, so they come last, where a fuzzer's bytes may have run out.
            functions: stressed(SIGNATURES.iter().map(|signature| (signature, signature.odds)), choices),
            family_factors: catalogue.families.iter().map(|_| factor(choices, STRESSES_FAMILY)).collect(),
        }
    }

    /// A policy for cases with a loop or a procedure. It leans to what processors have vector instructions for, and
    /// leaves out inexact data, whose range would widen from trip to trip.
    pub(crate) fn draw_for_loops(catalogue: &Catalogue, choices: &mut Choices<'_>) -> Policy {
        let odds = |ty: Type| match ty {
            Type::Character | Type::Real(Precision::Quad) | Type::Complex(Precision::Quad) => 0,
            Type::Complex(_) | Type::Logical(_) => 1,
            Type::Integer(_) | Type::Real(_) => usual_odds(catalogue, ty),
        };
        let types = catalogue.types.iter().map(|&ty| (ty, odds(ty))).filter(|own| own.1 > 0);
        let types = stressed(types, choices);
        let mut policy = Policy::draw(catalogue, choices);
        policy.data.retain(|own| own.0 != Data::Full);
        for (factor, family) in policy.family_factors.iter_mut().zip(&catalogue.families) {
            *factor *= if has_vector_instruction(family) { VECTOR_OPERATIONS_IN_LOOPS } else { 1 };
        }
        // Most dependences within one array keep a loop from being vectorised at all.
        let (constants, overlap) = (policy.constants / 4, policy.overlap * 2 / 3);
        // What is elemental becomes the body of a procedure. The array cases test the other operations.
        let operations = vec![(Operation::Elemental, 30), (Operation::Function, 6), (Operation::Constructor, 1)];
        Policy { contexts: LOOP_CONTEXTS.to_vec(), operations, types, constants, overlap, empty: 0, ..policy }
    }

    /// A policy that adds little of its own: operands are whole variables. It is for a caller that
    /// chooses the operation itself.
    pub(super) fn plain(catalogue: &Catalogue) -> Policy {
        Policy {
            types: catalogue.types.iter().map(|&ty| (ty, 1)).collect(),
            ranks: vec![(1, 2), (2, 1)],
            selections: vec![(Selection::Whole, 1)],
            data: vec![(Data::Small, 1)],
            lower_bounds: 30,
            constant_controls: 50,
            named_constants: 30,
            ..Policy::default()
        }
    }
}

/// Strings get as much as integers or reals do in all their kinds. Binary128 gets little, since not every compiler
/// has it, and a case is lost to those that do not.
fn usual_odds(catalogue: &Catalogue, ty: Type) -> Odds {
    let dialect = catalogue.dialect;
    match ty {
        Type::Character => 32,
        _ if ty == dialect.integer() => 16,
        _ if ty == dialect.real() => 12,
        _ if ty == dialect.logical() => 8,
        Type::Real(Precision::Quad) => 2,
        Type::Complex(Precision::Quad) => 1,
        Type::Real(_) => 7,
        Type::Integer(_) => 5,
        Type::Complex(_) => 4,
        Type::Logical(_) => 2,
    }
}

fn has_vector_instruction(op: &Op) -> bool {
    const FUNCTIONS: [&str; 8] = ["ABS", "MAX", "MIN", "IAND", "IOR", "IEOR", "NOT", "SIGN"];
    if let Op::Intrinsic(intrinsic) = op {
        return FUNCTIONS.into_iter().filter_map(Intrinsic::named).any(|own| own.function() == intrinsic.function());
    }
    !matches!(op, Op::Binary(Binary::Arithmetic(Arithmetic::Power | Arithmetic::Divide)))
}

fn stressed<T>(table: impl IntoIterator<Item = (T, Odds)>, choices: &mut Choices<'_>) -> Vec<(T, Odds)> {
    table.into_iter().map(|(choice, odds)| (choice, odds * factor(choices, STRESSES))).collect()
}

fn factor(choices: &mut Choices<'_>, chance: Percent) -> Odds {
    if choices.percent(chance) { STRESS_FACTOR } else { 1 }
}
