//! What every stage needs: the harness's own errors, text files, and the order of releases.

mod error;
pub(crate) mod release;
pub(crate) mod text;

pub use error::{Error, Result};
