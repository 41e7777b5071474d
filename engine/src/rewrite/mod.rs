//! Which other forms a processor may evaluate in place of an expression (6.6.3 to 6.6.7).
//!
//! ```
//! use fortsmith_engine::rewrite::{self, Decision};
//! use fortsmith_engine::{Dialect, Environment};
//! let mut names = Environment::new(Dialect::F77);
//! let (from, to) = (names.expression("A/B/C")?, names.expression("A/(B*C)")?);
//! assert_eq!(rewrite::decide(&names, &from, &to), Decision::Allowed { clause: "6.6.4" });
//! # Ok::<(), fortsmith_engine::Diagnostic>(())
//! ```

mod counterexample;
mod decide;
mod domain;
mod elemental;
mod functions;
mod normal;
mod polynomial;

pub use crate::forms::{Breach, Liberty};
pub use counterexample::Counterexample;
pub use decide::{Alternative, Decision, Refusal, alternatives, decide};
