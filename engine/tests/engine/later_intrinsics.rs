//! The exact intrinsics of Fortran 2018: their restrictions, what is left to the processor, and their verdicts.
//!
//! Their values are in the corpus, in `f2018/16.9`.

use crate::check::{evaluate, expressions_in};
use crate::judged::{case_of, verdicts_under};
use fortsmith_engine::{Dialect, Judge, Processor};

#[test]
fn a_count_or_a_position_just_outside_its_range_is_prohibited() {
    expressions_in(
        "f2018",
        "
        ISHFT(1,33)                      => clause F2018 16.9 ISHFT: SHIFT
        ISHFT(1_1,-9)                    => clause F2018 16.9 ISHFT: SHIFT
        ISHFT(1,-9223372036854775807_8-1) => clause F2018 16.9 ISHFT: SHIFT
        SHIFTL(1,-1)                     => clause F2018 16.9 SHIFTL: SHIFT
        SHIFTR(1_2,17)                   => clause F2018 16.9 SHIFTR: SHIFT
        SHIFTA(1_8,65)                   => clause F2018 16.9 SHIFTA: SHIFT
        DSHIFTL(1,2,33)                  => clause F2018 16.9 DSHIFTL: SHIFT
        DSHIFTR(1,2,-1)                  => clause F2018 16.9 DSHIFTR: SHIFT
        ISHFTC(1,33)                     => clause F2018 16.9 ISHFTC: SHIFT
        ISHFTC(1,-4,3)                   => clause F2018 16.9 ISHFTC
        ISHFTC(1,0,0)                    => clause F2018 16.9 ISHFTC: SIZE
        ISHFTC(1,0,33)                   => clause F2018 16.9 ISHFTC: SIZE
        BTEST(1,32)                      => clause F2018 16.9 BTEST: POS
        IBSET(1_1,8)                     => clause F2018 16.9 IBSET: POS
        IBCLR(1,-1)                      => clause F2018 16.9 IBCLR: POS
        IBITS(1,30,3)                    => clause F2018 16.9 IBITS
        IBITS(1,33,0)                    => clause F2018 16.9 IBITS: POS
        IBITS(1,1,-1)                    => clause F2018 16.9 IBITS: LEN
        IBITS(1,1,HUGE(1_8))             => clause F2018 16.9 IBITS
        MASKL(33_8)                      => clause F2018 16.9 MASKL
        MASKR(9,1)                       => clause F2018 16.9 MASKR
        MASKR(-1)                        => clause F2018 16.9 MASKR
        REPEAT('A',-1)                   => clause F2018 16.9 REPEAT: NCOPIES
        ",
    );
}

#[test]
fn the_other_restrictions_cite_their_functions() {
    expressions_in(
        "f2018",
        "
        IAND(1,1_8)                => clause F2018 16.9 IAND
        MERGE_BITS(1,2,3_1)        => clause F2018 16.9 MERGE_BITS
        MODULO(1,0)                => clause F2018 16.9 MODULO: zero
        MODULO(1.,-0.)             => clause F2018 16.9 MODULO: zero
        MODULO(1.,2D0)             => clause F2018 16.9 MODULO
        NEAREST(1.,0D0)            => clause F2018 16.9 NEAREST: zero
        IACHAR('AB')               => clause F2018 16.9 IACHAR: length one
        IACHAR(TRIM(' '))          => clause F2018 16.9 IACHAR: length one
        MERGE('A','BC',.TRUE.)     => clause F2018 16.9 MERGE: length
        MERGE(TRIM('A '),'BC',.TRUE.) => clause F2018 16.9 MERGE: length
        MERGE(1,2.,.TRUE.)         => clause F2018 16.9 MERGE
        OUT_OF_RANGE(1,1,.TRUE.)   => clause F2018 16.9 OUT_OF_RANGE: ROUND
        OUT_OF_RANGE(1.,1.,.TRUE.) => clause F2018 16.9 OUT_OF_RANGE: ROUND
        SELECTED_REAL_KIND()       => clause F2018 16.9 SELECTED_REAL_KIND
        TINY(1)                    => clause F2018 16.9 TINY
        ",
    );
}

#[test]
fn a_result_must_fit_its_kind() {
    for text in ["FLOOR(-128.5,1)", "CEILING(127.5,1)", "NEAREST(HUGE(1.),1.)", "SET_EXPONENT(1.,129)"] {
        let error = evaluate(Dialect::F2018, text).unwrap_err();
        assert!(error.clause().is_some() && error.message().contains("overflow"), "{text}: {error}");
    }
}

#[test]
fn what_has_no_value_of_its_own_is_unsupported() {
    expressions_in(
        "f2018",
        "
        SELECTED_INT_KIND(18)           => INTEGER*4 8
        SELECTED_INT_KIND(19)           => unsupported: INTEGER(16)
        SELECTED_INT_KIND(38)           => unsupported: INTEGER(16)
        SELECTED_INT_KIND(39)           => INTEGER*4 -1
        SELECTED_REAL_KIND(3)           => unsupported: REAL(2)
        SELECTED_REAL_KIND(R=37)        => unsupported: REAL(3)
        SELECTED_REAL_KIND(3,5)         => INTEGER*4 4
        SELECTED_REAL_KIND(16)          => unsupported: REAL(10)
        SELECTED_REAL_KIND(6,308)       => unsupported: REAL(10)
        SELECTED_REAL_KIND(19)          => INTEGER*4 16
        SELECTED_REAL_KIND(34)          => INTEGER*4 -1
        SELECTED_CHAR_KIND('iso_10646') => unsupported: ISO_10646
        TRANSFER(1,1_8)                 => unsupported: longer
        TRANSFER('A','BC')              => unsupported: longer
        TRANSFER(-1,1.)                 => unsupported: NaN
        TRANSFER(2139095040,1.)         => unsupported: infinity
        TRANSFER(2,.TRUE.)              => unsupported: logical
        TRANSFER(256_2,.TRUE._1)        => LOGICAL*1 .FALSE.
        SCALE(1.,128)                   => unsupported: processor
        SCALE(1.,HUGE(1_8))             => unsupported: processor
        SCALE(1.,-HUGE(1_8))            => REAL*4 0
        ACHAR(256)                      => unsupported: processor
        ACHAR(-1)                       => unsupported: processor
        REPEAT('AB',HUGE(1_8))          => unsupported: longer than
        LEN(REPEAT('',HUGE(1_8)))       => INTEGER*4 0
        ",
    );
}

#[test]
fn the_model_extends_below_the_normal_numbers() {
    expressions_in(
        "f2018",
        "
        EXPONENT(NEAREST(0.,1.))  => INTEGER*4 -148
        FRACTION(NEAREST(0D0,-1.)) => REAL*8 -0.5
        SPACING(TINY(1.))         => REAL*4 1.17549435E-38
        SET_EXPONENT(1E-45,1)     => REAL*4 1
        ",
    );
}

#[test]
fn an_exact_function_has_one_result() {
    verdicts_under(
        Dialect::F2018,
        Processor::default(),
        "
        PRINT *, IBITS(-5,0,32) -> 0                   => WrongValue
        PRINT *, FLOOR(-.5) -> 0                       => WrongValue
        PRINT *, CEILING(2.) -> 3                      => WrongValue
        PRINT *, EXPONENT(2.) -> 1                     => WrongValue
        PRINT *, FRACTION(3.) -> .75000006             => WrongValue
        PRINT *, SCALE(3.,2) -> 12.000001              => WrongValue
        PRINT *, SET_EXPONENT(3.,1) -> 1.5000001       => WrongValue
        PRINT *, NEAREST(1.,1.) -> 1.                  => WrongValue
        PRINT *, NEAREST(HUGE(1.),-1.) -> 1.7014117E38 => WrongValue
        PRINT *, SPACING(1.) -> 2.**(-24)              => WrongValue
        PRINT *, SPACING(0.) -> 0.                     => WrongValue
        PRINT *, RRSPACING(1.) -> 8388609.             => WrongValue
        PRINT *, EPSILON(1.) -> 2.**(-24)              => WrongValue
        PRINT *, MERGE(1.,2.,.TRUE.) -> 2.             => WrongValue
        PRINT *, OUT_OF_RANGE(127.5,1_1) -> .TRUE.     => WrongValue
        PRINT *, OUT_OF_RANGE(128,1_1) -> .FALSE.      => WrongValue
        PRINT *, TRANSFER(1.,1) -> 1065353217          => WrongValue
        PRINT *, TRANSFER(1065353216,1.) -> 1.0000001  => WrongValue
        PRINT *, TRANSFER('AB','C') -> 'B'             => WrongValue
        PRINT *, TRIM('A ') -> 'A '                    => WrongType
        PRINT *, SELECTED_REAL_KIND(15) -> 4           => WrongValue
        PRINT *, SELECTED_REAL_KIND(99) -> -3          => WrongValue
        ",
    );
}

#[test]
fn the_most_negative_integer_is_in_doubt_only_as_a_number() {
    verdicts_under(
        Dialect::F2018,
        Processor::default(),
        "
        PRINT *, ISHFT(1,31) -> 0             => WrongValue
        PRINT *, POPCNT((ISHFT(1,31))) -> 0   => WrongValue
        PRINT *, MOD(ISHFT(1,31),-1) -> 1     => form-overflows-integer
        K = MASKL(1); PRINT *, K/2 -> 0       => form-overflows-integer
        ",
    );
    let fragility = |source| Judge::fragility(&case_of(Dialect::F2018, source).unwrap(), &[], Processor::default());
    assert_eq!(fragility("PRINT *, IBSET(0,31)"), None);
    assert!(fragility("PRINT *, MODULO(IBSET(0,31),-1)").is_some());
}

#[test]
fn what_depends_on_the_processor_accuses_nobody() {
    verdicts_under(
        Dialect::F2018,
        Processor::default(),
        "
        PRINT *, SELECTED_REAL_KIND(33) -> -1       => processor-kinds
        PRINT *, SELECTED_REAL_KIND(20,9999) -> -3  => processor-kinds
        PRINT *, SELECTED_CHAR_KIND('EBCDIC') -> 2  => processor-kinds
        PRINT *, TRANSFER(.TRUE.,1) -> -1           => representation
        PRINT *, TRANSFER(1_8,1) -> 0               => representation
        PRINT *, TRANSFER(1D0,1) -> 1072693248      => representation
        PRINT *, TRANSFER(16706_2,'XX') -> 'AB'     => representation
        PRINT *, IACHAR(ACHAR(200)) -> -56          => characters-past-ascii
        PRINT *, EXPONENT(1E-40) -> -125            => underflow
        PRINT *, FRACTION(1E-40) -> .125            => underflow
        PRINT *, NEAREST(0.,1.) -> TINY(1.)         => underflow
        PRINT *, SCALE(3.,-150) -> 1E-45            => underflow
        PRINT *, SPACING(TINY(1.)) -> 1E-45         => Permitted
        PRINT *, SPACING(TINY(1.)) -> 3E-45         => WrongValue
        ",
    );
}

/// `A+B-C` has the strict value 1, and as three terms it may be a little more or less.
#[test]
fn each_side_of_a_step_is_permitted_and_nothing_between() {
    let table = "
        FLOOR(A+B-C) -> 0                        => Permitted
        FLOOR(A+B-C) -> 2                        => WrongValue
        CEILING(A+B-C) -> 2                      => Permitted
        EXPONENT(A+B-C) -> 0                     => Permitted
        EXPONENT(A+B-C) -> 2                     => WrongValue
        FRACTION(A+B-C) -> .99999994             => Permitted
        FRACTION(C-A-B) -> -.99999994            => Permitted
        FRACTION(A+B-C) -> .75                   => WrongValue
        SET_EXPONENT(A+B-C,2) -> 3.9999998       => Permitted
        SET_EXPONENT(A+B-C,2) -> 3.              => WrongValue
        SPACING(A+B-C) -> 2.**(-24)              => Permitted
        SPACING(A+B-C) -> 3*2.**(-25)            => WrongValue
        RRSPACING(A+B-C) -> 16777215.            => Permitted
        RRSPACING(A+B-C) -> 12E6                 => WrongValue
        SCALE(3.,FLOOR(A+B-C)) -> 3.             => Permitted
        SCALE(3.,FLOOR(A+B-C)) -> 4.             => WrongValue
        NEAREST(A+B-C,1.) -> 1.                  => Permitted
        MODULO(A+B-C,1.) -> .99999994            => Permitted
        MODULO(A+B-C,1.) -> .5                   => WrongValue
        MERGE(1.,3.,A+B-C<1.) -> 1.              => Permitted
        MERGE(1.,3.,A+B-C<1.) -> 2.              => WrongValue
        OUT_OF_RANGE((A+B-C)*128,1_1) -> .FALSE. => Permitted
        TRANSFER(A-A,1) -> IBSET(0,31)           => Permitted
        TRANSFER(A+B-C,1) -> 7                   => range-too-wide
    ";
    let with_operands = |row: &str| format!("A = 1.5; B = 1.5; C = 2; PRINT *, {}\n", row.trim());
    verdicts_under(Dialect::F2018, Processor::default(), &table.trim().lines().map(with_operands).collect::<String>());
}

/// -1E8 is 7*(-14285715)+5. The quotient rounds to -14285714, whose product with 7 rounds to -1E8.
#[test]
fn modulo_is_exact_or_what_the_formula_gives() {
    verdicts_under(
        Dialect::F2018,
        Processor::default(),
        "
        PRINT *, MODULO(-1E8,7.) -> 5.   => Exact
        PRINT *, MODULO(-1E8,7.) -> 0.   => Permitted
        PRINT *, MODULO(-1E8,7.) -> 4.   => WrongValue
        PRINT *, MODULO(-7.5,2.) -> -1.5 => WrongValue
        PRINT *, MODULO(-2.**(-40),1.) -> 1. => Exact
        ",
    );
}

/// `1-2**(-30)` rounds to one.
#[test]
fn with_excess_precision_a_model_function_may_see_more_digits() {
    let mut wide = Processor::default();
    wide.excess_in_arithmetic = true;
    for (processor, verdict) in [(wide, "Permitted"), (Processor::default(), "Inaccurate")] {
        let table = format!("X = 1; Y = SCALE(X,-30); PRINT *, SCALE(1.,EXPONENT(X-Y)) -> 1. => {verdict}");
        verdicts_under(Dialect::F2018, processor, &table);
    }
}

#[test]
fn gfortran_has_more_names() {
    expressions_in(
        "gnu",
        "
        AND(-1_1,300)         => clause 15.3.1: one type
        XOR(.TRUE._8,.TRUE._8) => LOGICAL*8 .FALSE.
        MODULO(-1_1,300)      => INTEGER*4 299
        RSHIFT(-8,1)          => INTEGER*4 -4
        COMPLEX(1_8,2)        => COMPLEX*8 (1,2)
        COMPLEX(1.,0.1D0)     => COMPLEX*16 (1,0.1)
        ",
    );
}
