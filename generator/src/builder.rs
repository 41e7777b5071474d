//! Builds one expression, evaluating as it goes and repairing any operation that would be prohibited.

use crate::catalogue::{Catalogue, Production};
use crate::choices::Choices;
use crate::policy::Policy;
use crate::values::Sort;
use fortsmith_engine::{
    Arithmetic, Binary, Case, Expr, Function, Op, Program, Role, Scope, Symbol, SymbolId, Type, Unary, Value,
};

/// An expression, and its value on the first operand set.
#[derive(Clone)]
pub(crate) struct Built {
    pub(crate) expression: Expr,
    pub(crate) value: Value,
}

pub(crate) struct Builder<'a, 'bytes> {
    pub(crate) catalogue: &'a Catalogue,
    pub(crate) policy: &'a Policy,
    pub(crate) choices: &'a mut Choices<'bytes>,
    pub(crate) case: Case,
    /// What has been built and may be used again.
    pub(crate) earlier: Vec<Built>,
    /// Operands that the expression is meant to be about: dummy arguments, or a variable just assigned.
    pub(crate) subjects: Vec<Built>,
    pub(crate) is_in_statement_function: bool,
}

impl<'a, 'bytes> Builder<'a, 'bytes> {
    pub(crate) fn new(catalogue: &'a Catalogue, policy: &'a Policy, choices: &'a mut Choices<'bytes>) -> Self {
        let case = Case::new(Program::new(catalogue.dialect));
        Builder {
            catalogue,
            policy,
            choices,
            case,
            earlier: Vec::new(),
            subjects: Vec::new(),
            is_in_statement_function: false,
        }
    }

    pub(crate) fn scope(&self) -> Scope<'_> {
        self.case.program.scope()
    }

    /// Adds a name: the type's letter, a letter for its role, and a number.
    pub(crate) fn declare(&mut self, tag: &str, ty: Type, length: usize, role: Option<Role>) -> SymbolId {
        let main = &mut self.case.program.main;
        let name = format!("{}{tag}{}", self.catalogue.dialect.letter(ty), main.symbols.len() + 1);
        main.declare(match role {
            Some(role) => Symbol::new(name, ty, length, role),
            None => Symbol::variable(name, ty, length),
        })
    }

    pub(crate) fn named(&self, id: SymbolId, value: Value) -> Built {
        Built { expression: self.scope().name(id).expect("a variable or a named constant is an expression"), value }
    }

    /// An expression of this type with about this many operators.
    pub(crate) fn expression(&mut self, ty: Type, operators: usize) -> Built {
        self.operand_of(None, 0, ty, operators)
    }

    fn operand_of(&mut self, parent: Option<&Op>, position: usize, ty: Type, mut operators: usize) -> Built {
        let is_exponent = position == 1 && parent == Some(&Op::Binary(Arithmetic::Power.into()));
        if operators == 0 {
            let sort = (is_exponent && self.choices.percent(85)).then_some(Sort::Identity);
            return self.operand(ty, sort);
        }
        let stays_flat = self.choices.percent(self.policy.flat);
        let mut production = None;
        for _ in 0..if stays_flat { 4 } else { 1 } {
            production = self
                .policy
                .production(self.catalogue.index_of(ty), self.choices)
                .map(|index| &self.catalogue.productions[index]);
            if production.is_none_or(|production| parent.is_none_or(|parent| binds(&production.op, parent, position))) {
                break;
            }
        }
        // Two signs in a row are a pattern worth testing; a tower of them is not.
        let is_unary = |op: &Op| matches!(op, Op::Unary(_));
        if parent.is_some_and(is_unary) && production.is_some_and(|production| is_unary(&production.op)) {
            operators = 1;
        }
        let built = match production {
            _ if ty.is_arithmetic()
                && self.choices.percent(self.policy.shapes)
                && let Some(shaped) = self.shape(ty, operators) =>
            {
                shaped
            }
            _ if let Some(reference) = self.reference_around(ty, operators) => reference,
            Some(production) => self.operation(production, operators),
            None => self.operand(ty, None),
        };
        let built = if self.choices.percent(self.policy.parentheses) {
            self.apply(Op::Parentheses, std::slice::from_ref(&built)).unwrap_or(built)
        } else {
            built
        };
        self.earlier.push(built.clone());
        built
    }

    fn operation(&mut self, production: &Production, operators: usize) -> Built {
        let mut left = operators - 1;
        // Optimisers cancel what the two sides of a comparison share, so those sides are more often alike.
        let echo_chance = self.policy.echo + if production.result.is_logical() { 30 } else { 0 };
        let mut operands: Vec<Built> = Vec::new();
        for (position, &ty) in production.operands.iter().enumerate() {
            // Giving an operand all or nothing makes chains; a random share makes bushes.
            let is_last = position + 1 == production.operands.len();
            let share =
                if is_last { left } else { [left, 0, self.choices.below(left + 1)][self.choices.weighted(&[2, 1, 2])] };
            left -= share;
            let echo = operands
                .last()
                .filter(|previous| previous.expression.ty() == ty && self.choices.percent(echo_chance))
                .cloned();
            operands.push(match echo.and_then(|previous| self.echo(&previous)) {
                Some(echo) => echo,
                None => self.operand_of(Some(&production.op), position, ty, share),
            });
        }
        self.repaired(&production.op, operands)
    }

    /// The same expression again: as it is, negated, or with one operand of its root changed.
    fn echo(&mut self, original: &Built) -> Option<Built> {
        let root = original.expression.unwrapped();
        match (self.choices.below(6), root.operands()) {
            (0, _) => self.apply(
                Op::Unary(if root.ty().is_logical() { Unary::Not } else { Unary::Negate }),
                std::slice::from_ref(original),
            ),
            (1, _) | (_, []) => Some(original.clone()),
            (_, operands) => {
                let find = |operand: &Expr| {
                    self.earlier
                        .iter()
                        .chain(&self.subjects)
                        .find(|known| known.expression.unwrapped() == operand.unwrapped())
                        .cloned()
                };
                let mut operands = operands.iter().map(find).collect::<Option<Vec<Built>>>()?;
                let changed = self.choices.below(operands.len());
                operands[changed] = self.operand(operands[changed].expression.ty(), None);
                self.apply(root.op().clone(), &operands)
            }
        }
    }

    /// The operation on these operands, if it is allowed and stays clear of the processor's limits.
    pub(crate) fn apply(&self, op: Op, operands: &[Built]) -> Option<Built> {
        let expression =
            self.scope().build(op, operands.iter().map(|operand| operand.expression.clone()).collect()).ok()?;
        let values: Vec<Value> = operands.iter().map(|operand| operand.value.clone()).collect();
        let value = expression.apply(&values).ok().filter(|value| {
            !expression.is_at_edge(&values, value) && value.text().is_none_or(|text| text.len() <= 64)
        })?;
        Some(Built { expression, value })
    }

    pub(crate) fn intrinsic(&self, name: &str, arguments: &[Built]) -> Option<Built> {
        self.apply(Op::Intrinsic(fortsmith_engine::Intrinsic::named(name)?), arguments)
    }

    /// The operation, with as little done to its operands as makes it valid.
    fn repaired(&mut self, op: &Op, mut operands: Vec<Built>) -> Built {
        if let Some(built) = self.apply(op.clone(), &operands) {
            return built;
        }
        // First keep every operand, and bring the first into the domain.
        let reduced = match (op, &operands[0].value) {
            (Op::Intrinsic(intrinsic), Value::Integer(..)) if intrinsic.function() == Function::Char => {
                self.brought_within(operands[0].clone(), 0, 127)
            }
            (_, Value::Real(_) | Value::Integer(..)) => self.intrinsic("ABS", &operands[..1]),
            _ => None,
        };
        if let Some(built) = reduced.and_then(|first| self.apply(op.clone(), &[&[first], &operands[1..]].concat())) {
            return built;
        }
        // Then replace operands from the right, by values that are ever safer.
        for attempt in 0..3 * operands.len() {
            let position = operands.len() - 1 - attempt / 3;
            let ty = operands[position].expression.ty();
            operands[position] = match attempt % 3 {
                0 => self.fresh_operand(ty, Some(Sort::Ordinary)),
                1 => self.fresh_operand(ty, Some(Sort::Tame)),
                _ => self.variable(Value::whole(ty, 1)),
            };
            if let Some(built) = self.apply(op.clone(), &operands) {
                return built;
            }
        }
        let ones: Vec<Built> = operands.iter().map(|operand| self.constant_one(operand.expression.ty())).collect();
        self.apply(op.clone(), &ones).expect("every operation is defined when its operands are 1")
    }

    /// An integer expression brought into a range by `MOD(ABS(e),n)+low`, unless it is there already.
    pub(crate) fn brought_within(&mut self, built: Built, low: i64, high: i64) -> Option<Built> {
        let Value::Integer(width, number) = built.value else { return None };
        if (low..=high).contains(&number) {
            return Some(built);
        }
        let (count, start) = (
            self.literal(Value::Integer(width, (high - low + 1).min(width.largest())))?,
            self.literal(Value::Integer(width, low))?,
        );
        let remainder = self.intrinsic("MOD", &[self.intrinsic("ABS", &[built])?, count])?;
        if low == 0 { Some(remainder) } else { self.apply(Op::Binary(Arithmetic::Add.into()), &[remainder, start]) }
    }
}

/// Whether an arithmetic operation can be an operand of another without parentheses.
fn binds(op: &Op, parent: &Op, position: usize) -> bool {
    let strength = |op: &Op| match op {
        Op::Binary(Binary::Arithmetic(Arithmetic::Power)) => Some(3),
        Op::Binary(Binary::Arithmetic(Arithmetic::Multiply | Arithmetic::Divide)) => Some(2),
        Op::Binary(Binary::Arithmetic(_)) | Op::Unary(Unary::Negate | Unary::Identity) => Some(1),
        _ => None,
    };
    match (strength(op), strength(parent)) {
        (Some(own), Some(outer)) => {
            own > outer || (own == outer && !matches!(parent, Op::Unary(_)) && (position == 0) != (outer == 3))
        }
        _ => true,
    }
}
