//! `junit.xml`: a suite for each compiler command, with a test for each finding and for each clause without one.
//!
//! A test fails when its finding fails the run, so the file agrees with the exit status.

use crate::text::{line, visible};
use crate::view::Report;
use crate::view::findings::{Class, Entry};
use crate::view::matrix::State;
use fortsmith_oracle::record::Severity;
use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

pub fn render(report: &Report<'_>) -> Result<String, String> {
    let mut junit = quick_junit::Report::new("fortsmith");
    for (index, column) in report.columns.iter().enumerate() {
        let name = line(&column.label);
        let mut suite = TestSuite::new(name.as_str());
        suite.add_property(("version", line(&column.identity.version).as_str()));
        suite.add_property(("target", line(&column.identity.target).as_str()));
        let findings = report.entries().filter(|entry| entry.column == Some(index)).map(finding);
        let clauses = report.matrix.iter().filter_map(|row| {
            let cell = row.cells.get(index).filter(|cell| cell.finding.is_none() && cell.state != State::Untested)?;
            let status =
                if cell.state == State::Conforming { TestCaseStatus::success() } else { skipped(&cell.breakdown) };
            Some(TestCase::new(line(&format!("{} {}", row.clause.number, row.clause.title)), status))
        });
        for mut test in findings.chain(clauses) {
            test.set_classname(name.as_str());
            suite.add_test_case(test);
        }
        junit.add_test_suite(suite);
    }
    junit.add_test_suite(whole_run(report));
    junit.to_string().map_err(|error| error.to_string())
}

fn finding(entry: &Entry<'_>) -> TestCase {
    let finding = entry.finding;
    let phrase = entry.phrase.written(line);
    let message = match entry.class {
        Class::Violation => phrase,
        class => format!("{}: {phrase}", class.name()),
    };
    let status = match &finding.known {
        Some(known) => skipped(&format!("known ({}): {message}", known.reason)),
        None if finding.verdict == Severity::Violation => {
            let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
            let kind = if entry.class == Class::Waived { entry.class.name() } else { finding.kind.name() };
            status.set_message(message).set_type(kind).set_description(visible(&finding.describe()));
            status
        }
        None => skipped(&message),
    };
    TestCase::new(line(&format!("{} {}", finding.clause, finding.cause)), status)
}

/// What belongs to no one command.
fn whole_run(report: &Report<'_>) -> TestSuite {
    let summary = report.summary;
    let judged =
        if summary.is_empty() { TestCaseStatus::non_success(NonSuccessKind::Error) } else { TestCaseStatus::success() };
    let mut suite = TestSuite::new("run");
    suite.add_test_case(TestCase::new("something was judged", judged));
    suite.add_test_cases(summary.stale_expectations.iter().map(|stale| {
        TestCase::new(format!("unexpected pass: {}", line(stale)), TestCaseStatus::non_success(NonSuccessKind::Failure))
    }));
    let unjudged =
        summary.unjudged.iter().map(|(name, reason)| (format!("not judged: {}", line(name)), reason.clone()));
    let inconclusive =
        summary.doubt().filter(|_| summary.is_inconclusive()).map(|doubt| ("inconclusive".to_owned(), doubt));
    let broken = summary.broken_type().map(|words| ("broken type".to_owned(), words));
    suite.add_test_cases(unjudged.chain(inconclusive).chain(broken).map(|(name, message)| {
        let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
        status.set_message(line(&message));
        TestCase::new(name, status)
    }));
    suite.add_test_cases(summary.missing_shards().into_iter().map(|shard| TestCase::new(shard, skipped("incomplete"))));
    suite.add_test_cases(report.entries().filter(|entry| entry.column.is_none()).map(finding));
    suite
}

fn skipped(message: &str) -> TestCaseStatus {
    let mut status = TestCaseStatus::skipped();
    status.set_message(line(message));
    status
}
