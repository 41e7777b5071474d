//! Whether a compiler takes one entry. Nothing is linked or run, so this is the cheapest question to ask of it.

use super::Observation;
use crate::common::Result;
use crate::compiler::{Compiler, Failure, Patience};
use crate::emit::{self, Entry, Packing};

/// How the compiler fails on an entry, with what [`Observation::Failed`] would hold; `None` if it takes the entry.
///
/// The health of the compiler and of the machine is not checked.
pub(crate) fn builds(compiler: &Compiler, entry: &Entry<'_>, patience: Patience) -> Result<Option<(Failure, String)>> {
    if let Some(lack) = compiler.lack_in(entry.case) {
        return Ok(Some((Failure::Unsupported, lack)));
    }
    let batch = emit::batch(&compiler.support, std::slice::from_ref(entry), Packing::Apart);
    let Some((failure, messages)) = compiler.translate(&batch.source, patience)? else { return Ok(None) };
    Ok(match Observation::of_own_build(compiler, entry.case, failure, &messages) {
        Observation::Failed(failure, words) => Some((failure, words)),
        Observation::Ran(_) | Observation::Deferred => None,
    })
}
