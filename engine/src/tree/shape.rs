//! The rules on ranks and shapes (F2018 10.1.9.2).
//!
//! A node's rank is always known. An extent is known only where declarations and plain constants settle it, so the run
//! checks again that shapes conform. What is known here serves the rules that need it before the run, such as the
//! rank of RESHAPE.

use super::expr::{Expr, Op, Scope};
use super::subscript::{Loop, Selector, Sequence, selectors};
use super::symbol::{Bound, Dimension, Role, Symbol};
use super::typing::is_inquiry;
use crate::array::show_known_shape;
use crate::diagnostic::{Diagnostic, Result};
use crate::intrinsic::{Intrinsic, KnownArgument};

/// The extents that are known.
pub(crate) type Shape = Vec<Option<usize>>;

/// The shape of a node whose types have been checked.
pub(super) fn check(scope: Scope<'_>, op: &Op, operands: &[Expr]) -> Result<Shape> {
    match op {
        Op::Constant(_) | Op::Association(_) => Ok(Vec::new()),
        Op::Name(id) => {
            let symbol = scope.symbol(*id)?;
            let extent = |place: usize| symbol.dimensions().get(place).and_then(fixed_extent);
            Ok((0..symbol.rank()).map(extent).collect())
        }
        Op::Element(_) => scalars(operands, "F2018 9.5.3", "a subscript of an array element"),
        Op::Section(id, subscripts) => {
            let selectors = selectors(subscripts, operands).unwrap_or_default();
            section(scope, scope.symbol(*id)?, &selectors)
        }
        Op::Substring { .. } | Op::ComplexPart { .. } => {
            scalars(&operands[1..], "F2018 9.4.1", "a bound of a substring")?;
            Ok(operands[0].shape().to_vec())
        }
        Op::Parentheses | Op::Unary(_) | Op::Binary(_) => common(operands, "F2018 10.1.5.1"),
        Op::Intrinsic(intrinsic) => intrinsic_reference(scope, intrinsic, operands),
        Op::Call(_) if scope.is_elemental_call(op) => common(operands, "F2018 15.8"),
        Op::Call(id) if let Symbol { role: Role::External, traits, .. } = scope.symbol(*id)? => {
            let result = traits.interface.as_ref().and_then(|interface| interface.result.as_ref());
            Ok(vec![None; result.map_or(0, |result| result.rank)])
        }
        Op::Call(_) => scalars(operands, "F2018 15.6.4", "an argument of a statement function"),
        Op::Constructor(_) => Ok(vec![total_size(operands)]),
        Op::ImpliedDo { step } => {
            let Some(Loop { limits, values, .. }) = Loop::new(*step, operands) else { return Ok(vec![None]) };
            scalars(limits, "F2018 7.8", "a limit or a step")?;
            let limit = |place: usize| limits.get(place).map_or(Some(1), |limit| limit.known_integer(scope));
            // A control has no values, and is no array.
            if values.is_empty() && matches!(operands[0].op(), Op::Name(id) if scope.symbol(*id)?.role != Role::Index) {
                return Ok(Vec::new());
            }
            Ok(vec![count([limit(0), limit(1), limit(2)]).and_then(|trips| trips.checked_mul(total_size(values)?))])
        }
    }
}

/// The shape of two things that must conform: that of whichever is an array, with all that either knows.
pub(crate) fn conform(left: &[Option<usize>], right: &[Option<usize>], clause: &'static str) -> Result<Shape> {
    if left.is_empty() || right.is_empty() {
        return Ok([left, right].concat());
    }
    let differ = |(a, b): (&Option<usize>, &Option<usize>)| a.zip(*b).is_some_and(|(a, b)| a != b);
    if left.len() != right.len() || left.iter().zip(right).any(differ) {
        let [left, right] = [left, right].map(show_known_shape);
        return Err(Diagnostic::new(clause, format!("the shapes {left} and {right} do not conform")));
    }
    Ok(left.iter().zip(right).map(|(a, b)| a.or(*b)).collect())
}

fn common<'e>(operands: impl IntoIterator<Item = &'e Expr>, clause: &'static str) -> Result<Shape> {
    let mut arrays = operands.into_iter().filter(|operand| operand.rank() > 0);
    arrays.try_fold(Vec::new(), |shape, operand| conform(&shape, operand.shape(), clause))
}

fn scalars<'e>(operands: impl IntoIterator<Item = &'e Expr>, clause: &'static str, what: &str) -> Result<Shape> {
    match operands.into_iter().find(|operand| operand.rank() > 0) {
        Some(array) => Err(Diagnostic::new(clause, format!("{what} must be a scalar")).at(array.span())),
        None => Ok(Vec::new()),
    }
}

fn intrinsic_reference(scope: Scope<'_>, intrinsic: &'static Intrinsic, operands: &[Expr]) -> Result<Shape> {
    if is_transformation(intrinsic, operands) {
        let is_wrong =
            |&(index, operand): &(usize, &Expr)| intrinsic.needs_data_object(index) && !is_data_object(operand);
        if let Some((_, operand)) = operands.iter().enumerate().find(is_wrong) {
            let message = format!("this argument of {} must be a variable or a constant", intrinsic.name());
            return Err(Diagnostic::new(intrinsic.clause(), message).at(operand.span()));
        }
        let known = |operand: &Expr| KnownArgument {
            ty: operand.ty(),
            length: operand.length(scope),
            shape: operand.shape().to_vec(),
            integers: operand.known_integers(scope),
        };
        return intrinsic.result_shape(&operands.iter().map(known).collect::<Vec<KnownArgument>>());
    }
    if is_inquiry(&Op::Intrinsic(intrinsic)) || operands.iter().all(|operand| operand.rank() == 0) {
        return Ok(Vec::new());
    }
    let (clause, what) = (intrinsic.later_clause(), format!("this argument of {}", intrinsic.name()));
    if !intrinsic.is_elemental() {
        return scalars(operands, clause, &what);
    }
    scalars(
        (0..operands.len()).filter(|&index| intrinsic.inquires(index)).map(|index| &operands[index]),
        clause,
        &what,
    )?;
    common(operands, "F2018 15.8")
}

/// Whether it is a variable, a constant, or a part of one (F2018 5.4.3.2).
fn is_data_object(expression: &Expr) -> bool {
    match expression.op() {
        Op::Constant(_)
        | Op::Name(_)
        | Op::Element(_)
        | Op::Section(..)
        | Op::Substring { .. }
        | Op::ComplexPart { .. } => true,
        Op::Parentheses
        | Op::Unary(_)
        | Op::Binary(_)
        | Op::Intrinsic(_)
        | Op::Call(_)
        | Op::Association(_)
        | Op::Constructor(_)
        | Op::ImpliedDo { .. } => false,
    }
}

fn is_transformation(intrinsic: &Intrinsic, operands: &[Expr]) -> bool {
    intrinsic.takes_arrays() && intrinsic.is_transformation(&operands.iter().map(Expr::rank).collect::<Vec<usize>>())
}

/// An allocatable array has no `dimensions`, so none of its bounds is known.
fn section(scope: Scope<'_>, array: &Symbol, selectors: &[Selector<&Expr>]) -> Result<Shape> {
    let mut shape = Vec::new();
    for (place, selector) in selectors.iter().enumerate() {
        match selector {
            Selector::Index(vector) if vector.rank() > 1 => {
                return Err(Diagnostic::new("F2018 9.5.3", "a vector subscript must have rank one").at(vector.span()));
            }
            Selector::Index(index) => shape.extend(index.shape()),
            Selector::Triplet(parts @ [first, last, stride]) => {
                scalars(parts.iter().flatten().copied(), "F2018 9.5.3", "each part of a subscript triplet")?;
                let dimension = array.dimensions().get(place);
                if last.is_none() && array.is_assumed_size() && place + 1 == array.rank() {
                    let message = "a triplet in the last dimension of an assumed-size array needs its second subscript";
                    return Err(Diagnostic::new("F2018 9.5.3", message));
                }
                let or = |part: &Option<&Expr>, default| part.map_or(default, |part| part.known_integer(scope));
                let lower = dimension.and_then(|dimension| fixed(&dimension.lower));
                let upper = dimension.and_then(|dimension| fixed(&dimension.upper));
                shape.push(count([or(first, lower), or(last, upper), or(stride, Some(1))]));
            }
        }
    }
    if shape.is_empty() {
        return Err(Diagnostic::new("F2018 9.5.3", "a section needs a triplet or a vector subscript"));
    }
    Ok(shape)
}

fn count([first, last, step]: [Option<i64>; 3]) -> Option<usize> {
    Some(Sequence { first: first?, last: last?, step: step.filter(|&step| step != 0)? }.count())
}

fn fixed(bound: &Bound) -> Option<i64> {
    if let Bound::Fixed(number) = bound { Some(*number) } else { None }
}

fn fixed_extent(dimension: &Dimension) -> Option<usize> {
    count([fixed(&dimension.lower), fixed(&dimension.upper), Some(1)])
}

fn total_size(values: &[Expr]) -> Option<usize> {
    values.iter().try_fold(0_usize, |total, value| total.checked_add(value.known_size()?))
}

impl Expr {
    /// Whether the operation at the root works on arrays element by element (F2018 10.1.4).
    pub fn is_elementwise(&self) -> bool {
        match self.op() {
            Op::Parentheses | Op::Unary(_) | Op::Binary(_) => true,
            Op::Intrinsic(intrinsic) => intrinsic.is_elemental(),
            Op::Call(_) => self.is_elemental_call(),
            Op::Constant(_)
            | Op::Name(_)
            | Op::Element(_)
            | Op::Section(..)
            | Op::Substring { .. }
            | Op::ComplexPart { .. }
            | Op::Association(_)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. } => false,
        }
    }

    /// The function at the root, if it takes or gives arrays as wholes.
    pub(crate) fn transformation(&self) -> Option<&'static Intrinsic> {
        let Op::Intrinsic(intrinsic) = *self.op() else { return None };
        is_transformation(intrinsic, self.operands()).then_some(intrinsic)
    }

    /// Whether any part of it needs the rules for arrays. To pass a whole array to a subprogram, or to ask about its
    /// type, does not.
    pub(crate) fn has_arrays(&self, scope: Scope<'_>) -> bool {
        let needs_rules = |node: &Expr| {
            let takes_whole = matches!(node.op(), Op::Call(_)) || is_inquiry(node.op());
            let is_array = |operand: &Expr| operand.rank() > 0 && !(takes_whole && matches!(operand.op(), Op::Name(_)));
            let role = node.symbol().and_then(|id| scope.symbols.get(id.0)).map(|symbol| &symbol.role);
            node.operands().iter().any(is_array)
                || node.transformation().is_some()
                || (matches!(node.op(), Op::Call(_)) && node.rank() > 0)
                || matches!(node.op(), Op::Section(..) | Op::Constructor(_))
                || matches!(role, Some(Role::ArrayConstant { .. } | Role::Allocatable { .. } | Role::Index))
        };
        self.nodes().any(needs_rules)
    }

    /// The number of elements, if every extent is known.
    pub(crate) fn known_size(&self) -> Option<usize> {
        self.shape().iter().try_fold(1_usize, |size, extent| size.checked_mul((*extent)?))
    }
}
