//! Each permitted range is as wide as `docs/judging.md` says: no narrower, which would accuse a compiler wrongly,
//! and no wider, which would let a fault pass. Centres come from the host's binary64 arithmetic.

use crate::verdicts::Subject;
use fortsmith_engine::{Dialect, Value};
use num_complex::Complex64;

/// The unit roundoff of REAL. One unit in the last place is at most two of these.
const U: f64 = f32::EPSILON as f64 / 2.0;

fn ranges(input: &str) -> Vec<(Vec<f64>, Vec<f64>)> {
    let parts = |value: &Value| match value {
        Value::Integer(_, number) => vec![*number as f64],
        _ => value.parts().map(|part| part.to_f64()).collect(),
    };
    let subject = Subject::new(input).unwrap_or_else(|| panic!("{input} is prohibited"));
    let mut ranges: Vec<_> = subject.permitted().iter().map(|(low, high)| (parts(low), parts(high))).collect();
    ranges.sort_by(|a, b| a.partial_cmp(b).unwrap());
    ranges
}

/// The one range reaches between `least` and `most` to each side of each part, less the rounding of its ends.
#[track_caller]
fn reaches(input: &str, centre: &[f64], least: f64, most: f64) {
    let [(low, high)] = &ranges(input)[..] else { panic!("{input}: {:?}", ranges(input)) };
    assert_eq!(low.len(), centre.len(), "{input}");
    for (index, centre) in centre.iter().enumerate() {
        let step = if input.contains("D0") { 0.0 } else { 2.0 * U * (centre.abs() + most) };
        for reach in [centre - low[index], high[index] - centre] {
            let expected = least * 0.999 - step..=most * 1.001;
            assert!(expected.contains(&reach), "{input}: part {index} reaches {reach:e}, not {expected:?}");
        }
    }
}

#[track_caller]
fn has_roundings(input: &str, centre: f64, roundings: f64) {
    reaches(input, &[centre], roundings * U * centre.abs(), roundings * U * centre.abs());
}

/// The engine may take the absolute value of a complex number as up to 1.12 times what it is.
#[track_caller]
fn has_complex_roundings(input: &str, centre: Complex64, roundings: f64) {
    let error = roundings * U * centre.re.hypot(centre.im);
    reaches(input, &[centre.re, centre.im], error, 1.12 * error);
}

#[test]
fn real_functions() {
    let x = 0.875_f64;
    has_roundings("SQRT(X); X=.875", x.sqrt(), 4.0);
    has_roundings("ABS(Z); Z=(9.,-12.)", 15.0, 4.0);
    has_roundings("ATAN2(Y,X); Y=-2.; X=.875", (-2_f64).atan2(x), 8.0);
    has_roundings("ATAN2(Y,X); Y=-2.; X=-.875", (-2_f64).atan2(-x), 8.0);
    has_roundings("ATAN2(Y,X); Y=2.; X=-.875", 2_f64.atan2(-x), 8.0);
    let values = [
        x.exp(),
        x.ln(),
        x.log10(),
        x.sin(),
        x.cos(),
        x.tan(),
        x.asin(),
        x.acos(),
        x.atan(),
        x.sinh(),
        x.cosh(),
        x.tanh(),
    ];
    for (name, value) in "EXP LOG LOG10 SIN COS TAN ASIN ACOS ATAN SINH COSH TANH".split(' ').zip(values) {
        has_roundings(&format!("{name}(X); X=.875"), value, 8.0);
    }
}

#[test]
fn real_powers() {
    for (x, y) in [(7.5_f64, 2.5_f64), (0.125, -9.25), (3.0, 20.0), (1.5, -30.0), (1.0078125, 2000.0)] {
        let multiplications = if y.fract() == 0.0 { y.abs().min(1024.0) } else { 0.0 };
        let ulps = 4.0 + 2.0 * (y * x.ln()).abs() + multiplications;
        has_roundings(&format!("X**Y; X={x:?}; Y={y:?}"), x.powf(y), 2.0 * ulps);
    }
    has_roundings("X**N; X=-1.25; N=11", (-1.25_f64).powi(11), 11.0);
    has_roundings("X**N; X=-1.25; N=-10", 1.25_f64.powi(-10), 20.0);
    has_roundings("Y/X**N; X=1.25; Y=3.; N=10", 3.0 / 1.25_f64.powi(10), 22.0);
    has_roundings("X**N; X=-4.; N=11", -(4_f64.powi(11)), 0.0);
    has_roundings("X**N; X=3.; N=0", 1.0, 0.0);
}

#[test]
fn sums_and_products() {
    has_roundings("A*B*C*D; A=3.; B=5.; C=-7.; D=1.125", -118.125, 3.0);
    has_roundings("-A/B/C; A=15.; B=-2.; C=4.", 1.875, 4.0);
    has_roundings("X*I*Y; X=1.; Y=-1.75; I=16777216", -29360128.0, 4.0);
    has_roundings("X*I*Y; X=1.; Y=-1.75; I=8388608", -14680064.0, 2.0);
    let error = (1024.0 + 1000.0 + 21.0 + 2.0) * 3.0 * U;
    reaches("A-B-C+D; A=1024.; B=1000.; C=21.; D=-2.", &[1.0], error, error);
    let error = (1000.0 * 3.0 + 996.0 * 4.0 + 3.0 * 2.0) * U;
    reaches("A*B-C/D-E; A=10.; B=100.; C=249.; D=.25; E=3.", &[1.0], error, error);
}

#[test]
fn no_rounding_changes_the_sign_of_a_product() {
    for (input, sign) in [("X**2*Y", 1.0), ("X**3*Y", -1.0), ("-X*X*Y", -1.0), ("X*Y*Y", -1.0)] {
        let [(low, high)] = &ranges(&format!("{input}; X=-1E-30; Y=1E-30"))[..] else { panic!("{input}") };
        let (inner, outer) = if sign > 0.0 { (low[0], high[0]) } else { (high[0], low[0]) };
        assert!(inner == 0.0 && outer * sign > 0.0, "{input}: {low:?} to {high:?}");
    }
}

#[test]
fn weak_operands_that_can_meet_are_rounded_in_their_own_type() {
    for (input, centre, error) in [
        ("D+X+Y; D=0D0; X=1.; Y=2.", 3.0, 6.0 * U),
        ("D/X; D=6D0; X=3.", 2.0, 8.0 * U),
        ("D*X+E; D=2D0; X=3.; E=0D0", 6.0, 24.0 * U),
    ] {
        reaches(input, &[centre], error, error);
    }
    for (input, centre) in [("D+E+X; D=1D0; E=2D0; X=3.", 6.0), ("D*E*X; D=1D0; E=2D0; X=3.", 6.0)] {
        reaches(input, &[centre], 0.0, 1e-14);
    }
}

#[test]
fn complex_arithmetic() {
    let (z, w) = (Complex64::new(3.0, -5.0), Complex64::new(-1.5, 2.25));
    let with = |expression: &str| format!("{expression}; Z=(3.,-5.); W=(-1.5,2.25)");
    has_complex_roundings(&with("Z*W"), z * w, 4.0);
    has_complex_roundings(&with("Z/W"), z / w, 12.0);
    has_complex_roundings(&with("Z**3"), z * z * z, 12.0);
    has_complex_roundings(&with("Z**(-2)"), 1.0 / (z * z), 24.0);
    has_complex_roundings(&with("Z+W"), z + w, 0.0);
    has_complex_roundings(&with("CONJG(Z)-CMPLX(AIMAG(W),REAL(W))"), Complex64::new(0.75, 6.5), 0.0);
}

#[test]
fn complex_functions() {
    let polar = |size: f64, angle: f64| Complex64::new(size * angle.cos(), size * angle.sin());
    for (x, y) in [(0.75_f64, -1.5_f64), (-2.5, 0.5), (-1.25, -3.0)] {
        let with = |name: &str| format!("{name}(Z); Z=({x:?},{y:?})");
        has_complex_roundings(&with("SQRT"), polar(x.hypot(y).sqrt(), y.atan2(x) / 2.0), 12.0);
        has_complex_roundings(&with("EXP"), polar(x.exp(), y), 12.0);
        has_complex_roundings(&with("SIN"), Complex64::new(x.sin() * y.cosh(), x.cos() * y.sinh()), 12.0);
        has_complex_roundings(&with("COS"), Complex64::new(x.cos() * y.cosh(), -x.sin() * y.sinh()), 12.0);
        let log = [x.hypot(y).ln(), y.atan2(x)];
        let error = 12.0 * U * log[0].hypot(log[1]);
        reaches(&with("LOG"), &log, error, 1.12 * error + 4.0 * U);
    }
}

/// `A-B+C` with these values is 0 or 1 by the order, and its range is `C` give or take 2.
const LOOSE: &str = "A=8388608.; B=8388608.";

#[track_caller]
fn spans(input: &str, expected: &[(f64, f64)]) {
    let found = ranges(&format!("{input}; {LOOSE}"));
    let is_near = |a: f64, b: f64| (a - b).abs() <= 1e-4 * (1.0 + b.abs());
    let agrees = found.len() == expected.len()
        && found.iter().zip(expected).all(|((low, high), ends)| is_near(low[0], ends.0) && is_near(high[0], ends.1));
    assert!(agrees, "{input}: {found:?}, not {expected:?}");
}

#[test]
fn a_function_gives_its_range_over_the_range_of_its_argument() {
    spans("A-B+C; C=.5", &[(-1.5, 2.5)]);
    spans("-(A-B+C); C=.5", &[(-2.5, 1.5)]);
    spans("ABS(A-B+C); C=.5", &[(0.0, 2.5)]);
    spans("ABS(A-B+C); C=-5.", &[(3.0, 7.0)]);
    spans("(A-B+C)**2; C=.5", &[(0.0, 6.25)]);
    spans("(A-B+C)**3; C=.5", &[(-3.375, 15.625)]);
    spans("(A-B+C)**4; C=-5.", &[(81.0, 2401.0)]);
    spans("(A-B+C)*(-2.); C=.5", &[(-5.0, 3.0)]);
    spans("21./(A-B+C); C=5.", &[(3.0, 7.0)]);
    spans("SQRT(A-B+C); C=6.", &[(2.0, 8_f64.sqrt())]);
    spans("COSH(A-B+C); C=.5", &[(1.0, 2.5_f64.cosh())]);
    spans("SIN(A-B+C); C=.5", &[(-1.0, 1.0)]);
    spans("TAN((A-B+C)/8.); C=1.", &[((-0.125_f64).tan(), 0.375_f64.tan())]);
    spans("2.**(A-B+C); C=1.", &[(0.5, 8.0)]);
    spans("ABS(CMPLX(A-B+C,4.)); C=1.", &[(4.0, 5.0)]);
    spans("MAX(A-B+C,0.,-7.); C=.5", &[(0.0, 2.5)]);
    spans("MIN(A-B+C,1.); C=.5", &[(-1.5, 1.0)]);
    spans("DIM(A-B+C,1.); C=.5", &[(0.0, 1.5)]);
    spans("DPROD(A-B+C,-3.); C=.5", &[(-7.5, 4.5)]);
    spans("AINT(A-B+C); C=.5", &[(-1.0, 2.0)]);
    spans("ANINT(A-B+C); C=.25", &[(-2.0, 2.0)]);
}

#[test]
fn a_step_gives_a_set_of_outcomes() {
    spans("SIGN(3.,A-B+C); C=.5", &[(-3.0, -3.0), (3.0, 3.0)]);
    spans("SIGN(3.,A-B+C); C=-5.", &[(-3.0, -3.0)]);
    spans("MOD(A-B+C,10.); C=21.", &[(-1.0, 3.0), (9.0, 13.0)]);
    spans("MOD(A-B+C,10.); C=25.", &[(3.0, 7.0)]);
    spans("MOD(A-B+C,.5); C=25.", &[(-0.5, 0.5)]);
    spans(
        "ATAN2(A-B+C,-1.); C=1.",
        &[(-std::f64::consts::PI, (-1_f64).atan2(-1.0)), (3_f64.atan2(-1.0), std::f64::consts::PI)],
    );
    spans("INT(A-B+C); C=5.5", &[(3.0, 7.0)]);
    spans("-INT(A-B+C); C=5.5", &[(-7.0, -3.0)]);
    spans("10-INT(A-B+C)*2+1; C=5.5", &[(-3.0, 5.0)]);
    spans("21/INT(A-B+C); C=5.5", &[(3.0, 7.0)]);
    spans("AMAX0(INT(A-B+C),5); C=5.5", &[(5.0, 7.0)]);
    spans("AMIN0(INT(A-B+C),5); C=5.5", &[(3.0, 5.0)]);
    spans("2**INT((A-B+C)/4.); C=8.", &[(2.0, 2.0), (4.0, 4.0)]);
    // Table 5's formula adds a half in REAL, which carries these to the next whole number.
    spans("ANINT(X); X=.49999997", &[(0.0, 1.0)]);
    spans("NINT(X); X=-.49999997", &[(-1.0, 0.0)]);
    spans("ANINT(X); X=-2.25", &[(-2.0, -2.0)]);
}

#[test]
fn a_comparison_is_open_only_where_the_range_meets_it() {
    for (comparison, outcomes) in [
        ("A-B+C.GT.0.; C=4.", ".TRUE."),
        ("A-B+C.LE.0.; C=4.", ".FALSE."),
        ("A-B+C.LT.0.; C=-4.", ".TRUE."),
        ("A-B+C.EQ.0.; C=-4.", ".FALSE."),
        ("A-B+C.GT.0.; C=1.", ".TRUE. .FALSE."),
        ("A-B+C.EQ.0.; C=1.", ".TRUE. .FALSE."),
        ("INT(A-B+C).GE.3; C=5.5", ".TRUE."),
        ("INT(A-B+C).GT.3; C=5.5", ".TRUE. .FALSE."),
        ("INT(A-B+C).LE.7; C=5.5", ".TRUE."),
        ("INT(A-B+C).NE.7; C=5.5", ".TRUE. .FALSE."),
        ("CMPLX(1.,A-B+C).EQ.(1.,0.); C=4.", ".FALSE."),
        ("CMPLX(1.,A-B+C).NE.(1.,0.); C=-4.", ".TRUE."),
        ("CMPLX(1.,A-B+C).EQ.(1.,0.); C=0.", ".TRUE. .FALSE."),
        ("CMPLX(1.,A).EQ.CMPLX(1.,B)", ".TRUE."),
    ] {
        let permitted = Subject::new(&format!("{comparison}; {LOOSE}")).unwrap().permitted();
        let shown: Vec<String> = permitted.iter().map(|range| Dialect::F77.show(&range.0)).collect();
        assert_eq!(shown.join(" "), outcomes, "{comparison}");
    }
}
