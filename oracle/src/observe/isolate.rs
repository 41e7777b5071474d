//! Compiles and runs entries together, and isolates any that is rejected, crashes or hangs.
//!
//! One bad entry spoils its whole source file or its whole run. It is found by the line numbers in the compiler's
//! messages or else by halving, so that its neighbours still get their results. Entries with arrays go their own
//! way, in [`arrays`].

use super::arrays;
use super::lacking::is_a_lack;
use super::observation::{Joint, Observation, Observed, Ran, Setting};
use crate::cases::arrays::has_arrays;
use crate::common::Result;
use crate::common::text;
use crate::compiler::process::Finished;
use crate::compiler::{Compiled, Compiler, Failure, Patience, Text};
use crate::emit::{self, Batch, Entry, Output, Packing, Pass};
use std::path::Path;

/// How many failures one call isolates by halving. A hang uses them all, since each step waits.
const ISOLATIONS: usize = 24;

/// To start gfortran and link costs as much as 150 entries. But a failure costs its whole file again, and about one entry in
/// 15,000 is refused or crashes the compiler.
const PER_FILE: usize = 2_000;
/// The most passes in one run of a program. It bounds the input and output that are in memory at once.
const WINDOW: usize = 300;

struct Observer<'a> {
    compiler: &'a Compiler,
    entries: &'a [Entry<'a>],
    /// How long one entry by itself may take before it has hung.
    patience: Patience,
    seen: Observed,
    isolations: usize,
    is_known_healthy: bool,
}

/// For entries that may well fail.
pub(crate) fn observe(compiler: &Compiler, entries: &[Entry<'_>], patience: Patience) -> Result<Vec<Observation>> {
    Ok(observe_packed(compiler, entries, patience, Packing::Shared)?.observations)
}

pub(crate) fn observe_packed(
    compiler: &Compiler,
    entries: &[Entry<'_>],
    patience: Patience,
    packing: Packing,
) -> Result<Observed> {
    let mut observer = Observer {
        compiler,
        entries,
        patience,
        seen: Observed::nothing(entries.len(), packing),
        isolations: 0,
        is_known_healthy: false,
    };
    let (with_arrays, scalar): (Vec<usize>, Vec<usize>) =
        observer.supported(0..entries.len()).into_iter().partition(|&index| has_arrays(entries[index].case));
    files(&scalar, PER_FILE).try_for_each(|file| observer.compile(file, packing))?;
    let mut observable = Vec::new();
    for index in with_arrays {
        match compiler.lack_for_arrays(entries[index].case)? {
            Some(lack) => observer.seen.observations[index] = Observation::Failed(Failure::Unsupported, lack),
            None => observable.push(index),
        }
    }
    arrays::observe(compiler, entries, observable, patience, &mut observer.seen)?;
    Ok(observer.seen)
}

impl Observer<'_> {
    /// Those of the entries that need nothing that the compiler is known to lack. The others are marked.
    fn supported(&mut self, indices: impl Iterator<Item = usize>) -> Vec<usize> {
        let mut supported = Vec::new();
        for index in indices {
            match self.compiler.lack_in(self.entries[index].case) {
                Some(lack) => self.seen.observations[index] = Observation::Failed(Failure::Unsupported, lack),
                None => supported.push(index),
            }
        }
        supported
    }

    /// What came of an entry whose own build failed.
    fn failed(&self, index: usize, failure: Failure, messages: &str) -> Observation {
        Observation::of_own_build(self.compiler, self.entries[index].case, failure, messages)
    }

    fn compile(&mut self, indices: &[usize], packing: Packing) -> Result<()> {
        if indices.is_empty() {
            return Ok(());
        }
        if self.isolations >= ISOLATIONS {
            tracing::info!("deferred {} entries, since too many others had to be isolated", indices.len());
            return Ok(());
        }
        let entries: Vec<Entry<'_>> = indices.iter().map(|&index| self.entries[index].clone()).collect();
        let batch = emit::batch(&self.compiler.support, &entries, packing);
        let setting = Setting { places: indices.into(), packing };
        indices.iter().for_each(|&index| self.seen.settings[index] = setting.clone());
        let patience = if indices.len() == 1 { self.patience } else { Patience::Short };
        let (failure, messages) = match self.compiler.compile(&batch.source, Text::Batch, patience)? {
            Compiled::Program(folder, _) => return self.run(folder.path(), &batch, &entries, indices),
            Compiled::Failed(failure, messages) => (failure, messages),
        };
        tracing::debug!("{failure:?} among {} entries: {}", indices.len(), text::excerpt(&messages));
        if is_a_lack(failure, &messages) {
            self.compiler.probe_operations(entries.iter().map(|entry| entry.case))?;
            let supported = self.supported(indices.iter().copied());
            if supported.len() < indices.len() {
                return self.compile(&supported, packing);
            }
        }
        if let [only] = *indices {
            if self.may_blame(failure == Failure::Hang)? {
                self.seen.observations[only] = self.failed(only, failure, &messages);
            }
            return Ok(());
        }
        self.take_apart(indices, packing, &batch, failure, &messages)?;
        // A large source may well take long, or meet a limit.
        if matches!(failure, Failure::Rejection | Failure::Crash) {
            self.seen.note_if_joint(Joint {
                setting,
                failure: Some(failure),
                messages: text::excerpt(&messages),
                run: 0,
            });
        }
        Ok(())
    }

    /// Compiles in smaller groups the entries of a batch that failed to compile.
    fn take_apart(
        &mut self,
        indices: &[usize],
        packing: Packing,
        batch: &Batch,
        failure: Failure,
        messages: &str,
    ) -> Result<()> {
        let _isolating = tracing::info_span!("isolating").entered();
        let blamed = batch.owners(&self.compiler.lines_blamed(messages));
        let pick = |is_blamed: bool| {
            (0..indices.len())
                .filter(|position| blamed.contains(position) == is_blamed)
                .map(|position| indices[position])
                .collect::<Vec<usize>>()
        };
        if packing == Packing::Apart && failure == Failure::Rejection && !blamed.is_empty() {
            // Each entry has a subroutine to itself, so an error on its lines is its own.
            let mut own = vec![String::new(); indices.len()];
            for line in messages.lines() {
                let owners = batch.owners(&self.compiler.lines_blamed(line));
                owners.into_iter().for_each(|position| own[position].extend([line, "\n"]));
            }
            for &position in &blamed {
                self.seen.observations[indices[position]] = self.failed(indices[position], failure, &own[position]);
            }
            self.compile(&pick(false), Packing::Apart)
        } else if !blamed.is_empty() && (blamed.len() < indices.len() || packing != Packing::Apart) {
            self.compile(&pick(true), Packing::Apart)?;
            self.compile(&pick(false), packing)
        } else {
            let (first, second) = indices.split_at(indices.len() / 2);
            self.compile(first, packing)?;
            self.compile(second, packing)
        }
    }

    /// Whether a failure of one entry by itself is the entry's, and not the machine's.
    fn may_blame(&mut self, is_hang: bool) -> Result<bool> {
        self.isolations += if is_hang { ISOLATIONS } else { 1 };
        if is_hang || !self.is_known_healthy {
            let is_prompt = self.compiler.check_health()?;
            self.is_known_healthy = true;
            return Ok(is_prompt || !is_hang);
        }
        Ok(true)
    }

    fn run(&mut self, folder: &Path, batch: &Batch, entries: &[Entry<'_>], indices: &[usize]) -> Result<()> {
        let passes = batch.passes(entries);
        let mut results: Vec<Vec<Ran>> = entries.iter().map(|entry| Vec::with_capacity(entry.sets.len())).collect();
        let (mut broken_chains, mut crashes): (Vec<usize>, Vec<Joint>) = (Vec::new(), Vec::new());
        // A program that dies loses what it had not flushed, so the window narrows until one pass is left.
        let (mut next, mut window, mut suspects_end) = (0, WINDOW, 0);
        while next < passes.len() && self.isolations < ISOLATIONS {
            let part = &passes[next..passes.len().min(next + window)];
            let jobs = emit::jobs(part);
            let patience = if jobs == 1 { self.patience } else { Patience::Short };
            let finished =
                self.compiler.run(folder, &batch.input(&self.compiler.support, entries, part), jobs, patience)?;
            let done = share_out(
                emit::read_output(&finished.stdout, self.compiler.support.byte_order),
                batch,
                part,
                &mut results,
            );
            next += done;
            if done == part.len() {
                window = if next < suspects_end { narrowed(suspects_end - next) } else { WINDOW };
            } else if part.len() > 1 {
                suspects_end = next + part.len() - done;
                window = narrowed(suspects_end - next);
            } else {
                let mut chain = part[0].entries.clone();
                let is_over = match chain.len() {
                    1 => self.note_death(&finished, &entries[chain.start], &mut results[chain.start])?,
                    _ => {
                        // To find each chain that hangs would cost a time limit, so all the rest come apart too.
                        chain.end = if finished.is_hung() { entries.len() } else { chain.end };
                        broken_chains.extend(&indices[chain.clone()]);
                        crashes.extend((!finished.is_hung()).then(|| Joint {
                            setting: Setting { places: indices[chain.clone()].into(), packing: Packing::Chained },
                            failure: None,
                            messages: text::excerpt(&finished.last_words()),
                            run: part[0].run,
                        }));
                        true
                    }
                };
                next = if is_over { passes.partition_point(|pass| pass.entries.start < chain.end) } else { next + 1 };
                (window, suspects_end) = (WINDOW, 0);
            }
        }
        for ((&index, entry), results) in indices.iter().zip(entries).zip(results) {
            if results.len() == entry.sets.len() {
                self.seen.observations[index] = Observation::Ran(results);
            }
        }
        self.compile(&broken_chains, Packing::Shared)?;
        crashes.into_iter().for_each(|crash| self.seen.note_if_joint(crash));
        Ok(())
    }

    /// Records that the program died on one job. True if the entry's other sets are not to be tried.
    fn note_death(&mut self, finished: &Finished, entry: &Entry<'_>, results: &mut Vec<Ran>) -> Result<bool> {
        let is_hang = finished.is_hung();
        let is_over = is_hang || results.iter().any(|ran| matches!(ran, Ran::Crashed(_)));
        // The jobs of one program are cheap to try, so only a hang draws on the isolations.
        let (before, is_own) = (self.isolations, self.may_blame(is_hang)?);
        self.isolations = if is_hang { self.isolations } else { before };
        results.push(match (is_own, is_hang) {
            (false, _) => Ran::Skipped,
            (_, true) => Ran::Hung,
            _ => Ran::Crashed(text::excerpt(&finished.last_words())),
        });
        if is_over {
            results.resize(entry.sets.len(), Ran::Skipped);
        }
        Ok(is_over)
    }
}

/// Parts some entries into the fewest files of at most this size, and evenly.
pub(super) fn files(indices: &[usize], most: usize) -> impl Iterator<Item = &[usize]> {
    indices.chunks(indices.len().div_ceil(indices.len().div_ceil(most).max(1)).max(1))
}

/// Gives each entry its outputs, and says how many of the passes ended.
pub(super) fn share_out(outputs: Vec<Output>, batch: &Batch, passes: &[Pass], results: &mut [Vec<Ran>]) -> usize {
    let mut outputs = outputs.into_iter();
    for (done, pass) in passes.iter().enumerate() {
        if outputs.len() < pass.entries.len() {
            return done;
        }
        for (entry, mut output) in pass.entries.clone().zip(&mut outputs) {
            let own = &batch.placements[entry].subprograms;
            let place = |number: &usize| own.iter().position(|own| own == number);
            output.calls = output.calls.map(|numbers| numbers.iter().filter_map(place).collect());
            results[entry].push(Ran::Output(output));
        }
    }
    passes.len()
}

/// How many passes to run next, when one of this many kills the program. A run that dies costs more than one that ends.
fn narrowed(suspects: usize) -> usize {
    suspects.div_ceil(8).min(64)
}
