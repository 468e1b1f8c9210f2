//! Runs a script on the reference where there is no system: no files, threads, clock or chance.

use std::io::{self, Write};
use std::path::Path;
use std::rc::Rc;
use std::time::Duration;

use wren_ref::{Error, FileLoader};

use super::in_process::contained;
use super::observe::Loader;
use super::run::describe;
use super::setup::{Clock, Setup};
use crate::model::{Bounds, Ending, Observation, Test};

/// What a script may use, and what stands in for the system.
#[derive(Clone, Copy, Debug)]
pub struct Sandbox {
    /// As in [`wren_ref::Limits::fuel`].
    pub fuel: u64,
    /// As in [`wren_ref::Limits::memory`].
    pub memory: usize,
    /// The time for the VMs that a script makes through the module `host`.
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
        let mut setup = Setup { seed: Some(self.seed), clock: Clock::Given(self.clock), ..Setup::default() };
        (setup.limits.fuel, setup.limits.memory, setup.has_host) = (Some(self.fuel), self.memory, true);
        let nesting = setup.limits.nesting;
        let deadline = (self.clock)().saturating_add(self.time);
        setup.should_stop_subjects = Some(Rc::new(move || (self.clock)() >= deadline));
        contained(bounds, |output| {
            let ran = setup.run(test, (&module, Loader::Embedded), bounds, Echoed { output, echo });
            let stopped = |cause| (Ending::crash(cause), Vec::new());
            match ran.result {
                Err(Error::OutOfFuel) => (Ending::Timeout, Error::OutOfFuel.to_string().into_bytes()),
                // These limits are lower than those of `run`, so their errors must not pass for ones that a test expects.
                Err(Error::Compile(error)) if error.message.contains("the nesting limit") => {
                    stopped(format!("the nesting limit of {nesting}"))
                }
                _ if ran.has_run_out_of_memory => stopped(format!("the memory limit of {} MiB", self.memory >> 20)),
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
