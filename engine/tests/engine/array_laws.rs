//! Laws that tie the operations on arrays to one another, and to loops over single elements.
//!
//! Each law is a Fortran program that prints truths, run on arrays of random shapes, bounds and values. So what one
//! function gives is checked by other parts of the engine, and no test repeats a definition.

use crate::random::{Choices, choices, for_all};
use fortsmith_engine::{Dialect, Program, Runner, SourceForm, Value};

const CASES: u32 = 40;

/// The values are few, so that ties are common, and each sum or product of them is exact in any order.
const TYPES: [(&str, [&str; 4]); 3] = [
    ("INTEGER(8)", ["0", "-3", "2", "5"]),
    ("REAL(8)", ["0.5", "-2.", "0.", "3."]),
    ("CHARACTER(2)", ["'a '", "'ab'", "'B '", "'  '"]),
];
const NUMBERS: usize = 2;

/// Declares and fills `A`, `B` and the mask `M`, of one rank and shape. `A` has lower bounds of its own, `X` is a scalar
/// of their type, and `D` is one of their dimensions.
fn arrays(choices: &mut Choices, rank: usize, types: usize) -> String {
    let (ty, constants) = choices.pick(&TYPES[..types]);
    let extents: Vec<usize> = (0..rank).map(|_| choices.pick(&[2, 3, 1, 4, 3, 2, 0])).collect();
    let mut bounds = |extent: &usize| {
        let lower = choices.below(7) as i64 - 3;
        format!("{lower}:{}", lower + *extent as i64 - 1)
    };
    let bounds = extents.iter().map(&mut bounds).collect::<Vec<_>>().join(",");
    let shape = extents.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
    let mut text = format!("{ty} :: A({bounds}), B({shape}), C({shape}), X\nLOGICAL :: M({shape})\n");
    let size: usize = extents.iter().product();
    for (name, options) in [("A", &constants[..]), ("B", &constants[..]), ("M", &[".TRUE.", ".FALSE."][..])] {
        let values: Vec<&str> = (0..size).map(|_| choices.pick(options)).collect();
        if size > 0 {
            text += &format!("DATA {name} /{}/\n", values.join(", &\n"));
        }
    }
    let (value, dimension, count) = (choices.pick(&constants), 1 + choices.below(rank), choices.below(11) as i64 - 5);
    text + &format!("INTEGER :: I, J, K, L(2), D = {dimension}, N = {count}\nDATA X /{value}/\n")
}

/// Checks that a program prints nothing but truths, and gives their number.
fn truths(source: &str) -> usize {
    let program = Program::parse(&format!("{source}\nEND"), SourceForm::Free, Dialect::F2018);
    let program = program.unwrap_or_else(|error| panic!("{source}\n{error}"));
    let printed = Runner::new(&program).run(&[], &[]).unwrap_or_else(|error| panic!("{source}\n{error}")).printed;
    let wrong = printed.iter().position(|item| !matches!(item.value, Value::Logical(_, true)));
    assert_eq!(wrong, None, "{source}");
    printed.len()
}

/// Checks the statements that `law` writes, on arrays of these ranks and of the first so many types.
fn holds(ranks: &[usize], types: usize, law: impl Fn(&mut Choices) -> String) {
    let checked = std::cell::Cell::new(0);
    for_all(CASES, choices(900), |mut choices| {
        let rank = choices.pick(ranks);
        let statements = law(&mut choices);
        checked.set(checked.get() + truths(&(arrays(&mut choices, rank, types) + &statements)));
    });
    assert!(checked.get() >= CASES as usize, "the law is nearly always empty");
}

fn holds_of_all(ranks: &[usize], law: &str) {
    holds(ranks, TYPES.len(), |_| law.to_owned());
}

#[test]
fn unpack_undoes_pack() {
    holds_of_all(
        &[1, 2, 3],
        "PRINT *, UNPACK(PACK(A,M),M,B) == MERGE(A,B,M), SIZE(PACK(A,M)) == COUNT(M), PACK(A,.TRUE.) == [A]
         PRINT *, PACK(A,M,[B]) == [PACK(A,M), PACK([B],[(I > COUNT(M), I = 1,SIZE(B))])]",
    );
}

#[test]
fn a_circular_shift_goes_there_and_back() {
    holds_of_all(&[1, 2, 3], "PRINT *, CSHIFT(CSHIFT(A,N,D),-N,D) == A, CSHIFT(A,N+SIZE(A,D),D) == CSHIFT(A,N,D)");
    holds_of_all(&[2, 3], "PRINT *, CSHIFT(CSHIFT(A,COUNT(M,D),D),-COUNT(M,D),D) == A");
}

#[test]
fn a_shift_joins_two_sections() {
    holds_of_all(
        &[1],
        "K = MIN(ABS(N),SIZE(B))
         PRINT *, CSHIFT(B,K) == [B(K+1:), B(:K)]
         PRINT *, EOSHIFT(B,ABS(N),X) == [B(K+1:), (X, I = 1,K)]
         PRINT *, EOSHIFT(B,-ABS(N),X) == [(X, I = 1,K), B(:SIZE(B)-K)]",
    );
    holds_of_all(
        &[2],
        "PRINT *, [EOSHIFT(B,COUNT(M,1)-1,X,1)] == [(EOSHIFT(B(:,J),COUNT(M(:,J))-1,X), J = 1,SIZE(B,2))]
         PRINT *, EOSHIFT(B,COUNT(M,2)-1,X,2) == TRANSPOSE(EOSHIFT(TRANSPOSE(B),COUNT(M,2)-1,X))",
    );
}

/// Each reduction of B under M, its value for no elements, and the step that takes an element `E` with mask `T` into `R`.
const REDUCTIONS: [(&str, &str, &str); 12] = [
    ("SUM(B,D,M)", "0", "R + MERGE(E,0_8,T)"),
    ("PRODUCT(B,D,M)", "1", "R * MERGE(E,1_8,T)"),
    ("MAX(MAXVAL(B,D,M),-9_8)", "-9", "MAX(R,MERGE(E,R,T))"),
    ("MINVAL(B,D,M)", "HUGE(R)", "MIN(R,MERGE(E,R,T))"),
    ("IALL(B,D,M)", "-1", "IAND(R,MERGE(E,R,T))"),
    ("IANY(B,D,M)", "0", "IOR(R,MERGE(E,R,T))"),
    ("IPARITY(B,D,M)", "0", "IEOR(R,MERGE(E,0_8,T))"),
    ("COUNT(M,D)", "0", "R + MERGE(1,0,T)"),
    ("MERGE(1,0,ALL(M,D))", "1", "MERGE(R,0_8,T)"),
    ("MERGE(1,0,ANY(M,D))", "0", "MERGE(1_8,R,T)"),
    ("MERGE(1,0,PARITY(M,D))", "0", "MERGE(1-R,R,T)"),
    ("NINT(NORM2(DBLE(B),D)**2)", "0", "R + E*E"),
];

#[test]
fn a_reduction_over_a_dimension_is_the_loop_over_its_elements() {
    for (reduction, start, step) in REDUCTIONS {
        for_all(6, choices(400), |mut choices| {
            let (dimension, shape) = (choices.below(3), [(); 3].map(|()| choices.pick(&[2, 3, 1, 0])));
            let size = shape.iter().product();
            let numbers: Vec<String> = (0..size).map(|_| (choices.below(15) as i64 - 7).to_string()).collect();
            let flags: Vec<String> = (0..size).map(|_| choices.below(3).to_string()).collect();
            let filled = |items: &[String]| format!("RESHAPE([INTEGER :: {}],{shape:?})", items.join(",&\n"));
            let mut kept = shape.to_vec();
            let extent = kept.remove(dimension);
            let [rows, columns, planes] = shape;
            let mut source = format!(
                "INTEGER(8) B({rows},{columns},{planes}), G({},{}), R, E; LOGICAL M({rows},{columns},{planes}), T
                 INTEGER D; D = {dimension} + 1\nB = {}\nM = {} > 0\nG = {reduction}\n",
                kept[0],
                kept[1],
                filled(&numbers),
                filled(&flags)
            );
            for (row, column) in (1..=kept[0]).flat_map(|row| (1..=kept[1]).map(move |column| (row, column))) {
                source += &format!("R = {start}\n");
                for place in 1..=extent {
                    let mut subscripts = vec![row, column];
                    subscripts.insert(dimension, place);
                    let at = format!("({},{},{})", subscripts[0], subscripts[1], subscripts[2]);
                    source += &format!("E = B{at}; T = M{at}; R = {step}\n");
                }
                source += &format!("PRINT *, G({row},{column}) == R\n");
            }
            assert_eq!(truths(&source), kept[0] * kept[1]);
        });
    }
}

#[test]
fn the_extreme_lies_at_its_location() {
    for (location, value) in [("MAXLOC", "MAXVAL"), ("MINLOC", "MINVAL")] {
        let law = format!(
            "L = {location}(A,M) + LBOUND(A) - 1
             IF (ANY(M)) PRINT *, A(L(1),L(2)) == {value}(A,M), {location}(A,M) == FINDLOC(A,{value}(A,M),M)
             IF (ANY(M)) PRINT *, {location}(A,M,BACK=.TRUE.) == FINDLOC(A,{value}(A,M),M,BACK=.TRUE.)
             PRINT *, ({location}(A,D,M) > 0) .EQV. ANY(M,D)
             PRINT *, {location}(B,2,M) == [({location}(B(I,:),M(I,:)), I = 1,SIZE(B,1))]"
        );
        holds_of_all(&[2], &law);
    }
}

#[test]
fn findloc_gives_the_first_or_the_last_match() {
    holds_of_all(
        &[1],
        "K = FINDLOC(B,X,1,M); J = FINDLOC(B,X,1,M,BACK=.TRUE.); M = M .AND. B == X
         PRINT *, (K > 0) .EQV. ANY(M), (J > 0) .EQV. ANY(M)
         IF (K > 0) PRINT *, M(K), M(J), .NOT.M(:K-1), .NOT.M(J+1:)",
    );
}

#[test]
fn a_transpose_swaps_subscripts() {
    holds_of_all(
        &[2],
        "PRINT *, TRANSPOSE(TRANSPOSE(A)) == A, [TRANSPOSE(B)] == [(B(I,:), I = 1,SIZE(B,1))]
         PRINT *, RESHAPE(A,[SIZE(A,2),SIZE(A,1)],ORDER=[2,1]) == TRANSPOSE(A)",
    );
}

#[test]
fn reshape_keeps_the_order_of_elements_or_permutes_the_subscripts() {
    holds_of_all(
        &[3],
        "PRINT *, RESHAPE([A],SHAPE(A)) == A, RESHAPE(A,[SIZE(A)+3],[X]) == [A,X,X,X]
         PRINT *, RESHAPE([(((B(I,J,K), J = 1,SIZE(B,2)), K = 1,SIZE(B,3)), I = 1,SIZE(B,1))], &
             SHAPE(B), ORDER=[2,3,1]) == B",
    );
}

#[test]
fn a_matrix_product_is_made_of_sums() {
    let law = "PRINT *, [MATMUL(B,TRANSPOSE(A))] == &
            [((SUM(B(I,:)*A(J,:)), I = 1,SIZE(B,1)), J = LBOUND(A,1),UBOUND(A,1))]
        PRINT *, MATMUL(SUM(A,2),B) == [(DOT_PRODUCT(SUM(A,2),B(:,J)), J = 1,SIZE(B,2))]
        PRINT *, MATMUL(B,SUM(A,1)) == SUM(B*SPREAD(SUM(A,1),1,SIZE(B,1)),2)
        PRINT *, MATMUL(M,TRANSPOSE(B>0)) .EQV. MATMUL(MERGE(1,0,M),TRANSPOSE(MERGE(1,0,B>0))) > 0";
    holds(&[2], NUMBERS, |_| law.to_owned());
}

#[test]
fn spread_makes_copies() {
    holds_of_all(
        &[1, 2, 3],
        "PRINT *, SIZE(SPREAD(A,D,N),D) == MAX(N,0), [SPREAD(A,RANK(A)+1,N)] == [(A, I = 1,N)]
         IF (N > 0) PRINT *, MINVAL(SPREAD(A,D,N),D) == A, MAXVAL(SPREAD(A,D,N),D) == A",
    );
}

#[test]
fn transfer_goes_there_and_back() {
    holds_of_all(&[1, 2], "PRINT *, TRANSFER(TRANSFER(A,[0_1]),X,SIZE(A)) == [A]");
}

#[test]
fn an_overlapping_assignment_is_one_from_a_copy() {
    holds(&[2], TYPES.len(), |choices| {
        let (left, right) = choices.pick(&[
            ("@(2:,:)", "@(:SIZE(B,1)-1,:)"),
            ("@(:,:SIZE(B,2)-1)", "@(:,2:)"),
            ("@(SIZE(B,1):1:-1,:)", "@"),
            ("@(:,[(I, I = SIZE(B,2),1,-1)])", "@"),
            ("@", "CSHIFT(@,N,D)"),
            ("@", "RESHAPE(TRANSPOSE(@),SHAPE(B))"),
        ]);
        let assign = |to: &str, from: &str| format!("{} = {}\n", left.replace('@', to), right.replace('@', from));
        format!("C = B\n{}{}PRINT *, B == C", assign("C", "B"), assign("B", "B"))
    });
}

#[test]
fn where_is_merge() {
    holds_of_all(
        &[1, 2, 3],
        "C = MERGE(CSHIFT(B,N,D), MERGE(A,X,A>X), M)
         WHERE (M)\nB = CSHIFT(B,N,D)\nELSEWHERE (A>X)\nB = A\nELSEWHERE\nB = X\nEND WHERE
         PRINT *, B == C",
    );
}

#[test]
fn forall_is_an_assignment_of_sections() {
    holds_of_all(
        &[2],
        "K = SIZE(B,1); C = MERGE(B(K:1:-1,:),B,M)
         FORALL (I = 1:K, J = 1:SIZE(B,2), M(I,J)) B(I,J) = B(K+1-I,J)
         PRINT *, B == C",
    );
}
