//! From statements to the typed tree: gives each name its meaning, and applies the type rules.

mod allocatable;
mod arguments;
mod arrays;
mod attributes;
mod bounds;
mod boz;
mod classes;
mod common;
mod constructs;
mod data;
mod environment;
mod executable;
mod file;
mod finish;
mod globals;
mod heading;
mod implicit;
mod imports;
mod indexes;
mod intent;
mod lenient;
mod link;
mod literals;
mod names;
mod order;
mod output;
mod parameters;
mod procedures;
mod specification;
mod types;
mod unit;

pub use environment::Environment;
pub use file::Parsed;
pub(crate) use lenient::LenientNames;
