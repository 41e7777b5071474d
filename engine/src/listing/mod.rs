//! A user's own text, with its output statements replaced and every other byte left as it is.
//!
//! Printed digits do not tell a value's type or bits, so the items have to go to a routine of the oracle's. But a
//! program that is written out afresh from its tree no longer tests the compiler's reader. So only the keyword, the
//! format and the commas of an output statement go, and each item keeps its text and, in fixed form, its columns.

mod layout;
mod removals;
mod sites;

use crate::diagnostic::Result;
use crate::syntax::{self, SourceForm};
use crate::tree::{Program, ResultId};
use crate::types::Type;
use layout::{Layout, NEW};
use sites::{Item, Piece, Site, Sites};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// The text that a program was read from, and the places of its output statements.
#[derive(Clone, Debug)]
pub struct Listing {
    layout: Layout,
    sites: Sites,
    /// The type of the numbers that stand before the values of a trace.
    integer: Type,
    removals: Vec<removals::Removal>,
}

impl Listing {
    /// `program` must have been read from this source, in this form.
    pub fn new(source: &str, form: SourceForm, program: &Program) -> Result<Listing> {
        let lines = syntax::statements(source, form, program.dialect)?;
        let layout = Layout { source: source.to_owned(), is_free: form == SourceForm::Free };
        Ok(Listing {
            sites: Sites::of(&lines, program, &layout),
            layout,
            integer: program.dialect.integer(),
            removals: removals::of(&lines, program.dialect),
        })
    }

    /// The text as it was read.
    pub fn source(&self) -> &str {
        &self.layout.source
    }

    /// Whether it is in free form.
    pub fn is_free(&self) -> bool {
        self.layout.is_free
    }

    /// Whether the program may end with a status other than zero, by a STOP statement with a code.
    pub fn has_stop_code(&self) -> bool {
        self.sites.has_stop_code
    }

    /// What a reducer may try to take out, the largest first: runs of statements, whole constructs and procedures, and
    /// the two ends of a construct. Each is a list of ranges of bytes.
    pub fn removals(&self) -> &[Vec<Range<usize>>] {
        &self.removals
    }

    /// The text in which each item, for which `routine` gives a name, is the argument of a CALL of that name.
    ///
    /// An output statement with no such item stays as it is. In the others, the remaining items are printed one to
    /// a statement. `first` is a statement to put at the top of each unit that has such a call.
    pub fn with_calls(&self, first: Option<&str>, routine: &dyn Fn(ResultId) -> Option<String>) -> String {
        let is_changed = |site: &Site| site.items().any(|item| item.id.and_then(routine).is_some());
        self.edited(first, &is_changed, &|item, text| {
            let (open, close) =
                item.id.and_then(routine).map_or(("PRINT *,".to_owned(), ""), |name| (format!("CALL {name}("), ")"));
            self.layout.write_statement(&open, &item.text, close, text);
        })
    }

    /// The text in which no output statement is left, and each item is the argument of the `routine` for its type.
    /// An item for whose type there is none is left out.
    pub fn with_records(&self, first: Option<&str>, routine: &dyn Fn(Type) -> Option<String>) -> String {
        self.edited(first, &|site| site.is_output, &|item, text| self.write_record(item, routine, text))
    }

    /// As [`Listing::with_records`], but each assignment of a real or complex value also hands on what it has stored.
    ///
    /// A default integer comes before each value. It is one more than the offset of the assignment in the source, or
    /// the negative of that for an item of an output list. Assignments in pure procedures, WHERE, FORALL and
    /// DO CONCURRENT are left out, since no CALL may stand there.
    pub fn with_trace(&self, first: Option<&str>, routine: &dyn Fn(Type) -> Option<String>) -> String {
        self.edited(first, &|_| true, &|item, text| {
            if let Some(name) = routine(item.ty).and(routine(self.integer)) {
                text.push_str(&format!(
                    "{NEW}CALL {name}({}{})",
                    if item.id.is_some() { "-" } else { "" },
                    item.start + 1
                ));
                self.write_record(item, routine, text);
            }
        })
    }

    fn write_record(&self, item: &Item, routine: &dyn Fn(Type) -> Option<String>, text: &mut String) {
        // A variable that is passed as itself would have to stay in memory, and the optimiser would treat it otherwise.
        let (open, close) = if item.id.is_some() { ("(", ")") } else { ("((", "))") };
        if let Some(name) = routine(item.ty) {
            self.layout.write_statement(&format!("CALL {name}{open}"), &item.text, close, text);
        }
    }

    /// The text in which each statement that `is_changed` has become several, with `write` for each of its items.
    fn edited(
        &self,
        first: Option<&str>,
        is_changed: &dyn Fn(&Site) -> bool,
        write: &dyn Fn(&Item, &mut String),
    ) -> String {
        let changed: Vec<&Site> = self.sites.statements.iter().filter(|site| is_changed(site)).collect();
        let tops: BTreeSet<usize> = changed
            .iter()
            .filter(|site| first.is_some() && site.items().next().is_some())
            .map(|site| site.top)
            .collect();
        let mut edits: BTreeMap<(usize, usize), Edit<'_>> =
            tops.into_iter().map(|top| ((top, top), Edit::First)).collect();
        for site in changed {
            // What follows on the last line in fixed form is a comment or a sequence number, in the wrong columns now.
            edits.insert((site.place.start, self.layout.past(site.place.end)), Edit::Statement(site));
            edits.extend(site.loops.iter().map(|label| ((label.start, label.end), Edit::Label(site.spare_label))));
        }
        let (mut text, mut copied) = (String::new(), 0);
        for ((start, end), edit) in edits {
            text.push_str(&self.layout.source[copied.min(start)..start]);
            match edit {
                Edit::First if start == 0 => text.extend(["      ", first.unwrap_or_default(), "\n"]),
                Edit::First => text.extend([NEW, first.unwrap_or_default()]),
                Edit::Label(label) => self.layout.write_in_place(&label.to_string(), end, &mut text),
                Edit::Statement(site) => self.write_site(site, write, &mut text),
            }
            self.layout.rejoin(end, &mut text);
            copied = end;
        }
        text + &self.layout.source[copied..]
    }

    fn write_site(&self, site: &Site, write: &dyn Fn(&Item, &mut String), text: &mut String) {
        // The statement keeps its label and its condition, so something has to stand where its keyword did.
        self.layout.write_keyword(if site.is_guarded { "THEN" } else { "CONTINUE" }, text);
        for piece in &site.pieces {
            match piece {
                Piece::Item(item) => write(item, text),
                Piece::Own(place) => self.layout.write_own(place.clone(), text),
                Piece::Do(control) => {
                    self.layout.write_statement("DO ", &sites::ItemText::Own(Range::clone(control)), "", text)
                }
                Piece::EndDo => text.extend([NEW, "END DO"]),
            }
        }
        if site.is_guarded {
            text.extend([NEW, "END IF"]);
        }
        if !site.loops.is_empty() {
            text.push_str(&format!("\n{:5} CONTINUE", site.spare_label));
        }
    }
}

enum Edit<'l> {
    /// The first statement of a unit.
    First,
    Statement(&'l Site),
    /// The label in a DO statement, whose loop must now end after all that its terminal statement has become.
    Label(u32),
}
