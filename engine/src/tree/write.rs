//! Program units as statements.

use super::expr::Expr;
use super::layout::fixed_form;
use super::masked::{forall_heading, statement_or_construct};
use super::program::{Unit, UnitKind};
use super::spell::Names;
use super::statement::Statement;
use super::symbol::{Bound, Role, Symbol, SymbolId};
use crate::dialect::Dialect;
use crate::types::Type;
use crate::value::Value;
use std::collections::{HashMap, HashSet};

/// How long a list of declarations may grow: well within the twenty lines of a statement (3.3).
const LIST_LENGTH: usize = 600;

/// The statements of a unit, grouped in the order that 3.5 demands, so that several units can be merged.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct UnitText {
    /// Each name that needs a type statement: the type's keyword, and the name with any dimensions.
    pub types: Vec<(String, String)>,
    /// PARAMETER, COMMON, EXTERNAL and SAVE statements.
    pub specifications: Vec<String>,
    /// DATA statements and statement functions.
    pub definitions: Vec<String>,
    /// Executable statements.
    pub body: Vec<String>,
}

impl UnitText {
    /// Appends the statements as fixed-form lines.
    pub fn write(&self, source: &mut String) {
        self.statements().for_each(|statement| fixed_form(source, None, &statement));
    }

    /// Every statement, in order.
    pub fn statements(&self) -> impl Iterator<Item = String> {
        let others = self.specifications.iter().chain(&self.definitions).chain(&self.body).cloned();
        UnitText::type_statements(&self.types).into_iter().chain(others)
    }

    /// As few type statements as declare each of these names once.
    pub fn type_statements<'t>(types: impl IntoIterator<Item = &'t (String, String)>) -> Vec<String> {
        let (mut statements, mut open, mut seen) = (Vec::<String>::new(), HashMap::new(), HashSet::new());
        for (keyword, entry) in types.into_iter().filter(|&declared| seen.insert(declared)) {
            match open.get(keyword).map(|&index: &usize| &mut statements[index]) {
                Some(statement) if statement.len() + entry.len() < LIST_LENGTH => statement.extend([", ", entry]),
                _ => {
                    open.insert(keyword, statements.len());
                    statements.push(format!("{keyword} {entry}"));
                }
            }
        }
        statements
    }
}

impl Unit {
    /// The declarations and definitions of the symbols in `wanted`, under the given names.
    ///
    /// `global` names a common block or a subprogram. A type that the first letter implies is left out.
    pub fn declarations(
        &self,
        dialect: Dialect,
        wanted: &[bool],
        names: Names<'_>,
        global: &dyn Fn(&str) -> String,
    ) -> UnitText {
        let mut text = UnitText::default();
        let mut later: Vec<String> = Vec::new();
        for (index, symbol) in self.symbols.iter().enumerate().filter(|(index, _)| wanted[*index]) {
            let name = names(SymbolId(index));
            let spell = |expression: &Expr| expression.spelled(dialect, names);
            if let Some(function) = symbol.traits.interface.as_ref().and_then(|own| own.definition.as_ref()) {
                later.extend(function.interface_block(dialect, &name));
                continue;
            }
            let is_adjustable = symbol.fixed_bounds().is_none() && !symbol.is_allocatable();
            let entry = if is_adjustable { name.to_string() } else { format!("{name}{}", dimensions(symbol, &spell)) };
            if symbol.ty != dialect.implicit_type(&name)
                || entry != name
                || symbol.is_allocatable()
                || symbol.role == Role::Index
            {
                text.types.push((declaration(dialect, symbol), entry));
            }
            match &symbol.role {
                Role::Constant { definition, .. } | Role::ArrayConstant { definition, .. } => {
                    push_parameter(&mut later, &name, &spell(definition))
                }
                Role::External => later.push(format!("EXTERNAL {name}")),
                Role::StatementFunction { dummies, body } => text.definitions.push(format!(
                    "{name}({}) = {}",
                    list(dummies.iter().map(|dummy| names(*dummy))),
                    spell(body)
                )),
                Role::Variable { initial, saved, .. } => {
                    later.extend(is_adjustable.then(|| format!("DIMENSION {name}{}", dimensions(symbol, &spell))));
                    // Only a procedure that is called through an interface needs its intents, which FORTRAN 77 lacks.
                    let intent = symbol.traits.intent.filter(|_| self.needs_interface());
                    later.extend(intent.map(|intent| format!("INTENT({}) {name}", intent.word())));
                    later.extend((*saved && self.kind != UnitKind::Main).then(|| format!("SAVE {name}")));
                    text.definitions.extend(data(dialect, &name, symbol, initial));
                }
                Role::StatementDummy | Role::Allocatable { .. } | Role::Index => {}
            }
        }
        text.specifications = later;
        text.specifications.extend(self.commons.iter().map(|(block, members)| {
            format!("COMMON /{}/ {}", global(block), list(members.iter().map(|member| names(*member))))
        }));
        text
    }

    /// The FUNCTION or SUBROUTINE statement.
    pub fn heading(&self, names: Names<'_>, global: &dyn Fn(&str) -> String) -> String {
        let keyword = if self.kind == UnitKind::Subroutine { "SUBROUTINE" } else { "FUNCTION" };
        let prefix = if self.prefixes.is_elemental { "ELEMENTAL " } else { "" };
        format!("{prefix}{keyword} {}({})", global(&self.name), list(self.dummies.iter().map(|dummy| names(*dummy))))
    }

    /// The statements that declare this function to a caller, who knows it by this name.
    fn interface_block(&self, dialect: Dialect, name: &str) -> Vec<String> {
        let result = if let UnitKind::Function(result) = self.kind { Some(result) } else { None };
        let names =
            |id: SymbolId| if Some(id) == result { name.into() } else { dialect.own_name(&self.symbols[id.0].name) };
        let wanted = self.closure(self.dummies.iter().copied().chain(result).collect());
        let global = |_: &str| name.to_owned();
        let statements: Vec<String> = self.declarations(dialect, &wanted, &names, &global).statements().collect();
        let opening =
            [Some("INTERFACE".to_owned()), Some(self.heading(&names, &global)), dialect.kind_import(&statements)];
        opening
            .into_iter()
            .flatten()
            .chain(statements)
            .chain(["END FUNCTION", "END INTERFACE"].map(str::to_owned))
            .collect()
    }

    /// The unit's text under its own names, without what [`Dialect::unit_source`] adds.
    pub fn text(&self, dialect: Dialect) -> UnitText {
        let names = |id: SymbolId| dialect.own_name(&self.symbols[id.0].name);
        let global = |name: &str| dialect.own_name(name).into_owned();
        let mut text = self.declarations(dialect, &self.used(), &names, &global);
        let print = |items: &[Expr]| {
            // The tree holds a guarded CONTINUE as a PRINT of nothing.
            if items.is_empty() {
                return vec!["CONTINUE".to_owned()];
            }
            vec![items.iter().fold("PRINT *".to_owned(), |text, item| text + ", " + &item.spelled(dialect, &names))]
        };
        let end = if self.kind == UnitKind::Main { "STOP" } else { "RETURN" };
        text.body =
            self.body.iter().flat_map(|statement| statement.text(dialect, &names, &global, end, &print)).collect();
        text
    }

    /// A subprogram as source.
    pub fn source(&self, dialect: Dialect) -> String {
        self.source_with(dialect, &self.text(dialect))
    }

    /// The unit as source, with this text between its first and last statements.
    pub fn source_with(&self, dialect: Dialect, text: &UnitText) -> String {
        let names = |id: SymbolId| dialect.own_name(&self.symbols[id.0].name);
        let heading =
            (self.kind != UnitKind::Main).then(|| self.heading(&names, &|name| dialect.own_name(name).into_owned()));
        dialect.unit_source(heading.as_deref(), &text.statements().collect::<Vec<String>>())
    }
}

impl Statement {
    /// The statement as text. `end` stands for RETURN, and `print` gives the statements for a PRINT.
    pub fn text(
        &self,
        dialect: Dialect,
        names: Names<'_>,
        global: &dyn Fn(&str) -> String,
        end: &str,
        print: &dyn Fn(&[Expr]) -> Vec<String>,
    ) -> Vec<String> {
        let spell = |expression: &Expr| expression.spelled(dialect, names);
        let lines = |body: &[Statement]| -> Vec<String> {
            crate::limits::recurse(|| {
                body.iter().flat_map(|own| own.text(dialect, names, global, end, print)).collect()
            })
        };
        match self {
            Statement::Where(mask, body) => {
                statement_or_construct(format!("WHERE ({})", spell(mask)), body, lines(body), "END WHERE")
            }
            Statement::Elsewhere(mask, body) => {
                let mask = mask.as_ref().map(|mask| format!(" ({})", spell(mask))).unwrap_or_default();
                [vec![format!("ELSEWHERE{mask}")], lines(body)].concat()
            }
            Statement::Forall(controls, mask, body) => {
                statement_or_construct(forall_heading(controls, mask.as_ref(), &spell), body, lines(body), "END FORALL")
            }
            Statement::Assign(_, call) if call.defined_argument().is_some() => vec![format!("CALL {}", spell(call))],
            Statement::Assign(target, value) => vec![format!("{} = {}", spell(target), spell(value))],
            Statement::Call(name, arguments) => {
                vec![format!("CALL {}({})", global(name), list(arguments.iter().map(spell)))]
            }
            Statement::Do(repetition, body) => {
                [vec![repetition.heading(&spell)], lines(body), vec!["END DO".to_owned()]].concat()
            }
            Statement::Choice(selector, parts) => {
                super::write_control::choice((dialect, &spell), (selector.as_ref(), parts), &lines)
            }
            Statement::Branch(_, body) | Statement::Block(_, body) => lines(body),
            Statement::Label(label) => vec![format!("{label} CONTINUE")],
            Statement::Jump(jump) => vec![jump.text(&spell)],
            Statement::Action(action) => vec![action.text(&spell, end)],
            Statement::Print(items) => print(items),
            Statement::Return => vec![end.to_owned()],
            Statement::If(condition, then) => match then.text(dialect, names, global, end, print).as_slice() {
                [one] if !one.starts_with("IF (") => vec![format!("IF ({}) {one}", spell(condition))],
                many => [&[format!("IF ({}) THEN", spell(condition))], many, &["END IF".to_owned()]].concat(),
            },
        }
    }
}

/// Defines a named constant, in the last statement if that is a PARAMETER with room (8.6).
fn push_parameter(statements: &mut Vec<String>, name: &str, definition: &str) {
    match statements.last_mut() {
        Some(last) if last.starts_with("PARAMETER") && last.len() + definition.len() < LIST_LENGTH => {
            last.pop();
            last.extend([", ", name, "=", definition, ")"]);
        }
        _ => statements.push(format!("PARAMETER ({name}={definition})")),
    }
}

fn list(items: impl Iterator<Item = impl AsRef<str>>) -> String {
    items.map(|item| item.as_ref().to_owned()).collect::<Vec<_>>().join(",")
}

fn declaration(dialect: Dialect, symbol: &Symbol) -> String {
    let ty = match symbol.ty {
        Type::Character if symbol.is_allocatable() && symbol.length.is_none() => "CHARACTER(LEN=:)".to_owned(),
        Type::Character => dialect.string_declaration(symbol.length),
        ty => dialect.declaration(ty),
    };
    if symbol.is_allocatable() { ty + ", ALLOCATABLE ::" } else { ty }
}

fn dimensions(symbol: &Symbol, spell: &dyn Fn(&Expr) -> String) -> String {
    let bound = |bound: &Bound| match bound {
        Bound::Fixed(number) => number.to_string(),
        Bound::Adjustable(expression) => spell(expression),
        Bound::Assumed => "*".to_owned(),
    };
    let each = symbol.dimensions().iter().map(|dimension| match dimension.lower {
        Bound::Fixed(1) => bound(&dimension.upper),
        _ => format!("{}:{}", bound(&dimension.lower), bound(&dimension.upper)),
    });
    match symbol.rank() {
        0 => String::new(),
        rank if symbol.is_allocatable() || symbol.traits.has_assumed_shape => {
            format!("({})", list((0..rank).map(|_| ":")))
        }
        _ => format!("({})", list(each)),
    }
}

fn data(dialect: Dialect, name: &str, symbol: &Symbol, initial: &[(usize, Value)]) -> Vec<String> {
    let constant = |value: &Value| value.text().and_then(data_string).unwrap_or_else(|| dialect.spell(value));
    let is_whole = !initial.is_empty()
        && Some(initial.len()) == symbol.elements()
        && initial.iter().enumerate().all(|(index, (offset, _))| index == *offset);
    let runs: Vec<&[(usize, Value)]> =
        if is_whole { initial.chunk_by(|a, b| a.1.to_bytes() == b.1.to_bytes()).collect() } else { Vec::new() };
    // A statement may have 20 lines in FORTRAN 77, and 256 in Fortran 2018.
    if is_whole && runs.len() <= if dialect.holds_fortran_2018() { 128 } else { 16 } {
        let run = |run: &&[(usize, Value)]| {
            if run.len() == 1 { constant(&run[0].1) } else { format!("{}*{}", run.len(), constant(&run[0].1)) }
        };
        return vec![format!("DATA {name} /{}/", list(runs.iter().map(run)))];
    }
    initial
        .iter()
        .map(|(offset, value)| {
            format!(
                "DATA {name}({}) /{}/",
                list(symbol.subscript_of(*offset).iter().map(i64::to_string)),
                constant(value)
            )
        })
        .collect()
}

/// DATA takes no CHAR reference. So a tab stands for itself, and a wide character that the variable's length
/// has cut short is completed, for DATA to cut again.
fn data_string(text: &[u8]) -> Option<String> {
    let endings = (0..4).flat_map(|count| [0xA0, 0x90, 0x80].map(|byte| vec![byte; count]));
    let whole = endings.into_iter().find_map(|ending| String::from_utf8([text, &ending].concat()).ok())?;
    Some(format!("'{}'", whole.replace('\'', "''")))
}
