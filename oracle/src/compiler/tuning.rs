//! Builds a reproducer with other optimisations than the command's own, to find out which of them a fault needs.

use super::flags;
use super::steps::{Author, Build};
use super::{Command, Compiled, Compiler, PROGRAM, Patience};
use crate::common::Result;
use std::collections::BTreeMap;
use std::time::Duration;

/// Flags that choose how code is generated. Any other, such as `-static` or `-m32`, may be needed to run it at all.
const TUNING: [&str; 10] =
    ["-f*", "-march=*", "-mtune=*", "-mcpu=*", "-mfma", "-mavx*", "-mfpmath=*", "-mprefer-*", "--param=*", "--fast"];
/// Flags of GCC and LLVM whose value is the next word, where either might be taken for an optimisation.
const WITH_VALUES: [&str; 5] = ["-mllvm", "-mmlir", "-Xflang", "-Xlinker", "-fintrinsic-modules-path"];

/// The optimisations that a command asks for.
pub(crate) struct Tuning {
    /// Its last `-O` flag. Without one, a wrapper or a default may optimise all the same.
    pub(crate) level: Option<String>,
    pub(crate) flags: Vec<String>,
}

impl Compiler {
    pub(crate) fn tuning(&self) -> Tuning {
        let (levels, flags): (Vec<String>, _) = self.parted().0.into_iter().partition(|word| is_a_level(word));
        Tuning { level: levels.into_iter().next_back(), flags }
    }

    /// The command's optimisations, and its other words. A flag with a separate value is among the others.
    fn parted(&self) -> (Vec<String>, Vec<String>) {
        let takes_a_value =
            |word: &String| WITH_VALUES.contains(&word.as_str()) || self.profile.flags_with_values.contains(word);
        let (mut optimisations, mut others) = (Vec::new(), Vec::new());
        for word in &self.command.words {
            let stands_alone = others.last().is_some_and(|last| !takes_a_value(last)) && !takes_a_value(word);
            let is_one = stands_alone && (is_a_level(word) || self.only_tunes(word));
            if is_one { &mut optimisations } else { &mut others }.push(word.clone());
        }
        (optimisations, others)
    }

    /// A flag that changes the sizes of types, or how a text is read, gives a reproducer its meaning. It always stays.
    fn only_tunes(&self, word: &str) -> bool {
        let dialect = self.support.dialect;
        let usual = dialect.with_sizes_of(fortsmith_engine::Dialect::F77);
        let changes_sizes = usual.with_options([word]) != usual || self.profile.size_flags.matches(word);

        flags::is_among(word, &TUNING) && !changes_sizes && !flags::changes_reading(word, &self.profile)
    }

    /// The command with these flags in the place of its own optimisations.
    fn retuned(&self, flags: &[String]) -> Command {
        let mut command = self.command.clone();
        command.words = self.parted().1;
        command.add_flags(flags);
        command
    }

    /// Builds a whole program under this file name, with these flags in the place of the command's optimisations.
    pub(crate) fn compile_retuned(&self, source: &str, name: &str, flags: &[String]) -> Result<Compiled> {
        let build = Build { sources: &[name.to_owned()], output: PROGRAM, links: true, author: Author::Reproducer };
        self.build_in_scratch(&self.retuned(flags), source.as_bytes(), &build, Patience::Full)
    }

    /// The flags that would have to be added to the level `from` to turn on what the level `to` does, by the compiler's
    /// own list. There are none if it gives no list.
    pub(crate) fn flags_between(&self, from: &str, to: &str) -> Result<Vec<String>> {
        let (before, mut after) = (self.listed_at(from)?, self.listed_at(to)?);
        after.retain(|name, flag| before.get(name) != Some(flag));
        Ok(after.into_values().collect())
    }

    /// The flags that any level but `-O0` turns on, besides those in its list.
    pub(crate) fn unlisted_flags(&self) -> &[String] {
        &self.profile.unlisted_flags
    }

    fn listed_at(&self, level: &str) -> Result<BTreeMap<String, String>> {
        if self.profile.list_flags.is_empty() {
            return Ok(BTreeMap::new());
        }
        let words = [&self.command.program_words(), &[level.to_owned()][..], &self.profile.list_flags].concat();
        // Jobs may ask at the same time, and each command writes its output into its folder.
        let folder = super::process::scratch()?;
        Ok(self.invoke(&words, folder.path(), Duration::from_secs(20))?.messages().lines().filter_map(listed).collect())
    }

    /// The flags that stop its optimiser after so many passes, or never with `None`. There are none if it cannot.
    pub(crate) fn bisect_flags(&self, limit: Option<usize>) -> Vec<String> {
        let limit = limit.map_or("-1".to_owned(), |limit| limit.to_string());
        self.profile.bisect_flags.iter().map(|flag| flag.replace("{limit}", &limit)).collect()
    }
}

/// The names of the passes that ran, in order, from what a compiler says under its bisect flags.
pub(crate) fn passes_run(messages: &str) -> Vec<String> {
    let name = |line: &str| {
        let (_, rest) = line.strip_prefix("BISECT: running pass (")?.split_once(") ")?;
        Some(rest.split(" on ").next()?.to_owned())
    };
    messages.lines().filter_map(name).collect()
}

fn is_a_level(word: &str) -> bool {
    word.starts_with("-O")
}

/// One line of GCC's list, as the name of an optimisation and the flag that sets it as the line says.
fn listed(line: &str) -> Option<(String, String)> {
    let [flag, state] = line.split_whitespace().collect::<Vec<&str>>()[..] else { return None };
    let name = flags::name_of(flag).strip_prefix("-f")?;
    let setting = match state {
        "[enabled]" => format!("-f{name}"),
        "[disabled]" => format!("-fno-{name}"),
        _ if flag.contains("=[") && !state.starts_with('[') => format!("-f{name}={state}"),
        _ => return None,
    };
    Some((name.to_owned(), setting))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_of_gccs_list_gives_the_flag_that_sets_it_so() {
        for (line, flag) in [
            ("  -ftree-pre   \t\t[enabled]", Some("-ftree-pre")),
            ("  -fsigned-zeros   \t\t[disabled]", Some("-fno-signed-zeros")),
            ("  -fvect-cost-model=[unlimited|cheap] \tcheap", Some("-fvect-cost-model=cheap")),
            ("  -fexcess-precision=[fast|standard] \t[default]", None),
            ("  -falign-loops=   \t\t16:11:8", None),
            ("  -frtti   \t\t[available in C++, D]", None),
            ("  -Ofast", None),
        ] {
            assert_eq!(listed(line).map(|found| found.1).as_deref(), flag, "{line}");
        }
    }

    #[test]
    fn only_the_passes_that_ran_are_named() {
        let messages = "BISECT: running pass (1) SROAPass on _QQmain\nwarning: unused\n\
                        BISECT: running pass (2) X86 DAG->DAG Instruction Selection on function (main)\n\
                        BISECT: NOT running pass (3) GVNPass on main";
        assert_eq!(passes_run(messages), ["SROAPass", "X86 DAG->DAG Instruction Selection"]);
    }
}
