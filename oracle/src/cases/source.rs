//! The interface between whatever makes cases and the campaign that judges them.
//!
//! A *batch* is the unit of work: it is compiled together, judged, and recorded as a whole.

use super::Saved;
use super::form::Form;
use crate::record::Cells;
use fortsmith_engine::Case;
use std::collections::BTreeMap;
use std::sync::Arc;

/// Where a campaign's cases come from.
pub trait Source: Sync {
    /// Batch number `index`, or `None` past the last. It must depend on the index alone.
    fn batch(&self, index: u64) -> Option<Batch>;
}

/// Cases that are compiled together.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Batch {
    /// Valid cases.
    pub subjects: Vec<Subject>,
    /// Programs that break a rule.
    pub invalid: Vec<InvalidCase>,
    /// Cases that were meant for this batch, but could not be made. The summary counts them.
    pub dropped: u64,
    /// Files that were meant for it, but could not be judged in full, each with the reason.
    pub(crate) unjudged: BTreeMap<String, String>,
    pub(crate) cells: Vec<Cells>,
}

impl Batch {
    /// Says which cells of one sort its cases hold, so that the record can show how many have been tried.
    ///
    /// A cell is any combination that a source counts. `name` says what they are, and they are numbered from 0 up to
    /// `total`.
    pub fn cover(&mut self, name: &str, total: usize, held: &[usize]) {
        self.cells.push(Cells::new(name, total, held));
    }
}

/// A valid case, and where it came from.
#[derive(Clone, Debug)]
pub struct Subject {
    pub(crate) case: Case,
    /// The case file.
    pub(crate) origin: Option<String>,
    /// Clauses that its file says it is about.
    pub(crate) clauses: Vec<String>,
    /// It is a whole file, to compile in one form only. Its items are subjects of their own too.
    pub(crate) is_as_written: bool,
    /// It is generated, and its operands are never to be made constants.
    pub(crate) keeps_its_operands: bool,
    /// The file's own text, if it is a whole file that was read from disk.
    pub(crate) saved: Option<Arc<Saved>>,
    /// How many expressions it adds to the count.
    pub(crate) expressions: u64,
}

impl Subject {
    /// The same subject, to compile only as it is, and not also with constants in the place of its operands.
    pub fn in_one_form(self) -> Subject {
        Subject { keeps_its_operands: true, ..self }
    }
}

impl From<Case> for Subject {
    fn from(case: Case) -> Subject {
        Subject {
            case,
            origin: None,
            clauses: Vec::new(),
            is_as_written: false,
            keeps_its_operands: false,
            saved: None,
            expressions: 1,
        }
    }
}

/// A program that breaks a rule, and so has no right value.
#[derive(Clone, Debug)]
pub struct InvalidCase {
    pub(crate) rule: String,
    pub(crate) clause: String,
    pub(crate) form: &'static str,
    pub(crate) source: String,
    pub(crate) is_free_form: bool,
    pub(crate) origin: Option<String>,
}

impl InvalidCase {
    /// A fixed-form program. `is_folded` says that the compiler meets the fault among constants.
    pub fn new(rule: &str, clause: &str, is_folded: bool, source: String) -> InvalidCase {
        let form = if is_folded { Form::Folded } else { Form::Runtime }.name();
        InvalidCase {
            rule: rule.to_owned(),
            clause: clause.to_owned(),
            form,
            source,
            is_free_form: false,
            origin: None,
        }
    }

    /// The same program, to be compiled in free form.
    pub fn in_free_form(self) -> InvalidCase {
        InvalidCase { is_free_form: true, ..self }
    }
}
