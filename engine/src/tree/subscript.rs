//! The subscripts of an array section (F2018 9.5.3.3), and the sequences of integers that triplets and loops give.

use super::expr::{Expr, Op, Scope};
use super::symbol::SymbolId;
use crate::diagnostic::Result;

/// The form of one subscript of a section. The expressions in it are operands of the section.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Subscript {
    /// One expression: a scalar, or an array of rank one for a vector subscript.
    Index,
    /// `first:last:stride`, with an operand for each part that is written.
    Triplet {
        /// The first subscript is written.
        first: bool,
        /// The second is.
        last: bool,
        /// The stride is.
        stride: bool,
    },
}

/// A subscript together with its operands, or with whatever stands for them.
pub(crate) enum Selector<T> {
    Index(T),
    /// The first subscript, the second and the stride, as far as they are written.
    Triplet([Option<T>; 3]),
}

/// The integers from `first` towards `last` in steps of `step`, which is not zero (F2018 9.5.3.3.2, 11.1.7.4).
#[derive(Clone, Copy)]
pub(crate) struct Sequence {
    pub(crate) first: i64,
    pub(crate) last: i64,
    pub(crate) step: i64,
}

/// The operands of an implied DO, or of a control of a FORALL.
pub(crate) struct Loop<'e> {
    pub(crate) index: &'e Expr,
    /// The first value, the last, and the step if it is written.
    pub(crate) limits: &'e [Expr],
    pub(crate) values: &'e [Expr],
}

impl Scope<'_> {
    /// Builds an array element if every subscript is a scalar, and a section otherwise.
    pub fn designator(self, array: SymbolId, subscripts: Vec<Subscript>, operands: Vec<Expr>) -> Result<Expr> {
        self.build(designation(array, subscripts, &operands), operands)
    }
}

/// The operation that selects from an array by these subscripts.
pub(crate) fn designation(array: SymbolId, subscripts: Vec<Subscript>, operands: &[Expr]) -> Op {
    let is_element = subscripts.iter().all(|subscript| *subscript == Subscript::Index)
        && operands.iter().all(|operand| operand.rank() == 0);
    if is_element { Op::Element(array) } else { Op::Section(array, subscripts.into()) }
}

/// Gives each subscript its operands. `None` unless there are just as many as are written.
pub(crate) fn selectors<T>(
    subscripts: &[Subscript],
    operands: impl IntoIterator<Item = T>,
) -> Option<Vec<Selector<T>>> {
    let mut operands = operands.into_iter();
    let mut selectors = Vec::with_capacity(subscripts.len());
    for subscript in subscripts {
        let mut part = |is_written: bool| if is_written { operands.next().map(Some) } else { Some(None) };
        selectors.push(match *subscript {
            Subscript::Index => Selector::Index(part(true)??),
            Subscript::Triplet { first, last, stride } => Selector::Triplet([part(first)?, part(last)?, part(stride)?]),
        });
    }
    operands.next().is_none().then_some(selectors)
}

impl Sequence {
    /// How many integers there are, saturating.
    pub(crate) fn count(self) -> usize {
        let [first, last, step] = [self.first, self.last, self.step].map(i128::from);
        usize::try_from(((last - first + step) / step).max(0)).unwrap_or(usize::MAX)
    }

    /// The integer at a place below [`Sequence::count`].
    pub(crate) fn at(self, place: usize) -> i64 {
        (i128::from(self.first) + place as i128 * i128::from(self.step)) as i64
    }
}

impl<'e> Loop<'e> {
    /// `None` if there are too few operands.
    pub(crate) fn new(has_step: bool, operands: &'e [Expr]) -> Option<Loop<'e>> {
        let (index, rest) = operands.split_first()?;
        let (limits, values) = rest.split_at_checked(2 + usize::from(has_step))?;
        Some(Loop { index, limits, values })
    }

    /// `None` unless the node is an implied DO.
    pub(crate) fn of(node: &'e Expr) -> Option<Loop<'e>> {
        let Op::ImpliedDo { step } = node.op() else { return None };
        Loop::new(*step, node.operands())
    }
}
