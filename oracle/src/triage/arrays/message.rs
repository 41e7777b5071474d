//! What a compiler's own words say about a refusal or a crash.
//!
//! Many array expressions lead a compiler to one failed assertion, so its place names the fault better than they do,
//! and names it before any reduction. Words that every crash has must name nothing, or distinct crashes would merge.

use crate::common::text::slug;
use crate::judge::Fault;
use crate::record::Kind;
use crate::triage::cause::gist;

/// What compilers say of any crash, in lower case.
const BOILERPLATE: [&str; 12] = [
    "segmentation fault",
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
    matches!(fault.kind, Kind::RejectsValid | Kind::CompilerCrash).then(|| words(&fault.detail)).flatten()
}

fn words(messages: &str) -> Option<String> {
    let is_telling = |line: &&str| !BOILERPLATE.iter().any(|words| line.to_lowercase().contains(words));
    messages.lines().filter(is_telling).find_map(|line| place(line).or_else(|| gist(line)))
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
}
