//! Binding and calling the methods and classes that a script declares as `foreign`.

use std::rc::Rc;

use super::{Stop, Vm};
use crate::bytecode::Signature;
use crate::error::{Abort, CompileError, Fallible};
use crate::heap::{Class, Closure, HostData, Method};
use crate::value::{Handle, Value};

/// The program that embeds a [`Vm`], as its scripts meet it. Give one to [`Vm::set_host`].
#[allow(unused_variables, reason = "the defaults do nothing, but the names are documentation")]
pub trait Host {
    /// The body of a `foreign` method, asked for each time that its declaration runs. `None` is a runtime error
    /// there. The signature is spelled like `add(_,_)`, or for a static method, `static add(_,_)`.
    fn bind_method(&mut self, module: &str, class: &str, signature: &str) -> Option<ForeignMethod> {
        None
    }

    /// The allocator of a `foreign class`, asked for each time that its declaration runs. With `None`, calling one of
    /// its constructors is a runtime error.
    ///
    /// An allocator gets the class and the constructor's arguments, and returns a [`Foreign`](crate::Foreign) of that
    /// class, on which the constructor's body then runs.
    fn bind_class(&mut self, module: &str, class: &str) -> Option<ForeignMethod> {
        None
    }

    /// Hears why an imported module, or source given to `Meta.compile` or `Meta.compileExpression`, did not compile.
    /// The script itself learns only that it did not.
    fn on_compile_error(&mut self, error: &CompileError) {}
}

pub(super) struct NoHost;

impl Host for NoHost {}

/// The body of a foreign method or of an allocator.
#[derive(Clone)]
pub struct ForeignMethod(pub(crate) Rc<Function>);

type Function = dyn Fn(&mut Vm, &[Value]) -> Result<Value, Stop>;

impl Vm<'_> {
    // Spec: foreign.binding.class
    pub(super) fn bind_foreign_class(&mut self, class: Handle<Class>) {
        let module = self.program.module(self.current_module()).0;
        let allocator = self.host.bind_class(module, &self.heap.class_name(class));
        self.heap[class].allocator = allocator.map(|allocator| self.heap.insert(HostData::new(allocator)));
        self.heap[class].field_count = 1;
    }

    /// `owner` is the class, or for a static method, its metaclass.
    // Spec: foreign.binding, classes.foreign.unbound-method
    pub(super) fn bind_foreign_method(
        &mut self,
        class: Handle<Class>,
        owner: Handle<Class>,
        signature: Signature,
    ) -> Fallible<()> {
        let (module, text) = (self.program.module(self.current_module()).0, self.program.signature_text(signature));
        let prefix = if owner == class { "" } else { "static " };
        let Some(method) = self.host.bind_method(module, &self.heap.class_name(class), &format!("{prefix}{text}"))
        else {
            let owner = self.heap.class_name(owner);
            return Err(
                format!("Could not find foreign method '{text}' for class {owner} in module '{module}'.").into()
            );
        };
        let method = self.heap.insert(HostData::new(method));
        self.heap[owner].closures.push(method.into());
        self.heap.define_method(owner, signature, Method::Foreign(method, None));
        Ok(())
    }

    // Spec: foreign.method, foreign.class
    pub(super) fn call_foreign(
        &mut self,
        method: Handle<HostData>,
        constructor: Option<Handle<Closure>>,
    ) -> Result<(), Stop> {
        let method = self.heap[method].value.as_ref().and_then(|data| data.downcast_ref::<ForeignMethod>());
        let method = method.expect("a method table holds only methods").clone();
        let call = self.pending_call();
        let last = call.window + u16::from(call.arguments);
        let arguments: Vec<Value> = (call.window..=last).map(|register| *self.register(register)).collect();
        let result = method.0(self, &arguments)?;
        self.heap.credit -= super::budget::STEP;

        let Some(constructor) = constructor else {
            *self.register(call.to) = result;
            return Ok(());
        };
        if arguments[0] != self.heap.class_of(result).into() {
            let name = self.heap.class_name(arguments[0].assume());
            return Err(Abort::from(format!("The allocator of '{name}' did not make an instance of it.")).into());
        }
        *self.register(call.window) = result;
        Ok(self.enter(constructor, call.window, call.to)?)
    }
}
