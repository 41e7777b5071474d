//! What the flags of a command ask for.
//!
//! The flags that GCC and LLVM spell alike are listed here, and hold for any compiler, since most vendors take them
//! too. A [`Profile`] adds its vendor's own.

use super::profile::Profile;
use serde::Deserialize;

/// Flags to look for. One that ends in `*` stands for all that start so.
#[derive(Debug, Default, Deserialize)]
pub(super) struct Patterns(Vec<String>);

/// The flags of a command that are in force, in order.
///
/// A flag with a value is written `-name=value` however it was given, once for each item if the value is a list.
#[derive(Default)]
pub(super) struct Flags(Vec<String>);

/// They change what a text means: its columns, its form, its types, or whether it is preprocessed.
const CHANGES_READING: [&str; 9] =
    ["-ffixed-*", "-ffree-*", "-fd-lines-*", "-fdec*", "-fno-pad-source", "-fopenmp*", "-fopenacc*", "-cpp", "-x*"];
const DEMANDS_DECLARATIONS: [&str; 2] = ["-fimplicit-none", "-fimplicit-none-ext"];
const WARNINGS_AS_ERRORS: [&str; 3] = ["-Werror", "-Werror=*", "-pedantic-errors"];
/// A later standard has deleted some statements of FORTRAN 77.
const ASKS_FOR_A_STANDARD: [&str; 2] = ["-std=f*", "-pedantic"];
const OLDER_STANDARDS: [&str; 6] = ["f77", "f90", "f95", "f2003", "f2008", "f2008ts"];
/// They let a compiler give any zero either sign, which a probe of a few cases could miss.
const IGNORES_SIGN_OF_ZERO: [&str; 5] =
    ["-Ofast", "--optimize=fast", "-ffast-math", "-funsafe-math-optimizations", "-fno-signed-zeros"];

impl Flags {
    /// `words` is a whole command. Each `-fNAME` or `-fno-NAME` that a later opposite takes back is left out, and
    /// so is a value that a later one replaces.
    pub(super) fn of(words: &[String], profile: &Profile) -> Flags {
        let all: Vec<String> = groups(words, profile).flat_map(|group| spelt_out(group, profile)).collect();
        let opposite = |word: &str| match word.strip_prefix("-fno-") {
            Some(name) => Some(format!("-f{name}")),
            None => word.strip_prefix("-f").map(|name| format!("-fno-{name}")),
        };
        let is_replaced = |index: usize| {
            let name = name_of(&all[index]);
            profile.last_value_stands.iter().any(|known| known == name)
                && all[index + 1..].iter().any(|later| name_of(later) == name)
        };
        let stands = |&index: &usize| {
            opposite(&all[index]).is_none_or(|later| !all[index..].contains(&later)) && !is_replaced(index)
        };
        Flags((0..all.len()).filter(stands).map(|index| all[index].clone()).collect())
    }

    pub(super) fn iter(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }

    /// The harness's own source is written so that such a flag makes no difference. A user's is not.
    pub(super) fn change_reading(&self, profile: &Profile) -> bool {
        self.iter().any(|flag| changes_reading(flag, profile))
    }

    /// Whether the compiler then refuses some programs that are valid FORTRAN 77.
    pub(super) fn refuse_more(&self, profile: &Profile) -> bool {
        let asks_for_a_standard = |flag| is_among(flag, &ASKS_FOR_A_STANDARD) || profile.older_standards.matches(flag);
        self.iter().any(|flag| asks_for_a_standard(flag) || only_refuses(flag, profile))
    }

    /// Whether the last flag that asks for a standard asks for one before Fortran 2018.
    pub(super) fn ask_for_an_older_standard(&self, profile: &Profile) -> bool {
        let asked = self.iter().filter_map(|flag| flag.strip_prefix("-std=")).next_back();
        asked.is_some_and(|standard| OLDER_STANDARDS.contains(&standard))
            || self.iter().any(|flag| profile.older_standards.matches(flag))
    }

    pub(super) fn ignore_sign_of_zero(&self) -> bool {
        self.iter().any(|flag| IGNORES_SIGN_OF_ZERO.contains(&flag))
    }
}

/// A flag without its value.
pub(super) fn name_of(flag: &str) -> &str {
    flag.split_once('=').map_or(flag, |parts| parts.0)
}

pub(super) fn changes_reading(flag: &str, profile: &Profile) -> bool {
    is_among(flag, &CHANGES_READING) || profile.changes_reading.matches(flag)
}

/// Whether a flag that only saves time as a rule would undo something that this command asks for.
pub(super) fn would_undo(flag: &str, command: &[String]) -> bool {
    flag == "-fno-use-linker-plugin" && command.iter().any(|word| is_among(word, &["-flto*", "-fuse-linker-plugin"]))
}

pub(super) fn demands_declarations(flag: &str, profile: &Profile) -> bool {
    is_among(flag, &DEMANDS_DECLARATIONS) || profile.demands_declarations.matches(flag)
}

/// Whether all that a flag does is to refuse some valid programs. It changes no code that is generated.
pub(super) fn only_refuses(flag: &str, profile: &Profile) -> bool {
    demands_declarations(flag, profile)
        || is_among(flag, &WARNINGS_AS_ERRORS)
        || profile.warnings_as_errors.matches(flag)
}

/// Parts a command into the words that stay, and those of the flags that `is_left_out` picks.
pub(super) fn without(
    words: &[String],
    profile: &Profile,
    is_left_out: fn(&str, &Profile) -> bool,
) -> (Vec<String>, Vec<String>) {
    let stays = |group: &&[String]| !spelt_out(group, profile).iter().any(|flag| is_left_out(flag, profile));
    let (kept, left_out): (Vec<&[String]>, Vec<&[String]>) = groups(words, profile).partition(stays);
    (kept.concat(), left_out.concat())
}

/// Each word by itself, but for a flag and its value.
fn groups<'w>(mut words: &'w [String], profile: &Profile) -> impl Iterator<Item = &'w [String]> {
    std::iter::from_fn(move || {
        let size = if profile.flags_with_values.contains(words.first()?) { words.len().min(2) } else { 1 };
        words.split_off(..size)
    })
}

fn spelt_out(group: &[String], profile: &Profile) -> Vec<String> {
    let joined = group.join("=");
    match joined.split_once('=').filter(|(name, _)| profile.flags_with_values.iter().any(|known| known == name)) {
        Some((name, list)) => list.split(',').map(|item| format!("{name}={item}")).collect(),
        None => vec![joined],
    }
}

pub(super) fn is_among(flag: &str, patterns: &[impl AsRef<str>]) -> bool {
    let matches = |pattern: &str| pattern.strip_suffix('*').map_or(flag == pattern, |start| flag.starts_with(start));
    patterns.iter().any(|pattern| matches(pattern.as_ref()))
}

impl Patterns {
    pub(super) fn matches(&self, flag: &str) -> bool {
        is_among(flag, &self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compiler::profile::built_in;

    #[test]
    fn a_flag_that_only_refuses_is_left_out_with_its_value() {
        for (vendor, command, kept) in [
            ("gfortran", "gfortran -O2 -fimplicit-none -Werror=conversion -Wall", "gfortran -O2 -Wall"),
            ("flang", "flang -Werror -pedantic", "flang -pedantic"),
            ("ifx", "ifx -warn declarations,unused -warn general -O2", "ifx -warn general -O2"),
            ("ifx", "ifx -warn", "ifx -warn"),
            ("nagfor", "nagfor -u -O2", "nagfor -O2"),
            // For GCC's driver, this names a symbol to link.
            ("gfortran", "gfortran -u main", "gfortran -u main"),
        ] {
            let words: Vec<String> = command.split(' ').map(String::from).collect();
            assert_eq!(without(&words, built_in(vendor), only_refuses).0.join(" "), kept);
        }
    }
}
