//! The intrinsic functions (15.10).
//!
//! Each function is one [`Definition`] in the file of its family, which says all that any part of the product
//! knows of it: names, arguments, domain, value, bound and clause. The type rules, the evaluator, the judge, the
//! generator and the reducer ask an [`Intrinsic`], and never ask which function it is. So a new function is
//! one more entry in one file.

mod analytic;
mod arrangement;
mod array_inquiry;
mod bessel;
mod bits;
mod character;
mod checking;
mod construction;
mod conversion;
mod copying;
mod definition;
mod degrees;
mod elementary;
mod elementary_bounds;
mod elements;
mod inquiry;
mod inverse_hyperbolic;
mod kinds;
mod lacking;
mod later;
mod location;
mod model;
mod numeric;
mod products;
mod reduction;
mod rounding;
mod selection;
mod shapes;
mod shifts;
mod signature;
mod special;
mod strings;
mod table;
mod transfer;
mod transformation;

pub(crate) use arrangement::Slot;
pub(crate) use definition::{Actual, Algebra, Class};
pub(crate) use elements::{ArrayArgument, Elements, Handle, KnownArgument};
pub(crate) use lacking::{is_lacking, is_subroutine, lacking};

use crate::citation::F2018;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::Dialect;
use crate::number::Method;
use crate::number::elementary::Elementary;
use crate::operator::Relation;
use crate::range::{Range, Ranges, unbounded};
use crate::types::Type;
use crate::value::Value;
use arrangement::Arrangement;
use definition::{Bound, Call, Definition, Domain, RangeCall};
use signature::Name;
use std::borrow::Cow;
use std::ops::RangeInclusive;
use table::TABLE;
use transformation::Work;

/// One name of an intrinsic procedure, with the way in which a reference gives its arguments. Equality ignores
/// which of those have keywords.
pub struct Intrinsic {
    name: &'static Name,
    definition: &'static Definition,
    /// The place of the bare name in the table.
    row: usize,
    arrangement: Arrangement,
}

/// What an intrinsic computes, whatever its name. The result is then converted to the name's type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "the names are those of Table 5")]
#[non_exhaustive]
pub enum Function {
    /// INT, REAL and DBLE.
    Convert,
    Cmplx,
    Ichar,
    Char,
    Aint,
    /// ANINT and NINT.
    Nearest,
    Abs,
    Mod,
    Sign,
    Dim,
    Dprod,
    Max,
    Min,
    Len,
    Index,
    Aimag,
    Conjg,
    Atan2,
    Elementary(Elementary),
    /// LGE, LGT, LLE and LLT.
    Lexical(Relation),
    /// Any function that is not in Table 5, by its generic name.
    Named(&'static str),
}

impl Intrinsic {
    /// The intrinsic with this upper-case name, in any dialect.
    pub fn named(name: &str) -> Option<&'static Intrinsic> {
        table::first_named(name)
    }

    /// The function that this name means with so many arguments: ATAN with two is ATAN2.
    pub(crate) fn overloaded(&'static self, dialect: Dialect, count: usize) -> &'static Intrinsic {
        let fits = |intrinsic: &Intrinsic| count <= intrinsic.arity_in(dialect).1;
        let other = || Intrinsic::all(dialect).find(|other| other.name() == self.name() && fits(other));
        if fits(self) { self } else { other().unwrap_or(self) }
    }

    /// Every intrinsic of a dialect.
    pub fn all(dialect: Dialect) -> impl Iterator<Item = &'static Intrinsic> {
        TABLE.iter().filter(move |intrinsic| intrinsic.is_in(dialect))
    }

    pub(crate) fn is_in(&self, dialect: Dialect) -> bool {
        self.name.extension.is_none_or(|extension| dialect.has(extension))
    }

    /// The name.
    pub fn name(&self) -> &'static str {
        self.name.text
    }

    /// What it computes.
    pub fn function(&self) -> Function {
        self.definition.function
    }

    /// The first name in the table that does the same to arguments of this type: the generic name.
    pub fn generic(&'static self, dialect: Dialect, argument: Type) -> &'static Intrinsic {
        let others = self.synonyms().filter(|other| other.name.takes_kind || self.kind().is_none());
        let mut others = others.map(|other| other.arranged(self.arrangement.clone()));
        let result = self.result(dialect, argument);
        others.find(|other| other.result(dialect, argument) == result).unwrap_or(self)
    }

    /// Whether only the type and the length of the operand at this index matter, so that it need have no value.
    pub fn inquires(&self, index: usize) -> bool {
        self.dummy(index).is_inquired
    }

    /// Whether the operand at this index must be a variable or a constant, or a part of one, and no other expression.
    pub fn needs_data_object(&self, index: usize) -> bool {
        self.dummy(index).is_data_object
    }

    /// Whether it also takes conformable arrays, and then works on them element by element (F2018 15.8).
    pub fn is_elemental(&self) -> bool {
        match self.class() {
            Class::Elemental | Class::Bitwise | Class::Subroutine { .. } => !self.name.takes_only_scalars,
            Class::OfScalars | Class::OfArrays(_) | Class::LengthInquiry | Class::Inquiry => false,
        }
    }

    /// For a subroutine, the index of the operand that it defines. A CALL of it is held in a tree as the assignment
    /// of its reference to that operand, and the reference may stand nowhere else.
    pub fn defined_operand(&self) -> Option<usize> {
        match self.class() {
            Class::Subroutine { defines } => Some(defines),
            Class::Elemental
            | Class::OfScalars
            | Class::OfArrays(_)
            | Class::LengthInquiry
            | Class::Inquiry
            | Class::Bitwise => None,
        }
    }

    /// Whether it works on patterns of bits, of which the most negative integer is one like any other.
    pub fn is_bitwise(&self) -> bool {
        match self.class() {
            Class::Bitwise | Class::Subroutine { .. } => true,
            Class::OfArrays(transformation) => transformation.work == Work::Bits,
            Class::Elemental | Class::OfScalars | Class::LengthInquiry | Class::Inquiry => false,
        }
    }

    /// The values that its counts and positions may have, each with the index of its operand. A range may depend
    /// on the operands of the ranges before it. There are none if the values do not fit the dummy arguments.
    pub fn counts(&self, dialect: Dialect, arguments: &[Value]) -> Vec<(usize, RangeInclusive<i64>)> {
        let Domain::Counts(counts) = self.definition.domain else { return Vec::new() };
        let types: Vec<Type> = arguments.iter().map(Value::ty).collect();
        let checked = self.check(dialect, &types);
        checked.map_or(Vec::new(), |(result, _)| counts(&self.call(Method::Strict, true, arguments, result)))
    }

    /// Whether a library approximates it, when its first argument has this type.
    pub fn is_approximate(&self, argument: Type) -> bool {
        match self.definition.bound {
            Bound::Discrete
            | Bound::OfElements
            | Bound::ProcessorDependent(_)
            | Bound::Exact(_)
            | Bound::Arithmetic(_) => false,
            Bound::Budgeted(_) => true,
            Bound::BudgetedIfComplex(_) => argument.is_complex(),
        }
    }

    /// The values of its integer argument that every processor takes, if they are few.
    pub fn portable_integers(&self) -> Option<RangeInclusive<i64>> {
        match self.definition.domain {
            Domain::CharacterCodes | Domain::AsciiCodes => Some(character::ASCII),
            Domain::Everywhere | Domain::Where(_) | Domain::Counts(_) => None,
        }
    }

    /// Whether compilers are likely to implement the two with the same code.
    pub fn is_akin_to(&self, other: &Intrinsic) -> bool {
        self.function() == other.function() || self.group().is_some_and(|group| other.group() == Some(group))
    }

    pub(crate) fn group(&self) -> Option<&'static str> {
        self.definition.group
    }

    pub(crate) fn clause(&self) -> &'static str {
        self.definition.clause
    }

    /// The clause of Fortran 2018 that defines it.
    pub(crate) fn later_clause(&self) -> &'static str {
        table::later_clause(self.row)
    }

    /// Whether it is a function of Table 5 in a form that only Fortran 2018 has.
    pub(crate) fn is_in_later_form(&self, operands: &[Type]) -> bool {
        let is_admitted = |(index, &ty): (usize, &Type)| self.dummy(index).admits(Dialect::F77, operands[0], ty);
        self.arrangement != Arrangement::default()
            || operands.len() > self.arity().1
            || !operands.iter().enumerate().all(is_admitted)
    }

    pub(crate) fn class(&self) -> Class {
        self.definition.class
    }

    /// Whether there are argument values for which it is not defined.
    pub(crate) fn has_restricted_domain(&self) -> bool {
        self.definition.domain.is_restricted()
    }

    pub(crate) fn algebra(&self) -> Algebra {
        self.definition.algebra
    }

    /// Whether it is defined by sums and products, which a compiler may fuse with those around it.
    pub(crate) fn holds_arithmetic(&self) -> bool {
        match self.definition.bound {
            Bound::Arithmetic(_) => true,
            Bound::Discrete
            | Bound::OfElements
            | Bound::ProcessorDependent(_)
            | Bound::Exact(_)
            | Bound::Budgeted(_)
            | Bound::BudgetedIfComplex(_) => false,
        }
    }

    /// The value, in the type `result`.
    pub(crate) fn apply(&self, method: Method, is_2018: bool, arguments: &[Value], result: Type) -> Result<Value> {
        let arguments = self.widened(arguments)?;
        let call = self.call(method, is_2018, &arguments, result);
        self.check_domain(&call).map_err(|error| error.in_2018(self.later_clause()))?;
        let value = (self.definition.value)(&call)?;
        value.convert(result).ok().filter(Value::is_finite).ok_or_else(|| call.out_of_range())
    }

    /// The arguments in one kind, if they must be alike. Borrows where they are already, which is nearly always.
    fn widened<'v>(&self, arguments: &'v [Value]) -> Result<Cow<'v, [Value]>> {
        if arguments.iter().all(|argument| argument.ty() == arguments[0].ty()) || !self.widens() {
            return Ok(arguments.into());
        }
        let common = self.common_type(arguments.iter().map(Value::ty));
        arguments.iter().map(|argument| argument.convert(common)).collect()
    }

    fn call<'v>(&self, method: Method, is_2018: bool, arguments: &'v [Value], result: Type) -> Call<'v> {
        let clause = if self.clause().starts_with(F2018) { self.clause() } else { "15.10.1" };
        Call { name: self.name(), clause, gaps: self.arrangement.gaps, method, is_2018, arguments, result }
    }

    fn check_domain(&self, call: &Call<'_>) -> Result<()> {
        match self.definition.domain {
            Domain::Everywhere | Domain::AsciiCodes => Ok(()),
            Domain::Where(test) => test(call),
            Domain::CharacterCodes => character::code(call).map(drop),
            Domain::Counts(counts) => {
                let outside = counts(call).into_iter().find(|(index, range)| !range.contains(&call.integer(*index)));
                outside.map_or(Ok(()), |(index, range)| Err(self.count_outside(call, index, &range)))
            }
        }
    }

    fn count_outside(&self, call: &Call<'_>, index: usize, range: &RangeInclusive<i64>) -> Diagnostic {
        let allowed = match (range.start(), *range.end()) {
            (least, i64::MAX) => format!("at least {least}"),
            (least, most) => format!("from {least} to {most}"),
        };
        let (keyword, given) = (self.dummy(index).keyword, call.integer(index));
        Diagnostic::new(call.clause, format!("the argument {keyword} of {} is {given}, not {allowed}", self.name()))
    }

    /// Given a result with a zero in it: whether that stands for a number too small for its type.
    pub(crate) fn underflows(&self, arguments: &[Value], result: &Value) -> bool {
        (self.definition.underflows)(arguments, result)
    }

    /// Whether the argument at a position, having this value, makes the others needless (6.6.1).
    pub(crate) fn is_settled_by(&self, position: usize, value: &Value) -> bool {
        (self.definition.is_settled_by)(position, value)
    }

    /// Whether its value may rest on the kinds that a processor has, or on how that stores them.
    pub(crate) fn depends_on_processor(&self) -> bool {
        matches!(self.definition.bound, Bound::ProcessorDependent(_))
    }

    /// The permitted results of a reference that has a floating-point argument or result, or depends on the processor.
    pub(crate) fn range(
        &self,
        ranges: &mut Ranges,
        is_2018: bool,
        arguments: &[Range],
        types: &[Type],
        result: Type,
    ) -> Result<Range> {
        let from = self.common_type(types.iter().copied());
        match self.definition.bound {
            Bound::Discrete | Bound::OfElements => Err(unbounded()),
            Bound::ProcessorDependent(doubt_about) => {
                let pick = |(index, range): (usize, &Range)| match range {
                    _ if self.inquires(index) && types[index] != Type::Character => Ok(Value::whole(types[index], 0)),
                    range => ranges.one_value(range.clone(), types[index]),
                };
                let values: Vec<Value> = arguments.iter().enumerate().map(pick).collect::<Result<_>>()?;
                let value = self.apply(Method::Strict, is_2018, &values, result)?;
                let doubt = doubt_about(&self.call(Method::Strict, is_2018, &values, result));
                ranges.only(value, doubt)
            }
            Bound::Exact(bound)
            | Bound::Arithmetic(bound)
            | Bound::Budgeted(bound)
            | Bound::BudgetedIfComplex(bound) => {
                bound(&mut RangeCall { ranges, arguments, types, is_2018, from, result })
            }
        }
    }

    /// Every name of the same function.
    fn synonyms(&self) -> impl Iterator<Item = &'static Intrinsic> {
        TABLE.iter().filter(move |other| other.function() == self.function())
    }
}

impl PartialEq for Intrinsic {
    fn eq(&self, other: &Intrinsic) -> bool {
        let meaning = |intrinsic: &Intrinsic| (intrinsic.row, intrinsic.arrangement.gaps, intrinsic.kind());
        meaning(self) == meaning(other)
    }
}

impl std::fmt::Debug for Intrinsic {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(self.name())?;
        let Arrangement { gaps, kind, .. } = self.arrangement;
        if *self == *self.plain() { Ok(()) } else { write!(formatter, " {gaps:?} {kind:?}") }
    }
}
