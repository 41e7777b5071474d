//! The exit status that a run's record earns. `report` gives the same as the run did.

use crate::outcome::{self, Status};
use fortsmith_oracle::record::Summary;

pub fn of(summary: &Summary, counts_inaccuracy: bool) -> Status {
    // A violation stands whatever else went wrong, but a run that is mostly doubt is not to be relied on at all.
    let is_wrong = summary.failures(counts_inaccuracy).next().is_some() || !summary.stale_expectations.is_empty();
    let complaint = match summary.doubt().filter(|_| summary.is_inconclusive()) {
        _ if summary.is_empty() => "nothing was judged".to_owned(),
        Some(doubt) => format!("the campaign is inconclusive: {doubt}"),
        None if is_wrong => return Status::Wrong,
        None if let Some(broken) = summary.broken_type() => broken,
        None => match summary.unjudged.len() {
            0 => return Status::Clean,
            1 => "a file was not judged".to_owned(),
            files => format!("{files} files were not judged"),
        },
    };
    outcome::tell_error(&outcome::plain(&complaint));
    Status::Unable
}
