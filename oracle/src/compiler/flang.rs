//! LLVM flang.

use super::adapter::{Adapter, Failure, mentions_a_crash, numbers_after};

pub(super) struct Flang;

impl Adapter for Flang {
    fn name(&self) -> &'static str {
        "flang"
    }

    fn recognises(&self, banner: &str) -> bool {
        banner.contains("flang version") || banner.contains("flang-new version")
    }

    fn failure(&self, _: i32, messages: &str) -> Failure {
        let is_crash =
            ["PLEASE submit a bug report", "LLVM ERROR", "verification of lowering", "Lowering to LLVM IR failed"]
                .iter()
                .any(|sign| messages.contains(sign));
        if messages.contains("not yet implemented") {
            Failure::Unsupported
        } else if is_crash || mentions_a_crash(messages) {
            Failure::Crash
        } else {
            Failure::Rejection
        }
    }

    /// Older versions have no flag that turns warnings off, so only the errors are read.
    fn lines_blamed(&self, messages: &str, file: &str) -> Vec<usize> {
        messages
            .lines()
            .filter(|line| line.contains("error:"))
            // Its later passes give a place as `loc("file":line:column)`.
            .flat_map(|line| numbers_after(&line.replace("\":", ":"), &format!("{file}:")))
            .collect()
    }
}
