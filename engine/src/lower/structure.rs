//! Finds the program units of a file, and the procedures that each contains, before any statement is read.

use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::Dialect;
use crate::limits;
use crate::syntax::{Block, Cursor, Kind, Line};

/// The lines of one program unit, contained procedure or interface body.
pub(super) struct Lines<'l> {
    /// From its heading up to its CONTAINS or its END, with any interface blocks.
    pub(super) own: &'l [Line],
    pub(super) contained: Vec<Lines<'l>>,
    pub(super) end: Option<&'l Line>,
    /// All of them.
    pub(super) all: &'l [Line],
}

/// The units that follow one another in these lines.
pub(super) fn units(mut lines: &[Line], dialect: Dialect) -> Result<Vec<Lines<'_>>> {
    let mut units = Vec::new();
    while !lines.is_empty() {
        let unit = first_unit(lines, dialect, 0)?;
        lines = &lines[unit.all.len()..];
        units.push(unit);
    }
    Ok(units)
}

/// The unit that starts at the first line. `depth` units lie around it.
pub(super) fn first_unit(lines: &[Line], dialect: Dialect, depth: usize) -> Result<Lines<'_>> {
    if depth == limits::NESTING {
        let message = format!("the procedures are more than {} levels deep", limits::NESTING);
        return Err(Diagnostic::unsupported(message).at(lines[0].span()));
    }
    let kind = |place: usize| lines.get(place).map(|line| Cursor::new(line, dialect).opening().kind);
    let mut next = 0;
    while let Some(own) = kind(next).filter(|own| !matches!(own, Kind::End | Kind::Contains)) {
        next += if own == Kind::Opens(Block::Interface) { interface_length(&lines[next..], dialect) } else { 1 };
    }
    let (own, mut contained) = (&lines[..next], Vec::new());
    if kind(next) == Some(Kind::Contains) {
        next += 1;
        while kind(next).is_some_and(|own| own != Kind::End) {
            let inner = first_unit(&lines[next..], dialect, depth + 1)?;
            next += inner.all.len();
            contained.push(inner);
        }
    }
    Ok(Lines { own, contained, end: lines.get(next), all: &lines[..lines.len().min(next + 1)] })
}

/// How many lines the interface block that starts here has. One with no END INTERFACE takes them all.
pub(super) fn interface_length(lines: &[Line], dialect: Dialect) -> usize {
    let mut open = 0_usize;
    let closes = |line: &Line| {
        match Cursor::new(line, dialect).opening().kind {
            Kind::Opens(Block::Interface) => open += 1,
            Kind::Closes(Block::Interface) => open -= 1,
            _ => {}
        }
        open == 0
    };
    lines.iter().position(closes).map_or(lines.len(), |last| last + 1)
}
