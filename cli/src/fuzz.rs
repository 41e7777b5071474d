//! `fortsmith fuzz` and `fortsmith generate`

use crate::arguments::{Fuzz, Generate, Sort};
use crate::batches::{self, Stage};
use crate::outcome::{Result, Status};
use crate::run::Setup;
use fortsmith_engine::{Case, Dialect};
use fortsmith_generator::{Enumeration, Generator, Only};
use fortsmith_oracle::record::{Plan, Summary};
use fortsmith_oracle::{Batch, Error, InvalidCase, Source, Subject};
use std::io::Write;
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

/// An invalid case is a program of its own, which costs as much as a hundred valid ones. So only every fourth batch has one.
const INVALID_EVERY: u64 = 4;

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
    match enumeration {
        Some(enumeration) => {
            let scalars = enumeration.scalar_count().min(count);
            vec![Stage::new(0..scalars, batches::SCALARS), Stage::new(scalars..count, batches::ARRAYS)]
        }
        None if arguments.invalid => vec![Stage::of_invalid_cases(count)],
        None if arguments.only == Some(Sort::Arrays) => vec![Stage::new(0..count, batches::ARRAYS)],
        None if generator.has_arrays() => vec![Stage::new(0..count, batches::MIXED)],
        None => vec![Stage::new(0..count, batches::SCALARS)],
    }
}

impl Source for Generated<'_> {
    fn batch(&self, index: u64) -> Option<Batch> {
        let indices = batches::indices(&self.stages, index)?;
        let invalid = |index: u64| {
            let case = self.generator.invalid(self.seed, index)?;
            let case = InvalidCase::new(case.rule, case.clause, case.is_folded, case.source);
            Some(if self.is_free_form { case.in_free_form() } else { case })
        };
        let (mut batch, mut cases) = (Batch::default(), Vec::new());
        match &self.enumeration {
            Some(enumeration) => {
                for index in indices.clone() {
                    match enumeration.case(self.seed, index) {
                        Some(case) => cases.push(case),
                        None => {
                            tracing::info!(
                                "dropped expression {index} of the enumeration: no operands were found that make it valid"
                            );
                            batch.dropped += 1;
                        }
                    }
                }
            }
            None if self.is_invalid_only => {
                batch.invalid = indices.filter_map(invalid).collect();
                return Some(batch);
            }
            None => {
                cases.extend(self.generator.cases(self.seed, indices.clone()));
                let turn = index.is_multiple_of(INVALID_EVERY).then_some(index / INVALID_EVERY);
                batch.invalid.extend(turn.and_then(|turn| invalid(turn.wrapping_add(self.seed))));
            }
        }
        for census in self.generator.census(&cases) {
            batch.cover(census.name, census.cells, &census.held);
        }
        let is_aimed = |index: u64| self.enumeration.is_none() && self.generator.is_aimed_at_a_pair(index);
        let subject =
            |(case, index): (Case, u64)| if is_aimed(index) { Subject::from(case).in_one_form() } else { case.into() };
        batch.subjects = cases.into_iter().zip(indices).map(subject).collect();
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
    Case::joined(generator.cases(arguments.seed, 0..arguments.count))
        .try_for_each(|text| out.write_all(text.as_bytes()))?;
    Ok(Status::Clean)
}
