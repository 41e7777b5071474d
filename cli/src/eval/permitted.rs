//! `eval --permitted` and `eval --value`: the results that the standard permits, and the verdict on a given one.
//!
//! No compiler is probed, so they are those of a processor that rounds each result to its type.

use crate::outcome::Status;
use fortsmith_engine::rewrite::Liberty;
use fortsmith_engine::{Case, Dialect, Environment, Judge, Permission, Printed, Processor, Type, Value, Verdict};
use serde_json::{Map, json};

/// What is said of one value beside the value itself.
#[derive(Default)]
pub struct Remarks {
    pub lines: Vec<String>,
    pub json: Map<String, serde_json::Value>,
}

/// Judges the values that one run printed.
pub struct Permitted<'c> {
    case: &'c Case,
    printed: Vec<Printed<'c>>,
    /// Any judge of the case, whose work the others can share.
    first: Judge<'c>,
}

impl<'c> Permitted<'c> {
    /// `None` if the run printed nothing.
    pub fn new(case: &'c Case, printed: Vec<Printed<'c>>) -> Option<Permitted<'c>> {
        let first = (!printed.is_empty()).then(|| Judge::new(case, &printed, 0))?;
        Some(Permitted { case, printed, first })
    }

    pub fn count(&self) -> usize {
        self.printed.len()
    }

    /// The permitted results of the value at this place in the output.
    pub fn ranges(&self, place: usize) -> Remarks {
        let (judge, values, dialect) =
            (self.first.for_item(&self.printed, place), &self.case.sets[0], self.case.program.dialect);
        let ranges = judge.permitted(values, Processor::default(), false);
        let ranges: Vec<[String; 2]> =
            ranges.iter().map(|(low, high)| [low, high].map(|end| dialect.show(end))).collect();
        let words = |[low, high]: &[String; 2]| if low == high { low.clone() } else { format!("{low} to {high}") };
        let mut remarks = Remarks::default();
        let doubt = judge.doubt(values, Processor::default(), false);
        remarks.lines.extend(
            (!ranges.is_empty())
                .then(|| format!("permitted: {}", ranges.iter().map(words).collect::<Vec<String>>().join(", "))),
        );
        remarks.lines.extend(doubt.map(|doubt| format!("undecided: {}", doubt.description())));
        remarks.json.insert("permitted".into(), json!(ranges));
        remarks.json.extend(doubt.map(|doubt| ("doubt".into(), doubt.name().into())));
        remarks
    }

    /// Adds the verdict on a constant, as the one value that was printed.
    pub fn judge(&self, constant: &str, remarks: &mut Remarks) -> Result<Status, String> {
        let (strict, values, dialect) = (&self.printed[0].value, &self.case.sets[0], self.case.program.dialect);
        let given = read(constant, strict.ty(), dialect)?;
        let permission = || match self.first.permission(values, &given, Processor::default(), false) {
            Some(Permission::Form(Liberty::FusedMultiplyAdd, _)) => "a fused multiply-add gives it".to_owned(),
            Some(Permission::Form(_, form)) => format!("an equivalent form gives it: {form}"),
            _ => "rounding or an equivalent form may give it".to_owned(),
        };
        let (verdict, reason, status) = match self.first.decide(values, strict, &given, Processor::default(), false) {
            Ok(Verdict::Exact) => ("exact", "it is the strict value".to_owned(), Status::Clean),
            Ok(Verdict::Permitted) => ("permitted", permission(), Status::Clean),
            Ok(Verdict::Inaccurate) => (
                "inaccurate",
                "it is not among the permitted results, but the standard sets no accuracy".to_owned(),
                Status::Wrong,
            ),
            Ok(Verdict::ForbiddenRewrite { breach, form }) => (
                "violation",
                format!("only a forbidden form gives it: {form} (clause {})", dialect.cite(breach.clause())),
                Status::Wrong,
            ),
            Ok(_) => ("violation", "it is not among the permitted results, nor near them".to_owned(), Status::Wrong),
            Err(doubt) => ("undecided", doubt.description().to_owned(), Status::Unable),
        };
        remarks.lines.push(format!(
            "{} is {}: {reason}",
            dialect.show(&given),
            if verdict == "violation" { "a violation" } else { verdict }
        ));
        remarks
            .json
            .insert("given".into(), json!({"value": dialect.show(&given), "verdict": verdict, "reason": reason}));
        Ok(status)
    }
}

/// A program prints a double precision value with no D, so the digits are read in the item's own precision.
fn read(constant: &str, ty: Type, dialect: Dialect) -> Result<Value, String> {
    let exact = |digits: &str| {
        let digits = digits.trim().to_ascii_uppercase().replace(['D', 'Q'], "E");
        let suffix = if digits.contains(['.', 'E']) { "" } else { "." };
        format!("{digits}{suffix}_{}", ty.precision().map_or(0, |precision| precision as u8))
    };
    let text = match (ty, constant.trim().strip_prefix('(').and_then(|parts| parts.strip_suffix(')')?.split_once(',')))
    {
        (Type::Real(_), None) => exact(constant),
        (Type::Complex(_), Some((re, im))) => format!("({},{})", exact(re), exact(im)),
        (Type::Integer(_), _) => format!("{}_8", constant.trim()),
        _ => constant.to_owned(),
    };
    let value = Environment::new(Dialect::GNU.with_sizes_of(dialect)).evaluate(&text).ok();
    let value = value.filter(|value| value.ty().keyword() == ty.keyword()).and_then(|value| value.convert(ty).ok());
    value.ok_or_else(|| format!("--value {constant} is not a constant of the item's type, {ty}"))
}
