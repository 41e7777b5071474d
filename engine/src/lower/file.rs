//! A source file as a program.
//!
//! A clause says that the program is invalid, and that can be known only of a file that is understood throughout. So
//! whatever is unsupported is reported, wherever it stands, before any breach of a rule.

use super::globals;
use super::unit::Reading;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Dialect;
use crate::syntax::{self, Cursor, Encoding, Liberties, Line, SourceForm, Text};
use crate::tree::Program;

/// A program, and what had to be left out of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parsed {
    /// The program without the refused items.
    pub program: Program,
    /// PRINT items that have no type, each with its place in the source.
    pub refused: Vec<(Span, Diagnostic)>,
    /// Text that was ignored, but may not have been meant to be.
    pub warnings: Vec<Diagnostic>,
    /// What the text does that a conforming compiler need not take as the engine does.
    pub liberties: Liberties,
}

impl Program {
    /// Reads a case file.
    ///
    /// ```
    /// use fortsmith_engine::{Dialect, Program, Runner, SourceForm};
    /// let program = Program::parse("print *, 2**3**2\nend", SourceForm::Free, Dialect::F77)?;
    /// let printed = Runner::new(&program).run(&[], &[])?.printed;
    /// assert_eq!(printed[0].value.integer(), Some(512));
    /// # Ok::<(), fortsmith_engine::Diagnostic>(())
    /// ```
    pub fn parse(source: &str, form: SourceForm, dialect: Dialect) -> Result<Program> {
        let parsed = Parsed::read(source, form, dialect)?;
        parsed.refused.into_iter().next().map_or(Ok(parsed.program), |(_, error)| Err(error))
    }
}

impl Parsed {
    /// Reads a case file, and goes on past PRINT items that are refused.
    pub fn read(source: &str, form: SourceForm, dialect: Dialect) -> Result<Parsed> {
        Parsed::read_saved(source, form, Encoding::Utf8, dialect)
    }

    /// As [`Parsed::read`], for the decoded text of a file that was saved in this encoding.
    pub fn read_saved(source: &str, form: SourceForm, encoding: Encoding, dialect: Dialect) -> Result<Parsed> {
        let parsed = Parsed::uncited(source, form, encoding, dialect).map_err(|error| dialect.cited(error))?;
        let refused = parsed.refused.into_iter().map(|(span, error)| (span, dialect.cited(error))).collect();
        let warnings = parsed.warnings.into_iter().map(|warning| dialect.cited(warning)).collect();
        Ok(Parsed { refused, warnings, ..parsed })
    }

    /// Reads a file, with the rules that FORTRAN 77 has under its own numbers.
    fn uncited(source: &str, form: SourceForm, encoding: Encoding, dialect: Dialect) -> Result<Parsed> {
        syntax::check_for_directives(source, form)?;
        let Text { lines, mut liberties, warnings, fault, stray_label } =
            syntax::read(source, form, encoding, dialect)?;
        for line in &lines {
            Cursor::new(line, dialect).check_supported()?;
            line.note_tokens(&mut liberties);
        }
        // A statement that was lost or cut short leaves the others without their meaning.
        fault.map_or(Ok(()), Err)?;
        let mut reading = Reading::of(&lines, dialect, liberties)?;
        if reading.breach.is_some() || !reading.refused.is_empty() {
            // An extension that this dialect refuses may have hidden something unsupported in the same statement.
            Reading::of(&lines, dialect.widest(), Liberties::default())?;
        }
        stray_label.or(reading.breach.take()).map_or(Ok(()), Err)?;
        let Reading { units, refused, mut liberties, .. } = reading;
        let mut program = globals::join(units, dialect, &mut liberties)?;
        program.text = (!program.is_straight_line()).then(|| source.into());
        let warnings = lines.iter().filter_map(Line::warning).chain(warnings).collect();
        Ok(Parsed { program, refused, warnings, liberties })
    }
}
