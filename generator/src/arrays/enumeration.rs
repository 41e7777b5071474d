//! Every argument form of every array function, each as one case.
//!
//! A form says of each argument whether it is absent, a constant or a variable, and a scalar or an array where it may be
//! either. Each form is tried on main arguments of rank 1 to 3, with and without elements, while the types take turns.
//! A run-time library has an entry point for each type and each choice of arguments, so those are crossed in full too.

use super::Arrays;
use super::builder::Builder;
use super::functions::{Form, Given, SIGNATURES, Signature};
use super::policy::Policy;
use super::want::{Binding, Want};
use crate::catalogue::Catalogue;
use crate::choices::{Choices, Stream};
use fortsmith_engine::{Case, Type};

const RANKS: [usize; 3] = [1, 2, 3];

/// The builder works back from a result, so results are drawn until one leads to the main argument that is asked for.
const ATTEMPTS: u64 = 400;
/// How often a shape that is drawn has no elements, if the main argument is to have none.
const EMPTY: u32 = 60;

/// The forms of all the functions, in order.
pub(crate) struct Forms(Vec<Entry>);

struct Entry {
    form: Form,
    is_empty: bool,
}

impl Forms {
    pub(crate) fn new(catalogue: &Catalogue) -> Forms {
        let mut entries = Vec::new();
        for signature in &SIGNATURES {
            let types: Vec<Type> = catalogue.types.iter().copied().filter(|&ty| (signature.takes)(ty)).collect();
            let ranks: Vec<usize> = RANKS.into_iter().filter(|&rank| signature.takes_rank(rank)).collect();
            let mut add = |form: &Form, ty: Type, rank: usize, is_empty: bool| {
                entries.push(Entry { form: Form { element: Some(ty), rank: Some(rank), ..form.clone() }, is_empty });
            };
            let mut turns = types.iter().copied().cycle();
            for form in forms(signature, &[Binding::Variable, Binding::Constant]) {
                for (&rank, is_empty) in ranks.iter().flat_map(|rank| [(rank, false), (rank, true)]) {
                    turns.next().into_iter().for_each(|ty| add(&form, ty, rank, is_empty));
                }
            }
            // A compiler expands most functions of a vector in line, and calls its library for a higher rank.
            let rank = if ranks.contains(&2) { 2 } else { 1 };
            for form in forms(signature, &[Binding::Variable]) {
                types.iter().for_each(|&ty| add(&form, ty, rank, false));
            }
        }
        Forms(entries)
    }

    pub(crate) fn count(&self) -> u64 {
        self.0.len() as u64
    }

    /// The case for the form with this number. `None` if there is no such form, or no operands were found for it.
    pub(crate) fn case(&self, arrays: &Arrays, catalogue: &Catalogue, seed: u64, number: u64) -> Option<Case> {
        let entry = self.0.get(usize::try_from(number).ok()?)?;
        let policy = Policy::plain(catalogue, if entry.is_empty { EMPTY } else { 0 });
        (0..ATTEMPTS).find_map(|attempt| {
            let bytes = Stream::ArrayForm.bytes(seed, number * ATTEMPTS + attempt);
            entry.attempt(Builder::new(catalogue, &arrays.elementals, &policy, &mut Choices::new(&bytes)))
        })
    }
}

impl Entry {
    fn attempt(&self, mut builder: Builder<'_, '_>) -> Option<Case> {
        let Form { signature, element, rank, has_kind, .. } = self.form;
        let integer = builder.catalogue.dialect.integer();
        let ty = match signature.gives_integer {
            true if has_kind => builder.type_that(Type::is_integer)?,
            true => integer,
            false => element?,
        };
        // No function adds more than one dimension.
        let result_rank = builder.choices.below(rank? + 2);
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
