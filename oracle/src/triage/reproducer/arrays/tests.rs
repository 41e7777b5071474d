//! Every recipe gives a program that a correct compiler runs clean, and whose checks can fail.

use super::program::Writer;
use super::trial;
use crate::compiler::{Compiler, Config, Stop};
use crate::judge::{Fault, Reference};
use crate::record::Kind;
use fortsmith_engine::{Case, Dialect, Program, SourceForm};

/// The program of each recipe that suits a crash in this case.
fn programs(compiler: &Compiler, statements: &str) -> Vec<String> {
    let source = format!("{}\nend\n", statements.replace("; ", "\n"));
    let case = Case::lifted(Program::parse(&source, SourceForm::Free, Dialect::F2018).unwrap());
    let reference = Reference::new(&case).unwrap();
    let writer = Writer::new(compiler, &reference, &Fault::new(Kind::RunCrash, "")).unwrap();
    writer.recipes().into_iter().filter_map(|recipe| writer.program(recipe)).collect()
}

#[test]
fn each_recipe_is_standard_and_runs_clean_and_notices_another_function() {
    let command = Config::default().command("gfortran -std=f2018 -fcheck=all").unwrap();
    let compiler = Compiler::probe(command, Dialect::F2018, &Stop::default()).unwrap();
    let passes = |source: &str| trial::passes(&compiler, Dialect::F2018, source).unwrap();
    let exact =
        programs(&compiler, "integer(2) :: a(0:1,3) = reshape([1,2,3,4,5,6],[2,3]); print *, cshift(a,1,dim=2)");
    assert_eq!(exact.len(), 12);
    for source in exact {
        assert!(passes(&source) && !passes(&source.replace("cshift(", "eoshift(")), "{source}");
    }
    for (statements, right, wrong) in [
        ("complex :: z(2) = [(0.5,1.0),(2.0,-0.3)]; print *, sin(z)", "sin(", "cos("),
        ("character(2) :: s(2) = ['A ','b,']; print *, adjustr(s)", "adjustr(", "adjustl("),
        ("logical :: l(2,2) = .true.; print *, all(l(1:0,:),1)", "all(", "any("),
    ] {
        let source = programs(&compiler, statements).remove(0);
        let spoilt = source.replace(&format!("= {right}"), &format!("= {wrong}"));
        assert!(passes(&source) && !passes(&spoilt), "{source}");
    }
}
