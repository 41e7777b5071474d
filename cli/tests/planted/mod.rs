//! Faults to plant in a real compiler, and the wrapper script that plants them.
//!
//! A fault either rewrites the source text before gfortran sees it, or replaces a routine of the run-time
//! library through the linker's `--wrap`.

use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy)]
pub enum Fault {
    /// A Perl substitution. `$I`, `$X`, `$D`, `$Z`, `$L` and `$C` match a variable of each type, `$B` the
    /// start of a sum, and `$E` the end of one.
    Source(&'static str),
    /// A library routine: its C signature, and a statement that runs before the real one is called.
    Library { name: &'static str, signature: &'static str, arguments: &'static str, fault: &'static str },
}

const PATTERNS: &str = r#"
sub variable { my ($first, $letters) = @_; qr/(?<![A-Z0-9])(?:${first}ZZ[A-O]\d|$first\d+|[$letters])(?![A-Z0-9(])/ }
my ($I, $X, $D) = (variable("I", "IJKMN"), variable("X", "XYABH"), variable("D", "DEFG"));
my ($Z, $L, $C) = (variable("Z", "ZWV"), variable("L", "LPQ"), variable("C", "CSTU"));
my ($B, $E) = (qr/(?<=[(,= ])/, qr/(?=[),\n])/);
s/\n     &//g;
"#;

/// Writes an executable shell script.
pub fn script(folder: &Path, name: &str, body: &str) -> PathBuf {
    let path = folder.join(name);
    // Written by a child, because a thread that forks while this process holds the file open would make it busy.
    duct::cmd!("sh", "-c", "cat > \"$0\"", &path).stdin_bytes(format!("#!/bin/sh\n{body}\n")).run().unwrap();
    std::fs::set_permissions(&path, std::fs::Permissions::from_mode(0o755)).unwrap();
    path
}

/// Writes a command that is gfortran with these faults.
pub fn wrapper(folder: &Path, faults: &[Fault]) -> PathBuf {
    let (mut perl, mut c, mut wraps) = (
        PATTERNS.to_owned(),
        "#include <complex.h>\n#include <math.h>\n#include <string.h>\n".to_owned(),
        String::new(),
    );
    for fault in faults {
        match fault {
            Fault::Source(substitution) => perl += &format!("{substitution};\n"),
            Fault::Library { name, signature, arguments, fault } => {
                let (real, wrap) = (
                    signature.replacen('@', &format!("__real_{name}"), 1),
                    signature.replacen('@', &format!("__wrap_{name}"), 1),
                );
                c += &format!(
                    "{real};\n{wrap} {{ {}; return __real_{name}({arguments}); }}\n",
                    fault.replace('@', &format!("__real_{name}"))
                );
                wraps += &format!(" -Wl,--wrap={name}");
            }
        }
    }
    gfortran_with(folder, &perl, &c, &wraps)
}

/// Writes a command that is gfortran, with `perl` applied to each source, and `c` linked in by the options `wraps`.
pub fn gfortran_with(folder: &Path, perl: &str, c: &str, wraps: &str) -> PathBuf {
    std::fs::write(folder.join("faults.pl"), perl).unwrap();
    std::fs::write(folder.join("faults.c"), c).unwrap();
    duct::cmd!("cc", "-w", "-fno-builtin", "-c", "faults.c").dir(folder).run().unwrap();
    // A fault may lengthen a line, so lines have no limit. Fixed form then no longer ignores the ampersand in column
    // 73 of a source that suits both forms, and it must be taken off.
    let body = format!(
        r#"here=$(dirname "$0")
case " $* " in *" batch.f "*) ;; *" -c "*|*" --version "*|*" -dumpmachine "*) exec gfortran "$@";; esac
for word do
  shift
  case $word in *.f) edit='s/^(.{{72}})&$/\1/';; *) edit=;; esac
  case $word in *.f|*.f90) sed -E "$edit" "$word" | perl -0777 -p "$here/faults.pl" > "planted-$word"; word=planted-$word;; esac
  set -- "$@" "$word"
done
exec gfortran -ffixed-line-length-none -ffree-line-length-none "$@" "$here/faults.o"{wraps}"#
    );
    script(folder, "planted", &body)
}
