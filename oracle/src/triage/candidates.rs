//! Smaller cases that may keep a fault.
//!
//! All are made on the typed tree, so none is ill-typed, and the reducer drops those that meet a prohibition.
//! Wherever a part is cut away, its value stays behind as an operand, so the rest computes what it did before.

use super::{cause, definitions, features};
use fortsmith_engine::{
    Case, Expr, Op, Parts, Program, ResultId, Role, Runner, Statement, Step, Symbol, SymbolId, Unit, Value,
};

/// Programs with more nodes than this first lose statements and large parts, and only then single nodes.
pub(super) const MOST_NODES: usize = 120;

/// Orders cases from simple to complex, by its fields in turn. Every step of a reduction lowers it, so reduction ends.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Size {
    /// The statements, operations and references.
    bulk: usize,
    /// An operand is better than a constant: a fault that keeps its constants needs them.
    constants: usize,
    /// A generic name is better than a specific one, so that both give one cause.
    specific_names: usize,
    /// So is a default kind, and a reference without keywords.
    features: usize,
}

/// What each thing adds to the bulk, besides one for each of its operands or expressions.
const STATEMENT: usize = 2;
const OPERATION: usize = 3;
/// A function or an array needs declarations too, so two operations are better than one of these.
const REFERENCE: usize = 6;

pub(super) fn size(case: &Case) -> Size {
    let main = &case.program.main;
    let nodes: Vec<&Expr> = main.expressions().into_iter().flat_map(Expr::nodes).collect();
    let statements: usize = main.body.iter().map(|statement| STATEMENT + statement.expressions().len()).sum();
    let is_specific = |node: &&&Expr| {
        let Op::Intrinsic(own) = node.op() else { return false };
        *own != own.generic(case.program.dialect, node.operand_type())
    };
    Size {
        bulk: nodes.iter().map(|node| bulk(case, node)).sum::<usize>() + statements,
        constants: nodes.iter().filter(|node| matches!(node.op(), Op::Constant(_))).count(),
        specific_names: nodes.iter().filter(is_specific).count(),
        features: features::weight(case),
    }
}

fn bulk(case: &Case, node: &Expr) -> usize {
    if cause::operation(&case.program, node).is_some() {
        let is_reference = matches!(node.op(), Op::Call(_) | Op::Element(_));
        return node.operands().len() + if is_reference { REFERENCE } else { OPERATION };
    }
    // Operands and constants are what a case is reduced to. Any other name needs a definition.
    usize::from(*node.op() == Op::Parentheses || node.symbol().is_some_and(|id| !case.operands.contains(&id)))
}

/// The operators and function references of a case.
pub(super) fn operators(case: &Case) -> usize {
    case.program
        .main
        .expressions()
        .into_iter()
        .flat_map(Expr::nodes)
        .filter(|node| cause::operation(&case.program, node).is_some())
        .count()
}

/// The part of a program of many items that one of them depends on.
pub(super) fn focused(case: &Case, item: Option<usize>) -> Case {
    let printed = Runner::new(&case.program)
        .run(&case.operands, &case.sets[0])
        .map(|outcome| outcome.printed)
        .unwrap_or_default();
    let slice = item
        .and_then(|item| printed.get(item))
        .filter(|_| printed.len() > 1)
        .and_then(|own| case.program.slice_for(own.id));
    slice.map_or_else(|| case.clone(), |program| with_program(case, program))
}

pub(super) fn with_program(case: &Case, program: Program) -> Case {
    let mut changed = case.clone();
    changed.program = program;
    changed.narrowed(0)
}

/// A case, and the value that each of its nodes has.
pub(super) struct Editor<'c> {
    case: &'c Case,
    steps: Vec<Step<'c>>,
}

/// A case that is being derived from another.
struct Draft<'c> {
    case: Case,
    /// The parts that have become operands. Equal parts become the same one.
    cut: Vec<(&'c Expr, Expr)>,
}

impl Draft<'_> {
    /// The case that prints this item, and does nothing else.
    fn printing(mut self, item: Expr) -> Case {
        self.case.program.main.body = vec![Statement::Print(vec![item])];
        self.case.program.main.commons.clear();
        self.case.narrowed(0)
    }
}

impl<'c> Editor<'c> {
    pub(super) fn new(case: &'c Case) -> Editor<'c> {
        Editor { case, steps: Runner::new(&case.program).steps(&case.operands, &case.sets[0]) }
    }

    fn value(&self, node: &Expr) -> Option<Value> {
        let by_name = || {
            if let Op::Name(_) = node.op() {
                self.steps.iter().rev().find(|step| step.expression == node)
            } else {
                None
            }
        };
        let found = self
            .steps
            .iter()
            .rev()
            .find(|step| std::ptr::eq(step.expression, node))
            .or_else(by_name)
            .map(|step| step.value.clone());
        // The parts of a character assignment, and of a named constant's definition, leave no steps.
        found.or_else(|| {
            let mut alone = self.case.program.clone();
            alone.main.body.retain(|statement| !statement.does(|parts| parts.printed.is_some()));
            alone.main.body.push(Statement::Print(vec![node.clone()]));
            Runner::new(&alone).run(&self.case.operands, &self.case.sets[0]).ok()?.printed.pop().map(|item| item.value)
        })
    }

    /// Any value of a node's type and length, if it is only inquired about, and so need have none of its own.
    fn stand_in(&self, node: &Expr) -> Option<Value> {
        let program = &self.case.program;
        let inquires_about_it = |parent: &Expr| {
            let place = parent.operands().iter().position(|operand| std::ptr::eq(operand, node));
            matches!((parent.op(), place), (Op::Intrinsic(own), Some(place)) if own.inquires(place))
        };
        let mut nodes = program.main.expressions().into_iter().flat_map(Expr::nodes);
        (program.dialect.holds_fortran_2018() && nodes.any(inquires_about_it))
            .then(|| Value::whole(node.ty(), 1).fitted(node.length(program.scope()).unwrap_or(1)))
    }

    fn draft(&self) -> Draft<'c> {
        Draft { case: self.case.clone(), cut: Vec::new() }
    }

    fn is_constant(&self, node: &Expr) -> bool {
        node.nodes().all(|part| {
            part.symbol().is_none_or(|id| matches!(self.case.program.main.symbols[id.0].role, Role::Constant { .. }))
        })
    }

    /// A constant or a new operand with the node's value.
    fn leaf(&self, draft: &mut Draft<'c>, node: &'c Expr, keeps_constants: bool) -> Option<Expr> {
        if node.symbol().is_some_and(|id| node.operands().is_empty() && self.case.operands.contains(&id)) {
            return Some(node.clone());
        }
        let is_constant = keeps_constants && self.is_constant(node);
        if let Some(known) = draft.cut.iter().find(|known| known.0 == node && !is_constant) {
            return Some(known.1.clone());
        }
        let mut value = self.value(node).or_else(|| self.stand_in(node))?;
        // A string constant that is too long for an operand would otherwise stay, and be named in the cause.
        if !is_constant && matches!(node.op(), Op::Constant(_)) && value.length() > Case::OPERAND_LENGTH {
            value = value.fitted(Case::OPERAND_LENGTH);
        }
        if is_constant || !draft.case.has_room_for(&value) {
            return draft.case.program.scope().literal(&value);
        }
        let main = &mut draft.case.program.main;
        let id = main.declare(Symbol::variable(
            main.fresh_name(self.case.program.dialect.letter(node.ty())),
            node.ty(),
            value.length(),
        ));
        draft.case.operands.push(id);
        draft.case.sets[0].push(value);
        let name = draft.case.program.scope().name(id).ok()?;
        draft.cut.push((node, name.clone()));
        Some(name)
    }

    /// A copy of a node that keeps this many levels of operations, and names only operands and functions.
    fn top(&self, draft: &mut Draft<'c>, node: &'c Expr, levels: usize, keeps_constants: bool) -> Option<Expr> {
        let is_operation = cause::operation(&self.case.program, node).is_some();
        if (*node.op() != Op::Parentheses && !is_operation) || levels == 0 {
            return self.leaf(draft, node, keeps_constants);
        }
        // The parent of a substring or of a complex part must stay a variable.
        let part = |(index, operand): (usize, &'c Expr)| match node.op() {
            Op::Substring { .. } | Op::ComplexPart { .. } if index == 0 => self.leaf(draft, operand, false),
            _ => self.top(draft, operand, levels - usize::from(is_operation), keeps_constants),
        };
        let operands: Vec<Expr> = node.operands().iter().enumerate().map(part).collect::<Option<_>>()?;
        let op = match node.op() {
            Op::Intrinsic(own) if !keeps_constants => {
                Op::Intrinsic(own.generic(self.case.program.dialect, node.operand_type()))
            }
            other => other.clone(),
        };
        draft.case.program.scope().build(op, operands).ok()
    }

    /// The case that prints just the top of one node.
    pub(super) fn hoisted(&self, node: &'c Expr, levels: usize, keeps_constants: bool) -> Option<Case> {
        // The reference to a subroutine has no value to print.
        node.defined_argument().is_none().then_some(())?;
        let mut draft = self.draft();
        let top = self.top(&mut draft, node, levels, keeps_constants)?;
        Some(draft.printing(top))
    }

    /// The case in which some nodes are replaced.
    fn replaced(&self, draft: Draft<'c>, replacements: &[(&Expr, Expr)]) -> Option<Case> {
        // Rewriting walks the original's nodes, and needs the draft's names.
        let scope = draft.case.program.scope();
        let mut change =
            |node: &Expr| replacements.iter().find(|entry| std::ptr::eq(entry.0, node)).map(|entry| entry.1.clone());
        let mut program = self.case.program.rewritten_in(scope, &mut change).ok()?;
        program.subprograms.clone_from(&draft.case.program.subprograms);
        Some(with_program(&draft.case, program))
    }

    fn with_leaf(&self, node: &'c Expr, keeps_constants: bool) -> Option<Case> {
        let mut draft = self.draft();
        let leaf = self.leaf(&mut draft, node, keeps_constants)?;
        self.replaced(draft, &[(node, leaf)])
    }

    /// The case that prints one operation, each of whose operands is a plain name or one call.
    pub(super) fn hoisted_over_bare_calls(&self, node: &'c Expr, keeps_constants: bool) -> Option<Case> {
        let mut draft = self.draft();
        let operand =
            |own: &'c Expr| self.bare_call(&mut draft, own).or_else(|| self.leaf(&mut draft, own, keeps_constants));
        let operands: Vec<Expr> = node.operands().iter().map(operand).collect::<Option<_>>()?;
        let top = draft.case.program.scope().build(node.op().clone(), operands).ok()?;
        (draft.case.program.main.calls_external(&top) && top.defined_argument().is_none()).then(|| draft.printing(top))
    }

    /// The case in which a node that holds a call becomes one call. That keeps the case valid and well typed where
    /// dropping an operator would not.
    fn with_bare_call(&self, node: &'c Expr) -> Option<Case> {
        let mut draft = self.draft();
        let call = self.bare_call(&mut draft, node)?;
        self.replaced(draft, &[(node, call)])
    }

    /// A reference to a new function that returns the node's value, if the node holds a call.
    fn bare_call(&self, draft: &mut Draft<'c>, node: &'c Expr) -> Option<Expr> {
        let dialect = self.case.program.dialect;
        self.case.program.main.calls_external(node).then_some(())?;
        let (argument, length) = (self.leaf(draft, node, false)?, self.value(node)?.length());
        let program = &mut draft.case.program;
        let name = program.main.fresh_name(&format!("{}F", dialect.letter(node.ty())));
        program.subprogram(&name).is_none().then_some(())?;
        program.subprograms.push(Unit::identity(dialect, &name, node.ty(), length).into());
        let function = program.main.declare(Symbol::new(name, node.ty(), length, Role::External));
        program.scope().build(Op::Call(function), vec![argument]).ok()
    }

    /// The case in which a node gives way to its definition, one of its operands or a plainer operation.
    fn with_parts(&self, node: &'c Expr) -> Vec<Case> {
        let program = &self.case.program;
        let mut parts: Vec<Expr> =
            node.operands().iter().filter(|operand| operand.ty() == node.ty()).cloned().collect();
        if let Op::Name(id) = node.op()
            && let Role::Constant { definition, .. } = &program.main.symbols[id.0].role
        {
            parts.push(definition.clone());
        }
        if let Op::Intrinsic(own) = node.op() {
            let generic = Op::Intrinsic(own.generic(program.dialect, node.operand_type()));
            parts.extend(program.scope().build(generic, node.operands().to_vec()));
            for dropped in 0..node.operands().len() {
                let mut fewer = node.operands().to_vec();
                fewer.remove(dropped);
                parts.extend(program.scope().build(node.op().clone(), fewer));
            }
        }
        parts
            .into_iter()
            .filter(|part| part.ty() == node.ty())
            .filter_map(|part| self.replaced(self.draft(), &[(node, part)]))
            .collect()
    }

    /// The case without a run of statements: each half, each quarter, and so on down to each one.
    fn without_statements(&self) -> Vec<Case> {
        const MOST_RUNS: usize = 32;
        let body = &self.case.program.main.body;
        let mut cases = Vec::new();
        for length in
            std::iter::successors(Some(body.len() / 2), |length| Some(length / 2)).take_while(|&length| length > 0)
        {
            for start in (0..body.len()).step_by(length).take(MOST_RUNS) {
                let mut case = self.case.clone();
                case.program.main.body.drain(start..body.len().min(start + length));
                if let Some((id, value)) = (length == 1).then(|| self.as_operand(start)).flatten() {
                    case.operands.push(id);
                    case.sets[0].push(value);
                }
                cases.push(case.narrowed(0));
            }
        }
        cases
    }

    /// If a statement is all that sets a variable: the variable and its value, to stand as an operand instead.
    fn as_operand(&self, index: usize) -> Option<(SymbolId, Value)> {
        let program = &self.case.program;
        let (target, value) = program.main.body[index].parts().assignment?;
        let Op::Name(id) = *target.op() else { return None };
        let value = self.value(value)?.convert(target.ty()).ok()?.fitted(target.length(program.scope()).unwrap_or(1));
        // The generator's subroutines define their first argument.
        let may_define = |parts: Parts<'_>| {
            parts.target().or(parts.call.and_then(|call| call.1.first())).and_then(Expr::symbol) == Some(id)
        };
        let mut others = program.main.body.iter().enumerate().filter(|(other, _)| *other != index);
        let is_free = !others.any(|(_, other)| other.does(may_define)) && program.main.commons.is_empty();
        (is_free && self.case.has_room_for(&value)).then_some((id, value))
    }
}

/// Candidates with fewer or plainer operations.
pub(super) fn smaller(case: &Case) -> Vec<Case> {
    let editor = Editor::new(case);
    let mut cases = editor.without_statements();
    cases.extend(features::plainer(case));
    cases.extend(definitions::smaller(case));
    let results = case.program.main.statements().flat_map(|(id, statement)| {
        (0..statement.parts().printed.map_or(0, <[Expr]>::len)).map(move |item| ResultId::new(id, item))
    });
    let slices = results.filter_map(|result| case.program.slice_for(result));
    cases.extend(slices.take(MOST_NODES).map(|slice| with_program(case, slice)));
    // What is assigned to must stay a variable.
    let targets: Vec<&Expr> = case.program.main.parts().filter_map(Parts::target).collect();
    let nodes = case
        .program
        .main
        .expressions()
        .into_iter()
        .flat_map(Expr::nodes)
        .filter(|node| !targets.iter().any(|target| std::ptr::eq(*target, *node)));
    for node in nodes.take(MOST_NODES) {
        // One level of operations, two, or all of them. A lone operand or constant is worth trying only when its
        // type or its spelling may be at fault.
        let depths: &[usize] = match cause::operation(&case.program, node) {
            Some(_) => &[1, 2, fortsmith_engine::limits::DEPTH],
            None if operators(case) <= 1 => &[0],
            None => &[],
        };
        for &levels in depths {
            cases.extend(
                [false, true].into_iter().filter_map(|keeps_constants| editor.hoisted(node, levels, keeps_constants)),
            );
        }
        cases.extend([false, true].into_iter().filter_map(|keeps_constants| editor.with_leaf(node, keeps_constants)));
        cases.extend(editor.with_parts(node));
        cases.extend(editor.with_bare_call(node));
    }
    cases
}

/// The case in which every node that does this operation is replaced by its right value.
pub(super) fn without(case: &Case, operation: &str) -> Option<Case> {
    let editor = Editor::new(case);
    let mut draft = editor.draft();
    let nodes = case
        .program
        .main
        .expressions()
        .into_iter()
        .flat_map(Expr::nodes)
        .filter(|node| cause::operation(&case.program, node).as_deref() == Some(operation));
    let replacements: Vec<(&Expr, Expr)> =
        nodes.filter_map(|node| Some((node, editor.leaf(&mut draft, node, true)?))).collect();
    editor.replaced(draft, &replacements)
}

/// What [`without`] takes away besides the operation: for each computed operand of one, a case that prints it.
pub(super) fn beneath(case: &Case, operation: &str) -> Vec<Case> {
    let (editor, program) = (Editor::new(case), &case.program);
    let is_cut = |node: &&Expr| cause::operation(program, node).as_deref() == Some(operation);
    let operands = cause::nodes(program).filter(is_cut).flat_map(Expr::operands).take(MOST_NODES);
    let printed = operands.filter_map(|operand| without(&editor.hoisted(operand, usize::MAX, true)?, operation));
    let computes = |own: &Case| cause::nodes(&own.program).any(|node| cause::operation(&own.program, node).is_some());
    printed.filter(computes).collect()
}

/// The case that prints what its statement at this place computes, and ends there. `None` if that computes nothing.
pub(super) fn printing_instead(case: &Case, place: usize) -> Option<Case> {
    let is_computed = |value: &&Expr| {
        value.defined_argument().is_none() && value.nodes().any(|node| cause::operation(&case.program, node).is_some())
    };
    let parts = case.program.main.body[place].parts();
    let arguments = parts.call.into_iter().flat_map(|call| call.1);
    let values = parts.condition.into_iter().chain(parts.assignment.map(|sides| sides.1)).chain(arguments);
    let items: Vec<Expr> = values.filter(is_computed).cloned().collect();
    (!items.is_empty()).then(|| {
        let mut changed = case.clone();
        changed.program.main.body.splice(place.., [Statement::Print(items)]);
        changed.narrowed(0)
    })
}
