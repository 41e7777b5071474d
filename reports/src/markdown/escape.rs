//! Text that stays text in CommonMark and GitHub's Markdown.

use crate::text::{line, visible};

/// A code span, in which GitHub also leaves addresses, mentions and emoji alone.
pub fn code(text: &str) -> String {
    let text = line(text);
    let ticks = "`".repeat(longest_run(&text) + 1);
    let pad = if text.is_empty() || text.starts_with(['`', ' ']) || text.ends_with(['`', ' ']) { " " } else { "" };
    format!("{ticks}{pad}{text}{pad}{ticks}")
}

/// Code in a table. Parsers disagree about a bar inside a code span there, so such text is written as prose.
pub fn cell(text: &str) -> String {
    if text.contains('|') { prose(text) } else { code(text) }
}

/// Words within a line. It must not begin the line, where a digit or a hyphen would start a list.
pub fn prose(text: &str) -> String {
    let mut escaped = String::new();
    for character in line(text).chars() {
        match character {
            '|' => escaped.push_str("&#124;"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '&' | '~' | '#' | '$' | '@' => {
                escaped.extend(['\\', character])
            }
            // GitHub makes links of `www.` and `://`.
            '.' if escaped.ends_with("www") => escaped.push_str("\\."),
            '/' if escaped.ends_with(':') => escaped.push_str("\\/"),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// A fenced block that its text cannot close.
pub fn block(language: &str, text: &str) -> String {
    let fence = "`".repeat(longest_run(text).max(2) + 1);
    format!("{fence}{language}\n{}\n{fence}", visible(text.trim_end()))
}

fn longest_run(text: &str) -> usize {
    text.split(|character| character != '`').map(str::len).max().unwrap_or(0)
}
