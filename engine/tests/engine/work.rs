//! The limit on a run's operations ends an endless loop in seconds only if each statement counts for about as much as it
//! takes. Operations are counted, so nothing here is timed.

use crate::check::{programs_in, rows};
use fortsmith_engine::{Dialect, Program, Runner, SourceForm};

const TRIPS: u64 = 100;

const DECLARATIONS: &str = "
    real a(4000), b(4000), v(9); double precision d; real(16) q; logical l; integer(8) n; complex z; character(8000) c, e
    character(1000) t(8), u(8); real, allocatable :: w(:); real, parameter :: half = 0.5; integer iv(3,3)
    x = 1.5; y = 0; d = 2; q = 3; j = 2; k = 3; n = 4; l = .true.; z = 1; v = 1; iv = 1; b = 1; e = 'a'; u = 'a'";

const PROCEDURES: &str = "
    contains
    subroutine large; real own(8000); end subroutine
    subroutine automatic(m); real own(m); end subroutine
    subroutine by_value(s); character(8000), value :: s; end subroutine
    subroutine forget(s); real, intent(out) :: s(4000); end subroutine";

/// The least limit under which so many trips of the statement come to their end.
fn operations(statement: &str, trips: u64) -> u64 {
    let source = format!("{DECLARATIONS}\ndo i = 1, {trips}\n{statement}\nend do{PROCEDURES}\nend");
    let program = Program::parse(&source, SourceForm::Free, Dialect::F2018).unwrap();
    let ends_within = |limit: u64| match Runner::new(&program).limited_to(limit).run(&[], &[]) {
        Err(error) if !error.is_endless() => panic!("{statement}: {error}"),
        end => end.is_ok(),
    };
    let (mut too_few, mut enough) = (0, 1 << 24);
    while enough - too_few > 1 + enough / 4000 {
        let middle = u64::midpoint(too_few, enough);
        if ends_within(middle) { enough = middle } else { too_few = middle }
    }
    enough
}

/// Each row is `STATEMENT => LEAST..MOST`: the operations that it adds to one trip.
#[track_caller]
fn counts(trips: u64, table: &str) {
    let empty = operations("continue", trips);
    rows(table, |statement, expected| {
        let (least, most) = expected.split_once("..").unwrap();
        let count = (operations(statement, trips).saturating_sub(empty) + trips / 2) / trips;
        if (least.parse().unwrap()..=most.parse().unwrap()).contains(&count) { Ok(()) } else { Err(count.to_string()) }
    });
}

/// The speed of whole programs rests on this: any other way through the engine counts four for each.
#[test]
fn plain_arithmetic_counts_about_one_for_each_operand_and_operator() {
    counts(
        TRIPS,
        "x = y*x+half => 4..7
        x = y/1.5-y => 4..7
        x = x*y => 2..5
        d = d*0+j => 4..7
        d = -(d+y) => 4..7
        x = j => 1..3
        k = -j/2+k*1 => 7..10
        n = n-j => 2..5
        v(j) = iv(j,k) => 3..7
        l = .not.(j > k) .and. x <= y => 8..11
        k = abs(j) => 1..4
        k = max(j,1) => 2..5
        if (j < k) x = y => 3..6",
    );
}

#[test]
fn a_library_function_counts_for_more_than_an_operator() {
    counts(
        TRIPS,
        "y = sin(x) => 8..30
        y = x**j => 8..30
        y = bessel_jn(j,x) => 1000..10000
        q = sin(q) => 1000..10000
        q = q+1 => 8..30
        z = z+1 => 8..30",
    );
}

/// A string or a block of storage counts at least one for eight characters or elements, and an array operation at least
/// one for each element. None counts for more than a few times that.
#[test]
fn a_long_value_counts_by_its_size() {
    counts(
        2,
        "c = 'a' => 1000..5000
        l = e == 'a' => 1000..5000
        l = repeat('a',8000) == 'a' => 1000..5000
        l = e//e == 'a' => 6000..15000
        call by_value(e) => 5000..15000
        call large => 1000..5000
        call automatic(8000) => 1000..5000
        block; real own(8000); end block => 400..5000
        allocate (w(8000)); deallocate (w) => 1000..5000
        call forget(a) => 4000..20000
        a = b => 4000..100000
        y = sum(b) => 4000..100000
        l = any(findloc([e],e) > 0) => 5000..40000
        t = cshift(u,1) => 16000..60000
        t = [character(1000) :: ('a', m=1,8)] => 8000..20000
        forall (m=1:4000) a(m) = 0 => 4000..300000",
    );
}

#[test]
fn a_program_may_print_or_hold_only_so_much() {
    programs_in(
        "f2018",
        "",
        "logical :: l(900000) = .true.; do; print *, l; end do => unsupported: more than 2000000 values
        call s; contains; recursive subroutine s; real w(900000); call s; end subroutine => unsupported: calls under way hold
        call s; contains; recursive subroutine s; real, allocatable :: w(:); allocate (w(900000)); call s; end subroutine => unsupported: allocatable variables
        character(20000) c; c = 'a'; print *, len(trim(c//c(1:12767))) => INTEGER*4 20001
        character(20000) c; c = 'a'; print *, len(trim(c//c(1:12768))) => unsupported: longer than",
    );
}
