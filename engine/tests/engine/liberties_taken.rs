//! What the engine takes though a conforming compiler need not. Each must be noted, so that no compiler is accused.

use crate::check::rows;
use fortsmith_engine::{Diagnostic, Dialect, Parsed, SourceForm};

/// Checks rows of `program => none`, `program => extension: words` or `program => ambiguity: words`.
#[track_caller]
fn liberties(dialect: Dialect, form: SourceForm, table: &str) {
    rows(table, |input, expected| {
        let source: String = input.split("; ").chain(["END"]).map(|line| format!("      {line}\n")).collect();
        let noted = Parsed::read(&source, form, dialect).map_err(|error| error.to_string())?.liberties;
        let (kind, words) = expected.split_once(": ").unwrap_or((expected, ""));
        let found =
            noted.ambiguity().map(|note| ("ambiguity", note)).or(noted.extension().map(|note| ("extension", note)));
        let (found_kind, message) = found.map_or(("none", ""), |(kind, note)| (kind, Diagnostic::message(note)));
        if found_kind == kind && message.contains(words) { Ok(()) } else { Err(format!("{found_kind}: {message}")) }
    });
}

#[test]
fn what_fortran_90_allows_is_taken_in_every_dialect() {
    liberties(
        Dialect::F77,
        SourceForm::Fixed,
        "
        PROGRAM P; REAL X; DATA X /1./; PRINT *, X; STOP 12345 => none
        DATA X /1./; REAL Y                    => extension: after DATA
        F(X) = X; REAL Y                       => extension: statement function
        PARAMETER (N=1); INTEGER N             => extension: after a use
        CHARACTER C; COMMON C, X               => extension: characters
        STOP 1 + 1                             => extension: STOP
        REAL :: X                              => extension: ::
        IMPLICIT NONE                          => extension: IMPLICIT NONE
        LONGEST = 1                            => extension: 6 characters
        F(LONGEST) = 1                         => extension: 6 characters
        X = 1 ! why                            => extension: !
        END PROGRAM; SUBROUTINE S              => extension: END
        I = -2147483648                        => extension: sign
        END; SUBROUTINE S; COMMON /B/ X; SAVE /B/; END; SUBROUTINE T; COMMON /B/ X => extension: saved
        ",
    );
}

#[test]
fn what_compilers_pass_over_is_taken_in_their_dialects() {
    for dialect in [Dialect::GNU, Dialect::SUN] {
        liberties(
            dialect,
            SourceForm::Free,
            "
            COMMON /B/ X; DATA X /1./                        => extension: BLOCK DATA
            COMMON /B/ X; END; SUBROUTINE S; COMMON /B/ X, Y => extension: same size
            COMMON /SIN/ X; X = SIN(1.)                      => extension: intrinsic
            LOGICAL L; DATA L /1/                            => extension: logical
            STOP1                                            => extension: no blank
            F(X) = G(X)                                      => extension: unused statement function
            SAVE X, X                                        => extension: twice
            WRITE (*,*), 1                                   => extension: comma
            ",
        );
    }
}

#[test]
fn what_compilers_may_read_otherwise() {
    liberties(
        Dialect::F77,
        SourceForm::Free,
        "
        IMPLICIT NONE; REAL :: LONGEST; END PROGRAM; SUBROUTINE S     => none
        X = GAMMA(1.); END; FUNCTION GAMMA(X); GAMMA = X              => ambiguity: EXTERNAL
        EXTERNAL GAMMA; X = GAMMA(1.); END; FUNCTION GAMMA(X); GAMMA = X => none
        CALL FLUSH; END; SUBROUTINE FLUSH                             => ambiguity: EXTERNAL
        PRINT *, F(); END; FUNCTION F(); CALL S; F = 1; END; SUBROUTINE S; PRINT *, 1 => ambiguity: output
        END; SUBROUTINE S(X); REAL, INTENT(OUT) :: X; X = 1; Y = X    => none
        ",
    );
}
