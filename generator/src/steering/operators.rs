//! The cells that an optimiser's rules match on: one operation as an operand of another, and what the other operands are.
//!
//! `I/(-4).GT.0` is in the cell of `.GT.` on integers, whose first operand is a quotient with a negative constant as its
//! divisor, and whose second is the constant zero. Kinds are not told apart, but for REAL and DOUBLE PRECISION.

use super::{Census, Walk};
use crate::catalogue::{Catalogue, Production};
use fortsmith_engine::{Arithmetic, Case, Dialect, Expr, Op, Real, Role, Type, Unary, Unit, Value};
use std::collections::HashMap;

/// What a compiler knows of an operand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Leaf {
    /// Anything but a constant.
    Unknown,
    /// It is an earlier operand of the inner operation too, as `J` is in `I/J*J` and in `J*J+1`.
    Repeated,
    /// Or `.FALSE.`
    Zero,
    /// Or `.TRUE.`
    One,
    Negative,
    PowerOfTwo,
    OtherConstant,
}

/// The productions of one family on one list of types. They differ only in name, as MAX and MAX0 do.
pub(super) struct Operation {
    pub(super) spellings: Vec<Op>,
    pub(super) operands: Vec<Type>,
    result: Type,
}

/// One cell, in full.
pub(super) struct Cell<'p> {
    pub(super) outer: &'p Operation,
    /// Which of its operands the inner operation is.
    pub(super) position: usize,
    pub(super) inner: &'p Operation,
    /// For each operand of the inner operation. At most one is a constant, or the compiler would fold it.
    pub(super) inner_leaves: Vec<Leaf>,
    /// The outer operation's other operand, if it has one.
    pub(super) other: Option<Leaf>,
}

/// The cells that have their two operations and the position in common. They are numbered consecutively.
struct Pair {
    outer: usize,
    position: usize,
    inner: usize,
    first_cell: usize,
}

/// A family, the types of its operands, and that of its result.
type Key = (usize, [Option<Type>; 2], Type);

/// All the cells of one dialect.
pub(crate) struct OperatorPairs {
    operations: Vec<Operation>,
    by_key: HashMap<Key, usize>,
    pairs: Vec<Pair>,
    /// The first cell of each outer operation, position and inner operation.
    first_cells: HashMap<(usize, usize, usize), usize>,
    /// The cells whose operands are all integers come first. These are their number, and that of all.
    of_integers: usize,
    count: usize,
}

impl OperatorPairs {
    pub(crate) fn new(catalogue: &Catalogue) -> OperatorPairs {
        let (mut operations, mut by_key) = (Vec::new(), HashMap::new());
        for production in catalogue.productions.iter().filter(|production| is_plain(catalogue.dialect, production)) {
            let Production { op, operands, result, family } = production.clone();
            let key = (family, [0, 1].map(|place| operands.get(place).copied()), result);
            let place = *by_key.entry(key).or_insert(operations.len());
            if place == operations.len() {
                operations.push(Operation { spellings: Vec::new(), operands, result });
            }
            operations[place].spellings.push(op);
        }
        let mut pairs = Vec::new();
        for (outer, operation) in operations.iter().enumerate() {
            for (position, &ty) in operation.operands.iter().enumerate() {
                let inners = (0..operations.len()).filter(|&inner| operations[inner].result == ty);
                pairs.extend(inners.map(|inner| Pair { outer, position, inner, first_cell: 0 }));
            }
        }
        let is_on_integers = |pair: &Pair| {
            [pair.outer, pair.inner].iter().flat_map(|&own| &operations[own].operands).all(|ty| ty.is_integer())
        };
        pairs.sort_by_key(|pair| !is_on_integers(pair));
        let (mut count, mut of_integers) = (0, 0);
        for pair in &mut pairs {
            let (outer, inner) = (&operations[pair.outer], &operations[pair.inner]);
            pair.first_cell = count;
            count += inner_choices(inner).count() * other_choices(outer, pair.position, inner).count();
            of_integers = if is_on_integers(pair) { count } else { of_integers };
        }
        let first_cells = pairs.iter().map(|pair| ((pair.outer, pair.position, pair.inner), pair.first_cell)).collect();
        OperatorPairs { operations, by_key, pairs, first_cells, of_integers, count }
    }

    /// The cell at this step of a seed's walk through the cells of integers, or through the others.
    pub(super) fn at_step(&self, are_integers: bool, seed: u64, step: u64) -> Cell<'_> {
        let cells = if are_integers { 0..self.of_integers } else { self.of_integers..self.count };
        self.cell(cells.start + Walk::new(cells.len()).cell(seed, step))
    }

    fn cell(&self, number: usize) -> Cell<'_> {
        let pair = &self.pairs[self.pairs.partition_point(|pair| pair.first_cell <= number) - 1];
        let (outer, position, inner) = (&self.operations[pair.outer], pair.position, &self.operations[pair.inner]);
        let (rank, base) = (number - pair.first_cell, inner_choices(inner).count());
        let constant = inner_choices(inner).nth(rank % base).flatten();
        let leaf = |place: usize| constant.filter(|own| own.0 == place).map_or(Leaf::Unknown, |own| own.1);
        let other = other_choices(outer, position, inner).nth(rank / base).flatten();
        Cell { outer, position, inner, inner_leaves: (0..inner.operands.len()).map(leaf).collect(), other }
    }

    /// The cells that these cases hold, as they were generated. Their other forms hold more.
    pub(crate) fn census(&self, catalogue: &Catalogue, cases: &[Case]) -> Census {
        let mut held = Vec::new();
        for main in cases.iter().map(|case| &case.program.main) {
            for node in main.expressions().into_iter().flat_map(Expr::nodes) {
                held.extend(
                    (0..node.operands().len()).filter_map(|position| self.number_of(catalogue, main, node, position)),
                );
            }
        }
        Census { name: "pairs of operations", cells: self.count, held }
    }

    /// The cell of a node and one of its operands, if they make one.
    fn number_of(&self, catalogue: &Catalogue, unit: &Unit, node: &Expr, position: usize) -> Option<usize> {
        let operand = node.operands()[position].unwrapped();
        let inner = self.operation_at(catalogue, operand)?;
        let outer = self.operation_at(catalogue, node)?;
        let first_cell = self.first_cells.get(&(outer, position, inner))?;
        let (outer, inner) = (&self.operations[outer], &self.operations[inner]);
        let leaves = operand.operands().iter().map(|own| Leaf::of(unit, own)).enumerate();
        let constants: Vec<(usize, Leaf)> = leaves.filter(|own| own.1 != Leaf::Unknown).collect();
        (constants.len() < inner.operands.len()).then_some(())?;
        let other = node.operands().get(1 - position).map(|other| match Leaf::of(unit, other) {
            Leaf::Unknown if operand.operands().contains(other) => Leaf::Repeated,
            leaf => leaf,
        });
        let repeated = matches!(operand.operands(), [first, second] if first == second).then_some((1, Leaf::Repeated));
        let inner_rank = inner_choices(inner).position(|choice| choice == constants.first().copied().or(repeated))?;
        let other_rank = other_choices(outer, position, inner).position(|choice| choice == other)?;
        Some(first_cell + other_rank * inner_choices(inner).count() + inner_rank)
    }

    fn operation_at(&self, catalogue: &Catalogue, node: &Expr) -> Option<usize> {
        (1..=2).contains(&node.operands().len()).then_some(())?;
        let plain = |own: &Expr| plain_type(catalogue.dialect, own.ty());
        let operands = [0, 1].map(|place| node.operands().get(place).map(plain));
        self.by_key.get(&(catalogue.family_of(node.op())?, operands, plain(node))).copied()
    }
}

impl Leaf {
    fn of(unit: &Unit, node: &Expr) -> Leaf {
        let node = node.unwrapped();
        match node.op() {
            Op::Constant(constant) => Leaf::of_value(constant.value()),
            Op::Name(id) if let Role::Constant { value, .. } = &unit.symbols[id.0].role => Leaf::of_value(value),
            Op::Unary(Unary::Negate) if matches!(node.operands()[0].op(), Op::Constant(_)) => Leaf::Negative,
            _ => Leaf::Unknown,
        }
    }

    /// A complex constant has a sort of its own only if it lies on the real axis.
    pub(super) fn of_value(value: &Value) -> Leaf {
        let is_power_of_two = |real: Real| real == Real::power_of_two(real.precision(), real.exponent());
        match value {
            Value::Logical(_, truth) => {
                if *truth {
                    Leaf::One
                } else {
                    Leaf::Zero
                }
            }
            Value::Character(_) => Leaf::OtherConstant,
            _ if value.is_zero() => Leaf::Zero,
            _ if *value == Value::whole(value.ty(), 1) => Leaf::One,
            Value::Integer(_, number) if *number < 0 => Leaf::Negative,
            Value::Integer(_, number) if number.count_ones() == 1 => Leaf::PowerOfTwo,
            Value::Complex(complex) if complex.im.is_zero() => Leaf::of_value(&Value::Real(complex.re)),
            Value::Real(real) if real.has_minus_sign() => Leaf::Negative,
            Value::Real(real) if is_power_of_two(*real) => Leaf::PowerOfTwo,
            Value::Integer(..) | Value::Real(_) | Value::Complex(_) => Leaf::OtherConstant,
        }
    }

    fn constants_of(ty: Type) -> &'static [Leaf] {
        match ty {
            Type::Logical(_) => &[Leaf::Zero, Leaf::One],
            Type::Character => &[Leaf::OtherConstant],
            Type::Integer(_) | Type::Real(_) | Type::Complex(_) => {
                &[Leaf::Zero, Leaf::One, Leaf::Negative, Leaf::PowerOfTwo, Leaf::OtherConstant]
            }
        }
    }
}

/// Which operand of the inner operation is a constant, and of which sort; or that the second repeats the first; or neither.
fn inner_choices(inner: &Operation) -> impl Iterator<Item = Option<(usize, Leaf)>> {
    let places = inner.operands.iter().enumerate().filter(|_| inner.operands.len() > 1);
    let constants = places.flat_map(|(place, &ty)| Leaf::constants_of(ty).iter().map(move |&leaf| Some((place, leaf))));
    let repeated =
        matches!(inner.operands[..], [first, second] if first == second).then_some(Some((1, Leaf::Repeated)));
    [None].into_iter().chain(constants).chain(repeated)
}

/// What the outer operation's other operand may be. There is one choice, `None`, if it has no other.
fn other_choices(outer: &Operation, position: usize, inner: &Operation) -> impl Iterator<Item = Option<Leaf>> {
    let ty = outer.operands.get(1 - position).copied();
    let repeated = ty.filter(|ty| inner.operands.contains(ty)).map(|_| Leaf::Repeated);
    let others = repeated.into_iter().chain(ty.map_or(&[][..], Leaf::constants_of).iter().copied());
    [ty.map(|_| Leaf::Unknown)].into_iter().chain(others.map(Some))
}

/// Whether a production is one of those that make cells.
///
/// A compiler converts mixed operands first, and then has a conversion inside an operation on one type, which is a cell.
/// An integer exponent or count stays as it is. An inquiry never looks at the operation inside it.
fn is_plain(dialect: Dialect, production: &Production) -> bool {
    let is_converted = matches!(production.op, Op::Binary(operator) if operator != Arithmetic::Power.into());
    let has_plain_operands = match production.operands[..] {
        [_] => true,
        [first, second] => first == second || (second.is_integer() && !is_converted),
        _ => false,
    };
    let is_special =
        matches!(production.op, Op::Intrinsic(own) if own.inquires(0) || own.kind().is_some() || own.takes_arrays());
    let has_plain_types =
        production.operands.iter().chain([&production.result]).all(|&ty| plain_type(dialect, ty) == ty);
    has_plain_operands && has_plain_types && !is_special
}

/// The type of FORTRAN 77 that stands for this one.
fn plain_type(dialect: Dialect, ty: Type) -> Type {
    match ty {
        Type::Integer(_) => dialect.integer(),
        Type::Real(_) if ty == dialect.real() => ty,
        Type::Real(_) => dialect.double(),
        Type::Complex(_) => dialect.complex(),
        Type::Logical(_) => dialect.logical(),
        Type::Character => ty,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::steering::aim::Twist;
    use fortsmith_engine::Environment;

    fn cells_of(pairs: &OperatorPairs, catalogue: &Catalogue, text: &str) -> Vec<usize> {
        let mut names = Environment::new(Dialect::F77);
        ["I=7", "J=3", "X=1.5"].into_iter().for_each(|binding| names.bind(binding).unwrap());
        let expression = names.expression(text).unwrap();
        pairs.census(catalogue, &[names.case(expression).unwrap()]).held
    }

    #[test]
    fn a_cell_says_what_each_operand_is() {
        let catalogue = Catalogue::new(Dialect::F77);
        let pairs = OperatorPairs::new(&catalogue);
        let described = |text: &str| {
            let cells = cells_of(&pairs, &catalogue, text).into_iter().map(|number| pairs.cell(number));
            cells.map(|cell| (cell.position, cell.inner_leaves, cell.other)).collect::<Vec<_>>()
        };
        use Leaf::*;
        assert_eq!(described("I/(-4).GT.0"), [(0, vec![Unknown, Negative], Some(Zero))]);
        assert_eq!(described("J*(I/J)"), [(1, vec![Unknown, Unknown], Some(Repeated))]);
        assert_eq!(described("SQRT(0.5*X)"), [(0, vec![PowerOfTwo, Unknown], None)]);
        assert_eq!(described("(X+1.0)**3"), [(0, vec![Unknown, One], Some(OtherConstant))]);
        assert_eq!(described("J*J+1"), [(0, vec![Unknown, Repeated], Some(One))]);
        assert_eq!(described("I*(2+3)"), []);
        assert_eq!(cells_of(&pairs, &catalogue, "MAX0(I,8)-J*0"), cells_of(&pairs, &catalogue, "MAX(J,2)-I*0"));
    }

    #[test]
    fn an_aimed_case_holds_its_cell() {
        let catalogue = Catalogue::new(Dialect::F77);
        let pairs = OperatorPairs::new(&catalogue);
        let numbers: Vec<usize> = (0..pairs.count).step_by(pairs.count / 500).collect();
        let is_hit = |&&number: &&usize| {
            let bytes = crate::choices::Stream::Case.bytes(1, number as u64);
            let case = pairs.cell(number).case(&catalogue, Twist::None, &mut crate::choices::Choices::new(&bytes));
            case.is_some_and(|case| pairs.census(&catalogue, &[case]).held.contains(&number))
        };
        // The rest are prohibited, as a division by zero is.
        assert!(numbers.iter().filter(is_hit).count() * 100 > numbers.len() * 85);
    }
}
