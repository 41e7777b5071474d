//! References to the functions that take arrays as wholes.
//!
//! A [`Form`] says which function is meant and which optional arguments it gets. The family's file then works out what
//! the arguments must be like to give what is wanted. The *main* argument is the first: the array that is reduced,
//! searched, rearranged or asked about.

mod construction;
mod inquiry;
mod reductions;
mod shifts;
mod signatures;

use super::builder::{Builder, Built};
use super::data::Data;
use super::want::{Binding, Want};
use crate::choices::{Odds, Percent};
use fortsmith_engine::{Intrinsic, Type};
use signatures::Family;

pub(super) use signatures::{SIGNATURES, Signature};

/// How often each inner operation goes to the main argument.
const TO_MAIN_ARGUMENT: Percent = 70;
/// How often a mask gets an operation beyond its share, since masks in real programs are mostly comparisons.
const COMPUTED_MASK: Percent = 25;

/// One way to refer to a function.
#[derive(Clone)]
pub(super) struct Form {
    pub(super) signature: &'static Signature,
    /// Those of the signature's variable arguments that are given.
    pub(super) given: Vec<Given>,
    /// KIND is given even if the result is of the default kind.
    pub(super) has_kind: bool,
    /// The type and the rank of the main argument, where the result leaves them open. `None` is for the policy.
    pub(super) element: Option<Type>,
    pub(super) rank: Option<usize>,
}

/// How one argument is given.
#[derive(Clone, Copy)]
pub(super) struct Given {
    pub(super) keyword: &'static str,
    /// It is a scalar, where it may be a scalar or an array.
    pub(super) is_scalar: bool,
    pub(super) binding: Option<Binding>,
}

/// A reference under construction.
struct Call<'f> {
    form: &'f Form,
    /// In the order of the dummy arguments.
    arguments: Vec<(&'static str, Built)>,
    /// The operations that are still to be spent.
    operations: usize,
}

impl Builder<'_, '_> {
    /// A reference to a function that can give what is wanted, with `inner` more operations among its arguments.
    pub(super) fn function(&mut self, want: &Want, inner: usize) -> Option<Built> {
        self.function_that(|_| true, want, inner)
    }

    /// The same, among the functions that pass a test.
    pub(super) fn function_that(&mut self, test: fn(&Signature) -> bool, want: &Want, inner: usize) -> Option<Built> {
        let dialect = self.catalogue.dialect;
        let suits = |(signature, _): &(&Signature, Odds)| test(signature) && signature.can_give(want, dialect);
        let suitable: Vec<(&'static Signature, Odds)> = self.policy.functions.iter().copied().filter(suits).collect();
        let signature = (!suitable.is_empty()).then(|| self.choices.by_odds(&suitable))?;
        let mut given = Vec::new();
        for dummy in signature.varied {
            let is_given = match signature.needs_dim(want).filter(|_| dummy.keyword == "DIM") {
                Some(needs) => needs,
                None => !dummy.is_optional || self.choices.percent(self.policy.options),
            };
            if is_given {
                let is_scalar = dummy.has_two_ranks && self.choices.percent(self.policy.scalars);
                given.push(Given { keyword: dummy.keyword, is_scalar, binding: None });
            }
        }
        let has_kind = self.choices.percent(self.policy.other_kinds / 2);
        self.reference(&Form { signature, given, has_kind, element: None, rank: None }, want, inner)
    }

    /// A reference in this form. The caller checks that it gives what is wanted.
    pub(super) fn reference(&mut self, form: &Form, want: &Want, inner: usize) -> Option<Built> {
        let signature = form.signature;
        let call = &mut Call { form, arguments: Vec::new(), operations: inner };
        match signature.family {
            Family::Reduction => self.reduction(call, want),
            Family::Location => self.location(call, want),
            Family::DotProduct => self.dot_product(call, want),
            Family::Matmul => self.matmul(call, want),
            Family::Reshape => self.reshape(call, want),
            Family::Transpose => self.transpose(call, want),
            Family::Spread => self.spread(call, want),
            Family::Pack => self.pack(call, want),
            Family::Unpack => self.unpack(call, want),
            Family::Shift => self.shift(call, want),
            Family::Transfer => self.transfer(call, want),
            Family::Property => self.property(call, want),
            Family::Bounds => self.bounds_inquiry(call, want),
        }?;
        let has_kind = signature.takes_kind && (form.has_kind || want.ty != self.catalogue.dialect.integer());
        let (keywords, arguments): (Vec<&str>, Vec<Built>) = std::mem::take(&mut call.arguments).into_iter().unzip();
        let intrinsic = Intrinsic::given(signature.name, &keywords, has_kind.then_some(want.ty.bytes() as u8))?;
        let op = self.perhaps_with_keywords(intrinsic, arguments.len());
        let expression = self.node(op, &arguments)?;
        if signature.has_extreme_identity && self.edge.is_none() {
            // The arguments touched no edge, so this is the value for no elements, which the standard asks for.
            self.edge = self.value_and_edge(&expression)?.1;
        }
        self.evaluated(expression)
    }

    /// Adds the main argument, and gives it.
    fn main_argument(&mut self, call: &mut Call<'_>, want: &Want) -> Option<Built> {
        let operations = (0..call.operations).filter(|_| self.choices.percent(TO_MAIN_ARGUMENT)).count();
        // A function with no other argument has nowhere else to spend them.
        let operations = if call.form.given.is_empty() { call.operations } else { operations };
        call.operations -= operations;
        let built = self.expression(want, operations)?;
        Some(call.add(call.form.signature.main, built))
    }

    /// Adds an argument other than the main one, if the form has it. It has this shape unless the form asks for a scalar.
    fn argument(&mut self, call: &mut Call<'_>, keyword: &'static str, want: Want) -> Option<()> {
        let Some(given) = call.form.argument(keyword) else { return Some(()) };
        let want = if given.is_scalar { want.shaped(&[]) } else { want };
        let is_array_mask = keyword == "MASK" && want.rank() > 0 && given.binding.is_none();
        let further = usize::from(is_array_mask && self.choices.percent(COMPUTED_MASK));
        let operations = if self.choices.toss() { std::mem::take(&mut call.operations) } else { 0 };
        let built = self.expression(&want.with_binding(given.binding), operations + further)?;
        call.add(keyword, built);
        Some(())
    }

    /// Adds a logical argument of any kind, if the form has it.
    fn logical_argument(&mut self, call: &mut Call<'_>, keyword: &'static str, shape: &[usize]) -> Option<()> {
        let ty = self.perhaps_other_kind(self.catalogue.dialect.logical());
        self.argument(call, keyword, Want::new(ty, shape))
    }

    /// Adds an integer argument with this value, if the form has it.
    fn control_argument(&mut self, call: &mut Call<'_>, keyword: &'static str, number: i64, data: Data) -> Option<()> {
        if let Some(given) = call.form.argument(keyword) {
            call.add(keyword, self.control(number, data, given.binding)?);
        }
        Some(())
    }

    /// Adds DIM, if the form has it, for a dimension counted from zero.
    fn dim_argument(&mut self, call: &mut Call<'_>, dimension: usize, rank: usize) -> Option<()> {
        self.control_argument(call, "DIM", dimension as i64 + 1, Data::Within(1, rank as i64))
    }

    /// The type of the main argument, where the result's type does not tell it.
    fn element_type(&mut self, call: &Call<'_>) -> Option<Type> {
        call.form.element.or_else(|| self.type_that(call.form.signature.takes))
    }

    /// The rank of the main argument, where the result's shape does not tell it.
    fn main_rank(&mut self, call: &Call<'_>) -> usize {
        call.form.rank.unwrap_or_else(|| self.rank())
    }
}

impl Form {
    pub(super) fn argument(&self, keyword: &str) -> Option<Given> {
        self.given.iter().copied().find(|given| given.keyword == keyword)
    }
}

impl Call<'_> {
    fn has(&self, keyword: &str) -> bool {
        self.form.argument(keyword).is_some()
    }

    fn binding_of(&self, keyword: &str) -> Option<Binding> {
        self.form.argument(keyword)?.binding
    }

    fn add(&mut self, keyword: &'static str, built: Built) -> Built {
        self.arguments.push((keyword, built.clone()));
        built
    }
}
