//! A user's own text, made to write its results as records.

use super::arrays::Needs;
use super::support::{Support, tag};
use crate::cases::Saved;
use fortsmith_engine::Type;

/// The bytes to compile. `needs` is what the program's arrays need. If it `is_traced`, its assignments write records
/// too.
///
/// An output statement that the reference never executes writes records like any other, so a program that goes another
/// way is seen to print other items.
pub(crate) fn saved(support: &Support, saved: &Saved, needs: Option<&Needs>, is_traced: bool) -> Vec<u8> {
    let routine = |ty: Type| {
        support
            .outputs
            .contains(&ty)
            .then(|| if support.has_generics { "ZZOUT".to_owned() } else { format!("ZZO{}", tag(ty)) })
    };
    // The module's lines are short and not continued, so they are as good in free form as in fixed.
    let mut text = String::new();
    match needs {
        Some(needs) => needs.interface(support, &mut text),
        None => support.interface(&mut text),
    }
    let first = support.has_generics.then_some("USE ZZM");
    text += &if is_traced {
        saved.listing.with_trace(first, &routine)
    } else {
        saved.listing.with_records(first, &routine)
    };
    saved.saving.encode(&text)
}
