//! The commands as a user runs them, against the real gfortran and f2c.

mod array_causes;
mod array_commands;
mod array_reproducers;
mod campaigns;
mod commands;
mod compilers;
mod excuses;
mod f2018;
mod f2018_findings;
mod faults;
mod files;
mod layers;
mod logging;
mod partial;
#[path = "../planted/mod.rs"]
mod planted;
mod programs;
mod publishing;
mod reproducers;
#[path = "../sandbox/mod.rs"]
mod sandbox;
mod stored;
mod users;
mod vendors;

use sandbox::{Ran, Sandbox};
