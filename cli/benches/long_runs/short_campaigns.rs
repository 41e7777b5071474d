//! The generator and the oracle together find a fault that was planted.

use crate::Sandbox;
use crate::planted::{self, Fault};

/// `whole_campaigns` seeks each of these by itself, and more.
#[test]
fn one_campaign_tells_forbidden_rewrites_apart() {
    let faults = [
        (r"s/(?<![*\/])($I)\/2(?=\*(?:$X|$D|$Z))/0.5*$1/g", "integer-division-as-real"),
        (r"s/(?<![*\/])($X|$D|$Z)\*($I)\/($I)(?!\*\*)/$1*($2\/$3)/g", "real-division-as-integer"),
        (r"s/$B($X|$D)\*\(($X|$D)-($X|$D)\)(?![*\/])/$1*$2-$1*$3/g", "distribution-over-parentheses"),
    ];
    let sandbox = Sandbox::new();
    planted::wrapper(sandbox.0.path(), &faults.map(|fault| Fault::Source(fault.0)));
    sandbox.line("fuzz --seed 1 --count 2000 --compiler ./planted --out out").exits(1);
    let violations = sandbox.violations("out");
    for (_, breach) in faults {
        let finding = violations.iter().find(|finding| finding["cause"] == format!("forbidden-rewrite-{breach}"));
        assert_eq!(sandbox.reproduce("out", finding.expect(breach), "gfortran"), Some(0), "{breach}");
    }
}

#[test]
fn a_fault_in_generated_loops_is_found_and_keeps_its_loop() {
    let sandbox = Sandbox::new();
    sandbox.wrapper_on("", r#"sed -i -E '/^ *DO [A-Z0-9]+ = /Is/, -1$/, -2/' "$f""#);
    sandbox.line("fuzz --dialect f2018 --only loops --seed 1 --count 24 --compiler ./wrapper --out out").exits(1);
    let violations = sandbox.violations("out");
    let of_loops = violations.iter().filter(|finding| finding["cause"].as_str().unwrap().contains("-loop"));
    let finding = of_loops.min_by_key(|finding| finding["expression"].as_str().unwrap().len()).unwrap();
    let source = sandbox.read(&format!("out/{}", finding["reproducer"].as_str().unwrap()));
    assert!(source.contains(", -1\n") && source.lines().count() <= 14, "{source}");
    sandbox.write("repro.f90", &source);
    assert!(sandbox.succeeds("gfortran repro.f90 && ./a.out"), "{source}");
    assert!(!sandbox.succeeds("(./wrapper repro.f90 && ./a.out) 2>&1"), "{source}");
    sandbox.line("fuzz --dialect f2018 --only loops --invalid").exits(2).says("no loops");
}
