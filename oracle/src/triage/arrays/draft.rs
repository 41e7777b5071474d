//! A sketch that the engine has typed and run, and so a valid case.

use super::sketch::{Form, Id, Line, Name, Node, Sketch, Verb};
use super::values;
use fortsmith_engine::{Array, Case, Expr, Op, Program, Role, Runner, Scope, Statement, Symbol, SymbolId, Value};
use std::collections::HashMap;

/// Edits recurse on the thread's own stack, and a draft holds a copy of each node for each level above it.
const MOST_LEVELS: usize = 100;

pub(super) struct Draft {
    pub(super) sketch: Sketch,
    pub(super) case: Case,
    /// For each node that is in use, its expression and the number of statements that run before it.
    typed: HashMap<Id, (Expr, usize)>,
}

struct Builder<'s> {
    sketch: &'s Sketch,
    typed: HashMap<Id, (Expr, usize)>,
    before: usize,
}

impl Draft {
    /// `None` if the case is too deep to edit. It is then reported as it is.
    pub(super) fn of(case: &Case) -> Option<Draft> {
        let mut level = case.program.main.expressions();
        for _ in 0..MOST_LEVELS {
            level = level.into_iter().flat_map(Expr::operands).collect();
        }
        level.is_empty().then(|| Draft::new(Sketch::of(case)))?
    }

    /// `None` if the sketch breaks a type rule, meets a prohibition or prints nothing. Most edits are made blindly,
    /// and rely on this.
    pub(super) fn new(sketch: Sketch) -> Option<Draft> {
        sketch.body.iter().all(Line::stays_in_place).then_some(())?;
        let mut builder = Builder { sketch: &sketch, typed: HashMap::new(), before: 0 };
        let mut case = Case::new(builder.program()?);
        let typed = builder.typed;
        let used = case.program.main.used();
        for (index, name) in sketch.names.iter().enumerate() {
            if used[index] && matches!(name.form, Form::Operand) {
                add_operand(&mut case, SymbolId(index), &name.value);
            }
        }
        let case = sketch.context.given_to(case.narrowed(0));
        let outcome = Runner::new(&case.program).run(&case.operands, &case.sets[0]).ok()?;
        let prints = !outcome.printed.is_empty() || !outcome.arrays.is_empty();
        prints.then_some(Draft { sketch, case, typed })
    }

    pub(super) fn expression(&self, node: &Node) -> &Expr {
        &self.typed.get(&node.id).expect("a node that is in use has been typed").0
    }

    /// The value that a node has when its statement begins, with each loop around it in its first round.
    pub(super) fn value(&self, node: &Node) -> Option<Array> {
        self.value_with(node, None)
    }

    /// As [`Draft::value`], but the variable of one loop may be given another value than its first.
    pub(super) fn value_with(&self, node: &Node, given: Option<(SymbolId, &Value)>) -> Option<Array> {
        let (expression, before) = self.typed.get(&node.id)?;
        let scope = self.case.program.scope();
        let mut firsts: Vec<(SymbolId, Expr)> = Vec::new();
        for index in self.free_indices(node) {
            let own = given.filter(|given| given.0 == index).map(|given| given.1.clone());
            firsts.push((index, scope.literal(&own.or_else(|| self.first_value(index))?)?));
        }
        let mut first_value =
            |part: &Expr| firsts.iter().find(|first| *part.op() == Op::Name(first.0)).map(|first| first.1.clone());
        let closed = expression.rewritten(scope, &mut first_value).ok()?;
        Some(self.case.evaluate(0, *before, &closed).ok()?.0)
    }

    /// As [`Draft::value`], or any value of the same type and shape. What is masked or only inquired about need have
    /// none of its own.
    pub(super) fn any_value(&self, node: &Node) -> Option<Array> {
        self.value(node).or_else(|| {
            let expression = self.expression(node);
            let shape: Vec<usize> = expression.shape().iter().copied().collect::<Option<_>>()?;
            let is_string = expression.ty() == fortsmith_engine::Type::Character;
            let length = if is_string { expression.length(self.case.program.scope())? } else { 1 };
            values::plain(expression.ty(), length, &shape, 0).filter(|_| node.index().is_none())
        })
    }

    /// The variables of the loops around a node that it uses.
    pub(super) fn free_indices(&self, node: &Node) -> Vec<SymbolId> {
        let nodes = node.walk();
        let is_free = |symbol: &SymbolId| {
            matches!(self.sketch.names[symbol.0].form, Form::Index)
                && nodes.iter().all(|part| part.index() != Some(*symbol))
        };
        nodes.iter().filter_map(|part| part.symbol()).filter(is_free).collect()
    }

    /// The value with which the variable of a loop starts.
    pub(super) fn first_value(&self, index: SymbolId) -> Option<Value> {
        let control = self.sites().into_iter().find(|site| site.node.index() == Some(index))?.node;
        let first = self.value(&control.operands[1])?;
        first.elements().first()?.convert(self.sketch.names[index.0].value.ty()).ok()
    }

    /// The value and the lower bounds of a variable, after so many statements.
    pub(super) fn state(&self, symbol: SymbolId, before: usize) -> Option<(Array, Vec<i64>)> {
        let (scope, name) = (self.case.program.scope(), &self.sketch.names[symbol.0]);
        let whole = scope.name(symbol).ok()?;
        let value = self.case.evaluate(0, before, &whole).map(|value| value.0);
        if name.has_shape() {
            // Some elements of a variable may never be defined.
            return Some((value.unwrap_or_else(|_| name.value.clone()), name.lower_bounds.clone()));
        }
        let value = value.ok()?;
        if value.rank() == 0 {
            return Some((value, Vec::new()));
        }
        let (bounds, _) = self.case.evaluate(0, before, &scope.intrinsic("LBOUND", vec![whole]).ok()?).ok()?;
        Some((value, values::integers(&bounds)?))
    }

    /// The number of statements that run before a node.
    pub(super) fn before(&self, node: &Node) -> usize {
        self.typed.get(&node.id).map_or(0, |typed| typed.1)
    }

    /// Whether the value of a variable may be another than the one that it starts with.
    pub(super) fn changes(&self, symbol: SymbolId) -> bool {
        let may_change = |line: &Line| {
            let is_argument = line.nodes.iter().any(|argument| argument.base() == Some(symbol));
            line.targets().contains(&symbol) || (matches!(line.verb, Verb::Call(_)) && is_argument)
        };
        self.sketch.lines().into_iter().any(may_change)
    }

    /// Whether a node holds no variable but those of loops.
    pub(super) fn is_constant(&self, node: &Node) -> bool {
        node.walk().into_iter().all(|part| match part.symbol().map(|symbol| &self.sketch.names[symbol.0]) {
            Some(name) => name.is_constant() || matches!(name.form, Form::Index),
            None => !matches!(part.op, Op::Call(_)),
        })
    }

    /// The number of nodes in use.
    pub(super) fn size(&self) -> usize {
        self.typed.len()
    }
}

/// A value for which a case has no room is given by DATA instead.
fn add_operand(case: &mut Case, symbol: SymbolId, value: &Array) {
    let is_added = match value.elements() {
        [] => true,
        [scalar] if value.rank() == 0 => {
            let has_room = case.has_room_for(scalar);
            case.operands.extend(has_room.then_some(symbol));
            case.sets[0].extend(has_room.then(|| scalar.clone()));
            has_room
        }
        _ => case.add_array_operand(symbol, value),
    };
    if !is_added {
        initialise(&mut case.program.main.symbols[symbol.0], value);
    }
}

fn initialise(symbol: &mut Symbol, value: &Array) {
    if let Role::Variable { initial, .. } = &mut symbol.role {
        *initial = value.elements().iter().cloned().enumerate().collect();
    }
}

impl Builder<'_> {
    fn program(&mut self) -> Option<Program> {
        let sketch = self.sketch;
        let mut program = Program::new(sketch.dialect);
        program.subprograms.clone_from(&sketch.subprograms);

        program.main.commons.clone_from(&sketch.commons);
        program.main.symbols = sketch.names.iter().map(|name| declaration(name, &name.value)).collect();
        // The variable of a DO outlasts its loop.
        for index in sketch.loop_variables() {
            let name = &sketch.names[index.0];
            matches!(name.form, Form::Index).then_some(())?;
            program.main.symbols[index.0] = Symbol::variable(name.text.clone(), name.value.ty(), 1);
        }
        // A named constant comes after those that it uses, so they are defined by then.
        for (index, is_used) in sketch.used().into_iter().enumerate() {
            let name = &sketch.names[index];
            let (definition, value) = match &name.form {
                Form::Named if is_used => (program.scope().array_literal(&name.value)?, name.value.clone()),
                Form::Defined(definition) if is_used => {
                    let definition = self.expression(program.scope(), definition)?;
                    let (value, _) = Case::new(program.clone()).evaluate(0, 0, &definition).ok()?;
                    (definition, value)
                }
                _ => continue,
            };
            let mut symbol = declaration(name, &value);
            symbol.role = match value.elements() {
                [scalar] if value.rank() == 0 => Role::Constant { definition, value: scalar.clone() },
                _ => Role::ArrayConstant { dimensions: symbol.dimensions().to_vec(), definition, value },
            };
            program.main.symbols[index] = symbol;
        }
        for (before, line) in sketch.body.iter().enumerate() {
            self.before = before;
            let statement = self.statement(program.scope(), line).filter(|_| !line.verb.is_part())?;
            program.main.body.push(statement);
        }
        Some(program)
    }

    fn statement(&mut self, scope: Scope<'_>, line: &Line) -> Option<Statement> {
        let mut own: Vec<Expr> = line.nodes.iter().map(|node| self.expression(scope, node)).collect::<Option<_>>()?;
        let mut inner: Vec<Statement> =
            line.inner.iter().map(|line| self.statement(scope, line)).collect::<Option<_>>()?;
        let is_value = |item: &Expr| !matches!(item.op(), Op::ImpliedDo { .. }) && item.defined_argument().is_none();
        match &line.verb {
            Verb::Assign => {
                let (value, target) = (own.pop()?, own.pop()?);
                Statement::assign(scope, target, value).ok()
            }
            Verb::Print => own.iter().all(is_value).then_some(Statement::Print(own)),
            Verb::Call(name) => own.iter().all(is_value).then(|| Statement::Call(name.clone(), own)),
            Verb::If => Statement::conditional(own.pop()?, inner.pop().filter(|_| inner.is_empty())?).ok(),
            Verb::Where => Statement::masked(own.pop()?, inner).ok(),
            Verb::Elsewhere => Statement::elsewhere(own.pop(), inner).ok(),
            Verb::Forall => {
                let mask = own.pop_if(|last| is_value(last));
                Statement::forall(scope, own, mask, inner).ok()
            }
            Verb::Do => Statement::counted(own.pop()?, inner).ok(),
            Verb::Choice => Statement::block_if(inner).ok(),
            Verb::Branch => Statement::branch(own.pop(), inner).ok(),
            Verb::Fixed(statement) => Some(Statement::clone(statement)),
        }
    }

    fn expression(&mut self, scope: Scope<'_>, node: &Node) -> Option<Expr> {
        let operands: Vec<Expr> =
            node.operands.iter().map(|operand| self.expression(scope, operand)).collect::<Option<_>>()?;
        let literal =
            node.symbol().map(|id| &self.sketch.names[id.0]).filter(|name| matches!(name.form, Form::Literal));
        let expression = match (&node.op, literal) {
            (Op::Name(_), Some(literal)) => scope.array_literal(&literal.value)?,
            (_, Some(_)) => return None,
            // An edit may have left it with none but scalar subscripts.
            (Op::Section(symbol, subscripts), None) => scope.designator(*symbol, subscripts.to_vec(), operands).ok()?,
            (op, None) => scope.build(op.clone(), operands).ok()?,
        };
        self.typed.insert(node.id, (expression.clone(), self.before));
        Some(expression)
    }
}

/// The symbol for a name that has this value. That of a constant is a variable's, until it gets its definition.
fn declaration(name: &Name, value: &Array) -> Symbol {
    let (text, ty, length) = (name.text.clone(), value.ty(), value.length());
    let lower_bounds = name.lower_bounds.iter().copied().chain(std::iter::repeat(1));
    let bounds = |(&extent, lower): (&usize, i64)| (lower, lower.saturating_add(extent as i64 - 1));
    let bounds: Vec<(i64, i64)> = value.shape().iter().zip(lower_bounds).map(bounds).collect();
    let mut symbol = Symbol::array(text, ty, length, &bounds);
    match &name.form {
        Form::Fixed(own) => symbol.clone_from(own),
        Form::Initialised => initialise(&mut symbol, value),
        Form::Index => symbol.role = Role::Index,
        Form::Allocatable { has_deferred_length } => {
            symbol.role = Role::Allocatable { rank: value.rank() };
            symbol.length.take_if(|_| *has_deferred_length && ty == fortsmith_engine::Type::Character);
        }
        Form::Operand | Form::Unset | Form::Literal | Form::Named | Form::Defined(_) => {}
    }
    symbol
}
