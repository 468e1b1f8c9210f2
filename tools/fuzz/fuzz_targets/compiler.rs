//! No source makes the interpreter panic, whether it compiles or not.

#![no_main]

use wren_ref::{Limits, NoModules, Vm};

libfuzzer_sys::fuzz_target!(|source: &[u8]| {
    let mut limits = Limits::default();
    (limits.fuel, limits.memory) = (Some(20_000), 16 << 20);
    let _ = Vm::new(NoModules, &mut std::io::sink(), limits).run("main", source);
});
