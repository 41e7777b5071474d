//! Progress on standard error: a live line on a terminal, and a plain line now and then on request.

use crate::outcome;
use fortsmith_oracle::record::{Severity, Summary};
use indicatif::{HumanDuration, ProgressBar, ProgressStyle};
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

pub struct Progress {
    /// It draws only on a terminal.
    bar: ProgressBar,
    time: Option<Duration>,
    /// The expressions that this run is to judge.
    count: Option<u64>,
    log_every: Option<Duration>,
    /// The causes that have been announced, and when the log last got a line.
    seen: Mutex<(BTreeSet<String>, Instant)>,
}

impl Progress {
    pub fn new(time: Option<Duration>, count: Option<u64>, log_every: Option<Duration>) -> Progress {
        let bar = ProgressBar::new_spinner().with_style(
            ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}")
                .unwrap_or_else(|_| ProgressStyle::default_spinner()),
        );
        bar.enable_steady_tick(Duration::from_millis(200));
        Progress { bar, time, count, log_every, seen: Mutex::new((BTreeSet::new(), Instant::now())) }
    }

    pub fn update(&self, summary: &Summary) {
        let (causes, logged) = &mut *self.seen.lock().unwrap_or_else(PoisonError::into_inner);
        let violations = summary.findings.iter().filter(|finding| finding.verdict == Severity::Violation);
        for finding in violations.filter(|finding| causes.insert(finding.cause.clone())) {
            let line = outcome::plain(&format!(
                "{} {}: {} under {}",
                if finding.known.is_some() { "known" } else { "found" },
                finding.kind.name(),
                finding.expression,
                finding.compiler
            ));
            if self.log_every.is_some() && self.bar.is_hidden() { outcome::tell(&line) } else { self.bar.println(line) }
        }
        let line = self.line(summary);
        if self.log_every.is_some_and(|every| logged.elapsed() >= every) {
            self.bar.suspend(|| outcome::tell(&line));
            *logged = Instant::now();
        }
        self.bar.set_message(line);
    }

    fn line(&self, summary: &Summary) -> String {
        let (seconds, expressions) =
            (summary.runs[0].seconds.max(0.001), summary.compilers.first().map_or(0, |record| record.expressions));
        let rate = expressions as f64 / seconds;
        let by_count = self.count.map(|count| count.saturating_sub(expressions) as f64 / rate);
        let left = self
            .time
            .map(|time| time.as_secs_f64() - seconds)
            .into_iter()
            .chain(by_count)
            .reduce(f64::min)
            .and_then(|left| Duration::try_from_secs_f64(left.max(0.0)).ok());
        let total = |count: fn(&fortsmith_oracle::record::Verdicts) -> u64| {
            summary.compilers.iter().map(|record| count(&record.verdicts)).sum::<u64>()
        };
        format!(
            "{expressions} expressions, {rate:.0} a second{}; exact {}, permitted {}, inaccurate {}, violation {}, undecided {}",
            left.map(|left| format!(", {} left", HumanDuration(left))).unwrap_or_default(),
            total(|verdicts| verdicts.exact),
            total(|verdicts| verdicts.permitted),
            total(|verdicts| verdicts.inaccurate),
            total(|verdicts| verdicts.violation),
            total(|verdicts| verdicts.undecided),
        )
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
