//! A spelling that means in both dialects what an expression means in the first.
//!
//! It is built from the leaves up. Each operation has a few candidate texts, and the first that both
//! dialects read alike, with the original's types, is kept.

use super::Change;
use super::compare::{Context, check_context, first_change, same_grouping};
use super::example::{self, Evidence};
use super::unit::Unit;
use crate::dialect::Extension;
use crate::intrinsic::Algebra;
use crate::limits;
use crate::lower::LenientNames;
use crate::operator::{Arithmetic, Binary, Connective, Relation, Unary};
use crate::syntax::{Cursor, Line};
use crate::tree::{self, Expr, Op, Scope};
use crate::types::Type;
use crate::value::Value;

/// Nodes in an expression that is respelled. Each is read again with all below it.
const LARGEST: usize = 300;
const CONVERSIONS: [&str; 5] = ["INT", "REAL", "DBLE", "CMPLX", "DCMPLX"];

impl Unit {
    /// A text that can stand in the expression's place.
    pub(super) fn spelling(&mut self, original: &Expr, context: Context) -> Option<String> {
        if original.nodes().count() > LARGEST {
            return None;
        }
        let text = self.respelled(original)?;
        let (_, to) = self.read_alike(&text)?;
        if matches!(example::search((self.from.scope(), original), (self.to.scope(), &to)), Evidence::Differ(_)) {
            return None;
        }
        let dialect = self.to.dialect();
        if check_context(dialect, context, &to).is_ok() {
            return (original.ty() == to.ty() || original.ty().is_logical()).then_some(text);
        }
        let Context::Assigned(ty) = context else { return None };
        let text = match original.op() {
            Op::Constant(constant) if let Some(bytes) = constant.value().text().filter(|bytes| bytes.is_ascii()) => {
                format!("{}H{}", bytes.len(), String::from_utf8_lossy(bytes))
            }
            _ if ty.is_logical() && original.ty().is_integer() => format!("({text}).NE.0"),
            _ if ty.is_logical() && original.ty().is_arithmetic() => format!("ABS(DBLE({text})).GE.1"),
            _ => return None,
        };
        let (from, to) = self.read_alike(&text)?;
        let suits = |dialect, value| tree::check_assignment(dialect, ty, value).is_ok();
        // DBLE would round a wider value, perhaps up to one.
        let is_exact =
            original.ty().precision() <= self.from.dialect().double().precision().min(dialect.double().precision());
        (is_exact && suits(self.from.dialect(), &from) && suits(dialect, &to)).then_some(text)
    }

    /// What to try when no expression that the engine can check means the same in both.
    pub(super) fn advice(&self, original: &Expr, change: &Change) -> Option<String> {
        let (from, to) = (self.from.scope(), self.to.dialect());
        let resized = original.nodes().filter_map(Expr::symbol).filter_map(|id| from.symbols.get(id.0));
        let mut resized = resized.filter(|symbol| self.to.type_of(&symbol.name).is_some_and(|ty| ty != symbol.ty));
        let is_bitwise = |node: &Expr| {
            node.ty().is_integer() && matches!(node.op(), Op::Binary(Binary::Connective(_)) | Op::Unary(Unary::Not))
        };
        let clause = if let Change::Rejected(error) = change { error.clause() } else { None };
        let cites = |clauses: &[&'static str]| clauses.iter().any(|own| clause == Some(to.cite(own)));
        let has_bit_functions = to.has(Extension::SizedTypes) || to.has(Extension::Fortran2018);
        if cites(&["6.4.2"]) && original.nodes().any(is_bitwise) && has_bit_functions {
            Some("use IAND, IOR, IEOR and NOT, on integers of one size".to_owned())
        } else if cites(&["6.1", "6.3", "10.1"]) && original.nodes().any(|node| node.ty().is_logical()) {
            Some("with IF, set an INTEGER variable to 1 or 0, and use it for the logical".to_owned())
        } else {
            resized.next().map(|symbol| {
                format!("declare {} as {}, or give {} the same default sizes", symbol.name, symbol.ty, to.name())
            })
        }
    }

    fn respelled(&mut self, node: &Expr) -> Option<String> {
        let operands = node.operands().iter().map(|operand| limits::recurse(|| self.respelled(operand)));
        let operands = operands.collect::<Option<Vec<String>>>()?;
        let keeps_types = |new: &Expr| match new.op() {
            Op::Binary(Binary::Relation(_)) => new.operand_type() == node.operand_type(),
            _ => new.ty() == node.ty() || (new.ty().is_logical() && node.ty().is_logical()),
        };
        let to = self.to.dialect();
        let is_to_2018 = to.is_standard() && to.has(Extension::Fortran2018);
        let later = if is_to_2018 { with_kinds(self.from.scope(), node, &operands) } else { Vec::new() };
        let texts = candidates(self.from.scope(), node, operands).into_iter().chain(later);
        texts.into_iter().find(|text| self.read_alike(text).is_some_and(|(from, _)| keeps_types(&from)))
    }

    /// The text as each dialect types it, if they agree.
    fn read_alike(&mut self, text: &str) -> Option<(Expr, Expr)> {
        let line = Line::alone(text).ok()?;
        let read = |names: &mut LenientNames| {
            let mut cursor = Cursor::new(&line, names.dialect());
            let node = cursor.expression().ok().filter(|_| cursor.at_end())?;
            names.expression(&node).ok()
        };
        let (from, to) = (read(&mut self.from)?, read(&mut self.to)?);
        (same_grouping(&from, &to) && first_change(&from, &to).is_none()).then_some((from, to))
    }
}

/// Texts for one operation, plainest first, given those of its operands. One that has the original's
/// type does what the original does: it only writes out a conversion that was implied.
fn candidates(scope: Scope<'_>, node: &Expr, mut operands: Vec<String>) -> Vec<String> {
    for (position, (text, operand)) in operands.iter_mut().zip(node.operands()).enumerate() {
        let follows_operator = match node.op() {
            Op::Binary(Binary::Arithmetic(_)) => position == 1,
            op => is_sign(op),
        };
        if follows_operator && is_sign(operand.op()) {
            let has_reach = operand.operands()[0].arithmetic().is_some();
            *text = if has_reach { format!("({}({}))", &text[..1], &text[1..]) } else { format!("({text})") };
        }
    }
    let converted = |text: &str| CONVERSIONS.map(|name| format!("{name}({text})"));
    let mut texts = vec![scope.spell_with(node, &operands)];
    match (node.op(), operands.as_slice()) {
        (Op::Constant(constant), _) if constant.is_hollerith() => texts.clear(),
        (Op::Constant(constant), _) => match constant.value() {
            Value::Real(real) => texts.extend(['E', 'D', 'Q'].map(|letter| real.spell(letter))),
            Value::Complex(z) => {
                texts.extend(['E', 'D', 'Q'].map(|letter| format!("({},{})", z.re.spell(letter), z.im.spell(letter))))
            }
            value => texts.push(scope.dialect.show(value)),
        },
        (Op::Binary(Binary::Connective(Connective::Xor)), [left, right]) => texts.push(format!("{left}.NEQV.{right}")),
        // The parentheses keep the precedence of a relation.
        (Op::Binary(Binary::Relation(relation @ (Relation::Eq | Relation::Ne))), [left, right])
            if node.operands().iter().all(|operand| operand.ty().is_logical()) =>
        {
            texts.push(format!("({left}{}{right})", if *relation == Relation::Eq { ".EQV." } else { ".NEQV." }));
        }
        (Op::Binary(operator @ (Binary::Arithmetic(_) | Binary::Relation(_))), [left, right]) => {
            let (symbol, dialect, common) = (operator.symbol(), scope.dialect, node.operand_type());
            let types =
                [dialect.integer(), dialect.real(), dialect.double(), dialect.complex(), dialect.double_complex()];
            if let Some(index) = types.iter().position(|&ty| ty == common) {
                let (new_left, new_right) = (&converted(left)[index], &converted(right)[index]);
                texts.push(format!("{new_left}{symbol}{right}"));
                // An integer exponent is not converted (6.1.4).
                if *operator != Arithmetic::Power.into() || node.operands()[1].ty().precision().is_some() {
                    texts.extend([format!("{left}{symbol}{new_right}"), format!("{new_left}{symbol}{new_right}")]);
                }
            }
        }
        (Op::Intrinsic(intrinsic), [argument])
            if intrinsic.algebra() == Algebra::Conversion && !node.ty().is_complex() =>
        {
            texts.extend(converted(argument));
            if node.operand_type() == scope.dialect.double_complex() {
                texts.extend(converted(&format!("DBLE({argument})")));
            }
        }
        _ => {}
    }
    texts
}

/// More texts for one operation, which say with Fortran 2018's kinds and generic names what a vendor's extension says.
/// A kind is written as a number, since the unit may have no name for it.
fn with_kinds(scope: Scope<'_>, node: &Expr, operands: &[String]) -> Vec<String> {
    let converted = |ty: Type, text: &str| {
        let name = match ty {
            Type::Integer(_) => "INT",
            Type::Complex(_) => "CMPLX",
            Type::Real(_) | Type::Logical(_) | Type::Character => ty.keyword(),
        };
        format!("{name}({text},KIND={})", ty.kind())
    };
    let each = |change: &dyn Fn(Type, &String) -> Option<String>| {
        let pairs = node.operands().iter().zip(operands);
        let texts = pairs.map(|(operand, text)| change(operand.ty(), text).unwrap_or_else(|| text.clone()));
        scope.spell_with(node, &texts.collect::<Vec<String>>())
    };
    let common = node.operand_type();
    match node.op() {
        Op::Constant(constant) => {
            let parts = constant.value().parts().map(|part| format!("{}_{}", part.spell('E'), node.ty().kind()));
            let parts = parts.collect::<Vec<String>>().join(",");
            vec![if node.ty().is_complex() { format!("({parts})") } else { parts }]
        }
        Op::Element(_) => vec![each(&|ty, text| (!ty.is_integer()).then(|| format!("INT({text})")))],
        Op::Intrinsic(intrinsic) => {
            let list = operands.join(",");
            let is_narrower = |ty: Type| ty.keyword() == common.keyword() && ty < common;
            let mut texts = vec![
                format!("{}({list})", intrinsic.generic(scope.dialect, common).name()),
                each(&|ty, text| is_narrower(ty).then(|| converted(common, text))),
            ];
            texts.extend((intrinsic.algebra() == Algebra::Conversion).then(|| converted(node.ty(), &list)));
            texts
        }
        Op::Name(_)
        | Op::Substring { .. }
        | Op::ComplexPart { .. }
        | Op::Parentheses
        | Op::Unary(_)
        | Op::Binary(_)
        | Op::Section(..)
        | Op::Constructor(_)
        | Op::Association(_)
        | Op::ImpliedDo { .. }
        | Op::Call(_) => Vec::new(),
    }
}

/// The expression with parentheses around each operation that is an operand of another.
pub(super) fn grouped(scope: Scope<'_>, node: &Expr) -> String {
    let is_operator = |node: &Expr| matches!(node.op(), Op::Unary(_) | Op::Binary(_));
    let operand = |operand: &Expr| {
        let text = limits::recurse(|| grouped(scope, operand));
        if is_operator(node) && is_operator(operand) { format!("({text})") } else { text }
    };
    scope.spell_with(node, &node.operands().iter().map(operand).collect::<Vec<_>>())
}

fn is_sign(op: &Op) -> bool {
    matches!(op, Op::Unary(Unary::Negate | Unary::Identity))
}
