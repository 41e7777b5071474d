//! Which violations a vendor could fairly dispute, and what a reader has said of a finding.
//!
//! A disputable finding is still a violation by the text of its standard, and fails a run. Reports keep it out of
//! their headline count, since one accusation that can be argued away discredits the others.

use super::{Finding, Kind, Severity};
use serde::{Deserialize, Serialize};

const INVALID: &str = "The program is invalid, and the standard asks nothing of a compiler that is given one. \
                       A crash or a hang is still poor.";
const FUSED: &str = "The standards committee was asked in 2026 whether a product in parentheses may be fused with a sum. \
                     The text says that it may not.";
const DPROD: &str =
    "FORTRAN 77 asks DPROD for a double precision product. Fortran 2018 only recommends that it be computed so.";
const SIGNED_ZERO: &str = "It depends on the sign of a zero. In FORTRAN 77 a zero has no sign (4.1.3), \
                           but later standards let a processor tell the two apart.";

/// What a review says of the bug that a finding shows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The bug in one sentence. Findings with one title are one bug.
    pub title: String,
    /// Who read it against the standard.
    pub reader: String,
    /// Why the standard rules the result out, where the clause's summary does not show that.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// Why a vendor could dispute it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub dispute: Option<String>,
}

impl Finding {
    /// Why a vendor could fairly dispute this violation. `None` if no such ground is known, or if it is no violation.
    pub fn dispute(&self) -> Option<&str> {
        let by_reader = self.reading.as_ref().and_then(|reading| reading.dispute.as_deref());
        by_reader.or_else(|| self.dispute_by_rule()).filter(|_| self.verdict == Severity::Violation)
    }

    /// Its caveat, less any sentences that only repeat [`Finding::dispute`].
    pub fn note(&self) -> Option<&str> {
        let caveat = self.evidence.caveat.as_deref()?;
        let rest = self.dispute().and_then(|dispute| caveat.strip_prefix(dispute)).unwrap_or(caveat).trim_start();
        (!rest.is_empty()).then_some(rest)
    }

    pub(crate) fn dispute_by_rule(&self) -> Option<&'static str> {
        let is_fortran_77 = matches!(self.evidence.dialect.split(' ').next(), Some("f77" | "sun"));
        let is_of_a_value = matches!(self.kind, Kind::WrongValue | Kind::ForbiddenRewrite);
        let grounds = [
            (self.is_on_invalid_program(), INVALID),
            (self.cause.ends_with("-fused"), FUSED),
            (is_fortran_77 && is_of_a_value && self.cause.contains("-dprod-"), DPROD),
            (is_fortran_77 && is_of_a_value && self.needs_a_negative_zero(), SIGNED_ZERO),
        ];
        grounds.into_iter().find(|ground| ground.0).map(|ground| ground.1)
    }

    /// Reduction makes each value as plain as the fault allows, so a negative zero that is left is probably needed. It
    /// is not to blame for a number that is wrong in more than its sign.
    fn needs_a_negative_zero(&self) -> bool {
        let evidence = &self.evidence;
        let mut texts = evidence.operands.iter().chain([&self.expression]);
        let has_one = texts.any(|text| without_negative_zeros(text) != *text);
        let Some((observed, expected)) = evidence.observed.as_ref().zip(evidence.expected.as_ref()) else {
            return has_one;
        };
        let is_floating = ["REAL", "COMPLEX"].iter().any(|name| expected.ty.starts_with(name));
        let differs_in_signs = observed.value.replace('-', "") == expected.value.replace('-', "");
        without_negative_zeros(&observed.value) == without_negative_zeros(&expected.value)
            || (has_one && (differs_in_signs || !is_floating))
    }
}

/// The text with `0.0` for each `-0.0` whose sign is no subtraction.
fn without_negative_zeros(text: &str) -> String {
    let is_sign_of_zero = |place: usize| {
        let is_zero = text[place..].strip_prefix("-0.0").is_some_and(|rest| !rest.starts_with(char::is_numeric));
        is_zero && !text[..place].ends_with(|before: char| before.is_alphanumeric() || before == ')')
    };
    text.char_indices().filter(|&(place, _)| !is_sign_of_zero(place)).map(|(_, character)| character).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::Datum;

    #[test]
    fn only_the_known_grounds_make_a_finding_disputable() {
        for (dialect, cause, expression, operand, expected) in [
            ("f77", "wrong-value-abs-real-atan-real", "ATAN2(ABS(D),E)", "D=-0.0D0", Some(SIGNED_ZERO)),
            ("f77", "wrong-value-sign-real", "SIGN(X,-0.0)", "X=1.0", Some(SIGNED_ZERO)),
            ("f2018", "wrong-value-sign-real", "SIGN(X,-0.0)", "X=1.0", None),
            ("f77", "wrong-value-subtract-real", "X-0.0", "X=-0.05", None),
            ("f77", "wrong-value-dprod-real", "DPROD(X,X)", "X=0.1", Some(DPROD)),
            ("f2018", "forbidden-rewrite-parentheses-fused", "(X*X)+X", "X=0.1", Some(FUSED)),
        ] {
            let mut finding = Finding { cause: cause.into(), expression: expression.into(), ..Finding::default() };
            (finding.evidence.dialect, finding.evidence.operands) = (dialect.into(), vec![operand.into()]);
            assert_eq!(finding.dispute(), expected, "{expression} in {dialect}");
        }
        for (observed, expected) in [("-3.0", Some(SIGNED_ZERO)), ("4.5E-40", None)] {
            let real = |value: &str| Some(Datum { ty: "REAL*4".into(), value: value.into(), ..Datum::default() });
            let mut finding = Finding { expression: "SIGN(3.0,ABS(-0.0))".into(), ..Finding::default() };
            (finding.evidence.expected, finding.evidence.observed) = (real("3.0"), real(observed));
            finding.evidence.dialect = "f77".into();
            assert_eq!(finding.dispute(), expected, "{observed}");
        }
        let crash = Finding { cause: "compiler-crash-on-x".into(), kind: Kind::CompilerCrash, ..Finding::default() };
        assert_eq!(crash.dispute(), Some(INVALID));
    }

    #[test]
    fn a_note_does_not_repeat_the_dispute() {
        let mut finding = Finding { cause: "forbidden-rewrite-parentheses-fused".into(), ..Finding::default() };
        finding.add_caveat(FUSED);
        assert_eq!(finding.note(), None);
        finding.add_caveat("It needs Fortran 90.");
        assert_eq!(finding.note(), Some("It needs Fortran 90."));
    }
}
