//! Times a report over ten million results and 500 findings, and weighs it.
//!
//! The record is larger than a real one in each direction: ten commands, a cause and a tracker text for every
//! finding, 40 functions, and 100 rows of error behaviour.

#[path = "../tests/reports/records.rs"]
mod records;

use fortsmith_oracle::record::Summary;
use serde_json::{Value, json};
use std::path::Path;
use std::time::Instant;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (run, out) = (tempfile::tempdir()?, tempfile::tempdir()?);
    std::fs::write(run.path().join("summary.json"), record().to_string())?;
    let start = Instant::now();
    let summary = Summary::read(run.path())?;
    let page = fortsmith_reports::write(&summary, Some(&summary), out.path())?;
    let (rendered, rendered_bytes) = (start.elapsed(), bytes(out.path())?);
    summary.write(out.path())?;
    let results: u64 = summary.compilers.iter().map(|record| record.results).sum();
    println!("{results} results, {} findings, against a baseline", summary.findings.len());
    println!("index.html: {} bytes", bytes(&page)?);
    println!("read and render every format: {rendered:.2?}, {rendered_bytes} bytes");
    println!("with summary.json and the reproducers: {:.2?}, {} bytes", start.elapsed(), bytes(out.path())?);
    Ok(())
}

fn record() -> Value {
    let compiler = |index| {
        let mut record = records::compiler("gfortran", "gfortran", "12.2.0", &format!("-O2 -fvariant-{index}"));
        record["results"] = json!(1_000_000);
        record["ulps"] = (0..40).map(|name| (format!("F{name} REAL*4"), json!([900, 90, 9, 3, 1, 0]))).collect();
        let invalid = |rule| {
            let mut invalid = record["invalid"][0].clone();
            invalid["rule"] = json!(format!("rule-{rule}"));
            invalid
        };
        record["invalid"] = (0..100).map(invalid).collect();
        record
    };
    let finding = |index| {
        let source = "      RESULT = (ALPHA*BETA)+GAMMA\n".repeat(12);
        let command = format!("gfortran -O2 -fvariant-{}", index % 10);
        records::finding(
            &format!("cause-{index}-0a1b2c"),
            &format!("cause-{index}"),
            &command,
            json!({"source": source}),
        )
    };
    records::summary((0..10).map(compiler).collect(), (0..500).map(finding).collect())
}

fn bytes(path: &Path) -> std::io::Result<u64> {
    if path.is_dir() { path.read_dir()?.map(|entry| bytes(&entry?.path())).sum() } else { Ok(path.metadata()?.len()) }
}
