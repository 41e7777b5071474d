//! Table 5 (15.10): the names of the intrinsic functions, what they take and what they give.
//!
//! A new name is one row here. A new function also needs its value in `run/functions.rs` and its
//! permitted results in `permitted/functions.rs`.

use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::{Dialect, Extension};
use crate::number::elementary::Elementary::{self, *};
use crate::tree::Relation;
use crate::types::{Precision, Type, Width};

/// One name of an intrinsic function.
#[derive(Debug)]
pub struct Intrinsic {
    name: &'static str,
    function: Function,
    takes: &'static [Class],
    gives: Class,
    extension: Option<Extension>,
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
}

/// A type or family of types, whose sizes the dialect decides.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Class {
    I,
    R,
    D,
    C,
    L,
    Text,
    DoubleComplex,
    Exactly(Type),
    AnyI,
    AnyR,
    AnyC,
    /// As a result: the argument's type.
    Same,
    /// As a result: the argument's type, or that of its parts if it is complex.
    Part,
    /// As a result: REAL, unless the dialect keeps the precision of a complex argument.
    RealPart,
}
use Class::*;
use Function::{
    Abs, Aimag, Aint, Atan2, Char, Cmplx, Conjg, Convert, Dim, Dprod, Ichar, Index, Len, Lexical, Max, Min, Mod,
    Nearest, Sign,
};

const NUMBER: &[Class] = &[AnyI, AnyR, AnyC];
const ORDERED: &[Class] = &[AnyI, AnyR];
const FLOATING: &[Class] = &[AnyR, AnyC];
const Q: Class = Exactly(Type::Real(Precision::Quad));
const QUAD_COMPLEX: Class = Exactly(Type::Complex(Precision::Quad));

const fn row(name: &'static str, function: Function, takes: &'static [Class], gives: Class) -> Intrinsic {
    Intrinsic { name, function, takes, gives, extension: None }
}

const fn math(name: &'static str, function: Elementary, takes: &'static [Class]) -> Intrinsic {
    row(name, Function::Elementary(function), takes, Same)
}

const fn only(extension: Extension, intrinsic: Intrinsic) -> Intrinsic {
    Intrinsic { extension: Some(extension), ..intrinsic }
}

use Extension::{DoubleComplexIntrinsics as Z, QuadIntrinsics as Quad, SizedIntegerIntrinsics as Sized};

/// Each line starts with the generic name, where there is one.
#[rustfmt::skip]
static TABLE_5: &[Intrinsic] = &[
    row("INT", Convert, NUMBER, I), row("IFIX", Convert, &[R], I), row("IDINT", Convert, &[D], I),
    row("REAL", Convert, NUMBER, RealPart), row("FLOAT", Convert, &[I], R), row("SNGL", Convert, &[D], R),
    row("DBLE", Convert, NUMBER, D),
    row("CMPLX", Cmplx, NUMBER, C),
    row("ICHAR", Ichar, &[Text], I),
    row("CHAR", Char, &[AnyI], Text),
    row("AINT", Aint, &[AnyR], Same), row("DINT", Aint, &[D], D),
    row("ANINT", Nearest, &[AnyR], Same), row("DNINT", Nearest, &[D], D),
    row("NINT", Nearest, &[AnyR], I), row("IDNINT", Nearest, &[D], I),
    row("ABS", Abs, NUMBER, Part), row("IABS", Abs, &[I], I), row("DABS", Abs, &[D], D), row("CABS", Abs, &[C], R),
    row("MOD", Mod, ORDERED, Same), row("AMOD", Mod, &[R], R), row("DMOD", Mod, &[D], D),
    row("SIGN", Sign, ORDERED, Same), row("ISIGN", Sign, &[I], I), row("DSIGN", Sign, &[D], D),
    row("DIM", Dim, ORDERED, Same), row("IDIM", Dim, &[I], I), row("DDIM", Dim, &[D], D),
    row("DPROD", Dprod, &[R], D),
    row("MAX", Max, ORDERED, Same), row("MAX0", Max, &[I], I), row("AMAX1", Max, &[R], R), row("DMAX1", Max, &[D], D),
    row("AMAX0", Max, &[I], R), row("MAX1", Max, &[R], I),
    row("MIN", Min, ORDERED, Same), row("MIN0", Min, &[I], I), row("AMIN1", Min, &[R], R), row("DMIN1", Min, &[D], D),
    row("AMIN0", Min, &[I], R), row("MIN1", Min, &[R], I),
    row("LEN", Len, &[Text], I),
    row("INDEX", Index, &[Text], I),
    row("AIMAG", Aimag, &[AnyC], Part),
    row("CONJG", Conjg, &[AnyC], Same),
    math("SQRT", Sqrt, FLOATING), math("DSQRT", Sqrt, &[D]), math("CSQRT", Sqrt, &[C]),
    math("EXP", Exp, FLOATING), math("DEXP", Exp, &[D]), math("CEXP", Exp, &[C]),
    math("LOG", Log, FLOATING), math("ALOG", Log, &[R]), math("DLOG", Log, &[D]), math("CLOG", Log, &[C]),
    math("LOG10", Log10, &[AnyR]), math("ALOG10", Log10, &[R]), math("DLOG10", Log10, &[D]),
    math("SIN", Sin, FLOATING), math("DSIN", Sin, &[D]), math("CSIN", Sin, &[C]),
    math("COS", Cos, FLOATING), math("DCOS", Cos, &[D]), math("CCOS", Cos, &[C]),
    math("TAN", Tan, &[AnyR]), math("DTAN", Tan, &[D]),
    math("ASIN", Asin, &[AnyR]), math("DASIN", Asin, &[D]),
    math("ACOS", Acos, &[AnyR]), math("DACOS", Acos, &[D]),
    math("ATAN", Atan, &[AnyR]), math("DATAN", Atan, &[D]),
    row("ATAN2", Atan2, &[AnyR], Same), row("DATAN2", Atan2, &[D], D),
    math("SINH", Sinh, &[AnyR]), math("DSINH", Sinh, &[D]),
    math("COSH", Cosh, &[AnyR]), math("DCOSH", Cosh, &[D]),
    math("TANH", Tanh, &[AnyR]), math("DTANH", Tanh, &[D]),
    row("LGE", Lexical(Relation::Ge), &[Text], L), row("LGT", Lexical(Relation::Gt), &[Text], L),
    row("LLE", Lexical(Relation::Le), &[Text], L), row("LLT", Lexical(Relation::Lt), &[Text], L),

    only(Z, row("DCMPLX", Cmplx, NUMBER, DoubleComplex)), only(Z, row("DREAL", Convert, &[DoubleComplex], D)),
    only(Z, row("DFLOAT", Convert, &[AnyI], D)), only(Z, row("DIMAG", Aimag, &[DoubleComplex], D)),
    only(Z, row("DCONJG", Conjg, &[DoubleComplex], Same)),
    only(Z, row("CDABS", Abs, &[DoubleComplex], D)), only(Z, row("ZABS", Abs, &[DoubleComplex], D)),
    only(Z, math("CDSQRT", Sqrt, &[DoubleComplex])), only(Z, math("ZSQRT", Sqrt, &[DoubleComplex])),
    only(Z, math("CDEXP", Exp, &[DoubleComplex])), only(Z, math("ZEXP", Exp, &[DoubleComplex])),
    only(Z, math("CDLOG", Log, &[DoubleComplex])), only(Z, math("ZLOG", Log, &[DoubleComplex])),
    only(Z, math("CDSIN", Sin, &[DoubleComplex])), only(Z, math("ZSIN", Sin, &[DoubleComplex])),
    only(Z, math("CDCOS", Cos, &[DoubleComplex])), only(Z, math("ZCOS", Cos, &[DoubleComplex])),
    only(Quad, row("QREAL", Convert, NUMBER, Q)), only(Quad, row("QEXT", Convert, NUMBER, Q)),
    only(Quad, row("QCMPLX", Cmplx, NUMBER, QUAD_COMPLEX)),
    only(Sized, row("INT2", Convert, NUMBER, Exactly(Type::Integer(Width::Two)))),
    only(Sized, row("INT8", Convert, NUMBER, Exactly(Type::Integer(Width::Eight)))),
];

impl Intrinsic {
    /// The intrinsic with this upper-case name, in any dialect.
    pub fn named(name: &str) -> Option<&'static Intrinsic> {
        TABLE_5.iter().find(|intrinsic| intrinsic.name == name)
    }

    /// Every intrinsic of a dialect.
    pub fn all(dialect: Dialect) -> impl Iterator<Item = &'static Intrinsic> {
        TABLE_5.iter().filter(move |intrinsic| intrinsic.extension.is_none_or(|extension| dialect.has(extension)))
    }

    /// The name.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it computes.
    pub fn function(&self) -> Function {
        self.function
    }

    /// The first name in the table that does the same to arguments of this type: the generic name.
    pub fn generic(&'static self, dialect: Dialect, argument: Type) -> &'static Intrinsic {
        let result = self.result(dialect, argument);
        TABLE_5
            .iter()
            .find(|other| other.function == self.function && other.result(dialect, argument) == result)
            .unwrap_or(self)
    }

    /// The least and the greatest number of arguments.
    pub fn arity(&self) -> (usize, usize) {
        match self.function {
            Cmplx => (1, 2),
            Max | Min => (2, usize::MAX),
            Mod | Sign | Dim | Dprod | Index | Atan2 | Lexical(_) => (2, 2),
            _ => (1, 1),
        }
    }

    /// The type of the result for arguments of this type, if they are allowed.
    pub fn result(&self, dialect: Dialect, argument: Type) -> Option<Type> {
        self.takes
            .iter()
            .any(|class| class.resolve(dialect, argument) == Some(argument))
            .then(|| self.gives.resolve(dialect, argument))
            .flatten()
    }

    /// Checks a reference (15.3.1, 15.3.2) and gives its type.
    pub(crate) fn check(&self, dialect: Dialect, mut arguments: impl ExactSizeIterator<Item = Type>) -> Result<Type> {
        let name = self.name;
        if let Some(extension) = self.extension {
            dialect.require(extension, "15.10", || format!("{name} is not in Table 5"))?;
        }
        let count = arguments.len();
        let (least, most) = self.arity();
        let Some(first) = arguments.next().filter(|_| (least..=most).contains(&count)) else {
            let wanted = match (least, most) {
                (1, 1) => "one argument",
                (1, 2) => "one or two arguments",
                (2, 2) => "two arguments",
                _ => "two or more arguments",
            };
            return Err(Diagnostic::new("15.3.2", format!("{name} takes {wanted}, not {count}")));
        };
        if let Some(other) = arguments.find(|&other| other != first) {
            return Err(Diagnostic::new(
                "15.3.1",
                format!("the arguments of {name} must have one type, not {first} and {other}"),
            ));
        }
        if count == 2 && first.is_complex() && self.function == Cmplx {
            return Err(Diagnostic::new("15.10", format!("{name} takes a complex argument only by itself")));
        }
        self.result(dialect, first).ok_or_else(|| {
            let error = Diagnostic::new("15.3.2", format!("{name} takes no argument of type {first}"));
            match TABLE_5.iter().find(|other| {
                other.function == self.function && self.function != Convert && other.result(dialect, first).is_some()
            }) {
                Some(other) => error.with_help(format!("use {}", other.name)),
                None => error,
            }
        })
    }
}

impl PartialEq for Intrinsic {
    fn eq(&self, other: &Intrinsic) -> bool {
        self.name == other.name
    }
}

impl Class {
    fn resolve(self, dialect: Dialect, argument: Type) -> Option<Type> {
        match (self, argument) {
            (I, _) => Some(dialect.integer()),
            (RealPart, Type::Complex(precision)) if dialect.has(Extension::RealKeepsPrecision) => {
                Some(Type::Real(precision))
            }
            (R | RealPart, _) => Some(dialect.real()),
            (D, _) => Some(dialect.double()),
            (C, _) => Some(dialect.complex()),
            (L, _) => Some(dialect.logical()),
            (Text, _) => Some(Type::Character),
            (DoubleComplex, _) => Some(dialect.double_complex()),
            (Exactly(ty), _) => Some(ty),
            (Part, Type::Complex(precision)) => Some(Type::Real(precision)),
            (Same | Part, _) | (AnyI, Type::Integer(_)) | (AnyR, Type::Real(_)) | (AnyC, Type::Complex(_)) => {
                Some(argument)
            }
            (AnyI | AnyR | AnyC, _) => None,
        }
    }
}
