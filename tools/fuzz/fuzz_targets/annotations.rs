//! No file makes the annotation parser panic.

#![no_main]

libfuzzer_sys::fuzz_target!(|source: &[u8]| {
    wren_conform::load::annotations::fuzz_annotations(source);
});
