//! EQUIVALENCE statements (8.2). Their lists are kept until the end of the unit, when every dimension is known.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::limits;
use crate::syntax::{Cursor, Node, Syntax};
use crate::tree::{Equivalence, Role, SymbolId};
use crate::types::Type;
use std::collections::BTreeMap;

/// For each variable, those that a list joins it to, and how many bytes after it each of them starts.
type Links = BTreeMap<SymbolId, Vec<(SymbolId, i64, Span)>>;

impl Names {
    /// Reads what follows EQUIVALENCE.
    pub(super) fn equivalence_statement(&mut self, cursor: &mut Cursor<'_>) -> Result<()> {
        let lists = cursor.list(|cursor| {
            let span = cursor.here();
            cursor.expect("(", "8.2.1")?;
            let list = cursor.closed_list("8.2.1", Cursor::primary)?;
            if list.len() < 2 {
                Err(Diagnostic::new("8.2.1", "a list of EQUIVALENCE joins at least two entities").at(span))
            } else {
                Ok(list)
            }
        })?;
        // To stand in such a list makes a name the unit's own, though its host has one like it (F2018 19.5.1.4).
        for node in lists.iter().flatten() {
            if let Syntax::Name(name) | Syntax::Reference(name) = &node.syntax
                && !self.association.used.contains_key(name)
            {
                self.attributes_of(name, node.span).is_in_equivalence = true;
            }
        }
        self.equivalences.extend(lists);
        Ok(())
    }

    /// At the end of the unit, gives it its sets of variables that share storage.
    pub(super) fn place_equivalences(&mut self) -> Result<()> {
        let mut links = Links::new();
        for list in std::mem::take(&mut self.equivalences) {
            let places = list.iter().map(|node| self.place_of(node)).collect::<Result<Vec<(SymbolId, i64)>>>()?;
            for (&(other, own), node) in places.iter().zip(&list).skip(1) {
                let (first, offset) = places[0];
                self.check_may_share(first, other, node.span)?;
                links.entry(first).or_default().push((other, offset - own, node.span));
                links.entry(other).or_default().push((first, own - offset, node.span));
            }
        }
        while let Some((&first, own)) = links.first_key_value() {
            let span = own[0].2;
            let set = joined_to(first, &mut links)?;
            self.check_against_common(&set).map_err(|error| error.at(span))?;
            let bytes = set.iter().map(|&(id, start)| start.saturating_add(self.unit.symbols[id.0].bytes())).max();
            self.size.add_bytes(bytes.unwrap_or(0)).map_err(|error| error.at(span))?;
            self.unit.equivalences.push(set);
        }
        Ok(())
    }

    /// The variable that an entity is part of, and the byte of that at which it starts.
    fn place_of(&mut self, node: &Node) -> Result<(SymbolId, i64)> {
        let breach = |message: &str| Diagnostic::new("8.2.1", message).at(node.span);
        let (name, subscripts) = match (&node.syntax, node.operands.as_slice()) {
            (Syntax::Name(name) | Syntax::Reference(name), subscripts) => (name, subscripts),
            (Syntax::Substring { first, .. }, [parent, bounds @ ..]) => {
                let (id, start) = limits::recurse(|| self.place_of(parent))?;
                let first = if *first { self.integer_constant(&bounds[0], "8.2.1")? } else { 1 };
                let symbol = &self.unit.symbols[id.0];
                let fits = symbol.ty == Type::Character && (1..=symbol.length.unwrap_or(0) as i64).contains(&first);
                return if fits {
                    Ok((id, start + first - 1))
                } else {
                    Err(breach("the substring does not lie within a string"))
                };
            }
            _ => return Err(breach("EQUIVALENCE joins variables, arrays, array elements and substrings")),
        };
        let id = self.variable(name, node.span)?;
        let subscripts =
            subscripts.iter().map(|own| self.integer_constant(own, "8.2.1")).collect::<Result<Vec<i64>>>()?;
        let (symbol, attributes) = (&self.unit.symbols[id.0], &self.attributes[name]);
        let is_own = matches!(symbol.role, Role::Variable { .. }) && !attributes.is_dummy && !attributes.is_result;
        let bounds = symbol.fixed_bounds().filter(|_| is_own && !attributes.is_associated && !symbol.is_automatic());
        let bounds = bounds.ok_or_else(|| breach("EQUIVALENCE joins only a unit's own variables of constant size"))?;
        if symbol.cells() > limits::STORAGE_CELLS {
            return Err(super::names::too_much_storage().at(node.span));
        }
        let is_within = |(subscript, bounds): (&i64, &(i64, i64))| (bounds.0..=bounds.1).contains(subscript);
        if !subscripts.is_empty()
            && (subscripts.len() != bounds.len() || !subscripts.iter().zip(&bounds).all(is_within))
        {
            return Err(self.dialect.outgrown_by_vendor(
                "this subscript in EQUIVALENCE",
                breach("the subscript does not name an element of the array"),
            ));
        }
        let step = |offset: i64, (subscript, &(lower, upper)): (&i64, &(i64, i64))| {
            offset * (upper - lower + 1) + (subscript - lower)
        };
        let element = subscripts.iter().zip(&bounds).rev().fold(0, step);
        Ok((id, element * (symbol.length.unwrap_or(1) * symbol.ty.bytes()) as i64))
    }

    fn check_may_share(&mut self, first: SymbolId, other: SymbolId, span: Span) -> Result<()> {
        let [first, other] = [first, other].map(|id| self.unit.symbols[id.0].ty);
        if (first == Type::Character) != (other == Type::Character) {
            self.tolerate("8.2.3", "a string may share storage only with other strings", span)?;
        }
        Ok(())
    }

    /// A set may lengthen one common block at its end, and may do nothing else to any (8.3.5).
    fn check_against_common(&self, set: &Equivalence) -> Result<()> {
        let mut anchors = Vec::new();
        for (block, members) in &self.unit.commons {
            let mut start = 0;
            for member in members {
                let own = set.iter().find(|own| own.0 == *member);
                anchors.extend(own.map(|own| (block, start as i64 - own.1 as i64)));
                start += self.unit.symbols[member.0].bytes().min(16 * limits::STORAGE_CELLS);
            }
        }
        if anchors.iter().any(|anchor| *anchor != anchors[0] || anchor.1 < 0) {
            let message = "EQUIVALENCE may not join two places in common, nor add storage before the start of a block";
            return Err(Diagnostic::new("8.3.5", message));
        }
        Ok(())
    }
}

/// Takes from the links all the variables that share storage with one, directly or not.
fn joined_to(first: SymbolId, links: &mut Links) -> Result<Equivalence> {
    let (mut starts, mut pending) = (BTreeMap::from([(first, 0_i64)]), vec![first]);
    while let Some(id) = pending.pop() {
        for (other, distance, span) in links.remove(&id).unwrap_or_default() {
            let start = starts[&id] + distance;
            match starts.insert(other, start) {
                None => pending.push(other),
                Some(known) if known == start => {}
                Some(_) => return Err(Diagnostic::new("8.2.5", "EQUIVALENCE puts one variable in two places").at(span)),
            }
        }
    }
    let least = starts.values().copied().min().unwrap_or(0);
    Ok(starts.into_iter().map(|(id, start)| (id, start.abs_diff(least) as usize)).collect())
}
