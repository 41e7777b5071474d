//! References to storage: where a variable, an array element or a substring lies, and what it holds.

use super::effects::Access;
use super::machine::{Machine, Semantics};
use super::stores::Lack;
use super::strings::substring;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::Extension;
use crate::limits;
use crate::tree::{Expr, Op, Role, SymbolId};
use std::ops::Range;

impl<'p, S: Semantics<'p>> Machine<'p, S> {
    pub(super) fn is_variable(&self, expression: &Expr) -> bool {
        match expression.op() {
            Op::Name(id) => !matches!(self.symbol(*id).role, Role::Constant { .. }),
            Op::Element(_) | Op::Section(..) => true,
            Op::Substring { .. } | Op::ComplexPart { .. } => self.is_variable(&expression.operands()[0]),
            Op::Constant(_)
            | Op::Parentheses
            | Op::Unary(_)
            | Op::Binary(_)
            | Op::Intrinsic(_)
            | Op::Call(_)
            | Op::Association(_)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. } => false,
        }
    }

    /// The cells of a variable, an array, an array element (5.4) or a substring (5.7). Those of a complex part are its
    /// parent's.
    pub(super) fn locate(&mut self, reference: &'p Expr) -> Result<Range<usize>> {
        let operands = reference.operands();
        match *reference.op() {
            Op::Element(id) => self.locate_element(id, reference),
            Op::Substring { first, last } => {
                let parent = self.locate(&operands[0])?;
                let bounds = self.in_order(&operands[1..], Machine::integer)?;
                let may_be_empty = self.dialect.has(Extension::Fortran2018);
                let positions = substring([first, last], &bounds, parent.len(), may_be_empty)
                    .map_err(|error| error.at(reference.span()))?;
                Ok(parent.start + positions.start..parent.start + positions.end)
            }
            Op::ComplexPart { .. } => {
                let cells = self.locate(&operands[0])?;
                self.split.insert(cells.start);
                Ok(cells)
            }
            Op::Name(id) => self.prepare(id).map(|()| self.slot(id).cells.clone()),
            Op::Constant(_)
            | Op::Parentheses
            | Op::Unary(_)
            | Op::Binary(_)
            | Op::Intrinsic(_)
            | Op::Call(_)
            | Op::Association(_)
            | Op::Section(..)
            | Op::Constructor(_)
            | Op::ImpliedDo { .. } => {
                unreachable!("only a variable has cells, and those of a section do not lie together")
            }
        }
    }

    fn locate_element(&mut self, id: SymbolId, element: &'p Expr) -> Result<Range<usize>> {
        let (operands, mut subscripts) = (element.operands(), [0; limits::RANK]);
        if self.effects.is_reordered() {
            self.in_order(operands, Machine::subscript)?
                .into_iter()
                .zip(&mut subscripts)
                .for_each(|(own, place)| *place = own);
        } else {
            for (operand, place) in operands.iter().zip(&mut subscripts) {
                *place = self.subscript(operand)?;
            }
        }
        self.prepare(id)?;
        let slot = self.slot(id);
        let mut start = Some(slot.first);
        for (place, (&(lower, upper), &stride)) in slot.bounds.iter().zip(&slot.strides).enumerate() {
            let subscript = subscripts[place];
            if subscript < lower || subscript > upper {
                return Err(self.out_of_bounds(id, subscript, (lower, upper)).at(operands[place].span()));
            }
            let offset =
                isize::try_from(subscript.abs_diff(lower)).ok().and_then(|distance| distance.checked_mul(stride));
            start = start.zip(offset).and_then(|(start, offset)| start.checked_add_signed(offset));
        }
        // Only an array of assumed size has subscripts within its bounds that lie past its storage.
        let cells = start
            .and_then(|start| Some(start..start.checked_add(slot.length)?))
            .filter(|cells| cells.end <= slot.cells.end);
        cells.ok_or_else(|| {
            let message =
                format!("the element lies past the end of the array that {} stands for", self.symbol(id).name);
            Diagnostic::new("5.4.2", message).at(element.span())
        })
    }

    #[cold]
    fn out_of_bounds(&self, array: SymbolId, subscript: i64, (lower, upper): (i64, i64)) -> Diagnostic {
        let upper = if upper == i64::MAX { "*".to_owned() } else { upper.to_string() };
        Diagnostic::new(
            "5.4.2",
            format!("the subscript {subscript} is outside the bounds {lower}:{upper} of {}", self.symbol(array).name),
        )
    }

    /// A real subscript, where a dialect has them, is converted as assignment converts.
    fn subscript(&mut self, expression: &'p Expr) -> Result<i64> {
        if expression.ty().is_integer() {
            return self.integer(expression);
        }
        let datum = self.evaluate(expression)?;
        let whole = self.semantics.convert(datum, expression.ty(), self.dialect.integer());
        let whole = self.semantics.settle(whole.map_err(|error| error.at(expression.span()))?)?;
        Ok(whole.integer().unwrap_or_default())
    }

    #[inline]
    pub(super) fn load(&mut self, reference: &'p Expr, cells: Range<usize>) -> Result<S::Datum> {
        self.check_not_being_defined(reference, &cells)?;
        self.touch(Access::Read, &cells, reference.span())?;
        self.read(cells, reference.ty(), self.part_named(reference)).map_err(|lack| self.undefined(reference, lack))
    }

    #[cold]
    fn undefined(&self, reference: &Expr, lack: Lack) -> Diagnostic {
        let name = self.layout.units[self.unit()].scope(self.dialect).spell(reference);
        let name = if reference.rank() > 0 { format!("an element of {name}") } else { name };
        let error = match lack {
            Lack::Skipped => Diagnostic::new(
                "6.6.1",
                format!(
                    "{name} is undefined: a function defined it, but a processor need not have evaluated that function"
                ),
            ),
            Lack::OtherType => {
                let breach = Diagnostic::new(
                    "17.3",
                    format!("{name} is undefined: its storage was last defined with another type"),
                );
                self.dialect.outgrown_by_vendor("reading storage that was defined with another type", breach)
            }
            Lack::Undefined => Diagnostic::new("6.6", format!("{name} is undefined")).in_2018("F2018 9.2"),
        };
        error.for_want_of_a_value().at(reference.span())
    }
}
