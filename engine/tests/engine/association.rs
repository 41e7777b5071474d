//! What a dummy argument, an associate name or a local variable stands for, and for how long (F2018 11.1, 15.5.2, 19.5).
//! Each expected value is worked out from the clause.

use crate::check::{integers, programs};

#[test]
fn an_elemental_procedure_is_called_for_each_element() {
    let add = "elemental subroutine add(k,m,n); intent(inout) k; intent(in) m, n; optional n; k=k+m; if (present(n)) k=k*n; end subroutine";
    let difference = "elemental function less(i,j); intent(in) i, j; less=i-j; end function";
    let twice =
        "elemental function twice(c); character(2), intent(in) :: c; character(4) twice; twice=c//c; end function";
    integers(&format!(
        "integer :: v(3)=[1,2,3]; call add(v,10); print *, v; contains; {add} => 11 12 13
        integer :: v(3)=[1,2,3]; call add(v(3:1:-2),[10,20],2); print *, v; contains; {add} => 42 2 26
        integer :: v(2,2)=0; call add(v,reshape([1,2,3,4],[2,2])); print *, v; contains; {add} => 1 2 3 4
        integer :: v(2,3)=0; call add(v(:,1:3:2),reshape([1,2,3,4],[2,2])); print *, v; contains; {add} => 1 2 0 0 3 4
        k=1; call add(k,2); print *, k; contains; {add} => 3
        integer :: v(2)=1; call add(v(1:0),2); print *, v; contains; {add} => 1 1
        integer :: v(3)=0; n=2; call add(v,v(1:n)+1); contains; {add} => clause F2018 15.8
        integer :: v(2)=[5,7], w(2)=[1,2]; print *, less(v,w), less(v+1,w(2)), less(9,less(v,1)); contains; {difference} => 4 5 4 6 5 3
        print *, twice(['ab','cd']); contains; {twice} => CHARACTER*4 'abab' | CHARACTER*4 'cdcd'
        character(2) c(0); print *, len(twice(c)//c), len(adjustl(c)), len(merge(c,'xy',.true.)); contains; {twice} => 6 2 2"
    ));
}

#[test]
fn an_element_gives_the_rest_of_its_array_and_a_section_only_itself() {
    let fill = "subroutine fill(k); integer k(2); k=[8,9]; end subroutine";
    integers(&format!(
        "integer :: v(3)=0; call fill(v(2)); print *, v; contains; {fill} => 0 8 9
        integer :: v(3)=0; call fill(v(3)); contains; {fill} => invalid
        integer :: v(3)=0; n=1; call fill(v(1:n)); contains; {fill} => invalid
        integer :: v(2,3)=0; call fill(v(2,1:3:2)); print *, v; contains; {fill} => 0 8 0 0 0 9
        integer :: v(5)=0; call s(v(1:5:2)); print *, v; contains; subroutine s(k); integer k(:); k=[1,2,3]; end subroutine => 1 0 2 0 3
        integer :: v(3,3)=0; call s(v(1:3:2,3:1:-2)); print *, v; contains; subroutine s(k); integer k(4); k=[1,2,3,4]; end subroutine => 3 0 4 0 0 0 1 0 2"
    ));
}

#[test]
fn strings_keep_their_length_through_a_copy() {
    integers(
        "call s(['ab','cd','ef']); contains; subroutine s(c); character(*) c(3); print *, c(3), c(2); end subroutine => CHARACTER*2 'ef' | CHARACTER*2 'cd'
        character(2) :: v(3)=['ab','cd','ef']; call s(v(::2)); print *, v; contains; subroutine s(c); character(2) c(2); c=c(2:1:-1); end subroutine => CHARACTER*2 'ef' | CHARACTER*2 'cd' | CHARACTER*2 'ab'
        character(3) :: v='abc'; call s(v); print *, v; contains; subroutine s(c); character(3), value :: c; c(1:1)='x'; print *, c; end subroutine => CHARACTER*3 'xbc' | CHARACTER*3 'abc'
        character(3) :: v(2)=['abc','def']; call s(v); contains; subroutine s(c); character(2) c(3); print *, c(2:3); end subroutine => CHARACTER*2 'cd' | CHARACTER*2 'ef'
        character(3), parameter :: v(3)=['abc','def','ghi']; i=1; print *, v(i), v(i+2) => CHARACTER*3 'abc' | CHARACTER*3 'ghi'
        call s(2); contains; subroutine s(n); intent(in) n; character(n+1), allocatable :: c; c='abcd'; print *, c; end subroutine => CHARACTER*3 'abc'
        call s('ab'); contains; subroutine s(d); character(*) d; character(len(d)), allocatable :: c; c='xyz'; print *, c; end subroutine => CHARACTER*2 'xy'
        character(:), allocatable :: d; d='ab'; call s; contains; subroutine s; character(len(d)), allocatable :: c; c='x'; end subroutine => unsupported: length
        character(:), allocatable :: c; character(3), allocatable :: d; character(4) e(2); c='ab'; print *, len(c), len(d), len(e), len((e(1)//c)) => 2 3 4 6
        character(:), allocatable :: c; print *, len(c) => clause F2018 9.7.1.3",
    );
}

#[test]
fn a_part_of_a_complex_is_passed_by_itself() {
    let set = "subroutine set(x); x=x+10; end subroutine";
    let forget = "subroutine forget(x); intent(out) x; end subroutine";
    let swap = "subroutine swap(x); real x(2); x=x(2:1:-1); end subroutine";
    let shared = "complex z; real p(2); equivalence (z,p); p=[1,2]";
    integers(&format!(
        "complex :: z=(1,2); call set(z%im); print *, z; contains; {set} => COMPLEX*8 (1,12)
        complex :: z=(1,2); call set(z%re); print *, z; contains; {set} => COMPLEX*8 (11,2)
        complex :: z=(1,2); call forget(z%re); print *, z%im; contains; {forget} => REAL*4 2
        complex :: z=(1,2); call forget(z%im); print *, z%re; contains; {forget} => REAL*4 1
        complex :: z=(1,2); call forget(z%re); print *, z%re; contains; {forget} => clause F2018 9.2
        complex :: z(2)=[(1,2),(3,4)]; call swap(z%im); print *, z; contains; {swap} => COMPLEX*8 (1,4) | COMPLEX*8 (3,2)
        complex z(2); z%im=[1,2]; call s(z%re); print *, z%im, z(2); contains; subroutine s(x); real x(2); x(2)=5; end subroutine => REAL*4 1 | REAL*4 2 | COMPLEX*8 (5,2)
        complex :: z(2)=[(1,2),(3,4)]; associate (y=>z%im); y(2)=y(1)+5; end associate; print *, z(2) => COMPLEX*8 (3,7)
        complex :: z=(1,2); call s(z%re,z%im); print *, z; contains; subroutine s(x,y); x=y; end subroutine => COMPLEX*8 (2,2)
        {shared}; z%im=z%re+5; print *, p => REAL*4 1 | REAL*4 6
        {shared}; call set(z%im); print *, p; contains; {set} => REAL*4 1 | REAL*4 12
        {shared}; call forget(z%im); print *, p(1); contains; {forget} => REAL*4 1
        real p(4), q; equivalence (p,q); p=[1,2,3,4]; call swap(p(1:3:2)); print *, q, p(3); contains; {swap} => REAL*4 3 | REAL*4 1
        real p(3), q; equivalence (p,q); p=[1,2,3]; call swap(p); print *, q, p(2); contains; {swap} => REAL*4 2 | REAL*4 1"
    ));
}

#[test]
fn an_allocatable_argument_comes_back_as_the_procedure_left_it() {
    let grow = "subroutine grow(k); integer, allocatable :: k(:); k=[1,2,3]; end subroutine";
    let clear = "subroutine clear(k); integer, allocatable, intent(out) :: k(:); end subroutine";
    let count =
        "function number(k); integer, optional :: k(:); number=-1; if (present(k)) number=size(k); end function";
    integers(&format!(
        "integer, allocatable :: v(:); call grow(v); print *, v; contains; {grow} => 1 2 3
        integer, allocatable :: v(:); v=[7]; call grow(v); print *, v; contains; {grow} => 1 2 3
        integer, allocatable :: v(:); v=[7]; call clear(v); print *, allocated(v); contains; {clear} => LOGICAL*4 .FALSE.
        integer, allocatable :: v(:); call clear(v); print *, allocated(v); contains; {clear} => LOGICAL*4 .FALSE.
        integer, allocatable :: v(:); print *, number(v); v=[1,2]; print *, number(v), number(); contains; {count} => -1 2 -1
        integer, allocatable :: v(:); call s(v); contains; subroutine s(k); integer k(:); end subroutine => invalid: not allocated
        call s; contains; subroutine s(k); optional k; call t(k); end subroutine; subroutine t(m); end subroutine => invalid: not present
        integer, allocatable :: v(:); v=[1,2,3]; call s(v); print *, lbound(v), size(v); contains; subroutine s(k); integer k(5:6); end subroutine => 1 3
        integer, allocatable :: v(:); v=[1,2]; call s(v); print *, v; contains; subroutine s(k); integer, intent(out) :: k(2); end subroutine => clause F2018 9.2
        integer :: v(2)=[1,2]; call s(v); print *, v(2); contains; subroutine s(k); integer, intent(out) :: k(*); k(1)=5; end subroutine => 2"
    ));
}

#[test]
fn allocation_takes_bounds_from_the_statement_or_from_its_model() {
    integers(
        "integer, allocatable :: v(:,:); allocate (v(2:3,0:4)); print *, lbound(v), ubound(v) => 2 0 3 4
        integer :: w(4:5)=[7,8]; integer, allocatable :: v(:); allocate (v, source=w); print *, lbound(v), v => 4 7 8
        integer w(4:5); integer, allocatable :: v(:); allocate (v, mold=w); print *, lbound(v), size(v) => 4 2
        integer :: w(2)=1; integer, allocatable :: v(:); allocate (v, mold=w); print *, v => clause F2018 9.2
        integer, allocatable :: v(:), w(:); v=[1,2]; w=[3,4,5]; v=[v,6]; deallocate (w); w=[7,8,9]; print *, v, w => 1 2 6 7 8 9
        integer, allocatable :: v(:); v=[1,2]; deallocate (v); allocate (v(2)); print *, v => clause F2018 9.2
        integer, allocatable :: v(:); do i=1,20; allocate (v(500000)); deallocate (v); end do; print *, i => 21
        integer, allocatable :: v(:); v=[1]; call move_alloc(v,v) => clause F2018 16.9 MOVE_ALLOC
        character(:), allocatable :: c; character(3), allocatable :: d; c='ab'; call move_alloc(c,d) => invalid
        character(:), allocatable :: c(:); c=['ab','cd']; where (c=='ab') c='xy'; print *, c => CHARACTER*2 'xy' | CHARACTER*2 'cd'
        character(:), allocatable :: c(:); c=['ab','cd']; where (c=='ab') c='x' => unsupported: may allocate
        character(2), allocatable :: c(:); c=['ab','cd']; where (c=='ab') c='x'; print *, c(1) => CHARACTER*2 'x '
        integer, allocatable :: v(:); v=[1]; forall (i=1:1) v=[i,i] => unsupported: may allocate",
    );
}

#[test]
fn each_call_of_a_recursive_procedure_has_its_own_variables_but_shares_what_is_saved() {
    integers(
        "k=0; call s(2); contains; recursive subroutine s(n); integer w(2), m; w=[n,2*n]; m=-n; if (n>0) call s(n-1); print *, w, m; end subroutine => 0 0 0 1 2 -1 2 4 -2
        call s(1); contains; recursive subroutine s(n); character(2) c, d; c=achar(65+n)//'x'; d='yz'; if (n>0) call s(n-1); print *, c//d; end subroutine => CHARACTER*4 'Axyz' | CHARACTER*4 'Bxyz'
        call s(1); contains; recursive subroutine s(n); if (n==1) m=1; if (n==0) print *, m; if (n>0) call s(n-1); end subroutine => clause F2018 9.2
        call s(1); contains; recursive subroutine s(n); integer, allocatable :: v(:); print *, count([allocated(v)]); v=[n+5]; if (n>0) call s(n-1); print *, v; end subroutine => 0 0 5 6
        call s(1); contains; recursive subroutine s(n); integer, allocatable, save :: v(:); if (n>0) call s(n-1); if (n==0) v=[4]; print *, v; end subroutine => 4 4
        call s(2); contains; recursive subroutine s(n); integer :: m=0; m=m+1; if (n>0) call s(n-1); print *, m; end subroutine => 3 3 3
        call s; call s; contains; subroutine s; integer, allocatable, save :: v(:); print *, count([allocated(v)]); v=[1]; end subroutine => 0 1
        call s(1); call s(0); contains; subroutine s(n); if (n==1) m=1; print *, m; end subroutine => clause F2018 9.2
        call s(1); end; recursive subroutine s(n); call t(u); contains; subroutine u; end subroutine; end; subroutine t(p); external p; call p => unsupported: recursive",
    );
}

#[test]
fn a_dummy_procedure_stands_for_the_one_that_was_passed() {
    let units =
        "end; subroutine one; print *, 1; end; subroutine two; print *, 2; end; subroutine t(p,q); external p, q";
    integers(&format!(
        "external one, two; call t(one,two); {units}; call q; call p; call one => 2 1 1
        external f; print *, k(f); end; function k(m); external m; k=m(); end; function f(); f=1 => invalid: type
        external s; call t(s); end; subroutine t(p); integer v(2); call p(v); end; subroutine s(k) => invalid"
    ));
}

#[test]
fn a_block_keeps_only_what_is_saved() {
    integers(
        "do i=1,2; block; integer :: k=5; k=k+1; print *, k; end block; end do => 6 7
        do i=1,2; block; integer, save :: k; if (i==1) k=5; print *, k; end block; end do => 5 5
        do i=1,2; block; integer, allocatable :: v(:); print *, count([allocated(v)]); v=[1]; end block; end do => 0 0
        do i=1,2; block; integer, allocatable, save :: v(:); print *, count([allocated(v)]); v=[1]; end block; end do => 0 1
        do i=1,2; block; integer w(i); w=i; print *, w; end block; end do => 1 2 2
        print *, k(2)+k(3); contains; function k(n); block; integer w(n); w=n; k=sum(w); end block; end function => 13",
    );
}

#[test]
fn the_trips_of_a_do_concurrent_share_nothing_that_one_defines() {
    integers(
        "integer v(2); do concurrent (i=1:2); k=5*i; v(i)=k; end do; print *, v => 5 10
        integer v(2); do concurrent (i=1:2); k=5*i; v(i)=k; end do; print *, k => clause F2018 9.2
        do concurrent (i=1:2); if (i==2) then; k=1; k=k+1; end if; end do; print *, k => 2
        do concurrent (i=1:2); k=1; k=2; end do; print *, k => clause F2018 9.2
        integer :: v(2)=[1,2]; do concurrent (i=1:2); v(i)=v(i)*3; end do; print *, v => 3 6
        integer :: v(3)=1; do concurrent (i=1:2); v(i)=v(i+1); end do => clause F2018 11.1.7.5
        integer :: v(3)=1; do concurrent (i=1:2); v(i+1)=v(i); end do => clause F2018 11.1.7.5
        integer v(2); k=3; do concurrent (i=1:2) local_init(k); k=k+i; v(i)=k; end do; print *, v, k => 4 5 3
        integer v(2); k=3; do concurrent (i=1:2) local(k); v(i)=k; end do => clause F2018 9.2",
    );
}

#[test]
fn storage_that_has_two_names_may_not_be_defined() {
    let pass_on = "subroutine s(k,m); integer k(:), m; call t(k); end subroutine; subroutine t(n); integer n(3)";
    let strings =
        "subroutine s(k,m); character(2) k(:), m; call t(k); end subroutine; subroutine t(n); character(2) n(3)";
    integers(&format!(
        "integer :: v(5)=0; call s(v(::2),v(3)); contains; {pass_on}; n(2)=1; end subroutine => invalid: shares
        integer :: v(5)=0; call s(v(::2),v(3)); print *, v; contains; {pass_on}; n(1)=1; n(3)=2; end subroutine => 1 0 0 0 2
        integer :: v(5)=0; call s(v(::2),v(2)); print *, v; contains; {pass_on}; n=1; end subroutine => 1 0 1 0 1
        character(2) :: v(5)='ab'; call s(v(::2),v(5)); contains; {strings}; n(3)(2:2)='x'; end subroutine => invalid: shares
        character(2) :: v(5)='ab'; call s(v(::2),v(3)); print *, v(5); contains; {strings}; n(1)='xy'; n(3)='xy'; end subroutine => CHARACTER*2 'xy'
        integer :: v(5)=0; call s(v(::2),v(3)); contains; subroutine s(k,m); integer k(3); m=1; end subroutine => invalid: shares
        integer :: v(5)=0; call s(v(::2),v(2)); print *, v(2); contains; subroutine s(k,m); integer k(3); m=1; end subroutine => 1
        integer :: v(5)=0; call s(v(::2),v(3)); contains; subroutine s(k,m); integer k(3); k(2)=1; end subroutine => invalid: shares
        integer :: v(9)=0; call s(v(::2),v(::4)); print *, v(3); contains; subroutine s(k,m); integer k(:), m(:); k(2)=1; end subroutine => 1
        integer :: v(9)=0; call s(v(::2),v(::4)); contains; subroutine s(k,m); integer k(:), m(:); k(3)=1; end subroutine => invalid: shares
        integer, target :: v=0; call s(v,v); contains; subroutine s(k,m); target k, m; k=1; end subroutine => unsupported: shares
        integer, target :: v=0; call s(v,v); contains; subroutine s(k,m); target k; k=1; end subroutine => invalid: shares
        n=0; call s(n); contains; subroutine s(k); n=1; print *, k; end subroutine => unsupported: shares
        n=0; call s(n); contains; subroutine s(k); call t; end subroutine; subroutine t; n=1; end subroutine => unsupported: shares
        n=0; m=0; call s(m); print *, n; contains; subroutine s(k); call t; end subroutine; subroutine t; n=1; end subroutine => 1
        do i=1,2; call s(i); end do; contains; subroutine s(k); k=1; end subroutine => invalid: DO
        do i=1,2; call s(i); end do; end; subroutine s(k); k=1 => invalid: DO
        parameter (n=4); call s(n); contains; subroutine s(k); print *, k; k=1; end subroutine => invalid: constant"
    ));
}

#[test]
fn a_function_defines_an_argument_only_if_it_assigns_to_it() {
    let function = "contains; function f(k,n); integer k(2), f; if (n>0) k(n)=9; f=1; end function";
    integers(&format!(
        "integer :: v(3)=[1,2,3]; print *, f(v(::2),0)+v(3); {function} => 4
        integer :: v(3)=[1,2,3]; print *, f(v(::2),2)+v(3); {function} => clause F2018 10.1.4
        integer :: v(3)=[1,2,3]; print *, f(v(::2),1)+v(1); {function} => clause F2018 10.1.4
        integer :: v(3)=[1,2,3]; k=f(v(::2),2); print *, v; {function} => 1 2 9"
    ));
    programs("f(x) = g(x); y = 1; print *, f(y); end; function g(x); x = 2; g = 1 => clause 15.9.3.2");
}

/// The functions run for long enough that what they have touched is condensed several times.
#[test]
fn a_long_function_is_held_to_the_same_rules() {
    let function = "end; function m(n); common k(3000); integer w(9); do i=1,n; w(1)=i; k(i)=w(1); end do; m=1";
    integers(&format!(
        "common k(3000); k=0; print *, m(2999)+k(3000); {function} => 1
        common k(3000); k=0; print *, m(2999)+k(1); {function} => clause F2018 10.1.4
        common k(3000); k=0; print *, m(2999)+k(1500); {function} => clause F2018 10.1.4
        common k(9); k=0; print *, m()+k(2); end; function m(); common k(9); k(1)=1; k(3)=1; m=1 => 1
        print *, m(2)+m(3); end; function m(n); integer, allocatable :: v(:); v=[n]; j=n; m=v(1)+j => 10"
    ));
}

#[test]
fn an_equivalence_may_lengthen_a_common_block() {
    programs(
        "common i, j; integer v(3); equivalence (j, v(2)); v(1) = 4; v(2) = 5; v(3) = 6; print *, i, j => INTEGER*4 4 | INTEGER*4 5
        common i, j, k; integer v(2); equivalence (k, v(2)); j = 4; k = 5; print *, v(1) => INTEGER*4 4
        integer v(3), w(3); equivalence (v(3), w(1)); m = 1; w(3) = 7; v(1) = 2; print *, w(3), m => INTEGER*4 7 | INTEGER*4 1",
    );
}
