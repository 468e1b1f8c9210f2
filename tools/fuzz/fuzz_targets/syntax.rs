//! The harness's parser loses nothing of any file, and finds a mistake just where the reference's does.

#![no_main]

#[path = "../../../harness/tests/syntax/checks.rs"]
mod checks;

libfuzzer_sys::fuzz_target!(|source: &[u8]| checks::check(source));
