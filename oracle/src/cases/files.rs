//! Packs case files into batches.

use super::source::{Batch, Source};
use super::{CaseFile, arrays};

/// The cost at which a batch is full.
const BATCH_COST: usize = 400;

/// Case files as a source of batches.
#[derive(Clone, Debug, Default)]
pub struct CaseFiles(Vec<Batch>);

impl CaseFiles {
    /// Packs files into batches.
    pub fn new(files: impl IntoIterator<Item = CaseFile>) -> CaseFiles {
        let mut batches = vec![Batch::default()];
        for file in files {
            batches.extend(batches.last().filter(|last| cost(last) >= BATCH_COST).map(|_| Batch::default()));
            if let Some(last) = batches.last_mut() {
                last.subjects.extend(file.batch.subjects);
                last.invalid.extend(file.batch.invalid);
                last.dropped += file.batch.dropped;
                last.unjudged.extend(file.batch.unjudged);
            }
        }
        CaseFiles(batches)
    }

    /// Notes a file that could not be read, so that the run's record says so.
    pub fn note_unread(&mut self, name: &str, reason: &str) {
        self.0.resize(self.0.len().max(1), Batch::default());
        self.0[0].unjudged.insert(name.to_owned(), reason.to_owned());
    }
}

/// In valid cases. An invalid case, and a file's own text, is compiled by itself, which costs as much as dozens.
/// Cases with arrays go only a few to a source file.
fn cost(batch: &Batch) -> usize {
    let alone = batch.invalid.len() + batch.subjects.iter().filter(|subject| subject.saved.is_some()).count();
    let with_arrays = batch.subjects.iter().filter(|subject| arrays::has_arrays(&subject.case)).count();
    batch.subjects.len() + 40 * alone + 4 * with_arrays
}

impl Source for CaseFiles {
    fn batch(&self, index: u64) -> Option<Batch> {
        self.0.get(usize::try_from(index).ok()?).cloned()
    }
}
