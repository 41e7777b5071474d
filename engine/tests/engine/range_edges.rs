//! The size of each allowance that the judge makes. Each value that gets an allowance has a neighbour that does not, and
//! both are worked out from the bounds in docs/judging.md and docs/arrays.md.

use crate::check::rows;
use crate::judged::{case_of, excuses, permitted, verdicts, verdicts_under};
use fortsmith_engine::{Case, Dialect, Doubt, Judge, Processor, Runner, Value, Verdict};

#[test]
fn data_is_exact_only_if_no_order_rounds_it() {
    permitted(
        "real :: a(1)=3, b(1)=5, c(1)=2; print *, a*b-c*a+b => 14.0
        real :: a(1)=-.75, b(1)=6; print *, -a*b*b-a+b => 33.75
        complex :: z(1)=(1,2), w(1)=(3,-1); print *, z*w-z+w => (7.0,2.0)
        print *, sum([4194304.,4194300.,3.]) => 8388607.0
        print *, product([2.,-3.,.5]) => -3.0
        print *, dot_product([(1.,2.)],[(3.,4.)]) => (11.0,-2.0)",
    );
    verdicts(
        "real :: a(1)=4097, b(1)=4096; print *, a*a-b*b -> 8193. => Permitted
        print *, sum([16777216.,1.,1.]) -> 16777218. => Permitted
        print *, sum([2097152.,.125,.125]) -> 2097152.25 => Permitted
        real :: a(1)=3, b(1)=4; print *, a/b+a+b -> 7.7500005 => Permitted
        real :: a(1)=3, b(1)=4; print *, a/b+a+b -> 19. => WrongValue
        real :: a(1)=3; print *, a**2+a+a -> 9. => WrongValue
        real v(1); uncertain u; v=anint(u); print *, v+v+v -> 3. => Permitted
        complex z(1); uncertain u; z=cmplx(1,anint(u)); print *, z+z+z -> (3.,3.) => Permitted
        real :: a(1)=2.**60, b(1)=2.**(-90); print *, a*b*b*0+a*0 -> 7. => form-out-of-range",
    );
}

#[test]
fn a_long_power_errs_by_more_than_its_roundings_add_up_to() {
    // The power is EXP(2E6 * 2**-23) = 1.2692. Its roundings add up to 0.1192, which the bound makes 0.1476.
    verdicts(
        "x=1.0000001; n=2000000; print *, x**n -> 1.45 => Permitted
        x=1.0000001; n=2000000; print *, x**n -> 1.465 => Inaccurate
        x=1.0000001; n=5000000; print *, x**n -> -7. => range-too-wide",
    );
}

#[test]
fn only_a_partial_product_that_some_order_makes_can_leave_the_range() {
    verdicts(
        "a=1e25; c=1e25; b=1; print *, a/c*b -> -7. => WrongValue
        a=1e25; c=1e-25; b=1e-20; print *, a*b/c -> -7. => form-out-of-range
        a=8.4e12; d=1e-10; print *, a*d*a*a -> -7. => form-out-of-range
        a=2e12; d=1e-10; print *, a*d*a*a -> -7. => WrongValue
        x=1.5; n=218; print *, x**n -> -7. => Inaccurate
        x=1.5; n=200; print *, x**n -> -7. => WrongValue
        x=1.5; n=150; y=1e-20; z=1e15; print *, x**n*y*z -> -7. => form-out-of-range
        x=1.5; n=100; y=1e-20; z=1e15; print *, x**n*y*z -> -7. => WrongValue
        x=.75; n=200; y=1e20; z=1e-15; print *, x**n*y*z -> -7. => form-out-of-range
        x=.75; n=100; y=1e20; z=1e-15; print *, x**n*y*z -> -7. => WrongValue
        uncertain u; d=2; print *, u*d*d -> 7e30 => WrongValue
        uncertain u; d=1e18; print *, u*d*d -> -1. => Permitted
        complex :: z=(0,1e-20), w=(1e30,0); print *, z*w*z -> (7.,7.) => form-out-of-range
        x=0; y=1e-10; print *, x*y*y -> 7. => WrongValue
        a=2e38; b=1e-10; print *, a*b+a*b -> -7. => form-out-of-range
        a=2e37; b=1e-10; print *, a*b+a*b -> -7. => WrongValue
        a=1.5e38; b=.25; print *, a*b -> -7. => WrongValue",
    );
}

/// The least subnormal REAL is 1.4E-45.
#[test]
fn a_subnormal_result_may_be_off_by_its_last_places() {
    verdicts(
        "x=1e-30; y=1e10; print *, x/y -> 1.00002e-40 => Permitted
        x=1e-30; y=1e10; print *, x/y -> 1.001e-40 => Inaccurate
        x=1e-30; y=1e10; print *, x/y -> 1e-30 => WrongValue
        x=1e-22; y=1e30; print *, x**2*y -> 1.1210388e-14 => Permitted
        x=1e-22; y=1e30; print *, x**2*y -> 1e-3 => WrongValue
        x=1e-40; print *, sin(x) -> 1.00004e-40 => Permitted
        x=1e-40; print *, sin(x) -> 0.99996e-40 => Permitted
        x=1e-40; print *, sin(x) -> 1.001e-40 => Inaccurate
        double precision :: d=1d-40; print *, real(d) -> 5e-39 => Inaccurate
        x=1e-40; print *, log(x) -> -Infinity => Inaccurate
        x=1e-30; print *, log(x) -> -Infinity => WrongValue",
    );
}

#[test]
fn a_processor_that_flushes_may_flush_any_partial_result() {
    let mut flushing = Processor::default();
    flushing.flushes_subnormals = true;
    let sum = "a=1.3e-38; b=-1.2e-38; c=1.5e-38; print *, a+b+c";
    verdicts(&format!("{sum} -> 1.5e-38 => Inaccurate"));
    verdicts_under(
        Dialect::F2018,
        flushing,
        &format!(
            "{sum} -> 1.5e-38 => Permitted
            {sum} -> 1e-35 => WrongValue
            x=1e-40; print *, x+x+x+x+x+x+x+x -> 7. => WrongValue
            x=1e-40; y=-2e-40; print *, max(x,y) -> -2e-40 => Inaccurate"
        ),
    );
}

/// Half the digits of 1100.1 leave 0.269. Four units in the last place of 1.9 count as eight roundings, or 9.1E-7.
#[test]
fn a_conversion_and_a_constant_may_be_rough() {
    verdicts(
        "double precision :: d=1100.1d0; print *, real(d) -> 1100.35 => Inaccurate
        double precision :: d=1100.1d0; print *, real(d) -> 1100.39 => WrongValue
        print *, 1.9 -> 1.9000008 => Inaccurate
        print *, 1.9 -> 1.9000011 => WrongValue
        x=3; y=5; print *, -x*y -> 15. => WrongValue
        x=1.5; print *, real(x) -> 1.5000001 => WrongValue
        i=16777217; x=0; print *, i+x -> 16777218. => Inaccurate",
    );
}

#[test]
fn an_integer_of_any_size_is_converted_from_its_own_value() {
    permitted(
        "integer(8) :: i=9007199254740993_8; print *, int(real(i,16),8) => 9007199254740993
        integer(8) :: i=-9007199254740995_8; print *, int(real(i,8),8) => -9007199254740996",
    );
}

#[test]
fn a_zero_may_be_negative_only_if_it_was_computed() {
    verdicts_under(
        Dialect::F77,
        Processor::default(),
        "x=2; print *, sign(1.,x-x) -> -1. => Permitted
        x=0; print *, sign(1.,x) -> -1. => WrongValue
        double precision d; d=0; print *, sign(1.,real(d)) -> -1. => WrongValue
        double precision d; d=1d-3; print *, sign(1.,real(d)) -> -1. => WrongValue",
    );
    permitted("x=2; print *, transfer(x-x,0) => -2147483648 | 0");
}

#[test]
fn a_range_of_integers_is_split_only_if_it_is_short() {
    permitted(
        "a=1e7; b=1; k=int(a+b-a); print *, mod(k+100,2) => 0 | 1
        uncertain u; k=int(u); print *, mod(k,3) => range-too-wide
        a=1e7; b=1; k=int(a+b-a); print *, -k => -3..1
        a=1e7; b=1; k=int(a+b-a); print *, 100/(k+2) => 20..100
        a=1e7; b=1; k=int(a+b-a); print *, 100/(k-4) => -100..-20
        a=1e7; b=1; k=int(a+b-a); print *, 100/(k+1) => form-prohibited
        a=1e7; b=1; k=int(a+b-a); print *, 100/(k-3) => form-prohibited",
    );
}

#[test]
fn a_base_that_may_be_negative_may_be_raised_to_a_whole_power() {
    verdicts(
        "a=1e7; c=1; print *, (a-a+c)**2. -> -77. => form-prohibited
        a=1e7; b=1e5; c=1; print *, (a-a+c)**(b-b+2.001) -> -77. => form-prohibited
        x=0; print *, x**2. -> -77. => WrongValue
        x=3; print *, x**2. -> -77. => WrongValue
        a=1; c=1.2; print *, tan(a-a+c) -> 77. => WrongValue
        x=2e19; print *, asinh(x) -> -7. => Inaccurate
        x=1e18; print *, asinh(x) -> -7. => WrongValue",
    );
}

#[test]
fn complex_values_differ_if_either_part_does() {
    permitted(
        "complex :: z=(1,2), w=(1,3); print *, z==w => .FALSE.
        complex :: z=(1,2), w=(1,3); print *, w/=z => .TRUE.
        complex :: z=(1,2); print *, z==z => .TRUE.
        uncertain u; print *, cmplx(1,max(u,0.))==(1,0) => .FALSE. | .TRUE.",
    );
}

/// A unit in the last place counts as two roundings, so 6 units of 5.0 are 3.6E-6, and 12 are 7.2E-6.
#[test]
fn the_functions_of_arrays_have_their_own_allowances() {
    verdicts(
        "print *, norm2([3.,4.]) -> 5.0000033 => Permitted
        print *, norm2([3.,4.]) -> 5.0000043 => Inaccurate
        print *, norm2([3.,4.,0.,0.,0.]) -> 5.0000067 => Permitted
        print *, norm2([3.,4.,0.,0.,0.]) -> 5.000008 => Inaccurate
        print *, norm2([3e16,4e16]) -> 7. => Inaccurate
        print *, norm2([3e14,4e14]) -> 7. => WrongValue
        print *, norm2([3e-17,4e-17]) -> 7. => Inaccurate",
    );
    permitted(
        "print *, maxloc([1.,3.,2.]) => 2
        print *, minloc([2.,1.,3.]) => 2
        print *, findloc([1.,3.,2.],2) => 3
        integer i(0); print *, minval(i) => 2147483647
        integer i(0); print *, maxval(i) => -2147483648..-2147483647
        real a(0); print *, maxval(a)/huge(1.) < 0 => extreme-of-nothing
        real a(0); print *, maxval(a) => -3.4028235E38, but extreme-of-nothing
        real a(0); print *, minval(a) => 3.4028235E38, but extreme-of-nothing",
    );
}

#[test]
fn a_folder_with_excess_precision_reads_operands_as_it_reads_constants() {
    let case = Case::lifted(case_of(Dialect::F77, "x=.1; print *, dble(x)").unwrap().program);
    let printed = Runner::new(&case.program).run(&case.operands, &case.sets[0]).unwrap().printed;
    let mut processor = Processor::default();
    processor.excess_in_constants = true;
    let is_permitted = |is_folded: bool| {
        let (judge, tenth) = (Judge::new(&case, &printed, 0), Value::Real(0.1_f64.into()));
        judge.verdict(&case.sets[0], &printed[0].value, &tenth, processor, is_folded) == Verdict::Permitted
    };
    assert_eq!([true, false].map(is_permitted), [true, false]);
}

#[test]
fn a_refusal_is_excused_by_an_underflow_anywhere() {
    excuses(
        Dialect::F2018,
        "print *, product([1e-30,1e-30]) => underflow
        print *, dot_product([1e-30],[1e-30]) => underflow
        print *, dot_product([1e-20,1.],[1e-20,1.]) => underflow
        print *, product([0.,2.]), product([2.,0.]), dot_product([1.,1.],[1.,-1.]) => none
        x=1d-300; print *, 1 => underflow
        x=1d-40; print *, 1 => underflow
        x=1d-30; y=0d0; print *, 1 => none
        print *, (1.,1e-30)*(1e-30,0.) => underflow
        print *, (1e-30,1.)*(1e-30,0.) => underflow
        print *, (0.,0.)**2, (1.,0.)*(2.,0.), (0.,1.)**3 => none
        print *, (1._16,1e-3000_16)*(1e-3000_16,0._16) => underflow
        print *, (1._16,0._16)*(2e100_16,0._16) => none
        x=1e-20; print *, x*x => underflow
        x=1e-18; y=0; print *, x*x, x*y, y*x => none",
    );
}

#[test]
fn a_refusal_is_excused_by_what_else_the_processor_may_choose() {
    excuses(
        Dialect::F2018,
        "i=-2147483647; print *, i-1 => form-overflows-integer
        print *, ibset(0,31), not(huge(1)) => none
        print *, achar(65)//repeat('b',2), trim('c ') => none
        print *, eoshift(['a'],1,char(200)) => characters-past-ascii
        k=1; if (k>5) k=1/0; print *, 1 => statement-not-executed
        k=1; if (k>5) k=1; if (k>0) k=k+1; print *, 1 => none
        print *, 1; stop; k=1/0 => statement-not-executed
        print *, 1; k=2; stop => none
        k=0; print *, kind(1/k) => statement-not-executed
        k=1; print *, kind(1/k), kind(m) => none",
    );
}

#[test]
fn only_the_storage_of_the_calls_under_way_is_held_to_the_stack() {
    let automatic = "contains; subroutine s(n); real w(n); end subroutine";
    let table = format!(
        "call s(100001); {automatic} => true
        call s(99000); {automatic} => false
        real a(200000); call s(9); {automatic} => false
        do i=1,3; call s(60000); end do; {automatic} => false
        do i=1,3; block; real w(60000+i); end block; end do => false
        call s(60000); contains; subroutine s(n); real w(n), v(60000); end subroutine => true
        call s; contains; subroutine s; real, save :: v(200000); end subroutine => false"
    );
    rows(&table, |source, expected| {
        let edge = Runner::new(&case_of(Dialect::F2018, source)?.program).run(&[], &[]).unwrap().edge;
        if (edge == Some(Doubt::Capacity)).to_string() == expected { Ok(()) } else { Err(format!("{edge:?}")) }
    });
}
