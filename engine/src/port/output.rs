//! The expressions in the list of a PRINT or a WRITE. A unit and a format are no expressions to port.

use super::compare::Context;
use super::statements::items;
use crate::limits;
use crate::syntax::Cursor;

/// Where an expression starts and ends, and what it is used for.
type Part = (usize, usize, Context);

/// `rest` is what follows the keyword. Gives the items and the limits of the implied DO lists, and whether that is all.
pub(super) fn expressions(keyword: &str, rest: Cursor<'_>) -> (Vec<Part>, bool) {
    let is_write = keyword == "WRITE";
    let Some(mut list) = (if is_write { rest.after_closing() } else { Some(rest) }) else { return (Vec::new(), false) };
    if is_write {
        list.eat(",");
    }
    let mut parts = Vec::new();
    let own = items(&list, 0).into_iter().skip(usize::from(!is_write)).filter(|(start, end)| start < end);
    own.for_each(|item| add(&list, item, 0, &mut parts));
    (parts, true)
}

/// `list` stands at or before the item, which is `depth` implied DO lists deep. The variable of one is the unit's own.
fn add(list: &Cursor<'_>, (start, end): (usize, usize), depth: usize, parts: &mut Vec<Part>) {
    let at = |position: usize| {
        let mut cursor = list.clone();
        cursor.skip_to(position);
        cursor
    };
    let mut inner = at(start);
    let is_enclosed = inner.eat("(") && depth < limits::NESTING;
    let mut own = if is_enclosed { items(&inner, 0) } else { Vec::new() };
    own.retain(|item| item.0 < end);
    own.last_mut().into_iter().for_each(|last| last.1 = end - 1);
    let first_limit = |(place, item): (usize, &(usize, usize))| {
        let mut control = at(item.0);
        (place > 0 && control.name().is_ok() && !control.sees("==") && control.eat("="))
            .then(|| (place, control.position()))
    };
    let Some((place, first)) = own.iter().enumerate().find_map(first_limit) else {
        return parts.push((start, end, Context::Argument));
    };
    own[place].0 = first;
    own[..place].iter().for_each(|&item| add(list, item, depth + 1, parts));
    parts.extend(own[place..].iter().map(|&(start, end)| (start, end, Context::Number)));
}
