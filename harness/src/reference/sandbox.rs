//! Runs a script on the reference where there is no system: no files, threads, clock or chance.

use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use wren_ref::{Error, FileLoader, Limits, Vm};

use super::host::HostModule;
use super::in_process::contained;
use super::observe::{Loader, describe};
use crate::model::{Bounds, Ending, Observation, Test};

/// What a script may use, and what stands in for the system.
#[derive(Clone, Copy, Debug)]
pub struct Sandbox {
    /// As in [`Limits::fuel`].
    pub fuel: u64,
    /// As in [`Limits::memory`].
    pub memory: usize,
    /// The time for the VMs that a script makes through the module `host`, which fuel does not reach.
    pub time: Duration,
    /// Gives the time since any fixed moment.
    pub clock: fn() -> Duration,
    /// Decides the numbers of an unseeded `Random`.
    pub seed: u64,
}

impl Sandbox {
    /// Runs the script as if it lay at its id in the embedded suite. `echo` gets the output as it is printed.
    pub(crate) fn observe(self, test: &Test, echo: &mut dyn FnMut(&[u8])) -> Observation {
        let (module, bounds) = (FileLoader::module_name(Path::new(&*test.id)), Bounds::new(test, self.time));
        let mut limits = Limits::default();
        (limits.fuel, limits.memory) = (Some(self.fuel), self.memory);
        let nesting = limits.nesting;
        let deadline = (self.clock)().saturating_add(self.time);
        contained(bounds, |output| {
            let mut output = Echoed { output, echo };
            let mut vm = Vm::new(Loader::WithHost(Box::new(Loader::Embedded)), &mut output, limits);
            let host = HostModule::new(bounds.output, move || (self.clock)() >= deadline);
            vm.set_host(host.clone());
            vm.set_clock(self.clock);
            vm.set_random_seed(self.seed);
            let stopped = |cause| (Ending::Crash { cause }, Vec::new());
            match host.outcome(vm.run(&module, &test.source)) {
                Err(Error::OutOfFuel) => (Ending::Timeout, Error::OutOfFuel.to_string().into_bytes()),
                // These limits are lower than those of `run`, so their errors must not pass for ones that a test expects.
                Err(Error::Compile(error)) if error.message.contains("the nesting limit") => {
                    stopped(format!("the nesting limit of {nesting}"))
                }
                _ if vm.has_run_out_of_memory() => stopped(format!("the memory limit of {} MiB", self.memory >> 20)),
                result => describe(result, &module),
            }
        })
    }
}

struct Echoed<'a> {
    output: &'a mut dyn Write,
    echo: &'a mut dyn FnMut(&[u8]),
}

impl Write for Echoed<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.output.write(bytes).inspect(|&kept| (self.echo)(&bytes[..kept]))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }
}
