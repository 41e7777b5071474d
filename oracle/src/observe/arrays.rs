//! Compiles and runs entries that have arrays.
//!
//! About one in fifty of them is refused, crashes the compiler or dies, and some write past the end of what they
//! allocate. So they are not packed as scalars are. A few share a source file, each in a subroutine of its own, and a
//! failure costs one more compilation of that small file. Each is run in a process of its own, which costs a tenth of
//! what compiling it does, so that no entry can be blamed for a heap that another has corrupted.

use super::isolate::{files, share_out};
use super::observation::{Joint, Observation, Observed, Ran, Setting};
use crate::cases::arrays;
use crate::common::{Result, text};
use crate::compiler::process::Finished;
use crate::compiler::{Compiled, Compiler, Failure, Patience, Text};
use crate::emit::{self, Batch, Entry, Needs, Packing, Pass};
use fortsmith_engine::{Case, Expr, Role};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// Each hang costs a time limit. After this many, the entries that are left are deferred.
const MOST_HANGS: usize = 2;
/// The sets of an entry that may crash before its others are skipped.
const MOST_CRASHES: usize = 2;

/// How a record names what is lacking, if the harness's own Fortran for arrays does not work.
pub(super) const LACK: &str = "the routines that observe arrays";

/// Observes the entries at these places, and records what came of each.
pub(super) fn observe(
    compiler: &Compiler,
    entries: &[Entry<'_>],
    mut indices: Vec<usize>,
    patience: Patience,
    seen: &mut Observed,
) -> Result<()> {
    // A file declares routines for each rank up to its highest, and gfortran reads them all at each USE.
    indices.sort_by_cached_key(|&index| emit::highest_rank(entries[index].case));
    let mut observer = Observer { compiler, entries, patience, seen, hangs: 0, is_known_healthy: false };
    files(&indices, compiler.arrays_per_file()).try_for_each(|file| observer.compile(file).map(drop))
}

struct Observer<'a> {
    compiler: &'a Compiler,
    entries: &'a [Entry<'a>],
    patience: Patience,
    seen: &'a mut Observed,
    hangs: usize,
    /// The compiler has built something since the first of these entries was tried.
    is_known_healthy: bool,
}

impl Observer<'_> {
    /// Observes some entries in one file, or in smaller ones if that fails. True if the one file was built.
    fn compile(&mut self, indices: &[usize]) -> Result<bool> {
        if indices.is_empty() || self.hangs >= MOST_HANGS {
            return Ok(false);
        }
        let entries: Vec<Entry<'_>> = indices.iter().map(|&index| self.entries[index].clone()).collect();
        let batch = emit::batch(&self.compiler.support, &entries, Packing::Apart);
        let setting = Setting { places: indices.into(), packing: Packing::Apart };
        indices.iter().for_each(|&index| self.seen.settings[index] = setting.clone());
        let routines = match self.compiler.array_routines(batch.needs.as_ref())? {
            Ok(routines) => routines,
            Err(lack) if indices.len() == 1 => {
                self.seen.observations[indices[0]] = Observation::Failed(Failure::Unsupported, lack);
                return Ok(false);
            }
            Err(_) => return self.halve(indices).map(|()| false),
        };
        let patience = if indices.len() == 1 { self.patience } else { Patience::Short };
        let (failure, messages) =
            match self.compiler.compile_with(batch.source.as_bytes(), Text::Batch, &routines, patience)? {
                Compiled::Program(folder, _) => {
                    self.is_known_healthy = true;
                    for (position, &index) in indices.iter().enumerate() {
                        self.seen.observations[index] = self.run(folder.path(), &batch, &entries, position)?;
                    }
                    return Ok(true);
                }
                Compiled::Failed(failure, messages) => (failure, messages),
            };
        tracing::debug!("{failure:?} among {} entries with arrays: {}", indices.len(), text::excerpt(&messages));
        match *indices {
            [only] => self.blame(only, failure, &messages)?,
            _ => {
                self.take_apart(indices, &batch, failure, &messages)?;
                if matches!(failure, Failure::Rejection | Failure::Crash) {
                    let messages = text::excerpt(&messages);
                    self.seen.note_if_joint(Joint { setting, failure: Some(failure), messages, run: 0 });
                }
            }
        }
        Ok(false)
    }

    /// Compiles in smaller groups the entries of a file that failed.
    fn take_apart(&mut self, indices: &[usize], batch: &Batch, failure: Failure, messages: &str) -> Result<()> {
        let _isolating = tracing::info_span!("isolating").entered();
        let mut own = vec![String::new(); indices.len()];
        for line in messages.lines() {
            let owners = batch.owners(&self.compiler.lines_blamed(line));
            owners.into_iter().for_each(|position| own[position].extend([line, "\n"]));
        }
        let mut suspects: BTreeSet<usize> = (0..own.len()).filter(|&position| !own[position].is_empty()).collect();
        if suspects.is_empty() {
            suspects = batch.named_by_linker(messages);
            // A compiler that dumps all its code names every subroutine.
            if suspects.is_empty() || (suspects.len() == indices.len() && failure == Failure::Crash) {
                return self.halve(indices);
            }
        }
        let others = (0..indices.len()).filter(|position| !suspects.contains(position));
        self.compile(&others.map(|position| indices[position]).collect::<Vec<usize>>())?;
        for position in suspects {
            // An error on an entry's lines is its own. A crash there may come of what another entry left behind, so it
            // has to be seen again with the entry by itself.
            let is_own = match failure {
                Failure::Rejection => self.compiler.reports_an_error(&own[position]),
                Failure::Unsupported => self.compiler.lack_told(&own[position]).is_some(),
                Failure::Crash | Failure::Hang => false,
            };
            if is_own {
                self.blame(indices[position], failure, &own[position])?;
            } else {
                self.compile(&[indices[position]])?;
            }
        }
        Ok(())
    }

    /// Compiles each half of some entries that fail together.
    fn halve(&mut self, indices: &[usize]) -> Result<()> {
        let (first, second) = indices.split_at(indices.len() / 2);
        // If the first half is built, the second would only fail again, and is halved at once.
        if self.compile(first)? && second.len() > 1 { self.halve(second) } else { self.compile(second).map(drop) }
    }

    /// Records that an entry's own build failed.
    fn blame(&mut self, index: usize, failure: Failure, messages: &str) -> Result<()> {
        if self.may_blame(failure == Failure::Hang)? {
            let case = self.entries[index].case;
            self.seen.observations[index] = Observation::of_own_build(self.compiler, case, failure, messages);
        }
        Ok(())
    }

    /// Whether a failure of one entry is the entry's, and not the machine's.
    fn may_blame(&mut self, is_hang: bool) -> Result<bool> {
        self.hangs += usize::from(is_hang);
        if self.is_known_healthy && !is_hang {
            return self.compiler.check_room().map(|()| true);
        }
        let is_prompt = self.compiler.check_health()?;
        self.is_known_healthy = true;
        Ok(is_prompt || !is_hang)
    }

    /// Runs all the sets of one entry in one process or, if that fails, each in its own.
    fn run(&mut self, folder: &Path, batch: &Batch, entries: &[Entry<'_>], position: usize) -> Result<Observation> {
        if self.hangs >= MOST_HANGS {
            return Ok(Observation::Deferred);
        }
        let (compiler, entry) = (self.compiler, &entries[position]);
        let attempt = |passes: &[Pass], patience: Patience| -> Result<Result<Vec<Ran>, Finished>> {
            let finished =
                compiler.run(folder, &batch.input(&compiler.support, entries, passes), passes.len(), patience)?;
            let mut results = vec![Vec::new(); entries.len()];
            let done = share_out(
                emit::read_output(&finished.stdout, compiler.support.byte_order),
                batch,
                passes,
                &mut results,
            );
            // A corrupted heap may show only as the program ends.
            Ok(if done == passes.len() && finished.succeeded() {
                Ok(results.swap_remove(position))
            } else {
                Err(finished)
            })
        };
        let passes: Vec<Pass> =
            (0..entry.sets.len()).map(|run| Pass { entries: position..position + 1, run }).collect();
        if passes.len() > 1
            && !changes_initial_values(entry.case)
            && let Ok(runs) = attempt(&passes, Patience::Short)?
        {
            return Ok(Observation::Ran(runs));
        }
        let (mut runs, mut crashes) = (Vec::new(), 0);
        for pass in passes.chunks(1) {
            match attempt(pass, self.patience)? {
                Ok(ran) => runs.extend(ran),
                Err(finished) if finished.is_hung() => {
                    if let Some(lack) = compiler.lack_of_room(entry) {
                        return Ok(Observation::Failed(Failure::Unsupported, lack));
                    }
                    runs.push(if self.may_blame(true)? { Ran::Hung } else { Ran::Skipped });
                    break;
                }
                Err(finished) => {
                    self.may_blame(false)?;
                    runs.push(Ran::Crashed(text::excerpt(&finished.last_words())));
                    crashes += 1;
                    if crashes == MOST_CRASHES {
                        break;
                    }
                }
            }
        }
        runs.resize(passes.len(), Ran::Skipped);
        Ok(Observation::Ran(runs))
    }
}

/// Whether one set could leave the next another value than DATA gives. In a subroutine, such a variable is saved.
fn changes_initial_values(case: &Case) -> bool {
    let main = &case.program.main;
    let mut targets = main.parts().filter_map(|parts| parts.target()).filter_map(Expr::symbol);
    targets.any(|id| matches!(&main.symbols[id.0].role, Role::Variable { initial, .. } if !initial.is_empty()))
}

impl Compiler {
    /// The files to link a source with, or else what the compiler lacks.
    pub(super) fn array_routines(&self, needs: Option<&Needs>) -> Result<Result<Vec<PathBuf>, String>> {
        let mut files = Vec::new();
        for part in needs.into_iter().flat_map(Needs::parts) {
            match self.part_file(part)? {
                Ok(file) => files.push(file),
                Err(messages) => {
                    tracing::info!("{} cannot build {part:?}: {}", self.identity().command, text::excerpt(&messages));
                    return Ok(Err(LACK.to_owned()));
                }
            }
        }
        Ok(Ok(files))
    }

    /// What is lacking, if an entry's right output is so long that it would be taken for a flood.
    pub(super) fn lack_of_room(&self, entry: &Entry<'_>) -> Option<String> {
        let is_long = arrays::has_arrays(entry.case) && 2 * emit::output_bytes(entry) as u64 > self.output_limit();
        is_long.then(|| "room for its output".to_owned())
    }
}
