//! Runs one script in a VM of its own.

use std::io::Write;

use wren_ref::{Error, ModuleLoader};

use super::host::{self, HostModule};
use super::setup::Setup;
use crate::model::{Bounds, Ending, Test};
use crate::support::text::Bytes;

/// How a script ended.
pub(super) struct Ran {
    pub result: Result<(), Error>,
    /// Even if the script caught the error, it might have done otherwise with more.
    pub has_run_out_of_memory: bool,
    /// For a test that is weighed: the bytes that its VMs still hold. They share a process, so have no peak of their own.
    pub kept: Option<u64>,
}

impl Setup {
    pub(super) fn run(
        &self,
        test: &Test,
        (module, loader): (&str, impl ModuleLoader),
        bounds: Bounds,
        output: impl Write,
    ) -> Ran {
        let mut vm = self.vm(WithHost { has_host: self.has_host, others: loader }, output);
        let host = HostModule::new(bounds.output, self.clone());
        if self.has_host {
            vm.set_host(host.clone());
        }
        let result = host.outcome(vm.run(module, &test.source));
        let kept =
            (bounds.is_weighed && vm.collect_garbage().is_ok()).then(|| (vm.memory_in_use() + host.kept()) as u64);
        Ran { result, has_run_out_of_memory: vm.has_run_out_of_memory(), kept }
    }
}

struct WithHost<L> {
    has_host: bool,
    others: L,
}

impl<L: ModuleLoader> ModuleLoader for WithHost<L> {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        if self.has_host && name == host::NAME { Some(host::SOURCE.into()) } else { self.others.load(name) }
    }
}

/// The ending of a run of this module, and what the command `wren-ref` would have written to stderr.
pub(super) fn describe(result: Result<(), Error>, module: &str) -> (Ending, Vec<u8>) {
    let mut stderr = Vec::new();
    let ending = match result {
        Ok(()) => Ending::Success,
        Err(Error::Compile(error)) => {
            let _ = writeln!(stderr, "{error}");
            Ending::CompileError { line: Some(error.line) }
        }
        Err(Error::Runtime(error)) => {
            let _ = error.write_to(&mut stderr);
            let line = error.frames.iter().find(|frame| frame.module == module).map(|frame| frame.line);
            Ending::RuntimeError { line, message: Some(Bytes(error.message)) }
        }
        Err(Error::OutOfTime) => Ending::Timeout,
        Err(other) => Ending::crash(other.to_string()),
    };
    (ending, stderr)
}
