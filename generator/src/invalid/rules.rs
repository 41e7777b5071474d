//! The rules that invalid programs break, each with a pattern that breaks it and no other.
//!
//! A rule that can be broken in several ways has a row for each. The clauses are not written here: the engine cites
//! them, so the two cannot disagree.

/// One way to break a rule.
pub(super) struct Rule {
    pub(super) name: &'static str,
    /// Any specification statements and then one executable statement, with `;` between them. [`super::holes`] explains the braces.
    pub(super) pattern: &'static str,
    operands: Operands,
}

/// What may fill a pattern's holes. A PARAMETER statement takes only constants, and a fault that lies in a variable
/// cannot be folded.
#[derive(Clone, Copy)]
pub(super) enum Operands {
    Either,
    Constants,
    Variables,
}

pub(super) const RULES: [Rule; 34] = [
    // The grammar.
    rule("consecutive-operators", "PRINT *, {rd+}**-{ir+}"),
    rule("consecutive-operators", "PRINT *, {irdz+}+-{ir+}"),
    rule("consecutive-operators", "PRINT *, {irdz+}*-{ir+}"),
    rule("consecutive-not", "PRINT *, .NOT..NOT.{l+}"),
    // The types of operands and arguments.
    rule("double-with-complex", "PRINT *, {d+}*{z+}"),
    rule("double-with-complex", "PRINT *, {z+}**{d+}"),
    rule("double-compared-with-complex", "PRINT *, {z+}.EQ.{d+}"),
    rule("ordered-complex-comparison", "PRINT *, {z+}.LT.{irz+}"),
    rule("logical-in-arithmetic", "PRINT *, {l+}+{ird+}"),
    rule("logical-compared", "PRINT *, {l+}.EQ.{l+}"),
    rule("number-in-logic", "PRINT *, {ir+}.AND.{l+}"),
    rule("character-in-arithmetic", "PRINT *, {c+}*{ir+}"),
    rule("number-concatenated", "PRINT *, {c+}//{ir+}"),
    rule("character-compared-with-number", "PRINT *, {c+}.EQ.{ir+}"),
    rule("intrinsic-argument-type", "PRINT *, SQRT({i+})"),
    rule("intrinsic-argument-type", "PRINT *, DABS({r+})"),
    rule("intrinsic-mixed-arguments", "PRINT *, MAX({r+},{id+})"),
    rule("intrinsic-argument-count", "PRINT *, MOD({ird+})"),
    // Constant expressions.
    rule("variable-in-constant-expression", "PARAMETER (P={ir+}+1);PRINT *, P").only(Operands::Variables),
    rule("function-in-constant-expression", "PARAMETER (P=ABS({ir-}));PRINT *, P").only(Operands::Constants),
    rule("real-exponent-in-constant-expression", "PARAMETER (P={ir+}**{r+});PRINT *, P").only(Operands::Constants),
    // The values of operands and arguments.
    rule("integer-division-by-zero", "PRINT *, {i+}/{i0}"),
    rule("real-division-by-zero", "PRINT *, {rdz+}/{ir0}"),
    rule("zero-to-the-zero", "PRINT *, {ird0}**{ir0}"),
    rule("zero-to-a-negative-power", "PRINT *, {ird0}**{i-}"),
    rule("negative-to-a-real-power", "PRINT *, {ird-}**{rd+}"),
    rule("integer-overflow", "PRINT *, {i^}+{i+}"),
    rule("real-overflow", "PRINT *, {rd^}*{=+}"),
    rule("intrinsic-outside-its-domain", "PRINT *, SQRT({rd-})"),
    rule("intrinsic-outside-its-domain", "PRINT *, ASIN({rd+})"),
    rule("remainder-by-zero", "PRINT *, MOD({ird+},{=0})"),
    rule("subscript-out-of-range", "DIMENSION A(1);DATA A /1.0/;PRINT *, A({i+})"),
    rule("substring-out-of-range", "CHARACTER*1 S;DATA S /'A'/;PRINT *, S(1:{i+})"),
    rule("undefined-operand", "PRINT *, {ir+}+U").only(Operands::Variables),
];

pub(super) const fn rule(name: &'static str, pattern: &'static str) -> Rule {
    Rule { name, pattern, operands: Operands::Either }
}

impl Rule {
    pub(super) const fn only(self, operands: Operands) -> Rule {
        Rule { operands, ..self }
    }

    /// Whether it has a form with constant operands, if `is_folded`, or else one with variables.
    pub(super) fn has_form(&self, is_folded: bool) -> bool {
        match self.operands {
            Operands::Either => true,
            Operands::Constants => is_folded,
            Operands::Variables => !is_folded,
        }
    }
}
