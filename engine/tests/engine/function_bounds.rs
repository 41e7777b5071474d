//! The bounds of the intrinsics that FORTRAN 77 lacks: each is as wide as docs/library-functions.md says, and over an
//! argument that is itself a range it holds every value and little more.

use crate::check::{evaluate, rows};
use crate::judged::{case_of, excuses, permitted, verdicts, verdicts_under};
use fortsmith_engine::{Dialect, Judge, Processor, Runner, Value};

/// The ends of the permitted ranges of an expression of `gnu`, in each part.
fn ranges(statements: &str) -> Vec<Vec<(f64, f64)>> {
    let case = case_of(Dialect::GNU, statements).unwrap();
    let printed = Runner::new(&case.program).run(&[], &[]).unwrap().printed;
    let sides = |(low, high): (Value, Value)| {
        low.parts().zip(high.parts()).map(|(low, high)| (low.to_f64(), high.to_f64())).collect()
    };
    Judge::new(&case, &printed, 0).permitted(&[], Processor::default(), false).into_iter().map(sides).collect()
}

fn parts(expression: &str) -> Vec<f64> {
    evaluate(Dialect::GNU, expression).unwrap().parts().map(|part| part.to_f64()).collect()
}

/// Each row is `EXPRESSION => BUDGET of SIZE`, where no size stands for the result. The sizes are mpmath's.
#[test]
fn each_budget_is_the_documented_one() {
    let table = "
        SIND(40.5) => 6
        TAND(40.5) => 6
        COTAN(0.75) => 4
        GAMMA(5.5) => 16
        ERFC_SCALED(10.) => 66
        LOG_GAMMA(1.5) => 16 of 1
        LOG_GAMMA(-2.457) => 16 of 1.1538447
        LOG_GAMMA(-20.5) => 16 of 43.851926
        BESSEL_JN(5,2.) => 26
        BESSEL_JN(5,20.) => 26 of 0.18131438
        BESSEL_JN(10,14.5) => 36 of 0.24623252";
    rows(table, |expression, expected| {
        let (budget, size) = expected.split_once(" of ").unwrap_or((expected, ""));
        let (value, budget) = (parts(expression)[0], budget.parse::<f64>().unwrap());
        let unit = size.parse().unwrap_or(value.abs()) * f64::from(f32::EPSILON);
        let (low, high) = ranges(&format!("print *, {expression}"))[0][0];
        // The ends are rounded inwards, and the value to nearest.
        let units = [value - low, high - value].map(|reach| reach / unit);
        let is_near = units.iter().all(|units| (budget - 1.5..=budget + 0.5).contains(units));
        if is_near { Ok(()) } else { Err(format!("{units:?}")) }
    });
}

/// Each row is `FUNCTION at ARGUMENT by REACH => MOST`. The argument's real part is a range of about that reach to either
/// side. The bound must hold the values at arguments within it, and reach at most so many times as far as they do.
/// No document sets those factors. Each leaves a margin above the bound as it is, so that one which grows is noticed.
#[test]
fn a_bound_over_a_range_holds_its_values_and_stays_near_them() {
    let table = "
        SIND(#) at 20. by 0.25 => 4
        COTAN(#) at 1. by 0.01 => 1.5
        COTAND(#) at 30. by 0.25 => 1.5
        GAMMA(#) at 1.4616 by 0.25 => 6
        GAMMA(#) at -1.5735 by 0.1 => 8
        GAMMA(#) at 3. by 0.25 => 1.5
        LOG_GAMMA(#) at 1.4616 by 0.25 => 6
        LOG_GAMMA(#) at -0.504 by 0.05 => 6
        LOG_GAMMA(#) at -3.635 by 0.02 => 6
        BESSEL_J0(#) at 3.8317 by 0.25 => 10
        BESSEL_J1(#) at 0.1 by 0.25 => 2
        BESSEL_JN(2,#) at 3.054 by 0.02 => 20
        SINH(#) at (2.,1.) by 0.01 => 3
        TANH(#) at (0.1,1.) by 0.01 => 3
        TANH(#) at (2.,1.) by 0.01 => 3
        ATANH(#) at (0.8,0.1) by 0.01 => 3
        ATANH(#) at (-3.,2.) by 0.01 => 3
        ASIN(#) at (0.9,0.1) by 0.01 => 3
        ASIN(#) at (1.,0.) by 0.01 => 10
        SQRT(#) at (0.,0.) by 0.01 => 2.5
        FRACTION(#) at 4. by 0.25 => 1.1
        MODULO(#,2.) at 5. by 0.25 => 1.4
        MODULO(#,-2.) at 4. by 0.25 => 1.4
        MODULO(#,0.125) at 4.0625 by 0.25 => 1.4
        MOD(#,2.) at 4. by 0.25 => 1.4";
    rows(table, |input, most| {
        let [function, "at", centre, "by", reach] = input.split(' ').collect::<Vec<_>>()[..] else { panic!("{input}") };
        // Each of the two large terms goes through two roundings.
        let large = reach.parse::<f64>().unwrap() * 2_f64.powi(22);
        let argument = format!("{centre}+big-big");
        let found = ranges(&format!("big = {large:.1}; print *, {}", function.replace('#', &argument)));
        let at = |step: i32| parts(&function.replace('#', &format!("{centre}+({step})*{reach}/41")));
        let samples: Vec<Vec<f64>> = (-40..=40).step_by(4).map(at).collect();
        let holds = |range: &Vec<(f64, f64)>, sample: &[f64]| {
            range.iter().zip(sample).all(|((low, high), part)| (low..=high).contains(&part))
        };
        if let Some(lost) = samples.iter().find(|sample| !found.iter().any(|range| holds(range, sample))) {
            return Err(format!("{lost:?} is outside {found:?}"));
        }
        let ends =
            found.iter().flat_map(|range| [0, 1].map(|end| range.iter().map(|side| [side.0, side.1][end]).collect()));
        let ratio = spread(&ends.collect::<Vec<Vec<f64>>>()) / spread(&samples);
        if ratio <= most.parse().unwrap() { Ok(()) } else { Err(format!("{ratio:.2}")) }
    });
}

/// The greatest difference between two of the values, in any one part.
fn spread(values: &[Vec<f64>]) -> f64 {
    let pairs = values.iter().flat_map(|one| values.iter().flat_map(move |other| one.iter().zip(other)));
    pairs.map(|(one, other)| one - other).fold(0.0, f64::max)
}

#[test]
fn an_exact_function_of_a_range_has_each_of_its_outcomes() {
    let near = "big = 1e6; x = 4+big-big";
    permitted(&format!(
        "{near}; print *, exponent(x) => 2 | 3
        {near}; print *, exponent(1024*x) => 12 | 13
        {near}; print *, exponent(x-4) => range-too-wide
        {near}; print *, out_of_range(x+124,1_1) => .FALSE. | .TRUE.
        {near}; print *, out_of_range(x+200,1_1) => .TRUE.
        {near}; print *, out_of_range(x,1_1) => .FALSE.
        x = 3; print *, spacing(x) => 2.3841858E-7
        x = 1e-33; print *, spacing(x) => 1.1754944E-38 | 9.18354962E-41
        x = 0; print *, spacing(x) => 1.1754944E-38
        x = 0; print *, scale(x,3) => 0.0
        x = 1; print *, scale(x,-200) => underflow
        x = 1; print *, nearest(x,1.) => 1.0000001
        x = 1e8; print *, modulo(x,7.) => -1.0 | -5.0 | -8.0 | 0.0 | 2.0
        print *, aint(16777217.25d0,4) => 16777216.0
        integer :: v(3)=[2147483647,-2147483647,-1]; print *, sum(v) => -1, but form-overflows-integer
        integer :: v(3)=[2147483647,-2147483646,-1]; print *, sum(v) => 0
        x = 5.5; print *, mod(x,2.) => 1.5
        x = 5.5; print *, modulo(x,-2.) => -0.5
        character(2) c(0); print *, minval(c) => characters-past-ascii
        character(0) c(0); print *, len_trim(minval(c)) => 0
        print *, transfer(['a','b'],['xy']) => 'ab'
        print *, selected_real_kind(6) => 4
        print *, selected_real_kind(40) => -1"
    ));
    verdicts(
        "x = 1e-3; print *, spacing(x) -> 1.1754944e-38 => WrongValue
        complex :: z=(1e-22,0); print *, abs(z) -> 1.5e-22 => Inaccurate
        x = 1e25; print *, dprod(x,x) -> 7d0 => form-out-of-range
        x = 1e-25; print *, dprod(x,x) -> 0d0 => Inaccurate",
    );
}

#[test]
fn a_remainder_with_excess_precision_is_bounded_unless_double_precision_makes_it_exact() {
    let mut processor = Processor::default();
    processor.excess_in_arithmetic = true;
    verdicts_under(
        Dialect::F77,
        processor,
        "x = 1e8; print *, mod(x,7.) -> 1. => WrongValue
        x = 2.**30; print *, mod(x,1.5) -> 0.75 => Permitted
        double precision d; d = 5.5; print *, mod(d,2d0) -> 1.5000000000000002d0 => Permitted
        double precision d; d = 5.5; print *, mod(d,2d0) -> 1.6d0 => WrongValue",
    );
}

#[test]
fn a_function_that_gives_zero_has_underflowed_only_if_its_true_value_is_not_zero() {
    excuses(
        Dialect::GNU,
        "print *, bessel_jn(90,1e-3) => underflow
        print *, bessel_jn(2,0.), sind(180.), sind(0.), scale(0.,3), set_exponent(0.,3) => none
        print *, scale(1.,-200) => underflow
        print *, set_exponent(1.,-200) => underflow
        print *, erfc(20.) => underflow",
    );
}
