//! Trial runs on the reference interpreter. They are bounded by fuel rather than time, so that a page gives the same
//! tests on every machine.

use wren_ref::Error;

use super::setup::Setup;
use crate::model::{Modules, TrialEnding};
use crate::support::capped::Capped;

const MEMORY: usize = 256 << 20;
const OUTPUT: usize = 16 << 20;
const MODULE: &str = "./main";

/// The reference's [`TryOut`](crate::model::TryOut).
pub fn try_out(source: &str, modules: &Modules, fuel: u64) -> (Vec<u8>, TrialEnding) {
    let mut setup = Setup::repeatable(fuel);
    setup.limits.memory = MEMORY;
    let mut output = Capped::new(OUTPUT);
    let mut vm = setup.vm(modules.clone(), &mut output);
    let ending = match vm.run(MODULE, source.as_bytes()) {
        Ok(()) => TrialEnding::Success,
        Err(Error::Compile(error)) => TrialEnding::CompileError { line: error.line },
        Err(Error::Runtime(error)) if !vm.has_run_out_of_memory() => {
            let lines = error.frames.iter().filter(|frame| frame.module == MODULE).map(|frame| frame.line).collect();
            TrialEnding::RuntimeError { lines }
        }
        Err(_) => TrialEnding::Unfinished,
    };
    drop(vm);
    (output.bytes, ending)
}
