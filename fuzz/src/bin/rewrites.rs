//! The libFuzzer entry of [`fortsmith_fuzz::rewrites`].
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fortsmith_fuzz::rewrites(bytes));
