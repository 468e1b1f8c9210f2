//! What a host uses to reach into a VM: values, handles, calls and foreign methods.
//!
//! Here `Value`, `Handle`, `List`, `Map` and `Abort` are the host's types. The VM's own 64-bit value is called `Word`.

mod collections;
mod foreign;
mod value;

pub use collections::{List, Map};
pub use foreign::{Abort, Foreign};
pub use value::{Handle, Value};

use crate::bytecode::MAX_ARITY;
use crate::compiler::Goal;
use crate::error::Error;
use crate::heap::{Class, Closure};
use crate::value::Value as Word;
use crate::vm::Vm;

fn refuse<T>(reason: impl Into<String>) -> Result<T, Error> {
    Err(Error::Refused(reason.into()))
}

impl Vm<'_> {
    /// Runs `source` as the module of this name. A later run with the same name sees that module's variables.
    // Spec: embedding.interpret
    pub fn run(&mut self, module: &str, source: &[u8]) -> Result<(), Error> {
        let result = self.run_source(module, source, Goal::Module).map(|_| None);
        self.conclude(result).map(drop)
    }

    /// Like [`Vm::run`] for source that is one expression, whose value it gives as [`Vm::call`] does.
    #[doc(hidden)]
    pub fn evaluate(&mut self, module: &str, source: &[u8]) -> Result<Option<Value>, Error> {
        let result = self.run_source(module, source, Goal::TypedExpression);
        self.conclude(result)
    }

    /// Whether a module of this resolved name has been run or imported.
    pub fn has_module(&self, module: &str) -> bool {
        self.program.modules.contains_key(module)
    }

    /// The value of a top-level variable, if the module has one of this name.
    // Spec: slots.variable
    pub fn variable(&mut self, module: &str, name: &str) -> Option<Value> {
        self.find_variable(module, name).map(|word| self.value_of(word))
    }

    /// Calls a method in a new fiber, and goes on until no fiber is left to run. The signature is spelled like
    /// `count`, `insert(_,_)` or `[_]=(_)`. For a static method or a constructor, the receiver is the class.
    ///
    /// This gives the result of the last fiber to run, which is the method's unless it transferred to another. It
    /// gives `None` if that fiber yielded or was suspended instead of finishing.
    ///
    /// ```
    /// use wren_ref::{Limits, NoModules, Value, Vm};
    ///
    /// let mut vm = Vm::new(NoModules, std::io::sink(), Limits::default());
    /// vm.run("main", b"var Double = Fn.new {|n| n * 2 }")?;
    /// let double = vm.variable("main", "Double").unwrap();
    /// assert_eq!(vm.call(&double, "call(_)", &[21.0.into()])?, Some(Value::Num(42.0)));
    /// # Ok::<(), wren_ref::Error>(())
    /// ```
    // Spec: handles.call, handles.signature
    pub fn call(&mut self, receiver: &Value, signature: &str, arguments: &[Value]) -> Result<Option<Value>, Error> {
        let arity = signature.find(['(', '[']).map_or(0, |start| signature[start..].matches('_').count());
        if arity != arguments.len() || arity > MAX_ARITY {
            return refuse(format!("'{signature}' cannot be called with {} arguments.", arguments.len()));
        }
        self.begin()?;
        let registers = std::iter::once(receiver).chain(arguments).map(|value| self.word_of(value));
        let registers = registers.collect::<Result<Vec<Word>, Error>>()?;
        let caller = self.extend_program(|program, _| program.caller(signature, arity as u8));
        let caller = self.heap.insert(Closure::plain(caller, &self.program.code));
        let result = self.run_fiber(caller, &registers);
        self.conclude(result)
    }

    /// Hands the host the result of a run. One that was short, or did not compile, has had no pause to collect in.
    fn conclude(&mut self, result: Result<Option<Word>, Error>) -> Result<Option<Value>, Error> {
        let result = result.map(|word| word.map(|word| self.value_of(word)));
        let room = self.make_room();
        result.and_then(|value| room.map(|()| value))
    }

    fn find_variable(&self, module: &str, name: &str) -> Option<Word> {
        self.program.variable(self.program.modules.get_index_of(module)? as u32, name)
    }

    /// Keeps the garbage of the host's own doings from adding up while no script runs.
    fn make_room(&mut self) -> Result<(), Error> {
        if self.heap.is_due_for_collection() { self.collect_garbage() } else { Ok(()) }
    }

    /// The signatures that the class in this variable itself defines. Tests hold these against the spec.
    #[doc(hidden)]
    pub fn own_signatures(&self, module: &str, variable: &str) -> Option<Vec<String>> {
        let class = self.find_variable(module, variable)?.to::<Class>()?;
        let own = |class: crate::value::Handle<Class>, prefix: &'static str| {
            let texts = self.heap[class].signatures.iter().map(|&signature| self.program.signature_text(signature));
            texts.map(move |text| format!("{prefix}{text}"))
        };
        // `Class` is its own metaclass, and so has no static methods.
        let metaclass = Some(self.heap[class].metaclass).filter(|&metaclass| metaclass != class);
        Some(own(class, "").chain(metaclass.into_iter().flat_map(|metaclass| own(metaclass, "static "))).collect())
    }
}
