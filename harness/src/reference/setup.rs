//! The one way in which the harness makes a VM of the reference.

use std::io::Write;
use std::rc::Rc;
use std::time::Duration;

use wren_ref::{Limits, ModuleLoader, TracedCall, Vm};

use crate::support::signals;

/// What a script may use, and what stands in for the system. By default it has the reference's own limits, the system's
/// clock and chance, and no module `host`.
#[derive(Clone, Default)]
pub struct Setup {
    pub limits: Limits,
    /// Decides the numbers of an unseeded `Random`.
    pub seed: Option<u64>,
    /// Any but 0 has maps give their entries in another order.
    pub map_order: usize,
    /// Has a fiber that finishes give its caller null.
    pub drops_fiber_results: bool,
    pub clock: Clock,
    /// Whether the script can import `host`.
    pub has_host: bool,
    /// Ends the run as a time-out once it gives true. An interrupt always does.
    pub should_stop: Option<Rc<dyn Fn() -> bool>>,
    /// The same, but asked only while a VM that the script has made through `host` is running.
    pub should_stop_subjects: Option<Rc<dyn Fn() -> bool>>,
    /// Turns the shortcuts off, and hears of the calls of built-in methods.
    pub on_call: Option<Rc<dyn Fn(TracedCall)>>,
}

/// What `System.clock` reads.
#[derive(Clone, Copy, Default)]
pub enum Clock {
    #[default]
    System,
    /// Gives the time since any fixed moment.
    Given(fn() -> Duration),
    /// Goes on by this much at each reading.
    Ticking(Duration),
}

impl Setup {
    /// A run that is bounded by work and has a fixed seed and clock, and so goes alike every time and on every machine.
    pub fn repeatable(fuel: u64) -> Self {
        let mut limits = Limits::default();
        (limits.fuel, limits.memory) = (Some(fuel), 64 << 20);
        Setup { limits, seed: Some(1), clock: Clock::Ticking(Duration::from_millis(1)), ..Setup::default() }
    }

    pub(super) fn vm<'a>(&self, loader: impl ModuleLoader + 'a, output: impl Write + 'a) -> Vm<'a> {
        let Setup { limits, seed, clock, should_stop, on_call, .. } = self.clone();
        let mut vm = match on_call {
            Some(on_call) => Vm::traced(loader, output, limits, move |call| on_call(call)),
            None => Vm::new(loader, output, limits),
        };
        vm.stop_when(move || signals::check().is_err() || should_stop.as_ref().is_some_and(|it| it()));
        if let Some(seed) = seed {
            vm.set_random_seed(seed);
        }
        vm.set_map_order(self.map_order);
        vm.set_drops_fiber_results(self.drops_fiber_results);
        let mut now = Duration::ZERO;
        match clock {
            Clock::System => {}
            Clock::Given(clock) => vm.set_clock(clock),
            Clock::Ticking(tick) => vm.set_clock(move || {
                now += tick;
                now
            }),
        }
        vm
    }
}
