//! Normal forms: two expressions with the same one are mathematically equivalent.
//!
//! Every expression becomes a quotient of polynomials over atoms. An atom is whatever algebra cannot
//! look into: a variable, a function reference, an integer quotient, or a parenthesised entity. A logical
//! value is a polynomial that is 0 or 1, over atoms of the form "this polynomial is below that bound".

use super::polynomial::{Monomial, Polynomial, Quotient};
use crate::intrinsic::{Algebra, Function};
use crate::limits;
use crate::operator::{Arithmetic, Binary, Connective, Relation, Unary};
use crate::tree::{Expr, Op, SymbolId};
use crate::types::Type;
use crate::value::Value;
use dashu_int::ops::{Abs, BitTest, Gcd};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// What parentheses mean.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    /// Nothing.
    Mathematical,
    /// Each makes an entity.
    Original,
    /// A subexpression that equals an entity of the original stands for it, unless its bit is set here.
    Alternative(u32),
}

enum Atom {
    ImaginaryUnit,
    /// A named operation on arguments.
    Opaque(String, Vec<Quotient>, Type),
    /// The polynomial is below the bound or, if the flag is set, at most the bound.
    Below(Polynomial, RBig, bool),
}

/// The work that one normaliser may do, in products of terms. Past it, the answer is "unknown".
const BUDGET: usize = 400_000;
const ENTITY: &str = "()";

pub(super) struct Normaliser<'a> {
    /// Variables that stand for these values, and not for themselves.
    values: &'a [(SymbolId, Value)],
    atoms: Vec<Atom>,
    work: usize,
    /// How many subexpressions of the alternative equalled an entity.
    pub(super) matches: u32,
}

impl<'a> Normaliser<'a> {
    pub(super) fn new(values: &'a [(SymbolId, Value)]) -> Normaliser<'a> {
        Normaliser { values, atoms: vec![Atom::ImaginaryUnit], work: 0, matches: 0 }
    }

    /// `None` if the work would be too great, or the expression divides by zero.
    pub(super) fn normalise(&mut self, expression: &Expr, mode: Mode) -> Option<Quotient> {
        let ty = expression.ty();
        if ty == Type::Character {
            return self.string(expression, mode);
        }
        let operands = self.operands(expression, mode)?;
        let value = match (expression.op(), operands.as_slice()) {
            (Op::Constant(constant), _) => return Some(Self::number(constant.value(), constant.written())?.into()),
            (Op::Name(id), _) if let Some((_, value)) = self.values.iter().find(|bound| bound.0 == *id) => {
                return Some(Self::number(value, None)?.into());
            }
            (_, [inner]) if keeps_the_value(expression) => {
                return self.entity(&expression.operands()[0], inner.clone(), mode);
            }
            (Op::Unary(Unary::Identity), [operand]) => operand.clone(),
            (Op::Unary(Unary::Negate), [operand]) => self.sum(&Polynomial::default().into(), -1, operand)?,
            (Op::Unary(Unary::Not), [operand]) if ty.is_logical() => {
                self.sum(&Polynomial::constant(1).into(), -1, operand)?
            }
            (Op::Binary(Binary::Arithmetic(operator)), [left, right]) => self.arithmetic(*operator, left, right, ty)?,
            (Op::Binary(Binary::Relation(relation)), [left, right]) => {
                self.relation(*relation, left, right, expression.operand_type())?.into()
            }
            (Op::Binary(Binary::Connective(connective)), [left, right]) if ty.is_logical() => {
                self.connective(*connective, left, right)?
            }
            (Op::Intrinsic(intrinsic), _) => self.function(intrinsic.algebra(), expression, operands)?,
            // Whatever algebra cannot look into is an atom, which is never wrong: at worst the answer is "unknown".
            _ => return self.opaque(name_of(expression), operands, ty),
        };
        let Mode::Alternative(declined) = mode else { return Some(value) };
        // A change of sign rounds nothing, so `B-A` is the entity `(A-B)` as much as `-(A-B)` is.
        let negated = self.sum(&Polynomial::default().into(), -1, &value)?;
        let (entity, sign) = match (self.find(ENTITY, std::slice::from_ref(&value))?, self.find(ENTITY, &[negated])?) {
            (Some(entity), _) => (entity, 1),
            (None, Some(entity)) if expression.ty().is_arithmetic() => (entity, -1),
            (None, _) => return Some(value),
        };
        self.matches += 1;
        let is_declined = declined.checked_shr(self.matches - 1).unwrap_or(0) & 1 == 1;
        Some(if is_declined { value } else { Polynomial::atom(entity).scaled(sign).into() })
    }

    /// The operands of a node. A number that is only inquired about has no value, and its type is in the node's name.
    fn operands(&mut self, node: &Expr, mode: Mode) -> Option<Vec<Quotient>> {
        let normal_form = |(index, operand): (usize, &Expr)| {
            let is_ignored = node.inquires(index) && operand.ty() != Type::Character;
            if is_ignored { Some(Polynomial::default().into()) } else { self.normalise(operand, mode) }
        };
        limits::recurse(|| node.operands().iter().enumerate().map(normal_form).collect())
    }

    /// The numerator of the difference, which is zero exactly when the two are the same.
    pub(super) fn difference(&mut self, left: &Quotient, right: &Quotient) -> Option<Polynomial> {
        Some(self.sum(left, -1, right)?.numerator)
    }

    /// A constant's mathematical value is that of its decimal digits: `0.2` is one fifth.
    fn number(value: &Value, written: Option<&str>) -> Option<Polynomial> {
        let decimal = |text: &str| {
            let text = text.split('_').next()?;
            let (mantissa, exponent) = text.split_once(['E', 'D', 'Q']).unwrap_or((text, "0"));
            let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
            let exponent = exponent.parse::<i64>().ok()? - fraction.len() as i64;
            let scale = RBig::from(
                UBig::from(10_u8).pow(usize::try_from(exponent.unsigned_abs()).ok().filter(|&digits| digits < 6_000)?),
            );
            let digits = RBig::from(format!("{whole}{fraction}").parse::<IBig>().ok()?);
            Some(if exponent < 0 { digits / scale } else { digits * scale })
        };
        Some(match value {
            Value::Integer(_, number) => Polynomial::constant(*number),
            Value::Logical(_, truth) => Polynomial::constant(u8::from(*truth)),
            Value::Real(real) => Polynomial::constant(decimal(written.unwrap_or(&real.spell('E')))?),
            Value::Complex(z) => {
                Polynomial::constant(decimal(&z.re.spell('E'))?).plus(decimal(&z.im.spell('E'))?, &Polynomial::atom(0))
            }
            Value::Character(_) => return None,
        })
    }

    /// Parentheses have no effect on a string (6.2.2.2), so it is just its sequence of pieces.
    fn string(&mut self, expression: &Expr, mode: Mode) -> Option<Quotient> {
        let (mut pieces, mut pending) = (Vec::new(), vec![expression]);
        while let Some(node) = pending.pop() {
            match node.op() {
                Op::Parentheses | Op::Binary(_) => pending.extend(node.operands().iter().rev()),
                Op::Constant(constant) => {
                    pieces.extend(constant.value().text()?.iter().map(|&byte| Polynomial::constant(byte).into()))
                }
                _ => {
                    let arguments = self.operands(node, mode)?;
                    pieces.push(self.opaque(name_of(node), arguments, Type::Character)?);
                }
            }
        }
        self.opaque("//".into(), pieces, Type::Character)
    }

    fn entity(&mut self, inner: &Expr, value: Quotient, mode: Mode) -> Option<Quotient> {
        // Parentheses around one operand, or one comparison, hold nothing that could be regrouped.
        let is_trivial = inner
            .nodes()
            .find(|node| !matches!(node.op(), Op::Parentheses | Op::Unary(_)))
            .is_some_and(|node| !matches!(node.op(), Op::Binary(Binary::Arithmetic(_) | Binary::Connective(_))));
        let is_one_atom = value.as_polynomial().is_some_and(|value| {
            value.as_constant().is_some()
                || (value.0.len() == 1
                    && value.leading().abs().is_one()
                    && value.0.keys().all(|atoms| atoms.len() == 1))
        });
        if mode != Mode::Original || is_trivial || is_one_atom {
            Some(value)
        } else {
            self.opaque(ENTITY.into(), vec![value], inner.ty())
        }
    }

    fn find(&mut self, name: &str, arguments: &[Quotient]) -> Option<Option<usize>> {
        self.spend(self.atoms.len() / 8)?;
        for index in 0..self.atoms.len() {
            let Atom::Opaque(known, known_arguments, _) = &self.atoms[index] else { continue };
            if known != name || known_arguments.len() != arguments.len() {
                continue;
            }
            let differences = known_arguments
                .clone()
                .iter()
                .zip(arguments)
                .map(|(a, b)| self.difference(a, b))
                .collect::<Option<Vec<_>>>()?;
            if differences.iter().all(Polynomial::is_zero) {
                return Some(Some(index));
            }
        }
        Some(None)
    }

    pub(super) fn opaque(&mut self, name: String, arguments: Vec<Quotient>, ty: Type) -> Option<Quotient> {
        let index = self.find(&name, &arguments)?.unwrap_or_else(|| {
            self.atoms.push(Atom::Opaque(name, arguments, ty));
            self.atoms.len() - 1
        });
        Some(Polynomial::atom(index).into())
    }

    /// If a value is one atom of this name, or its negation: the sign, and the atom's arguments.
    pub(super) fn as_atom(&self, value: &Quotient, name: &str) -> Option<(i8, &[Quotient])> {
        let value = value.as_polynomial().filter(|value| value.0.len() == 1 && value.leading().abs().is_one())?;
        let [atom] = value.0.keys().next()?[..] else { return None };
        let Atom::Opaque(known, arguments, _) = &self.atoms[atom] else { return None };
        (known == name).then_some((if value.leading().is_one() { 1 } else { -1 }, arguments))
    }

    pub(super) fn arithmetic(
        &mut self,
        operator: Arithmetic,
        left: &Quotient,
        right: &Quotient,
        ty: Type,
    ) -> Option<Quotient> {
        match operator {
            Arithmetic::Add => self.sum(left, 1, right),
            Arithmetic::Subtract => self.sum(left, -1, right),
            Arithmetic::Multiply => self.product(left, right),
            Arithmetic::Divide if ty.is_integer() => {
                self.integer_quotient(&left.as_polynomial()?, &right.as_polynomial()?)
            }
            Arithmetic::Divide => self.product(left, &right.clone().inverse()?),
            Arithmetic::Power => {
                let whole =
                    right.as_constant().filter(RBig::is_int).and_then(|exponent| i8::try_from(exponent.trunc()).ok());
                let Some(exponent) = whole else {
                    return self.opaque(format!("** {}", ty.is_integer()), vec![left.clone(), right.clone()], ty);
                };
                let one = Quotient::from(Polynomial::constant(1));
                let power =
                    (0..exponent.unsigned_abs()).try_fold(one.clone(), |power, _| self.product(&power, left))?;
                if exponent < 0 { self.arithmetic(Arithmetic::Divide, &one, &power, ty) } else { Some(power) }
            }
        }
    }

    fn relation(&mut self, relation: Relation, left: &Quotient, right: &Quotient, ty: Type) -> Option<Polynomial> {
        let difference = self.sum(left, -1, right)?;
        // A quotient has the sign of the product of its parts.
        let mut varying = if ty.is_complex() {
            difference.numerator
        } else {
            self.multiply(&difference.numerator, &difference.denominator)?
        };
        let offset = varying.0.remove(&Monomial::new()).unwrap_or_default();
        if varying.is_zero() || (ty.is_complex() && varying.0.keys().all(|atoms| *atoms == [0])) {
            let order = if varying.is_zero() { offset.cmp(&RBig::ZERO) } else { std::cmp::Ordering::Greater };
            return Some(Polynomial::constant(u8::from(relation.holds(order))));
        }
        // Scale to coprime whole coefficients, with the leading one positive.
        let common_denominator = varying.0.values().fold(UBig::ONE, |multiple, coefficient| {
            &multiple / (&multiple).gcd(coefficient.denominator()) * coefficient.denominator()
        });
        let common_factor = varying
            .0
            .values()
            .fold(UBig::ZERO, |factor, coefficient| factor.gcd((coefficient * &common_denominator).trunc()));
        let is_mirrored = varying.leading() < RBig::ZERO;
        let scale = RBig::from_parts(IBig::from(common_denominator) * if is_mirrored { -1 } else { 1 }, common_factor);
        let (varying, bound) = (varying.scaled(scale.clone()), -offset * scale);
        let is_whole =
            varying.0.keys().flatten().all(|&atom| matches!(self.atoms[atom], Atom::Opaque(_, _, Type::Integer(_))));
        let mut below = |or_equal: bool| match is_whole {
            true if or_equal => self.below(&varying, RBig::from(bound.floor() + 1), false),
            true => self.below(&varying, RBig::from(bound.ceil()), false),
            false => self.below(&varying, bound.clone(), or_equal),
        };
        let (less, at_most, one) = (below(false), below(true), Polynomial::constant(1));
        Some(match if is_mirrored { relation.mirrored() } else { relation } {
            Relation::Lt => less,
            Relation::Le => at_most,
            Relation::Eq => at_most.plus(-1, &less),
            Relation::Ne => one.plus(-1, &at_most).plus(1, &less),
            Relation::Gt => one.plus(-1, &at_most),
            Relation::Ge => one.plus(-1, &less),
        })
    }

    fn below(&mut self, varying: &Polynomial, bound: RBig, or_equal: bool) -> Polynomial {
        let known = self
            .atoms
            .iter()
            .position(|atom| matches!(atom, Atom::Below(a, b, c) if (a, b, *c) == (varying, &bound, or_equal)));
        Polynomial::atom(known.unwrap_or_else(|| {
            self.atoms.push(Atom::Below(varying.clone(), bound, or_equal));
            self.atoms.len() - 1
        }))
    }

    fn connective(&mut self, connective: Connective, left: &Quotient, right: &Quotient) -> Option<Quotient> {
        let (x, y) = (left.as_polynomial()?, right.as_polynomial()?);
        let both = self.multiply(&x, &y)?;
        let truth = |a: bool, b: bool| i8::from(connective.on_truths(a, b));
        let (neither, only_x, only_y) = (truth(false, false), truth(true, false), truth(false, true));
        Some(
            Polynomial::constant(neither)
                .plus(only_x - neither, &x)
                .plus(only_y - neither, &y)
                .plus(truth(true, true) - only_x - only_y + neither, &both)
                .into(),
        )
    }

    fn sum(&mut self, left: &Quotient, sign: i8, right: &Quotient) -> Option<Quotient> {
        self.spend((left.numerator.0.len() + right.numerator.0.len()) / 8)?;
        if left.denominator == right.denominator {
            return Some(Quotient {
                numerator: left.numerator.clone().plus(sign, &right.numerator),
                denominator: left.denominator.clone(),
            });
        }
        let numerator = self
            .multiply(&left.numerator, &right.denominator)?
            .plus(sign, &self.multiply(&right.numerator, &left.denominator)?);
        Some(Quotient { numerator, denominator: self.multiply(&left.denominator, &right.denominator)? })
    }

    pub(super) fn product(&mut self, left: &Quotient, right: &Quotient) -> Option<Quotient> {
        let denominator =
            self.multiply(&left.denominator, &right.denominator).filter(|denominator| !denominator.is_zero())?;
        Some(Quotient { numerator: self.multiply(&left.numerator, &right.numerator)?, denominator })
    }

    pub(super) fn multiply(&mut self, left: &Polynomial, right: &Polynomial) -> Option<Polynomial> {
        let mut product = Polynomial::default();
        for ((left_atoms, a), (right_atoms, b)) in
            left.0.iter().flat_map(|left| right.0.iter().map(move |right| (left, right)))
        {
            let coefficient = a * b;
            self.spend(
                1 + (left_atoms.len() + right_atoms.len()) / 8
                    + (coefficient.numerator().bit_len() + coefficient.denominator().bit_len()) / 16,
            )?;
            let mut atoms = [left_atoms.as_slice(), right_atoms].concat();
            atoms.sort_unstable();
            let is_negated = atoms.starts_with(&[0, 0]);
            atoms.drain(..if is_negated { 2 } else { 0 });
            atoms.dedup_by(|a, b| {
                a == b && matches!(self.atoms[*a], Atom::Below(..) | Atom::Opaque(_, _, Type::Logical(_)))
            });
            // Of two bounds on one polynomial, the lower implies the other.
            let implies = |a: usize, b: usize| matches!((&self.atoms[a], &self.atoms[b]), (Atom::Below(p, x, s), Atom::Below(q, y, t)) if p == q && (x, s) < (y, t));
            let is_bound = |atom: &usize| matches!(self.atoms[*atom], Atom::Below(..));
            let kept = atoms
                .iter()
                .copied()
                .filter(|atom| !is_bound(atom) || !atoms.iter().any(|&other| implies(other, *atom)))
                .collect();
            product.add_term(kept, if is_negated { -coefficient } else { coefficient });
        }
        Some(product)
    }

    fn spend(&mut self, work: usize) -> Option<()> {
        self.work += work;
        (self.work <= BUDGET).then_some(())
    }
}

/// Parentheses, and conversions that lose nothing mathematically.
fn keeps_the_value(expression: &Expr) -> bool {
    let (from, to) = (expression.operand_type(), expression.ty());
    match expression.op() {
        Op::Parentheses => true,
        Op::Intrinsic(intrinsic) => {
            intrinsic.algebra() == Algebra::Conversion
                && from.precision() <= to.precision()
                && (to.is_complex() || !from.is_complex())
        }
        Op::Constant(_)
        | Op::Name(_)
        | Op::Element(_)
        | Op::Substring { .. }
        | Op::ComplexPart { .. }
        | Op::Unary(_)
        | Op::Binary(_)
        | Op::Section(..)
        | Op::Constructor(_)
        | Op::Association(_)
        | Op::ImpliedDo { .. }
        | Op::Call(_) => false,
    }
}

/// What tells one operation from another, given equal operands.
pub(super) fn name_of(expression: &Expr) -> String {
    let of_table_5 = |function: Function| format!("{function:?} {}", expression.ty());
    match expression.op() {
        // Bits, models and inquiries depend on the kinds of the arguments, and on which of those were left out.
        Op::Intrinsic(intrinsic) if matches!(intrinsic.function(), Function::Named(_)) => {
            let types: Vec<Type> = expression.operands().iter().map(Expr::ty).collect();
            format!("{intrinsic:?} {types:?}")
        }
        // The names of such a function differ only in their types, and its KIND shows in that of the result.
        Op::Intrinsic(intrinsic) => of_table_5(intrinsic.function()),
        Op::ComplexPart { imaginary } => of_table_5(if *imaginary { Function::Aimag } else { Function::Convert }),
        op => format!("{op:?}"),
    }
}
