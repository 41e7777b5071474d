//! Verdicts on the elements of arrays, and on the sums that their functions make.

use crate::check::{programs_in, rows};
use crate::judged::case_of;
use fortsmith_engine::{Dialect, Judge, Processor, Real, Runner, Type, Value};

/// Each row is `PROGRAM @ PLACE VALUE => VERDICT`: the verdict if the printed value at that place is this number.
#[track_caller]
fn verdicts(table: &str) {
    rows(table, |input, expected| {
        let (source, observed) = input.split_once(" @ ").unwrap();
        let (place, number) = observed.split_once(' ').unwrap();
        let (case, place) = (case_of(Dialect::F2018, source)?, place.parse::<usize>().unwrap());
        let printed = Runner::new(&case.program).run(&[], &[]).map_err(|error| error.to_string())?.printed;
        let strict: &Value = &printed[place].value;
        let observed = match strict.ty() {
            Type::Integer(width) => Value::Integer(width, number.parse().unwrap()),
            _ if number == "-inf" => Value::Real(f32::NEG_INFINITY.into()),
            ty => Value::Real(Real::parse(ty.precision().unwrap(), number).unwrap()),
        };
        let judge = Judge::new(&case, &printed, place);
        let verdict = match judge.decide(&[], strict, &observed, Processor::default(), false) {
            Ok(verdict) => format!("{verdict:?}").split(' ').next().unwrap().to_owned(),
            Err(doubt) => doubt.name().to_owned(),
        };
        if verdict == expected { Ok(()) } else { Err(verdict) }
    });
}

#[test]
fn each_element_is_judged_as_its_scalar_expression_is() {
    verdicts(
        "real :: a(2)=[1.,1e10], b=1; print *, a+b-a @ 1 1.0 => Permitted
        real :: a(2)=[1.,1e10], b=1; print *, (a+b)-a @ 1 1.0 => ForbiddenRewrite
        real :: a(2)=[1.,1e10], b=1; print *, a+b-a @ 0 0.0 => WrongValue
        real :: a(2)=[1.,4097.], c=-16785408.; print *, a*a+c @ 1 1.0 => Permitted
        real :: a(2)=[1.,4097.], x=4097., c=-16785408.; print *, x*x+c*a/a @ 0 1.0 => Permitted
        integer :: i(3)=[1,2,3]; print *, 7, i(3:1:-1) @ 1 1 => WrongValue",
    );
}

#[test]
fn a_sum_may_be_taken_in_any_order() {
    verdicts(
        "real :: a(3)=[1e10,1.,-1e10]; print *, sum(a) @ 0 0.0 => Exact
        real :: a(3)=[1e10,1.,-1e10]; print *, sum(a) @ 0 1.0 => Permitted
        real :: a(3)=[1e10,1.,-1e10]; print *, sum(a) @ 0 1e10 => WrongValue
        real :: a(2)=[4097.,1.], b(2)=[4097.,-16785408.]; print *, dot_product(a,b) @ 0 1.0 => Permitted
        real :: a(2)=[4097.,1.], b(2)=[4097.,-16785408.]; print *, sum(a*b) @ 0 1.0 => Permitted
        integer :: i(3)=[2147483647,-2,1]; print *, sum(i) @ 0 5 => form-overflows-integer
        integer :: i(3)=[1000,-2,1]; print *, sum(i) @ 0 5 => WrongValue",
    );
}

/// The product of 0.1 and 10 rounds to 1, so the elements look exact. Fused with the sum, it leaves 2**-26.
#[test]
fn a_rounded_argument_may_be_fused_with_the_sum() {
    verdicts("real :: a(2)=[0.1,1.], b(2)=[10.,-1.]; print *, sum(a*b) @ 0 1.4901161e-8 => Permitted");
}

#[test]
fn exact_data_leaves_one_result() {
    verdicts(
        "real :: a(3)=[1.,2.,3.]; print *, sum(a) @ 0 6.0000005 => WrongValue
        real :: a(2)=[0.5,3.], b(2)=[4.,0.25]; print *, sum(a*b) @ 0 2.7500002 => WrongValue
        real :: a(2,2)=3; print *, matmul(a,a) @ 3 18.000002 => WrongValue
        real :: a(3)=[1.,2.,3.]; print *, maxloc(a+a-2*a) @ 0 2 => WrongValue
        real :: a(3)=[0.1,0.2,0.3]; print *, sum(a) @ 0 0.59999996 => Permitted",
    );
}

#[test]
fn a_location_follows_every_permitted_value() {
    verdicts(
        "real :: a(2)=[1e10,0.5], b(2)=[1.,0.5]; print *, maxloc(a+b-a) @ 0 2 => Exact
        real :: a(2)=[1e10,0.5], b(2)=[1.,0.5]; print *, maxloc(a+b-a) @ 0 1 => Permitted
        real :: a(2)=[1e10,0.5], b(2)=[1.,0.5]; print *, maxloc(a+b-a) @ 0 0 => WrongValue",
    );
}

/// The product of two singles nearest to 0.1 is 0.010000000298..., and the single nearest to that is 0.010000000707...
#[test]
fn dprod_in_single_precision_is_only_inaccurate() {
    verdicts(
        "x = 0.1; print *, dprod(x,x) @ 0 0.010000000707805157 => Inaccurate
        x = 0.1; print *, dprod(x,x) @ 0 0.0100001 => WrongValue",
    );
}

#[test]
fn a_norm_has_a_budget_and_the_extreme_of_nothing_is_the_processors() {
    verdicts(
        "print *, norm2([3.,4.]) @ 0 5.0000005 => Permitted
        print *, norm2([3.,4.]) @ 0 7.0 => WrongValue
        print *, norm2([3e30,4e30]) @ 0 -inf => Inaccurate
        integer :: i(0); print *, maxval(i) @ 0 -2147483647 => Permitted
        integer :: i(0); print *, maxval(i) @ 0 0 => WrongValue
        real :: a(0); print *, maxval(a) @ 0 -inf => extreme-of-nothing
        real :: a(0); print *, maxval(a) @ 0 0.0 => WrongValue",
    );
}

#[test]
fn a_shape_is_in_doubt_only_if_rounding_can_change_it() {
    rows(
        "real :: a(2)=[1e10,2.], b=1; print *, pack(a,a+b-a>0.5) => uncertain-output
        real :: a(2)=[3.,2.], b=1; print *, pack(a,a+b-a>=1) => none",
        |source, expected| {
            let doubt = Judge::fragility(&case_of(Dialect::F2018, source)?, &[], Processor::default())
                .map_or("none", |doubt| doubt.name());
            if doubt == expected { Ok(()) } else { Err(doubt.to_owned()) }
        },
    );
}

#[test]
fn an_operation_that_is_done_for_no_element_may_be_refused_if_it_would_be_prohibited() {
    rows(
        "integer :: i(0); print *, i/0 => statement-not-executed
        integer :: i(0); print *, i/2, 2/(i-i) => none
        integer :: i(0); print *, ishft(i,99) => statement-not-executed
        integer :: i(2)=1; where ([.false.,.true.]) i=1/[0,1]; print *, i => statement-not-executed
        integer :: i(2)=[0,1]; where (i/=0) i=1/i; print *, i => none
        print *, [(j+1/0,j=1,0)] => statement-not-executed
        print *, [(1/j,j=1,0)] => none
        integer :: i(2,2)=1, k=0; print *, [(i(1:2:k,j),j=1,0)] => statement-not-executed
        integer :: i(2,2)=1; forall (j=2:1) i(j,1)=i(j,3); print *, i => statement-not-executed
        integer :: i(2,2)=1; forall (j=2:1) i(j,1)=i(j,2); print *, i => none
        integer :: i(2)=1; forall (j=1:0) i(j)=i(3); print *, i => statement-not-executed",
        |source, expected| {
            let case = case_of(Dialect::F2018, source)?;
            let edge = Runner::new(&case.program).run(&[], &[]).map_err(|error| error.to_string())?.edge;
            let edge = edge.map_or("none", |doubt| doubt.name());
            if edge == expected { Ok(()) } else { Err(edge.to_owned()) }
        },
    );
}

#[test]
fn only_from_may_overlap_what_mvbits_defines_and_only_element_for_element() {
    programs_in(
        "f2018",
        "",
        "integer :: a(2)=[1,2]; call mvbits(a,0,2,a,2); print *, a => INTEGER*4 5 | INTEGER*4 10
        integer :: a(2)=[1,2]; call mvbits(a(1:1),0,1,a(2:2),2); print *, a => INTEGER*4 1 | INTEGER*4 6
        integer :: a(3)=[1,2,3]; call mvbits(a(1:2),0,2,a(2:3),0); print *, a => clause F2018 15.5.2: shares storage
        integer :: a(3)=1; call mvbits(a(1),0,2,a,1); print *, a => clause F2018 15.5.2
        integer :: a(3)=1; call mvbits(a(3:1:-1),0,2,a,1); print *, a => clause F2018 15.5.2
        i=1; call mvbits(7,0,i,i,0); print *, i => clause F2018 15.5.2",
    );
}

#[test]
fn a_function_beside_an_array_may_be_left_out() {
    let function = "; print *, n; end; function k(m); m=2; k=1 @ 0 0 => skippable-side-effect";
    for statement in ["where (i<0) i=k(n)", "where (i<0) i=i+k(n)", "i(2:1)=k(n)"] {
        verdicts(&format!("integer :: i(2)=1; n=0; {statement}{function}"));
    }
}

/// Were each inquiry to cost the array's size, this would take 400 million operations, and meet the limit.
#[test]
fn an_inquiry_does_not_visit_the_elements() {
    let source = "integer :: a(20000); a=[(size(a)-size(a(i:)),i=1,size(a))]; print *, a(20000)";
    programs_in("f2018", "", &format!("{source} => INTEGER*4 19999"));
}

/// The bits of a library function's result cannot be bounded, and that ends the evaluation of the whole item.
#[test]
fn an_array_that_has_no_bound_accuses_nobody_in_any_element() {
    verdicts(
        "real :: a(2)=[1.,2.]; print *, transfer(tan(a),[0]) @ 0 7 => range-too-wide
        real :: a(2)=[1.,2.]; print *, transfer(tan(a),[0]) @ 1 7 => range-too-wide",
    );
}
