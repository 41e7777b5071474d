//! Reading, building, writing and running programs.

use super::{integer, parse};
use fortsmith_engine::rewrite::Breach;
use fortsmith_engine::{
    Bound, Case, Diagnostic, Dialect, Dimension, Environment, Expr, Outcome, Parsed, Printed, Program, Result, Role,
    Runner, Scope, SourceForm, Span, Statement, Step, Symbol, SymbolId, Type, Unit, UnitKind, UnitText, Value,
    fixed_form, limits,
};
use std::borrow::Cow;
use std::fmt::Debug;
use std::hash::Hash;
use std::sync::Arc;

/// The text to write for each symbol.
type Names<'a> = &'a dyn Fn(SymbolId) -> Cow<'a, str>;

// Reading.
const _: [usize; 2] = [limits::FILE_BYTES, limits::DEPTH];
const _: [SourceForm; 3] = [SourceForm::Fixed, SourceForm::FixedTo(132_usize), SourceForm::Free];
const _: fn(&str, SourceForm, Dialect) -> Result<Program> = Program::parse;
const _: fn(&str, SourceForm, Dialect) -> Result<Parsed, Diagnostic> = Parsed::read;
fields!(Parsed { program: Program, refused: Vec<(Span, Diagnostic)>, warnings: Vec<Diagnostic> });
const _: fn(Dialect) -> Environment = Environment::new;
const _: fn(&mut Environment, &str) -> Result<()> = Environment::bind;
const _: fn(&mut Environment, &str) -> Result<Expr> = Environment::expression;
const _: fn(&mut Environment, &str) -> Result<Value> = Environment::evaluate;
const _: fn(&Environment, Expr) -> Result<Case> = Environment::case;
const _: fn(&Environment) -> Scope<'_> = Environment::scope;
const _: fn(&Diagnostic) -> bool = Diagnostic::is_malformed;
const _: fn(&Diagnostic) -> Option<&'static str> = Diagnostic::clause;
const _: fn(&Diagnostic) -> &str = Diagnostic::message;
const _: fn(&Diagnostic) -> Option<&str> = Diagnostic::help;
const _: fn(&Diagnostic) -> Span = Diagnostic::span;
const _: fn(&Diagnostic, &str, Option<&str>, bool) -> String = Diagnostic::render;
implements!(SourceForm => Copy + Debug + Eq);
implements!(Span => Copy + Debug + Default + Ord + Hash);
implements!(Diagnostic => Clone + PartialEq + std::error::Error + Send + Sync);
implements!(Runner<'static> => Send + Sync);
implements!(Parsed, Environment, UnitText, Outcome<'static>, Printed<'static>, Step<'static> => Clone + Debug);

// Programs and their units.
fields!(Program { dialect: Dialect, main: Unit, subprograms: Vec<Arc<Unit>> });
const _: fn(Dialect) -> Program = Program::new;
const _: fn(&Program) -> Scope<'_> = Program::scope;
const _: for<'a> fn(&'a Program, &str) -> Option<&'a Arc<Unit>> = Program::subprogram;
const _: fn(&Program, &mut dyn FnMut(&Expr) -> Option<Expr>) -> Result<Program> = Program::rewritten;
const _: fn(&Program, Scope<'_>, &mut dyn FnMut(&Expr) -> Option<Expr>) -> Result<Program> = Program::rewritten_in;
const _: fn(&Program, usize, &Expr) -> Option<Program> = Program::slice;
fields!(Unit {
    name: String,
    kind: UnitKind,
    symbols: Vec<Symbol>,
    dummies: Vec<SymbolId>,
    commons: Vec<(String, Vec<SymbolId>)>,
    body: Vec<Statement>,
});
const _: fn(Dialect, &str, Type, usize) -> Unit = Unit::identity;
const _: fn(&Unit, Dialect) -> Scope<'_> = Unit::scope;
const _: fn(&mut Unit, Symbol) -> SymbolId = Unit::declare;
const _: fn(&Unit) -> Vec<bool> = Unit::used;
const _: fn(&Unit) -> Vec<&Expr> = Unit::expressions;
const _: fn(&Unit, &Expr) -> bool = Unit::calls_external;
const _: fn(&Unit) -> bool = Unit::prints;
const _: fn(&Unit) -> Vec<&str> = Unit::callees;
const _: fn(&Unit, &str) -> String = Unit::fresh_name;
implements!(Program, Unit, Symbol, Role, Dimension, Bound, Statement, Case => Clone + Debug + PartialEq + Send + Sync);
implements!(Unit, UnitKind, UnitText => Default);
implements!(UnitKind => Copy + Debug + PartialEq);

// Symbols.
fields!(Symbol { name: String, ty: Type, length: Option<usize>, role: Role });
const _: fn(String, Type, usize, Role) -> Symbol = Symbol::new;
const _: fn(&'static str, Type, usize, Role) -> Symbol = Symbol::new;
const _: fn(String, Type, usize) -> Symbol = Symbol::variable;
const _: fn(&Symbol) -> &[Dimension] = Symbol::dimensions;
const _: fn(&Symbol) -> usize = Symbol::cells;
const _: fn(Vec<Dimension>, Vec<(usize, Value)>, bool) -> Role =
    |dimensions, initial, saved| Role::Variable { dimensions, initial, saved };
const _: fn(Expr, Value) -> Role = |definition, value| Role::Constant { definition, value };
const _: fn(Vec<SymbolId>, Expr) -> Role = |dummies, body| Role::StatementFunction { dummies, body };
const _: [Role; 2] = [Role::StatementDummy, Role::External];

// Statements.
const _: fn(Expr, Expr) -> Statement = Statement::Assign;
const _: fn(Expr, Box<Statement>) -> Statement = Statement::If;
const _: fn(String, Vec<Expr>) -> Statement = Statement::Call;
const _: fn(Vec<Expr>) -> Statement = Statement::Print;
const _: Statement = Statement::Return;
const _: fn(Scope<'_>, Expr, Expr) -> Result<Statement> = Statement::assign;
const _: fn(Expr, Statement) -> Result<Statement> = Statement::conditional;
const _: fn(&Statement) -> Vec<&Expr> = Statement::expressions;
#[expect(clippy::disallowed_methods, reason = "it was released")]
const _: fn(&Statement) -> &Statement = Statement::action;

// Cases.
fields!(Case { program: Program, operands: Vec<SymbolId>, sets: Vec<Vec<Value>>, exposing: Vec<(usize, Breach)> });
const _: [usize; 2] = [Case::OPERANDS_PER_TYPE, Case::OPERAND_LENGTH];
const _: [fn(Program) -> Case; 2] = [Case::new, Case::lifted];
const _: fn(&Case, &Value) -> bool = Case::has_room_for;
const _: fn(usize) -> bool = Case::is_constant_when_mixed;
const _: fn(&Case, SymbolId) -> bool = Case::can_fold;
const _: fn(&Case, usize) -> Case = Case::narrowed;

// Writing.
fields!(UnitText {
    types: Vec<(String, String)>,
    specifications: Vec<String>,
    definitions: Vec<String>,
    body: Vec<String>,
});
const _: fn(&mut String, Option<usize>, &str) = fixed_form;
const _: fn(&UnitText, &mut String) = UnitText::write;
const _: fn(&'static [(String, String)]) -> Vec<String> = UnitText::type_statements;
const _: fn(&Unit, Dialect, &[bool], Names<'_>, &dyn Fn(&str) -> String) -> UnitText = Unit::declarations;
const _: fn(&Unit, Names<'_>, &dyn Fn(&str) -> String) -> String = Unit::heading;
const _: fn(&Unit, Dialect) -> UnitText = Unit::text;
const _: fn(&Unit, Dialect) -> String = Unit::source;
const _: fn(
    &Statement,
    Dialect,
    Names<'_>,
    &dyn Fn(&str) -> String,
    &str,
    &dyn Fn(&[Expr]) -> Vec<String>,
) -> Vec<String> = Statement::text;
const _: fn(&Program) -> String = Program::source;
const _: fn(&Case, usize) -> String = Case::source;
const _: fn(&Case) -> String = Case::summary;

// Running.
fields!(Outcome<'static> { printed: Vec<Printed<'_>>, calls: Vec<u32>, at_edge: bool });
fields!(Printed<'static> { expression: &Expr, unit: usize, statement: usize, value: Value });
fields!(Step<'static> { expression: &Expr, value: Value });
const _: fn(&'static Program) -> Runner<'static> = Runner::new;
const _: fn(&mut Runner<'static>, &[SymbolId], &[Value]) -> Result<Outcome<'static>> = Runner::run;
const _: fn(&mut Runner<'static>, &[SymbolId], &[Value]) -> (Vec<Printed<'static, Result<Value>>>, Result<()>) =
    Runner::run_past_faults;
const _: fn(&mut Runner<'static>, &[SymbolId], &[Value]) -> Vec<Step<'static>> = Runner::steps;
const _: fn(&Step<'static>, Scope<'_>) -> String = Step::rule;

/// One unit of each kind, and one array bound of each kind.
const THREE_UNITS: &str = "\
    INTEGER HALF\nPRINT *, HALF(7)\nEND\n\
    INTEGER FUNCTION HALF(I)\nHALF = I/2\nEND\n\
    SUBROUTINE S(A,N)\nDIMENSION A(2:N,*)\nA(2,1) = 0\nEND\n";

#[test]
fn a_program_prints_its_strict_value() {
    let program = parse(THREE_UNITS);
    assert_eq!(Runner::new(&program).run(&[], &[]).unwrap().printed[0].value, integer(3));
}

#[test]
fn units_come_in_source_order() {
    let describe = |unit: &Unit| match unit.kind {
        UnitKind::Main => "main".to_owned(),
        UnitKind::Function(SymbolId(result)) => format!("function {}", unit.symbols[result].name),
        UnitKind::Subroutine => format!("subroutine {}", unit.name),
    };
    assert_eq!(parse(THREE_UNITS).units().map(describe).collect::<Vec<_>>(), ["main", "function HALF", "subroutine S"]);
}

#[test]
fn a_dimension_is_two_bounds() {
    let program = parse(THREE_UNITS);
    let unit = program.subprogram("S").unwrap();
    let spell = |bound: &Bound| match bound {
        Bound::Fixed(number) => i64::to_string(number),
        Bound::Adjustable(expression) => unit.scope(Dialect::F77).spell(expression),
        Bound::Assumed => "*".to_owned(),
    };
    let dimensions = unit.symbols[unit.dummies[0].0].dimensions();
    let Dimension { lower, upper } = &dimensions[0];
    assert_eq!([spell(lower), spell(upper)], ["2", "N"]);
    // A lower bound that is not written is one (5.1.1.2).
    assert_eq!(dimensions[1], Dimension { lower: Bound::Fixed(1), upper: Bound::Assumed });
}

#[test]
fn a_span_is_two_byte_offsets() {
    let Span { start, end } = Environment::new(Dialect::F77).expression("A+B").unwrap().span();
    assert_eq!((start, end), (0_u32, 3_u32));
    assert_eq!(Span { start: 4, end: 5 }.position("AB\nCD"), (2_usize, 2_usize));
}

#[test]
fn a_statement_starts_in_column_seven() {
    let mut text = UnitText::default();
    text.body.push("RETURN".to_owned());
    let mut source = String::new();
    text.statements().for_each(|statement| fixed_form(&mut source, None, &statement));
    assert_eq!(source, "      RETURN\n");
}

#[test]
fn joined_cases_are_one_program() {
    let cases = ["PRINT *, 1+1\nEND", "PRINT *, 7/2\nEND"].map(|source| Case::new(parse(source)));
    let source: String = Case::joined(cases.into_iter()).collect();
    let program = Program::parse(&source, SourceForm::Fixed, Dialect::F77).unwrap();
    let printed = Runner::new(&program).run(&[], &[]).unwrap().printed;
    assert_eq!(printed.into_iter().map(|item| item.value).collect::<Vec<_>>(), [integer(2), integer(3)]);
}
