//! The dimensions of arrays (5.1, F2018 8.5.8), and the other sizes that a declaration holds.

use super::names::Names;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::intrinsic::Intrinsic;
use crate::limits;
use crate::syntax::{Cursor, Node, Syntax};
use crate::tree::{self, Bound, Dimension, Expr, Op, Role, Symbol, SymbolId, UnitKind};
use crate::types::Type;

/// One dimension as it is written.
#[derive(Clone, Debug)]
pub(super) struct Extent {
    lower: Option<Node>,
    /// `None` for `*`, and for a colon by itself.
    upper: Option<Node>,
    /// It ends in a colon.
    pub(super) is_deferred: bool,
}

impl Extent {
    /// It stands for a dimension that was not read from a declaration, and that the name's symbol already has.
    pub(super) const SETTLED: Extent = Extent { lower: None, upper: None, is_deferred: false };

    pub(super) fn has_lower(&self) -> bool {
        self.lower.is_some()
    }

    fn bounds(&self) -> impl Iterator<Item = &Node> {
        self.lower.iter().chain(&self.upper)
    }
}

/// Dimension declarators, after the opening parenthesis.
pub(super) fn extents(cursor: &mut Cursor<'_>) -> Result<Vec<Extent>> {
    let start = cursor.position();
    let extents = cursor.list(extent)?;
    cursor.expect(")", "5.1.1")?;
    if extents.len() > limits::RANK {
        let breach = Diagnostic::new("5.1.1", "an array has at most seven dimensions").at(cursor.span_from(start));
        return Err(cursor.dialect().outgrown("an array of more than seven dimensions", breach));
    }
    Ok(extents)
}

fn extent(cursor: &mut Cursor<'_>) -> Result<Extent> {
    if cursor.dialect().has(Extension::Fortran2018) && (cursor.sees(":,") || cursor.sees(":)")) {
        cursor.eat(":");
        return Ok(Extent { lower: None, upper: None, is_deferred: true });
    }
    let bound = |cursor: &mut Cursor<'_>, is_upper: bool| match cursor.rest() {
        [b'.', b'.', ..] => Err(Diagnostic::lacking("an array of assumed rank").at(cursor.here())),
        [next, ..] if *next == b':' || (is_upper && b",)".contains(next)) => {
            Err(Diagnostic::lacking("an array of assumed or deferred shape").at(cursor.here()))
        }
        _ => (!cursor.eat("*")).then(|| cursor.expression()).transpose(),
    };
    let first = bound(cursor, false)?;
    if first.is_some() && cursor.dialect().has(Extension::Fortran2018) && (cursor.sees(":,") || cursor.sees(":)")) {
        cursor.eat(":");
        return Ok(Extent { lower: first, upper: None, is_deferred: true });
    }
    let (lower, upper) = if first.is_some() && cursor.eat(":") { (first, bound(cursor, true)?) } else { (None, first) };
    Ok(Extent { lower, upper, is_deferred: false })
}

impl Names {
    pub(super) fn give_extents(&mut self, name: &str, span: Span, extents: Vec<Extent>) -> Result<()> {
        if extents.is_empty() {
            return Ok(());
        }
        let was_used = !self.is_array(name) && self.known(name).is_some_and(|id| self.is_bare_variable(id));
        if was_used && self.dialect.has(Extension::Fortran2018) {
            return Err(Diagnostic::lacking("giving dimensions to a name that is already in use").at(span));
        }
        if self.is_array(name) || self.known(name).is_some() {
            return Err(Diagnostic::new("5.1", format!("{name} is already declared or in use")).at(span));
        }
        self.mark_names_in(&extents)?;
        self.check_not_in_earlier_bound(name, span)?;
        self.attributes_of(name, span).extents = extents;
        Ok(())
    }

    /// Whether a symbol is a variable with no initial value, as any name becomes that is only asked about.
    pub(super) fn is_bare_variable(&self, id: SymbolId) -> bool {
        let role = &self.unit.symbols[id.0].role;
        matches!(role, Role::Variable { initial, .. } if initial.is_empty()) || matches!(role, Role::Allocatable { .. })
    }

    /// Bounds are worked out when the array is first used, so what they may not depend on is marked now.
    fn mark_names_in(&mut self, extents: &[Extent]) -> Result<()> {
        let mut pending: Vec<(&Node, bool)> =
            extents.iter().flat_map(Extent::bounds).map(|node| (node, false)).collect();
        while let Some((node, is_in_list)) = pending.pop() {
            self.size.add_nodes((!self.is_lenient).into())?;
            self.bring_in_for(node)?;
            let is_list = matches!(node.syntax, Syntax::Reference(_) | Syntax::Section(..) | Syntax::Constructor(_));
            if is_list && !self.dialect.has(Extension::Fortran2018) {
                continue;
            }
            if let Syntax::Name(name) | Syntax::Reference(name) | Syntax::Section(name, _) = &node.syntax
                && self.known(name).is_none()
                && !self.imports.has(name)
            {
                if self.is_in_block() {
                    continue;
                }
                if !is_list && !is_in_list {
                    self.attributes_of(name, node.span).is_in_bound = true;
                } else if !self.is_array(name) {
                    self.in_lists_of_bounds.insert(name.clone());
                }
            }
            pending.extend(node.operands.iter().map(|operand| (operand, is_list || is_in_list)));
        }
        Ok(())
    }

    /// A name that is about to become an array or a constant may not have been needed as one already.
    pub(super) fn check_not_in_earlier_bound(&self, name: &str, span: Span) -> Result<()> {
        if self.in_lists_of_bounds.contains(name) && !self.is_lenient {
            // Its length may be asked for as soon as it has a type.
            if matches!(self.attributes.get(name).and_then(|own| own.declared), Some((Type::Character, _))) {
                return Err(Diagnostic::lacking("a string in a bound, before it is given its dimensions,").at(span));
            }
            let message = format!("{name} is used in a dimension bound before it is declared");
            return Err(Diagnostic::new("F2018 10.1.11", message).at(span));
        }
        Ok(())
    }

    /// Works out the dimensions of a name. A constant may have `*` as any upper bound (F2018 8.5.8.6).
    pub(super) fn dimensions(
        &mut self,
        name: &str,
        span: Span,
        is_dummy: bool,
        is_constant: bool,
    ) -> Result<Vec<Dimension>> {
        let attributes = self.attributes_of(name, span);
        // The bounds are taken out while they are read, so that one that names its own array ends.
        let (extents, declared_at) = (std::mem::take(&mut attributes.extents), attributes.span);
        // A bound may refer to no function without an interface, so it does not matter which file defines one.
        let surroundings = self.surroundings.take_if(|_| self.association.procedures.is_empty());
        // The first use may be within the scope of an index, which the declaration was not.
        let indexes = std::mem::take(&mut self.indexes.in_scope);
        let may_vary = is_dummy || (!is_constant && self.dialect.has(Extension::Fortran2018) && self.sizes_may_vary());
        let dimension = |(index, extent): (usize, &Extent)| {
            self.dimension(extent, [is_dummy, may_vary], is_constant || (is_dummy && index + 1 == extents.len()))
        };
        let dimensions = limits::recurse(|| extents.iter().enumerate().map(dimension).collect::<Result<Vec<_>>>());
        (self.surroundings, self.indexes.in_scope) = (self.surroundings.take().or(surroundings), indexes);
        self.attributes_of(name, span).extents = extents;
        dimensions.map_err(|error| error.at(declared_at))
    }

    /// The values of bounds that must be constants.
    pub(super) fn fixed_bounds(&mut self, name: &str, span: Span, extents: Vec<Extent>) -> Result<Vec<(i64, i64)>> {
        self.attributes_of(name, span).extents = extents;
        let role = Role::Variable {
            dimensions: self.dimensions(name, span, false, false)?,
            initial: Vec::new(),
            saved: false,
        };
        Ok(Symbol::new(name, self.dialect.integer(), 1, role).fixed_bounds().unwrap_or_default())
    }

    fn dimension(&mut self, extent: &Extent, [is_dummy, may_vary]: [bool; 2], may_be_open: bool) -> Result<Dimension> {
        if self.is_lenient {
            return Ok(Dimension { lower: Bound::Fixed(1), upper: Bound::Assumed });
        }
        if extent.is_deferred && !is_dummy {
            return Err(Diagnostic::new(
                "F2018 8.5.8",
                "a colon by itself is a dimension only of an allocatable array or a dummy one",
            ));
        }
        let lower = extent.lower.as_ref().map_or(Ok(Bound::Fixed(1)), |node| self.bound(node, may_vary))?;
        let may_be_empty = self.dialect.has(Extension::Fortran2018);
        match (lower, extent.upper.as_ref().map(|node| self.bound(node, may_vary)).transpose()?) {
            (Bound::Fixed(lower), Some(Bound::Fixed(upper))) if upper < lower && !may_be_empty => {
                let message = format!("the upper bound {upper} is below the lower bound {lower}");
                Err(self.dialect.outgrown("an array of size zero", Diagnostic::new("5.1.1.2", message)))
            }
            (lower, Some(upper)) => Ok(Dimension { lower, upper }),
            (lower, None) if may_be_open || extent.is_deferred => Ok(Dimension { lower, upper: Bound::Assumed }),
            (_, None) => Err(Diagnostic::new("5.1.2", "only the last bound of a dummy array may be *")),
        }
    }

    fn bound(&mut self, node: &Node, may_vary: bool) -> Result<Bound> {
        let expression = self.expression(node)?;
        self.check_scalar(&expression, "5.1.1.1")?;
        let is_adjustable =
            may_vary && expression.ty().is_integer() && tree::check_constant(self.scope(), &expression).is_err();
        if !is_adjustable {
            return self.integer_constant(node, "5.1.1.1").map(Bound::Fixed);
        }
        let is_forbidden = |node: &&Expr| match node.op() {
            Op::Element(_) | Op::Intrinsic(_) => !self.dialect.has(Extension::WideConstantExpressions),
            Op::Call(id) => !self.unit.symbols[id.0].prefixes().is_pure,
            _ => false,
        };
        if let Some(reference) = expression.nodes().find(is_forbidden) {
            let message = "a dimension bound may not hold a function or an array element";
            let breach = Diagnostic::new("5.1.1.1", message).at(reference.span());
            return Err(self.dialect.outgrown("a function reference in a dimension bound", breach));
        }
        Ok(Bound::Adjustable(expression))
    }

    /// Whether a variable that is declared here may have a size that is no constant (F2018 8.3).
    pub(super) fn sizes_may_vary(&self) -> bool {
        self.is_in_block() || (self.unit.kind != UnitKind::Main && !self.has_no_statements)
    }

    /// Whether an expression may be something other than a constant. A name that has no meaning yet may be a dummy
    /// argument, or a procedure that comes later in the file.
    pub(super) fn may_vary(&mut self, node: &Node) -> Result<bool> {
        let mut pending = vec![node];
        while let Some(own) = pending.pop() {
            self.bring_in_for(own)?;
            let is_unknown = match &own.syntax {
                Syntax::Name(name) if self.index_named(name).is_some() => true,
                Syntax::Name(name) => {
                    self.known(name).is_none()
                        && !self.imports.has(name)
                        && self.attributes.get(name).is_none_or(|own| own.declared.is_none())
                }
                Syntax::Reference(name) => !self.is_array(name) && Intrinsic::named(name).is_none(),
                _ => false,
            };
            if is_unknown {
                return Ok(true);
            }
            pending.extend(&own.operands);
        }
        let expression = self.expression(node)?;
        Ok(tree::check_constant(self.scope(), &expression).is_err())
    }
}
