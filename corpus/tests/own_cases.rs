//! How another project tests a folder of its own cases.

fn main() -> std::process::ExitCode {
    fortsmith_corpus::Suite::folder("tests/own-cases").run()
}
