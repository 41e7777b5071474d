//! The sets of statements that a reducer may try to take out of a user's text, found from its constructs.
//!
//! Taking out lines at random would nearly always part a DO from its END DO.

use crate::dialect::Dialect;
use crate::syntax::{Block, Cursor, Executable, Kind, Line, Masking, Modern};
use std::ops::Range;

/// Byte ranges that go together.
pub(super) type Removal = Vec<Range<usize>>;

/// Something that has begun and not ended.
#[derive(Default)]
struct Open {
    first: Range<usize>,
    /// The label at which it ends, if it is such a DO.
    label: Option<u32>,
    /// The statements and constructs directly within it.
    parts: Vec<Range<usize>>,
}

/// For each block: its halves, its quarters and so on down to each statement. For each construct: its first and last
/// statements together, so that the body stays. The largest come first.
pub(super) fn of(lines: &[Line], dialect: Dialect) -> Vec<Removal> {
    let (mut removals, mut open) = (Vec::new(), vec![Open::default()]);
    for line in lines {
        let (cursor, own) = (Cursor::new(line, dialect), line.span().start as usize..line.span().end as usize);
        let mut opening = cursor.opening();
        if cursor.outline().is_some() || begins(opening.kind, opening.rest.after_closing().is_none()) {
            let label = (opening.kind == Kind::Executable(Executable::Do)).then(|| opening.rest.label().ok()).flatten();
            open.push(Open { first: own, label, parts: Vec::new() });
            continue;
        }
        let is_terminal = |inner: &Open| inner.label.is_some() && inner.label == line.label();
        let mut count = open.iter().rev().take_while(|inner| is_terminal(inner)).count().max(ends(opening.kind).into());
        let mut part = own.clone();
        while count > 0 && open.len() > 1 {
            let inner = open.pop().unwrap_or_default();
            runs(&inner.parts, &mut removals);
            removals.push(vec![inner.first.clone(), own.clone()]);
            (part, count) = (inner.first.start..own.end, count - 1);
        }
        open.last_mut().into_iter().for_each(|outer| outer.parts.push(part.clone()));
    }
    open.iter().for_each(|outer| runs(&outer.parts, &mut removals));
    // Among those of one size the later go first, since a statement can go only after those that use it.
    removals.sort_by_key(|removal: &Removal| {
        std::cmp::Reverse((removal.iter().map(Range::len).sum::<usize>().ilog2(), removal[0].start))
    });
    removals
}

fn runs(parts: &[Range<usize>], removals: &mut Vec<Removal>) {
    let lengths = std::iter::successors(Some(parts.len()), |&length| (length > 1).then(|| length.div_ceil(2)));
    for run in lengths.filter(|&length| length > 0).flat_map(|length| parts.chunks(length)) {
        removals.push(std::iter::once(run[0].start..run[run.len() - 1].end).collect());
    }
}

fn begins(kind: Kind, has_no_statement: bool) -> bool {
    matches!(kind, Kind::Opens(Block::Interface) | Kind::Executable(Executable::Do | Executable::BlockIf))
        || matches!(kind, Kind::Executable(Executable::Modern(Modern::Select | Modern::Block | Modern::Associate)))
        || (has_no_statement && matches!(kind, Kind::Masking(Masking::Where | Masking::Forall)))
}

fn ends(kind: Kind) -> bool {
    matches!(kind, Kind::End | Kind::Closes(_) | Kind::Executable(Executable::EndDo | Executable::EndIf))
        || matches!(
            kind,
            Kind::Executable(Executable::Modern(Modern::EndSelect | Modern::EndBlock | Modern::EndAssociate))
        )
        || matches!(kind, Kind::Masking(Masking::EndWhere | Masking::EndForall))
}
