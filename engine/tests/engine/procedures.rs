//! Modules, hosts and explicit interfaces (F2018 14, 15). Each expected value is worked out from the clause.

use crate::check::programs_in;

#[track_caller]
fn programs(table: &str) {
    programs_in("f2018", "", table);
}

#[test]
fn a_procedure_sees_its_host_and_its_modules() {
    programs(
        "k = 2; call s; print *, k; contains; subroutine s; k = k+1; end subroutine => INTEGER*4 3
         k = 2; call s; print *, k; contains; subroutine s; integer k; k = 9; end subroutine => INTEGER*4 2
         k = 2; call s; print *, k; contains; subroutine s; equivalence (k, j); j = 9; end subroutine => INTEGER*4 2
         module m; integer :: n = 4; contains; subroutine s; n = 2*n; end subroutine; end; use m; call s; print *, n => INTEGER*4 8
         module m; integer :: n = 4; end; use m, only: k=>n; n = 1; print *, k, n => INTEGER*4 4 | INTEGER*4 1
         module m; integer :: n = 4; end; use m; use m, only: k=>n; n = 1; print *, k => INTEGER*4 4
         module m; integer, private :: n = 4; end; use m, only: n => clause F2018 14.2.2
         use elsewhere => unsupported: several files
         type t; end type => unsupported: derived type
         real, pointer :: p => unsupported: POINTER",
    );
}

#[test]
fn arguments_follow_their_attributes() {
    programs(
        "print *, f(5); contains; recursive integer function f(n) result(r); r = 1; if (n > 1) r = n*f(n-1); end function => INTEGER*4 120
         k = 1; call s(k); print *, k; contains; subroutine s(n); value n; n = 5; end subroutine => INTEGER*4 1
         print *, k(1), k(j=2,i=1); contains; function k(i,j); optional j; k = i; if (present(j)) k = i-j; end function => INTEGER*4 1 | INTEGER*4 -1
         call s; contains; subroutine s(j); optional j; print *, j; end subroutine => invalid: not present
         k = 1; call s(k); contains; subroutine s(n); intent(in) n; n = 2; end subroutine => invalid: INTENT(IN)
         k = 1; call s(k); print *, k; contains; subroutine s(n); intent(out) n; end subroutine => clause F2018 9.2
         call s(1.0); contains; subroutine s(n); end subroutine => invalid: REAL*4
         print *, k(l); contains; function k(m); external m; k = m(3); end function; function l(n); l = n*n; end function => INTEGER*4 9",
    );
}

#[test]
fn a_generic_name_chooses_by_type() {
    programs(
        "module m; interface g; module procedure i, r; end interface; contains; function i(k); i = 1; end function; function r(x); r = 2; end function; end; use m; print *, g(0), g(0.0) => INTEGER*4 1 | REAL*4 2.0",
    );
}

#[test]
fn arrays_go_in_and_out_of_procedures() {
    programs(
        "print *, k([1,2],10); contains; elemental function k(i,j); intent(in) i, j; k = i+j; end function => INTEGER*4 11 | INTEGER*4 12
         integer v(5:9); call s(v(9:5:-2)); contains; subroutine s(k); integer k(0:); print *, lbound(k), ubound(k); end subroutine => INTEGER*4 0 | INTEGER*4 2
         integer :: v(3) = 0; call s(v(3:1:-2)); print *, v; contains; subroutine s(k); integer k(2); k(1) = 7; end subroutine => INTEGER*4 0 | INTEGER*4 0 | INTEGER*4 7
         integer :: v(2) = [1,2]; v = k(v); print *, v; contains; function k(m); integer m(:), k(size(m)); k(1) = m(2); k(2) = m(1); end function => INTEGER*4 2 | INTEGER*4 1
         call s(2); contains; subroutine s(n); integer w(n); character(n+1) c; n2 = size(w); print *, n2, len(c); end subroutine => INTEGER*4 2 | INTEGER*4 3
         integer :: v(3) = 0; call s(v([1,2])); contains; subroutine s(k); integer k(2); k = 1; end subroutine => invalid
         integer :: v(3) = 0; call s(v(1:2),v(2:3)); contains; subroutine s(k,m); integer k(:), m(:); k = 1; print *, m; end subroutine => invalid
         integer :: v(4) = 0; call s(v(1::2),v(2::2)); contains; subroutine s(k,m); integer k(:), m(:); k = 1; print *, m; end subroutine => INTEGER*4 0 | INTEGER*4 0",
    );
}

#[test]
fn an_allocatable_is_allocated_once_at_a_time() {
    programs(
        "integer, allocatable :: v(:); allocate (v(0:1), source=3); print *, v, lbound(v) => INTEGER*4 3 | INTEGER*4 3 | INTEGER*4 0
         real, allocatable :: v(:); allocate (v(2)); deallocate (v); print *, allocated(v) => LOGICAL*4 .FALSE.
         real, allocatable :: v(:); allocate (v(2)); allocate (v(2)) => invalid: already allocated
         real, allocatable :: v(:); deallocate (v) => invalid: not allocated
         real, allocatable :: v(:), w(:); v = [1.5]; call move_alloc(v,w); print *, w, allocated(v) => REAL*4 1.5 | LOGICAL*4 .FALSE.
         call s; call s; contains; subroutine s; real, allocatable :: v(:); print *, allocated(v); v = [1]; end subroutine => LOGICAL*4 .FALSE. | LOGICAL*4 .FALSE.",
    );
}

#[test]
fn a_valid_program_that_the_engine_cannot_follow_is_not_called_invalid() {
    programs(
        "real v(2); print *, size(v+1) => unsupported: has no value
         n = 3; call s; contains; subroutine s; character(n), allocatable :: c; n = 1; c = 'a'; end subroutine => unsupported: length
         module m; intrinsic max; end; use m => unsupported: INTRINSIC
         module m; public k; end; use m; k = 1 => unsupported: PUBLIC",
    );
}
