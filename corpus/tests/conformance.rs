//! The built-in corpus: one test for each case.

fn main() -> std::process::ExitCode {
    fortsmith_corpus::Suite::corpus().run()
}
