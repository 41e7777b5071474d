//! BOZ constants (F2018 7.7), which have no type until the place where they stand gives them one.
//!
//! Each becomes an ordinary constant here, so that nothing after the reader need know of them.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result};
use crate::intrinsic::Intrinsic;
use crate::syntax::{Bits, Literal, Node, Syntax};
use crate::tree::Expr;
use crate::types::{Type, Width};
use crate::value::Value;

/// Which type a function gives to a BOZ argument.
#[derive(Clone, Copy)]
enum Reading {
    /// That of its result, or of each part of it.
    Result,
    /// That of whichever of I and J is an integer.
    OtherArgument,
    /// Any that holds its bits, since the shorter of two sequences is padded with zeros (F2018 16.3.2).
    Sequence,
}

/// The functions that take BOZ constants, and how many of their first arguments may be one.
const TAKERS: [(&[&str], usize, Reading); 4] = [
    (&["INT", "REAL", "DBLE", "CMPLX", "INT2", "INT8", "DCMPLX"], 2, Reading::Result),
    (&["IAND", "IOR", "IEOR", "DSHIFTL", "DSHIFTR", "AND", "OR", "XOR"], 2, Reading::OtherArgument),
    (&["MERGE_BITS"], 3, Reading::OtherArgument),
    (&["BGE", "BGT", "BLE", "BLT"], 2, Reading::Sequence),
];

impl Names {
    /// Types an operand. A BOZ constant in a list gets a zero for now, until it is known what the list belongs to.
    pub(super) fn operand(&mut self, parent: &Node, operand: &Node) -> Result<Expr> {
        if matches!(parent.syntax, Syntax::Reference(_)) && bits_of(operand).is_some() {
            return self.written_out(&Value::whole(self.dialect.integer(), 0), operand);
        }
        match &parent.syntax {
            Syntax::Reference(name) if self.is_external_function(name) => self.actual(operand),
            _ => self.expression(operand),
        }
    }

    pub(super) fn check_no_boz(&self, list: &[Node]) -> Result<()> {
        let boz = list.iter().find(|node| bits_of(node).is_some());
        boz.map_or(Ok(()), |node| Err(Bits::misplaced(self.dialect).at(node.span)))
    }

    /// Puts a constant in the place of each operand that is written as a BOZ constant.
    pub(super) fn type_boz_arguments(
        &self,
        function: &Intrinsic,
        written: &[&Node],
        operands: &mut [Expr],
    ) -> Result<()> {
        for (index, node) in written.iter().enumerate() {
            let Some(bits) = bits_of(node) else { continue };
            let taker = TAKERS.into_iter().find(|(names, count, _)| names.contains(&function.name()) && index < *count);
            let (.., reading) = taker.ok_or_else(|| Bits::misplaced(self.dialect).at(node.span))?;
            let other = written.iter().zip(&*operands).take(2).find(|(other, _)| bits_of(other).is_none());
            let ty = self.type_for(function, reading, bits, other.map(|(_, other)| other.ty()));
            let value = ty.and_then(|ty| value(bits, ty)).map_err(|error| error.at(node.span))?;
            operands[index] = self.written_out(&value, node)?;
        }
        Ok(())
    }

    fn type_for(&self, function: &Intrinsic, reading: Reading, Bits(bits): Bits, other: Option<Type>) -> Result<Type> {
        let (integer, other) = (self.dialect.integer(), other.filter(|other| other.is_integer()));
        let holds = |ty: &Type| matches!(ty, Type::Integer(width) if bits <= width.largest() as u128);
        match reading {
            Reading::Result => {
                // A KIND that the result cannot have is refused when the reference is typed.
                let result = function.result(self.dialect, integer).unwrap_or(integer);
                Ok(result.precision().map_or(result, Type::Real))
            }
            Reading::OtherArgument => other.ok_or_else(|| {
                let message =
                    format!("{} needs an integer as I or J, to give a BOZ constant its kind", function.name());
                Diagnostic::new(function.later_clause(), message)
            }),
            Reading::Sequence => [other.unwrap_or(integer), Type::Integer(Width::Eight)]
                .into_iter()
                .find(holds)
                .ok_or_else(|| Diagnostic::lacking("comparing a BOZ constant of more than 63 bits")),
        }
    }

    /// The expression that reads back as a finite value, in the place of a node.
    fn written_out(&self, value: &Value, node: &Node) -> Result<Expr> {
        let literal = self.scope().literal(value).expect("each finite real and each natural number has a constant");
        self.scope().node(literal.op().clone(), literal.operands().to_vec(), node.span)
    }
}

fn bits_of(node: &Node) -> Option<Bits> {
    if let Syntax::Literal(Literal::Boz(bits)) = node.syntax { Some(bits) } else { None }
}

/// The integer or real that has these bits, cut or padded on the left (F2018 16.3.3).
pub(super) fn value(Bits(bits): Bits, ty: Type) -> Result<Value> {
    let bytes = bits.to_le_bytes();
    let (kept, cut) = bytes.split_at(ty.bytes());
    let value = Value::from_bytes(ty, kept);
    if value.integer().is_some_and(i64::is_negative) {
        let what = format!("a BOZ constant that sets the leftmost bit of an {ty}, whose value is processor dependent,");
        return Err(Diagnostic::lacking(&what).with_help("use a wider kind, or set that bit with IBSET or NOT"));
    }
    if !ty.is_integer() && cut.iter().any(|&byte| byte != 0) {
        return Err(Diagnostic::new("F2018 16.3.3", format!("the BOZ constant has more bits than a {ty}")));
    }
    if !value.is_finite() {
        return Err(Diagnostic::lacking("a BOZ constant with the bits of an infinity or a NaN"));
    }
    Ok(value)
}
