//! The functions of whole arrays: their values at the edges, their prohibitions, and how they are read and written.
//!
//! Each value was worked out from the function's definition in F2018 16.9. Ordinary cases are in the corpus.

use crate::check::{programs_in, rows};
use fortsmith_engine::{Case, Dialect, Intrinsic, Judge, Op, Processor, Program, Result, Runner, SourceForm, Value};

/// The names that every row may use. The rows of A are (3 8 5) and (8 1 5), and those of M are (T F T) and (F F T).
const NAMES: &str = "
    INTEGER A(-1:0,4:6), V(4), E(0), F(5:2,7:9), N0, N1, N2, N3; LOGICAL M(2,3), T; CHARACTER(2) S(3)
    CHARACTER(0) Z(2); REAL R(3); INTEGER, ALLOCATABLE :: U(:)
    DATA A /3,8,8,1,5,5/, V /10,20,30,40/, N0,N1,N2,N3 /0,1,2,3/, S /'b ','ab','b '/, R /1.5,-2.0,0.25/
    DATA M /.TRUE.,.FALSE.,.FALSE.,.FALSE.,.TRUE.,.TRUE./, T /.TRUE./";

fn program(expression: &str) -> Result<Program> {
    Program::parse(&format!("{NAMES}\nPRINT *, {expression}\nEND"), SourceForm::Free, Dialect::F2018)
}

/// Each row is `EXPRESSION => TYPE VALUE` for a scalar, or `EXPRESSION => TYPE SHAPE ELEMENT ELEMENT ...`.
#[track_caller]
fn values(table: &str) {
    rows(table, |input, expected| {
        let program = program(input).map_err(|error| error.to_string())?;
        let outcome = Runner::new(&program).run(&[], &[]).map_err(|error| error.to_string())?;
        let mut words = vec![match outcome.arrays.first() {
            Some(array) => {
                let sample = Value::whole(array.expression.ty(), 0).fitted(array.length);
                format!("{} {:?}", sample.type_name(), array.shape).replace(", ", ",")
            }
            None => outcome.printed[0].value.type_name(),
        }];
        words.extend(outcome.printed.iter().map(|item| Dialect::F2018.show(&item.value)));
        let actual = words.join(" ").replace(".TRUE.", "T").replace(".FALSE.", "F");
        if actual == expected { Ok(()) } else { Err(actual) }
    });
}

/// Each row is `EXPRESSION => REFUSAL`, where `own` stands for the clause of the outermost function.
#[track_caller]
fn refusals(table: &str) {
    let names = NAMES.trim().replace('\n', ";");
    let row = |line: &str| {
        let own = format!("=> clause F2018 16.9 {}:", line.split('(').next().unwrap());
        format!("{names}; PRINT *, {}\n", line.replace("=> own:", &own))
    };
    programs_in(
        "f2018",
        "",
        &table.lines().map(str::trim).filter(|line| !line.is_empty()).map(row).collect::<String>(),
    );
}

#[test]
fn a_reduction_takes_each_form_of_its_arguments() {
    values(
        "
        SUM(A)                        => INTEGER*4 30
        SUM(A,1)                      => INTEGER*4 [3] 11 9 10
        SUM(A,N2)                     => INTEGER*4 [2] 16 14
        SUM(A,M)                      => INTEGER*4 13
        SUM(A,2,M)                    => INTEGER*4 [2] 8 5
        SUM(MASK=M,ARRAY=A,DIM=1)     => INTEGER*4 [3] 3 0 10
        SUM(A,T)                      => INTEGER*4 30
        SUM(A,1,.FALSE._1)            => INTEGER*4 [3] 0 0 0
        SUM(V,1)                      => INTEGER*4 100
        SUM(R)                        => REAL*4 -0.25
        PRODUCT(A,2,M)                => INTEGER*4 [2] 15 5
        PRODUCT([(0.,1.),(2.,3.)])    => COMPLEX*8 (-3.0,2.0)
        MAXVAL(A,2,M)                 => INTEGER*4 [2] 5 5
        MINVAL(R,R>0)                 => REAL*4 0.25
        MINVAL(S)                     => CHARACTER*2 'ab'
        MAXVAL(Z)                     => CHARACTER*0 ''
        IALL(A,1)                     => INTEGER*4 [3] 0 0 5
        IANY([-128_2,3_2])            => INTEGER*2 -125
        IPARITY(A,M)                  => INTEGER*4 3
        ALL(M,1)                      => LOGICAL*4 [3] F F T
        ANY(M,1)                      => LOGICAL*4 [3] T F T
        PARITY(M,2)                   => LOGICAL*4 [2] F T
        ANY([.TRUE._1])               => LOGICAL*1 T
        COUNT(M,2,2)                  => INTEGER*2 [2] 2 1
        COUNT(M,KIND=8)               => INTEGER*8 3
        NORM2([5.,-12.])              => REAL*4 13.0
        SUM(RESHAPE([1,2,3,4,5,6,7,8],[2,2,2]),2) => INTEGER*4 [2,2] 4 6 12 14
        ",
    );
}

#[test]
fn no_elements_give_the_identity() {
    values(
        "
        SUM(F,1)                 => INTEGER*4 [3] 0 0 0
        SUM(F,2)                 => INTEGER*4 [0]
        PRODUCT(E)               => INTEGER*4 1
        PRODUCT(R,.FALSE.)       => REAL*4 1.0
        MINVAL(E)                => INTEGER*4 2147483647
        MAXVAL(E)<=-HUGE(1)      => LOGICAL*4 T
        MAXVAL(S(2:1))==REPEAT(CHAR(0),2) => LOGICAL*4 T
        IALL(E)                  => INTEGER*4 -1
        IANY(E)                  => INTEGER*4 0
        ALL(E>0)                 => LOGICAL*4 T
        ANY(E>0)                 => LOGICAL*4 F
        PARITY(E>0)              => LOGICAL*4 F
        NORM2(R(2:1))            => REAL*4 0.0
        DOT_PRODUCT(E,R(2:1))    => REAL*4 0.0
        MATMUL(E,F)              => INTEGER*4 [3] 0 0 0
        MATMUL(F,[1,2,3])        => INTEGER*4 [0]
        MAXLOC(F)                => INTEGER*4 [2] 0 0
        MINLOC(F,1)              => INTEGER*4 [3] 0 0 0
        FINDLOC(E,0,1)           => INTEGER*4 0
        TRANSPOSE(F)             => INTEGER*4 [3,0]
        CSHIFT(F,[1,2,3])        => INTEGER*4 [0,3]
        EOSHIFT(F,E,E,2)         => INTEGER*4 [0,3]
        ",
    );
}

#[test]
fn a_location_counts_from_one_and_back_breaks_ties() {
    values(
        "
        MAXLOC(A)                      => INTEGER*4 [2] 2 1
        MAXLOC(A,BACK=T)               => INTEGER*4 [2] 1 2
        MAXLOC(A,M)                    => INTEGER*4 [2] 1 3
        MAXLOC(A,M,2,T)                => INTEGER*2 [2] 2 3
        MAXLOC(A,1,M,1,T)              => INTEGER*1 [3] 1 0 2
        MINLOC(A,2)                    => INTEGER*4 [2] 1 2
        MINLOC(A,.FALSE.)              => INTEGER*4 [2] 0 0
        MINLOC(R,1)                    => INTEGER*4 2
        MINLOC([0.,-0.])               => INTEGER*4 [1] 1
        MAXLOC(S,BACK=.TRUE._1)        => INTEGER*4 [1] 3
        MAXLOC(Z,BACK=T)               => INTEGER*4 [1] 2
        FINDLOC(A,5,M,8,T)             => INTEGER*8 [2] 2 3
        FINDLOC(A,8,2)                 => INTEGER*4 [2] 2 1
        FINDLOC(A,8.5)                 => INTEGER*4 [2] 0 0
        FINDLOC(R,(-2.,0.))            => INTEGER*4 [1] 2
        FINDLOC([44_1],300)            => INTEGER*4 [1] 0
        FINDLOC([16777217],16777216.)  => INTEGER*4 [1] 1
        FINDLOC(S,'b',BACK=T)          => INTEGER*4 [1] 3
        FINDLOC(S,'abc')               => INTEGER*4 [1] 0
        FINDLOC(Z,'  ')                => INTEGER*4 [1] 1
        FINDLOC(M,.FALSE._8)           => INTEGER*4 [2] 2 1
        FINDLOC(M,T,.NOT.M)            => INTEGER*4 [2] 0 0
        ",
    );
}

#[test]
fn a_product_has_the_type_of_the_operator() {
    values(
        "
        DOT_PRODUCT([1_1,2_1],[300_2,4_2])       => INTEGER*2 308
        DOT_PRODUCT(V(1:3),R)                    => REAL*4 -17.5
        DOT_PRODUCT([(1.,2.)],[(3.,4.)])         => COMPLEX*8 (11.0,-2.0)
        DOT_PRODUCT([2.],[(3.,4.)])              => COMPLEX*8 (6.0,8.0)
        KIND(DOT_PRODUCT([(1.,2.)],[1D0]))       => INTEGER*4 8
        DOT_PRODUCT(M(:,1),M(:,3))               => LOGICAL*4 T
        DOT_PRODUCT(M(:,2),M(:,3))               => LOGICAL*4 F
        MATMUL(A,TRANSPOSE(A))                   => INTEGER*4 [2,2] 98 57 57 90
        MATMUL([1_8,2_8],A)                      => INTEGER*8 [3] 19 10 15
        MATMUL(A,R)                              => REAL*4 [2] -10.25 11.25
        MATMUL([.FALSE.,T],M)                    => LOGICAL*4 [3] F F T
        MATMUL([(0.,1.)],RESHAPE([2],[1,1]))     => COMPLEX*8 [1] (0.0,2.0)
        SUM([100_1,100_1,-100_1])                => INTEGER*1 100
        PRODUCT([HUGE(1_8),HUGE(1_8),HUGE(1_8),0_8]) => INTEGER*8 0
        DOT_PRODUCT(SPREAD(HUGE(1_8),1,6),[1,1,1,-1,-1,-1]*HUGE(1_8)) => INTEGER*8 0
        ",
    );
}

#[test]
fn elements_are_moved_as_the_definitions_say() {
    values(
        "
        RESHAPE(V,[3])                         => INTEGER*4 [3] 10 20 30
        RESHAPE(V(1:1),[N2,N3],[1,2])          => INTEGER*4 [2,3] 10 1 2 1 2 1
        RESHAPE(V,[2,3],[0],[2,1])             => INTEGER*4 [2,3] 10 40 20 0 30 0
        RESHAPE(A,[1,2,3],ORDER=[3,1,2])       => INTEGER*4 [1,2,3] 3 1 8 5 8 5
        RESHAPE(E,[3,0],E)                     => INTEGER*4 [3,0]
        TRANSPOSE(A)                           => INTEGER*4 [3,2] 3 8 5 8 1 5
        SPREAD('ab',1,2)                       => CHARACTER*2 [2] 'ab' 'ab'
        SPREAD(V(1:2),1,3)                     => INTEGER*4 [3,2] 10 10 10 20 20 20
        SPREAD(V(1:2),N2,N2)                   => INTEGER*4 [2,2] 10 20 10 20
        SPREAD(A,2,-HUGE(1_8))                 => INTEGER*4 [2,0,3]
        PACK(A,M)                              => INTEGER*4 [3] 3 5 5
        PACK(A,M,V)                            => INTEGER*4 [4] 3 5 5 40
        PACK(S,T)                              => CHARACTER*2 [3] 'b ' 'ab' 'b '
        PACK(S,.FALSE.)                        => CHARACTER*2 [0]
        UNPACK(V,M,0)                          => INTEGER*4 [2,3] 10 0 0 0 20 30
        UNPACK(V,M,A)                          => INTEGER*4 [2,3] 10 8 8 1 20 30
        CSHIFT(V,-1)                           => INTEGER*4 [4] 40 10 20 30
        CSHIFT(V,HUGE(1_8))                    => INTEGER*4 [4] 40 10 20 30
        CSHIFT(A,[1,-1],2)                     => INTEGER*4 [2,3] 8 5 5 8 3 1
        CSHIFT(A,[0,1,2])                      => INTEGER*4 [2,3] 3 8 1 8 5 5
        EOSHIFT(V,1)                           => INTEGER*4 [4] 20 30 40 0
        EOSHIFT(V,-HUGE(1_8),7)                => INTEGER*4 [4] 7 7 7 7
        EOSHIFT(S,-2)                          => CHARACTER*2 [3] '  ' '  ' 'b '
        EOSHIFT(M,1,DIM=2)                     => LOGICAL*4 [2,3] F F T T F F
        EOSHIFT(A,[2,-1],[6,7],2)              => INTEGER*4 [2,3] 5 7 6 8 6 1
        TRANSFER(S,'abc',2)                    => CHARACTER*3 [2] 'b a' 'bb '
        TRANSFER(S,'abcde')                    => CHARACTER*5 'b abb'
        TRANSFER('abcd',S)                     => CHARACTER*2 [2] 'ab' 'cd'
        TRANSFER((1.,2.),R)                    => REAL*4 [2] 1.0 2.0
        TRANSFER(1,1,1)                        => INTEGER*4 [1] 1
        TRANSFER(E,Z)                          => CHARACTER*0 [0]
        TRANSFER(V,'',2)                       => CHARACTER*0 [2] '' ''
        ",
    );
}

#[test]
fn only_a_whole_array_with_elements_has_bounds_of_its_own() {
    values(
        "
        LBOUND(A)           => INTEGER*4 [2] -1 4
        UBOUND(A,KIND=1)    => INTEGER*1 [2] 0 6
        UBOUND(A,N2)        => INTEGER*4 6
        LBOUND(A(:,:))      => INTEGER*4 [2] 1 1
        UBOUND((A))         => INTEGER*4 [2] 2 3
        LBOUND(F)           => INTEGER*4 [2] 1 7
        UBOUND(F)           => INTEGER*4 [2] 0 9
        SHAPE(F)            => INTEGER*4 [2] 0 3
        SHAPE(T,2)          => INTEGER*2 [0]
        SIZE(A)             => INTEGER*4 6
        SIZE(F,2,8)         => INTEGER*8 3
        SIZE(PACK(A,M))     => INTEGER*4 3
        RANK(A(0,:))        => INTEGER*4 1
        RANK(U)             => INTEGER*4 1
        RANK(1.5)           => INTEGER*4 0
        ",
    );
}

#[test]
fn a_prohibition_cites_its_function() {
    refusals(
        "
        SUM(N1)                       => own: must be an array
        SUM(S)                        => own: CHARACTER
        SUM(A,3)                      => own: DIM
        SUM(A,N0)                     => own: DIM
        SUM(A,[1])                    => own: must be a scalar
        SUM(A,V>0)                    => own: rank 2
        SUM(A,M(:,1:N2))              => own: shape [2,3], not [2,2]
        SUM(A,M,1)                    => clause F2018 15.5.2.1: too many
        SUM(A,M,DIM=1)                => clause F2018 15.5.2.1: DIM
        MAXVAL([(1.,2.)])             => own: COMPLEX
        ALL(M,M)                      => own: DIM
        NORM2(V)                      => own: INTEGER
        MAXLOC(A,BACK=M)              => own: BACK
        MAXLOC(A,1,M,T)               => own: KIND
        FINDLOC(A,T)                  => own: VALUE
        FINDLOC(A,V)                  => own: VALUE
        DOT_PRODUCT(V,V(1:N3))        => own: extent 4
        DOT_PRODUCT(V,V>0)            => own: VECTOR_B
        DOT_PRODUCT(A,A)              => own: rank 1
        MATMUL(V,V)                   => own: DOT_PRODUCT
        MATMUL(A,A)                   => own: extent 3
        RESHAPE(V,[N2,N3])            => own: too few
        RESHAPE(V,[5],V(1:N0))        => own: too few
        RESHAPE(V,[-N1])              => own: negative
        RESHAPE(V,E)                  => own: must have an element
        RESHAPE(V,[2,2],ORDER=[N1,1]) => own: ORDER
        RESHAPE(V,[2,2],ORDER=[1])    => own: ORDER
        RESHAPE(V,[2],0)              => own: PAD
        RESHAPE(S,[2],['abc'])        => own: length 2
        TRANSPOSE(V)                  => own: rank 2
        SPREAD(V,N3,1)                => own: from 1 to 2
        PACK(A,T,V)                   => own: too few
        PACK(S,T,S(:)(1:N1))          => own: length 2
        UNPACK(V(1:2),M,0)            => own: too few
        UNPACK(V,T,0)                 => own: MASK
        UNPACK(V,M,V)                 => own: FIELD
        CSHIFT(V,[1])                 => own: must be a scalar
        CSHIFT(A,[1,1],N1)            => own: shape [3]
        EOSHIFT(S,1,'a')              => own: length 2
        EOSHIFT(A,1,[1,2])            => own: BOUNDARY
        EOSHIFT(V,1,0_8)              => own: one type
        TRANSFER(V,Z)                 => own: MOLD
        TRANSFER(V,V,-N1)             => own: negative
        SIZE(N1)                      => own: must be an array
        LBOUND(A,N3)                  => own: DIM
        RANK(V+1)                     => own: variable or a constant
        SIZE(U)                       => invalid: allocated
        ",
    );
}

#[test]
fn a_result_must_fit_its_kind() {
    refusals(
        "
        SUM([100_1,28_1])                          => clause F2018 16.9.1: overflow
        PRODUCT(SPREAD(HUGE(1_8),1,5))             => clause F2018 16.9.1: overflow
        DOT_PRODUCT(SPREAD(2_8**62,1,16),SPREAD(2_8**62,1,16)) => clause F2018 16.9.1: overflow
        COUNT(SPREAD(T,1,128),KIND=1)              => clause F2018 16.9.1: overflow
        SIZE(SPREAD(T,1,128),KIND=1)               => clause F2018 16.9.1: overflow
        MAXLOC(SPREAD(1,1,128),KIND=1,BACK=T)      => clause F2018 16.9.1: overflow
        ",
    );
}

#[test]
fn what_is_beyond_the_engine_is_unsupported() {
    refusals(
        "
        TRANSFER('abc',S)                  => unsupported: longer
        TRANSFER(V,1,5)                    => unsupported: longer
        TRANSFER(V,[T])                    => unsupported: logical
        RESHAPE(V,V(1:N1))                 => unsupported: SHAPE
        RESHAPE(V,[1,1,1,1,1,1,1,1])       => unsupported: dimensions
        RESHAPE(V,[HUGE(1_8),HUGE(1_8)],V) => unsupported: more than
        SPREAD(V,1,HUGE(1_8))              => unsupported: more than
        TRANSFER(V,'',HUGE(1_8))           => unsupported: more than
        SUM(RESHAPE(E,[0,100000,100000]),1) => unsupported: more than
        ",
    );
}

#[test]
fn what_processors_may_do_otherwise_accuses_nobody() {
    // Each row gives what becomes of a wrong value in the first element.
    let table = "
        SUM([100_1,27_1,-100_1])            => WrongValue
        SUM([100_1,28_1,-100_1])            => form-overflows-integer
        SUM([100_1,-100_1,-28_1])           => form-overflows-integer
        PRODUCT([0_1,11_1,11_1])            => WrongValue
        PRODUCT([0_1,12_1,11_1])            => form-overflows-integer
        DOT_PRODUCT([16_1,9_1],[8_1,-9_1])  => form-overflows-integer
        IANY([IBSET(0,31)])                 => WrongValue
        MAXVAL(S(2:1))                      => WrongValue
        MINVAL(S(2:1))                      => characters-past-ascii
        TRANSFER(R,V)                       => WrongValue
        TRANSFER(V,[1_2])                   => representation
        TRANSFER(M,V)                       => representation
        ";
    rows(table, |input, expected| {
        let case = Case::new(program(input).map_err(|error| error.to_string())?);
        let printed = Runner::new(&case.program).run(&[], &[]).map_err(|error| error.to_string())?.printed;
        let strict = &printed[0].value;
        let wrong = Value::whole(strict.ty(), 77).fitted(strict.length());
        let decision = Judge::new(&case, &printed, 0).decide(&[], strict, &wrong, Processor::default(), false);
        let actual = decision.map_or_else(|doubt| doubt.name().to_owned(), |verdict| format!("{verdict:?}"));
        if actual == expected { Ok(()) } else { Err(actual) }
    });
}

/// The text of the printed reference, once `change` has had its way with its intrinsic and operands.
fn rewritten(text: &str, change: impl Fn(&'static Intrinsic, usize) -> (&'static Intrinsic, Option<usize>)) -> String {
    let program = program(text).unwrap();
    let reference = program.main.expressions().pop().unwrap();
    let Op::Intrinsic(intrinsic) = reference.op() else { panic!("{text} is no reference") };
    let mut operands = reference.operands().to_vec();
    let (intrinsic, dropped) = change(intrinsic, operands.len());
    if let Some(index) = dropped {
        operands.remove(index);
    }
    // A kind is written by its name, and the rows give its number.
    let spelled = program.scope().spell(&program.scope().build(Op::Intrinsic(intrinsic), operands).unwrap());
    spelled.replace("INT16", "2").replace("INT64", "8")
}

#[test]
fn a_reference_is_written_as_it_was_read() {
    let texts = "SUM(A,M) SUM(A,MASK=M) SUM(A,1,M) MAXLOC(A,M,2,T) MAXLOC(A,1,M,2,T) MAXLOC(A,M,BACK=T) \
        MAXLOC(A,KIND=2) MAXLOC(A,BACK=T,KIND=2) FINDLOC(M,T,M) FINDLOC(M,T,1,KIND=8) EOSHIFT(A,1,DIM=2) COUNT(M,1,2)";
    for text in texts.split_whitespace() {
        assert_eq!(rewritten(text, |intrinsic, _| (intrinsic, None)), text);
    }
}

#[test]
fn a_reference_stays_valid_without_an_optional_argument() {
    for (text, index, expected) in [
        ("SUM(A,1,M)", 1, "SUM(A,M)"),
        ("MAXLOC(A,1,M,2,T)", 1, "MAXLOC(A,M,2,T)"),
        ("MAXLOC(A,1,M,2,T)", 2, "MAXLOC(A,1,KIND=2,BACK=T)"),
        ("MAXLOC(A,BACK=T,DIM=1,MASK=M)", 1, "MAXLOC(A,BACK=T,MASK=M)"),
        ("EOSHIFT(A,1,0,2)", 2, "EOSHIFT(A,1,DIM=2)"),
    ] {
        let without = |own: &'static Intrinsic, count| (own.without_operand(index, count).unwrap(), Some(index));
        assert_eq!(rewritten(text, without), expected);
    }
    let masked = Intrinsic::given("SUM", &["ARRAY", "MASK"], None).unwrap();
    assert_eq!(masked.keyword_of(1), "MASK");
    assert_eq!(masked.without_operand(1, 2), Intrinsic::named("SUM"));
    assert_eq!(masked.without_operand(0, 2), None);
    assert_eq!(Intrinsic::given("SUM", &["ARRAY"], Some(4)), None);
    assert_eq!(Intrinsic::given("CSHIFT", &["ARRAY", "DIM"], None), None);
    assert_eq!(Intrinsic::given("CSHIFT", &["ARRAY"], None), None);
}

#[test]
fn only_elemental_functions_take_arrays_element_by_element() {
    let is_exception = |own: &&Intrinsic| !own.is_elemental() && !own.takes_arrays() && !own.inquires(0);
    let mut names: Vec<&str> = Intrinsic::all(Dialect::GNU).filter(is_exception).map(Intrinsic::name).collect();
    names.sort_unstable();
    let expected = "AND COMPLEX OR REPEAT SELECTED_CHAR_KIND SELECTED_INT_KIND SELECTED_REAL_KIND TRIM XOR";
    assert_eq!(names.join(" "), expected);
}
