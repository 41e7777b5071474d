//! A case in a form that can be edited in several places at once.
//!
//! Lowering a rank changes a declaration, a value, some subscripts and a DIM together, and no tree in between is well
//! typed. So the edits are made on a *sketch*, which has no types, and the engine types the result: see
//! [`Draft`](super::draft::Draft).
//!
//! All data stand in the table of names, literals too. An edit of shapes or types thus need not care how a value is
//! shown to the compiler, and to show it in another way is to change one field.

use super::values;
use crate::cases::Context;
use fortsmith_engine::{Array, Case, Dialect, Expr, Op, Program, Role, Statement, Symbol, SymbolId, Unit};
use std::sync::Arc;

/// Larger variables are carried along as they are, since every candidate holds a copy of each value.
const MOST_CELLS: usize = 4096;

/// Names a node or a line for as long as it lasts, through any number of edits.
pub(super) type Id = usize;

#[derive(Clone)]
pub(super) struct Sketch {
    pub(super) dialect: Dialect,
    /// In the order of the program's symbols.
    pub(super) names: Vec<Name>,
    pub(super) body: Vec<Line>,
    pub(super) commons: Vec<(String, Vec<SymbolId>)>,
    pub(super) subprograms: Vec<Arc<Unit>>,
    pub(super) context: Context,
    ids: Id,
}

#[derive(Clone)]
pub(super) struct Name {
    pub(super) text: String,
    pub(super) form: Form,
    /// If the form has no value, this gives only the type, the length and the shape.
    pub(super) value: Array,
    pub(super) lower_bounds: Vec<i64>,
}

/// How a name is shown to the compiler.
#[derive(Clone)]
pub(super) enum Form {
    /// A variable whose value the compiler cannot see.
    Operand,
    /// A variable that DATA gives its value.
    Initialised,
    /// A variable that only the statements define.
    Unset,
    Allocatable {
        has_deferred_length: bool,
    },
    /// The variable of a DO, an implied DO or a FORALL.
    Index,
    /// No name at all: the value is written in its place.
    Literal,
    /// A named constant that is defined by a literal.
    Named,
    /// A named constant that takes its type and shape from this expression.
    Defined(Node),
    /// Anything else. No edit changes it.
    Fixed(Box<Symbol>),
}

#[derive(Clone)]
pub(super) struct Node {
    pub(super) id: Id,
    pub(super) op: Op,
    pub(super) operands: Vec<Node>,
}

/// A statement.
#[derive(Clone)]
pub(super) struct Line {
    pub(super) id: Id,
    pub(super) verb: Verb,
    /// In source order: the target and the value, or the controls and then the mask.
    pub(super) nodes: Vec<Node>,
    pub(super) inner: Vec<Line>,
}

#[derive(Clone, PartialEq)]
pub(super) enum Verb {
    Assign,
    Print,
    Call(String),
    If,
    Where,
    Elsewhere,
    Forall,
    /// A counted DO.
    Do,
    /// A block IF, whose inner lines are its branches.
    Choice,
    Branch,
    /// A statement that no edit changes.
    Fixed(Box<Statement>),
}

impl Sketch {
    /// The sketch of a case with one set.
    pub(super) fn of(case: &Case) -> Sketch {
        let Program { dialect, main, subprograms, .. } = &case.program;
        let mut sketch = Sketch {
            dialect: *dialect,
            names: main.symbols.iter().map(Name::fixed).collect(),
            body: Vec::new(),
            commons: main.commons.clone(),
            subprograms: subprograms.clone(),
            context: Context::of(case),
            ids: 0,
        };
        let (operands, used) = (case.operand_values(0), main.used());
        for (index, symbol) in main.symbols.iter().enumerate().filter(|(index, _)| used[*index]) {
            let operand = operands.iter().find(|operand| operand.0.0 == index).map(|operand| operand.1.clone());
            if let Some((form, value)) = sketch.form_of(case, symbol, operand) {
                let lower_bounds = lower_bounds(symbol, value.rank());
                sketch.names[index] = Name { text: symbol.name.clone(), form, value, lower_bounds };
            }
        }
        sketch.body = main.body.iter().map(|statement| sketch.line_of(statement)).collect();
        for index in sketch.loop_variables() {
            sketch.names[index.0].form = Form::Index;
        }
        sketch
    }

    /// `None` for a name that is to stay as it is.
    fn form_of(&mut self, case: &Case, symbol: &Symbol, operand: Option<Array>) -> Option<(Form, Array)> {
        let filled = |shape: &[usize]| values::plain(symbol.ty, symbol.length.unwrap_or(1), shape, 0);
        match (&symbol.role, operand) {
            (_, Some(value)) => Some((Form::Operand, value)),
            (Role::Variable { initial, .. }, _) if symbol.cells() <= MOST_CELLS => {
                let blank = filled(&symbol.shape()?)?;
                let mut elements = blank.elements().to_vec();
                for (offset, value) in initial {
                    *elements.get_mut(*offset)? = value.clone();
                }
                let form = match initial.is_empty() {
                    _ if elements.is_empty() => Form::Operand,
                    true => Form::Unset,
                    false => Form::Initialised,
                };
                Some((form, values::with_elements(&blank, elements)?))
            }
            (Role::Allocatable { rank }, _) => {
                Some((Form::Allocatable { has_deferred_length: symbol.length.is_none() }, filled(&vec![1; *rank])?))
            }
            (Role::Index, _) => Some((Form::Index, filled(&[])?)),
            (Role::Constant { definition, value }, _) => self.constant(case, definition, value.clone().into()),
            (Role::ArrayConstant { definition, value, .. }, _) => self.constant(case, definition, value.clone()),
            _ => None,
        }
    }

    /// `None` if the definition is converted or broadcast on its way to the name, which may be what is at fault.
    fn constant(&mut self, case: &Case, definition: &Expr, value: Array) -> Option<(Form, Array)> {
        if self.literal_value(definition).as_ref() == Some(&value) {
            return Some((Form::Named, value));
        }
        let is_as_defined = case.evaluate(0, 0, definition).is_ok_and(|defined| defined.0 == value);
        is_as_defined.then(|| (Form::Defined(self.node_of(definition)), value))
    }

    fn line_of(&mut self, statement: &Statement) -> Line {
        let verb = match statement {
            Statement::Assign(..) => Verb::Assign,
            Statement::Print(_) => Verb::Print,
            Statement::Call(name, _) => Verb::Call(name.clone()),
            Statement::If(..) => Verb::If,
            Statement::Where(..) => Verb::Where,
            Statement::Elsewhere(..) => Verb::Elsewhere,
            Statement::Forall(..) => Verb::Forall,
            Statement::Do(..) => Verb::Do,
            Statement::Choice(..) => Verb::Choice,
            Statement::Branch(..) => Verb::Branch,
            other => return self.line(Verb::Fixed(other.clone().into()), Vec::new()),
        };
        let parts = statement.parts();
        let nodes = parts.expressions().map(|expression| self.node_of(expression)).collect();
        let inner = parts.inner.iter().map(|inner| self.line_of(inner)).collect();
        Line { inner, ..self.line(verb, nodes) }
    }

    pub(super) fn node_of(&mut self, expression: &Expr) -> Node {
        if let Some(value) = self.literal_value(expression) {
            return self.leaf(Form::Literal, value);
        }
        let operands = expression.operands().iter().map(|operand| self.node_of(operand)).collect();
        self.node(expression.op().clone(), operands)
    }

    /// The value of an expression that is just how the engine would write that value.
    fn literal_value(&self, expression: &Expr) -> Option<Array> {
        expression.nodes().all(|node| node.symbol().is_none()).then_some(())?;
        let blank = Case::new(Program::new(self.dialect));
        let (value, _) = blank.evaluate(0, 0, expression).ok()?;
        (blank.program.scope().array_literal(&value).as_ref() == Some(expression)).then_some(value)
    }

    pub(super) fn node(&mut self, op: Op, operands: Vec<Node>) -> Node {
        self.ids += 1;
        Node { id: self.ids, op, operands }
    }

    pub(super) fn line(&mut self, verb: Verb, nodes: Vec<Node>) -> Line {
        self.ids += 1;
        Line { id: self.ids, verb, nodes, inner: Vec::new() }
    }

    /// A reference to a new name, whose lower bounds are 1.
    pub(super) fn leaf(&mut self, form: Form, value: Array) -> Node {
        let lower_bounds = vec![1; value.rank()];
        let symbol = self.declare(form, value, lower_bounds);
        self.node(Op::Name(symbol), Vec::new())
    }

    pub(super) fn declare(&mut self, form: Form, value: Array, lower_bounds: Vec<i64>) -> SymbolId {
        let is_free = |text: &String| self.names.iter().all(|name| name.text != *text);
        let text = (self.names.len()..).map(|number| format!("V{number}")).find(is_free).unwrap_or_default();
        self.names.push(Name { text, form, value, lower_bounds });
        SymbolId(self.names.len() - 1)
    }

    /// A copy of a node that can stand beside it.
    pub(super) fn copy(&mut self, node: &Node) -> Node {
        let operands = node.operands.iter().map(|operand| self.copy(operand)).collect();
        self.node(node.op.clone(), operands)
    }

    /// Every line, in source order.
    pub(super) fn lines(&self) -> Vec<&Line> {
        self.body.iter().flat_map(Line::walk).collect()
    }

    /// The variable of each DO.
    pub(super) fn loop_variables(&self) -> Vec<SymbolId> {
        self.lines()
            .into_iter()
            .filter(|line| line.verb == Verb::Do)
            .filter_map(|line| line.nodes.first()?.index())
            .collect()
    }

    /// The list of lines that holds this one, and its place in it.
    pub(super) fn block_of(&mut self, id: Id) -> Option<(&mut Vec<Line>, usize)> {
        fn within(block: &mut Vec<Line>, id: Id) -> Option<(&mut Vec<Line>, usize)> {
            match block.iter().position(|line| line.id == id) {
                Some(place) => Some((block, place)),
                None => block.iter_mut().find_map(|line| within(&mut line.inner, id)),
            }
        }
        within(&mut self.body, id)
    }

    /// Calls `change` on every node of the statements and the definitions, operands first.
    pub(super) fn change_nodes(&mut self, change: &mut dyn FnMut(&mut Node)) {
        self.body.iter_mut().for_each(|line| line.change_nodes(change));
        for name in &mut self.names {
            if let Form::Defined(definition) = &mut name.form {
                definition.change_nodes(change);
            }
        }
    }

    pub(super) fn replace(&mut self, id: Id, replacement: Node) {
        self.change_nodes(&mut |node| {
            if node.id == id {
                node.clone_from(&replacement);
            }
        });
    }

    /// The name that a node is nothing but a reference to.
    pub(super) fn name_at(&self, node: &Node) -> Option<&Name> {
        if let Op::Name(symbol) = node.op { self.names.get(symbol.0) } else { None }
    }
}

fn lower_bounds(symbol: &Symbol, rank: usize) -> Vec<i64> {
    let declared = symbol.fixed_bounds().filter(|bounds| bounds.len() == rank);
    declared.map_or(vec![1; rank], |bounds| bounds.into_iter().map(|bounds| bounds.0).collect())
}

impl Name {
    fn fixed(symbol: &Symbol) -> Name {
        let value = values::counted(symbol.ty, 1, 0).into();
        Name { text: symbol.name.clone(), form: Form::Fixed(symbol.clone().into()), value, lower_bounds: Vec::new() }
    }

    /// Whether the program starts with this very value in it.
    pub(super) fn has_value(&self) -> bool {
        matches!(self.form, Form::Operand | Form::Initialised | Form::Literal | Form::Named)
    }

    /// Whether an edit may give it another shape.
    pub(super) fn has_shape(&self) -> bool {
        self.has_value() || matches!(self.form, Form::Unset)
    }

    pub(super) fn is_constant(&self) -> bool {
        match &self.form {
            Form::Literal | Form::Named | Form::Defined(_) => true,
            Form::Fixed(symbol) => matches!(symbol.role, Role::Constant { .. } | Role::ArrayConstant { .. }),
            Form::Operand | Form::Initialised | Form::Unset | Form::Allocatable { .. } | Form::Index => false,
        }
    }
}

impl Verb {
    /// Whether it is a part of a construct, and cannot stand by itself.
    pub(super) fn is_part(&self) -> bool {
        matches!(self, Verb::Elsewhere | Verb::Branch)
    }
}

impl Node {
    /// This node and all below it, parents first.
    pub(super) fn walk(&self) -> Vec<&Node> {
        std::iter::once(self).chain(self.operands.iter().flat_map(Node::walk)).collect()
    }

    pub(super) fn change_nodes(&mut self, change: &mut dyn FnMut(&mut Node)) {
        self.operands.iter_mut().for_each(|operand| operand.change_nodes(change));
        change(self);
    }

    /// The variable or constant that the root itself names, whole or in part.
    pub(super) fn symbol(&self) -> Option<SymbolId> {
        match self.op {
            Op::Name(symbol) | Op::Element(symbol) | Op::Section(symbol, _) => Some(symbol),
            _ => None,
        }
    }

    /// As [`Node::symbol`], but that of a substring or a complex part is its parent's.
    pub(super) fn base(&self) -> Option<SymbolId> {
        if self.has_parent() { self.operands[0].symbol() } else { self.symbol() }
    }

    /// Makes the root name another symbol.
    pub(super) fn rename(&mut self, new: SymbolId) {
        if let Op::Name(symbol) | Op::Element(symbol) | Op::Section(symbol, _) = &mut self.op {
            *symbol = new;
        }
    }

    pub(super) fn has_parent(&self) -> bool {
        matches!(self.op, Op::Substring { .. } | Op::ComplexPart { .. })
    }

    /// The variable of an implied DO or of a FORALL's control.
    pub(super) fn index(&self) -> Option<SymbolId> {
        if let Op::ImpliedDo { .. } = self.op { self.operands[0].symbol() } else { None }
    }

    /// The keyword of the argument at this place, if the node refers to an intrinsic.
    pub(super) fn keyword(&self, place: usize) -> Option<String> {
        if let Op::Intrinsic(intrinsic) = self.op { Some(intrinsic.keyword_of(place)) } else { None }
    }

    pub(super) fn is_array_function(&self) -> bool {
        matches!(self.op, Op::Intrinsic(intrinsic) if intrinsic.takes_arrays())
    }

    /// The argument of an array function that has this keyword.
    pub(super) fn argument(&self, keyword: &str) -> Option<&Node> {
        let has_it = |place: &usize| self.is_array_function() && self.keyword(*place).as_deref() == Some(keyword);
        (0..self.operands.len()).find(has_it).map(|place| &self.operands[place])
    }
}

impl Line {
    /// This line and all inside it, in source order.
    pub(super) fn walk(&self) -> Vec<&Line> {
        std::iter::once(self).chain(self.inner.iter().flat_map(Line::walk)).collect()
    }

    /// Whether it can stand outside any loop: it holds no EXIT or CYCLE, but within a DO.
    pub(super) fn stays_in_place(&self) -> bool {
        match &self.verb {
            Verb::Fixed(statement) => !matches!(**statement, Statement::Jump(_)),
            verb => *verb == Verb::Do || self.inner.iter().all(Line::stays_in_place),
        }
    }

    /// Every node of this line and of those inside it.
    pub(super) fn all_nodes(&self) -> Vec<&Node> {
        self.walk().into_iter().flat_map(|line| &line.nodes).flat_map(Node::walk).collect()
    }

    /// The variables that this line, and those inside it, assign to.
    pub(super) fn targets(&self) -> Vec<SymbolId> {
        let assignments = self.walk().into_iter().filter(|line| line.verb == Verb::Assign);
        assignments.filter_map(|line| line.nodes[0].base()).collect()
    }

    pub(super) fn change_nodes(&mut self, change: &mut dyn FnMut(&mut Node)) {
        self.nodes.iter_mut().for_each(|node| node.change_nodes(change));
        self.inner.iter_mut().for_each(|line| line.change_nodes(change));
    }
}
