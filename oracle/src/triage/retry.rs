//! Builds and runs a recorded reproducer just as its reader would, and keeps what was written.

use super::reproducer::is_same_refusal;
use crate::common::{Result, text};
use crate::compiler::process::Finished;
use crate::compiler::{Compiled, Compiler, Failure, Patience, Text};
use crate::record::{Finding, Kind, Outcome, Trial};
use std::path::Path;

/// The trial of a finding's reproducer under any compiler. The finding must have a reproducer.
pub(crate) fn trial(compiler: &Compiler, finding: &Finding) -> Result<Trial> {
    let (name, is_invalid) = (finding.reproducer_name(), finding.is_on_invalid_program());
    let text = if is_invalid { Text::Invalid(name) } else { Text::Alone(name) };
    let (outcome, command, output) = match compiler.compile(&finding.evidence.source, text, Patience::Full)? {
        // An invalid program may be taken or refused, and may do anything when it runs.
        Compiled::Program(..) | Compiled::Failed(Failure::Rejection, _) if is_invalid => PASSED,
        Compiled::Failed(failure, messages) => {
            (outcome_of_build(finding, failure, &messages), compiler.reproduction(name), messages)
        }
        Compiled::Program(folder, messages) => run(compiler, finding, folder.path(), &messages)?,
    };
    let identity = compiler.identity();
    let (compiler, version) = (identity.command.clone(), identity.version.clone());
    Ok(Trial { compiler, version, outcome, command, output: text::transcript(&output) })
}

/// An outcome, the commands that led to it, and their output.
type Ended = (Outcome, String, String);

const PASSED: Ended = (Outcome::Passes, String::new(), String::new());

/// A crash moves from one release to the next, so any counts. A refusal in other words may be for want of a facility.
fn outcome_of_build(finding: &Finding, failure: Failure, messages: &str) -> Outcome {
    match failure {
        Failure::Unsupported => Outcome::Unsupported,
        Failure::Crash => Outcome::of_failure(finding.kind == Kind::CompilerCrash),
        Failure::Hang => Outcome::of_failure(finding.kind == Kind::CompilerHang),
        Failure::Rejection => Outcome::of_failure(
            finding.kind == Kind::RejectsValid && is_same_refusal(&finding.evidence.detail, messages),
        ),
    }
}

/// A program passes only if it also does so with garbage in its heap. The plainer command is shown if that fails.
fn run(compiler: &Compiler, finding: &Finding, folder: &Path, warnings: &str) -> Result<Ended> {
    let name = finding.reproducer_name();
    let failed = |finished: &Finished, command: String| {
        let printed = String::from_utf8_lossy(&finished.stdout);
        (outcome_of_run(finding.symptom(), finished), command, format!("{warnings}{printed}{}", ending(finished)))
    };
    if finding.evidence.environment.is_empty() {
        let finished = compiler.run_plainly(folder)?;
        if !has_passed(&finished) {
            return Ok(failed(&finished, compiler.reproduction(name)));
        }
        if !compiler.fills_the_heap() {
            return Ok(PASSED);
        }
    }
    let finished = compiler.run(folder, b"", 1, Patience::Full)?;
    Ok(if has_passed(&finished) { PASSED } else { failed(&finished, compiler.reproduction_with_garbage(name)) })
}

/// libf2c's STOP reports its code and exits with status 0, and another compiler's reproducer ends with that.
fn has_passed(finished: &Finished) -> bool {
    finished.succeeded() && !finished.stderr.contains("STOP 1")
}

fn outcome_of_run(symptom: Kind, finished: &Finished) -> Outcome {
    // An error in a run-time library may have the same status as a check. f2c's EXIT says nothing.
    let is_own_check = (finished.succeeded() || finished.failed_its_check())
        && (finished.stderr.contains("STOP") || finished.stderr.trim().is_empty());
    Outcome::of_failure(match symptom {
        Kind::RunHang => finished.is_hung(),
        Kind::RunCrash => !finished.is_hung() && !is_own_check,
        Kind::RejectsValid | Kind::CompilerCrash | Kind::CompilerHang => false,
        Kind::WrongValue
        | Kind::WrongType
        | Kind::WrongShape
        | Kind::ForbiddenRewrite
        | Kind::ExtraEvaluation
        | Kind::Inaccurate => is_own_check,
    })
}

/// What a program said as it ended, and then how it ended, in the order of a terminal.
fn ending(finished: &Finished) -> String {
    let words = finished.last_words();
    let (end, said) = words.split_once('\n').unwrap_or((&words, ""));
    format!("{}\n[{end}]", said.trim()).trim_start().to_owned()
}
