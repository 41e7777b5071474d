//! Every operation of a dialect on every choice of operand types, as the engine's type rules give them.

use fortsmith_engine::{
    Binary, Dialect, Expr, Function, Intrinsic, Op, Program, SourceForm, Symbol, Type, Unary, Unit,
};
use std::sync::Arc;

/// An operation on operands of particular types.
pub(crate) struct Production {
    pub(crate) op: Op,
    pub(crate) operands: Vec<Type>,
    pub(crate) result: Type,
    /// Productions of one operator, or of one function under all its names, share a family.
    pub(crate) family: usize,
}

pub(crate) struct Catalogue {
    pub(crate) dialect: Dialect,
    pub(crate) types: Vec<Type>,
    pub(crate) productions: Vec<Production>,
    /// The first operation of each family.
    pub(crate) families: Vec<Op>,
    /// For each type: functions that return their argument, and then a subroutine; see [`helpers`].
    helpers: Vec<Vec<Arc<Unit>>>,
}

/// How many functions of each type there are, so that calls in one expression are counted apart.
pub(crate) const FUNCTIONS_PER_TYPE: usize = 2;
/// The length of a character function's result.
pub(crate) const FUNCTION_LENGTH: usize = 3;

impl Catalogue {
    pub(crate) fn new(dialect: Dialect) -> Catalogue {
        let types = dialect.types();
        let mut program = Program::new(dialect);
        let ids: Vec<_> = types.iter().map(|&ty| program.main.declare(Symbol::variable("X", ty, 1))).collect();
        let scope = program.scope();
        let names: Vec<Expr> = ids.into_iter().filter_map(|id| scope.name(id).ok()).collect();
        let mut candidates: Vec<(Op, Vec<Expr>)> = Vec::new();
        for first in &names {
            candidates.extend(
                [Unary::Negate, Unary::Identity, Unary::Not].map(|operator| (Op::Unary(operator), vec![first.clone()])),
            );
            candidates.extend(names.iter().flat_map(|second| {
                Binary::ALL.map(|operator| (Op::Binary(operator), vec![first.clone(), second.clone()]))
            }));
            for intrinsic in Intrinsic::all(dialect) {
                let (least, most) = intrinsic.arity();
                candidates
                    .extend((least..=most.min(3)).map(|count| (Op::Intrinsic(intrinsic), vec![first.clone(); count])));
            }
        }
        let mut families: Vec<Op> = Vec::new();
        let mut productions = Vec::new();
        for node in candidates.into_iter().filter_map(|(op, operands)| scope.build(op, operands).ok()) {
            let family = families.iter().position(|known| are_kin(known, node.op())).unwrap_or_else(|| {
                families.push(node.op().clone());
                families.len() - 1
            });
            productions.push(Production {
                op: node.op().clone(),
                operands: node.operands().iter().map(Expr::ty).collect(),
                result: node.ty(),
                family,
            });
        }
        let helpers = types.iter().map(|&ty| helpers(dialect, ty)).collect();
        Catalogue { dialect, types, productions, families, helpers }
    }

    pub(crate) fn index_of(&self, ty: Type) -> usize {
        self.types.iter().position(|&known| known == ty).expect("only the dialect's types are generated")
    }

    /// A function that returns its argument.
    pub(crate) fn function(&self, ty: Type, number: usize) -> &Arc<Unit> {
        &self.helpers[self.index_of(ty)][number % FUNCTIONS_PER_TYPE]
    }

    /// `S(V,E,N,R)`, which sets `V = N` and then `R = E`.
    pub(crate) fn subroutine(&self, ty: Type) -> &Arc<Unit> {
        &self.helpers[self.index_of(ty)][FUNCTIONS_PER_TYPE]
    }
}

fn are_kin(a: &Op, b: &Op) -> bool {
    match (a, b) {
        (Op::Intrinsic(a), Op::Intrinsic(b)) => {
            a.function() == b.function()
                || matches!((a.function(), b.function()), (Function::Lexical(_), Function::Lexical(_)))
        }
        _ => a == b,
    }
}

fn helpers(dialect: Dialect, ty: Type) -> Vec<Arc<Unit>> {
    let stem = format!("{}{}", dialect.letter(ty), ty.bytes());
    let dummy = if ty == Type::Character { "CHARACTER*(*)".to_owned() } else { dialect.declaration(ty) };
    let source = format!("END\nSUBROUTINE {stem}S(V,E,N,R)\n{dummy} V,E,N,R\nV = N\nR = E\nEND\n");
    let subroutine =
        Program::parse(&source, SourceForm::Free, dialect).expect("it is valid in every dialect").subprograms;
    let functions =
        ["F", "G"].map(|suffix| Unit::identity(dialect, &format!("{stem}{suffix}"), ty, FUNCTION_LENGTH).into());
    functions.into_iter().chain(subroutine).collect()
}
