//! Every argument form of every array function, each as one case.
//!
//! A form says of each argument whether it is absent, a constant or a variable, and a scalar or an array where it may be
//! either. Each form is tried on main arguments of rank 1 to 3, with and without elements, while the types take turns.
//! A run-time library has an entry point for each type and each choice of arguments, so those are crossed in full too.
//! It may have one for each pair of types in MATMUL as well, and another where the first argument is transposed.

use super::Arrays;
use super::builder::Builder;
use super::data::Data;
use super::functions::{Form, Given, SIGNATURES, Signature};
use super::policy::Policy;
use super::want::{Binding, Want};
use crate::catalogue::Catalogue;
use crate::choices::{Choices, Percent, Stream};
use fortsmith_engine::{Case, Intrinsic, Type};

const RANKS: [usize; 3] = [1, 2, 3];

/// The builder works back from a result, so results are drawn until one leads to the main argument that is asked for.
const ATTEMPTS: u64 = 400;
/// How often a shape that is drawn has no elements, if the main argument is to have none.
const EMPTY: Percent = 60;
/// The greatest rank of a result that the main argument does not settle.
const GREATEST_FREE_RANK: usize = 3;

/// The forms of all the functions, in order.
pub(crate) struct Forms {
    entries: Vec<Entry>,
    /// These come after the entries.
    products: Vec<Product>,
}

/// `MATMUL(A,B)` or `MATMUL(TRANSPOSE(A),B)`.
struct Product {
    types: [Type; 2],
    is_transposed: bool,
}

struct Entry {
    form: Form,
    is_empty: bool,
    kinds: Kinds,
}

/// The kinds of the masks, of the integer arguments, and of the result if KIND is given.
#[derive(Clone, Copy)]
enum Kinds {
    Default,
    Widest,
    Any,
}

impl Forms {
    pub(crate) fn new(catalogue: &Catalogue) -> Forms {
        // LEN of a variable is among the scalar expressions.
        let takes_arrays =
            |signature: &&Signature| Intrinsic::named(signature.name).is_some_and(Intrinsic::takes_arrays);
        let entries = SIGNATURES.iter().filter(takes_arrays).flat_map(|signature| {
            let types: Vec<Type> = catalogue.types.iter().copied().filter(|&ty| (signature.takes)(ty)).collect();
            by_form(signature, &types).into_iter().chain(by_type(signature, &types))
        });
        Forms { entries: entries.collect(), products: products(&catalogue.types) }
    }

    pub(crate) fn count(&self) -> u64 {
        (self.entries.len() + self.products.len()) as u64
    }

    /// The case for the form with this number. `None` if there is no such form, or no operands were found for it.
    pub(crate) fn case(&self, arrays: &Arrays, catalogue: &Catalogue, seed: u64, number: u64) -> Option<Case> {
        let search = |policy: &Policy, attempt: &dyn Fn(Builder<'_, '_>) -> Option<Case>| {
            (0..ATTEMPTS).find_map(|turn| {
                let bytes = Stream::ArrayForm.bytes(seed, number * ATTEMPTS + turn);
                attempt(Builder::new(catalogue, &arrays.elementals, policy, &mut Choices::new(&bytes)))
            })
        };
        let place = usize::try_from(number).ok()?;
        let Some(entry) = self.entries.get(place) else {
            let product = self.products.get(place - self.entries.len())?;
            return search(&Policy::plain(catalogue), &|builder| product.attempt(builder));
        };
        let (other_kinds, widest_kinds) = match entry.kinds {
            Kinds::Default => (0, 0),
            Kinds::Widest => (100, 100),
            Kinds::Any => (100, 0),
        };
        let empty = if entry.is_empty { EMPTY } else { 0 };
        // The widest kinds are there to reach the library, which a compiler that misreads a position never does.
        // The other forms give their arguments by position.
        let keywords = widest_kinds;
        let policy = Policy { empty, other_kinds, widest_kinds, keywords, ..Policy::plain(catalogue) };
        search(&policy, &|builder| entry.attempt(builder))
    }
}

impl Product {
    /// The three extents differ, so that no two dimensions can be mistaken for each other.
    fn attempt(&self, mut builder: Builder<'_, '_>) -> Option<Case> {
        let mut matrix = |ty: Type, shape: [usize; 2]| builder.operand(&Want::new(ty, &shape).with_data(Data::Few));
        let mut left = matrix(self.types[0], if self.is_transposed { [3, 2] } else { [2, 3] })?;
        let right = matrix(self.types[1], [3, 4])?;
        if self.is_transposed {
            left = builder.intrinsic("TRANSPOSE", &[left])?;
        }
        let product = builder.intrinsic("MATMUL", &[left, right])?;
        builder.finish(vec![product.expression])
    }
}

/// Every pair of types that MATMUL takes, transposed and not.
fn products(types: &[Type]) -> Vec<Product> {
    let is_pair = |[a, b]: &[Type; 2]| (a.is_arithmetic() && b.is_arithmetic()) || (a.is_logical() && b.is_logical());
    let pairs = types.iter().flat_map(|&left| types.iter().map(move |&right| [left, right])).filter(is_pair);
    pairs.flat_map(|types| [false, true].map(|is_transposed| Product { types, is_transposed })).collect()
}

impl Entry {
    fn new(form: &Form, element: Type, rank: usize, is_empty: bool, kinds: Kinds) -> Entry {
        Entry { form: Form { element: Some(element), rank: Some(rank), ..form.clone() }, is_empty, kinds }
    }

    fn attempt(&self, mut builder: Builder<'_, '_>) -> Option<Case> {
        let Form { signature, element, rank, has_kind, .. } = self.form;
        let integer = builder.catalogue.dialect.integer();
        let ty = match signature.gives_integer {
            true if has_kind => builder.perhaps_other_kind(integer),
            true => integer,
            false => element?,
        };
        let settled = signature.result_rank(rank?, self.form.argument("DIM").is_some());
        let result_rank = settled.unwrap_or_else(|| builder.choices.below(GREATEST_FREE_RANK + 1));
        let want = Want::new(ty, &builder.shape(result_rank)).loose();
        let built = builder.reference(&self.form, &want, 0)?;
        let arguments = built.expression.operands();
        let main = builder.evaluated(arguments.first()?.clone())?;
        let is_as_asked = Some(main.value.rank()) == rank
            && (main.size() == 0) == self.is_empty
            && arguments.len() == 1 + self.form.given.len();
        is_as_asked.then(|| builder.finish(vec![built.expression]))?
    }
}

/// Every form in every rank, empty and not. The types take turns.
fn by_form(signature: &'static Signature, types: &[Type]) -> Vec<Entry> {
    let mut entries = Vec::new();
    for (number, form) in forms(signature, &[Binding::Variable, Binding::Constant]).iter().enumerate() {
        let ranks = RANKS.into_iter().filter(|&rank| signature.takes_rank(rank));
        for (turn, (rank, is_empty)) in ranks.flat_map(|rank| [(rank, false), (rank, true)]).enumerate() {
            entries.push(Entry::new(form, types[(number + turn) % types.len()], rank, is_empty, Kinds::Any));
        }
    }
    entries
}

/// Every form that has only variables, on every type, in the default kinds and in the widest.
fn by_type(signature: &'static Signature, types: &[Type]) -> Vec<Entry> {
    let mut entries = Vec::new();
    for form in forms(signature, &[Binding::Variable]) {
        let kinds: &[Kinds] = match (signature.takes_kind, form.has_kind) {
            (true, true) => &[Kinds::Widest],
            (false, _) if !form.given.is_empty() => &[Kinds::Default, Kinds::Widest],
            _ => &[Kinds::Default],
        };
        for &ty in types {
            // A compiler expands most functions of a vector in line, unless it is a vector of strings.
            let calls_library = |rank: usize| rank == 2 || ty == Type::Character || !signature.takes_rank(2);
            for rank in [1, 2].into_iter().filter(|&rank| signature.takes_rank(rank) && calls_library(rank)) {
                entries.extend(kinds.iter().map(|&kinds| Entry::new(&form, ty, rank, false, kinds)));
            }
        }
    }
    entries
}

/// Each choice of arguments, with each of these bindings for each.
fn forms(signature: &'static Signature, bindings: &[Binding]) -> Vec<Form> {
    let mut lists: Vec<Vec<Given>> = vec![Vec::new()];
    for dummy in signature.varied {
        let ranks: &[bool] = if dummy.has_two_ranks { &[false, true] } else { &[false] };
        let given = |&is_scalar: &bool| {
            bindings
                .iter()
                .map(move |&binding| Some(Given { keyword: dummy.keyword, is_scalar, binding: Some(binding) }))
        };
        let ways: Vec<Option<Given>> =
            dummy.is_optional.then_some(None).into_iter().chain(ranks.iter().flat_map(given)).collect();
        lists = lists.iter().flat_map(|list| ways.iter().map(|way| [list, way.as_slice()].concat())).collect();
    }
    let kinds: &[bool] = if signature.takes_kind { &[false, true] } else { &[false] };
    let form =
        |given: &Vec<Given>, has_kind| Form { signature, given: given.clone(), has_kind, element: None, rank: None };
    lists.iter().flat_map(|given| kinds.iter().map(move |&has_kind| form(given, has_kind))).collect()
}
