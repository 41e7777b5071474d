//! Array sections (F2018 9.5.3) and array constructors (F2018 7.8).

use super::names::{Declared, Names, check_not_hollerith};
use super::types::Length;
use crate::diagnostic::{Diagnostic, Result, Span};
use crate::dialect::Extension;
use crate::syntax::{self, Node, Syntax, TypeSpec};
use crate::tree::{Expr, Op, Subscript};

const CONSTRUCTOR: &str = "F2018 7.8";

impl Names {
    /// Types a node that is written as a section, a constructor or an implied DO; `None` for any other.
    pub(super) fn array_syntax(&mut self, node: &Node) -> Result<Option<Expr>> {
        let array = match (&node.syntax, node.operands.as_slice()) {
            (Syntax::Section(name, subscripts), written) => self.section(name, subscripts, written, node.span)?,
            (&Syntax::Substring { first, last }, [Node { syntax: Syntax::Name(name), .. }, bounds @ ..])
                if self.is_array(name) =>
            {
                self.section(name, &[Subscript::Triplet { first, last, stride: false }], bounds, node.span)?
            }
            (Syntax::Constructor(spec), _) => self.constructor(spec.as_ref(), node)?,
            (Syntax::ImpliedDo { spec, step }, _) => self.implied_do(spec.as_ref(), *step, node)?,
            _ => return Ok(None),
        };
        Ok(Some(array))
    }

    fn section(&mut self, name: &str, subscripts: &[Subscript], written: &[Node], span: Span) -> Result<Expr> {
        if !self.dialect.has(Extension::Fortran2018) {
            return Err(syntax::array_section().at(span));
        }
        if !self.is_array(name) {
            // It may be an array of the module that the engine lacks.
            self.imported(name, span)?;
            return Err(
                Diagnostic::new("F2018 9.5.3", format!("{name} is not an array, so it has no sections")).at(span)
            );
        }
        let (id, operands) = (self.variable(name, span)?, self.values(written)?);
        self.scope().node(Op::Section(id, subscripts.into()), operands, span)
    }

    fn constructor(&mut self, spec: Option<&TypeSpec>, node: &Node) -> Result<Expr> {
        let spec = match spec.map(|spec| self.type_spec(spec)).transpose()? {
            Some((_, Length::Varying(_))) => {
                return Err(Diagnostic::lacking("a length that varies, in an array constructor,").at(node.span));
            }
            Some((ty, length)) => {
                let breach = || Diagnostic::new(CONSTRUCTOR, "the length in an array constructor may not be * or :");
                Some((ty, length.known().ok_or_else(|| breach().at(node.span))?))
            }
            None => None,
        };
        let values = self.values(&node.operands)?;
        self.scope().node(Op::Constructor(spec), values, node.span)
    }

    fn implied_do(&mut self, spec: Option<&TypeSpec>, step: bool, node: &Node) -> Result<Expr> {
        let ty = spec.map(|spec| self.type_spec(spec)).transpose()?.map(|(ty, _)| ty);
        let (index, operands) = self.in_scope_of_indexes(|names| {
            Ok((names.declare_index(&node.operands[0], ty, CONSTRUCTOR)?, names.values(&node.operands)?))
        })?;
        // By F2018 19.4 that is the index itself, which has no value yet. Compilers take the variable of that name.
        if let Some(reference) = operands[1..3 + usize::from(step)].iter().find_map(|limit| limit.use_of(&[index])) {
            return Err(Diagnostic::lacking("the index of an implied DO in its own limits").at(reference.span()));
        }
        self.scope().node(Op::ImpliedDo { step }, operands, node.span)
    }

    /// The type that stands before `::` in a constructor, an implied DO or the header of a FORALL.
    pub(super) fn type_spec(&mut self, spec: &TypeSpec) -> Result<Declared> {
        let mut cursor = spec.cursor(self.dialect);
        let outer = std::mem::replace(&mut self.indexes.is_in_type_spec, true);
        let declared = self.type_specifier(&mut cursor, true);
        self.indexes.is_in_type_spec = outer;
        let declared = declared?;
        cursor.finish(CONSTRUCTOR)?;
        Ok(declared.expect("a type-spec starts with a type keyword"))
    }

    pub(super) fn values(&mut self, written: &[Node]) -> Result<Vec<Expr>> {
        let value = |node: &Node| self.expression(node).and_then(|value| check_not_hollerith(&value).map(|()| value));
        written.iter().map(value).collect()
    }

    /// Refuses the bare name of an array of assumed size, which has no last extent (F2018 9.5.2).
    pub(super) fn check_has_shape(&self, array: &Expr) -> Result<()> {
        let Op::Name(id) = array.op() else { return Ok(()) };
        let symbol = &self.unit.symbols[id.0];
        // A lenient unit leaves every bound open, and a dialect without array expressions has a wider rule.
        let applies = self.dialect.has(Extension::Fortran2018) && !self.is_lenient;
        if applies && symbol.is_assumed_size() {
            let message = format!("{} has assumed size, so it needs a last subscript here", symbol.name);
            return Err(Diagnostic::new("F2018 9.5.2", message).at(array.span()));
        }
        Ok(())
    }
}
