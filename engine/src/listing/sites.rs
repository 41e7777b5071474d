//! Finds in a user's text the statements that a listing may replace: output statements and assignments.

use super::layout::Layout;
use crate::diagnostic::Span;
use crate::syntax::{Block, Cursor, Executable, Kind, Line};
use crate::tree::{Expr, Loop, Program, ResultId, Statement, Unit};
use crate::types::Type;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

#[derive(Clone, Debug, Default)]
pub(super) struct Sites {
    /// In the order of the text.
    pub(super) statements: Vec<Site>,
    pub(super) has_stop_code: bool,
}

/// One statement.
#[derive(Clone, Debug)]
pub(super) struct Site {
    /// From its keyword to its last character.
    pub(super) place: Range<usize>,
    pub(super) is_output: bool,
    /// It is the statement of a logical IF.
    pub(super) is_guarded: bool,
    /// Where a statement can be put that must be its unit's first but for the heading.
    pub(super) top: usize,
    /// The labels in the DO statements whose loops it ends, and a label that the file does not use.
    pub(super) loops: Vec<Range<usize>>,
    pub(super) spare_label: u32,
    pub(super) pieces: Vec<Piece>,
}

/// One of the statements that a site becomes.
#[derive(Clone, Debug)]
pub(super) enum Piece {
    Item(Item),
    /// The assignment itself.
    Own(Range<usize>),
    /// The start of an implied DO list, with the place of its variable and its limits.
    Do(Range<usize>),
    EndDo,
}

#[derive(Clone, Debug)]
pub(super) struct Item {
    /// `None` for the target of an assignment.
    pub(super) id: Option<ResultId>,
    pub(super) ty: Type,
    pub(super) start: usize,
    pub(super) text: ItemText,
}

#[derive(Clone, Debug)]
pub(super) enum ItemText {
    /// The user's own, at this place.
    Own(Range<usize>),
    /// One element of an array that is printed by its name.
    Element(String),
}

/// A unit, or an interface body, whose END has not been met.
#[derive(Default)]
struct Open {
    top: usize,
    /// Its CONTAINS has been met, or an interface block of it is open.
    awaits_heading: bool,
    /// The place of the label in each of its DO statements that has not ended.
    loops: BTreeMap<u32, Vec<Range<usize>>>,
}

impl Site {
    pub(super) fn items(&self) -> impl Iterator<Item = &Item> {
        self.pieces.iter().filter_map(|piece| if let Piece::Item(item) = piece { Some(item) } else { None })
    }
}

impl Sites {
    pub(super) fn of(lines: &[Line], program: &Program, layout: &Layout) -> Sites {
        // The program holds its units in another order than the text, so each piece is found by its place.
        let mut pieces: Vec<(u32, Piece)> =
            program.units().enumerate().flat_map(|(index, unit)| pieces(program, index, unit)).collect();
        pieces.sort_by_key(|(start, _)| *start);
        let mut pieces = pieces.into_iter().peekable();
        let taken: BTreeSet<u32> = lines.iter().filter_map(Line::label).collect();
        let mut spare = (1..100_000).rev().filter(|label| !taken.contains(label));
        let (mut sites, mut open, mut start) = (Sites::default(), Vec::<Open>::new(), 0);
        for line in lines {
            let cursor = Cursor::new(line, program.dialect);
            if open.last().is_none_or(|unit| unit.awaits_heading) && cursor.outline().is_some() {
                open.push(Open { top: layout.after(line), ..Open::default() });
                continue;
            }
            // Only the main program can do without a heading.
            if open.is_empty() {
                open.push(Open { top: start, ..Open::default() });
            }
            let (unit, mut opening) = (open.last_mut().expect("a unit is open"), cursor.opening());
            let guarded =
                opening.rest.after_closing().filter(|_| opening.kind == Kind::Executable(Executable::LogicalIf));
            let action = guarded.clone().unwrap_or(cursor);
            let place = action.here().start as usize..line.span().end as usize;
            let mut own: Vec<Piece> = std::iter::from_fn(|| pieces.next_if(|(start, _)| *start <= line.span().end))
                .map(|own| own.1)
                .collect();
            let loops = line.label().and_then(|label| unit.loops.remove(&label)).unwrap_or_default();
            let (is_guarded, top) = (guarded.is_some(), unit.top);
            match action.opening().kind {
                Kind::Executable(Executable::Do) => {
                    let first = opening.rest.position();
                    if let Ok(label) = opening.rest.label() {
                        unit.loops.entry(label).or_default().push(range(opening.rest.span_from(first)));
                    }
                }
                Kind::Executable(Executable::Stop) => sites.has_stop_code |= !action.opening().rest.at_end(),
                Kind::Contains | Kind::Opens(Block::Interface) => unit.awaits_heading = true,
                Kind::Closes(Block::Interface) => unit.awaits_heading = false,
                Kind::End => (start, _) = (layout.after(line), open.pop()),
                kind @ (Kind::Executable(Executable::Print) | Kind::Assignment)
                    if kind != Kind::Assignment || !own.is_empty() =>
                {
                    let is_output = kind != Kind::Assignment;
                    own.splice(0..0, (!is_output).then(|| Piece::Own(place.clone())));
                    let spare_label = if loops.is_empty() { 0 } else { spare.next().unwrap_or_default() };
                    sites.statements.push(Site { place, is_output, is_guarded, top, loops, spare_label, pieces: own });
                }
                _ => {}
            }
        }
        sites
    }
}

fn range(span: Span) -> Range<usize> {
    span.start as usize..span.end as usize
}

/// The items that a unit prints, the ends of its loops, and the targets that can be traced; each with its offset.
fn pieces(program: &Program, index: usize, unit: &Unit) -> Vec<(u32, Piece)> {
    let item = |id: Option<ResultId>, expression: &Expr| {
        let span = expression.span();
        // The subscripts that were made up for the elements of a whole array have no place in the source.
        let is_made_up = expression.operands().first().is_some_and(|first| first.span() == Span::default());
        let text = if is_made_up {
            ItemText::Element(unit.scope(program.dialect).spell(expression))
        } else {
            ItemText::Own(range(span))
        };
        (span.start, Piece::Item(Item { id, ty: expression.ty(), start: span.start as usize, text }))
    };
    let mut pieces = Vec::new();
    for (id, statement) in unit.statements() {
        let printed = statement.parts().printed.unwrap_or_default().iter().enumerate();
        pieces
            .extend(printed.map(|(position, own)| {
                item(Some(ResultId { unit: index as u32, ..ResultId::new(id, position) }), own)
            }));
        if let (Statement::Do(..), [control]) = (statement, statement.parts().controls)
            && let Some(Loop { index, limits: [.., last], .. }) = Loop::of(control)
            && control.span().start < index.span().start
        {
            pieces.extend([
                (control.span().start, Piece::Do(range(index.span().to(last.span())))),
                (control.span().end - 1, Piece::EndDo),
            ]);
        }
    }
    let mut pending: Vec<&Statement> = if unit.prefixes.is_pure { Vec::new() } else { unit.body.iter().collect() };
    while let Some(statement) = pending.pop() {
        match statement {
            Statement::Assign(target, _)
                if target.ty().precision().is_some()
                    && target.span() != Span::default()
                    && !unit.calls_external(target) =>
            {
                pieces.push(item(None, target));
            }
            Statement::Where(..) | Statement::Forall(..) => {}
            Statement::Do(repetition, _) if repetition.is_concurrent => {}
            _ => pending.extend(statement.parts().inner),
        }
    }
    pieces
}
