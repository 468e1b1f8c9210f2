//! A VM that a script drives, and the steps that concern the whole of it.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::io::{self, Write};
use std::rc::Rc;

use wren_ref::{Abort, Error, Foreign, Host, Value, Vm};

use super::callbacks::{Callbacks, Replay};
use super::console::Console;
use super::session::Session;
use super::slots::Slots;
use super::step::{Defined, Step, quoted, until_nul};

/// With this much each, all the subjects of a script take no more than the script itself may.
const MEMORY: usize = 128 << 20;

pub(super) struct Subject {
    session: Rc<Session>,
    pub callbacks: Callbacks,
    vm: RefCell<Option<Vm<'static>>>,
    slots: RefCell<Slots>,
    /// A call handle is kept as its signature.
    handles: RefCell<HashMap<String, Value>>,
    user_data: Cell<i64>,
    /// Its part of [`Session::held`].
    held: Cell<usize>,
    /// The error that the running foreign method is to abort with, or null.
    abort: RefCell<Value>,
    /// The class that the running allocator was called on, and the finalizer that it was bound with.
    allocating: RefCell<Option<(Value, String)>>,
}

impl Subject {
    pub(super) fn new(session: Rc<Session>, replay: Replay) -> Self {
        Subject {
            callbacks: Callbacks::new(session.console.clone(), replay),
            session,
            vm: RefCell::default(),
            slots: RefCell::default(),
            handles: RefCell::default(),
            user_data: Cell::new(0),
            held: Cell::new(0),
            abort: RefCell::default(),
            allocating: RefCell::default(),
        }
    }

    pub(super) fn perform(&self, step: &Step) -> Defined<()> {
        let session = &self.session;
        let mut vm = self.vm.try_borrow_mut().map_err(|_| "The VM is running.")?;
        match (step.name.as_str(), &mut *vm) {
            ("newVM", _) => *vm = Some(self.new_vm()),
            ("freeVM", Some(_)) => *vm = None,
            ("markHeld", None) => session.marked_held.set(session.held.get()),
            (_, Some(vm)) => self.perform_on(step, vm)?,
            (_, None) => session.console.print(report_without_vm(session, step)?.ok_or("The VM has been freed.")?),
        }
        self.count_held(vm.as_ref());
        Ok(())
    }

    /// The bytes that the VM holds after a collection, unless it has been freed.
    pub(super) fn kept(&self) -> Option<usize> {
        self.vm.borrow_mut().as_mut().and_then(|vm| vm.collect_garbage().ok().map(|()| vm.memory_in_use()))
    }

    fn count_held(&self, vm: Option<&Vm>) {
        let held = vm.filter(|_| self.callbacks.setting("reallocateFn") != "none").map_or(0, Vm::memory_in_use);
        self.session.held.update(|all| all + held - self.held.replace(held));
    }

    fn new_vm(&self) -> Vm<'static> {
        let (session, mut setup) = (self.session.clone(), self.session.setup.clone());
        let limits = &mut setup.limits;
        limits.memory = MEMORY;
        let number = |key| self.callbacks.setting(key).parse().ok().filter(|&number: &usize| number > 0);
        limits.first_heap_growth = number("initialHeapSize").or(Some(10_000_000));
        limits.min_heap_growth = number("minHeapSize").unwrap_or(1_000_000);
        limits.heap_growth_percent = number("heapGrowthPercent").unwrap_or(50);
        let is_mute = self.callbacks.setting("writeFn") == "none";
        let output: Box<dyn Write> = if is_mute { Box::new(io::sink()) } else { Box::new(session.console.clone()) };
        setup.should_stop = Some(Rc::new(move || session.should_stop()));
        let mut vm = setup.vm(self.callbacks.clone(), output);
        vm.set_host(self.callbacks.clone());
        self.user_data.set(self.callbacks.setting("userData").parse().unwrap_or(0));
        vm
    }

    /// Performs a step that a foreign method may hold too.
    pub(super) fn perform_on(&self, step: &Step, vm: &mut Vm) -> Defined<()> {
        let (session, console) = (&self.session, &self.session.console);
        self.count_held(Some(vm));
        let slot = |position| self.slots.borrow().get(step.parse(position)?);
        let set_slot = |position, value| self.slots.borrow_mut().set(step.parse(position)?, value);
        let handle = |position| self.handles.borrow().get(&step.text(position)).cloned().ok_or("No such handle.");
        let keep_handle = |value| drop(self.handles.borrow_mut().insert(step.text(1), value));
        match step.name.as_str() {
            "collectGarbage" => vm.collect_garbage()?,
            "markHeld" => session.marked_held.set(session.held.get()),
            "getUserData" => console.print(self.user_data.get()),
            "setUserData" => self.user_data.set(step.parse(0)?),

            "interpret" => _ = self.run(vm, |vm| vm.run(&step.text(0), step.string(1)))?,
            "interpretUnnamed" => _ = self.run(vm, |vm| vm.run(wren_ref::CORE_MODULE, step.string(0)))?,
            "getVariable" => set_slot(2, vm.variable(&step.text(0), &step.text(1)).ok_or("No such variable.")?)?,
            "hasVariable" => console.print(vm.variable(&step.text(0), &step.text(1)).is_some()),
            "hasModule" => console.print(vm.has_module(&step.text(0))),
            "abortFiber" => *self.abort.borrow_mut() = slot(0)?,

            "makeCallHandle" => keep_handle(step.string(0).into()),
            "call" => self.call(vm, &handle(0)?)?,
            "getSlotHandle" => keep_handle(slot(0)?),
            "setSlotHandle" => set_slot(0, handle(1)?)?,
            "releaseHandle" => _ = self.handles.borrow_mut().remove(&step.text(0)).ok_or("No such handle.")?,

            "setSlotNewForeign" => {
                let (class, text) = (slot(1)?, step.string(2).to_vec());
                let finalizer = self.finalizer_of(vm, &class).ok_or("The host has not bound this class.")?;
                let data = Data { text, finalizer, finalized: session.finalized.clone(), console: console.clone() };
                let instance = Foreign::new(vm, &class, data)?;
                instance.set_extra_size(vm, step.string(2).len())?;
                set_slot(0, instance.into())?;
            }
            "getSlotForeign" => console.print(quoted(until_nul(&Data::of(vm, &slot(0)?)?.text))),
            "markForeign" => session.marked_address.set(Data::of(vm, &slot(0)?)?.address()),
            "isAtMark" => console.print(session.marked_address.get() == Data::of(vm, &slot(0)?)?.address()),
            "writeForeign" => Data::of(vm, &slot(0)?)?.text = step.string(1).to_vec(),

            _ => match report_without_vm(session, step)? {
                Some(report) => console.print(report),
                None => self.slots.borrow_mut().perform(step, vm, console)?,
            },
        }
        Ok(())
    }

    fn call(&self, vm: &mut Vm, handle: &Value) -> Defined<()> {
        let Value::String(signature) = handle else { return Err("This is not a call handle.".into()) };
        let signature = String::from_utf8_lossy(signature);
        let arity = signature.find(['(', '[']).map_or(0, |start| signature[start..].matches('_').count());
        let values = (0..=arity).map(|slot| self.slots.borrow().get(slot)).collect::<Defined<Vec<_>>>()?;
        let result = self.run(vm, |vm| vm.call(&values[0], &signature, &values[1..]))?;
        self.slots.replace(Slots(result.flatten().into_iter().collect()));
        Ok(())
    }

    /// Runs code, which uses the slots up. Prints how it failed, or gives its result.
    fn run<T>(&self, vm: &mut Vm, run: impl FnOnce(&mut Vm) -> Result<T, Error>) -> Defined<Option<T>> {
        self.callbacks.has_compile_error.set(false);
        self.slots.take();
        let (console, result) = (&self.session.console, run(vm));
        self.session.charge(vm);
        match result {
            Ok(result) => return Ok(Some(result)),
            Err(Error::Compile(error)) => {
                self.callbacks.clone().on_compile_error(&error);
                console.print("WREN_RESULT_COMPILE_ERROR");
            }
            Err(Error::Runtime(error)) => {
                self.callbacks.on_runtime_error(&error);
                console.print("WREN_RESULT_RUNTIME_ERROR");
            }
            // The script is about to flood its own output with what was printed.
            Err(Error::Output(_)) => {}
            Err(Error::OutOfFuel) => {
                return Err(self.session.limit_met.borrow_mut().insert(Error::OutOfFuel).to_string().into());
            }
            Err(other) => return Err(other.into()),
        }
        Ok(None)
    }

    /// Sets up the slots for the `steps` of a foreign method or an allocator, and gives its result.
    pub(super) fn foreign_call(
        &self,
        definition: &Step,
        arguments: &[Value],
        steps: impl FnOnce(),
    ) -> Result<Value, Abort> {
        self.slots.replace(Slots(arguments.to_vec()));
        self.allocating
            .replace((definition.name == "foreignClass").then(|| (arguments[0].clone(), definition.text(2))));
        steps();
        self.allocating.take();
        let result = self.slots.take().get(0).unwrap_or_default();
        match self.abort.take() {
            Value::Null => Ok(result),
            error => Err(Abort(error)),
        }
    }

    /// In C a finalizer belongs to a class, and in Rust to the data, so making an instance has to look it up.
    fn finalizer_of(&self, vm: &mut Vm, class: &Value) -> Option<String> {
        let allocating = self.allocating.borrow().clone().filter(|(allocated, _)| allocated == class);
        allocating.map(|(_, finalizer)| finalizer).or_else(|| {
            let mut definitions = self.callbacks.definitions("foreignClass").into_iter();
            Some(definitions.find(|it| vm.variable(&it.text(0), &it.text(1)).as_ref() == Some(class))?.text(2))
        })
    }
}

/// The result of a step that needs no VM, if this is one.
fn report_without_vm(session: &Session, step: &Step) -> Defined<Option<String>> {
    let [major, minor, patch] = wren_ref::WREN_VERSION;
    Ok(Some(match step.name.as_str() {
        "getVersionNumber" => (major * 1_000_000 + minor * 1_000 + patch).to_string(),
        "finalized" => session.finalized.get().to_string(),
        "anyFinalized" => (session.finalized.get() > 0).to_string(),
        "holdsMoreThan" => (session.held.get() as f64 > step.parse(0)?).to_string(),
        "hasGrownBy" => (session.held.get().saturating_sub(session.marked_held.get()) > step.parse(0)?).to_string(),
        _ => return Ok(None),
    }))
}

/// What an instance of a foreign class holds.
struct Data {
    text: Vec<u8>,
    /// `none`, `quiet` or `log`.
    finalizer: String,
    finalized: Rc<Cell<usize>>,
    console: Console,
}

impl Data {
    fn address(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }

    fn of<'vm>(vm: &'vm mut Vm, instance: &Value) -> Defined<&'vm mut Data> {
        let Value::Foreign(instance) = instance else { return Err("The slot holds no foreign object.".into()) };
        Ok(instance.data(vm)?)
    }
}

impl Drop for Data {
    fn drop(&mut self) {
        self.finalized.set(self.finalized.get() + usize::from(self.finalizer != "none"));
        if self.finalizer == "log" {
            self.console.print(format_args!("finalize {}", quoted(&self.text)));
        }
    }
}
