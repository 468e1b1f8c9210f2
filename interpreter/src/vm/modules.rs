//! Compiling and importing modules.

use super::Vm;
use crate::bytecode::Register;
use crate::compiler::{self, Goal, Source};
use crate::error::{CompileError, Fallible};
use crate::heap::{Closure, Heap};
use crate::library;
use crate::program::Program;
use crate::value::{Handle, Value};

/// Compiling a byte takes about as long as this much other work.
const WORK_PER_SOURCE_BYTE: usize = 64;
/// Roughly the memory that a token takes while it is compiled.
const MEMORY_PER_TOKEN: usize = 64;

impl Vm<'_> {
    /// Compiles more top-level code for a module.
    pub(super) fn compile(&mut self, text: &[u8], module: u32, goal: Goal) -> Result<Handle<Closure>, CompileError> {
        let source = Source { text, module, goal, max_nesting: self.limits.nesting };
        self.heap.spend(text.len().saturating_mul(WORK_PER_SOURCE_BYTE));
        let function = self.extend_program(|program, heap| compiler::compile(source, program, heap.string_maker()))?;
        Ok(self.heap.insert(Closure::plain(function, &self.program.code)))
    }

    /// Accounts for what `add` adds to the program, so that it brings the next collection nearer.
    pub(crate) fn extend_program<T>(&mut self, add: impl FnOnce(&mut Program, &mut Heap) -> T) -> T {
        let size = |program: &Program| program.code.size() + program.size_of_variables();
        let size_before = size(&self.program);
        let added = add(&mut self.program, &mut self.heap);
        self.heap.note_allocation(size(&self.program) - size_before);
        added
    }

    /// Refuses source that a script has made, if compiling it could take more than the memory limit.
    pub(super) fn check_source_size(&self, text: &[u8]) -> Fallible<()> {
        // Short source fits even if every byte is a token.
        let is_short = text.len() < self.limits.memory / MEMORY_PER_TOKEN;
        if is_short { Ok(()) } else { self.heap.check_size(compiler::count_tokens(text), MEMORY_PER_TOKEN) }
    }

    /// The module whose code is running.
    pub(super) fn current_module(&self) -> u32 {
        self.function_of(self.frame()).module
    }

    /// Calls the module's body in the running fiber, unless it has been imported before.
    // Spec: modules.run, modules.cycle, modules.failure, embedding.load
    pub(super) fn import(&mut self, written: &str, window: Register) -> Fallible<()> {
        let (function, importer) = (self.frame().function, self.program.module(self.current_module()).0);
        let name = self.loader.resolve(importer, written);
        let name = name.ok_or_else(|| format!("Could not resolve module '{written}' imported from '{importer}'."))?;
        let (module, body) = match self.program.modules.get_index_of(&name) {
            Some(module) => (module as u32, None),
            None => self.load(&name).map(|(module, body)| (module, Some(body)))?,
        };
        let imports = &mut self.program.code[function].imports;
        if imports.get(written) != Some(&module) {
            imports.insert(written.to_owned(), module);
        }
        body.map_or(Ok(()), |body| self.enter(body, window, window))
    }

    /// Adds the module of this resolved name, and gives it with its body.
    fn load(&mut self, name: &str) -> Fallible<(u32, Handle<Closure>)> {
        let loaded = self.loader.load(name);
        let source = loaded.as_deref().or_else(|| library::optional_module(name));
        let source = source.ok_or_else(|| format!("Could not load module '{name}'."))?;
        // The module is known from now on, so that a cycle of imports ends. One that does not compile is forgotten
        // again, so that importing it fails every time.
        let module = self.extend_program(|program, _| program.add_module(name, loaded.is_none()));
        let closure = self.compile(source, module, Goal::Module).map_err(|error| {
            self.host.on_compile_error(&error);
            self.program.remove_last_module();
            format!("Could not compile module '{name}'.")
        })?;
        Ok((module, closure))
    }

    // Spec: modules.for, modules.failure.no-variable
    pub(super) fn import_variable(&self, written: &str, variable: &str) -> Fallible<Value> {
        let module = self.function_of(self.frame()).imports[written];
        let (value, name) = (self.program.variable(module, variable), self.program.module(module).0);
        value.ok_or_else(|| format!("Could not find a variable named '{variable}' in module '{name}'.").into())
    }
}
