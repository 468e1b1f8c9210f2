//! The virtual machine. `dispatch` runs one fiber's instructions, and hands anything rare back to the loop here.

mod budget;
mod classes;
mod dispatch;
mod fibers;
mod modules;
mod shortcuts;
mod stack;
mod trace;

use std::io::Write;
use std::time::Instant;

use crate::bytecode::{Directive, Register};
use crate::compiler::Goal;
use crate::error::{Abort, CompileError, Error};
use crate::heap::{Class, Fiber, Frame, Heap};
use crate::library;
use crate::limits::Limits;
use crate::loader::ModuleLoader;
use crate::program::Program;
use crate::value::{Handle, Value};
use budget::Budget;
use dispatch::Exit;
pub(crate) use fibers::Entry;

/// One Wren interpreter, with modules and objects of its own. Any number can run side by side.
pub struct Vm<'host> {
    pub(crate) heap: Heap,
    pub(crate) program: Program,
    /// The running fiber.
    pub(crate) fiber: Handle<Fiber>,
    pub(crate) output: &'host mut dyn Write,
    pub(crate) created: Instant,
    compile_errors: Vec<CompileError>,
    loader: Box<dyn ModuleLoader + 'host>,
    limits: Limits,
    budget: Budget,
}

/// Why the running fiber cannot simply go on.
pub(crate) enum Stop {
    /// The script's own error, which a fiber may catch.
    Raise(Value),
    /// The same, before its message has become a Wren string.
    Abort(Abort),
    /// No fiber is left to run.
    Done,
    /// The end of the script, whatever its fibers would catch.
    Fatal(Error),
}

impl From<Abort> for Stop {
    fn from(abort: Abort) -> Self {
        Stop::Abort(abort)
    }
}

thread_local! {
    /// Copying a loaded core library is several times quicker than loading it.
    static CORE_LIBRARY: (Heap, Program) = {
        let mut output = std::io::sink();
        let mut vm = Vm::with(Default::default(), crate::NoModules, &mut output, Limits::default());
        library::load_core(&mut vm);
        (vm.heap, vm.program)
    };
}

impl<'host> Vm<'host> {
    /// Makes an interpreter that gets imported modules from `loader` and writes what scripts print to `output`.
    pub fn new(loader: impl ModuleLoader + 'host, output: &'host mut dyn Write, limits: Limits) -> Self {
        Vm::with(CORE_LIBRARY.with(Clone::clone), loader, output, limits)
    }

    fn with(
        (mut heap, program): (Heap, Program),
        loader: impl ModuleLoader + 'host,
        output: &'host mut dyn Write,
        limits: Limits,
    ) -> Self {
        heap.set_limit(limits.memory);
        let (loader, budget, fiber) = (Box::new(loader), Budget::default(), Handle::default());
        Vm { heap, program, fiber, output, created: Instant::now(), compile_errors: Vec::new(), loader, limits, budget }
    }

    /// Runs `source` as the module of this name. A later run with the same name sees that module's variables.
    pub fn run(&mut self, module: &str, source: &[u8]) -> Result<(), Error> {
        self.start_budget();
        let known = self.program.modules.get_index_of(module).map(|index| index as u32);
        let module = known.unwrap_or_else(|| self.program.add_module(module, false));
        let body = self.compile(source, module, Goal::Module)?;
        self.fiber = self.heap.new_fiber(body);
        self.heap[self.fiber].is_root = true;
        loop {
            let mut outcome = self.step();
            while let Err(stop) = outcome {
                outcome = match stop {
                    Stop::Abort(abort) => Err(Stop::Raise(self.heap.new_string(abort.0.0))),
                    Stop::Raise(error) => self.raise(error),
                    Stop::Done => return Ok(()),
                    Stop::Fatal(error) => return Err(error),
                };
            }
        }
    }

    /// Takes the errors of imported modules, and of source given to `Meta`, that did not compile. The script itself
    /// learns only that there was one.
    pub fn take_compile_errors(&mut self) -> Vec<CompileError> {
        std::mem::take(&mut self.compile_errors)
    }

    /// Runs the current fiber for as long as it needs nothing from outside itself, then sees to what it needs.
    fn step(&mut self) -> Result<(), Stop> {
        match dispatch::run(&mut self.heap, &mut self.program, self.fiber, self.limits.call_depth)? {
            Exit::Pause => Ok(()),
            Exit::Finished(result) => {
                self.heap[self.fiber].end();
                self.leave_fiber(result)
            }
            Exit::Intrinsic(intrinsic, receiver, argument) => intrinsic(self, receiver, argument),
            Exit::Directive(register, index) => self.directive(register, index),
        }?;
        if self.heap.credit <= 0 { self.pause() } else { Ok(()) }
    }

    fn directive(&mut self, register: Register, index: u32) -> Result<(), Stop> {
        match self.program.directives[index as usize].clone() {
            Directive::Class { name, fields, is_foreign } => {
                let superclass = *self.register(register);
                *self.register(register) = self.declare_class(&name, superclass, fields, is_foreign)?.into();
            }
            Directive::Method { signature, role, function } => {
                let class = self.register(register).assume();
                self.declare_method(class, signature, role, function)?;
            }
            Directive::Attributes => {
                let class: Handle<Class> = self.register(register).assume();
                self.heap[class].attributes = *self.register(register + 1);
            }
            Directive::Import { module } => self.import(&module, register)?,
            Directive::ImportVariable { module, variable } => {
                *self.register(register) = self.import_variable(&module, &variable)?;
            }
        }
        Ok(())
    }

    /// A register of the running call.
    fn register(&mut self, register: Register) -> &mut Value {
        let base = self.frame().base;
        &mut self.heap[self.fiber].stack[base as usize + usize::from(register)]
    }

    /// The running call.
    fn frame(&self) -> &Frame {
        self.heap[self.fiber].frames.last().expect("the running fiber has a frame")
    }
}
