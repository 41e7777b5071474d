//! What must be said of an intrinsic function.
//!
//! No field has a default, so a function that is half added does not compile. Where there is nothing to say, a
//! definition says that by name: [`Domain::Everywhere`], [`never_underflows`].

use super::Function;
use super::arrangement::Gaps;
use super::signature::{Argument, Name};
use super::transformation::Transformation;
use crate::citation::F2018;
use crate::diagnostic::{Diagnostic, Result};
use crate::doubt::Doubt;
use crate::number::{Complex, Method, Real};
use crate::range::{Interval, Library, Range, Ranges, Rectangle, unbounded};
use crate::types::{Type, Width};
use crate::value::Value;
use std::ops::RangeInclusive;

/// One function, under all its names.
pub(super) struct Definition {
    /// Its identity. A function that has no variant of its own is [`Function::Named`].
    pub(super) function: Function,
    /// The generic names first, since the first that fits stands for the others.
    pub(super) names: &'static [Name],
    /// The clause that gives it its value.
    pub(super) clause: &'static str,
    pub(super) class: Class,
    pub(super) arguments: &'static [Argument],
    /// What the arguments must satisfy, besides their types, that is known before the program runs.
    pub(super) restriction: fn(&str, Actuals<'_>) -> Result<()>,
    pub(super) domain: Domain,
    /// The strict value, for arguments in the domain. The caller converts it to the name's type.
    pub(super) value: fn(&Call<'_>) -> Result<Value>,
    /// Given a result with a zero in it: whether that stands for a number too small for its type.
    pub(super) underflows: fn(&[Value], &Value) -> bool,
    /// Whether the argument at a position, having this value, makes the others needless (6.6.1).
    pub(super) is_settled_by: fn(usize, &Value) -> bool,
    pub(super) bound: Bound,
    pub(super) algebra: Algebra,
    /// A word for all its names, and for any other function that compilers implement with the same code. With
    /// `None`, each generic name stands alone.
    pub(super) group: Option<&'static str>,
}

/// How a function uses its arguments.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Class {
    /// It computes one value from the values of its arguments, and does so for each element of arrays.
    Elemental,
    /// It computes one value from the values of its arguments, which must be scalars.
    OfScalars,
    /// It takes arrays as wholes.
    OfArrays(&'static Transformation),
    /// It gives the length of its argument, which need not be defined.
    LengthInquiry,
    /// Its value depends only on the types and lengths of its arguments, which are all `inquired`.
    Inquiry,
    /// It is elemental, and works on patterns of bits. So the most negative integer is a value like any other.
    Bitwise,
    /// It is a subroutine that works on bits, and its value is what it stores in the argument at this position.
    Subroutine { defines: usize },
}

/// The argument values for which a function is defined (15.10.1).
pub(super) enum Domain {
    Everywhere,
    /// Those that pass this test.
    Where(fn(&Call<'_>) -> Result<()>),
    /// Positions in the collating sequence. It is not a `Where` because the generator has to aim at it.
    CharacterCodes,
    /// Every integer, though only the positions in ASCII have a value that the standard gives.
    AsciiCodes,
    /// Those whose counts and positions lie in these ranges, each with its argument's index. A range may depend on
    /// the arguments of the ranges before it, and must not overflow if they are outside theirs. So the generator can
    /// settle them in order, and aim at their ends.
    Counts(fn(&Call<'_>) -> Counts),
}

pub(super) type Counts = Vec<(usize, RangeInclusive<i64>)>;

/// The results that a processor may give. Each function here takes the ranges of the arguments.
#[derive(Clone, Copy)]
pub(super) enum Bound {
    /// Only the strict value: no argument or result is floating-point.
    Discrete,
    /// It has no form for scalars, and the run bounds each operation that it asks for on the elements.
    OfElements,
    /// Only the strict value, unless this gives a reason why another processor may have another. Its results
    /// have no useful order, so the range of each argument must come down to single values.
    ProcessorDependent(fn(&Call<'_>) -> Option<Doubt>),
    /// It selects, moves or converts numbers, and has no budget.
    Exact(Ranging),
    /// It is defined by sums and products, which a compiler may fuse with those around it.
    Arithmetic(Ranging),
    /// A library approximates it, within a budget.
    Budgeted(Ranging),
    /// It is exact for a real argument, and has a budget for a complex one.
    BudgetedIfComplex(Ranging),
}

pub(super) type Ranging = fn(&mut RangeCall<'_>) -> Result<Range>;

/// What a function is to the algebra of equivalent forms (6.6.4).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Algebra {
    /// Nothing is known but that equal arguments give equal values.
    Opaque,
    /// Of one argument, it keeps the mathematical value unless the result's type is narrower.
    Conversion,
    /// It is a power of its argument, so a product of roots may be taken as the root of a product.
    SquareRoot,
    /// It drops the fraction.
    Truncation,
    /// It is `a-int(a/p)*p`.
    Remainder,
    /// The order and the grouping of its arguments do not matter.
    Symmetric,
}

/// What is known of an actual argument before the program runs.
#[derive(Clone, Copy)]
pub(crate) struct Actual {
    pub(crate) ty: Type,
    /// That of a string, where the declarations settle it.
    pub(crate) length: Option<usize>,
}

/// The actual argument at each position. A length costs a walk of the argument, so it is found on demand.
pub(crate) type Actuals<'a> = &'a dyn Fn(usize) -> Option<Actual>;

/// A reference whose arguments have values.
pub(super) struct Call<'a> {
    pub(super) name: &'static str,
    /// The clause that restricts its arguments.
    pub(super) clause: &'static str,
    /// Which dummy arguments are left out, though a later one is given.
    pub(super) gaps: Gaps,
    pub(super) method: Method,
    /// The dialect has Fortran 2018's definitions, in which a negative zero counts as negative.
    pub(super) is_2018: bool,
    /// Those that are given, in the order of the dummies. One that is `inquired` has only the right type and length.
    pub(super) arguments: &'a [Value],
    pub(super) result: Type,
}

/// A reference whose arguments have ranges.
pub(super) struct RangeCall<'a> {
    pub(super) ranges: &'a mut Ranges,
    pub(super) arguments: &'a [Range],
    /// The type of each argument.
    pub(super) types: &'a [Type],
    /// The dialect has Fortran 2018's definitions.
    pub(super) is_2018: bool,
    /// The type of the first argument, or the widest of those that are `ALIKE`.
    pub(super) from: Type,
    pub(super) result: Type,
}

pub(super) fn unrestricted(_: &str, _: Actuals<'_>) -> Result<()> {
    Ok(())
}

pub(super) fn never_underflows(_: &[Value], _: &Value) -> bool {
    false
}

/// For a function that is zero only where an argument is.
pub(super) fn underflows_unless_an_argument_is_zero(arguments: &[Value], _: &Value) -> bool {
    arguments.iter().all(|argument| !argument.is_zero())
}

pub(super) fn needs_every_argument(_: usize, _: &Value) -> bool {
    false
}

impl Definition {
    pub(super) const fn in_group(self, group: &'static str) -> Definition {
        Definition { group: Some(group), ..self }
    }

    /// This function, for scalar arguments alone.
    pub(super) const fn of_scalars(self) -> Definition {
        Definition { class: Class::OfScalars, ..self }
    }
}

impl Call<'_> {
    /// The argument for the dummy at a position, if it is given.
    pub(super) fn optional(&self, position: usize) -> Option<&Value> {
        self.arguments.get(self.gaps.index_of(position)?)
    }

    /// An argument that the signature says is an integer.
    pub(super) fn integer(&self, position: usize) -> i64 {
        self.arguments[position].integer().expect("the type rules checked the argument")
    }

    /// An argument that the signature says is real.
    pub(super) fn real(&self, position: usize) -> Real {
        self.arguments[position].parts().next().expect("the type rules checked the argument")
    }

    /// An argument that the signature says is complex.
    pub(super) fn complex(&self, position: usize) -> Complex {
        let Value::Complex(z) = self.arguments[position] else { unreachable!("the type rules checked the argument") };
        z
    }

    /// An argument that the signature says is a string.
    pub(super) fn text(&self, position: usize) -> &[u8] {
        self.arguments[position].text().expect("the type rules checked the argument")
    }

    /// An integer result, computed so wide that only its conversion can overflow.
    pub(super) fn whole(&self, number: i128) -> Result<Value> {
        i64::try_from(number).map(|number| Value::Integer(Width::Eight, number)).map_err(|_| self.out_of_range())
    }

    /// A logical result.
    pub(super) fn truth(&self, holds: bool) -> Result<Value> {
        Ok(Value::whole(self.result, holds.into()))
    }

    pub(super) fn undefined_when(&self, holds: bool, condition: &str) -> Result<()> {
        if holds {
            Err(Diagnostic::new(self.clause, format!("{} is undefined when {condition}", self.name)))
        } else {
            Ok(())
        }
    }

    pub(super) fn out_of_range(&self) -> Diagnostic {
        let Call { name, result, .. } = self;
        let clause = if self.clause.starts_with(F2018) { "F2018 16.9.1" } else { "15.3.3" };
        Diagnostic::new(clause, format!("overflow: the result of {name} is outside the range of {result}"))
    }
}

impl RangeCall<'_> {
    /// The range of an argument, as a complex number.
    pub(super) fn complex(&self, position: usize) -> Rectangle {
        let area = self.arguments[position].rectangle();
        self.from.precision().max(self.types[position].precision()).map_or(area, |precision| area.at_least(precision))
    }

    /// The range of a real argument.
    pub(super) fn real(&self, position: usize) -> Interval {
        self.complex(position).re
    }

    /// The range of a real argument as a function with steps may see it. With excess precision, that is either
    /// rounded to its type or not.
    pub(super) fn real_as_passed(&self, position: usize) -> Interval {
        let range = self.real(position);
        let precision = self.types[position].precision().filter(|_| self.ranges.processor.has_excess());
        precision.map_or(range, |precision| range.hull(range.rounded(precision)))
    }

    /// The library in the precision of the result or, for an integer result, of the arguments.
    pub(super) fn library(&mut self) -> Result<Library<'_>> {
        let precision = self.result.precision().or(self.from.precision()).ok_or_else(unbounded)?;
        Ok(Library { ranges: self.ranges, precision })
    }

    /// The result of a function that computes this real number, and then converts it if its name says so.
    pub(super) fn real_result(&mut self, side: Interval) -> Result<Range> {
        let range = self.library()?.real_result(side)?;
        if self.result.is_integer() { self.ranges.convert(range, self.from, self.result) } else { Ok(range) }
    }
}

impl Domain {
    pub(super) fn is_restricted(&self) -> bool {
        match self {
            Domain::Everywhere | Domain::AsciiCodes => false,
            Domain::Where(_) | Domain::CharacterCodes | Domain::Counts(_) => true,
        }
    }
}
