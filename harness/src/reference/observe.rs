//! Runs scripts on the reference interpreter, in this process.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::path::Path;
use std::rc::Rc;
use std::sync::RwLock;
use std::time::Duration;

use wren_ref::{Error, FileLoader, ModuleLoader, TracedCall};
use wren_spec::Feature;

use super::in_process::{contained, embedded_module};
use super::location::Location;
use super::run::describe;
use super::setup::Setup;
use crate::model::{Abilities, Bounds, Modules, Observation, Place, Test};
use crate::support::stopwatch::Stopwatch;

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

impl Setup {
    /// There is no observation of a script that needs more fuel or memory than it is given.
    pub fn observe(&self, test: &Test) -> Option<Observation> {
        let (observed, needs_more) = self.observe_within(test, Bounds::new(test, Duration::MAX));
        (!needs_more).then_some(observed)
    }

    /// The calls of built-in methods that the test makes, as far as it gets, and what [`Setup::observe`] gives. They
    /// include those made in the VMs that it drives through `host`, but not those of that module itself.
    pub fn trace(&self, test: &Test) -> (BTreeSet<TracedCall>, Option<Observation>) {
        let calls = Rc::new(RefCell::new(BTreeSet::new()));
        let (heard, has_host) = (calls.clone(), self.has_host);
        let on_call = move |call: TracedCall| {
            if !(has_host && call.module == super::host::NAME) {
                heard.borrow_mut().insert(call);
            }
        };
        let observed = Setup { on_call: Some(Rc::new(on_call)), ..self.clone() }.observe(test);
        (calls.take(), observed)
    }

    /// Also tells whether the script ran out of fuel or memory.
    fn observe_within(&self, test: &Test, bounds: Bounds) -> (Observation, bool) {
        let ((module, loader), mut needs_more, mut peak_memory) = (surroundings(test), false, None);
        let observed = contained(bounds, |output| {
            let ran = self.run(test, (&module, loader), bounds, output);
            needs_more = ran.has_run_out_of_memory || matches!(ran.result, Err(Error::OutOfFuel));
            peak_memory = ran.kept;
            describe(ran.result, &module)
        });
        (Observation { peak_memory, ..observed }, needs_more)
    }
}

/// A run that is bounded by time, as one of `jobs` that go side by side.
pub fn observe(test: &Test, bounds: Bounds, abilities: &Abilities, jobs: usize) -> Observation {
    let run_within = |memory| {
        let stopwatch = RefCell::new(Stopwatch::start());
        let mut setup = Setup { has_host: abilities.features.contains(&Feature::Host), ..Setup::default() };
        setup.limits.memory = memory;
        setup.should_stop = Some(Rc::new(move || stopwatch.borrow_mut().read() >= bounds.time));
        setup.observe_within(test, bounds)
    };

    // Scripts that run side by side share one allowance of memory. One that outgrows its share starts again with a
    // whole allowance, while no other runs, so a verdict does not depend on the number of jobs.
    static ALLOWANCE: RwLock<()> = RwLock::new(());
    let whole = Setup::default().limits.memory;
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

#[derive(Clone)]
pub enum Loader {
    Disk(FileLoader),
    Embedded,
    Memory(Modules),
}

impl ModuleLoader for Loader {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        match self {
            Loader::Embedded => embedded_module(name).map(<[u8]>::to_vec),
            Loader::Memory(modules) => modules.load(name),
            Loader::Disk(files) => files.load(name),
        }
    }
}
