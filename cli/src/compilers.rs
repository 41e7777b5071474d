//! `fortsmith compilers`

use crate::arguments::Compilers;
use crate::outcome::{Result, Status};
use crate::run;
use fortsmith_engine::Dialect;
use fortsmith_oracle::record::Identity;
use fortsmith_oracle::{Command, Compiler};
use std::io::Write;

pub fn run(arguments: &Compilers, out: &mut dyn Write) -> Result {
    let (config, stop) = (run::config(arguments.config.as_deref())?, run::stop_on_signals()?);
    let is_searching = arguments.compilers.is_empty();
    let mut texts: Vec<String> = if is_searching {
        config.names().map(str::to_owned).chain(Command::installed()).collect()
    } else {
        arguments.compilers.clone()
    };
    if texts.is_empty() {
        // Probing it gives the message that says how to install one.
        texts.push("gfortran".to_owned());
    }
    let (mut working, mut last_error) = (0, None);
    for text in &texts {
        let command = config.command(text)?;
        match Compiler::probe(command.clone(), command.declared_sizes(Dialect::F2018), &stop) {
            Ok(compiler) => {
                working += 1;
                if arguments.json {
                    writeln!(out, "{}", serde_json::json!(compiler.identity()))?
                } else {
                    describe(compiler.identity(), out)?
                }
            }
            Err(error @ fortsmith_oracle::Error::Compiler { .. }) if is_searching && texts.len() > 1 => {
                crate::outcome::tell(&format!("not usable: {error}"));
                last_error = Some(error);
            }
            Err(error) => return Err(error.into()),
        }
        out.flush()?;
    }
    last_error.filter(|_| working == 0).map_or(Ok(Status::Clean), |error| Err(error.into()))
}

fn describe(identity: &Identity, out: &mut dyn Write) -> std::io::Result<()> {
    let sizes: Vec<String> = identity.sizes.iter().map(|(name, bytes)| format!("{name} {bytes}")).collect();
    let precision = if identity.properties.is_empty() {
        "each operation is rounded to its type".to_owned()
    } else {
        identity.properties.join("; ")
    };
    let rows = [
        ("version", identity.version.clone()),
        ("target", identity.target.clone()),
        ("bytes", sizes.join(", ")),
        ("types", identity.types.join(" ")),
        ("precision", precision),
        ("claims", identity.dialects.join(" ")),
    ];
    // A compiler that does not claim Fortran 2018 lacks most of it, which is no news.
    let claims_it = identity.dialects.iter().any(|name| name == Dialect::F2018.name());
    let lacks = (claims_it && !identity.lacks.is_empty()).then(|| ("lacks", identity.lacks.join(", ")));
    let notes = identity.notes.iter().map(|note| ("note", note.clone()));
    let rows: Vec<Vec<String>> =
        rows.into_iter().chain(lacks).chain(notes).map(|(name, text)| vec![name.to_owned(), text]).collect();
    writeln!(out, "{}", crate::outcome::plain(&identity.command))?;
    crate::columns::write(out, "  ", &rows, &[])
}
