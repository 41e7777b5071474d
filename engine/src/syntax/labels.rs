//! Statement labels (3.4).

use super::blanks;
use super::cursor::Cursor;
use super::lines::Line;
use crate::diagnostic::{Diagnostic, Result, Span};
use std::collections::HashSet;

const MOST_DIGITS: usize = 5;

/// The label of a statement.
#[derive(Clone, Copy, Debug)]
pub(super) struct Label {
    /// Its value, saturating. Blanks and leading zeros do not tell labels apart.
    number: u32,
    digits: usize,
    pub(super) span: Span,
}

impl Label {
    /// The label so far, if any, with one more digit, which stands at this offset of the source.
    pub(super) fn extended(label: Option<Label>, digit: u8, offset: usize) -> Label {
        let here = Span::new(offset, offset + 1);
        let Label { number, digits, span } = label.unwrap_or(Label { number: 0, digits: 0, span: here });
        let number = number.saturating_mul(10).saturating_add((digit - b'0').into());
        Label { number, digits: digits + 1, span: span.to(here) }
    }
}

impl Line {
    /// Its label, if it has one.
    pub(crate) fn label(&self) -> Option<u32> {
        self.label.map(|label| label.number)
    }
}

impl Cursor<'_> {
    /// A reference to a label.
    pub(crate) fn label(&mut self) -> Result<u32> {
        let start = self.position();
        let number = self.digits().ok_or_else(|| self.unexpected("a label", "3.4"))?;
        if number == 0 || self.position() - start > MOST_DIGITS {
            return Err(not_a_label().at(self.span_from(start)));
        }
        Ok(number as u32)
    }
}

fn not_a_label() -> Diagnostic {
    Diagnostic::new("3.4", "a label has one to five digits, which are not all zero")
}

/// Checks the labels of one program unit.
pub(crate) fn check_labels<'l>(unit: impl IntoIterator<Item = &'l Line>) -> Result<()> {
    let mut seen = HashSet::new();
    for line in unit {
        let Some(Label { number, digits, span }) = line.label else { continue };
        if number == 0 || digits > MOST_DIGITS {
            return Err(not_a_label().at(span));
        }
        if !seen.insert(number) {
            let message = format!("the label {number} is on an earlier statement of this program unit");
            return Err(Diagnostic::new("3.4", message).at(span));
        }
        if line.is_free && !line.has_blank_before(0) {
            return Err(blanks::breach("needs a blank after a label").at(span));
        }
    }
    Ok(())
}
