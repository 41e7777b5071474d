//! The commands that make up a build.

use super::flags;
use super::profile::{Driver, Profile};

/// One build.
pub(super) struct Build<'a> {
    /// A Fortran file, and then any object files.
    pub(super) sources: &'a [String],
    pub(super) output: &'a str,
    /// The output is a program, not an object file.
    pub(super) links: bool,
    pub(super) author: Author,
}

/// Whose the source is, which decides the flags that it gets.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Author {
    /// The harness's, for its own use. Warnings are of no use, and would hide which lines hold errors.
    Batch,
    /// The harness's, for others to read and to compile with a plain command.
    Reproducer,
    /// The harness's, with an error in it. Whether a warning stops the build is part of what is observed.
    InvalidCase,
    User,
}

/// Every file that names a common block defines it, which GCC 10 and later allow only on request.
const C_COMPILER: [&str; 3] = ["cc", "-w", "-fcommon"];

impl Author {
    /// The user's command as this source gets it.
    ///
    /// Cases rely on implicit typing and compare reals for equality, as the standard lets them. A flag that forbids
    /// such things would have them all refused, and changes no code, so it is left out.
    pub(super) fn command(self, words: &[String], profile: &Profile) -> Vec<String> {
        match self {
            Author::Batch | Author::Reproducer => flags::without(words, profile, flags::only_refuses).0,
            Author::InvalidCase => flags::without(words, profile, flags::demands_declarations).0,
            Author::User => words.to_vec(),
        }
    }
}

impl Build<'_> {
    /// `command` is the user's, with its flags.
    pub(super) fn steps(&self, command: &[String], profile: &Profile) -> Vec<Vec<String>> {
        let (source, objects) = self.sources.split_at(1);
        let mut flags = self.needed_flags(command, profile);
        let is_for_this_build = |flag: &&String| self.author == Author::Batch && !flags::would_undo(flag, command);
        flags.extend(profile.batch_flags.iter().filter(is_for_this_build).cloned());
        let compile = |inputs: &[String], output: &str, links: bool| {
            let for_an_object = [profile.object_flags.clone(), words(&["-c"])].concat();
            [command, &flags, if links { &[] } else { &for_an_object }, inputs, &words(&["-o", output])].concat()
        };
        match profile.driver {
            Driver::CompileThenLink if !objects.is_empty() => {
                let own = format!("{}.o", self.output);
                let link = [command, &words(&[&own]), objects, &words(&["-o", self.output])].concat();
                vec![compile(source, &own, false), link]
            }
            Driver::Usual | Driver::CompileThenLink => vec![compile(self.sources, self.output, self.links)],
            Driver::F2c => self.through_c(command, &flags),
        }
    }

    /// What the compiler needs to read the source, but for what the command sets in its own way.
    pub(super) fn needed_flags(&self, command: &[String], profile: &Profile) -> Vec<String> {
        let of_its_form = profile.fixed_form_flags.iter().filter(|_| self.sources[0].ends_with(".f"));
        let is_open = |flag: &&String| command.iter().all(|given| flags::name_of(given) != flags::name_of(flag));
        profile.flags.iter().chain(of_its_form).filter(is_open).cloned().collect()
    }

    /// Flags that start with `-O`, `-m` or `-f` are for the C compiler, and the others for f2c.
    fn through_c(&self, command: &[String], flags: &[String]) -> Vec<Vec<String>> {
        let is_for_c = |word: &String| word.len() > 2 && ["-O", "-m", "-f"].iter().any(|start| word.starts_with(start));
        let (c_flags, f2c): (Vec<String>, Vec<String>) = command.iter().cloned().partition(is_for_c);
        let (source, objects) = self.sources.split_at(1);
        let translated = source[0].strip_suffix(".f").map_or(source[0].clone(), |stem| format!("{stem}.c"));
        let ending: &[&str] = if self.links { &["-lf2c", "-lm"] } else { &["-c"] };
        let compile = [
            words(&C_COMPILER),
            c_flags,
            vec![translated],
            objects.to_vec(),
            words(&["-o", self.output]),
            words(ending),
        ];
        vec![[&f2c, flags, source].concat(), compile.concat()]
    }
}

fn words(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|&text| text.to_owned()).collect()
}
