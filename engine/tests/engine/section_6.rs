//! The examples of section 6 of the standard, and of the textbook's account of it.

use crate::check::{expressions, programs};

#[test]
fn arithmetic_operators_and_precedence() {
    expressions(
        "
        -A**2; A=3.               => REAL*4 -9
        -(A**2); A=3.             => REAL*4 -9
        (-A)**2; A=3.             => REAL*4 9
        2**3**2                   => INTEGER*4 512
        2**(3**2)                 => INTEGER*4 512
        (2**3)**2                 => INTEGER*4 64
        2+3*4**2                  => INTEGER*4 50
        7/2*2                     => INTEGER*4 6
        2*7/2                     => INTEGER*4 7
        10-4-3                    => INTEGER*4 3
        10-4+3                    => INTEGER*4 9
        -4+3                      => INTEGER*4 -1
        +5                        => INTEGER*4 5
        +2.5D0                    => REAL*8 2.5
        -(1.,2.)                  => COMPLEX*8 (-1,-2)
        A/B/C; A=24.; B=4.; C=2.  => REAL*4 3
        X**Y**Z; X=2.; Y=3.; Z=2. => REAL*4 512
        ",
    );
}

#[test]
fn consecutive_operators() {
    expressions(
        "
        A**-B               => clause 6.1.2: A**(-B)
        A+-B                => clause 6.1.2: A+(-B)
        A*+B                => clause 6.1.2
        --A                 => clause 6.1.2
        4 / -3.0**-1        => clause 6.1.2
        A**(-B); A=2.; B=2. => REAL*4 0.25
        A+(-B); A=2.; B=3.  => REAL*4 -1
        4 / (-3.0)**(-1)    => REAL*4 -12
        ",
    );
}

#[test]
fn constant_expressions() {
    programs(
        "
        PARAMETER (I=3, J=-3, K=-3+4); PRINT *, I, J, K              => INTEGER*4 3 | INTEGER*4 -3 | INTEGER*4 1
        PARAMETER (X=5.0, Y=-5.0+1/2, N=2.5**2); PRINT *, Y, N       => REAL*4 -5 | INTEGER*4 6
        PARAMETER (N=2, M=N**N*N); PRINT *, M                        => INTEGER*4 8
        CHARACTER*(*) C; PARAMETER (C='AB'//'C'); PRINT *, C         => CHARACTER*3 'ABC'
        LOGICAL L; PARAMETER (L=1.LT.2.AND..NOT..FALSE.); PRINT *, L => LOGICAL*4 .TRUE.
        PARAMETER (X=2.**0.5)                                        => clause 6.1.3: exponent
        PARAMETER (N=ABS(-1))                                        => clause 6.1.3: function
        PARAMETER (N=M+1)                                            => clause 6.1.3: variable
        CHARACTER C; PARAMETER (C=CHAR(65))                          => clause 6.2.3
        LOGICAL L, M; PARAMETER (L=.NOT.M)                           => clause 6.4.4
        PARAMETER (N=1/0)                                            => clause 6.6
        ",
    );
}

#[test]
fn integer_division_and_negative_powers() {
    expressions(
        "
        2**(-3)    => INTEGER*4 0
        1/(2**3)   => INTEGER*4 0
        1**(-3)    => INTEGER*4 1
        (-1)**(-3) => INTEGER*4 -1
        (-1)**(-4) => INTEGER*4 1
        (-8)/3     => INTEGER*4 -2
        8/(-3)     => INTEGER*4 -2
        (-8)/(-3)  => INTEGER*4 2
        5/2        => INTEGER*4 2
        5./2.      => REAL*4 2.5
        (-2)**31   => INTEGER*4 -2147483648
        ",
    );
}

#[test]
fn type_and_value_do_not_depend_on_context() {
    expressions(
        "
        INT(X+J); X=1.5; J=2           => INTEGER*4 3
        X+J; X=1.5; J=2                => REAL*4 3.5
        A*I/J; A=3.; I=1; J=2          => REAL*4 1.5
        A*(I/J); A=3.; I=1; J=2        => REAL*4 0
        I/J/A; I=7; J=2; A=2.          => REAL*4 1.5
        1./3.+0D0                      => REAL*8 0.3333333432674407958984375
        D+R+I; D=0D0; R=1.; I=16777216 => REAL*8 16777217
        R+I+D; D=0D0; R=1.; I=16777216 => REAL*8 16777216
        A+(B-C); A=1.; B=1E10; C=1E10  => REAL*4 1
        A+B-C; A=1.; B=1E10; C=1E10    => REAL*4 0
        0.1*1D0.EQ.0.1D0               => LOGICAL*4 .FALSE.
        ",
    );
}

#[test]
fn character_expressions() {
    expressions(
        "
        'AB' // 'CDE'          => CHARACTER*5 'ABCDE'
        'AB' // 'CD' // 'EF'   => CHARACTER*6 'ABCDEF'
        ('AB' // 'CD') // 'EF' => CHARACTER*6 'ABCDEF'
        'AB' // ('CD' // 'EF') => CHARACTER*6 'ABCDEF'
        'A ' // 'B'            => CHARACTER*3 'A B'
        'A' // 1               => clause 6.2.2
        'A' + 'B'              => clause 6.1
        ",
    );
}

#[test]
fn relational_operators() {
    // Whether each operator holds for a left operand that is less than, equal to and greater than the right.
    let operators = [("LT", "TFF"), ("LE", "TTF"), ("EQ", "FTF"), ("NE", "TFT"), ("GT", "FFT"), ("GE", "FTT")];
    let operands = [(["1", "2", "3"], "2"), (["1.5", "2.", "2.5"], "2D0"), (["'A'", "'B  '", "'BA'"], "'B'")];
    for (operator, truths) in operators {
        for (lefts, right) in operands {
            for (left, truth) in lefts.into_iter().zip(truths.chars()) {
                expressions(&format!("{left} .{operator}. {right} => LOGICAL*4 {}", logical(truth)));
            }
        }
    }
}

#[test]
fn comparisons() {
    expressions(
        "
        16777217 .EQ. 16777216.  => LOGICAL*4 .TRUE.
        16777217 .EQ. 16777216D0 => LOGICAL*4 .FALSE.
        0. .EQ. -0.              => LOGICAL*4 .TRUE.
        (1.,0.) .EQ. 1           => LOGICAL*4 .TRUE.
        (1.,2.) .NE. (1.,3.)     => LOGICAL*4 .TRUE.
        (1.,2.) .LT. (1.,3.)     => clause 6.3.2
        1. .GE. (1.,3.)          => clause 6.3.2
        1D0 .EQ. (1.,0.)         => clause 6.3.3
        1 .LT. 2 .LT. 3          => clause 6.3.2
        'A' .EQ. 1               => clause 6.3
        .TRUE. .EQ. .TRUE.       => clause 6.3: .EQV.
        'A' .EQ. 'a'             => LOGICAL*4 .FALSE.
        'A'//CHAR(9) .LT. 'A'    => LOGICAL*4 .TRUE.
        ",
    );
}

#[test]
fn truth_tables() {
    expressions(".NOT. .TRUE. => LOGICAL*4 .FALSE. \n .NOT. .FALSE. => LOGICAL*4 .TRUE.");
    for (operator, column) in [("AND", "TFFF"), ("OR", "TTTF"), ("EQV", "TFFT"), ("NEQV", "FTTF")] {
        for ((left, right), truth) in "TTFF".chars().zip("TFTF".chars()).zip(column.chars()) {
            expressions(&format!("{} .{operator}. {} => LOGICAL*4 {}", logical(left), logical(right), logical(truth)));
        }
    }
}

#[test]
fn logical_precedence() {
    expressions(
        "
        A .OR. B .AND. C; A=.TRUE.; B=.TRUE.; C=.FALSE.   => LOGICAL*4 .TRUE.
        (A .OR. B) .AND. C; A=.TRUE.; B=.TRUE.; C=.FALSE. => LOGICAL*4 .FALSE.
        .NOT. .FALSE. .AND. .FALSE.                       => LOGICAL*4 .FALSE.
        .FALSE. .EQV. .FALSE. .OR. .TRUE.                 => LOGICAL*4 .FALSE.
        .TRUE. .OR. .TRUE. .NEQV. .TRUE.                  => LOGICAL*4 .FALSE.
        L .OR. A + B .GE. C; L=.FALSE.; A=1.; B=2.; C=3.  => LOGICAL*4 .TRUE.
        .NOT. 1 .GT. 2                                    => LOGICAL*4 .TRUE.
        'A' // 'B' .EQ. 'AB'                              => LOGICAL*4 .TRUE.
        .TRUE. .AND. .NOT. .TRUE.                         => LOGICAL*4 .FALSE.
        .NOT. (.NOT. .TRUE.)                              => LOGICAL*4 .TRUE.
        .NOT..NOT.L; L=.TRUE.                             => clause 6.4.2.2
        1. .AND. .TRUE.                                   => clause 6.4.2
        ",
    );
}

fn logical(letter: char) -> &'static str {
    if letter == 'T' { ".TRUE." } else { ".FALSE." }
}
