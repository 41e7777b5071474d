//! Whether a reproducer needs a heap that is filled with garbage.
//!
//! Programs are run with such a heap, so that a result that was never written is not right by luck. A maintainer who
//! runs the reproducer has an ordinary one, and must be told if that hides the fault.

use crate::common::Result;
use crate::compiler::{Compiled, Compiler, Patience, Text};
use crate::record::{Finding, Kind};

const CAVEAT: &str = "The reproducer passes by luck unless the heap is filled with garbage, as its command does.";

/// Puts the variables that fill the heap into a finding's command, if its reproducer passes without them.
pub(crate) fn note_if_needed(compiler: &Compiler, finding: &mut Finding) -> Result<()> {
    let is_run = !finding.kind.stops_the_build() && finding.kind != Kind::RunHang;
    if !is_run || !compiler.fills_the_heap() || finding.evidence.source.is_empty() {
        return Ok(());
    }
    let name = finding.reproducer_name();
    if let Compiled::Program(folder, _) =
        compiler.compile(&finding.evidence.source, Text::Alone(name), Patience::Full)?
        && compiler.run_plainly(folder.path())?.succeeded()
    {
        finding.evidence.command = compiler.reproduction_with_garbage(name);
        finding.add_caveat(CAVEAT);
    }
    Ok(())
}
