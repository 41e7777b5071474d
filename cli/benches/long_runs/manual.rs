//! The commands that the manual and `--help` show are run, so that none can fall out of date.

use crate::{Ran, Sandbox};
use std::path::{Path, PathBuf};

const CASE: &str = "I = 7; J = 2; PRINT *, I/J; END";
const SUN_CASE: &str = "READ *, X, A, Z; Y =       X**-A*Z; END";
/// Runs each task of an array in turn, and any other job once.
const SBATCH: &str = r#"tasks=0
while case $1 in --*) ;; *) false;; esac; do
  case $1 in --array=*-*) tasks=$(seq $(echo "${1#*=}" | tr - ' '));; --array=*) tasks=$(echo "${1#*=}" | tr , ' ');; esac
  shift
done
for task in $tasks; do SLURM_ARRAY_TASK_ID=$task "$@" >&2; [ $? -lt 2 ] || exit 2; done
echo 1"#;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// A folder with the files that the examples name.
fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    ["bin", "cases", "corpus", "src"].iter().for_each(|folder| std::fs::create_dir(sandbox.path(folder)).unwrap());
    ["case.f", "cases/case.f", "fused.f"].iter().for_each(|name| sandbox.program(name, CASE));
    ["a.f", "solver.f", "src/a.f"].iter().for_each(|name| sandbox.program(name, SUN_CASE));
    for name in ["Makefile", "corpus/expectations.toml"] {
        std::fs::copy(root().join(name), sandbox.path(name)).unwrap();
    }
    std::os::unix::fs::symlink(root().join("fuzz"), sandbox.path("fuzz")).unwrap();
    std::os::unix::fs::symlink(env!("CARGO_BIN_EXE_fortsmith"), sandbox.path("bin/fortsmith")).unwrap();
    sandbox.script("bin/sbatch", SBATCH);
    sandbox
}

/// Runs a command through the shell, with its campaign cut down to a moment.
#[track_caller]
fn run(sandbox: &Sandbox, command: &str) -> Ran {
    let line = match command {
        "make" => "make FORTSMITH=fortsmith COUNT=4 LATER_COUNT=1".to_owned(),
        // The conformance suite judges the whole corpus, and `check --dialect sun` reads the built-in one.
        "fortsmith check" => "fortsmith check cases".to_owned(),
        // Which compilers it would probe depends on the machine.
        "fortsmith compilers" => "fortsmith compilers --compiler gfortran".to_owned(),
        // Each shard probes its compiler in both dialects, so there are only two.
        _ if command.contains("slurm.sh") => command.replace(" 8 ", " 2 ").replace("=3,7", "=2") + " --count 2",
        _ if command.contains("fortsmith fuzz") => format!("{command} --count 2"),
        _ => command.to_owned(),
    };
    let path = format!("{}:{}", sandbox.path("bin").display(), std::env::var("PATH").unwrap());
    let shell = duct::cmd!("sh", "-c", line).dir(sandbox.0.path()).env("PATH", path).env("HOME", sandbox.path(""));
    let ran = Ran::from(&shell.stdout_capture().stderr_capture().unchecked().run().unwrap());
    assert!(ran.status < 2 && !ran.err.contains("error"), "{command}\n{}", ran.err);
    ran
}

/// The commands in a page's `sh` and `console` blocks, each with the output that is shown for it.
fn commands(page: &str) -> Vec<(&str, Option<String>)> {
    let mut commands: Vec<(&str, Option<String>)> = Vec::new();
    for (language, block) in page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n')) {
        for line in block.lines().filter(|line| !line.starts_with('#')) {
            match (language, line.strip_prefix("$ ")) {
                ("sh", _) => commands.push((line.split("  #").next().unwrap().trim(), None)),
                ("console", Some(command)) => commands.push((command, Some(String::new()))),
                ("console", None) => commands.last_mut().unwrap().1.as_mut().unwrap().extend([line, "\n"]),
                _ => {}
            }
        }
    }
    commands
}

/// Building and testing cannot be done from within a test, so a script has to hold those commands.
fn is_left_to_a_script(command: &str) -> bool {
    let read = |name: &str| std::fs::read_to_string(root().join(name)).unwrap();
    match command.split(' ').take(2).collect::<Vec<_>>()[..] {
        ["cargo", "install"] => read("packaging/check").contains("cargo install"),
        ["packaging/deb"] | ["make", "current-compilers"] => read("packaging/check").contains(command),
        _ => read(".ci/run").lines().any(|line| line == command),
    }
}

#[test]
fn every_command_in_the_manual_runs() {
    let docs = root().join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let mut count = 0;
    for path in docs.chain([root().join("README.md")]).filter(|path| path.extension().unwrap() == "md") {
        let (page, sandbox) = (std::fs::read_to_string(&path).unwrap(), sandbox());
        for (command, shown) in commands(&page).into_iter().filter(|entry| !is_left_to_a_script(entry.0)) {
            let ran = run(&sandbox, command);
            shown.inspect(|shown| assert_eq!(&ran.out, shown, "{}: {command}", path.display()));
            count += 1;
        }
    }
    assert!(count > 10);
}

#[test]
fn every_command_has_examples_that_run() {
    let sandbox = sandbox();
    let help = sandbox.line("--help").exits(0).out;
    let listed = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap();
    let names =
        listed.lines().filter(|line| !line.starts_with("    ")).filter_map(|line| line.split_whitespace().next());
    for name in names.filter(|&name| name != "help") {
        let help = sandbox.run(&[name, "--help"]).exits(0).out;
        let examples: Vec<&str> = help.lines().filter(|line| line.starts_with("  fortsmith ")).collect();
        assert!(!examples.is_empty(), "{name} has no example");
        examples.into_iter().for_each(|example| drop(run(&sandbox, example.trim())));
    }
}

#[test]
fn completions_and_man_pages_know_the_options() {
    let sandbox = sandbox();
    sandbox.write("completions", sandbox.line("completions bash").exits(0).out);
    let complete = "source completions; COMP_WORDS=(fortsmith fuzz --sh); COMP_CWORD=2; \
                    _fortsmith fortsmith --sh fuzz; echo $COMPREPLY";
    assert_eq!(duct::cmd!("bash", "-c", complete).dir(sandbox.0.path()).read().unwrap(), "--shard");
    sandbox.line("man").exits(0).says(".TH fortsmith 1");
    sandbox.line("man --out man").exits(0);
    assert!(sandbox.read("man/fortsmith-fuzz.1").contains(r"\-\-shard"));
}
