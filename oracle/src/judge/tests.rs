//! Cases with arrays, from their forms to their marks, under gfortran and under a wrapper that plants faults in it.

use super::{Fault, Mark, Prepared, Reference, Tally};
use crate::cases::form::{self, Form};
use crate::cases::{Context, Subject};
use crate::compiler::process::End;
use crate::compiler::{Compiled, Compiler, Config, Failure, Patience, Stop, Text};
use crate::emit::{Entry, Packing, Replay};
use crate::observe::{self, Observation};
use crate::record::Kind;
use fortsmith_engine::{Case, Dialect, Program, SourceForm, Value};

/// Each fault is brought on by a function that only the cases with that fault use. `%` stands for an argument list
/// without parentheses in it.
const PLANTED: [&str; 9] = [
    r"s/TRANSPOSE\(/(/",
    r"s/CSHIFT\(/EOSHIFT(/",
    r"s/PRODUCT\(/(/",
    r"s/NOT\(/SUM(/",
    r"s/IABS\(/REAL(/",
    r"s/ADJUSTR\(%\)/\1\/\/'X'/",
    r"s/POPCNT\(%\)/SPREAD(7,1,100000)/",
    r"s/IANY\(/IANY(1.5,/",
    r"s/CALL ZZOUT\(LEADZ.*/CALL ABORT/",
];

/// gfortran with the faults above. It also dies without a word on IPARITY, and leaves the result of TRAILZ unwritten.
/// The folder holds the wrapper.
fn faulty_gfortran() -> (tempfile::TempDir, Compiler) {
    let folder = tempfile::tempdir().unwrap();
    let unwritten = r"s/CALL ZZOUT\(TRAILZ.*/BLOCK;INTEGER,ALLOCATABLE::U(:);ALLOCATE(U(6));CALL ZZOUT(U);ENDBLOCK/";
    let edits = PLANTED.join("\n").replace('%', "([^()]*)") + "\n" + unwritten;
    std::fs::write(folder.path().join("edits"), edits).unwrap();
    let script = r#"for f do case $f in batch.f|repro.f90)
        grep -q 'IPARITY(' $f && kill -SEGV $$
        sed -i -E -f "$(dirname "$0")/edits" $f;; esac; done
        exec gfortran "$@""#;
    std::fs::write(folder.path().join("faulty.sh"), script).unwrap();
    let command = Config::default().command(&format!("sh {}/faulty.sh", folder.path().display())).unwrap();
    (folder, Compiler::start(command, Dialect::F2018, &Stop::default()).unwrap())
}

fn case(statements: &str) -> Case {
    let source = format!("{}\nend\n", statements.replace("; ", "\n"));
    Case::lifted(Program::parse(&source, SourceForm::Free, Dialect::F2018).unwrap())
}

/// The case that prints an expression of a vector, a matrix and some strings.
fn printing(item: &str) -> Case {
    let declarations = "integer v(6), m(2,3); character(2) s(2)";
    let values = "data v /1,2,3,4,5,6/, m /1,2,3,4,5,6/, s /'a','bc'/";
    case(&format!("{declarations}; {values}; print *, {item}")).narrowed(0)
}

fn observed(compiler: &Compiler, cases: &[&Case]) -> Vec<Observation> {
    let entries: Vec<Entry<'_>> = cases.iter().map(|case| Entry::whole(case)).collect();
    observe::observe(compiler, &entries, Patience::Full).unwrap()
}

/// The exact results of one set, and each fault with the number of results that it stands for.
fn verdicts(compiler: &Compiler, case: &Case, observation: &Observation, set: usize) -> (u64, Vec<(Fault, u64)>) {
    let (mut exact, mut faults) = (0, Vec::new());
    for judged in Reference::new(case).unwrap().judged(compiler, observation, (set, set), false) {
        match judged.mark {
            Mark::Exact => exact += judged.count,
            Mark::Faulty(fault) => faults.push((fault, judged.count)),
            other => panic!("{other:?} for {}", case.summary()),
        }
    }
    (exact, faults)
}

#[test]
fn each_form_gives_a_result_for_each_element_and_one_for_each_shape() {
    use Form::{Folded, Mixed, Output, Parameter, Runtime};
    let (_folder, compiler) = &faulty_gfortran();
    let table: [(&str, u64, &[Form]); 6] = [
        (
            "integer(2) k(-1:1); data k /4,5,6/; n = 2; print *, k(1:-1:-1)*n",
            4,
            &[Runtime, Mixed, Folded, Parameter, Output],
        ),
        ("real(8) x(0:1,2); data x /1d0,2d0,3d0,4d0/; print *, lbound(x)+1, x, sum(x)", 9, &[Runtime, Folded, Output]),
        ("character(3) s(2); data s /'a''b',' c'/; print *, s//'d'", 3, &[Runtime, Folded, Parameter, Output]),
        ("complex z(2); data z /(1,2),(3,4)/; print *, spread(z,1,0)", 1, &[Runtime, Folded, Parameter, Output]),
        (
            "logical(1) l(2); data l /.true.,.false./; print *, reshape(l,[1,1,1,2,1,1,1])",
            3,
            &[Runtime, Folded, Parameter, Output],
        ),
        ("integer k(3); data k /1,2,3/; k(2:) = k(:2); print *, k", 4, &[Runtime]),
    ];
    let cases = table.map(|row| case(row.0));
    let forms: Vec<_> = cases.iter().map(|case| form::forms(case, false)).collect();
    let mut observations =
        observed(compiler, &forms.iter().flatten().map(|formed| &*formed.case).collect::<Vec<_>>()).into_iter();
    for ((source, results, expected), forms) in table.into_iter().zip(&forms) {
        assert_eq!(forms.iter().map(|formed| formed.form).collect::<Vec<Form>>(), expected, "{source}");
        for (formed, observation) in forms.iter().zip(&mut observations) {
            let (exact, faults) = verdicts(compiler, &formed.case, &observation, 0);
            assert!(exact == results && faults.is_empty(), "{source}, {:?}: {exact} exact, {faults:?}", formed.form);
        }
    }
}

#[test]
fn a_generated_case_gets_its_own_form_and_one_other() {
    let others = (1..=40).map(|number| {
        let subject = Subject::from(printing(&format!("v+m(1,2)*{number}")));
        let forms: Vec<Form> = form::forms_of(&subject).iter().map(|formed| formed.form).collect();
        let [Form::Runtime, other] = forms[..] else { panic!("{forms:?}") };
        other
    });
    let others: std::collections::BTreeSet<Form> = others.collect();
    assert_eq!(others, [Form::Mixed, Form::Folded, Form::Parameter, Form::Output].into());
}

#[test]
fn one_compilation_serves_each_set() {
    let (_folder, compiler) = &faulty_gfortran();
    let mut case = printing("pack(v,v>2)");
    case.sets.push([9, 1, 1, 1, 1, 1].map(|number| Value::whole(Dialect::F2018.integer(), number)).into());
    let observation = &observed(compiler, &[&case])[0];
    assert_eq!([0, 1].map(|set| verdicts(compiler, &case, observation, set).0), [5, 2]);
}

#[test]
fn each_fault_is_told_apart_and_costs_its_neighbours_nothing() {
    let (_folder, compiler) = &faulty_gfortran();
    // The item, the kind of its fault, the results that it stands for, and a part of what is said of it.
    let table = [
        ("transpose(m)", Kind::WrongShape, 7, "of shape [2,3], not of shape [3,2]"),
        ("cshift(v,2)", Kind::WrongValue, 2, ""),
        ("product(v)", Kind::WrongShape, 1, "of shape [6], not a scalar"),
        ("not(v)", Kind::WrongShape, 7, "a scalar, not of shape [6]"),
        ("iabs(v)", Kind::WrongType, 7, "REAL*4, not INTEGER*4"),
        ("adjustr(s)", Kind::WrongType, 3, "length 3, not 2"),
        ("popcnt(v)", Kind::WrongShape, 7, "of shape [100000]"),
        ("iany(v)", Kind::RejectsValid, 1, "Error"),
        ("iparity(m,1)", Kind::CompilerCrash, 4, "signal 11"),
        ("leadz(v)", Kind::RunCrash, 7, "signal 6"),
        // Every right value is zero, as fresh memory is.
        ("trailz(2*v-1)", Kind::WrongValue, 6, ""),
    ];
    let (faulty, sound) = (table.map(|row| printing(row.0)), printing("v+1, m"));
    let observations = observed(compiler, &faulty.iter().flat_map(|case| [case, &sound]).collect::<Vec<_>>());
    let mut found = Vec::new();
    for ((case, (item, kind, count, words)), pair) in faulty.iter().zip(table).zip(observations.chunks(2)) {
        let faults = verdicts(compiler, case, &pair[0], 0).1;
        let [(fault, results)] = &faults[..] else { panic!("{item}: {faults:?}") };
        assert!((fault.kind, *results) == (kind, count) && fault.detail.contains(words), "{item}: {faults:?}");
        assert_eq!(verdicts(compiler, &sound, &pair[1], 0).0, 14, "after {item}");
        found.push(fault.clone());
    }
    let shape = |row: usize| found[row].array.as_ref().map(|array| array.observed.shape().to_vec());
    assert_eq!([0, 1, 2, 3, 6].map(shape), [Some(vec![2, 3]), Some(vec![6]), None, Some(vec![]), Some(vec![0])]);
    assert_eq!([0, 1, 2].map(|row| found[row].item), [None, Some(4), Some(0)]);
    assert_eq!(found[10].observed.as_ref().and_then(Value::integer), Some(0x5A5A_5A5A));
}

#[test]
fn a_refusal_to_fold_what_a_mask_leaves_out_accuses_nobody() {
    let (_folder, compiler) = &faulty_gfortran();
    let source = "real x(2), y(2); data x /4.,-1./, y /0.,0./; where (x > 0) y = sqrt(x); print *, y";
    let subject = Subject { origin: Some("where.f90".to_owned()), ..case(source).into() };
    let (prepared, mut tally) = (Prepared::new(&subject).unwrap(), Tally::new(compiler, 1));
    let observations = observed(compiler, &prepared.forms.iter().map(|formed| &*formed.case).collect::<Vec<_>>());
    for (formed, observation) in prepared.forms.iter().zip(&observations) {
        tally.count(&prepared, formed, observation, &|mark| mark);
    }
    let verdicts = tally.finish().verdicts;
    assert_eq!((verdicts.exact, verdicts.undecided, verdicts.violation), (3, 3, 0));
}

#[test]
fn an_output_item_shows_its_elements_and_their_number() {
    let (_folder, compiler) = &faulty_gfortran();
    let cases = ["cshift(v,2)", "not(v)"].map(|item| Context::OutputItem.given_to(printing(item)));
    let observations = observed(compiler, &[&cases[0], &cases[1]]);
    let fault = |row: usize| verdicts(compiler, &cases[row], &observations[row], 0).1.remove(0).0;
    assert_eq!((fault(0).kind, fault(0).item), (Kind::WrongValue, Some(4)));
    assert_eq!((fault(1).kind, &*fault(1).detail), (Kind::WrongShape, "the output item has 1 elements, not 6"));
}

#[test]
fn an_entry_can_be_compiled_without_being_run() {
    let (_folder, compiler) = &faulty_gfortran();
    let failure = |item: &str| {
        observe::builds(compiler, &Entry::whole(&printing(item)), Patience::Full).unwrap().map(|failure| failure.0)
    };
    assert_eq!(
        ["leadz(v)", "iany(v)", "iparity(v)"].map(failure),
        [None, Some(Failure::Rejection), Some(Failure::Crash)]
    );
}

#[test]
fn a_replay_fails_on_a_wrong_shape_and_passes_on_the_right_one() {
    let (_folder, compiler) = &faulty_gfortran();
    let cases = [printing("s, v(2), m+1"), Context::OutputItem.given_to(printing("m+1")), printing("transpose(m)")];
    let entries: Vec<Entry<'_>> = cases.iter().map(Entry::whole).collect();
    let end = |faulty: usize| {
        let (packing, failure) = (Packing::Apart, "STOP 1");
        let replay = Replay { entries: &entries, packing, faulty, run: 0, wrong: None, most_calls: None, failure };
        match compiler.compile(replay.source(&compiler.support, true), Text::Alone("repro.f90"), Patience::Full) {
            Ok(Compiled::Program(folder, _)) => compiler.run_plainly(folder.path()).unwrap().end,
            Ok(Compiled::Failed(_, messages)) => panic!("{messages}"),
            Err(error) => panic!("{error}"),
        }
    };
    assert_eq!([0, 1, 2].map(end), [End::Exit(0), End::Exit(0), End::Exit(1)]);
}
