//! The names of a unit that is typed but never run, and may hold statements beyond the engine.

use super::heading;
use super::names::Names;
use crate::diagnostic::{Result, Span};
use crate::dialect::{Dialect, Extension};
use crate::syntax::{Cursor, Line, Node, Syntax};
use crate::tree::{Expr, Scope};
use crate::types::Type;

/// One unit's names, as one dialect types them.
pub(crate) struct LenientNames {
    names: Names,
    /// Reads the declarations: the language that they were written in, with this dialect's sizes.
    reader: Dialect,
}

impl LenientNames {
    pub(crate) fn new(written_in: Dialect, dialect: Dialect) -> LenientNames {
        let names = Names { is_lenient: true, ..Names::new(dialect) };
        LenientNames { names, reader: written_in.with_sizes_of(dialect) }
    }

    pub(crate) fn scope(&self) -> Scope<'_> {
        self.names.scope()
    }

    pub(crate) fn dialect(&self) -> Dialect {
        self.names.dialect
    }

    /// Reads a PROGRAM, FUNCTION or SUBROUTINE statement, if one starts at this position.
    pub(crate) fn heading(&mut self, line: &Line, start: usize) -> Result<bool> {
        self.read(line, start, |names, cursor| match heading::read(names, cursor)? {
            Some(heading) => heading.declare(names).map(|()| true),
            None => Ok(false),
        })
    }

    /// Reads the statement if it is a specification statement.
    pub(crate) fn specification(&mut self, line: &Line) -> Result<bool> {
        self.read(line, 0, Names::specification)
    }

    /// Reads `NAME = expression` of a PARAMETER statement. After an error the name still has its type.
    pub(crate) fn constant(&mut self, line: &Line, start: usize) -> Result<()> {
        self.read(line, start, |names, cursor| {
            let (name, span) = cursor.name()?;
            cursor.expect("=", "8.6")?;
            names.parameter(name, span, &cursor.expression()?)
        })
    }

    /// Gives a name the meaning that it has in a host or a module.
    pub(crate) fn borrow(&mut self, lender: &mut LenientNames, name: &str) -> Result<()> {
        self.names.bring_from(&mut lender.names, name, Span::default(), false)
    }

    /// Whether any statement that was read has said something of a name.
    pub(crate) fn has_met(&self, name: &str) -> bool {
        self.names.attributes.contains_key(name)
    }

    /// The unit's name, if it is a module.
    pub(crate) fn module_name(&self) -> Option<&str> {
        self.names.has_no_statements.then_some(&self.names.unit.name)
    }

    pub(crate) fn is_public(&self, name: &str) -> bool {
        self.names.association.is_public(name)
    }

    /// Makes a name a function, known by its type alone.
    pub(crate) fn function(&mut self, name: &str, span: Span) {
        self.names.attributes_of(name, span).is_external = true;
    }

    pub(crate) fn expression(&mut self, node: &Node) -> Result<Expr> {
        let dialect = self.dialect();
        // The declarations may have been read in a language with more types than this one.
        let mut pending = if dialect.has(Extension::SizedTypes) { Vec::new() } else { vec![node] };
        while let Some(node) = pending.pop() {
            if let Syntax::Name(name) | Syntax::Reference(name) = &node.syntax
                && let Some(ty) = self.type_of(name).filter(|&ty| !dialect.has_type(ty))
            {
                let message = || format!("{name} is {ty}, which is not a type of FORTRAN 77");
                dialect.require(Extension::SizedTypes, "8.4.1", message)?;
            }
            pending.extend(&node.operands);
        }
        self.names.expression(node)
    }

    /// The declared or implied type.
    pub(crate) fn type_of(&self, name: &str) -> Option<Type> {
        self.names.type_of(name, Span::default()).ok().map(|declared| declared.0)
    }

    pub(crate) fn has_declared_type(&self, name: &str) -> bool {
        self.names.attributes.get(name).is_some_and(|attributes| attributes.declared.is_some())
    }

    pub(crate) fn is_array(&self, name: &str) -> bool {
        self.names.is_array(name)
    }

    pub(crate) fn is_function(&self, name: &str) -> bool {
        self.names.attributes.get(name).is_some_and(|attributes| attributes.is_external)
    }

    /// Whether a declaration keeps `NAME(...)` from being an intrinsic function.
    pub(crate) fn hides_intrinsic(&self, name: &str) -> bool {
        let attributes = self.names.attributes.get(name);
        attributes.is_some_and(|known| known.is_external || known.is_dummy || !known.extents.is_empty())
    }

    fn read<T>(&mut self, line: &Line, start: usize, read: impl FnOnce(&mut Names, &mut Cursor<'_>) -> T) -> T {
        let mut cursor = Cursor::new(line, self.reader);
        cursor.skip_to(start);
        let dialect = std::mem::replace(&mut self.names.dialect, self.reader);
        let result = read(&mut self.names, &mut cursor);
        self.names.dialect = dialect;
        result
    }
}

impl Names {
    /// Checks the blanks of a keyword in a declaration. They change no type, so a lenient unit passes over them.
    pub(super) fn check_keyword(&self, after: &Cursor<'_>, start: usize) -> Result<()> {
        if self.is_lenient { Ok(()) } else { after.check_keyword(start) }
    }

    /// Steps over `/ values /` or `= value` in a type statement. A named constant keeps its value if it has one.
    pub(super) fn pass_initial_value(
        &mut self,
        name: &str,
        span: Span,
        is_constant: bool,
        cursor: &mut Cursor<'_>,
    ) -> Result<()> {
        let is_list = cursor.eat("/");
        let mut value = cursor.clone();
        let end = cursor.outermost().find(|&(_, byte)| byte == if is_list { b'/' } else { b',' });
        cursor.skip_to(end.map_or(usize::MAX, |(distance, _)| cursor.position() + distance));
        if is_list {
            return cursor.expect("/", "9.1");
        }
        if is_constant && value.eat("=") {
            let node = value.expression().ok().filter(|_| value.position() == cursor.position());
            node.and_then(|node| self.parameter(name, span, &node).ok());
        }
        Ok(())
    }
}
