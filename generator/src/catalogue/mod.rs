//! Everything that an expression of one dialect can be made from.
//!
//! A *production* is an operator or an intrinsic function with a type for each operand, such as `INTEGER ** REAL`.
//! Each kind of an argument, each KIND and each choice of optional arguments is a production of its own.
//! The productions are not listed by hand. Every operation is tried on every type, and those that the engine's type
//! rules accept are kept, so the generator cannot disagree with the engine, and takes up a new operation unasked.
//!
//! A *family* is all the productions of one operator, or of one function under all its names. Odds are given to
//! families, so that an operation does not come up more often merely because it takes more types.

mod subprograms;

use fortsmith_engine::{Binary, Dialect, Expr, Intrinsic, Op, Program, Symbol, Type, Unary, Unit};
use std::sync::Arc;
use subprograms::Subprograms;

pub(crate) use subprograms::{FUNCTION_LENGTH, FUNCTIONS_PER_TYPE};

/// The types, productions and subprograms of one dialect.
pub(crate) struct Catalogue {
    pub(crate) dialect: Dialect,
    pub(crate) types: Vec<Type>,
    pub(crate) productions: Vec<Production>,
    /// The references to intrinsic subroutines. They have no value, so only a context can use one.
    pub(crate) calls: Vec<Production>,
    /// The first operation of each family, which stands for it.
    pub(crate) families: Vec<Op>,
    /// In the order of `types`.
    subprograms: Vec<Subprograms>,
}

/// An operation on operands of particular types.
#[derive(Clone)]
pub(crate) struct Production {
    pub(crate) op: Op,
    pub(crate) operands: Vec<Type>,
    pub(crate) result: Type,
    /// An index into [`Catalogue::families`].
    pub(crate) family: usize,
}

impl Catalogue {
    pub(crate) fn new(dialect: Dialect) -> Catalogue {
        let types = dialect.types();
        let subprograms = types.iter().map(|&ty| Subprograms::new(dialect, ty)).collect();
        let nodes = well_typed_operations(dialect, &types);
        let mut catalogue =
            Catalogue { dialect, types, productions: Vec::new(), calls: Vec::new(), families: Vec::new(), subprograms };
        nodes.iter().for_each(|node| catalogue.add_production(node));
        catalogue
    }

    /// The position of a type in `types`, and in every list that has one item for each type.
    pub(crate) fn index_of(&self, ty: Type) -> usize {
        self.types.iter().position(|&known| known == ty).expect("only the dialect's types are generated")
    }

    /// A function that returns its argument. `number` is below [`FUNCTIONS_PER_TYPE`].
    pub(crate) fn function(&self, ty: Type, number: usize) -> &Arc<Unit> {
        &self.subprograms[self.index_of(ty)].functions[number]
    }

    /// `S(V,E,N,R)`, which sets `V = N` and then `R = E`.
    pub(crate) fn subroutine(&self, ty: Type) -> &Arc<Unit> {
        &self.subprograms[self.index_of(ty)].subroutine
    }

    /// `H(V,N)`, which gives the old `V` and sets `V = N`.
    pub(crate) fn exchanging_function(&self, ty: Type) -> &Arc<Unit> {
        &self.subprograms[self.index_of(ty)].exchanging
    }

    /// `K(A,N)`, which gives `A(N)`.
    pub(crate) fn fetching_function(&self, ty: Type) -> &Arc<Unit> {
        &self.subprograms[self.index_of(ty)].fetching
    }

    /// The place of an operation's family in `families`. `None` for a primary.
    pub(crate) fn family_of(&self, op: &Op) -> Option<usize> {
        self.families.iter().position(|known| are_one_family(known, op))
    }

    fn add_production(&mut self, node: &Expr) {
        let op = node.op();
        let family = self.family_of(op).unwrap_or_else(|| {
            self.families.push(op.clone());
            self.families.len() - 1
        });
        let operands = node.operands().iter().map(Expr::ty).collect();
        let list = if node.defined_argument().is_some() { &mut self.calls } else { &mut self.productions };
        list.push(Production { op: op.clone(), operands, result: node.ty(), family });
    }
}

/// One expression for each production: its operation, applied to variables.
fn well_typed_operations(dialect: Dialect, types: &[Type]) -> Vec<Expr> {
    let mut program = Program::new(dialect);
    let variables: Vec<_> = types.iter().map(|&ty| (ty, program.main.declare(Symbol::variable("X", ty, 1)))).collect();
    let scope = program.scope();
    let variable_of = |ty: Type| {
        let (_, id) = variables.iter().find(|(known, _)| *known == ty)?;
        scope.name(*id).ok()
    };
    // Most candidates break a type rule. To be refused here is how they are told from the productions.
    let build = |(op, operands): (Op, Vec<Type>)| {
        scope.build(op, operands.into_iter().map(variable_of).collect::<Option<_>>()?).ok()
    };
    types.iter().flat_map(|&first| candidates(dialect, types, first)).filter_map(build).collect()
}

/// Every operation, with each list of operand types that starts with `first` and is worth trying.
fn candidates(dialect: Dialect, types: &[Type], first: Type) -> Vec<(Op, Vec<Type>)> {
    let mut candidates = Vec::new();
    for operator in [Unary::Negate, Unary::Identity, Unary::Not] {
        candidates.push((Op::Unary(operator), vec![first]));
    }
    for &second in types {
        candidates.extend(Binary::ALL.map(|operator| (Op::Binary(operator), vec![first, second])));
    }
    for intrinsic in Intrinsic::all(dialect).flat_map(|intrinsic| intrinsic.variants(dialect)) {
        // Of the functions that take arrays, only TRANSFER without SIZE makes a scalar from scalars.
        if intrinsic.takes_arrays() && intrinsic.name() != "TRANSFER" {
            continue;
        }
        let lists = intrinsic.argument_types(dialect, first).into_iter();
        let is_scalar = |list: &Vec<Type>| !intrinsic.takes_arrays() || list.len() == intrinsic.arity().0;
        candidates.extend(lists.filter(is_scalar).map(|list| (Op::Intrinsic(intrinsic), list)));
    }
    candidates
}

fn are_one_family(a: &Op, b: &Op) -> bool {
    if let (Op::Intrinsic(a), Op::Intrinsic(b)) = (a, b) { a.is_akin_to(b) } else { a == b }
}
