//! No page makes the page reader panic.

#![no_main]

libfuzzer_sys::fuzz_target!(|page: &[u8]| {
    wren_conform::fuzz_page(page);
});
