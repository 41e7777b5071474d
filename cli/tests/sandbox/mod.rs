//! Runs fortsmith in a folder of its own, and reads what it leaves there.

pub mod resuming;

use crate::planted;
use serde_json::Value;
use std::path::PathBuf;

/// A folder to run fortsmith in.
pub struct Sandbox(pub tempfile::TempDir);

pub struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Sandbox {
    pub fn new() -> Sandbox {
        Sandbox(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// A fixed-form program, given as statements with `;` between them.
    pub fn program(&self, name: &str, statements: &str) {
        self.write(
            name,
            statements.split(';').map(|statement| format!("      {}\n", statement.trim())).collect::<String>(),
        );
    }

    /// A free-form program in `case.f90`, given as statements with `;` between them.
    pub fn free_program(&self, statements: &str) {
        self.write("case.f90", statements.replace("; ", "\n") + "\n");
    }

    /// Whether a shell command succeeds.
    pub fn succeeds(&self, steps: &str) -> bool {
        duct::cmd!("sh", "-c", steps).dir(self.0.path()).stdout_null().unchecked().run().unwrap().status.success()
    }

    pub fn script(&self, name: &str, body: &str) {
        planted::script(self.0.path(), name, body);
    }

    /// A wrapper around gfortran that does `action` first if a source file matches `pattern`.
    pub fn wrapper_on(&self, pattern: &str, action: &str) {
        self.script("wrapper", &format!("for f do case $f in *.f|*.f90) if grep -q '{pattern}' \"$f\"; then {action}; fi;; esac; done\nexec gfortran \"$@\""));
    }

    pub fn command(&self, arguments: &[&str]) -> duct::Expression {
        duct::cmd(env!("CARGO_BIN_EXE_fortsmith"), arguments)
            .dir(self.0.path())
            .env("XDG_CONFIG_HOME", self.path("config"))
            .stdout_capture()
            .stderr_capture()
            .unchecked()
    }

    pub fn run(&self, arguments: &[&str]) -> Ran {
        Ran::from(&self.command(arguments).run().unwrap())
    }

    /// Runs a command whose arguments hold no blanks.
    pub fn line(&self, line: &str) -> Ran {
        self.run(&line.split(' ').collect::<Vec<_>>())
    }

    pub fn summary(&self, folder: &str) -> Value {
        serde_json::from_str(&self.read(&format!("{folder}/summary.json"))).unwrap()
    }

    pub fn violations(&self, folder: &str) -> Vec<Value> {
        self.summary(folder)["findings"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|finding| finding["verdict"] == "violation")
            .cloned()
            .collect()
    }

    /// The exit status of a reproducer, built and run with nothing but a compiler command.
    pub fn reproduce(&self, folder: &str, finding: &Value, compiler: &str) -> Option<i32> {
        self.status_of(folder, finding, &format!("{compiler} repro.f -o repro && ./repro"))
    }

    /// f2c knows little beyond FORTRAN 77. Its STOP always gives status 0, but says what code it had.
    pub fn passes_under_f2c(&self, folder: &str, finding: &Value) -> bool {
        let steps = "f2c repro.f && cc -w -fcommon repro.c -o repro -lf2c -lm && ./repro 2>said && ! grep STOP said";
        self.status_of(folder, finding, steps) == Some(0)
    }

    pub fn status_of(&self, folder: &str, finding: &Value, steps: &str) -> Option<i32> {
        self.write("repro.f", self.read(&format!("{folder}/{}", finding["reproducer"].as_str().unwrap())));
        let command = duct::cmd!("sh", "-c", steps);
        command.dir(self.0.path()).stdout_null().stderr_null().unchecked().run().unwrap().status.code()
    }
}

impl From<&std::process::Output> for Ran {
    fn from(output: &std::process::Output) -> Ran {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Ran {
            status: output.status.code().expect("fortsmith ends by itself"),
            out: text(&output.stdout),
            err: text(&output.stderr),
        }
    }
}

impl Ran {
    #[track_caller]
    pub fn exits(self, status: i32) -> Ran {
        assert_eq!(self.status, status, "{}\n{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Ran {
        assert!(self.out.contains(text) || self.err.contains(text), "no {text:?} in:\n{}\n{}", self.out, self.err);
        self
    }

    pub fn objects(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}
