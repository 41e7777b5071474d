//! How the judge follows conditions that rounding may decide either way, in loops and out of them. The expected
//! results are those of every sequence of outcomes.

use crate::judged::{case_of, permitted, verdicts};
use fortsmith_engine::{Dialect, Doubt, Judge, Processor, Runner, Value, Verdict};

/// Ten trips have 1,024 sequences of outcomes, which is too many to follow apart.
#[test]
fn a_statement_that_only_stores_leaves_one_range_for_all_its_outcomes() {
    permitted(
        "uncertain u; k=0; do i=1,10; if (u>.5) k=k+1; end do; print *, k => 0..10
        uncertain u; k=0; do i=1,10; if (u>.5) then; k=k+2; else; k=k-1; end if; end do; print *, k => -10..20
        uncertain u; k=3; do i=1,10; if (u>.5) k=3; end do; print *, k => 3
        uncertain u; k=0; do i=1,10; if (one>.5) k=k+1; end do; print *, k => 10
        uncertain u; k=0; m=5; do i=1,10; if (u>.5) k=k+1; end do; print *, m => 5
        uncertain u; x=1000; do i=1,10; if (u>.5) x=1001; end do; print *, x => 1000.0..1001.0
        complex z; uncertain u; z=(1000,2); do i=1,10; if (u>.5) z=(1001,1); end do; print *, z => (1000.0,1.0)..(1001.0,2.0)
        logical l; uncertain u; l=.true.; do i=1,10; if (u>.5) l=.true.; end do; print *, l => .TRUE.
        integer v(2); uncertain u; v=0; do i=1,10; if (u>.5) v=v+[1,2]; end do; print *, v => 0..20
        uncertain u; k=0; do i=1,10; if (u>.5) then; k=k+1; if (u>.7) k=k+1; end if; end do; print *, k => 0..20
        uncertain u; k=0; do i=1,10; select case (u>.5); case (.true.); k=k-1; end select; end do; print *, k => -10..0",
    );
}

#[test]
fn a_statement_with_many_outcomes_loses_none() {
    let choices = ["1", "2", "4", "8", "16"].map(|step| format!("if (u>.5) k=k+{step}")).join("; ");
    permitted(&format!("uncertain u; k=0; do i=1,2; if (i>0) then; {choices}; end if; end do; print *, k => 0..62"));
}

#[test]
fn any_other_statement_is_followed_on_each_outcome_apart() {
    permitted(
        "uncertain u; k=0; if (u>.5) k=10; print *, k => 0 | 10
        uncertain u; k=0; do i=1,1; if (u>.5) k=10; end do; print *, k => 0..10
        uncertain u; k=0; do i=1,1; if (u>.5) k=m(10); end do; print *, k; end; function m(n); m=n => 0 | 10
        uncertain u; k=0; do i=1,1; if (u>.5) call s(k); end do; print *, k; end; subroutine s(n); n=10 => 0 | 10
        integer, parameter :: c(2)=[7,10]; uncertain u; k=0; do i=2,2; if (u>.5) k=c(i); end do; print *, k => 0 | 10
        integer, allocatable :: v(:); uncertain u; v=[0]; do i=1,1; if (u>.5) v=[1,2,3]; end do; print *, size(v) => 1 | 3
        uncertain u; do k=1,3; if (u>.5) exit; end do; print *, k => 1 | 2 | 3 | 4
        logical l; uncertain u; l=.false.; do i=1,2; if (u>.5) l=.true.; end do; print *, l => .FALSE. | .TRUE.
        character c; uncertain u; c='a'; do i=1,2; if (u>.5) c='b'; end do; print *, c => 'a' | 'b'
        uncertain u; k=0; if (u>.5) k=m(100); do i=1,2; if (u>.5) k=k+1; end do; print *, k; end; function m(n); m=n => 0..2 | 100..102",
    );
}

#[test]
fn an_outcome_that_is_prohibited_leaves_the_result_in_doubt() {
    permitted(
        "uncertain u; k=0; j=0; do i=1,2; if (u>.5) k=1/j; end do; print *, k => 0, but form-prohibited
        uncertain u; j=0; do i=1,2; if (u<.5) then; k=1; else; k=1/j; end if; end do; print *, k => 1, but form-prohibited
        uncertain u; do i=1,1; if (u<.5) k=1; end do; print *, k => 1, but form-prohibited
        uncertain u; x=2e38; y=1; do i=1,1; if (u>.5) y=x/x; end do; print *, y => form-out-of-range",
    );
}

#[test]
fn sixty_four_paths_are_followed_and_no_more() {
    let choices = |count: usize| "if (u>.5) k=k+1; ".repeat(count);
    verdicts(&format!(
        "uncertain u; k=0; {0}print *, k -> 6 => Permitted
        uncertain u; k=0; {0}print *, k -> 7 => WrongValue
        uncertain u; k=0; {1}print *, k -> 8 => too-many-paths
        logical l; uncertain u; l=.true.; do i=1,3; if (u>.5) l=.not.l; end do; print *, l -> .false. => Permitted
        logical l; uncertain u; l=.true.; do i=1,9; if (u>.5) l=.not.l; end do; print *, l -> .false. => too-many-paths",
        choices(6),
        choices(7)
    ));
}

#[test]
fn after_a_loop_a_range_must_fix_two_digits_to_permit_a_value() {
    verdicts(
        "uncertain u; x=1000; do i=1,2; if (u>.5) x=1009; end do; print *, x -> 1005. => Permitted
        uncertain u; x=1000; do i=1,2; if (u>.5) x=1011; end do; print *, x -> 1005. => range-too-wide
        uncertain u; x=1000; do i=1,2; if (u>.5) x=1011; end do; print *, x -> 2000. => WrongValue
        uncertain u; x=.001; do i=1,2; if (u>.5) x=.001009; end do; print *, x -> .001005 => Permitted
        complex z; uncertain u; z=1000; do i=1,2; if (u>.5) z=(1000,20); end do; print *, z -> (1000.,5.) => range-too-wide
        uncertain u; k=0; do i=1,10; if (u>.5) k=k+1; end do; print *, k -> 5 => Permitted
        uncertain u; print *, u -> 1. => Permitted
        uncertain u; call s(u); contains; subroutine s(x); print *, x; end subroutine -> 1. => Permitted",
    );
}

#[test]
fn a_loop_over_exact_data_has_one_result() {
    permitted(
        "x=0; do i=1,10; x=x+i*.5-1; end do; print *, x => 17.5
        x=1; do i=1,4; x=-x*3*.5+x; end do; print *, x => 0.0625",
    );
    verdicts(
        "x=0; do i=1,10; x=x+i*.5-1; end do; print *, x -> 17.500002 => WrongValue
        x=0; do i=1,3; x=x+.1; end do; print *, x -> .30003 => Inaccurate",
    );
}

#[test]
fn the_judges_of_one_program_keep_each_processors_results_apart() {
    let case = case_of(Dialect::F2018, "x=1e-40; do i=1,2; print *, x*i; end do").unwrap();
    let printed = Runner::new(&case.program).run(&[], &[]).unwrap().printed;
    let (first, zero) = (Judge::new(&case, &printed, 0), Value::Real(0_f32.into()));
    let mut flushing = Processor::default();
    flushing.flushes_subnormals = true;
    for (item, judge) in [(0, &first), (1, &first.for_item(&printed, 1))] {
        for (processor, expected) in [(Processor::default(), Verdict::Inaccurate), (flushing, Verdict::Permitted)] {
            assert_eq!(judge.verdict(&[], &printed[item].value, &zero, processor, false), expected, "{processor:?}");
        }
    }
}

#[test]
fn output_is_in_doubt_only_if_rounding_can_change_what_is_printed() {
    verdicts(
        "uncertain u; if (u>.5) call s; print *, 2; end; subroutine s; print *, 1 -> 1 => uncertain-output
        uncertain u; if (u>.5) x=1; call s; y=1/(u+2); print *, 2; end; subroutine s; print *, 1 -> 7 => WrongValue",
    );
    for (condition, expected) in [("u>.5", Some(Doubt::UncertainOutput)), ("one<.5", None)] {
        let case = case_of(Dialect::F2018, &format!("uncertain u; print *, 1; if ({condition}) error stop")).unwrap();
        assert_eq!(Judge::fragility(&case, &[], Processor::default()), expected, "{condition}");
    }
}

#[test]
fn a_side_effect_is_in_doubt_only_if_its_function_may_be_left_out() {
    verdicts(
        "k=0; i=abs(j(k)); print *, k; end; function j(k); call s(k); j=1; end; subroutine s(k); k=1 -> 0 => skippable-side-effect
        k=0; i=j(k)+abs(1); print *, k; end; function j(k); k=1; j=1 -> 0 => WrongValue
        k=0; print *, abs(j(k)); end; function j(k); m=1; k=1; j=m -> 0 => WrongValue
        common k; k=0; call s; i=abs(j()); print *, k; end; subroutine s; common k; k=1; end; function j(); j=1 -> 0 => WrongValue
        integer, allocatable :: v(:); i=j(); print *, allocated(v); contains; function j(); allocate(v(1)); j=1; end function -> .false. => skippable-side-effect
        integer, allocatable :: v(:); call s; print *, allocated(v); contains; subroutine s; allocate(v(1)); end subroutine -> .false. => WrongValue",
    );
}
