//! The last stage: runs batches on several threads, and records each as it ends.
//!
//! A batch's record depends on that batch alone, and records merge in any order. That is why jobs, shards and
//! interruptions cannot change what a campaign finds.

mod batch;
mod expectations;
mod folder;
mod releases;
mod saved;

pub use expectations::Expectations;
pub use folder::RunFolder;

use crate::cases::Source;
use crate::common::{Error, Result};
use crate::compiler::{Compiler, Stop};
use crate::record::{CompilerRecord, FORMAT, Plan, Run, Summary};
use crate::triage::Triage;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// A run of some compilers over a source of cases.
#[non_exhaustive]
pub struct Campaign<'a> {
    /// What identifies the run.
    pub plan: Plan,
    /// The compilers under test.
    pub compilers: &'a [Compiler],
    /// How many batches are under way at once.
    pub jobs: usize,
    /// How long to run for, counting the time before a resumption.
    pub time: Option<Duration>,
    /// Findings that are known already.
    pub expectations: Option<&'a Expectations>,
}

/// How long batches that are under way may go on after the time is up.
const GRACE: Duration = Duration::from_secs(2);

struct State {
    summary: Summary,
    /// The next batch of this shard to hand out.
    next: u64,
    error: Option<Error>,
}

impl<'a> Campaign<'a> {
    /// A campaign with one job, no time limit and no expectations.
    pub fn new(mut plan: Plan, compilers: &'a [Compiler]) -> Campaign<'a> {
        plan.compilers = compilers
            .iter()
            .map(|compiler| (compiler.identity().command.clone(), compiler.identity().version.clone()))
            .collect();
        Campaign { plan, compilers, jobs: 1, time: None, expectations: None }
    }

    /// Runs until the source ends, the time is up, or the compilers' [`Stop`] is set.
    ///
    /// With a folder, each batch is recorded there as it ends, and what the folder holds is resumed.
    /// `progress` sees the record after each batch.
    pub fn run(
        &self,
        source: &dyn Source,
        folder: Option<&RunFolder>,
        progress: &(dyn Fn(&Summary) + Sync),
    ) -> Result<Summary> {
        let summary = folder.and_then(RunFolder::recorded).cloned().unwrap_or_else(|| self.empty());
        let (started, earlier) =
            (Instant::now(), Duration::try_from_secs_f64(summary.runs[0].seconds).unwrap_or_default());
        let deadline = self.time.and_then(|time| started.checked_add(time.saturating_sub(earlier)));
        let stop = self.compilers.first().map(|compiler| compiler.stop.clone()).unwrap_or_default();
        let state = Mutex::new(State { next: summary.runs[0].batches, summary, error: None });
        let lock = || state.lock().unwrap_or_else(PoisonError::into_inner);
        let record = |state: &mut MutexGuard<'_, State>| {
            state.summary.runs[0].seconds = (earlier + started.elapsed()).as_secs_f64();
            self.expectations.unwrap_or(&Expectations::default()).apply(&mut state.summary);
            folder.map_or(Ok(()), |folder| folder.write(&state.summary))
        };
        record(&mut lock())?;
        let hangs = Mutex::new(Vec::new());
        let work = || -> Result<()> {
            // A closure, so that the lock is released before the batch starts.
            let take = || Campaign::take(&mut lock(), deadline, &stop);
            while let Some(place) = take()? {
                let (shard, shards) = self.plan.shard.unwrap_or((1, 1));
                let index = place.saturating_mul(shards).saturating_add(shard - 1);
                let Some(batch) = source.batch(index) else { break };
                let _in_batch = tracing::info_span!("batch", index).entered();
                let is_described = |id: &str| {
                    lock().summary.findings.iter().any(|known| known.id == id && known.evidence.batch <= index)
                };
                let triage = Triage {
                    compilers: self.compilers,
                    batch: index,
                    is_described: &is_described,
                    hangs: &hangs,
                    time: Default::default(),
                };
                let part = batch::judge(&batch, &triage)?;
                let mut state = lock();
                state.summary.merge(part);
                state.summary.runs[0].note(place);
                state.summary.runs[0].reducing_seconds += triage.time.get().as_secs_f64();
                record(&mut state)?;
                progress(&state.summary);
                // The first batch may finish whatever the time, so that every run judges something.
                deadline.inspect(|deadline| stop.at(*deadline + GRACE));
            }
            Ok(())
        };
        std::thread::scope(|scope| {
            for _ in 0..self.jobs.max(1) {
                scope.spawn(|| match work() {
                    Ok(()) | Err(Error::Stopped) => {}
                    Err(error) => {
                        lock().error.get_or_insert(error);
                    }
                });
            }
        });
        let mut state = lock();
        if let Some(error) = state.error.take() {
            return Err(error);
        }
        state.summary.runs[0].is_complete = !stop.flag().load(std::sync::atomic::Ordering::Relaxed);
        record(&mut state)?;
        Ok(std::mem::take(&mut state.summary))
    }

    fn empty(&self) -> Summary {
        let compilers = self
            .compilers
            .iter()
            .map(|compiler| CompilerRecord { identity: compiler.identity().clone(), ..CompilerRecord::default() })
            .collect();
        Summary {
            format: FORMAT,
            runs: vec![Run { plan: self.plan.clone(), ..Run::default() }],
            compilers,
            ..Summary::default()
        }
    }

    /// The next batch of this shard that is not recorded yet, unless it is time to end.
    fn take(state: &mut MutexGuard<'_, State>, deadline: Option<Instant>, stop: &Stop) -> Result<Option<u64>> {
        stop.check()?;
        let run = &state.summary.runs[0];
        let place = (state.next.max(run.batches)..).find(|place| !run.later_batches.contains(place));
        state.next = place.map_or(u64::MAX, |place| place + 1);
        Ok(place.filter(|&place| {
            state.error.is_none() && (place == 0 || deadline.is_none_or(|deadline| Instant::now() < deadline))
        }))
    }
}

impl Run {
    fn note(&mut self, place: u64) {
        self.later_batches.insert(place);
        while self.later_batches.remove(&self.batches) {
            self.batches += 1;
        }
    }
}
