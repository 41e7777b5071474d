//! A dialect is data: which extensions are on, how operand types combine, and the default sizes.
//!
//! The rest of the engine asks a [`Dialect`] questions and never asks which one it is.

use crate::diagnostic::{Diagnostic, Result};
use crate::promotion::Promotion;
use crate::types::{Precision, Type, Width};
use std::fmt;
use std::str::FromStr;

/// A language, with the sizes of its default types. Parsed from its name and options: `sun -r8`.
#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    language: &'static Language,
    sizes: Sizes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Sizes {
    integer: Width,
    real: Precision,
    double: Precision,
}

#[derive(Debug)]
struct Language {
    name: &'static str,
    /// The number of the standard that defines it; `None` for a vendor's dialect.
    standard: Option<&'static str>,
    extensions: &'static [Extension],
    /// It is meant to take what a compiler of today's Fortran takes, which is more than the engine has.
    is_open_ended: bool,
    promotion: Promotion,
    options: &'static [SizeOption],
}

/// A compiler option and the sizes that it sets. Later rows win.
#[derive(Debug)]
struct SizeOption(&'static str, Option<Width>, Option<Precision>, Option<Precision>);

/// A rule that differs from the standard's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extension {
    SizedTypes,
    QuadConstants,
    KindSuffix,
    DoubleQuotes,
    Hollerith,
    SymbolicRelations,
    Xor,
    /// `X**-A*Z` is `(X**(-A))*Z`.
    SignAppliesToFactor,
    /// `X**-A*Z` is `X**(-(A*Z))`.
    SignAppliesToTerm,
    DoubleWithComplex,
    LogicalArithmetic,
    BitwiseLogic,
    /// Assignment between logical and integer.
    LogicalIntegerAssignment,
    /// A constant in apostrophes may be assigned to a number, as a Hollerith constant may.
    CharacterToNumber,
    /// Intrinsic functions and real exponents in constant expressions.
    WideConstantExpressions,
    /// REAL of a complex keeps its precision.
    RealKeepsPrecision,
    /// DCMPLX, DIMAG and the other names for COMPLEX*16.
    DoubleComplexIntrinsics,
    /// QREAL, QCMPLX and the other names for REAL*16.
    QuadIntrinsics,
    /// INT2 and INT8.
    SizedIntegerIntrinsics,
    /// END DO and DO WHILE.
    BlockDo,
    /// What Fortran 2018 has and FORTRAN 77 lacks: kinds, keyword arguments, later intrinsics, a sign on zero.
    Fortran2018,
    /// The rules that Fortran 2018 shares with FORTRAN 77 are cited by their later numbers.
    LaterClauses,
    /// SIND, DERF and the other intrinsics that gfortran adds to Fortran 2018.
    GfortranIntrinsics,
    /// The arguments of MAX, MOD and the like may differ in kind.
    MixedKinds,
    /// A subscript may be real, and is truncated.
    RealSubscripts,
}

use Extension::*;

/// How many of gfortran's extensions, at the end of their list, come with Fortran 2018.
const LATER_EXTENSIONS: usize = 4;

const GFORTRAN_EXTENSIONS: &[Extension] = &[
    SizedTypes,
    QuadConstants,
    KindSuffix,
    DoubleQuotes,
    Hollerith,
    SymbolicRelations,
    Xor,
    SignAppliesToFactor,
    DoubleWithComplex,
    LogicalIntegerAssignment,
    WideConstantExpressions,
    RealKeepsPrecision,
    DoubleComplexIntrinsics,
    SizedIntegerIntrinsics,
    BlockDo,
    Fortran2018,
    GfortranIntrinsics,
    MixedKinds,
    RealSubscripts,
];

const GFORTRAN_OPTIONS: &[SizeOption] = &[
    SizeOption("-fdefault-integer-8", Some(Width::Eight), None, None),
    SizeOption("-fdefault-real-8", None, Some(Precision::Double), Some(Precision::Quad)),
    SizeOption("-fdefault-double-8", None, None, Some(Precision::Double)),
];

const SUN_OPTIONS: &[SizeOption] = &[
    SizeOption("-i2", Some(Width::Two), None, None),
    SizeOption("-r8", Some(Width::Eight), Some(Precision::Double), Some(Precision::Quad)),
    SizeOption("-dbl", Some(Width::Eight), Some(Precision::Double), Some(Precision::Quad)),
    SizeOption("-xtypemap=real:32", None, Some(Precision::Single), None),
    SizeOption("-xtypemap=real:64", None, Some(Precision::Double), None),
    SizeOption("-xtypemap=double:64", None, None, Some(Precision::Double)),
    SizeOption("-xtypemap=double:128", None, None, Some(Precision::Quad)),
    // `mixed` stores eight bytes but computes in four.
    SizeOption("-xtypemap=integer:mixed", Some(Width::Four), None, None),
    SizeOption("-xtypemap=integer:32", Some(Width::Four), None, None),
    SizeOption("-xtypemap=integer:64", Some(Width::Eight), None, None),
];

static LANGUAGES: [Language; 4] = [
    Language {
        name: "f77",
        standard: Some("X3.9-1978"),
        extensions: &[],
        is_open_ended: false,
        promotion: Promotion::Tables,
        options: GFORTRAN_OPTIONS,
    },
    Language {
        name: "gnu",
        standard: None,
        extensions: GFORTRAN_EXTENSIONS,
        is_open_ended: true,
        promotion: Promotion::Kinds,
        options: GFORTRAN_OPTIONS,
    },
    Language {
        name: "sun",
        standard: None,
        extensions: &[
            SizedTypes,
            QuadConstants,
            DoubleQuotes,
            Hollerith,
            Xor,
            SignAppliesToTerm,
            DoubleWithComplex,
            LogicalArithmetic,
            BitwiseLogic,
            LogicalIntegerAssignment,
            CharacterToNumber,
            WideConstantExpressions,
            DoubleComplexIntrinsics,
            QuadIntrinsics,
            BlockDo,
        ],
        is_open_ended: false,
        promotion: Promotion::Ranks,
        options: SUN_OPTIONS,
    },
    Language {
        name: "f2018",
        standard: Some("ISO/IEC 1539-1:2018"),
        extensions: &[
            KindSuffix,
            DoubleQuotes,
            SymbolicRelations,
            DoubleWithComplex,
            WideConstantExpressions,
            RealKeepsPrecision,
            BlockDo,
            Fortran2018,
            LaterClauses,
        ],
        is_open_ended: true,
        promotion: Promotion::Kinds,
        options: GFORTRAN_OPTIONS,
    },
];

/// The languages of [`Dialect::widest`]: gfortran's, and gfortran's as far as it extends FORTRAN 77.
static WIDEST: Language = Language { is_open_ended: false, ..LANGUAGES[1] };
static WIDEST_OF_77: Language =
    Language { extensions: GFORTRAN_EXTENSIONS.split_at(GFORTRAN_EXTENSIONS.len() - LATER_EXTENSIONS).0, ..WIDEST };

const USUAL_SIZES: Sizes = Sizes { integer: Width::Four, real: Precision::Single, double: Precision::Double };

impl Dialect {
    /// ANSI X3.9-1978 with four-byte INTEGER and REAL.
    pub const F77: Dialect = Dialect { language: &LANGUAGES[0], sizes: USUAL_SIZES };
    /// gfortran's extensions.
    pub const GNU: Dialect = Dialect { language: &LANGUAGES[1], sizes: USUAL_SIZES };
    /// Sun's FORTRAN 77.
    pub const SUN: Dialect = Dialect { language: &LANGUAGES[2], sizes: USUAL_SIZES };
    /// ISO/IEC 1539-1:2018, with the kinds that gfortran and flang share.
    pub const F2018: Dialect = Dialect { language: &LANGUAGES[3], sizes: USUAL_SIZES };

    /// `f77`, `f2018`, `gnu` or `sun`.
    pub fn name(self) -> &'static str {
        self.language.name
    }

    /// This language with the sizes that these compiler options choose. Other words are passed over.
    ///
    /// ```
    /// use fortsmith_engine::Dialect;
    /// let wide = Dialect::GNU.with_options(["-O2", "-fdefault-real-8"]);
    /// assert_eq!(wide.real().to_string(), "REAL*8");
    /// assert_eq!("gnu -fdefault-real-8".parse(), Ok(wide));
    /// ```
    pub fn with_options<'a>(self, words: impl IntoIterator<Item = &'a str>) -> Dialect {
        let words: Vec<String> = words.into_iter().flat_map(split_option).collect();
        let mut sizes = self.sizes;
        for SizeOption(_, integer, real, double) in
            self.language.options.iter().filter(|option| words.iter().any(|word| word == option.0))
        {
            sizes = Sizes {
                integer: integer.unwrap_or(sizes.integer),
                real: real.unwrap_or(sizes.real),
                double: double.unwrap_or(sizes.double),
            };
        }
        Dialect { sizes, ..self }
    }

    /// This language with another dialect's default sizes.
    pub fn with_sizes_of(self, other: Dialect) -> Dialect {
        Dialect { sizes: other.sizes, ..self }
    }

    /// INTEGER.
    pub fn integer(self) -> Type {
        Type::Integer(self.sizes.integer)
    }

    /// REAL.
    pub fn real(self) -> Type {
        Type::Real(self.sizes.real)
    }

    /// DOUBLE PRECISION.
    pub fn double(self) -> Type {
        Type::Real(self.sizes.double)
    }

    /// COMPLEX.
    pub fn complex(self) -> Type {
        Type::Complex(self.sizes.real)
    }

    pub(crate) fn double_complex(self) -> Type {
        Type::Complex(self.sizes.double)
    }

    /// LOGICAL.
    pub fn logical(self) -> Type {
        Type::Logical(self.sizes.integer)
    }

    /// The letter that starts a made-up name of this type. INTEGER and REAL get letters that imply them.
    pub fn letter(self, ty: Type) -> &'static str {
        match ty {
            _ if ty == self.real() => "X",
            Type::Integer(_) => "I",
            Type::Real(_) => "D",
            Type::Complex(_) => "Z",
            Type::Logical(_) => "L",
            Type::Character => "C",
        }
    }

    /// Every type of this dialect.
    pub fn types(self) -> Vec<Type> {
        Type::ALL.into_iter().filter(|&ty| self.has_type(ty)).collect()
    }

    pub(crate) fn has_type(self, ty: Type) -> bool {
        self.has(SizedTypes) || self.has(Fortran2018) || self.keyword_for(ty).is_some()
    }

    /// The standard's keyword for a type, if it is one of the six.
    pub(crate) fn keyword_for(self, ty: Type) -> Option<&'static str> {
        if [self.integer(), self.real(), self.complex(), self.logical(), Type::Character].contains(&ty) {
            Some(ty.keyword())
        } else {
            (ty == self.double()).then_some("DOUBLE PRECISION")
        }
    }

    /// The type of a name that is not declared (4.1.2).
    pub fn implicit_type(self, name: &str) -> Type {
        if name.starts_with(|letter| ('I'..='N').contains(&letter)) { self.integer() } else { self.real() }
    }

    /// The type of an arithmetic operation on these types (6.1.4), or `None` where the pair is prohibited.
    pub(crate) fn combine(self, is_power: bool, left: Type, right: Type) -> Option<Type> {
        let standard = [self.integer(), self.real(), self.double(), self.complex()];
        self.language.promotion.combine(standard, is_power, left, right)
    }

    /// Whether it has what Fortran 2018 adds to FORTRAN 77. Its cases are then saved in free form.
    pub fn holds_fortran_2018(self) -> bool {
        self.has(Fortran2018)
    }

    /// Whether this is a standard's language as it stands.
    pub fn is_standard(self) -> bool {
        self.language.standard.is_some()
    }

    /// What to cite for a rule: the standard's number, or else the dialect's name.
    pub fn authority(self) -> &'static str {
        self.language.standard.unwrap_or(self.language.name)
    }

    /// The number under which this dialect's standard has a clause of FORTRAN 77.
    ///
    /// ```
    /// use fortsmith_engine::Dialect;
    /// assert_eq!([Dialect::F77.cite("6.6.3"), Dialect::F2018.cite("6.6.3")], ["6.6.3", "F2018 10.1.8"]);
    /// ```
    pub fn cite(self, clause: &'static str) -> &'static str {
        if self.has(LaterClauses) { crate::citation::in_2018(clause) } else { clause }
    }

    /// A diagnostic with its clause as this dialect's standard numbers it.
    pub(crate) fn cited(self, error: Diagnostic) -> Diagnostic {
        error.citing_2018_if(self.has(LaterClauses))
    }

    pub(crate) fn has(self, extension: Extension) -> bool {
        self.language.extensions.contains(&extension)
    }

    /// Passes if the extension is on; otherwise cites the clause and names the dialects that have it.
    pub(crate) fn require(
        self,
        extension: Extension,
        clause: &'static str,
        message: impl FnOnce() -> String,
    ) -> Result<()> {
        if self.has(extension) {
            Ok(())
        } else {
            Err(Diagnostic::new(clause, format!("{}; {}", message(), Dialect::offered_by(&[extension]))))
        }
    }

    /// Passes unless this dialect is the standard that has deleted a feature of FORTRAN 77 (F2018 Annex B).
    pub(crate) fn require_deleted(self, feature: &str) -> Result<()> {
        if self.is_standard() && self.has(Fortran2018) {
            return Err(Diagnostic::new("F2018 4.2", format!("{feature} has been deleted from Fortran")));
        }
        Ok(())
    }

    /// What to say of something that FORTRAN 77 prohibits and that later Fortran or gfortran allows: the `breach`,
    /// unless the dialect is meant to take it. Then the engine lacks the `feature`, and the text is not at fault.
    pub(crate) fn outgrown(self, feature: &str, breach: Diagnostic) -> Diagnostic {
        if self.language.is_open_ended { Diagnostic::lacking(feature).at(breach.span()) } else { breach }
    }

    /// As [`Dialect::outgrown`], for something that gfortran allows and no standard does.
    pub(crate) fn outgrown_by_vendor(self, feature: &str, breach: Diagnostic) -> Diagnostic {
        if self.is_standard() { breach } else { self.outgrown(feature, breach) }
    }

    /// What a message calls the standard that this dialect is, or extends.
    pub(crate) fn standard_title(self) -> &'static str {
        if self.has(Fortran2018) { "Fortran 2018" } else { "FORTRAN 77" }
    }

    /// The dialect that reads furthest into a text of later Fortran, with these sizes. It has outgrown no rule, so
    /// what it calls unsupported is so in this one too. That is why it has Fortran 2018 only if this one does.
    pub(crate) fn widest(self) -> Dialect {
        Dialect { language: if self.has(Fortran2018) { &WIDEST } else { &WIDEST_OF_77 }, ..self }
    }

    /// Says which dialects have any of these extensions.
    pub(crate) fn offered_by(extensions: &[Extension]) -> String {
        let offers = |language: &&Language| extensions.iter().any(|wanted| language.extensions.contains(wanted));
        let names = |is_standard: bool| -> Vec<&str> {
            let offering = LANGUAGES.iter().filter(offers);
            offering
                .filter(|language| language.standard.is_some() == is_standard)
                .map(|language| language.name)
                .collect()
        };
        let (vendors, standards) = (names(false), names(true));
        let plural = if vendors.len() == 1 { "" } else { "s" };
        let later: String = standards.iter().map(|name| format!(", and standard in {name}")).collect();
        format!("it is an extension in the {} dialect{plural}{later}", vendors.join(" and "))
    }
}

/// `-xtypemap=real:64,double:128` is two options.
fn split_option(word: &str) -> Vec<String> {
    match word.split_once('=') {
        Some((name, list)) => list.split(',').map(|entry| format!("{name}={entry}")).collect(),
        None => vec![word.to_owned()],
    }
}

impl PartialEq for Dialect {
    fn eq(&self, other: &Dialect) -> bool {
        self.name() == other.name() && self.sizes == other.sizes
    }
}

impl Default for Dialect {
    fn default() -> Dialect {
        Dialect::F77
    }
}

impl FromStr for Dialect {
    type Err = String;

    fn from_str(text: &str) -> Result<Dialect, String> {
        let mut words = text.split_whitespace();
        let name = words.next().unwrap_or_default();
        let language = LANGUAGES
            .iter()
            .find(|language| language.name.eq_ignore_ascii_case(name))
            .ok_or_else(|| format!("no dialect is named `{name}`; there are f77, f2018, gnu and sun"))?;
        let known: Vec<&str> = language.options.iter().map(|option| option.0).collect();
        match words.clone().flat_map(split_option).find(|word| !known.contains(&word.as_str())) {
            Some(word) => Err(format!("the {name} dialect has no option `{word}`; it has {}", known.join(", "))),
            None => Ok(Dialect { language, sizes: USUAL_SIZES }.with_options(words)),
        }
    }
}

/// The name, and the fewest options that give the sizes.
impl fmt::Display for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let options = self.language.options;
        let chosen = |mask: u32| {
            options.iter().enumerate().filter(move |(index, _)| mask >> index & 1 == 1).map(|(_, option)| option.0)
        };
        let plain = Dialect { sizes: USUAL_SIZES, ..*self };
        formatter.write_str(self.name())?;
        if plain == *self {
            return Ok(());
        }
        let mask = (0..1_u32 << options.len())
            .filter(|&mask| plain.with_options(chosen(mask)) == *self)
            .min_by_key(|mask| mask.count_ones());
        chosen(mask.unwrap_or(0)).try_for_each(|option| write!(formatter, " {option}"))
    }
}
