//! `fortsmith check` and `fortsmith reduce`

use crate::arguments::{Check, Layout, Reduce, Run};
use crate::outcome::{self, Failure, Result, Status};
use crate::run::{Ended, Setup};
use crate::{files, status, tables};
use fortsmith_engine::{Dialect, Intrinsic, SourceForm};
use fortsmith_oracle::record::{Plan, Severity};
use fortsmith_oracle::{CaseFile, CaseFiles, SourceFile};
use std::io::Write;
use std::path::{Path, PathBuf};

/// The case files of a run, and the name of each file that could not be read, with the reason.
#[derive(Default)]
struct Read {
    files: Vec<CaseFile>,
    unread: Vec<(String, String)>,
}

pub fn check(arguments: &Check, out: &mut dyn Write) -> Result {
    let setup = Setup::new(&arguments.run)?;
    let files = if arguments.paths.is_empty() {
        Read { files: corpus(&setup, &arguments.run)?, unread: Vec::new() }
    } else {
        read(&setup, &arguments.paths, &arguments.layout, &arguments.run)?
    };
    setup.conclude(&judge(&setup, "check", files)?, out)
}

/// Prints a reproducer for each cause that the case shows.
pub fn reduce(arguments: &Reduce, out: &mut dyn Write) -> Result {
    let setup = Setup::new(&arguments.run)?;
    let Ended { summary, folder } = judge(
        &setup,
        "reduce",
        read(&setup, std::slice::from_ref(&arguments.file), &arguments.layout, &arguments.run)?,
    )?;
    let mut findings: Vec<_> = summary.findings.iter().collect();
    findings.dedup_by_key(|finding| &finding.cause);
    // An inaccuracy is what the user came for only if nothing worse is there.
    let worst = findings.first().map(|finding| finding.verdict);
    for finding in
        findings.iter().filter(|finding| finding.verdict != Severity::Inaccurate || worst == Some(Severity::Inaccurate))
    {
        // A finding with no reproducer still has its reduced case, which prints and does not check.
        let (evidence, path) = (&finding.evidence, folder.join(&finding.reproducer));
        let (about, source) = match evidence.source.is_empty() {
            true => (finding.describe(), &evidence.case),
            false => (format!("{}file: {}", finding.describe(), path.display()), &evidence.source),
        };
        let mark = if finding.reproducer_name().ends_with(".f") { 'C' } else { '!' };
        about.lines().try_for_each(|line| writeln!(out, "{mark}     {}", outcome::plain(line)))?;
        writeln!(out, "{source}")?;
    }
    let status = status::of(&summary, arguments.run.fail_on_inaccurate);
    if findings.is_empty() {
        if status == Status::Clean {
            writeln!(out, "Nothing to reduce: no compiler is shown to get {} wrong.", arguments.file.display())?;
        }
        tables::doubts(out, &summary)?;
    }
    Ok(status)
}

/// Reads each file. One that cannot be read is told of, and costs the others nothing.
fn read(setup: &Setup<'_>, paths: &[PathBuf], layout: &Layout, run: &Run) -> Result<Read> {
    let read_one = |path: &PathBuf| -> Result<CaseFile> {
        let (saved, form) = (SourceFile::read(path)?, layout.form_of(path));
        let dialect = run.language.dialect.map_or_else(|| files::dialect_of(&saved, form), Ok)?;
        Ok(CaseFile::saved(&saved, form, Some(setup.sized(dialect)?))?)
    };
    // Commands that disagree on the sizes are no fault of any one file.
    setup.sized(Dialect::default())?;
    let (paths, mut read) = (files::find(paths)?, Read::default());
    for (place, path) in paths.iter().enumerate() {
        match read_one(path) {
            Ok(file) => {
                file.notes().iter().for_each(|note| outcome::tell(note));
                read.files.push(file);
            }
            Err(Failure::Message(message)) if !read.files.is_empty() || place + 1 < paths.len() => {
                outcome::tell_error(&message);
                let reason = message.lines().next().unwrap_or_default().trim_start_matches("error: ");
                read.unread.push((path.display().to_string(), reason.to_owned()));
            }
            Err(failure) => return Err(failure),
        }
    }
    Ok(read)
}

/// The built-in cases of the chosen dialect, and the valid cases of each standard that it holds, read in it.
fn corpus(setup: &Setup<'_>, run: &Run) -> Result<Vec<CaseFile>> {
    let dialect = setup.sized(run.language.dialect.unwrap_or_default())?;
    let mut files = Vec::new();
    for case in fortsmith_corpus::CASES {
        let form = CaseFile::form_of(Path::new(case.name)).unwrap_or(SourceForm::Fixed);
        let own = CaseFile::parse(case.name, case.source, form, None)?;
        let is_held =
            own.dialect() == Dialect::F77 || (own.dialect() == Dialect::F2018 && dialect.holds_fortran_2018());
        if own.dialect() == dialect {
            files.push(own);
        } else if !own.is_invalid() && (is_held || own.dialect().to_string() == dialect.name()) {
            // A case may be about the very sizes that the dialect changes, and then it does not apply.
            files.extend(
                CaseFile::parse(case.name, case.source, form, Some(dialect)).ok().filter(|file| !file.is_invalid()),
            );
        }
    }
    Ok(files)
}

fn judge(setup: &Setup<'_>, kind: &str, Read { files, unread }: Read) -> Result<Ended> {
    let first = files
        .first()
        .ok_or_else(|| "there are no case files (.f, .for, .f90 and the like) to check".to_owned())?
        .dialect();
    if let Some(other) = files.iter().find(|file| first.with_sizes_of(file.dialect()) != first) {
        return Err(format!(
            "{} and {} have different default sizes; check them in separate runs",
            files[0].name(),
            other.name()
        )
        .into());
    }
    // The compilers are probed for its types and its intrinsics.
    let breadth =
        |dialect: &Dialect| (dialect.holds_fortran_2018(), dialect.types().len(), Intrinsic::all(*dialect).count());
    let widest = files.iter().map(CaseFile::dialect).max_by_key(breadth).unwrap_or(first);
    let mut plan = Plan::new(kind, widest);
    plan.cases = files.iter().map(|file| file.name().to_owned()).collect();
    let mut source = CaseFiles::new(files);
    unread.iter().for_each(|(name, reason)| source.note_unread(name, reason));
    setup.run(plan, widest, &source, None, None)
}
