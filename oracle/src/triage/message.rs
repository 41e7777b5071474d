//! What a compiler's own words say about a refusal or a crash.
//!
//! Many expressions lead a compiler to one failed assertion, so its place names the fault better than they do,
//! and names it before any reduction. Words that every crash has must name nothing, or distinct crashes would merge.

use crate::common::text::{clipped, digest, slug};
use crate::compiler::{BATCH_FILE, lines_named};
use crate::judge::Fault;
use crate::record::Kind;

/// What compilers say of any crash, in lower case.
const BOILERPLATE: [&str; 18] = [
    "segmentation fault",
    "segmentation violation",
    "internal abort",
    "signal raised",
    "by signal",
    "kill signal",
    "please report",
    "please submit",
    "verification of lowering",
    "lowering to llvm ir failed",
    "failed to create the llvm module",
    "cannot be converted to llvm ir",
    "pipeline failed",
    "verify_gimple failed",
    "command failed",
    "unable to execute",
    "aborting",
    "confused by earlier errors",
];

/// The words that name a refusal or a crash of the compiler, if its messages have such words.
pub(super) fn telling(fault: &Fault) -> Option<String> {
    words(messages_of(fault)?)
}

/// The same for a scalar case, which is cheap to reduce, and so is named only by a complaint about one of its lines.
pub(super) fn complaint_of(fault: &Fault) -> Option<String> {
    first_complaint(messages_of(fault)?)
}

fn messages_of(fault: &Fault) -> Option<&str> {
    matches!(fault.kind, Kind::RejectsValid | Kind::CompilerCrash)
        .then(|| fault.naming_words.as_ref().unwrap_or(&fault.detail).as_str())
}

fn is_telling(line: &str) -> bool {
    !BOILERPLATE.iter().any(|words| line.to_lowercase().contains(words))
}

fn words(messages: &str) -> Option<String> {
    if let Some(words) = by_its_stack(messages) {
        return Some(words);
    }
    messages.lines().filter(|line| is_telling(line)).find_map(|line| place(line).or_else(|| gist(complaint(line)?)))
}

/// The words for a crash that comes with the addresses of the innermost calls, as LFortran's do.
///
/// Its assertions say things such as `f != nullptr`, and not where they stand. The innermost address does, so such a
/// name holds for one build of the compiler. The outer ones would split one fault by the expressions around it.
fn by_its_stack(messages: &str) -> Option<String> {
    let addresses: Vec<&str> =
        messages.lines().filter_map(|line| Some(line.split_once("local address: ")?.1)).collect();
    let mut after_the_stack =
        messages.lines().skip_while(|line| !line.contains("local address: ")).skip(addresses.len());
    let last_words = after_the_stack.next()?;
    let function = messages.lines().find_map(|line| Some(line.strip_prefix("function ")?.split_once("()")?.0));
    let words = slug(&function.map_or_else(|| without_particulars(last_words), |name| format!("assertion in {name}")));
    // The hash must not be what a long name loses.
    Some(format!("{}-at-{}", clipped(&words, 40).trim_end_matches(['.', '-']), digest(addresses.last()?)))
}

fn first_complaint(messages: &str) -> Option<String> {
    // MLIR's complaints are about an operation of its own, which many faults share.
    let mut about_the_source = messages.lines().filter(|line| !line.contains("loc(\""));
    gist(about_the_source.find_map(complaint).filter(|words| is_telling(words))?)
}

/// What an error on a line of the source says, without its place and its severity.
///
/// A message that names no line is passed over. flang opens each refusal with one, and a crash that cannot say where
/// it happened seldom says anything else.
fn complaint(line: &str) -> Option<&str> {
    lines_named(line, BATCH_FILE).first()?;
    let after = |marker: &str| line.split_once(marker).map(|parts| parts.1);
    let after_a_number = |marker: &str| Some(after(marker)?.trim_start_matches(|mark: char| !mark.is_alphabetic()));
    if let Some(rest) = ["-S-", "-F-"].into_iter().filter(|_| line.starts_with("NVFORTRAN")).find_map(after_a_number) {
        return rest.rsplit_once(" (").map(|parts| parts.0);
    }
    line.to_lowercase().contains("error").then_some(())?;
    // NAG has the severity before the place, Intel numbers its errors, and f2c ends with the file.
    (after_a_number(&format!("{BATCH_FILE}, line ")).or_else(|| after("rror: ")))
        .or_else(|| after_a_number("error #"))
        .or_else(|| after(&format!("{BATCH_FILE}: ")))
}

/// A complaint without names and numbers. `None` if it is so short that unrelated faults would share it, as they do
/// `Syntax error`.
fn gist(complaint: &str) -> Option<String> {
    const FEWEST_WORDS: usize = 5;
    let is_plain = |word: &&str| !word.contains(|letter: char| letter.is_ascii_digit() || "'\"`".contains(letter));
    let gist = slug(&complaint.split(' ').filter(is_plain).collect::<Vec<_>>().join(" "));
    (gist.split('-').count() >= FEWEST_WORDS && !gist.starts_with("syntax-error")).then_some(gist)
}

/// The place in a compiler that one line of its messages points at.
fn place(line: &str) -> Option<String> {
    let after = |marker: &str| line.split_once(marker).map(|parts| parts.1);
    let words = if let Some(rest) = after("internal compiler error: in ") {
        // These are the words of a scalar cause too, so that a crash has one name however it is reached.
        format!("in {} at", rest.split(',').next()?)
    } else if let Some(rest) = after("fatal internal error: ") {
        // The file goes first, since a long condition is cut short.
        let (condition, path) = rest.rsplit_once(" at ").unwrap_or((rest, ""));
        format!("{} {}", file_stem(path), without_particulars(condition))
    } else if let Some(rest) = after("Assertion `") {
        format!("assertion {}", rest.split("' failed").next()?)
    } else if let Some(rest) = after("internal compiler error: ").or_else(|| after("LLVM ERROR: ")) {
        without_particulars(rest)
    } else {
        // MLIR's verifier names the operation that is malformed, and its lowering names a place in the source.
        let complaint = after("): error: ").or_else(|| after("): ")).filter(|_| line.contains("loc("));
        let complaint = complaint.or_else(|| after("error: ").filter(|rest| rest.contains("' op ")))?;
        match complaint.split_once("' op ") {
            Some((operation, rest)) => format!("{operation} {}", without_particulars(rest)),
            None => without_particulars(complaint),
        }
    };
    Some(slug(&words)).filter(|words| words.contains('-'))
}

fn file_stem(path: &str) -> &str {
    path.rsplit('/').next().and_then(|file| file.split('.').next()).unwrap_or_default()
}

/// A text without what is quoted in it, and without the words that hold a number, a path or a type.
fn without_particulars(text: &str) -> String {
    let is_general = |word: &&str| !word.contains(|mark: char| mark.is_ascii_digit() || "!<>/%@".contains(mark));
    let mut is_quoted = false;
    let mut is_outside_quotes = |word: &&str| {
        let bare = word.trim_matches(|mark: char| "(),.:;".contains(mark));
        is_quoted |= bare.starts_with(['\'', '"', '‘', '`']);
        let is_outside = !is_quoted;
        is_quoted &= !bare.ends_with(['\'', '"', '’', '`']);
        is_outside
    };
    text.split_whitespace().filter(&mut is_outside_quotes).filter(is_general).collect::<Vec<&str>>().join(" ")
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_crash_is_named_by_its_place_and_never_by_boilerplate() {
        for (messages, words) in [
            (
                "batch.f:5:9: internal compiler error: in gfc_conv_expr_op, at fortran/trans-expr.cc:3871",
                Some("in-gfc-conv-expr-op-at"),
            ),
            ("f951: internal compiler error: in gimplify_expr, at gimplify.cc:1", Some("in-gimplify-expr-at")),
            ("f951: internal compiler error: free_expr0(): Bad expr type", Some("bad-expr-type")),
            (
                "loc(\"batch.f\":5:1): error: 'hlfir.no_reassoc' op requires the same type\n\
                 error: Lowering to LLVM IR failed",
                Some("hlfir-no-reassoc-requires-the-same-type"),
            ),
            (
                "error: loc(\"batch.f\":9:7): 'fir.store' op operand #0 must be any, but got '!fir.array<3 x i32>'",
                Some("fir-store-operand-must-be-any-but-got"),
            ),
            (
                "fatal internal error: CHECK(rank == 1) failed at flang/lib/Evaluate/shape.cpp(812)\nPLEASE submit a",
                Some("shape-check-rank-failed"),
            ),
            ("batch.f:5:9: Error: Different shape for array assignment", Some("different-shape-for-array-assignment")),
            ("batch.f:5:9: internal compiler error: Segmentation fault", None),
            ("error: verification of lowering to FIR failed", None),
            ("PLEASE submit a bug report to the makers\nflang: error: unable to execute command: Aborted", None),
        ] {
            assert_eq!(super::words(messages).as_deref(), words, "{messages}");
        }
    }

    #[test]
    fn an_assertion_is_known_by_its_own_address_and_not_by_its_callers() {
        let crash = |caller, own| {
            super::words(&format!(
                "Internal Compiler Error: Unhandled exception\n  Binary file \"lfortran\", local address: {caller}\n  \
                 Binary file \"lfortran\", local address: {own}\nAssertFailed: f != nullptr"
            ))
        };
        assert!(crash("0x12", "0x34").unwrap().starts_with("assertfailed-f-nullptr-at-"));
        assert_ne!(crash("0x12", "0x34"), crash("0x12", "0x56"));
        assert_eq!(crash("0x12", "0x34"), crash("0x78", "0x34"));
    }

    #[test]
    fn only_a_telling_message_names_a_cause() {
        for (message, gist) in [
            ("batch.f:5:9: Error: Operand 'X12' has no type at (1)", Some("operand-has-no-type-at")),
            (
                "batch.f:5:9: internal compiler error: in fold_convert_loc, at fold.cc:26",
                Some("in-fold-convert-loc-at"),
            ),
            ("Error on line 5 of batch.f: this is no integer at all", Some("this-is-no-integer-at-all")),
            ("batch.f:5:9: internal compiler error: Segmentation fault", None),
            (
                "error: Semantic errors in batch.f\n./batch.f:5:9: error: It must begin at one",
                Some("it-must-begin-at-one"),
            ),
            ("batch.f:5:9: Error: Syntax error in argument list at (1)", None),
            (
                "batch.f(5): error #6404: This name does not have a type.   [X12]",
                Some("this-name-does-not-have-a-type"),
            ),
            ("batch.f(5): error #5623: **Internal compiler error: internal abort** Please report this error", None),
            ("batch.f: catastrophic error: **Internal compiler error: something went badly wrong here**", None),
            (
                "NVFORTRAN-S-0074-Illegal number or type of arguments (batch.f: 5)",
                Some("illegal-number-or-type-of-arguments"),
            ),
            ("Error: batch.f, line 5: Invalid kind for this operand here", Some("invalid-kind-for-this-operand-here")),
            ("error: loc(\"batch.f\":9:7): error: 'fir.convert' op has an invalid type conversion of this", None),
            ("collect2: error: ld returned with an exit status", None),
        ] {
            assert_eq!(super::first_complaint(message).as_deref(), gist, "{message}");
        }
    }
}
