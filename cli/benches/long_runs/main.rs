//! The tests that would take `make test` past its ten minutes. `make long-runs` runs them.

mod blame;
mod limits;
mod manual;
#[path = "../../tests/planted/mod.rs"]
mod planted;
mod recognition;
#[path = "../../tests/sandbox/mod.rs"]
#[expect(dead_code, reason = "the quick tests use the rest")]
mod sandbox;
mod short_campaigns;
mod whole_campaigns;

use sandbox::{Ran, Sandbox};
