//! The functions of Table 5 (15.10) that have exact values, by each name, and the restrictions on all.

use crate::check::expressions;

#[test]
fn conversion() {
    expressions(
        "
        INT(7)              => INTEGER*4 7
        INT(-3.7)           => INTEGER*4 -3
        INT(3.7D0)          => INTEGER*4 3
        INT((2.9,8.))       => INTEGER*4 2
        IFIX(-0.9)          => INTEGER*4 0
        IDINT(16777217.5D0) => INTEGER*4 16777217
        REAL(3)             => REAL*4 3
        REAL(0.1D0)         => REAL*4 0.1
        REAL((1.5,2.))      => REAL*4 1.5
        FLOAT(16777217)     => REAL*4 16777216
        SNGL(0.1D0)         => REAL*4 0.1
        DBLE(16777217)      => REAL*8 16777217
        DBLE(0.1)           => REAL*8 0.100000001490116119384765625
        DBLE((1.5,2.))      => REAL*8 1.5
        CMPLX(2)            => COMPLEX*8 (2,0)
        CMPLX(1,2)          => COMPLEX*8 (1,2)
        CMPLX(0.1D0,0.2D0)  => COMPLEX*8 (0.1,0.2)
        CMPLX((1.,2.))      => COMPLEX*8 (1,2)
        ICHAR('A')          => INTEGER*4 65
        CHAR(97)            => CHARACTER*1 'a'
        ",
    );
}

#[test]
fn truncation_and_rounding() {
    expressions(
        "
        AINT(-2.7)     => REAL*4 -2
        AINT(1E20)     => REAL*4 1E20
        AINT(2.7D0)    => REAL*8 2
        DINT(-2.7D0)   => REAL*8 -2
        ANINT(2.5)     => REAL*4 3
        ANINT(-2.5D0)  => REAL*8 -3
        DNINT(3.49D0)  => REAL*8 3
        NINT(-0.5)     => INTEGER*4 -1
        NINT(8388609.) => INTEGER*4 8388609
        NINT(2.5D0)    => INTEGER*4 3
        IDNINT(-3.5D0) => INTEGER*4 -4
        ",
    );
}

#[test]
fn magnitude_remainder_sign_and_difference() {
    expressions(
        "
        ABS(-3)                     => INTEGER*4 3
        ABS(-3.5)                   => REAL*4 3.5
        ABS(-3.5D0)                 => REAL*8 3.5
        ABS((3.,-4.))               => REAL*4 5
        IABS(-3)                    => INTEGER*4 3
        DABS(-3D0)                  => REAL*8 3
        CABS((-5.,12.))             => REAL*4 13
        MOD(-7,3)                   => INTEGER*4 -1
        MOD(7,-3)                   => INTEGER*4 1
        MOD(7.5,2.)                 => REAL*4 1.5
        MOD(7.5D0,-2D0)             => REAL*8 1.5
        AMOD(-7.5,2.)               => REAL*4 -1.5
        DMOD(7.5D0,2D0)             => REAL*8 1.5
        SIGN(-3,0)                  => INTEGER*4 3
        SIGN(3.,-1.)                => REAL*4 -3
        SIGN(3.,-0.)                => REAL*4 3
        SIGN(-3D0,1D0)              => REAL*8 3
        ISIGN(3,-2)                 => INTEGER*4 -3
        DSIGN(3D0,-2D0)             => REAL*8 -3
        DIM(-2000000000,2000000000) => INTEGER*4 0
        DIM(5.,3.)                  => REAL*4 2
        DIM(3D0,5D0)                => REAL*8 0
        IDIM(5,-3)                  => INTEGER*4 8
        DDIM(5D0,3D0)               => REAL*8 2
        DPROD(4097.,4097.)          => REAL*8 16785409
        AIMAG((1.,2.))              => REAL*4 2
        CONJG((1.,2.))              => COMPLEX*8 (1,-2)
        ",
    );
}

#[test]
fn largest_and_smallest() {
    expressions(
        "
        MAX(1,3,2)       => INTEGER*4 3
        MAX(1.,-3.)      => REAL*4 1
        MAX(1D0,3D0)     => REAL*8 3
        MAX0(-1,-3)      => INTEGER*4 -1
        AMAX1(1.,2.,3.5) => REAL*4 3.5
        DMAX1(1D0,2D0)   => REAL*8 2
        AMAX0(1,2)       => REAL*4 2
        MAX1(1.5,2.9)    => INTEGER*4 2
        MIN(2,1,3)       => INTEGER*4 1
        MIN(1.,-3.)      => REAL*4 -3
        MIN(1D0,3D0)     => REAL*8 1
        MIN0(-1,-3)      => INTEGER*4 -3
        AMIN1(3.,2.,1.5) => REAL*4 1.5
        DMIN1(1D0,2D0)   => REAL*8 1
        AMIN0(1,2)       => REAL*4 1
        MIN1(-1.5,2.9)   => INTEGER*4 -1
        ",
    );
}

#[test]
fn characters() {
    expressions(
        "
        LEN('AB '//'C')     => INTEGER*4 4
        INDEX('ABCBC','BC') => INTEGER*4 2
        INDEX('AB','B ')    => INTEGER*4 0
        INDEX('A','AB')     => INTEGER*4 0
        LGE('A','A ')       => LOGICAL*4 .TRUE.
        LGT('A','A ')       => LOGICAL*4 .FALSE.
        LGT('a','Z')        => LOGICAL*4 .TRUE.
        LLE('B','AB')       => LOGICAL*4 .FALSE.
        LLT('9','A')        => LOGICAL*4 .TRUE.
        ",
    );
}

#[test]
fn arguments_must_agree_with_the_table() {
    expressions(
        "
        MAX(1,2.)              => clause 15.3.1
        CMPLX(1.,2D0)          => clause 15.3.1
        MAX(1)                 => clause 15.3.2
        SIN(1.,2.)             => clause 15.3.2
        SQRT(4)                => clause 15.3.2
        DSQRT(4.)              => clause 15.3.2: use SQRT
        IABS(1.)               => clause 15.3.2
        ALOG(1D0)              => clause 15.3.2
        FLOAT(1.)              => clause 15.3.2
        TAN((1.,1.))           => clause 15.3.2
        MAX((1.,1.),(2.,2.))   => clause 15.3.2
        AIMAG(1.)              => clause 15.3.2
        CMPLX((1.,1.),(2.,2.)) => clause 15.10
        ICHAR('AB')            => clause 15.10
        ",
    );
}

#[test]
fn domains_and_ranges() {
    expressions(
        "
        SQRT(-1.)                   => clause 15.10.1
        SQRT(-0.)                   => REAL*4 0
        LOG(0.)                     => clause 15.10.1
        DLOG10(-1D0)                => clause 15.10.1
        CLOG((0.,0.))               => clause 15.10.1
        ASIN(1.0000001)             => clause 15.10.1
        DACOS(-2D0)                 => clause 15.10.1
        ACOS(1.)                    => REAL*4 0
        ATAN2(0.,0.)                => clause 15.10.1
        MOD(1,0)                    => clause 15.10.1
        AMOD(1.,0.)                 => clause 15.10.1
        CHAR(256)                   => clause 15.10
        CHAR(-1)                    => clause 15.10
        EXP(89.)                    => clause 15.3.3
        COSH(1D3)                   => clause 15.3.3
        INT(3E9)                    => clause 15.3.3
        NINT(2147483647.5D0)        => clause 15.3.3
        SNGL(1D39)                  => clause 15.3.3
        IABS(-2147483647-1)         => clause 15.3.3
        DIM(2000000000,-2000000000) => clause 15.3.3
        ",
    );
}
