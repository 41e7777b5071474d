//! Values and expressions as Fortran text. Only the parentheses that a tree holds are written.

use super::expr::{Expr, Op, Scope};
use super::subscript::{Selector, selectors};
use super::symbol::SymbolId;
use super::traits::Association;
use crate::array::Array;
use crate::dialect::{Dialect, Extension};
use crate::intrinsic::Slot;
use crate::limits;
use crate::number::Real;
use crate::types::{Precision, Type};
use crate::value::Value;
use std::borrow::Cow;

/// The text that stands for each symbol.
pub(super) type Names<'a> = &'a dyn Fn(SymbolId) -> Cow<'a, str>;

impl Dialect {
    /// A value as people read it: a constant with no size suffix, and no sign on a zero where that has none (4.1.3).
    pub fn show(self, value: &Value) -> String {
        let real = |real: Real| {
            let shown = if self.holds_fortran_2018() { real } else { real.unsigned_zero() };
            shown.spell(self.exponent_letter(real.precision()).unwrap_or('E'))
        };
        match value {
            Value::Integer(_, number) => number.to_string(),
            Value::Real(number) => real(*number),
            Value::Complex(z) => format!("({},{})", real(z.re), real(z.im)),
            Value::Logical(_, truth) => if *truth { ".TRUE." } else { ".FALSE." }.to_owned(),
            Value::Character(text) => self.string(text),
        }
    }

    /// An array as people read it: its elements in array element order, `[1,2,3]`. One of rank zero has no brackets.
    pub fn show_array(self, array: &Array) -> String {
        let list = array.elements().iter().map(|element| self.show(element)).collect::<Vec<String>>().join(",");
        if array.rank() == 0 { list } else { format!("[{list}]") }
    }

    /// An expression that has exactly this value when it is assigned to a variable of its type.
    pub fn spell(self, value: &Value) -> String {
        let suffix =
            |is_default: bool, ty: Type| if is_default { String::new() } else { format!("_{}", self.kind_of(ty)) };
        let real = |real: Real| match self.exponent_letter(real.precision()) {
            // Q is no exponent letter of the standard's.
            Some(letter) if letter != 'Q' || !self.names_kinds() => real.spell(letter),
            _ if self.has(Extension::KindSuffix) => real.spell('E') + &suffix(false, Type::Real(real.precision())),
            _ => real.spell('E'),
        };
        let ty = value.ty();
        let is_default = ty == self.integer() || ty == self.logical() || !self.has(Extension::KindSuffix);
        match value {
            // The most negative integer has no constant.
            Value::Integer(width, number) if *number < -width.largest() => format!(
                "{}-{}",
                self.spell(&Value::Integer(*width, number + 1)),
                self.spell(&Value::Integer(*width, 1))
            ),
            // With no suffix, only a REAL*16 constant holds every wide integer exactly.
            Value::Integer(_, number) if is_default && value.convert(self.integer()).is_err() => {
                format!("{number}.0Q0")
            }
            Value::Integer(..) | Value::Logical(..) => self.show(value) + &suffix(is_default, ty),
            Value::Real(number) => real(*number),
            Value::Complex(z) => format!("({},{})", real(z.re), real(z.im)),
            Value::Character(text) => self.string(text),
        }
    }

    /// Whether [`Dialect::spell`] gives one optionally signed constant of the value's own type.
    pub fn has_constant(self, value: &Value) -> bool {
        let ty = value.ty();
        let typed = self.has(Extension::KindSuffix)
            || match ty {
                Type::Real(precision) | Type::Complex(precision) => self.exponent_letter(precision).is_some(),
                _ => self.keyword_for(ty).is_some(),
            };
        typed
            && match value {
                Value::Integer(width, number) => *number >= -width.largest(),
                Value::Character(text) => (self.holds_fortran_2018() || !text.is_empty()) && text.iter().all(is_plain),
                _ => value.is_finite(),
            }
    }

    fn exponent_letter(self, precision: Precision) -> Option<char> {
        match Type::Real(precision) {
            ty if ty == self.real() => Some('E'),
            ty if ty == self.double() => Some('D'),
            _ => (precision == Precision::Quad).then_some('Q'),
        }
    }

    /// A constant, joined with CHAR references for characters that cannot stand in a source line.
    fn string(self, text: &[u8]) -> String {
        let piece = |run: &[u8]| match run {
            [byte] if !is_plain(byte) => format!("CHAR({byte})"),
            _ => format!("'{}'", String::from_utf8_lossy(run).replace('\'', "''")),
        };
        match std::str::from_utf8(text) {
            Ok(whole) if !whole.chars().any(char::is_control) => format!("'{}'", whole.replace('\'', "''")),
            _ => text.chunk_by(|a, b| is_plain(a) && is_plain(b)).map(piece).collect::<Vec<_>>().join("//"),
        }
    }
}

fn is_plain(byte: &u8) -> bool {
    (b' '..=b'~').contains(byte)
}

impl<'a> Scope<'a> {
    /// The expression as Fortran.
    pub fn spell(self, expression: &Expr) -> String {
        expression.spelled(self.dialect, &|id| self.name_of(id))
    }

    /// The operation at the root, with these texts for its operands.
    pub(crate) fn spell_with(self, node: &Expr, operands: &[String]) -> String {
        let mut text = String::new();
        node.write_root(
            self.dialect,
            &|id| self.name_of(id),
            &|index, text| text.push_str(&operands[index]),
            &mut text,
        );
        text
    }

    fn name_of(self, id: SymbolId) -> Cow<'a, str> {
        self.symbols.get(id.0).map_or("?", |symbol| &symbol.name).into()
    }
}

impl Expr {
    /// The expression as Fortran, with the given text for each symbol.
    pub fn spelled(&self, dialect: Dialect, names: Names<'_>) -> String {
        let mut text = String::new();
        self.write(dialect, names, &mut text);
        text
    }

    fn write(&self, dialect: Dialect, names: Names<'_>, text: &mut String) {
        let operand =
            |index: usize, text: &mut String| limits::recurse(|| self.operands()[index].write(dialect, names, text));
        self.write_root(dialect, names, &operand, text);
    }

    /// Writes the operation at the root, and leaves each operand, by its index, to `operand`.
    fn write_root(&self, dialect: Dialect, names: Names<'_>, operand: &dyn Fn(usize, &mut String), text: &mut String) {
        let operands = self.operands();
        let with_commas = |indices: std::ops::Range<usize>, text: &mut String| {
            for index in indices.clone() {
                if index > indices.start {
                    text.push(',');
                }
                operand(index, text);
            }
        };
        let list = |head: &str, text: &mut String| {
            text.push_str(head);
            text.push('(');
            let is_given = |operand: &Expr| *operand.op() != Op::Association(Association::Absent);
            with_commas(0..operands.iter().rposition(is_given).map_or(0, |last| last + 1), text);
            text.push(')');
        };
        match self.op() {
            Op::Constant(constant) => match constant.written() {
                Some(written) => text.push_str(written),
                None => text.push_str(&dialect.spell(constant.value())),
            },
            Op::Name(symbol) => text.push_str(&names(*symbol)),
            Op::Element(symbol) | Op::Call(symbol) => list(&names(*symbol), text),
            Op::Intrinsic(intrinsic) => {
                text.push_str(intrinsic.name());
                for (place, (keyword, slot)) in intrinsic.written(operands.len()).into_iter().enumerate() {
                    text.push(if place == 0 { '(' } else { ',' });
                    text.extend(keyword.map(|keyword| keyword + "="));
                    match slot {
                        Slot::Operand(index) => operand(index, text),
                        Slot::Kind => text.push_str(&dialect.kind_of(self.ty())),
                    }
                }
                text.push(')');
            }
            Op::Section(symbol, subscripts) => {
                text.push_str(&names(*symbol));
                write_subscripts(&selectors(subscripts, 0..operands.len()).unwrap_or_default(), operand, text);
            }
            Op::Constructor(named) => {
                text.push('[');
                text.extend(named.map(|(ty, length)| dialect.type_spec(ty, length) + "::"));
                with_commas(0..operands.len(), text);
                text.push(']');
            }
            Op::ImpliedDo { step } => {
                let values = 3 + usize::from(*step)..operands.len();
                text.push('(');
                with_commas(values.clone(), text);
                text.extend((!values.is_empty()).then_some(','));
                operand(0, text);
                text.push('=');
                with_commas(1..values.start, text);
                text.push(')');
            }
            Op::Association(Association::Absent) => {}
            Op::Association(Association::Procedure(id)) => text.push_str(&names(*id)),
            Op::Association(Association::IsPresent(id)) => text.extend(["PRESENT(", &names(*id), ")"]),
            Op::Association(Association::IsAllocated(id)) => text.extend(["ALLOCATED(", &names(*id), ")"]),
            Op::Parentheses => list("", text),
            Op::Substring { first, last } => {
                operand(0, text);
                text.push('(');
                if *first {
                    operand(1, text);
                }
                text.push(':');
                if *last {
                    operand(operands.len() - 1, text);
                }
                text.push(')');
            }
            Op::ComplexPart { imaginary } => {
                operand(0, text);
                text.push_str(if *imaginary { "%IM" } else { "%RE" });
            }
            Op::Unary(operator) => {
                text.push_str(operator.symbol());
                operand(0, text);
            }
            Op::Binary(operator) => {
                operand(0, text);
                text.push_str(operator.symbol());
                operand(1, text);
            }
        }
    }
}

/// Writes a section's subscripts, each of which holds the indices of its operands.
fn write_subscripts(subscripts: &[Selector<usize>], operand: &dyn Fn(usize, &mut String), text: &mut String) {
    for (place, subscript) in subscripts.iter().enumerate() {
        text.push(if place == 0 { '(' } else { ',' });
        match *subscript {
            Selector::Index(index) => operand(index, text),
            Selector::Triplet([first, last, stride]) => {
                first.inspect(|&index| operand(index, text));
                text.push(':');
                last.inspect(|&index| operand(index, text));
                if let Some(index) = stride {
                    text.push(':');
                    operand(index, text);
                }
            }
        }
    }
    text.push(')');
}
