//! Names the cause of a reduced case, so that one root cause is one finding under any seed.
//!
//! A reduced case holds only what the fault needs. Its cause is the kind of fault and the set of its
//! operations, told apart no finer than a compiler's code is likely to: REAL and DOUBLE PRECISION are one
//! class, as are the four order relations. Names, values and parentheses play no part.
//!
//! A refusal or a crash with a telling message is named by that instead, since many expressions can lead a
//! compiler to the same place.

use super::reduce::{Witness, is_alike};
use crate::assess::Fault;
use crate::compiler::BATCH_FILE;
use crate::record::Kind;
use fortsmith_engine::{Binary, Case, Expr, Function, Op, Program, Relation, Role, Statement, Type, Unary};
use std::collections::BTreeSet;

pub(super) struct Cause {
    /// Readable, and the same in every run.
    pub(super) name: String,
    pub(super) clause: &'static str,
    pub(super) pattern: Pattern,
    /// The outermost operation, unless the fault lies in a statement or a rewrite.
    pub(super) root: Option<String>,
    fault: Fault,
}

/// What a case must hold to resemble a reduced one.
#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    operations: BTreeSet<String>,
    /// The constants that the fault needs.
    constants: BTreeSet<String>,
}

impl Cause {
    pub(super) fn of(witness: &Witness) -> Cause {
        let Witness { case, fault } = witness;
        let program = &case.program;
        let pattern = Pattern::of(case);
        let statement = context(program);
        let root = program
            .main
            .expressions()
            .into_iter()
            .flat_map(Expr::nodes)
            .find(|node| operation(program, node).is_some());
        // The arguments of a call, and a condition, are used in a way of their own, whatever they compute.
        let statement = statement.filter(|statement| root.is_none() || !matches!(statement, Statement::Assign(..)));
        let clause = match (fault.breach, fault.kind, statement, root) {
            (Some(breach), ..) => breach.clause(),
            (_, Kind::ExtraEvaluation, ..) => "6.6.1",
            (_, _, Some(statement), _) => statement_clause(statement).unwrap_or("6.6"),
            (_, _, _, Some(root)) if matches!(root.op(), Op::Call(_)) => {
                if program.main.calls_external(root) {
                    "15.5"
                } else {
                    "15.4"
                }
            }
            (_, _, _, Some(root)) => root.clause(),
            _ => "4.2",
        };
        let is_about_argument = matches!(statement, Some(Statement::Call(..))) && fault.kind == Kind::WrongValue;
        let gist =
            matches!(fault.kind, Kind::RejectsValid | Kind::CompilerCrash).then(|| gist(&fault.detail)).flatten();
        let words: BTreeSet<String> = match (fault.breach, fault.kind) {
            _ if let Some(gist) = &gist => [gist.clone()].into(),
            (Some(breach), _) => {
                [breach.name().to_owned() + if fault.detail.ends_with("fused multiply-add") { "-fused" } else { "" }]
                    .into()
            }
            // The fault is that an expression was passed as a variable, whichever expression it is.
            (_, Kind::WrongValue) if is_about_argument => statement.and_then(statement_operation).into_iter().collect(),
            // How often a function is called depends on what uses its value, and not on types or other operands.
            (_, Kind::ExtraEvaluation) => (program.main.expressions().into_iter().flat_map(Expr::nodes))
                .filter(|node| program.main.calls_external(node))
                .filter_map(|node| operation(program, node))
                .chain(statement.and_then(statement_operation))
                .filter_map(|operation| {
                    operation.split('-').next().filter(|name| *name != "function").map(str::to_owned)
                })
                .collect(),
            _ if pattern.operations.is_empty() => {
                program.main.expressions().iter().map(|item| class(item.ty()).to_owned()).collect()
            }
            _ => pattern.operations.clone(),
        };
        let is_named_otherwise =
            gist.is_some() || fault.breach.is_some() || is_about_argument || fault.kind == Kind::ExtraEvaluation;
        let needs_constants = !is_named_otherwise && !pattern.constants.is_empty();
        let constants = needs_constants.then_some(if case.operands.is_empty() { "folded" } else { "with-constant" });
        let mut name = [fault.kind.name()]
            .into_iter()
            .chain(words.iter().map(String::as_str))
            .chain(constants)
            .collect::<Vec<_>>()
            .join("-");
        if name.len() > 80 {
            name = format!("{}-{}", name[..70].trim_end_matches('-'), crate::text::digest(&name));
        }
        let root =
            root.filter(|_| statement.is_none() && fault.breach.is_none()).and_then(|root| operation(program, root));
        Cause { name, clause, pattern, root, fault: fault.clone() }
    }

    /// The cause of a fault that shows only among the other cases of its batch.
    pub(super) fn needing_neighbours(witness: &Witness) -> Cause {
        Cause { name: format!("{}-among-neighbours", witness.fault.kind.name()), root: None, ..Cause::of(witness) }
    }

    /// Whether another hit could have this cause.
    pub(super) fn may_explain(&self, other: &Witness) -> bool {
        match self.fault.breach {
            Some(_) => other.fault.breach.is_some() && Cause::of(other).name == self.name,
            None if !is_alike(&other.fault, &self.fault) => false,
            None if self.pattern.operations.is_empty() => self.pattern.is_in(&other.case),
            None => self.pattern.operations.is_subset(&Pattern::of(&other.case).operations),
        }
    }
}

impl Pattern {
    fn of(case: &Case) -> Pattern {
        let program = &case.program;
        let nodes = || program.main.expressions().into_iter().flat_map(Expr::nodes);
        let operations = nodes()
            .filter_map(|node| operation(program, node))
            .chain(context(program).and_then(statement_operation))
            .collect();
        // A flag that a logical IF sets, and a subscript, are constants that say nothing about the fault.
        let in_conditions = program
            .main
            .body
            .iter()
            .filter_map(|statement| if let Statement::If(condition, _) = statement { Some(condition) } else { None })
            .collect::<Vec<_>>();
        let sources = if in_conditions.is_empty() { program.main.expressions() } else { in_conditions };
        let constants = sources
            .into_iter()
            .flat_map(Expr::nodes)
            .filter(|node| matches!(node.op(), Op::Constant(_)))
            .map(|node| program.scope().spell(node))
            .collect();
        Pattern { operations, constants }
    }

    pub(crate) fn is_in(&self, case: &Case) -> bool {
        let own = Pattern::of(case);
        self.operations.is_subset(&own.operations) && self.constants.is_subset(&own.constants)
    }
}

/// A compiler's first complaint about a line, without places, names and numbers. `None` if it is so short that
/// unrelated faults would share it, as they do `Syntax error` and `Segmentation fault`.
fn gist(messages: &str) -> Option<String> {
    const FEWEST_WORDS: usize = 5;
    let line = messages.lines().find(|line| line.contains(BATCH_FILE) && line.to_lowercase().contains("error"))?;
    let complaint = line.split_once("rror: ").or_else(|| line.split_once(&format!("{BATCH_FILE}: ")))?.1;
    let is_plain = |word: &&str| !word.contains(|letter: char| letter.is_ascii_digit() || "'\"`".contains(letter));
    let gist = slug(&complaint.split(' ').filter(is_plain).collect::<Vec<_>>().join(" "));
    (gist.split('-').count() >= FEWEST_WORDS && !gist.starts_with("syntax-error")).then_some(gist)
}

fn class(ty: Type) -> &'static str {
    match ty {
        Type::Integer(_) => "integer",
        Type::Real(_) => "real",
        Type::Complex(_) => "complex",
        Type::Logical(_) => "logical",
        Type::Character => "character",
    }
}

/// The name of a node's operation and the class of its operands; `None` for what computes nothing.
pub(super) fn operation(program: &Program, node: &Expr) -> Option<String> {
    let relation =
        |relation: Relation| if matches!(relation, Relation::Eq | Relation::Ne) { "equality" } else { "ordering" };
    let name = match node.op() {
        Op::Constant(_) | Op::Name(_) | Op::Parentheses => return None,
        Op::Unary(Unary::Negate) if matches!(node.operands()[0].op(), Op::Constant(_)) => return None,
        Op::Unary(operator) => ["plus", "negate", "not"][*operator as usize].to_owned(),
        Op::Binary(Binary::Arithmetic(_))
            if node.arithmetic() == Some(fortsmith_engine::Arithmetic::Power)
                && !node.ty().is_integer()
                && node.operands()[1].ty().is_integer() =>
        {
            "ipower".to_owned()
        }
        Op::Binary(Binary::Arithmetic(operator)) => {
            ["add", "subtract", "multiply", "divide", "power"][*operator as usize].to_owned()
        }
        Op::Binary(Binary::Concatenate) => return Some("concatenate".to_owned()),
        Op::Binary(Binary::Relation(which)) => relation(*which).to_owned(),
        Op::Binary(operator) => slug(operator.symbol()),
        Op::Intrinsic(intrinsic) => match intrinsic.function() {
            Function::Lexical(which) => relation(which).to_owned(),
            Function::Max => "max".to_owned(),
            Function::Min => "min".to_owned(),
            _ => slug(intrinsic.generic(program.dialect, node.operand_type()).name()),
        },
        Op::Element(_) => return Some("element".to_owned()),
        Op::Substring { .. } => return Some("substring".to_owned()),
        Op::Call(id) if program.main.symbols[id.0].role == Role::External => return Some("function".to_owned()),
        _ => return Some("statementfunction".to_owned()),
    };
    Some(format!("{name}-{}", class(node.operand_type())))
}

/// The last statement that does something with a value. Those before it only set the scene.
fn context(program: &Program) -> Option<&Statement> {
    program.main.body.iter().rev().find(|statement| statement_operation(statement).is_some())
}

fn statement_operation(statement: &Statement) -> Option<String> {
    match statement {
        Statement::If(..) => Some("if".to_owned()),
        Statement::Call(_, arguments) if arguments.iter().any(|argument| argument.ty() == Type::Character) => {
            Some("character-argument".to_owned())
        }
        Statement::Call(..) => Some("argument".to_owned()),
        Statement::Assign(target, value) if target.ty() != value.ty() || target.ty() == Type::Character => {
            Some(format!("assign-{}", class(target.ty())))
        }
        _ => None,
    }
}

/// The clause that says what a statement does with its expressions.
pub(crate) fn statement_clause(statement: &Statement) -> Option<&'static str> {
    match statement {
        Statement::If(..) => Some("11.5"),
        Statement::Call(..) => Some("15.9.2"),
        Statement::Assign(target, _) if target.ty() == Type::Character => Some("10.4"),
        Statement::Assign(target, _) => Some(if target.ty().is_logical() { "10.2" } else { "10.1" }),
        _ => None,
    }
}

/// Lower-case letters and digits, with a hyphen for each run of anything else.
pub(crate) fn slug(text: &str) -> String {
    text.split(|character: char| !character.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(12)
        .map(str::to_lowercase)
        .collect::<Vec<_>>()
        .join("-")
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_a_telling_message_names_a_cause() {
        for (message, gist) in [
            ("batch.f:5:9: Error: Operand 'X12' has no type at (1)", Some("operand-has-no-type-at")),
            (
                "batch.f:5:9: internal compiler error: in fold_convert_loc, at fold.cc:26",
                Some("in-fold-convert-loc-at"),
            ),
            ("Error on line 5 of batch.f: this is no integer at all", Some("this-is-no-integer-at-all")),
            ("batch.f:5:9: internal compiler error: Segmentation fault", None),
            ("batch.f:5:9: Error: Syntax error in argument list at (1)", None),
            ("collect2: error: ld returned with an exit status", None),
        ] {
            assert_eq!(super::gist(message).as_deref(), gist, "{message}");
        }
    }
}
