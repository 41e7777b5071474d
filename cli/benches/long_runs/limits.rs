//! Input past a limit gets a refusal that names it, within a gigabyte of memory.

use crate::{Ran, Sandbox};

fn capped(sandbox: &Sandbox, arguments: &str) -> Ran {
    let line = format!("ulimit -v 1048576; exec \"$0\" {arguments}");
    let command = duct::cmd!("sh", "-c", line, env!("CARGO_BIN_EXE_fortsmith")).dir(sandbox.0.path());
    Ran::from(&command.stdout_capture().stderr_capture().unchecked().run().unwrap())
}

fn numbered(count: usize, text: &str) -> String {
    (0..count).map(|index| text.replace('#', &index.to_string())).collect()
}

#[test]
fn programs_past_a_limit() {
    let sandbox = Sandbox::new();
    for (source, refusal) in [
        (format!("print *, {}1{}", "(".repeat(100_000), ")".repeat(100_000)), "longer than 100000 characters"),
        (format!("print *, 1{}", "+1".repeat(1_000_000)), "longer than 100000 characters"),
        ("character*2000000000 c".to_owned(), "longer than 32767 characters"),
        ("real a(2000000000)".to_owned(), "more than 4000000"),
        (numbered(9, "end\nsubroutine s#\nreal a(3900000)\ndata a /3900000*1./\n"), "more than 4000000"),
        (format!("implicit character*32000 (c)\n{}", numbered(50_000, "parameter (c#='a')\n")), "more than 4000000"),
        (format!("! dialect: f77\nreal a(1000)\n{}", "print *, a\n".repeat(5_000)), "more than 2000000 names"),
        ("character(30000) s\ns='a'\ndo\nprint *, s\nend do".to_owned(), "more than 100000000 characters"),
        ("x=1\n".repeat(1_000_000), "more than 500000 statements"),
        ("include 'case.f90'".to_owned(), "include itself"),
    ] {
        sandbox.write("case.f90", source + "\nend\n");
        capped(&sandbox, "eval --file case.f90").exits(2).says("case.f90:").says(refusal);
    }
    capped(&sandbox, "port --from sun --to gnu case.f90").exits(2).says("includes itself");
}

#[test]
fn expressions_that_would_explode() {
    let sandbox = Sandbox::new();
    capped(&sandbox, "eval '2**2**2**2**2**2'").exits(1).says("overflow");
    capped(&sandbox, "rewrite '(A+B+C+D+E+F)**30' '(F+E+D+C+B+A)**29*(A+B+C+D+E+F)'").exits(0);
    sandbox.program("recursive.f", "F(X) = F(X)+1; PRINT *, F(1.); END");
    capped(&sandbox, "eval --file recursive.f").exits(1).says("refers to itself");
    sandbox.write("chain.f90", format!("y = 1{}\nend\n", "+x*-a*z".repeat(1_200)));
    capped(&sandbox, "port --from sun --to gnu chain.f90").exits(1).says("changes grouping");
}
