//! Source forms (section 3): joins lines into statements, sets their labels apart, and drops comments and blanks.

use super::form::{Encoding, SourceForm, is_sequence_number};
use super::labels::Label;
use super::liberties::Liberties;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::{Dialect, Extension};
use crate::limits;

/// One statement: its significant characters, in upper case outside strings.
#[derive(Clone, Debug, Default)]
pub(crate) struct Line {
    pub(super) text: Vec<u8>,
    /// Where each character stands in the source.
    pub(super) offsets: Vec<u32>,
    /// In free form, the characters that follow a blank.
    pub(super) after_blank: Vec<u32>,
    pub(super) is_free: bool,
    pub(super) is_continued: bool,
    pub(super) label: Option<Label>,
    /// Text that looks like code and lies past the last column.
    pub(crate) cut_off: Option<Span>,
    /// In free form, it starts as a comment of fixed form does.
    looks_like_comment: bool,
}

/// Marks a Hollerith constant, whose characters follow as a string in apostrophes.
pub(super) const HOLLERITH: u8 = 1;

/// The longest line of free form, and the most continuation lines, that every standard's processor must take.
const FREE_FORM_COLUMNS: usize = 132;
const CONTINUATION_LINES: usize = 19;
/// The most continuation lines of Fortran 2018.
const LATER_CONTINUATION_LINES: usize = 255;

/// A source text as statements.
pub(crate) struct Text {
    pub(crate) lines: Vec<Line>,
    pub(crate) liberties: Liberties,
    /// Where the engine had to choose a reading, and the user should know.
    pub(crate) warnings: Vec<Diagnostic>,
    /// The first fault that cost a statement. Reading goes on, since something unsupported may be its cause.
    pub(crate) fault: Option<Diagnostic>,
    /// The first label that belongs to no statement. It costs none, so only a program that is to run is refused.
    pub(crate) stray_label: Option<Diagnostic>,
}

/// Splits a source text into statements.
pub(crate) fn statements(source: &str, form: SourceForm, dialect: Dialect) -> Result<Vec<Line>> {
    read(source, form, Encoding::Utf8, dialect).and_then(|text| text.fault.map_or(Ok(text.lines), Err))
}

/// Splits a source text into statements, and notes the liberties that it takes.
pub(crate) fn read(source: &str, form: SourceForm, encoding: Encoding, dialect: Dialect) -> Result<Text> {
    if source.len() > limits::FILE_BYTES {
        return Err(Diagnostic::unsupported(format!("the source is larger than {} bytes", limits::FILE_BYTES)));
    }
    let mut joiner = Joiner {
        is_free: form == SourceForm::Free,
        encoding,
        has_semicolons: dialect.has(Extension::Fortran2018),
        liberties: Liberties::in_dialect(dialect),
        ..Joiner::default()
    };
    let mut offset = 0;
    for line in source.split_inclusive('\n') {
        let text = line.trim_end_matches(['\n', '\r']);
        joiner.note_characters(text, offset);
        match form {
            SourceForm::Fixed => joiner.fixed(text, offset, 72, true)?,
            SourceForm::FixedTo(last) => joiner.fixed(text, offset, last.clamp(7, 10_000), false)?,
            SourceForm::Free => joiner.free(text, offset)?,
        }
        offset += line.len();
    }
    joiner.finish()?;
    let Joiner { done: lines, liberties, warnings, fault, stray_label, .. } = joiner;
    Ok(Text { lines, liberties, warnings, fault, stray_label })
}

impl Line {
    /// One statement or expression given by itself, in which blanks mean nothing.
    pub(crate) fn alone(source: &str) -> Result<Line> {
        let mut joiner = Joiner::default();
        source.bytes().enumerate().try_for_each(|(offset, byte)| joiner.push(byte, offset))?;
        joiner.finish()?;
        joiner.fault.map_or(Ok(joiner.done.pop().unwrap_or_default()), Err)
    }

    /// Some of the significant characters, as a statement of their own.
    pub(super) fn part(&self, range: std::ops::Range<usize>) -> Line {
        let blanks = range.clone().filter(|&at| self.has_blank_before(at)).map(|at| (at - range.start) as u32);
        Line {
            after_blank: blanks.collect(),
            text: self.text[range.clone()].to_vec(),
            offsets: self.offsets[range].to_vec(),
            is_free: self.is_free,
            ..Line::default()
        }
    }

    pub(crate) fn span(&self) -> Span {
        Span { start: self.offsets.first().copied().unwrap_or(0), end: self.offsets.last().map_or(0, |last| last + 1) }
    }
}

#[derive(Default)]
struct Joiner {
    is_free: bool,
    /// A semicolon ends a statement in fixed form too (F2018 6.3.3.4).
    has_semicolons: bool,
    done: Vec<Line>,
    current: Line,
    /// The delimiter of the string that is open, and where it opened.
    quote: Option<(u8, usize)>,
    /// Characters that the open Hollerith constant still takes.
    hollerith: usize,
    /// The last free-form line ended in an ampersand.
    continues: bool,
    saw_blank: bool,
    encoding: Encoding,
    /// In a Latin-1 file: the first of the two bytes that the decoded text has for one of the file's.
    lead: Option<u8>,
    continuation_lines: usize,
    liberties: Liberties,
    warnings: Vec<Diagnostic>,
    has_initial_line: bool,
    fault: Option<Diagnostic>,
    stray_label: Option<Diagnostic>,
}

impl Joiner {
    fn in_text(&self) -> bool {
        self.quote.is_some() || self.hollerith > 0
    }

    /// Notes what a line holds outside the Fortran character set, even in a comment.
    fn note_characters(&mut self, line: &str, offset: usize) {
        let is_foreign = |byte: u8| byte.is_ascii_control() || (!byte.is_ascii() && self.encoding == Encoding::Latin1);
        if let Some(column) = line.bytes().position(is_foreign) {
            let what = "a tab, or another character outside the Fortran character set";
            self.liberties.note_extension(what, Span::new(offset + column, offset + column + 1));
        }
    }

    /// Notes a comment that some compilers, or some of their flags, take for code.
    fn note_comment(&mut self, line: &str, offset: usize) {
        let span = Span::new(offset, offset + line.len());
        if !self.is_free && line.starts_with(['D', 'd']) {
            self.liberties
                .note_ambiguity("a line with D in column 1 is a comment or code, as the compiler is told", span);
        } else if line.split_whitespace().next().is_some_and(|mark| mark.contains('$')) {
            self.liberties.note_ambiguity("a comment that may be a directive", span);
        }
    }

    fn note_exclamation_mark(&mut self, offset: usize) {
        self.liberties.note_later("a comment that starts with ! in fixed form", Span::new(offset, offset + 1));
    }

    fn note_continuation(&mut self, span: Span) {
        self.continuation_lines += 1;
        self.current.is_continued = true;
        if self.continuation_lines > CONTINUATION_LINES {
            self.liberties.note_later("a statement with more than 19 continuation lines", span);
        }
        if self.continuation_lines > LATER_CONTINUATION_LINES {
            self.liberties.note_extension("a statement with more than 255 continuation lines", span);
        }
    }

    fn fixed(&mut self, line: &str, offset: usize, last_column: usize, warn: bool) -> Result<()> {
        let bytes = line.as_bytes();
        let first = bytes.iter().position(|byte| !byte.is_ascii_whitespace());
        let is_comment = match first {
            None => true,
            Some(0) => b"Cc*!Dd".contains(&bytes[0]),
            Some(column) => column >= last_column || (bytes[column] == b'!' && column != 5),
        };
        // Compilers differ, by their flags, on where a line ends.
        let sure_end = line.ceil_char_boundary(last_column.min(72));
        let is_remark = is_comment && first.is_none_or(|column| column < last_column);
        if !is_remark && !line[sure_end..].trim().is_empty() && !line[..sure_end].contains('!') {
            let what = "text past column 72 is code or is ignored, as the compiler is told";
            self.liberties.note_ambiguity(what, Span::new(offset + sure_end, offset + line.len()));
        }
        if is_comment {
            if let Some(column) = first.filter(|&column| column < last_column && bytes[column] == b'!') {
                self.note_exclamation_mark(offset + column);
            }
            self.note_comment(line, offset);
            return Ok(());
        }
        // A tab in the margin skips to column 7, or to column 6 if a digit follows it.
        let (label_end, start, continues) = match bytes.iter().take(6).position(|&byte| byte == b'\t') {
            Some(tab) if matches!(bytes.get(tab + 1), Some(b'1'..=b'9')) => (tab, tab + 2, true),
            Some(tab) => (tab, tab + 1, false),
            None => (bytes.len().min(5), line.ceil_char_boundary(6), !matches!(bytes.get(5), None | Some(b' ' | b'0'))),
        };
        if let Some(column) = bytes[..label_end].iter().position(|byte| !matches!(byte, b' ' | b'\x0C' | b'0'..=b'9')) {
            let error = Diagnostic::unsupported("columns 1 to 5 of fixed form hold only a label")
                .at(Span::new(offset + column, offset + column + 1));
            return Err(error.with_help(if line[column..].starts_with('\u{A0}') {
                "this is a no-break space; write a plain blank"
            } else {
                "if this is free form, name the file .f90 or give --form free"
            }));
        }
        let digits = bytes[..label_end].iter().enumerate().filter(|(_, byte)| byte.is_ascii_digit());
        let label = digits.fold(None, |label, (column, &digit)| Some(Label::extended(label, digit, offset + column)));
        if continues {
            self.continue_fixed(label, Span::new(offset, offset + start));
        } else {
            self.finish()?;
            (self.current.label, self.has_initial_line) = (label, true);
        }
        let width = last_column - 6;
        // A column holds a character, so that a Latin-1 file reads as it looks.
        let end = line.char_indices().skip_while(|&(at, _)| at < start).nth(width).map_or(line.len(), |(at, _)| at);
        for (column, &byte) in bytes.iter().enumerate().take(end).skip(start) {
            if byte == b'!' && !self.in_text() {
                self.note_exclamation_mark(offset + column);
                return Ok(());
            }
            if byte == b';' && self.has_semicolons && !self.in_text() {
                if !continues && bytes[start..column].trim_ascii().is_empty() {
                    let span = Span::new(offset + column, offset + column + 1);
                    self.liberties.note_extension("an initial line of fixed form that starts with ;", span);
                }
                self.finish()?;
            } else {
                self.push(byte, offset + column)?;
            }
        }
        if self.in_text() {
            if line.contains('\t') || last_column != 72 {
                let what = "a character constant is continued from a line whose length depends on the compiler";
                self.liberties.note_ambiguity(what, Span::new(offset, offset + end));
            }
            let text = line.get(start..end).unwrap_or_default();
            let filled = if self.encoding == Encoding::Latin1 { text.chars().count() } else { text.len() };
            (filled..width).try_for_each(|_| self.push(b' ', offset + end.saturating_sub(1)))?;
        }
        let rest = line[end..].trim_end();
        // Fewer than eight characters that touch column 72 read more like the end of a name or a number.
        let runs_on = (1..8).contains(&rest.len()) && !rest.starts_with(' ') && !line[..end].ends_with(' ');
        if warn && (runs_on || !is_sequence_number(rest)) && !rest.trim_start().starts_with(['!', '&']) {
            self.current.cut_off.get_or_insert(Span::new(offset + end, offset + end + rest.len()));
        }
        Ok(())
    }

    /// Checks a continuation line of fixed form, whose first six columns are `margin` (3.2.3).
    fn continue_fixed(&mut self, label: Option<Label>, margin: Span) {
        if !self.has_initial_line {
            let error = Diagnostic::new("3.2.3", "a continuation line has nothing to continue");
            self.fault.get_or_insert(error.at(Span { start: margin.end - 1, ..margin }).malformed());
        }
        if let Some(label) = label {
            self.stray_label.get_or_insert(Diagnostic::new("3.2.3", "a continuation line has no label").at(label.span));
        }
        self.note_continuation(margin);
    }

    fn free(&mut self, line: &str, offset: usize) -> Result<()> {
        let code = line.trim_start();
        if code.is_empty() || code.starts_with('!') {
            self.note_comment(line, offset);
            return Ok(());
        }
        let span = Span::new(offset, offset + line.len());
        if line.trim_end().len() > FREE_FORM_COLUMNS {
            self.liberties.note_ambiguity("a line of more than 132 characters", span);
        }
        if code.trim_end() == "&" {
            self.liberties.note_extension("a line that holds only &", span);
        }
        if self.continues {
            self.note_continuation(span);
        }
        let mut start = line.len() - code.len();
        match (std::mem::take(&mut self.continues), code.starts_with('&')) {
            (true, true) => start += 1,
            (true, false) if self.in_text() => {
                let what =
                    "a character constant goes on here with no & before it, so compilers differ on the leading blanks";
                self.liberties.note_ambiguity(what, span);
                self.warnings
                    .push(Diagnostic::unsupported(what).at(span).with_help("put & before the rest of the constant"));
                start = 0;
            }
            (true, false) => self.saw_blank = true,
            (false, _) => {
                self.current.looks_like_comment =
                    matches!(line.as_bytes(), [b'C' | b'c'] | [b'C' | b'c', b' ' | b'\t', ..]);
            }
        }
        for (column, byte) in line.bytes().enumerate().skip(start) {
            let ends_line = || {
                let rest = line[column + 1..].trim_start();
                rest.is_empty() || (!self.in_text() && rest.starts_with('!'))
            };
            match byte {
                b'&' if ends_line() => {
                    self.continues = true;
                    return Ok(());
                }
                b'!' if !self.in_text() => break,
                b';' if !self.in_text() => self.finish()?,
                b'0'..=b'9' if self.current.text.is_empty() && (self.current.label.is_none() || !self.saw_blank) => {
                    self.current.label = Some(Label::extended(self.current.label, byte, offset + column));
                    self.saw_blank = false;
                }
                _ => self.push(byte, offset + column)?,
            }
        }
        self.finish()
    }

    fn push(&mut self, byte: u8, offset: usize) -> Result<()> {
        let byte = match self.lead.take() {
            Some(lead) => lead << 6 | byte & 0x3F,
            None if self.encoding == Encoding::Latin1 && !byte.is_ascii() => {
                self.lead = Some(byte);
                return Ok(());
            }
            None => byte,
        };
        if self.in_text() && (byte == b'\\' || !byte.is_ascii()) {
            let what = "a backslash or a character past ASCII in a constant, whose meaning is the processor's";
            self.liberties.note_ambiguity(what, Span::new(offset, offset + 1));
        }
        if self.current.text.len() >= limits::STATEMENT_CHARACTERS {
            let start = self.current.span().start as usize;
            return Err(Diagnostic::unsupported(format!(
                "the statement is longer than {} characters",
                limits::STATEMENT_CHARACTERS
            ))
            .at(Span::new(start, start + 1)));
        }
        if self.hollerith > 0 {
            self.hollerith -= 1;
            let copies = 1 + usize::from(byte == b'\'');
            (0..copies).for_each(|_| self.keep(byte, offset));
            if self.hollerith == 0 {
                self.keep(b'\'', offset);
            }
        } else if let Some((delimiter, _)) = self.quote {
            self.quote.take_if(|_| byte == delimiter);
            self.keep(byte, offset);
        } else if byte.is_ascii_whitespace() {
            self.saw_blank = true;
        } else if let Some((digits, count)) = byte.eq_ignore_ascii_case(&b'H').then(|| self.hollerith_count()).flatten()
        {
            let start = self.current.text.len() - digits;
            self.current.text.truncate(start + 1);
            self.current.offsets.truncate(start + 1);
            self.current.text[start] = HOLLERITH;
            self.keep(b'\'', offset);
            self.hollerith = count;
        } else {
            if byte == b'\'' || byte == b'"' {
                self.quote = Some((byte, offset));
            }
            if std::mem::take(&mut self.saw_blank) && self.is_free {
                self.current.after_blank.push(self.current.text.len() as u32);
            }
            // A stray marker byte must not pass for a Hollerith constant.
            self.keep(if byte == HOLLERITH { 0 } else { byte.to_ascii_uppercase() }, offset);
        }
        Ok(())
    }

    fn keep(&mut self, byte: u8, offset: usize) {
        self.current.text.push(byte);
        self.current.offsets.push(offset as u32);
    }

    /// If an H here starts a Hollerith constant: the number of digits before it, and their value.
    fn hollerith_count(&self) -> Option<(usize, usize)> {
        let text = &self.current.text;
        let digits = text.iter().rev().take_while(|byte| byte.is_ascii_digit()).count();
        let (before, count) = text.split_at(text.len() - digits);
        let starts_operand = match before {
            [] => true,
            // In a FORMAT a count may follow another edit descriptor with no comma.
            _ if before.starts_with(b"FORMAT(") && !before.contains(&b'=') => true,
            // In `REAL*8 H` the digits are a size.
            [keyword @ .., b'*'] => keyword.iter().any(|byte| b"=/(".contains(byte)),
            [.., last] => b"=(,/+-".contains(last),
        };
        let count: usize = std::str::from_utf8(count).ok()?.parse().ok()?;
        (starts_operand && count > 0).then_some((digits, count))
    }

    fn finish(&mut self) -> Result<()> {
        let end = self.current.span().end as usize;
        self.continuation_lines = 0;
        if self.in_text() {
            let start = self.quote.map_or(end.saturating_sub(1), |quote| quote.1);
            let error = Diagnostic::new("4.8.1", "the character constant does not end").at(Span::new(start, end));
            self.fault.get_or_insert(self.current.explain(error.malformed()));
            // The constant is closed here, so that what kind of statement it was in can still be told.
            let delimiter = self.quote.take().map_or(b'\'', |quote| quote.0);
            self.hollerith = 0;
            self.keep(delimiter, end.saturating_sub(1));
        }
        if self.current.text.is_empty() {
            if let Some(label) = self.current.label.take() {
                self.stray_label.get_or_insert(Diagnostic::new("3.4", "the label is on no statement").at(label.span));
            }
        } else {
            self.current.is_free = self.is_free;
            if self.done.len() == limits::STATEMENTS {
                let message = format!("the source has more than {} statements", limits::STATEMENTS);
                return Err(Diagnostic::unsupported(message).at(self.current.span()));
            }
            self.done.push(std::mem::take(&mut self.current));
        }
        Ok(())
    }
}

impl Line {
    /// The warning for code that lies past the last column.
    pub(crate) fn warning(&self) -> Option<Diagnostic> {
        self.cut_off.map(|span| {
            Diagnostic::unsupported("text past column 72 is ignored, but this looks like code")
                .at(span)
                .with_help(COLUMNS_HELP)
        })
    }

    /// The warning for a statement that is in the other source form, where it is no error to pass one over.
    pub(crate) fn warning_of_form(&self) -> Option<Diagnostic> {
        let warning = Diagnostic::unsupported("the statement is passed over, and seems to be in the other source form");
        self.other_form().map(|help| warning.at(self.span()).with_help(help))
    }

    /// Adds the likely cause to an error in a statement that was cut off, or is in the wrong form.
    pub(crate) fn explain(&self, error: Diagnostic) -> Diagnostic {
        match (self.cut_off, self.other_form()) {
            (Some(_), _) => error.with_help(format!("the statement runs past column 72: {COLUMNS_HELP}")),
            (_, Some(help)) => error.with_help(help),
            _ if self.looks_like_comment && error.help().is_none() => error.with_help(FIXED_FORM_HELP),
            _ => error,
        }
    }

    fn other_form(&self) -> Option<&'static str> {
        match self.text.as_slice() {
            [.., b'&'] => Some("a closing & continues only free form: name the file .f90 or give --form free"),
            [b'&' | b'*' | b'$' | b'+', ..] => Some(FIXED_FORM_HELP),
            _ => None,
        }
    }
}

const FIXED_FORM_HELP: &str = "if this is fixed form, name the file .f or give --form fixed";
const COLUMNS_HELP: &str = "give --columns 132 to read it, or --columns 72 to ignore it";
