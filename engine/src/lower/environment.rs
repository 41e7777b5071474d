//! Expressions given by themselves, as on a command line, with `NAME=CONSTANT` for their operands.

use super::bounds::{Extent, extents};
use super::imports::Imports;
use super::link;
use super::names::{Names, Size};
use super::types::Length;
use crate::array::Array;
use crate::case::Case;
use crate::diagnostic::{Diagnostic, Result};
use crate::dialect::{Dialect, Extension};
use crate::run::Runner;
use crate::syntax::{Cursor, Line};
use crate::tree::{self, Expr, Program, Role, Scope, Statement, Symbol, SymbolId};
use crate::types::Type;
use crate::value::Value;

/// The names that some expressions share.
///
/// ```
/// use fortsmith_engine::{Dialect, Environment};
/// let mut environment = Environment::new(Dialect::F77);
/// for binding in ["I=7", "J=2", "A=2.0"] {
///     environment.bind(binding)?;
/// }
/// let value = environment.evaluate("I/J/A")?;
/// assert_eq!((value.type_name(), Dialect::F77.show(&value)), ("REAL*4".into(), "1.5".into()));
/// # Ok::<(), fortsmith_engine::Diagnostic>(())
/// ```
#[derive(Clone, Debug)]
pub struct Environment {
    names: Names,
    bound: Vec<(SymbolId, Value)>,
}

impl Environment {
    /// No names yet. One that is never bound is typed by its first letter and has no value.
    pub fn new(dialect: Dialect) -> Environment {
        Environment { names: with_kind_names(dialect), bound: Vec::new() }
    }

    /// Reads `NAME=CONSTANT`, which gives the name the constant's type, or `TYPE NAME=CONSTANT`.
    ///
    /// In a dialect that has array expressions the constant may be an array, and bounds may follow the name.
    pub fn bind(&mut self, binding: &str) -> Result<()> {
        self.read_binding(binding).map_err(|error| self.names.dialect.cited(error))
    }

    fn read_binding(&mut self, binding: &str) -> Result<()> {
        let dialect = self.names.dialect;
        let line = Line::alone(binding)?;
        line.check_tokens(self.names.dialect)?;
        let mut cursor = Cursor::new(&line, dialect);
        // Types are printed as `REAL*8`, so that spelling is taken wherever the type exists.
        let mut typed = cursor.clone();
        let mut with_sizes =
            Names { imports: Imports::kind_names(dialect), ..Names::new(Dialect::GNU.with_sizes_of(dialect)) };
        let declared =
            with_sizes.type_specifier(&mut typed, true)?.filter(|_| typed.follows_blank() && !typed.sees("="));
        if let Some((ty, _)) = declared {
            if !dialect.has_type(ty) {
                self.names.type_specifier(&mut cursor, true)?;
            }
            cursor = typed;
        }
        let (name, span) = cursor.name()?;
        let has_extents = dialect.has(Extension::Fortran2018) && cursor.eat("(");
        let extents = if has_extents { extents(&mut cursor)? } else { Vec::new() };
        cursor.expect("=", "10.1")?;
        let node = cursor.expression()?;
        cursor.finish("6.1.2")?;
        let mut no_names = with_kind_names(dialect);
        let constant = no_names.expression(&node)?;
        tree::check_constant(no_names.scope(), &constant)?;
        let value = no_names.value_of(&constant)?;
        let (ty, length) = declared.unwrap_or((value.ty(), Length::Assumed));
        let length = length.known().unwrap_or(if ty == value.ty() { value.length() } else { 1 });
        tree::check_assignment(dialect, ty, &constant)?;
        let bounds = if has_extents {
            no_names.fixed_bounds(name, span, extents)?
        } else {
            value.shape().iter().map(|&extent| (1, extent as i64)).collect()
        };
        let symbol = Symbol::array(name, ty, length, &bounds);
        self.names.size.add_storage(&symbol).map_err(|error| error.at(span))?;
        let value =
            in_shape(value, symbol.shape().unwrap_or_default(), ty, length).map_err(|error| error.at(node.span))?;
        self.names
            .give_type(name, span, (ty, Length::Known(length)))
            .map_err(|_| Diagnostic::unsupported(format!("{name} is given twice")).at(span))?;
        if bounds.is_empty() {
            self.bound.push((self.names.variable(name, span)?, value.elements()[0].clone()));
            return Ok(());
        }
        // An operand of a case is limited in size and in its values, and an initial value is not.
        let initial = value.elements().iter().cloned().enumerate().collect();
        let role = Role::Variable { dimensions: symbol.dimensions().to_vec(), initial, saved: false };
        self.names.introduce(name, span, role)?;
        self.names.attributes_of(name, span).extents = vec![Extent::SETTLED; bounds.len()];
        Ok(())
    }

    /// Parses and types an expression.
    pub fn expression(&mut self, text: &str) -> Result<Expr> {
        self.read_expression(text).map_err(|error| self.names.dialect.cited(error))
    }

    fn read_expression(&mut self, text: &str) -> Result<Expr> {
        let line = Line::alone(text)?;
        line.check_tokens(self.names.dialect)?;
        let mut cursor = Cursor::new(&line, self.names.dialect);
        let node = cursor.expression()?;
        if !cursor.at_end() {
            return Err(cursor.unexpected("an operator", "6.1.2"));
        }
        self.names.expression(&node)
    }

    /// The strict value of an expression that is not an array.
    pub fn evaluate(&mut self, text: &str) -> Result<Value> {
        let value = self.evaluate_array(text)?;
        match value.elements() {
            [scalar] if value.rank() == 0 => Ok(scalar.clone()),
            _ => Err(Diagnostic::unsupported("the expression is an array, and has no single value")),
        }
    }

    /// The strict value of an expression of any rank.
    ///
    /// ```
    /// use fortsmith_engine::{Dialect, Environment};
    /// let mut environment = Environment::new(Dialect::F2018);
    /// environment.bind("INTEGER A(2,0:1)=[1,2,3,4]")?;
    /// assert_eq!(Dialect::F2018.show_array(&environment.evaluate_array("A(2,:)*10")?), "[20,40]");
    /// # Ok::<(), fortsmith_engine::Diagnostic>(())
    /// ```
    pub fn evaluate_array(&mut self, text: &str) -> Result<Array> {
        let expression = self.expression(text)?;
        let case = self.case(expression)?;
        Ok(Runner::new(&case.program).run(&case.operands, &case.sets[0])?.last_item())
    }

    /// The case that prints an expression, with the bound names as its operands.
    pub fn case(&self, expression: Expr) -> Result<Case> {
        let mut program = Program::new(self.names.dialect);
        program.main = self.names.unit.clone();
        program.main.body = vec![Statement::Print(vec![expression])];
        let mut size = Size::default();
        program.main.symbols.iter().try_for_each(|symbol| size.add_storage(symbol))?;
        link::check(&program)?;
        let (operands, values) = self.bound.iter().cloned().unzip();
        Ok(Case { program, operands, sets: vec![values], exposing: Vec::new() })
    }

    /// The names so far.
    pub fn scope(&self) -> Scope<'_> {
        self.names.scope()
    }

    /// The same names, of which each array has become a scalar with the value of its first element.
    pub(crate) fn with_first_elements(&self) -> Environment {
        let mut copy = self.clone();
        for (index, symbol) in copy.names.unit.symbols.iter_mut().enumerate() {
            if let Role::Variable { dimensions, initial, .. } = &mut symbol.role {
                dimensions.clear();
                copy.bound.extend(initial.drain(..).next().map(|(_, value)| (SymbolId(index), value)));
            }
        }
        copy.names.attributes.values_mut().for_each(|attributes| attributes.extents.clear());
        copy
    }

    pub(crate) fn bound(&self) -> &[(SymbolId, Value)] {
        &self.bound
    }
}

/// The value for a name of this shape. An array is shown as a plain list of its elements, so such a list fits any shape
/// of its size.
fn in_shape(value: Array, shape: Vec<usize>, ty: Type, length: usize) -> Result<Array> {
    let reshaped = || Array::new(value.ty(), value.length(), shape.clone(), value.elements().to_vec());
    let reshaped = (value.rank() == 1 && shape.len() > 1).then(reshaped).flatten();
    reshaped.unwrap_or(value).assigned(ty, Some(length), &shape)
}

/// No names but those that `USE ISO_FORTRAN_ENV` gives to kinds, since an expression has no place for that statement.
fn with_kind_names(dialect: Dialect) -> Names {
    let mut names = Names { imports: Imports::kind_names(dialect), ..Names::new(dialect) };
    names.indexes.are_types_settled = true;
    names
}
