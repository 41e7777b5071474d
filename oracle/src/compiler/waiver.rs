//! Commands that give up conformance on purpose. What goes wrong under one is not the vendor's bug.

use super::flags::{Flags, is_among};
use super::profile::Profile;
use fortsmith_engine::Dialect;

/// Why a command's findings are kept apart from its vendor's bugs.
pub(super) struct Waiver {
    /// The flag, or the words of the configuration.
    pub(super) name: String,
    /// Sentences that say so, and what to do about it.
    pub(super) explanation: String,
}

/// They give up the integrity of parentheses or IEEE arithmetic, change what a string means, or change the sizes
/// of types in a way that no dialect declares.
const WAIVERS: [&str; 12] = [
    "-Ofast",
    "--optimize=fast",
    "-ffast-math",
    "-fno-protect-parens",
    "-funsafe-math-optimizations",
    "-fassociative-math",
    "-fbackslash",
    "-fdefault-real-10",
    "-fdefault-real-16",
    "-finteger-4-*",
    "-freal-4-*",
    "-freal-8-*",
];
/// Exceptions that a conforming program may raise.
const HARMLESS_EXCEPTIONS: [&str; 3] = ["inexact", "underflow", "denormal"];

impl Waiver {
    /// The waiver that a configuration declares.
    pub(super) fn declared(words: &str) -> Waiver {
        let explanation = format!(
            "The configuration says that this command gives up conformance ({words}), so its findings are not the vendor's bugs."
        );
        Waiver { name: words.to_owned(), explanation }
    }

    /// The first flag that gives up conformance, or else the compiler's own defaults that do.
    pub(super) fn of(flags: &Flags, profile: &Profile, dialect: Dialect) -> Option<Waiver> {
        if let Some(flag) = flags.iter().find(|flag| gives_up_conformance(flag, profile, dialect)) {
            let explanation = format!(
                "{flag} gives up conformance on purpose, so a finding is not the vendor's bug unless it shows without that flag."
            );
            return Some(Waiver { name: flag.to_owned(), explanation });
        }
        let relevant = profile.lax_defaults.iter().filter(|lax| !lax.only_fortran_2018 || dialect.holds_fortran_2018());
        let holding: Vec<_> = relevant.filter(|lax| lax.holds_under(flags)).collect();
        let name = holding.first()?.name.clone();
        let effects: Vec<String> = holding.iter().map(|lax| format!("{} ({})", lax.effect, lax.name)).collect();
        let advice = profile.judge_with.as_ref().map(|flags| format!(" Judge it with {flags}.")).unwrap_or_default();
        let explanation = format!(
            "By default this compiler {}, so its findings are not the vendor's bugs.{advice}",
            effects.join(" and ")
        );
        Some(Waiver { name, explanation })
    }
}

fn gives_up_conformance(flag: &str, profile: &Profile, dialect: Dialect) -> bool {
    let trapped = flag.strip_prefix("-ffpe-trap=").unwrap_or_default();
    let has_undeclared_sizes = match flag {
        "-r8" => dialect.real() != Dialect::F77.double(),
        _ => profile.size_flags.matches(flag) && Dialect::F77.with_sizes_of(dialect) == Dialect::F77,
    };
    is_among(flag, &WAIVERS)
        || profile.waivers.matches(flag)
        || has_undeclared_sizes
        || trapped.split(',').any(|name| HARMLESS_EXCEPTIONS.contains(&name))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compiler::profile::built_in;

    #[test]
    fn a_waiver_is_named_unless_it_is_taken_back() {
        for (vendor, flags, waiver) in [
            ("gfortran", "-O2 -march=native", None),
            ("gfortran", "-O2 -ffast-math", Some("-ffast-math")),
            ("gfortran", "-ffast-math -fno-fast-math", None),
            ("gfortran", "-fno-fast-math -ffast-math", Some("-ffast-math")),
            ("gfortran", "-fno-protect-parens -fprotect-parens", None),
            ("gfortran", "-freal-8-real-4", Some("-freal-8-real-4")),
            ("gfortran", "-ffpe-trap=invalid,zero,overflow", None),
            ("gfortran", "-ffpe-trap=zero,inexact", Some("-ffpe-trap=zero,inexact")),
            ("lfortran", "--fast", Some("--fast")),
            ("ifx", "-O2", Some("-assume noprotect_parens")),
            ("ifx", "-standard-semantics", None),
            ("ifx", "-assume minus0,protect_parens", Some("-assume old_maxminloc")),
            ("ifx", "-fprotect-parens -assume noold_maxminloc", None),
            ("ifx", "-standard-semantics -assume noprotect_parens", Some("-assume noprotect_parens")),
            ("ifx", "-standard-semantics -fp-model fast=2", Some("-fp-model=fast=2")),
            ("ifx", "-standard-semantics -real-size 64", Some("-real-size=64")),
            ("ifx", "-standard-semantics -real-size 32 -fp-model fast=2 -fp-model=precise", None),
            ("nvfortran", "-Kieee", Some("-Mnobackslash")),
            ("nvfortran", "-Kieee -Mbackslash", None),
            ("nagfor", "-O2", None),
            ("nagfor", "-Ounsafe", Some("-Ounsafe")),
        ] {
            let (words, profile): (Vec<String>, _) = (flags.split(' ').map(String::from).collect(), built_in(vendor));
            let found = Waiver::of(&Flags::of(&words, profile), profile, Dialect::F2018);
            assert_eq!(found.map(|found| found.name).as_deref(), waiver, "{vendor} {flags}");
        }
    }
}
