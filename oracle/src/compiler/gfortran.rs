//! GNU Fortran.

use super::adapter::{Adapter, Failure, mentions_a_crash};

pub(super) struct Gfortran;

/// GCC's exit status after an internal compiler error.
const ICE_STATUS: i32 = 4;

impl Adapter for Gfortran {
    fn name(&self) -> &'static str {
        "gfortran"
    }

    fn recognises(&self, banner: &str) -> bool {
        banner.contains("GNU Fortran")
    }

    fn dialects(&self) -> &'static [&'static str] {
        &["gnu"]
    }

    fn quiet_flag(&self) -> Option<&'static str> {
        Some("-w")
    }

    fn failure(&self, status: i32, messages: &str) -> Failure {
        if status == ICE_STATUS || mentions_a_crash(messages) { Failure::Crash } else { Failure::Rejection }
    }
}
