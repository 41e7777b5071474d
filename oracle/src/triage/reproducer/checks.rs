//! The statements with which a reproducer checks a value or a type. None goes beyond the case's dialect.

use fortsmith_engine::{Dialect, Type, Unit, UnitKind, UnitText, Value};

/// Written after an item in one record. It is found in its place only if the item has the size of the right type.
const MARKER: &str = "12345";

/// How a wrong type is told from the right one. FORTRAN 77 has no function that asks for a type.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum TypeCheck {
    /// KIND gives another number, in a dialect that has that function.
    Kind,
    /// A string has another length; or half of one is zero where it should not be, or the other way round.
    Operation,
    /// The item does not read back from an unformatted record into a variable of the right type.
    Record,
    /// Nor into as many characters as that type has bytes. This is for a compiler whose variables are wrong too.
    Bytes,
}

/// The names that the checks use, none of which the case has.
pub(super) struct Scratch {
    pub(super) result: String,
    pub(super) marker: String,
}

pub(super) fn declaration(dialect: Dialect, value: &Value) -> String {
    if value.ty() == Type::Character {
        dialect.string_declaration(Some(value.length()))
    } else {
        dialect.declaration(value.ty())
    }
}

/// A condition that holds when the variable is none of the permitted results.
pub(super) fn is_outside(dialect: Dialect, name: &str, permitted: &[(Value, Value)]) -> String {
    let between = |name: &str, low: &Value, high: &Value| {
        if low == high {
            format!("{name}.EQ.{}", dialect.spell(low))
        } else {
            format!("{name}.GE.{}.AND.{name}.LE.{}", dialect.spell(low), dialect.spell(high))
        }
    };
    let inside = |(low, high): &(Value, Value)| match (low, high) {
        (Value::Complex(low), Value::Complex(high)) if low != high => {
            let part = |function: &str, low, high| {
                between(&format!("{function}({name})"), &Value::Real(low), &Value::Real(high))
            };
            format!("{}.AND.{}", part("REAL", low.re, high.re), part("AIMAG", low.im, high.im))
        }
        _ => between(name, low, high),
    };
    match permitted {
        [(Value::Logical(_, truth), _), ..] => format!("{}{name}", if *truth { ".NOT." } else { "" }),
        [(low, high)] if low == high => format!("{name}.NE.{}", dialect.spell(low)),
        _ => format!(".NOT.({})", permitted.iter().map(inside).collect::<Vec<_>>().join(".OR.")),
    }
}

/// A subroutine that takes a value of the type of `strict` as `R`, prints it, and then executes `tests`.
pub(super) fn routine(name: &str, dialect: Dialect, strict: &Value, tests: &[String]) -> String {
    let statements = [&[format!("{} R", declaration(dialect, strict))], tests].concat();
    dialect.unit_source(Some(&format!("SUBROUTINE {name}(R)")), &statements)
}

/// Makes a function fail if it is called more often than it should be.
pub(super) fn count_calls(unit: &Unit, text: &mut UnitText, calls: u32, failure: &str) {
    if unit.kind != UnitKind::Subroutine {
        text.specifications.push("SAVE NCALLS".to_owned());
        text.definitions.insert(0, "DATA NCALLS /0/".to_owned());
        add_to_count(text, calls, failure);
    }
}

const COMMON_COUNT: &str = "COMMON /CALLS/ NCALLS";

/// Makes a subprogram fail if all of them together are called more often than this.
pub(super) fn count_in_common(text: &mut UnitText, calls: u32, failure: &str) {
    text.specifications.push(COMMON_COUNT.to_owned());
    add_to_count(text, calls, failure);
}

/// What the main program needs for [`count_in_common`].
pub(super) fn start_common_count(main: &mut UnitText) {
    main.specifications.push(COMMON_COUNT.to_owned());
    main.body.insert(0, "NCALLS = 0".to_owned());
}

fn add_to_count(text: &mut UnitText, calls: u32, failure: &str) {
    text.body.splice(0..0, ["NCALLS = NCALLS+1".to_owned(), format!("IF (NCALLS.GT.{calls}) {failure}")]);
}

impl TypeCheck {
    /// The type that `scratch.result` needs, if any, and the statements that fail if `item` has the type of
    /// `observed`. `None` if this check cannot tell the two types apart.
    pub(super) fn statements(
        self,
        dialect: Dialect,
        item: &str,
        (strict, observed): (&Value, &Value),
        scratch: &Scratch,
        failure: &str,
    ) -> Option<(Option<String>, Vec<String>)> {
        let fails_if = |condition: String| format!("IF ({condition}) {failure}");
        let Scratch { result, marker } = scratch;
        let holder = match self {
            TypeCheck::Kind => {
                return Some((None, vec![fails_if(by_kind(dialect, item, strict.ty(), observed.ty())?)]));
            }
            TypeCheck::Operation => return Some((None, vec![fails_if(by_operation(item, strict, observed)?)])),
            _ if strict.text().is_some() => return None,
            TypeCheck::Record => declaration(dialect, strict),
            TypeCheck::Bytes => format!("CHARACTER*{}", strict.ty().bytes()),
        };
        let is_same_size = strict.ty().bytes() == observed.ty().bytes();
        let test = match self {
            _ if !is_same_size => format!("{marker}.NE.{MARKER}"),
            TypeCheck::Record => is_outside(dialect, result, &[(strict.clone(), strict.clone())]),
            _ => return None,
        };
        // The zeros keep the READ inside the record when the item is too short.
        let statements = vec![
            "OPEN (9,STATUS='SCRATCH',FORM='UNFORMATTED')".to_owned(),
            format!("WRITE (9) {item}, {MARKER}, 0D0, 0D0, 0D0"),
            "REWIND 9".to_owned(),
            format!("READ (9) {result}, {marker}"),
            fails_if(test),
        ];
        Some((Some(holder), statements))
    }
}

fn by_kind(dialect: Dialect, item: &str, right: Type, wrong: Type) -> Option<String> {
    let differs_in_kind = right != wrong && right.keyword() == wrong.keyword();
    (dialect.holds_fortran_2018() && differs_in_kind).then(|| format!("KIND({item}).NE.{}", dialect.kind_of(right)))
}

fn by_operation(item: &str, strict: &Value, observed: &Value) -> Option<String> {
    // The difference is there so that the value does not matter. A product with zero would invite folding.
    let half = format!("(({item})-({item})+1)/2");
    match (strict, observed) {
        (Value::Character(text), Value::Character(_)) => Some(format!("LEN({item}).NE.{}", text.len())),
        (Value::Integer(..), Value::Real(_) | Value::Complex(_)) => Some(format!("{half}.NE.0")),
        (Value::Real(_) | Value::Complex(_), Value::Integer(..)) => Some(format!("{half}.EQ.0")),
        _ => None,
    }
}
