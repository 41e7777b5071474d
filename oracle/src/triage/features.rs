//! What Fortran 2018 adds to a case, and candidates that do without it: kinds, KIND arguments and keywords.
//!
//! One bug tends to show in many kinds and under many spellings of a reference. Each is taken away if the fault
//! stays, so that what is left says what the fault needs, and all its hits come to one cause.

use super::candidates::{MOST_NODES, with_program};
use super::cause::nodes;
use fortsmith_engine::{Case, Dialect, Expr, Op, Program, Role, Runner, Statement, SymbolId, Type, Value};
use std::collections::BTreeSet;

/// How much a case holds that [`plainer`] may take away.
pub(super) fn weight(case: &Case) -> usize {
    let dialect = case.program.dialect;
    let of_type = |ty: Type| match ty {
        _ if ty == lowest(dialect, ty) => 0,
        // It is the plainer choice for a fault that needs more than REAL.
        _ if ty == dialect.double() => 1,
        _ => 2,
    };
    let of_node = |node: &Expr| {
        let spellings = if let Op::Intrinsic(own) = node.op() { own.simpler().len() } else { 0 };
        of_type(node.ty()) + spellings
    };
    if dialect.holds_fortran_2018() { nodes(&case.program).map(of_node).sum() } else { 0 }
}

/// The words for the features that a case has. Those of a reduced case are what its fault needs.
///
/// A vendor's dialect has none: its findings are on record in users' expectations under names without them.
pub(super) fn words(case: &Case) -> BTreeSet<&'static str> {
    let dialect = case.program.dialect;
    let is_usual = |ty: Type| ty == lowest(dialect, ty) || ty == dialect.double();
    let mut words = BTreeSet::new();
    for node in nodes(&case.program).filter(|_| dialect.is_standard() && dialect.holds_fortran_2018()) {
        let intrinsic = if let Op::Intrinsic(own) = node.op() { Some(own) } else { None };
        if !is_usual(node.ty()) || intrinsic.is_some_and(|own| own.kind().is_some()) {
            words.insert("with-kind");
        }
        // Equality of references ignores keywords, so a simpler one that is equal has only lost those.
        if intrinsic.is_some_and(|own| own.simpler().contains(own)) {
            words.insert("with-keyword");
        }
    }
    words
}

/// Candidates with a plainer reference or a plainer kind.
pub(super) fn plainer(case: &Case) -> Vec<Case> {
    let (program, dialect) = (&case.program, case.program.dialect);
    if !dialect.holds_fortran_2018() {
        return Vec::new();
    }
    let mut cases = Vec::new();
    for node in nodes(&case.program).take(MOST_NODES) {
        let replaced = |plain: Expr| program.rewritten(&mut |own| std::ptr::eq(own, node).then(|| plain.clone())).ok();
        cases.extend(
            plainer_references(program, node).into_iter().filter_map(replaced).map(|new| with_program(case, new)),
        );
    }
    // A subprogram is not retyped, so its arguments could not be.
    if program.subprograms.is_empty() {
        let types: BTreeSet<Type> =
            nodes(&case.program).map(Expr::ty).filter(|&ty| ty != lowest(dialect, ty)).collect();
        cases.extend(retyped(case, &|_, ty| lowest(dialect, ty)));
        for &from in &types {
            let double = matches!(from, Type::Real(_)).then_some(dialect.double());
            for to in [lowest(dialect, from)].into_iter().chain(double) {
                cases.extend(retyped(case, &|_, ty| if ty == from { to } else { ty }));
            }
        }
        for &operand in &case.operands {
            cases.extend(retyped(case, &|id, ty| if id == Some(operand) { lowest(dialect, ty) } else { ty }));
        }
    }
    cases
}

/// The default kind of a type.
pub(super) fn lowest(dialect: Dialect, ty: Type) -> Type {
    match ty {
        Type::Integer(_) => dialect.integer(),
        Type::Real(_) => dialect.real(),
        Type::Complex(_) => dialect.complex(),
        Type::Logical(_) => dialect.logical(),
        Type::Character => ty,
    }
}

/// A reference to an intrinsic without its keywords or its KIND, and the bare name with one argument fewer.
fn plainer_references(program: &Program, node: &Expr) -> Vec<Expr> {
    let Op::Intrinsic(own) = node.op() else { return Vec::new() };
    let operands = node.operands();
    let whole = own.simpler().into_iter().map(|simpler| (simpler, operands.to_vec()));
    let fewer =
        (0..operands.len()).map(|dropped| (own.plain(), [&operands[..dropped], &operands[dropped + 1..]].concat()));
    let build = |(intrinsic, operands)| program.scope().build(Op::Intrinsic(intrinsic), operands).ok();
    whole.chain(fewer).filter_map(build).collect()
}

/// The case in which each name and each constant has the type that `new` gives for it. A constant has no symbol.
///
/// `None` if an operation does not take the new types.
pub(super) fn retyped(case: &Case, new: &dyn Fn(Option<SymbolId>, Type) -> Type) -> Option<Case> {
    let dialect = case.program.dialect;
    let mut program = Program::new(dialect);
    program.main.symbols.clone_from(&case.program.main.symbols);
    let blank = Program::new(dialect);
    let mut constant = |node: &Expr| match node.op() {
        Op::Constant(own) if new(None, node.ty()) != node.ty() => {
            blank.scope().literal(&converted(own.value(), new(None, node.ty())))
        }
        _ => None,
    };
    // A named constant comes after those that it uses, so they have their new types and values by then.
    for (index, _) in case.program.main.used().into_iter().enumerate().filter(|(_, is_used)| *is_used) {
        let mut symbol = program.main.symbols[index].clone();
        symbol.ty = new(Some(SymbolId(index)), symbol.ty);
        if let Role::Variable { initial, .. } = &mut symbol.role {
            initial.iter_mut().for_each(|(_, value)| *value = converted(value, symbol.ty));
        }
        if let Role::Constant { definition, value } = &mut symbol.role {
            *definition = definition.rewritten(program.scope(), &mut constant).ok()?;
            program.main.body = vec![Statement::Print(vec![definition.clone()])];
            let computed = Runner::new(&program).run(&[], &[]).ok()?.printed.pop()?.value;
            *value = computed.convert(symbol.ty).ok()?.fitted(value.length());
        }
        program.main.symbols[index] = symbol;
    }
    let mut changed = case.clone();
    changed.program = case.program.rewritten_in(program.scope(), &mut constant).ok()?;
    for (id, value) in changed.operands.iter().zip(&mut changed.sets[0]) {
        *value = converted(value, changed.program.main.symbols[id.0].ty);
    }
    // More operands may now have one type than a batch has room for.
    let fits =
        |value: &Value| changed.sets[0].iter().filter(|own| own.ty() == value.ty()).count() <= Case::OPERANDS_PER_TYPE;
    changed.sets[0].iter().all(fits).then(|| changed.narrowed(0))
}

/// A value in another kind. One that does not fit gives way to a plain one, which may show the fault as well.
fn converted(value: &Value, to: Type) -> Value {
    value.convert(to).unwrap_or_else(|_| Value::whole(to, 1))
}
