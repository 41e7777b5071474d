//! The examples and tables on arithmetic in Sun's FORTRAN 77 Language Reference.

use crate::check::{expressions_in, programs_in};

/// The rank table. Each type stands with its rank and the type that it has in arithmetic.
const RANKS: [(&str, u8, &str); 14] = [
    ("BYTE", 1, "INTEGER*1"),
    ("LOGICAL*1", 1, "INTEGER*1"),
    ("LOGICAL*2", 2, "INTEGER*2"),
    ("LOGICAL*4", 3, "INTEGER*4"),
    ("INTEGER*2", 4, "INTEGER*2"),
    ("INTEGER*4", 5, "INTEGER*4"),
    ("INTEGER*8", 6, "INTEGER*8"),
    ("LOGICAL*8", 6, "INTEGER*8"),
    ("REAL*4", 6, "REAL*4"),
    ("REAL*8", 7, "REAL*8"),
    ("REAL*16", 8, "REAL*16"),
    ("COMPLEX*8", 9, "COMPLEX*8"),
    ("COMPLEX*16", 10, "COMPLEX*16"),
    ("COMPLEX*32", 11, "COMPLEX*32"),
];

#[test]
fn every_pair_of_types_under_addition() {
    let one = |ty: &str| if ty.starts_with("LOGICAL") { ".TRUE." } else { "1" };
    let mut table = String::new();
    for (left, left_rank, left_number) in RANKS {
        for (right, right_rank, right_number) in RANKS {
            let ty = match (left_number, right_number) {
                ("INTEGER*8", "REAL*4") | ("REAL*4", "INTEGER*8") => "REAL*8",
                _ if left_rank > right_rank => left_number,
                _ => right_number,
            };
            let two = if ty.starts_with("COMPLEX") { "(2,0)" } else { "2" };
            table += &format!("A+B; {left} A={}; {right} B={} => {ty} {two}\n", one(left), one(right));
        }
    }
    expressions_in("sun", &table);
}

#[test]
fn operators_and_precedence() {
    expressions_in(
        "sun",
        "
        A**Z; A=6.; Z=2.              => REAL*4 36
        A/Z; A=6.; Z=2.               => REAL*4 3
        A*Z; A=6.; Z=2.               => REAL*4 12
        A-Z; A=6.; Z=2.               => REAL*4 4
        A+Z; A=6.; Z=2.               => REAL*4 8
        -Z; Z=2.                      => REAL*4 -2
        +Z; Z=2.                      => REAL*4 2
        1+2*3**2-8/4/2                => INTEGER*4 18
        F**S**Z; F=2.; S=3.; Z=2.     => REAL*4 512
        X**-A*Z; X=2.; A=1.; Z=3.     => REAL*4 0.125
        X**(-(A*Z)); X=2.; A=1.; Z=3. => REAL*4 0.125
        X**-A+Z; X=2.; A=1.; Z=3.     => REAL*4 3.5
        2+-3*4                        => INTEGER*4 -10
        ",
    );
}

#[test]
fn mixed_mode() {
    expressions_in(
        "sun",
        "
        R*I; R=1.5; I=3             => REAL*4 4.5
        R+I; R=1.5; I=3             => REAL*4 4.5
        2/3 + 3/4                   => INTEGER*4 0
        (2/3)*4.0                   => REAL*4 0
        K+0.0; INTEGER*8 K=16777217 => REAL*8 16777217
        0.1+0D0                     => REAL*8 0.100000001490116119384765625
        2*(1.,2.)                   => COMPLEX*8 (2,4)
        0.1D0+(0.,1.)               => COMPLEX*8 (0.1,1)
        L+1; L=.TRUE.               => INTEGER*4 2
        L*2.5; L=.FALSE.            => REAL*4 0
        -L; L=.TRUE.                => INTEGER*4 -1
        I+I; INTEGER*2 I=20000      => clause 6.6: overflow
        ",
    );
}

#[test]
fn logical_operators_work_bit_by_bit_on_integers() {
    expressions_in(
        "sun",
        "
        12 .AND. 10                     => INTEGER*4 8
        12 .OR. 10                      => INTEGER*4 14
        12 .XOR. 10                     => INTEGER*4 6
        12 .NEQV. 10                    => INTEGER*4 6
        12 .EQV. 10                     => INTEGER*4 -7
        .NOT. 12                        => INTEGER*4 -13
        .TRUE. .OR. 6                   => INTEGER*4 7
        .TRUE. .XOR. .TRUE. .OR. .TRUE. => LOGICAL*4 .FALSE.
        1. .AND. 1                      => clause 6.4.2
        ",
    );
}

/// 'W' is stored as the bytes 57 20, which read as 8279 with the low byte first.
#[test]
fn the_example_that_mixes_integer_and_logical() {
    let program = "COMPLEX C1 / ( 1.0, 2.0 ) /; INTEGER*2 I1, I2, I3; LOGICAL L1, L2, L3, L4, L5; REAL R1 / 1.0 /; \
        DATA I1 / 8 /, I2 / 'W' /, I3 / 0 /; DATA L1/.TRUE./, L2/.TRUE./, L3/.TRUE./, L4/.TRUE./, L5/.TRUE./; \
        L1 = L1 + 1; I2 = .NOT. I2; L2 = I1 .AND. I3; L3 = I1 .OR. I2; L4 = L4 + C1; L5 = L5 + R1; \
        PRINT *, I2, L2, L1 .AND. L3 .AND. L4 .AND. L5";
    programs_in("sun", "", &format!("{program} => INTEGER*2 -8280 | LOGICAL*4 .FALSE. | LOGICAL*4 .TRUE."));
}

/// The manual leaves R1, L1 and L2 undefined, and QP is REAL by its first letter.
#[test]
fn the_example_of_arithmetic_assignment() {
    let program = "INTEGER I2*2, J2*2, I4*4; LOGICAL L1, L2; REAL R4*4, R16*16; DOUBLE PRECISION DP; \
        COMPLEX C8, C16*16; DATA R1, L1, L2 /1., .TRUE., .FALSE./; \
        J2 = 29002; I2 = J2; I4 = (I2 * 2) + 1; DP = 6.4D0; QP = 9.8Q1; R4 = DP; R16 = QP; PRINT *, R4; \
        C8 = R1; C8 = ( 3.0, 5.0 ); I2 = C8; C16 = C8; C8 = L1; R4 = L2; PRINT *, I4, R16, I2, C16, C8, R4";
    let expected =
        "REAL*4 6.4 | INTEGER*4 58005 | REAL*16 98 | INTEGER*2 3 | COMPLEX*16 (3,5) | COMPLEX*8 (1,0) | REAL*4 0";
    programs_in("sun", "", &format!("{program} => {expected}"));
}

#[test]
fn the_assignment_table() {
    programs_in(
        "sun",
        "",
        "
        INTEGER*2 V; V = -2.9; PRINT *, V                    => INTEGER*2 -2
        INTEGER*4 V; V = 2.9Q0; PRINT *, V                   => INTEGER*4 2
        INTEGER*8 V; V = 1D15; PRINT *, V                    => INTEGER*8 1000000000000000
        REAL V; V = 0.1Q0; PRINT *, V                        => REAL*4 0.1
        REAL*8 V; V = 0.1Q0; PRINT *, V                      => REAL*8 0.1
        DOUBLE PRECISION V; V = (0.1D0,1D0); PRINT *, V      => REAL*8 0.1
        REAL*16 V; V = 0.1; PRINT *, V, QREAL(3)             => REAL*16 0.100000001490116119384765625 | REAL*16 3
        COMPLEX*8 V; V = (0.1D0,0.2D0); PRINT *, V           => COMPLEX*8 (0.1,0.2)
        DOUBLE COMPLEX V; V = 0.1D0; PRINT *, V, DCMPLX(1,2) => COMPLEX*16 (0.1,0) | COMPLEX*16 (1,2)
        COMPLEX*32 V; V = 0.1Q0; PRINT *, V, QCMPLX(1,2)     => COMPLEX*32 (0.1,0) | COMPLEX*32 (1,2)
        BYTE V; V = 128                                      => clause 15.3.3
        I = 1 .LT. 2; PRINT *, I                             => INTEGER*4 1
        ",
    );
}

#[test]
fn characters_are_assigned_to_numbers_unconverted() {
    programs_in(
        "sun",
        "",
        r#"
        I = 4HABCD; PRINT *, I => INTEGER*4 1145258561
        I = 'ABCD'; PRINT *, I => INTEGER*4 1145258561
        I = "AB"; PRINT *, I   => INTEGER*4 538985025
        X = 'ABCD'; PRINT *, X => REAL*4 781.03521728515625
        "#,
    );
}

#[test]
fn options_set_the_default_sizes() {
    for (options, [integer, real, double, complex]) in [
        ("", [4, 4, 8, 8]),
        ("-i2", [2, 4, 8, 8]),
        ("-r8", [8, 8, 16, 16]),
        ("-dbl", [8, 8, 16, 16]),
        ("-xtypemap=real:64,double:64,integer:64", [8, 8, 8, 16]),
        ("-xtypemap=real:64,double:128,integer:mixed", [4, 8, 16, 16]),
    ] {
        let table = format!(
            "1 => INTEGER*{integer} 1 \n .TRUE. => LOGICAL*{integer} .TRUE. \n 0.1 => REAL*{real} 0.1
             0.1D0 => REAL*{double} 0.1 \n (0.1,1) => COMPLEX*{complex} (0.1,1)"
        );
        expressions_in(&format!("sun {options}"), &table);
    }
}
