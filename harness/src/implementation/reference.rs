//! Runs scripts on the reference interpreter, in this process.

use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::sync::RwLock;

use wren_ref::{FileLoader, Limits, ModuleLoader, Vm};

use super::Bounds;
use super::location::Location;
use crate::discover::pages::Modules;
use crate::discover::{Script, Test};
use crate::model::observation::{Ending, Observation};
use crate::support::error::{Error, Result};
use crate::support::text::Bytes;

pub fn observe(test: &Test, bounds: Bounds) -> Result<Observation> {
    let source = test.source().map_err(Error::file("read", Path::new(&test.name)))?;
    let (module, loader) = match &test.script {
        Script::File(path) => {
            let Location { folder, script } = Location::of(path, test.annotations.has_upstream_dialect);
            (FileLoader::module_name(&script), Loader::Disk(FileLoader::new(folder.unwrap_or_default())))
        }
        Script::Embedded(file) => (FileLoader::module_name(Path::new(file.path)), Loader::Embedded),
        Script::Memory { origin: Some(origin), .. } => ("./main".to_owned(), Loader::Page(origin.modules.clone())),
        Script::Memory { .. } => ("./main".to_owned(), Loader::Memory(FileLoader::new(""))),
    };
    let run_within = |memory| {
        let mut limits = Limits::default();
        (limits.time, limits.memory) = (Some(bounds.time), memory);
        let mut has_run_out = false;
        let observed = contained(bounds, |output| {
            let mut vm = Vm::new(loader.clone(), output, limits);
            let result = vm.run(&module, &source);
            has_run_out = vm.has_run_out_of_memory();
            describe(result, &module)
        });
        (observed, has_run_out)
    };

    // Scripts that run side by side share one allowance of memory. One that outgrows its share starts again with a
    // whole allowance, while no other runs, so a verdict does not depend on the number of jobs.
    static ALLOWANCE: RwLock<()> = RwLock::new(());
    let whole = Limits::default().memory;
    let share = whole / rayon::current_num_threads();
    let (observed, has_run_out) = {
        let _sharing = ALLOWANCE.read();
        run_within(share)
    };
    if share == whole || !has_run_out {
        return Ok(observed);
    }
    let _alone = ALLOWANCE.write();
    Ok(run_within(whole).0)
}

/// The source of a module of the embedded suite, by its resolved name.
pub fn embedded_module(name: &str) -> Option<&'static [u8]> {
    Some(wren_test_suite::file(&format!("{}.wren", name.strip_prefix("./")?))?.source)
}

/// Observes an in-process run, which returns its ending and its stderr. A panic or a flood ends that run alone.
pub fn contained(bounds: Bounds, run: impl FnOnce(&mut dyn Write) -> (Ending, Vec<u8>)) -> Observation {
    let mut output = CappedOutput { bytes: Vec::new(), room: bounds.output, has_overflowed: false };
    let (ending, stderr) = panic::catch_unwind(AssertUnwindSafe(|| run(&mut output))).unwrap_or_else(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        (Ending::Crash { cause: format!("panic: {}", message.unwrap_or("no message")) }, Vec::new())
    });
    let ending = if output.has_overflowed { Ending::Flood } else { ending };
    Observation { output: output.bytes, ending, stderr, may_be_crlf: false }
}

fn describe(result: Result<(), wren_ref::Error>, module: &str) -> (Ending, Vec<u8>) {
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
enum Loader {
    Disk(FileLoader),
    Embedded,
    Page(Modules),
    /// As for a command, which is given a file in an empty folder.
    Memory(FileLoader),
}

impl ModuleLoader for Loader {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        match self {
            Loader::Embedded => embedded_module(name).map(<[u8]>::to_vec),
            Loader::Page(modules) => modules.load(name),
            Loader::Memory(_) if name.starts_with('.') => None,
            Loader::Disk(files) | Loader::Memory(files) => files.load(name),
        }
    }
}

struct CappedOutput {
    bytes: Vec<u8>,
    room: usize,
    has_overflowed: bool,
}

impl Write for CappedOutput {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let kept = bytes.len().min(self.room);
        self.bytes.extend_from_slice(&bytes[..kept]);
        self.room -= kept;
        self.has_overflowed |= kept < bytes.len();
        if self.has_overflowed { Err(io::Error::other("too much output")) } else { Ok(kept) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
