//! The built-in methods that compile code or reach the host.

use super::{Stop, Vm};
use crate::compiler::Goal;
use crate::error::{Abort, CompileError, Fallible};
use crate::heap::{Closure, Intrinsic};
use crate::library::arguments::string;
use crate::value::{Handle, Kind, Value};

impl Vm<'_> {
    /// Does the method's work, and gives the running fiber its result.
    pub(super) fn intrinsic(&mut self, intrinsic: Intrinsic, receiver: Value, argument: Value) -> Result<(), Stop> {
        let result = match intrinsic {
            // Spec: system.clock
            Intrinsic::Clock => (self.surroundings.clock)().as_secs_f64().into(),
            Intrinsic::Seed => self.surroundings.seeds.f64().into(),
            Intrinsic::Collect => self.collect_garbage().map(|()| Value::NULL).map_err(Stop::Fatal)?,
            Intrinsic::Output => self.output(argument).map(|()| Value::NULL)?,

            Intrinsic::Compile => self.compile_or_report(argument, Goal::Module)?,
            Intrinsic::CompileExpression => self.compile_or_report(argument, Goal::Expression)?,
            Intrinsic::CompileOrAbort => {
                let function = self.compile_for_caller(argument, Goal::Module)?;
                function.map_err(|_| Abort::from("Could not compile source code."))?.into()
            }
            Intrinsic::ModuleVariables => self.module_variables(argument)?,

            // Spec: classes.foreign.unbound-construction
            Intrinsic::RefuseConstruction => {
                let name = self.heap.class_name(receiver.assume());
                return Err(Abort::from(format!("Could not find an allocator for foreign class '{name}'.")).into());
            }
        };
        self.give(result);
        Ok(())
    }

    // Spec: system.text, system.output, embedding.write
    fn output(&mut self, text: Value) -> Result<(), Stop> {
        let bytes = if text.is(Kind::String) { self.heap.bytes(text) } else { b"[invalid toString]" };
        // What a NUL does is unspecified. In C Wren it ends the text, and Wren's own tests count on that.
        let bytes = &bytes[..memchr::memchr(0, bytes).unwrap_or(bytes.len())];
        self.output.write_all(bytes).map_err(|error| Stop::Fatal(error.into()))?;
        self.heap.spend(bytes.len());
        Ok(())
    }

    /// Compiles a string as more of the module whose code called `Meta`.
    // Spec: meta.source
    fn compile_for_caller(&mut self, source: Value, goal: Goal) -> Fallible<Result<Handle<Closure>, CompileError>> {
        let source = string(&self.heap, source, "Source code")?;
        self.check_source_size(source)?;
        let caller = self.heap[self.fiber].frames.iter().rfind(|frame| !self.is_built_in(frame));
        let module = self.function_of(caller.ok_or("Meta must be called from a module's code.")?).module;
        let source = source.to_vec();
        Ok(self.compile(&source, module, goal))
    }

    // Spec: meta.compile, meta.expression
    fn compile_or_report(&mut self, source: Value, goal: Goal) -> Fallible<Value> {
        let function = self.compile_for_caller(source, goal)?;
        Ok(function.map_err(|error| self.host.on_compile_error(&error)).map_or(Value::NULL, Value::from))
    }

    // Spec: meta.variables
    fn module_variables(&mut self, name: Value) -> Fallible<Value> {
        let name = String::from_utf8_lossy(string(&self.heap, name, "Module name")?);
        let module = self.program.modules.get(&*name);
        let module = module.ok_or_else(|| format!("Could not find a module named '{name}'."))?;
        let names = module.variables.keys().map(|name| self.heap.new_string(name)).collect();
        Ok(self.heap.new_list(names))
    }
}
