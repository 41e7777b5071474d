//! The *features* of an array case: what a compiler has code of its own for. Each can be seen in a case, and made likely
//! in a policy.

use super::functions::SIGNATURES;
use super::policy::{Context, Operation, Policy, Selection};
use crate::catalogue::Catalogue;
use crate::choices::{Odds, Percent};
use fortsmith_engine::{Bound, Case, Expr, Op, Role, Statement, Subscript, Symbol, Type, Unit};

#[derive(Clone, Copy)]
pub(crate) enum Feature {
    /// An array function, by its place among the signatures.
    Function(usize),
    /// An optional argument of one, by its keyword.
    Argument(&'static str),
    /// An array of a type, by its keyword.
    Elements(&'static str),
    OtherKind,
    Assignment,
    Allocatable,
    Where,
    Forall,
    Common,
    /// The value that is assigned reads its target.
    Overlap,
    Constructor,
    ImpliedDo,
    Stride,
    VectorSubscript,
    LowerBound,
    /// A substring or a complex part of each element.
    Part,
    Parentheses,
    NamedConstant,
    NoElements,
    LongExtent,
    Matrix,
    HighRank,
}

/// The rate of something that is stressed, and the factor by which its odds grow.
const STRESSED_RATE: Percent = 85;
const STRESS_FACTOR: Odds = 60;

/// The greatest extent that is not long.
const SHORT_EXTENT: usize = 4;

impl Feature {
    pub(crate) fn all() -> impl Iterator<Item = Feature> {
        use Feature::*;
        let functions = (0..SIGNATURES.len()).map(Function);
        let arguments = ["DIM", "MASK", "BACK"].map(Argument);
        let types = ["INTEGER", "REAL", "COMPLEX", "LOGICAL", "CHARACTER"].map(Elements);
        let statements = [Assignment, Allocatable, Where, Forall, Common, Overlap];
        let operands = [Constructor, ImpliedDo, Stride, VectorSubscript, LowerBound, Part, Parentheses, NamedConstant];
        let values = [OtherKind, NoElements, LongExtent, Matrix, HighRank];
        functions.chain(arguments).chain(types).chain(statements).chain(operands).chain(values)
    }

    pub(crate) fn is_in(self, case: &Case) -> bool {
        let (main, dialect) = (&case.program.main, case.program.dialect);
        let has_node = |test: &dyn Fn(&Expr) -> bool| main.expressions().into_iter().flat_map(Expr::nodes).any(test);
        let has_array = |test: &dyn Fn(&Expr) -> bool| has_node(&|node| node.rank() > 0 && test(node));
        let has_symbol = |test: &dyn Fn(&Symbol) -> bool| {
            has_node(&|node| node.symbol().is_some_and(|id| test(&main.symbols[id.0])))
        };
        let has_statement = |test: fn(&Statement) -> bool| main.body.iter().any(test);
        let is_usual = |ty: Type| {
            [dialect.integer(), dialect.real(), dialect.complex(), dialect.logical(), Type::Character].contains(&ty)
        };
        match self {
            Feature::Function(place) => {
                has_node(&|node| matches!(node.op(), Op::Intrinsic(own) if own.name() == SIGNATURES[place].name))
            }
            Feature::Argument(keyword) => has_node(&|node| {
                matches!(node.op(), Op::Intrinsic(own)
                    if own.takes_arrays() && (1..node.operands().len()).any(|place| own.keyword_of(place) == keyword))
            }),
            Feature::Elements(keyword) => has_array(&|node| node.ty().keyword() == keyword),
            Feature::OtherKind => has_array(&|node| !is_usual(node.ty())),
            Feature::Assignment => has_statement(|own| matches!(own, Statement::Assign(..))),
            Feature::Allocatable => has_symbol(&|symbol| matches!(symbol.role, Role::Allocatable { .. })),
            Feature::Where => has_statement(|own| matches!(own, Statement::Where(..))),
            Feature::Forall => has_statement(|own| matches!(own, Statement::Forall(..))),
            Feature::Common => !main.commons.is_empty(),
            Feature::Overlap => reads_a_target(main),
            Feature::Constructor => has_node(&|node| matches!(node.op(), Op::Constructor(_))),
            Feature::ImpliedDo => has_node(&|node| {
                let is_loop = |item: &Expr| matches!(item.op(), Op::ImpliedDo { .. });
                matches!(node.op(), Op::Constructor(_)) && node.operands().iter().any(is_loop)
            }),
            Feature::Stride => has_node(&|node| {
                let has_stride = |own: &Subscript| matches!(own, Subscript::Triplet { stride: true, .. });
                matches!(node.op(), Op::Section(_, subscripts) if subscripts.iter().any(has_stride))
            }),
            Feature::VectorSubscript => has_node(&|node| {
                matches!(node.op(), Op::Section(..)) && node.operands().iter().any(|subscript| subscript.rank() > 0)
            }),
            Feature::LowerBound => {
                has_symbol(&|symbol| symbol.dimensions().iter().any(|own| own.lower != Bound::Fixed(1)))
            }
            Feature::Part => has_array(&|node| matches!(node.op(), Op::Substring { .. } | Op::ComplexPart { .. })),
            Feature::Parentheses => has_array(&|node| *node.op() == Op::Parentheses),
            Feature::NamedConstant => has_symbol(&|symbol| matches!(symbol.role, Role::ArrayConstant { .. })),
            Feature::NoElements => has_array(&|node| node.shape().contains(&Some(0))),
            Feature::LongExtent => {
                has_array(&|node| node.shape().iter().flatten().any(|&extent| extent > SHORT_EXTENT))
            }
            Feature::Matrix => has_array(&|node| node.rank() == 2),
            Feature::HighRank => has_array(&|node| node.rank() > 2),
        }
    }

    /// Makes it likely, though not certain, that a case of this policy has the feature.
    pub(crate) fn stress(self, catalogue: &Catalogue, policy: &mut Policy) {
        let sections = |policy: &mut Policy| favour(&mut policy.selections, |own| own == Selection::Section);
        match self {
            Feature::Function(place) => {
                let signature = &SIGNATURES[place];
                favour(&mut policy.functions, |own| own.name == signature.name);
                favour(&mut policy.operations, |own| matches!(own, Operation::Function));
                favour(&mut policy.types, |ty| {
                    if signature.gives_integer { ty.is_integer() } else { (signature.takes)(ty) }
                });
            }
            Feature::Argument(keyword) => {
                policy.options = STRESSED_RATE;
                favour(&mut policy.functions, |own| own.varied.iter().any(|dummy| dummy.keyword == keyword));
            }
            Feature::Elements(keyword) => favour(&mut policy.types, |ty| ty.keyword() == keyword),
            Feature::OtherKind => {
                policy.other_kinds = STRESSED_RATE;
                favour(&mut policy.types, |ty| {
                    ty.bytes() != catalogue.dialect.integer().bytes() && ty != Type::Character
                });
            }
            Feature::Assignment => favour(&mut policy.contexts, |own| matches!(own, Context::Assigned)),
            Feature::Allocatable => favour(&mut policy.contexts, |own| matches!(own, Context::Allocated)),
            Feature::Where => favour(&mut policy.contexts, |own| matches!(own, Context::Where)),
            Feature::Forall => favour(&mut policy.contexts, |own| matches!(own, Context::Forall)),
            Feature::Common => favour(&mut policy.contexts, |own| matches!(own, Context::Guarded)),
            Feature::Overlap => {
                policy.overlap = STRESSED_RATE;
                favour(&mut policy.contexts, |own| !matches!(own, Context::Printed | Context::Counted));
            }
            Feature::Constructor | Feature::ImpliedDo => {
                favour(&mut policy.operations, |own| matches!(own, Operation::Constructor));
            }
            Feature::Stride => {
                policy.strides = STRESSED_RATE;
                sections(policy);
            }
            Feature::VectorSubscript => {
                policy.vector_subscripts = STRESSED_RATE;
                sections(policy);
            }
            Feature::LowerBound => policy.lower_bounds = STRESSED_RATE,
            Feature::Part => favour(&mut policy.selections, |own| own == Selection::Part),
            Feature::Parentheses => policy.parentheses = STRESSED_RATE,
            Feature::NamedConstant => (policy.constants, policy.named_constants) = (STRESSED_RATE, STRESSED_RATE),
            Feature::NoElements => policy.empty = STRESSED_RATE,
            Feature::LongExtent => policy.long = STRESSED_RATE,
            Feature::Matrix => favour(&mut policy.ranks, |rank| rank == 2),
            Feature::HighRank => favour(&mut policy.ranks, |rank| rank == 3),
        }
    }
}

/// Raises the odds of some rows of a table, even from none.
fn favour<T: Copy>(table: &mut [(T, Odds)], is_meant: impl Fn(T) -> bool) {
    for (_, odds) in table.iter_mut().filter(|row| is_meant(row.0)) {
        *odds = (*odds).max(1) * STRESS_FACTOR;
    }
}

fn reads_a_target(unit: &Unit) -> bool {
    let mut assignments = unit.parts().filter_map(|parts| parts.assignment);
    assignments.any(|(target, value)| value.nodes().any(|node| node.symbol() == target.symbol()))
}
