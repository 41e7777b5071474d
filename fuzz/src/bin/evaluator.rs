//! The libFuzzer entry of [`fortsmith_fuzz::evaluator`].
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fortsmith_fuzz::evaluator(bytes));
