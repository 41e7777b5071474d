//! The steps and the words together, with a test on the case in the place of a compiler.

use super::draft::Draft;
use super::traits::{self, Traits};
use super::{names, renamed, steps};
use fortsmith_engine::{Case, Dialect, Program, SourceForm};

/// The program after every step that keeps these words among its traits, and after every step that then tidies it.
fn reduced(statements: &str, needed: &[&str]) -> Draft {
    let program = Program::parse(&format!("{statements}; end"), SourceForm::Free, Dialect::F2018).unwrap();
    let mut draft = Draft::of(&Case::lifted(program)).unwrap();
    let fails = |draft: &Draft| {
        let words = Traits::of(draft).words();
        needed.iter().all(|needed| words.iter().any(|word| word.contains(needed)))
    };
    assert!(fails(&draft), "{statements} has only {:?}", Traits::of(&draft).words());
    while let Some(next) = steps::reducing(&draft, 0).concat().iter().find_map(|step| step.take(&draft).filter(fails)) {
        draft = next;
    }
    loop {
        let is_tidier =
            |new: &Draft| Traits::of(new) == Traits::of(&draft) && names::clutter(new) < names::clutter(&draft);
        let Some(next) = steps::tidying(&draft).concat().iter().find_map(|step| step.take(&draft).filter(is_tidier))
        else {
            return draft;
        };
        draft = next;
    }
}

#[test]
fn only_what_a_fault_needs_is_left() {
    const DATA: &str = "real(8) :: a(0:2,4,2) = 1.5, b(3,4) = 2.5, v(-2:6) = 0.5; real, allocatable :: h(:); \
                        logical(1) :: l(3,4) = .true.; integer :: k = 2, p(3) = [3,-1,2]; character(0) :: c(3) = ''";
    let mut wrong = Vec::new();
    for (statements, needed, cause, case) in [
        ("print *, 1+maxloc(a(:,:,2)*b,dim=k,mask=l,kind=8)", &["maxloc"][..], "minmaxloc", "MAXLOC(A)"),
        ("print *, sum(a(:,:,2)*b,k,l)", &["sum", "variable-dim"], "sum-variable-dim", "SUM(A,N)"),
        ("print *, sum(a(:,:,2)*b,k,l)", &["sum", "rank-2", "mask"], "sum-rank-2-with-mask", "SUM(A,L)"),
        ("print *, cshift(b,p,2)", &["array-shift"], "cshift-array-shift-rank-2", "CSHIFT(A,B)"),
        ("print *, spread(b,3,0)", &["spread"], "spread", "SPREAD(N,1,2)"),
        ("print *, abs(v(p))", &["section"], "section", "A(:2)"),
        ("print *, abs(v(6:-2:-3))", &["strided"], "section-strided", "A(4:2:-2)"),
        ("print *, maxval(v(3:2))", &["maxval", "no-elements"], "minmaxval-no-elements", "MAXVAL(A)"),
        ("print *, eoshift(c,1)//'x'", &["eoshift"], "eoshift", "EOSHIFT(A,N)"),
        ("print *, reshape(v,[2,2,2],order=[2,1,3])", &["reshape"], "reshape", "RESHAPE(A,[2])"),
        ("h = v(0:2)+b(:,1); print *, h, v", &["allocatable"], "assignment-allocatable", "A = B; A"),
        ("v(0:5) = 2*v(-1:4); print *, v", &["assignment", "overlap"], "assignment-overlap", "N = N; N"),
        ("print *, [real :: (v(i)+1, i=-2,6,2), 3]", &["typed"], "typed-constructor", "[INTEGER::N]"),
        (
            "where (l); b = 1; elsewhere; b = a(:,:,1); end where; print *, b",
            &["where", "with-constant"],
            "where-with-constant",
            "WHERE (L) A = 1; A",
        ),
    ] {
        let draft = reduced(&format!("{DATA}; {statements}"), needed);
        let found = (Traits::of(&draft).words().join("-"), renamed(&draft.case).summary());
        wrong.extend(((&*found.0, &*found.1) != (cause, case)).then_some(found));
    }
    assert_eq!(wrong, []);
}

#[test]
fn the_most_particular_clause_is_cited() {
    for (statements, clause) in [
        ("where (a > 0) a = cshift(a(:),1)", "F2018 16.9 CSHIFT"),
        ("where (a > 0) a = [2,3]", "F2018 10.2.3"),
        ("forall (i = 1:2) a(i) = i", "F2018 10.2.4"),
        ("a(:) = [2,3]", "F2018 10.2.1"),
        ("print *, [a(:)]", "F2018 7.8"),
        ("print *, -a(:)", "F2018 9.5.3"),
    ] {
        let source = format!("integer :: a(2) = 1; {statements}; print *, a; end");
        let case = Case::new(Program::parse(&source, SourceForm::Free, Dialect::F2018).unwrap());
        assert_eq!(traits::clause(&Draft::of(&case).unwrap()), Some(clause), "{statements}");
    }
}
