//! Trial runs on the reference interpreter. They are bounded by fuel rather than time, so that a page gives the same
//! tests on every machine.

use std::cell::RefCell;

use bstr::ByteSlice;
use wren_ref::{Error, ForeignMethod, Host, ModuleLoader};

use super::setup::Setup;
use crate::model::{Lack, Modules, TrialEnding};
use crate::support::capped::Capped;

const MEMORY: usize = 256 << 20;
const OUTPUT: usize = 16 << 20;
const MODULE: &str = "./main";

/// The reference's [`TryOut`](crate::model::TryOut).
pub fn try_out(source: &str, modules: &Modules, fuel: u64) -> (Vec<u8>, TrialEnding) {
    let mut setup = Setup::repeatable(fuel);
    setup.limits.memory = MEMORY;
    let (mut output, refusals) = (Capped::new(OUTPUT), RefCell::default());
    let host = BareHost { modules, refusals: &refusals };
    let mut vm = setup.vm(host, &mut output);
    vm.set_host(host);
    let ending = match vm.run(MODULE, source.as_bytes()) {
        Ok(()) => TrialEnding::Success,
        Err(Error::Compile(error)) => TrialEnding::CompileError { line: error.line },
        Err(Error::Runtime(error)) if !vm.has_run_out_of_memory() => {
            let message = error.message.to_str_lossy().into_owned();
            let lack = refusals.take().into_iter().find(|(start, _)| message.starts_with(start)).map(|(_, lack)| lack);
            // A library that names a file which is not there is broken, and no host would mend it.
            let is_in_library = error.frames.first().is_some_and(|frame| frame.module != MODULE);
            let lack =
                lack.filter(|lack| !matches!(lack, Lack::Module(name) if is_in_library && name.starts_with('.')));
            let lines = error.frames.iter().filter(|frame| frame.module == MODULE).map(|frame| frame.line).collect();
            TrialEnding::RuntimeError { message, lines, lack }
        }
        Err(_) => TrialEnding::Unfinished,
    };
    drop(vm);
    (output.bytes, ending)
}

/// Has the script's own modules, and notes whatever else it is asked for.
#[derive(Clone, Copy)]
struct BareHost<'a> {
    modules: &'a Modules,
    /// Each with the start of the error that it causes, since a script may catch that and fail otherwise.
    refusals: &'a RefCell<Vec<(String, Lack)>>,
}

impl BareHost<'_> {
    fn refuse<T>(&self, error: String, lack: Lack) -> Option<T> {
        self.refusals.borrow_mut().push((error, lack));
        None
    }
}

impl ModuleLoader for BareHost<'_> {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        let refuse = || self.refuse(format!("Could not load module '{name}'."), Lack::Module(name.to_owned()));
        self.modules.clone().load(name).or_else(refuse)
    }
}

impl Host for BareHost<'_> {
    fn bind_method(&mut self, _module: &str, _class: &str, signature: &str) -> Option<ForeignMethod> {
        let signature = signature.trim_start_matches("static ");
        self.refuse(format!("Could not find foreign method '{signature}'"), Lack::Foreign)
    }

    fn bind_class(&mut self, _module: &str, class: &str) -> Option<ForeignMethod> {
        self.refuse(format!("Could not find an allocator for foreign class '{class}'"), Lack::Foreign)
    }
}
