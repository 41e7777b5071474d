//! The start of a reproducer's main program: the names of the case, and the values of its operands.

use super::declarations::{Declarations, assignment, deferred, dimensions, type_words};
use fortsmith_engine::{Array, Case, Dialect, Role, Symbol, SymbolId, Type, UnitText, Value};

/// How the operands get their values.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operands {
    Initialised,
    /// An optimiser cannot fold these.
    Volatile,
    /// Nor these, which come from an internal file. They serve where VOLATILE changes the code too much.
    Read,
}

/// A main program while it is being written.
pub(super) struct Draft {
    pub(super) declarations: Declarations,
    /// The declarations that the engine writes, and the executable statements.
    pub(super) text: UnitText,
    pub(super) internal_subroutines: Vec<String>,
    /// The names in use, which are those of the case and those that the recipe has added.
    names: Vec<String>,
}

impl Draft {
    /// A program that declares the symbols in `wanted`, and gives the operands their values. `None` if there is no
    /// operand to hide in the way that is asked for.
    pub(super) fn new(case: &Case, wanted: &[bool], operands: Operands) -> Option<Draft> {
        let (dialect, program, main) = (case.program.dialect, &case.program, &case.program.main);
        let names = |id: SymbolId| dialect.own_name(&main.symbols[id.0].name);
        let given = case.operand_values(0);
        let (mut declarations, mut constants, mut assignments) = (Declarations::new(dialect), Vec::new(), Vec::new());
        let (mut is_left, mut declared, mut hidden) = (vec![false; wanted.len()], Vec::new(), Vec::new());
        for (index, symbol) in main.symbols.iter().enumerate().filter(|(index, _)| wanted[*index]) {
            let name = names(SymbolId(index)).into_owned();
            // The indices of two implied DO loops may have one name.
            if symbol.role != Role::StatementDummy && declared.contains(&name) {
                continue;
            }
            let length = symbol.length.map_or(":".to_owned(), |length| length.to_string());
            let (words, bounds) = (type_words(dialect, symbol.ty, &length), bounds(symbol));
            let operand = given.iter().find(|operand| operand.0.0 == index).map(|operand| &operand.1);
            let is_in_common = main.commons.iter().any(|block| block.1.contains(&SymbolId(index)));
            match (&symbol.role, operand) {
                // Only a block data program unit may give such a variable an initial value.
                (_, Some(value)) if is_in_common && (operands != Operands::Read || !can_be_read(dialect, value)) => {
                    let is_volatile = operands == Operands::Volatile;
                    declarations.add(words + if is_volatile { ", VOLATILE" } else { "" }, format!("{name}{bounds}"));
                    assignments.extend(assignment(dialect, &name, value));
                    hidden.extend(is_volatile.then(|| (name.clone(), value)));
                }
                (_, Some(value)) if operands == Operands::Volatile => {
                    declarations.add_initialised(words + ", VOLATILE", &name, &bounds, value);
                    hidden.push((name.clone(), value));
                }
                (_, Some(value)) if operands == Operands::Read && can_be_read(dialect, value) => {
                    declarations.add(words, format!("{name}{bounds}"));
                    hidden.push((name.clone(), value));
                }
                (_, Some(value)) => declarations.add_initialised(words, &name, &bounds, value),
                (Role::Variable { initial, .. }, _) if initial.is_empty() => {
                    declarations.add(words, format!("{name}{bounds}"))
                }
                (Role::Variable { .. }, _) => match initial_value(symbol) {
                    Some(value) => declarations.add_initialised(words, &name, &bounds, &value),
                    None => is_left[index] = true,
                },
                (Role::Allocatable { rank }, _) => {
                    declarations.add(words + ", ALLOCATABLE", name.clone() + &deferred(*rank))
                }
                (Role::Index, _) => declarations.add(words, name.clone()),
                (Role::Constant { definition, .. } | Role::ArrayConstant { definition, .. }, _) => {
                    let words = if symbol.length.is_none() { type_words(dialect, symbol.ty, "*") } else { words };
                    constants.push((
                        words + ", PARAMETER",
                        format!("{name}{bounds} = {}", definition.spelled(dialect, &names)),
                    ));
                }
                _ => is_left[index] = true,
            }
            declared.extend((!is_left[index]).then_some(name));
        }
        constants.into_iter().for_each(|(words, entity)| declarations.add(words, entity));
        let mut text = main.declarations(dialect, &is_left, &names, &|name| dialect.own_name(name).into_owned());
        // The dummy of a statement function may have the name, and so the type, of a variable.
        text.types.retain(|entry| !declared.contains(&entry.1));
        text.body.append(&mut assignments);
        let globals = program.units().flat_map(|unit| unit.commons.iter().map(|block| &block.0).chain([&unit.name]));
        let own = main.symbols.iter().zip(main.used()).filter(|entry| entry.1).map(|entry| &entry.0.name);
        let mut draft = Draft {
            declarations,
            text,
            internal_subroutines: Vec::new(),
            names: own.chain(globals).cloned().collect(),
        };
        match operands {
            Operands::Initialised => {}
            _ if hidden.is_empty() => return None,
            Operands::Volatile => {}
            Operands::Read => draft.read(dialect, &hidden),
        }
        Some(draft)
    }

    /// The stem, or the stem with a number, such that nothing else has that name.
    pub(super) fn new_name(&mut self, stem: &str) -> String {
        let mut candidates = std::iter::once(stem.to_owned()).chain((2..).map(|number| format!("{stem}{number}")));
        let name = candidates.find(|name| !self.names.contains(name)).unwrap_or_default();
        self.names.push(name.clone());
        name
    }

    /// Gives variables their values by list-directed input from a string.
    fn read(&mut self, dialect: Dialect, variables: &[(String, &Array)]) {
        let field = |value: &Value| match value {
            Value::Logical(_, truth) => if *truth { "T" } else { "F" }.to_owned(),
            Value::Character(text) => format!("\"{}\"", String::from_utf8_lossy(text).replace('"', "\"\"")),
            Value::Integer(..) | Value::Real(_) | Value::Complex(_) => dialect.show(value).replace('Q', "E"),
        };
        let fields: Vec<String> = variables.iter().flat_map(|variable| variable.1.elements()).map(field).collect();
        let (line, input) = (fields.join(" "), self.new_name("INPUT"));
        let words = type_words(dialect, Type::Character, &line.len().to_string());
        self.declarations.add(words, format!("{input} = '{}'", line.replace('\'', "''")));
        let list: Vec<&str> = variables.iter().map(|variable| variable.0.as_str()).collect();
        self.text.body.push(format!("READ ({input},*) {}", list.join(", ")));
    }
}

fn can_be_read(dialect: Dialect, value: &Array) -> bool {
    let elements = value.elements();
    value.length() > 0 && !elements.is_empty() && elements.iter().all(|element| dialect.has_constant(element))
}

/// What DATA gives a variable, if that is every element.
fn initial_value(symbol: &Symbol) -> Option<Array> {
    let Role::Variable { initial, .. } = &symbol.role else { return None };
    let mut initial = initial.clone();
    initial.sort_by_key(|entry| entry.0);
    Array::new(symbol.ty, symbol.length?, symbol.shape()?, initial.into_iter().map(|entry| entry.1).collect())
}

/// The bounds of a variable or a constant of the main program, where all are fixed.
fn bounds(symbol: &Symbol) -> String {
    let each = |(lower, upper): (i64, i64)| if lower == 1 { upper.to_string() } else { format!("{lower}:{upper}") };
    dimensions(symbol.fixed_bounds().unwrap_or_default().into_iter().map(each))
}
