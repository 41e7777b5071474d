//! A user's program as it is saved: the one form in which a compiler's reader meets the user's own bytes.
//!
//! Every other form is written afresh from the tree, in a layout that no compiler can misread.

use super::SourceFile;
use super::includes::Origins;
use crate::common::text::Saving;
use fortsmith_engine::{Case, Diagnostic, Dialect, Listing, Parsed, Role, SourceForm, Symbol, Unit};

/// This many elements of the widest type take 3 MB, which is near the usual limit of a stack.
const STACK_CELLS: usize = 100_000;

#[derive(Debug)]
pub(crate) struct Saved {
    pub(crate) listing: Listing,
    pub(crate) saving: Saving,
    pub(crate) origins: Origins,
    pub(crate) form: SourceForm,
    /// The first place that conforming compilers may read in different ways, with its line.
    pub(crate) ambiguity: Option<String>,
    /// The first place that a conforming compiler may refuse.
    pub(crate) extension: Option<String>,
    /// It has a statement function that nothing refers to, which the other forms leave out.
    pub(crate) has_idle_function: bool,
    /// Its main program's variables may not fit the stack, where some flags put them. The other forms add a SAVE.
    pub(crate) is_large: bool,
}

impl Saved {
    /// `parsed` must have been read from this file in this form. The error says why its text cannot be compiled.
    pub(super) fn new(file: &SourceFile, form: SourceForm, parsed: &Parsed) -> Result<Saved, String> {
        let has_arrays = parsed.program.has_arrays();
        let is_the_harnesss = |name: &String| {
            name == "ZZM" || name.starts_with("ZZO") || name == "ZZCHK" || (has_arrays && name.starts_with("ZZ"))
        };
        let names = parsed.program.units().flat_map(|unit| {
            let symbols = unit.symbols.iter().map(|symbol| &symbol.name);
            symbols.chain(unit.commons.iter().map(|block| &block.0)).chain([&unit.name])
        });
        if let Some(name) = names.into_iter().find(|name| is_the_harnesss(name)) {
            return Err(format!("the output routines need the name {name}"));
        }
        let placed = |liberty: &Diagnostic| format!("line {}: {}", file.place(liberty.span()).1, liberty.message());
        Ok(Saved {
            listing: Listing::new(&file.text, form, &parsed.program).map_err(|error| error.to_string())?,
            saving: file.saving,
            origins: file.origins.clone(),
            form,
            ambiguity: parsed.liberties.ambiguity().map(placed),
            extension: parsed.liberties.extension().map(placed),
            has_idle_function: parsed.program.units().any(has_idle_function),
            is_large: parsed.program.main.symbols.iter().map(Symbol::cells).sum::<usize>() > STACK_CELLS,
        })
    }

    /// What a compiler is most likely to read otherwise, or to refuse.
    pub(crate) fn liberty(&self) -> Option<&str> {
        self.ambiguity.as_deref().or(self.extension.as_deref())
    }

    /// The program that only the lines at these places make, if the engine can read it.
    pub(crate) fn with_lines(&self, places: &[usize], dialect: Dialect) -> Option<(Saved, Case)> {
        let lines: Vec<&str> = self.listing.source().lines().collect();
        let text: String = places.iter().filter_map(|&place| lines.get(place)).flat_map(|line| [line, "\n"]).collect();
        let file = SourceFile::of_text("", text, self.saving);
        let parsed = file.parse(self.form, dialect).ok().filter(|parsed| parsed.refused.is_empty())?;
        Some((Saved::new(&file, self.form, &parsed).ok()?, Case::new(parsed.program)))
    }
}

fn has_idle_function(unit: &Unit) -> bool {
    unit.symbols
        .iter()
        .zip(unit.used())
        .any(|(symbol, used)| !used && matches!(symbol.role, Role::StatementFunction { .. }))
}
