//! Type declaration statements with attributes and initial values, as few as a reader would write.

use super::super::item::listed;
use fortsmith_engine::{Array, Dialect, Type, Value};

/// Statements are not joined beyond this length, so that joining never brings on a continuation line.
const LONGEST_JOINED: usize = 90;

/// The declarations of one scoping unit.
pub(super) struct Declarations {
    dialect: Dialect,
    /// The words before `::`, the entities, and any DATA statement, which stays on the line of its array.
    statements: Vec<(String, String, Option<String>)>,
}

impl Declarations {
    pub(super) fn new(dialect: Dialect) -> Declarations {
        Declarations { dialect, statements: Vec::new() }
    }

    /// An entity with its dimensions and any definition. `words` are its type and attributes.
    pub(super) fn add(&mut self, words: String, entity: String) {
        // The definition of a constant may use any name before it, so it never moves up.
        let first = if words.contains("PARAMETER") { self.statements.len().saturating_sub(1) } else { 0 };
        let has_room = |statement: &&mut (String, String, Option<String>)| {
            statement.0 == words
                && statement.2.is_none()
                && words.len() + statement.1.len() + entity.len() <= LONGEST_JOINED
        };
        match self.statements[first..].iter_mut().find(has_room) {
            Some(statement) => statement.1.extend([", ", &entity]),
            None => self.statements.push((words, entity, None)),
        }
    }

    /// A variable with an initial value. Above rank 1 it comes from DATA, since RESHAPE may be what is at fault.
    pub(super) fn add_initialised(&mut self, words: String, name: &str, dimensions: &str, value: &Array) {
        let (entity, elements) = (format!("{name}{dimensions}"), plain(self.dialect, value.elements()));
        let initial = constant(self.dialect, value.elements());
        if value.elements().is_empty() {
            self.add(words, entity);
        } else if value.rank() <= 1 || !initial.starts_with('[') {
            self.add(words, format!("{entity} = {initial}"));
        } else if elements.iter().all(|element| self.dialect.has_constant(element)) {
            self.statements.push((words, entity, Some(format!("DATA {name} /{}/", &initial[1..initial.len() - 1]))));
        } else {
            self.add(words, format!("{entity} = RESHAPE({initial},[{}])", listed(value.shape())));
        }
    }

    pub(super) fn statements(&self) -> Vec<String> {
        let statement = |(words, entities, data): &(String, String, Option<String>)| match data {
            Some(data) if words.len() + entities.len() + data.len() <= LONGEST_JOINED => {
                vec![format!("{words} :: {entities}; {data}")]
            }
            _ => [format!("{words} :: {entities}")].into_iter().chain(data.clone()).collect(),
        };
        self.statements.iter().flat_map(statement).collect()
    }
}

/// The statement that gives a variable this value. An array with no elements needs none.
pub(super) fn assignment(dialect: Dialect, name: &str, value: &Array) -> Option<String> {
    value.elements().first()?;
    Some(match constant(dialect, value.elements()) {
        vector if value.rank() > 1 && vector.starts_with('[') => {
            format!("{name} = RESHAPE({vector},[{}])", listed(value.shape()))
        }
        plain => format!("{name} = {plain}"),
    })
}

/// The words for a type: `INTEGER(INT8)`, or `CHARACTER(3)`. `length` matters only for a string.
pub(super) fn type_words(dialect: Dialect, ty: Type, length: &str) -> String {
    match dialect.declaration(ty) {
        _ if ty == Type::Character => format!("CHARACTER({length})"),
        // A size after a star is no standard's.
        sized if sized.contains('*') => format!("{}({})", ty.keyword(), dialect.kind_of(ty)),
        words => words,
    }
}

/// What follows an array's name, with these texts for its dimensions; nothing for a scalar.
pub(super) fn dimensions(each: impl Iterator<Item = impl AsRef<str>>) -> String {
    let each: Vec<String> = each.map(|dimension| dimension.as_ref().to_owned()).collect();
    if each.is_empty() { String::new() } else { format!("({})", each.join(",")) }
}

/// `(:,:)`.
pub(super) fn deferred(rank: usize) -> String {
    dimensions(std::iter::repeat_n(":", rank))
}

/// A constant to assign to these elements, or to compare them with: a scalar if all are the same, else a constructor.
pub(super) fn constant(dialect: Dialect, elements: &[Value]) -> String {
    let spelled: Vec<String> = plain(dialect, elements).iter().map(|element| dialect.spell(element)).collect();
    match spelled.first() {
        Some(first) if spelled.iter().all(|other| other == first) => first.clone(),
        _ => format!("[{}]", spelled.join(",")),
    }
}

/// Integers and truth values in the default kind, if all fit. They are as exact so, and need no suffix.
fn plain(dialect: Dialect, elements: &[Value]) -> Vec<Value> {
    let one = |element: &Value| match element {
        Value::Integer(..) => element.convert(dialect.integer()).ok().filter(|plain| dialect.has_constant(plain)),
        Value::Logical(..) => element.convert(dialect.logical()).ok(),
        Value::Real(_) | Value::Complex(_) | Value::Character(_) => None,
    };
    elements.iter().map(one).collect::<Option<_>>().unwrap_or_else(|| elements.to_vec())
}
