//! The rules of 6.6 on what a function reference may define.
//!
//! Each statement logs the storage that it and its function references touch, and is checked at its end.

use super::machine::{Machine, Semantics};
use super::memory::{Cell, HEAP};
use super::slot::overlap;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::tree::Expr;
use std::ops::Range;

/// A position in the log.
pub(crate) type Mark = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Access {
    Read,
    Write,
    /// Given as an actual argument.
    Pass,
}

struct Entry {
    access: Access,
    cells: Range<usize>,
    span: Span,
}

pub(super) struct Effects<'p, Datum> {
    /// Without functions there are no side effects, and nothing is logged.
    is_on: bool,
    log: Vec<Entry>,
    /// The part of the log that each function reference wrote.
    calls: Vec<(Range<Mark>, &'p Expr)>,
    /// Parts of the log that a processor need not have executed.
    optional: Vec<Range<Mark>>,
    /// A reference whose function shares storage with another in its statement, so their order may matter.
    pub(super) shares_storage: Option<Span>,
    /// The value of each function reference, kept only while the order is being tested.
    pub(super) values: Option<Vec<(&'p Expr, Datum)>>,
    /// Whether operands are taken from the right, at this level of an expression and at the next.
    pub(super) reversal: [bool; 2],
}

impl<'p, Datum: Clone> Effects<'p, Datum> {
    pub(super) fn new(is_on: bool) -> Self {
        Effects {
            is_on,
            log: Vec::new(),
            calls: Vec::new(),
            optional: Vec::new(),
            shares_storage: None,
            values: None,
            reversal: [false; 2],
        }
    }

    pub(super) fn reset(&mut self) {
        self.forget();
        self.shares_storage = None;
    }

    pub(super) fn forget(&mut self) {
        self.log.clear();
        self.calls.clear();
        self.optional.clear();
    }

    /// Whether the run departs from the written order, to see if that matters (6.6.2).
    pub(super) fn is_reordered(&self) -> bool {
        self.reversal != [false; 2]
    }

    pub(super) fn mark(&self) -> Mark {
        self.log.len()
    }

    #[inline]
    pub(super) fn record(&mut self, access: Access, cells: &Range<usize>, span: Span) {
        if self.is_on {
            self.log.push(Entry { access, cells: cells.clone(), span });
        }
    }

    /// Condenses the log of a subprogram that has returned, and drops what its caller cannot see.
    pub(super) fn leave(&mut self, start: Mark, is_private: impl Fn(&Range<usize>) -> bool) {
        // What the bounds of its arrays noted would point into the part that is rearranged.
        self.optional.retain(|part| part.start < start);
        self.calls.retain(|call| call.0.start < start);
        let mut own = self.log.split_off(start);
        own.retain(|entry| !is_private(&entry.cells));
        own.sort_by_key(|entry| (entry.access, entry.cells.start, entry.cells.end));
        // A loop over an array would otherwise leave an entry for each element. Each argument stays an entry by itself.
        own.dedup_by(|next, kept| {
            let touches =
                next.cells == kept.cells || (next.access != Access::Pass && next.cells.start <= kept.cells.end);
            let is_merged = next.access == kept.access && touches;
            if is_merged {
                kept.cells.end = kept.cells.end.max(next.cells.end);
            }
            is_merged
        });
        self.log.append(&mut own);
    }

    /// Whether any of these cells has been defined since `start`.
    pub(super) fn has_written(&self, start: Mark, cells: &Range<usize>) -> bool {
        self.log.iter().skip(start).any(|entry| entry.access == Access::Write && overlap(&entry.cells, cells))
    }

    pub(super) fn note_call(&mut self, start: Mark, reference: &'p Expr) {
        if start < self.mark() {
            self.calls.push((start..self.mark(), reference));
        }
    }

    pub(super) fn note_value(&mut self, reference: &'p Expr, datum: &Datum) {
        if let Some(values) = &mut self.values {
            values.push((reference, datum.clone()));
        }
    }
}

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(crate) fn mark(&self) -> Mark {
        self.effects.mark()
    }

    /// Notes that a statement uses some storage.
    #[inline]
    pub(super) fn touch(&mut self, access: Access, cells: &Range<usize>, span: Span) -> Result<()> {
        self.effects.record(access, cells, span);
        if self.concurrent.is_empty() {
            Ok(())
        } else {
            self.check_independent(access, cells).map_err(|error| error.at(span))
        }
    }

    /// Drops what the log says of temporaries that are about to be taken away.
    pub(super) fn forget_effects_above(&mut self, top: usize) {
        match self.frames.within_function() {
            Some(frame) => self.effects.leave(frame.mark, |cells| (top..HEAP).contains(&cells.start)),
            None => self.effects.forget(),
        }
    }

    /// Between two statements, keeps the log from growing with the length of the run. Only a function's caller will
    /// look at it again, and then only at what it has in common with the rest of its own statement.
    #[inline]
    pub(super) fn trim_effects(&mut self) {
        const SHORT: usize = 1024;
        let Some(frame) = self.frames.within_function() else { return self.effects.forget() };
        if self.effects.mark() > frame.mark + SHORT + 2 * frame.condensed {
            let (transient, top) = (&self.layout.plans[frame.unit].transient, frame.top);
            self.effects.leave(frame.mark, |cells| overlap(cells, transient) || (top..HEAP).contains(&cells.start));
            frame.condensed = self.effects.mark() - frame.mark;
        }
    }

    /// Notes that the value is known without this part, so what its functions define becomes undefined.
    pub(crate) fn need_not_evaluate(&mut self, part: Range<Mark>) {
        if !part.is_empty() {
            self.effects.optional.push(part);
        }
    }

    /// Ends the statement that began at `start`.
    #[inline]
    pub(super) fn check_effects(&mut self, start: Mark) -> Result<()> {
        if self.effects.calls.is_empty() && self.effects.optional.is_empty() {
            return Ok(());
        }
        self.check_conflicts(start)?;
        let Effects { log, calls, optional, .. } = &mut self.effects;
        for part in optional.extract_if(.., |part| part.start >= start) {
            for entry in log.get(part).unwrap_or_default().iter().filter(|entry| entry.access == Access::Write) {
                self.cells[entry.cells.clone()].fill(Cell::MaybeSkipped);
            }
        }
        calls.retain(|call| call.0.start < start);
        Ok(())
    }

    pub(super) fn check_conflicts(&mut self, start: Mark) -> Result<()> {
        let Effects { log, calls, shares_storage, .. } = &mut self.effects;
        let mut work = 0;
        for (own, reference) in calls.iter().filter(|call| call.0.start >= start) {
            for write in log[own.clone()].iter().filter(|entry| entry.access == Access::Write) {
                let argument = log[own.clone()]
                    .iter()
                    .find(|entry| entry.access == Access::Pass && overlap(&entry.cells, &write.cells));
                let defined = argument.map_or(&write.cells, |argument| &argument.cells);
                work += log.len() - start;
                for other in
                    (start..log.len()).filter(|index| !own.contains(index) && overlap(&log[*index].cells, defined))
                {
                    let is_in_other_function =
                        log[other].access != Access::Pass && calls.iter().any(|call| call.0.contains(&other));
                    if argument.is_none() && is_in_other_function {
                        shares_storage.get_or_insert(reference.span());
                        continue;
                    }
                    let function =
                        reference.symbol().map_or("", |id| &self.layout.units[self.frames.unit].symbols[id.0].name);
                    let what = if argument.is_some() {
                        "its argument, which may then not appear"
                    } else {
                        "an entity in common that appears"
                    };
                    let span = if is_in_other_function { reference.span() } else { log[other].span };
                    let (cells, breach) = (
                        defined.clone(),
                        Diagnostic::new(
                            "6.6",
                            format!("the reference to {function} defines {what} elsewhere in the statement"),
                        )
                        .in_2018("F2018 10.1.4")
                        .at(span),
                    );
                    return Err(self.conflict(&cells, breach));
                }
            }
        }
        self.spend(work as u64 / 8)
    }
}
