//! Writes statements into a user's text, in its source form, and keeps the user's own pieces in their columns.

use super::sites::ItemText;
use crate::syntax::Line;
use std::ops::Range;

/// The start of a line that continues a statement in fixed form, and of one that does not.
const CONTINUED: &str = "\n     &";
pub(super) const NEW: &str = "\n      ";

#[derive(Clone, Debug)]
pub(super) struct Layout {
    pub(super) source: String,
    pub(super) is_free: bool,
}

impl Layout {
    /// Writes a word where the keyword of a statement stood.
    pub(super) fn write_keyword(&self, word: &str, text: &mut String) {
        let before = &text[text.rfind('\n').map_or(0, |newline| newline + 1)..];
        match (self.is_free, before.trim().is_empty()) {
            (true, true) => {}
            (true, false) => text.push_str("&\n&"),
            (false, true) => text.replace_range(text.len() - before.len().., &NEW[1..]),
            (false, false) if column(before) + word.len() <= 72 => {}
            (false, false) => text.push_str(CONTINUED),
        }
        text.push_str(word);
    }

    /// Writes a new statement that holds one item.
    pub(super) fn write_statement(&self, open: &str, item: &ItemText, close: &str, text: &mut String) {
        text.extend([NEW, open]);
        match item {
            ItemText::Element(element) if self.is_free => text.extend(["&\n", element]),
            ItemText::Element(element) => {
                element
                    .as_bytes()
                    .chunks(60)
                    .for_each(|piece| text.extend([CONTINUED, &String::from_utf8_lossy(piece)]));
            }
            ItemText::Own(place) if self.is_free => text.extend(["&\n", &self.source[place.clone()]]),
            ItemText::Own(place) => {
                text.extend([CONTINUED, &self.blanks_up_to(place.start), &self.source[place.clone()]])
            }
        }
        if !close.is_empty() {
            text.extend([if self.is_free { "" } else { CONTINUED }, close]);
        }
    }

    /// Writes a statement of the user's on a new line.
    pub(super) fn write_own(&self, place: Range<usize>, text: &mut String) {
        let margin = if self.is_free { "\n".to_owned() } else { NEW.to_owned() + &self.blanks_up_to(place.start) };
        text.extend([&margin, &self.source[place]]);
    }

    /// Writes a word in the middle of a statement, whose rest starts at this offset.
    pub(super) fn write_in_place(&self, word: &str, rest: usize, text: &mut String) {
        if self.is_free {
            text.push_str(word)
        } else {
            text.extend([CONTINUED, word, CONTINUED, &self.blanks_up_to(rest)])
        }
    }

    /// After new statements, lets the rest of a line go on in its own columns. Its semicolon ends what was just
    /// written.
    pub(super) fn rejoin(&self, rest: usize, text: &mut String) {
        if !self.is_free && rest > 0 && self.has_semicolon_at(rest) {
            text.extend([CONTINUED, &self.blanks_up_to(rest)]);
        }
    }

    /// Where another statement can be put after this one.
    pub(super) fn after(&self, line: &Line) -> usize {
        self.past(line.span().end as usize)
    }

    /// The end of a statement or, in fixed form, of its line if no other statement follows it there.
    pub(super) fn past(&self, end: usize) -> usize {
        if self.is_free || self.has_semicolon_at(end) { end } else { self.end_of_line(end) }
    }

    fn has_semicolon_at(&self, offset: usize) -> bool {
        self.source.get(offset..).is_some_and(|rest| rest.trim_start_matches([' ', '\t']).starts_with(';'))
    }

    /// What keeps the text at this offset in its column, on a continuation line of fixed form.
    fn blanks_up_to(&self, offset: usize) -> String {
        let line_start = self.source[..offset].rfind('\n').map_or(0, |newline| newline + 1);
        " ".repeat(column(&self.source[line_start..offset]).saturating_sub(6))
    }

    fn end_of_line(&self, offset: usize) -> usize {
        let offset = self.source.ceil_char_boundary(offset);
        self.source[offset..].find('\n').map_or(self.source.len(), |distance| offset + distance)
    }
}

/// How many columns of fixed form the start of a line fills. A tab in the margin skips to column 7.
fn column(start: &str) -> usize {
    match start.bytes().take(6).position(|byte| byte == b'\t') {
        Some(tab) => {
            6 + start[tab + 1..].trim_start_matches(|first: char| ('1'..='9').contains(&first)).chars().count()
        }
        None => start.chars().count(),
    }
}
