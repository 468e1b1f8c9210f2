//! The virtual machine. `dispatch` runs one fiber's instructions, and hands anything rare back to the loop here.

mod budget;
mod classes;
mod dispatch;
mod fibers;
mod foreign;
mod intrinsics;
mod modules;
mod roots;
mod shortcuts;
mod stack_trace;
mod surroundings;
mod tracer;

use std::io::Write;

use crate::bytecode::{Call, Directive, Op, Register};
use crate::compiler::Goal;
use crate::error::{Abort, Error, Fallible};
use crate::heap::{Class, Closure, Fiber, Frame, Heap};
use crate::library;
use crate::limits::Limits;
use crate::loader::{ModuleLoader, NoModules};
use crate::program::Program;
use crate::value::{Handle, Value};
use budget::Budget;
use dispatch::Exit;
pub use foreign::{ForeignMethod, Host};
pub(crate) use roots::{Root, Roots};
use surroundings::Surroundings;
use tracer::Tracer;
pub use tracer::{Caller, Case, Oddity, TracedCall};

/// One Wren interpreter, with modules and objects of its own. Any number can run side by side.
pub struct Vm<'host> {
    pub(crate) heap: Heap,
    pub(crate) program: Program,
    pub(crate) roots: Roots,
    /// The running fiber. It means nothing unless `is_running`.
    fiber: Handle<Fiber>,
    is_running: bool,
    output: Box<dyn Write + 'host>,
    loader: Box<dyn ModuleLoader + 'host>,
    host: Box<dyn Host + 'host>,
    surroundings: Surroundings<'host>,
    tracer: Option<Tracer<'host>>,
    limits: Limits,
    budget: Budget<'host>,
}

/// Why the running fiber cannot simply go on.
pub(crate) enum Stop {
    /// The script's own error, which a fiber may catch.
    Raise(Value),
    /// The same, before its message has become a Wren string.
    Abort(Abort),
    /// No fiber is left to run. If that is because the last one finished, this has its result.
    Done(Option<Value>),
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
    static CORE_LIBRARY: (Heap, Program) = load_core_library(false);
    static TRACED_CORE_LIBRARY: (Heap, Program) = load_core_library(true);
}

fn load_core_library(is_traced: bool) -> (Heap, Program) {
    let (mut heap, mut program): (Heap, Program) = Default::default();
    program.is_traced = is_traced;
    library::bootstrap(&mut heap, &mut program);
    let mut vm = Vm::assemble((heap, program), NoModules, std::io::sink(), Limits::default());
    vm.run_source(library::CORE_MODULE, library::CORE_SOURCE.as_bytes(), Goal::Module)
        .expect("the core library is valid Wren");
    vm.collect_garbage().expect("the core library fits in memory");
    (vm.heap, vm.program)
}

impl<'host> Vm<'host> {
    /// Makes an interpreter that gets imported modules from `loader` and writes what scripts print to `output`.
    pub fn new(loader: impl ModuleLoader + 'host, output: impl Write + 'host, limits: Limits) -> Self {
        Vm::assemble(CORE_LIBRARY.with(Clone::clone), loader, output, limits)
    }

    /// Makes an interpreter that takes no shortcuts, and tells `on_call` of each distinct call of a built-in method
    /// before the first such call. It may tell of the same one again.
    #[doc(hidden)]
    pub fn traced(
        loader: impl ModuleLoader + 'host,
        output: impl Write + 'host,
        limits: Limits,
        on_call: impl FnMut(TracedCall) + 'host,
    ) -> Self {
        let tracer = Some(Tracer::new(on_call));
        Vm { tracer, ..Vm::assemble(TRACED_CORE_LIBRARY.with(Clone::clone), loader, output, limits) }
    }

    // Spec: embedding.vm
    fn assemble(
        (mut heap, program): (Heap, Program),
        loader: impl ModuleLoader + 'host,
        output: impl Write + 'host,
        limits: Limits,
    ) -> Self {
        heap.set_limits(&limits);
        Vm {
            heap,
            program,
            roots: Roots::new(),
            fiber: Handle::default(),
            is_running: false,
            output: Box::new(output),
            loader: Box::new(loader),
            host: Box::new(foreign::NoHost),
            surroundings: Surroundings::default(),
            tracer: None,
            limits,
            budget: Budget::default(),
        }
    }

    /// Sets what binds the foreign methods and classes that are declared from now on. At first nothing does.
    pub fn set_host(&mut self, host: impl Host + 'host) {
        self.host = Box::new(host);
    }

    /// Compiles more top-level code for the module of this name, and runs it.
    pub(crate) fn run_source(&mut self, module: &str, source: &[u8], goal: Goal) -> Result<Option<Value>, Error> {
        self.begin()?;
        let known = self.program.modules.get_index_of(module).map(|index| index as u32);
        let module = known.unwrap_or_else(|| self.extend_program(|program, _| program.add_module(module, false)));
        let body = self.compile(source, module, goal)?;
        self.run_fiber(body, &[])
    }

    /// Gets ready for a run or a call by the host.
    pub(crate) fn begin(&mut self) -> Result<(), Error> {
        if self.is_running {
            return Err(Error::Refused("A foreign method cannot run code in its own VM.".to_owned()));
        }
        self.start_budget();
        Ok(())
    }

    /// Starts a root fiber with these first registers, and goes on until no fiber is left to run.
    // Spec: fibers.state
    pub(crate) fn run_fiber(&mut self, body: Handle<Closure>, registers: &[Value]) -> Result<Option<Value>, Error> {
        self.fiber = self.heap.new_fiber(body);
        self.heap[self.fiber].stack[..registers.len()].copy_from_slice(registers);
        (self.heap[self.fiber].is_root, self.is_running) = (true, true);
        let mut outcome = Ok(());
        let ending = loop {
            outcome = match outcome {
                Ok(()) => self.step(),
                Err(Stop::Abort(abort)) => Err(Stop::Raise(self.heap.new_string(abort.0.0))),
                Err(Stop::Raise(error)) => self.raise(error),
                Err(Stop::Done(result)) => break Ok(result),
                Err(Stop::Fatal(error)) => {
                    self.abandon();
                    break Err(error);
                }
            };
        };
        self.is_running = false;
        ending
    }

    /// Runs the current fiber for as long as it needs nothing from outside itself, then sees to what it needs.
    fn step(&mut self) -> Result<(), Stop> {
        match dispatch::run(&mut self.heap, &mut self.program, &mut self.fiber, self.limits.call_depth)? {
            Exit::Pause => Ok(()),
            Exit::Finished(result) => self.finish_fiber(result),
            Exit::Intrinsic(intrinsic, receiver, argument) => self.intrinsic(intrinsic, receiver, argument),
            Exit::Foreign(method, constructor) => self.call_foreign(method, constructor),
            Exit::Directive(register, index) => self.directive(register, index),
        }?;
        if self.heap.credit <= 0 { self.pause().map_err(Stop::Fatal) } else { Ok(()) }
    }

    fn directive(&mut self, register: Register, index: u32) -> Result<(), Stop> {
        match *self.function_of(self.frame()).directives[index as usize].clone() {
            Directive::Class { ref name, fields, is_foreign } => {
                let superclass = *self.register(register);
                *self.register(register) = self.declare_class(name, superclass, fields, is_foreign)?.into();
            }
            Directive::Method { signature, role, function } => {
                let class = self.register(register).assume();
                self.declare_method(class, signature, role, function)?;
            }
            Directive::Trace { is_written } => self.trace_next(is_written),
            Directive::Attributes => {
                let class: Handle<Class> = self.register(register).assume();
                self.heap[class].attributes = *self.register(register + 1);
            }
            Directive::Import { ref module } => self.import(module, register)?,
            Directive::ImportVariable { ref module, ref variable } => {
                *self.register(register) = self.import_variable(module, variable)?;
            }
        }
        Ok(())
    }

    /// Starts a call of the closure in the running fiber. Its registers begin at `window`, and its result goes to `to`.
    fn enter(&mut self, closure: Handle<Closure>, window: Register, to: Register) -> Fallible<()> {
        let body = self.heap[closure].body;
        let mut fiber = std::mem::take(&mut self.heap[self.fiber]);
        let caller = fiber.frames.pop().expect("the running fiber has a frame");
        let base = caller.base as usize + usize::from(window);
        let room = fiber.make_room(base + usize::from(body.registers), &mut self.heap, self.limits.call_depth);
        fiber.frames.push(Frame { awaits: to, ..caller });
        fiber.frames.extend(room.is_ok().then(|| Frame::start(closure, body, base)));
        self.heap[self.fiber] = fiber;
        room
    }

    /// The call of an intrinsic or a foreign method that the running fiber has stopped in.
    fn pending_call(&self) -> Call {
        match self.function_of(self.frame()).ops[self.frame().pc as usize - 1] {
            Op::Call(call) => call,
            other => unreachable!("{other:?} is not a call"),
        }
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
