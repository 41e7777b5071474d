//! Finds what brings a fault on, by building its reproducer with fewer optimisations.
//!
//! The search goes from the answer that says most to the one that says least: no flag at all, some flags at `-O0`, some
//! flags at a higher level, and a level alone. The later ones are needed because GCC and LLVM run hardly any pass at
//! `-O0`, whatever flags they get. Where a level alone does it, the pass is found by turning passes off.

use super::subset;
use crate::common::Result;
use crate::compiler::{self, Compiled, Compiler, Failure, Patience, Tuning};
use crate::record::{Blame, Finding, Kind, Outcome};
use std::cell::RefCell;
use std::collections::HashMap;

const NO_OPTIMISATION: &str = "-O0";
/// Each turns on all that the one before it does.
const LEVELS: [&str; 4] = [NO_OPTIMISATION, "-O1", "-O2", "-O3"];

/// A reproducer, which is known to fail under its compiler's own command.
struct Suspect<'a> {
    compiler: &'a Compiler,
    finding: &'a Finding,
    /// What it has done under each level and list of flags.
    outcomes: RefCell<HashMap<Vec<String>, Outcome>>,
}

/// The flags and the pass that a finding needs. It must have a reproducer.
///
/// Nothing is blamed if the command cannot be taken apart and put together again so that the fault still shows.
pub(super) fn sought(compiler: &Compiler, finding: &Finding) -> Result<Blame> {
    let (suspect, tuning) = (Suspect { compiler, finding, outcomes: RefCell::default() }, compiler.tuning());
    if let Some(level) = tuning.level.clone().filter(|_| tuning.flags.is_empty()) {
        // That is the command itself.
        suspect.outcomes.borrow_mut().insert(vec![level], Outcome::Fails);
    }
    let Some(needs) = suspect.needs(&tuning)? else { return Ok(Blame::default()) };
    let mut blame = Blame { is_sought: true, needs, ..Blame::default() };
    // Each build that hangs costs a time limit, so a hang gets no search among flags or passes.
    if blame.needs.first().is_some_and(|first| first.starts_with("-O")) && !finding.kind.is_hang() {
        blame.pass = suspect.first_faulty_pass(&blame.needs)?;
        blame.cure = if let [level] = blame.needs.as_slice() { suspect.cure(level)? } else { Vec::new() };
        blame.needs.extend(blame.pass.clone());
    }
    Ok(blame)
}

impl Suspect<'_> {
    fn needs(&self, Tuning { level, flags: own }: &Tuning) -> Result<Option<Vec<String>>> {
        if self.shows(NO_OPTIMISATION, &[])? {
            return Ok(Some(Vec::new()));
        }
        let Some(level) = self.level_in_force(level.as_deref(), own)? else { return Ok(None) };
        let at = |level: &str, flags: Vec<String>| {
            Some((level != NO_OPTIMISATION).then(|| level.to_owned()).into_iter().chain(flags).collect())
        };
        // `-Os`, `-Ofast` and the like are not in the list, and any listed level may show what they do.
        for lower in LEVELS.into_iter().take_while(|&lower| lower != level) {
            if let Some(flags) = self.needs_at(lower, level, own)? {
                return Ok(at(lower, flags));
            }
        }
        Ok(at(level, self.fewest(level, own)?))
    }

    /// The level at which the command's own flags bring the fault on: the one that it names, or else the lowest.
    fn level_in_force<'l>(&self, named: Option<&'l str>, own: &[String]) -> Result<Option<&'l str>> {
        for level in named.map_or(LEVELS.to_vec(), |named| vec![named]) {
            if self.shows(level, own)? {
                return Ok(Some(level));
            }
        }
        Ok(None)
    }

    /// The fewest flags that bring the fault on at a lower level than the command's. `None` if none do.
    fn needs_at(&self, lower: &str, level: &str, own: &[String]) -> Result<Option<Vec<String>>> {
        if self.shows(lower, &[])? {
            return Ok(Some(Vec::new()));
        }
        if self.finding.kind.is_hang() {
            return Ok(self.shows(lower, own)?.then(|| own.to_vec()));
        }
        // These are few and often to blame, so they are tried before the compiler's long list.
        let unlisted = if lower == NO_OPTIMISATION { self.compiler.unlisted_flags() } else { &[] };
        let few = [unlisted, own].concat();
        if !few.is_empty() && self.shows(lower, &few)? {
            return self.fewest(lower, &few).map(Some);
        }
        // The command's own flags come last, since they may take back what its level turns on.
        let all = [self.compiler.flags_between(lower, level)?, few.clone()].concat();
        let shows = all.len() > few.len() && self.shows(lower, &all)?;
        shows.then(|| self.fewest(lower, &all)).transpose()
    }

    /// `flags` must bring the fault on at this level, though it may need none of them.
    fn fewest(&self, level: &str, flags: &[String]) -> Result<Vec<String>> {
        if self.shows(level, &[])? {
            return Ok(Vec::new());
        }
        if self.finding.kind.is_hang() {
            return Ok(flags.to_vec());
        }
        fewest_flags(flags, &|some| self.shows(level, some))
    }

    /// The fewest flags that take away a fault which this level alone brings on. There may be none that do.
    fn cure(&self, level: &str) -> Result<Vec<String>> {
        let unlisted = self.compiler.unlisted_flags().iter().map(|flag| flag.replacen("-f", "-fno-", 1));
        let all: Vec<String> =
            self.compiler.flags_between(level, NO_OPTIMISATION)?.into_iter().chain(unlisted).collect();
        // A flag that the compiler refuses would seem to cure anything, so the program has to pass.
        let cures = |flags: &[String]| Ok(self.outcome(level, flags)? == Outcome::Passes);
        if all.is_empty() || !cures(&all)? { Ok(Vec::new()) } else { fewest_flags(&all, &cures) }
    }

    /// The pass after which the fault first shows under these flags, of which the first is a level.
    ///
    /// `None` if the compiler cannot stop its optimiser, or if the fault shows before the first pass that it can skip.
    fn first_faulty_pass(&self, needs: &[String]) -> Result<Option<String>> {
        let Some((level, flags)) = needs.split_first().filter(|_| !self.compiler.bisect_flags(None).is_empty()) else {
            return Ok(None);
        };
        let limited = |limit: Option<usize>| [flags, &self.compiler.bisect_flags(limit)].concat();
        if self.outcome(level, &limited(Some(0)))? != Outcome::Passes {
            return Ok(None);
        }
        let (Compiled::Program(_, messages) | Compiled::Failed(_, messages)) = self.built(level, &limited(None))?;
        let mut passes = compiler::passes_run(&messages);
        let (mut right, mut wrong) = (0, passes.len());
        if wrong == 0 || !self.shows(level, &limited(Some(wrong)))? {
            return Ok(None);
        }
        while wrong - right > 1 {
            let middle = usize::midpoint(right, wrong);
            if self.shows(level, &limited(Some(middle)))? { wrong = middle } else { right = middle }
        }
        Ok(Some(passes.swap_remove(wrong - 1)))
    }

    fn shows(&self, level: &str, flags: &[String]) -> Result<bool> {
        Ok(self.outcome(level, flags)? == Outcome::Fails)
    }

    fn built(&self, level: &str, flags: &[String]) -> Result<Compiled> {
        let flags = [&[level.to_owned()], flags].concat();
        self.compiler.compile_retuned(&self.finding.evidence.source, self.finding.reproducer_name(), &flags)
    }

    fn outcome(&self, level: &str, flags: &[String]) -> Result<Outcome> {
        let key = [&[level.to_owned()], flags].concat();
        if let Some(&known) = self.outcomes.borrow().get(&key) {
            return Ok(known);
        }
        let outcome = self.tried(level, flags)?;
        self.outcomes.borrow_mut().insert(key, outcome);
        Ok(outcome)
    }

    /// The reproducer is a valid program, so any failure at the same stage counts: garbage may change with the flags.
    fn tried(&self, level: &str, flags: &[String]) -> Result<Outcome> {
        let kind = self.finding.kind;
        Ok(match self.built(level, flags)? {
            Compiled::Failed(Failure::Crash, _) => Outcome::of_failure(kind == Kind::CompilerCrash),
            Compiled::Failed(Failure::Hang, _) => Outcome::of_failure(kind == Kind::CompilerHang),
            // A complaint about a flag names no file.
            Compiled::Failed(Failure::Rejection, messages) => {
                Outcome::of_failure(kind == Kind::RejectsValid && messages.contains(self.finding.reproducer_name()))
            }
            Compiled::Failed(Failure::Unsupported, _) => Outcome::FailsOtherwise,
            Compiled::Program(..) if kind.stops_the_build() => Outcome::Passes,
            Compiled::Program(folder, _) => {
                let finished = match self.finding.evidence.environment.is_empty() {
                    true => self.compiler.run_plainly(folder.path())?,
                    false => self.compiler.run(folder.path(), b"", 1, Patience::Full)?,
                };
                if finished.succeeded() {
                    Outcome::Passes
                } else {
                    Outcome::of_failure(finished.is_hung() == kind.is_hang())
                }
            }
        })
    }
}

/// Few of these flags for which a test still holds. It must hold for them all.
fn fewest_flags(flags: &[String], holds: &dyn Fn(&[String]) -> Result<bool>) -> Result<Vec<String>> {
    let chosen = |places: &[usize]| -> Vec<String> { places.iter().map(|&place| flags[place].clone()).collect() };
    Ok(chosen(&subset::fewest(flags.len(), None, &mut |places| holds(&chosen(places)))?))
}
