//! Programs that break exactly one rule, to see what a compiler does about it.
//!
//! An ill-typed tree cannot be built, so these are text: a rule's pattern, filled with valid operands.

use crate::choices::Choices;
use crate::values::{self, Sort};
use fortsmith_engine::{Dialect, Program, Real, Runner, SourceForm, Type, Value, fixed_form};

/// A program that breaks one rule.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Invalid {
    /// The rule's name, such as `integer-division-by-zero`.
    pub rule: &'static str,
    /// The clause that the engine cites for it.
    pub clause: &'static str,
    /// The operands are constants, so that the compiler meets the fault; otherwise they are variables.
    pub is_folded: bool,
    /// The program, in fixed form.
    pub source: String,
}

/// A rule's name and the statements that break it, with `;` between them.
///
/// `{ird+}` is an operand: the types that it may have (integer, real, double, complex as `z`, logical,
/// character), and its value: `+` is above one, `-` negative, `0` zero, `^` the largest. `{=...}` has the
/// type of the operand before it. A `!` before the name marks a rule that has no folded form.
const RULES: [(&str, &str); 34] = [
    ("consecutive-operators", "PRINT *, {rd+}**-{ir+}"),
    ("consecutive-operators", "PRINT *, {irdz+}+-{ir+}"),
    ("consecutive-operators", "PRINT *, {irdz+}*-{ir+}"),
    ("consecutive-not", "PRINT *, .NOT..NOT.{l+}"),
    ("double-with-complex", "PRINT *, {d+}*{z+}"),
    ("double-with-complex", "PRINT *, {z+}**{d+}"),
    ("double-compared-with-complex", "PRINT *, {z+}.EQ.{d+}"),
    ("ordered-complex-comparison", "PRINT *, {z+}.LT.{irz+}"),
    ("logical-in-arithmetic", "PRINT *, {l+}+{ird+}"),
    ("logical-compared", "PRINT *, {l+}.EQ.{l+}"),
    ("number-in-logic", "PRINT *, {ir+}.AND.{l+}"),
    ("character-in-arithmetic", "PRINT *, {c+}*{ir+}"),
    ("number-concatenated", "PRINT *, {c+}//{ir+}"),
    ("character-compared-with-number", "PRINT *, {c+}.EQ.{ir+}"),
    ("intrinsic-argument-type", "PRINT *, SQRT({i+})"),
    ("intrinsic-argument-type", "PRINT *, DABS({r+})"),
    ("intrinsic-mixed-arguments", "PRINT *, MAX({r+},{id+})"),
    ("intrinsic-argument-count", "PRINT *, MOD({ird+})"),
    ("!variable-in-constant-expression", "PARAMETER (P={ir+}+1);PRINT *, P"),
    ("function-in-constant-expression", "PARAMETER (P=ABS({ir-}));PRINT *, P"),
    ("real-exponent-in-constant-expression", "PARAMETER (P={ir+}**{r+});PRINT *, P"),
    ("integer-division-by-zero", "PRINT *, {i+}/{i0}"),
    ("real-division-by-zero", "PRINT *, {rdz+}/{ir0}"),
    ("zero-to-the-zero", "PRINT *, {ird0}**{ir0}"),
    ("zero-to-a-negative-power", "PRINT *, {ird0}**{i-}"),
    ("negative-to-a-real-power", "PRINT *, {ird-}**{rd+}"),
    ("integer-overflow", "PRINT *, {i^}+{i+}"),
    ("real-overflow", "PRINT *, {rd^}*{=+}"),
    ("intrinsic-outside-its-domain", "PRINT *, SQRT({rd-})"),
    ("intrinsic-outside-its-domain", "PRINT *, ASIN({rd+})"),
    ("remainder-by-zero", "PRINT *, MOD({ird+},{=0})"),
    ("subscript-out-of-range", "DIMENSION A(1);DATA A /1.0/;PRINT *, A({i+})"),
    ("substring-out-of-range", "CHARACTER*1 S;DATA S /'A'/;PRINT *, S(1:{i+})"),
    ("!undefined-operand", "PRINT *, {ir+}+U"),
];

/// `None` if the dialect allows what the rule forbids, or the rule has no such form.
pub(crate) fn case(dialect: Dialect, index: u64, choices: &mut Choices<'_>) -> Option<Invalid> {
    let (name, pattern) = RULES[(index / 2 % RULES.len() as u64) as usize];
    let is_in_parameter = pattern.starts_with("PARAMETER");
    let is_folded = index.is_multiple_of(2);
    if is_folded == name.starts_with('!') && (is_folded || is_in_parameter) {
        return None;
    }
    let (mut declarations, mut assignments, mut text) = (Vec::new(), Vec::new(), String::new());
    let mut previous = dialect.integer();
    for piece in pattern.split('{') {
        let Some((operand, rest)) = piece.split_once('}') else {
            text += piece;
            continue;
        };
        let value = draw(dialect, operand, previous, choices);
        previous = value.ty();
        let (constant, variable) = (dialect.spell(&value), format!("V{}", declarations.len() + 1));
        text += &match (is_folded, constant.starts_with('-')) {
            (true, true) => format!("({constant})"),
            (true, false) => constant,
            (false, _) => {
                declarations.push(format!(
                    "{} {variable}",
                    if previous == Type::Character { value.type_name() } else { dialect.declaration(previous) }
                ));
                assignments.push(format!("{variable} = {constant}"));
                variable
            }
        };
        text += rest;
    }
    let (specifications, print) = text.rsplit_once(';').unwrap_or(("", &text));
    let statements = declarations
        .iter()
        .map(String::as_str)
        .chain(specifications.split_terminator(';'))
        .chain(assignments.iter().map(String::as_str))
        .chain([print, "END"]);
    let mut source = String::new();
    statements.for_each(|statement| fixed_form(&mut source, None, statement));
    let fault = Program::parse(&source, SourceForm::Fixed, dialect)
        .and_then(|program| Runner::new(&program).run(&[], &[]).map(drop))
        .err()?;
    Some(Invalid { rule: name.trim_start_matches('!'), clause: fault.clause()?, is_folded, source })
}

fn draw(dialect: Dialect, operand: &str, previous: Type, choices: &mut Choices<'_>) -> Value {
    let (letters, sort) = operand.split_at(operand.len() - 1);
    let ty = match choices.pick(letters.as_bytes()) {
        b'i' => dialect.integer(),
        b'r' => dialect.real(),
        b'd' => dialect.double(),
        b'z' => dialect.complex(),
        b'l' => dialect.logical(),
        b'c' => Type::Character,
        _ => previous,
    };
    let whole = choices.between(2, 5) * if sort == "-" { -1 } else { 1 };
    match (ty, sort) {
        (Type::Logical(_) | Type::Character, _) => values::draw(choices, ty, 2, Sort::Ordinary),
        (_, "0") => Value::whole(ty, 0),
        (Type::Integer(width), "^") => Value::Integer(width, width.largest()),
        (Type::Real(precision), "^") => Value::Real(Real::largest(precision)),
        (Type::Real(precision), _) => {
            Value::Real(Real::from_integer(precision, whole) + Real::power_of_two(precision, -1))
        }
        _ => Value::whole(ty, whole as i8),
    }
}
