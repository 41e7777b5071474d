//! `fortsmith port`, run as a user runs it.

use serde_json::{Value, json};
use std::path::Path;

struct Run {
    status: i32,
    out: String,
    err: String,
}

/// Runs the command in a new folder that holds these files.
fn run(files: &[(&str, &str)], arguments: &[&str]) -> Run {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap_or(Path::new("."))).unwrap();
        std::fs::write(path, text).unwrap();
    }
    let command = duct::cmd(env!("CARGO_BIN_EXE_fortsmith"), arguments).dir(folder.path());
    let output = command.stdout_capture().stderr_capture().unchecked().run().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

fn sun_to_gnu(files: &[(&str, &str)], arguments: &[&str]) -> Run {
    run(files, &[&["port", "--from", "sun", "--to", "gnu"], arguments].concat())
}

/// The differences in free-form statements separated by semicolons.
fn differences(from: &str, to: &str, statements: &str) -> Vec<Value> {
    let source = format!("{}\nEND\n", statements.replace("; ", "\n"));
    let run = run(&[("a.f90", &source)], &["port", "--from", from, "--to", to, "--json", "a.f90"]);
    assert_eq!(run.status, i32::from(!run.out.is_empty()), "{statements}: {}", run.err);
    run.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

const TYPES: &str = "INTEGER*8 K; LOGICAL L, M; DOUBLE PRECISION D; COMPLEX C, W*16; DIMENSION V(9)";

/// Checks the one difference in a statement, and that its spelling leaves none.
#[track_caller]
fn check(from: &str, to: &str, statement: &str, kind: &str, expression: &str, spelling: Option<&str>) {
    let found = differences(from, to, &format!("{TYPES}; {statement}"));
    let found: Vec<_> = found.iter().map(|one| json!([one["kind"], one["expression"], one["spelling"]])).collect();
    assert_eq!(found, [json!([kind, expression, spelling])]);
    if let Some(spelling) = spelling {
        let (before, after) = statement.rsplit_once(expression).unwrap();
        assert_eq!(differences(from, to, &format!("{TYPES}; {before}{spelling}{after}")), [] as [Value; 0]);
    }
}

#[test]
fn a_difference_has_a_place_values_and_a_spelling() {
    let source = "C     A COMMENT\n      Y = 1.0 + X**-A*Z\n      PRINT *, Y\n      END\n";
    let run = sun_to_gnu(&[("a.f", source)], &["a.f"]);
    let expected = "a.f:2:17: X**-A*Z changes grouping: X**(-(A*Z)) in sun, (X**(-A))*Z in gnu
  with X=2.0 A=1.0 Z=3.0, sun gives REAL*4 0.125 and gnu gives REAL*4 1.5
  write X**(-(A*Z))
1 difference in 1 file; 0 statements passed over, of 3
";
    assert_eq!((run.status, run.out.as_str()), (1, expected));
}

#[test]
fn json_has_one_object_for_each_place() {
    let found = differences("sun", "gnu", "INTEGER*8 K; Y = (K+0.0)*(K-1.0)");
    let expected = json!({
        "file": "a.f90", "line": 2, "column": 6, "expression": "K+0.0", "kind": "type",
        "message": "changes type: REAL*8 in sun, REAL*4 in gnu", "operands": {"K": "16777217"},
        "from": {"type": "REAL*8", "value": "16777217.0D0"}, "to": {"type": "REAL*4", "value": "16777216.0"},
        "spelling": "DBLE(K)+0.0", "help": null,
    });
    assert_eq!((found.len(), &found[0]), (2, &expected));
}

#[test]
fn from_sun_to_gnu() {
    let check = |statement, kind, expression, spelling| check("sun", "gnu", statement, kind, expression, spelling);
    check("Y = X/-A*Z", "grouping", "X/-A*Z", Some("X/(-(A*Z))"));
    check("Y = X*-A*Z", "grouping", "X*-A*Z", Some("X*(-(A*Z))"));
    check("Y = F(X)**-V(I)*K", "grouping", "F(X)**-V(I)*K", Some("F(X)**(-(DBLE(V(I))*K))"));
    check("C = D+C", "type", "D+C", Some("CMPLX(D)+C"));
    check("Y = REAL(W)", "type", "REAL(W)", Some("REAL(DBLE(W))"));
    check("L = K.GT.X", "type", "K.GT.X", Some("DBLE(K).GT.X"));
    check("L = K.EQ.1E10", "type", "K.EQ.1E10", Some("DBLE(K).EQ.1E10"));
    check("I = I*-J*NF(K+X)", "type", "K+X", Some("DBLE(K)+X"));
    check("Y = HUGE(X)*CEILING(K+X)", "type", "K+X", Some("DBLE(K)+X"));
    check("L = M .AND. L.EQ.M", "rejected", "L.EQ.M", Some("(L.EQV.M)"));
    check("I = 'AB'", "rejected", "'AB'", Some("2HAB"));
    check("L = Y", "rejected", "Y", Some("ABS(DBLE(Y)).GE.1"));
    check("I = L+1", "rejected", "L+1", None);
    check("Y = L", "rejected", "L", None);
    check("IF (I.AND.J) STOP", "rejected", "I.AND.J", None);
    check("DO I = 1, L", "rejected", "L", None);
    check("Y = QREAL(X)", "rejected", "QREAL(X)", None);
}

#[test]
fn between_other_dialects() {
    check("gnu", "sun", "Y = X**-A*Z", "grouping", "X**-A*Z", Some("X**(-A)*Z"));
    check("gnu", "sun", "Y = K+X", "type", "K+X", Some("REAL(K)+X"));
    check("gnu", "sun", "L = I == J", "rejected", "I == J", Some("I.EQ.J"));
    check("sun", "f77", "L = L.XOR.M", "rejected", "L.XOR.M", Some("L.NEQV.M"));
    check("sun", "f77", "I = K+1", "rejected", "K+1", None);
    check("sun -r8", "gnu", "Y = X+1.0", "type", "X+1.0", None);
    check("sun -xtypemap=real:64", "gnu", "D = D*0.1", "type", "0.1", Some("0.1D0"));
    assert!(differences("sun -r8", "gnu -fdefault-real-8 -fdefault-integer-8", "Y = X*0.1+I").is_empty());
}

#[test]
fn every_kind_of_statement_is_looked_at() {
    let statements = [
        "PARAMETER (N=1, P=2.**-1*3.)",
        "F(U) = U**-A*Z",
        "V(I/-J*N) = 0",
        "IF (X**-A*Z .GT. 0) THEN",
        "ELSE IF (X**-A*Z .GT. 0) THEN",
        "IF (X**-A*Z) 1, 2, 3",
        "IF (I == J) Y = X**-A*Z",
        "IF (L) CALL S(*10, 4HTEXT, V, V(1:2), X**-A*Z)",
        "DO 10, I = 1, 9, I/-J*N",
        "OUTER: DO WHILE (X**-A*Z .GT. 0)",
    ];
    for statement in statements {
        assert_eq!(differences("sun", "gnu", &format!("{TYPES}; {statement}")).len(), 1, "{statement}");
    }
}

#[test]
fn declarations_are_read_in_each_unit() {
    let units = [
        "SUBROUTINE S(K, *, G); EXTERNAL G; INTEGER*8 K; ENTRY T(X); CALL U(G, K+X)",
        "INTEGER*8 FUNCTION K(X); Y = K+X",
        "IMPLICIT INTEGER*8 (K); REAL X(N, 999999999); EQUIVALENCE (A, B); DATA (B(I), I=1,3)/3*0./; Y = K+X(1,1)",
        "INTEGER*8 J(99999999)/99999999*0/, K; COMMON /B/ K; Y = K+X",
        "BLOCK DATA; INTEGER*8 J; END; INTEGER*8 K; Y = J+X; Y = K+X",
        "INTEGER*8 K; STRUCTURE /S/; INTEGER*8 J; END STRUCTURE; Y = J+X; Y = K+X",
        "INTEGER*8 K; EXTERNAL SUM; Y = K+SUM(X)",
    ];
    for unit in units {
        assert_eq!(differences("sun", "gnu", unit).len(), 1, "{unit}");
    }
}

#[test]
fn what_changes_no_value_or_rests_on_a_guess_is_no_alarm() {
    let units = [
        "I = I*-J*N; Y = X*-A; Y = X*-2.0*Z; Y = X+-A*Z; Y = X**-A+Z",
        "INTEGER*8 K; IF (K.GT.0.0) STOP",
        "LOGICAL L; I = L; L = I",
        "LOGICAL L; IF (L+1 == 2) STOP",
        "INTEGER*8 K; K = K+HUGE(K); K = K+CEILING(X); K = K+SIZE(V)",
        "INTEGER*8 K; INTRINSIC ODD; K = K+ODD(K)",
        "USE M; INTEGER*8 K; K = K+X",
        "INTEGER*8 K; INTEGER(WP) A, X; K = K+X; K = K+A",
        "INTEGER*8 K; POINTER (P, B); K = K+P",
        "INTEGER*8 K; STATIC INTEGER X; K = K+X",
        "INTEGER*8 K; PARAMETER X=1; K = K+X",
        "INTEGER*8 K; IMPLICIT INTEGER(WP) (X); K = K+X",
        "INTEGER X; CONTAINS; SUBROUTINE S; END; SUBROUTINE T; INTEGER*8 K; K = K+X; END",
        "INTERFACE; SUBROUTINE S(K); INTEGER*8 K; END; END INTERFACE; REAL X; Y = K+X",
        "INTEGER*8 K; X = 1; BLOCK; INTEGER X; K = K+X; END BLOCK",
        "#include \"types.h\"; INTEGER*8 K; K = K+X",
    ];
    for unit in units {
        assert_eq!(differences("sun", "gnu", unit), [] as [Value; 0], "{unit}");
    }
}

#[test]
fn include_is_followed_and_its_places_name_it() {
    let unit = "      INCLUDE 'inc/first.h'\n      Y = K+X\n      END\n";
    let files = [
        ("src/a.f", &*unit.repeat(2)),
        ("src/inc/first.h", "      INCLUDE 'second.h'\n      INCLUDE 'third.h'\n"),
        ("src/inc/second.h", "\n      PARAMETER (P=2.**-1*3.)\n"),
        ("lib/third.h", "      INTEGER*8 K\n"),
    ];
    let run = sun_to_gnu(&files, &["-I", "lib", "src/a.f"]);
    let places: Vec<_> = run.out.lines().filter_map(|line| line.split_once(": ")).map(|line| line.0).collect();
    assert_eq!(places.iter().filter(|place| place.starts_with("src")).count(), 3);
    assert!(run.out.starts_with("src/inc/second.h:2:20: ") && run.out.contains("\nsrc/a.f:5:11: "), "{}", run.out);
    let run = sun_to_gnu(&files, &["src/a.f"]);
    assert_eq!(run.status, 2);
    assert!(run.err.contains("src/inc/first.h:2:7: cannot find the INCLUDE file 'third.h'"), "{}", run.err);
}

#[test]
fn a_cycle_of_includes_is_an_error() {
    let files = [("a.f", "      INCLUDE 'b.h'\n"), ("b.h", "      INCLUDE './a.f'\n")];
    let run = sun_to_gnu(&files, &["a.f"]);
    assert_eq!((run.status, run.err.as_str()), (2, "error: b.h:1:7: a.f includes itself: a.f -> b.h -> a.f\n"));
}

#[test]
fn unreadable_input_does_not_cost_the_other_files() {
    let files = [("free.f", "y = x**-a*z\nend\n"), ("good.f", "      Y = X**-A*Z\n    1 FORMAT(1X5HDON'T)\n")];
    let run = sun_to_gnu(&files, &["missing.f", "free.f", "good.f"]);
    assert_eq!((run.status, run.err.matches("error: ").count()), (2, 2));
    assert!(run.out.starts_with("good.f:1:11: "));
    assert_eq!(sun_to_gnu(&files, &["--form", "free", "free.f"]).status, 1);
}

#[test]
fn code_past_the_last_column_is_not_guessed_at() {
    let source = format!("      Y = {:>62}*Z + 1.0\n      END\n", "X**-A");
    let run = sun_to_gnu(&[("a.f", &source)], &["a.f"]);
    assert!(run.status == 0 && run.err.contains("--columns 132"), "{}", run.err);
    assert_eq!(sun_to_gnu(&[("a.f", &source)], &["--columns", "132", "a.f"]).status, 1);
}

#[test]
fn broken_statements_are_passed_over() {
    let statements = "IF (; IF (); IF ()X; CALL; CALL S(; CALL S(,); DO; DO I=; DO WHILE(; PARAMETER (; PARAMETER (A; \
        REAL X/; X=; =; ); A:; END IF; IMPLICIT; INTEGER*; TYPE; Y = é; V(=1; ELSE IF (";
    assert!(differences("sun", "gnu", statements).is_empty());
    let deep = format!("INTEGER*8 K; L = {}K.GT.0.0{}", "(".repeat(100), ")".repeat(100));
    assert_eq!(differences("sun", "gnu", &deep).len(), 0);
}
