//! Puts the text of included files in the place of their INCLUDE lines, and remembers where each piece came from.

use crate::common::text;
use crate::common::{Error, Result};
use fortsmith_engine::{Diagnostic, LineIndex, SourceForm, Span, limits};
use std::path::Path;

/// Levels of INCLUDE. A file that includes itself meets this limit.
const NESTING: usize = 32;

/// INCLUDE lines followed from one file. Nested files can double the work with each level.
const INCLUSIONS: usize = 5_000;

/// The files that a text was put together from.
#[derive(Clone, Debug, Default)]
pub(crate) struct Origins {
    /// The name, the text and the lines of each. The first is the one that the user named.
    files: Vec<(String, String, LineIndex)>,
    /// For each piece of the whole text: where it starts there, its file, and where it starts in that.
    pieces: Vec<(usize, usize, usize)>,
}

impl Origins {
    /// A text that is one file's, as it stands.
    pub(super) fn of(name: &str, text: &str) -> Origins {
        Origins { files: vec![(name.to_owned(), text.to_owned(), LineIndex::new(text))], pieces: vec![(0, 0, 0)] }
    }

    /// The text with all that it includes. A file is looked for beside the one that names it, and then beside the
    /// first. A line whose file is not found stays, and the engine says so.
    pub(super) fn expand(path: &Path, text: &str) -> Result<(String, Origins)> {
        let (mut whole, mut origins) = (String::new(), Origins::default());
        origins.append(path, text, 0, &mut whole)?;
        Ok((whole, origins))
    }

    fn append(&mut self, path: &Path, text: &str, depth: usize, whole: &mut String) -> Result<()> {
        let (file, mut offset) = (self.files.len(), 0);
        self.files.push((path.display().to_string(), text.to_owned(), LineIndex::new(text)));
        self.pieces.push((whole.len(), file, 0));
        for (number, line) in (1..).zip(text.split_inclusive('\n')) {
            offset += line.len();
            // An INCLUDE line looks the same in both forms, but for a sequence number.
            let found = SourceForm::Fixed.included(line.trim_end()).and_then(|name| {
                let folders = [path, Path::new(&self.files[0].0)].into_iter().filter_map(Path::parent);
                folders.map(|folder| folder.join(name)).find(|own| own.is_file())
            });
            let Some(included) = found else {
                whole.push_str(line);
                continue;
            };
            if depth == NESTING || self.files.len() > INCLUSIONS || whole.len() > limits::FILE_BYTES {
                let message = format!(
                    "line {number}: INCLUDE lines are nested over {NESTING} deep, or bring in too much; does a file include itself?"
                );
                return Err(Error::content(path, message));
            }
            self.append(&included, &text::read_text(&included)?, depth + 1, whole)?;
            if !whole.is_empty() && !whole.ends_with('\n') {
                whole.push('\n');
            }
            self.pieces.push((whole.len(), file, offset));
        }
        Ok(())
    }

    /// The file that a byte of the whole text came from, and its offset there.
    fn source_of(&self, offset: usize) -> (&(String, String, LineIndex), usize) {
        let (start, file, own) = self.pieces[self.pieces.partition_point(|piece| piece.0 <= offset).saturating_sub(1)];
        (&self.files[file], own + offset - start)
    }

    /// The file and the line that a byte of the whole text came from.
    pub(crate) fn place(&self, offset: usize) -> (&str, usize) {
        let ((name, _, lines), own) = self.source_of(offset);
        (name, lines.line_of(own))
    }

    pub(super) fn render(&self, diagnostic: &Diagnostic, colour: bool) -> String {
        let Span { start, end } = diagnostic.span();
        let ((name, text, _), own) = self.source_of(start as usize);
        let span = Span { start: own as u32, end: own as u32 + end.saturating_sub(start) };
        diagnostic.clone().moved_to(span).render(text, Some(name), colour)
    }
}
