//! What a run tells besides its printed values.

use crate::check::with_bindings;
use fortsmith_engine::{Case, Dialect, Environment, Program, Runner, SourceForm, SymbolId, Value};

fn program(source: &str) -> Program {
    Program::parse(source, SourceForm::Free, Dialect::F2018).unwrap()
}

#[test]
fn the_steps_are_the_main_programs_nodes_in_the_order_of_evaluation() {
    let program = program("i = 2; j = i*3; print *, m(j)-i; end; function m(n); m = n+1; end");
    let steps = Runner::new(&program).steps(&[], &[]);
    let shown: Vec<String> = steps
        .iter()
        .map(|step| format!("{}={}", program.scope().spell(step.expression), Dialect::F2018.show(&step.value)))
        .collect();
    assert_eq!(shown.join(" "), "2=2 I=2 3=3 I*3=6 J=6 M(J)=7 I=2 M(J)-I=5");
}

#[test]
fn a_stop_is_known_by_its_words_and_its_place() {
    let source = "print *, [1,2]; k = 1; stop k+2; end";
    let program = program(source);
    let mut runner = Runner::new(&program);
    runner.run_past_faults(&[], &[]).1.unwrap();
    let halt = runner.halt().unwrap();
    assert_eq!((halt.words().as_str(), halt.span().start as usize), ("STOP 3", source.find("stop").unwrap()));
    assert_eq!(runner.arrays()[0].shape, [2]);
}

/// How many items have a value, how many have none, how many arrays are printed, and whether the run came to its end.
fn run_past_faults(source: &str) -> (usize, usize, usize, bool) {
    let program = program(source);
    let mut runner = Runner::new(&program);
    let (items, end) = runner.run_past_faults(&[], &[]);
    let valued = items.iter().filter(|item| item.value.is_ok()).count();
    (valued, items.len() - valued, runner.arrays().len(), end.is_ok())
}

#[test]
fn a_run_goes_on_after_an_item_with_no_value_only_in_the_main_program_and_outside_loops() {
    let counter = "end; function next(); integer :: n = 0; n = n+1; next = n; end";
    for (source, expected) in [
        ("k = 0; print *, 1, 1/k, 3; end".to_owned(), (2, 1, 0, true)),
        ("k = 0; print *, 1; j = 1/k; print *, 3; end".to_owned(), (1, 0, 0, false)),
        ("print *, 1; call s(0); print *, 3; end; subroutine s(k); print *, 1/k; end".to_owned(), (1, 0, 0, false)),
        ("k = 0; do i = 1, 3; print *, 1, 1/k; end do; end".to_owned(), (1, 0, 0, false)),
        ("k = 0; do i = 1, 2; print *, 1; end do; print *, 1/k, 3; end".to_owned(), (3, 1, 0, true)),
        // Nothing from the first item whose value depends on the order of evaluation is given.
        (format!("print *, [1,2]; print *, next()-next(); print *, [3]; {counter}"), (2, 0, 1, false)),
    ] {
        assert_eq!(run_past_faults(&source), expected, "{source}");
    }
}

#[test]
fn an_array_operand_takes_one_value_for_each_element() {
    let mut case = Case::new(program("integer i(3); character(2) c(3); print *, c//repeat('x',i(1)+10*i(3)-30); end"));
    for (name, text) in [("I", "[1,2,3]"), ("C", "['ab','cd','ef']")] {
        let id = SymbolId(case.program.main.symbols.iter().position(|symbol| symbol.name == name).unwrap());
        assert!(case.add_array_operand(id, &Environment::new(Dialect::F2018).evaluate_array(text).unwrap()));
    }
    let Case { program, operands, sets, .. } = case;
    let printed = Runner::new(&program).run(&operands, &sets[0]).unwrap().printed;
    let shown: Vec<String> = printed.iter().map(|item| Dialect::F2018.show(&item.value)).collect();
    assert_eq!(shown, ["'abx'", "'cdx'", "'efx'"]);
}

#[test]
fn an_operation_takes_only_values_that_fit_its_operands() {
    let (text, mut names) = with_bindings(Dialect::F77, "I+J; I=1; J=2").unwrap();
    let sum = names.expression(text).unwrap();
    let (integer, real) = (Value::whole(Dialect::F77.integer(), 4), Value::whole(Dialect::F77.real(), 4));
    assert_eq!(sum.apply(&[integer.clone(), integer.clone()]).unwrap().integer(), Some(8));
    assert!(sum.apply(&[integer.clone(), real]).is_err() && sum.apply(&[integer]).is_err());
}

#[test]
fn a_program_is_written_out_with_a_construct_only_where_it_needs_one() {
    let source =
        program("integer v(2); v = 1; where (v > 0); v = 2; end where; where (v > 1); v = 3; v = 4; end where; end");
    assert_eq!(source.source().matches("END WHERE").count(), 1, "{}", source.source());
}
