//! Source forms, constants, and statements that a case may not hold.

use crate::check::{expressions, file, programs};
use fortsmith_engine::SourceForm::{Fixed, FixedTo, Free};
use fortsmith_engine::{Dialect, Parsed};

#[test]
fn constants() {
    expressions(
        "
        1.EQ.2                          => LOGICAL*4 .FALSE.
        1.E0.EQ.2.                      => LOGICAL*4 .FALSE.
        1..EQ.1.                        => LOGICAL*4 .TRUE.
        1.eq.1.and.2.ne.3               => LOGICAL*4 .TRUE.
        1.D0                            => REAL*8 1
        1d-2                            => REAL*8 0.01
        .5E+1                           => REAL*4 5
        1 000 . 5 E 1                   => REAL*4 10005
        007                             => INTEGER*4 7
        2147483647                      => INTEGER*4 2147483647
        2147483648                      => clause 4.3
        1E39                            => clause 4.4
        1.00000005960464477539062500001 => REAL*4 1.00000011920928955078125
        'IT''S'                         => CHARACTER*4 'IT''S'
        ''''                            => CHARACTER*1 ''''
        ' a!&b '                        => CHARACTER*6 ' a!&b '
        ''                              => clause 4.8.1
        'AB                             => clause 4.8.1
        (1,-2)                          => COMPLEX*8 (1,-2)
        (+1.5, 2E1)                     => COMPLEX*8 (1.5,20)
        (X,1.)                          => clause 4.6.1
        2 * * 3                         => INTEGER*4 8
        . T R U E .                     => LOGICAL*4 .TRUE.
        ",
    );
}

#[test]
fn fixed_form() {
    let check = |body: &str, expected| file(Fixed, &format!("{body}\n      END\n"), expected);
    check("      I N T = 1 2\n      PRI NT *, IN T", "INTEGER*4 12");
    check("      DO 10 I = 1.5\n      PRINT *, DO10I", "REAL*4 1.5");
    check("      IF = 2\n      REAL X = 3\n      PRINT *, IF * REALX", "REAL*4 6");
    check("C comment\n* comment\nc comment\n\n      print *, 1", "INTEGER*4 1");
    check("      PRINT *, 1\nC between\n     &2\n     1+3", "INTEGER*4 15");
    check("      I = 1\n     0PRINT *, I", "INTEGER*4 1");
    check("   10 I = 1\n2 0   CONTINUE\n99999 PRINT *, I", "INTEGER*4 1");
    check("      PRINT *, 1\r\n     $+1\r", "INTEGER*4 2");
    check(&format!("{:72}00000010", "      PRINT *, 1"), "INTEGER*4 1");
    check(&format!("{:71}23", "      PRINT *, 1"), "INTEGER*4 12");
    // The constant holds the blanks up to column 72: it opens in column 20.
    check("      PRINT *, LEN('A\n     &B')", "INTEGER*4 53");
    check("     &PRINT *, 1", "clause 3.2.3");
    check("PRINT *, 1", "unsupported: free form");
    file(Fixed, "      PRINT *, 1\n", "clause 3.3");
}

#[test]
fn code_past_column_72_is_ignored_with_a_warning_unless_the_width_is_given() {
    let source = format!("{:72}+ 1\n      END\n", "      PRINT *, 1");
    let warnings = |form| Parsed::read(&source, form, Dialect::F77).unwrap().warnings.len();
    assert_eq!([Fixed, FixedTo(72), FixedTo(132)].map(warnings), [1, 0, 0]);
    file(Fixed, &source, "INTEGER*4 1");
    file(FixedTo(132), &source, "INTEGER*4 2");
}

#[test]
fn free_form() {
    file(Free, "program p\n! comment\nprint *, 1 + & ! why\n  2\nend program p", "INTEGER*4 3");
    file(Free, "print *, 1&\n  &2\nend", "INTEGER*4 12");
    file(Free, "print *, 'a!&\n  &b;'\nend", "CHARACTER*4 'a!b;'");
    file(Free, "10 i = 1; j = 2\nwrite (*,*) i, j\nstop\nprint *, 3\nend", "INTEGER*4 1 | INTEGER*4 2");
}

#[test]
fn other_statements_are_named() {
    programs(
        "
        READ *, X           => unsupported: READ
        OPEN (UNIT=1)       => unsupported: OPEN
        REWIND 1            => unsupported: REWIND
        WRITE (7,*) 1       => unsupported: output to a file
        X = 1.; REAL Y      => clause 3.5
        ",
    );
}
