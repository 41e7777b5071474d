//! A hit on a known cause is not reduced again, and hides no other fault.

use crate::Sandbox;
use crate::planted::{self, Fault};
use fortsmith_engine::{Case, Dialect, Environment};
use fortsmith_oracle::record::{Plan, Summary};
use fortsmith_oracle::{Batch, Campaign, Compiler, Config, Expectations, Source, Stop};

const NINT_TIES_TO_EVEN: Fault =
    Fault::Library { name: "lroundf", signature: "long @(float x)", arguments: "x", fault: "return lrintf(x)" };
const AMOD_IS_OFF: Fault =
    Fault::Library { name: "fmodf", signature: "float @(float x, float y)", arguments: "x, y", fault: "return y" };
/// It needs NINT too, but NINT is right.
const TWICE_NINT_IS_THRICE: Fault = Fault::Source(r"s/($I)\*NINT\(/($1+1)*NINT(/g");

/// Each batch holds one case, as if it had been generated.
struct Batches(Vec<Case>);

impl Source for Batches {
    fn batch(&self, index: u64) -> Option<Batch> {
        let mut batch = Batch::default();
        batch.subjects.push(self.0.get(index as usize)?.clone().into());
        Some(batch)
    }
}

/// Runs the expressions under these faults, with NINT's on record. Gives the record, and how often the compiler ran.
fn run(faults: &[Fault], expressions: &[&str]) -> (Summary, usize) {
    let sandbox = Sandbox::new();
    let faulty = planted::wrapper(sandbox.0.path(), faults);
    sandbox.script("counted", &format!("echo >> {:?}\nexec {faulty:?} \"$@\"", sandbox.path("calls")));
    let command = Config::default().command(sandbox.path("counted").to_str().unwrap()).unwrap();
    let compilers = [Compiler::probe(command, Dialect::F77, &Stop::default()).unwrap()];
    let case = |text: &&str| {
        let mut names = Environment::new(Dialect::F77);
        ["X=2.5", "Y=7.0", "A=4.0", "I=2"].into_iter().for_each(|binding| names.bind(binding).unwrap());
        let expression = names.expression(text).unwrap();
        names.case(expression).unwrap()
    };
    let on_record = "format = 1\n[[known]]\ncause = 'wrong-value-nint-real'\ncompiler = 'gfortran'\nreason = 'Planted'";
    let on_record = Expectations::parse("known.toml".as_ref(), on_record).unwrap();
    let mut campaign = Campaign::new(Plan::new("fuzz", Dialect::F77), &compilers);
    (campaign.plan.seed, campaign.expectations) = (Some(1), Some(&on_record));
    sandbox.write("calls", "");
    let summary = campaign.run(&Batches(expressions.iter().map(case).collect()), None, &|_| {}).unwrap();
    (summary, sandbox.read("calls").len())
}

fn causes(summary: &Summary) -> Vec<&str> {
    summary.findings.iter().map(|finding| finding.cause.as_str()).collect()
}

#[test]
fn a_hit_on_a_known_cause_costs_one_compilation() {
    for (fault, expression) in
        [(NINT_TIES_TO_EVEN, "MAX(I*(NINT(X)+I),-I)/I"), (AMOD_IS_OFF, "MAX(A*(MOD(Y,A)+Y),-X)/A")]
    {
        // The first is on record. The second is learnt from the first two batches.
        let (_, at_first) = run(&[fault], &[expression; 2]);
        let (summary, in_all) = run(&[fault], &[expression; 5]);
        assert_eq!((summary.findings.len(), summary.compilers[0].unreduced), (1, 0));
        assert_eq!(summary.findings[0].count, summary.compilers[0].verdicts.violation);
        assert_eq!(in_all - at_first, 3 * 2, "each further batch is compiled, and then its guesses");
    }
}

#[test]
fn a_known_cause_hides_no_other_in_the_same_case() {
    let (summary, _) = run(&[NINT_TIES_TO_EVEN, AMOD_IS_OFF], &["NINT(X)*10+INT(MOD(Y,A))"]);
    assert!(causes(&summary).contains(&"wrong-value-mod-real"), "{:?}", causes(&summary));
}

#[test]
fn a_fault_that_only_holds_a_known_operation_is_new() {
    let (summary, _) = run(&[NINT_TIES_TO_EVEN, TWICE_NINT_IS_THRICE], &["I*NINT(Y)+I"]);
    assert_eq!(causes(&summary), ["wrong-value-multiply-integer-nint-real"]);
}

#[test]
fn a_known_cause_hides_no_other_in_its_own_operand() {
    let (summary, _) = run(&[NINT_TIES_TO_EVEN, AMOD_IS_OFF], &["NINT(MOD(X,A))"]);
    assert!(causes(&summary).contains(&"wrong-value-mod-real"), "{:?}", causes(&summary));
}
