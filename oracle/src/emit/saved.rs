//! A user's own text, made to write its results as records.

use super::arrays::{self, Needs};
use super::batch::Entry;
use super::support::{Support, tag};
use crate::cases::Saved;
use fortsmith_engine::{Case, Printed, ResultId};
use std::collections::HashMap;

/// The bytes to compile. `printed` is what the case prints by the reference, and `needs` is what its arrays need.
///
/// An output statement that the reference never executes stays as it is. If the compiler's program executes it, its
/// output is no record, and the run counts as one that printed the wrong items.
pub(crate) fn saved(
    support: &Support,
    saved: &Saved,
    (case, printed): (&Case, &[Printed<'_>]),
    needs: Option<&Needs>,
) -> Vec<u8> {
    let mut types: HashMap<ResultId, usize> =
        printed.iter().map(|item| (item.id.first_occurrence(), tag(item.value.ty()))).collect();
    if needs.is_some() {
        // An array with no elements is not among the printed values.
        let entry = Entry::whole(case);
        let arrays = arrays::outcomes(&entry).flat_map(|outcome| outcome.arrays);
        types.extend(arrays.map(|array| (array.id.first_occurrence(), tag(array.expression.ty()))));
    }
    let routine = |id: ResultId| {
        types.get(&id).map(|tag| if support.has_generics { "ZZOUT".to_owned() } else { format!("ZZO{tag}") })
    };
    // The module's lines are short and not continued, so they are as good in free form as in fixed.
    let mut text = String::new();
    match needs {
        Some(needs) => needs.interface(support, &mut text),
        None => support.interface(&mut text),
    }
    text += &saved.listing.with_calls(support.has_generics.then_some("USE ZZM"), &routine);
    saved.saving.encode(&text)
}
