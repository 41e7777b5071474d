//! The statements that check one item: its rank, kind and length, then its shape, and only then its values.
//!
//! The order matters. Arrays of different shapes must never be compared, or the reproducer would itself be invalid.

use super::super::checks::is_outside;
use super::super::item::{self, Item, listed};
use super::declarations::constant;
use crate::compiler::Compiler;
use crate::judge::{Fault, Reference};
use crate::record::Kind;
use fortsmith_engine::{Dialect, Type, Value};

/// The most elements that are checked one by one, where no one comparison serves for them all.
const MOST_SINGLE_CHECKS: usize = 4;

/// What is wrong with an item.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Aspect {
    Rank,
    Shape,
    Kind,
    Length,
    Values,
    /// Nothing is known to be: the program was refused, or crashed.
    Unknown,
}

/// What the checks are given in an item's place.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Subject {
    /// The item itself, which may be any expression.
    Expression,
    /// The item itself, a name with any bounds.
    Name,
    /// A variable or a dummy argument with the item's shape and length, and with lower bounds of 1.
    Holder,
    /// The same, but declared with the right length.
    FixedHolder,
}

/// An item, and all that is needed to check it.
pub(super) struct Check<'c> {
    pub(super) item: Item<'c>,
    pub(super) aspect: Aspect,
    dialect: Dialect,
    /// For each element. There are no ranges where they cannot be written as constants.
    permitted: Vec<Vec<(Value, Value)>>,
    wrong_element: Option<usize>,
    /// The item is a variable whose length is declared, so that there is no point in asking for it.
    has_declared_length: bool,
    failure: String,
}

impl<'c> Check<'c> {
    pub(super) fn new(compiler: &Compiler, reference: &Reference<'c>, item: Item<'c>, fault: &Fault) -> Check<'c> {
        let right = &item.right;
        let aspect = match (fault.kind, item::observed(fault)) {
            (Kind::WrongShape, _) if item.is_read_back(reference.case) => Aspect::Shape,
            (Kind::WrongShape, Some(observed)) if observed.rank() == right.rank() => Aspect::Shape,
            (Kind::WrongShape, _) => Aspect::Rank,
            (Kind::WrongType, Some(observed)) if observed.ty() == right.ty() => Aspect::Length,
            (Kind::WrongType, _) => Aspect::Kind,
            (_, Some(_)) => Aspect::Values,
            (_, None) => Aspect::Unknown,
        };
        let permitted = |offset| {
            // A comparison ignores the sign of a zero, which would only puzzle the reader.
            let unsigned = |end: Value| if end.is_zero() { Value::whole(end.ty(), 0) } else { end };
            let ends = item.permitted(reference, compiler, offset).into_iter();
            let ranges: Vec<(Value, Value)> = ends.map(|(low, high)| (unsigned(low), unsigned(high))).collect();
            let is_finite = |value: &Value| value.parts().all(|part| part.is_finite());
            if ranges.iter().all(|(low, high)| is_finite(low) && is_finite(high)) { ranges } else { Vec::new() }
        };
        let symbol = item.expression.symbol().and_then(|id| reference.case.program.main.symbols.get(id.0));
        Check {
            aspect,
            dialect: reference.case.program.dialect,
            permitted: (0..right.elements().len()).map(permitted).collect(),
            wrong_element: item.wrong_element(fault),
            has_declared_length: aspect != Aspect::Length && symbol.is_some_and(|symbol| symbol.length.is_some()),
            failure: compiler.failure_statement().to_owned(),
            item,
        }
    }

    /// Whether each element has one permitted result.
    pub(super) fn is_exact(&self) -> bool {
        self.permitted.iter().all(|ranges| matches!(&ranges[..], [(low, high)] if low == high))
    }

    /// Checks the text `subject`. What is at fault is printed just before its check.
    pub(super) fn statements(&self, subject: &str, form: Subject) -> Vec<String> {
        let right = &self.item.right;
        let (mut statements, is_array) = (Vec::new(), right.rank() > 0);
        let mut check = |aspect: Aspect, shown: String, condition: String| {
            statements.extend((aspect == self.aspect).then(|| format!("PRINT *, {shown}")));
            statements.push(self.fails_if(&condition));
        };
        let mut inquire = |aspect: Aspect, function: &str, answer: String| {
            check(aspect, format!("{function}({subject})"), format!("{function}({subject}) /= {answer}"));
        };
        match self.aspect {
            Aspect::Rank => inquire(Aspect::Rank, "RANK", right.rank().to_string()),
            Aspect::Kind => inquire(Aspect::Kind, "KIND", self.dialect.kind_of(right.ty())),
            Aspect::Shape | Aspect::Length | Aspect::Values | Aspect::Unknown => {}
        }
        let is_fixed = form == Subject::FixedHolder || (form == Subject::Name && self.has_declared_length);
        if right.ty() == Type::Character && !is_fixed {
            inquire(Aspect::Length, "LEN", right.length().to_string());
        }
        // The compiler that has the rank wrong must take these statements too. A constructor has rank 1 in any case.
        let is_flattened = right.rank() > 1 || (is_array && self.aspect == Aspect::Rank);
        let flat = if is_flattened { format!("[{subject}]") } else { subject.to_owned() };
        let shape = format!("SHAPE({subject})");
        match self.aspect {
            _ if !is_array => {}
            Aspect::Rank => check(Aspect::Shape, shape, format!("SIZE({flat}) /= {}", right.elements().len())),
            _ => check(Aspect::Shape, shape.clone(), format!("ANY({shape} /= [{}])", listed(right.shape()))),
        }
        if self.aspect == Aspect::Rank && !is_array {
            return statements;
        }
        statements.extend(self.values(subject, is_flattened, form));
        statements
    }

    /// Checks the values of a subject that is known to have the right number of them.
    pub(super) fn values(&self, subject: &str, is_flattened: bool, form: Subject) -> Vec<String> {
        // A relation or a sign at the start of an expression must not meet the operator of the check.
        let operand = match subject {
            _ if is_flattened => format!("[{subject}]"),
            _ if is_primary(subject) => subject.to_owned(),
            _ => format!("({subject})"),
        };
        let conditions = match self.together(&operand) {
            Some(condition) => vec![condition],
            None if form != Subject::Expression || self.item.right.rank() == 0 => self.singly(&operand, subject, form),
            None => Vec::new(),
        };
        let shown = (self.aspect == Aspect::Values).then(|| format!("PRINT *, {subject}"));
        shown.into_iter().chain(conditions.iter().map(|condition| self.fails_if(condition))).collect()
    }

    /// Checks a dummy argument of assumed rank. Its values can be reached only within SELECT RANK.
    pub(super) fn of_assumed_rank(&self, name: &str) -> Vec<String> {
        let right = &self.item.right;
        let shape = (right.rank() > 0).then(|| format!("ANY(SHAPE({name}) /= [{}])", listed(right.shape())));
        let conditions = [format!("RANK({name}) /= {}", right.rank())].into_iter().chain(shape);
        let mut statements = vec![format!("PRINT *, RANK({name})")];
        statements.extend(conditions.map(|condition| self.fails_if(&condition)));
        let values = self.values(name, right.rank() > 1, Subject::Holder);
        if !values.is_empty() {
            statements.push(format!("SELECT RANK ({name}); RANK ({})", right.rank()));
            statements.extend(values.into_iter().chain(["END SELECT".to_owned()]));
        }
        statements
    }

    pub(super) fn fails_if(&self, condition: &str) -> String {
        format!("IF ({condition}) {}", self.failure)
    }

    /// One condition that holds if any element is wrong, if each has just one range.
    fn together(&self, flat: &str) -> Option<String> {
        let only = |ranges: &Vec<(Value, Value)>| if let [range] = &ranges[..] { Some(range.clone()) } else { None };
        let (lows, highs): (Vec<Value>, Vec<Value>) = self.permitted.iter().map(only).collect::<Option<_>>()?;
        let (right, constant) = (&self.item.right, |values: &[Value]| constant(self.dialect, values));
        let over = |function: &str, test: String| match right.rank() {
            0 if function == "ANY" => test,
            0 => format!("({test})"),
            _ => format!("{function}({test})"),
        };
        let between = |subject: &str, lows: &[Value], highs: &[Value]| {
            format!("{subject} >= {} .AND. {subject} <= {}", constant(lows), constant(highs))
        };
        let part = |function: &str, index: usize| {
            let of = |ends: &[Value]| -> Vec<Value> {
                ends.iter().filter_map(|end| end.parts().nth(index)).map(Value::Real).collect()
            };
            between(&format!("{function}({flat})"), &of(&lows), &of(&highs))
        };
        // A range is tested by negation, so that a NaN fails too.
        Some(match lows.first()? {
            Value::Logical(..) => over("ANY", format!("{flat} .NEQV. {}", constant(&lows))),
            _ if lows == highs => over("ANY", format!("{flat} /= {}", constant(&lows))),
            Value::Complex(_) => {
                format!(".NOT. {}", over("ALL", format!("{} .AND. {}", part("REAL", 0), part("AIMAG", 1))))
            }
            _ => format!(".NOT. {}", over("ALL", between(flat, &lows, &highs))),
        })
    }

    /// A condition for each of a few elements, the wrong one first.
    fn singly(&self, scalar: &str, array: &str, form: Subject) -> Vec<String> {
        let shape = self.item.right.shape();
        let others = (0..self.permitted.len()).filter(|&offset| Some(offset) != self.wrong_element);
        let offsets = self.wrong_element.into_iter().chain(others).filter(|&offset| !self.permitted[offset].is_empty());
        let condition = |offset: usize| {
            let from_bound = |(dimension, subscript): (usize, usize)| match subscript {
                _ if form != Subject::Name => subscript.to_string(),
                1 => format!("LBOUND({array},{})", dimension + 1),
                _ => format!("LBOUND({array},{})+{}", dimension + 1, subscript - 1),
            };
            let subscripts: Vec<String> =
                item::subscripts(shape, offset).into_iter().enumerate().map(from_bound).collect();
            let element =
                if shape.is_empty() { scalar.to_owned() } else { format!("{array}({})", subscripts.join(",")) };
            is_outside(self.dialect, &element, &self.permitted[offset])
        };
        offsets.take(MOST_SINGLE_CHECKS).map(condition).collect()
    }
}

/// Whether the text is one reference or one constructor, with no operator outside its brackets.
fn is_primary(text: &str) -> bool {
    let mut depth = 0;
    !text.contains('\'')
        && text.chars().all(|character| {
            depth += i32::from("([".contains(character)) - i32::from(")]".contains(character));
            depth > 0 || character.is_alphanumeric() || ")]_%".contains(character)
        })
}
