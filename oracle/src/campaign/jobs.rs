//! A campaign while it runs: its jobs take batches in turn, and merge each into the one record.

use super::lessons::Lessons;
use super::{Campaign, Expectations, RunFolder, batch};
use crate::cases::{Batch, Source};
use crate::common::{Error, Result};
use crate::compiler::{Compiler, Stop};
use crate::record::{Causes, Run, Summary};
use crate::triage::{Pattern, Triage};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// How long batches that are under way may go on after the time is up.
const GRACE: Duration = Duration::from_secs(2);

/// What the jobs of one campaign share.
pub(super) struct Jobs<'a> {
    campaign: &'a Campaign<'a>,
    source: &'a dyn Source,
    folder: Option<&'a RunFolder>,
    started: Instant,
    /// The time that it had run for before it was resumed.
    earlier: Duration,
    deadline: Option<Instant>,
    stop: Stop,
    on_record: Causes,
    learning: Learning,
    hangs: Mutex<Vec<(String, Pattern)>>,
    state: Mutex<State>,
}

/// How a batch comes to know the causes that others have found.
enum Learning {
    /// Users' files are each reduced in full.
    Never,
    /// A campaign that ends by the clock is never the same twice, so a batch is told all that has been found.
    AsTheyCome,
    ByLessons(Box<Lessons>),
}

struct State {
    summary: Summary,
    /// The next batch of this shard to hand out.
    next: u64,
    error: Option<Error>,
}

/// What came of one batch.
struct Judged {
    part: Summary,
    met: Causes,
    reducing: Duration,
}

impl<'a> Jobs<'a> {
    /// `summary` holds one run, which may have batches already.
    pub(super) fn new(
        campaign: &'a Campaign<'a>,
        source: &'a dyn Source,
        folder: Option<&'a RunFolder>,
        summary: Summary,
    ) -> Jobs<'a> {
        let (run, started) = (&summary.runs[0], Instant::now());
        let earlier = Duration::try_from_secs_f64(run.seconds).unwrap_or_default();
        let on_record = |compiler: &Compiler| {
            let identity = compiler.identity();
            Some((identity.command.clone(), campaign.expectations?.causes_of(identity)))
        };
        Jobs {
            campaign,
            source,
            folder,
            started,
            earlier,
            deadline: campaign.time.and_then(|time| started.checked_add(time.saturating_sub(earlier))),
            stop: campaign.compilers.first().map(|compiler| compiler.stop.clone()).unwrap_or_default(),
            on_record: campaign.compilers.iter().filter_map(on_record).collect(),
            learning: match (campaign.plan.seed, campaign.plan.count) {
                (None, _) => Learning::Never,
                (_, None) if campaign.time.is_some() => Learning::AsTheyCome,
                _ => Learning::ByLessons(Lessons::new(&run.lessons).into()),
            },
            hangs: Mutex::default(),
            state: Mutex::new(State { next: run.batches, summary, error: None }),
        }
    }

    pub(super) fn run(self, progress: &(dyn Fn(&Summary) + Sync)) -> Result<Summary> {
        self.record(&mut self.lock().summary)?;
        std::thread::scope(|scope| {
            for _ in 0..self.campaign.jobs.max(1) {
                scope.spawn(|| match self.work(progress) {
                    Ok(()) | Err(Error::Stopped) => {}
                    Err(error) => {
                        self.lock().error.get_or_insert(error);
                    }
                });
            }
        });
        let mut state = self.lock();
        if let Some(error) = state.error.take() {
            return Err(error);
        }
        state.summary.runs[0].is_complete = !self.stop.flag().load(std::sync::atomic::Ordering::Relaxed);
        self.record(&mut state.summary)?;
        Ok(std::mem::take(&mut state.summary))
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// One job: judges batches until there are none left.
    fn work(&self, progress: &(dyn Fn(&Summary) + Sync)) -> Result<()> {
        while let Some(place) = self.take()? {
            let (shard, shards) = self.campaign.plan.shard.unwrap_or((1, 1));
            let index = place.saturating_mul(shards).saturating_add(shard - 1);
            let mut lesson = if let Learning::ByLessons(lessons) = &self.learning { lessons.hold(index) } else { None };
            let Some(batch) = self.source.batch(index) else { break };
            let is_described = |id: &str| {
                self.lock().summary.findings.iter().any(|known| known.id == id && known.evidence.batch <= index)
            };
            let Judged { part, met, reducing } =
                self.judge(&batch, index, &self.found_before(index)?, &is_described)?;
            drop(batch);
            let mut state = self.lock();
            let run = &mut state.summary.runs[0];
            if let Some(lesson) = lesson.as_deref_mut().filter(|lesson| lesson.is_none()) {
                run.lessons.push((index, lesson.insert(met).clone()));
            }
            run.note(place);
            run.reducing_seconds += reducing.as_secs_f64();
            state.summary.merge(part);
            self.record(&mut state.summary)?;
            progress(&state.summary);
            // The first batch may finish whatever the time, so that every run judges something.
            self.deadline.inspect(|deadline| self.stop.at(*deadline + GRACE));
        }
        Ok(())
    }

    /// The next batch of this shard that is not recorded yet, unless it is time to end.
    fn take(&self) -> Result<Option<u64>> {
        self.stop.check()?;
        let mut state = self.lock();
        let run = &state.summary.runs[0];
        let place = (state.next.max(run.batches)..).find(|place| !run.later_batches.contains(place));
        state.next = place.map_or(u64::MAX, |place| place + 1);
        let is_in_time = self.deadline.is_none_or(|deadline| Instant::now() < deadline);
        Ok(place.filter(|&place| state.error.is_none() && (place == 0 || is_in_time)))
    }

    /// The causes that a batch is told the run has found.
    fn found_before(&self, index: u64) -> Result<Causes> {
        match &self.learning {
            Learning::Never => Ok(Causes::new()),
            Learning::AsTheyCome => {
                let mut found = Causes::new();
                for finding in &self.lock().summary.findings {
                    found.entry(finding.compiler.clone()).or_default().insert(finding.cause.clone());
                }
                Ok(found)
            }
            Learning::ByLessons(lessons) => lessons.taught_to(index, &|earlier, told| self.work_out(earlier, told)),
        }
    }

    /// The causes that a batch meets, for one that no job of this run has judged. Nothing else of it is kept.
    fn work_out(&self, index: u64, told: &Causes) -> Result<Causes> {
        let batch = Batch { invalid: Vec::new(), ..self.source.batch(index).unwrap_or_default() };
        let met = self.judge(&batch, index, told, &|_| true)?.met;
        self.lock().summary.runs[0].lessons.push((index, met.clone()));
        Ok(met)
    }

    fn judge(
        &self,
        batch: &Batch,
        index: u64,
        found: &Causes,
        is_described: &(dyn Fn(&str) -> bool + Sync),
    ) -> Result<Judged> {
        let _in_batch = tracing::info_span!("batch", index).entered();
        let triage = Triage {
            compilers: self.campaign.compilers,
            batch: index,
            is_described,
            on_record: &self.on_record,
            found,
            met: Default::default(),
            hangs: &self.hangs,
            time: Default::default(),
        };
        let mut part = batch::judge(batch, &triage)?;
        part.cells.clone_from(&batch.cells);
        part.cells.iter_mut().for_each(|cells| cells.dialect.clone_from(&self.campaign.plan.dialect));
        Ok(Judged { part, reducing: triage.time.get(), met: triage.met.into_inner() })
    }

    fn record(&self, summary: &mut Summary) -> Result<()> {
        summary.runs[0].seconds = (self.earlier + self.started.elapsed()).as_secs_f64();
        if !summary.cells.is_empty() {
            summary.sample();
        }
        self.campaign.expectations.unwrap_or(&Expectations::default()).apply(summary);
        self.folder.map_or(Ok(()), |folder| folder.write(summary))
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
