//! What a compiler does with a program that breaks a rule. It need not object; it must not crash or hang.
//!
//! Each program is compiled and run by itself. So every message and every trap is its own, in any
//! locale, and costs no other case its result.

use crate::cases::InvalidCase;
use crate::common::{Result, text};
use crate::compiler::{Compiled, Compiler, Failure, Patience, Text};
use crate::record::{InvalidRecord, Kind, reproducer_name};

/// What the compiler did and, if that was to crash or hang, the kind of fault.
pub(crate) fn observe(compiler: &Compiler, case: &InvalidCase) -> Result<(InvalidRecord, Option<Kind>)> {
    let _in_invalid = tracing::info_span!("invalid").entered();
    // If the compiler crashes, the program is the reproducer, and the messages must be about that file.
    let name = reproducer_name(case.is_free_form);
    let (mut value, mut fault) = (None, None);
    let (behaviour, message) = match compiler.compile(&case.source, Text::Invalid(name), Patience::Full)? {
        Compiled::Failed(Failure::Rejection, messages) => compiler.check_room().map(|()| ("rejected", messages))?,
        Compiled::Failed(Failure::Unsupported, messages) => ("unsupported", messages),
        Compiled::Failed(failure, messages) => match (failure, compiler.check_health()?) {
            (Failure::Hang, false) => ("unsupported", "the machine was too busy to tell".to_owned()),
            (Failure::Hang, true) => (fault.insert(Kind::CompilerHang).name(), messages),
            _ => (fault.insert(Kind::CompilerCrash).name(), messages),
        },
        Compiled::Program(folder, messages) => {
            let finished = compiler.run(folder.path(), b"", 1, Patience::Full)?;
            value = finished.succeeded().then(|| {
                text::excerpt(&String::from_utf8_lossy(&finished.stdout))
                    .split_whitespace()
                    .collect::<Vec<_>>()
                    .join(" ")
            });
            match messages.to_lowercase() {
                _ if value.is_none() => ("trapped", finished.last_words()),
                said if said.contains("warning") || said.contains("portability") => ("warned", messages),
                _ => ("accepted", String::new()),
            }
        }
    };
    let message = text::excerpt(&message);
    let (rule, clause, source) = (case.rule.clone(), case.clause.clone(), case.source.clone());
    Ok((
        InvalidRecord {
            rule,
            form: case.form.to_owned(),
            behaviour: behaviour.to_owned(),
            clause,
            count: 1,
            source,
            value,
            message,
        },
        fault,
    ))
}
