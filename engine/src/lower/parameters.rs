//! Named constants (8.6), which in Fortran 2018 may be arrays.

use super::names::Names;
use crate::array::Array;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::intrinsic::Intrinsic;
use crate::run::Runner;
use crate::syntax::{Node, Syntax};
use crate::tree::{self, Bound, Constant, Dimension, Expr, Op, Role, Symbol, SymbolId};
use crate::value::Value;

impl Names {
    pub(super) fn parameter(&mut self, name: &str, span: Span, node: &Node) -> Result<()> {
        let takes_arrays = self.dialect.has(Extension::Fortran2018) && !self.is_lenient;
        let is_dummy = self.attributes_of(name, span).is_dummy;
        if is_dummy || (self.is_array(name) && !takes_arrays) {
            let message = format!("{name} is an array or a dummy argument, so it cannot name a constant");
            let breach = Diagnostic::new("8.6", message).at(span);
            return Err(if self.is_array(name) { self.dialect.outgrown("a constant array", breach) } else { breach });
        }
        if self.attributes_of(name, span).is_in_bound && !self.is_lenient {
            let message = format!("the constant {name} is used in a dimension bound before it is defined");
            return Err(Diagnostic::new("3.5", message).at(span));
        }
        self.check_not_in_earlier_bound(name, span)?;
        let node = self.without_itself(name, node);
        if self.is_array(name) {
            return self.array_parameter(name, span, &node);
        }
        let definition = self.definition_of(name, span, &node)?;
        let value = self.value_for(name, span, &definition, &[])?.elements()[0].clone();
        let length = value.length();
        self.size.add_cells(length)?;
        let id = self.introduce(name, span, Role::Constant { definition, value })?;
        self.unit.symbols[id.0].length = Some(length);
        Ok(())
    }

    fn array_parameter(&mut self, name: &str, span: Span, node: &Node) -> Result<()> {
        match self.known(name) {
            Some(id) if self.is_bare_variable(id) => {
                return Err(Diagnostic::lacking("making a constant of an array that is already in use").at(span));
            }
            Some(_) => return Err(Diagnostic::new("8.6", format!("{name} already has a value")).at(span)),
            None => {}
        }
        let declared = self.dimensions(name, span, false, true)?;
        let mut definition = self.definition_of(name, span, node)?;
        // In `M = RESHAPE(..., SHAPE(M))` the name has just been taken for a variable.
        let as_variable = self.known(name);
        if let Some(id) = as_variable {
            definition = self.with_inquiries_answered(&definition, id)?;
        }
        let dimensions = self.with_implied_shape(declared, &definition).map_err(|error| error.at(span))?;
        let outline =
            Symbol::new(name, definition.ty(), 1, Role::Variable { dimensions, initial: Vec::new(), saved: false });
        let length = self.type_of(name, span)?.1.known().unwrap_or(1);
        self.size.add_cells(outline.elements().unwrap_or(0).saturating_mul(length.max(1)))?;
        let value = self.value_for(name, span, &definition, &outline.shape().unwrap_or_default())?;
        let (length, dimensions) = (value.length(), outline.dimensions().to_vec());
        let role = Role::ArrayConstant { dimensions, definition, value };
        let id = match as_variable {
            Some(id) => {
                self.unit.symbols[id.0].role = role;
                id
            }
            None => self.introduce(name, span, role)?,
        };
        self.unit.symbols[id.0].length = Some(length);
        Ok(())
    }

    /// Puts the extents of its value in the place of a constant's `*` (F2018 8.5.8.6).
    fn with_implied_shape(&self, mut dimensions: Vec<Dimension>, definition: &Expr) -> Result<Vec<Dimension>> {
        let stars = dimensions.iter().filter(|dimension| dimension.upper == Bound::Assumed).count();
        if stars == 0 {
            return Ok(dimensions);
        }
        if stars < dimensions.len() || definition.rank() != dimensions.len() {
            let message = "an array of implied shape has * as every upper bound, and a value of its own rank";
            return Err(Diagnostic::new("F2018 8.5.8", message));
        }
        let value = Runner::constant_array(self.scope(), definition)?;
        for (dimension, &extent) in dimensions.iter_mut().zip(value.shape()) {
            let Bound::Fixed(lower) = dimension.lower else { unreachable!("only a dummy array has other bounds") };
            let upper = i64::try_from(i128::from(lower) + extent as i128 - 1);
            dimension.upper = Bound::Fixed(upper.map_err(|_| Diagnostic::lacking("a bound past the largest integer"))?);
        }
        Ok(dimensions)
    }

    /// The definition with a constant in the place of each inquiry about the array that it defines.
    fn with_inquiries_answered(&self, definition: &Expr, array: SymbolId) -> Result<Expr> {
        let scope = self.scope();
        let answered = definition.rewritten(scope, &mut |node| {
            let mut operands = node.operands().iter().enumerate();
            let asks = operands.any(|(place, operand)| node.inquires(place) && operand.symbol() == Some(array));
            // An inquiry that depends on an index has no one answer, and is refused below.
            let answer = asks.then(|| Runner::constant_array(scope, node).ok())??;
            scope.array_literal(&answer)
        })?;
        if answered.nodes().any(|node| node.symbol() == Some(array)) {
            return Err(
                Diagnostic::lacking("this inquiry about a constant in its own definition").at(definition.span())
            );
        }
        Ok(answered)
    }

    /// The definition of a constant may ask about the constant's own type, as in `BIG = HUGE(BIG)` (F2018 10.1.12).
    /// Here a literal of that type takes the name's place, since no definition in the tree may use itself.
    fn without_itself(&self, name: &str, definition: &Node) -> Node {
        let mut copy = definition.clone();
        let declared = self.type_of(name, definition.span).ok();
        let Some((ty, Some(length))) = declared.map(|(ty, length)| (ty, length.known())) else { return copy };
        let asks_of_type = |intrinsic: &'static Intrinsic| {
            tree::is_inquiry(&Op::Intrinsic(intrinsic)) && !(intrinsic.takes_arrays() && self.is_array(name))
        };
        let is_inquiry = |function: &str| {
            self.dialect.has(Extension::Fortran2018) && Intrinsic::named(function).is_some_and(asks_of_type)
        };
        let mut pending = vec![&mut copy];
        while let Some(node) = pending.pop() {
            let asks = matches!(&node.syntax, Syntax::Reference(function) if is_inquiry(function));
            for operand in &mut node.operands {
                let is_kind = operand.keyword.as_deref() == Some("KIND");
                if asks && !is_kind && matches!(&operand.syntax, Syntax::Name(own) if own == name) {
                    operand.syntax = Syntax::Constant(Constant::new(Value::whole(ty, 0).fitted(length), None));
                }
                pending.push(operand);
            }
        }
        copy
    }

    /// A constant expression that may be assigned to a name.
    pub(super) fn definition_of(&mut self, name: &str, span: Span, node: &Node) -> Result<Expr> {
        let (ty, _) = self.type_of(name, span)?;
        let definition = self.expression(node)?;
        tree::check_constant(self.scope(), &definition)?;
        tree::check_assignment(self.dialect, ty, &definition)?;
        Ok(definition)
    }

    /// The value of a constant expression of any rank. A scalar's is found without the cost of a run.
    pub(super) fn value_of(&self, constant: &Expr) -> Result<Array> {
        match constant.rank() {
            0 => Runner::constant(self.scope(), constant).map(Array::from),
            _ => Runner::constant_array(self.scope(), constant),
        }
    }

    /// The value of a definition, converted for the name, which has this shape.
    pub(super) fn value_for(&self, name: &str, span: Span, definition: &Expr, shape: &[usize]) -> Result<Array> {
        let (ty, length) = self.type_of(name, span)?;
        let value = self.value_of(definition)?;
        value.assigned(ty, length.known(), shape).map_err(|error| error.at(definition.span()))
    }
}
