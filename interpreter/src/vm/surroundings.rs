//! The time and chance, which a VM gets from the system unless its host supplies them.

use std::time::{Duration, Instant};

use fastrand::Rng;

use super::Vm;

pub(super) struct Surroundings<'host> {
    /// The time since some fixed moment.
    pub clock: Box<dyn FnMut() -> Duration + 'host>,
    /// Where each `Random.new()` gets its seed.
    pub seeds: Rng,
    /// A fiber that finishes gives its caller null, whatever its function returns.
    pub drops_fiber_results: bool,
}

impl Default for Surroundings<'_> {
    fn default() -> Self {
        // Bare WebAssembly has no system to ask, and trying to would panic.
        let start = (!cfg!(all(target_family = "wasm", target_os = "unknown"))).then(Instant::now);
        let clock = Box::new(move || start.map_or(Duration::ZERO, |start| start.elapsed()));
        Surroundings { clock, seeds: Rng::new(), drops_fiber_results: false }
    }
}

impl<'host> Vm<'host> {
    /// Sets the clock behind `System.clock` and [`Limits::time`](crate::Limits::time). It gives the time since any
    /// fixed moment, and never goes back.
    ///
    /// By default that is the system's. `wasm32-unknown-unknown` has none, so there time stands still until this is set.
    pub fn set_clock(&mut self, clock: impl FnMut() -> Duration + 'host) {
        self.surroundings.clock = Box::new(clock);
    }

    /// Has maps give their entries in another order, by which a tool can tell that a script depends on that.
    #[doc(hidden)]
    pub fn set_map_order(&mut self, order: usize) {
        self.heap.map_order = order;
    }

    /// Has a fiber that finishes give its caller null, by which a tool can tell that a script depends on the result.
    #[doc(hidden)]
    pub fn set_drops_fiber_results(&mut self, drops: bool) {
        self.surroundings.drops_fiber_results = drops;
    }

    /// Decides the numbers of every later `Random.new()` that has no seed of its own.
    ///
    /// By default they differ from run to run, except on `wasm32-unknown-unknown`, which has no source of chance.
    pub fn set_random_seed(&mut self, seed: u64) {
        self.surroundings.seeds.seed(seed);
    }
}
