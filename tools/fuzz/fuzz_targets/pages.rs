//! No page makes the page reader panic, and each line of a script that it writes stands for a line of the page.

#![no_main]

// Pages belong to the command, which no crate can depend on.
#[path = "../../../harness/src/pages/mod.rs"]
#[expect(dead_code, reason = "this reads no files")]
mod pages;

use wren_conform::{load, model, reference, support, syntax};

const FUEL: u64 = 10_000;

libfuzzer_sys::fuzz_target!(|page: &[u8]| {
    let (tests, _) = pages::tests_on(model::TestId::default(), "page.md".as_ref(), page, FUEL, reference::try_out);
    for part in tests.iter().flat_map(model::Test::parts) {
        let lines = part.source.iter().filter(|&&byte| byte == b'\n').count();
        assert!(part.origin().is_none_or(|origin| origin.lines.len() == lines));
    }
});
