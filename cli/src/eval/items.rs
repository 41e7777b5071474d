//! The items that a run printed, each whole, and the words for an array.
//!
//! The engine gives an array an element at a time, since that is how it is judged. A user thinks of it as one item.

use fortsmith_engine::{Array, Case, Dialect, Expr, Op, Printed, PrintedArray, Result, Scope, Span, Step, Value};

/// Steps of one item that are worked out again. Each costs a run of the program up to that item.
const MOST_ARRAY_STEPS: usize = 200;

/// One item of an output list, at one execution of its statement.
pub struct Item<'p> {
    pub expression: &'p Expr,
    pub unit: usize,
    /// The statement of the main program that was under way.
    statement: usize,
    /// A scalar has rank 0.
    pub value: Result<Array>,
}

/// Puts the elements of each array together, and each empty array in its place.
pub fn gather<'p>(printed: Vec<Printed<'p, Result<Value>>>, arrays: &[PrintedArray<'p>]) -> Vec<Item<'p>> {
    let scalar = |own: &Printed<'p, Result<Value>>| Item {
        expression: own.expression,
        unit: own.unit,
        statement: own.statement,
        value: own.value.clone().map(Array::from),
    };
    let (mut items, mut next) = (Vec::new(), 0);
    // A fault may have taken back the last results.
    for array in arrays.iter().take_while(|array| array.elements.end <= printed.len()) {
        items.extend(printed[next..array.elements.start].iter().map(scalar));
        let elements: Result<Vec<Value>> =
            printed[array.elements.clone()].iter().map(|own| own.value.clone()).collect();
        let value = elements.map(|elements| {
            Array::new(array.expression.ty(), array.length, array.shape.clone(), elements)
                .expect("the elements of a printed array have its type and fill its shape")
        });
        items.push(Item { expression: array.expression, unit: array.unit, statement: array.statement, value });
        next = array.elements.end;
    }
    items.extend(printed[next..].iter().map(scalar));
    items
}

impl Item<'_> {
    /// The text, type, value and rule of each step within the item. `steps` are those of the whole run.
    pub fn explanation(&self, case: &Case, steps: &[Step<'_>]) -> Vec<[String; 4]> {
        let (scope, span) = (case.program.scope(), self.expression.span());
        let row = |node: &Expr, value: &Array| {
            let shown = show(scope.dialect, value) + &note_on_shape(value);
            [scope.spell(node), value.type_name(), shown, node.rule(scope)]
        };
        let is_shown = |node: &Expr| *node.op() != Op::Parentheses;
        // A function that is run again might not do what it did the first time.
        let can_repeat =
            self.unit == 0 && case.program.is_straight_line() && !case.program.main.calls_external(self.expression);
        if can_repeat && self.expression.nodes().any(|node| node.rank() > 0) {
            let nodes = in_order_of_evaluation(self.expression).into_iter().filter(|node| is_shown(node));
            // A node that has no value has no step, and the item's own error says why.
            return nodes.filter_map(|node| Some(row(node, &case.evaluate(0, self.statement, node).ok()?.0))).collect();
        }
        let is_within = |node: &Expr| span.start <= node.span().start && node.span().end <= span.end;
        let steps = steps.iter().filter(|step| is_within(step.expression) && is_shown(step.expression));
        steps.map(|step| row(step.expression, &step.value.clone().into())).collect()
    }
}

/// The last nodes to be evaluated, each after its operands. Those in an implied DO have no one value, and are left out.
fn in_order_of_evaluation(root: &Expr) -> Vec<&Expr> {
    let (mut nodes, mut pending) = (Vec::new(), vec![root]);
    while let Some(node) = pending.pop().filter(|_| nodes.len() < MOST_ARRAY_STEPS) {
        nodes.push(node);
        // The constants of a constructor would only say again what it says.
        let is_list = matches!(node.op(), Op::Constructor(_));
        let is_step = |operand: &&Expr| match operand.op() {
            Op::ImpliedDo { .. } => false,
            Op::Constant(_) => !is_list,
            _ => true,
        };
        pending.extend(node.operands().iter().filter(is_step));
    }
    nodes.reverse();
    nodes
}

/// A scalar as a constant, and an array as the list of its elements.
pub fn show(dialect: Dialect, value: &Array) -> String {
    match value.elements() {
        [scalar] if value.rank() == 0 => dialect.show(scalar),
        _ => dialect.show_array(value),
    }
}

/// What the list of an array's elements does not tell.
pub fn note_on_shape(value: &Array) -> String {
    let empty = if value.elements().is_empty() { ", an empty array" } else { "" };
    match value.shape() {
        [] | [_] => empty.to_owned(),
        extents => format!("{empty}{} of shape {}", if empty.is_empty() { "," } else { "" }, list(extents, "[", "]")),
    }
}

/// `A(1)`, `A(2)` and so on without end, if the item is a whole array with constant bounds.
pub fn element_names(scope: Scope<'_>, item: &Expr) -> Option<impl Iterator<Item = String> + use<>> {
    let Op::Name(id) = item.op() else { return None };
    let (name, symbol) = (scope.spell(item), &scope.symbols[id.0]);
    let bounds = symbol.fixed_bounds().filter(|bounds| bounds.len() == item.rank())?;
    let first: Vec<i64> = bounds.iter().map(|&(lower, _)| lower).collect();
    let next = move |subscripts: &Vec<i64>| {
        let mut next = subscripts.clone();
        for (subscript, &(lower, upper)) in next.iter_mut().zip(&bounds) {
            *subscript = if *subscript < upper { *subscript + 1 } else { lower };
            if *subscript != lower {
                break;
            }
        }
        Some(next)
    };
    Some(std::iter::successors(Some(first), next).map(move |subscripts| name.clone() + &list(&subscripts, "(", ")")))
}

/// The shape of the whole array that an item was made from. A dialect without array expressions reads one as the list
/// of its elements, whose subscripts have no place in the source.
pub fn shape_of_expanded(scope: Scope<'_>, item: &Expr) -> Option<Vec<usize>> {
    let Op::Element(id) = item.op() else { return None };
    scope.symbols[id.0].shape().filter(|_| item.operands()[0].span() == Span::default())
}

fn list(numbers: &[impl ToString], open: &str, close: &str) -> String {
    format!("{open}{}{close}", numbers.iter().map(ToString::to_string).collect::<Vec<_>>().join(","))
}
