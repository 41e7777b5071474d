//! Reads what a compiler says: whether it refuses, lacks something or has crashed, and which lines it means.

use super::profile::Profile;
use crate::common::text;
use std::collections::HashSet;

/// Why a build gave no program.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Failure {
    Rejection,
    /// The compiler says that it lacks a facility, or has met a fixed limit.
    Unsupported,
    Crash,
    Hang,
}

/// What compilers of any make say when they crash, in lower case.
const CRASHES: [&str; 6] = [
    "internal compiler error",
    "internal error",
    "segmentation fault",
    "core dumped",
    "terminated program",
    "out of memory",
];

impl Profile {
    /// What an exit status other than zero means.
    pub(super) fn failure(&self, status: i32, messages: &str) -> Failure {
        // flang and LFortran end with a crash when they meet what they lack, so that is looked for first.
        if mentions(messages, &self.unsupported) {
            Failure::Unsupported
        } else if self.crash_statuses.contains(&status)
            || mentions(messages, &self.crashes)
            || mentions(&messages.to_lowercase(), &CRASHES)
        {
            Failure::Crash
        } else {
            Failure::Rejection
        }
    }

    /// The line in which the compiler, or its library, says what it lacks.
    pub(super) fn lack<'m>(&self, messages: &'m str) -> Option<&'m str> {
        messages.lines().find(|line| mentions(line, &self.unsupported))
    }

    pub(super) fn without_noise(&self, messages: &str) -> String {
        /// Enough for a maintainer to see who called the helper that failed.
        const FRAMES: usize = 3;
        let mut lines: Vec<&str> = messages.split_inclusive('\n').filter(|line| !mentions(line, &self.noise)).collect();
        let is_frame = |line: &str| self.stack_frame.as_ref().is_some_and(|sign| line.contains(sign));
        let mut frames_left = lines.iter().filter(|line| is_frame(line)).count();
        lines.retain(|line| {
            frames_left -= usize::from(is_frame(line));
            !is_frame(line) || frames_left < FRAMES
        });
        lines.concat()
    }

    /// Whether a line reports an error, and not a warning or the context of an error.
    pub(super) fn is_error(&self, line: &str) -> bool {
        (self.errors.is_empty() || mentions(line, &self.errors)) && !mentions(line, &self.not_errors)
    }

    /// The lines of a file that errors point at.
    pub(super) fn lines_blamed(&self, messages: &str, file: &str) -> Vec<usize> {
        messages.lines().filter(|line| self.is_error(line)).flat_map(|line| lines_named(line, file)).collect()
    }
}

/// Whether a text holds one of some phrases. Case matters: f2c's "Too many" is a limit, and its "too many" an error.
pub(super) fn mentions(text: &str, phrases: &[impl AsRef<str>]) -> bool {
    phrases.iter().any(|phrase| text.contains(phrase.as_ref()))
}

/// The lines of a file that one line of messages names, in any vendor's way.
pub(crate) fn lines_named(message: &str, file: &str) -> Vec<usize> {
    // As in `f:12`, `f(12)` from Intel, `(f: 12)` from NVIDIA, `f, line 12` from NAG and `loc("f":12:7)` from MLIR.
    const BETWEEN: [&str; 5] = [":", "(", ": ", ", line ", "\":"];
    let number = |text: &str| text.split(|mark: char| !mark.is_ascii_digit()).next()?.parse::<usize>().ok();
    let after_the_name = |rest: &str| BETWEEN.iter().find_map(|between| number(rest.strip_prefix(between)?));
    // f2c says `line 12 of f`.
    let before_the_name = |start: &str| start.strip_suffix(" of ")?.rsplit_once("line ")?.1.parse::<usize>().ok();
    // The same source in free form has the same lines.
    let rest = |start: usize| message[start + file.len()..].trim_start_matches("90");
    let places = message.match_indices(file).map(|(start, _)| (&message[..start], rest(start)));
    places.filter_map(|(before, after)| before_the_name(before).or_else(|| after_the_name(after))).collect()
}

/// What a line says that a compiler lacks, without its place, or the numbers that differ from case to case.
pub(super) fn what_is_lacking(line: &str) -> String {
    let after = |marker: &str| line.rsplit_once(marker).map(|parts| parts.1);
    let said = after("not yet implemented: ").or_else(|| after("rror: ")).unwrap_or(line);
    let words = text::clipped(said.replace(|mark: char| mark.is_ascii_digit() || mark.is_control(), "").trim(), 80);
    let is_a_limit = !mentions(line, &["implement", "support"]);
    if is_a_limit {
        "room, or a source form, that the case needs".to_owned()
    } else {
        format!("what it has not yet implemented: {words}")
    }
}

/// Messages without the lines that only quote the source, in which a string may say anything.
pub(super) fn without_quotations(messages: &str, source: &str) -> String {
    let lines: HashSet<&str> = source.lines().map(str::trim).collect();
    // gfortran and LFortran put the line's number and a bar in front.
    let is_quoted = |line: &&str| {
        lines.contains(line.trim()) || line.split_once('|').is_some_and(|parts| lines.contains(parts.1.trim()))
    };
    messages.lines().filter(|line| !is_quoted(line)).collect::<Vec<_>>().join("\n")
}

/// Messages without the escape sequences that colour them.
pub(super) fn without_colours(messages: &str) -> String {
    let mut pieces = messages.split("\u{1B}[");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |text, piece| {
        let rest = piece.trim_start_matches(|mark: char| mark.is_ascii_digit() || mark == ';');
        text + rest.strip_prefix(['m', 'K']).unwrap_or(rest)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compiler::profile::built_in;

    #[test]
    fn each_vendor_names_a_line_in_its_own_way() {
        for (vendor, messages, lines) in [
            ("gfortran", "batch.f:12:7: Error: Bad\nbatch.f:30: confused by earlier errors, bailing out", vec![12]),
            ("flang", "./batch.f:3:1: warning: Odd\nerror: loc(\"./batch.f\":12:7): bad", vec![12]),
            ("f2c", "Warning on line 3 of batch.f: odd\nError on line 12 of batch.f: 3 is bad", vec![12]),
            ("lfortran", "batch.f:12-13:7-9: semantic error: Bad", vec![12]),
            ("ifx", "batch.f(3): warning #6717: Odd\nbatch.f(12): error #6404: Bad   [J]", vec![12]),
            ("ifx", "batch.f: error #5633: **Internal compiler error: internal abort**", vec![]),
            ("nvfortran", "NVFORTRAN-W-0194-Odd (batch.f: 3)\nNVFORTRAN-S-0034-Bad (batch.f: 12)", vec![12]),
            ("nagfor", "Warning: batch.f, line 3: Odd\nError: batch.f, line 12: Bad", vec![12]),
        ] {
            assert_eq!(built_in(vendor).lines_blamed(messages, "batch.f"), lines, "{messages}");
        }
    }

    #[test]
    fn a_crash_and_a_lack_are_told_from_a_refusal() {
        for (vendor, status, messages, failure) in [
            ("lfortran", 1, "a.f:1-1:1-2: semantic error: Kind 16 is not supported for Complex", Failure::Unsupported),
            ("lfortran", 1, "ASR verify pass error: The type is wrong", Failure::Crash),
            ("lfortran", 1, "a.f:1-1:8-8: syntax error: Token '*' is unexpected here", Failure::Rejection),
            ("f2c", 1, "Error on line 2 of a.f: too many dimensions", Failure::Rejection),
            ("f2c", 1, "Too many names.", Failure::Unsupported),
            ("ifx", 1, "ifx: error #10106: Fatal error in xfortcom, terminated by kill signal", Failure::Crash),
            ("nvfortran", 2, "nvfortran-Fatal-/tools/fort1 TERMINATED by signal 11", Failure::Crash),
            (
                "nagfor",
                2,
                "Error: a.f, line 2: Bad\n[NAG Fortran Compiler pass 1 error termination]",
                Failure::Rejection,
            ),
        ] {
            assert_eq!(built_in(vendor).failure(status, messages), failure, "{messages}");
        }
    }

    #[test]
    fn colours_are_dropped() {
        assert_eq!(without_colours("\u{1B}[0;31;1msemantic error\u{1B}[0;0m: it\u{1B}[K"), "semantic error: it");
    }
}
