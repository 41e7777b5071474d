//! Lists the array routines of libgfortran and of flang's run-time library that no generated program calls.
//!
//! `cargo bench --bench entry_points [-- gfortran|flang]`. The programs are the array cases of `--exhaustive 1`, and the
//! first random ones of seed 1. They are compiled and not run: a routine counts as called if an object file refers to it.

use fortsmith_engine::{Case, Dialect};
use fortsmith_generator::{Generator, Only};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const RANDOM_CASES: u64 = 1_500;
/// More to a file would save little, since a file that fails is halved.
const PER_FILE: usize = 16;

struct Library {
    name: &'static str,
    command: &'static [&'static str],
    /// What the name of each of its entry points starts with.
    prefix: &'static str,
    archive: fn() -> Option<PathBuf>,
    /// Whether a routine, given with the member of the archive that holds it, is one for arrays of a supported kind.
    is_wanted: fn(&str, &str) -> bool,
    /// Cases that hold this word are left out, since the compiler lacks it.
    lacks: Option<&'static str>,
}

const LIBRARIES: [Library; 2] = [
    // At any other level, gfortran expands SUM and PRODUCT in line. Its front end would expand MATMUL.
    Library {
        name: "gfortran",
        command: &["gfortran", "-Os", "-fno-frontend-optimize"],
        prefix: "_gfortran_",
        archive: || Some(duct::cmd!("gfortran", "-print-file-name=libgfortran.a").read().ok()?.into()),
        is_wanted: is_wanted_of_gfortran,
        lacks: None,
    },
    Library {
        name: "flang",
        command: &["flang-22", "-O0"],
        prefix: "_FortranA",
        archive: || {
            let resources = PathBuf::from(duct::cmd!("flang-22", "-print-resource-dir").read().ok()?);
            let targets = std::fs::read_dir(resources.join("lib")).ok()?;
            targets.flatten().map(|target| target.path().join("libflang_rt.runtime.a")).find(|path| path.exists())
        },
        is_wanted: is_wanted_of_flang,
        lacks: Some("REAL128"),
    },
];

fn main() {
    let wanted = std::env::args().skip(1).find(|word| !word.starts_with('-')).unwrap_or_default();
    let generator = Generator::new(Dialect::F2018).only(Only::Arrays).unwrap();
    let enumeration = generator.enumeration(1);
    let enumerated = (0..enumeration.count()).filter_map(|index| enumeration.case(1, index));
    let cases: Vec<Case> = enumerated.chain(generator.cases(1, 0..RANDOM_CASES)).map(|case| case.narrowed(0)).collect();
    std::thread::scope(|scope| {
        for library in LIBRARIES.iter().filter(|library| library.name.contains(&wanted)) {
            scope.spawn(|| print!("{}", library.report(&cases)));
        }
    });
}

impl Library {
    fn report(&self, cases: &[Case]) -> String {
        let Some(archive) = (self.archive)() else { return format!("{} is not installed\n", self.command[0]) };
        let listing = duct::cmd!("nm", "-A", "-g", "--defined-only", archive).stderr_null().read().unwrap();
        let routine = |line: &str| {
            let (place, name) = line.split_once(&format!(" T {}", self.prefix))?;
            (self.is_wanted)(place.split(':').nth(1)?, name).then(|| name.to_owned())
        };
        let routines: BTreeSet<String> = listing.lines().filter_map(routine).collect();
        let is_supported = |case: &&Case| self.lacks.is_none_or(|word| !case.source(0).contains(word));
        let cases: Vec<Case> = cases.iter().filter(is_supported).cloned().collect();
        let (folder, mut called) = (tempfile::tempdir().unwrap(), BTreeSet::new());
        let failed: usize = cases.chunks(PER_FILE).map(|file| self.compile(folder.path(), file, &mut called)).sum();
        let missed: Vec<&str> = routines.difference(&called).map(String::as_str).collect();
        format!(
            "{}: {} cases, of which {failed} do not compile, call {} of {} routines. Not called:\n{}\n",
            self.command.join(" "),
            cases.len(),
            routines.len() - missed.len(),
            routines.len(),
            missed.join(" ")
        )
    }

    /// Notes the routines that some cases call, and says how many of the cases do not compile.
    fn compile(&self, folder: &Path, cases: &[Case], called: &mut BTreeSet<String>) -> usize {
        std::fs::write(folder.join("cases.f90"), Case::joined(cases.iter().cloned()).collect::<String>()).unwrap();
        let arguments = self.command[1..].iter().chain(&["-w", "-c", "cases.f90"]);
        if duct::cmd(self.command[0], arguments).dir(folder).stderr_null().run().is_ok() {
            let listing = duct::cmd!("nm", "-u", "cases.o").dir(folder).read().unwrap();
            called
                .extend(listing.split_whitespace().filter_map(|word| word.strip_prefix(self.prefix)).map(String::from));
            return 0;
        }
        if cases.len() == 1 {
            return 1;
        }
        cases.chunks(cases.len().div_ceil(2)).map(|half| self.compile(folder, half, called)).sum()
    }
}

fn is_wanted_of_gfortran(_: &str, name: &str) -> bool {
    const STEMS: &str = "all any count parity sum product maxval minval iall iany iparity norm maxloc minloc findloc \
        matmul reshape spread pack unpack cshift eoshift shape size internal";
    // INTEGER(16), LOGICAL(16), REAL(10) and CHARACTER(4).
    const OTHER_KINDS: [&str; 8] = ["16", "i16", "l16", "r10", "c10", "r17", "s4", "char4"];
    let words: Vec<&str> = name.split('_').collect();
    let stem = words[0].trim_end_matches(|mark: char| mark.is_ascii_digit());
    // A leading M is for a mask that is an array, and an S for one that is a scalar.
    let is_known = |known: &str| stem == known || stem.strip_prefix(['m', 's']) == Some(known);
    STEMS.split_whitespace().any(is_known) && !words.iter().any(|word| OTHER_KINDS.contains(word))
}

fn is_wanted_of_flang(member: &str, name: &str) -> bool {
    const MEMBERS: &str = "array-constructor assign dot-product extrema findloc inquiry matmul matmul-transpose \
        misc-intrinsic product ragged reduction sum temporary-stack transformational";
    let is_other_kind = ["10", "16", "Unsigned"].iter().any(|word| name.contains(word));
    MEMBERS.split_whitespace().any(|known| member.strip_suffix(".cpp.o") == Some(known))
        && !is_other_kind
        && name != "Rename"
}
