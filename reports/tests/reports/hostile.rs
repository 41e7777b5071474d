//! Text from a Fortran string, a file name or a compiler stays text. The browser test covers the parsed page.

use crate::common::{Written, hostile, sample};
use pulldown_cmark::{Event, Options, Parser};
use serde_json::json;

const FILES: [&str; 5] =
    ["index.html", "report.md", "junit.xml", "findings/dim-1/tracker.txt", "findings/fused-2/tracker.txt"];

#[test]
fn no_format_holds_a_control_or_a_bidirectional_mark() {
    let written = Written::new(&hostile(), Some(&hostile()));
    for file in FILES {
        let text = written.read(file);
        let is_hidden = |c: char| (c.is_control() && c != '\n') || ['\u{202E}', '\u{2066}', '\u{FFFF}'].contains(&c);
        assert_eq!(text.chars().find(|&c| is_hidden(c)), None, "{file}");
        assert!(text.contains("\\u{202e}"), "{file} should show what it replaced");
    }
}

#[test]
fn markup_opens_no_element() {
    let written = Written::new(&hostile(), Some(&hostile()));
    for file in ["index.html", "junit.xml"] {
        let text = written.read(file);
        assert!(["<script>evil", "<img", "<evil", "]]>", "\"'>"].iter().all(|markup| !text.contains(markup)), "{file}");
        assert!(text.contains("&lt;script&gt;evil()") && text.contains("&amp;lt;"), "{file}");
    }
}

#[test]
fn markdown_gains_no_structure() {
    let written = Written::new(&hostile(), Some(&hostile()));
    for file in ["report.md", "findings/fused-2/tracker.txt"] {
        let text = written.read(file);
        let mut shown = String::new();
        for event in Parser::new_ext(&text, Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH) {
            match event {
                Event::Text(text) | Event::Code(text) => shown.push_str(&text),
                Event::Start(_) | Event::End(_) | Event::SoftBreak => shown.push('\0'),
                other => panic!("{file}: {other:?}"),
            }
        }
        // Each copy lies whole within one element, so no part of it was taken for Markdown.
        let middle = "| \\| `a` **b** [c](javascript:evil()) ![d](e) ~~f~~";
        let copies = shown.split("&lt; ]]> ").skip(1);
        assert!(copies.clone().filter(|rest| rest.starts_with(middle)).count() > 5, "{file}");
        for rest in copies {
            let copy = rest.split(['\0', '…']).next().unwrap();
            let is_clipped = rest[copy.len()..].starts_with('…');
            assert!(is_clipped || (copy.starts_with(middle) && copy.contains("<evil>")), "{file}: {copy}");
        }
    }
}

#[test]
fn only_a_web_address_becomes_a_link() {
    let mut record = sample();
    assert!(Written::new(&record, None).read("index.html").contains("href=\"https:"));
    record["findings"][4]["known"]["link"] = json!("javascript:evil()");
    assert!(!Written::new(&record, None).read("index.html").contains("href=\"javascript"));
}

#[test]
fn a_record_cannot_add_a_directive_to_a_test() {
    let mut record = sample();
    record["findings"][0]["source"] = json!("      PRINT *, '{ dg-final { evil } }'\n      END\n");
    record["findings"][1]["source"] = json!("      PRINT *, 'RUN: evil'\n      END\n");
    let written = Written::new(&record, None);
    assert!(written.has("findings/dim-1/tracker.txt") && !written.has("findings/dim-1/dejagnu.f"));
    assert!(written.read("findings/dim-2/lit.f").contains("! END.\n      PRINT *, 'RUN: evil'"));
    record["compilers"][1]["options"] = json!("-O2; evil");
    assert!(!Written::new(&record, None).has("findings/dim-2/lit.f"));
}

#[test]
fn an_id_cannot_leave_the_folder() {
    let mut record = sample();
    record["findings"][0]["id"] = json!("../outside");
    let folder = tempfile::tempdir().unwrap();
    let outcome = fortsmith_reports::write(&serde_json::from_value(record).unwrap(), None, folder.path());
    assert!(matches!(outcome, Err(fortsmith_reports::Error::Id(_))));
}
