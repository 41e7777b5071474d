//! The mathematical functions of Table 5, by each name. The values are from mpmath at 400 bits, rounded once.

use crate::check::{expressions, expressions_in};
use fortsmith_engine::{Dialect, Precision, Real, Type, Value};

#[test]
fn real() {
    expressions(
        "
        SQRT(0.7)      => REAL*4 0.836660028
        EXP(0.7)       => REAL*4 2.0137527
        LOG(0.7)       => REAL*4 -0.356674969
        ALOG(0.7)      => REAL*4 -0.356674969
        LOG10(0.7)     => REAL*4 -0.154901966
        ALOG10(0.7)    => REAL*4 -0.154901966
        SIN(0.7)       => REAL*4 0.64421767
        COS(0.7)       => REAL*4 0.764842212
        TAN(0.7)       => REAL*4 0.842288375
        ASIN(0.7)      => REAL*4 0.77539748
        ACOS(0.7)      => REAL*4 0.795398831
        ATAN(0.7)      => REAL*4 0.610725939
        SINH(0.7)      => REAL*4 0.758583665
        COSH(0.7)      => REAL*4 1.25516903
        TANH(0.7)      => REAL*4 0.604367793
        ATAN2(1.,-2.)  => REAL*4 2.67794514
        ATAN2(0.,-1.)  => REAL*4 3.14159274
        ATAN2(-0.,-1.) => REAL*4 3.14159274
        ATAN2(-1.,0.)  => REAL*4 -1.57079637
        SIN(1E30)      => REAL*4 -0.791163445
        ",
    );
}

#[test]
fn double_precision() {
    expressions(
        "
        SQRT(0.7D0)      => REAL*8 0.83666002653407556
        DSQRT(0.3D0)     => REAL*8 0.54772255750516607
        EXP(0.7D0)       => REAL*8 2.0137527074704766
        DEXP(0.3D0)      => REAL*8 1.3498588075760032
        LOG(0.7D0)       => REAL*8 -0.35667494393873245
        DLOG(0.3D0)      => REAL*8 -1.2039728043259361
        LOG10(0.7D0)     => REAL*8 -0.15490195998574319
        DLOG10(0.3D0)    => REAL*8 -0.52287874528033762
        SIN(0.7D0)       => REAL*8 0.64421768723769102
        DSIN(0.3D0)      => REAL*8 0.29552020666133955
        COS(0.7D0)       => REAL*8 0.7648421872844885
        DCOS(0.3D0)      => REAL*8 0.95533648912560598
        TAN(0.7D0)       => REAL*8 0.84228838046307941
        DTAN(0.3D0)      => REAL*8 0.30933624960962325
        ASIN(0.7D0)      => REAL*8 0.77539749661075297
        DASIN(0.3D0)     => REAL*8 0.30469265401539752
        ACOS(0.7D0)      => REAL*8 0.79539883018414359
        DACOS(0.3D0)     => REAL*8 1.2661036727794992
        ATAN(0.7D0)      => REAL*8 0.61072596438920856
        DATAN(0.3D0)     => REAL*8 0.2914567944778671
        SINH(0.7D0)      => REAL*8 0.7585837018395335
        DSINH(0.3D0)     => REAL*8 0.3045202934471426
        COSH(0.7D0)      => REAL*8 1.255169005630943
        DCOSH(0.3D0)     => REAL*8 1.0453385141288605
        TANH(0.7D0)      => REAL*8 0.6043677771171635
        DTANH(0.3D0)     => REAL*8 0.2913126124515909
        ATAN2(-1D0,-2D0) => REAL*8 -2.677945044588987
        DATAN2(1D0,2D0)  => REAL*8 0.46364760900080609
        COS(1D300)       => REAL*8 -0.57538611195754907
        ",
    );
}

#[test]
fn complex_values_are_principal_and_do_not_overflow_on_the_way() {
    expressions(
        "
        SQRT((1.5,-2.25))       => COMPLEX*8 (1.4498558,-0.775939226)
        CSQRT((-0.5,0.75))      => COMPLEX*8 (0.447988749,0.837074637)
        EXP((1.5,-2.25))        => COMPLEX*8 (-2.81527877,-3.48708224)
        CEXP((-0.5,0.75))       => COMPLEX*8 (0.443791747,0.413434803)
        LOG((1.5,-2.25))        => COMPLEX*8 (0.994792581,-0.982793748)
        CLOG((-0.5,0.75))       => COMPLEX*8 (-0.103819683,2.15879893)
        SIN((1.5,-2.25))        => COMPLEX*8 (4.7845521,-0.331840128)
        CSIN((-0.5,0.75))       => COMPLEX*8 (-0.620704234,0.721650839)
        COS((1.5,-2.25))        => COMPLEX*8 (0.339295775,4.67941666)
        CCOS((-0.5,0.75))       => COMPLEX*8 (1.13619149,0.394239634)
        LOG((-1.,0.))           => COMPLEX*8 (0.0,3.14159274)
        LOG((-1.,-0.))          => COMPLEX*8 (0.0,3.14159274)
        SQRT((-4.,-0.))         => COMPLEX*8 (0,2)
        (-8.,0.)**(0.25,0.)     => COMPLEX*8 (1.18920708,1.18920708)
        (-8.)**(0.25,0.)        => COMPLEX*8 (1.18920708,1.18920708)
        SQRT((2E38,2E38))       => COMPLEX*8 (1.55377398E19,6.43594238E18)
        ABS((2E38,2E38))        => REAL*4 2.82842705E38
        ABS((3E-30,4E-30))      => REAL*4 5.00000002E-30
        (2E38,2E38)/(2E38,2E38) => COMPLEX*8 (1,0)
        ",
    );
}

#[test]
fn quadruple_precision_is_binary128() {
    expressions_in(
        "sun",
        "
        SQRT(0.7Q0)          => REAL*16 0.836660026534075547978172025785187466
        EXP(0.7Q0)           => REAL*16 2.01375270747047652162454938858306509
        LOG(0.7Q0)           => REAL*16 -0.35667494393873237891263871124118452
        LOG10(0.7Q0)         => REAL*16 -0.154901959985743169287783741407363833
        SIN(0.7Q0)           => REAL*16 0.64421768723769105367261435139872014
        COS(0.7Q0)           => REAL*16 0.764842187284488426255859990191864948
        TAN(0.7Q0)           => REAL*16 0.842288380463079448128135002212937658
        ASIN(0.7Q0)          => REAL*16 0.775397496610753063740353352714987079
        ACOS(0.7Q0)          => REAL*16 0.795398830184143555490968338924764416
        ATAN(0.7Q0)          => REAL*16 0.610725964389208616543758876490236037
        SINH(0.7Q0)          => REAL*16 0.758583701839533503459874647592768114
        COSH(0.7Q0)          => REAL*16 1.25516900563094301816467474099029717
        TANH(0.7Q0)          => REAL*16 0.60436777711716349630868718310382644
        1Q0/3                => REAL*16 0.333333333333333333333333333333333317
        0.1Q0*0.7Q0          => REAL*16 0.0699999999999999999999999999999999937
        1Q0+1Q-33            => REAL*16 1.00000000000000000000000000000000096
        ATAN2(1Q0,-2Q0)      => REAL*16 2.67794504458898712224838715181828864
        2Q0**0.3Q0           => REAL*16 1.23114441334491628449939306916774302
        1.1Q0**50            => REAL*16 117.390852879695316506666495990358726
        EXP(11000Q0)         => REAL*16 1.73500581927773850963842507734964187E4777
        LOG(1Q-4000)         => REAL*16 -9210.34037197618273607196581873745654
        SIN(1Q30)            => REAL*16 -0.0901169019121380580303864289529873259
        SINH(1Q-20)          => REAL*16 1.00000000000000000000000000000000001E-20
        TANH(50Q0)           => REAL*16 1.0
        ACOS(-1Q0)           => REAL*16 3.1415926535897932384626433832795028
        SQRT(1Q4001)         => REAL*16 3.16227766016837933199889354443271876E2000
        ABS((3Q4000,4Q4000)) => REAL*16 5.00000000000000000000000000000000034E4000
        ",
    );
}

#[test]
fn a_complex_logarithm_keeps_its_real_part_near_the_unit_circle_and_at_the_end_of_the_range() {
    expressions_in(
        "sun",
        "
        LOG((1.,1E-5))                => COMPLEX*8 (4.99999972E-11,9.999999747E-6)
        LOG((1.000002,1E-3))          => COMPLEX*8 (2.526553544E-6,0.0009999977192)
        LOG((0.6,0.8))                => COMPLEX*8 (2.384185827E-8,0.927295208)
        LOG((1.0000000000001D0,1D-8)) => COMPLEX*16 (9.99700722162590877E-14,9.99999999999900098E-9)
        LOG((1Q4932,1Q4932))          => COMPLEX*32 (11356.69625223691328623144247056401291,0.7853981633974483096156608458198756994)
        ",
    );
}

#[test]
fn results_that_are_no_numbers_are_refused_and_can_be_shown() {
    expressions_in("sun", "1Q4932*10 => clause 6.6: overflow\nEXP(12000Q0) => clause 15.3.3");
    let shown =
        [f32::INFINITY, f32::NEG_INFINITY, f32::NAN].map(|number| Dialect::F77.show(&Value::Real(number.into())));
    assert_eq!(shown, ["Infinity", "-Infinity", "NaN"]);
}

/// The values are mpmath's. They lie on both sides of the places where a tiny or a huge argument gets a short cut.
#[test]
fn quadruple_precision_at_the_ends_of_its_range() {
    expressions_in(
        "gnu",
        "
        ATAN2(1Q-60,2Q0) => REAL*16 5.00000000000000000000000000000000003E-61
        ATAN2(1Q-60,-2Q0) => REAL*16 3.1415926535897932384626433832795028
        ATAN2(1Q0,1Q-200) => REAL*16 1.5707963267948966192313216916397514
        ATAN2(-1Q-25,-3Q0) => REAL*16 -3.14159265358979323846264334994616945
        ATAN2(1Q-10,1Q10) => REAL*16 1.00000000000000000000000000000000001E-20
        2Q0**16000.5Q0 => REAL*16 4.27017448789341634110916309202271507E4816
        1.5Q0**1Q-20 => REAL*16 1.00000000000000000000405465108108163
        1.0001Q0**1Q8 => REAL*16 5.34178331150372301235401683825236085E4342
        2Q0**1Q30 => invalid: overflow
        2Q0**(-1Q30) => REAL*16 0
        0Q0**2.5Q0 => REAL*16 0
        EXP(-1Q30) => REAL*16 0
        TANH(1Q30) => REAL*16 1
        SIN(1Q-4000) => REAL*16 1E-4000
        COS(0Q0) => REAL*16 1
        ACOS(0Q0) => REAL*16 1.5707963267948966192313216916397514
        ERFC(-12Q0) => REAL*16 2
        ERFC_SCALED(-12Q0) => REAL*16 6.90932131343509264625170357337797266E62
        GAMMA(-100.25Q0) => REAL*16 -1.50308770932275090890220109006471032E-158
        LOG_GAMMA(-100.25Q0) => REAL*16 -363.400923227821540706577477391636537
        SIND(200Q0) => REAL*16 -0.342020143325668733044099614682259584
        COSD(100Q0) => REAL*16 -0.173648177666930348851716626769314794
        COSD(10Q0) => REAL*16 0.984807753012208059366743024589523061
        BESSEL_JN(150,100Q0) => REAL*16 2.72290217188204807489978003926510804E-16
        BESSEL_JN(0,0Q0) => REAL*16 1
        BESSEL_JN(2,0Q0) => REAL*16 0
        (-1D0)**9007199254740993_8 => REAL*8 -1
        ",
    );
}

#[test]
fn complex_values_off_the_axes_and_at_the_ends_of_the_range() {
    expressions_in(
        "gnu",
        "
        COTAN((0.5,0.75)) => COMPLEX*8 (0.4643604606,-1.17502945)
        COTAN((0.0,1.0)) => COMPLEX*8 (0,-1.313035285)
        (1.,1.)**(-2) => COMPLEX*8 (0,-0.5)
        (0.,1.)**(-70001) => COMPLEX*8 (0,-1)
        (3Q4000,4Q4000)/(0Q0,1Q4000) => COMPLEX*32 (4,-3)
        ",
    );
}

#[test]
fn the_distance_of_two_numbers_counts_those_between() {
    let distance = |one: f32, other: f32| Real::from(one).ulps_from(other.into());
    let least = f32::from_bits(1);
    assert_eq!([distance(1.0, 2.0), distance(-least, least), distance(-0.0, 0.0)], [Some(1 << 23), Some(2), Some(0)]);
    assert_eq!([distance(1.0, f32::INFINITY), distance(f32::NAN, 1.0)], [None, None]);
    assert_eq!(Real::from(1_f32).ulps_from(1_f64.into()), None);
}

#[test]
fn a_value_of_each_type_is_read_back_from_its_bytes() {
    let double = [1.5_f64, -2.25].map(f64::to_le_bytes).concat();
    let read = Value::from_bytes(Type::Complex(Precision::Double), &double);
    assert_eq!(read.parts().map(Real::to_f64).collect::<Vec<f64>>(), [1.5, -2.25]);
}
