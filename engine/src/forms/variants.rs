//! Whole programs in which one region has another form, ready to be evaluated.

use super::{Breach, Liberty, regions};
use crate::number::Method;
use crate::operator::Arithmetic;
use crate::region;
use crate::run::Runner;
use crate::tree::{Expr, Op, Program, ResultId, Role, Scope, Statement, SymbolId, Unit};
use crate::types::Type;
use crate::value::Value;
use std::rc::Rc;

/// Programs with more regions than this get variants for the first ones only.
const MOST_REGIONS: usize = 32;

pub(crate) struct Variant<Kind> {
    pub(crate) kind: Kind,
    program: Rc<Program>,
    /// The part that has another form, unless only the method differs.
    part: Option<Expr>,
    form: Expr,
    method: Method,
}

impl<Kind> Variant<Kind> {
    /// What the variant prints as this result, if it has a value.
    pub(crate) fn value(&self, operands: &[SymbolId], values: &[Value], result: ResultId) -> Option<Value> {
        Some(
            Runner::by(&self.program, self.method)
                .run(operands, values)
                .ok()?
                .printed
                .into_iter()
                .find(|item| item.id == result)?
                .value,
        )
    }

    pub(crate) fn text(&self) -> String {
        let how = match self.method {
            Method::Strict => "",
            Method::Fused => " with a fused multiply-add",
            Method::Textbook => " by the defining formulas",
            Method::Smith => " by the defining formulas, with Smith's complex division",
        };
        let scope = self.program.scope();
        self.part.iter().map(|part| scope.spell(part) + " as ").collect::<String>() + &scope.spell(&self.form) + how
    }
}

pub(crate) fn allowed(program: &Program) -> Vec<Variant<Liberty>> {
    let Some(last) = program.main.body.iter().rev().find_map(|statement| statement.expressions().pop()) else {
        return Vec::new();
    };
    let shared = Rc::new(program.clone());
    let methods = [
        (Liberty::FusedMultiplyAdd, Method::Fused),
        (Liberty::Formula, Method::Textbook),
        (Liberty::Formula, Method::Smith),
    ];
    let mut variants: Vec<_> = methods
        .into_iter()
        .map(|(kind, method)| Variant { kind, program: shared.clone(), part: None, form: last.clone(), method })
        .collect();
    // Each form costs a run, which a loop makes long.
    if !program.has_loops() {
        variants.extend(each_form(program, regions::allowed));
    }
    variants
}

pub(crate) fn forbidden(program: &Program, thorough: bool) -> Vec<Variant<Breach>> {
    // Compilers fuse and regroup across calls and assignments too. That is only inaccurate, but its value
    // can equal a forbidden form's by chance, so a program that allows it cannot show a forbidden form.
    // The trips of a loop are as many pieces.
    if program.has_loops() || program.units().flat_map(Unit::expressions).map(islands).sum::<usize>() > 1 {
        return Vec::new();
    }
    let mut variants = each_form(program, |scope, root| regions::forbidden(scope, root, thorough));
    if !thorough {
        // A product in parentheses differs from the bare one only when it is fused.
        variants.dedup_by(|later, earlier| {
            later.method == Method::Fused && later.kind != Breach::Parentheses && earlier.kind == later.kind
        });
    }
    variants
}

/// How many separate pieces of floating-point arithmetic an expression holds. Operators and parentheses
/// join a piece; a function reference or a subscript divides it.
fn islands(expression: &Expr) -> usize {
    let (mut count, mut pending) = (0, vec![(expression, false)]);
    while let Some((node, is_in_island)) = pending.pop() {
        let is_floating = node.operand_type().precision().is_some();
        let (starts_island, is_inside) = match node.op() {
            Op::Binary(_) if is_floating => (!is_in_island, true),
            Op::Parentheses | Op::Unary(_) => (false, is_in_island),
            Op::Intrinsic(intrinsic) => (is_floating && (intrinsic.holds_arithmetic() || intrinsic.may_fuse()), false),
            Op::Binary(_)
            | Op::Constant(_)
            | Op::Name(_)
            | Op::Element(_)
            | Op::Substring { .. }
            | Op::ComplexPart { .. }
            | Op::Section(..)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. }
            | Op::Association(_)
            | Op::Call(_) => (false, false),
        };
        count += usize::from(starts_island);
        pending.extend(node.operands().iter().map(|operand| (operand, is_inside)));
    }
    count
}

fn each_form<Kind: Copy>(
    program: &Program,
    forms: impl Fn(Scope<'_>, &Expr) -> Vec<(Kind, Expr)>,
) -> Vec<Variant<Kind>> {
    let functions =
        program.main.symbols.iter().filter_map(|symbol| {
            if let Role::StatementFunction { body, .. } = &symbol.role { Some(body) } else { None }
        });
    let roots =
        program.main.body.iter().rev().flat_map(Statement::expressions).chain(functions).flat_map(region::roots);
    let mut variants = Vec::new();
    for root in roots.take(MOST_REGIONS) {
        for (kind, form) in forms(program.scope(), root)
            .into_iter()
            .filter(|(_, form)| form.ty() == root.ty() && form.rank() == root.rank() && form != root)
        {
            let Ok(changed) =
                program.rewritten(&mut |node| std::ptr::eq(node, root).then(|| form.clone())).map(Rc::new)
            else {
                continue;
            };
            let methods = [Some(Method::Strict), can_fuse(&form).then_some(Method::Fused)];
            variants.extend(methods.into_iter().flatten().map(|method| Variant {
                kind,
                program: changed.clone(),
                part: Some(root.clone()),
                form: form.clone(),
                method,
            }));
        }
    }
    variants
}

pub(super) fn can_fuse(form: &Expr) -> bool {
    form.nodes().any(|node| {
        let is_product =
            |operand: &Expr| operand.arithmetic() == Some(Arithmetic::Multiply) && operand.ty() == node.ty();
        matches!((node.arithmetic(), node.ty()), (Some(Arithmetic::Add | Arithmetic::Subtract), Type::Real(_)))
            && node.operands().iter().any(is_product)
    })
}
