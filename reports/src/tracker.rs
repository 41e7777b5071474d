//! A violation as a text to paste into its vendor's tracker.
//!
//! flang's tracker is GitHub, which reads Markdown. GCC's Bugzilla, and mail, take plain text.

use crate::clauses::Standard;
use crate::markdown::escape;
use crate::text::{line, visible};
use crate::view::findings::Entry;
use fortsmith_oracle::record::Datum;

/// How a tracker takes text from outside.
struct Style {
    prose: fn(&str) -> String,
    code: fn(&str) -> String,
    block: fn(&str, &str) -> String,
    bullet: &'static str,
}

const GITHUB: Style = Style { prose: escape::prose, code: escape::code, block: escape::block, bullet: "- " };
const PLAIN: Style = Style { prose: line, code: line, block: |_, text| visible(text.trim_end()), bullet: "" };

pub fn render(entry: &Entry<'_>) -> String {
    let evidence = &entry.finding.evidence;
    let is_flang = entry.identity.is_some_and(|identity| identity.name == "flang");
    let is_on_github = is_flang || entry.identity.is_some_and(|identity| identity.name == "lfortran");
    let Style { prose, code, block, bullet } = if is_on_github { GITHUB } else { PLAIN };
    let datum = |datum: &Datum| code(&datum.to_string());
    let list = |commands: &[String]| (!commands.is_empty()).then(|| code(&commands.join("; ")));
    let facts = [
        ("Version", Some(code(&evidence.version))),
        ("Target", entry.identity.map(|identity| code(&identity.target))),
        ("Expected", evidence.expected.as_ref().filter(|_| evidence.observed.is_some()).map(datum)),
        (
            if evidence.element.is_some() { "Permitted in the wrong element" } else { "Permitted" },
            entry.permitted.as_deref().map(code),
        ),
        ("Observed", evidence.observed.as_ref().map(datum)),
        ("Wrong element", evidence.element.as_ref().map(|element| code(&element.to_string()))),
        ("Distance", entry.distance.clone()),
        ("Brought on by", entry.brought_on_by.as_deref().map(prose)),
        ("Releases", entry.releases.as_deref().map(prose)),
        ("Right under", list(&evidence.right_under)),
        ("Also wrong under", list(&evidence.wrong_under)),
        ("Dialect", entry.dialect.map(code)),
    ];
    let facts = facts.into_iter().filter_map(|(name, fact)| Some(format!("{bullet}{name}: {}", fact?)));
    let known = entry.finding.known.as_ref().map(|known| {
        let link = known.link.as_deref().map(|link| format!(" {}", code(link))).unwrap_or_default();
        format!("Already on record: {}{link}", prose(&known.reason))
    });
    let expectation = if entry.finding.is_on_invalid_program() {
        "This program is invalid. The compiler may refuse it or take it, but should not crash or hang."
    } else {
        "This program should compile, run and exit with status 0."
    };
    let (standard, number) = Standard::of(entry.clause.number);
    let paragraphs = [
        Some(format!("Title: {}{}", if is_flang { "[flang] " } else { "" }, entry.phrase.written(code))),
        Some(format!("{expectation} Save it as {}:", entry.file)),
        Some(block("fortran", &evidence.source)),
        (visible(&evidence.source) != evidence.source)
            .then(|| format!("Unprintable characters are written as escapes here; attach {} itself.", entry.file)),
        Some(block("console", &format!("$ {}", evidence.command))),
        Some(facts.collect::<Vec<_>>().join("\n")),
        (!evidence.detail.is_empty()).then(|| format!("Detail:\n{}", block("text", &evidence.detail))),
        Some(format!(
            "{} ({}), clause {}, in paraphrase: {}",
            standard.language(),
            standard.document(),
            prose(number),
            prose(entry.clause.rule)
        )),
        evidence.caveat.as_deref().map(|caveat| format!("Note: {}", prose(caveat))),
        known,
        entry.test.as_ref().map(|test| format!("{} is the same program as a {} test.", test.file, test.harness)),
        Some(format!("Found and reduced by fortsmith, as finding {}.", entry.finding.id)),
    ];
    paragraphs.into_iter().flatten().collect::<Vec<_>>().join("\n\n") + "\n"
}
