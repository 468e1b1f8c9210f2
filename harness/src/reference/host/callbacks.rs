//! A subject's callbacks, which answer from the definitions that the script has given.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wren_ref::{Abort, CompileError, ForeignMethod, Host, ModuleLoader, RuntimeError, Value, Vm};

use super::console::Console;
use super::step::{Step, until_nul};

/// Performs the block of a definition as the body of a foreign method, given the receiver and the arguments.
pub(super) type Replay = Rc<dyn Fn(&Step, &mut Vm, &[Value]) -> Result<Value, Abort>>;

#[derive(Clone)]
pub(super) struct Callbacks {
    replay: Replay,
    console: Console,
    definitions: Rc<RefCell<Vec<Rc<Step>>>>,
    /// Whether the current step has reported a compile error. Only its first is printed.
    pub has_compile_error: Rc<Cell<bool>>,
}

impl Callbacks {
    pub(super) fn new(console: Console, replay: Replay) -> Self {
        Callbacks { replay, console, definitions: Rc::default(), has_compile_error: Rc::default() }
    }

    pub(super) fn define(&self, step: Step) {
        self.definitions.borrow_mut().push(Rc::new(step));
    }

    /// The definitions of this name, latest first.
    pub(super) fn definitions(&self, name: &str) -> Vec<Rc<Step>> {
        self.definitions.borrow().iter().rev().filter(|step| step.name == name).cloned().collect()
    }

    fn find(&self, name: &str, keys: &[&str]) -> Option<Rc<Step>> {
        let matches = |step: &Rc<Step>| keys.iter().enumerate().all(|(position, key)| step.text(position) == *key);
        self.definitions(name).into_iter().find(matches)
    }

    pub(super) fn setting(&self, key: &str) -> String {
        let default = if matches!(key, "resolveModuleFn" | "onComplete" | "reallocateFn") { "none" } else { "quiet" };
        self.find("configure", &[key]).map_or(default.to_owned(), |step| step.text(1))
    }

    /// Notes a call of the callback, and tells whether the subject has it at all.
    fn calls(&self, callback: &str, log: String) -> bool {
        let mode = self.setting(callback);
        if mode == "log" || mode == "messages" {
            self.console.print(log);
        }
        mode != "none"
    }

    fn replaying(&self, definition: Rc<Step>) -> ForeignMethod {
        let replay = self.replay.clone();
        ForeignMethod::new(move |vm, arguments| replay(&definition, vm, arguments))
    }

    pub(super) fn on_runtime_error(&self, error: &RuntimeError) {
        let mode = self.setting("errorFn");
        let report = |place: String, message: &[u8]| match mode.as_str() {
            "log" => self.console.print(place),
            "messages" => self.console.print_bytes(&[place.as_bytes(), b": ", until_nul(message)].concat()),
            _ => {}
        };
        report("WREN_ERROR_RUNTIME".to_owned(), &error.message);
        for frame in &error.frames {
            report(format!("WREN_ERROR_STACK_TRACE {} {}", frame.module, frame.line), frame.function.as_bytes());
        }
    }
}

impl Host for Callbacks {
    fn bind_method(&mut self, module: &str, class: &str, signature: &str) -> Option<ForeignMethod> {
        self.calls("bindForeignMethodFn", format!("bind method {module} {class} {signature}")).then_some(())?;
        Some(self.replaying(self.find("method", &[module, class, signature])?))
    }

    fn bind_class(&mut self, module: &str, class: &str) -> Option<ForeignMethod> {
        self.calls("bindForeignClassFn", format!("bind class {module} {class}")).then_some(())?;
        Some(self.replaying(self.find("foreignClass", &[module, class])?))
    }

    fn on_compile_error(&mut self, error: &CompileError) {
        if !self.has_compile_error.replace(true) {
            self.calls("errorFn", format!("WREN_ERROR_COMPILE {} {}", error.module, error.line));
        }
    }
}

impl ModuleLoader for Callbacks {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        self.calls("loadModuleFn", format!("load {name}")).then_some(())?;
        let source = self.find("module", &[name])?.string(1).to_vec();
        // The VM takes the source as its own, so the host is done with it at once.
        self.calls("onComplete", format!("complete {name}"));
        Some(source)
    }

    fn resolve(&mut self, importer: &str, name: &str) -> Option<String> {
        let is_set = self.calls("resolveModuleFn", format!("resolve {importer} {name}"));
        match self.find("resolve", &[importer, name]).filter(|_| is_set) {
            Some(definition) => Some(definition.text(2)).filter(|resolved| !resolved.is_empty()),
            None => Some(name.to_owned()),
        }
    }
}
