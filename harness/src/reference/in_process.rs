//! What every implementation that runs in this process needs.

use std::io::Write;
use std::panic::{self, AssertUnwindSafe};

use crate::model::{Bounds, Ending, Observation};
use crate::support::capped::Capped;

/// The source of a module of the embedded suite, by its resolved name.
pub fn embedded_module(name: &str) -> Option<&'static [u8]> {
    Some(wren_test_suite::file(&format!("{}.wren", name.strip_prefix("./")?))?.source)
}

/// Observes a run, which returns its ending and its stderr. A panic or a flood ends that run alone.
pub fn contained(bounds: Bounds, run: impl FnOnce(&mut dyn Write) -> (Ending, Vec<u8>)) -> Observation {
    let mut output = Capped::new(bounds.output);
    let (ending, stderr) = panic::catch_unwind(AssertUnwindSafe(|| run(&mut output))).unwrap_or_else(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        (Ending::crash(format!("panic: {}", message.unwrap_or("no message"))), Vec::new())
    });
    let ending = if output.has_overflowed { Ending::Flood } else { ending };
    Observation { output: output.bytes, ending, stderr, ..Observation::default() }
}
