//! The resources that a script may use.

use std::time::Duration;

/// Bounds on one [`Vm`](crate::Vm). Start from [`Limits::default`] and set the fields that matter.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Wall-clock time for each [`Vm::run`](crate::Vm::run) or [`Vm::call`](crate::Vm::call). No bound by default.
    pub time: Option<Duration>,
    /// A repeatable bound on the work of each run: a call or a turn of a loop costs about 1, and so does allocating
    /// or searching 16 bytes. Objects are smaller on a 32-bit machine, and so cost less there. No bound by default.
    pub fuel: Option<u64>,
    /// Bytes of live objects, stacks and code. 1 GiB by default, which is also the most on a 32-bit machine.
    pub memory: usize,
    /// How much the heap may grow before the next collection, as a percentage of what the last one left. 100 by default.
    pub heap_growth_percent: usize,
    /// Bytes by which it may grow even if that is more. 1 MiB by default.
    pub min_heap_growth: usize,
    /// Bytes by which it may grow before the first collection. By default, `min_heap_growth`.
    pub first_heap_growth: Option<usize>,
    /// Calls under way in one fiber. 4,000,000 by default.
    pub call_depth: usize,
    /// How deeply expressions and statements may nest in source text. 4,000 by default.
    ///
    /// On WebAssembly the default is 256, for which the usual 1 MiB of stack is enough in an optimized build. The
    /// compiler cannot get a larger stack there, so whoever raises this has to provide one.
    pub nesting: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Limits {
            time: None,
            fuel: None,
            memory: 1 << 30,
            heap_growth_percent: 100,
            min_heap_growth: 1 << 20,
            first_heap_growth: None,
            call_depth: 4_000_000,
            nesting: if cfg!(target_family = "wasm") { 256 } else { 4_000 },
        }
    }
}
