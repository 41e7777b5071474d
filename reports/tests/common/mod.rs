//! Summaries built from JSON, as a run's folder would give them.
#![allow(dead_code, reason = "each test binary uses a part")]

use serde_json::{Value, json};
use tempfile::TempDir;

/// A rendered report.
pub struct Written(pub TempDir);

impl Written {
    pub fn new(summary: &Value, baseline: Option<&Value>) -> Written {
        let parse = |summary: &Value| serde_json::from_value(summary.clone()).unwrap();
        let folder = tempfile::tempdir().unwrap();
        let page = fortsmith_reports::write(&parse(summary), baseline.map(parse).as_ref(), folder.path()).unwrap();
        assert_eq!(page, folder.path().join("index.html"));
        Written(folder)
    }

    pub fn read(&self, file: &str) -> String {
        std::fs::read_to_string(self.0.path().join(file)).unwrap()
    }

    pub fn has(&self, file: &str) -> bool {
        self.0.path().join(file).exists()
    }
}

/// Three commands with a finding of each class, a known one, and a missing shard.
pub fn sample() -> Value {
    let real = |value, bits| json!({"type": "REAL*4", "value": value, "bits": bits});
    let rewrite = json!({
        "kind": "forbidden-rewrite", "clause": "6.6.3", "expression": "(A*B)+C", "operands": ["A=0.1", "B=3.0", "C=0.7"],
        "expected": real("1.0", "3F800000"), "observed": real("1.0000005", "3F800004"), "ulps": 4,
        "permitted": [[real("0.99999994", "3F7FFFFF"), real("1.0000001", "3F800001")]],
        "detail": "computed as A*B+C", "caveat": "The committee has been asked.", "right_under": ["gfortran -O2"],
    });
    let crash = json!({
        "kind": "compiler-crash", "clause": "5.7", "expression": "S(1:1)", "operands": [], "observed": null,
        "detail": "internal compiler error", "known": {"reason": "Reported", "link": "https://example.org/1"},
    });
    let differs = json!({
        "verdict": "differs", "kind": "rejects-valid", "clause": "6.1.4", "dialect": "sun", "expression": "L+1",
        "operands": ["L=.TRUE."], "observed": null,
    });
    let inaccurate = json!({"verdict": "inaccurate", "kind": "inaccurate", "clause": "4.2", "expression": "1.0E-45"});
    summary(
        vec![
            compiler("gfortran", "gfortran", "12.2.0", "-O2"),
            compiler("flang-22", "flang", "22.1.0", "-O2"),
            compiler("gfortran", "gfortran", "12.2.0", "-Ofast"),
        ],
        vec![
            finding("dim-1", "dim", "gfortran -O2", json!({})),
            finding("dim-2", "dim", "flang-22 -O2", json!({})),
            finding("dim-3", "dim", "gfortran -Ofast", json!({})),
            finding("fused-2", "fused", "flang-22 -O2", rewrite),
            finding("crash-1", "crash", "gfortran -O2", crash),
            finding("logical-1", "logical", "gfortran -O2", differs),
            finding("tiny-1", "tiny", "gfortran -O2", inaccurate),
        ],
    )
}

pub fn summary(compilers: Vec<Value>, findings: Vec<Value>) -> Value {
    let planned: Vec<Value> = compilers.iter().map(|one| json!([one["command"], one["version"]])).collect();
    json!({
        "format": 1,
        "runs": [{
            "kind": "fuzz", "fortsmith": "0.1.0", "dialect": "f77", "seed": 7, "count": 2000, "shard": [1, 2],
            "compilers": planned, "batches": 4, "seconds": 12.0, "is_complete": true,
        }],
        "compilers": compilers,
        "findings": findings,
        "coverage": {"+ (REAL*4, REAL*4)": {"folded": 10, "runtime": 200}},
    })
}

pub fn compiler(program: &str, name: &str, release: &str, options: &str) -> Value {
    let clause =
        |conforming, unsupported| json!({"conforming": conforming, "undecided": 0, "unsupported": unsupported});
    json!({
        "command": format!("{program} {options}"), "version": format!("{name} {release}"), "name": name,
        "release": release, "target": "x86_64-linux-gnu", "options": options,
        "waiver": (options == "-Ofast").then_some(options),
        "sizes": {"INTEGER": 4, "REAL": 4}, "types": ["INTEGER*4", "REAL*4"], "properties": [],
        "expressions": 1000, "results": 25_000, "unsupported": 25, "set_aside": 0, "unreduced": 0,
        "verdicts": {"exact": 24_000, "permitted": 954, "inaccurate": 12, "violation": 24, "undecided": 10},
        "clauses": {"4.6": clause(0, 25), "6.1.4": clause(9000, 0), "6.6.3": clause(4000, 0), "15.10": clause(1200, 0)},
        "could_catch": {"regrouping-across-parentheses": 61},
        "rewrites": {"reciprocal": {"count": 2, "example": "A/B as A*(1.0/B)"}},
        "ulps": {"SIN REAL*4": [90, 9, 0, 0, 1, 0]},
        "invalid": [{
            "rule": "consecutive-operators", "form": "folded", "behaviour": "warned", "clause": "6.1.2", "count": 2,
            "source": "      PRINT *, 3.5*-2\n      END\n", "value": "-7.0", "message": "Warning: Extension",
        }],
    })
}

/// A wrong value of DIM, but for the fields in `changes`.
pub fn finding(id: &str, cause: &str, command: &str, changes: Value) -> Value {
    let integer = |value, bits| json!({"type": "INTEGER*4", "value": value, "bits": bits});
    let zero = integer("0", "00000000");
    let mut finding = json!({
        "id": id, "cause": cause, "verdict": "violation", "kind": "wrong-value", "clause": "15.10", "compiler": command,
        "expression": "DIM(I,J)", "count": 12, "reproducer": format!("findings/{id}/repro.f"), "known": null,
        "batch": 0, "dialect": "f77", "operands": ["I=-2", "J=2147483647"], "operators": 1,
        "expected": zero, "observed": integer("2147483647", "7FFFFFFF"), "permitted": [[zero, zero]],
        "detail": "", "case": "      PRINT *, DIM(I,J)\n      END\n", "version": "version 1",
        "source": "      I = -2\n      J = 2147483647\n      IF (DIM(I,J).NE.0) STOP 1\n      END\n",
        "command": format!("{command} repro.f -o repro && ./repro"), "right_under": [], "wrong_under": [],
    });
    finding.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    finding
}

/// Markup, Markdown, a terminal's escape, bidirectional marks, and what XML cannot hold.
pub const HOSTILE: &str = "\"'></pre></title></script><script>evil()</script><img src=x onerror=evil()> {{ 7*7 }} \
    &lt; ]]> | \\| `a` **b** [c](javascript:evil()) ![d](e) ~~f~~\n```\n\n# g\n<evil>\u{1B}[31m\0\r\u{202E}\u{2066}\u{FFFF}`";

/// The sample, with [`HOSTILE`] added to each string and key that a summary leaves free.
pub fn hostile() -> Value {
    fn taint(value: &mut Value, key: &str) {
        match value {
            Value::String(_) if ["id", "verdict", "name"].contains(&key) => {}
            Value::String(text) if key != "kind" || text == "fuzz" => text.push_str(HOSTILE),
            Value::Array(items) => items.iter_mut().for_each(|item| taint(item, key)),
            Value::Object(fields) => {
                fields.iter_mut().for_each(|(key, field)| taint(field, key));
                if ["clauses", "could_catch", "rewrites", "ulps", "sizes", "coverage"].contains(&key) {
                    *fields = std::mem::take(fields).into_iter().map(|(key, field)| (key + HOSTILE, field)).collect();
                }
            }
            _ => {}
        }
    }
    let mut summary = sample();
    summary["stale_expectations"] = json!(["case.f"]);
    summary["findings"][0]["cases"] = json!(["case.f"]);
    taint(&mut summary, "");
    summary
}
