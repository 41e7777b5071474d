//! A violation as a text to paste into its vendor's tracker, with what that project's instructions ask for.
//!
//! GCC's are at gcc.gnu.org/bugs: the output of `-v`, the whole command, and what it wrote. LLVM's are in "How to submit
//! an LLVM bug report". flang and LFortran use GitHub, which reads Markdown. Bugzilla, and mail, take plain text.

use crate::clauses::Standard;
use crate::explorer;
use crate::markdown::escape;
use crate::text::{line, visible};
use crate::view::findings::Entry;
use crate::view::releases::Mark;
use fortsmith_oracle::record::{Datum, Identity, Kind, Trial};

/// How a tracker takes text from outside.
struct Style {
    prose: fn(&str) -> String,
    code: fn(&str) -> String,
    block: fn(&str, &str) -> String,
    bullet: &'static str,
}

const GITHUB: Style = Style { prose: escape::prose, code: escape::code, block: escape::block, bullet: "- " };
const PLAIN: Style = Style { prose: line, code: line, block: |_, text| visible(text.trim_end()), bullet: "" };

/// By the name of a compiler's profile: where its bugs are filed, and how text is written there.
const TRACKERS: [(&str, &str, &Style); 3] = [
    ("gfortran", "https://gcc.gnu.org/bugzilla/ (component fortran)", &PLAIN),
    ("flang", "https://github.com/llvm/llvm-project/issues", &GITHUB),
    ("lfortran", "https://github.com/lfortran/lfortran/issues", &GITHUB),
];

/// A finding, as it shows under the newest release that is known to have it.
struct Text<'e> {
    entry: &'e Entry<'e>,
    identity: Option<&'e Identity>,
    trial: Option<&'e Trial>,
    style: &'static Style,
}

pub fn render(entry: &Entry<'_>) -> String {
    let (identity, finding) = (entry.newer.or(entry.identity), entry.finding);
    let tracker = TRACKERS.iter().find(|tracker| identity.is_some_and(|identity| identity.name == tracker.0));
    let trial = identity.and_then(|identity| finding.trial_under(identity)).filter(|trial| !trial.command.is_empty());
    let text = Text { entry, identity, trial, style: tracker.map_or(&PLAIN, |tracker| tracker.2) };
    let prose = text.style.prose;
    let place = tracker.map_or("the vendor's tracker", |tracker| tracker.1);
    let paragraphs = [
        vec![
            format!("Before you file this, search for a duplicate in {place}. fortsmith has sent nothing."),
            format!("Title: {}{}", if text.is_for("flang") { "[flang] " } else { "" }, prose(&entry.title)),
        ],
        text.program(),
        vec![text.facts()],
        text.grounds(),
        text.configuration().into_iter().collect(),
        Vec::from_iter(
            entry.test.as_ref().map(|test| format!("{} is the same program as a {} test.", test.file, test.harness)),
        ),
        vec![format!("A fuzzer, fortsmith, found and reduced this program, as finding {}.", finding.id)],
    ];
    paragraphs.concat().join("\n\n") + "\n"
}

impl Text<'_> {
    fn is_for(&self, name: &str) -> bool {
        self.identity.is_some_and(|identity| identity.name == name)
    }

    /// The program, the command, and what that command wrote.
    fn program(&self) -> Vec<String> {
        let (Text { entry, style, .. }, evidence) = (self, &self.entry.finding.evidence);
        let expectation = if entry.finding.is_on_invalid_program() {
            "This program is invalid. The compiler may refuse it or take it, but should not crash or hang."
        } else {
            "This program should compile, run and exit with status 0."
        };
        let session = match self.trial {
            Some(trial) => format!("$ {}\n{}", trial.command, trial.output),
            None => format!("$ {}", evidence.command),
        };
        // A trial's output holds the messages, but not a forbidden form or a number of calls.
        let is_told = self.trial.is_some() && (entry.finding.symptom() == Kind::RunCrash || !entry.runs);
        let paragraphs = [
            entry.newer.is_none().then(|| format!("{}.", entry.phrase.written(style.code))),
            Some(format!("{expectation} Save it as {}:", entry.file)),
            Some((style.block)("fortran", &evidence.source)),
            (visible(&evidence.source) != evidence.source)
                .then(|| format!("Unprintable characters are written as escapes here; attach {} itself.", entry.file)),
            Some((style.block)("console", &session)),
            (!is_told && !evidence.detail.is_empty())
                .then(|| format!("Detail:\n{}", (style.block)("text", &evidence.detail))),
            self.explorer_link(),
        ];
        paragraphs.into_iter().flatten().collect()
    }

    fn explorer_link(&self) -> Option<String> {
        let (entry, identity) = (self.entry, self.identity.filter(|_| self.is_for("flang"))?);
        let link =
            explorer::link(&entry.finding.evidence.source, &identity.options, entry.file.ends_with(".f"), entry.runs);
        (!entry.is_source_long)
            .then(|| format!("[Try it in Compiler Explorer]({link}), with flang's trunk, where it has not been run."))
    }

    fn facts(&self) -> String {
        let (Text { entry, identity, .. }, evidence) = (self, &self.entry.finding.evidence);
        let Style { prose, code, bullet, .. } = self.style;
        let datum = |datum: &Datum| code(&datum.to_string());
        let list = |commands: &[String]| (!commands.is_empty()).then(|| code(&commands.join("; ")));
        // These were seen under the finding's own compiler, and another release may be wrong in another value.
        let own = |fact: Option<String>| fact.filter(|_| entry.newer.is_none());
        let facts = [
            ("Version", Some(code(entry.newer.map_or(&evidence.version, |newer| &newer.version)))),
            ("Target", identity.map(|identity| code(&identity.target))),
            ("Keywords", self.is_for("gfortran").then(|| self.bugzilla_keyword().to_owned())),
            ("Expected", evidence.expected.as_ref().filter(|_| evidence.observed.is_some()).map(datum)),
            (
                if evidence.element.is_some() { "Permitted in the wrong element" } else { "Permitted" },
                entry.permitted.as_deref().map(code),
            ),
            ("Observed", own(evidence.observed.as_ref().map(datum))),
            ("Wrong element", own(evidence.element.as_ref().map(|element| code(&element.to_string())))),
            ("Distance", own(entry.distance.clone())),
            ("Brought on by", own(entry.brought_on_by.as_deref().map(prose))),
            ("Releases", (entry.marks.len() > 1).then(|| prose(&Mark::listed(&entry.marks)))),
            ("Right under", list(&evidence.right_under)),
            ("Also wrong under", list(&evidence.wrong_under)),
            ("Dialect", entry.dialect.map(code)),
        ];
        let lines = facts.into_iter().filter_map(|(name, fact)| Some(format!("{bullet}{name}: {}", fact?)));
        lines.collect::<Vec<_>>().join("\n")
    }

    fn bugzilla_keyword(&self) -> &'static str {
        match self.entry.finding.kind {
            Kind::CompilerCrash if self.entry.finding.is_on_invalid_program() => "ice-on-invalid-code",
            Kind::CompilerCrash => "ice-on-valid-code",
            Kind::CompilerHang => "compile-time-hog",
            Kind::RejectsValid => "rejects-valid",
            _ => "wrong-code",
        }
    }

    /// Why it is a bug, and all that speaks against filing it.
    fn grounds(&self) -> Vec<String> {
        let (finding, Style { prose, code, .. }) = (self.entry.finding, self.style);
        let (standard, number) = Standard::of(self.entry.clause.number);
        let (language, document, rule) = (standard.language(), standard.document(), prose(self.entry.clause.rule));
        let reading = finding.reading.as_ref().map(|reading| {
            let reason = reading.reason.as_deref().map(|reason| format!("{} ", prose(reason))).unwrap_or_default();
            format!("{reason}The program was read against the standard by {}.", prose(&reading.reader))
        });
        let known = finding.known.as_ref().map(|known| {
            let link = known.link.as_deref().map(|link| format!(" {}", code(link))).unwrap_or_default();
            format!("Already on record: {}{link}", prose(&known.reason))
        });
        let paragraphs = [
            Some(format!("{language} ({document}), clause {}, in paraphrase: {rule}", prose(number))),
            reading,
            finding.dispute().map(|dispute| format!("This is open to dispute. {}", prose(dispute))),
            finding.note().map(|note| format!("Note: {}", prose(note))),
            known,
        ];
        paragraphs.into_iter().flatten().collect()
    }

    fn configuration(&self) -> Option<String> {
        let identity = self.identity.filter(|identity| !identity.configuration.is_empty())?;
        Some(format!("How the compiler was built (-v):\n{}", (self.style.block)("text", &identity.configuration)))
    }
}
