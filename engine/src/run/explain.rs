//! Words for one step of an evaluation.

use super::strict::Step;
use crate::citation::F2018;
use crate::operator::{Arithmetic, Binary};
use crate::tree::{Expr, Op, Scope};
use crate::types::Type;

impl Step<'_> {
    /// The conversions that the step makes, and the rule that gives its type, with the clause.
    pub fn rule(&self, scope: Scope<'_>) -> String {
        self.expression.rule(scope)
    }
}

impl Expr {
    /// What [`Step::rule`] says of a step whose node this is.
    pub fn rule(&self, scope: Scope<'_>) -> String {
        let expression = self;
        let common = expression.operand_type();
        let conversion = |operand: &Expr| {
            let text = scope.spell(operand);
            match (common, operand.ty()) {
                (to, from) if to == from => None,
                (Type::Complex(_), Type::Integer(_)) if common == scope.dialect.complex() => {
                    Some(format!("CMPLX(REAL({text}),0.)"))
                }
                (_, Type::Real(_)) if common == scope.dialect.complex() => Some(format!("CMPLX({text},0.)")),
                _ if common == scope.dialect.real() => Some(format!("REAL({text})")),
                _ if common == scope.dialect.double() => Some(format!("DBLE({text})")),
                _ => Some(format!("{text} to {common}")),
            }
        };
        let converted = |operands: &[Expr], rule: &str| {
            operands
                .iter()
                .filter_map(conversion)
                .map(|text| format!("converts {text}; "))
                .chain([rule.to_owned()])
                .collect()
        };
        let operands = expression.operands();
        match expression.op() {
            // The other arms name the tables and clauses of FORTRAN 77.
            Op::Intrinsic(_) if expression.clause().starts_with(F2018) => {
                format!("argument of type {common}; {}", expression.clause())
            }
            Op::Binary(Binary::Arithmetic(Arithmetic::Power))
                if expression.cites_2018() && operands[1].ty().is_integer() =>
            {
                converted(&operands[..1], expression.clause())
            }
            Op::Binary(_) if expression.cites_2018() => converted(operands, expression.clause()),
            Op::Element(_) | Op::Substring { .. } | Op::Call(_) | Op::Parentheses if expression.cites_2018() => {
                format!("{}, {}", scope.operation_name(expression).unwrap_or("parentheses"), expression.clause())
            }
            Op::Section(..) | Op::Constructor(_) | Op::ImpliedDo { .. } | Op::Association(_) => {
                format!("{}, {}", scope.operation_name(expression).unwrap_or_default(), expression.clause())
            }
            Op::ComplexPart { .. } => format!("complex part, {}", expression.clause()),
            Op::Constant(_) => "constant".to_owned(),
            Op::Name(_) => "operand".to_owned(),
            Op::Element(_) => "array element, 5.4".to_owned(),
            Op::Substring { .. } => "substring, 5.7".to_owned(),
            Op::Call(_) => "function reference, 15.2".to_owned(),
            Op::Intrinsic(intrinsic) => format!("argument of type {common}; Table 5, {}", intrinsic.clause()),
            Op::Parentheses => "parentheses, 6.6.3".to_owned(),
            Op::Binary(Binary::Arithmetic(Arithmetic::Divide)) if common.is_integer() => {
                converted(operands, "integer division truncates, 6.1.5")
            }
            Op::Binary(Binary::Arithmetic(Arithmetic::Power)) if operands[1].ty().is_integer() => {
                converted(&operands[..1], "the exponent stays an integer; Table 3, 6.1.4")
            }
            Op::Binary(Binary::Arithmetic(Arithmetic::Power)) => converted(operands, "Table 3, 6.1.4"),
            Op::Binary(Binary::Arithmetic(_)) => converted(operands, "Table 2, 6.1.4"),
            Op::Binary(Binary::Relation(_)) if common == Type::Character => {
                "the shorter operand is padded with blanks, 6.3.5".to_owned()
            }
            Op::Binary(Binary::Relation(_)) => converted(operands, "comparison, 6.3.3"),
            Op::Unary(_) | Op::Binary(_) => expression.clause().to_owned(),
        }
    }
}
