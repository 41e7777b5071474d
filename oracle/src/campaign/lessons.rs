//! What a batch is told of the causes that its run has found.
//!
//! A batch that knows a cause does not reduce it again. But what it knows may change which cause it puts a hit down to,
//! so in a campaign that must be repeatable, that cannot depend on which batches happen to have ended. There, each batch
//! learns from a fixed list of early batches: its *lessons*. It waits for those that are under way, and a shard works
//! out for itself those that belong to other shards.

use crate::common::Result;
use crate::record::Causes;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// From this batch on, a batch learns from so many of the first. They are few beside the batches that come before it, so
/// that jobs seldom wait and shards repeat little.
const SCHEDULE: [(u64, usize); 4] = [(2, 2), (10, 8), (64, 12), (512, MOST_LESSONS)];
const MOST_LESSONS: usize = 32;

/// For each early batch, the causes that it met. Its lock is held while it is judged, and a batch only ever waits for
/// earlier ones, so no two jobs can wait for each other.
pub(super) struct Lessons([Mutex<Option<Causes>>; MOST_LESSONS]);

impl Lessons {
    /// `recorded` are the lessons that an interrupted run had learnt.
    pub(super) fn new(recorded: &[(u64, Causes)]) -> Lessons {
        let lesson = |batch: usize| recorded.iter().find(|own| own.0 == batch as u64).map(|own| own.1.clone());
        Lessons(std::array::from_fn(|batch| Mutex::new(lesson(batch))))
    }

    /// The place for a batch's own lesson, if later batches learn from it. They wait while it is held.
    pub(super) fn hold(&self, batch: u64) -> Option<MutexGuard<'_, Option<Causes>>> {
        Some(self.0.get(usize::try_from(batch).ok()?)?.lock().unwrap_or_else(PoisonError::into_inner))
    }

    /// What a batch is told. `work_out` gives the causes that an earlier batch meets, when it is told what is passed.
    pub(super) fn taught_to(&self, batch: u64, work_out: &dyn Fn(u64, &Causes) -> Result<Causes>) -> Result<Causes> {
        let count = SCHEDULE.iter().rfind(|row| row.0 <= batch).map_or(0, |row| row.1);
        let mut taught = Causes::new();
        for earlier in 0..count as u64 {
            let mut lesson = self.hold(earlier).expect("the schedule has no more lessons than there are places");
            if lesson.is_none() {
                *lesson = Some(work_out(earlier, &self.taught_to(earlier, work_out)?)?);
            }
            for (command, names) in lesson.iter().flatten() {
                taught.entry(command.clone()).or_default().extend(names.iter().cloned());
            }
        }
        Ok(taught)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::RefCell;

    #[test]
    fn a_batch_learns_the_same_whatever_was_recorded_and_nothing_is_worked_out_twice() {
        let lesson = |batch: u64, told: &Causes| {
            let name = format!("{batch} after {}", told.values().flatten().count());
            Causes::from([("gfortran".to_owned(), [name].into())])
        };
        let worked_out = RefCell::new(Vec::new());
        let work_out = |batch: u64, told: &Causes| {
            worked_out.borrow_mut().push(batch);
            Ok(lesson(batch, told))
        };
        let resumed = Lessons::new(&[(1, lesson(1, &Causes::new()))]);
        assert!(resumed.taught_to(1, &work_out).unwrap().is_empty());
        let taught = resumed.taught_to(10, &work_out).unwrap();
        assert_eq!(resumed.taught_to(63, &work_out).unwrap(), taught);
        assert_eq!(worked_out.take(), [0, 2, 3, 4, 5, 6, 7]);
        assert_eq!(Lessons::new(&[]).taught_to(11, &work_out).unwrap(), taught);
        assert!(taught["gfortran"].contains("7 after 2"));
    }
}
