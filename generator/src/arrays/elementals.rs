//! The catalogue's productions, sorted for drawing one that gives a type.
//!
//! A family is drawn first, then the type of its first operand, and only then the rest. So an operation does not come
//! up more often because it takes more kinds, and the policy's types reach the operands.

use crate::catalogue::{Catalogue, Production};
use crate::choices::Odds;
use fortsmith_engine::{Binary, Function, Intrinsic, Op, Type, Unary};

/// For each of the catalogue's types, the families that can give it.
pub(super) struct Elementals(Vec<Vec<Family>>);

/// The productions of one family that give one type.
pub(super) struct Family {
    /// An index into the catalogue's families.
    pub(super) number: usize,
    pub(super) odds: Odds,
    /// It works element by element. Any other takes scalars, or inquires of an array, and gives a scalar.
    pub(super) is_elemental: bool,
    /// Indices into the catalogue's productions, by the type of the first operand.
    pub(super) productions: Vec<(Type, Vec<usize>)>,
}

impl Elementals {
    pub(super) fn new(catalogue: &Catalogue) -> Elementals {
        let mut by_type: Vec<Vec<Family>> = catalogue.types.iter().map(|_| Vec::new()).collect();
        for (index, production) in catalogue.productions.iter().enumerate() {
            let is_elemental = match production.op {
                Op::Intrinsic(intrinsic) if intrinsic.takes_arrays() => continue,
                Op::Intrinsic(intrinsic) => intrinsic.is_elemental(),
                _ => true,
            };
            let (number, first) = (production.family, production.operands[0]);
            let families = &mut by_type[catalogue.index_of(production.result)];
            let family = found_or_added(
                families,
                |family| family.number == number && family.is_elemental == is_elemental,
                || Family { number, odds: odds(production), is_elemental, productions: Vec::new() },
            );
            found_or_added(&mut family.productions, |(ty, _)| *ty == first, || (first, Vec::new())).1.push(index);
        }
        Elementals(by_type)
    }

    pub(super) fn giving(&self, catalogue: &Catalogue, ty: Type) -> &[Family] {
        &self.0[catalogue.index_of(ty)]
    }
}

fn found_or_added<T>(list: &mut Vec<T>, is_it: impl Fn(&T) -> bool, new: impl FnOnce() -> T) -> &mut T {
    let place = list.iter().position(is_it).unwrap_or_else(|| {
        list.push(new());
        list.len() - 1
    });
    &mut list[place]
}

/// The odds of a production's family. Most elemental functions are one call in a loop that is the same for all. Those
/// that need more of a compiler come up more often: strings need lengths and temporaries, a conversion changes the size
/// of an element, and MERGE chooses between operands that may differ in rank.
fn odds(production: &Production) -> Odds {
    match production.op {
        Op::Binary(Binary::Concatenate) => 40,
        Op::Binary(Binary::Arithmetic(_)) => 10,
        Op::Binary(Binary::Relation(_) | Binary::Connective(_)) | Op::Unary(Unary::Not | Unary::Negate) => 8,
        Op::Intrinsic(intrinsic) => odds_of_function(intrinsic, production),
        _ => 2,
    }
}

fn odds_of_function(intrinsic: &Intrinsic, production: &Production) -> Odds {
    match intrinsic.function() {
        Function::Named("MERGE") => 24,
        Function::Convert | Function::Cmplx | Function::Named("LOGICAL") => 14,
        Function::Named("ADJUSTL" | "ADJUSTR") => 12,
        Function::Max | Function::Min => 7,
        _ if intrinsic.inquires(0) => 2,
        _ if production.result == Type::Character || production.operands[0] == Type::Character => 7,
        _ if intrinsic.is_approximate(production.operands[0]) => 1,
        _ => 3,
    }
}
