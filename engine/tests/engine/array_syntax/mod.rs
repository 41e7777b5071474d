//! Programs with arrays, from their text to what they print.
//!
//! A row is as in `check`, but its items have no types: `3`, `[1,2,3]`, or `2x2[1,2,3,4]` above rank one. A program
//! that prints them must also print them after it is written out and read again.

mod declarations;
mod expressions;
mod prohibitions;
mod statements;
mod tools;

use crate::check;
use fortsmith_engine::{Dialect, Program, Result, Runner, SourceForm};

/// What the programs of most tables start with.
const ARRAYS: &str = "
INTEGER :: A(5) = [1,2,3,4,5], B(-1:1) = [10,20,30], M(2,3) = RESHAPE([1,2,3,4,5,6], [2,3]), V(3) = [3,1,2], N = 2
CHARACTER(3) :: C(3) = ['abc','def','ghi']
";

/// Checks programs in both dialects that have array expressions.
#[track_caller]
fn values(start: &str, subprograms: &str, table: &str) {
    for dialect in [Dialect::F2018, Dialect::GNU] {
        check::rows(table, |input, expected| {
            let source = format!("{start}{input}\nEND\n{subprograms}");
            let program = Program::parse(&source, SourceForm::Free, dialect).map_err(|error| error.to_string())?;
            prints(&program, expected)?;
            let written = program.source();
            // What is written is valid in both forms.
            for form in [SourceForm::Free, SourceForm::Fixed] {
                let again =
                    Program::parse(&written, form, dialect).map_err(|error| format!("{error} in\n{written}"))?;
                prints(&again, expected).map_err(|actual| format!("{actual} from\n{written}"))?;
                if again.source() != Program::parse(&again.source(), form, dialect).unwrap().source() {
                    return Err(format!("a text that does not settle:\n{written}"));
                }
            }
            Ok(())
        });
    }
}

/// Checks programs that `f2018` refuses, when it reads them or when it runs them.
#[track_caller]
fn refusals(subprograms: &str, table: &str) {
    let start = ARRAYS.trim().replace('\n', "; ");
    let rows = table.lines().filter(|row| !row.trim().is_empty()).map(|row| format!("{start}; {}\n", row.trim()));
    check::programs_in("f2018", subprograms, &rows.collect::<String>());
}

fn prints(program: &Program, expected: &str) -> Result<(), String> {
    let actual = items(program).map_err(|error| error.to_string())?.join(" | ");
    if actual == expected { Ok(()) } else { Err(actual) }
}

fn items(program: &Program) -> Result<Vec<String>> {
    let outcome = Runner::new(program).run(&[], &[])?;
    let shown: Vec<String> = outcome.printed.iter().map(|item| program.dialect.show(&item.value)).collect();
    let (mut items, mut next) = (Vec::new(), 0);
    for array in &outcome.arrays {
        items.extend_from_slice(&shown[next..array.elements.start]);
        let extents: Vec<String> = array.shape.iter().map(usize::to_string).collect();
        let shape = if extents.len() > 1 { extents.join("x") } else { String::new() };
        items.push(format!("{shape}[{}]", shown[array.elements.clone()].join(",")));
        next = array.elements.end;
    }
    items.extend_from_slice(&shown[next..]);
    Ok(items)
}
