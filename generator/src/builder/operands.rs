//! The leaves of an expression: which kind each is, and the variables and constants among them.
//!
//! A compiler knows more about some operands than about others. It folds constants, must load array elements, and
//! cannot see into external functions. So the same operation is tried on every [`Kind`].
//!
//! Where a method takes an optional [`Sort`] of value, `None` leaves the sort to the policy.

use super::{Builder, Built, Purpose};
use crate::choices::Percent;
use crate::policy::Kind;
use crate::values::{self, Sort};
use fortsmith_engine::{Op, Role, Type, Value};

/// How often an operand is one of the subjects, when there are any.
const USES_SUBJECT: Percent = 65;

/// The most nodes in something that is used again. Each use adds them all, yet counts as no operator.
const LARGEST_REPEAT: usize = 8;

/// When an operation is due and the kind drawn can hold expressions, how often the operators go inside it.
const OPERATORS_GO_INSIDE: Percent = 60;

impl Builder<'_, '_> {
    /// An operand that spends no operators: something built before, or a new one.
    pub(crate) fn operand(&mut self, ty: Type, sort: Option<Sort>) -> Built {
        let prefers_subject = !self.subjects.is_empty() && self.choices.percent(USES_SUBJECT);
        // What was built before has its value already, and so cannot be had in a given sort.
        let repeats = sort.is_none() && (prefers_subject || self.choices.percent(self.policy.repeat));
        if repeats {
            let pool = if prefers_subject { &self.subjects } else { &self.earlier };
            let is_small = |built: &Built| built.expression.nodes().nth(LARGEST_REPEAT).is_none();
            let suitable: Vec<&Built> = pool.iter().filter(|built| built.ty() == ty && is_small(built)).collect();
            if !suitable.is_empty() {
                return self.choices.pick(&suitable).clone();
            }
        }
        self.fresh_operand(ty, sort)
    }

    /// A new operand of a kind that the policy draws or, if there can be none of that kind, a variable.
    pub(super) fn fresh_operand(&mut self, ty: Type, sort: Option<Sort>) -> Built {
        let kind = self.choices.by_odds(&self.policy.kinds);
        let built = self.operand_of_kind(kind, ty, sort, 0).unwrap_or_else(|| self.new_variable(ty, sort));
        self.earlier.push(built.clone());
        built
    }

    /// Now and then, an element, a substring or a function reference that holds the operators inside it. It counts
    /// as one of them itself.
    pub(super) fn reference_around(&mut self, ty: Type, operators: usize) -> Option<Built> {
        let kind = self.choices.by_odds(&self.policy.kinds);
        if kind.holds_expressions() && self.choices.percent(OPERATORS_GO_INSIDE) {
            self.operand_of_kind(kind, ty, None, operators - 1)
        } else {
            None
        }
    }

    /// A new operand of this kind. If it holds expressions, they have about this many operators.
    pub(crate) fn operand_of_kind(
        &mut self,
        kind: Kind,
        ty: Type,
        sort: Option<Sort>,
        operators: usize,
    ) -> Option<Built> {
        match kind {
            Kind::Variable => Some(self.new_variable(ty, sort)),
            Kind::Constant => self.constant(ty, sort),
            Kind::NamedConstant => self.named_constant(ty, sort),
            Kind::Element if self.choices.perhaps(self.policy.passed_arrays) => self.fetched_element(ty, sort),
            Kind::Element => self.element(ty, sort, operators),
            Kind::Substring if ty == Type::Character => self.new_substring(sort, operators),
            Kind::Substring => None,
            Kind::StatementFunction => self.statement_function(ty, sort, operators),
            Kind::ExternalFunction => self.external_function(ty, sort, operators),
            Kind::ComplexPart => self.new_complex_part(ty, sort),
            Kind::Boz => self.boz(ty, sort),
        }
    }

    /// A part of a new variable, array element or named constant. `None` unless the type is real.
    fn new_complex_part(&mut self, ty: Type, sort: Option<Sort>) -> Option<Built> {
        let Type::Real(precision) = ty else { return None };
        let kind = self.choices.by_odds(&[(Kind::Variable, 4), (Kind::Element, 1), (Kind::NamedConstant, 1)]);
        let parent = self.operand_of_kind(kind, Type::Complex(precision), sort, 0)?;
        self.complex_part(&parent)
    }

    /// One of the two parts of this operand. `None` if it has none.
    pub(crate) fn complex_part(&mut self, parent: &Built) -> Option<Built> {
        let imaginary = self.choices.toss();
        let value = Value::Real(parent.value.parts().nth(imaginary.into())?);
        let expression = self.scope().build(Op::ComplexPart { imaginary }, vec![parent.expression.clone()]).ok()?;
        Some(Built { expression, value })
    }

    fn boz(&mut self, ty: Type, sort: Option<Sort>) -> Option<Built> {
        let value = self.value(ty, sort);
        let bits_per_digit = self.choices.pick(&[4, 3, 1]);
        Some(Built { expression: self.scope().boz_literal(&value, bits_per_digit)?, value })
    }

    /// A variable with a value that is drawn for it.
    pub(crate) fn new_variable(&mut self, ty: Type, sort: Option<Sort>) -> Built {
        let value = self.value(ty, sort);
        self.variable(value)
    }

    /// A variable that has this value in the first operand set. When the case has no room for another, a constant
    /// stands in or, failing that, an old variable with its own value.
    pub(crate) fn variable(&mut self, value: Value) -> Built {
        if !self.case.has_room_for(&value) {
            let old = self.first_variable(value.ty());
            return self.literal(value).or(old).expect("a type has no room only when it has operands");
        }
        let id = self.declare_variable(Purpose::Operand, value.ty(), value.length());
        self.case.operands.push(id);
        self.case.sets[0].push(value.clone());
        self.named(id, value)
    }

    fn first_variable(&self, ty: Type) -> Option<Built> {
        let (id, value) = self.case.operands.iter().zip(&self.case.sets[0]).find(|(_, value)| value.ty() == ty)?;
        Some(self.named(*id, value.clone()))
    }

    pub(super) fn constant(&mut self, ty: Type, sort: Option<Sort>) -> Option<Built> {
        let sort = sort.or_else(|| self.choices.percent(self.policy.identities).then_some(Sort::Identity));
        let value = self.value(ty, sort);
        // An identity holds for its own number, and not for a neighbour.
        let is_long = sort.is_none() && self.choices.perhaps(self.policy.long_constants);
        is_long.then(|| self.long_constant(&value)).flatten().or_else(|| self.literal(value))
    }

    pub(super) fn named_constant(&mut self, ty: Type, sort: Option<Sort>) -> Option<Built> {
        let Built { expression: definition, value } = self.constant(ty, sort)?;
        let role = Role::Constant { definition, value: value.clone() };
        let id = self.declare(Purpose::NamedConstant, ty, value.length(), role);
        Some(self.named(id, value))
    }

    pub(crate) fn value(&mut self, ty: Type, sort: Option<Sort>) -> Value {
        let length = self.length(sort);
        let sort =
            sort.unwrap_or_else(|| if self.choices.percent(self.policy.edges) { Sort::Edge } else { Sort::Ordinary });
        values::draw(self.choices, ty, length, sort)
    }

    /// The length of a new string. A tame one is a single character, which even ICHAR takes.
    pub(super) fn length(&mut self, sort: Option<Sort>) -> usize {
        if sort == Some(Sort::Tame) { 1 } else { self.string_length() }
    }
}
