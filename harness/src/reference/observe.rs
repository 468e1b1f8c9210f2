//! Runs scripts on the reference interpreter, in this process.

use std::cell::RefCell;
use std::io::Write;
use std::path::Path;
use std::rc::Rc;
use std::sync::RwLock;
use std::time::Duration;

use wren_ref::{FileLoader, Limits, ModuleLoader, Vm};
use wren_spec::Feature;

use super::Location;
use super::host::{self, HostModule};
use super::in_process::{contained, embedded_module};
use crate::model::{Abilities, Bounds, Ending, Modules, Observation, Place, Test};
use crate::support::signals;
use crate::support::stopwatch::Stopwatch;
use crate::support::text::Bytes;

/// The name of the test's module, and where its imports come from.
pub fn surroundings(test: &Test) -> (String, Loader) {
    match &test.place {
        Place::File(path) | Place::InsteadOf(path) => {
            let Location { folder, script } = Location::of(path, test.annotations.has_upstream_dialect);
            (FileLoader::module_name(&script), Loader::Disk(FileLoader::new(folder.unwrap_or_default())))
        }
        Place::Embedded(path) => (FileLoader::module_name(Path::new(path)), Loader::Embedded),
        Place::Memory { modules, .. } => ("./main".to_owned(), Loader::Memory(modules.clone())),
    }
}

/// A run that is bounded by work and not by time, and so ends alike on every machine. There is no observation of a
/// script that needs more.
pub fn observe_on_fuel(test: &Test, fuel: u64, call_depth: usize) -> Option<Observation> {
    const MEMORY: usize = 64 << 20;
    let ((module, loader), mut limits) = (surroundings(test), Limits::default());
    (limits.fuel, limits.call_depth, limits.memory) = (Some(fuel), call_depth, MEMORY);
    let mut needs_more = false;
    let observed = contained(Bounds::new(test, Duration::MAX), |output| {
        let mut vm = Vm::new(loader, output, limits);
        let result = vm.run(&module, &test.source);
        needs_more = vm.has_run_out_of_memory() || matches!(result, Err(wren_ref::Error::OutOfFuel));
        describe(result, &module)
    });
    (!needs_more).then_some(observed)
}

/// A run that is bounded by time, as one of `jobs` that go side by side.
pub fn observe(test: &Test, bounds: Bounds, abilities: &Abilities, jobs: usize) -> Observation {
    let (module, loader) = surroundings(test);
    let has_host = abilities.features.contains(&Feature::Host);
    let loader = if has_host { Loader::WithHost(Box::new(loader)) } else { loader };
    let run_within = |memory| {
        let mut limits = Limits::default();
        limits.memory = memory;
        let mut has_run_out = false;
        let observed = contained(bounds, |output| {
            let mut vm = Vm::new(loader.clone(), output, limits);
            let stopwatch = Rc::new(RefCell::new(Stopwatch::start()));
            let should_stop = move || stopwatch.borrow_mut().read() >= bounds.time || signals::check().is_err();
            vm.stop_when(should_stop.clone());
            let host = HostModule::new(bounds.output, should_stop);
            if has_host {
                vm.set_host(host.clone());
            }
            let result = host.outcome(vm.run(&module, &test.source));
            has_run_out = vm.has_run_out_of_memory();
            describe(result, &module)
        });
        (observed, has_run_out)
    };

    // Scripts that run side by side share one allowance of memory. One that outgrows its share starts again with a
    // whole allowance, while no other runs, so a verdict does not depend on the number of jobs.
    static ALLOWANCE: RwLock<()> = RwLock::new(());
    let whole = Limits::default().memory;
    let share = whole / jobs;
    let (observed, has_run_out) = {
        let _sharing = ALLOWANCE.read();
        run_within(share)
    };
    if share == whole || !has_run_out {
        return observed;
    }
    let _alone = ALLOWANCE.write();
    run_within(whole).0
}

pub fn describe(result: Result<(), wren_ref::Error>, module: &str) -> (Ending, Vec<u8>) {
    let mut stderr = Vec::new();
    let ending = match result {
        Ok(()) => Ending::Success,
        Err(wren_ref::Error::Compile(error)) => {
            let _ = writeln!(stderr, "{error}");
            Ending::CompileError { line: Some(error.line) }
        }
        Err(wren_ref::Error::Runtime(error)) => {
            let _ = error.write_to(&mut stderr);
            let line = error.frames.iter().find(|frame| frame.module == module).map(|frame| frame.line);
            Ending::RuntimeError { line, message: Some(Bytes(error.message)) }
        }
        Err(wren_ref::Error::OutOfTime) => Ending::Timeout,
        Err(other) => Ending::Crash { cause: other.to_string() },
    };
    (ending, stderr)
}

#[derive(Clone)]
pub enum Loader {
    Disk(FileLoader),
    Embedded,
    Memory(Modules),
    WithHost(Box<Loader>),
}

impl ModuleLoader for Loader {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        match self {
            Loader::Embedded => embedded_module(name).map(<[u8]>::to_vec),
            Loader::Memory(modules) => modules.load(name),
            Loader::Disk(files) => files.load(name),
            Loader::WithHost(_) if name == host::NAME => Some(host::SOURCE.into()),
            Loader::WithHost(others) => others.load(name),
        }
    }
}
