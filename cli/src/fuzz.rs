//! `fortsmith fuzz` and `fortsmith generate`

use crate::arguments::{Fuzz, Generate, Sort};
use crate::outcome::{Result, Status};
use crate::run::Setup;
use fortsmith_engine::Dialect;
use fortsmith_generator::{Enumeration, Generator, Only};
use fortsmith_oracle::record::{Plan, Summary};
use fortsmith_oracle::{Batch, Error, InvalidCase, Source};
use std::io::Write;
use std::ops::Range;
use std::time::{Duration, SystemTime};

/// A seed's cases, cut into batches.
struct Generated<'g> {
    generator: &'g Generator,
    enumeration: Option<Enumeration<'g>>,
    seed: u64,
    is_free_form: bool,
    stages: Vec<Stage>,
    is_invalid_only: bool,
}

/// Consecutive cases that cost about the same to compile, and the batches into which they are cut.
struct Stage {
    indices: Range<u64>,
    /// Rows of a number of batches and their size. The last row has no end.
    sizes: &'static [(u64, u64)],
    /// A short campaign is still cut into several batches, so that every job has work.
    largest: u64,
}

/// The first batches are small, so that a short run judges something and every shard has work. Later ones are
/// large, because each pays once for a link, an invalid case and the reduction of every fault that it meets.
/// Memory sets the limit: a job holds its batch, at about 60 kB for each case.
const SCALAR_BATCHES: &[(u64, u64)] = &[(4, 50), (4, 200), (2, 600), (u64::MAX, 1_200)];
/// An array case takes about ten times as long to compile, so a batch holds at most 160 of them.
const ARRAY_BATCHES: &[(u64, u64)] = &[(4, 20), (4, 40), (2, 80), (u64::MAX, 160)];
/// The same, where one case in three is scalar.
const MIXED_BATCHES: &[(u64, u64)] = &[(4, 30), (4, 60), (2, 120), (u64::MAX, 240)];
const INVALID_BATCHES: &[(u64, u64)] = &[(u64::MAX, 8)];
const LEAST_BATCHES: u64 = 8;

pub fn run(arguments: &Fuzz, out: &mut dyn Write) -> Result {
    let setup = Setup::new(&arguments.run)?;
    let dialect = setup.sized(arguments.run.language.dialect.unwrap_or_default())?;
    let recorded = || Summary::read(arguments.run.out.as_deref()?).ok()?.runs.first()?.plan.seed;
    let from_clock = || SystemTime::UNIX_EPOCH.elapsed().map_or(1, |time| time.as_secs());
    let seed = match arguments.seed.or_else(recorded) {
        Some(seed) => seed,
        None if arguments.exhaustive.is_some() => 1,
        None if arguments.shard.is_some() => {
            return Err("--shard needs --seed, so that all the shards belong to one campaign".to_owned().into());
        }
        None => from_clock(),
    };
    let generator = generator(dialect, arguments.only, !arguments.invalid && arguments.exhaustive.is_none())?;
    let enumeration = arguments.exhaustive.map(|operators| generator.enumeration(operators.into()));
    let count = arguments.count.into_iter().chain(enumeration.as_ref().map(Enumeration::count)).min();
    let mut plan = Plan::new(&kind(arguments), dialect);
    (plan.seed, plan.count, plan.shard) = (Some(seed), count, arguments.shard);
    let source = Generated {
        generator: &generator,
        stages: stages(arguments, &generator, enumeration.as_ref(), count.unwrap_or(u64::MAX)),
        enumeration,
        seed,
        is_free_form: dialect.holds_fortran_2018(),
        is_invalid_only: arguments.invalid,
    };
    let time = arguments.time.or(count.is_none().then_some(Duration::from_secs(60)));
    let own_share = count.map(|count| count / arguments.shard.map_or(1, |shard| shard.1));
    setup.conclude(&setup.run(plan, dialect, &source, time, own_share)?, out)
}

/// `is_random` is false for cases that are enumerated, or break a rule.
fn generator(dialect: Dialect, only: Option<Sort>, is_random: bool) -> Result<Generator> {
    let generator = Generator::new(dialect);
    let generator = match only {
        None => Some(generator),
        Some(Sort::Arrays) => generator.only(Only::Arrays),
        Some(Sort::Scalars) => generator.only(Only::Scalars),
        Some(Sort::Loops) if !is_random => {
            return Err("no loops are among the invalid or the enumerated cases; leave out --only loops"
                .to_owned()
                .into());
        }
        Some(Sort::Loops) => {
            let refusal =
                || "loops are generated in Fortran 2018; --only loops needs --dialect f2018 or gnu".to_owned().into();
            return generator.only(Only::Loops).ok_or_else(refusal);
        }
    };
    let refusal = || format!("{dialect} has no array expressions; --only arrays needs --dialect f2018 or gnu").into();
    generator.ok_or_else(refusal)
}

/// What the record calls this run. It names all that changes the cases of an index, so that a run is neither resumed
/// nor merged with another's.
fn kind(arguments: &Fuzz) -> String {
    let cases = match arguments.exhaustive {
        Some(operators) => format!("exhaustive-{operators}"),
        None if arguments.invalid => "invalid".to_owned(),
        None => "fuzz".to_owned(),
    };
    match arguments.only {
        None => cases,
        Some(Sort::Arrays) => cases + "-arrays",
        Some(Sort::Scalars) => cases + "-scalars",
        Some(Sort::Loops) => cases + "-loops",
    }
}

/// The stages of a campaign of this many cases.
fn stages(arguments: &Fuzz, generator: &Generator, enumeration: Option<&Enumeration<'_>>, count: u64) -> Vec<Stage> {
    let stage = |indices, sizes| Stage { indices, sizes, largest: count.div_ceil(LEAST_BATCHES).max(1) };
    match enumeration {
        Some(enumeration) => {
            let scalars = enumeration.scalar_count().min(count);
            vec![stage(0..scalars, SCALAR_BATCHES), stage(scalars..count, ARRAY_BATCHES)]
        }
        None if arguments.invalid => vec![Stage { indices: 0..count, sizes: INVALID_BATCHES, largest: u64::MAX }],
        None if arguments.only == Some(Sort::Arrays) => vec![stage(0..count, ARRAY_BATCHES)],
        None if generator.has_arrays() => vec![stage(0..count, MIXED_BATCHES)],
        None => vec![stage(0..count, SCALAR_BATCHES)],
    }
}

/// The indices of a batch's cases. `None` past the last batch.
fn indices(stages: &[Stage], mut batch: u64) -> Option<Range<u64>> {
    for stage in stages {
        let Range { mut start, end } = stage.indices;
        for &(batches, size) in stage.sizes {
            let size = size.min(stage.largest);
            let batches = batches.min((end - start).div_ceil(size));
            if batch < batches {
                let first = start + batch * size;
                return Some(first..first.saturating_add(size).min(end));
            }
            batch -= batches;
            start = start.saturating_add(batches.saturating_mul(size)).min(end);
        }
    }
    None
}

impl Source for Generated<'_> {
    fn batch(&self, index: u64) -> Option<Batch> {
        let indices = indices(&self.stages, index)?;
        let invalid = |index: u64| {
            let case = self.generator.invalid(self.seed, index)?;
            let case = InvalidCase::new(case.rule, case.clause, case.is_folded, case.source);
            Some(if self.is_free_form { case.in_free_form() } else { case })
        };
        let mut batch = Batch::default();
        match &self.enumeration {
            Some(enumeration) => {
                for index in indices {
                    match enumeration.case(self.seed, index) {
                        Some(case) => batch.subjects.push(case.into()),
                        None => {
                            tracing::info!(
                                "dropped expression {index} of the enumeration: no operands were found that make it valid"
                            );
                            batch.dropped += 1;
                        }
                    }
                }
            }
            None if self.is_invalid_only => batch.invalid = indices.filter_map(invalid).collect(),
            None => {
                batch.subjects = self.generator.cases(self.seed, indices).map(Into::into).collect();
                // An invalid case is a program of its own, so a batch can afford only one.
                batch.invalid.extend(invalid(index.wrapping_add(self.seed)));
            }
        }
        Some(batch)
    }
}

pub fn generate(arguments: &Generate, out: &mut dyn Write) -> Result {
    let dialect = arguments.language.dialect.unwrap_or_default();
    let generator = generator(dialect, arguments.only, !arguments.invalid)?;
    let (mark, extension) = (dialect.comment_mark(), if dialect.holds_fortran_2018() { "f90" } else { "f" });
    let heading =
        |index: u64| format!("{mark}Case {} of seed {}.\n{mark}dialect: {dialect}\n", index + 1, arguments.seed);
    let Some(folder) = &arguments.out else {
        return if arguments.invalid {
            print_invalid(&generator, arguments, &heading, out)
        } else {
            print_joined(&generator, arguments, out)
        };
    };
    std::fs::create_dir_all(folder).map_err(Error::io(folder))?;
    let mut write = |(index, text): (u64, String)| {
        let path = folder.join(format!("case-{}-{:06}.{extension}", arguments.seed, index + 1));
        std::fs::write(&path, heading(index) + &text).map_err(Error::io(&path))?;
        Ok(writeln!(out, "{}", path.display())?)
    };
    let written: Result<()> = match arguments.invalid {
        true => (0..).zip(invalid_cases(&generator, arguments)).try_for_each(&mut write),
        false => (0..)
            .zip(generator.cases(arguments.seed, 0..arguments.count).map(|case| case.source(0)))
            .try_for_each(&mut write),
    };
    written.map(|()| Status::Clean)
}

fn invalid_cases(generator: &Generator, arguments: &Generate) -> impl Iterator<Item = String> {
    let cases = (0..)
        .filter_map(|index| generator.invalid(arguments.seed, index))
        .take(usize::try_from(arguments.count).unwrap_or(usize::MAX));
    let mark = arguments.language.dialect.unwrap_or_default().comment_mark();
    cases.map(move |case| {
        format!(
            "{mark}invalid: {} {} {}\n{}",
            case.clause,
            case.rule,
            if case.is_folded { "folded" } else { "runtime" },
            case.source
        )
    })
}

fn print_invalid(
    generator: &Generator,
    arguments: &Generate,
    heading: &dyn Fn(u64) -> String,
    out: &mut dyn Write,
) -> Result {
    (0..)
        .zip(invalid_cases(generator, arguments))
        .try_for_each(|(index, text)| writeln!(out, "{}{text}", heading(index)))?;
    Ok(Status::Clean)
}

/// One program, so that the output can go straight to a compiler, or to `eval --file` and `check`.
fn print_joined(generator: &Generator, arguments: &Generate, out: &mut dyn Write) -> Result {
    let dialect = arguments.language.dialect.unwrap_or_default();
    let mark = dialect.comment_mark();
    writeln!(out, "{mark}{} cases of seed {}.\n{mark}dialect: {dialect}", arguments.count, arguments.seed)?;
    fortsmith_engine::Case::joined(generator.cases(arguments.seed, 0..arguments.count))
        .try_for_each(|text| out.write_all(text.as_bytes()))?;
    Ok(Status::Clean)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn batches_hold_every_case_once_and_start_small_in_each_stage() {
        let stage = |indices, sizes| Stage { indices, sizes, largest: u64::MAX };
        let stages = [stage(0..130, SCALAR_BATCHES), stage(130..700, ARRAY_BATCHES)];
        let batches: Vec<Range<u64>> = (0..).map_while(|batch| indices(&stages, batch)).collect();
        let sizes: Vec<u64> = batches.iter().map(|batch| batch.end - batch.start).collect();
        assert_eq!(sizes, [50, 50, 30, 20, 20, 20, 20, 40, 40, 40, 40, 80, 80, 160, 10]);
        assert!(batches.into_iter().flatten().eq(0..700));
    }
}
