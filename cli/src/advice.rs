//! What `eval` adds to the engine's answer, where a user is likely to be surprised by it.
//!
//! The engine knows nothing of the command line, so advice that names a binding or an option is given here.

use fortsmith_engine::{Case, Diagnostic, Dialect, Environment, Expr, Op, Role, Type};

/// The dialects that a refusal in FORTRAN 77 may point to, from the narrowest.
const LATER: [Dialect; 2] = [Dialect::F2018, Dialect::GNU];

/// A note for each name that is given a bare constant, and so is an integer where its first letter says real, or
/// the other way round. That changes what a division does.
pub fn on_types(names: &Environment, bindings: &[&str]) -> Vec<String> {
    let scope = names.scope();
    let note = |binding: &&str| {
        let (name, constant) = binding.split_once('=')?;
        let (name, constant) = (name.trim().to_ascii_uppercase(), constant.trim());
        let bare = name.split('(').next()?.trim_end();
        let own = scope.symbols.iter().find(|symbol| symbol.name == bare)?.ty;
        let implied = scope.dialect.implicit_type(&name);
        let (own, implied) = match (own, implied) {
            (Type::Integer(_), Type::Real(_)) => ("an INTEGER", "REAL"),
            (Type::Real(_), Type::Integer(_)) => ("a REAL", "INTEGER"),
            _ => return None,
        };
        Some(format!(
            "{name} is {own} because its constant {constant} is; '{implied} {name}={constant}' makes it {implied}"
        ))
    };
    bindings.iter().filter_map(note).collect()
}

/// The error with a word on how to set the name, if it is about one that has no value.
pub fn on_unset_name(case: &Case, error: &Diagnostic) -> Diagnostic {
    let main = &case.program.main;
    let mut nodes = main.expressions().into_iter().flat_map(Expr::nodes);
    let unset = nodes.find_map(|node| match node.op() {
        Op::Name(id) if node.span() == error.span() && !case.operands.contains(id) => Some(&main.symbols[id.0]),
        _ => None,
    });
    match unset.filter(|symbol| matches!(symbol.role, Role::Variable { .. }) && symbol.rank() == 0) {
        Some(symbol) => {
            let example = if symbol.ty.is_integer() { "2" } else { "2.0" };
            extended(error, &format!("set it after the expression, as in {}={example}", symbol.name))
        }
        None => error.clone(),
    }
}

/// The error with the option that settles it, if FORTRAN 77 refuses a text that a later dialect `takes`.
pub fn on_dialect(error: &Diagnostic, dialect: Dialect, takes: &dyn Fn(Dialect) -> bool) -> Diagnostic {
    let is_fortran_77 = dialect.is_standard() && !dialect.holds_fortran_2018() && !error.is_endless();
    match LATER.into_iter().find(|later| is_fortran_77 && takes(later.with_sizes_of(dialect))) {
        Some(later) => extended(error, &format!("`--dialect {later}` takes this")),
        None => error.clone(),
    }
}

fn extended(error: &Diagnostic, advice: &str) -> Diagnostic {
    error.clone().with_help(error.help().map_or(advice.to_owned(), |help| format!("{help}; {advice}")))
}
